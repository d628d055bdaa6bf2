/** Seeded seasons, and the test suite made of them. */
@NullMarked
package gooseberry.internal.generate;

import org.jspecify.annotations.NullMarked;
