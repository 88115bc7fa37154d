// The `scanf` family.
#include <limits.h>

#include "formats.h"

int __field_peek(struct source *source) {
  if (source->taken == source->limit) return EOF;
  if (!source->text) return __peek();
  return source->text[source->taken] ? source->text[source->taken] : EOF;
}
int __field_next(struct source *source) {
  source->taken++;
  if (!source->text) __take();
  return __field_peek(source);
}

static int skip_spaces(struct source *source) {
  int c = __field_peek(source);
  while (is_space(c)) c = __field_next(source);
  return c;
}

// A base of 0 is taken from the number's prefix.
static int scan_integer(struct source *source, void *to, int size, unsigned base) {
  int c = __field_peek(source), is_negative = c == '-', has_digits = 0;
  if (c == '-' || c == '+') c = __field_next(source);
  if (c == '0' && base % 16 == 0) {
    has_digits = 1;
    c = __field_next(source);
    if ((c | 32) == 'x') base = 16, c = __field_next(source);
    else if (!base) base = 8;
  }
  if (!base) base = 10;
  unsigned long long value = 0;
  for (unsigned digit; (digit = digit_of(c)) < base; c = __field_next(source)) value = value * base + digit, has_digits = 1;
  if (has_digits && to) store_integer(to, size, is_negative ? -value : value);
  return has_digits;
}

// The `]` that ends the set of a `%[`, or else the end of the format.
static const char *end_of_set(const char *set) {
  set += *set == '^';
  set += *set == ']';
  while (*set && *set != ']') set++;
  return set;
}

static int is_in_set(int c, const char *set, const char *end) {
  int is_inverted = *set == '^';
  for (set += is_inverted; set != end; set++) {
    int first = (unsigned char)*set, last = first;
    if (end - set > 2 && set[1] == '-' && (unsigned char)set[2] >= first) last = (unsigned char)*(set += 2);
    if (first <= c && c <= last) return !is_inverted;
  }
  return is_inverted;
}

// Reads a `%c`, `%s` or `%[`, whose letter is at `kind`. A set ends at `end`.
static int scan_text(struct source *source, char *to, const char *kind, const char *end) {
  unsigned start = source->taken;
  for (int c = __field_peek(source); c != EOF; c = __field_next(source)) {
    if (*kind == 's' ? is_space(c) : *kind == '[' && !is_in_set(c, kind + 1, end)) break;
    if (to) *to++ = c;
  }
  if (source->taken == start) return 0;
  if (to && *kind != 'c') *to = 0;
  return 1;
}

static inline int scan_field(struct source *source, void *to, int size, const char *kind, const char *end) {
  switch (*kind) {
    case 'd': case 'u': return scan_integer(source, to, size, 10);
    case 'i': return scan_integer(source, to, size, 0);
    case 'o': return scan_integer(source, to, size, 8);
    case 'x': case 'X': case 'p': return scan_integer(source, to, size, 16);
    case 'c': case 's': case '[': return scan_text(source, to, kind, end);
    default: return is_floating(*kind) && __scan_float(source, to, size);
  }
}

static int scan_formatted(const char *text, const char *format, va_list values) {
  struct source source = {.text = (const unsigned char *)text};
  int stored = 0;
  for (; *format; format++) {
    source.limit = UINT_MAX;
    if (is_space(*format)) {
      skip_spaces(&source);
      continue;
    }
    if (*format != '%' || *++format == '%') {
      int c = *format == '%' ? skip_spaces(&source) : __field_peek(&source);
      if (c != (unsigned char)*format) return c == EOF && !stored ? EOF : stored;
      // The limit keeps it from reading ahead, which could meet the end of the input too soon for `feof`.
      source.limit = source.taken + 1;
      __field_next(&source);
      continue;
    }

    int is_stored = *format != '*', width = 0, size;
    for (format += !is_stored; is_digit(*format); format++) width = 10 * width + *format - '0';
    const char *kind = read_size(format, &size);
    format = *kind == '[' ? end_of_set(kind + 1) : kind;
    if (!*format) break;
    void *to = is_stored ? va_arg(values, void *) : NULL;
    if (*kind == 'n') {
      if (to) store_integer(to, size, source.taken);
      continue;
    }
    if ((*kind == 'c' || *kind == '[' ? __field_peek(&source) : skip_spaces(&source)) == EOF) return stored ? stored : EOF;
    if (width || *kind == 'c') source.limit = source.taken + (width ? width : 1);
    if (!scan_field(&source, to, size, kind, format)) break;
    stored += is_stored;
  }
  return stored;
}

int vsscanf(const char *restrict text, const char *restrict format, va_list values) { return scan_formatted(text, format, values); }
int vscanf(const char *restrict format, va_list values) { return scan_formatted(NULL, format, values); }
int vfscanf(FILE *restrict stream, const char *restrict format, va_list values) {
  return stream == INPUT ? scan_formatted(NULL, format, values) : EOF;
}

int sscanf(const char *restrict text, const char *restrict format, ...) { RETURN_WITH_VALUES(scan_formatted(text, format, values)); }
int scanf(const char *restrict format, ...) { RETURN_WITH_VALUES(scan_formatted(NULL, format, values)); }
int fscanf(FILE *restrict stream, const char *restrict format, ...) { RETURN_WITH_VALUES(vfscanf(stream, format, values)); }
