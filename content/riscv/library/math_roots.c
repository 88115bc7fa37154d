// Square roots, which are correctly rounded, and the functions of math.h that are like them.
#include <math.h>

#include "wide.h"

// The significand for an even exponent, from 2^62 up.
INLINE uint64_t radicand_of(const Wide *x) { return x->exponent & 1 ? x->significand : x->significand >> 1; }

// 2^32 times the root of a radicand, by a step of Newton's method. That step overshoots by up to 16, which might overflow.
INLINE uint64_t long_root(uint64_t radicand) {
  uint32_t root = root_estimate(radicand);
  return JOIN(root, 0) + times_short_fraction(radicand - (uint64_t)root * root, reciprocal_estimate(root)) - 16;
}

Wide __wide_sqrt(const Wide *x) { return __wide(0, x->exponent >> 1, x->significand ? long_root(radicand_of(x)) : 0); }

// Both forms take a root with one more bit than they keep, which may be 1 too small. Its exact remainder corrects it, and is the sticky bit.
double sqrt(double x) {
  if (is_zero(x) || double_bits(x) == DOUBLE_INFINITY) return x;
  if (double_bits(x) > DOUBLE_INFINITY) return as_double(DOUBLE_NAN);
  Wide wide = __widen(x);
  uint64_t radicand = radicand_of(&wide), root = long_root(radicand) >> 10, rest = (radicand << 44) - root * root;
  if (rest > 2 * root) rest -= 2 * root + 1, root++;
  return as_double(__pack_double(0, (wide.exponent >> 1) - 63, root << 10 | (rest != 0)));
}
float sqrtf(float x) {
  uint32_t bits = float_bits(x);
  if (RARELY(bits - 1 >= FLOAT_INFINITY - 1)) return bits <= FLOAT_INFINITY || bits == SIGN ? x : as_float(FLOAT_NAN);
  Short number = short_from_float(bits);
  uint32_t radicand = number.significand >> (~number.exponent & 1);
  uint32_t root = root_estimate(JOIN(radicand, 0)) >> 7, rest = (radicand << 18) - root * root;
  if (rest > 2 * root) rest -= 2 * root + 1, root++;
  return as_float(__pack_float(0, (number.exponent >> 1) - 30, root << 6 | (rest != 0)));
}

double hypot(double x, double y) {
  if (magnitude_of(x) == DOUBLE_INFINITY || magnitude_of(y) == DOUBLE_INFINITY) return HUGE_VAL;
  if (is_nan(x) || is_nan(y)) return as_double(DOUBLE_NAN);
  Wide first = __widen(x), second = __widen(y);
  first = __wide_multiply(&first, &first), second = __wide_multiply(&second, &second);
  first = __wide_add(&first, &second);
  first = __wide_sqrt(&first);
  return narrow(&first);
}
float hypotf(float x, float y) {
  uint32_t first = float_bits(x) & ~SIGN, second = float_bits(y) & ~SIGN;
  if (first == FLOAT_INFINITY || second == FLOAT_INFINITY) return INFINITY;
  if (first > FLOAT_INFINITY || second > FLOAT_INFINITY) return as_float(FLOAT_NAN);
  Short larger = short_from_float(first > second ? first : second), smaller = short_from_float(first > second ? second : first);
  // The sides are scaled to less than a half.
  smaller.exponent -= larger.exponent + 2;
  uint64_t side = larger.significand >> 1, other_side = short_fraction(smaller);
  return short_to_float(0, short_sqrt(short_from_long(2 * larger.exponent + 3, side * side + other_side * other_side)));
}

double cbrt(double x) {
  static const Wide third = {0xaaaaaaaaaaaaaaab, -2, 0};
  if (is_zero(x) || !is_finite(x)) return x;
  // A logarithm's error grows with it, so the exponent is divided apart.
  Wide root = __widen(x);
  int exponent = root.exponent / 3;
  root.exponent %= 3;
  root = __wide_log(&root);
  root = __wide_multiply(&root, &third);
  root = __wide_exp(&root);
  root.exponent += exponent, root.sign = sign_of(x);
  return narrow(&root);
}
float cbrtf(float x) { return cbrt(x); }
