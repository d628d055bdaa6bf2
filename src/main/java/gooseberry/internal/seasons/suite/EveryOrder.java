package gooseberry.internal.seasons.suite;

import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;
import static gooseberry.internal.seasons.suite.Ranking.JOY;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Batch;
import gooseberry.internal.seasons.families.Dice;
import gooseberry.internal.seasons.families.SeasonBuilder;
import gooseberry.internal.seasons.suite.Ranking.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/**
 * The tests "every order of ...": for each choice that a solution must make among rivals, a small
 * season for every {@link Ranking}. {@link Recipe} says how to read the sketches.
 */
enum EveryOrder {
  LAST_PREDECESSORS(Kind.LAST_PREDECESSOR, Role.PREDECESSOR, Opening.START, /* inputs= */ 3),
  LAST_SUCCESSORS(Kind.LAST_SUCCESSOR, Role.SUCCESSOR, Opening.PURCHASE, /* inputs= */ 1),
  FIRST_PREDECESSORS(Kind.ORDINARY, Role.PREDECESSOR, Opening.START, /* inputs= */ 2),
  FIRST_SUCCESSORS(Kind.ORDINARY, Role.SUCCESSOR, Opening.START, /* inputs= */ 1),
  MIDDLE_PREDECESSORS(Kind.ORDINARY, Role.PREDECESSOR, Opening.PURCHASE, /* inputs= */ 2),
  MIDDLE_SUCCESSORS(Kind.ORDINARY, Role.SUCCESSOR, Opening.PURCHASE, /* inputs= */ 2);

  /** What the rivals vie to be. A forward sweep chooses predecessors, a backward one successors. */
  private enum Role {
    PREDECESSOR,
    SUCCESSOR
  }

  /** The walk then finds 94% of the rankings that walks of five million steps find. */
  private static final int PATIENCE = 10_000;

  private final Kind kind;
  private final Role role;
  private final Opening opening;
  private final int inputs; // Among which its seasons are dealt: enough for the longest walk.

  EveryOrder(Kind kind, Role role, Opening opening, int inputs) {
    this.kind = kind;
    this.role = role;
    this.opening = opening;
    this.inputs = inputs;
  }

  /** Returns the tests at once. The walk for them takes a second, and goes on meanwhile. */
  static List<TestFile> tests(long seed) {
    CompletableFuture<Map<EveryOrder, List<Case>>> seasons =
        CompletableFuture.supplyAsync(() -> seasonsOfEachChoice(new Dice(seed)));
    List<TestFile> tests = new ArrayList<>();
    for (EveryOrder choice : values()) {
      String name = "every order of " + LargeTest.words(choice);
      for (int i = 0; i < choice.inputs; i++) {
        int input = i;
        tests.add(
            new TestFile(
                name,
                () -> choice.deal(Objects.requireNonNull(seasons.join().get(choice)), input)));
      }
    }
    return tests;
  }

  private static Map<EveryOrder, List<Case>> seasonsOfEachChoice(Dice dice) {
    Map<EveryOrder, List<Case>> seasons = new EnumMap<>(EveryOrder.class);
    for (Kind kind : Kind.values()) {
      List<Ranking> rankings = new ArrayList<>();
      for (int rivals = 2; rivals <= Ranking.MOST_RIVALS; rivals++) {
        rankings.addAll(RankingWalk.explore(kind, rivals, PATIENCE, dice));
      }
      for (EveryOrder choice : values()) {
        if (choice.kind == kind) {
          seasons.put(choice, choice.seasons(rankings, dice));
        }
      }
    }
    return seasons;
  }

  /** Returns the seasons that fall to one input, when all are dealt like cards. */
  private List<Case> deal(List<Case> seasons, int input) {
    List<Case> dealt = new ArrayList<>();
    for (int i = input; i < seasons.size(); i += inputs) {
      dealt.add(seasons.get(i));
    }
    return dealt;
  }

  private List<Case> seasons(List<Ranking> rankings, Dice dice) {
    List<Case> seasons = new ArrayList<>();
    for (Ranking ranking : rankings) {
      if (!canHold(ranking)) {
        continue;
      }
      for (int[] farGap : farGaps(ranking.rivals, dice)) {
        seasons.add(
            switch (role) {
              case PREDECESSOR -> predecessors(ranking, farGap, dice);
              case SUCCESSOR -> successors(ranking, farGap, dice);
            });
      }
    }
    return seasons;
  }

