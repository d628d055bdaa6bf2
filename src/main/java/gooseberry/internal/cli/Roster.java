package gooseberry.internal.cli;

import gooseberry.internal.cli.Item.Kind;
import gooseberry.internal.judge.build.Languages;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Chooses the rows of a class's table: one for each source, and one for each student without any.
 * Who the students are is a guess. But every path gets a row or is named as passed over, itself or
 * by a folder above it, so a wrong guess loses nobody.
 */
final class Roster {
  /** A line of the class's table. */
  sealed interface Entry {
    String name();
  }

  record Source(String name, Path file) implements Entry {}

  record Unjudged(String name, String reason) implements Entry {}

  /** The folders that a class keeps beside its students. */
  private static final String NO_STUDENT =
      "(?i)notes|docs|tests?|data|input|output|out|target|v?env|build|cmake-build.*";

  private static final int FEW = 3;

  final List<Entry> entries = new ArrayList<>();
  private final List<Item> passed = new ArrayList<>();

  Roster(List<String> names) {
    for (String name : names) {
      try {
        addNamed(name, /* isAlone= */ names.size() == 1);
      } catch (IOException e) {
        entries.add(new Unjudged(name, UserError.reason(e)));
      }
    }
    if (entries.isEmpty()) {
      // An empty table would read as "all accepted".
      passed.forEach(this::addSkipped);
      passed.clear();
    }
  }

  /** Returns a line for each folder in which something is passed over, with all such names. */
  List<String> passedOver() {
    Map<Path, List<String>> byFolder = new TreeMap<>();
    for (Item item : passed) {
      Path folder = Objects.requireNonNullElse(item.path().getParent(), Path.of("."));
      String slash = Files.isDirectory(item.path()) ? File.separator : "";
      String name = Item.nameOf(item.path()) + slash;
      String label = (name.contains(",") ? '"' + name + '"' : name) + remark(item);
      byFolder.computeIfAbsent(folder, absent -> new ArrayList<>()).add(label);
    }
    List<String> lines = new ArrayList<>();
    byFolder.forEach(
        (folder, labels) ->
            lines.add("Passed over in " + Item.shown(folder) + ": " + String.join(", ", labels)));
    return lines;
  }

  /** Returns how many names those lines hold. */
  int passedOverCount() {
    return passed.size();
  }

  private void addNamed(String name, boolean isAlone) throws IOException {
    if (UserFiles.isMissing(new File(name))) {
      throw new IOException(name + ": no such file");
    }
    UserFiles.requireReachable(Path.of(name));
    Item item = Item.named(Path.of(name));
    if (item.kind() == Kind.SOURCE) {
      entries.add(new Source(name, item.path()));
    } else if (item.kind() == Kind.OTHER_FILE) {
      throw new IOException("it is no " + Languages.ENDINGS + " file");
    } else if (item.kind() == Kind.NOBODYS_WORK) {
      passed.add(item);
    } else if (isClass(item, isAlone)) {
      addClass(item);
    } else {
      addStudent(item);
    }
  }

  /**
   * Guesses by shape. Of several named folders, as in class/*, one is a student's own unless two or
   * more students in it have a source.
   */
  private static boolean isClass(Item named, boolean isAlone) {
    List<Item> students = named.children().stream().filter(Roster::isStudent).toList();
    return isAlone
        ? !students.isEmpty()
        : students.stream().filter(Item::mayHoldSource).count() >= 2;
  }

  /** Returns whether what lies in a class's folder is taken for a student's folder. */
  private static boolean isStudent(Item item) {
    boolean isFolder = item.kind() == Kind.FOLDER || item.kind() == Kind.UNSEARCHED_FOLDER;
    return isFolder && !Item.nameOf(item.path()).matches(NO_STUDENT);
  }

  private void addClass(Item folder) {
    for (Item child : folder.children()) {
      if (isStudent(child)) {
        addStudent(child);
      } else {
        addSources(child);
      }
    }
  }

  /** Gives a student at least one row. */
  private void addStudent(Item folder) {
    if (folder.mayHoldSource()) {
      addSources(folder);
    } else if (folder.kind() == Kind.UNSEARCHED_FOLDER) {
      addSkipped(folder);
    } else {
      List<Item> held = folder.leaves();
      String instead = held.isEmpty() ? "nor any other" : "only " + firstFew(held);
      addUnjudged(folder, "found no " + Languages.ENDINGS + " file to judge, " + instead);
    }
  }

  /** Gives a row to each source in an item, and passes over the rest in the largest pieces. */
  private void addSources(Item item) {
    if (!item.mayHoldSource()) {
      passed.add(item);
    } else if (item.kind() == Kind.SOURCE) {
      entries.add(new Source(Item.shown(item.path()), item.path()));
    } else if (item.kind() == Kind.UNREADABLE) {
      addUnjudged(item, item.why().orElseThrow());
    } else {
      item.children().forEach(this::addSources);
    }
  }

  private void addSkipped(Item item) {
    Optional<String> withAdvice =
        item.why().map(why -> why + "; name a source in it to judge that");
    addUnjudged(item, "skipped, as it " + withAdvice.orElse("is nobody's work"));
  }

  private void addUnjudged(Item item, String reason) {
    entries.add(new Unjudged(Item.shown(item.path()), reason));
  }

  /** Puts first what is likeliest to be a student's work: a plain file that lies high up. */
  private static String firstFew(List<Item> all) {
    Comparator<Item> order =
        Comparator.comparing((Item it) -> it.kind() != Kind.OTHER_FILE)
            .thenComparingInt(it -> it.path().getNameCount());
    Stream<Item> first = all.stream().sorted(order).limit(FEW);
    String names = String.join(", ", first.map(it -> Item.nameOf(it.path()) + remark(it)).toList());
    return all.size() > FEW ? names + " and " + (all.size() - FEW) + " more" : names;
  }

  private static String remark(Item item) {
    return item.why().map(why -> " (" + why + ")").orElse("");
  }
}
