package gooseberry.internal.judge.build;

import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Turns a source file into a program, with the user's own tools and much as Codeforces would. Each
 * tool is also tried without the source, so that a broken one is never taken for a compile error.
 */
public final class Languages {
  /** The flags that Codeforces is reported to run Java with. */
  public static final List<String> CODEFORCES_JAVA_FLAGS =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:NewRatio=5",
          "-Xms8M",
          "-Xmx" + Limits.CONTEST_MEGABYTES + "M",
          JvmOptions.STACK);

  private static final List<String> EXTENSIONS = List.of("cpp", "cc", "cxx", "c++", "java", "py");

  private final ToolRunner tools;

  /** Finds the user's tools in {@code environment}. Choices made for them go to {@code notes}. */
  public Languages(Runner runner, Map<String, String> environment, Consumer<String> notes) {
    tools = new ToolRunner(runner, environment, notes);
  }

  /** Returns whether a file's name marks it as a source that can be built. */
  public static boolean isSource(String name) {
    return name.contains(".") && EXTENSIONS.contains(extension(name));
  }

  /** Builds a source in the runner's folder. */
  public Build build(Path file) throws IOException, InterruptedException, CompileException {
    Source source = Source.read(file, tools.workspace());
    return switch (extension(source.name())) {
      case "java" -> new JavaBuilder(tools).build(source);
      case "py" -> new PythonBuilder(tools).build(source);
      case "cpp", "cc", "cxx", "c++" -> new CppBuilder(tools, source).build();
      default -> throw new IllegalArgumentException(source.name());
    };
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
