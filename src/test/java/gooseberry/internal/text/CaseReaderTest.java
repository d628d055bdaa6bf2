package gooseberry.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.testing.Inputs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CaseReaderTest {
  private static final String CLEAN =
      Inputs.text(Family.MIXED.generate(3, 12, 30, Family.OWN_WINDOW));

  static Stream<byte[]> forms() {
    String windows = CLEAN.replace("\n", "\r\n");
    Stream<String> texts =
        Stream.of(
            CLEAN,
            "\uFEFF" + CLEAN,
            windows,
            CLEAN.replace('\n', '\r'),
            CLEAN.replace(' ', '\t'),
            CLEAN.replace(' ', '\u00a0'),
            CLEAN.replace(' ', '\u202f'),
            "\n \n" + CLEAN.replace("\n", " \n\n  "),
            CLEAN.replace('\n', ' '),
            CLEAN.replace(' ', '\n'),
            CLEAN.replace(" ", " 00"),
            CLEAN.strip(),
            CLEAN.strip() + "\032",
            windows + "\032\r\n",
            "Input\nCopy\n" + CLEAN,
            "Ввод:\r\n" + windows,
            "Sample Input 1\n" + CLEAN + "Sample Output 1\n4 2\n1 2\n",
            "Пример 2\r\n" + windows + "\r\nВЫХОДНЫЕ данные\r\n-1\r\n",
            "```text\n" + CLEAN + "```\n\n**Output:**\n```\n4 2\n```\n",
            "Вхідні дані\n" + CLEAN.replace(" ", " \u3164") + "Вихідні дані\n4 2\n",
            CLEAN + "ans:\n4 2\n",
            "```" + CLEAN.strip() + "```",
            "~~~\n" + CLEAN + "~~~\nCopy\nsee note 1\n\032",
            "\u200e" + CLEAN.replace("1", "\u200b1").replace("\n", " \u2060\n\ufeff"),
            CLEAN.replace("0", "0\u00ad").replace(' ', '\u205f'));
    return Stream.concat(
        texts.map(text -> text.getBytes(UTF_8)),
        Stream.of(
            ("\uFEFF" + windows).getBytes(UTF_16LE),
            ("\uFEFF" + CLEAN).getBytes(UTF_16BE),
            ("Ввод\n" + CLEAN + "Вывод\n4 2\n").getBytes(Charset.forName("windows-1251")),
            CLEAN.getBytes(UTF_16LE),
            CLEAN.getBytes(UTF_16BE),
            CLEAN.replace(' ', '\u00a0').getBytes(ISO_8859_1)));
  }

  /** Small chunks put a boundary, and a change of thread, inside every kind of token. */
  @ParameterizedTest
  @MethodSource("forms")
  void readsEveryFormLikeTheCleanOneWhereverItIsCut(byte[] form) throws IOException {
    assertThat(Inputs.text(Inputs.readAll(new CaseReader(new ByteArrayInputStream(form)))))
        .isEqualTo(CLEAN);
    for (int chunk = 24; chunk < 60; chunk++) {
      CaseReader reader =
          new CaseReader(
              new ByteArrayInputStream(form), chunk, chunk % 2 == 0 ? 1 : Integer.MAX_VALUE);
      assertThat(Inputs.text(Inputs.readAll(reader))).isEqualTo(CLEAN);
    }
  }

  @Test
  void readsAndWritesNumbersOfEveryWidthAfterWideOnes() throws IOException {
    Random random = new Random(1);
    int[] row = new int[20_000];
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < row.length; i++) {
      long power = (long) Math.pow(10, 1 + random.nextInt(10));
      row[i] =
          (int)
              Math.min(
                  Integer.MAX_VALUE,
                  random.nextBoolean() ? power - random.nextInt(2) : 1 + random.nextLong(power));
      text.append(row[i]).append(i + 1 < row.length ? " " : "\n");
    }
    Case season = Inputs.season(row.length + " 1/" + text + "1 ".repeat(row.length));
    assertThat(season.duration).isEqualTo(row);
    assertThat(Inputs.text(List.of(season))).contains("\n" + text);
  }

  @Test
  void readsRowsLongerThanItTrustsAtFirst() throws IOException {
    Case big = Family.SHORT_BATCHES.generate(1, 1, 2_200_001, 30).get(0);
    Case read =
        Inputs.readAll(new CaseReader(new ByteArrayInputStream(ContestFormat.input(List.of(big)))))
            .get(0);
    assertThat(read.duration).isEqualTo(big.duration);
    assertThat(read.happiness).isEqualTo(big.happiness);
  }

  @Test
  void ownsUpToWhatItGuessed() throws IOException {
    assertThat(guesses(" /Sample input/1/1 1/1/1"))
        .containsExactly("skipped the title \"Sample input\" above the numbers");
    assertThat(guesses("Ввод \033[2J 1/```/1/1 1/1/\u200b1/```/Copy/Output/1 1/1"))
        .containsExactly(
            "skipped a code fence, invisible characters, the title \"Ввод \\u001b[2J 1\" above the numbers, \"Copy\" below the numbers, \"Output\" and all below it");
    assertThat(guesses("Test 1/2/3 2/2 2/2 5 3/1 1/1 1/7/Output/1 1/1").get(1))
        .startsWith("case 1, line 4: found 2 numbers in the row of a");
    assertThat(guesses("2/3 2/2 2/2 5 3/1 1/1 1/7/"))
        .singleElement()
        .asString()
        .startsWith("case 1, line 3: found 2 numbers in the row of a");
    assertThat(guesses("1/1 1/1/1/And so the answer to this is:/1 1"))
        .containsExactly("skipped \"And so the answer to this is:\" and all below it");
    assertThat(guesses(" /1/1 1/1/1\032")).isEmpty();
    assertThat(guesses("#1/1)/1. Sample/1st try/1/1 1/1/1/end").get(0))
        .endsWith("more lines above the numbers, \"end\" below the numbers");
    assertThat(guesses("1/3 2/2 2/3/2 5/3")).isEmpty();
  }

  private static List<String> guesses(String text) throws IOException {
    CaseReader reader = new CaseReader(Inputs.stream(text));
    Inputs.readAll(reader);
    return reader.guesses();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                          | line 1: found the end of the input; expected t
          Input/                      | line 1: found the end of the input; expected t
          1x/1 1/1/1                  | line 1: found "1x"; expected t
          -1/1 1/1/1                  | line 1: found "-1"; expected t
          t = 1/3 2/2 2 3/2 5 3       | line 2: found 2 numbers, which look like n and m; expected t
          1/1 1/1/1 x                 | line 4: found "x"; expected the end of the input
          1/1 1/1/1/```/7             | line 6: found 7; expected the end of the input
          1/1 1/1/1/Input 2/1/1 1/1/1 | line 6: found 1; expected the end of the input
          1/1 1/1/1/on this one here my answer is wrong/1 1 | line 6: found 1; expected the end of the input
          1/1 1/1/1/３ ２             | line 5: found "３"; expected the end of the input
          Input: 1 1 1 1 1            | (skipped the title "Input: 1 1 1 1 1" above the numbers)
          In: 1/3 2/2 2 3/2 5 3/Out:  | (skipped the title "In: 1" above the numbers)
          1/1 1/1/1/-7                | line 5: found "-7"; expected the end of the input
          2/1 1/1/1/Output/1 1/1      | case 2, line 5: found "Output"; expected n
          1/1 1/1/З                   | found "З"; expected b_1, a happiness from 1 to 1000000000 (numbers are written
          0                           | line 1: found 0; expected t
          3 2/2 2 3/2 5 3/            | line 1: found 2 numbers, which look like n and m; expected t
          1 1/1/5                     | line 1: found 2 numbers, which look like n and m; expected t
          2/1 1/1/1/                  | case 2, line 4: found the end of the input; expected n
          1/3 2/2 2 3/2 5//           | case 1, line 4: found the end of the input; expected b_3
          1/3 2/2 2/2 5 3             | case 1, line 3: found 2 numbers in the row of a; expected n = 3
          1/3 2/2 2/1 5 3             | case 1, line 3: found 2 numbers in the row of a; expected n = 3
          1/3 2/2 2 2 2/1 5 3         | case 1, line 3: found 4 numbers in the row of a; expected n = 3
          2/3 2/2 2 3/2 5/1 1/1/1     | case 1, line 4: found 2 numbers in the row of b; expected n = 3
          2/1 1/1//2 1/1 1/4 4        | case 1, line 5: found 2 numbers in the row of b; expected n = 1
          1/3/2 2 3/2 5 3             | case 1, line 2: found 1 number; expected 2, n and m
          1/3 2/2 2/1/2 5/3           | case 1, line 4: found 1; expected a_3
          1/1 1/1/1//7                | case 1, line 6: found 7; expected the end of the input
          1/2 1/1,1/4,7               | line 3: found "1,1"; expected a_1, a duration from m = 1 to 2147483647 (separate
          1/1 1/1/2.5                 | line 4: found "2.5"; expected b_1, a happiness from 1 to 1000000000 (numbers are whole
          1/1 1/1/-2                  | (no number is negative)
          1/1 1/1/0                   | found 0; expected b_1
          1/1 1/1/1000000001          | found 1000000001; expected b_1
          1/2 1/4294967297 1/1 1      | found "4294967297"; expected a_1
          1/2 1/18446744073709551617 1/1 1 | (the number is too large)
          1/2 3/3 3/1 1               | case 1, line 2: found 3; expected m, the window, from 1 to n = 2
          1/2 2/2 1/1 1               | found 1; expected a_2, a duration from m = 2 to 2147483647 (the method depends
          1/100000001 1/1             | the most this solver takes
          1/100000000 1/1 1           | line 3: found the end of the input; expected a_3
          1/2 1/1\0321/1 1            | line 3: found a Ctrl-Z character; expected a_2
          1/1 1/1/\033[2J             | found "\\u001b[2J"
          """)
  void namesTheCauseAndThePlace(String text, String message) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      for (int chunk : new int[] {24, 25, 26, 27, 1000}) {
        assertThatThrownBy(
                () ->
                    Inputs.readAll(
                        new CaseReader(Inputs.stream(text.replace("/", lineEnd)), chunk, 1)))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining(message);
      }
    }
  }

  @Test
  void pointsAtWhicheverRowOfTheSampleIsOneShort() throws IOException {
    List<String> lines = Inputs.text(Inputs.sample()).lines().toList();
    for (int row = 1; row < lines.size(); row++) {
      String[] cut = lines.toArray(String[]::new);
      cut[row] = cut[row].substring(0, cut[row].lastIndexOf(' '));
      assertThatThrownBy(
              () -> Inputs.readAll(new CaseReader(Inputs.stream(String.join("/", cut)), 32, 1)))
          .hasMessageStartingWith("case " + ((row + 2) / 3) + ", line " + (row + 1) + ":");
    }
  }
}
