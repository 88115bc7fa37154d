// Sines, cosines and tangents.
//
// An angle is first reduced to whole quarter turns and a rest of at most pi / 4. As Payne and Hanek showed, that stays exact for a huge angle:
// of its product with 2 / pi, only a window of bits matters, since the higher ones are whole turns.
#define _GNU_SOURCE
#include <math.h>

#include "wide.h"

static const Wide HALF_PI = {0xc90fdaa22168c235, 0, 0};

// The bits of 2 / pi. The point follows the third word, so that a small angle's window can start before it.
static const uint32_t TWO_OVER_PI[] = {
    0x00000000, 0x00000000, 0x00000000, 0xa2f9836e, 0x4e441529, 0xfc2757d1, 0xf534ddc0, 0xdb629599, 0x3c439041, 0xfe5163ab,
    0xdebbc561, 0xb7246e3a, 0x424dd2e0, 0x06492eea, 0x09d1921c, 0xfe1deb1c, 0xb129a73e, 0xe88235f5, 0x2ebb4484, 0xe99c7026,
    0xb45f7e41, 0x3991d639, 0x835339f4, 0x9c845f8b, 0xbdf9283b, 0x1ff897ff, 0xde05980f, 0xef2f118b, 0x5a0a6d1f, 0x6d367ecf,
    0x27cb09b7, 0x4f463f66, 0x9e5fea2d, 0x7527bac7, 0xebe5f17b, 0x3d0739f7, 0x8a5292ea, 0x6bfb5fb1, 0x1f8d5d08, 0x56033046,
};

// (x - sin x) / x^3 and (1 - cos x) / x^2, in powers of -x^2: the reciprocals of the odd and of the even factorials.
static const uint64_t SINE_COEFFICIENTS[] = {ONE_OVER(6),        ONE_OVER(120),        ONE_OVER(5040),          ONE_OVER(362880),
                                             ONE_OVER(39916800), ONE_OVER(6227020800), ONE_OVER(1307674368000), ONE_OVER(355687428096000)};
static const uint64_t COSINE_COEFFICIENTS[] = {ONE_OVER(2),       ONE_OVER(24),        ONE_OVER(720),         ONE_OVER(40320),
                                               ONE_OVER(3628800), ONE_OVER(479001600), ONE_OVER(87178291200), ONE_OVER(20922789888000)};
static const Series SINE_SERIES = {SINE_COEFFICIENTS, 8, 8}, COSINE_SERIES = {COSINE_COEFFICIENTS, 8, 8};

// The 32 bits of the table that start at a given bit.
INLINE uint32_t window(unsigned start, int word) {
  const uint32_t *at = TWO_OVER_PI + start / 32 + word;
  return at[0] << start % 32 | at[1] >> 1 >> (31 - start % 32);
}

// Doubles

// Gives the quarter turns in a finite angle, and what remains.
OUT_OF_LINE unsigned reduce_angle(double angle, Wide *rest) {
  *rest = __widen(angle);
  if (magnitude_of(angle) <= double_bits(M_PI_4)) return 0;
  // Two bits of quarter turns and 126 of fraction. No double is within 2^-62 of a quarter turn, so 64 of those are left.
  unsigned start = rest->exponent + 31;
  uint64_t significand = rest->significand, low, high = multiply_exactly(significand, JOIN(window(start, 2), window(start, 3)), &low);
  uint64_t lowest = times_fraction(significand, JOIN(window(start, 4), window(start, 5)));
  low += lowest, high += (low < lowest) + significand * JOIN(window(start, 0), window(start, 1));

  unsigned quarters = (HIGH(high) + SIGN / 4) >> 30;
  uint32_t sign = HIGH(high) << 2 & SIGN;
  if (sign) high = ~high, low = ~low;
  int exponent = 1;
  for (high = high << 2 >> 2; !(high >> 61); exponent -= 2) high = high << 2 | low >> 62, low <<= 2;
  Wide turned = __wide(sign ^ rest->sign, exponent, high);
  *rest = __wide_multiply(&turned, &HALF_PI);
  return sign_of(angle) ? -quarters : quarters;
}

