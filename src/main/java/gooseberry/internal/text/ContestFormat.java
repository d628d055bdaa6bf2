package gooseberry.internal.text;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Whole inputs and outputs in memory. */
public final class ContestFormat {
  private ContestFormat() {}

  /** Returns the input that holds these cases. */
  public static byte[] input(List<Case> cases) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    NumberWriter writer = new NumberWriter(bytes);
    try {
      writer.input(cases.size(), cases.iterator());
      writer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns the output that holds these answers. */
  public static byte[] output(List<Answer> answers) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    NumberWriter writer = new NumberWriter(bytes);
    for (Answer answer : answers) {
      writer.answer(answer);
    }
    writer.flush();
    return bytes.toByteArray();
  }
}
