package gooseberry.internal.judge;

import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.build.CheckedBuild;
import gooseberry.internal.judge.grade.Finding;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Execution;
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

  /** A solution that fails only now and then seldom gives one result so often in a row. */
  private static final int TRIES = 5;

  /** A checked run is stopped after so long, since the checks slow a program many times over. */
  private static final Duration CHECKING = Duration.ofSeconds(3);

  /** A control is tiny, so a solution that takes this long on it hangs there too. */
  private static final Duration CONTROL = Duration.ofSeconds(1);

  private final Optional<CheckedBuild> build;
  private final Runner runner;
  private final Solution solution;
  private final Workers background = new Workers(1);
  private final Future<Optional<Invocation>> program;
  private final Future<Optional<Invocation>> inStep;

  LineFinder(Build unchecked, Runner runner, Solution solution) {
    this.runner = runner;
    this.solution = solution;
    build = unchecked.checked();
    program = background.start(() -> build.isEmpty() ? Optional.empty() : build.get().compile());
    inStep =
        background.start(() -> build.isEmpty() ? Optional.empty() : build.get().compileInStep());
  }

  /** Returns the first lines that misbehave on a failure's input. It never fails. */
  List<Suspect> suspects(GradedRun failure) throws InterruptedException {
    try {
      List<Finding> findings = runChecked(failure.input).map(this::findings).orElse(List.of());
      List<Suspect> suspects = findings.isEmpty() ? new ArrayList<>() : weigh(findings, failure);
      if (mixingTurnsTheResult(failure.input)) {
        CheckedBuild mixed = build.orElseThrow();
        Finding mixing =
            Finding.ofMixing(mixed.fileNames().get(0), mixed.mixedStreams().orElseThrow());
        suspects.add(new Suspect(mixing, /* isDoubtful= */ false));
      }
      return suspects;
    } catch (IOException e) {
      // The verdict stands without the checks.
      return List.of();
    }
  }

  @Override
  public void close() {
    background.close();
  }

  /** Returns whether the solution passes each time with its streams in step, and never without. */
  private boolean mixingTurnsTheResult(SolvedInput input) throws IOException, InterruptedException {
    Optional<Invocation> changed = Workers.resultOf(inStep);
    return changed.isPresent()
        && always(Solution.of(runner, changed.get()), input, /* passes= */ true)
        && always(solution, input, /* passes= */ false);
  }

  private static boolean always(Solution solution, SolvedInput input, boolean passes)
      throws IOException, InterruptedException {
    for (int tries = 0; tries < TRIES; tries++) {
      if (solution.attempt(input, CONTROL).isAccepted() != passes) {
        return false;
      }
    }
    return true;
  }

  private List<Suspect> weigh(List<Finding> findings, GradedRun failure)
      throws IOException, InterruptedException {
    boolean crashed = failure.verdict() == Verdict.RUNTIME_ERROR;
    Optional<Execution> control = control();
    List<Finding> onControl = control.map(this::findings).orElse(List.of());
    // A control that died, as a sanitizer itself may, has not shown what else it would report.
    boolean lacksControl = control.filter(Execution::endedWell).isEmpty();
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
            case ARITHMETIC -> lacksControl;
            case OTHER -> !crashed && (isOnControl || lacksControl);
            case STACK -> !crashed;
            case GRAVE -> false;
          };
      if (!isHarmless && suspects.size() < MOST_SUSPECTS && named.add(finding.place())) {
        suspects.add(new Suspect(finding, isDoubtful));
      }
    }
    return suspects;
  }

  /** Returns a checked run on the sample or else the least input, if the solution passes one. */
  private Optional<Execution> control() throws IOException, InterruptedException {
    for (List<Case> cases :
        List.of(Suite.tests().get(0).cases().get(), List.of(Shrinker.LEAST_SEASON))) {
      SolvedInput input = new SolvedInput(cases);
      if (solution.attempt(input, CONTROL).isAccepted()) {
        return runChecked(input);
      }
    }
    return Optional.empty();
  }

  private Optional<Execution> runChecked(SolvedInput input)
      throws IOException, InterruptedException {
    Optional<Invocation> checked = Workers.resultOf(program);
    return checked.isEmpty()
        ? Optional.empty()
        : Optional.of(runner.run(checked.get(), input.text, CHECKING));
  }

  private List<Finding> findings(Execution checked) {
    return Finding.in(checked.errors(), build.orElseThrow().fileNames());
  }
}