  /**
   * Returns ways to give the rivals gaps of 0, 1, 2 and so on, on the side away from the fixed
   * purchase: every order up to three rivals, and beyond that each gap once for each rival.
   */
  private List<int[]> farGaps(int rivals, Dice dice) {
    int[] order = dice.shuffled(rivals);
    if (this == LAST_SUCCESSORS) {
      return List.of(order); // They all last to the end, so they have no far gap.
    }
    List<int[]> ways = rotations(order);
    if (rivals == 3) {
      int[] mirrored = Arrays.stream(order).map(gap -> -gap).toArray();
      ways.addAll(rotations(mirrored));
    }
    return ways;
  }

  private static List<int[]> rotations(int[] order) {
    List<int[]> rotations = new ArrayList<>();
    for (int shift = 0; shift < order.length; shift++) {
      int[] rotated = new int[order.length];
      for (int rival = 0; rival < order.length; rival++) {
        rotated[rival] = Math.floorMod(order[rival] + shift, order.length);
      }
      rotations.add(rotated);
    }
    return rotations;
  }

  /** Returns whether the ranking can occur here with only one rival right. */
  private boolean canHold(Ranking ranking) {
    if (role == Role.PREDECESSOR) {
      return true;
    }
    if (Arrays.stream(ranking.gap).distinct().count() < ranking.rivals) {
      return false; // A day sells one batch.
    }
    boolean overlaps = ranking.gap[0] == Ranking.OVERLAP;
    if (opening == Opening.START) {
      // Nothing overlaps the start, and every open rival can follow it.
      return !overlaps && IntStream.range(0, ranking.rivals).filter(ranking::isOpen).count() <= 1;
    }
    // A rival that overlaps the first purchase must not be rich enough to do without it.
    return !overlaps || ranking.daysNeeded[0] > 1;
  }

  /** The rivals lead to a last purchase that is just rich enough to follow the right one. */
  private Case predecessors(Ranking ranking, int[] farGap, Dice dice) {
    // [= first =).farGap.[== right ==).gap.[= last =)     The last purchase is the fixed one.
    int window = ranking.window;
    int lead = opening == Opening.PURCHASE ? window : 0;
    int lastDay = lead + span(ranking, farGap);
    // With m + 1 days after them, no rivals have a share, not even one that overlaps.
    int lastDays = this == LAST_PREDECESSORS ? ranking.fixedDays : window + 1;
    SeasonBuilder season = new SeasonBuilder(lastDay + lastDays, window, dice);
    if (opening == Opening.PURCHASE) {
      season.batch(0, window, RICHEST);
    }
    for (int rival = 0; rival < ranking.rivals; rival++) {
      int runOut = lastDay - ranking.gap[rival];
      season.sell(new Batch(lead + farGap[rival], runOut, ranking.happiness(rival)));
    }
    long lacking = JOY - Math.max(0, ranking.share(ranking.right));
    int daysInWindow = Math.min(lastDays, window - ranking.gap[ranking.right]);
    season.batch(lastDay, season.days, lacking / daysInWindow);
    return season.toCase();
  }

  /** The rivals follow the start or a first purchase, and all lead to the end. */
  private Case successors(Ranking ranking, int[] farGap, Dice dice) {
    // [= first =).gap.[== right ==).farGap.[= last =)     The first purchase is the fixed one.
    int window = ranking.window;
    int right = ranking.right;
    // After the start, nothing else would hold the joy down, so the right one has no day to spare.
    int lead = opening == Opening.PURCHASE ? window : ranking.spareDays(right);
    int lastDay = lead + span(ranking, farGap);
    // Last successors outlast the season, whose last window has fixedDays of the first purchase.
    int days = this == LAST_SUCCESSORS ? 2 * window - ranking.fixedDays : lastDay + window;
    SeasonBuilder season = new SeasonBuilder(days, window, dice);
    for (int rival = 0; rival < ranking.rivals; rival++) {
      int runOut = lastDay - farGap[rival];
      season.sell(new Batch(lead + ranking.gap[rival], runOut, ranking.happiness(rival)));
    }
    if (this == LAST_SUCCESSORS) {
      // The joy is fixedDays * b + share, and b is the least with (m - longestWait) * b >= joy.
      int daysForShare = window - ranking.longestWait - ranking.fixedDays;
      season.batch(0, window, Batch.divideUp(ranking.share(right), daysForShare));
    } else if (opening == Opening.PURCHASE) {
      season.batch(0, window, JOY / (window - ranking.gap[right]));
    }
    season.batch(lastDay, window, RICHEST);
    return season.toCase();
  }

  /** Returns the days that hold any rival's two gaps and a batch of m days between them. */
  private static int span(Ranking ranking, int[] farGap) {
    int bothGaps = 0;
    for (int rival = 0; rival < ranking.rivals; rival++) {
      bothGaps = Math.max(bothGaps, ranking.gap[rival] + farGap[rival]);
    }
    return ranking.window + bothGaps;
  }
}
