package gooseberry.internal.judge.build;

import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.judge.run.Workspace;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs compilers, and tells a fault of the source from a fault of the machine.
 *
 * @param environment holds the user's choice of tools and options
 * @param notes takes each choice made for the user that they would not expect
 */
record ToolRunner(Runner runner, Map<String, String> environment, Consumer<String> notes) {
  /** The exit code with which every compiler refuses a source. */
  static final int REFUSED = 1;

  /** Text in double or single quotes; the second group is what they hold. */
  private static final String QUOTED = "([\"'])(.*?)\\1";

  /** One word of a command line, such as -I"my lib". */
  private static final Pattern WORD = Pattern.compile("(?:" + QUOTED + "|\\S)++");

  /** What a compiler says, with exit code 1 as for any error, when the machine fails it. */
  private static final List<String> MACHINE_FAULTS =
      List.of(
          "No space left on device",
          "Disk quota exceeded",
          "error while writing",
          "signal terminated program",
          "terminated with signal",
          "virtual memory exhausted",
          "out of memory allocating");

  Workspace workspace() {
    return runner.workspace;
  }

  void note(String choice) {
    notes.accept(choice);
  }

  /** Returns the tool that a variable names, with any flags, which may be in quotes. */
  List<String> named(String variable, String usual) {
    String chosen = environment.getOrDefault(variable, "").strip();
    if (chosen.isEmpty()) {
      return List.of(usual);
    }
    if (new File(chosen).isFile()) {
      return List.of(chosen);
    }
    return WORD.matcher(chosen)
        .results()
        .map(word -> word.group().replaceAll(QUOTED, "$2"))
        .toList();
  }

  static List<String> with(List<String> command, String... more) {
    return with(command, List.of(more));
  }

  static <T> List<T> with(List<T> list, List<T> more) {
    return Stream.concat(list.stream(), more.stream()).toList();
  }

  /** Runs a tool in the user's folder. Its messages are read here, so they must be in English. */
  Execution run(List<String> command) throws IOException, InterruptedException {
    return run(Invocation.of(command, Invocation.Folder.USERS).with("LANGUAGE", "en"));
  }

  Execution run(Invocation tool) throws IOException, InterruptedException {
    return runner.run(tool, new byte[0], Duration.ofMinutes(1));
  }

  /** Returns the first line of a tool's answer to an option such as --version, or else its name. */
  String ask(List<String> tool, String option) throws IOException, InterruptedException {
    Execution answer = run(with(tool, option));
    return (answer.outputText() + answer.errors()).lines().findFirst().orElse(tool.get(0));
  }

  /** Returns the error for a compiler's failed run. One that refuses a source says why. */
  static CompileException refusal(String tool, Execution result, Source source) throws IOException {
    if (result.ending().verdict() == Verdict.TIME_LIMIT) {
      return new CompileException(result.ending().words(), tool);
    }
    if (!result.ending().isExit(REFUSED)
        || result.errors().isBlank()
        || MACHINE_FAULTS.stream().anyMatch(result.errors()::contains)) {
      throw broken(tool, result);
    }
    return new CompileException(new CompilerLog(result.errors(), source).excerpt(), tool);
  }

  /** Returns the error for a tool that failed through no fault of the source. */
  static IOException broken(String tool, Execution result) {
    String all = (result.errors() + result.output()).strip();
    String said = String.join("\n", all.lines().limit(4).toList());
    return new IOException(
        tool + " does not work: " + (said.isEmpty() ? result.ending().words() : said));
  }
}
