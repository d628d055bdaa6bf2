package gooseberry.internal.judge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a Java source with the JDK that runs Gooseberry. */
final class JavaBuild {
  private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");

  /** A JVM's own messages go to standard output unless it is told otherwise. */
  private static final String QUIET =
      "-XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr";

  /** The old ways to ask for a log, which no later option can turn away from standard output. */
  private static final String LOUD = "(?<!\\S)(-verbose|-XX:\\+PrintGC)\\S*";

  /** Options under which garbage may fill the heap, so that only a full heap shows a real need. */
  private static final Pattern LAZY = Pattern.compile("-Xm[sn]|\\+Use\\w+GC|Initial|NewSize|@");

  private static final Pattern WANTED_NAME =
      Pattern.compile("is public, should be declared in a file named (\\S+)\\.java");

  private final Tools tools;
  private final Workspace files;

  /** The user's JVM options, in the order in which a JVM applies them. */
  private final String options;

  JavaBuild(Tools tools) {
    this.tools = tools;
    files = tools.runner().files;
    options =
        Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
            .map(name -> tools.environment().getOrDefault(name, "").replaceAll("\\R", " "))
            .collect(Collectors.joining(" "));
  }

  Program build(Source source) throws IOException, InterruptedException, CompileException {
    if (!Files.exists(BIN.resolve(Runner.WINDOWS ? "javac.exe" : "javac"))) {
      throw new IOException("there is no javac in " + BIN + "; judging Java needs a full JDK");
    }
    List<String> flags = flags();
    // A contestant's file is seldom named after its public class. If not, javac tells the name.
    String name = source.name().matches("[A-Za-z]\\w*\\.java") ? source.name() : "Main.java";
    Result result = compile(name, source);
    Matcher wanted = WANTED_NAME.matcher(result.errors());
    if (wanted.find()) {
      Files.delete(files.build.resolve(name));
      name = wanted.group(1) + ".java";
      result = compile(name, source);
    }
    try {
      Tools.requireCompiled("javac", result, source);
    } catch (CompileException e) {
      throw new CompileException(e.log.replace(name + ":", source.name() + ":"), source);
    }
    List<String> mains = MainClass.candidates(files.build, source);
    if (mains.size() > 1) {
      tools.notes().accept(mains.size() + " classes have a main; running " + mains.get(0));
    }
    return java(flags, "-cp", files.build.toString(), mains.get(0));
  }

  private Result compile(String name, Source source) throws IOException, InterruptedException {
    return tools.run(
        List.of(
            BIN.resolve("javac").toString(),
            "-J-XX:-UsePerfData",
            "-J-XX:TieredStopAtLevel=1",
            "-J-Duser.language=en",
            "-J-Dfile.encoding=UTF-8",
            "-J-Dstderr.encoding=UTF-8",
            "-encoding",
            "UTF-8",
            "-cp",
            files.build.toString(),
            "-d",
            files.build.toString(),
            files.save(name, source.text()).toString()));
  }

  /** Returns the Codeforces flags, less those that the JVM refuses beside the user's options. */
  private List<String> flags() throws IOException, InterruptedException {
    if (works(trial(Toolchain.CODEFORCES_JAVA_FLAGS))) {
      return Toolchain.CODEFORCES_JAVA_FLAGS;
    }
    Result plain = trial(List.of());
    if (!works(plain)) {
      throw Tools.broken(("java " + options.strip()).strip(), plain);
    }
    List<String> kept = new ArrayList<>();
    for (String flag : Toolchain.CODEFORCES_JAVA_FLAGS) {
      kept.add(flag);
      if (!works(trial(kept))) {
        kept.remove(flag);
      }
    }
    return kept;
  }

  private Result trial(List<String> flags) throws IOException, InterruptedException {
    return tools.run(java(flags, "-version"));
  }

  private static boolean works(Result trial) {
    return trial.outcome() == Outcome.ACCEPTED && trial.output().isEmpty();
  }

  /**
   * Puts all options in one list, in which the user's come after ours and so win. Of the three
   * variables, only this one can size the main thread's stack.
   */
  private Program java(List<String> flags, String... arguments) {
    String all =
        String.join(" ", flags)
            + " -DONLINE_JUDGE=true "
            + options.replaceAll(LOUD, "")
            + " "
            + QUIET;
    return new Program(
        Stream.concat(Stream.of(BIN.resolve("java").toString()), Stream.of(arguments)).toList(),
        Map.of("JDK_JAVA_OPTIONS", all, "JAVA_TOOL_OPTIONS", "", "_JAVA_OPTIONS", ""),
        true,
        !LAZY.matcher(options).find());
  }
}
