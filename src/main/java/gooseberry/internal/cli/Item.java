package gooseberry.internal.cli;

import gooseberry.internal.judge.build.Languages;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A file of a class, or a folder with all that it holds. It tells what is there, and leaves it to
 * {@link Roster} to guess who the students are.
 *
 * @param why the reason for its kind, where its name does not tell
 * @param children what it holds, if it is a folder that was searched
 */
record Item(Path path, Kind kind, Optional<String> why, List<Item> children) {
  enum Kind {
    SOURCE,
    OTHER_FILE,
    FOLDER,
    /** A link or a tool's folder, which may still be a student's. */
    UNSEARCHED_FOLDER,
    UNREADABLE,
    NOBODYS_WORK
  }

  /** The names of what macOS, Python and VS Code leave, and of Java that is no program. */
  private static final String LEFTOVER =
      "(?s)__MACOSX|__pycache__|tempCodeRunnerFile\\..*|(module|package)-info\\.java";

  /** The folder that marks an installation or an environment of conda's. */
  private static final String CONDA_MARK = "conda-meta";

  /** The marks of a build of CMake's and of a virtual environment. Both can be made in place. */
  private static final List<String> TOOL_MARKS = List.of("CMakeCache.txt", "pyvenv.cfg");

  /** Reads what the user has named, which may be hidden or a link. */
  static Item named(Path path) {
    if (nameOf(path).matches(LEFTOVER)) {
      return plain(path, Kind.NOBODYS_WORK);
    }
    return Files.isDirectory(path) ? folder(path) : file(path);
  }

  private static Item found(Path path) {
    if (nameOf(path).startsWith(".") || nameOf(path).matches(LEFTOVER)) {
      return plain(path, Kind.NOBODYS_WORK);
    }
    boolean isLinkedFolder = Files.isSymbolicLink(path) && Files.isDirectory(path);
    return isLinkedFolder ? because(path, Kind.UNSEARCHED_FOLDER, "is a link") : named(path);
  }

  private static Item file(Path path) {
    if (!Languages.isSource(nameOf(path))) {
      return plain(path, Kind.OTHER_FILE);
    }
    return UserFiles.isSpecial(path)
        ? because(path, Kind.UNREADABLE, UserFiles.SPECIAL)
        : plain(path, Kind.SOURCE);
  }

  private static Item folder(Path path) {
    if (Files.exists(path.resolve(CONDA_MARK))) {
      return because(path, Kind.NOBODYS_WORK, "holds " + CONDA_MARK);
    }
    for (String mark : TOOL_MARKS) {
      if (Files.exists(path.resolve(mark))) {
        return because(path, Kind.UNSEARCHED_FOLDER, "holds " + mark);
      }
    }
    try {
      List<Item> children = new ArrayList<>();
      for (Path child : list(path)) {
        children.add(found(child));
      }
      return new Item(path, Kind.FOLDER, Optional.empty(), children);
    } catch (IOException e) {
      return because(path, Kind.UNREADABLE, "the folder is unreadable: " + UserError.reason(e));
    }
  }

  /** Lists the folder's ".", which needs the right to enter it too. */
  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder.resolve("."))) {
      return children.map(child -> folder.resolve(child.getFileName())).sorted().toList();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private static Item plain(Path path, Kind kind) {
    return new Item(path, kind, Optional.empty(), List.of());
  }

  private static Item because(Path path, Kind kind, String why) {
    return new Item(path, kind, Optional.of(why), List.of());
  }

  /** Returns whether it is or holds a source, or what cannot be read and so may be one. */
  boolean mayHoldSource() {
    for (Item child : children) {
      if (child.mayHoldSource()) {
        return true;
      }
    }
    return kind == Kind.SOURCE || kind == Kind.UNREADABLE;
  }

  /** Returns all that lies in it at any depth but the searched folders; or else itself. */
  List<Item> leaves() {
    if (kind != Kind.FOLDER) {
      return List.of(this);
    }
    List<Item> leaves = new ArrayList<>();
    for (Item child : children) {
      leaves.addAll(child.leaves());
    }
    return leaves;
  }

  /** Writes the bytes of a name that Java cannot spell as %88, so that two such names differ. */
  static String nameOf(Path path) {
    String name = String.valueOf(path.getFileName());
    return Main.canSpell(name) ? name : new File(path.toUri().getRawPath()).getName();
  }

  /** Writes each name in a path as {@link #nameOf} does. */
  static String shown(Path path) {
    Path parent = path.getParent();
    return parent == null ? path.toString() : new File(shown(parent), nameOf(path)).getPath();
  }
}
