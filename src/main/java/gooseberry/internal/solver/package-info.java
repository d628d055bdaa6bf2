/** The algorithm. Read {@code Sweep} first, beside the proof in docs/algorithm.md. */
package gooseberry.internal.solver;
