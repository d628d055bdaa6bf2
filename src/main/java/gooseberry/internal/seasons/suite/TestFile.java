package gooseberry.internal.seasons.suite;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One input, made on demand.
 *
 * @param name for a generated input, the arguments that make it again
 * @param slows the kind of work that it is built to make slow, if any
 */
public record TestFile(String name, Optional<String> slows, Supplier<List<Case>> cases) {
  TestFile(String name, Supplier<List<Case>> cases) {
    this(name, Optional.empty(), cases);
  }

  /** Returns what {@code generate} prints for these arguments. */
  public static TestFile of(Family family, long seed, int cases, int days, int window) {
    String name = family.label() + " --seed " + seed + " --cases " + cases + " --days " + days;
    return new TestFile(
        window == Family.OWN_WINDOW ? name : name + " --window " + window,
        () -> family.generate(seed, cases, days, window));
  }
}
