/**
 * The algorithm. Start at {@link gooseberry.internal.solver.Search}; docs/algorithm.md has the
 * proof.
 */
package gooseberry.internal.solver;
