package gooseberry.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/** Marks a long test that has no short form. It runs under {@code -Pfull}, as in CI. */
@Tag("full")
@Retention(RetentionPolicy.RUNTIME)
public @interface Full {}
