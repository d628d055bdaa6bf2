/** The entry points of the single-file programs that are exported. */
@NullMarked
package gooseberry.internal.standalone;

import org.jspecify.annotations.NullMarked;
