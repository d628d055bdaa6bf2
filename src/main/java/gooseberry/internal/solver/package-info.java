/**
 * The algorithm. Start at {@link gooseberry.internal.solver.Search}; docs/algorithm.md has the
 * proof.
 */
@NullMarked
package gooseberry.internal.solver;

import org.jspecify.annotations.NullMarked;
