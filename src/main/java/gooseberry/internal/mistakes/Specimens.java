package gooseberry.internal.mistakes;

import java.util.List;

/** The solutions in this package, by the verdict that the suite must give them. */
public final class Specimens {
  public static final Class<?> ACCEPTED = Textbook.class;
  public static final Class<?> TOO_SLOW = EveryPredecessor.class;
  public static final List<Class<?>> WRONG =
      List.of(
          NoGaps.class,
          FirstFit.class,
          StartsOnDayOne.class,
          FreeStart.class,
          NoLatePurchase.class,
          FreeEnd.class,
          PhantomWindow.class,
          LatestAtEnd.class,
          RichestAtEnd.class,
          RicherPredecessor.class,
          FirstOfTheDay.class,
          FloatRates.class,
          LargestShareOnly.class,
          OnePredecessor.class,
          ShallowStack.class,
          ShortWaits.class,
          NarrowProducts.class,
          LowCeiling.class,
          LoosePlan.class);

  private Specimens() {}
}
