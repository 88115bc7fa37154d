// Exponentials, logarithms and powers.
#define _GNU_SOURCE
#include <math.h>

#include "wide.h"

static const Wide ONE = WIDE_POWER_OF_TWO(0), TWO = WIDE_POWER_OF_TWO(1);
static const Wide LN_2 = {0xb17217f7d1cf79ac, -1, 0}, LOG2_E = {0xb8aa3b295c17f0bc, 0, 0};
static const Wide LOG2_10 = {0xd49a784bcd1b8afe, 1, 0}, LOG10_E = {0xde5bd8a937287195, -2, 0};

// Exponentials. Each is a power of 2: a whole power, times one from a table, times a series for the little that remains.

// 2^(i / 16), in units of 2^-63.
static const uint64_t POWERS_OF_TWO[] = {
    0x8000000000000000, 0x85aac367cc487b15, 0x8b95c1e3ea8bd6e7, 0x91c3d373ab11c336, 0x9837f0518db8a96f, 0x9ef5326091a111ae,
    0xa5fed6a9b15138ea, 0xad583eea42a14ac6, 0xb504f333f9de6484, 0xbd08a39f580c36bf, 0xc5672a115506dadd, 0xce248c151f8480e4,
    0xd744fccad69d6af4, 0xe0ccdeec2a94e111, 0xeac0c6e7dd24392f, 0xf5257d152486cc2c,
};
// (2^t - 1) / t, whose coefficients are (ln 2)^n / n! from n = 1.
static const uint64_t EXP2_COEFFICIENTS[] = {
    0xb17217f7d1cf79ac, 0x3d7f7bff058b1d51, 0x0e35846b82505fc6, 0x0276556df749cee5, 0x005761ff9e299cc4, 0x000a184897c363c4,
    0x0000ffe5fe2c4586, 0x0000162c0223a5c8, 0x000001b5253d395e,
};
static const Series EXP2_SERIES = {EXP2_COEFFICIENTS, COUNT(EXP2_COEFFICIENTS), 6};

// Any power of 2 is far out of range if its logarithm has this exponent. So a larger one, or an infinite one, may be cut to that.
enum { FAR_EXPONENT = 12 };

// A logarithm to base 2, in fixed point. A large one needs more bits than a wide number has, since its whole part adds no precision.
typedef struct {
  uint64_t fraction;
  int whole;
} Logarithm;

// Adds x y, which must be below 2^30.
OUT_OF_LINE void add_product(Logarithm *sum, const Wide *x, const Wide *y) {
  uint64_t low, high = multiply_exactly(x->significand, y->significand, &low), fraction;
  int whole_bits = x->exponent + y->exponent + 2, whole = 0;
  if (whole_bits > 0) {
    whole = HIGH(high) >> (32 - whole_bits);
    fraction = JOIN(HIGH(high) << whole_bits | LOW(high) >> (32 - whole_bits), LOW(high) << whole_bits | HIGH(low) >> (32 - whole_bits));
  } else {
    fraction = whole_bits > -64 ? high >> -whole_bits : 0;
  }
  if (x->sign != y->sign) whole = ~whole + !fraction, fraction = -fraction;
  sum->fraction += fraction, sum->whole += whole + (sum->fraction < fraction);
}

OUT_OF_LINE Wide power_of_two(const Logarithm *logarithm) {
  uint64_t power = POWERS_OF_TWO[logarithm->fraction >> 60], t = logarithm->fraction << 4 >> 4;
  // Every product is rounded down, which keeps the sum below 2.
  power += times_fraction(power, times_fraction(t, __series_sum(&EXP2_SERIES, 0, t)));
  return (Wide){power, logarithm->whole, 0};
}

INLINE Wide exponential(const Wide *x, const Wide *log2_of_base) {
  Wide cut = {x->significand, x->exponent < FAR_EXPONENT ? x->exponent : FAR_EXPONENT, x->sign};
  Logarithm logarithm = {0, 0};
  add_product(&logarithm, &cut, log2_of_base);
  return power_of_two(&logarithm);
}
Wide __wide_exp(const Wide *x) { return exponential(x, &LOG2_E); }

