/** The tests of {@code judge} and {@code package}, listed in {@code Suite}. Free to change. */
package gooseberry.internal.seasons.suite;
