// The routines that compilers call for `float` and `double`, which RV32IM lacks. They follow IEEE 754, and round to nearest, ties to even.
//
// A number travels in integer registers, so each routine takes and gives its bits. No compiler can then call a routine from within itself.
// Every step is scanned, so the usual path makes no call and uses no stack. Subnormals take short code and many steps.
#include "float_bits.h"

// Rounding

// The leading 1 of a normal number's significand, which its bits leave out. A double's is given within the high word.
enum { FLOAT_LEAD = 1 << 23, DOUBLE_LEAD = 1 << 20 };

// Shifts right by 0 to 31 places, and keeps a sticky bit.
INLINE uint32_t shift_sticky(uint32_t x, int by) { return x >> by | (x >> by << by != x); }

// The leading 1 is added to the exponent's field, and so is a carry from rounding, which may rightly give infinity.
INLINE uint32_t join_float(uint32_t sign, int field, uint32_t significand) {
  uint32_t rounded = (significand + 0x3f + (significand >> 7 & 1)) >> 7;
  return sign + ((uint32_t)(field - 1) << 23) + rounded;
}
OUT_OF_LINE uint32_t round_float_at_edge(uint32_t sign, int field, uint32_t significand) {
  if (field > 0) return sign | FLOAT_INFINITY;
  return field < -30 ? sign : join_float(sign, 1, shift_sticky(significand, 1 - field));
}
// The significand leads at bit 30, so 7 bits are rounded away.
INLINE uint32_t round_float(uint32_t sign, int field, uint32_t significand) {
  if (RARELY((unsigned)field - 1 >= FLOAT_FULL - 1)) return round_float_at_edge(sign, field, significand);
  return join_float(sign, field, significand);
}

INLINE uint64_t join_double(uint32_t sign, int field, uint64_t significand, uint32_t rest) {
  uint32_t high = sign + ((uint32_t)(field - 1) << 20) + HIGH(significand), low = LOW(significand);
  if ((rest | (low & 1)) > SIGN && !++low) high++;
  return JOIN(high, low);
}
OUT_OF_LINE uint64_t round_double_at_edge(uint32_t sign, int field, uint64_t significand, uint32_t rest) {
  if (field > 0) return JOIN(sign, 0) | DOUBLE_INFINITY;
  if (field < -53) return JOIN(sign, 0);
  for (; field < 1; field++, significand >>= 1) rest = LOW(significand) << 31 | (rest != 0);
  return join_double(sign, 1, significand, rest);
}
// The significand leads at bit 52, and `rest` has the bits that follow it.
INLINE uint64_t round_double(uint32_t sign, int field, uint64_t significand, uint32_t rest) {
  if (RARELY((unsigned)field - 1 >= DOUBLE_FULL - 1)) return round_double_at_edge(sign, field, significand, rest);
  return join_double(sign, field, significand, rest);
}

uint32_t __pack_float(uint32_t sign, int exponent, uint32_t significand) {
  if (!significand) return sign;
  if (significand >> 30 == 0) significand = normalize_word(significand, &exponent);
  if (significand & SIGN) significand = significand >> 1 | (significand & 1), exponent++;
  return round_float(sign, exponent + 30 + FLOAT_BIAS, significand);
}
uint64_t __pack_double(uint32_t sign, int exponent, uint64_t significand) {
  if (!significand) return JOIN(sign, 0);
  significand = normalize(significand, &exponent);
  return round_double(sign, exponent + 63 + DOUBLE_BIAS, significand >> 11, LOW(significand) << 21);
}

// Arithmetic on floats

INLINE int float_is_unusual(int field) { return (unsigned)field - 1 >= FLOAT_FULL - 1; }
// A normal number's significand, leading at bit 31.
INLINE uint32_t float_significand(uint32_t x) { return x << 8 | SIGN; }
// Makes a subnormal other than 0 look normal, with a field of 0 or less. A normal number stays as it is.
INLINE void raise_float(uint32_t *x, int *field) {
  if (!*field)
    for (*x <<= 1; !(*x & FLOAT_LEAD); *x <<= 1) --*field;
}

