/** Temporary folders, for the commands that need to write before they can deliver. */
@NullMarked
package gooseberry.internal.files;

import org.jspecify.annotations.NullMarked;
