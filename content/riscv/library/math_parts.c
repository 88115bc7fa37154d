// The functions of math.h that take a number apart or round it to a whole one. All are exact.
#include <limits.h>
#include <math.h>

#include "wide.h"

// Signs and order

double fabs(double x) { return as_double(magnitude_of(x)); }
float fabsf(float x) { return as_float(float_bits(x) & ~SIGN); }
double copysign(double x, double y) { return with_sign(sign_of(y), magnitude_of(x)); }
float copysignf(float x, float y) { return as_float((float_bits(x) & ~SIGN) | (float_bits(y) & SIGN)); }
double nan(const char *payload) { return as_double(DOUBLE_NAN); }
float nanf(const char *payload) { return as_float(FLOAT_NAN); }

// Whether x comes before y, when neither is a NaN. The negative zero comes before the positive one.
INLINE int precedes(double x, double y) {
  return sign_of(x) | sign_of(y) ? double_bits(x) > double_bits(y) : double_bits(x) < double_bits(y);
}
INLINE int float_precedes(float x, float y) {
  return (float_bits(x) | float_bits(y)) & SIGN ? float_bits(x) > float_bits(y) : float_bits(x) < float_bits(y);
}
double fmin(double x, double y) { return is_nan(y) || (!is_nan(x) && precedes(x, y)) ? x : y; }
double fmax(double x, double y) { return is_nan(y) || (!is_nan(x) && precedes(y, x)) ? x : y; }
float fminf(float x, float y) { return float_is_nan(float_bits(y)) || (!float_is_nan(float_bits(x)) && float_precedes(x, y)) ? x : y; }
float fmaxf(float x, float y) { return float_is_nan(float_bits(y)) || (!float_is_nan(float_bits(x)) && float_precedes(y, x)) ? x : y; }
double fdim(double x, double y) { return x <= y ? 0 : x - y; }
float fdimf(float x, float y) { return x <= y ? 0 : x - y; }

double nextafter(double x, double y) {
  if (is_nan(x) || is_nan(y)) return as_double(DOUBLE_NAN);
  if (x == y) return y;
  if (is_zero(x)) return with_sign(sign_of(y), 1);
  return as_double(double_bits(x) + (precedes(x, y) == !sign_of(x) ? 1 : -1));
}
float nextafterf(float x, float y) {
  if (float_is_nan(float_bits(x)) || float_is_nan(float_bits(y))) return as_float(FLOAT_NAN);
  if (x == y) return y;
  if (!(float_bits(x) << 1)) return as_float((float_bits(y) & SIGN) | 1);
  return as_float(float_bits(x) + (float_precedes(x, y) == !(float_bits(x) & SIGN) ? 1 : -1));
}

// Whole numbers

// What becomes of a magnitude that is not whole.
typedef enum { SHRINK, GROW, NEAREST_TIES_GROW, NEAREST_TIES_EVEN } Rounding;

// Adding to the bits that follow the point carries into the whole part, and into the exponent if need be.
OUT_OF_LINE double to_whole(double x, Rounding rounding) {
  uint64_t bits = double_bits(x), magnitude = magnitude_of(x), half = double_bits(0.5);
  int exponent = double_field(bits) - DOUBLE_BIAS;
  if (exponent >= 52) return x;
  if (exponent < 0) {
    int is_one = rounding == GROW ? magnitude != 0 : rounding != SHRINK && magnitude >= half + (rounding == NEAREST_TIES_EVEN);
    return with_sign(sign_of(x), is_one ? DOUBLE_ONE : 0);
  }
  uint64_t fraction = UINT64_MAX >> 12 >> exponent;
  if (rounding == GROW) bits += fraction;
  else if (rounding != SHRINK) bits += fraction / 2 + (rounding == NEAREST_TIES_GROW || bits & (fraction + 1));
  return as_double(bits & ~fraction);
}
OUT_OF_LINE float float_to_whole(float x, Rounding rounding) {
  uint32_t bits = float_bits(x), magnitude = bits & ~SIGN, half = float_bits(0.5f);
  int exponent = float_field(bits) - FLOAT_BIAS;
  if (exponent >= 23) return x;
  if (exponent < 0) {
    int is_one = rounding == GROW ? magnitude != 0 : rounding != SHRINK && magnitude >= half + (rounding == NEAREST_TIES_EVEN);
    return as_float((bits & SIGN) | (is_one ? FLOAT_ONE : 0));
  }
  uint32_t fraction = UINT32_MAX >> 9 >> exponent;
  if (rounding == GROW) bits += fraction;
  else if (rounding != SHRINK) bits += fraction / 2 + (rounding == NEAREST_TIES_GROW || bits & (fraction + 1));
  return as_float(bits & ~fraction);
}

