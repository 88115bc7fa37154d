// The exact decimal digits of a binary number, which both printing and reading need.
#pragma once
#include <stdint.h>

// The number 0.DIGITS * 10^point. The first and last digits are not 0, so a zero has none.
typedef struct {
  char *digits;
  int count, point;
} Decimal;

// Room for any double, and for any number halfway between two: at most 768 digits, from 1,075 bits of fraction.
enum { MOST_DIGITS = 772, MOST_WORDS = 35 };

// Fills in `decimal` for significand * 2^exponent, rounded with ties to even. `places` digits are kept after the point if `is_fixed`,
// and otherwise after the first digit. The caller gives room in `decimal->digits`, and `words` to work in.
void __decimal_digits(Decimal *decimal, uint32_t *words, uint64_t significand, int exponent, int places, int is_fixed);
