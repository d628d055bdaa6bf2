package gooseberry.internal.judge.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The judge's temporary folder: folders in it for the build, and one for each run. */
public final class Workspace {
  /** Holds what is built from the source, and what that takes. */
  public final Path build;

  private final Path root;

  /** The start of a path in {@link #build}, or in a folder of {@link #saveApart}. */
  private final Pattern buildFolder;

  private final AtomicInteger runs = new AtomicInteger();
  private volatile UnaryOperator<String> renaming = text -> text;

  Workspace(Path root) {
    this.root = root;
    build = root.resolve("build");
    buildFolder =
        Pattern.compile(
            Pattern.quote(build.toString()) + "(-\\d+)?" + Pattern.quote(File.separator));
  }

  /** Writes a file in {@link #build}, and returns its path. */
  public Path save(String name, String text) throws IOException {
    return saveIn(build, name, text);
  }

  /** Writes a file in a new folder beside {@link #build}, where no other build replaces it. */
  public Path saveApart(String name, String text) throws IOException {
    return saveIn(root.resolve("build-" + runs.incrementAndGet()), name, text);
  }

  private Path saveIn(Path folder, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    write(file.toFile(), text.getBytes(UTF_8));
    return file;
  }

  /** Returns a folder, or a link to it if Java cannot spell its name in a command. */
  public Path spellable(Path folder) throws IOException {
    boolean isSpelt = Runner.WINDOWS || folder.toString().indexOf('\uFFFD') < 0;
    return isSpelt ? folder : Files.createSymbolicLink(freshName(), folder);
  }

  /** Notes that the copy of the source has another name than the user's file. */
  public void alias(String copyName, String usersName) {
    // "r.java:2", but not "Integer.java:2"
    Pattern copy = Pattern.compile("(?<![\\w$])" + Pattern.quote(copyName) + "(?=:)");
    renaming = text -> copy.matcher(text).replaceAll(Matcher.quoteReplacement(usersName));
  }

  /** Returns a message in which the copy of the source goes by the bare name of the user's file. */
  String inUsersTerms(String message) {
    return renaming.apply(buildFolder.matcher(message).replaceAll(""));
  }

  /** Returns a name that no run and no link has yet. */
  Path freshName() {
    return root.resolve(Integer.toString(runs.incrementAndGet()));
  }

  /** Writes a file, and first makes its folder if need be. */
  void write(File file, byte[] bytes) throws IOException {
    try {
      Files.createDirectories(file.toPath().resolveSibling(""));
      try (OutputStream stream = new FileOutputStream(file)) {
        stream.write(bytes);
      }
    } catch (IOException e) {
      throw new IOException(
          "cannot write in " + root + ": " + e.getMessage() + "; set TMPDIR to another folder", e);
    }
  }
}
