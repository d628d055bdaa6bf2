import org.jspecify.annotations.NullMarked;

/** The exact solver for Gooseberry. Only the package {@code gooseberry} is for other programs. */
@NullMarked
module gooseberry {
  requires static info.picocli;
  requires static jdk.management;
  requires static org.jspecify;

  exports gooseberry;
}
