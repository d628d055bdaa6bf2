/** Verdicts on inputs and outputs, with testlib's meanings. */
package gooseberry.internal.check;
