package gooseberry.internal.judge.build;

import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Turns a source file into a program, with the user's own tools and much as Codeforces would. Each
 * tool is also tried without the source, so that a broken one is never taken for a compile error.
 *
 * @param environment holds the user's choice of tools
 * @param notes takes each choice made for the user
 */
public record Languages(Runner runner, Map<String, String> environment, Consumer<String> notes) {
  /** The usual ending of each language that {@link #of} knows, for messages. */
  public static final String ENDINGS = ".cpp, .java or .py";

  /** The flags that Codeforces is reported to run Java with. */
  public static final List<String> CODEFORCES_JAVA_FLAGS =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:NewRatio=5",
          "-Xms8M",
          "-Xmx" + Limits.CONTEST_MEGABYTES + "M",
          JvmOptions.STACK);

  /** Returns whether a file's name marks it as a source that can be built. */
  public static boolean isSource(String name) {
    return of(name).isPresent();
  }

  /** Returns the language that a file's name marks: cpp, java or py. */
  public static Optional<String> of(String name) {
    String lower = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(cc|cxx|c\\+\\+)$", ".cpp");
    return Stream.of("cpp", "java", "py").filter(known -> lower.endsWith("." + known)).findAny();
  }

  /** Builds a source in the runner's folder. */
  public Build build(Path file) throws IOException, InterruptedException, CompileException {
    ToolRunner tools = new ToolRunner(runner, environment, notes);
    Source source = Source.read(file, tools.workspace());
    return switch (of(source.name()).orElseThrow()) {
      case "java" -> new JavaBuilder(tools).build(source);
      case "py" -> new PythonBuilder(tools).build(source);
      default -> new CppBuilder(tools, source).build();
    };
  }
}
