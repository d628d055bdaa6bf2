package gooseberry.internal.cli;

import gooseberry.internal.check.Verdict;
import gooseberry.internal.text.Quotes;

/** A command that speaks as testlib does: one line on standard error, and FAIL for every error. */
abstract class TestlibCommand extends Subcommand {
  static final int FAIL = 3;

  TestlibCommand(Streams streams) {
    super(streams);
  }

  @Override
  final void complain(String message) {
    report(Verdict.fail(message));
  }

  /** Prints a verdict and returns its exit code. */
  final int report(Verdict verdict) {
    streams.err().println(Quotes.tame(verdict.line()));
    return verdict.kind().exitCode;
  }
}
