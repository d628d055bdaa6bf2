package gooseberry.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Makes a user's text safe to show: it can neither steer a terminal nor hide its characters. */
public final class Quotes {
  /** The most characters of a text that a message shows. */
  public static final int SHOWN = 32;

  private Quotes() {}

  /** Quotes the UTF-8 bytes [from, to) of a word that should be plain ASCII, escaping the rest. */
  public static String quote(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, Math.min(to - from, SHOWN), UTF_8);
    return '"' + escape(text, '~') + (to - from > SHOWN ? "...\"" : "\"");
  }

  /** Returns a text of any language in quotes, cut short and tamed. */
  static String quote(String text) {
    int kept = Math.min(text.length(), SHOWN);
    // An escape takes six characters, and a message may quote several texts.
    while (tame(text.substring(0, kept)).length() > SHOWN) {
      kept--;
    }
    return '"'
        + tame(text.substring(0, kept).replace('\t', ' '))
        + (kept < text.length() ? "...\"" : "\"");
  }

  /** Escapes control and invisible characters, but for line feeds and tabs. */
  public static String tame(String text) {
    return escape(text, Character.MAX_CODE_POINT);
  }

  private static String escape(String text, int highest) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int point = text.codePointAt(i);
      int type = Character.getType(point);
      boolean breaksLine = point == 0x2028 || point == 0x2029;
      boolean hidden = type == Character.CONTROL || type == Character.FORMAT || breaksLine;
      if (point == '\n' || point == '\t' || (point <= highest && !hidden)) {
        shown.append(text.charAt(i));
      } else {
        shown.append("\\u").append(Integer.toHexString(0x10000 | text.charAt(i)), 1, 5);
      }
    }
    return shown.toString();
  }
}
