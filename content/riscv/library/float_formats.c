// What a program that converts floats has in place of the first member's `printf`, and of `no_floats`.
#include <stdlib.h>

#include "float_text.h"
#include "formats.h"

int vprintf(const char *restrict format, va_list values) { return vfprintf(RESULTS, format, values); }
int printf(const char *restrict format, ...) { RETURN_WITH_VALUES(vfprintf(RESULTS, format, values)); }

int __print_float(void (*put)(void *sink, const char *bytes, size_t length), void *sink, double value, int kind, int flags,
                  int width, int precision) {
  return __float_to_text(put, sink, value, kind, flags, width, precision);
}

// The text of a number, gathered for `strtod`. It is on the stack, so it is no longer than numbers usually are.
struct numeral {
  struct source *source;
  int next;
  unsigned length;
  char text[100];
};

static void keep(struct numeral *numeral) {
  if (numeral->length < sizeof numeral->text) numeral->text[numeral->length++] = numeral->next;
  numeral->next = __field_next(numeral->source);
}

// Keeps as much of a word, in either case, as comes next. Gives whether that is all of it.
static int keep_word(struct numeral *numeral, const char *word) {
  for (; *word && (numeral->next | (*word >= 'a' ? 32 : 0)) == *word; word++) keep(numeral);
  return !*word;
}

static int keep_digits(struct numeral *numeral, unsigned base) {
  int has_digits = 0;
  for (; digit_of(numeral->next) < base; has_digits = 1) keep(numeral);
  return has_digits;
}

static void keep_sign(struct numeral *numeral) {
  if (numeral->next == '-' || numeral->next == '+') keep(numeral);
}

// Gives whether what it has kept starts with a number.
static int keep_number(struct numeral *numeral) {
  keep_sign(numeral);
  if ((numeral->next | 32) == 'n') return keep_word(numeral, "nan");
  if ((numeral->next | 32) == 'i') return keep_word(numeral, "inf") && ((numeral->next | 32) != 'i' || keep_word(numeral, "inity"));
  int has_digits = keep_word(numeral, "0"), base = 10;
  if (has_digits && keep_word(numeral, "x")) has_digits = 0, base = 16;
  has_digits |= keep_digits(numeral, base);
  if (keep_word(numeral, ".")) has_digits |= keep_digits(numeral, base);
  if (has_digits && keep_word(numeral, base == 16 ? "p" : "e")) keep_sign(numeral), keep_digits(numeral, 10);
  return has_digits;
}

int __scan_float(struct source *source, void *to, int size) {
  struct numeral numeral;
  numeral.source = source, numeral.next = __field_peek(source), numeral.length = 0;
  if (size > SIZE_LONG || !keep_number(&numeral) || numeral.length == sizeof numeral.text) return 0;
  numeral.text[numeral.length] = 0;
  if (to && size == SIZE_LONG) *(double *)to = strtod(numeral.text, NULL);
  else if (to) *(float *)to = strtof(numeral.text, NULL);
  return 1;
}
