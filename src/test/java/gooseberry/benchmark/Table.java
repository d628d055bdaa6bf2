package gooseberry.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A Markdown table of figures, printed row by row. A column's name ends in its unit: x for ratios.
 */
final class Table {
  private final List<String> columns;
  private final List<double[]> rows = new ArrayList<>();

  Table(String title, String... columns) {
    this.columns = List.of(columns);
    System.out.printf(
        "%n## %s%n%n| shape | %s |%n|---|%s%n",
        title, String.join(" | ", columns), "--:|".repeat(columns.length));
  }

  void row(String label, double... figures) {
    rows.add(figures);
    StringBuilder line = new StringBuilder("| " + label + " |");
    for (int i = 0; i < figures.length; i++) {
      line.append(
          String.format(
              Locale.ROOT, columns.get(i).endsWith("x") ? " %.2f |" : " %.0f |", figures[i]));
    }
    System.out.println(line);
  }

  /** Adds the means of the first rows. */
  void geometricMean(int count) {
    double[] means = new double[columns.size()];
    for (int i = 0; i < means.length; i++) {
      int column = i;
      means[i] =
          Math.exp(
              rows.stream()
                  .limit(count)
                  .mapToDouble(row -> Math.log(row[column]))
                  .average()
                  .orElseThrow());
    }
    row("**geometric mean of the first " + count + "**", means);
  }
}
