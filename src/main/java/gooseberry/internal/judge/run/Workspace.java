package gooseberry.internal.judge.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.scratch.ScratchFolder;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The files of a run. All three streams are files, so whatever a program reads or prints, there is
 * no pipe to block on.
 */
public final class Workspace {
  /** Ten times the longest right output. */
  static final int OUTPUT_BYTES = 16 << 20;

  private static final int SPARE_BYTES = 64 << 10;

  /** What a JVM says of options in its environment as it starts, and a tool's colours. */
  private static final Pattern NOISE =
      Pattern.compile("(?m)^(?:NOTE: )?Picked up \\w*JAVA\\w*_OPTIONS: .*\\R|\\e\\[[\\d;]*[mK]");

  final File in;
  final File out;
  final File err;

  /** Holds the copy of the source, and what is built from it. */
  public final Path build;

  /** Is the program's own, and empty at the start of each run. */
  final Path own;

  private final Path folder;
  private UnaryOperator<String> renaming = text -> text;

  Workspace(Path folder) {
    this.folder = folder;
    in = folder.resolve("stdin").toFile();
    out = folder.resolve("stdout").toFile();
    err = folder.resolve("stderr").toFile();
    build = folder.resolve("build");
    own = folder.resolve("run");
  }

  /** Removes what the last run left, and lays out the next one's input. */
  void prepare(byte[] input) throws IOException {
    if (hasLeftovers()) {
      ScratchFolder.delete(own);
    }
    Files.createDirectories(own);
    write(in, input);
    dropErrors();
  }

  /** Returns whether the last run wrote files in its own folder. */
  public boolean hasLeftovers() {
    String[] names = own.toFile().list();
    return names != null && names.length > 0;
  }

  /** Fails if the disk is full, since the run's output may then have been cut short. */
  void requireRoom() throws IOException {
    if (folder.toFile().getUsableSpace() < SPARE_BYTES) {
      // Some file systems report no space and still have it.
      write(folder.resolve("spare").toFile(), new byte[SPARE_BYTES]);
    }
  }

  /** Writes a file in {@link #build}, and returns its path. */
  public Path save(String name, String text) throws IOException {
    Path file = build.resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    write(file.toFile(), text.getBytes(UTF_8));
    return file;
  }

  String output() throws IOException {
    return new String(read(out), ISO_8859_1);
  }

  String errors() throws IOException {
    return inUsersTerms(NOISE.matcher(new String(read(err), UTF_8)).replaceAll(""));
  }

  /** Notes that the copy of the source has another name than the user's file. */
  public void alias(String copyName, String usersName) {
    renaming = text -> text.replace(copyName + ":", usersName + ":");
  }

  /** Returns a message in which the copy of the source goes by the bare name of the user's file. */
  public String inUsersTerms(String message) {
    return renaming.apply(message.replace(build + File.separator, ""));
  }

  void dropErrors() throws IOException {
    write(err, new byte[0]);
  }

  private void write(File file, byte[] bytes) throws IOException {
    try (OutputStream stream = new FileOutputStream(file)) {
      stream.write(bytes);
    } catch (IOException e) {
      throw new IOException(
          "cannot write in " + folder + ": " + e.getMessage() + "; set TMPDIR to another folder",
          e);
    }
  }

  private static byte[] read(File file) throws IOException {
    try (InputStream bytes = new FileInputStream(file)) {
      return bytes.readNBytes(OUTPUT_BYTES);
    }
  }
}
