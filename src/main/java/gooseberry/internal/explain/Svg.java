package gooseberry.internal.explain;

import java.util.List;
import java.util.Locale;

/**
 * SVG markup and its styles. The picture brings its own background, so it reads on any page, and
 * every colour comes with a shape or a pattern, so none has to be told from another.
 */
final class Svg {
  static final int WIDTH = 960;
  static final int MARGIN = 24;

  /** Room for one digit. */
  static final int DIGIT = 8;

  static final String SIGNATURE = "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"gooseberry\"";

  /** Takes the width, the height, the title, the light and the dark colours, and the body. */
  private static final String DOCUMENT =
      """
       width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img">
      <title>%3$s</title>
      <style>
      text{font:13px sans-serif}
      .title{font-size:19px;font-weight:bold}
      .heading{font-size:15px;font-weight:bold}
      .middle{text-anchor:middle}
      .end{text-anchor:end}
      .gap{fill:url(#hatch)}
      .axis,.hatch,.sums,.joy,.bottleneck,.reached{fill:none}
      .grid{stroke-opacity:.25}
      .reached{stroke-width:2.5}
      .bold{font-weight:bold}
      .band{fill-opacity:.1}
      .sums,.bottleneck{stroke-width:2}
      .joy{stroke-width:1.5;stroke-dasharray:7 4}
      .poorest{stroke-width:2;fill-opacity:.2}
      %4$s@media (prefers-color-scheme:dark){
      %5$s}
      </style>
      <pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path class="hatch" d="M3 0V6"/></pattern>
      <rect class="paper" width="100%%" height="100%%" rx="8"/>
      %6$s</svg>
      """;

  private static final String COLOURS =
      """
      .paper,.inverse,.window{fill:PAPER}
      text,.dot,.band{fill:INK}
      .sums,.bottleneck,.reached{stroke:INK}
      .faint{fill:FAINT}
      .axis,.hatch,.window{stroke:FAINT}
      .batch,.least{fill:BATCH}
      .batch{stroke:PAPER}
      .most,.offer{fill:PALE}
      .joy,.poorest{stroke:MARK}
      .poorest,.marked{fill:MARK}
      """;

  /** A colour's name in {@link #COLOURS}, and its value in each theme. */
  private record Colour(String name, String light, String dark) {}

  private static final List<Colour> PALETTE =
      List.of(
          new Colour("PAPER", "#ffffff", "#161b22"),
          new Colour("INK", "#1b1f24", "#eef1f5"),
          new Colour("FAINT", "#59636e", "#a0aab5"),
          new Colour("BATCH", "#2b74b0", "#58a6e0"),
          new Colour("PALE", "#c3dbef", "#27445c"),
          new Colour("MARK", "#b84a00", "#ffb04d"));

  private final StringBuilder body = new StringBuilder();

  void rect(String style, double left, double top, double width, double height) {
    element(
        "rect",
        style,
        format("x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"/>", left, top, width, height));
  }

  void dot(String style, double x, double y, double radius) {
    element("circle", style, format("cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>", x, y, radius));
  }

  void path(String style, CharSequence steps) {
    if (!steps.isEmpty()) {
      element("path", style, "d=\"" + steps + "\"/>");
    }
  }

  /** Draws the bottleneck's mark: a bracket that opens upwards. */
  void bracket(double left, double top, double width) {
    path("bottleneck", step('M', left, top) + "v7" + step('l', width, 0) + "v-7");
  }

  void text(String style, double x, double y, String words) {
    element("text", style, format("x=\"%.1f\" y=\"%.1f\">%s</text>", x, y, escape(words)));
  }

  /** Returns one step of a path, such as M or L with its point. */
  static String step(char command, double x, double y) {
    return format("%c%.1f %.1f", command, x, y);
  }

  /** Returns the steps of a rectangle that stands on {@code bottom}. */
  static String bar(double left, double right, double top, double bottom) {
    return format("M%.1f %.1fV%.1fH%.1fV%.1fz", left, bottom, top, right, bottom);
  }

  String document(int height, String title) {
    String light = COLOURS;
    String dark = COLOURS;
    for (Colour colour : PALETTE) {
      light = light.replace(colour.name, colour.light);
      dark = dark.replace(colour.name, colour.dark);
    }
    return SIGNATURE + format(DOCUMENT, WIDTH, height, escape(title), light, dark, body);
  }

  private void element(String name, String style, String rest) {
    body.append("<" + name + " class=\"" + style + "\" " + rest + "\n");
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String escape(String words) {
    return words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
