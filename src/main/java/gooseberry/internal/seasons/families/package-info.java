/** What {@code generate} prints. Frozen: a seed must give the same bytes in every release. */
package gooseberry.internal.seasons.families;
