/** The problem's data: a season, an answer and the limits. It knows no algorithm. */
@NullMarked
package gooseberry.internal.problem;

import org.jspecify.annotations.NullMarked;
