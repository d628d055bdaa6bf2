/** Single-file programs and the problem package, assembled from the real sources. */
package gooseberry.internal.export;
