// Writes a double as `%f`, `%e`, `%g` or `%a` does. Every digit is exact.
#include "float_text.h"

#include "decimal.h"
#include "float_bits.h"

typedef struct {
  void (*put)(void *sink, const char *bytes, size_t length);
  void *sink;
  // `kind` is in lower case. `lower_case` is the bit that makes a letter so, or 0 if the conversion wants capitals.
  int kind, lower_case, flags, width, precision;
  // The sign, and the `0x` of `%a`.
  char prefix[3], prefix_length;
} Conversion;

INLINE void put(const Conversion *conversion, const char *bytes, int length) {
  if (length > 0) conversion->put(conversion->sink, bytes, length);
}

enum { RUN = 8 };
static const char ZEROS[RUN] = "00000000", SPACES[RUN] = "        ";

OUT_OF_LINE void put_runs(const Conversion *conversion, const char *run, int count) {
  for (; count > 0; count -= RUN) put(conversion, run, count < RUN ? count : RUN);
}
INLINE void repeat(const Conversion *conversion, const char *run, int count) {
  if (count > 0) put_runs(conversion, run, count);
}

// Writes `length` digits, from the one at the index `from`. Those before and after the number's own are zeros.
OUT_OF_LINE void put_digits(const Conversion *conversion, const Decimal *number, int from, int length) {
  if (from < 0) {
    int zeros = -from < length ? -from : length;
    repeat(conversion, ZEROS, zeros);
    length -= zeros, from = 0;
  }
  int own = number->count - from;
  if (own > length) own = length;
  if (own > 0) put(conversion, number->digits + from, own), length -= own;
  repeat(conversion, ZEROS, length);
}

// Writes the whole conversion, with `places` digits after the number's point. Unless `letter` is 0, it and the exponent follow.
OUT_OF_LINE int put_number(const Conversion *conversion, const Decimal *number, int places, int letter, int exponent) {
  char suffix[6], *end = suffix + sizeof suffix, *at = end;
  if (letter) {
    int least_digits = letter == 'E' ? 2 : 1;
    for (unsigned rest = exponent < 0 ? -exponent : exponent; rest || end - at < least_digits; rest /= 10) *--at = '0' + rest % 10;
    *--at = exponent < 0 ? '-' : '+';
    *--at = letter | conversion->lower_case;
  }
  int flags = conversion->flags, has_point = places || flags & FORMAT_MARKED, whole = number->point > 0 ? number->point : 1;
  int length = conversion->prefix_length + whole + has_point + places + (end - at), padding = conversion->width - length;

  if (!(flags & (FORMAT_LEFT | FORMAT_ZEROED))) repeat(conversion, SPACES, padding);
  put(conversion, conversion->prefix, conversion->prefix_length);
  if ((flags & (FORMAT_LEFT | FORMAT_ZEROED)) == FORMAT_ZEROED) repeat(conversion, ZEROS, padding);
  put_digits(conversion, number, number->point - whole, whole);
  put(conversion, ".", has_point);
  put_digits(conversion, number, number->point, places);
  put(conversion, at, end - at);
  if (flags & FORMAT_LEFT) repeat(conversion, SPACES, padding);
  return padding > 0 ? conversion->width : length;
}

OUT_OF_LINE int put_unusual(Conversion *conversion, const char *capitals) {
  char letters[3];
  for (int i = 0; i < 3; i++) letters[i] = capitals[i] | conversion->lower_case;
  conversion->flags &= FORMAT_LEFT;
  return put_number(conversion, &(Decimal){letters, 3, 3}, 0, 0, 0);
}

// A double's fraction has 13 hexadecimal digits. As in glibc, the digit before them is 0 for a subnormal, and 2 after a carry.
OUT_OF_LINE int put_hexadecimal(Conversion *conversion, uint64_t significand, int exponent) {
  char digits[14];
  int places = conversion->precision, count = 0;
  if (places >= 0 && places < 13) {
    uint64_t dropped = UINT64_MAX >> (12 + 4 * places);
    significand = (significand + dropped / 2 + !!(significand & (dropped + 1))) & ~dropped;
  }
  for (significand <<= 8; significand; significand <<= 4) {
    int digit = significand >> 60;
    digits[count++] = digit < 10 ? '0' + digit : ('A' + digit - 10) | conversion->lower_case;
  }
  conversion->prefix[(int)conversion->prefix_length++] = '0';
  conversion->prefix[(int)conversion->prefix_length++] = 'X' | conversion->lower_case;
  if (places < 0) places = count ? count - 1 : 0;
  return put_number(conversion, &(Decimal){digits, count, 1}, places, 'P', exponent);
}

OUT_OF_LINE int put_decimal(const Conversion *conversion, uint64_t significand, int exponent, char *digits, uint32_t *words) {
  int kind = conversion->kind, places = conversion->precision < 0 ? 6 : conversion->precision;
  if (kind == 'g' && places) places--;
  Decimal number = {digits};
  // No double has a digit beyond the bits of its fraction.
  __decimal_digits(&number, words, significand, exponent, places < 32 * MOST_WORDS ? places : 32 * MOST_WORDS, kind == 'f');
  int power = number.point - 1, is_scientific = kind == 'e' || (kind == 'g' && (power < -4 || power > places));
  if (is_scientific) number.point = 1;
  if (kind == 'g') {
    int shown = conversion->flags & FORMAT_MARKED ? places + 1 : number.count;
    places = shown > number.point ? shown - number.point : 0;
  }
  return put_number(conversion, &number, places, is_scientific ? 'E' : 0, power);
}

// Every byte of stack can be upset, so the usual numbers get a small frame. They are below 2^64, which has 20 digits, and have
// at most 5 words of fraction.
enum { USUAL_LEAST_EXPONENT = -160, USUAL_MOST_EXPONENT = 11, USUAL_PRECISION = 20 };

OUT_OF_LINE int put_usual_decimal(const Conversion *conversion, uint64_t significand, int exponent) {
  char digits[20 + USUAL_PRECISION + 2];
  uint32_t words[5];
  return put_decimal(conversion, significand, exponent, digits, words);
}
OUT_OF_LINE int put_long_decimal(const Conversion *conversion, uint64_t significand, int exponent) {
  char digits[MOST_DIGITS];
  uint32_t words[MOST_WORDS];
  return put_decimal(conversion, significand, exponent, digits, words);
}

int __float_to_text(void (*put)(void *sink, const char *bytes, size_t length), void *sink, double value, int kind, int flags,
                    int width, int precision) {
  uint64_t bits = double_bits(value), significand = bits << 12 >> 12;
  char sign = HIGH(bits) & SIGN ? '-' : flags & FORMAT_PLUS ? '+' : flags & FORMAT_SPACE ? ' ' : 0;
  Conversion conversion = {put, sink, kind | 32, kind & 32, flags, width, precision, {sign}, sign != 0};
  int field = double_field(bits);
  if (field == DOUBLE_FULL) return put_unusual(&conversion, significand ? "NAN" : "INF");
  int exponent = field ? field - DOUBLE_BIAS : significand ? 1 - DOUBLE_BIAS : 0;
  if (field) significand |= 1ull << 52;
  if (conversion.kind == 'a') return put_hexadecimal(&conversion, significand, exponent);
  exponent -= 52;
  if (exponent < USUAL_LEAST_EXPONENT || exponent > USUAL_MOST_EXPONENT || precision > USUAL_PRECISION)
    return put_long_decimal(&conversion, significand, exponent);
  return put_usual_decimal(&conversion, significand, exponent);
}
