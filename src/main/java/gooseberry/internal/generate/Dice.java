package gooseberry.internal.generate;

import java.util.Random;

/** Seeded draws, the same on every machine: Java specifies {@link Random}'s algorithm. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Neighbouring seeds would begin with neighbouring draws, so spread them out first.
    random = new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
  }

  /** Returns a number from min to max, each as likely. */
  int between(int min, int max) {
    return min + random.nextInt(max - min + 1);
  }

  /** Returns a number from 1 to max, each length in bits as likely. */
  int logUniform(int max) {
    int low = 1 << between(0, 31 - Integer.numberOfLeadingZeros(max));
    return between(low, (int) Math.min(max, 2L * low - 1));
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }
}
