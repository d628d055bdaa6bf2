package gooseberry.internal.judge.build;

import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * A second build of a C++ source, made only after a failure, that reports a bad index, an overflow
 * or a {@code freopen} on standard error.
 */
public final class CheckedBuild {
  /** How the program reports a freopen, after the file and the line. */
  public static final String REDIRECTION = "freopen sends ";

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

  /**
   * What the program calls in place of freopen: it opens nothing, and reports as a sanitizer would.
   * So standard error stays ours too. The last line keeps the numbers of the user's lines.
   */
  private static final String FREOPEN_MACRO =
      """
      #define REPORTED_FREOPEN(name, mode, stream) (void((name) && (stream) != stderr && fprintf( \\
          stderr, "\\n%%s:%%d: runtime error: %s%%s to the file %%s\\n", \\
          __FILE__, __LINE__, #stream, (name))), (stream))
      #line 1
      """
          .formatted(REDIRECTION);

  private static final String FREOPEN_CALL = CppHabit.callOf("freopen");

  private final CppCompiler compiler;
  private final Source source;

  CheckedBuild(CppCompiler compiler, Source source) {
    this.compiler = compiler;
    this.source = source;
  }

  /** Returns the name under which the reports speak of the user's file. */
  public String fileName() {
    return source.name();
  }

  /** Compiles it, with the sanitizers if they are there. Returns nothing if that fails. */
  public Optional<Invocation> compile() throws IOException, InterruptedException {
    CppCompiler plain = compiler.making("checked").adding(LIBRARY_CHECKS);
    CppCompiler sanitizing = plain.adding(List.of(SANITIZERS));
    CppCompiler chosen = sanitizing.tryOut().endedWell() ? sanitizing : plain;
    String text = FREOPEN_MACRO + source.text().replaceAll(FREOPEN_CALL, "REPORTED_FREOPEN");
    if (!chosen.compile(source.withText(text)).endedWell()) {
      return Optional.empty();
    }
    return Optional.of(
        chosen
            .invocation()
            .limitedTo(Limits.CONTEST_MEGABYTES)
            .with("ASAN_OPTIONS", ASAN_OPTIONS)
            .with("UBSAN_OPTIONS", "print_stacktrace=1:allow_addr2line=1"));
  }
}