uint32_t __addsf3(uint32_t x, uint32_t y) {
  if (x << 1 < y << 1) {
    uint32_t larger = y;
    y = x, x = larger;
  }
  int field = float_field(x), y_field = float_field(y), is_difference = (int32_t)(x ^ y) < 0;
  if (RARELY(field == FLOAT_FULL)) return x << 9 || (x ^ y) == SIGN ? FLOAT_NAN : x;
  uint32_t sum = float_significand(x) >> 2, addend = float_significand(y) >> 2;
  if (RARELY(!y_field)) {
    if ((x ^ y) == SIGN) return 0;
    // Subnormals are evenly spaced, so their bits add as integers do.
    if (!field || !(y << 1)) return is_difference ? x - (y & ~SIGN) : x + (y & ~SIGN);
    addend = y << 7;
  }
  int gap = field - y_field;
  if (gap > 25) return x;
  addend = shift_sticky(addend, gap);
  if (is_difference) {
    if (!(sum -= addend)) return 0;
    while (RARELY(!(sum >> 24))) sum <<= 6, field -= 6;
  } else {
    sum += addend;
  }
  for (field++; !(sum >> 30); field--) sum <<= 1;
  return round_float(x & SIGN, field, sum);
}
uint32_t __subsf3(uint32_t x, uint32_t y) { return __addsf3(x, y ^ SIGN); }
uint32_t __negsf2(uint32_t x) { return x ^ SIGN; }

uint32_t __mulsf3(uint32_t x, uint32_t y) {
  uint32_t sign = (x ^ y) & SIGN;
  int x_field = float_field(x), y_field = float_field(y);
  if (RARELY(float_is_unusual(x_field) || float_is_unusual(y_field))) {
    int has_zero = !(x << 1) || !(y << 1);
    if (x_field == FLOAT_FULL || y_field == FLOAT_FULL)
      return has_zero || float_is_nan(x) || float_is_nan(y) ? FLOAT_NAN : sign | FLOAT_INFINITY;
    if (has_zero) return sign;
    raise_float(&x, &x_field), raise_float(&y, &y_field);
  }
  uint64_t product = (uint64_t)float_significand(x) * (float_significand(y) >> 1);
  uint32_t significand = HIGH(product) | (LOW(product) != 0);
  int field = x_field + y_field - FLOAT_BIAS + 1;
  if (!(significand >> 30)) significand <<= 1, field--;
  return round_float(sign, field, significand);
}

uint32_t __divsf3(uint32_t x, uint32_t y) {
  uint32_t sign = (x ^ y) & SIGN;
  int x_field = float_field(x), y_field = float_field(y);
  if (RARELY(float_is_unusual(x_field) || float_is_unusual(y_field))) {
    if (float_is_nan(x) || float_is_nan(y)) return FLOAT_NAN;
    if (x_field == FLOAT_FULL || !(y << 1)) return x << 1 == y << 1 ? FLOAT_NAN : sign | FLOAT_INFINITY;
    if (y_field == FLOAT_FULL || !(x << 1)) return sign;
    raise_float(&x, &x_field), raise_float(&y, &y_field);
  }
  // Long division, a byte at a time: a remainder of 24 bits leaves room for no more.
  uint32_t rest = float_significand(x), divisor = float_significand(y) >> 8;
  uint32_t quotient = rest / divisor;
  rest = rest % divisor << 8, quotient = quotient << 8 | rest / divisor;
  rest = rest % divisor << 8, quotient = quotient << 8 | rest / divisor;
  rest = rest % divisor << 6, quotient = quotient << 6 | rest / divisor;
  quotient |= rest % divisor != 0;
  int field = x_field - y_field + FLOAT_BIAS;
  if (!(quotient >> 30)) quotient <<= 1, field--;
  return round_float(sign, field, quotient);
}

// Arithmetic on doubles

INLINE int double_is_unusual(int field) { return (unsigned)field - 1 >= DOUBLE_FULL - 1; }
// A normal number's significand, leading at bit 52.
INLINE uint64_t double_significand(uint64_t x) { return JOIN((HIGH(x) & (DOUBLE_LEAD - 1)) | DOUBLE_LEAD, x); }
INLINE void raise_double(uint64_t *x, int *field) {
  if (!*field)
    for (*x <<= 1; !(HIGH(*x) & DOUBLE_LEAD); *x <<= 1) --*field;
}

