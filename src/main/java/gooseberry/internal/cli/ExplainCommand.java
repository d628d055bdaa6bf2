package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.explain.Explanation;
import gooseberry.internal.explain.UserAnswer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.text.CaseReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = "Show an optimal plan, and why one more is impossible.",
    sortOptions = false,
    exitCodeList = {
      "0:explained, even if your plan is wrong",
      "1:bad input, no such case, or a failed read or write",
      Subcommand.WRONG_USAGE
    },
    footer = {
      "  gooseberry explain examples/sample.in --case 10 --svg season.svg",
      "  gooseberry explain examples/sample.in --case 10 --plan examples/sample.ans"
    })
final class ExplainCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = INPUT_FILE)
  String file = Streams.STANDARD_INPUT;

  @Option(names = "--case", paramLabel = "K", description = "The case, counted from 1. Default: 1.")
  @Nullable Integer chosen;

  @Option(
      names = "--plan",
      paramLabel = "OUTPUT",
      description = "Your own output for the whole input, to compare.")
  @Nullable String plan;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description =
          "Also draw a picture. It replaces an earlier one, but no other file. With -, print it in place of the text.")
  @Nullable Path picture;

  /** The cases up to the chosen one: all of them if the user's answers to them must be skipped. */
  private final List<Case> kept = new ArrayList<>();

  @Override
  int run() throws IOException {
    int number = chosen == null ? 1 : chosen;
    require(number >= 1, "--case is " + number + "; cases count from 1");
    requireOneStandardInput(file, plan);
    int cases = readInput(number);
    Optional<UserAnswer> given = plan == null ? Optional.empty() : Optional.of(readAnswer(plan));
    Explanation explanation = new Explanation(kept.get(kept.size() - 1), given);
    if (picture != null && picture.toString().equals("-")) {
      streams.print(explanation.svg());
      return 0;
    }
    if (picture != null) {
      draw(picture, explanation.svg().getBytes(UTF_8));
    }
    if (cases > 1) {
      String advice = chosen == null ? "; pick another with --case K" : "";
      streams.print("Case " + number + " of " + cases + advice + "\n");
    }
    streams.print(explanation.text(streams.colour()));
    return 0;
  }

  /** Fills {@link #kept} and returns t. It reads on, as a later slip can show a case misread. */
  private int readInput(int number) throws UserError {
    try (InputStream in = streams.open(file);
        CaseReader reader = new CaseReader(in)) {
      for (int at = 1; reader.hasNext(); at++) {
        Case season = reader.next();
        if (at == number || (at < number && plan != null)) {
          kept.add(season);
        }
      }
      streams.noteGuesses(reader);
      if (number > reader.cases()) {
        throw new IOException(
            "there is no case " + number + "; the last is case " + reader.cases());
      }
      return reader.cases();
    } catch (IOException e) {
      throw UserError.reading(file, e);
    }
  }

  private UserAnswer readAnswer(String output) throws UserError {
    try (InputStream in = streams.open(output)) {
      return UserAnswer.read(in, kept);
    } catch (IOException e) {
      throw UserError.reading(output, e);
    }
  }

  /** Saves the picture. It may replace an earlier one, which no input or output looks like. */
  private static void draw(Path target, byte[] svg) throws IOException {
    UserFiles.requireReachable(target);
    if (Files.isRegularFile(target) && Files.isReadable(target) && isPicture(target)) {
      UserFiles.replace(target, svg);
    } else {
      UserFiles.create(target, svg);
    }
  }

  private static boolean isPicture(Path target) throws IOException {
    try (InputStream in = Files.newInputStream(target)) {
      return Explanation.isOwnSvg(new String(in.readNBytes(256), UTF_8));
    }
  }
}
