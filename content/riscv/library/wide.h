// The numbers in which `math.h` and `strtod` work. They have spare bits, so that a plain formula is right once it is rounded.
// They also take fewer steps than floats and doubles: nothing is rounded on the way, and there is no overflow, infinity or NaN.
//
// A *fraction* is an unsigned integer that stands for a number from 0 to 1, in units of 2^-64 or 2^-32.
// Each table of coefficients is a Taylor series, cut where the next term cannot matter. Other constants were rounded from Python's mpmath.
#pragma once
#include "float_bits.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
// The fraction 1 / n.
#define ONE_OVER(n) (UINT64_MAX / (n))

// So far below every other exponent that a zero stays the smaller operand of a sum.
enum { EXPONENT_OF_ZERO = -100000 };

// For doubles

// The significand's top bit is set, unless the number is 0, and is worth 2^exponent. An operation is right to about 60 bits.
typedef struct {
  uint64_t significand;
  int exponent;
  uint32_t sign;
} Wide;

#define WIDE_POWER_OF_TWO(exponent) {JOIN(SIGN, 0), exponent, 0}

// The top bit of `bits` is worth 2^exponent, and need not be set.
Wide __wide(uint32_t sign, int exponent, uint64_t bits);
// An infinity becomes 2^1024, which suits most formulas.
Wide __widen(double x);
Wide __wide_add(const Wide *x, const Wide *y);
Wide __wide_subtract(const Wide *x, const Wide *y);
// It is exact if one operand has at most 32 bits, and both together at most 63.
Wide __wide_multiply(const Wide *x, const Wide *y);
Wide __wide_divide(const Wide *x, const Wide *y);
Wide __wide_whole_power(const Wide *x, unsigned power);
// The fraction for a magnitude below 1.
uint64_t __wide_fraction(const Wide *x);

// The coefficients of c0 + c1 t + c2 t^2 + ..., as fractions. After the first `precise_terms`, 32 bits of each are enough.
typedef struct {
  const uint64_t *coefficients;
  int terms, precise_terms;
} Series;

// The sum of a series. If `sign` is set, t stands for a negative number, and the terms must shrink.
uint64_t __series_sum(const Series *series, uint32_t sign, uint64_t t);
// x (1 + t * sum), the form that keeps every bit of a function that is near x for a small x.
Wide __wide_series(const Wide *x, const Series *series, uint32_t sign, uint64_t t);

// What the members of `math.h` offer each other. The root is right to 57 bits.
Wide __wide_sqrt(const Wide *x);
Wide __wide_exp(const Wide *x);
Wide __wide_expm1(const Wide *x);
Wide __wide_log(const Wide *x);
Wide __wide_log1p(const Wide *x);
// x^y, for a positive x.
Wide __wide_pow(const Wide *x, const Wide *y);

INLINE double narrow(const Wide *x) { return as_double(__pack_double(x->sign, x->exponent - 63, x->significand)); }
INLINE float narrow_to_float(const Wide *x) {
  return as_float(__pack_float(x->sign, x->exponent - 31, HIGH(x->significand) | (LOW(x->significand) != 0)));
}
INLINE Wide wide_from_int(int x) { return __wide(x & SIGN, 31, JOIN(x < 0 ? -x : x, 0)); }
INLINE int is_smaller(const Wide *x, const Wide *y) {
  return x->exponent != y->exponent ? x->exponent < y->exponent : x->significand < y->significand;
}

// x times a fraction, too small by less than 3: the lowest partial product is left out.
INLINE uint64_t times_fraction(uint64_t x, uint64_t fraction) {
  return (uint64_t)HIGH(x) * HIGH(fraction) + multiply_high(HIGH(x), LOW(fraction)) + multiply_high(LOW(x), HIGH(fraction));
}
INLINE uint64_t times_short_fraction(uint64_t x, uint32_t fraction) {
  return (uint64_t)HIGH(x) * fraction + multiply_high(LOW(x), fraction);
}
INLINE uint64_t square_as_fraction(const Wide *x) {
  uint64_t fraction = __wide_fraction(x);
  return times_fraction(fraction, fraction);
}