uint64_t __adddf3(uint64_t x, uint64_t y) {
  if (JOIN(HIGH(x) << 1, x) < JOIN(HIGH(y) << 1, y)) {
    uint64_t larger = y;
    y = x, x = larger;
  }
  int field = double_field(x), y_field = double_field(y), is_difference = (int32_t)(HIGH(x) ^ HIGH(y)) < 0;
  if (RARELY(field == DOUBLE_FULL)) return double_is_nan(x) || (x ^ y) == JOIN(SIGN, 0) ? DOUBLE_NAN : x;
  uint64_t addend = double_significand(y);
  if (RARELY(!y_field)) {
    if ((x ^ y) == JOIN(SIGN, 0)) return 0;
    if (!field || double_is_zero(y)) return is_difference ? x - double_magnitude(y) : x + double_magnitude(y);
    addend = y << 1;
  }
  int gap = field - y_field;
  uint32_t sign = HIGH(x) & SIGN, rest = 0;
  if (RARELY(gap >= 32)) {
    if (gap > 54) return x;
    rest = LOW(addend >> (gap - 32)) | (LOW(addend) << 1 << (63 - gap) != 0);
    addend = HIGH(addend) >> (gap - 32);
  } else if (gap) {
    rest = LOW(addend) << (32 - gap);
    addend = JOIN(HIGH(addend) >> gap, HIGH(addend) << (32 - gap) | LOW(addend) >> gap);
  }
  uint64_t sum = double_significand(x);
  if (is_difference) {
    sum = sum - addend - (rest != 0), rest = -rest;
    if (RARELY(HIGH(sum) < DOUBLE_LEAD / 8)) {
      // So much cancels only if the gap is 0 or 1. Then `rest` has one bit at most, and nothing is rounded.
      sum = sum << 1 | rest >> 31;
      return sum ? __pack_double(sign, field - DOUBLE_BIAS - 53, sum) : 0;
    }
    for (; HIGH(sum) < DOUBLE_LEAD; field--) sum = sum << 1 | rest >> 31, rest <<= 1;
  } else if (HIGH(sum += addend) >= 2 * DOUBLE_LEAD) {
    rest = LOW(sum) << 31 | (rest != 0), sum >>= 1, field++;
  }
  return round_double(sign, field, sum, rest);
}
uint64_t __subdf3(uint64_t x, uint64_t y) { return __adddf3(x, y ^ JOIN(SIGN, 0)); }
uint64_t __negdf2(uint64_t x) { return x ^ JOIN(SIGN, 0); }

uint64_t __muldf3(uint64_t x, uint64_t y) {
  uint32_t sign = (HIGH(x) ^ HIGH(y)) & SIGN;
  int x_field = double_field(x), y_field = double_field(y);
  if (RARELY(double_is_unusual(x_field) || double_is_unusual(y_field))) {
    int has_zero = double_is_zero(x) || double_is_zero(y);
    if (x_field == DOUBLE_FULL || y_field == DOUBLE_FULL)
      return has_zero || double_is_nan(x) || double_is_nan(y) ? DOUBLE_NAN : JOIN(sign, 0) | DOUBLE_INFINITY;
    if (has_zero) return JOIN(sign, 0);
    raise_double(&x, &x_field), raise_double(&y, &y_field);
  }
  uint64_t low, product = multiply_exactly(x << 11 | JOIN(SIGN, 0), double_significand(y), &low);
  uint32_t rest = HIGH(low) | (LOW(low) != 0);
  int field = x_field + y_field - DOUBLE_BIAS + 1;
  if (HIGH(product) < DOUBLE_LEAD) product = product << 1 | rest >> 31, rest <<= 1, field--;
  return round_double(sign, field, product, rest);
}

uint64_t __divdf3(uint64_t x, uint64_t y) {
  uint32_t sign = (HIGH(x) ^ HIGH(y)) & SIGN;
  int x_field = double_field(x), y_field = double_field(y);
  if (RARELY(double_is_unusual(x_field) || double_is_unusual(y_field))) {
    if (double_is_nan(x) || double_is_nan(y)) return DOUBLE_NAN;
    if (x_field == DOUBLE_FULL || double_is_zero(y)) return x << 1 == y << 1 ? DOUBLE_NAN : JOIN(sign, 0) | DOUBLE_INFINITY;
    if (y_field == DOUBLE_FULL || double_is_zero(x)) return JOIN(sign, 0);
    raise_double(&x, &x_field), raise_double(&y, &y_field);
  }
  uint64_t rest = double_significand(x), divisor = double_significand(y);
  int field = x_field - y_field + DOUBLE_BIAS;
  if (rest < divisor) rest <<= 1, field--;
  // Long division with two digits of 27 bits. A digit may fall short, which leaves the next remainder below twice the divisor.
  // A remainder is small, so the bits that its terms lose at the top do not matter.
  uint32_t reciprocal = reciprocal_estimate(divisor >> 21);
  uint32_t first = multiply_high(rest >> 22, reciprocal) >> 4;
  rest = (rest << 26) - first * divisor;
  uint32_t second = multiply_high(rest >> 22, reciprocal) >> 3;
  for (rest = (rest << 27) - second * divisor; rest >= divisor; rest -= divisor) second++;
  return round_double(sign, field, ((uint64_t)first << 26) + (second >> 1), second << 31 | (rest != 0));
}

