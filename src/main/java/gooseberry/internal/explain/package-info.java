/** Why an answer is optimal, in text and as a picture. */
@NullMarked
package gooseberry.internal.explain;

import org.jspecify.annotations.NullMarked;
