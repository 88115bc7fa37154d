// Finds the digits of decimal.h by long arithmetic, on words that run from the lowest to the highest.
#include "decimal.h"

#include "float_bits.h"

// Writes the digits of the whole number in the words from `first` to before `end`, which it uses up. Gives their count.
INLINE int whole_digits(char *digits, uint32_t *first, uint32_t *end) {
  char *at = digits;
  // The processor divides only 32 bits, so a long number is divided in halves of words.
  for (; end - first > 1; end -= !end[-1]) {
    uint32_t rest = 0;
    for (uint32_t *word = end; word-- != first;) {
      uint32_t high = rest << 16 | *word >> 16, low = high % 10000 << 16 | (*word & 0xffff);
      *word = high / 10000 << 16 | low / 10000;
      rest = low % 10000;
    }
    for (int place = 0; place < 4; place++, rest /= 10) *at++ = '0' + rest % 10;
  }
  for (uint32_t rest = *first; rest; rest /= 10) *at++ = '0' + rest % 10;
  for (char *left = digits, *right = at - 1; left < right; left++, right--) {
    char digit = *left;
    *left = *right, *right = digit;
  }
  return at - digits;
}

void __decimal_digits(Decimal *decimal, uint32_t *words, uint64_t significand, int exponent, int places, int is_fixed) {
  char *digits = decimal->digits;
  decimal->count = 0, decimal->point = 1;
  if (!significand) return;

  // The point lies just below the word `units`. Only the words from `low` to before `end` are other than 0.
  int shift = exponent & 31;
  uint32_t *low = words, *units = exponent < 0 ? words - (exponent >> 5) : words;
  for (int zeros = exponent >> 5; zeros > 0; zeros--) *low++ = 0;
  low[0] = LOW(significand) << shift;
  low[1] = HIGH(significand) << shift | LOW(significand) >> 1 >> (31 - shift);
  low[2] = HIGH(significand) >> 1 >> (31 - shift);
  uint32_t *end = low + 3;
  while (!end[-1]) end--;

  int count = 0;
  if (end > units) count = whole_digits(digits, units, end), end = units;
  int point = count, kept = places + (is_fixed ? point : 1);

  // Ten times the fraction carries its next digit out.
  for (;;) {
    while (low < end && !*low) low++;
    if (low >= end || count > kept) break;
    uint32_t carry = 0;
    for (uint32_t *word = low; word != end; word++) {
      uint64_t product = (uint64_t)*word * 10 + carry;
      *word = LOW(product), carry = HIGH(product);
    }
    if (carry && end != units) *end++ = carry, carry = 0;
    if (carry || count) digits[count++] = '0' + carry;
    else point--, kept -= is_fixed;
  }

  if (count > kept && kept >= 0) {
    int breaks_tie = low < end || (kept && digits[kept - 1] & 1);
    while (--count > kept) breaks_tie |= digits[count] != '0';
    if (digits[kept] + breaks_tie > '5') {
      while (count && digits[count - 1] == '9') count--;
      if (count) digits[count - 1]++;
      else digits[count++] = '1', point++;
    }
  }
  while (count && digits[count - 1] == '0') count--;
  if (count) decimal->count = count, decimal->point = point;
}
