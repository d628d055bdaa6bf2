/** Reads the text of a C++ source, for what its compiler does not report. It runs nothing. */
package gooseberry.internal.judge.cpp;
