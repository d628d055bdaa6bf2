/** The entry points of the single-file programs that are exported. */
@NullMarked
package gooseberry.internal.programs;

import org.jspecify.annotations.NullMarked;
