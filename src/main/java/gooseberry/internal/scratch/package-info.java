/** Temporary folders, for the commands that need to write before they can deliver. */
@NullMarked
package gooseberry.internal.scratch;

import org.jspecify.annotations.NullMarked;
