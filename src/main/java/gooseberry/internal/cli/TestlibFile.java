package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * A file that a judge names for a report or a log. Judges use one path again and again, so an
 * earlier report is replaced. Anything else is kept: a slip such as {@code check tests/*} names a
 * test here.
 */
record TestlibFile(Path path) {
  /** No report is longer, in bytes. */
  private static final int LONGEST = 1 << 18;

  /** Fails if the file is one of those to be read, or holds a text that is no report. */
  static TestlibFile claim(String name, Predicate<String> isReport, List<String> toBeRead)
      throws UserError {
    Path path = Path.of(name);
    UserFiles.requireReachable(path);
    try {
      if (name.equals(Streams.STANDARD_INPUT)) {
        throw new IOException("expected the name of a file");
      }
      for (String file : toBeRead) {
        Path read = Path.of(file.equals(Streams.STANDARD_INPUT) ? "/dev/stdin" : file);
        if (isSameFile(path, read)) {
          throw new IOException("it is also to be read, as " + Streams.name(file));
        }
      }
      long size = Files.isRegularFile(path) ? Files.size(path) : 0;
      if (size > LONGEST
          || (size > 0 && !isReport.test(new String(Files.readAllBytes(path), UTF_8)))) {
        throw new IOException(
            "it holds something other than an earlier report, and is left as it is");
      }
    } catch (IOException e) {
      throw UserError.writing(name, e);
    }
    return new TestlibFile(path);
  }

  /** Writes in place, since the judge may have made the file and be holding it open. */
  void write(String text) throws UserError {
    try {
      Files.write(path, text.getBytes(UTF_8));
    } catch (IOException e) {
      throw UserError.writing(path.toString(), e);
    }
  }

  /** Compares files through links. A device, as /dev/null, may be both read and written. */
  private static boolean isSameFile(Path written, Path read) throws IOException {
    if (Files.exists(written) && Files.exists(read)) {
      return Files.isRegularFile(written) && Files.isSameFile(written, read);
    }
    return written.toAbsolutePath().normalize().equals(read.toAbsolutePath().normalize());
  }
}
