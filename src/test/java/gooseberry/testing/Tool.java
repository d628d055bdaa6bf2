package gooseberry.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.OS;

/**
 * The programs that some tests need beside a JDK. Each is tried without the product, so no fault of
 * the product can make a test skip.
 */
public enum Tool {
  GCC("g++"),
  CLANG("clang++ -stdlib=libc++"),
  SANITIZERS("g++ -fsanitize=address"),
  PYTHON((OS.WINDOWS.isCurrentOs() ? "python" : "python3") + " --version"),
  BASH("bash --version"),
  ZSH("zsh --version"),
  TASKSET("taskset --version"),
  SCRIPT("script --version");

  private static final Map<Tool, Boolean> WORKS = new EnumMap<>(Tool.class);

  /** For a compiler, what to put in CXX; for the others, a command that succeeds. */
  public final String command;

  Tool(String command) {
    this.command = command;
  }

  /** Requires the tool that builds a source, unless that is the JDK. */
  public static void requireFor(String source) {
    if (source.endsWith(".py")) {
      PYTHON.require();
    } else if (source.matches(".*\\.c(pp|\\+\\+)")) {
      GCC.require();
    }
  }

  /** Skips the test if the tool is missing; or fails it, where CI has promised every tool. */
  public void require() {
    if (!works()) {
      assertFalse(Boolean.getBoolean("gooseberry.allTools"), command + " does not work");
      abort(command + " does not work");
    }
  }

  private boolean works() {
    synchronized (WORKS) {
      return WORKS.computeIfAbsent(this, Tool::tryOut);
    }
  }

  private boolean tryOut() {
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    try {
      Path folder = Files.createTempDirectory(Path.of("target"), "tool").toAbsolutePath();
      Path source = Files.writeString(folder.resolve("a.cpp"), "#include <new>\nint main() {}\n");
      if (words.get(0).endsWith("++")) {
        words.addAll(List.of("-o", folder.resolve("a.exe").toString(), source.toString()));
      }
      return succeeds(source, words);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean succeeds(Path input, List<String> words) {
    try {
      return Run.process(input, new ProcessBuilder(words)).code() == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
