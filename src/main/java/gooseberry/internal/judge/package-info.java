/** Runs a contestant's solution on tests, and shrinks the test that it fails. */
@NullMarked
package gooseberry.internal.judge;

import org.jspecify.annotations.NullMarked;
