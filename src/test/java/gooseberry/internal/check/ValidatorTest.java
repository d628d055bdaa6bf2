package gooseberry.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Inputs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/2 1/1 2/1 1000000000/ | ok
          ''                      | FAIL line 1: found the end of the file; expected t
          10001/                  | FAIL line 1: found "10001"
          1/2 1/1 2/4 7           | FAIL case 1, line 4: found the end of the file; expected the end of the line
          1/2 1/1 2/4 7//         | FAIL line 5: found the end of the line; expected the end of the file
          1/2 1/1 2 /4 7/         | FAIL case 1, line 3: found a space
          1/2  1/1 2/4 7/         | FAIL case 1, line 2: found a space; expected m
          1/2\t1/1 2/4 7/         | FAIL case 1, line 2: found a tab
          1/2 1/01 2/4 7/         | FAIL case 1, line 3: found "01"; expected a_1
          1/2 1/1 3/4 7/          | FAIL case 1, line 3: found "3"; expected a_2, a plain integer from 1 to 2
          1/2 2/1 2/4 7/          | FAIL case 1, line 3: found "1"; expected a_1
          1/2 3/                  | FAIL case 1, line 2: found "3"; expected m
          1/2 1/1/2/4 7/          | FAIL case 1, line 3: found the end of the line
          1/1 1/1/1000000001/     | FAIL case 1, line 4: found "1000000001"
          2/1 1/1/1/200000 1/     | FAIL case 2, line 5: n brings the sum of n to 200001
          """)
  void holdsToTheFormatAndTheLimits(String input, String line) throws IOException {
    assertThat(Validator.validate(Inputs.stream(input)).line()).startsWith(line);
  }

  @Test
  void refusesWhatWindowsAdds() throws IOException {
    assertThat(Validator.validate(Inputs.stream("1\r/1 1/1/1/")).line())
        .contains("carriage return");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "UTF-8"})
  void namesTheEncoding(String encoding) throws IOException {
    for (String text : List.of("1\n1 1\n1\n1\n", "10\r\n", "1")) {
      assertThat(validate(("\uFEFF" + text).getBytes(encoding)))
          .startsWith("FAIL line 1: found " + encoding + " text with a byte-order mark (BOM);");
      assertThat(validate(text.getBytes(encoding)).contains("found " + encoding + " text;"))
          .isEqualTo(!encoding.equals("UTF-8"));
    }
    assertThat(validate(new byte[] {0, -1, 7, 0})).doesNotContain("UTF");
  }

  @Test
  void logsTheBoundsAsTestlibDoes() throws IOException {
    Overview overview = new Overview();
    Validator.validate(Inputs.stream("2/3 2/2 2 2/5 1000000000 5/4 2/3 3 3 3/5 5 5 5/"), overview);
    assertThat(overview.log())
        .matches(Overview::isLog)
        .isEqualTo(
            """
            "a": min-value-hit
            "b": max-value-hit
            "m":
            "n":
            "t":
            constant-bounds "a": 2 ?
            constant-bounds "b": 1 1000000000
            constant-bounds "m": 1 ?
            constant-bounds "n": 1 200000
            constant-bounds "t": 1 10000
            variable "a"
            variable "b"
            variable "m"
            variable "n"
            variable "t"
            """);
  }

  private static String validate(byte[] input) throws IOException {
    return Validator.validate(new ByteArrayInputStream(input)).line();
  }
}
