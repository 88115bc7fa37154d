// The inverses of the sine, cosine and tangent. Each is the angle of a point, as `atan2` is.
//
// The point is mirrored to an angle of at most pi / 4, and turned back by the angle whose slope is the nearest eighth.
// The slope that remains is at most 1/16, so its series is short.
#include <math.h>

#include "wide.h"

// atan(i / 8), as fractions.
static const uint64_t ANGLES[] = {
    0x0000000000000000, 0x1fd5ba9aac2f6dc6, 0x3eb6ebf25901bac5, 0x5bd86507937bc23a, 0x76b19c1586ed3da3,
    0x8f005d5ef7f59f9b, 0xa4bc7d1934f70924, 0xb8053e2bc2319e74, 0xc90fdaa22168c235,
};
// In units of 2^-62.
#define PI 0xc90fdaa22168c235

// (x - atan x) / x^3, in powers of -x^2.
static const uint64_t ATAN_COEFFICIENTS[] = {ONE_OVER(3), ONE_OVER(5), ONE_OVER(7), ONE_OVER(9), ONE_OVER(11), ONE_OVER(13)};
static const Series ATAN_SERIES = {ATAN_COEFFICIENTS, COUNT(ATAN_COEFFICIENTS), 3};

INLINE unsigned nearest_eighths(uint32_t rise, uint32_t run) { return (rise / (run >> 4) + 1) / 2; }

// Doubles

OUT_OF_LINE double angle_of(const Wide *y, const Wide *x) {
  if (!y->significand) return with_sign(y->sign, x->sign ? double_bits(M_PI) : 0);
  int is_steep = is_smaller(x, y);
  Wide rise = is_steep ? *x : *y, run = is_steep ? *y : *x;
  rise.sign = run.sign = 0;
  int gap = run.exponent - rise.exponent;
  unsigned eighths = gap > 4 ? 0 : nearest_eighths(HIGH(rise.significand) >> gap, HIGH(run.significand));
  if (eighths) {
    uint64_t up = rise.significand >> 1 >> gap, along = run.significand >> 1, fall = (along >> 3) * eighths;
    rise = up < fall ? __wide(SIGN, 0, fall - up) : __wide(0, 0, up - fall);
    run = __wide(0, 0, along + (up >> 3) * eighths);
  }
  Wide slope = __wide_divide(&rise, &run), rest = __wide_series(&slope, &ATAN_SERIES, SIGN, square_as_fraction(&slope));
  int is_mirrored = is_steep || x->sign;
  // A small angle would lose its bits in fixed point.
  if (!eighths && !is_mirrored) return as_double(__pack_double(y->sign, rest.exponent - 63, rest.significand));
  uint64_t part = __wide_fraction(&rest), angle = rest.sign ? ANGLES[eighths] - part : ANGLES[eighths] + part;
  if (!is_mirrored) return as_double(__pack_double(y->sign, -64, angle));
  angle = is_steep ? PI / 2 - (angle >> 2) : angle >> 2;
  return as_double(__pack_double(y->sign, -62, x->sign ? PI - angle : angle));
}

double atan2(double y, double x) {
  if (is_nan(x) || is_nan(y)) return as_double(DOUBLE_NAN);
  Wide rise = __widen(y), run = __widen(x);
  // An infinity must dwarf the largest number.
  if (!is_finite(y)) rise.exponent = -EXPONENT_OF_ZERO;
  if (!is_finite(x)) run.exponent = -EXPONENT_OF_ZERO;
  return angle_of(&rise, &run);
}

static const Wide ONE = WIDE_POWER_OF_TWO(0);

double atan(double x) {
  if (is_nan(x)) return x;
  Wide rise = __widen(x);
  return angle_of(&rise, &ONE);
}