Wide __wide_expm1(const Wide *x) {
  static const uint64_t coefficients[] = {ONE_OVER(2),    ONE_OVER(6),     ONE_OVER(24),     ONE_OVER(120),    ONE_OVER(720),
                                          ONE_OVER(5040), ONE_OVER(40320), ONE_OVER(362880), ONE_OVER(3628800)};
  static const Series series = {coefficients, COUNT(coefficients), 7};
  // Below 1/16, subtracting 1 would cancel too many bits.
  if (x->exponent < -4) return __wide_series(x, &series, x->sign, __wide_fraction(x));
  Wide power = __wide_exp(x);
  return __wide_subtract(&power, &ONE);
}

OUT_OF_LINE double double_exponential(double x, const Wide *log2_of_base) {
  if (is_nan(x)) return x;
  Wide wide = __widen(x), power = exponential(&wide, log2_of_base);
  return narrow(&power);
}
double exp(double x) { return double_exponential(x, &LOG2_E); }
double exp2(double x) { return double_exponential(x, &ONE); }
double exp10(double x) { return double_exponential(x, &LOG2_10); }
double expm1(double x) {
  if (is_nan(x)) return x;
  Wide wide = __widen(x), result = __wide_expm1(&wide);
  return narrow(&result);
}

INLINE Short shortened(const Wide *x) { return (Short){HIGH(x->significand) + (LOW(x->significand) >> 31), x->exponent}; }

// The logarithm is in units of 2^-32.
INLINE Short short_power_of_two(int64_t logarithm) {
  uint32_t power = HIGH(POWERS_OF_TWO[LOW(logarithm) >> 28]), t = LOW(logarithm) << 4 >> 4;
  power += multiply_high(power, multiply_high(t, short_series_sum(EXP2_COEFFICIENTS, 4, 0, t)));
  return (Short){power, HIGH(logarithm)};
}
INLINE Short short_exponential(uint32_t bits, Short log2_of_base) {
  int exponent = float_field(bits) - FLOAT_BIAS + log2_of_base.exponent;
  if (exponent < -30) return (Short){SIGN, 0};
  int64_t logarithm = (uint64_t)(bits << 8 | SIGN) * log2_of_base.significand >> (30 - (exponent < FAR_EXPONENT ? exponent : FAR_EXPONENT));
  return short_power_of_two(bits & SIGN ? -logarithm : logarithm);
}
Short __short_exp(uint32_t bits) { return short_exponential(bits, shortened(&LOG2_E)); }

OUT_OF_LINE float float_exponential(float x, Short log2_of_base) {
  return float_is_nan(float_bits(x)) ? x : short_to_float(0, short_exponential(float_bits(x), log2_of_base));
}
float expf(float x) { return float_exponential(x, shortened(&LOG2_E)); }
float exp2f(float x) { return float_exponential(x, shortened(&ONE)); }
float exp10f(float x) { return float_exponential(x, shortened(&LOG2_10)); }
float expm1f(float x) { return expm1(x); }

// Logarithms. A number is 2^e m, with m between the roots of 1/2 and 2. Then ln m = 2 atanh s, where s = (m - 1) / (m + 1) is below 0.172.

#define ROOT_OF_TWO 0xb504f333u

// (atanh s - s) / s^3, in powers of s^2. Only `pow` needs every term.
static const uint64_t ATANH_COEFFICIENTS[] = {ONE_OVER(3),  ONE_OVER(5),  ONE_OVER(7),  ONE_OVER(9),  ONE_OVER(11), ONE_OVER(13),
                                              ONE_OVER(15), ONE_OVER(17), ONE_OVER(19), ONE_OVER(21), ONE_OVER(23), ONE_OVER(25)};
static const Series ATANH_SERIES = {ATANH_COEFFICIENTS, 10, 5}, LONG_ATANH_SERIES = {ATANH_COEFFICIENTS, COUNT(ATANH_COEFFICIENTS), 7};

// Gives e for the magnitude of x, with m - 1 and m + 1.
OUT_OF_LINE int split_for_log(const Wide *x, Wide *less_one, Wide *plus_one) {
  int is_halved = HIGH(x->significand) > ROOT_OF_TWO;
  *less_one = is_halved ? __wide(SIGN, -1, -x->significand) : __wide(0, -1, x->significand << 1);
  *plus_one = __wide(0, 1, (is_halved ? x->significand >> 2 : x->significand >> 1) + JOIN(SIGN / 2, 0));
  return x->exponent + is_halved;
}

