/** From a failure to a smaller one. Start at {@code Shrinker}. */
package gooseberry.internal.judge.shrink;
