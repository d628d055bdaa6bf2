/** The commands: the only code that prints or exits, apart from the exported programs. */
@NullMarked
package gooseberry.internal.cli;

import org.jspecify.annotations.NullMarked;
