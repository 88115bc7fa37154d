// `strtod` and its kin, which give the number nearest to a text, however long that is.
#include <errno.h>
#include <stdlib.h>

#include "decimal.h"
#include "wide.h"

typedef struct {
  int fraction_bits, bias;
} Format;

static const Format FLOAT = {23, FLOAT_BIAS}, DOUBLE = {52, DOUBLE_BIAS};

// A number as it is written, with no sign.
typedef struct {
  // The first 60 bits or more of its digits, and the power of its base that they are to be multiplied by.
  uint64_t leading;
  int exponent;
  // Whether a digit other than 0 was left out of `leading`, and how many are in it.
  int is_cut, leading_digits;
  // From its first digit other than 0 to the end of its digits. A point may lie between.
  const char *digits, *end;
} Numeral;

// Gives more than 15 for what is no digit.
INLINE unsigned digit_of(char c) { return (unsigned)c - '0' < 10 ? c - '0' : (unsigned)(c | 32) - 'a' < 6 ? (c | 32) - 'a' + 10 : 16; }

INLINE int starts_with_digits(const char *text, unsigned base) { return digit_of(text[*text == '.']) < base; }

// Whether a text starts with a word of lower-case letters, in either case.
OUT_OF_LINE int starts_with(const char *text, const char *word) {
  while (*word && (*text | 32) == *word) text++, word++;
  return !*word;
}

INLINE void read_digits(Numeral *numeral, const char *at, unsigned base) {
  uint64_t leading = 0;
  int exponent = 0, is_cut = 0, count = 0, is_fraction = 0;
  for (;; at++) {
    unsigned digit = digit_of(*at);
    if (digit >= base) {
      if (*at != '.' || is_fraction) break;
      is_fraction = 1;
    } else if (leading >> 60) {
      is_cut |= digit != 0, exponent += !is_fraction;
    } else {
      if (!leading) numeral->digits = at;
      leading = leading * base + digit;
      count += leading != 0, exponent -= is_fraction;
    }
  }
  numeral->leading = leading, numeral->exponent = exponent, numeral->is_cut = is_cut, numeral->leading_digits = count, numeral->end = at;
}

// Adds the exponent that follows `letter`, if the text has one. Gives the end of the number.
INLINE const char *read_exponent(const char *text, char letter, int *exponent) {
  if ((*text | 32) != letter) return text;
  const char *at = text + 1 + (text[1] == '+' || text[1] == '-');
  if (digit_of(*at) >= 10) return text;
  int written = 0;
  // No text that fits in memory has zeros enough to bring a larger exponent back into range.
  for (; digit_of(*at) < 10; at++)
    if (written < 100000000) written = 10 * written + *at - '0';
  *exponent += text[1] == '-' ? -written : written;
  return at;
}

OUT_OF_LINE uint64_t pack_as_format(const Format *format, int exponent, uint64_t significand) {
  if (format == &DOUBLE) return __pack_double(0, exponent, significand);
  Wide wide = __wide(0, exponent + 63, significand);
  return float_bits(narrow_to_float(&wide));
}

// Chooses between the number with these bits and the next, by comparing the text with the digits of the number halfway between them.
OUT_OF_LINE uint64_t choose_exactly(const Format *format, const Numeral *numeral, uint64_t lower) {
  char digits[MOST_DIGITS];
  uint32_t words[MOST_WORDS];
  Decimal halfway = {digits};
  int field = lower >> format->fraction_bits;
  if (!field) field = 1;
  uint64_t significand = lower - ((uint64_t)(field - 1) << format->fraction_bits);
  __decimal_digits(&halfway, words, 2 * significand + 1, field - format->bias - format->fraction_bits - 1, MOST_DIGITS, 0);

  int order = numeral->exponent + numeral->leading_digits - halfway.point, index = 0;
  for (const char *at = numeral->digits; !order && at != numeral->end; at++)
    if (*at != '.') order = *at - (index < halfway.count ? digits[index++] : '0');
  if (!order && index < halfway.count) order = -1;
  return lower + (order ? order > 0 : lower & 1);
}