INLINE Wide twice_atanh_of_quotient(const Wide *dividend, const Wide *divisor) {
  Wide s = __wide_divide(dividend, divisor);
  uint64_t square = square_as_fraction(&s);
  s.exponent++;
  return __wide_series(&s, &ATANH_SERIES, 0, square);
}

Wide __wide_log(const Wide *x) {
  Wide less_one, plus_one;
  int exponent = split_for_log(x, &less_one, &plus_one);
  Wide part = twice_atanh_of_quotient(&less_one, &plus_one);
  if (!exponent) return part;
  Wide whole = wide_from_int(exponent);
  whole = __wide_multiply(&whole, &LN_2);
  return __wide_add(&whole, &part);
}

Wide __wide_log1p(const Wide *x) {
  int is_small = x->exponent < -2;
  Wide sum = __wide_add(x, is_small ? &TWO : &ONE);
  return is_small ? twice_atanh_of_quotient(x, &sum) : __wide_log(&sum);
}

// `factor` turns a natural logarithm into the one that is wanted, if they differ.
OUT_OF_LINE double double_logarithm(double x, const Wide *factor) {
  if (is_zero(x)) return -HUGE_VAL;
  if (double_bits(x) >= DOUBLE_INFINITY) return double_bits(x) == DOUBLE_INFINITY ? x : as_double(DOUBLE_NAN);
  Wide wide = __widen(x), result = __wide_log(&wide);
  if (factor) result = __wide_multiply(&result, factor);
  return narrow(&result);
}
double log(double x) { return double_logarithm(x, 0); }
double log2(double x) { return double_logarithm(x, &LOG2_E); }
double log10(double x) { return double_logarithm(x, &LOG10_E); }
double log1p(double x) {
  if (sign_of(x) && magnitude_of(x) >= DOUBLE_ONE) return magnitude_of(x) == DOUBLE_ONE ? -HUGE_VAL : as_double(DOUBLE_NAN);
  if (!is_finite(x)) return x;
  Wide wide = __widen(x), result = __wide_log1p(&wide);
  return narrow(&result);
}

OUT_OF_LINE float float_logarithm(float x, Short logarithm_of_two) {
  uint32_t bits = float_bits(x);
  if (RARELY(bits - 1 >= FLOAT_INFINITY - 1)) return !(bits << 1) ? -INFINITY : bits == FLOAT_INFINITY ? x : as_float(FLOAT_NAN);
  Short m = short_from_float(bits);
  int is_halved = m.significand > ROOT_OF_TWO, exponent = m.exponent + is_halved;
  Short plus_one = short_nearly_normal(1, (m.significand >> 1 >> is_halved) + SIGN / 2);
  Short s = short_divide(__short(-1, is_halved ? -m.significand : m.significand << 1), plus_one);
  uint32_t fraction = short_fraction(s), square = multiply_high(fraction, fraction), factor = HIGH(LOG2_E.significand);
  factor += multiply_high(factor, multiply_high(square, short_series_sum(ATANH_COEFFICIENTS, 4, 0, square)));
  Short binary = short_multiply(s, (Short){factor, 1});
  uint32_t sign = is_halved ? SIGN : 0;
  if (exponent) {
    uint64_t whole = JOIN(exponent < 0 ? -exponent : exponent, 0), part = short_fraction(binary);
    binary = short_from_long(31, (exponent & SIGN) == sign ? whole + part : whole - part);
    sign = exponent & SIGN;
  }
  return short_to_float(sign, short_multiply(binary, logarithm_of_two));
}
float logf(float x) { return float_logarithm(x, shortened(&LN_2)); }
float log2f(float x) { return float_logarithm(x, shortened(&ONE)); }
float log10f(float x) { return float_logarithm(x, (Short){0x9a209a85, -2}); }
float log1pf(float x) { return log1p(x); }

// Powers

