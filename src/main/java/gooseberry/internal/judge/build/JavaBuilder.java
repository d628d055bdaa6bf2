package gooseberry.internal.judge.build;

import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.judge.run.Workspace;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a Java source with the JDK that runs Gooseberry. */
final class JavaBuilder {
  private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");

  /** A JVM's own messages go to standard output unless it is told otherwise. */
  private static final String QUIET =
      "-XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr";

  /** The old ways to ask for a log, which no later option can turn away from standard output. */
  private static final String LOUD = "(?<!\\S)(-verbose|-XX:\\+PrintGC)\\S*";

  /** Options under which garbage may fill the heap, so that only a full heap shows a real need. */
  private static final Pattern LAZY = Pattern.compile("-Xm[sn]|\\+Use\\w+GC|Initial|NewSize|@");

  private static final Pattern WANTED_NAME =
      Pattern.compile("is public, should be declared in a file named (\\S+\\.java)");

  private final ToolRunner tools;
  private final Workspace files;

  /** The user's JVM options, in the order in which a JVM applies them. */
  private final String options;

  JavaBuilder(ToolRunner tools) {
    this.tools = tools;
    files = tools.runner().files;
    options =
        Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
            .map(name -> tools.environment().getOrDefault(name, "").replaceAll("\\R", " "))
            .collect(Collectors.joining(" "));
  }

  Build build(Source source) throws IOException, InterruptedException, CompileException {
    List<String> flags = flags();
    // A contestant's file is seldom named after its public class. If not, javac tells the name.
    String log =
        compile(source.name().matches("[A-Za-z]\\w*\\.java") ? source.name() : "Main.java", source);
    Matcher wanted = WANTED_NAME.matcher(log);
    log = wanted.find() ? compile(wanted.group(1), source) : log;
    if (!log.isEmpty()) {
      throw new CompileException(log, source);
    }
    List<String> mains = MainClass.candidates(files.build, source);
    if (mains.size() > 1) {
      tools.notes().accept(mains.size() + " classes have a main; running " + mains.get(0));
    }
    return new Build(
        java(flags, "-cp", files.build.toString(), mains.get(0)),
        "is the writer flushed or closed at the end, and does it write to System.out?",
        "",
        "");
  }

  /** Compiles a copy under a name, within this JVM. Returns what javac objects to, or "". */
  private String compile(String name, Source source) throws IOException {
    String missing = "there is no javac in " + BIN + "; judging Java needs a full JDK";
    ToolProvider javac =
        ToolProvider.findFirst("javac").orElseThrow(() -> new IOException(missing));
    Path copy = files.save(name, source.text());
    files.alias(name, source.name());
    // Its messages are read here, so they must be in English.
    Locale.setDefault(Locale.ROOT);
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log);
    String folder = files.build.toString();
    int code =
        javac.run(out, out, "-encoding", "UTF-8", "-cp", folder, "-d", folder, copy.toString());
    Files.delete(copy);
    if (code > 1 || log.toString().contains("error while writing")) {
      throw new IOException("javac does not work: " + log.toString().strip().split("\n", 2)[0]);
    }
    return code == 0 ? "" : files.inUsersTerms(log.toString());
  }

  /** Returns the Codeforces flags, less those that the JVM refuses beside the user's options. */
  private List<String> flags() throws IOException, InterruptedException {
    if (works(trial(Languages.CODEFORCES_JAVA_FLAGS))) {
      return Languages.CODEFORCES_JAVA_FLAGS;
    }
    Execution plain = trial(List.of());
    if (!works(plain)) {
      throw ToolRunner.broken(("java " + options.strip()).strip(), plain);
    }
    List<String> kept = new ArrayList<>();
    for (String flag : Languages.CODEFORCES_JAVA_FLAGS) {
      kept.add(flag);
      if (!works(trial(kept))) {
        kept.remove(flag);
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

  /**
   * Puts all options in one list, in which the user's come after ours and so win. Of the three
   * variables, only this one can size the main thread's stack.
   */
  private Invocation java(List<String> flags, String... arguments) {
    String ours = String.join(" ", flags) + " -DONLINE_JUDGE=true";
    String all = String.join(" ", ours, options.replaceAll(LOUD, ""), QUIET);
    return new Invocation(
        ToolRunner.with(List.of(BIN.resolve("java").toString()), arguments),
        Map.of("JDK_JAVA_OPTIONS", all, "JAVA_TOOL_OPTIONS", "", "_JAVA_OPTIONS", ""),
        true,
        LAZY.matcher(options).find() ? Invocation.UNLIMITED : Limits.CONTEST_MEGABYTES);
  }
}
