package gooseberry.internal.judge.build;

import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.judge.run.Verdict;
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
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)++");

  private static final Pattern MACHINE_FAULT =
      Pattern.compile(
          "No space left on device|Disk quota exceeded|signal terminated program"
              + "|terminated with signal|virtual memory exhausted|out of memory allocating");

  /** Returns the tool that a variable names, with any flags, which may be in quotes. */
  List<String> named(String variable, String usual) {
    String chosen = environment.getOrDefault(variable, "").strip();
    if (chosen.isEmpty() || new File(chosen).isFile()) {
      return List.of(chosen.isEmpty() ? usual : chosen);
    }
    return WORD.matcher(chosen)
        .results()
        .map(word -> word.group().replaceAll("([\"'])(.*?)\\1", "$2"))
        .toList();
  }

  static List<String> with(List<String> command, String... more) {
    return Stream.concat(command.stream(), Stream.of(more)).toList();
  }

  /** Runs a tool in the user's folder. Its messages are read here, so they must be in English. */
  Execution run(List<String> command) throws IOException, InterruptedException {
    return run(new Invocation(command, Map.of("LANGUAGE", "en"), false, Invocation.UNLIMITED));
  }

  Execution run(Invocation tool) throws IOException, InterruptedException {
    return runner.run(tool, new byte[0], Duration.ofMinutes(1));
  }

  /** Returns the error for a compiler's failed run. Each refuses a source with exit code 1. */
  static CompileException refusal(String tool, Execution result, Source source) throws IOException {
    if (result.verdict() == Verdict.TIME_LIMIT) {
      return new CompileException(tool + ": " + result.reason(), source);
    }
    if (!result.reason().equals("exit code 1") || MACHINE_FAULT.matcher(result.errors()).find()) {
      throw broken(tool, result);
    }
    return new CompileException(result.errors(), source);
  }

  /** Returns the error for a tool that failed through no fault of the source. */
  static IOException broken(String tool, Execution result) {
    String all = (result.errors() + result.output()).strip();
    String said = String.join("\n", all.lines().limit(4).toList());
    return new IOException(tool + " does not work: " + (said.isEmpty() ? result.reason() : said));
  }
}
