// The error function and the gamma function.
#include <math.h>

#include "wide.h"

static const Wide HALF = WIDE_POWER_OF_TWO(-1), ONE = WIDE_POWER_OF_TWO(0), TWO = WIDE_POWER_OF_TWO(1), FOUR = WIDE_POWER_OF_TWO(2);

// erf x for a magnitude below 1/2.
OUT_OF_LINE Wide small_erf(const Wide *x) {
  static const Wide two_over_root_of_pi = {0x906eba8214db688d, 0, 0};
  // 1 / (n! (2n + 1)), from n = 1.
  static const uint64_t coefficients[] = {ONE_OVER(3),       ONE_OVER(10),       ONE_OVER(42),        ONE_OVER(216),
                                          ONE_OVER(1320),    ONE_OVER(9360),     ONE_OVER(75600),     ONE_OVER(685440),
                                          ONE_OVER(6894720), ONE_OVER(76204800), ONE_OVER(918086400), ONE_OVER(11975040000)};
  static const Series series = {coefficients, COUNT(coefficients), COUNT(coefficients)};
  Wide sum = __wide_series(x, &series, SIGN, square_as_fraction(x));
  return __wide_multiply(&sum, &two_over_root_of_pi);
}

// (1 + 2x) e^(x^2) erfc x varies little with v = (x - 4) / (x + 4), as Shepherd and Laframboise found. These are the coefficients of v,
// highest first and in units of 2^-62, that mpmath's `chebyfit` gives for 23 terms from -7/9 to 7/9. That is x from 1/2 to 32.
static const int64_t ERFC_COEFFICIENTS[] = {
    0x28e1954ff, -0xa264c55af, -0x151c7b556b, 0x6e3ecf726d, 0x52c0e7af9c, -0x36f28d852f9,
    0x13968597a5a, 0x17eec1f18fbd, -0x2f108d5ab996, -0x6654fb821dbd, 0x277c07a71366c, -0x343be999592ae,
    -0xc6a54cf80f3c4, 0x52719cad2ef951, -0x1096238850622c0, 0x260f3dbebf82783, -0x43ec1b7f925faed, 0x5ffb8013856d5fe,
    -0x6776c8f0fa42f50, 0x45bb3bf3e94950f, 0xfbfaefb37ebdd1, -0x8ef8d68aa514697, 0x4ee9645ba7f5fb2b,
};

// erfc of a magnitude of at least 1/2.
OUT_OF_LINE Wide large_erfc(const Wide *signed_x) {
  if (signed_x->exponent >= 5) return __wide(0, 0, 0);
  Wide x = {signed_x->significand, signed_x->exponent, 0}, result = __wide_subtract(&x, &FOUR), other = __wide_add(&x, &FOUR);
  result = __wide_divide(&result, &other);
  uint64_t v = __wide_fraction(&result), sum = 0;
  for (int term = 0; term < COUNT(ERFC_COEFFICIENTS); term++) {
    // A negative sum, read as unsigned, is too large by 2^64.
    uint64_t product = times_fraction(sum, v) - (HIGH(sum) & SIGN ? v : 0);
    sum = ERFC_COEFFICIENTS[term] + (result.sign ? -product : product);
  }
  result = __wide(0, 0, sum), other = __wide_add(&x, &HALF);
  result = __wide_divide(&result, &other);

  // The exponential would magnify an error in x^2. So x^2 = head^2 + (x - head) (x + head), whose first part is exact.
  Wide head = {x.significand >> 33 << 33, x.exponent, 0}, tail = __wide_subtract(&x, &head);
  other = __wide_add(&x, &head);
  tail = __wide_multiply(&tail, &other), head = __wide_multiply(&head, &head);
  tail = __wide_exp(&tail), head = __wide_exp(&head);
  other = __wide_multiply(&head, &tail);
  return __wide_divide(&result, &other);
}

double erf(double x) {
  if (is_nan(x)) return x;
  Wide wide = __widen(x), result = wide.exponent < -1 ? small_erf(&wide) : large_erfc(&wide);
  if (wide.exponent >= -1) result = __wide_subtract(&ONE, &result);
  result.sign = wide.sign;
  return narrow(&result);
}

double erfc(double x) {
  if (is_nan(x)) return x;
  Wide wide = __widen(x), result = wide.exponent < -1 ? small_erf(&wide) : large_erfc(&wide);
  if (wide.exponent < -1) result = __wide_subtract(&ONE, &result);
  else if (wide.sign) result = __wide_subtract(&TWO, &result);
  return narrow(&result);
}

// Stirling's formula for an x of at least 16: sqrt(2 pi) x^(x - 1/2) e^-x e^(1 / 12x - ...).
OUT_OF_LINE Wide large_gamma(const Wide *x) {
  static const Wide root_of_two_pi = {0xa06c98ffb1382cb3, 1, 0};
  // B(2n) / (2n (2n - 1)), for Bernoulli's numbers B.
  static const uint64_t coefficients[] = {ONE_OVER(12),   ONE_OVER(360),          ONE_OVER(1260), ONE_OVER(1680),
                                          ONE_OVER(1188), ONE_OVER(360360) * 691, ONE_OVER(156)};
  static const Series series = {coefficients, COUNT(coefficients), 4};
  Wide reciprocal = __wide_divide(&ONE, x), factor = __wide(0, -1, __series_sum(&series, SIGN, square_as_fraction(&reciprocal)));
  factor = __wide_multiply(&factor, &reciprocal);
  factor = __wide_exp(&factor);
  Wide result = __wide_subtract(x, &HALF);
  result = __wide_pow(x, &result);
  result = __wide_multiply(&result, &factor);
  result = __wide_multiply(&result, &root_of_two_pi);
  factor = __wide_exp(x);
  return __wide_divide(&result, &factor);
}

double tgamma(double x) {
  if (is_zero(x)) return with_sign(sign_of(x), DOUBLE_INFINITY);
  Wide wide = __widen(x), divisor = ONE;
  // The units' bit of x, followed by its fraction.
  uint64_t units = wide.exponent < 0 ? 1 : wide.exponent < 64 ? wide.significand << wide.exponent : 0;
  if (is_nan(x) || (wide.sign && !(units << 1))) return as_double(DOUBLE_NAN);
  if (wide.exponent >= 8) return wide.sign ? with_sign(~HIGH(units) & SIGN, 0) : HUGE_VAL;
  // gamma(x) = gamma(x + 1) / x.
  for (; wide.sign || wide.exponent < 4; wide = __wide_add(&wide, &ONE)) divisor = __wide_multiply(&divisor, &wide);
  wide = large_gamma(&wide);
  wide = __wide_divide(&wide, &divisor);
  return narrow(&wide);
}

float erff(float x) { return erf(x); }
float erfcf(float x) { return erfc(x); }
float tgammaf(float x) { return tgamma(x); }
