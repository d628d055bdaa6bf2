package gooseberry.internal.judge;

import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.build.CheckedBuild;
import gooseberry.internal.judge.grade.Finding;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.judge.run.Workers;
import gooseberry.internal.judge.shrink.Shrinker;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.suite.Suite;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;

/**
 * Finds the lines of a C++ source that misbehave on a failing input, with a {@link CheckedBuild}.
 * That is compiled in the background from the moment that this is made.
 *
 * <p>To tell a cause from a harmless habit, the same build also runs a control: an input that the
 * solution answers right. A hash overflows there too, and a product that is too large does not.
 */
final class LineFinder implements AutoCloseable {
  /** A finding, and whether it may well have nothing to do with the failure. */
  record Suspect(Finding finding, boolean isDoubtful) {}

  private static final int MOST_SUSPECTS = 3;

  /** A checked run is stopped after so long, since the checks slow a program many times over. */
  private static final Duration CHECKING = Duration.ofSeconds(3);

  /** A control is tiny, so a solution that takes this long on it hangs there too. */
  private static final Duration CONTROL = Duration.ofSeconds(1);

  private final Optional<CheckedBuild> build;
  private final Runner runner;
  private final Solution solution;
  private final Workers background = new Workers(1);
  private final Future<Optional<Invocation>> program;

  LineFinder(Build unchecked, Runner runner, Solution solution) {
    this.runner = runner;
    this.solution = solution;
    build = unchecked.checked();
    program = background.start(() -> build.isEmpty() ? Optional.empty() : build.get().compile());
  }

  /** Returns the first lines that misbehave on a failure's input. It never fails. */
  List<Suspect> suspects(GradedRun failure) throws InterruptedException {
    try {
      List<Finding> findings = findings(failure.input);
      return findings.isEmpty() ? List.of() : weigh(findings, failure);
    } catch (IOException e) {
      // The verdict stands without the checks.
      return List.of();
    }
  }

  @Override
  public void close() {
    background.close();
  }

  private List<Suspect> weigh(List<Finding> findings, GradedRun failure)
      throws IOException, InterruptedException {
    boolean crashed = failure.verdict() == Verdict.RUNTIME_ERROR;
    Optional<SolvedInput> control = control();
    List<Finding> onControl = control.isPresent() ? findings(control.get()) : List.of();
    List<Suspect> suspects = new ArrayList<>();
    Set<String> named = new HashSet<>();
    for (Finding finding : findings) {
      boolean isOnControl =
          onControl.stream().anyMatch(other -> other.place().equals(finding.place()));
      boolean isHarmless =
          switch (finding.kind()) {
            case ARITHMETIC -> isOnControl;
            case STACK -> failure.verdict() == Verdict.WRONG_ANSWER;
            case GRAVE, OTHER -> false;
          };
      boolean isDoubtful =
          switch (finding.kind()) {
            case ARITHMETIC -> control.isEmpty();
            case OTHER -> !crashed && (isOnControl || control.isEmpty());
            case STACK -> !crashed;
            case GRAVE -> false;
          };
      if (!isHarmless && suspects.size() < MOST_SUSPECTS && named.add(finding.place())) {
        suspects.add(new Suspect(finding, isDoubtful));
      }
    }
    return suspects;
  }

  /** Returns the sample or else the least input, if the solution answers one of them right. */
  private Optional<SolvedInput> control() throws IOException, InterruptedException {
    for (List<Case> cases :
        List.of(Suite.tests().get(0).cases().get(), List.of(Shrinker.LEAST_SEASON))) {
      SolvedInput input = new SolvedInput(cases);
      if (solution.attempt(input, CONTROL).isAccepted()) {
        return Optional.of(input);
      }
    }
    return Optional.empty();
  }

  private List<Finding> findings(SolvedInput input) throws IOException, InterruptedException {
    Optional<Invocation> checked = Workers.resultOf(program);
    if (checked.isEmpty()) {
      return List.of();
    }
    String errors = runner.run(checked.get(), input.text, CHECKING).errors();
    return Finding.in(errors, build.orElseThrow().fileName());
  }
}
