package gooseberry.internal.judge.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A large standard error is emptied only if the disk has not filled up meanwhile. */
class RunFilesTest {
  private static final int LARGE = RunFiles.OUTPUT_BYTES + 1;

  @TempDir Path folder;

  @Test
  void aFullDiskIsAFaultOfTheMachine() throws IOException {
    try (RunFiles files = withLargeErrors(/* usableBytes= */ 1 << 20)) {
      // A folder in the spare file's place makes the write fail, as a full disk does.
      Files.createDirectory(files.own.resolveSibling("spare"));
      assertThatIOException().isThrownBy(files::trimErrors).withMessageContaining("TMPDIR");
      assertThat(files.err).hasSize(LARGE);
    }
  }

  @Test
  void aDiskThatReportsNoRoomMayStillHaveIt() throws IOException {
    try (RunFiles files = withLargeErrors(/* usableBytes= */ 0)) {
      files.trimErrors();
      assertThat(files.err).isEmpty();
      assertThat(files.errorBytes()).isEqualTo(LARGE);
    }
  }

  private RunFiles withLargeErrors(long usableBytes) throws IOException {
    RunFiles files = new RunFiles(new Workspace(folder), disk -> usableBytes);
    files.create(new byte[0]);
    Files.write(files.err.toPath(), new byte[LARGE]);
    return files;
  }
}
