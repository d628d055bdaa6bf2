package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.text.CaseReader;
import gooseberry.internal.text.Quotes;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The standard streams and the files that commands read, with failures that name their place. */
final class Streams {
  /** The file name that stands for standard input. */
  static final String STANDARD_INPUT = "-";

  private final InputStream in;
  final OutputStream out;
  private final PrintStream err;

  /** Whether these are the process's own streams, which alone can be terminals. */
  private final boolean own;

  Streams(InputStream in, OutputStream out, PrintStream err, boolean own) {
    this.in = in;
    this.out = new Output(out);
    this.err = err;
    this.own = own;
  }

  /** Returns the process's streams. System.out is avoided, since it hides failed writes. */
  static Streams standard() {
    return new Streams(
        new FileInputStream(FileDescriptor.in) {
          @Override
          public void close() {
            // It is the process's, not a command's.
          }
        },
        new FileOutputStream(FileDescriptor.out),
        System.err,
        /* own= */ true);
  }

  /** Returns a file's name as messages show it. */
  static String name(String file) {
    if (file.equals(STANDARD_INPUT)) {
      return "standard input";
    }
    return file.isEmpty() ? "''" : file;
  }

  /** Opens a file, or standard input. At a terminal it says what it waits for. */
  InputStream open(String file) throws IOException {
    InputStream bytes = openAsItIs(file);
    return own && Terminal.cutsLines(file) ? Terminal.readWhole(bytes) : bytes;
  }

  private InputStream openAsItIs(String file) throws IOException {
    if (file.equals(STANDARD_INPUT)) {
      if (own && in.available() == 0 && Terminal.isTerminal(Terminal.INPUT)) {
        note(
            "waiting for input: type or paste it, then press Ctrl-D (Ctrl-Z and Enter on Windows); see --help");
      }
      return in;
    }
    try {
      return new FileInputStream(file);
    } catch (FileNotFoundException e) {
      File path = new File(file);
      if (path.isDirectory()) {
        throw new IOException("it is a folder, not a file", e);
      }
      throw new IOException(UserFiles.isMissing(path) ? "no such file" : "permission denied", e);
    }
  }

  /** Opens a file as {@link #open} does, and names it in the error. */
  InputStream openNamed(String file) throws UserError {
    try {
      return open(file);
    } catch (IOException e) {
      throw UserError.reading(file, e);
    }
  }

  /** Returns standard error. System.err alone would write ? for what the locale cannot spell. */
  PrintStream err() {
    return own ? new PrintStream(err, true, Terminal.errorCharset()) : err;
  }

  /** Returns whether output goes to a terminal that is known to take escape codes. */
  boolean takesEscapes() {
    return own && Terminal.isTerminal(Terminal.OUTPUT) && Terminal.takesEscapes();
  }

  boolean errorsGoToTerminal() throws IOException, InterruptedException {
    return own && Terminal.getsErrors();
  }

  /** Returns whether output may be coloured: at such a terminal, unless NO_COLOR is set. */
  boolean colour() {
    return takesEscapes() && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
  }

  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  /** Says something on standard error, in the program's name. */
  void note(String message) {
    err().println("gooseberry: " + Quotes.tame(message));
  }

  /** Passes on what a reader that has finished had to guess. */
  void noteGuesses(CaseReader reader) {
    for (String guess : reader.guesses()) {
      note("note: " + guess);
    }
  }

  /** A stream for whole arrays, whose failures say that they were writes. */
  private static final class Output extends FilterOutputStream {
    Output(OutputStream sink) {
      super(sink);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        throw UserError.writing("standard output", e);
      }
    }
  }
}
