package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gooseberry.internal.judge.FailureReport;
import gooseberry.internal.judge.Report;
import gooseberry.internal.judge.grade.GradedRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Keeps a failing input, and the output beside it, in the file that {@code --save} names. */
record SavedFailure(@Nullable Path file, Report report) implements FailureReport.Keeper {
  @Override
  public void keep(GradedRun failure) throws IOException {
    if (file == null) {
      report.line("Add --save FILE to keep the input.");
      return;
    }
    UserFiles.create(file, failure.input.text);
    int number = failure.caseNumber();
    String arguments = Shell.word(file) + (number > 1 ? " --case " + number : "");
    String saved = "Saved the input as " + file;
    if (failure.hasWrongPlan() && Files.isRegularFile(file)) {
      Path beside = Path.of(file + ".out");
      for (int copy = 2; Files.exists(beside, LinkOption.NOFOLLOW_LINKS); copy++) {
        beside = Path.of(file + "." + copy + ".out");
      }
      UserFiles.create(beside, failure.execution.output().getBytes(ISO_8859_1));
      arguments += " --plan " + Shell.word(beside);
      saved += " and your output as " + beside;
    }
    report.line(saved + ". To see more:\n  " + Shell.gooseberry() + " explain " + arguments);
  }
}
