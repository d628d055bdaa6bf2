package gooseberry.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Makes a user's text safe to show: it can neither steer a terminal nor hide its characters. */
public final class Quotes {
  /** The most bytes of a word that a message shows. */
  public static final int SHOWN = 32;

  private Quotes() {}

  /** Returns the UTF-8 bytes [from, to) in quotes, cut short, with all but plain ASCII escaped. */
  public static String quote(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, Math.min(to - from, SHOWN), UTF_8);
    return '"' + escape(text, '~') + (to - from > SHOWN ? "...\"" : "\"");
  }

  /** Returns the text with its control characters escaped, except line feeds and tabs. */
  public static String tame(String text) {
    return escape(text, Character.MAX_VALUE);
  }

  private static String escape(String text, char highest) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\t' || (c <= highest && !Character.isISOControl(c))) {
        shown.append(c);
      } else {
        shown.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      }
    }
    return shown.toString();
  }
}
