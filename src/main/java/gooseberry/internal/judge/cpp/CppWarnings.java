package gooseberry.internal.judge.cpp;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks out the warnings of a C++ compiler that point to undefined behaviour, or to lost bits. */
public final class CppWarnings {
  /**
   * The flags that ask for warnings of undefined behaviour. The compilers give the others unasked.
   */
  public static final List<String> FLAGS =
      List.of("-Wreturn-type", "-Wuninitialized", "-Warray-bounds", "-Wformat", "-Wsequence-point");

  /** The flags that ask for {@link #narrowings}, and for no program. */
  public static final List<String> NARROWING_FLAGS = List.of("-Wconversion", "-fsyntax-only");

  /** The names of warnings of undefined behaviour, in GCC and in Clang. */
  private static final List<String> UNDEFINED =
      List.of(
          "return-type",
          "return-local-addr",
          "return-stack-address",
          "uninitialized",
          "array-bounds",
          "format",
          "sequence-point",
          "unsequenced",
          "div-by-zero",
          "division-by-zero",
          "aggressive-loop-optimizations",
          "overflow",
          "integer-overflow",
          "shift-count-overflow");

  // a.cpp:4:23: warning: 'x' is used uninitialized [-Wuninitialized]
  private static final Pattern NAME = Pattern.compile("\\[-W([\\w-]+)=?]$");

  /** GCC files this under return-type, though such a main returns 0 like any other. */
  private static final String UNTYPED_MAIN = "with no type";

  /** A type in quotes, which are curly in a UTF-8 locale. */
  private static final String TYPE = "['\u2018]([^'\u2019]+)['\u2019]";

  // GCC:   format '%d' expects argument of type 'int', but argument 2 has type 'll' {aka 'long'}
  // Clang: format specifies type 'int' but the argument has type 'll' (aka 'long')
  private static final Pattern MISMATCH =
      Pattern.compile("type " + TYPE + ".* but .*" + TYPE + "[})]? \\[-Wformat");

  // GCC:   a.cpp:7:9: warning: conversion from 'll' {aka 'long long int'} to 'int' may change value
  // Clang: a.cpp:7:9: warning: implicit conversion loses integer precision: 'long' to 'int'
  // A long is the target of such a warning only where it has 32 bits.
  private static final Pattern NARROWING =
      Pattern.compile(
          "(?<place>.*?:\\d{1,9}):.*(?:conversion from|integer precision:) "
              + typeThatIs("long(?: long)?(?: int)?")
              + " to "
              + typeThatIs("int|long(?: int)?"));

  private CppWarnings() {}

  /** Returns the warnings of undefined behaviour in the user's own files. */
  public static List<String> in(String log, List<String> names) {
    return linesAbout(log, names).filter(CppWarnings::isUndefined).distinct().toList();
  }

  /** Returns the places in those files, as a.cpp:7, where a signed 64-bit value becomes an int. */
  public static List<String> narrowings(String log, List<String> names) {
    Stream<Matcher> warnings = linesAbout(log, names).map(NARROWING::matcher);
    return warnings.filter(Matcher::lookingAt).map(it -> it.group("place")).distinct().toList();
  }

  private static Stream<String> linesAbout(String log, List<String> names) {
    return log.lines().filter(line -> names.stream().anyMatch(name -> line.startsWith(name + ":")));
  }

  /** Returns a pattern for a built-in type in quotes, under its own name or another. */
  private static String typeThatIs(String builtIn) {
    String quoted = "['\u2018](?:const |volatile )*(?:" + builtIn + ")['\u2019]";
    return "(?:" + quoted + "|" + TYPE + " [{(]aka " + quoted + "[})])";
  }

  private static boolean isUndefined(String warning) {
    Matcher name = NAME.matcher(warning);
    if (!name.find() || !UNDEFINED.contains(name.group(1)) || warning.contains(UNTYPED_MAIN)) {
      return false;
    }
    Matcher mismatch = MISMATCH.matcher(warning);
    return !(mismatch.find() && isHarmless(mismatch.group(1), mismatch.group(2)));
  }

  /** A format may mix up the kinds of long, or print a size as an int. */
  private static boolean isHarmless(String expected, String given) {
    if (expected.endsWith("*") != given.endsWith("*")) {
      return false;
    }
    boolean isSize = isLong(given) && given.contains("unsigned") && !given.endsWith("*");
    return (isLong(expected) && isLong(given)) || (expected.endsWith("int") && isSize);
  }

  private static boolean isLong(String type) {
    return type.contains("long") && !type.contains("double");
  }
}
