package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import gooseberry.internal.problem.Limits;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.text.NumberWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Print a test input: the same bytes on every machine.",
    sortOptions = false,
    exitCodeList = {"0:written", "1:the file exists, or a write failed", Subcommand.WRONG_USAGE},
    footer = {
      "  gooseberry generate --list",
      "  gooseberry generate last-window --days 12 --seed 7",
      "  gooseberry generate short-batches --days 10000000 --window 30 -o big.in"
    })
final class GenerateCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FAMILY", description = "The kind of season.")
  String label = "";

  @Option(names = "--seed", paramLabel = "S", description = "Any integer. Default: 1.")
  long seed = 1;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "Days in each case. Default: the contest's limit, shared among the cases.")
  @Nullable Integer days;

  @Option(
      names = "--window",
      paramLabel = "M",
      description = "Days in a window. Default: the family's choice.")
  @Nullable Integer window;

  @Option(
      names = "--cases",
      paramLabel = "T",
      description = "Cases. Default: the family's choice, within the contest's limits.")
  @Nullable Integer cases;

  @Option(names = "--list", description = "List the families and what they test.")
  boolean list;

  @Mixin OutputOption output = new OutputOption();

  @Override
  int run() throws IOException {
    if (list) {
      require(label.isEmpty(), "--list takes no FAMILY");
      output.write(streams, GenerateCommand::listFamilies);
      return 0;
    }
    Optional<Family> family =
        Arrays.stream(Family.values()).filter(known -> known.label().equals(label)).findAny();
    String complaint = label.isEmpty() ? "name a FAMILY" : "no family is called " + label;
    require(family.isPresent(), complaint + " (generate --list shows them)");
    requireInRange("--days", days, Limits.DAYS);
    requireInRange("--window", window, requireNonNullElse(days, Limits.DAYS));
    requireInRange("--cases", cases, Integer.MAX_VALUE);
    output.write(streams, out -> generate(family.orElseThrow(), out));
    return 0;
  }

  private static void listFamilies(OutputStream out) throws IOException {
    for (Family family : Family.values()) {
      String line = String.format(Locale.ROOT, "%-16s %s\n", family.label(), family.purpose);
      out.write(line.getBytes(UTF_8));
    }
  }

  private void generate(Family family, OutputStream out) throws IOException {
    // The sizes that were not given are the greatest that the contest's total of days allows.
    int shortest = requireNonNullElse(days, requireNonNullElse(window, 1));
    int casesThatFit = Math.max(1, Limits.CONTEST_DAYS / shortest);
    int count = requireNonNullElse(cases, Math.min(family.usualCases, casesThatFit));
    int length = requireNonNullElse(days, Math.max(shortest, Limits.CONTEST_DAYS / count));
    if (count > Limits.CONTEST_CASES || (long) count * length > Limits.CONTEST_DAYS) {
      streams.note("note: these sizes go beyond the contest's limits");
    }
    NumberWriter writer = new NumberWriter(out);
    int chosenWindow = requireNonNullElse(window, Family.OWN_WINDOW);
    writer.input(count, family.stream(seed, length, chosenWindow).iterator());
    writer.flush();
  }

  private void requireInRange(String option, @Nullable Integer value, int max) {
    require(
        value == null || (value >= 1 && value <= max),
        option + " is " + value + "; expected 1 to " + max);
  }
}
