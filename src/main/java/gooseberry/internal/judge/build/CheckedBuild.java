package gooseberry.internal.judge.build;

import gooseberry.internal.judge.cpp.CppText;
import gooseberry.internal.judge.cpp.Pitfalls;
import gooseberry.internal.judge.run.Invocation;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * A second build of a C++ source, made only after a failure, that reports a bad index, an overflow
 * or a {@code freopen} on standard error.
 */
public final class CheckedBuild {
  private static final String PROGRAM = "checked";

  /** Flags for a quick build that keeps its line numbers, with the library's own index checks. */
  private static final List<String> LIBRARY_CHECKS =
      List.of(
          "-O0",
          "-g1",
          "-w",
          "-U_FORTIFY_SOURCE",
          "-D_GLIBCXX_ASSERTIONS",
          "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG");

  /** The sanitizers for faults that can change an answer. Some others report harmless habits. */
  private static final String SANITIZERS =
      "-fsanitize=address,bounds,signed-integer-overflow,integer-divide-by-zero,shift-exponent,"
          + "float-cast-overflow,return";

  /** Options that make every crash print its stack, and let new[] go with delete. */
  private static final String ASAN_OPTIONS =
      "detect_leaks=0:handle_abort=1:handle_sigill=1:handle_sigtrap=1:allow_addr2line=1"
          + ":alloc_dealloc_mismatch=0:new_delete_type_mismatch=0";

  /** The streams that the source mixes, if any. This build then keeps them in step. */
  public final Optional<String> mixedStreams;

  private final CppCompiler compiler;
  private final Source source;

  CheckedBuild(CppCompiler compiler, Source source) {
    this.compiler = compiler;
    this.source = source;
    mixedStreams = Pitfalls.mixedStreams(source.text());
  }

  /** Returns the names under which the reports speak of the user's code: the file's own first. */
  public List<String> fileNames() {
    return CppText.fileNames(source.name(), source.text());
  }

  /** Compiles it, with the sanitizers if they are there. Returns nothing if that fails. */
  public Optional<Invocation> compile() throws IOException, InterruptedException {
    CppCompiler plain = compiler.adding(LIBRARY_CHECKS).withPrelude(CppHabit.hiding("freopen"));
    if (mixedStreams.isPresent()) {
      plain = plain.withPrelude("GOOSEBERRY_KEEP_SYNC");
    }
    CppCompiler sanitizing = plain.adding(List.of(SANITIZERS));
    CppCompiler chosen = sanitizing.tryOut().endedWell() ? sanitizing : plain;
    if (!chosen.compile(source, PROGRAM).endedWell()) {
      return Optional.empty();
    }
    return Optional.of(
        chosen
            .invocation(PROGRAM)
            .with("ASAN_OPTIONS", ASAN_OPTIONS)
            .with("UBSAN_OPTIONS", "print_stacktrace=1:allow_addr2line=1"));
  }
}
