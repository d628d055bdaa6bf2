package gooseberry.internal.judge.build;

import gooseberry.internal.judge.cpp.CppText;
import gooseberry.internal.judge.cpp.CppWarnings;
import gooseberry.internal.judge.cpp.Pitfalls;
import gooseberry.internal.judge.run.Invocation;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A second build of a C++ source, made only after a failure, that reports a bad index, an overflow
 * or a {@code freopen} on standard error.
 *
 * @param source the text that compiles, which may be mended
 * @param users the text as it was written
 */
public record CheckedBuild(CppCompiler compiler, Source source, Source users) {
  /** Flags for a quick build that keeps its line numbers, with the library's own index checks. */
  private static final List<String> LIBRARY_CHECKS =
      List.of(
          "-O0",
          "-g1",
          "-w",
          "-U_FORTIFY_SOURCE",
          "-D_GLIBCXX_ASSERTIONS",
          "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG");

  /** The sanitizer for a bad index or pointer. On some systems it hangs before main. */
  private static final String ADDRESSES = "-fsanitize=address";

  /** The sanitizers for other faults that can change an answer. The rest report harmless habits. */
  private static final String UNDEFINED =
      "-fsanitize=bounds,signed-integer-overflow,integer-divide-by-zero,shift-exponent,"
          + "float-cast-overflow,return";

  /** An empty program that takes longer than this hangs. */
  private static final Duration START = Duration.ofSeconds(3);

  /** Options that make every crash print its stack, and let new[] go with delete. */
  private static final String ASAN_OPTIONS =
      "detect_leaks=0:handle_abort=1:handle_sigill=1:handle_sigtrap=1:allow_addr2line=1"
          + ":alloc_dealloc_mismatch=0:new_delete_type_mismatch=0";

  /**
   * Returns the streams that the source mixes, if any. This build keeps them in step, to show the
   * other faults.
   */
  public Optional<String> mixedStreams() {
    return Pitfalls.mixedStreams(source.text());
  }

  /** Returns the names under which the reports speak of the user's code: the file's own first. */
  public List<String> fileNames() {
    return CppText.fileNames(source.name(), source.text());
  }

  /** Compiles it, with the sanitizers that work here. Returns nothing if that fails. */
  public Optional<Invocation> compile() throws IOException, InterruptedException {
    CppCompiler plain = inStep().adding(LIBRARY_CHECKS).withPrelude(CppHabit.hiding("freopen"));
    CppCompiler most = plain.adding(List.of(UNDEFINED));
    CppCompiler all = most.adding(List.of(ADDRESSES));
    if (works(all)) {
      return compile(all, "checked");
    }
    compiler.tools().note("AddressSanitizer does not work here, so a bad index may go unnamed");
    return compile(works(most) ? most : plain, "checked");
  }

  /** Compiles the solution with one change alone: any streams that it mixes are kept in step. */
  public Optional<Invocation> compileInStep() throws IOException, InterruptedException {
    return mixedStreams().isEmpty() ? Optional.empty() : compile(inStep(), "in-step");
  }

  /** Compiles it once more, and returns each line that puts a signed 64-bit value into an int. */
  public List<String> narrowings() throws IOException, InterruptedException {
    String log = compiler.adding(CppWarnings.NARROWING_FLAGS).compile(source, "unused").errors();
    List<String> places = CppWarnings.narrowings(log, fileNames());
    // After a #line, the compiler's number may be another line's.
    return CppText.renumbersLines(users.text())
        ? places
        : places.stream().map(this::quoting).toList();
  }

  /** Adds the user's line to a place such as a.cpp:7. */
  private String quoting(String place) {
    int number = Integer.parseInt(place.substring(place.lastIndexOf(':') + 1));
    return place + ": " + users.line(number).strip();
  }

  private CppCompiler inStep() {
    return mixedStreams().isEmpty() ? compiler : compiler.withPrelude("GOOSEBERRY_KEEP_SYNC");
  }

  private Optional<Invocation> compile(CppCompiler chosen, String program)
      throws IOException, InterruptedException {
    if (!chosen.compile(source, program).endedWell()) {
      return Optional.empty();
    }
    return Optional.of(
        chosen
            .invocation(program)
            .with("ASAN_OPTIONS", ASAN_OPTIONS)
            .with("UBSAN_OPTIONS", "print_stacktrace=1:allow_addr2line=1"));
  }

  private static boolean works(CppCompiler chosen) throws IOException, InterruptedException {
    Invocation trial = chosen.invocation(CppCompiler.TRIAL).with("ASAN_OPTIONS", ASAN_OPTIONS);
    return chosen.tryOut().endedWell()
        && chosen.tools().runner().run(trial, new byte[0], START).endedWell();
  }
}
