package gooseberry.internal.judge.build;

import static gooseberry.internal.judge.build.ToolRunner.with;

import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.problem.Limits;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a Python source's syntax, and prepares its run. */
record PythonBuilder(ToolRunner tools) {
  private static final String PARSE =
      "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";

  /**
   * Runs the copy as if it lay in the user's folder. On PYTHONPATH, that folder's abc.py would stop
   * Python from starting, and a colon would split its name.
   */
  private static final String START =
      "import sys; sys.path.insert(0, sys.argv.pop()); __file__ = sys.argv[0] = sys.argv.pop();"
          + " del sys; exec(compile(open(__file__, 'rb').read(), __file__, 'exec'))";

  Build build(Source source) throws IOException, InterruptedException, CompileException {
    List<String> python = interpreter();
    // The copy is in UTF-8, whatever the source declares.
    String text =
        source
            .text()
            .replaceFirst("\\A((?:.*\\R)??[ \\t]*#.*?coding[:=][ \\t]*)[-\\w.]+", "$1utf-8");
    String copy = tools.runner().files.save(source.name(), text).toString();
    Execution parsed = tools.run(with(python, "-c", PARSE, copy));
    if (!parsed.endedWell()) {
      throw ToolRunner.refusal(python.get(0), parsed, source);
    }
    String modules =
        Stream.of(tools.environment().getOrDefault("PYTHONPATH", "").split(File.pathSeparator))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = with(python, "-B", "-c", START, copy, source.folder().toString());
    return new Build(
        new Invocation(command, Map.of("PYTHONPATH", modules), true, Limits.CONTEST_MEGABYTES),
        "is your main function called, and does it print to sys.stdout and not to a file?",
        python.get(0).contains("pypy") ? "" : "CPython is slow: try PYTHON=pypy3",
        "");
  }

  /** Returns the user's Python, in words that mean the same in any folder. */
  private List<String> interpreter() throws IOException, InterruptedException {
    List<String> words =
        new ArrayList<>(tools.named("PYTHON", Runner.WINDOWS ? "python" : "python3"));
    Execution result = tools.run(with(words, "-c", "import sys; print(sys.executable)"));
    if (!result.endedWell()) {
      throw ToolRunner.broken(words.get(0), result);
    }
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
