package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Campaign;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who gets a row in a class's table, and that all else is named. Nothing is judged here. */
class RosterTest {
  private static final List<String> FOLDERS =
      words("ann bob cat src bin tests build .git __MACOSX __pycache__ conda-meta old.py");
  private static final List<String> FILES =
      words("a.cpp b.py C.java d.c e.zip f.cpp.txt g.md .h.py pyvenv.cfg tempCodeRunnerFile.py");

  @TempDir Path folder;

  /** A path that ends with a slash is a folder. A row that is not judged has a question mark. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          *   @ ann/a.cpp ann/x64/a.obj ann/img/ bob/src/M.java bob/bin/ bob/lib/ @ ann/a.cpp bob/src/M.java
          *   @ ann/a.cpp ann/x64/ cat/work.zip dan/ emil.c                       @ ann/a.cpp cat? dan? emil.c?
          *   @ ann/src/a.py ann/tests/t.py ann/bin/ bob/b.py                     @ ann/src/a.py ann/tests/t.py bob/b.py
          *   @ ann/src/a.py ann/e/pyvenv.cfg ann/e/x.py ann/.v/x.py ann/bin/ b.py @ ann/src/a.py b.py
          *   @ A/ann/a.py A/bob/src/b.py A/cat/c.zip B/dan/d.py B/eve/e.py B/docs/ @ A/ann/a.py A/bob/src/b.py A/cat? B/dan/d.py B/eve/e.py
          *   @ A/ann/a.py A/cat/c.zip B/dan/d.py                                 @ A/ann/a.py B/dan/d.py
          A/* @ A/ann/a.py A/cat/c.zip                                            @ A/ann/a.py A/cat?
          .   @ ann/a.cpp ann/x64/ bob/ fay.py tests/1.in emil.c                  @ ann/a.cpp bob? fay.py
          .   @ a.py __pycache__/a.pyc tempCodeRunnerFile.py mini/conda-meta/ mini/lib/x.py @ a.py
          *   @ a.py __pycache__/a.pyc tempCodeRunnerFile.py mini/conda-meta/ mini/lib/x.py @ a.py
          *   @ __MACOSX/ann/a.py ann/a.py ann/tempCodeRunnerFile.cpp bob/b.py    @ ann/a.py bob/b.py
          .   @ ann/tempCodeRunnerFile.py bob/tempCodeRunnerFile2.py              @ ann? bob/tempCodeRunnerFile2.py
          *   @ __MACOSX/a.py __pycache__/                                        @ __MACOSX? __pycache__?
          .h  @ .h/a.py                                                           @ .h/a.py
          """)
  void givesRowsToStudentsAlone(String named, String layout, String rows) throws IOException {
    for (String path : words(layout)) {
      make(folder.resolve(path), path.endsWith("/"));
    }
    Path place = folder.resolve(named.replace("*", "")).normalize();
    Roster roster = new Roster(named.endsWith("*") ? namesIn(place) : List.of(place.toString()));
    assertThat(roster.entries)
        .map(entry -> relative(entry.name()) + (entry instanceof Roster.Unjudged ? "?" : ""))
        .isEqualTo(words(rows));
  }

  @Test
  void eachPathHasARowOrIsNamedOrLiesInAFolderThatIs() throws IOException {
    for (int seed = 1; seed <= Campaign.size(30, 600); seed++) {
      Path root = Files.createDirectory(folder.resolve("class" + seed));
      grow(root, new Random(seed), 4);
      for (List<String> names : List.of(List.of(root.toString()), namesIn(root))) {
        Set<Path> told = told(new Roster(names));
        for (String name : names) {
          try (Stream<Path> paths = Files.walk(Path.of(name))) {
            assertThat(paths.filter(RosterTest::isLeaf))
                .allSatisfy(
                    leaf ->
                        assertThat(told).as("%s", leaf).filteredOn(leaf::startsWith).hasSize(1));
          }
        }
      }
    }
  }

  /** Reads the paths back from the rows, and from the lines as a user sees them. */
  private static Set<Path> told(Roster roster) {
    Set<Path> told = new HashSet<>();
    roster.entries.forEach(entry -> told.add(Path.of(entry.name())));
    for (String line : roster.passedOver().stream().toList()) {
      String[] halves = line.replaceFirst("^Passed over in ", "").split(": ", 2);
      for (String name : halves[1].replaceAll(" \\(.*?\\)", "").split(", ", -1)) {
        told.add(Path.of(halves[0], name));
      }
    }
    return told;
  }

  private static void grow(Path parent, Random random, int depth) throws IOException {
    for (int left = random.nextInt(3 + depth); left > 0; left--) {
      boolean isFolder = depth > 0 && random.nextBoolean();
      List<String> names = isFolder ? FOLDERS : FILES;
      Path child = parent.resolve(names.get(random.nextInt(names.size())));
      make(child, isFolder);
      if (isFolder) {
        grow(child, random, depth - 1);
      }
    }
  }

  private static void make(Path path, boolean isFolder) throws IOException {
    Files.createDirectories(isFolder ? path : path.getParent());
    if (!isFolder) {
      Files.writeString(path, "");
    }
  }

  private static boolean isLeaf(Path path) {
    String[] names = path.toFile().list();
    return names == null || names.length == 0;
  }

  /** Returns what a shell makes of folder/*. */
  private static List<String> namesIn(Path place) {
    List<String> names = new ArrayList<>(List.of(place.toFile().list()));
    names.removeIf(name -> name.startsWith("."));
    return names.stream().map(name -> place.resolve(name).toString()).sorted().toList();
  }

  private String relative(String name) {
    return name.replace(folder + File.separator, "").replace('\\', '/');
  }

  private static List<String> words(String text) {
    return List.of(text.split(" +"));
  }
}
