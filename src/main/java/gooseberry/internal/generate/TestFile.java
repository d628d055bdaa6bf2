package gooseberry.internal.generate;

import gooseberry.internal.problem.Case;
import java.util.List;
import java.util.function.Supplier;

/**
 * One input, made on demand.
 *
 * @param name for a generated input, the arguments that make it again
 * @param purpose what it is built to expose
 */
public record TestFile(String name, String purpose, Supplier<List<Case>> cases) {
  /** Returns what {@code generate} prints for these arguments. */
  public static TestFile of(Family family, long seed, int cases, int days, int window) {
    String name = family.label() + " --seed " + seed + " --cases " + cases + " --days " + days;
    return new TestFile(
        window == Family.OWN_WINDOW ? name : name + " --window " + window,
        family.purpose(),
        () -> family.generate(seed, cases, days, window));
  }
}
