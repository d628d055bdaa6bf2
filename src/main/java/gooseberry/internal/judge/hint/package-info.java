/** From a failing input to what it shows, and a guess at the mistake. Start at {@code Hints}. */
package gooseberry.internal.judge.hint;
