/** Why an answer is optimal, in text and as a picture. */
package gooseberry.internal.explain;
