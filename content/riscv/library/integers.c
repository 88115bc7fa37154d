// Integers from text, and division with its remainder.
#include <errno.h>
#include <limits.h>
#include <stdlib.h>

#include "streams.h"

// Unlike `strtol`, this leaves `errno` alone, and so takes no RAM.
static long long decimal_in(const char *text) {
  while (is_space(*text)) text++;
  int is_negative = *text == '-';
  unsigned long long value = 0;
  for (text += is_negative || *text == '+'; is_digit(*text); text++) value = 10 * value + (*text - '0');
  return is_negative ? -value : value;
}
int atoi(const char *text) { return decimal_in(text); }
long atol(const char *text) { return decimal_in(text); }
long long atoll(const char *text) { return decimal_in(text); }

// Reads a number for a type whose greatest value is `most`.
static unsigned long long integer_in(const char *text, char **end, unsigned base, int is_signed, unsigned long long most) {
  if (base == 1 || base > 36) return errno = EINVAL, 0;
  const char *at = text;
  while (is_space(*at)) at++;
  int is_negative = *at == '-', is_too_large = 0;
  at += is_negative || *at == '+';
  if (base % 16 == 0 && base <= 16 && at[0] == '0' && (at[1] | 32) == 'x' && digit_of(at[2]) < 16) at += 2, base = 16;
  if (!base) base = *at == '0' ? 8 : 10;
  unsigned long long value = 0;
  for (unsigned digit; (digit = digit_of(*at)) < base; text = ++at) {
    // Dividing is slow, and no value below 2^58 can overflow.
    if (value >> 58 && value > (ULLONG_MAX - digit) / base) is_too_large = 1;
    value = value * base + digit;
  }
  if (end) *end = (char *)text;
  most += is_signed && is_negative;
  if (is_too_large || value > most) return errno = ERANGE, most;
  return is_negative ? -value : value;
}
long strtol(const char *restrict text, char **restrict end, int base) { return integer_in(text, end, base, 1, LONG_MAX); }
long long strtoll(const char *restrict text, char **restrict end, int base) { return integer_in(text, end, base, 1, LLONG_MAX); }
unsigned long strtoul(const char *restrict text, char **restrict end, int base) { return integer_in(text, end, base, 0, ULONG_MAX); }
unsigned long long strtoull(const char *restrict text, char **restrict end, int base) { return integer_in(text, end, base, 0, ULLONG_MAX); }

div_t div(int x, int y) { return (div_t){x / y, x % y}; }
ldiv_t ldiv(long x, long y) { return (ldiv_t){x / y, x % y}; }
lldiv_t lldiv(long long x, long long y) { return (lldiv_t){x / y, x % y}; }
