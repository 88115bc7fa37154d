// Every function of math.h, on edge values and seeded ones. The host's build prints each function's worst error.
#define _GNU_SOURCE
#include <math.h>

#include "compare.h"
#include "operands.h"

#ifndef SEEDED
#define SEEDED 20000
#endif

// NEAR checks a function against the host's for `long double`, whose error is too small to count.
#define NEAR(function, ...) NEAR_RESULT(NAME(OWN(function)), OWN(function)(__VA_ARGS__), function##l(__VA_ARGS__))

#ifdef __riscv

#define NEAR_RESULT(name, result, reference) same_integer(name, bits_of(result))

#else

#define NEAR_RESULT(name, result, reference)                                     \
  do {                                                                           \
    static Worst worst;                                                          \
    long double exact = reference;                                               \
    near(&worst, name, FORMAT, from_bits(received(name)), exact, (Real)exact);   \
  } while (0)

_Static_assert(__LDBL_MANT_DIG__ >= 64, "the host's long double must be wider than a double");

typedef struct Worst {
  const char *name;
  double ulps;
  struct Worst *next;
} Worst;
static Worst *worsts;

static void near(Worst *worst, const char *name, Format format, double result, long double exact, double rounded) {
  if (!worst->name) *worst = (Worst){name, 0, worsts}, worsts = worst;
  if (isnan(exact) && isnan(result)) return;
  // Infinities and zeros must be just those of C's Annex F, with their signs.
  int is_special = !isfinite(rounded) || !isfinite(result) || exact == 0;
  if (!signbit(result) != !signbit(rounded) || (is_special && result != rounded)) FAIL(name, "%a, not %a", result, rounded);
  if (is_special) return;
  int exponent = ilogbl(exact) > -format.bias ? ilogbl(exact) : 1 - format.bias;
  double ulps = ldexpl(fabsl(result - exact), format.fraction_bits - exponent);
  // Programs rely on results such as pow(10, 2) and log10(1000) being exact.
  int must_be_exact = exact == rounded && fabs(rounded) < 1e6 && rounded == (int)rounded;
  if (ulps > (must_be_exact ? 0 : 2)) FAIL(name, "%a, not %La", result, exact);
  if (ulps > worst->ulps) worst->ulps = ulps;
}

#endif

#define QUOTED(name) #name
#define NAME(name) QUOTED(name)
#define SAME(function, ...) same(NAME(OWN(function)), OWN(function)(__VA_ARGS__))
#define SAME_INTEGER(function, ...) same_integer(NAME(OWN(function)), OWN(function)(__VA_ARGS__))

// A NaN may be passed on with its sign and payload, or not.
#define same(name, x) ({ Real result = x; same_integer(name, result != result ? UINT64_MAX : bits_of(result)); })

#define Real double
#define FORMAT DOUBLE
#define OWN(function) function
#define bits_of double_bits
#define from_bits as_double
#include "math_cases.h"

#define Real float
#define FORMAT FLOAT
#define OWN(function) function##f
#define bits_of float_bits
#define from_bits as_float
#include "math_cases.h"

int main(void) {
  check_all();
  check_allf();
  flush();
#ifndef __riscv
  for (Worst *worst = worsts; worst; worst = worst->next) printf("%s %.2f\n", worst->name, worst->ulps);
#endif
}
