// The programs in this folder must print the same with the lab's library as with glibc. Each gets `input.txt` as its input.
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

#define COUNT(array) (int)(sizeof array / sizeof *array)
// Hides a value from the optimiser, which would otherwise do the library's work.
#define HIDDEN(type, value) (*(type volatile *)&(type){value})
#define TEXT(text) HIDDEN(const char *, text)
// Defines a function that passes its arguments after `format` to `call` as `values`.
#define THROUGH(name, call)                  \
  static int name(const char *format, ...) { \
    va_list values;                          \
    va_start(values, format);                \
    int result = call;                       \
    va_end(values);                          \
    return result;                           \
  }

static uint32_t seed = 1;
static inline unsigned below(unsigned limit) { return ((seed = seed * 1664525 + 1013904223) >> 8) % limit; }
static inline int sign(int x) { return (x > 0) - (x < 0); }
