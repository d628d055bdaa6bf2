package gooseberry.internal.check;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Inputs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  private static final String INPUT = "2/1 1/1/7/4 2/2 2 2 2/5 1 5 1/";
  private static final String RIGHT = "7 1/1/10 2/1 3/";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7 1 1 10 2 1 3       | ok 2 cases, all optimal
          7 1/1/10 2/1 2       | wrong answer case 2: overlapping batches: the one bought on day 1 lasts through day 2
          7 1/1/10 2/3 1       | wrong answer case 2: days out of order: day 1 comes after day 3
          7 1/1/10 2/1 1       | wrong answer case 2: days out of order
          7 1/1/10 2/1 5       | wrong answer case 2: day 5 is outside the season
          7 1/4294967297/      | wrong answer case 1: day 4294967297 is outside the season
          7 1/1/10 2/1 4       | wrong answer case 2: the claimed joy is 10, but the plan gives 1 (poorest window: days 3-4)
          7 1/1/1 2/1 4        | wrong answer case 2: the plan is legal but not optimal: its joy is 1
          0 0//10 2/1 3        | wrong answer case 1: the plan is legal but not optimal: its joy is 0
          -7 1/1               | wrong answer case 1: the claimed joy is -7
          7 2/1 1              | wrong answer case 1: the number of purchases is 2
          7 -1                 | wrong answer case 1: the number of purchases is -1
          ''                   | wrong output format case 1: line 1: found the end of the file; expected the joy
          7 1/1/10 2/1         | wrong output format case 2: line 4: found the end of the file
          07 1/1               | wrong output format case 1: line 1: found "07"
          +7 1/1               | wrong output format case 1: line 1: found "+7"
          -0 0                 | wrong output format case 1: line 1: found "-0"
          7.0 1/1              | wrong output format case 1: line 1: found "7.0"
          9223372036854775808  | wrong output format case 1: line 1: found "9223372036854775808"
          7 1/1/10 2/1 3/x     | wrong output format case 2: line 5: found "x"; expected nothing after
          """)
  void givesTheSameVerdictWithAndWithoutAnAnswer(String output, String line) throws IOException {
    assertThat(check(INPUT, output, null)).startsWith(line).isEqualTo(check(INPUT, output, RIGHT));
  }

  @Test
  void failsWhenTheJurysSideIsWrongEvenIfTheOutputIsToo() throws IOException {
    assertThat(check(INPUT, RIGHT, "7 1/1/1 2/1 4"))
        .startsWith("FAIL case 2: answer file: the plan is legal but not optimal");
    assertThat(check(INPUT, "0 0", "7 1/1/")).startsWith("FAIL case 2: answer file: line 3");
    assertThat(check(INPUT, RIGHT, RIGHT + "1")).startsWith("FAIL case 2: answer file");
    assertThat(check(INPUT + "1", "0 0", RIGHT)).startsWith("FAIL input file: case 2, line 8");
  }

  @Test
  void readsWhatPowerShellSaves() throws IOException {
    byte[] saved = RIGHT.replace("/", " \r\n").getBytes(UTF_16);
    assertThat(
            new Checker(new ByteArrayInputStream(saved), Inputs.stream("\uFEFF" + RIGHT))
                .check(Inputs.stream(INPUT))
                .ok())
        .isTrue();
  }

  private static String check(String input, String output, String answer) throws IOException {
    return new Checker(Inputs.stream(output), answer == null ? null : Inputs.stream(answer))
        .check(Inputs.stream(input))
        .line();
  }
}
