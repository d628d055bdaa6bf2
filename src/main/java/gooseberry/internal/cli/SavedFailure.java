package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gooseberry.internal.judge.FailureReport;
import gooseberry.internal.judge.grade.GradedRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;

/** Keeps a failing input in the file that {@code --save} names, and the output beside it. */
record SavedFailure(Path file) implements FailureReport.Keeper {
  @Override
  public FailureReport.Saved keep(GradedRun failure) throws IOException {
    UserFiles.create(file, failure.input.text);
    String command = Shell.gooseberry() + " explain " + Shell.word(file);
    int index = failure.rejection().map(GradedRun.Rejection::index).orElse(0);
    if (index > 0) {
      command += " --case " + (index + 1);
    }
    if (failure.wrongAnswer().isEmpty() || !Files.isRegularFile(file)) {
      return new FailureReport.Saved(file, Optional.empty(), command);
    }
    Path output = freeNameForOutput();
    UserFiles.create(output, failure.execution.output().getBytes(ISO_8859_1));
    return new FailureReport.Saved(
        file, Optional.of(output), command + " --plan " + Shell.word(output));
  }

  /** Returns FILE.out, or else FILE.2.out, and so on. */
  private Path freeNameForOutput() {
    Path name = Path.of(file + ".out");
    for (int copy = 2; Files.exists(name, LinkOption.NOFOLLOW_LINKS); copy++) {
      name = Path.of(file + "." + copy + ".out");
    }
    return name;
  }
}
