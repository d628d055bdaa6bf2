/** The contest's text format: reading cases as people save them, and writing cases and answers. */
@NullMarked
package gooseberry.internal.text;

import org.jspecify.annotations.NullMarked;
