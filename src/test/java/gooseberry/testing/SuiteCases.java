package gooseberry.testing;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.suite.Suite;
import java.util.List;
import java.util.stream.IntStream;

/** The suite's inputs, made once for all tests. No test may change them. */
public final class SuiteCases {
  public static final List<List<Case>> ALL =
      Suite.tests().stream().map(test -> test.cases().get()).toList();

  private SuiteCases() {}

  /** Returns the seasons of the tests whose names start so. */
  public static List<Case> named(String start) {
    return IntStream.range(0, ALL.size())
        .filter(i -> Suite.tests().get(i).name().startsWith(start))
        .mapToObj(ALL::get)
        .flatMap(List::stream)
        .toList();
  }
}
