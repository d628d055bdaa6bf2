package gooseberry.internal.judge.cpp;

import java.util.regex.Pattern;

/** The format %I64d, which only Windows understands. A source is mended; a command cannot be. */
public final class WindowsFormat {
  // printf("%I64d", joy). The group is what precedes I64.
  private static final Pattern WRITTEN = Pattern.compile("(%[-\\d]*)I64(?=[diux])");

  // What glibc prints for it, an int padded to 64 columns; or what a Mac does, letter for letter
  private static final Pattern PRINTED = Pattern.compile("(?= {50})[-\\d ]{63}\\d(?!\\d)|I64[du]");

  private WindowsFormat() {}

  /** Returns a source with %lld and its like in the strings that have that format. */
  public static String mend(String source) {
    CppText text = new CppText(source);
    return WRITTEN.matcher(source).replaceAll(it -> text.isInString(it.start()) ? "$1ll" : "$0");
  }

  /** Returns whether an output starts as one does that was printed with that format elsewhere. */
  public static boolean hasGarbled(String output) {
    return PRINTED.matcher(output).lookingAt();
  }
}
