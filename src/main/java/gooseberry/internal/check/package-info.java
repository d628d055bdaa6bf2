/** Verdicts on inputs and outputs, with testlib's meanings. */
@NullMarked
package gooseberry.internal.check;

import org.jspecify.annotations.NullMarked;
