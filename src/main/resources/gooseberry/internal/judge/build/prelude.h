// Forced in ahead of a source that does not compile as it is, and ahead of the checked build. Each
// part is off until CppHabit or CheckedBuild defines its macro. Where it can, it includes only C
// headers, so that a source may still configure the C++ library, as with _GLIBCXX_DEBUG.
#pragma once
#pragma GCC system_header

// 1. Hide the library's names. A name to hide arrives as a macro for another, so the C header
// declares that other. The header's guard keeps it from being read again, which leaves the name free.
#define _GLIBCXX_INCLUDE_NEXT_C_HEADERS
#ifdef int64_t
#define uint64_t gooseberry_hidden_uint64_t
#include <stdint.h>
#endif
#if defined ulong || defined uint || defined ushort
#include <sys/types.h>
#endif
#ifdef select
#include <sys/select.h>
#endif
#ifdef index
#include <strings.h>
#endif
#ifdef random
#include <stdlib.h>
#endif
#if defined link || defined pipe || defined fork || defined sync || defined nice || defined pause
#include <unistd.h>
#endif
#if defined gets || defined freopen || defined GOOSEBERRY_NO_LOCK || defined GOOSEBERRY_SECURE
#include <stdio.h>
#endif
#undef _GLIBCXX_INCLUDE_NEXT_C_HEADERS

#undef ulong
#undef uint
#undef ushort
#undef select
#undef index
#undef random
#undef link
#undef pipe
#undef fork
#undef sync
#undef nice
#undef pause

// 2. Declare what Codeforces has.
#ifdef GOOSEBERRY_INT64
#define __int64 long long
#endif

#ifdef int64_t
#undef int64_t
#undef uint64_t
#undef INT64_MIN
#undef INT64_MAX
#undef UINT64_MAX
#undef INT64_C
#undef UINT64_C
typedef long long int64_t;
typedef unsigned long long uint64_t;
#define INT64_MIN (-INT64_MAX - 1)
#define INT64_MAX 9223372036854775807LL
#define UINT64_MAX 18446744073709551615ULL
#define INT64_C(value) value##LL
#define UINT64_C(value) value##ULL
#endif

#ifdef gets
#undef gets
inline char* gets(char* line) {
  char* end = line;
  int byte = getchar();
  if (byte == EOF) return 0;
  for (; byte != EOF && byte != '\n'; byte = getchar()) *end++ = (char)byte;
  *end = 0;
  return line;
}
namespace std {
using ::gets;
}
#endif

// The twins of stdio's functions that take no lock. Each system has its own names for them.
#ifdef GOOSEBERRY_NO_LOCK
#ifndef _WIN32
inline int _getchar_nolock() { return getchar(); }
inline int _putchar_nolock(int byte) { return putchar(byte); }
inline int _getc_nolock(FILE* in) { return getc(in); }
inline int _putc_nolock(int byte, FILE* out) { return putc(byte, out); }
inline int _fgetc_nolock(FILE* in) { return fgetc(in); }
inline int _fputc_nolock(int byte, FILE* out) { return fputc(byte, out); }
inline int _fflush_nolock(FILE* out) { return fflush(out); }
inline size_t _fread_nolock(void* to, size_t size, size_t count, FILE* in) {
  return fread(to, size, count, in);
}
inline size_t _fwrite_nolock(const void* from, size_t size, size_t count, FILE* out) {
  return fwrite(from, size, count, out);
}
#else
inline int getchar_unlocked() { return getchar(); }
inline int putchar_unlocked(int byte) { return putchar(byte); }
inline int getc_unlocked(FILE* in) { return getc(in); }
inline int putc_unlocked(int byte, FILE* out) { return putc(byte, out); }
#endif
inline char* _fgets_nolock(char* line, int size, FILE* in) { return fgets(line, size, in); }
inline int _fputs_nolock(const char* text, FILE* out) { return fputs(text, out); }
#ifndef __linux__
inline int fgetc_unlocked(FILE* in) { return fgetc(in); }
inline int fputc_unlocked(int byte, FILE* out) { return fputc(byte, out); }
inline int fflush_unlocked(FILE* out) { return fflush(out); }
inline char* fgets_unlocked(char* line, int size, FILE* in) { return fgets(line, size, in); }
inline int fputs_unlocked(const char* text, FILE* out) { return fputs(text, out); }
inline size_t fread_unlocked(void* to, size_t size, size_t count, FILE* in) {
  return fread(to, size, count, in);
}
inline size_t fwrite_unlocked(const void* from, size_t size, size_t count, FILE* out) {
  return fwrite(from, size, count, out);
}
#endif
#endif

// For a string or a character, scanf_s takes a size too, which scanf would misread. So the macro
// compiles only if each argument points to a number. A plain template would hide a wrong format.
#if defined GOOSEBERRY_SECURE && !defined _WIN32
template <class Number> Number* gooseberry_number(Number* place);
void gooseberry_number(char* place) = delete;
template <class... Numbers>
auto scanf_s_for_numbers_only(const char* format, Numbers*... places)
    -> decltype(scanf(format, gooseberry_number(places)...));
template <class Checked>
__attribute__((format(scanf, 1, 2))) int gooseberry_scanf(const char* format, ...) {
  __builtin_va_list places;
  __builtin_va_start(places, format);
  int read = vscanf(format, places);
  __builtin_va_end(places);
  return read;
}
#define scanf_s(...) gooseberry_scanf<decltype(scanf_s_for_numbers_only(__VA_ARGS__))>(__VA_ARGS__)
__attribute__((format(printf, 1, 2))) inline int printf_s(const char* format, ...) {
  __builtin_va_list values;
  __builtin_va_start(values, format);
  int printed = vprintf(format, values);
  __builtin_va_end(values);
  return printed;
}
#endif

// 3. For the checked build. This freopen opens nothing, so standard error stays ours, and reports
// its caller as a sanitizer would.
#ifdef freopen
#undef freopen
inline FILE* freopen(const char* name, const char*, FILE* stream,
                     const char* file = __builtin_FILE(), int line = __builtin_LINE()) {
  if (name && (stream == stdin || stream == stdout)) {
    fprintf(stderr, "\n%s:%d: runtime error: freopen sends %s to the file %s\n", file, line,
            stream == stdin ? "stdin" : "stdout", name);
  }
  return stream;
}
#endif

// 4. The parts that need the C++ library, which must see all of the above.

// These names are hidden as in part 1, but libc++'s math.h brings in some of its C++.
#if defined y0 || defined y1 || defined yn || defined j0 || defined j1 || defined jn || defined gamma
#define _GLIBCXX_INCLUDE_NEXT_C_HEADERS
#include <math.h>
#undef _GLIBCXX_INCLUDE_NEXT_C_HEADERS
#endif
#undef y0
#undef y1
#undef yn
#undef j0
#undef j1
#undef jn
#undef gamma

// In GCC 13 and 14, the allocator cannot be inlined if it is first read under #pragma GCC target.
#if defined GOOSEBERRY_ALLOCATOR && __has_include(<bits/allocator.h>)
#include <bits/allocator.h>
#endif

// For the checked build of a source that mixes C's streams with those of C++.
#ifdef GOOSEBERRY_KEEP_SYNC
#include <ios>
#define sync_with_stdio(...) sync_with_stdio(true)
#endif
