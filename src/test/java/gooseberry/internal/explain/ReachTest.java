package gooseberry.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.check.Window;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.seasons.suite.EverySeason;
import gooseberry.testing.Inputs;
import gooseberry.testing.Oracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds what the picture and the text say of a short season to a search of every plan. */
class ReachTest {
  /** A plan, and its first window that is no better than the optimum. */
  private record Tried(List<Integer> plan, Window shortfall) {}

  private static final Comparator<Window> PROGRESS =
      Comparator.comparingInt(Window::first).thenComparingLong(Window::sum);

  @Test
  void thePictureMarksExactlyTheBatchesWithinReachAndNamesWhatStopsTheRest() {
    for (Case season : seasons()) {
      List<Tried> plans = tryEveryPlan(season);
      List<String> notes = new ArrayList<>();
      List<Integer> reached = new ArrayList<>();
      for (int day = 1; day <= season.days; day++) {
        Window furthest = furthest(buying(plans, day));
        if (furthest.first() > day) {
          reached.add(day);
          notes.add("yes");
        } else {
          notes.add("no: stuck on " + furthest.days() + " with " + furthest.sum());
        }
      }

      Explanation explanation = new Explanation(season, Optional.empty());
      String chart = explanation.svg().split("On sale:|Optimal plan", -1)[1];

      String input = Inputs.text(List.of(season));
      assertThat(find(">(yes|no: .*)<", chart).map(note -> note.group(1)))
          .as(input)
          .containsExactlyElementsOf(notes);
      List<String> rows = List.of(chart.split("(?=<rect class=\"(batch|offer)\")", -1));
      assertThat(daysWith("\"reached\"", rows)).as(input).isEqualTo(reached);
      // The caption's claim: no batch within reach lifts the bottleneck.
      Window bottleneck = furthest(plans);
      assertThat(reached)
          .as(input)
          .allMatch(day -> day < bottleneck.first())
          .map(day -> (long) eaten(season, day, bottleneck) * season.happiness[day - 1])
          .allMatch(sum -> sum <= explanation.joy);
      assertThat(daysWith(">buy<", rows))
          .as(input)
          .isEqualTo(Arrays.stream(explanation.best.purchases).boxed().toList());
    }
  }

  @Test
  void theTextAccountsForEveryBatchThatCoversTheBottleneck() {
    Set<String> places = new HashSet<>();
    for (Case season : seasons()) {
      List<Tried> plans = tryEveryPlan(season);
      Window bottleneck = furthest(plans);
      List<Tried> arriving =
          plans.stream().filter(tried -> tried.shortfall().first() == bottleneck.first()).toList();

      String text = new Explanation(season, Optional.empty()).text(false);

      String input = Inputs.text(List.of(season));
      List<String> serving = new ArrayList<>();
      List<String> others = new ArrayList<>();
      for (int day = 1; day <= season.days; day++) {
        int eaten = eaten(season, day, bottleneck);
        List<Tried> buyers = buying(arriving, day);
        if (eaten > 0 && buyers.isEmpty()) {
          others.add(Integer.toString(day));
        } else if (eaten > 0) {
          long best = furthest(buyers).sum();
          serving.add(day + " " + eaten + " x " + season.happiness[day - 1] + " " + best);
        }
      }
      List<MatchResult> rows =
          find(
                  "(?m)^ ((\\d+) \\d+ x \\d+ (\\d+))(?:, with .* (\\d+))?$",
                  text.replaceAll(" +", " "))
              .toList();
      assertThat(rows.stream().map(row -> row.group(1))).as(input).isEqualTo(serving);
      for (MatchResult row : rows) {
        List<Integer> named =
            Stream.of(row.group(2), row.group(4))
                .filter(day -> day != null)
                .map(Integer::valueOf)
                .toList();
        assertThat(buying(arriving, named.get(0)))
            .as(input)
            .filteredOn(tried -> tried.shortfall().sum() == Long.parseLong(row.group(3)))
            .map(tried -> tried.plan().stream().filter(day -> eaten(season, day, bottleneck) > 0))
            .anyMatch(eatenThere -> eatenThere.toList().equals(named.stream().sorted().toList()));
      }
      assertThat(
              find("(?s)Buying on (.*?)would", text)
                  .flatMap(sentence -> find("\\d+", sentence.group(1)))
                  .map(MatchResult::group))
          .as(input)
          .containsExactlyElementsOf(others);
      places.add(
          (bottleneck.first() == 1 ? "first" : "later")
              + (bottleneck.last() == season.days ? " and last" : ""));
    }
    assertThat(places).containsOnly("first", "later", "later and last", "first and last");
  }

  private static List<Case> seasons() {
    List<Case> seasons = new ArrayList<>(EverySeason.ofDays(4, 4).withWindowFrom(3).givingUpTo(2));
    for (Family family : List.of(Family.MIXED, Family.TIES, Family.LAST_WINDOW)) {
      seasons.addAll(family.generate(1, 400, 12, Family.OWN_WINDOW));
    }
    seasons.addAll(Family.SHORT_BATCHES.generate(1, 50, Explanation.SHORT_SEASON, 5));
    return seasons;
  }

  private static List<Tried> tryEveryPlan(Case season) {
    long optimum = Oracle.exhaustive(season);
    List<Tried> plans = new ArrayList<>();
    Oracle.forEachPlan(
        season,
        plan -> {
          long[] sums = Oracle.windows(season, plan);
          int lifted = (int) Arrays.stream(sums).takeWhile(sum -> sum > optimum).count();
          Window shortfall = new Window(lifted + 1, lifted + season.window, sums[lifted]);
          plans.add(new Tried(Arrays.stream(plan).boxed().toList(), shortfall));
        });
    return plans;
  }

  private static List<Tried> buying(List<Tried> plans, int day) {
    return plans.stream().filter(tried -> tried.plan().contains(day)).toList();
  }

  private static Window furthest(List<Tried> plans) {
    return plans.stream().map(Tried::shortfall).max(PROGRESS).orElseThrow();
  }

  /** Returns on how many days of a window a batch is eaten. */
  private static int eaten(Case season, int bought, Window window) {
    return (int)
        IntStream.rangeClosed(window.first(), window.last())
            .filter(day -> day >= bought && day - bought < season.duration[bought - 1])
            .count();
  }

  private static List<Integer> daysWith(String mark, List<String> rows) {
    return IntStream.range(1, rows.size())
        .filter(day -> rows.get(day).contains(mark))
        .boxed()
        .toList();
  }

  private static Stream<MatchResult> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results();
  }
}