// log2 of the result is y e + 2 y (atanh s) log2 e. It may pass 1,000 and must be right to 2^-55, so atanh s needs 65 bits.
// It is taken as a head of 8 bits, whose products are exact, and a tail that is a hundred times smaller.
Wide __wide_pow(const Wide *x, const Wide *y) {
  Wide less_one, plus_one, exponent = wide_from_int(split_for_log(x, &less_one, &plus_one)), s = __wide_divide(&less_one, &plus_one);
  const Wide *leading = exponent.significand ? &exponent : &s;
  if (leading->exponent + y->exponent > FAR_EXPONENT) return (Wide)WIDE_POWER_OF_TWO((leading->sign == y->sign ? 1 : -1) * (1 << FAR_EXPONENT));

  Wide head = {s.significand >> 56 << 56, s.exponent, s.sign}, tail = __wide_multiply(&head, &plus_one);
  tail = __wide_subtract(&less_one, &tail);
  tail = __wide_divide(&tail, &plus_one);
  Wide square = __wide_multiply(&s, &s), terms = __wide(0, -1, __series_sum(&LONG_ATANH_SERIES, 0, __wide_fraction(&square)));
  terms = __wide_multiply(&terms, &square);
  terms = __wide_multiply(&terms, &s);
  tail = __wide_add(&tail, &terms);

  Logarithm logarithm = {0, 0};
  head = __wide_multiply(&head, y), tail = __wide_multiply(&tail, y);
  head.exponent++, tail.exponent++;
  add_product(&logarithm, y, &exponent);
  add_product(&logarithm, &head, &LOG2_E);
  add_product(&logarithm, &tail, &LOG2_E);
  return power_of_two(&logarithm);
}

// The same for floats, whose logarithm needs 35 bits.
OUT_OF_LINE Wide float_pow(const Wide *x, const Wide *y) {
  uint32_t m = HIGH(x->significand);
  int is_halved = m > ROOT_OF_TWO, exponent = x->exponent + is_halved;
  // s, in units of 2^-60. Its terms have 26 bits, so long division gives 6 bits at a time.
  uint32_t rest = is_halved ? -m >> 8 : m << 1 >> 8, divisor = (m >> 7 >> is_halved) + (1 << 24);
  uint64_t s = 0;
  for (int half = 0; half < 2; half++) {
    uint32_t digits = 0;
#pragma GCC unroll 5
    for (int digit = 0; digit < 5; digit++) rest <<= 6, digits = digits << 6 | rest / divisor, rest %= divisor;
    s = s << 30 | digits;
  }
  // s^2 is below 2^-5, so it has room for 4 more bits than a fraction has.
  uint32_t square = multiply_high(s >> 26, s >> 26);
  s += times_short_fraction(s >> 4, multiply_high(square, short_series_sum(ATANH_COEFFICIENTS, 6, 0, square >> 4)));
  // log2 x, in units of 2^-55.
  int64_t part = times_fraction(s, LOG2_E.significand) >> 3, binary = exponent * (1ll << 55) + (is_halved ? -part : part);

  Wide product = __wide(HIGH(binary) & SIGN, 8, binary < 0 ? -binary : binary);
  product = __wide_multiply(&product, y);
  product.exponent = (product.exponent < FAR_EXPONENT ? product.exponent : FAR_EXPONENT) - 32;
  int64_t logarithm = __wide_fraction(&product);
  Short power = short_power_of_two(product.sign ? -logarithm : logarithm);
  return (Wide){JOIN(power.significand, 0), power.exponent, 0};
}

// Deals with the special values of C's Annex F, with signs and with small whole powers. `general` takes the rest.
INLINE double power(double x, double y, Wide general(const Wide *, const Wide *)) {
  if (is_zero(y) || double_bits(x) == DOUBLE_ONE) return 1;
  if (is_nan(x) || is_nan(y)) return as_double(DOUBLE_NAN);
  Wide base = __widen(x), exponent = __widen(y), result;
  // The units' bit of y, followed by its fraction. An infinity counts as even.
  uint64_t units = exponent.exponent < 0 ? 1 : exponent.exponent < 64 ? exponent.significand << exponent.exponent : 0;
  int is_whole = !(units << 1);
  uint32_t sign = is_whole ? base.sign & HIGH(units) : 0;
  if (is_zero(x) || !is_finite(x)) return with_sign(sign, is_zero(x) == !exponent.sign ? 0 : DOUBLE_INFINITY);
  if (base.sign && !is_whole) return as_double(DOUBLE_NAN);
  // Each product adds to the error, so only powers below 64 are multiplied out.
  if (is_whole && exponent.exponent < 6) {
    result = __wide_whole_power(&base, HIGH(exponent.significand) >> (31 - exponent.exponent));
    if (exponent.sign) result = __wide_divide(&ONE, &result);
  } else {
    result = general(&base, &exponent);
  }
  result.sign = sign;
  return narrow(&result);
}
double pow(double x, double y) { return power(x, y, __wide_pow); }
float powf(float x, float y) { return power(x, y, float_pow); }
