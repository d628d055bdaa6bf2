package gooseberry.internal.seasons.suite;

import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;
import static gooseberry.internal.seasons.suite.Ranking.JOY;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Batch;
import gooseberry.internal.seasons.families.Dice;
import gooseberry.internal.seasons.families.SeasonBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/**
 * The places where a solution must choose among rivals, each with a small season for every {@link
 * Ranking}. A forward sweep chooses predecessors, and a backward one successors.
 */
enum RankedSeasons {
  LAST_PREDECESSORS(Ranking.Kind.LAST_PREDECESSOR, false, 3),
  LAST_SUCCESSORS(Ranking.Kind.LAST_SUCCESSOR, true, 1),
  FIRST_PREDECESSORS(Ranking.Kind.ORDINARY, false, 2),
  FIRST_SUCCESSORS(Ranking.Kind.ORDINARY, false, 1),
  MIDDLE_PREDECESSORS(Ranking.Kind.ORDINARY, true, 2),
  MIDDLE_SUCCESSORS(Ranking.Kind.ORDINARY, true, 2);

  private static final int MOST_RIVALS = 5;

  /** The walk then finds 94% of the rankings that walks of five million steps find. */
  private static final int PATIENCE = 10_000;

  private final Ranking.Kind kind;

  /** Whether a purchase comes before the rivals. */
  private final boolean led;

  /** The inputs among which its seasons are dealt: enough for the longest walk. */
  private final int inputs;

  RankedSeasons(Ranking.Kind kind, boolean led, int inputs) {
    this.kind = kind;
    this.led = led;
    this.inputs = inputs;
  }

  /** Returns the tests at once. The walk for them takes a second, and goes on meanwhile. */
  static List<TestFile> tests(long seed) {
    CompletableFuture<Map<RankedSeasons, List<Case>>> walked =
        CompletableFuture.supplyAsync(() -> seasons(new Dice(seed)));
    List<TestFile> tests = new ArrayList<>();
    for (RankedSeasons place : values()) {
      String name = "every order of " + place.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      for (int input : IntStream.range(0, place.inputs).toArray()) {
        tests.add(new TestFile(name, () -> place.part(input, walked.join())));
      }
    }
    return tests;
  }

  /** Returns the seasons for two to five rivals at every place. */
  private static Map<RankedSeasons, List<Case>> seasons(Dice dice) {
    Map<RankedSeasons, List<Case>> seasons = new EnumMap<>(RankedSeasons.class);
    for (Ranking.Kind kind : Ranking.Kind.values()) {
      List<Ranking> rankings = new ArrayList<>();
      for (int rivals = 2; rivals <= MOST_RIVALS; rivals++) {
        rankings.addAll(Ranking.explore(kind, rivals, PATIENCE, dice));
      }
      for (RankedSeasons place : values()) {
        if (place.kind == kind) {
          seasons.put(place, place.seasons(rankings, dice));
        }
      }
    }
    return seasons;
  }

  private List<Case> part(int input, Map<RankedSeasons, List<Case>> walked) {
    List<Case> seasons = Objects.requireNonNull(walked.get(this));
    IntStream places = IntStream.iterate(input, i -> i < seasons.size(), i -> i + inputs);
    return places.mapToObj(seasons::get).toList();
  }

  /**
   * Returns seasons for every ranking. On their other side the rivals fill consecutive days: in
   * every order up to three rivals, and then with the right one on each day.
   */
  private List<Case> seasons(List<Ranking> rankings, Dice dice) {
    List<Case> seasons = new ArrayList<>();
    for (Ranking ranking : rankings) {
      int rivals = ranking.gap.length;
      if (!canHold(ranking)) {
        continue;
      }
      int[] order = dice.shuffled(rivals);
      int turns = this == LAST_SUCCESSORS ? 1 : rivals == 3 ? 6 : rivals;
      for (int turn = 0; turn < turns; turn++) {
        int shift = turn;
        int sign = turn < rivals ? 1 : -1;
        int[] farGap =
            Arrays.stream(order)
                .map(place -> Math.floorMod(sign * place + shift, rivals))
                .toArray();
        seasons.add(
            ofSuccessors()
                ? successors(ranking, farGap, dice)
                : predecessors(ranking, farGap, dice));
      }
    }
    return seasons;
  }

  private boolean ofSuccessors() {
    return name().endsWith("SUCCESSORS");
  }

  /** Returns whether the ranking can occur here with only one rival right. */
  private boolean canHold(Ranking ranking) {
    int rivals = ranking.gap.length;
    if (this == FIRST_SUCCESSORS
        && (ranking.gap[0] < 0 || IntStream.range(0, rivals).filter(ranking::isOpen).count() > 1)) {
      // Nothing overlaps the start, and every open rival can follow it.
      return false;
    }
    // A day sells one batch, and one that overlaps its predecessor must not do without it.
    return !ofSuccessors()
        || (Arrays.stream(ranking.gap).distinct().count() == rivals
            && (ranking.gap[0] >= 0 || ranking.daysNeeded[0] > 1));
  }

  /** The rivals lead to a last purchase that is just rich enough to follow the right one. */
  private Case predecessors(Ranking ranking, int[] farGap, Dice dice) {
    int window = ranking.window;
    int lead = led ? window : 0;
    int meeting = lead + span(ranking, farGap);
    int days = meeting + (this == LAST_PREDECESSORS ? ranking.fixedDays : window + 1);
    SeasonBuilder season = new SeasonBuilder(days, window, dice);
    season.batch(0, window, led ? RICHEST : 1);
    for (int rival = 0; rival < farGap.length; rival++) {
      season.sell(
          new Batch(lead + farGap[rival], meeting - ranking.gap[rival], ranking.happiness(rival)));
    }
    long share = Math.max(0, ranking.share(ranking.right));
    season.batch(
        meeting,
        days,
        (JOY - share) / Math.min(days - meeting, window - ranking.gap[ranking.right]));
    return season.toCase();
  }

  /** The rivals follow the start or a first purchase, and all lead to the end. */
  private Case successors(Ranking ranking, int[] farGap, Dice dice) {
    int window = ranking.window;
    int right = ranking.right;
    // Nothing else would hold the joy down, so the right one must not follow the start with ease.
    int lead = led ? window : ranking.spare(right);
    int meeting = lead + span(ranking, farGap);
    int days = this == LAST_SUCCESSORS ? 2 * window - ranking.fixedDays : meeting + window;
    SeasonBuilder season = new SeasonBuilder(days, window, dice);
    for (int rival = 0; rival < farGap.length; rival++) {
      season.sell(
          new Batch(lead + ranking.gap[rival], meeting - farGap[rival], ranking.happiness(rival)));
    }
    if (this == LAST_SUCCESSORS) {
      // With its share, the right one makes a joy for which the first batch waits just so long.
      season.batch(
          0,
          window,
          Batch.divideUp(ranking.share(right), window - ranking.longestWait - ranking.fixedDays));
    } else if (led) {
      season.batch(0, window, JOY / (window - ranking.gap[right]));
    }
    season.batch(meeting, window, RICHEST);
    return season.toCase();
  }

  /** Returns the days that hold any rival's two gaps and a batch of m days between them. */
  private static int span(Ranking ranking, int[] farGap) {
    return ranking.window
        + IntStream.range(0, farGap.length)
            .map(rival -> ranking.gap[rival] + farGap[rival])
            .max()
            .orElseThrow();
  }
}
