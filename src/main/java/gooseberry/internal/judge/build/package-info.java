/** From a source file to a command, one class for each language. Start at {@code Languages}. */
package gooseberry.internal.judge.build;
