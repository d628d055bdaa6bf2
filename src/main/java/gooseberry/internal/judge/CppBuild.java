package gooseberry.internal.judge;

import static gooseberry.internal.judge.Tools.with;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds a C++ source. Each of our flags yields to one of the user's. */
record CppBuild(Tools tools) {
  /** C++23, 20 and 17, by the names that the most compilers know. */
  private static final List<String> STANDARDS = List.of("-std=c++2b", "-std=c++2a", "-std=c++17");

  /** Links only with a C++ compiler. */
  private static final String TRIAL = "int* volatile made = new int; int main() {}\n";

  /** Windows fixes a program's stack when it is linked, and gives 2 MB unless asked for more. */
  private static final String WINDOWS_STACK = "-Wl,--stack=" + (256 << 20);

  /** Names that only GCC's library has. */
  private static final Pattern GCC_ONLY =
      Pattern.compile("ext/[\\w./]+|bits/extc\\+\\+\\.h|\\b(__gnu_\\w+|__gcd|__lg|_Find_\\w+)");

  Program build(Source source) throws IOException, InterruptedException, CompileException {
    Workspace files = tools.runner().files;
    String program = files.build.resolve(Runner.WINDOWS ? "solution.exe" : "solution").toString();
    List<String> compiler = tools.named("CXX", "g++");
    compiler = withDefault(compiler, "-O2", "-O.*");
    compiler = withDefault(compiler, "-DONLINE_JUDGE", "(-[DU])?ONLINE_JUDGE(=.*)?");
    // Microsoft's linker knows no such flag.
    if ("Windows_NT".equals(tools.environment().get("OS"))
        && builds(with(compiler, WINDOWS_STACK, "-o", program), TRIAL)) {
      compiler = withDefault(compiler, WINDOWS_STACK, ".*--stack.*");
    }
    List<List<String>> commands = forEachStandard(with(compiler, "-o", program));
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
      requireGccIfUsed(commands.get(0), newest);
      Tools.requireCompiled(compiler.get(0), newest, source);
    }
    return new Program(List.of(program), Map.of(), true, true);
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
  private void requireGccIfUsed(List<String> compiler, Result failure)
      throws IOException, InterruptedException {
    Matcher name = GCC_ONLY.matcher(failure.errors());
    if (name.find() && !builds(compiler, "#include <ext/numeric>\n" + TRIAL)) {
      throw new IOException(
          "the source uses "
              + name.group()
              + ", which only GCC's library has, and "
              + compiler.get(0)
              + " here has another; name a GCC in CXX, as in CXX=g++-15 after brew install gcc");
    }
  }

  private boolean builds(List<String> compiler, String text)
      throws IOException, InterruptedException {
    String file = tools.runner().files.save("trial-program.cpp", text).toString();
    return tools.run(with(compiler, file)).outcome() == Outcome.ACCEPTED;
  }

  /** Returns the command with each standard, from the newest that builds an empty program. */
  private List<List<String>> forEachStandard(List<String> compiler)
      throws IOException, InterruptedException {
    String empty = tools.runner().files.save("empty-program.cpp", TRIAL).toString();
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

  /** Adds our flag, unless one of the user's matches {@code rival}. */
  private static List<String> withDefault(List<String> command, String flag, String rival) {
    return command.stream().anyMatch(word -> word.matches(rival)) ? command : with(command, flag);
  }
}
