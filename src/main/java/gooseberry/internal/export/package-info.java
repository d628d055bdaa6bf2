/** Single-file programs and the problem package, assembled from the real sources. */
@NullMarked
package gooseberry.internal.export;

import org.jspecify.annotations.NullMarked;