OUT_OF_LINE uint64_t from_decimal(const Format *format, const Numeral *numeral) {
  static const Wide ten = {JOIN(0xa0000000, 0), 3, 0};
  // Beyond this power of 10, every number is 0 or infinite.
  enum { FAR = 350 };
  int power = numeral->exponent < 0 ? -numeral->exponent : numeral->exponent;
  if (power > FAR) power = FAR;
  Wide value = __wide(0, 63, numeral->leading);
  if (!power && !numeral->is_cut) return pack_as_format(format, 0, numeral->leading);
  Wide scale = __wide_whole_power(&ten, power);

  // Clinger's short way: if both terms are exact as doubles, one operation rounds rightly.
  if (format == &DOUBLE && value.exponent < 53 && power <= 16)
    return double_bits(numeral->exponent < 0 ? narrow(&value) / narrow(&scale) : narrow(&value) * narrow(&scale));

  // Each operation is off by at most 6 in the lowest bit, and each squaring beyond 10^16 doubles the error so far.
  // Only if that error could change the rounding is the long comparison needed.
  value = numeral->exponent < 0 ? __wide_divide(&value, &scale) : __wide_multiply(&value, &scale);
  uint64_t middle = value.significand >> 1, error = 32 + power;
  uint64_t lower = pack_as_format(format, value.exponent - 62, middle - error), upper = pack_as_format(format, value.exponent - 62, middle + error);
  return lower == upper ? lower : choose_exactly(format, numeral, lower);
}

// Reads what follows the sign, and gives the bits of its magnitude. `end` is set only if a number is there.
INLINE uint64_t read_magnitude(const Format *format, const char *at, const char **end) {
  uint64_t infinity = format == &DOUBLE ? DOUBLE_INFINITY : FLOAT_INFINITY;
  if (starts_with_digits(at, 10)) {
    Numeral numeral;
    int is_hexadecimal = at[0] == '0' && (at[1] | 32) == 'x' && starts_with_digits(at + 2, 16);
    read_digits(&numeral, is_hexadecimal ? at + 2 : at, is_hexadecimal ? 16 : 10);
    if (is_hexadecimal) numeral.exponent *= 4;
    *end = read_exponent(numeral.end, is_hexadecimal ? 'p' : 'e', &numeral.exponent);
    if (!numeral.leading) return 0;
    uint64_t bits = is_hexadecimal ? pack_as_format(format, numeral.exponent, numeral.leading | numeral.is_cut) : from_decimal(format, &numeral);
    if (bits == infinity || !(bits & infinity)) errno = ERANGE;
    return bits;
  }
  if (starts_with(at, "inf")) return *end = at + (starts_with(at, "infinity") ? 8 : 3), infinity;
  if (!starts_with(at, "nan")) return 0;
  *end = at += 3;
  if (*at == '(') {
    do at++;
    while (digit_of(*at) < 10 || (unsigned)(*at | 32) - 'a' < 26 || *at == '_');
    if (*at == ')') *end = at + 1;
  }
  return format == &DOUBLE ? DOUBLE_NAN : FLOAT_NAN;
}

OUT_OF_LINE uint64_t read_number(const Format *format, const char *text, char **end) {
  const char *at = text, *stop = text;
  while (*at == ' ' || (unsigned)*at - '\t' <= '\r' - '\t') at++;
  uint64_t bits = read_magnitude(format, at + (*at == '+' || *at == '-'), &stop);
  if (end) *end = (char *)stop;
  return *at != '-' || stop == text ? bits : bits | (format == &DOUBLE ? JOIN(SIGN, 0) : SIGN);
}

double strtod(const char *restrict text, char **restrict end) { return as_double(read_number(&DOUBLE, text, end)); }
float strtof(const char *restrict text, char **restrict end) { return as_float(read_number(&FLOAT, text, end)); }
double atof(const char *text) { return as_double(read_number(&DOUBLE, text, NULL)); }
