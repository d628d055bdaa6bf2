package gooseberry.internal.cli;

import gooseberry.internal.solver.Search;
import gooseberry.internal.text.CaseReader;
import gooseberry.internal.text.NumberWriter;
import java.io.IOException;
import java.io.InputStream;

/**
 * Solves an input. This path loads no library and links no lambda, since at the contest's size
 * start-up is most of the time.
 */
final class Solve {
  private Solve() {}

  /** Returns the exit code of success. */
  static int run(String file, Streams streams) throws IOException {
    try (InputStream in = streams.open(file);
        CaseReader reader = new CaseReader(in)) {

      NumberWriter writer = new NumberWriter(streams.out());
      while (reader.hasNext()) {
        writer.answer(Search.solve(reader.next()));
      }
      streams.noteGuesses(reader);
      writer.flush();
      return 0;
    } catch (IOException e) {
      throw Failure.reading(file, e);
    }
  }
}
