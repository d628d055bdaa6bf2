package gooseberry.internal.cli;

import gooseberry.internal.judge.build.Languages;
import gooseberry.internal.text.Quotes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The sources of a whole class, judged one after another with a line for each. */
final class Roster {
  /** Judges one source, and prints nothing. */
  interface Judging {
    Outcome judge(String source) throws IOException, InterruptedException;
  }

  /** The exit code that a source would get alone, and its verdict in a few words. */
  record Outcome(int code, String words) {}

  private final List<String> sources = new ArrayList<>();

  /** Takes files and folders. A folder without sources is kept, and so gets a line of its own. */
  Roster(List<String> names) {
    for (String name : names) {
      List<String> found = sourcesIn(new File(name));
      sources.addAll(found.isEmpty() ? List.of(name) : found);
    }
  }

  /** Prints each line as it is known, and returns the highest exit code. */
  int judge(Judging judging, Streams streams) throws IOException, InterruptedException {
    int width = sources.stream().mapToInt(String::length).max().orElseThrow() + 2;
    int accepted = 0;
    int code = 0;
    for (String source : sources) {
      Outcome outcome = outcomeOf(source, judging);
      String line = source + " ".repeat(width - source.length()) + outcome.words;
      streams.print(Quotes.tame(line).replace("\n", "\\n") + "\n");
      accepted += outcome.code == 0 ? 1 : 0;
      code = Math.max(code, outcome.code);
    }
    String advice = code == 0 ? "" : " Judge one alone to see why it fails.";
    streams.print(accepted + " of " + sources.size() + " accepted." + advice + "\n");
    return code;
  }

  private static Outcome outcomeOf(String source, Judging judging) throws InterruptedException {
    try {
      if (new File(source).isDirectory()) {
        throw new IOException("found no .cpp, .java or .py file in this folder");
      }
      if (!Languages.isSource(source)) {
        throw new IOException("it is no .cpp, .java or .py file");
      }
      return judging.judge(source);
    } catch (IOException | RuntimeException e) {
      String reason = UserError.describe(e).lines().findFirst().orElse("");
      return new Outcome(Main.COULD_NOT_JUDGE, "not judged: " + reason);
    }
  }

  /** Returns the sources under a folder, in order. Hidden names and linked folders are left out. */
  private static List<String> sourcesIn(File folder) {
    File[] files = folder.listFiles(file -> !file.getName().startsWith("."));
    if (files == null) {
      return folder.isDirectory() ? List.of(folder.getPath()) : List.of();
    }
    Arrays.sort(files);
    List<String> found = new ArrayList<>();
    for (File file : files) {
      if (file.isDirectory() && !Files.isSymbolicLink(file.toPath())) {
        found.addAll(sourcesIn(file));
      } else if (Languages.isSource(file.getName())) {
        found.add(file.getPath());
      }
    }
    return found;
  }
}
