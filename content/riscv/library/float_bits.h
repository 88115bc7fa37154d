// The layout of IEEE 754's numbers, and the integer arithmetic that the members for floating point share.
#pragma once
#include <stdint.h>

#define INLINE static inline __attribute__((always_inline))
#define OUT_OF_LINE static __attribute__((noinline))
#define RARELY(condition) __builtin_expect(!!(condition), 0)

#define HIGH(x) ((uint32_t)((uint64_t)(x) >> 32))
#define LOW(x) ((uint32_t)(x))
#define JOIN(high, low) ((uint64_t)(high) << 32 | (uint32_t)(low))

// The sign bit of a float, and of a double's high word. Whatever is called `sign` is this or 0.
#define SIGN 0x80000000u
#define FLOAT_ONE 0x3f800000u
#define FLOAT_INFINITY 0x7f800000u
#define DOUBLE_ONE JOIN(0x3ff00000, 0)
#define DOUBLE_INFINITY JOIN(0x7ff00000, 0)
// RISC-V gives these for every invalid operation, and does not pass an operand's NaN on.
#define FLOAT_NAN 0x7fc00000u
#define DOUBLE_NAN JOIN(0x7ff80000, 0)

// An exponent's field holds the exponent plus the bias. It is 0 for zeros and subnormals, and full for infinities and NaNs.
enum { FLOAT_BIAS = 127, FLOAT_FULL = 255, DOUBLE_BIAS = 1023, DOUBLE_FULL = 2047 };

INLINE uint32_t float_bits(float x) { return (union { float number; uint32_t bits; }){x}.bits; }
INLINE uint64_t double_bits(double x) { return (union { double number; uint64_t bits; }){x}.bits; }
INLINE float as_float(uint32_t x) { return (union { uint32_t bits; float number; }){x}.number; }
INLINE double as_double(uint64_t x) { return (union { uint64_t bits; double number; }){x}.number; }

INLINE int float_field(uint32_t x) { return x << 1 >> 24; }
INLINE int double_field(uint64_t x) { return HIGH(x) << 1 >> 21; }
INLINE uint64_t double_magnitude(uint64_t x) { return JOIN(HIGH(x) << 1 >> 1, x); }
INLINE int float_is_nan(uint32_t x) { return x << 1 > FLOAT_INFINITY << 1; }
INLINE int double_is_nan(uint64_t x) { return (HIGH(x) << 1 | (LOW(x) != 0)) > HIGH(DOUBLE_INFINITY) << 1; }
INLINE int double_is_zero(uint64_t x) { return !(HIGH(x) << 1 | LOW(x)); }

// The high word of a product, which is one instruction.
INLINE uint32_t multiply_high(uint32_t x, uint32_t y) { return HIGH((uint64_t)x * y); }

// The high half of a 128-bit product. The low half goes to `low`.
INLINE uint64_t multiply_exactly(uint64_t x, uint64_t y, uint64_t *low) {
  uint64_t lowest = (uint64_t)LOW(x) * LOW(y);
  uint64_t first = (uint64_t)HIGH(x) * LOW(y) + HIGH(lowest);
  uint64_t second = (uint64_t)LOW(x) * HIGH(y) + LOW(first);
  *low = JOIN(LOW(second), lowest);
  return (uint64_t)HIGH(x) * HIGH(y) + HIGH(first) + HIGH(second);
}

// 2^63 / (x + 1) for an x whose top bit is set. It is never too large, and is right to 28 bits:
// a division gives 14 of them, and a step of Newton's method doubles that.
INLINE uint32_t reciprocal_estimate(uint32_t x) {
  uint32_t rough = UINT32_MAX / ((x >> 16) + 1) << 15;
  uint32_t shortfall = ~LOW((uint64_t)rough * x >> 31);
  return rough + multiply_high(rough, shortfall) - 2;
}

// Shifts a word other than 0 left until its top bit is set, and lowers `exponent` to match.
// RV32IM has no instruction that counts leading zeros.
INLINE uint32_t normalize_word(uint32_t x, int *exponent) {
  if (!(x >> 16)) x <<= 16, *exponent -= 16;
  if (!(x >> 24)) x <<= 8, *exponent -= 8;
  if (!(x >> 28)) x <<= 4, *exponent -= 4;
  if (!(x >> 30)) x <<= 2, *exponent -= 2;
  if (!(x >> 31)) x <<= 1, *exponent -= 1;
  return x;
}

// The same for 64 bits.
INLINE uint64_t normalize(uint64_t x, int *exponent) {
  if (HIGH(x) & SIGN) return x;
  if (!HIGH(x)) x <<= 32, *exponent -= 32;
  int shift = 0;
  uint32_t high = normalize_word(HIGH(x), &shift);
  *exponent += shift;
  return JOIN(high | LOW(x) >> 1 >> (31 + shift), LOW(x) << -shift);
}

// The bits of the number nearest to significand * 2^exponent, with that sign. Any significand and exponent will do.
// A caller that has dropped bits sets the lowest one, the sticky bit, so that the value is not taken for a tie.
uint32_t __pack_float(uint32_t sign, int exponent, uint32_t significand);
uint64_t __pack_double(uint32_t sign, int exponent, uint64_t significand);
