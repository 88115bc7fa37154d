// The arithmetic of math.h that IEEE 754 wants exact, or rounded only once: remainders and the fused multiply-add.
#include <math.h>

#include "wide.h"

// What is left of x after a whole multiple of y: the nearest multiple, or the next towards 0. `quotient` gets that multiple's low bits.
OUT_OF_LINE double exact_remainder(double x, double y, int is_nearest, int *quotient) {
  *quotient = 0;
  if (!is_finite(x) || is_nan(y) || is_zero(y)) return as_double(DOUBLE_NAN);
  Wide dividend = __widen(x), divisor = __widen(y);
  int gap = dividend.exponent - divisor.exponent;
  if (gap < -1 || !is_finite(y)) return x;
  // Long division, a bit at a time. The shifts drop only zeros, and leave room to double the remainder.
  uint64_t rest = dividend.significand >> 3, step = divisor.significand >> 2;
  uint32_t multiple = 0, sign = dividend.sign;
  for (; gap >= 0; gap--) {
    rest <<= 1, multiple <<= 1;
    if (rest >= step) rest -= step, multiple++;
  }
  if (is_nearest && 2 * rest + (multiple & 1) > step) rest = step - rest, multiple++, sign ^= SIGN;
  multiple &= ~SIGN;
  *quotient = dividend.sign == divisor.sign ? multiple : -multiple;
  return as_double(__pack_double(sign, divisor.exponent - 61, rest));
}

double fmod(double x, double y) { return exact_remainder(x, y, 0, &(int){0}); }
double remainder(double x, double y) { return exact_remainder(x, y, 1, &(int){0}); }
double remquo(double x, double y, int *quotient) { return exact_remainder(x, y, 1, quotient); }
float fmodf(float x, float y) { return exact_remainder(x, y, 0, &(int){0}); }
float remainderf(float x, float y) { return exact_remainder(x, y, 1, &(int){0}); }
float remquof(float x, float y, int *quotient) { return exact_remainder(x, y, 1, quotient); }

// A term of 128 bits. Its top bit is worth 2^exponent, and is left clear for a carry.
typedef struct {
  uint64_t high, low;
  int exponent;
} Term;

// Raises a term's exponent to another, if that is higher, and keeps a sticky bit.
OUT_OF_LINE void align_term(Term *term, int exponent) {
  int gap = exponent - term->exponent;
  if (gap <= 0) return;
  uint64_t high = term->high, low = term->low;
  for (; gap >= 32 && (high || low > 1); gap -= 32) low = JOIN(high, HIGH(low) | (LOW(low) != 0)), high >>= 32;
  for (; gap && (high || low > 1); gap--) low = high << 63 | low >> 1 | (low & 1), high >>= 1;
  *term = (Term){high, low, exponent};
}

// x y + z with a sticky bit, for finite numbers of which only z may be 0.
OUT_OF_LINE Wide fused_sum(double x, double y, double z) {
  Wide first = __widen(x), second = __widen(y), third = __widen(z);
  Term sum = {.exponent = first.exponent + second.exponent + 2}, addend = {third.significand >> 1, 0, third.exponent + 1};
  sum.high = multiply_exactly(first.significand, second.significand >> 1, &sum.low);
  align_term(&sum, addend.exponent), align_term(&addend, sum.exponent);
  uint32_t sign = first.sign ^ second.sign;
  int is_difference = sign != third.sign;
  if (is_difference) addend.high = ~addend.high + !addend.low, addend.low = -addend.low;
  sum.low += addend.low, sum.high += addend.high + (sum.low < addend.low);
  if (is_difference && HIGH(sum.high) & SIGN) sum.high = ~sum.high + !sum.low, sum.low = -sum.low, sign ^= SIGN;
  if (!sum.high && !sum.low) return __wide(0, 0, 0);
  // The sticky bit must stay below the bit that decides the rounding.
  for (; !(sum.high >> 56); sum.exponent -= 4) sum.high = sum.high << 4 | sum.low >> 60, sum.low <<= 4;
  return __wide(sign, sum.exponent, sum.high | (sum.low != 0));
}

// Whether the product is a zero, an infinity or a NaN, so that it needs no rounding.
INLINE int has_plain_product(double x, double y) { return is_zero(x) || is_zero(y) || !is_finite(x) || !is_finite(y); }

double fma(double x, double y, double z) {
  if (has_plain_product(x, y)) return x * y + z;
  if (!is_finite(z)) return z;
  Wide sum = fused_sum(x, y, z);
  return narrow(&sum);
}
float fmaf(float x, float y, float z) {
  if (has_plain_product(x, y)) return x * y + z;
  if (!is_finite(z)) return z;
  Wide sum = fused_sum(x, y, z);
  return narrow_to_float(&sum);
}
