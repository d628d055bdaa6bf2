package gooseberry.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import gooseberry.testing.Campaign;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderFuzzerTest {
  private static final String[] SEEDS = {
    "2\n2 1\n1 1\n4 7\n3 2\n2 2 3\n2 5 3\n", "4 2\n1 2\n5 1\n2\n"
  };
  private static final String HOSTILE =
      "0123456789  \n\r\t\0\032-.,\u00a0\u00c2\u00e2\u0080\u00ef\u00bb\u00bf\u00fe\u00ff";

  @Test
  void damagedTextGivesAResultOrAClearError() {
    Random random = new Random(1);
    for (int round = 0; round < Campaign.size(4000, 20_000); round++) {
      StringBuilder text = new StringBuilder(SEEDS[round % SEEDS.length]);
      for (int edits = random.nextInt(4); edits >= 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        String noise = String.valueOf(HOSTILE.charAt(random.nextInt(HOSTILE.length())));
        text.replace(
            at,
            at + random.nextInt(3),
            noise.repeat(random.nextInt(8) == 0 ? random.nextInt(120) : random.nextInt(2)));
      }
      assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(text.toString().getBytes(ISO_8859_1)))
          .as("%s", text)
          .doesNotThrowAnyException();
    }
  }

  @Test
  void aLineOfProseReadsTheSameWhereverAChunkEnds() {
    for (int blanks = 0; blanks < 100; blanks++) {
      String text =
          "1\n1 1\n1\n1\n" + " ".repeat(blanks) + "expected is a word in a long line\n8\n";
      assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(text.getBytes(UTF_8)))
          .doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0x85, 0x2028, 0x2029})
  void aTitleCannotBreakTheLineOfAnError(int lineBreak) {
    byte[] text = ("a" + Character.toString(lineBreak) + "b\n").getBytes(UTF_8);
    assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(text)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0", "\033", "long title "})
  void manySkippedLinesLeaveAnErrorShort(String piece) {
    String lines = "";
    for (char name = 'a'; name < 'f'; name++) {
      lines += name + piece.repeat(40) + "\n";
    }
    for (String input : List.of("-" + "\0".repeat(40) + "1", "1\n1 1\n1\n1\n" + lines + "5")) {
      byte[] text = ("```\n" + lines + input).getBytes(ISO_8859_1);
      assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(text)).doesNotThrowAnyException();
    }
  }
}
