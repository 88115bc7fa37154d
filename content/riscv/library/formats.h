// What the `printf` and `scanf` families share, and their hooks for floating point.
// The member `float_formats` has the hooks that convert, and `no_floats` those of every other program.
#pragma once
#include "streams.h"

// The size of a conversion's argument. Each `h` takes one off, and each `l` adds one.
enum { SIZE_CHAR = -2, SIZE_SHORT, SIZE_INT, SIZE_LONG, SIZE_LONG_LONG, SIZE_LONG_DOUBLE };

static inline __attribute__((always_inline)) const char *read_size(const char *format, int *size) {
  for (*size = SIZE_INT;; format++) {
    if (*format == 'l') ++*size;
    else if (*format == 'h') --*size;
    else if (*format == 'j') *size = SIZE_LONG_LONG;
    else if (*format == 'L') *size = SIZE_LONG_DOUBLE;
    else if (*format != 'z' && *format != 't') return format;
  }
}

static inline int is_floating(int kind) { return (kind | 32) == 'a' || (unsigned)(kind | 32) - 'e' <= 'g' - 'e'; }

static inline void store_integer(void *to, int size, long long value) {
  if (size >= SIZE_LONG_LONG) *(long long *)to = value;
  else if (size >= SIZE_INT) *(int *)to = value;
  else if (size == SIZE_SHORT) *(short *)to = value;
  else *(char *)to = value;
}

// What `scanf` or `sscanf` reads from.
struct source {
  // The string, or `NULL` for the input.
  const unsigned char *text;
  // How many bytes have been taken, and the count at which the present field ends.
  unsigned taken, limit;
};

// The next byte of the present field, or `EOF`. `__field_next` first takes one.
int __field_peek(struct source *source);
int __field_next(struct source *source);

// As `__float_to_text`, but negative if the program converts no floats.
int __print_float(void (*put)(void *sink, const char *bytes, size_t length), void *sink, double value, int kind, int flags,
                  int width, int precision);
// Reads a number, and stores it unless `to` is `NULL`. Gives whether there was one.
int __scan_float(struct source *source, void *to, int size);

// The body of a function whose arguments after `format` go to `call` as `values`.
#define RETURN_WITH_VALUES(call) \
  va_list values;                \
  va_start(values, format);      \
  int result = call;             \
  va_end(values);                \
  return result
