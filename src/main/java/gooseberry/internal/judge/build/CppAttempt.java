package gooseberry.internal.judge.build;

import static gooseberry.internal.judge.build.ToolRunner.with;

import gooseberry.internal.judge.cpp.CppText;
import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Invocation;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The last try at compiling a source under one standard.
 *
 * @param base the compiler without the standard, and with its help for the habits
 * @param habits those that the compiler refused in the tries before
 */
record CppAttempt(
    CppCompiler base, String standard, Source source, List<CppHabit> habits, Execution result) {
  static final String ANY_STANDARD = "--?std(=.*)?|-ansi";

  /** Compiles, and again with help for one more habit as long as the compiler refuses one. */
  static CppAttempt of(CppCompiler base, String standard, Source source, List<CppHabit> helped)
      throws IOException, InterruptedException {
    Execution result = base.byDefault(standard, ANY_STANDARD).compile(source, program(standard));
    CppAttempt attempt = new CppAttempt(base, standard, source, helped, result);
    if (result.endedWell()) {
      return attempt;
    }
    for (CppHabit habit : CppHabit.ALL) {
      Matcher complaint = Pattern.compile(habit.complaint()).matcher(result.errors());
      if (!helped.contains(habit) && complaint.find()) {
        List<CppHabit> more = with(helped, List.of(habit));
        if (habit.equals(CppHabit.UNTYPED_MAIN)) {
          int line = Integer.parseInt(complaint.group("line"));
          int column = Integer.parseInt(complaint.group("column"));
          String typed = new CppText(source.text()).withTypedMain(line, column);
          return of(base, standard, source.withText(typed), more);
        }
        return of(base.withPrelude(habit.macro()), standard, source, more);
      }
    }
    return attempt;
  }

  /** Tries another standard, which will need the same help. */
  CppAttempt under(String other) throws IOException, InterruptedException {
    return of(base, other, source, habits);
  }

  /** Tries another text, whose main has not been given a type yet. */
  CppAttempt on(Source other) throws IOException, InterruptedException {
    List<CppHabit> kept = habits.stream().filter(it -> !it.equals(CppHabit.UNTYPED_MAIN)).toList();
    return of(base, standard, other, kept);
  }

  CppCompiler compiler() {
    return base.byDefault(standard, ANY_STANDARD);
  }

  /** Returns a run of the program that it has made. */
  Invocation invocation() {
    return base.invocation(program(standard));
  }

  CompilerLog log() {
    return new CompilerLog(result.errors(), source);
  }

  /** Each standard has a program of its own, so several can be tried at once. */
  private static String program(String standard) {
    return "solution-" + standard.replaceAll("\\W", "");
  }
}
