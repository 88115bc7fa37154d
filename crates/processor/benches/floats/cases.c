// Calls each routine for floats, or with FUNCTIONS defined the common functions, on seeded operands.
// A case is a function `case_NAME`, and its cost is the steps that are taken in what it calls.
#include <math.h>
#include <stdint.h>
#include <stdlib.h>

#include "float_text.h"

// Marsaglia's xorshift.
static inline __attribute__((always_inline)) uint32_t draw(void) {
  static uint32_t state = 2463534242;
  state ^= state << 13, state ^= state >> 17;
  return state ^= state << 5;
}

// Numbers of either sign from 2^-4 to 2^8, with random fractions; a positive one; another below 1; and integers of every length.
static volatile union { uint32_t bits; float value; } floats[4];
static volatile union { uint64_t bits; double value; } doubles[4];
static volatile int64_t integer;

static inline __attribute__((always_inline)) void draw_operands(void) {
  for (int i = 0; i < 4; i++) {
    uint32_t sign = i < 2 ? draw() << 31 : 0, exponent = draw() % (i < 3 ? 12 : 4) - 4;
    floats[i].bits = sign | (127 + exponent) << 23 | draw() >> 9;
    doubles[i].bits = (uint64_t)(sign | (1023 + exponent) << 20 | draw() >> 12) << 32 | draw();
  }
  integer = (int64_t)((uint64_t)draw() << 32 | draw()) >> (draw() & 63);
}

#define X(type) type##s[0].value
#define Y(type) type##s[1].value
#define POSITIVE(type) type##s[2].value
#define UNIT(type) type##s[3].value
#define SHORT_INTEGER ((int32_t)integer >> (integer & 31))

#ifdef FUNCTIONS

static void discard(void *sink, const char *bytes, size_t length) {}

#define BOTH(CASE, name, operand) CASE(name, name(operand(double))) CASE(name##f, name##f(operand(float)))
#define PAIR(type) X(type), Y(type)
#define BASE_AND_POWER(type) UNIT(type), Y(type)
#define SQUARED(type) X(type), 2
#define CASES(CASE)                                                                                                    \
  BOTH(CASE, floor, X) BOTH(CASE, fmod, PAIR) BOTH(CASE, sqrt, UNIT) BOTH(CASE, hypot, PAIR) BOTH(CASE, exp, X)        \
  BOTH(CASE, log, UNIT) BOTH(CASE, pow, BASE_AND_POWER) BOTH(CASE, sin, X) BOTH(CASE, cos, X) BOTH(CASE, tan, X)       \
  BOTH(CASE, asin, UNIT) BOTH(CASE, atan2, PAIR) BOTH(CASE, tanh, X) CASE(pow_2, pow(SQUARED(double)))                 \
  CASE(print_4f, __float_to_text(discard, 0, UNIT(double), 'f', 0, 0, 4))                                              \
  CASE(print_g, __float_to_text(discard, 0, X(double), 'g', 0, 0, -1)) CASE(strtod, strtod("3.14159", 0))
enum { ROUNDS = 50 };

#else

#define ROUTINES(CASE, type, mode)                                                                                     \
  CASE(add##mode, X(type) + Y(type)) CASE(sub##mode, X(type) - Y(type)) CASE(mul##mode, X(type) * Y(type))             \
  CASE(div##mode, X(type) / Y(type)) CASE(eq##mode, X(type) == Y(type)) CASE(lt##mode, X(type) < Y(type))              \
  CASE(le##mode, X(type) <= Y(type)) CASE(gt##mode, X(type) > Y(type)) CASE(ge##mode, X(type) >= Y(type))              \
  CASE(unord##mode, isunordered(X(type), Y(type))) CASE(fix##mode##si, (int32_t)X(type))                               \
  CASE(fixuns##mode##si, (uint32_t)POSITIVE(type)) CASE(fix##mode##di, (int64_t)X(type))                               \
  CASE(fixuns##mode##di, (uint64_t)POSITIVE(type)) CASE(floatsi##mode, (type)SHORT_INTEGER)                            \
  CASE(floatunsi##mode, (type)(uint32_t)SHORT_INTEGER) CASE(floatdi##mode, (type)integer)                              \
  CASE(floatundi##mode, (type)(uint64_t)integer)
#define CASES(CASE) \
  ROUTINES(CASE, float, sf) ROUTINES(CASE, double, df) CASE(extendsfdf, (double)X(float)) CASE(truncdfsf, (float)X(double))
enum { ROUNDS = 150 };

#endif

#define DEFINE(name, expression) \
  __attribute__((noipa)) void case_##name(void) { volatile __auto_type result = expression; }
#define CALL(name, expression) case_##name();

CASES(DEFINE)

int main(void) {
  for (int round = 0; round < ROUNDS; round++) {
    draw_operands();
    CASES(CALL)
  }
}
