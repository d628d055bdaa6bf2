package gooseberry.internal.judge.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.scratch.ScratchFolder;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/**
 * The files of one run. All three streams are files, so whatever a program reads or prints, there
 * is no pipe to block on.
 */
final class RunFiles implements AutoCloseable {
  /** The limit on a stream: ten times the longest right output. */
  static final int OUTPUT_BYTES = 16 << 20;

  /** A disk with less room than this counts as full. */
  static final int SPARE_BYTES = 64 << 10;

  // NOTE: Picked up JDK_JAVA_OPTIONS: -Xss64M
  private static final String JVM_GREETING =
      "(?m)^(?:NOTE: )?Picked up \\w*JAVA\\w*_OPTIONS: .*\\R";

  // ESC[01;31m, as in a compiler's coloured errors
  private static final String COLOUR = "\\e\\[[\\d;]*[mK]";

  private static final Pattern NOISE = Pattern.compile(JVM_GREETING + "|" + COLOUR);

  final File in;
  final File out;
  final File err;

  /** An empty folder for the program's own use. */
  final Path own;

  private final Workspace workspace;
  private final ToLongFunction<File> usableBytes;
  private final Path folder;
  private long droppedErrorBytes;

  RunFiles(Workspace workspace, ToLongFunction<File> usableBytes) {
    this.workspace = workspace;
    this.usableBytes = usableBytes;
    folder = workspace.freshName();
    in = folder.resolve("stdin").toFile();
    out = folder.resolve("stdout").toFile();
    err = folder.resolve("stderr").toFile();
    own = folder.resolve("run");
  }

  /** Makes the files. If that fails, closing still frees the room that they took. */
  void create(byte[] input) throws IOException {
    workspace.write(in, input);
    Files.createDirectories(own);
  }

  /** Fails if the disk has less room, since the output may then be cut short. */
  void requireRoom(int bytes) throws IOException {
    if (usableBytes.applyAsLong(folder.toFile()) < bytes) {
      // Some file systems report no space and still have it. The file must be a new one, since
      // writing over an old one would free the room that it needs.
      workspace.write(folder.resolve("spare").toFile(), new byte[bytes]);
    }
  }

  String output() throws IOException {
    return new String(read(out), ISO_8859_1);
  }

  String errors() throws IOException {
    String errors = new String(read(err), UTF_8);
    return workspace.inUsersTerms(NOISE.matcher(errors).replaceAll(""));
  }

  long errorBytes() {
    return droppedErrorBytes + err.length();
  }

  /**
   * Empties standard error once it is large: debugging is no offence, but it could fill the disk.
   */
  void trimErrors() throws IOException {
    if (err.length() > OUTPUT_BYTES) {
      requireRoom(OUTPUT_BYTES); // If the disk filled up meanwhile, nothing would show it later.
      droppedErrorBytes = errorBytes();
      workspace.write(err, new byte[0]);
    }
  }

  @Override
  public void close() {
    try {
      ScratchFolder.delete(folder);
    } catch (IOException | UncheckedIOException e) {
      // Windows may hold a file a little longer than its process. It goes with the workspace.
    }
  }

  private static byte[] read(File file) throws IOException {
    try (InputStream bytes = new FileInputStream(file)) {
      // A read of known length takes one call and no copy.
      byte[] all = new byte[(int) Math.min(file.length(), OUTPUT_BYTES)];
      bytes.readNBytes(all, 0, all.length);
      return all;
    }
  }
}
