package gooseberry.internal.judge.build;

import gooseberry.internal.judge.cpp.CppWarnings;
import gooseberry.internal.judge.cpp.Pitfalls;
import gooseberry.internal.judge.cpp.WindowsFormat;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.judge.run.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;

/**
 * Builds a C++ source that Codeforces would take. It changes the source's surroundings, and its
 * text only for two things that no header can mend: %I64d, and under Clang a main with no type.
 */
record CppBuilder(ToolRunner tools, Source users) {
  /**
   * By the names that the most compilers know: C++23, 20 and 17; C++20 with GNU's extensions, such
   * as typeof, which a plain g++ and many ICPC judges allow; and C++14. That is the quickest to
   * compile, so as the last it keeps no core waiting long.
   */
  private static final List<String> STANDARDS =
      List.of("-std=c++2b", "-std=c++2a", "-std=c++17", "-std=gnu++2a", "-std=c++14");

  private static final String NEEDS_A_WIDE_LONG = "char check[sizeof(long) == 8 ? 1 : -1];";
  private static final String NEEDS_CODEFORCES_GCC =
      "#if !defined _WIN32 || defined __clang__ || __GNUC__ < 13\n#error\n#endif";
  private static final String UNLIKE_CODEFORCES =
      "Codeforces has a recent GCC on Windows, which can differ; the variable CXX chooses another"
          + " compiler here";

  Build build() throws IOException, InterruptedException, CompileException {
    Source portable = Runner.WINDOWS ? users : users.withText(WindowsFormat.mend(users.text()));
    CppAttempt success = compile(CppSetup.compiler(tools), portable);
    CppCompiler compiler = success.compiler();
    if (!portable.equals(users)) {
      tools.note("%I64d works only on Windows, so it is read as %lld, which works everywhere");
    }
    if (!success.habits().isEmpty()) {
      String habits = String.join(", ", success.habits().stream().map(CppHabit::what).toList());
      tools.note("judge makes up for what " + compiler.name() + " here refuses: " + habits);
    }
    Optional<String> caveat = Pitfalls.bareLong(users.text());
    boolean warns = caveat.isPresent() && compiler.tryOut(NEEDS_A_WIDE_LONG).endedWell();
    CheckedBuild checked = new CheckedBuild(compiler, success.source(), users);
    return new Build(
        success.invocation(),
        Advice.CPP,
        CppWarnings.in(success.result().errors(), checked.fileNames()),
        warns ? caveat : Optional.empty(),
        Optional.of(checked));
  }

  /**
   * Compiles under the newest standard that takes the source. Codeforces offers older ones too, and
   * a newer library takes names such as midpoint.
   */
  private CppAttempt compile(CppCompiler base, Source source)
      throws IOException, InterruptedException, CompileException {
    CppAttempt newest = CppAttempt.of(base, STANDARDS.get(0), source, List.of());
    boolean anotherMayHelp =
        newest.result().ending().isExit(ToolRunner.REFUSED) && !base.has(CppAttempt.ANY_STANDARD);
    List<CppAttempt> attempts = anotherMayHelp ? withOlder(newest) : List.of(newest);
    List<CppAttempt> refusals = refusalsAmong(attempts);
    CppAttempt last = attempts.get(attempts.size() - 1);
    if (!last.result().endedWell()) {
      throw compileError(base, source, refusals);
    }
    if (!refusals.isEmpty()) {
      String refused = String.join(" or ", refusals.stream().map(CppAttempt::standard).toList());
      tools.note(users.name() + " compiles with " + last.standard() + ", but not with " + refused);
    }
    return last;
  }

  /** Tries the other standards side by side. Returns the attempts up to the first success. */
  private static List<CppAttempt> withOlder(CppAttempt newest)
      throws IOException, InterruptedException {
    List<CppAttempt> attempts = new ArrayList<>(List.of(newest));
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      List<Future<CppAttempt>> started =
          STANDARDS.stream()
              .skip(1)
              .map(older -> workers.start(() -> newest.under(older)))
              .toList();
      for (Future<CppAttempt> next : started) {
        CppAttempt attempt = Workers.resultOf(next);
        attempts.add(attempt);
        if (attempt.result().endedWell()) {
          break;
        }
      }
    }
    return attempts;
  }

  /** Returns the attempts that failed through a fault of the source. */
  private static List<CppAttempt> refusalsAmong(List<CppAttempt> attempts)
      throws IOException, InterruptedException {
    List<CppAttempt> refusals = new ArrayList<>();
    for (CppAttempt attempt : attempts) {
      // An old compiler refuses a new standard, even for an empty program.
      boolean mayBeTooNew =
          refusals.isEmpty() || attempt.result().errors().contains(attempt.standard());
      if (!attempt.result().endedWell()
          && (!mayBeTooNew || attempt.compiler().tryOut().endedWell())) {
        refusals.add(attempt);
      }
    }
    return refusals;
  }

  private CompileException compileError(
      CppCompiler base, Source compiled, List<CppAttempt> refusals)
      throws IOException, InterruptedException {
    if (refusals.isEmpty()) {
      throw ToolRunner.broken(base.name(), base.tryOut());
    }
    CppAttempt refusal = furthest(refusals);
    if (!compiled.equals(users)) {
      refusal = refusal.on(users); // The errors must quote the user's own %I64d.
    }
    CppLack.ruleOut(refusal.compiler(), refusal.result().errors(), users);
    CompileException error =
        ToolRunner.refusal(tools.ask(base.command(), "--version"), refusal.result(), users);
    return base.tryOut(NEEDS_CODEFORCES_GCC).endedWell() ? error : error.adding(UNLIKE_CODEFORCES);
  }

  /** Returns the refusal in which the source gets furthest; of two, the earlier one. */
  private CppAttempt furthest(List<CppAttempt> refusals) {
    CppAttempt furthest =
        Collections.max(refusals, Comparator.comparing(CppAttempt::log, CompilerLog.BY_PROGRESS));
    if (!furthest.equals(refusals.get(0))) {
      tools.note("these errors are from " + furthest.standard() + ", under which it gets furthest");
    }
    return furthest;
  }
}
