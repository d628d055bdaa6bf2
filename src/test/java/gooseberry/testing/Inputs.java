package gooseberry.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.problem.Case;
import gooseberry.internal.text.CaseReader;
import gooseberry.internal.text.ContestFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Inputs as text and as cases. In the short texts of tests, a slash stands for a line feed. */
public final class Inputs {
  public static final String SAMPLE = "examples/sample.in";
  public static final String SAMPLE_ANSWER = "examples/sample.ans";

  private Inputs() {}

  public static InputStream stream(String text) {
    return new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8));
  }

  /** Reads one case, written without t. */
  public static Case season(String text) throws IOException {
    return readAll(new CaseReader(stream("1/" + text))).get(0);
  }

  public static List<Case> sample() throws IOException {
    return readAll(new CaseReader(stream(Files.readString(Path.of(SAMPLE)))));
  }

  /** Reads every case and closes the reader. */
  public static List<Case> readAll(CaseReader reader) throws IOException {
    try (reader) {
      List<Case> cases = new ArrayList<>();
      while (reader.hasNext()) {
        cases.add(reader.next());
      }
      return cases;
    }
  }

  /** Returns cases in the contest's format, for comparing them or reproducing a failure. */
  public static String text(List<Case> cases) {
    return new String(ContestFormat.input(cases), UTF_8);
  }
}
