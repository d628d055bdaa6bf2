package gooseberry.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gooseberry.internal.export.programs.Mistake;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.suite.Suite;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Inputs;
import gooseberry.testing.Oracle;
import gooseberry.testing.Run;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  @TempDir Path folder;

  @Test
  void holdsEveryTestInOrderAndTheStatements() throws Exception {
    ProblemPackage.write(folder);
    assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith(".gooseberry"));
    assertThat(names(folder.resolve("data")).stream().filter(name -> name.endsWith(".desc")))
        .allMatch(name -> name.matches("(sample|secret)/[\\w-]+\\.desc"))
        .map(name -> Files.readString(folder.resolve("data/" + name)).strip())
        .containsExactlyElementsOf(Suite.tests().stream().map(TestFile::name).toList());
    assertThat(folder.resolve("data/secret").toFile().list())
        .hasSize(3 * (Suite.tests().size() - 1));
    assertThat(folder.resolve("problem.yaml"))
        .content()
        .contains("validation: custom", "memory: 512", "time_multiplier: 3");
    assertThat(folder.resolve("problem_statement/problem.en.tex"))
        .content()
        .contains("\\problemname", "200\\,000")
        .doesNotContain("@");
    Path answer =
        names(folder).stream()
            .filter(name -> name.endsWith(".ans"))
            .findFirst()
            .map(folder::resolve)
            .orElseThrow();
    assertThat(folder.resolve("problem.txt"))
        .content()
        .contains(Files.readString(Path.of(Inputs.SAMPLE)), Files.readString(answer))
        .doesNotContain("@");
  }

  /** The oracle recounts each plan that the notes work through. */
  @ParameterizedTest
  @ValueSource(strings = {"problem.txt", "problem_statement/problem.en.tex"})
  void theNotesOnTheSampleAreTrue(String statement) throws IOException {
    String text = Resources.read(statement).replace("$", "").replaceAll("\\s+", " ");
    Pattern note =
        Pattern.compile("Case (\\d+) has .*? windows get ([\\d, and]+), so the joy is (\\d+)");
    List<MatchResult> notes = note.matcher(text).results().toList();
    assertThat(notes).hasSize(3);
    for (MatchResult found : notes) {
      Case season = Inputs.sample().get(Integer.parseInt(found.group(1)) - 1);
      assertThat(found.group()).contains("n = " + season.days + " and m = " + season.window);
      assertThat(Oracle.windows(season, Search.solve(season).purchases))
          .containsExactly(
              Stream.of(found.group(2).split("\\D+")).mapToLong(Long::parseLong).toArray());
      assertThat(Long.parseLong(found.group(3))).isEqualTo(Oracle.exhaustive(season));
    }
  }

  @Test
  void everySolutionCompilesAndHasOneMain() throws Exception {
    ProblemPackage.write(folder, fewTests());
    Path submissions = folder.resolve("submissions");
    List<String> sources =
        names(submissions).stream().filter(name -> name.endsWith(".java")).toList();
    assertThat(sources).hasSizeGreaterThan(Mistake.values().length);
    for (String source : sources) {
      assertThat(submissions.resolve(source)).content().containsOnlyOnce("void main(");
      Run.compile(submissions.resolve(source));
    }
    assertThat(submissions.resolve("accepted/Plain/Main.java"))
        .hasSameBinaryContentAs(Path.of("solutions/Main.java"));
    assertThat(submissions.resolve("accepted/main.cpp"))
        .hasSameBinaryContentAs(Path.of("solutions/main.cpp"));
  }

  @Test
  void theZipHoldsTheSameAtItsRootWithFolderEntriesAndExecutableScripts() throws Exception {
    Path plain = folder.resolve("plain");
    Path file = folder.resolve("new/gooseberry.zip");
    ProblemPackage.write(plain, fewTests());
    ProblemPackage.write(file, fewTests());
    assertThat(folder.toFile().list()).containsOnly("plain", "new");
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains("problem.yaml", ".timelimit", "submissions/accepted/Plain/")
          .containsExactlyInAnyOrderElementsOf(names(plain));
    }
    try (FileSystem zip =
        FileSystems.newFileSystem(file, Map.of("enablePosixFileAttributes", true))) {
      assertThat(zip.getPath(".timelimit")).hasContent("5");
      assertThat(names(plain))
          .filteredOn(name -> name.matches(".*/(build|run)"))
          .map(
              name ->
                  PosixFilePermissions.toString(Files.getPosixFilePermissions(zip.getPath(name))))
          .hasSize(4)
          .containsOnly("rwxr-xr-x");
    }
  }

  @Test
  void refusesAZipThatExists() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.ZIP"), "keep");
    assertThatIOException()
        .isThrownBy(() -> ProblemPackage.write(mine))
        .withMessageContaining("exists already");
    assertThat(folder.toFile().list()).containsExactly("mine.ZIP");
    assertThat(mine).hasContent("keep");
  }

  @Test
  void refusesAFolderThatIsNotEmpty() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine"), "keep");
    assertThatIOException()
        .isThrownBy(() -> ProblemPackage.write(folder))
        .withMessageContaining("not an empty folder");
    assertThatIOException().isThrownBy(() -> ProblemPackage.write(mine));
    assertThatIOException()
        .isThrownBy(() -> ProblemPackage.write(mine.resolve("x")))
        .withMessageEndingWith("mine is not a folder");
    assertThat(folder.toFile().list()).containsExactly("mine");
    assertThat(mine).hasContent("keep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"new/deeper", "new/deeper.zip"})
  void leavesNothingWhenInterrupted(String name) {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> ProblemPackage.write(folder.resolve(name)))
        .isInstanceOf(InterruptedException.class);
    assertThat(folder).isEmptyDirectory();
  }

  private static List<TestFile> fewTests() {
    return Suite.tests().subList(0, 2);
  }

  /** Lists all below a folder in order, named as in a zip. */
  private static List<String> names(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths
          .skip(1)
          .map(path -> root.toUri().relativize(path.toUri()).getPath())
          .sorted()
          .toList();
    }
  }
}
