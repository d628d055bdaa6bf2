package gooseberry.internal.judge.build;

import static gooseberry.internal.judge.build.ToolRunner.with;

import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A C++ compiler with its flags. */
record CppCompiler(ToolRunner tools, List<String> command) {
  /** The folder of the workspace that holds our headers. */
  static final String HEADERS = "include";

  /** The program that {@link #tryOut} makes. */
  static final String TRIAL = "trial";

  /**
   * An empty program, to tell a broken compiler from a broken source. It uses {@code new}, so a C
   * compiler cannot link it.
   */
  private static final String EMPTY_PROGRAM = "int* volatile made = new int; int main() {}\n";

  String name() {
    return command.get(0);
  }

  /** Returns whether any of its flags matches a pattern. */
  boolean has(String flag) {
    return command.stream().anyMatch(word -> word.matches(flag));
  }

  CppCompiler adding(List<String> flags) {
    return new CppCompiler(tools, with(command, flags));
  }

  /** Adds our flag, unless one of the user's matches {@code rival}. */
  CppCompiler byDefault(String flag, String rival) {
    return has(rival) ? this : adding(List.of(flag));
  }

  /** Forces prelude.h in ahead of the source, with the part that a macro turns on. */
  CppCompiler withPrelude(String macro) {
    return adding(List.of("-D" + macro, "-include", path(HEADERS + "/prelude.h")));
  }

  /** Makes a program from a copy of the source, which finds the headers beside the original. */
  Execution compile(Source source, String program) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(command);
    for (Path folder : source.folders()) {
      words.addAll(List.of("-iquote", folder.toString(), "-idirafter", folder.toString()));
    }
    words.addAll(List.of("-idirafter", path(HEADERS)));
    // A compiler on Windows can open only the names that the system's code page can spell.
    String name = source.name().replaceAll("\\P{ASCII}", "_");
    Path copy = tools.workspace().saveApart(name, source.text());
    tools.workspace().alias(name, source.name());
    words.addAll(List.of("-o", executable(program), "-x", "c++", copy.toString()));
    // A library serves only what stands before it.
    return tools.run(with(words, command.stream().filter(word -> word.matches("-l.+")).toList()));
  }

  /** Compiles an empty program, after any lines that are given. */
  Execution tryOut(String... lines) throws IOException, InterruptedException {
    String text = String.join("\n", with(List.of(lines), EMPTY_PROGRAM));
    Path trial = tools.workspace().save("trial-program.cpp", text);
    return tools.run(with(command, "-o", executable(TRIAL), trial.toString()));
  }

  /** Returns a run of a program that it has made. */
  Invocation invocation(String program) {
    return Invocation.of(List.of(executable(program)), Invocation.Folder.EMPTY)
        .limitedTo(Limits.CONTEST_MEGABYTES);
  }

  private String executable(String program) {
    return path(Runner.WINDOWS ? program + ".exe" : program);
  }

  private String path(String file) {
    return tools.workspace().build.resolve(file).toString();
  }
}
