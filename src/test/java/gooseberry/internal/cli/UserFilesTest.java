package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedStreamLeavesNoHalfFile() throws IOException {
    UserFiles.Content half =
        out -> {
          out.write('1');
          throw new IOException("disk full");
        };
    Path fresh = folder.resolve("new");
    Path empty = Files.createFile(folder.resolve("empty"));

    assertThatThrownBy(() -> UserFiles.stream(fresh, half))
        .hasMessage("cannot write " + fresh + ": disk full");
    assertThatThrownBy(() -> UserFiles.stream(empty, half)).hasMessageEndingWith("disk full");

    assertThat(folder.toFile().list()).containsExactly("empty");
    assertThat(empty).isEmptyFile();
  }

  @Test
  void aFileInPlaceOfTheFolderIsNamed() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> UserFiles.requireFree(file.resolve("new")))
        .hasMessageEndingWith(": " + file + " is not a folder");
  }

  @Test
  void aFileThatAppearsDuringAStreamIsKept() {
    Path file = folder.resolve("mine");
    assertThatThrownBy(() -> UserFiles.stream(file, out -> Files.writeString(file, "keep")))
        .hasMessageContaining("it exists already");
    assertThat(file).hasContent("keep");
  }
}
