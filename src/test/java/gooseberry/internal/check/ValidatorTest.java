package gooseberry.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Inputs;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    assertThat(Validator.validate(Inputs.stream("\uFEFF1/1 1/1/1/")).line()).contains("\\ufeff1");
  }
}
