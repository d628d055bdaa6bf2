package gooseberry.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the docs, as tests read them. */
public final class Manual {
  public static final Path README = Path.of("README.md");

  private static final Pattern COMMANDS = Pattern.compile("(?s)```sh\\R(.*?)```");

  private Manual() {}

  /** Returns the README, and then the pages under docs. */
  public static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      Stream<Path> docs = files.filter(file -> file.toString().endsWith(".md"));
      return Stream.concat(Stream.of(README), docs).toList();
    }
  }

  /** Returns the lines that a page offers for pasting. */
  public static List<String> commands(Path page) throws IOException {
    String text = Files.readString(page);
    return COMMANDS.matcher(text).results().flatMap(block -> block.group(1).lines()).toList();
  }

  /** Returns the names by which a link can lead to a page's headings. */
  public static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
