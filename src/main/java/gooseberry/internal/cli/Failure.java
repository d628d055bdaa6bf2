package gooseberry.internal.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** An error whose message is complete, place included, and ready for the user. */
final class Failure extends IOException {
  static final String OUT_OF_MEMORY =
      "out of memory; a season needs up to 24 bytes a day. Allow more, as in"
          + " GOOSEBERRY_OPTS=-Xmx4g gooseberry ... or java -Xmx4g -jar gooseberry.jar ...";

  private static final long serialVersionUID = 1;

  Failure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Puts the file's name before an error met while reading it, unless the error has its place. */
  static Failure reading(String file, IOException cause) {
    return cause instanceof Failure failure
        ? failure
        : new Failure(Streams.name(file) + ": " + reason(cause), cause);
  }

  static Failure writing(String place, IOException cause) {
    return new Failure("cannot write " + place + ": " + reason(cause), cause);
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
