// The hyperbolic functions and their inverses. Each formula is the form of its definition in which nothing cancels.
#include <math.h>

#include "wide.h"

static const Wide ONE = WIDE_POWER_OF_TWO(0), TWO = WIDE_POWER_OF_TWO(1);

INLINE Wide widen_magnitude(double x) { return __widen(as_double(magnitude_of(x))); }
INLINE double narrow_scaled(uint32_t sign, int exponent, const Wide *x) {
  return as_double(__pack_double(sign, x->exponent + exponent - 63, x->significand));
}

// (g + g / (g + 1)) / 2, where g = e^x - 1.
double sinh(double x) {
  if (is_nan(x)) return x;
  Wide magnitude = widen_magnitude(x), growth = __wide_expm1(&magnitude), sum = __wide_add(&growth, &ONE);
  Wide quotient = __wide_divide(&growth, &sum);
  sum = __wide_add(&growth, &quotient);
  return narrow_scaled(sign_of(x), -1, &sum);
}

double cosh(double x) {
  if (is_nan(x)) return x;
  Wide wide = __widen(x), power = __wide_exp(&wide), reciprocal = __wide_divide(&ONE, &power), sum = __wide_add(&power, &reciprocal);
  return narrow_scaled(0, -1, &sum);
}

// g / (g + 2), where g = e^2x - 1.
double tanh(double x) {
  if (is_nan(x)) return x;
  Wide twice = widen_magnitude(x);
  twice.exponent++;
  Wide growth = __wide_expm1(&twice), sum = __wide_add(&growth, &TWO), quotient = __wide_divide(&growth, &sum);
  return narrow_scaled(sign_of(x), 0, &quotient);
}

// ln(1 + x + x^2 / (1 + sqrt(1 + x^2))).
double asinh(double x) {
  if (!is_finite(x)) return x;
  Wide magnitude = widen_magnitude(x), square = __wide_multiply(&magnitude, &magnitude), result = __wide_add(&square, &ONE);
  result = __wide_sqrt(&result);
  result = __wide_add(&result, &ONE);
  result = __wide_divide(&square, &result);
  result = __wide_add(&result, &magnitude);
  result = __wide_log1p(&result);
  return narrow_scaled(sign_of(x), 0, &result);
}

// ln(1 + (x - 1) + sqrt((x - 1) (x + 1))).
double acosh(double x) {
  if (sign_of(x) || double_bits(x) < DOUBLE_ONE) return as_double(DOUBLE_NAN);
  if (!is_finite(x)) return x;
  Wide wide = __widen(x), less_one = __wide_subtract(&wide, &ONE), result = __wide_add(&wide, &ONE);
  result = __wide_multiply(&result, &less_one);
  result = __wide_sqrt(&result);
  result = __wide_add(&result, &less_one);
  result = __wide_log1p(&result);
  return narrow(&result);
}

// ln(1 + 2x / (1 - x)) / 2.
double atanh(double x) {
  if (magnitude_of(x) >= DOUBLE_ONE) return magnitude_of(x) == DOUBLE_ONE ? with_sign(sign_of(x), DOUBLE_INFINITY) : as_double(DOUBLE_NAN);
  Wide magnitude = widen_magnitude(x), result = __wide_subtract(&ONE, &magnitude);
  result = __wide_divide(&magnitude, &result);
  result.exponent++;
  result = __wide_log1p(&result);
  return narrow_scaled(sign_of(x), -1, &result);
}

// Neural networks call this for each unit, so it does not go through doubles. It is (1 - d) / (1 + d), where d = e^-2x.
float tanhf(float x) {
  // (x - tanh x) / x^3, in powers of -x^2.
  static const uint64_t coefficients[] = {ONE_OVER(3), ONE_OVER(15) * 2, ONE_OVER(315) * 17, ONE_OVER(2835) * 62};
  uint32_t bits = float_bits(x), sign = bits & SIGN;
  Short magnitude = short_from_float(bits);
  if (magnitude.exponent >= 4) return float_is_nan(bits) ? x : as_float(sign | FLOAT_ONE);
  if (magnitude.exponent < -3) {
    uint32_t fraction = short_fraction(magnitude);
    return short_to_float(sign, short_series(magnitude, coefficients, COUNT(coefficients), multiply_high(fraction, fraction)));
  }
  // One more in the exponent's field doubles a float.
  uint32_t decay = short_fraction(__short_exp((bits | SIGN) + (1 << 23)));
  return short_to_float(sign, short_divide(__short(-1, ~decay), (Short){SIGN | decay >> 1, 0}));
}

float sinhf(float x) { return sinh(x); }
float coshf(float x) { return cosh(x); }
float asinhf(float x) { return asinh(x); }
float acoshf(float x) { return acosh(x); }
float atanhf(float x) { return atanh(x); }
