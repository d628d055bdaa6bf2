package gooseberry.internal.export.programs;

import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;

/** Wrong solutions that the product knows nothing of. */
// The lambdas below hold no state.
@SuppressWarnings("ImmutableEnumChecker")
public enum Slip {
  RICHEST_FOUR(() -> new BestFew(4, "richest")),
  LATEST_AND_RICHEST(() -> new BestFew(1, "latest", "richest")),
  BEST_BY_THREE_RULES(() -> new BestFew(1, "latest", "richest", "share")),
  LOOSE_SHARE(
      () ->
          new Textbook() {
            @Override
            boolean improvesOn(int batch, int top) {
              return share(batch) <= 0 || share(batch) + season.happiness[batch] > share(top);
            }
          }),
  FLOAT_PRODUCTS(
      () ->
          new Textbook() {
            @Override
            long total(int days, int happiness) {
              return (long) ((float) days * happiness);
            }
          }),
  STACK_OF_EIGHT(
      () ->
          new Textbook() {
            @Override
            int probe(long target) {
              stack = new int[8];
              return super.probe(target);
            }
          }),
  STALE_DAY(
      () ->
          new Textbook() {
            private int[] before = new int[0];

            @Override
            Answer solve(Case next) {
              boolean stale = before.length > next.days && before[next.days] > next.happiness[0];
              before = next.happiness;
              Answer answer = super.solve(next);
              return stale ? new Answer(answer.joy + 1, answer.purchases) : answer;
            }
          }),
  KEEPS_THE_LOWER_BOUND(
      () ->
          new Textbook() {
            private long low;

            @Override
            Answer solve(Case next) {
              Answer answer = super.solve(next);
              low = Math.max(low, answer.joy);
              return new Answer(low, answer.purchases);
            }
          });

  private final Supplier<Textbook> start;

  Slip(Supplier<Textbook> start) {
    this.start = start;
  }

  public InMemory solution() {
    return new InMemory(() -> start.get()::solve);
  }

  /** Tries only the best few of the batches that ran out in the last m days, by each rule. */
  private static final class BestFew extends Textbook {
    private final int count;
    private final String[] rules;

    BestFew(int count, String... rules) {
      this.count = count;
      this.rules = rules;
    }

    @Override
    boolean improvesOn(int batch, int top) {
      return true;
    }

    @Override
    boolean reach(int day, long target) {
      parent[day] = NONE;
      for (int i = height - 1; i >= 0 && waiting(stack[i], day) > 0; i--) {
        int batch = stack[i];
        if (Math.min(waiting(batch, day), following(batch, day)) >= target
            && Arrays.stream(rules).anyMatch(rule -> isAmongBest(batch, day, rule))) {
          parent[day] = batch;
          return true;
        }
      }
      return opening(day) >= target;
    }

    private boolean isAmongBest(int batch, int day, String rule) {
      IntToLongFunction measure =
          switch (rule) {
            case "latest" -> season::runOut;
            case "richest" -> rival -> season.happiness[rival];
            default -> this::share;
          };
      int better = 0;
      for (int i = height - 1; i >= 0 && better < count && waiting(stack[i], day) > 0; i--) {
        better += measure.applyAsLong(stack[i]) > measure.applyAsLong(batch) ? 1 : 0;
      }
      return better < count;
    }
  }
}