OUT_OF_LINE Wide wide_sine(unsigned quarters, const Wide *rest) {
  static const Wide one = WIDE_POWER_OF_TWO(0);
  uint64_t square = square_as_fraction(rest);
  Wide result = quarters & 1 ? __wide_series(&one, &COSINE_SERIES, SIGN, square) : __wide_series(rest, &SINE_SERIES, SIGN, square);
  result.sign ^= quarters << 30 & SIGN;
  return result;
}

OUT_OF_LINE double shifted_sine(double x, unsigned quarters) {
  if (!is_finite(x)) return as_double(DOUBLE_NAN);
  Wide rest, result = wide_sine(quarters + reduce_angle(x, &rest), &rest);
  return narrow(&result);
}
double sin(double x) { return shifted_sine(x, 0); }
double cos(double x) { return shifted_sine(x, 1); }
void sincos(double x, double *sin_x, double *cos_x) { *sin_x = shifted_sine(x, 0), *cos_x = shifted_sine(x, 1); }
double tan(double x) {
  if (!is_finite(x)) return as_double(DOUBLE_NAN);
  Wide rest;
  unsigned quarters = reduce_angle(x, &rest);
  Wide rise = wide_sine(quarters, &rest), run = wide_sine(quarters + 1, &rest), slope = __wide_divide(&rise, &run);
  return narrow(&slope);
}

// Floats

typedef struct {
  unsigned quarters;
  uint32_t sign;
  Short rest;
} Angle;

INLINE Angle reduce_float(uint32_t bits) {
  Short magnitude = short_from_float(bits);
  if ((bits & ~SIGN) <= float_bits(M_PI_4)) return (Angle){0, bits & SIGN, magnitude};
  // Two bits of quarter turns and 62 of fraction. No float is within 2^-30 of a quarter turn.
  unsigned start = magnitude.exponent + 63;
  uint64_t turns = magnitude.significand * JOIN(window(start, 0), window(start, 1)) + multiply_high(magnitude.significand, window(start, 2));
  unsigned quarters = (HIGH(turns) + SIGN / 4) >> 30;
  uint32_t sign = HIGH(turns) << 2 & SIGN;
  Short turned = short_from_long(-1, (sign ? ~turns : turns) << 2);
  return (Angle){bits & SIGN ? -quarters : quarters, sign ^ (bits & SIGN), short_multiply(turned, (Short){HIGH(HALF_PI.significand), 0})};
}

// The magnitude of the sine.
INLINE Short short_sine(unsigned quarters, Short rest) {
  uint32_t fraction = short_fraction(rest), square = multiply_high(fraction, fraction);
  return quarters & 1 ? short_series((Short){SIGN, 0}, COSINE_COEFFICIENTS, 5, square) : short_series(rest, SINE_COEFFICIENTS, 4, square);
}

OUT_OF_LINE float shifted_float_sine(float x, unsigned quarters) {
  if (float_field(float_bits(x)) == FLOAT_FULL) return as_float(FLOAT_NAN);
  Angle angle = reduce_float(float_bits(x));
  quarters += angle.quarters;
  return short_to_float((quarters & 1 ? 0 : angle.sign) ^ (quarters << 30 & SIGN), short_sine(quarters, angle.rest));
}
float sinf(float x) { return shifted_float_sine(x, 0); }
float cosf(float x) { return shifted_float_sine(x, 1); }
void sincosf(float x, float *sin_x, float *cos_x) { *sin_x = shifted_float_sine(x, 0), *cos_x = shifted_float_sine(x, 1); }
float tanf(float x) {
  if (float_field(float_bits(x)) == FLOAT_FULL) return as_float(FLOAT_NAN);
  Angle angle = reduce_float(float_bits(x));
  Short rise = short_sine(0, angle.rest), run = short_sine(1, angle.rest);
  int is_turned = angle.quarters & 1;
  return short_to_float(is_turned ? angle.sign ^ SIGN : angle.sign, short_divide(is_turned ? run : rise, is_turned ? rise : run));
}
