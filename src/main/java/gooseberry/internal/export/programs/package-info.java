/** The programs that are handed out: the tuned solution, the validators, and wrong solutions. */
package gooseberry.internal.export.programs;
