package gooseberry.internal.mistakes;

import java.util.List;
import java.util.stream.Stream;

/** The solutions in this package, by the verdict that the suite must give them. */
public final class Specimens {
  public static final Class<?> ACCEPTED = Textbook.class;
  public static final Class<?> TOO_SLOW = EveryPredecessor.class;
  public static final List<Class<?>> WRONG =
      Stream.of(Mistake.values()).<Class<?>>map(Mistake::specimen).toList();

  private Specimens() {}
}
