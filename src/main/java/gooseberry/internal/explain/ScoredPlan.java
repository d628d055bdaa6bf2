package gooseberry.internal.explain;

import gooseberry.internal.check.Replay;
import gooseberry.internal.check.Window;
import gooseberry.internal.problem.Case;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A legal plan with the happiness that it gives on any run of days. Days count from 1. */
final class ScoredPlan {
  /** Consecutive days with one batch, or with none: then {@code bought} and happiness are 0. */
  record Piece(Days days, int bought, int happiness) {
    String product() {
      return days.count() + " x " + happiness;
    }
  }

  private final Case season;
  final int[] purchases;
  final Window poorest;

  /** At [day]: the happiness up to and including that day. */
  private final long[] total;

  ScoredPlan(Case season, int[] purchases) {
    this.season = season;
    this.purchases = purchases;
    Replay replay = new Replay(season, purchases);
    poorest = replay.poorest();
    total = new long[season.days + 1];
    for (int day = 1; day <= season.days; day++) {
      total[day] = total[day - 1] + replay.happiness(day);
    }
  }

  /** Returns this plan with one more purchase, made after its last batch has run out. */
  ScoredPlan thenBuy(int day) {
    int[] longer = Arrays.copyOf(purchases, purchases.length + 1);
    longer[purchases.length] = day;
    return new ScoredPlan(season, longer);
  }

  /** Returns whether the last batch has run out before a day. */
  boolean runsOutBefore(int day) {
    return purchases.length == 0 || Replay.lastDay(season, purchases[purchases.length - 1]) < day;
  }

  Stream<Window> windows() {
    return IntStream.rangeClosed(season.window, season.days)
        .mapToObj(last -> new Days(last - season.window + 1, last))
        .map(days -> new Window(days.first(), days.last(), sum(days)));
  }

  long sum(Days days) {
    return total[days.last()] - total[days.first() - 1];
  }

  /** Returns the happiness of those of the days that have fruit. */
  LongSummaryStatistics happiness(Days days) {
    return IntStream.rangeClosed(days.first(), days.last())
        .mapToLong(day -> total[day] - total[day - 1])
        .filter(happiness -> happiness > 0)
        .summaryStatistics();
  }

  /** Returns the sums of the windows whose middle is among the days; of two middles, the first. */
  LongSummaryStatistics windowSums(Days days) {
    int lead = (season.window - 1) / 2;
    return IntStream.rangeClosed(
            Math.max(1, days.first() - lead),
            Math.min(season.days - season.window + 1, days.last() - lead))
        .mapToLong(first -> total[first + season.window - 1] - total[first - 1])
        .summaryStatistics();
  }

  /** Returns how many purchases are made up to and including a day. */
  int purchasesBy(int day) {
    int found = Arrays.binarySearch(purchases, day);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the batches and gaps that make up the days, in order. */
  List<Piece> pieces(Days days) {
    List<Piece> pieces = new ArrayList<>();
    for (int day = days.first(); day <= days.last(); ) {
      Piece piece = pieceFrom(day, days);
      pieces.add(piece);
      day = piece.days().last() + 1;
    }
    return pieces;
  }

  /** Returns the rest of the batch or the gap that a day is in, cut to the days in view. */
  private Piece pieceFrom(int day, Days view) {
    int made = purchasesBy(day);
    if (made > 0 && day <= Replay.lastDay(season, purchases[made - 1])) {
      int bought = purchases[made - 1];
      Days eating = new Days(day, Replay.lastDay(season, bought));
      return new Piece(eating.within(view), bought, season.happiness[bought - 1]);
    }
    int gapEnd = made < purchases.length ? purchases[made] - 1 : season.days;
    return new Piece(new Days(day, gapEnd).within(view), /* bought= */ 0, /* happiness= */ 0);
  }
}
