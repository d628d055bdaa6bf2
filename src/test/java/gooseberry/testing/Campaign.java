package gooseberry.testing;

/** A long campaign has a short form for {@code mvn verify}, and its full one for {@code -Pfull}. */
public final class Campaign {
  private Campaign() {}

  public static int size(int brief, int full) {
    return Boolean.getBoolean("gooseberry.full") ? full : brief;
  }
}
