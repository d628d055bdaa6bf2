/** The commands: the only code that prints or exits, apart from the exported programs. */
package gooseberry.internal.cli;
