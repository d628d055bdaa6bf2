/** A plain right solution, and plausible wrong ones that each change one of its decisions. */
@NullMarked
package gooseberry.internal.mistakes;

import org.jspecify.annotations.NullMarked;
