/** Recognizes a known mistake by a solution's answers. */
@NullMarked
package gooseberry.internal.hint;

import org.jspecify.annotations.NullMarked;
