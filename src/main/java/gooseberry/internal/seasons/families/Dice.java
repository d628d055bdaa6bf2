package gooseberry.internal.seasons.families;

import java.util.List;
import java.util.Random;

/** Seeded draws, the same on every machine: Java specifies {@link Random}'s algorithm. */
public final class Dice {
  private final Random random;

  public Dice(long seed) {
    // Neighbouring seeds would begin with neighbouring draws, so spread them out first.
    random = new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
  }

  /** Returns a number from min to max, each as likely. */
  public int between(int min, int max) {
    return min + random.nextInt(max - min + 1);
  }

  /** Returns a number from 1 to max, each length in bits as likely. */
  public int logUniform(int max) {
    int low = 1 << between(0, 31 - Integer.numberOfLeadingZeros(max));
    return between(low, (int) Math.min(max, 2L * low - 1));
  }

  /** Returns a number from 0 to max: half the time any, and else one at or near either end. */
  public int edgy(int max) {
    int inset = logUniform(max + 1) - 1;
    return switch (between(0, 7)) {
      case 0 -> 0;
      case 1 -> max;
      case 2 -> inset;
      case 3 -> max - inset;
      default -> between(0, max);
    };
  }

  public <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns the numbers from 0 to count - 1, each order as likely. */
  public int[] shuffled(int count) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = between(0, i);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }

  public boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }
}
