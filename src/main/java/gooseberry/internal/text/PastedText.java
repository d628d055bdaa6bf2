package gooseberry.internal.text;

import java.io.IOException;

/** The lines that come along with an input copied from a page: titles, and the output's block. */
final class PastedText {
  /** Prose has a letter and does not open with a number, or else has no digit, or is a label. */
  private static final String PROSE =
      "(?s)(?![-+.]?\\p{Nd}).*[\\p{L}\\uFFFD].*|\\P{Nd}*"
          + "|[#№] ?\\d+|\\d+\\)|\\d+([.)]|st|nd|rd|th) \\p{L}.*";

  /** Numbers may follow an input only under such a word, in a short line or before a colon. */
  private static final String OUTPUT =
      "(?isu)(?!(\\P{L}*+\\p{L}++){5}.*+(?<!:)).*(output|answer|result|expected|\\b(std)?out\\b|\\bans\\b"
          + "|вывод|выход|вихід|вивід|ответ|відповідь|результат|salida|saída|sortie|ausgabe"
          + "|输出|輸出|出力|출력).*";

  private static final int MOST_NOTES = 3;

  private PastedText() {}

  /**
   * Skips the lines of prose from a word on, and returns the first token that is left over.
   *
   * @param lastLine the line on which the input ended, or 0 if it has not begun
   */
  static int skip(Tokens tokens, long lastLine) throws IOException {
    boolean below = lastLine > 0;
    long proseLine = 0;
    int place = 0;
    int notes = 0;
    int token = Chunk.WORD;
    for (; token != Tokens.END && token != Chunk.LONG_WORD; token = tokens.next()) {
      String text = token == Chunk.WORD ? tokens.text() : "0";
      place = tokens.line() > proseLine ? 0 : place + 1;
      if (below && place < 2 && text.matches(PROSE) && text.matches(OUTPUT)) {
        tokens.skipped.add(Quotes.quote(text) + " and all below it");
        return Tokens.END;
      }
      if (tokens.line() > proseLine) {
        if (tokens.line() == lastLine || !text.matches(PROSE)) {
          break;
        }
        proseLine = tokens.line();
        String what =
            ++notes > MOST_NOTES ? "more lines" : (below ? "" : "the title ") + Quotes.quote(text);
        tokens.skipped.add(what + (below ? " below the numbers" : " above the numbers"));
      }
    }
    return token;
  }
}
