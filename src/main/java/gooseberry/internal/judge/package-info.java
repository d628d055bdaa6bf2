/**
 * The loop over the tests, in {@code Judge}. After a failure, {@code Investigation} finds out more,
 * and {@code FailureReport} prints it.
 */
package gooseberry.internal.judge;
