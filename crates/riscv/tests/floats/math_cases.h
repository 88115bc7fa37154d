// The cases of math.c, which includes this once for each type. `Real` is the type, and OWN(f) is the function f for that type.

static void OWN(check_one)(Real x) {
  operands[0] = bits_of(x);
  SAME(fabs, x), SAME(sqrt, x), SAME(logb, x);
  SAME(trunc, x), SAME(floor, x), SAME(ceil, x), SAME(round, x), SAME(rint, x), SAME(nearbyint, x);
  if (x > -0x1p30f && x < 0x1p30f) SAME_INTEGER(lround, x), SAME_INTEGER(lrint, x);
  if (x > -0x1p63f && x < 0x1p63f) SAME_INTEGER(llround, x), SAME_INTEGER(llrint, x);
  Real first, second;
  SAME(modf, x, &first), same("modf's whole part", first);
  int exponent;
  SAME(frexp, x, &exponent);
  if (isfinite(x) && x != 0) same_integer("frexp's exponent", exponent), SAME_INTEGER(ilogb, x);
  exponent = draw_below(50) ? draw_below(4 * FORMAT.bias) - 2 * FORMAT.bias : (int)draw();
  SAME(ldexp, x, exponent), SAME(scalbn, x, exponent / 16);
  same_integer("classes", fpclassify(x) << 4 | !isnan(x) << 3 | !isinf(x) << 2 | !isnormal(x) << 1 | !signbit(x));

  NEAR(cbrt, x);
  NEAR(exp, x); NEAR(exp2, x); NEAR(exp10, x); NEAR(expm1, x);
  NEAR(log, x); NEAR(log2, x); NEAR(log10, x); NEAR(log1p, x);
  NEAR(sin, x); NEAR(cos, x); NEAR(tan, x); NEAR(asin, x); NEAR(acos, x); NEAR(atan, x);
  NEAR(sinh, x); NEAR(cosh, x); NEAR(tanh, x); NEAR(asinh, x); NEAR(acosh, x); NEAR(atanh, x);
  NEAR(erf, x); NEAR(erfc, x); NEAR(tgamma, x);
  OWN(sincos)(x, &first, &second);
  NEAR_RESULT(NAME(OWN(sincos)), first, sinl(x)); NEAR_RESULT(NAME(OWN(sincos)), second, cosl(x));
}

// C does not say what a signalling NaN does.
static Real OWN(quiet)(Real x) { return x != x ? OWN(nan)("") : x; }

static void OWN(check_two)(Real x, Real y) {
  operands[0] = bits_of(x = OWN(quiet)(x)), operands[1] = bits_of(y = OWN(quiet)(y));
  SAME(copysign, x, y), SAME(fdim, x, y), SAME(nextafter, x, y), SAME(fmod, x, y), SAME(remainder, x, y);
  if (x != 0 || y != 0) SAME(fmin, x, y), SAME(fmax, x, y);
  int quotient = 0;
  Real rest = OWN(remquo)(x, y, &quotient);
  same("remquo", rest), same_integer("remquo's quotient", rest == rest ? quotient % 8 : 0);
  NEAR(hypot, x, y); NEAR(atan2, x, y);
  // glibc's `powl` errs for some infinite bases.
  NEAR_RESULT(NAME(OWN(pow)), OWN(pow)(x, y), isinf(x) ? OWN(pow)(x, y) : powl(x, y));
}

static void OWN(check_three)(Real x, Real y, Real z) {
  operands[0] = bits_of(x), operands[1] = bits_of(y), operands[2] = bits_of(z);
  SAME(fma, x, y, z);
}

// A number that is near another by a few bits or by many.
static Real OWN(draw_near)(Real x) {
  uint64_t offset = draw() >> (64 - FORMAT.fraction_bits);
  offset >>= draw_below(FORMAT.fraction_bits + 1);
  return from_bits(draw_below(2) ? bits_of(x) + offset : bits_of(x) - offset);
}

static void OWN(check_all)(void) {
  for (int i = 0; i < EDGES; i++) {
    Real x = from_bits(edge(FORMAT, i));
    OWN(check_one)(x);
    for (int j = 0; j < EDGES; j++) {
      Real y = from_bits(edge(FORMAT, j));
      OWN(check_two)(x, y);
      for (int k = (i + j) % 7; k < EDGES; k += 7) OWN(check_three)(x, y, from_bits(edge(FORMAT, k)));
    }
  }
  for (int i = -1100; i <= 1100; i++) OWN(check_one)(i), OWN(check_one)(i / (Real)4), OWN(check_two)(i / 40, i % 40 / (Real)2);
  // The double and the float that are nearest to a whole number of quarter turns.
  OWN(check_one)(6381956970095103 * 0x1p797), OWN(check_one)(16367173 * 0x1p72);

  for (int i = 0; i < SEEDED; i++) {
    Real any = from_bits(draw_any(FORMAT)), usual = from_bits(draw_number(FORMAT, -8, 10)), near_one = OWN(draw_near)(1);
    OWN(check_one)(any), OWN(check_one)(usual), OWN(check_one)(i % 2 ? near_one : -near_one);
    OWN(check_one)(OWN(draw_near)((1 + draw_below(100)) * (Real)M_PI_2));
    Real partner = from_bits(draw_partner(FORMAT, bits_of(any))), other = from_bits(draw_number(FORMAT, -8, 10));
    OWN(check_two)(any, partner), OWN(check_two)(usual, other), OWN(check_two)(usual, draw_below(160) - 80);
    // Powers near the ends of the range magnify the error of a logarithm most.
    Real reach = (draw_below(2000) - 1000) * (Real)FORMAT.bias / 1000;
    OWN(check_two)(near_one, reach / 2 / (near_one - 1)), OWN(check_two)(OWN(draw_near)((Real)M_SQRT2), 2 * reach);
    OWN(check_three)(any, partner, from_bits(draw_partner(FORMAT, bits_of(OWN(quiet)(any * partner)))));
    OWN(check_three)(usual, other, OWN(draw_near)(-usual * other));
  }
}

#undef Real
#undef FORMAT
#undef OWN
#undef bits_of
#undef from_bits
