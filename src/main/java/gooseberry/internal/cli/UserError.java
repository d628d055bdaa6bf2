package gooseberry.internal.cli;

import gooseberry.internal.judge.build.Languages;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.text.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** An error whose message is complete, place included, and ready for the user. */
final class UserError extends IOException {
  /** The code that a shell shows for any tool whose reader has left. It is no verdict. */
  static final int CLOSED_PIPE = 141;

  private static final String OUT_OF_MEMORY =
      "out of memory; a season needs up to 24 bytes a day. Allow more:"
          + " set the environment variable GOOSEBERRY_OPTS to -Xmx4g, or put -Xmx4g before -jar";

  private static final long serialVersionUID = 1;

  /** Whether it comes of a write to a pipe whose reader has left. */
  private boolean readerLeft;

  UserError(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Puts the file's name before an error met while reading it, unless the error has its place. */
  static UserError reading(String file, IOException cause) {
    if (cause instanceof BadInputException && Languages.isSource(file)) {
      return new UserError(adviceForSource(file), cause);
    }
    if (cause instanceof UserError complete) {
      return complete;
    }
    return new UserError(Streams.name(file) + ": " + reason(cause), cause);
  }

  static String adviceForSource(String file) {
    String command = Shell.gooseberry() + " judge " + Shell.word(Path.of(file));
    return file + " is a solution, not an input; to test it, run " + command;
  }

  static UserError writing(String place, IOException cause) {
    UserError error = new UserError("cannot write " + place + ": " + reason(cause), cause);
    // Java has subclasses for a file that cannot be opened or made, and none for a failed write.
    error.readerLeft =
        cause.getClass() == IOException.class && isClosedPipeMessage(cause.getMessage());
    return error;
  }

  /** Refuses a name that {@link Main#canSpell} does not pass. */
  static UserError spelling(String what) {
    String encoding = System.getProperty("sun.jnu.encoding");
    String remedy =
        "UTF-8".equals(encoding)
            ? "it is not valid UTF-8; rename it"
            : "the locale's encoding is %s; set LC_ALL to a UTF-8 locale that locale -a lists"
                .formatted(encoding);
    return new UserError("Java cannot spell " + what + ", since " + remedy, null);
  }

  /** Returns one line about whatever ended a command. */
  static String describe(Throwable error) {
    if (error instanceof IOException e) {
      return reason(e);
    }
    if ((error instanceof UncheckedIOException || error instanceof CompletionException)
        && error.getCause() != null) {
      return describe(error.getCause());
    }
    if (error instanceof InvalidPathException) {
      return String.valueOf(error.getMessage());
    }
    if (error instanceof OutOfMemoryError) {
      return OUT_OF_MEMORY;
    }
    StackTraceElement[] trace = error.getStackTrace();
    String place =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return "internal error: " + error.toString().replaceAll("\\s+", " ") + place;
  }

  /** Returns whether an error comes of writing to a pipe whose reader has left. */
  static boolean isClosedPipe(Throwable error) {
    Throwable cause = error.getCause();
    return (error instanceof UserError own && own.readerLeft)
        || (cause != null && isClosedPipe(cause));
  }

  /** Breaks a pipe and compares the messages, since they are the system's, in any language. */
  private static boolean isClosedPipeMessage(@Nullable String message) {
    try (OutputStream pipe = pipeWithoutReader()) {
      // Windows has two messages: for a reader that leaves during a write, and for one long gone.
      boolean matchesFirst = failsWith(pipe, message);
      return matchesFirst || failsWith(pipe, message);
    } catch (IOException e) {
      return false;
    }
  }

  private static OutputStream pipeWithoutReader() throws IOException {
    if (Runner.WINDOWS) {
      // Java's own Pipe is a socket there, so take the input of a process that reads once and ends.
      String cmd = System.getenv().getOrDefault("ComSpec", "cmd.exe");
      return new ProcessBuilder(cmd, "/d", "/c", "set", "/p", "line=").start().getOutputStream();
    }
    Pipe pipe = Pipe.open();
    pipe.source().close();
    return Channels.newOutputStream(pipe.sink());
  }

  private static boolean failsWith(OutputStream pipe, @Nullable String message) {
    try {
      // More lines than a pipe on Windows holds, so that the reader leaves during this write.
      pipe.write("\n".repeat(1 << 16).getBytes(StandardCharsets.US_ASCII));
      return false;
    } catch (IOException e) {
      return Objects.equals(message, e.getMessage());
    }
  }

  /** Returns the cause in words. The file system's exceptions often hold only a path. */
  static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "it exists already, and is left as it is";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "the operation failed" : reason;
  }
}
