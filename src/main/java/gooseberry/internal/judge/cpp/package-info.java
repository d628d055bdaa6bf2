/** Finds what is suspect in C++ that compiles, from its text and its warnings. It runs nothing. */
package gooseberry.internal.judge.cpp;
