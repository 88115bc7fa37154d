// Every way in which the code generator meets float and double. It prints a checksum of the bits of each part's results.
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define COUNT(array) (int)(sizeof array / sizeof *array)
#define APART __attribute__((noinline))

static unsigned sum;
APART static void keep(unsigned long long bits) { sum = (sum * 31 + (unsigned)bits) * 31 + (unsigned)(bits >> 32); }
// Which NaN an operation gives is left open.
APART static void keep_float(float x) { unsigned bits; memcpy(&bits, &x, 4); keep(x != x ? 1 : bits); }
APART static void keep_double(double x) { unsigned long long bits; memcpy(&bits, &x, 8); keep(x != x ? 1 : bits); }
static void report(const char *part) { printf("%s %08x\n", part, sum); }

volatile float floats[] = {-0.0f, 0.1f, -2.5f, 1e-40f, INFINITY, NAN};
volatile double doubles[] = {0.0, 0.1, -2.5, -1e-310, -INFINITY, NAN};

#define PAIRS(type, values, keep_value, f)                                                                    \
  for (int i = 0; i < COUNT(values); i++) {                                                                   \
    type a = values[i];                                                                                       \
    keep(!!isnan(a) | !!isinf(a) << 1 | !!isfinite(a) << 2 | !!isnormal(a) << 3 | !!signbit(a) << 4);         \
    keep_value(-a), keep_value(fabs##f(a));                                                                   \
    for (int j = 0; j < COUNT(values); j++) {                                                                 \
      type b = values[j];                                                                                     \
      keep_value(a + b), keep_value(a - b), keep_value(a * b), keep_value(a / b), keep_value(a < b ? a : -b); \
      keep_value(copysign##f(a, b));                                                                          \
      keep((a == b) | (a != b) << 1 | (a < b) << 2 | (a <= b) << 3 | (a > b) << 4 | (a >= b) << 5);           \
      keep(!(a < b)), keep(!(a <= b)), keep(!(a > b)), keep(!(a >= b));                                       \
      keep(islessgreater(a, b)), keep(!islessgreater(a, b)), keep(isunordered(a, b)), keep(!isunordered(a, b)); \
    }                                                                                                         \
  }

#define CONVERSIONS(integer, start)                                       \
  {                                                                       \
    volatile integer whole = start;                                       \
    volatile float narrow = whole;                                        \
    volatile double wide = whole;                                         \
    keep_float(narrow), keep_double(wide), keep_float(wide), keep_double(narrow); \
    keep((integer)(narrow * 0.9f)), keep((integer)(wide * 0.9));          \
  }

#define FUNCTIONS(type, keep_value, f)                                                                        \
  {                                                                                                           \
    volatile type x = -6.7, y = 2.5;                                                                          \
    volatile int places = 3;                                                                                  \
    type whole;                                                                                               \
    int exponent;                                                                                             \
    keep_value(sqrt##f(y)), keep_value(floor##f(x)), keep_value(ceil##f(x)), keep_value(trunc##f(x));         \
    keep_value(round##f(y)), keep_value(rint##f(y)), keep(lround##f(x)), keep(llround##f(x)), keep(lrint##f(y)); \
    keep_value(fmod##f(x, y)), keep_value(fmin##f(x, y)), keep_value(fmax##f(x, y)), keep_value(ldexp##f(x, places)); \
    keep_value(frexp##f(x, &exponent)), keep(exponent), keep_value(modf##f(x, &whole)), keep_value(whole);    \
    keep_value(sin##f(x)), keep_value(cos##f(x)), keep_value(atan2##f(x, y)), keep_value(pow##f(y, x));       \
    keep_value(exp##f(x)), keep_value(log##f(y)), keep_value(log10##f(y)), keep_value(tanh##f(y));            \
  }

struct mixed { char tag; double wide; float narrow; };
struct pair { float x, y; };
struct mixed table[] = {{1, 1e300, -0.25f}, {2}};

// The odd integers leave `b` astride the last register and the stack, and `c` after a gap on the stack.
APART double many(int i, double a, int j, float f, int k, int l, double b, double c) { return (a - b) * c + f * (i + j + k + l); }
APART struct pair swapped(struct pair p) { return (struct pair){p.y, p.x}; }
APART struct mixed doubled(struct mixed m) { m.wide *= 2, m.narrow *= 2; return m; }
APART float _Complex shifted(float _Complex a, double _Complex b) { return a + b; }
APART double alternating(int count, ...) {
  va_list list;
  va_start(list, count);
  double total = 0;
  while (count--) total = total * va_arg(list, int), total += va_arg(list, double);
  va_end(list);
  return total;
}

int main(void) {
  PAIRS(float, floats, keep_float, f)
  report("float");
  PAIRS(double, doubles, keep_double, )
  report("double");
  CONVERSIONS(signed char, -100) CONVERSIONS(unsigned char, 200) CONVERSIONS(short, -30000) CONVERSIONS(_Bool, 1)
  CONVERSIONS(int, -2000000001) CONVERSIONS(unsigned, 4000000001u)
  CONVERSIONS(long long, -9000000000000000001) CONVERSIONS(unsigned long long, 18000000000000000001u)
  report("conversions");
  FUNCTIONS(float, keep_float, f) FUNCTIONS(double, keep_double, )
  report("functions");
  float x = floats[1], y = floats[2];
  keep_double(many(1, x, 2, y, 3, 4, doubles[2], doubles[1]));
  keep_float(swapped((struct pair){x, y}).x);
  for (int i = 0; i < COUNT(table); i++) keep_double(doubled(table[i]).wide), keep_float(doubled(table[i]).narrow);
  float _Complex z = shifted(__builtin_complex(x, y), __builtin_complex(1.0, 2.0));
  keep_float(__real__ z), keep_float(__imag__ z);
  keep_double(alternating(4, 1, x, 2, y, 3, 0.5, 4, doubles[1]));
  report("calls");
}
