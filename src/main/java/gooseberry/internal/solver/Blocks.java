package gooseberry.internal.solver;

/** Sets of days, with one long for each block of 64 days: day d is bit d % 64 of block d / 64. */
final class Blocks {
  static final int SHIFT = 6;
  static final int SIZE = 1 << SHIFT;

  /** A de Bruijn sequence: each shift of it has other top six bits. */
  private static final long SEQUENCE = 0x022FDD63CC95386DL;

  private static final byte[] SHIFTS = new byte[SIZE];

  static {
    for (byte shift = 0; shift < SIZE; shift++) {
      SHIFTS[(int) (SEQUENCE << shift >>> 58)] = shift;
    }
  }

  private Blocks() {}

  /** Returns how many blocks hold this many days. */
  static int count(int days) {
    return (days + SIZE - 1) >> SHIFT;
  }

  /** Returns the place of the lowest bit. The JDK's method is slow under the quick compiler. */
  static int lowest(long set) {
    return SHIFTS[(int) (((set & -set) * SEQUENCE) >>> 58)];
  }
}
