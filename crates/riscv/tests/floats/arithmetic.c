// Every operator and conversion, on each pair of edge values and on a million seeded operands.
#include "compare.h"
#include "operands.h"

enum { SEEDED = 1000000 };

// No compiler calls these two for a minus sign today, so they are called by name.
#ifdef __riscv
float __negsf2(float x);
double __negdf2(double x);
#else
#define __negsf2(x) -(x)
#define __negdf2(x) -(x)
#endif

// A conversion of a number out of range is undefined, and the host's differs from ours.
#define CHECK_OPERATORS(type, same, x, y)                                                                               \
  same(#type " +", x + y), same(#type " -", x - y), same(#type " *", x * y), same(#type " /", x / y);                   \
  same_integer(#type " comparisons", (x < y) | (x <= y) << 1 | (x > y) << 2 | (x >= y) << 3 | (x == y) << 4 |           \
                                         (*(volatile type *)&x != y) << 5 | __builtin_isunordered(x, y) << 6);          \
  same_integer(#type " to int32_t", x >= -0x1p31f && x < 0x1p31f ? (int32_t)x : 0);                                     \
  same_integer(#type " to uint32_t", x > -1 && x < 0x1p32f ? (uint32_t)x : 0);                                          \
  same_integer(#type " to int64_t", x >= -0x1p63f && x < 0x1p63f ? (int64_t)x : 0);                                     \
  same_integer(#type " to uint64_t", x > -1 && x < 0x1p64f ? (uint64_t)x : 0)

static void check_floats(uint32_t first, uint32_t second) {
  float x = as_float(operands[0] = first), y = as_float(operands[1] = second);
  CHECK_OPERATORS(float, same_float, x, y);
  same_integer("float negation", float_bits(__negsf2(x)));
  same_double("float to double", x);
}

static void check_doubles(uint64_t first, uint64_t second) {
  double x = as_double(operands[0] = first), y = as_double(operands[1] = second);
  CHECK_OPERATORS(double, same_double, x, y);
  same_integer("double negation", double_bits(__negdf2(x)));
  same_float("double to float", x);
}

static void check_integer(uint64_t x) {
  operands[0] = x;
  same_float("int32_t to float", (int32_t)x), same_double("int32_t to double", (int32_t)x);
  same_float("uint32_t to float", (uint32_t)x), same_double("uint32_t to double", (uint32_t)x);
  same_float("int64_t to float", (int64_t)x), same_double("int64_t to double", (int64_t)x);
  same_float("uint64_t to float", x), same_double("uint64_t to double", x);
}

static void check_power(int power) {
  operands[1] = power;
  same_float("powif", __builtin_powif(as_float(operands[0] = draw_number(FLOAT, -3, 3)), power));
  same_double("powi", __builtin_powi(as_double(operands[0] = draw_number(DOUBLE, -3, 3)), power));
}

int main(void) {
  for (int i = 0; i < EDGES; i++) {
    for (int j = 0; j < EDGES; j++) check_floats(edge(FLOAT, i), edge(FLOAT, j)), check_doubles(edge(DOUBLE, i), edge(DOUBLE, j));
  }
  for (int bit = 0; bit < 64; bit++) {
    for (int offset = -1; offset <= 1; offset++) check_integer((1ull << bit) + offset), check_integer(offset - (1ull << bit));
  }
  for (int i = 0; i < SEEDED; i++) {
    uint64_t x = draw_any(FLOAT);
    check_floats(x, draw_partner(FLOAT, x));
    x = draw_any(DOUBLE);
    check_doubles(x, draw_partner(DOUBLE, x));
    x = draw_pattern();
    x >>= draw_below(64);
    check_integer(i % 2 ? x : -x);
    if (i % 100 == 0) check_power(draw_below(600) - 300);
  }
  flush();
}
