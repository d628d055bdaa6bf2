package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.problem.Limits;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Turns a source file into a command, with the user's own tools and much as Codeforces would. */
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

  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final List<String> EXTENSIONS = List.of("cpp", "cc", "cxx", "java", "py");

  private final Runner runner;

  public Toolchain(Runner runner) {
    this.runner = runner;
  }

  /** Returns whether a file's name marks it as a source that can be built. */
  public static boolean isSource(String name) {
    return name.contains(".") && EXTENSIONS.contains(extension(name));
  }

  /** Compiles a source into the runner's folder, and returns the command that runs it. */
  public List<String> build(Path source)
      throws IOException, InterruptedException, CompileException {
    Path file = source.toAbsolutePath();
    return switch (extension(file.toString())) {
      case "java" -> buildJava(file);
      case "py" -> buildPython(file);
      default -> buildCpp(file);
    };
  }

  private List<String> buildCpp(Path file)
      throws IOException, InterruptedException, CompileException {
    String program = runner.folder().resolve(WINDOWS ? "solution.exe" : "solution").toString();
    compile(
        tool("CXX", "g++", "-O2", "-std=c++2a", "-DONLINE_JUDGE", "-o", program, file.toString()));
    return withLargeStack(program);
  }

  private List<String> buildPython(Path file)
      throws IOException, InterruptedException, CompileException {
    String python = WINDOWS ? "python" : "python3";
    String parse = "import sys; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";
    compile(tool("PYTHON", python, "-c", parse, file.toString()));
    return withLargeStack(tool("PYTHON", python, "-B", file.toString()));
  }

  private List<String> buildJava(Path file)
      throws IOException, InterruptedException, CompileException {
    // javac takes a byte-order mark for a stray character.
    String text = new String(Files.readAllBytes(file), UTF_8).replaceFirst("^\uFEFF", "");
    JavaSource names = JavaSource.scan(text);
    Path classes = Files.createDirectories(runner.folder().resolve("java"));
    Path copy = Files.writeString(classes.resolve(names.fileClass() + ".java"), text);
    Path bin = Path.of(System.getProperty("java.home"), "bin");
    try {
      compile(
          bin.resolve("javac").toString(),
          "-J-XX:-UsePerfData",
          "-encoding",
          "UTF-8",
          "-cp",
          classes.toString(),
          "-d",
          classes.toString(),
          copy.toString());
    } catch (CompileException e) {
      throw new CompileException(e.log.replace(copy.toString(), file.toString()));
    }
    List<String> command = new ArrayList<>(List.of(bin.resolve("java").toString()));
    command.addAll(CODEFORCES_JAVA_FLAGS);
    command.addAll(
        List.of(
            "-XX:-UsePerfData",
            "-DONLINE_JUDGE=true",
            "-cp",
            classes.toString(),
            names.mainClass()));
    return command;
  }

  private void compile(String... command)
      throws IOException, InterruptedException, CompileException {
    Result result = runner.runTool(List.of(command));
    if (result.outcome() != Outcome.ACCEPTED) {
      throw new CompileException(
          result.errors().isBlank() ? command[0] + ": " + result.reason() : result.errors());
    }
  }

  /** Judges give 256 MB of stack, and a shell gives 8. No core file is written either. */
  private static List<String> withLargeStack(String... command) {
    List<String> wrapped = new ArrayList<>();
    if (!WINDOWS) {
      wrapped.addAll(
          List.of("/bin/sh", "-c", "ulimit -s 262144 2>/dev/null; ulimit -c 0; exec \"$@\"", "sh"));
    }
    wrapped.addAll(List.of(command));
    return wrapped;
  }

  /** Returns the tool that a variable names, with any flags, followed by the arguments. */
  private static String[] tool(String variable, String usual, String... arguments) {
    String chosen = System.getenv().getOrDefault(variable, "").strip();
    Stream<String> words =
        chosen.isEmpty()
            ? Stream.of(usual)
            : new File(chosen).isFile() ? Stream.of(chosen) : Stream.of(chosen.split("\\s+"));
    return Stream.concat(words, Stream.of(arguments)).toArray(String[]::new);
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
