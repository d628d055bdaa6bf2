package gooseberry.internal.check;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Which of its bounds each variable of an input has met, as testlib's test overview log tells. */
public final class Overview {
  /** Matches {@code "n": min-value-hit}, or {@code constant-bounds "t": 1 10000}. */
  private static final Pattern LOG_LINE =
      Pattern.compile(
          "\".+\":( min-value-hit)?( max-value-hit)?|(constant-bounds|feature|variable) \".+\".*");

  private final Map<String, Variable> variables = new TreeMap<>();

  /** Returns whether a text is such a log, ours or another validator's. */
  public static boolean isLog(String text) {
    return text.lines().allMatch(LOG_LINE.asMatchPredicate());
  }

  void add(String name, int value, int min, int max) {
    Variable variable = variables.computeIfAbsent(name, unused -> new Variable(min, max));
    variable.minHit |= value == min;
    variable.maxHit |= value == max;
    variable.minVaries |= min != variable.firstMin;
    variable.maxVaries |= max != variable.firstMax;
  }

  /** Returns the log: the bounds met, then the bounds that never changed, then the names. */
  public String log() {
    StringBuilder hits = new StringBuilder();
    StringBuilder constants = new StringBuilder();
    StringBuilder names = new StringBuilder();
    variables.forEach(
        (name, variable) -> {
          String quoted = '"' + name + '"';
          hits.append(quoted + ":")
              .append(variable.minHit ? " min-value-hit" : "")
              .append(variable.maxHit ? " max-value-hit\n" : "\n");
          if (!variable.minVaries || !variable.maxVaries) {
            constants
                .append("constant-bounds " + quoted + ": ")
                .append(variable.minVaries ? "? " : variable.firstMin + " ")
                .append(variable.maxVaries ? "?\n" : variable.firstMax + "\n");
          }
          names.append("variable " + quoted + "\n");
        });
    return hits.append(constants).append(names).toString();
  }

  private static final class Variable {
    final int firstMin;
    final int firstMax;
    boolean minHit;
    boolean maxHit;
    boolean minVaries;
    boolean maxVaries;

    Variable(int firstMin, int firstMax) {
      this.firstMin = firstMin;
      this.firstMax = firstMax;
    }
  }
}