double trunc(double x) { return to_whole(x, SHRINK); }
double floor(double x) { return to_whole(x, sign_of(x) ? GROW : SHRINK); }
double ceil(double x) { return to_whole(x, sign_of(x) ? SHRINK : GROW); }
double round(double x) { return to_whole(x, NEAREST_TIES_GROW); }
double rint(double x) { return to_whole(x, NEAREST_TIES_EVEN); }
double nearbyint(double x) { return to_whole(x, NEAREST_TIES_EVEN); }
long lround(double x) { return to_whole(x, NEAREST_TIES_GROW); }
long long llround(double x) { return to_whole(x, NEAREST_TIES_GROW); }
long lrint(double x) { return to_whole(x, NEAREST_TIES_EVEN); }
long long llrint(double x) { return to_whole(x, NEAREST_TIES_EVEN); }
double modf(double x, double *whole) {
  *whole = to_whole(x, SHRINK);
  return with_sign(sign_of(x), magnitude_of(x) == DOUBLE_INFINITY ? 0 : magnitude_of(x - *whole));
}

float truncf(float x) { return float_to_whole(x, SHRINK); }
float floorf(float x) { return float_to_whole(x, float_bits(x) & SIGN ? GROW : SHRINK); }
float ceilf(float x) { return float_to_whole(x, float_bits(x) & SIGN ? SHRINK : GROW); }
float roundf(float x) { return float_to_whole(x, NEAREST_TIES_GROW); }
float rintf(float x) { return float_to_whole(x, NEAREST_TIES_EVEN); }
float nearbyintf(float x) { return float_to_whole(x, NEAREST_TIES_EVEN); }
long lroundf(float x) { return float_to_whole(x, NEAREST_TIES_GROW); }
long long llroundf(float x) { return float_to_whole(x, NEAREST_TIES_GROW); }
long lrintf(float x) { return float_to_whole(x, NEAREST_TIES_EVEN); }
long long llrintf(float x) { return float_to_whole(x, NEAREST_TIES_EVEN); }
float modff(float x, float *whole) {
  *whole = float_to_whole(x, SHRINK);
  uint32_t bits = float_bits(x);
  return as_float((bits & SIGN) | ((bits & ~SIGN) == FLOAT_INFINITY ? 0 : float_bits(x - *whole)));
}

// Exponents. A double holds each float, and each result for one, exactly or far out of a float's range.

double frexp(double x, int *exponent) {
  *exponent = 0;
  if (is_zero(x) || !is_finite(x)) return x;
  Wide wide = __widen(x);
  *exponent = wide.exponent + 1, wide.exponent = -1;
  return narrow(&wide);
}
double scalbn(double x, int exponent) {
  // No number stays in range past this, and a sum with it cannot overflow.
  enum { FAR = 4096 };
  if (!is_finite(x)) return x;
  Wide wide = __widen(x);
  wide.exponent += exponent > FAR ? FAR : exponent < -FAR ? -FAR : exponent;
  return narrow(&wide);
}
double ldexp(double x, int exponent) { return scalbn(x, exponent); }
int ilogb(double x) { return is_zero(x) ? FP_ILOGB0 : is_finite(x) ? __widen(x).exponent : INT_MAX; }
double logb(double x) { return is_zero(x) ? -HUGE_VAL : is_finite(x) ? __widen(x).exponent : as_double(magnitude_of(x)); }

float frexpf(float x, int *exponent) { return frexp(x, exponent); }
float scalbnf(float x, int exponent) { return scalbn(x, exponent); }
float ldexpf(float x, int exponent) { return scalbn(x, exponent); }
int ilogbf(float x) { return ilogb(x); }
float logbf(float x) { return logb(x); }
