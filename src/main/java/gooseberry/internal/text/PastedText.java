package gooseberry.internal.text;

import java.io.IOException;

/**
 * The lines that come along when an input is copied from a page: titles, and the output's block.
 */
final class PastedText {
  /** Prose does not open with a number, and has a letter or else no digit at all. */
  private static final String PROSE = "(?s)(?![-+.]?\\d)(.*[\\p{L}\\uFFFD].*|\\D*)";

  /** Numbers may follow an input only under such a heading. Any others are left over. */
  private static final String OUTPUT =
      "(?isu).*(output|answer|result|expected|stdout|вывод|выход|ответ|результат"
          + "|salida|saída|sortie|ausgabe|输出|輸出|出力|출력).*";

  private static final int MOST_NOTES = 4;

  private PastedText() {}

  /** Skips the titles from a word on, and returns the first other token. */
  static int skipTitles(Tokens tokens) throws IOException {
    return skip(tokens, 0, false);
  }

  /** Skips what follows an input, from a word on, and returns the first token that is left over. */
  static int skipTail(Tokens tokens, long lastLine) throws IOException {
    return skip(tokens, lastLine, true);
  }

  private static int skip(Tokens tokens, long lastLine, boolean below) throws IOException {
    long proseLine = 0;
    int token = Chunk.WORD;
    for (; token != Tokens.END; token = tokens.next()) {
      String text = token == Chunk.WORD ? tokens.text() : "0";
      if (below && text.matches(PROSE) && text.matches(OUTPUT)) {
        tokens.skipped.add(Quotes.quote(text) + " and all below it");
        return Tokens.END;
      }
      if (tokens.line() > proseLine) {
        if (tokens.line() == lastLine || !text.matches(PROSE)) {
          break;
        }
        proseLine = tokens.line();
        if (tokens.skipped.size() < MOST_NOTES) {
          String quoted = Quotes.quote(text);
          tokens.skipped.add(
              below ? quoted + " below the numbers" : "the title " + quoted + " above the numbers");
        }
      }
    }
    return token;
  }
}
