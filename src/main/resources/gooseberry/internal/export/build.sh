#!/bin/sh
# BAPCtools builds among links to the sources, so without -d the classes would land in the package.
# DOMjudge may run them on an older Java than it builds with. For the two sizes, see the run script.
export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-1}"
cd "$(dirname "$0")" &&
  exec javac -J-XX:CompressedClassSpaceSize=64m --release 17 -encoding UTF-8 -d . Main.java
