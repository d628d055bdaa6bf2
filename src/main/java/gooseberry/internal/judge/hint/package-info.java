/** From many failures to what they share. Start at {@code Hints}. */
package gooseberry.internal.judge.hint;
