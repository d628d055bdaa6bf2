package gooseberry.mutation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A C++ source with one slip in it.
 *
 * @param name the file, the line, and the line's code with the slip marked as {@code {{old ->
 *     new}}}
 */
public record Mutant(String name, String source) {
  /** A kind of slip. Where a kind is plentiful, a hash of the mutant keeps one in {@code oneIn}. */
  private record Rule(int oneIn, Pattern pattern, List<String> replacements) {
    Rule(int oneIn, String regex, String... replacements) {
      this(oneIn, Pattern.compile(regex), List.of(replacements));
    }
  }

  /** A value that is read, with its index if it has one. */
  private static final String OPERAND =
      "(?<=[-+*/<>=,] |[(\\[])\\b(?!int|long|auto)\\w+(\\[\\w+])?(?=[ ,;)\\]])(?! =[^=])";

  private static final List<Rule> RULES =
      List.of(
          new Rule(2, "(?<= )[<>](?= )", "$0="),
          new Rule(1, "(?<= )<=", "<"),
          new Rule(1, "(?<= )>=", ">"),
          new Rule(3, "==", "!=", "<=", ">="),
          new Rule(3, "!=", "==", ">"),
          new Rule(5, "(?<= )\\+(?= )", "-"),
          new Rule(5, "(?<= )[-*/](?= )", "+"),
          new Rule(2, " [-+] 1\\b", ""),
          new Rule(12, OPERAND, "($0 + 1)", "($0 - 1)"),
          new Rule(1, "\\bmin(?=[(_])", "max"),
          new Rule(1, "\\bmax(?=[(_])", "min"),
          new Rule(1, "&&", "||"),
          new Rule(1, "\\|\\|", "&&"),
          // A condition, half of one, or a statement is dropped.
          new Rule(2, "(?<=\\bif )\\(.*?\\)(?= [a-z{])", "(true)", "(false)"),
          new Rule(1, "(?<=if \\(|while \\(|; )[^;&|]+ (&&|\\|\\|) ", ""),
          new Rule(1, " (&&|\\|\\|) .*?(?=; |\\) [a-z{])", ""),
          new Rule(2, "^(?!int|long|const|auto|return|using|puts|\\w+<).*;$", ";"),
          // A number has too little room.
          new Rule(1, "long long", "int", "float"),
          new Rule(8, "long long", "double"),
          new Rule(1, "(?<=\\d)LL", ""),
          new Rule(1, "\\b\\d{6,}(LL)?", "($0 / 2)", "($0 - 10)"),
          new Rule(1, "\\b47\\b", "46"),
          new Rule(2, "N(?=])", "N / 2", "N / 10"),
          // A variable is taken for a similar one.
          new Rule(6, "\\bn\\b", "m"),
          new Rule(3, "\\bm\\b", "n"),
          new Rule(3, "(?<=[(\\[])(batch|best|latest)\\b", "day"),
          new Rule(4, "(?<=\\[)day(?=])", "best"),
          new Rule(3, "(?<!long )\\blow\\b", "high"),
          new Rule(3, "\\bleft\\b", "right"));

  /** Returns the mutants of a file, the same on every run. Some may not compile. */
  public static List<Mutant> of(String file, String source) {
    List<Mutant> mutants = new ArrayList<>();
    Matcher lines = Pattern.compile("(?m)^ *(.*?) *(//.*|#.*)?$").matcher(source);
    for (int number = 1; lines.find(); number++) {
      String code = lines.group(1);
      for (Rule rule : RULES) {
        for (Matcher match = rule.pattern.matcher(code); match.find(); ) {
          String before = code.substring(0, match.start());
          String after = code.substring(match.end());
          for (String replacement : rule.replacements) {
            String slip = replacement.replace("$0", match.group());
            String marked = before + "{{" + match.group() + " -> " + slip + "}}" + after;
            if (new Random((file + marked).hashCode()).nextLong() % rule.oneIn == 0) {
              String head = source.substring(0, lines.start(1) + match.start());
              String tail = source.substring(lines.start(1) + match.end());
              mutants.add(new Mutant(file + ":" + number + " " + marked, head + slip + tail));
            }
          }
        }
      }
    }
    return mutants;
  }
}
