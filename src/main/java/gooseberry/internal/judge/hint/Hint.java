package gooseberry.internal.judge.hint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is said about a failing input.
 *
 * @param facts sentences that were each checked, on that input or on the runs that they name
 * @param guess the part of the code that they point to, if they point to one
 */
public record Hint(List<String> facts, Optional<Guess> guess) {
  static Hint of(String fact) {
    return new Hint(List.of(fact), Optional.empty());
  }

  Hint and(String fact) {
    List<String> all = new ArrayList<>(facts);
    all.add(fact);
    return new Hint(all, guess);
  }

  /** Returns these facts with a guess, in place of any that they had. */
  Hint guessing(Guess cause) {
    return new Hint(facts, Optional.of(cause));
  }

  public Hint withoutGuess() {
    return new Hint(facts, Optional.empty());
  }
}
