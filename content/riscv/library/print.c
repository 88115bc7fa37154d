// The `printf` family, for streams and strings. The first member has a shorter `printf` of its own.
#include <stdint.h>
#include <string.h>

#include "float_text.h"
#include "formats.h"

// Where the text goes: to a stream, or else to a string.
struct sink {
  FILE *stream;
  char *string;
  // How many bytes the string may have before its final 0, and how many bytes there have been.
  size_t room, count;
};

struct conversion {
  int flags, width, precision, size, kind;
};

static void put_bytes(void *to, const char *bytes, size_t length) {
  struct sink *sink = to;
  size_t at = sink->count;
  sink->count += length;
  if (sink->stream) __write(sink->stream, bytes, length);
  else
    for (char *string = sink->string; length-- && at < sink->room;) string[at++] = *bytes++;
}

static void put_repeated(struct sink *sink, const char *filler, int count) {
  while (count-- > 0) put_bytes(sink, filler, 1);
}

// Puts a prefix of at most two bytes, some zeros and a text, within spaces that fill the width.
static void put_field(struct sink *sink, const struct conversion *how, const char *prefix, int zeros, const char *text, int length) {
  int marks = !prefix[0] ? 0 : !prefix[1] ? 1 : 2, spaces = how->width - marks - zeros - length;
  if (spaces > 0 && !(how->flags & FORMAT_LEFT)) put_repeated(sink, " ", spaces), spaces = 0;
  if (marks) put_bytes(sink, prefix, marks);
  if (zeros) put_repeated(sink, "0", zeros);
  put_bytes(sink, text, length);
  if (spaces > 0) put_repeated(sink, " ", spaces);
}

static void put_integer(struct sink *sink, const struct conversion *how, uint64_t value, unsigned base) {
  int kind = how->kind, flags = how->flags;
  const char *prefix = "", *digits = kind == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
  if (kind == 'd' || kind == 'i') {
    if ((int64_t)value < 0) value = -value, prefix = "-";
    else if (flags & (FORMAT_PLUS | FORMAT_SPACE)) prefix = flags & FORMAT_PLUS ? "+" : " ";
  } else if (base == 16 && value && (flags & FORMAT_MARKED || kind == 'p')) {
    prefix = kind == 'X' ? "0X" : "0x";
  }
  char buffer[24], *end = buffer + sizeof buffer, *at = end;
  while (value >> 32) {
    uint64_t rest = value / base;
    *--at = digits[(uint32_t)value - (uint32_t)rest * base];
    value = rest;
  }
  for (uint32_t low = value; low; low /= base) *--at = digits[low % base];
  if ((base == 8 && flags & FORMAT_MARKED) || (how->precision < 0 && at == end)) *--at = '0';
  int least = how->precision;
  if (least < 0 && (flags & (FORMAT_ZEROED | FORMAT_LEFT)) == FORMAT_ZEROED) least = how->width - strlen(prefix);
  put_field(sink, how, prefix, least > end - at ? least - (end - at) : 0, at, end - at);
}

static inline uint64_t next_integer(va_list *values, int size, int is_signed) {
  if (size >= SIZE_LONG_LONG) return va_arg(*values, uint64_t);
  int spare = size >= SIZE_INT ? 0 : size == SIZE_SHORT ? 16 : 24;
  uint32_t raised = va_arg(*values, uint32_t) << spare;
  return is_signed ? (int64_t)((int32_t)raised >> spare) : (int64_t)(raised >> spare);
}

// Reads what follows a `%`, and gives the rest of the format.
static inline const char *read_conversion(const char *format, struct conversion *how, va_list *values) {
  int flags = 0, width = 0, precision = -1;
  for (; *format <= '0'; format++) {
    if (*format == '0') flags |= FORMAT_ZEROED;
    else if (*format == '-') flags |= FORMAT_LEFT;
    else if (*format == '+') flags |= FORMAT_PLUS;
    else if (*format == ' ') flags |= FORMAT_SPACE;
    else if (*format == '#') flags |= FORMAT_MARKED;
    else if (*format != '\'') break;
  }
  if (*format == '*') {
    format++;
    if ((width = va_arg(*values, int)) < 0) flags |= FORMAT_LEFT, width = -width;
  }
  while (is_digit(*format)) width = 10 * width + *format++ - '0';
  if (*format == '.') {
    precision = *++format == '*' ? format++, va_arg(*values, int) : 0;
    while (is_digit(*format)) precision = 10 * precision + *format++ - '0';
  }
  format = read_size(format, &how->size);
  how->flags = flags, how->width = width, how->precision = precision < 0 ? -1 : precision, how->kind = *format;
  return format + (*format != 0);
}

// Gives whether the conversion is one that the library makes.
static inline int put_conversion(struct sink *sink, const struct conversion *how, va_list *values) {
  int kind = how->kind, is_signed = kind == 'd' || kind == 'i';
  unsigned base = is_signed || kind == 'u' ? 10 : (kind | 32) == 'x' || kind == 'p' ? 16 : kind == 'o' ? 8 : 0;
  if (base) {
    uint64_t value = next_integer(values, how->size, is_signed);
    if (kind == 'p' && !value) put_field(sink, how, "", 0, "(nil)", 5);
    else put_integer(sink, how, value, base);
  } else if (is_floating(kind)) {
    // A `long double` is passed by its address.
    if (how->size == SIZE_LONG_DOUBLE) return (void)va_arg(*values, void *), 0;
    return __print_float(put_bytes, sink, va_arg(*values, double), kind, how->flags, how->width, how->precision) >= 0;
  } else if (kind == 's') {
    const char *text = va_arg(*values, char *);
    if (!text) text = "(null)";
    put_field(sink, how, "", 0, text, strnlen(text, how->precision));
  } else if (kind == 'c') {
    char c = va_arg(*values, int);
    put_field(sink, how, "", 0, &c, 1);
  } else if (kind == 'n') {
    store_integer(va_arg(*values, void *), how->size, sink->count);
  } else if (kind == '%') {
    put_bytes(sink, "%", 1);
  } else {
    return 0;
  }
  return 1;
}

static int put_formatted(struct sink *sink, const char *format, va_list values) {
  for (;;) {
    const char *start = format;
    while (*format && *format != '%') format++;
    if (format != start) put_bytes(sink, start, format - start);
    if (!*format) return sink->count;
    struct conversion how;
    start = format;
    format = read_conversion(format + 1, &how, &values);
    // What cannot be converted shows as it was written.
    if (!put_conversion(sink, &how, &values)) put_bytes(sink, start, format - start);
  }
}

int vfprintf(FILE *restrict stream, const char *restrict format, va_list values) {
  if (stream != RESULTS && stream != LOG) return EOF;
  return put_formatted(&(struct sink){.stream = stream}, format, values);
}
int vsnprintf(char *restrict to, size_t size, const char *restrict format, va_list values) {
  size_t room = size ? size - 1 : 0, count = put_formatted(&(struct sink){.string = to, .room = room}, format, values);
  if (size) to[count < room ? count : room] = 0;
  return count;
}
int vsprintf(char *restrict to, const char *restrict format, va_list values) { return vsnprintf(to, SIZE_MAX, format, values); }

int fprintf(FILE *restrict stream, const char *restrict format, ...) { RETURN_WITH_VALUES(vfprintf(stream, format, values)); }
int snprintf(char *restrict to, size_t size, const char *restrict format, ...) { RETURN_WITH_VALUES(vsnprintf(to, size, format, values)); }
int sprintf(char *restrict to, const char *restrict format, ...) { RETURN_WITH_VALUES(vsnprintf(to, SIZE_MAX, format, values)); }
