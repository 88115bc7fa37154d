// What the members for `stdio.h` share.
#pragma once
#include <stdarg.h>
#include <stdio.h>

// A `FILE *` is only a number, so that streams take no RAM. Those for output are their descriptors.
#define RESULTS ((FILE *)1)
#define LOG ((FILE *)3)
#define INPUT ((FILE *)4)

// The next byte of input, or `EOF`. `__peek` leaves it to be read again, and `__take` does not.
int __peek(void);
int __take(void);
// Gives how many of the bytes were written.
size_t __write(FILE *stream, const void *bytes, size_t length);

static inline int is_space(int c) { return c == ' ' || (unsigned)c - '\t' <= '\r' - '\t'; }
static inline int is_digit(int c) { return (unsigned)c - '0' < 10; }
// The value of a digit in any base up to 36, or else 36.
static inline unsigned digit_of(int c) { return is_digit(c) ? c - '0' : (unsigned)(c | 32) - 'a' < 26 ? (c | 32) - 'a' + 10 : 36; }
