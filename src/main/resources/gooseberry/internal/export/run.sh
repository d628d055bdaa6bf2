#!/bin/sh
# Exits 42 or 43 with a verdict. A JVM that cannot start exits 1, which is a judge error.
# The tuning gives way to options from the environment, which could clash with it.
if [ -z "$JAVA_TOOL_OPTIONS$JDK_JAVA_OPTIONS$_JAVA_OPTIONS" ]; then
  set -- -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmx256m Main "$@"
else
  set -- Main "$@"
fi
# BAPCtools allows 2 GB of address space, less than a JVM would reserve for classes and for malloc.
export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-1}"
exec java -XX:CompressedClassSpaceSize=64m -cp "$(dirname "$0")" "$@"
