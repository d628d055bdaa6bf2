package gooseberry.internal.text;

import gooseberry.internal.solver.Case;
import gooseberry.internal.solver.Search;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** Whole inputs and outputs in memory. */
public final class Texts {
  private Texts() {}

  /** Returns the input that holds these cases. */
  public static byte[] input(List<Case> cases) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    NumberWriter writer = new NumberWriter(bytes);
    writer.input(cases.size(), cases.iterator());
    writer.flush();
    return bytes.toByteArray();
  }

  /** Returns a right output for these cases. */
  public static byte[] solved(List<Case> cases) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    NumberWriter writer = new NumberWriter(bytes);
    for (Case season : cases) {
      writer.answer(Search.solve(season));
    }
    writer.flush();
    return bytes.toByteArray();
  }
}
