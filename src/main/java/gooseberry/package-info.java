/**
 * The exact solver for Gooseberry: make a {@link gooseberry.Season} and pass it to {@link
 * gooseberry.Gooseberry#solve}. Days count from 1 throughout this package.
 */
@NullMarked
package gooseberry;

import org.jspecify.annotations.NullMarked;