// The square root of an x of at least 2^62. It is never too large, and falls short by about 4 at most.
// Heron's method gives 16 bits, and a step of the long-hand method gives the others.
INLINE uint32_t root_estimate(uint64_t x) {
  uint32_t top = HIGH(x), root = (top / 0xc000 + 0xc000) / 2;
  root = (root + top / root) / 2;
  root = (root + top / root) / 2;
  if (root > top / root) root--;
  uint32_t half = (root << 15) + ((top - root * root) << 14 | LOW(x) >> 18) / root;
  return half > SIGN / 2 ? 2 * (half - 1) : SIGN;
}

// For floats

// A magnitude like a wide number's, but with 32 bits, so that it stays in registers. An operation is right to about 28 bits.
typedef struct {
  uint32_t significand;
  int exponent;
} Short;

// The top bit of `bits` is worth 2^exponent, and need not be set.
Short __short(int exponent, uint32_t bits);
// e^x, from the bits of a float that is not a NaN.
Short __short_exp(uint32_t bits);

INLINE Short short_from_long(int exponent, uint64_t bits) {
  if (!bits) return (Short){0, EXPONENT_OF_ZERO};
  bits = normalize(bits, &exponent);
  return (Short){HIGH(bits), exponent};
}
INLINE Short short_from_float(uint32_t x) {
  int field = float_field(x);
  return RARELY(!field) ? __short(-FLOAT_BIAS, x << 9) : (Short){x << 8 | SIGN, field - FLOAT_BIAS};
}
INLINE float short_to_float(uint32_t sign, Short x) { return as_float(__pack_float(sign, x.exponent - 31, x.significand)); }
INLINE uint32_t short_fraction(Short x) { return x.exponent < -32 ? 0 : x.significand >> (-1 - x.exponent); }
// For bits of which one of the top two is set.
INLINE Short short_nearly_normal(int exponent, uint32_t bits) { return bits & SIGN ? (Short){bits, exponent} : (Short){bits << 1, exponent - 1}; }
INLINE Short short_multiply(Short x, Short y) {
  return short_nearly_normal(x.exponent + y.exponent + 1, multiply_high(x.significand, y.significand));
}
INLINE Short short_divide(Short x, Short y) {
  Short quotient = short_nearly_normal(x.exponent - y.exponent, multiply_high(x.significand, reciprocal_estimate(y.significand)));
  // The reciprocal is a little small, which may take a quotient of just over a half below it.
  return short_nearly_normal(quotient.exponent, quotient.significand);
}
INLINE Short short_sqrt(Short x) {
  if (!x.significand) return x;
  return (Short){root_estimate(JOIN(x.significand >> (~x.exponent & 1), 0)), x.exponent >> 1};
}

// The sum of the first terms of a series, from the high words of its coefficients.
INLINE uint32_t short_series_sum(const uint64_t *coefficients, int terms, uint32_t sign, uint32_t t) {
  uint32_t sum = HIGH(coefficients[terms - 1]);
#pragma GCC unroll 8
  for (int term = terms - 2; term >= 0; term--)
    sum = sign ? HIGH(coefficients[term]) - multiply_high(sum, t) : HIGH(coefficients[term]) + multiply_high(sum, t);
  return sum;
}
// x (1 - t * sum), for a series whose terms alternate.
INLINE Short short_series(Short x, const uint64_t *coefficients, int terms, uint32_t t) {
  uint32_t part = multiply_high(t, short_series_sum(coefficients, terms, SIGN, t));
  return short_nearly_normal(x.exponent, x.significand - multiply_high(x.significand, part));
}

// Special values

INLINE uint32_t sign_of(double x) { return HIGH(double_bits(x)) & SIGN; }
INLINE uint64_t magnitude_of(double x) { return double_magnitude(double_bits(x)); }
INLINE int is_nan(double x) { return double_is_nan(double_bits(x)); }
INLINE int is_zero(double x) { return double_is_zero(double_bits(x)); }
INLINE int is_finite(double x) { return double_field(double_bits(x)) != DOUBLE_FULL; }
INLINE double with_sign(uint32_t sign, uint64_t magnitude) { return as_double(JOIN(sign, 0) | magnitude); }