// The angle of the point on the unit circle that has this sine or cosine. The factors of 1 - x^2 keep its bits when x is near 1.
OUT_OF_LINE double angle_on_circle(double x, int is_sine) {
  if (magnitude_of(x) > DOUBLE_ONE) return as_double(DOUBLE_NAN);
  Wide side = __widen(x), sum = __wide_add(&ONE, &side), other_side = __wide_subtract(&ONE, &side);
  sum = __wide_multiply(&sum, &other_side);
  other_side = __wide_sqrt(&sum);
  return is_sine ? angle_of(&side, &other_side) : angle_of(&other_side, &side);
}
double asin(double x) { return angle_on_circle(x, 1); }
double acos(double x) { return angle_on_circle(x, 0); }

// Floats

OUT_OF_LINE float float_angle_of(uint32_t y_sign, Short y, uint32_t x_sign, Short x) {
  if (!y.significand) return as_float(y_sign | (x_sign ? float_bits(M_PI) : 0));
  int is_steep = x.exponent != y.exponent ? x.exponent < y.exponent : x.significand < y.significand, is_under = 0;
  Short rise = is_steep ? x : y, run = is_steep ? y : x;
  int gap = run.exponent - rise.exponent;
  unsigned eighths = gap > 4 ? 0 : nearest_eighths(rise.significand >> gap, run.significand);
  if (eighths) {
    uint32_t up = rise.significand >> 1 >> gap, along = run.significand >> 1, fall = (along >> 3) * eighths;
    is_under = up < fall;
    rise = __short(0, is_under ? fall - up : up - fall);
    run = short_nearly_normal(0, along + (up >> 3) * eighths);
  }
  Short slope = short_divide(rise, run);
  uint32_t fraction = short_fraction(slope);
  Short rest = short_series(slope, ATAN_COEFFICIENTS, 3, multiply_high(fraction, fraction));
  int is_mirrored = is_steep || x_sign;
  if (!eighths && !is_mirrored) return short_to_float(y_sign, rest);
  uint32_t part = short_fraction(rest), angle = is_under ? HIGH(ANGLES[eighths]) - part : HIGH(ANGLES[eighths]) + part;
  if (!is_mirrored) return as_float(__pack_float(y_sign, -32, angle));
  angle = is_steep ? HIGH(PI / 2) - (angle >> 2) : angle >> 2;
  return as_float(__pack_float(y_sign, -30, x_sign ? HIGH(PI) - angle : angle));
}

float atan2f(float y, float x) {
  uint32_t y_bits = float_bits(y), x_bits = float_bits(x);
  if (float_is_nan(x_bits) || float_is_nan(y_bits)) return as_float(FLOAT_NAN);
  Short rise = short_from_float(y_bits), run = short_from_float(x_bits);
  if (rise.exponent > FLOAT_BIAS) rise.exponent = -EXPONENT_OF_ZERO;
  if (run.exponent > FLOAT_BIAS) run.exponent = -EXPONENT_OF_ZERO;
  return float_angle_of(y_bits & SIGN, rise, x_bits & SIGN, run);
}
float atanf(float x) {
  uint32_t bits = float_bits(x);
  return float_is_nan(bits) ? x : float_angle_of(bits & SIGN, short_from_float(bits), 0, (Short){SIGN, 0});
}

OUT_OF_LINE float float_angle_on_circle(float x, int is_sine) {
  uint32_t bits = float_bits(x), sign = bits & SIGN;
  if (bits - sign > FLOAT_ONE) return as_float(FLOAT_NAN);
  Short side = short_from_float(bits), other_side = {0, EXPONENT_OF_ZERO};
  if (side.exponent < 0) {
    uint64_t fraction = short_fraction(side);
    other_side = short_sqrt(short_from_long(-1, ~(fraction * fraction)));
  }
  return is_sine ? float_angle_of(sign, side, 0, other_side) : float_angle_of(0, other_side, sign, side);
}
float asinf(float x) { return float_angle_on_circle(x, 1); }
float acosf(float x) { return float_angle_on_circle(x, 0); }
