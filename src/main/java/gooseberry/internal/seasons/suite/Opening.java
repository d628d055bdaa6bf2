package gooseberry.internal.seasons.suite;

/** What comes before the rivals in a season: only its start, or a first purchase. */
enum Opening {
  START,
  PURCHASE
}
