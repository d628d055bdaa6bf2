package gooseberry.internal.judge.hint;

import static gooseberry.internal.judge.hint.Topic.BOUNDS;
import static gooseberry.internal.judge.hint.Topic.CHOICE;
import static gooseberry.internal.judge.hint.Topic.END;
import static gooseberry.internal.judge.hint.Topic.EXPIRY;
import static gooseberry.internal.judge.hint.Topic.PAIRS;
import static gooseberry.internal.judge.hint.Topic.SHARE;
import static gooseberry.internal.judge.hint.Topic.START;

import java.util.List;
import java.util.function.Predicate;

/**
 * A kind of pair that a plan may hold, and the part of a solution that deals with it.
 *
 * @param words what a plan with such a pair does
 */
record Trait(Topic topic, String words, Predicate<Pair> kind) {
  /** What a season may ask of every good plan. One who never does it prints too low a joy. */
  static final List<Trait> NEEDS =
      List.of(
          START.trait("makes its first purchase after day 1", p -> p.opens() && p.day() > 0),
          START.trait("buys on day 1", p -> p.day() == 0),
          END.trait("makes only one purchase", p -> p.opens() && p.surplus() >= 0),
          PAIRS.trait("has a day without fruit", p -> p.gap() > 0),
          PAIRS.trait("leaves a gap between two purchases", p -> !p.opens() && p.gap() > 0),
          PAIRS.trait(
              "buys on the very day that a batch runs out", p -> !p.opens() && p.gap() == 0),
          PAIRS.trait("leaves a gap of m - 1 days", p -> p.gap() == p.season().window - 1),
          PAIRS.trait("has windows of one day", p -> p.season().window == 1),
          EXPIRY.trait("waits as long as a batch can", p -> !p.opens() && !p.canWait(1)),
          SHARE.trait("has two batches in the last window", p -> p.shared() > 0),
          SHARE.trait("has a gap inside the last window", p -> p.shared() > 0 && p.gap() > 0),
          END.trait("has a batch that ends on the last window's first day", p -> p.shared() == 1),
          END.trait("has a batch that ends just before the last window", p -> p.shared() == 0),
          END.trait("buys after the last window's first day", p -> p.gap() + p.shared() > 0),
          END.trait("buys on day n", p -> p.day() == p.season().days - 1),
          END.trait("has a batch that ends exactly on day n", p -> p.surplus() == 0),
          END.trait("has a batch that would last beyond day n", p -> p.surplus() > 0),
          BOUNDS.trait("has a joy of m or less", p -> p.aim().best == p.season().window),
          BOUNDS.trait("has a joy of m * max b", p -> p.aim().joy == Size.greatestJoy(p.season())),
          CHOICE.trait(
              "buys after a batch that is not the latest to have run out",
              p -> p.hasRival(rival -> rival.gap() < p.gap())),
          SHARE.trait(
              "buys after a batch that is not the latest of those that can wait",
              p -> p.hasRival(rival -> rival.gap() < p.gap() && rival.canWait(0))),
          EXPIRY.trait(
              "falls back on an earlier batch, since a later one cannot wait",
              p -> p.hasRival(rival -> rival.gap() < p.gap() && !rival.canWait(0))),
          CHOICE.trait(
              "buys after a batch that is not the earliest of those that can wait",
              p -> p.hasRival(rival -> rival.gap() > p.gap() && rival.canWait(0))),
          CHOICE.trait(
              "buys after a batch that is no richer than one that ran out earlier",
              p -> p.hasRival(rival -> rival.gap() > p.gap() && rival.rate() >= p.rate())),
          CHOICE.trait(
              "buys after a batch that is not the richest of those that can wait",
              p -> p.hasRival(r -> r.gap() > p.gap() && r.rate() >= p.rate() && r.canWait(0))),
          CHOICE.trait(
              "buys after a batch that was not the last to be sold",
              p -> p.hasRival(rival -> rival.before() > p.before())),
          CHOICE.trait(
              "takes the richer of two batches that run out on the same day",
              p -> p.hasRival(rival -> rival.gap() == p.gap() && rival.rate() < p.rate())),
          CHOICE.trait("passes over a batch that is rich enough", p -> p.hasOption(0, p.day())),
          CHOICE.trait(
              "buys though a later batch would do",
              p -> p.hasOption(p.day() + 1, p.season().days)));

  /** What keeps a printed plan from its printed joy. The more telling come first. */
  static final List<Trait> FLAWS =
      List.of(
          PAIRS.trait("buys before a batch has run out", p -> p.gap() < 0),
          START.trait("has a first window that is too poor", p -> p.opens() && !p.canFollow()),
          END.trait("ends with too long a gap", p -> p.day() == p.season().days && !p.canWait(0)),
          EXPIRY.trait("waits a day longer than a batch can", p -> !p.canWait(0) && p.canWait(-1)),
          EXPIRY.trait("waits too long in the last window", p -> p.shared() > 0 && !p.canWait(0)),
          SHARE.trait("has too poor a last window", p -> p.shared() > 0 && !p.canFollow()),
          EXPIRY.trait("has a batch that is too poor for the gap after it", p -> !p.canWait(0)),
          PAIRS.trait("has a batch that is too poor for the gap before it", p -> !p.canFollow()));
}
