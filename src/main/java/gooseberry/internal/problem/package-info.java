/** The problem's data: a season, an answer and the limits. It knows no algorithm. */
package gooseberry.internal.problem;
