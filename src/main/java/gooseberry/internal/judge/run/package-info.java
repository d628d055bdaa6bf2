/** Runs a process under limits, and knows nothing of seasons. Start at {@code Runner}. */
package gooseberry.internal.judge.run;
