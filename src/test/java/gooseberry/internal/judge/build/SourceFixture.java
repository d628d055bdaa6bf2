package gooseberry.internal.judge.build;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.scratch.ScratchFolder;
import gooseberry.internal.seasons.families.Family;
import gooseberry.testing.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Builds sources in a user's folder, and runs them on one small input. */
public abstract class SourceFixture {
  protected static final String MAIN = "public static void main(String[] a)";

  protected static final SolvedInput INPUT =
      new SolvedInput(Family.MIXED.generate(1, 1, 3, Family.OWN_WINDOW));

  @TempDir Path user;
  @TempDir Path scratch;
  private ScratchFolder workspace;
  private Runner runner;
  protected final Map<String, String> environment = new HashMap<>();
  protected final List<String> notes = new ArrayList<>();

  protected String log(String name, String code) throws Exception {
    try {
      throw new AssertionError("it compiled: " + build(name, code));
    } catch (CompileException e) {
      return e.getMessage();
    }
  }

  protected GradedRun attempt(String name, String code) throws Exception {
    return Solution.of(runner(), build(name, code)).attempt(INPUT, Duration.ofMinutes(1));
  }

  @BeforeEach
  void openWorkspace() throws IOException {
    workspace = new ScratchFolder(scratch);
    runner = new Runner(workspace.folder);
  }

  @AfterEach
  void closeWorkspace() throws IOException {
    workspace.close();
  }

  protected Runner runner() {
    return runner;
  }

  /** The build needs only a JDK, so a test is skipped where its language is not installed. */
  protected Build build(String name, String code) throws Exception {
    Tool.requireFor(name);
    return new Languages(runner(), environment, notes::add)
        .build(Files.writeString(user.resolve(name), code));
  }
}
