/** From an input and what a run printed to a verdict with its cause. Start at {@code GradedRun}. */
package gooseberry.internal.judge.grade;