// Comparisons. A caller compares the result with 0 as it would have compared x with y, so a NaN gives whatever makes that false.

INLINE int floats_are_unordered(uint32_t x, uint32_t y) { return float_is_nan(x) || float_is_nan(y); }
// Bits rise with a positive number, and fall as a negative one rises. The two zeros are equal.
INLINE int float_is_below(uint32_t x, uint32_t y) { return (int32_t)(x | y) >= 0 ? x < y : (x | y) << 1 && x > y; }
INLINE int floats_differ(uint32_t x, uint32_t y) { return x == y ? float_is_nan(x) : (x | y) << 1 != 0; }
int __unordsf2(uint32_t x, uint32_t y) { return floats_are_unordered(x, y); }
int __eqsf2(uint32_t x, uint32_t y) { return floats_differ(x, y); }
int __nesf2(uint32_t x, uint32_t y) { return floats_differ(x, y); }
int __ltsf2(uint32_t x, uint32_t y) { return floats_are_unordered(x, y) ? 1 : -float_is_below(x, y); }
int __lesf2(uint32_t x, uint32_t y) { return floats_are_unordered(x, y) ? 1 : float_is_below(y, x); }
int __gtsf2(uint32_t x, uint32_t y) { return floats_are_unordered(x, y) ? -1 : float_is_below(y, x); }
int __gesf2(uint32_t x, uint32_t y) { return floats_are_unordered(x, y) ? -1 : -float_is_below(x, y); }

INLINE int doubles_are_unordered(uint64_t x, uint64_t y) { return double_is_nan(x) || double_is_nan(y); }
INLINE int double_is_below(uint64_t x, uint64_t y) { return (int32_t)HIGH(x | y) >= 0 ? x < y : !double_is_zero(x | y) && x > y; }
INLINE int doubles_differ(uint64_t x, uint64_t y) { return x == y ? double_is_nan(x) : !double_is_zero(x | y); }
int __unorddf2(uint64_t x, uint64_t y) { return doubles_are_unordered(x, y); }
int __eqdf2(uint64_t x, uint64_t y) { return doubles_differ(x, y); }
int __nedf2(uint64_t x, uint64_t y) { return doubles_differ(x, y); }
int __ltdf2(uint64_t x, uint64_t y) { return doubles_are_unordered(x, y) ? 1 : -double_is_below(x, y); }
int __ledf2(uint64_t x, uint64_t y) { return doubles_are_unordered(x, y) ? 1 : double_is_below(y, x); }
int __gtdf2(uint64_t x, uint64_t y) { return doubles_are_unordered(x, y) ? -1 : double_is_below(y, x); }
int __gedf2(uint64_t x, uint64_t y) { return doubles_are_unordered(x, y) ? -1 : -double_is_below(x, y); }

// From integers

uint32_t __floatunsisf(uint32_t x) { return __pack_float(0, 0, x); }
uint32_t __floatsisf(int32_t x) { return __pack_float(x & SIGN, 0, x < 0 ? -(uint32_t)x : (uint32_t)x); }

INLINE uint32_t float_from_long(uint32_t sign, uint64_t x) {
  if (!HIGH(x)) return __pack_float(sign, 0, x);
  int exponent = 32;
  x = normalize(x, &exponent);
  return __pack_float(sign, exponent, HIGH(x) | (LOW(x) != 0));
}
uint32_t __floatundisf(uint64_t x) { return float_from_long(0, x); }
uint32_t __floatdisf(int64_t x) { return float_from_long(HIGH(x) & SIGN, x < 0 ? -(uint64_t)x : (uint64_t)x); }

// The double for x * 2^exponent, which must be exact and normal.
INLINE uint64_t double_from_word(uint32_t sign, int exponent, uint32_t x) {
  if (!x) return JOIN(sign, 0);
  int field = exponent + 31 + DOUBLE_BIAS;
  x = normalize_word(x, &field);
  return join_double(sign, field, (uint64_t)x << 21, 0);
}
uint64_t __floatunsidf(uint32_t x) { return double_from_word(0, 0, x); }
uint64_t __floatsidf(int32_t x) { return double_from_word(x & SIGN, 0, x < 0 ? -(uint32_t)x : (uint32_t)x); }
uint64_t __floatundidf(uint64_t x) { return __pack_double(0, 0, x); }
uint64_t __floatdidf(int64_t x) { return __pack_double(HIGH(x) & SIGN, 0, x < 0 ? -(uint64_t)x : (uint64_t)x); }

