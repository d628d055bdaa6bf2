package gooseberry.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gooseberry.testing.Full;
import gooseberry.testing.Inputs;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Words about as long as the product's chunks, read on two threads and on one. */
@ParameterizedClass
@ValueSource(ints = {0, Integer.MAX_VALUE})
class LongWordTest {
  private static final int LONGEST = 65_536;
  private static final String REFUSAL = ", a word of over 65536 bytes; expected ";
  private static final String INPUT = "1\n1 1\n1\n7\n";

  /** Blanks that put a word at the start of a chunk, inside one, and at its end. */
  private static final List<String> INDENTS =
      List.of("", " ", " ".repeat(LONGEST / 2), " ".repeat(LONGEST), " ".repeat(5 * LONGEST));

  @Parameter int soloChunks;

  /** Cut in two, it would read as n = 1 and m = 1. */
  @Test
  void aNumberIsNeverReadAsTwo() {
    String eleven = "1" + "\u200b".repeat(LONGEST / 3) + "1";
    for (String indent : INDENTS) {
      assertRefused("1/" + indent + eleven + "/1/7/", "case 1, line 2: found \"1\\u200b", "n,");
    }
  }

  @Test
  void oneByteTooManyIsRefusedEvenInLinesThatAreSkipped() {
    String word = "x".repeat(LONGEST + 1);
    for (String indent : INDENTS) {
      assertRefused(indent + word + "/" + INPUT, "line 1: found \"xxx", "t,");
      assertRefused("Input/See " + indent + word + "/" + INPUT, "line 2: found \"xxx", "t,");
      assertRefused(INPUT + indent + word, "case 1, line 5: found \"xxx", "the end");
    }
  }

  @Full
  @Test
  void theLongestWordIsWholeWhateverEndsIt() throws IOException {
    for (String indent : INDENTS) {
      for (String end : List.of("\n", "\r", "\r\n", "\u00a0\n", "\u2003\n")) {
        for (int length = LONGEST - 2; length <= LONGEST; length++) {
          String title = indent + "x".repeat(length) + end;
          assertThat(read(title + INPUT + indent)).isEqualTo(INPUT);
          assertThatThrownBy(() -> read(title + "0" + indent))
              .hasMessageStartingWith("line 2: found 0;");
        }
      }
    }
  }

  @Test
  void aLongRowWithCommasStillGetsItsAdvice() {
    assertThatThrownBy(() -> read("1/100000 1/" + "1,".repeat(100_000)))
        .hasMessageContainingAll("line 3: found \"1,1,", REFUSAL + "a_1", "separate numbers");
  }

  @Test
  void paddingAndAPastedOutputMayBeAnyLength() throws IOException {
    assertThat(read(INPUT + "\032".repeat(3 * LONGEST))).isEqualTo(INPUT);
    assertThat(read(INPUT + "Output/" + "x".repeat(3 * LONGEST))).isEqualTo(INPUT);
  }

  private void assertRefused(String text, String opening, String expected) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(opening)
        .hasMessageContaining(REFUSAL + expected);
  }

  private String read(String text) throws IOException {
    CaseReader reader = new CaseReader(Inputs.stream(text), CaseReader.CHUNK_BYTES, soloChunks);
    return Inputs.text(Inputs.readAll(reader));
  }
}
