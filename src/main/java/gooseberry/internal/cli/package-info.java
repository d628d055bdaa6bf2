/** The commands: each parses its arguments, calls, and prints. */
package gooseberry.internal.cli;
