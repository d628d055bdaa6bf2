package gooseberry.internal.judge.build;

import static gooseberry.internal.judge.build.ToolRunner.with;

import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.problem.Limits;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks a Python source's syntax, and prepares its run. */
record PythonBuilder(ToolRunner tools) {
  /** A program that fails if the file in its argument has a syntax error. */
  private static final String PARSE =
      "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";

  /**
   * A program that runs its first argument as if it lay in the folders that follow. On PYTHONPATH,
   * such a folder's abc.py would stop Python from starting, and a colon would split its name.
   */
  private static final String START =
      "import sys; sys.path[:0] = sys.argv[2:]; sys.argv[:] = sys.argv[1:2];"
          + " __file__ = sys.argv[0]; del sys;"
          + " exec(compile(open(__file__, 'rb').read(), __file__, 'exec'))";

  // "# -*- coding: cp1251 -*-" on the first or second line. The group is all before the name.
  private static final String ENCODING = "\\A((?:.*\\R)??[ \\t]*#.*?coding[:=][ \\t]*)[-\\w.]+";

  Build build(Source source) throws IOException, InterruptedException, CompileException {
    List<String> python = interpreter();
    // The copy is in UTF-8, whatever the source declares.
    String text = source.text().replaceFirst(ENCODING, "$1utf-8");
    String copy = tools.workspace().save(source.name(), text).toString();
    Execution parsed = tools.run(with(python, "-c", PARSE, copy));
    if (!parsed.endedWell()) {
      throw ToolRunner.refusal(tools.ask(python, "--version"), parsed, source);
    }
    List<String> folders = source.folders().stream().map(Path::toString).toList();
    List<String> command = with(with(python, "-B", "-c", START, copy), folders);
    Invocation run =
        Invocation.of(command, Invocation.Folder.EMPTY)
            .with("PYTHONPATH", absoluteModulePath())
            .limitedTo(Limits.CONTEST_MEGABYTES);
    return new Build(run, python.get(0).contains("pypy") ? Advice.PYPY : Advice.CPYTHON);
  }

  /** Returns the user's PYTHONPATH, in words that mean the same in any folder. */
  private String absoluteModulePath() {
    List<String> folders = new ArrayList<>();
    String users = tools.environment().getOrDefault("PYTHONPATH", "");
    for (String folder : users.split(File.pathSeparator, -1)) {
      if (!folder.isEmpty()) {
        folders.add(new File(folder).getAbsolutePath());
      }
    }
    return String.join(File.pathSeparator, folders);
  }

  /** Returns the user's Python. Its installer for Windows may put only py on the PATH. */
  private List<String> interpreter() throws IOException, InterruptedException {
    String usual = Runner.WINDOWS ? "python" : "python3";
    List<String> named = tools.named("PYTHON", usual);
    boolean isUsual = named.equals(List.of(usual));
    List<String> failures = new ArrayList<>();
    for (List<String> python : isUsual ? List.of(named, List.of("py", "-3")) : List.of(named)) {
      try {
        return located(python);
      } catch (IOException e) {
        failures.add(e.getMessage());
      }
    }
    throw new IOException(failures.get(0) + "; set PYTHON to the path of a Python 3");
  }

  /** Tries a Python, and returns it in words that mean the same in any folder. */
  private List<String> located(List<String> python) throws IOException, InterruptedException {
    Execution result = tools.run(with(python, "-c", "import sys; print(sys.executable)"));
    if (!result.endedWell()) {
      throw ToolRunner.broken(python.get(0), result);
    }
    List<String> words = new ArrayList<>(python);
    File named = new File(words.get(0));
    File actual = new File(result.outputText().strip());
    if (named.getParent() != null) {
      words.set(0, named.getAbsolutePath());
    } else if (named.getName().matches("(python|pypy)[\\d.]*") && actual.isFile()) {
      // The name may be a version manager's script, which chooses by the folder and starts slowly.
      words.set(0, actual.getAbsolutePath());
    }
    return words;
  }
}
