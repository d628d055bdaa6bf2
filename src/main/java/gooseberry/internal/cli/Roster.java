package gooseberry.internal.cli;

import gooseberry.internal.judge.build.Languages;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds a class's sources in the files and folders that are named, and accounts for all else there.
 * A subfolder of a named folder is taken for a student's, and so gets at least one entry.
 */
final class Roster {
  /** A line of the class's table. */
  sealed interface Entry {
    String name();
  }

  record Source(String name, Path file) implements Entry {}

  record Unjudged(String name, String reason) implements Entry {}

  /** A file or a whole folder that was passed over, and why, if its name does not tell. */
  private record Passed(Path path, String remark) {}

  /** The files that mark a folder as a tool's: a build of CMake's, or a virtual environment. */
  private static final List<String> TOOL_MARKS = List.of("CMakeCache.txt", "pyvenv.cfg");

  /** The names of what is no student's work, wherever it lies. */
  private static final String NO_WORK = "(?s)\\..*|__MACOSX|(module|package)-info\\.java";

  /** Folders of a project, which are no students. With class/*, each named folder is a project. */
  private static final String NO_STUDENT =
      "(?i)notes|docs|tests?|data|input|output|out|target|v?env|build|cmake-build.*";

  private static final int FEW = 3;

  final List<Entry> entries = new ArrayList<>();
  private final List<Passed> passed = new ArrayList<>();

  Roster(List<String> names) {
    for (String name : names) {
      try {
        addNamed(name);
      } catch (IOException e) {
        entries.add(new Unjudged(name, UserError.reason(e)));
      }
    }
  }

  /** Returns a sentence on what no entry accounts for, if there is any such thing. */
  Optional<String> passedOver() {
    String count = passed.size() + (passed.size() == 1 ? " file or folder" : " files or folders");
    return passed.isEmpty()
        ? Optional.empty()
        : Optional.of("Passed over " + count + ": " + firstFew(passed, Roster::shown));
  }

  private void addNamed(String name) throws IOException {
    if (UserFiles.isMissing(new File(name))) {
      throw new IOException(name + ": no such file");
    }
    Path path = Path.of(name);
    UserFiles.requireReachable(path);
    if (path.endsWith("__MACOSX")) {
      throw new IOException("skipped, as macOS left it");
    } else if (Files.isDirectory(path)) {
      account(path, /* isNamed= */ true);
    } else if (Languages.isSource(name)) {
      entries.add(new Source(name, path));
    } else {
      throw new IOException("it is no .cpp, .java or .py file");
    }
  }

  /** Searches a folder. If that gives no entry, it gets one that says what it does hold. */
  private void account(Path folder, boolean isNamed) {
    Optional<String> why = whySkipped(folder, isNamed);
    if (why.isPresent()) {
      String reason = "skipped, as it " + why.get() + "; name a source in it to judge that";
      entries.add(new Unjudged(shown(folder), reason));
      return;
    }
    int entriesBefore = entries.size();
    int passedBefore = passed.size();
    search(folder, isNamed);
    if (entries.size() == entriesBefore) {
      List<Passed> held = passed.subList(passedBefore, passed.size());
      String instead = held.isEmpty() ? "nor any other" : "only " + firstFew(held, Roster::nameOf);
      String reason = "found no .cpp, .java or .py file to judge, " + instead;
      entries.add(new Unjudged(shown(folder), reason));
      held.clear();
    }
  }

  private void search(Path folder, boolean isNamed) {
    for (Path child : children(folder)) {
      String name = nameOf(child);
      boolean isFolder = Files.isDirectory(child);
      if (name.matches(NO_WORK) || !(isFolder || Languages.isSource(name))) {
        passed.add(new Passed(child, ""));
      } else if (!isFolder) {
        entries.add(new Source(shown(child), child));
      } else if (isNamed && !name.matches(NO_STUDENT)) {
        account(child, /* isNamed= */ false);
      } else {
        whySkipped(child, /* isNamed= */ false)
            .ifPresentOrElse(
                why -> passed.add(new Passed(child, " (" + why + ")")),
                () -> search(child, /* isNamed= */ false));
      }
    }
  }

  /** Lists a folder, or else gives it an entry. Listing its "." needs the right to enter too. */
  private List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder.resolve("."))) {
      return children.map(child -> folder.resolve(child.getFileName())).sorted().toList();
    } catch (IOException e) {
      entries.add(new Unjudged(shown(folder), "the folder is unreadable: " + UserError.reason(e)));
      return List.of();
    }
  }

  private static Optional<String> whySkipped(Path folder, boolean isNamed) {
    if (!isNamed && Files.isSymbolicLink(folder)) {
      return Optional.of("is a link");
    }
    Stream<String> marks = TOOL_MARKS.stream().filter(mark -> Files.exists(folder.resolve(mark)));
    return marks.findFirst().map(mark -> "holds " + mark);
  }

  /** Puts first what is likeliest to be a student's work: a plain file that lies high up. */
  private static String firstFew(List<Passed> all, Function<Path, String> naming) {
    Comparator<Passed> order =
        Comparator.comparing(
                (Passed it) -> !it.remark.isEmpty() || nameOf(it.path).matches(NO_WORK))
            .thenComparingInt(it -> it.path.getNameCount());
    Stream<Passed> first = all.stream().sorted(order).limit(FEW);
    String names = String.join(", ", first.map(it -> naming.apply(it.path) + it.remark).toList());
    return all.size() > FEW ? names + " and " + (all.size() - FEW) + " more" : names;
  }

  /** Writes the bytes of a name that Java cannot spell as %88, so that two such names differ. */
  private static String nameOf(Path path) {
    String name = String.valueOf(path.getFileName());
    return Main.canSpell(name) ? name : new File(path.toUri().getRawPath()).getName();
  }

  private static String shown(Path path) {
    Path parent = path.getParent();
    return parent == null ? path.toString() : new File(shown(parent), nameOf(path)).getPath();
  }
}
