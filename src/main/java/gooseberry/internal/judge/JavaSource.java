package gooseberry.internal.judge;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * The names in a contestant's Java file, which is seldom named after its class.
 *
 * @param fileClass the class after which javac wants the file named
 * @param mainClass the qualified name of the class to run
 */
record JavaSource(String fileClass, String mainClass) {
  /** Comments and literals, which are skipped, or else a word or a bracket. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n]*+|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|([\\p{L}\\p{N}_$.]++|[{}(;])",
          Pattern.DOTALL);

  private static final Map<String, Integer> NESTING = Map.of("{", 1, "}", -1);
  private static final List<String> TYPES = List.of("class", "interface", "enum", "record");

  /** Finds the public top-level class and the one with a main method. Either defaults to Main. */
  static JavaSource scan(String source) {
    List<String> words =
        TOKEN
            .matcher(source)
            .results()
            .map(token -> token.group(1))
            .filter(Objects::nonNull)
            .toList();
    String prefix = words.size() > 1 && words.get(0).equals("package") ? words.get(1) + "." : "";
    String current = "Main";
    String fileClass = "";
    String mainClass = "";
    boolean isPublic = false;
    int depth = 0;
    for (int i = 0; i + 1 < words.size(); i++) {
      String word = words.get(i);
      String next = words.get(i + 1);
      depth += NESTING.getOrDefault(word, 0);
      if (depth == 0 && TYPES.contains(word)) {
        current = next;
        fileClass = isPublic ? current : fileClass;
      } else if (depth == 1 && word.equals("void") && next.equals("main")) {
        mainClass = mainClass.isEmpty() || current.equals(fileClass) ? current : mainClass;
      }
      isPublic = depth == 0 && (isPublic || word.equals("public"));
    }
    String file = fileClass.isEmpty() ? "Main" : fileClass;
    return new JavaSource(file, prefix + (mainClass.isEmpty() ? file : mainClass));
  }
}
