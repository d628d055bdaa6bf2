package gooseberry.internal.judge.build;

import static gooseberry.internal.judge.build.ToolRunner.with;

import gooseberry.internal.judge.cpp.CppText;
import gooseberry.internal.judge.cpp.CppWarnings;
import gooseberry.internal.judge.cpp.Pitfalls;
import gooseberry.internal.judge.cpp.WindowsFormat;
import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Runner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds a C++ source that Codeforces would take. It changes the source's surroundings, and its
 * text only for two things that no header can mend: %I64d, and under Clang a main with no type.
 */
record CppBuilder(ToolRunner tools, Source users) {
  /**
   * C++23, 20, 17 and 14, by the names that the most compilers know. Last comes C++20 with GNU's
   * extensions, such as typeof, which a plain g++ and many ICPC judges allow.
   */
  private static final List<String> STANDARDS =
      List.of("-std=c++2b", "-std=c++2a", "-std=c++17", "-std=c++14", "-std=gnu++2a");

  private static final String ANY_STANDARD = "--?std(=.*)?|-ansi";
  private static final String PROGRAM = "solution";
  private static final String NEEDS_A_WIDE_LONG = "char check[sizeof(long) == 8 ? 1 : -1];";

  /**
   * The last try at compiling the source under one standard.
   *
   * @param habits those that the compiler refused in the tries before, and has help with since
   */
  private record Attempt(
      CppCompiler compiler,
      String standard,
      Source source,
      List<CppHabit> habits,
      Execution result) {}

  Build build() throws IOException, InterruptedException, CompileException {
    Source portable = Runner.WINDOWS ? users : users.withText(WindowsFormat.mend(users.text()));
    Attempt success = compile(CppSetup.compiler(tools), portable);
    CppCompiler compiler = success.compiler;
    if (!portable.equals(users)) {
      tools.note("%I64d works only on Windows, so it is read as %lld, which works everywhere");
    }
    if (!success.habits.isEmpty()) {
      String habits = String.join(", ", success.habits.stream().map(CppHabit::what).toList());
      tools.note("judge makes up for what " + compiler.name() + " here refuses: " + habits);
    }
    Optional<String> caveat = Pitfalls.bareLong(users.text());
    boolean warns = caveat.isPresent() && compiler.tryOut(NEEDS_A_WIDE_LONG).endedWell();
    CheckedBuild checked = new CheckedBuild(compiler, success.source);
    return new Build(
        compiler.invocation(PROGRAM),
        Advice.CPP,
        CppWarnings.in(success.result.errors(), checked.fileNames()),
        warns ? caveat : Optional.empty(),
        Optional.of(checked));
  }

  /**
   * Compiles under the newest standard that takes the source. Codeforces offers older ones too, and
   * a newer library takes names such as midpoint.
   */
  private Attempt compile(CppCompiler base, Source source)
      throws IOException, InterruptedException, CompileException {
    List<Attempt> refusals = new ArrayList<>();
    for (String standard : STANDARDS) {
      Attempt attempt = attempt(base, standard, source, List.of());
      if (attempt.result.endedWell()) {
        if (!refusals.isEmpty()) {
          String refused = String.join(" or ", refusals.stream().map(Attempt::standard).toList());
          tools.note(users.name() + " compiles with " + standard + ", but not with " + refused);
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
    Attempt refusal = furthest(refusals);
    if (!source.equals(users)) {
      // The errors must quote the user's own %I64d.
      refusal = attempt(base, refusal.standard, users, List.of());
    }
    CppLack.ruleOut(refusal.compiler, refusal.result.errors(), users);
    throw ToolRunner.refusal(tools.ask(base.command(), "--version"), refusal.result, users);
  }

  /** Compiles, and again with help for one more habit as long as the compiler refuses one. */
  private static Attempt attempt(
      CppCompiler base, String standard, Source source, List<CppHabit> helped)
      throws IOException, InterruptedException {
    CppCompiler compiler = base.byDefault(standard, ANY_STANDARD);
    Execution result = compiler.compile(source, PROGRAM);
    Attempt attempt = new Attempt(compiler, standard, source, helped, result);
    if (result.endedWell()) {
      return attempt;
    }
    for (CppHabit habit : CppHabit.ALL) {
      Matcher complaint = Pattern.compile(habit.complaint()).matcher(result.errors());
      if (!helped.contains(habit) && complaint.find()) {
        List<CppHabit> more = with(helped, List.of(habit));
        if (habit.equals(CppHabit.UNTYPED_MAIN)) {
          String typed = new CppText(source.text()).withTypedMain(complaint.group("line"));
          return attempt(base, standard, source.withText(typed), more);
        }
        return attempt(base.withPrelude(habit.macro()), standard, source, more);
      }
    }
    return attempt;
  }

  /** Returns the refusal in which the source gets furthest; of two, the newer standard's. */
  private Attempt furthest(List<Attempt> refusals) {
    Comparator<Attempt> byProgress =
        Comparator.comparing(
            attempt -> new CompilerLog(attempt.result.errors(), users), CompilerLog.BY_PROGRESS);
    Attempt furthest = Collections.max(refusals, byProgress);
    if (!furthest.equals(refusals.get(0))) {
      tools.note("these errors are from " + furthest.standard + ", under which it gets furthest");
    }
    return furthest;
  }
}