// To integers. C leaves a number out of range undefined. It gives the nearest integer in range here, as it does with GCC's libgcc.

// The leading bit of `significand` is worth 2^exponent, and `sign` is that of the number.
INLINE uint32_t to_unsigned(uint32_t sign, int exponent, uint32_t significand) {
  return sign || exponent < 0 ? 0 : exponent > 31 ? UINT32_MAX : significand >> (31 - exponent);
}
INLINE int32_t to_signed(uint32_t sign, int exponent, uint32_t significand) {
  if (exponent < 0) return 0;
  if (exponent > 30) return sign ? INT32_MIN : INT32_MAX;
  significand >>= 31 - exponent;
  return sign ? -significand : significand;
}
INLINE uint64_t to_unsigned_long(uint32_t sign, int exponent, uint64_t significand) {
  return sign || exponent < 0 ? 0 : exponent > 63 ? UINT64_MAX : significand >> (63 - exponent);
}
INLINE int64_t to_signed_long(uint32_t sign, int exponent, uint64_t significand) {
  if (exponent < 0) return 0;
  if (exponent > 62) return sign ? INT64_MIN : INT64_MAX;
  significand >>= 63 - exponent;
  return sign ? -significand : significand;
}
uint32_t __fixunssfsi(uint32_t x) { return to_unsigned(x & SIGN, float_field(x) - FLOAT_BIAS, float_significand(x)); }
int32_t __fixsfsi(uint32_t x) { return to_signed(x & SIGN, float_field(x) - FLOAT_BIAS, float_significand(x)); }
uint64_t __fixunssfdi(uint32_t x) { return to_unsigned_long(x & SIGN, float_field(x) - FLOAT_BIAS, JOIN(float_significand(x), 0)); }
int64_t __fixsfdi(uint32_t x) { return to_signed_long(x & SIGN, float_field(x) - FLOAT_BIAS, JOIN(float_significand(x), 0)); }
uint32_t __fixunsdfsi(uint64_t x) { return to_unsigned(HIGH(x) & SIGN, double_field(x) - DOUBLE_BIAS, x >> 21 | SIGN); }
int32_t __fixdfsi(uint64_t x) { return to_signed(HIGH(x) & SIGN, double_field(x) - DOUBLE_BIAS, x >> 21 | SIGN); }
uint64_t __fixunsdfdi(uint64_t x) { return to_unsigned_long(HIGH(x) & SIGN, double_field(x) - DOUBLE_BIAS, x << 11 | JOIN(SIGN, 0)); }
int64_t __fixdfdi(uint64_t x) { return to_signed_long(HIGH(x) & SIGN, double_field(x) - DOUBLE_BIAS, x << 11 | JOIN(SIGN, 0)); }

// Between floats and doubles

uint64_t __extendsfdf2(uint32_t x) {
  int field = float_field(x);
  if (RARELY(field == FLOAT_FULL)) return x << 9 ? DOUBLE_NAN : JOIN(x, 0) | DOUBLE_INFINITY;
  if (RARELY(!field)) return double_from_word(x & SIGN, -149, x & ~SIGN);
  return JOIN((x & SIGN) + (x << 1 >> 4) + ((DOUBLE_BIAS - FLOAT_BIAS) << 20), x << 29);
}
uint32_t __truncdfsf2(uint64_t x) {
  int field = double_field(x);
  if (RARELY(field == DOUBLE_FULL) && double_is_nan(x)) return FLOAT_NAN;
  uint32_t significand = (LOW(x >> 21) | SIGN) >> 1 | (LOW(x) << 10 != 0);
  return round_float(HIGH(x) & SIGN, field - DOUBLE_BIAS + FLOAT_BIAS, significand);
}

// Whole powers, by squaring. The order of the products is libgcc's, since each is rounded.

uint32_t __powisf2(uint32_t x, int power) {
  unsigned left = power < 0 ? -(unsigned)power : (unsigned)power;
  uint32_t result = left & 1 ? x : FLOAT_ONE;
  while (left >>= 1) {
    x = __mulsf3(x, x);
    if (left & 1) result = __mulsf3(result, x);
  }
  return power < 0 ? __divsf3(FLOAT_ONE, result) : result;
}
uint64_t __powidf2(uint64_t x, int power) {
  unsigned left = power < 0 ? -(unsigned)power : (unsigned)power;
  uint64_t result = left & 1 ? x : DOUBLE_ONE;
  while (left >>= 1) {
    x = __muldf3(x, x);
    if (left & 1) result = __muldf3(result, x);
  }
  return power < 0 ? __divdf3(DOUBLE_ONE, result) : result;
}
