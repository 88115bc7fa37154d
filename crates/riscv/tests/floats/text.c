// Numbers to text and back, against the host's `snprintf` and `strtod`.
#include <errno.h>

#include "compare.h"
#include "float_text.h"
#include "operands.h"

#ifndef SEEDED
#define SEEDED 20000
#endif

static char text[4000];

#ifdef __riscv

static void append(void *sink, const char *bytes, size_t length) {
  char **end = sink;
  memcpy(*end, bytes, length);
  *(*end += length) = 0;
}
static int print(double x, int kind, int flags, int width, int precision) {
  char *end = text;
  return __float_to_text(append, &end, x, kind, flags, width, precision);
}

#else

static int print(double x, int kind, int flags, int width, int precision) {
  // glibc drops the zeros of `%#g` if rounding carries it into the form of `%e`. So that form is chosen here, by C's own rule.
  if ((kind | 32) == 'g' && flags & FORMAT_MARKED && x - x == 0) {
    int places = precision < 0 ? 5 : precision ? precision - 1 : 0;
    sprintf(text, "%.*e", places, x);
    if (atoi(strchr(text, 'e') + 1) == places + 1) kind += 'e' - 'g', precision = places;
  }
  char format[16] = "%", *at = format + 1;
  for (int flag = 0; flag < 5; flag++)
    if (flags >> flag & 1) *at++ = "-0+ #"[flag];
  sprintf(at, "*.*%c", kind);
  return snprintf(text, sizeof text, format, width, precision, x);
}

#endif

// A failure names the host's text, and the word of ours that differs.
static void check_printing(double x, int kind, int flags, int width, int precision) {
  operands[0] = double_bits(x), operands[1] = kind << 8 | flags, operands[2] = precision;
  int length = print(x, kind, flags, width, precision);
  same_integer(text, length);
  for (int start = 0; start <= length; start += 8) {
    uint64_t word = 0;
    for (int i = start; i <= length && i < start + 8; i++) word = word << 8 | text[i];
    same_integer(text, word);
  }
}

// C leaves it open whether a subnormal result is an error of range, and what a NaN's payload is.
static void check_reading(const char *numeral) {
  char *end;
  errno = 0;
  double x = strtod(numeral, &end);
  same_integer(numeral, x == x ? double_bits(x) : double_bits(x) >> 51), same_integer(numeral, end - numeral);
  same_integer(numeral, errno == ERANGE && (x == 0 || x * x > 1));
  errno = 0;
  float y = strtof(numeral, &end);
  same_integer(numeral, y == y ? float_bits(y) : float_bits(y) >> 22), same_integer(numeral, end - numeral);
  same_integer(numeral, errno == ERANGE && (y == 0 || y * y > 1));
  if (x == x) same_double(numeral, atof(numeral));
}

// Reads a text that is a tie, and then texts a little above and below it.
static void check_around_tie(void) {
  check_reading(text);
  char *last = text + strcspn(text, "e") - 1;
  *last = '1';
  check_reading(text);
  for (*last = '0'; *last == '0' || *last == '.'; last--) *last = *last == '.' ? '.' : '9';
  --*last;
  check_reading(text);
}

// Writes the number halfway between x and the next double, by adding their exact digits and halving the sum.
static void print_halfway(double x) {
  static char other[sizeof text];
  int length = print(as_double(double_bits(x) + 1), 'f', FORMAT_ZEROED, 1400, 1080), carry = 0;
  strcpy(other, text);
  print(x, 'f', FORMAT_ZEROED, 1400, 1080);
  for (int i = length; i--;)
    if (text[i] != '.') carry += text[i] + other[i] - 2 * '0', text[i] = '0' + carry % 10, carry /= 10;
  for (int i = 0; i < length; i++)
    if (text[i] != '.') carry = 10 * carry + text[i] - '0', text[i] = '0' + carry / 2, carry %= 2;
}

static const char *const NUMERALS[] = {
    "", "-", ".", "-.e1", "e5", "+.5", "5.", "1..2", "1.2.3", " \t\n\v\f\r-0", "- 1", "1e", "1e+", "1e-x", "1E+2x", "00012", "0e999999999999",
    "1e999999999999", "-1e-999999999999", "1e309", "1e-324", "2.5e-324", "2.4e-324", "1.7976931348623158e308", "1.7976931348623159e308",
    "2.2250738585072011e-308", "3.4028235677973366e38", "9007199254740993", "9007199254740993.0000000000000001", "1e23", "8.41e21",
    "18446744073709551615", "18446744073709551616", "0.99999999999999999999999", "0x", "0x.", "0xg", "0x.8", "0X1P", "0x1p-", "0x1.8p1", "0xAbC.dEfp-3",
    "0x1p-1075", "0x1.0000000000000000001p-1075", "0x1.00000000000008p0", "0x1.000000000000080000001p0", "0x1.000001000000000000001p0",
    "0x1p1024", "0x0p99999", "0x1p-99999999999", "inf", "-INFINITY", "infinit", "in", "nan", "-NaN", "nan(", "nan()", "nan(a_1)x", "nan(a b)", "na"};

int main(void) {
  static const double usual[] = {0.05, 0.5, 1.5, 2.5, 0.125, 9.5, 9.995, 99999.95, 999999.4, 1e-4, 9.9999999e-5, 1e5, 1e6, 1e15, 1e22, 1e23, 0x1p64};
  for (size_t i = 0; i < EDGES + COUNT(usual); i++) {
    double x = i < EDGES ? as_double(edge(DOUBLE, i)) : usual[i - EDGES];
    for (const char *kind = "fega"; *kind; kind++) {
      for (int precision = -1; precision < 23; precision++) check_printing(x, *kind, 0, 0, precision);
      for (int flags = 0; flags < 32; flags++) check_printing(x, *kind - (flags & 1) * 32, flags, 14, flags % 3);
      check_printing(x, *kind, 0, 0, 1500);
    }
    if (double_bits(x) < 0x7fefffffffffffff) print_halfway(x), check_around_tie();
  }
  for (size_t i = 0; i < COUNT(NUMERALS); i++) check_reading(NUMERALS[i]);

  for (int i = 0; i < SEEDED; i++) {
    // A short binary fraction is often a tie in decimal.
    double x = as_double(i % 4 ? draw_number(DOUBLE, -120, 70) : draw_any(DOUBLE)), short_fraction = draw_below(100000) / 256.0;
    int kind = "fFeEgGaA"[draw_below(8)], flags = draw_below(32), width = draw_below(40), precision = draw_below(i % 8 ? 24 : 90) - 1;
    check_printing(x, kind, flags, width, precision), check_reading(text);
    check_printing(short_fraction, kind, flags, width, precision % 9), check_reading(text);
    check_printing(x, 'e', 0, 0, 15 + i % 8), check_reading(text);
    float single = as_float(draw_number(FLOAT, -150, 126));
    print(((double)single + as_float(float_bits(single) + 1)) / 2, 'e', 0, 0, 120), check_around_tie();
    if (i % 16 < 2 && x > 0 && x < 0x1p1023) {
      print_halfway(x), check_around_tie();
      // Cut short, a tie is as near to one as a text of that length can be.
      char *cut = text + strspn(text, "0.") + 17 + draw_below(6);
      if (cut > strchr(text, '.')) *cut = 0, check_reading(text);
    }
  }
  flush();
}
