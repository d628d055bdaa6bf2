package gooseberry.internal.judge.build;

import static gooseberry.internal.judge.build.ToolRunner.with;
import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.judge.run.Workspace;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a C++ source. Each of our flags yields to one of the user's. */
record CppBuilder(ToolRunner tools) {
  /** C++23, 20 and 17, by the names that the most compilers know. */
  private static final List<String> STANDARDS = List.of("-std=c++2b", "-std=c++2a", "-std=c++17");

  /** Links only with a C++ compiler. */
  private static final String TRIAL = "int* volatile made = new int; int main() {}\n";

  /** Windows fixes a program's stack when it is linked, and gives 2 MB unless asked for more. */
  private static final String WINDOWS_STACK = "-Wl,--stack=" + (256 << 20);

  /** Names that only GCC's library has. */
  private static final Pattern GCC_ONLY =
      Pattern.compile("ext/[\\w./]+|bits/extc\\+\\+\\.h|\\b(__gnu_\\w+|__gcd|__lg|_Find_\\w+)");

  /** Beside those that are always on. */
  private static final String[] WARN = {
    "-Wreturn-type", "-Wuninitialized", "-Warray-bounds", "-Wformat", "-Wsequence-point"
  };

  /** The warnings that mean undefined behaviour. */
  private static final String UNDEFINED =
      ".*\\[-W(return-[\\w-]+|uninitialized|array-bounds|format|sequence-point|unsequenced"
          + "|div\\w*-by-zero|aggressive-loop-optimizations|(integer-|shift-count-)?overflow)=?]";

  /** A format that mixes up the longs, or prints a size as an int, does no harm. */
  private static final String HARMLESS =
      ".*(long.* has type .*long|size_t|has type .(long unsigned|unsigned long.\\s)).*-Wformat.*";

  Build build(Source source) throws IOException, InterruptedException, CompileException {
    Workspace files = tools.runner().files;
    String program = files.build.resolve(Runner.WINDOWS ? "solution.exe" : "solution").toString();
    List<String> compiler = tools.named("CXX", "g++");
    compiler = withDefault(compiler, "-O2", "-O.*");
    compiler = withDefault(compiler, "-DONLINE_JUDGE", "(-[DU])?ONLINE_JUDGE(=.*)?");
    if (compiler.stream().noneMatch(word -> word.matches("-Werror|-w|-Wno-.*"))) {
      compiler = with(compiler, WARN);
    }
    // Microsoft's linker knows no such flag.
    if ("Windows_NT".equals(tools.environment().get("OS"))
        && tryOut(with(compiler, WINDOWS_STACK, "-o", program), TRIAL).endedWell()) {
      compiler = withDefault(compiler, WINDOWS_STACK, ".*--stack.*");
    }
    String folder = source.folder().toString();
    String[] inputs = {
      "-iquote",
      folder,
      "-idirafter",
      folder,
      "-idirafter",
      supplyHeader(),
      files.save(source.name(), source.text()).toString()
    };
    Execution result = compile(with(compiler, "-o", program), inputs, source);
    Stream<String> own =
        result.errors().lines().filter(line -> line.startsWith(source.name() + ":"));
    return new Build(
        new Invocation(List.of(program), Map.of(), true, Limits.CONTEST_MEGABYTES),
        "is the output redirected to a file, as by freopen? Use the standard streams",
        "",
        own.filter(line -> line.matches(UNDEFINED) && !line.matches(HARMLESS))
            .distinct()
            .collect(Collectors.joining("\n")));
  }

  /** Codeforces offers older standards too, and a newer library takes names such as midpoint. */
  private Execution compile(List<String> compiler, String[] inputs, Source source)
      throws IOException, InterruptedException, CompileException {
    Execution refusal = null;
    for (String standard : STANDARDS) {
      List<String> command = withDefault(compiler, standard, "--?std(=.*)?|-ansi");
      Execution result = tools.run(with(command, inputs));
      if (result.endedWell()) {
        if (refusal != null) {
          tools.notes().accept(source.name() + " compiles with " + standard + ", but no newer one");
        }
        return result;
      }
      // A compiler that cannot build an empty program says nothing about the source.
      if (refusal == null && tryOut(command, TRIAL).endedWell()) {
        requireGccIfUsed(command, result);
        refusal = result;
      }
      if (command.equals(compiler) || result.verdict() != Verdict.RUNTIME_ERROR) {
        break;
      }
    }
    if (refusal == null) {
      throw ToolRunner.broken(compiler.get(0), tryOut(compiler, TRIAL));
    }
    throw ToolRunner.refusal(compiler.get(0), refusal, source);
  }

  /** Returns a folder with a bits/stdc++.h, for a compiler that has none: Clang with libc++. */
  private String supplyHeader() throws IOException {
    try (InputStream header = Objects.requireNonNull(getClass().getResourceAsStream("stdc++.h"))) {
      Workspace files = tools.runner().files;
      files.save("include/bits/stdc++.h", new String(header.readAllBytes(), UTF_8));
      return files.build.resolve("include").toString();
    }
  }

  /** Codeforces has GCC, so what fails only for lack of it is no compile error. */
  private void requireGccIfUsed(List<String> compiler, Execution failure)
      throws IOException, InterruptedException {
    Matcher name = GCC_ONLY.matcher(failure.errors());
    if (name.find() && !tryOut(compiler, "#include <ext/numeric>\n" + TRIAL).endedWell()) {
      String lack = name.group() + ", which only GCC's library has, and " + compiler.get(0);
      String remedy = "name a GCC in CXX, as in CXX=g++-15 after brew install gcc";
      throw new IOException("the source uses " + lack + " here has another; " + remedy);
    }
  }

  private Execution tryOut(List<String> compiler, String text)
      throws IOException, InterruptedException {
    return tools.run(
        with(compiler, tools.runner().files.save("trial-program.cpp", text).toString()));
  }

  /** Adds our flag, unless one of the user's matches {@code rival}. */
  private static List<String> withDefault(List<String> command, String flag, String rival) {
    return command.stream().anyMatch(word -> word.matches(rival)) ? command : with(command, flag);
  }
}
