// Arithmetic on the numbers of wide.h.
#include "wide.h"

Wide __wide(uint32_t sign, int exponent, uint64_t bits) {
  if (!bits) return (Wide){0, EXPONENT_OF_ZERO, sign};
  // Most results lack one leading bit at most.
  if (!(HIGH(bits) & SIGN)) bits <<= 1, exponent--;
  bits = normalize(bits, &exponent);
  return (Wide){bits, exponent, sign};
}

Short __short(int exponent, uint32_t bits) {
  if (!bits) return (Short){0, EXPONENT_OF_ZERO};
  bits = normalize_word(bits, &exponent);
  return (Short){bits, exponent};
}

Wide __widen(double x) {
  uint64_t bits = double_bits(x);
  int field = double_field(bits);
  if (RARELY(!field)) return __wide(sign_of(x), -DOUBLE_BIAS, bits << 12);
  return (Wide){bits << 11 | JOIN(SIGN, 0), field - DOUBLE_BIAS, sign_of(x)};
}

Wide __wide_add(const Wide *x, const Wide *y) {
  if (is_smaller(x, y)) {
    const Wide *larger = y;
    y = x, x = larger;
  }
  int gap = x->exponent - y->exponent;
  uint64_t addend = gap < 64 ? y->significand >> gap : 0;
  if (x->sign != y->sign) return __wide(x->significand == addend ? 0 : x->sign, x->exponent, x->significand - addend);
  uint64_t sum = x->significand + addend;
  return sum < addend ? (Wide){sum >> 1 | JOIN(SIGN, 0), x->exponent + 1, x->sign} : (Wide){sum, x->exponent, x->sign};
}

Wide __wide_subtract(const Wide *x, const Wide *y) {
  Wide opposite = {y->significand, y->exponent, y->sign ^ SIGN};
  return __wide_add(x, &opposite);
}

Wide __wide_multiply(const Wide *x, const Wide *y) {
  uint64_t product = times_fraction(x->significand, y->significand);
  int exponent = x->exponent + y->exponent + 1;
  if (!(HIGH(product) & SIGN)) product <<= 1, exponent--;
  return (Wide){product, product ? exponent : EXPONENT_OF_ZERO, x->sign ^ y->sign};
}

// If y r = 1 - e for a rough reciprocal r, then x / y = x r (1 + e + e^2 + ...), and e^3 is too small to matter.
Wide __wide_divide(const Wide *x, const Wide *y) {
  uint32_t reciprocal = reciprocal_estimate(HIGH(y->significand));
  uint64_t shortfall = ~times_short_fraction(y->significand, reciprocal) << 1;
  uint64_t quotient = times_short_fraction(x->significand, reciprocal);
  shortfall += multiply_high(shortfall >> 8, shortfall >> 8) >> 16;
  return __wide(x->sign ^ y->sign, x->exponent - y->exponent, quotient + times_fraction(quotient, shortfall));
}

Wide __wide_whole_power(const Wide *x, unsigned power) {
  if (!power) return (Wide)WIDE_POWER_OF_TWO(0);
  unsigned bit = 1;
  while (2 * bit <= power) bit *= 2;
  Wide result = *x;
  while (bit /= 2) {
    result = __wide_multiply(&result, &result);
    if (power & bit) result = __wide_multiply(&result, x);
  }
  return result;
}

uint64_t __wide_fraction(const Wide *x) { return x->exponent < -64 ? 0 : x->significand >> (-1 - x->exponent); }

// Horner's rule.
uint64_t __series_sum(const Series *series, uint32_t sign, uint64_t t) {
  const uint64_t *first = series->coefficients, *next = first + series->terms;
  uint32_t rough = 0;
  for (const uint64_t *precise = first + series->precise_terms; next != precise;) {
    rough = multiply_high(rough, HIGH(t));
    rough = HIGH(*--next) + (sign ? -rough : rough);
  }
  uint64_t sum = JOIN(rough, 0);
  if (sign)
    while (next != first) sum = *--next - times_fraction(sum, t);
  else
    while (next != first) sum = *--next + times_fraction(sum, t);
  return sum;
}

Wide __wide_series(const Wide *x, const Series *series, uint32_t sign, uint64_t t) {
  // Halving leaves room for a carry.
  uint64_t half = x->significand >> 1, part = times_fraction(half, times_fraction(t, __series_sum(series, sign, t)));
  if (sign) return __wide(x->sign, x->exponent, x->significand - 2 * part);
  return __wide(x->sign, x->exponent + 1, half + part);
}
