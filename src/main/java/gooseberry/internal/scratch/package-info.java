/** Temporary folders, for the commands that need to write before they can deliver. */
package gooseberry.internal.scratch;
