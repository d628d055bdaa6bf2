package gooseberry.internal.judge.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds a C++ source that Codeforces would take, under whichever compiler the user has. Each of
 * our flags yields to one of the user's.
 */
final class CppBuilder {
  /**
   * C++23, 20, 17 and 14, by the names that the most compilers know. Last comes C++20 with GNU's
   * extensions, such as typeof, which a plain g++ and many ICPC judges allow.
   */
  private static final List<String> STANDARDS =
      List.of("-std=c++2b", "-std=c++2a", "-std=c++17", "-std=c++14", "-std=gnu++2a");

  private static final String ANY_STANDARD = "--?std(=.*)?|-ansi";

  /** A stack of 256 MB. Windows fixes a program's stack when it is linked, at 2 MB by default. */
  private static final String WINDOWS_STACK = "-Wl,--stack=" + (256 << 20);

  /** Flags that make Clang and its library, libc++, take what GCC takes. */
  private static final List<String> CLANG_AS_GCC =
      List.of(
          "-Wno-register",
          "-Wno-c++11-narrowing",
          "-Wno-reserved-user-defined-literal",
          "-Wno-invalid-constexpr",
          "-D_LIBCPP_ENABLE_CXX17_REMOVED_RANDOM_SHUFFLE",
          "-D_LIBCPP_ENABLE_CXX17_REMOVED_AUTO_PTR",
          "-D_LIBCPP_ENABLE_CXX17_REMOVED_BINDERS",
          "-D_LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION",
          "-D_LIBCPP_ENABLE_CXX20_REMOVED_NEGATORS");

  /** The headers that only GCC has, each with the resource that stands in for it. */
  private static final Map<String, String> STAND_INS =
      Map.of(
          "bits/stdc++.h", "stdc++.h",
          "bits/extc++.h", "extc++.h",
          "ext/pb_ds/assoc_container.hpp", "ext.h",
          "ext/pb_ds/hash_policy.hpp", "ext.h",
          "ext/pb_ds/priority_queue.hpp", "extc++.h",
          "ext/pb_ds/tree_policy.hpp", "ext.h",
          "ext/rope", "ext.h");

  // fatal error: 'ext/numeric' file not found
  private static final String GCC_HEADER = "\\bext/[\\w./]+|bits/extc\\+\\+\\.h";

  // error: no member named '_Find_first' in 'std::bitset<9>'
  private static final String GCC_NAME = "\\b(?:__gnu_\\w+|__gcd|__lg|_Find_\\w+)";

  /** An error about either, or a line of the source that includes such a header. */
  private static final Pattern GCC_ONLY =
      Pattern.compile(
          "(?:error: .*?|^ *# *include *<(?="
              + GCC_HEADER
              + "))("
              + GCC_HEADER
              + "|"
              + GCC_NAME
              + ")",
          Pattern.MULTILINE);

  // printf("%I64d", joy), as only Windows understands it. The group is what precedes I64.
  private static final Pattern WINDOWS_FORMAT = Pattern.compile("(%[-\\d]*)I64(?=[diux])");

  /** One try at compiling the source. */
  private record Attempt(CppCompiler compiler, String standard, Execution result) {}

  private final ToolRunner tools;

  /** The source as it is compiled. A {@link CppHabit} may change its lines, but moves none. */
  private Source source;

  CppBuilder(ToolRunner tools, Source source) {
    this.tools = tools;
    this.source = source;
  }

  Build build() throws IOException, InterruptedException, CompileException {
    Matcher format = WINDOWS_FORMAT.matcher(source.text());
    if (!Runner.WINDOWS && format.find()) {
      tools.note("%I64d works only on Windows, so it is read as %lld, which works everywhere");
      source = source.withText(format.replaceAll("$1ll"));
    }
    supplyStandIns();
    Attempt success = compile(configure());
    return new Build(
        success.compiler.invocation().limitedTo(Limits.CONTEST_MEGABYTES),
        Advice.CPP,
        CppWarnings.in(success.result.errors(), source),
        Optional.of(new CheckedBuild(success.compiler, source)));
  }

