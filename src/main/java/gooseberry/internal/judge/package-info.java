/** The loop over the tests, in {@code Judge}, and all that it prints. */
package gooseberry.internal.judge;
