package gooseberry.internal.judge.build;

import static gooseberry.internal.judge.build.ToolRunner.with;

import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.judge.run.Workspace;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds a Java source with the JDK that runs Gooseberry. */
record JavaBuilder(ToolRunner tools) {
  static final String COMPILER = "javac " + System.getProperty("java.version");

  private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");
  private static final List<String> JAVA = List.of(BIN.resolve("java").toString());

  /** javac, with a quick start, and with its messages in English and UTF-8 on any JDK. */
  private static final List<String> JAVAC =
      with(
          JAVA,
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-Duser.language=en",
          "-Dfile.encoding=UTF-8",
          "-Dstderr.encoding=UTF-8",
          "--module=jdk.compiler/com.sun.tools.javac.Main");

  // Main.java:1: error: class D is public, should be declared in a file named D.java
  private static final Pattern WANTED_NAME =
      Pattern.compile("is public, should be declared in a file named (\\S+\\.java)");

  Build build(Source source) throws IOException, InterruptedException, CompileException {
    List<String> flags = flags();
    compile(source);
    List<String> mains = MainClass.candidates(tools.workspace().build, source);
    if (mains.size() > 1) {
      tools.note(mains.size() + " classes have a main; running " + mains.get(0));
    }
    Invocation run = java(flags, "-cp", tools.workspace().build.toString(), mains.get(0));
    // Where garbage may fill the heap, only an OutOfMemoryError shows a real need.
    return new Build(
        options().allowGarbage() ? run : run.limitedTo(Limits.CONTEST_MEGABYTES), Advice.JAVA);
  }

  private void compile(Source source) throws IOException, InterruptedException, CompileException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new IOException("there is no javac in " + BIN + "; judging Java needs a full JDK");
    }
    // A contestant's file is seldom named after its public class. If not, javac tells the name.
    boolean couldBeClass = source.name().matches("[A-Za-z]\\w*\\.java");
    Execution result = compileAs(couldBeClass ? source.name() : "Main.java", source);
    Matcher wanted = WANTED_NAME.matcher(result.errors());
    if (wanted.find()) {
      result = compileAs(wanted.group(1), source);
    }
    if (!result.endedWell()) {
      CompileException error = ToolRunner.refusal(COMPILER, result, source);
      throw JavaNeighbours.advice(result.errors(), source).map(error::adding).orElse(error);
    }
  }

  /** Compiles a copy in a JVM of its own, which sees neither our classes nor the user's others. */
  private Execution compileAs(String name, Source source) throws IOException, InterruptedException {
    Workspace workspace = tools.workspace();
    Path copy = workspace.save(name, source.text());
    workspace.alias(name, source.name());
    String folder = workspace.build.toString();
    List<String> command =
        with(JAVAC, "-encoding", "UTF-8", "-cp", folder, "-d", folder, copy.toString());
    Invocation javac = Invocation.of(command, Invocation.Folder.EMPTY).without("CLASSPATH");
    Execution result = tools.run(JvmOptions.withoutUsers(javac));
    Files.delete(copy);
    return result;
  }

  /** Returns the Codeforces flags, less those that the JVM refuses beside the user's options. */
  private List<String> flags() throws IOException, InterruptedException {
    if (works(trial(Languages.CODEFORCES_JAVA_FLAGS))) {
      return Languages.CODEFORCES_JAVA_FLAGS;
    }
    Execution plain = trial(List.of());
    if (!works(plain)) {
      throw ToolRunner.broken(("java " + options().users()).strip(), plain);
    }
    List<String> kept = new ArrayList<>();
    for (String flag : Languages.CODEFORCES_JAVA_FLAGS) {
      if (works(trial(with(kept, flag)))) {
        kept.add(flag);
      }
    }
    return kept;
  }

  private Execution trial(List<String> flags) throws IOException, InterruptedException {
    return tools.run(java(flags, "-version"));
  }

  private static boolean works(Execution trial) {
    return trial.endedWell() && trial.output().isEmpty();
  }

  private Invocation java(List<String> flags, String... arguments) {
    Invocation java = Invocation.of(with(JAVA, arguments), Invocation.Folder.EMPTY);
    return options().forSolution(java, with(flags, "-DONLINE_JUDGE=true"));
  }

  private JvmOptions options() {
    return new JvmOptions(tools.environment());
  }
}
