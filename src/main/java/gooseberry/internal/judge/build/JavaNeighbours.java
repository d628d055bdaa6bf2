package gooseberry.internal.judge.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Looks in the files beside a Java source for a class that javac has missed. They are never
 * compiled, since a stray Scanner.java would change what the source means.
 */
final class JavaNeighbours {
  // "symbol: class Pair"; for Pair.SIZE it is a variable, and for Pair.Inner a package
  private static final Pattern MISSING =
      Pattern.compile("(?m)(?:^ +symbol: +(?:class|variable)|error: package) (\\w+)");

  // The two sides of the name in "class Pair {"
  private static final String BEFORE_NAME = "\\b(?:class|interface|enum|record)\\s+";
  private static final String AFTER_NAME = "\\s*(?:[{<(]|\\bextends\\b|\\bimplements\\b)";

  private JavaNeighbours() {}

  /** Returns a sentence, if a file beside the source declares a class that the log misses. */
  static Optional<String> advice(String log, Source source) {
    List<String> missing = MISSING.matcher(log).results().map(it -> it.group(1)).toList();
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    Pattern declaration =
        Pattern.compile(BEFORE_NAME + "(" + String.join("|", missing) + ")" + AFTER_NAME);
    try {
      for (Path file : javaFilesBeside(source)) {
        Matcher declared = declaration.matcher(new String(Files.readAllBytes(file), UTF_8));
        if (declared.find()) {
          return Optional.of(
              "Only this one file is compiled, as on a judge, so it cannot use the %s in %s"
                  .formatted(declared.group(1), file.getFileName()));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      // The verdict stands without the advice.
    }
    return Optional.empty();
  }

  private static List<Path> javaFilesBeside(Source source) throws IOException {
    try (Stream<Path> files = Files.list(source.folders().get(0))) {
      return files
          .filter(file -> file.toString().endsWith(".java") && Files.isRegularFile(file))
          .filter(file -> !String.valueOf(file.getFileName()).equals(source.name()))
          .sorted()
          .toList();
    }
  }
}
