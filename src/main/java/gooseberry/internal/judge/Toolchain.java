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
import java.util.function.Consumer;
import java.util.regex.Pattern;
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

  /** Links only with a C++ compiler. */
  private static final String TRIAL = "int* volatile made = new int; int main() {}\n";

  private static final String PYTHON_PARSE =
      "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";

  /**
   * Runs the copy as if it lay in the user's folder. On PYTHONPATH, that folder's abc.py would stop
   * Python from starting, and a colon would split its name.
   */
  private static final String PYTHON_START =
      "import sys; sys.path.insert(0, sys.argv.pop()); __file__ = sys.argv[0] = sys.argv.pop();"
          + " del sys; exec(compile(open(__file__, 'rb').read(), __file__, 'exec'))";

  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)++");

  /** C++23, 20 and 17, by the names that the most compilers know. */
  private static final List<String> STANDARDS = List.of("-std=c++2b", "-std=c++2a", "-std=c++17");

  private final Tools tools;
  private final Workspace files;
  private final Map<String, String> environment;

  /** Takes the user's choice of tools from {@code environment}, and tells {@code notes} its own. */
  public Toolchain(Runner runner, Map<String, String> environment, Consumer<String> notes) {
    tools = new Tools(runner, notes);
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
    List<List<String>> commands = forEachStandard(with(compiler, "-o", program));
    String folder = source.folder().toString();
    String[] inputs = {
      "-iquote", folder, "-idirafter", folder, files.save(source.name(), source.text()).toString()
    };
    Result newest = tools.run(with(commands.get(0), inputs));
    Result result = newest;
    // Codeforces offers older standards too, and a newer library takes names such as midpoint.
    for (int i = 1; i < commands.size() && result.outcome() == Outcome.RUNTIME_ERROR; i++) {
      result = tools.run(with(commands.get(i), inputs));
      if (result.outcome() == Outcome.ACCEPTED) {
        String standard = commands.get(i).get(commands.get(i).size() - 1);
        tools.notes().accept(source.name() + " compiles with " + standard + ", but no newer one");
      }
    }
    if (result.outcome() != Outcome.ACCEPTED) {
      Tools.requireCompiled(compiler.get(0), newest, source);
    }
    return new Program(List.of(program), Map.of(), true, true);
  }

  /** Returns the command with each standard, from the newest that builds an empty program. */
  private List<List<String>> forEachStandard(List<String> compiler)
      throws IOException, InterruptedException {
    String empty = files.save("empty-program.cpp", TRIAL).toString();
    List<List<String>> commands =
        STANDARDS.stream()
            .map(standard -> withDefault(compiler, standard, "--?std(=.*)?|-ansi"))
            .distinct()
            .toList();
    for (int i = 0; ; i++) {
      Result result = tools.run(with(commands.get(i), empty));
      if (result.outcome() == Outcome.ACCEPTED) {
        return commands.subList(i, commands.size());
      }
      if (i == commands.size() - 1) {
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
        Stream.of(environment.getOrDefault("PYTHONPATH", "").split(File.pathSeparator))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    return new Program(
        with(python, "-B", "-c", PYTHON_START, copy, source.folder().toString()),
        Map.of("PYTHONPATH", modules),
        true,
        true);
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

  /** Returns the tool that a variable names, with any flags, which may be in quotes. */
  private List<String> tool(String variable, String usual) {
    String chosen = environment.getOrDefault(variable, "").strip();
    if (chosen.isEmpty() || new File(chosen).isFile()) {
      return List.of(chosen.isEmpty() ? usual : chosen);
    }
    return WORD.matcher(chosen)
        .results()
        .map(word -> word.group().replaceAll("([\"'])(.*?)\\1", "$2"))
        .toList();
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
