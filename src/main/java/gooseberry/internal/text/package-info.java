/** The contest's text format: reading cases as people save them, and writing cases and answers. */
package gooseberry.internal.text;
