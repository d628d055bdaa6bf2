package gooseberry.internal.judge.grade;

import gooseberry.internal.judge.build.CheckedBuild;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A fault that a {@link CheckedBuild} reported as it ran.
 *
 * @param place the user's file and line, as in "a.cpp:43", or the file alone if no line is known
 */
public record Finding(String place, Kind kind, String words) {
  /** What went wrong, as far as that tells whether it can be harmless. */
  public enum Kind {
    /** An overflow, which a hash may make on purpose. */
    ARITHMETIC,
    /** A full stack, which the checks' own larger frames may cause. */
    STACK,
    /** A freopen, mixed streams, or a write outside an array: never harmless. */
    GRAVE,
    /** Any other fault, such as a read outside an array, whose value may go unused. */
    OTHER
  }

  // libstdc++: stl_vector.h:1123: ...: Assertion '__n < this->size()' failed.
  // libc++:    vector.h:402: assertion __n < size() failed: vector[] index out of bounds
  private static final Pattern LIBRARY_CHECK =
      Pattern.compile("include\\S+c\\+\\+.*[Aa]ssertion '?(.+?)'? failed");

  // signed integer overflow: 715827883 * 3 cannot be represented in type 'int'
  private static final Pattern TOO_LARGE = Pattern.compile("cannot be represented in type '(.+?)'");

  /** Returns the findings in a run's standard error, in their order. */
  public static List<Finding> in(String errors, List<String> fileNames) {
    String fileName = fileNames.get(0);
    List<Finding> findings = new ArrayList<>();
    Optional<String> failedCheck = failedLibraryCheck(errors);
    String placeOfAbort = fileName;
    // "a.cpp:43" or "folder/a.cpp:43", but not "data.cpp:43"
    String anyName = fileNames.stream().map(Pattern::quote).collect(Collectors.joining("|"));
    Pattern usersLine = Pattern.compile("(?<![^\\s/])(?:" + anyName + "):\\d+");
    for (SanitizerReport report : SanitizerReport.in(errors)) {
      // The first mention of the user's file is its innermost frame.
      Matcher mention = usersLine.matcher(report.text());
      String place = mention.find() ? mention.group() : fileName;
      if (!report.isFatal()) {
        findings.add(ofUndefinedBehaviour(place, report.fault()));
      } else if (failedCheck.isPresent()) {
        placeOfAbort = place;
      } else {
        findings.add(ofAddress(place, report.fault(), report.text().contains("WRITE")));
      }
    }
    if (failedCheck.isPresent()) {
      findings.add(new Finding(placeOfAbort, Kind.OTHER, failedCheck.get()));
    }
    return findings;
  }

  /** Returns the finding for a source that passes once the streams that it mixes are in step. */
  public static Finding ofMixing(String fileName, String streams) {
    String words = " after sync_with_stdio(false), and passes this input without that call";
    return new Finding(fileName, Kind.GRAVE, "mixes " + streams + words);
  }

  private static Finding ofUndefinedBehaviour(String place, String message) {
    if (message.startsWith("freopen sends ")) {
      return new Finding(place, Kind.GRAVE, message + "; a judge uses the standard streams");
    }
    Matcher tooLarge = TOO_LARGE.matcher(message);
    if (tooLarge.find()) {
      String type = tooLarge.group(1);
      String article = type.startsWith("i") ? "an " : "a ";
      String operation = message.substring(0, tooLarge.start());
      return new Finding(place, Kind.ARITHMETIC, operation + "does not fit in " + article + type);
    }
    return new Finding(place, message.startsWith("shift") ? Kind.ARITHMETIC : Kind.OTHER, message);
  }

  private static Finding ofAddress(String place, String error, boolean writes) {
    if (error.equals("stack-overflow")) {
      return new Finding(
          place, Kind.STACK, "the stack is full: too deep a recursion, or too large an array");
    }
    if (error.equals("ABRT")) {
      return new Finding(place, Kind.OTHER, "the program aborts here");
    }
    String access = writes ? "writes" : "reads";
    String words = "a fault";
    if (error.contains("-buffer-")) {
      words = access + " outside an array";
    } else if (error.contains("use-after")) {
      words = access + " memory that has been given back";
    } else if (error.matches("(double|bad)-free")) {
      words = "gives back memory that it does not hold";
    } else if (error.equals("SEGV")) {
      words = access + " through a bad index or pointer";
    }
    return new Finding(place, writes ? Kind.GRAVE : Kind.OTHER, words + " (" + error + ")");
  }

  private static Optional<String> failedLibraryCheck(String errors) {
    Matcher check = LIBRARY_CHECK.matcher(errors);
    if (!check.find()) {
      return Optional.empty();
    }
    String condition = check.group(1);
    if (condition.matches("!.*empty\\(\\)")) {
      return Optional.of("takes an element from an empty container");
    }
    if (condition.matches("__(n|pos|i) <=? .*[Ss]ize.*")) {
      return Optional.of("uses an index outside a vector, string or other container");
    }
    return Optional.of("fails the library's check that " + condition);
  }
}