  /** Returns the user's compiler, with our flags for all but the standard. */
  private CppCompiler configure() throws IOException, InterruptedException {
    CppCompiler users = new CppCompiler(tools, tools.named("CXX", "g++"), "solution");
    CppCompiler compiler =
        users.byDefault("-O2", "-O.*").byDefault("-DONLINE_JUDGE", "(-[DU])?ONLINE_JUDGE(=.*)?");
    if (!users.has("-Werror|-w|-Wno-.*")) {
      compiler = compiler.adding(CppWarnings.FLAGS);
    }
    if (tools.run(ToolRunner.with(users.command(), "--version")).output().contains("clang")) {
      compiler = compiler.adding(CLANG_AS_GCC);
    }
    // Windows sets this variable. Unlike Runner.WINDOWS, a test on another system can set it too.
    if ("Windows_NT".equals(tools.environment().get("OS"))) {
      // Microsoft's linker knows no such flag, so it is tried first.
      CppCompiler withStack = compiler.byDefault(WINDOWS_STACK, ".*--stack.*");
      return withStack.tryOut().endedWell() ? withStack : compiler;
    }
    return compiler;
  }

  /**
   * Compiles under the newest standard that takes the source. Codeforces offers older ones too, and
   * a newer library takes names such as midpoint.
   */
  private Attempt compile(CppCompiler base)
      throws IOException, InterruptedException, CompileException {
    List<Attempt> refusals = new ArrayList<>();
    for (String standard : STANDARDS) {
      Attempt attempt = attempt(base.byDefault(standard, ANY_STANDARD), standard);
      if (attempt.result.endedWell()) {
        if (!refusals.isEmpty()) {
          String refused = String.join(" or ", refusals.stream().map(Attempt::standard).toList());
          tools.note(source.name() + " compiles with " + standard + ", but not with " + refused);
        }
        return attempt;
      }
      // An old compiler refuses a new standard, even for an empty program.
      boolean blamesTheSource = !refusals.isEmpty() || attempt.compiler.tryOut().endedWell();
      if (blamesTheSource) {
        refusals.add(attempt);
      }
      boolean isUsersStandard = base.has(ANY_STANDARD);
      boolean isOrdinaryError = attempt.result.ending().isExit(ToolRunner.REFUSED);
      if (isUsersStandard || !isOrdinaryError) {
        break;
      }
    }
    if (refusals.isEmpty()) {
      throw ToolRunner.broken(base.name(), base.tryOut());
    }
    throw explain(refusals);
  }

  /** Compiles the source, and again after rewriting each habit that the compiler complains of. */
  private Attempt attempt(CppCompiler compiler, String standard)
      throws IOException, InterruptedException {
    Execution result = compiler.compile(source);
    for (CppHabit habit : CppHabit.ALL) {
      if (!result.endedWell() && habit.explains(result.errors(), source)) {
        tools.note(
            compiler.name() + " here refuses " + habit.what() + ", so the copy does without");
        source = habit.rewrite(source);
        result = compiler.compile(source);
      }
    }
    return new Attempt(compiler, standard, result);
  }

  /** Returns the errors of the standard under which the source gets furthest; of two, the newer. */
  private CompileException explain(List<Attempt> refusals)
      throws IOException, InterruptedException {
    Comparator<Attempt> byProgress =
        Comparator.comparing(
            attempt -> new CompilerLog(attempt.result.errors(), source), CompilerLog.BY_PROGRESS);
    Attempt furthest = Collections.max(refusals, byProgress);
    requireGccIfUsed(furthest);
    if (!furthest.equals(refusals.get(0))) {
      tools.note("these errors are from " + furthest.standard + ", under which it gets furthest");
    }
    return ToolRunner.refusal(furthest.compiler.name(), furthest.result, source);
  }

  /**
   * Codeforces has GCC, so what may fail only for lack of its library is no compile error. A
   * stand-in lacks much of its header, so any error may be for that.
   */
  private void requireGccIfUsed(Attempt refusal) throws IOException, InterruptedException {
    String errors = refusal.result.errors();
    Matcher name = GCC_ONLY.matcher(errors + "\n" + source.text());
    if (name.find() && !refusal.compiler.tryOut("#include <ext/numeric>").endedWell()) {
      throw new IOException(
          """
          the source uses %s, which only GCC's library has, and %s here has another. If that is \
          the cause of these errors, name a GCC in CXX, as in CXX=g++-15 after brew install gcc:
          %s"""
              .formatted(
                  name.group(1),
                  refusal.compiler.name(),
                  new CompilerLog(errors, source).excerpt()));
    }
  }

  private void supplyStandIns() throws IOException {
    for (Map.Entry<String, String> header : STAND_INS.entrySet()) {
      try (InputStream resource = getClass().getResourceAsStream(header.getValue())) {
        String text = new String(Objects.requireNonNull(resource).readAllBytes(), UTF_8);
        tools.workspace().save(CppCompiler.STAND_INS + "/" + header.getKey(), text);
      }
    }
  }
}
