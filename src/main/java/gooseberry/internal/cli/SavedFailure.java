package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gooseberry.internal.judge.FailureReport;
import gooseberry.internal.judge.grade.GradedRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Keeps a failing input under the name that {@code --save} gives, and the output beside it. */
record SavedFailure(Path wanted) implements FailureReport.Keeper {
  /**
   * Returns the wanted name, or if that file holds something, small-2.in for small.in, and so on.
   */
  Path freeName() {
    if (!UserFiles.holdsSomething(wanted)) {
      return wanted;
    }
    String name = String.valueOf(wanted.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return firstFree(
        copy -> wanted.resolveSibling(name.substring(0, dot) + "-" + copy + name.substring(dot)));
  }

  @Override
  public FailureReport.Saved keep(GradedRun failure) throws IOException {
    Path file = freeName();
    Optional<Path> taken = file.equals(wanted) ? Optional.empty() : Optional.of(wanted);
    UserFiles.create(file, failure.input.text);
    String command = Shell.gooseberry() + " explain " + Shell.word(file);
    int index = failure.rejection().map(GradedRun.Rejection::index).orElse(0);
    if (index > 0) {
      command += " --case " + (index + 1);
    }
    if (failure.wrongAnswer().isEmpty() || !Files.isRegularFile(file)) {
      return new FailureReport.Saved(taken, file, Optional.empty(), command);
    }
    Path output = Path.of(file + ".out");
    if (!isFree(output)) {
      output = firstFree(copy -> Path.of(file + "." + copy + ".out"));
    }
    UserFiles.create(output, failure.execution.output().getBytes(ISO_8859_1));
    return new FailureReport.Saved(
        taken, file, Optional.of(output), command + " --plan " + Shell.word(output));
  }

  private static Path firstFree(IntFunction<Path> numbered) {
    return IntStream.iterate(2, copy -> copy + 1)
        .mapToObj(numbered)
        .filter(SavedFailure::isFree)
        .findFirst()
        .orElseThrow();
  }

  private static boolean isFree(Path name) {
    return !Files.exists(name, LinkOption.NOFOLLOW_LINKS);
  }
}
