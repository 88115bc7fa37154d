// Seeded operands that reach the hard cases: ties, carries, cancellation, subnormals and overflow.
#pragma once
#include <stdint.h>

typedef struct { int fraction_bits, bias; } Format;
static const Format FLOAT = {23, 127}, DOUBLE = {52, 1023};

// Marsaglia's xorshift.
static uint64_t draw(void) {
  static uint64_t state = 0x9e3779b97f4a7c15;
  state ^= state << 13, state ^= state >> 7;
  return state ^= state << 17;
}
static int draw_below(unsigned limit) { return (draw() >> 32) * limit >> 32; }

// Uniform bits almost never give a tie or a long carry. Runs of zeros and ones do.
static uint64_t draw_pattern(void) {
  uint64_t bits = draw(), run = UINT64_MAX >> draw_below(64), other_run = UINT64_MAX >> draw_below(64);
  switch (draw_below(6)) {
    case 0: return bits & ~run;
    case 1: return bits | run;
    case 2: return run ^ other_run;
    case 3: return bits & ~(run ^ other_run);
    default: return bits;
  }
}

static inline int full_field(Format format) { return 2 * format.bias + 1; }
static inline uint64_t sign_bit(Format format) { return (uint64_t)(full_field(format) + 1) << format.fraction_bits; }
static inline int exponent_of(Format format, uint64_t x) { return (int)(x >> format.fraction_bits & full_field(format)) - format.bias; }

// A number of either sign, with an exponent from `least` to `most`. Below the normal range, that is a subnormal.
static uint64_t draw_number(Format format, int least, int most) {
  int field = format.bias + least + draw_below(most - least + 1);
  uint64_t fraction = draw_pattern() >> (64 - format.fraction_bits);
  if (field < 0) fraction >>= -field < 63 ? -field : 63, field = 0;
  if (field > full_field(format)) field = full_field(format);
  return (draw_below(2) ? sign_bit(format) : 0) | (uint64_t)field << format.fraction_bits | fraction;
}

static inline uint64_t draw_any(Format format) {
  int bias = format.bias;
  switch (draw_below(8)) {
    case 0: return draw_number(format, -bias - format.fraction_bits, -bias + 3);
    case 1: return draw_number(format, bias - 2, bias);
    case 2: return draw_number(format, -155, 130);
    case 3: case 4: return draw_number(format, -3, 66);
    default: return draw_number(format, -bias, bias + 1);
  }
}

// A second operand that nearly cancels x, overlaps it, or takes a product or quotient to the end of the range.
static inline uint64_t draw_partner(Format format, uint64_t x) {
  int exponent = exponent_of(format, x), reach = format.fraction_bits + 4, end = draw_below(2) ? format.bias : -format.bias;
  switch (draw_below(6)) {
    case 0: return ((x + (draw_pattern() >> (64 - format.fraction_bits) >> draw_below(format.fraction_bits))) & (sign_bit(format) - 1));
    case 1: return draw_number(format, exponent - 2, exponent + 2);
    case 2: return draw_number(format, exponent - reach, exponent + reach);
    case 3: return draw_number(format, end - exponent - reach, end - exponent + 2);
    case 4: return draw_number(format, exponent - end - 2, exponent - end + reach);
    default: return draw_any(format);
  }
}

// Zeros, subnormals, small numbers, the largest numbers, infinities and NaNs, each with its neighbours and with both signs.
enum { EDGES = 2 * 4 * 14 };
static inline uint64_t edge(Format format, int index) {
  int bias = format.bias, bits = format.fraction_bits;
  int fields[] = {0, 1, 2, bias - bits - 1, bias - 2, bias - 1, bias, bias + 1, bias + bits, bias + bits + 1, bias + 31, bias + 63, 2 * bias, 2 * bias + 1};
  uint64_t fractions[] = {0, 1, 1ull << (bits - 1), (1ull << bits) - 1};
  return (index & 1 ? sign_bit(format) : 0) | (uint64_t)fields[index >> 3] << bits | fractions[index >> 1 & 3];
}
