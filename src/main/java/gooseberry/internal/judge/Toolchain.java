package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.problem.Limits;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns a source file into a program, with the user's own tools and much as Codeforces would. Each
 * tool is tried without the source first, so that a broken one is never taken for a compile error.
 */
public final class Toolchain {
  /** The flags that Codeforces is reported to run Java with. */
  public static final List<String> CODEFORCES_JAVA_FLAGS =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:NewRatio=5",
          "-Xms8M",
          "-Xmx" + Limits.CONTEST_MEGABYTES + "M",
          "-Xss64M");

  private static final List<String> EXTENSIONS = List.of("cpp", "cc", "cxx", "java", "py");

  /** C++23, 20 and 17, by the names that the most compilers know. */
  private static final List<String> STANDARDS = List.of("-std=c++2b", "-std=c++2a", "-std=c++17");

  private static final String PYTHON_PARSE =
      "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";

  private final Tools tools;
  private final Workspace files;
  private final Map<String, String> environment;

  /** Takes the user's choice of tools and options from {@code environment}. */
  public Toolchain(Runner runner, Map<String, String> environment) {
    tools = new Tools(runner);
    files = runner.files;
    this.environment = environment;
  }

  /** Returns whether a file's name marks it as a source that can be built. */
  public static boolean isSource(String name) {
    return name.contains(".") && EXTENSIONS.contains(extension(name));
  }

  /** Builds a source in the runner's folder. */
  public Program build(Path file) throws IOException, InterruptedException, CompileException {
    Source source = Source.read(file);
    return switch (extension(source.name())) {
      case "java" -> new JavaBuild(tools, environment).build(source);
      case "py" -> buildPython(source);
      default -> buildCpp(source);
    };
  }

  private Program buildCpp(Source source)
      throws IOException, InterruptedException, CompileException {
    String program = files.build.resolve(Runner.WINDOWS ? "solution.exe" : "solution").toString();
    List<String> compiler = tool("CXX", "g++");
    compiler = withDefault(compiler, "-O2", "-O.*");
    compiler = withDefault(compiler, "-DONLINE_JUDGE", "(-[DU])?ONLINE_JUDGE(=.*)?");
    compiler = withStandard(with(compiler, "-o", program));
    String copy = files.save(source.name(), source.text()).toString();
    Result result = tools.run(with(compiler, "-iquote", source.folder().toString(), copy));
    Tools.requireCompiled(compiler.get(0), result, source);
    return new Program(List.of(program), Map.of(), true);
  }

  /** Adds the newest standard with which the compiler builds an empty program. */
  private List<String> withStandard(List<String> compiler)
      throws IOException, InterruptedException {
    String empty = files.save("empty-program.cpp", "int main() {}\n").toString();
    for (int i = 0; ; i++) {
      List<String> command = withDefault(compiler, STANDARDS.get(i), "--?std(=.*)?|-ansi");
      Result result = tools.run(with(command, empty));
      if (result.outcome() == Outcome.ACCEPTED) {
        return command;
      }
      if (i == STANDARDS.size() - 1) {
        throw Tools.broken(compiler.get(0), result);
      }
    }
  }

  private Program buildPython(Source source)
      throws IOException, InterruptedException, CompileException {
    List<String> python = interpreter();
    // The copy is in UTF-8, whatever the source declares.
    String text =
        source
            .text()
            .replaceFirst("\\A((?:.*\\R)??[ \\t]*#.*?coding[:=][ \\t]*)[-\\w.]+", "$1utf-8");
    String copy = files.save(source.name(), text).toString();
    Tools.requireCompiled(python.get(0), tools.run(with(python, "-c", PYTHON_PARSE, copy)), source);
    String modules =
        Stream.concat(
                Stream.of(source.folder().toString()),
                Stream.of(environment.getOrDefault("PYTHONPATH", "").split(File.pathSeparator)))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    return new Program(with(python, "-B", copy), Map.of("PYTHONPATH", modules), true);
  }

  /** Returns the user's Python, in words that mean the same in any folder. */
  private List<String> interpreter() throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(tool("PYTHON", Runner.WINDOWS ? "python" : "python3"));
    Result result = tools.run(with(words, "-c", "import sys; print(sys.executable)"));
    if (result.outcome() != Outcome.ACCEPTED) {
      throw Tools.broken(words.get(0), result);
    }
    File named = new File(words.get(0));
    File actual = new File(new String(result.output().getBytes(ISO_8859_1), UTF_8).strip());
    if (named.getParent() != null) {
      words.set(0, named.getAbsolutePath());
    } else if (named.getName().matches("(python|pypy)[\\d.]*") && actual.isFile()) {
      // The name may be a version manager's script, which chooses by the folder and starts slowly.
      words.set(0, actual.getAbsolutePath());
    }
    return words;
  }

  /** Returns the tool that a variable names, with any flags. */
  private List<String> tool(String variable, String usual) {
    String chosen = environment.getOrDefault(variable, "").strip();
    return chosen.isEmpty()
        ? List.of(usual)
        : new File(chosen).isFile() ? List.of(chosen) : List.of(chosen.split("\\s+"));
  }

  /** Adds our flag, unless one of the user's matches {@code rival}. */
  private static List<String> withDefault(List<String> command, String flag, String rival) {
    return command.stream().anyMatch(word -> word.matches(rival)) ? command : with(command, flag);
  }

  private static List<String> with(List<String> command, String... more) {
    return Stream.concat(command.stream(), Stream.of(more)).toList();
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
