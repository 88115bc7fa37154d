// Calls all of the library, with nothing that depends on the size of `long`, so that any C library must print the same.
#include <assert.h>
#include <ctype.h>
#include <float.h>
#include <inttypes.h>
#include <iso646.h>
#include <limits.h>
#include <stdalign.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>

#define COUNT(array) (int)(sizeof array / sizeof *array)
// Hides a value from the optimiser, which would otherwise do the library's work.
#define HIDDEN(type, value) (*(type volatile *)&(type){value})
#define TEXT(text) HIDDEN(const char *, text)

static uint32_t hash = 1;
static void mix(uint64_t value) { hash = (hash * 31 + (uint32_t)value) * 31 + (uint32_t)(value >> 32); }
static void report(const char *what) { printf("%s %08" PRIx32 "\n", what, hash); }
static int sign(int x) { return (x > 0) - (x < 0); }
static int offset(const void *found, const char *in) { return found ? (const char *)found - in : -1; }

static void formats(void) {
  static const char *const numbers[] = {"%d", "%5i", "%-5d|", "%05d", "%+d", "% d", "%+06d", "%.3d", "%8.3d", "%.0d", "%u", "%x",
    "%#x", "%#010X", "%o", "%#o", "%hd", "%hu", "%hhd", "%hhx", "%-+7.2d|", "%3u%%"};
  static const int values[] = {0, 7, -42, 70000, INT_MIN};
  for (int f = 0; f < COUNT(numbers); f++) {
    for (int v = 0; v < COUNT(values); v++) mix(printf(numbers[f], values[v])), putchar(' ');
    puts("");
  }
  mix(printf(TEXT("%lld %llu %#llx %jd %22llo|"), LLONG_MIN, ULLONG_MAX, 0x123456789abcULL, (intmax_t)-5, ULLONG_MAX));
  mix(printf(TEXT("%s|%6s|%-6s|%.2s|%*d|%*d|%.*s|%c%3c|%zu %ld\n"), "ab", "ab", "ab", "abc", 4, 1, -4, 2, 1, "xy", 'p', 'q', sizeof(int), -3L));
  report("counts");
}

static void strings(void) {
  static const char *const texts[] = {"", "a", "abc", "abd", "cab, bc", "\xe9t"};
  for (int i = 0; i < COUNT(texts); i++) {
    for (int j = 0; j < COUNT(texts); j++) {
      const char *a = TEXT(texts[i]), *b = TEXT(texts[j]);
      char both[24] = "zzzzzzzzzzzzzzzzzzzzzzz";
      mix(sign(strcmp(a, b))), mix(sign(strncmp(a, b, 2))), mix(sign(memcmp(a, b, strlen(a) < strlen(b) ? strlen(a) : strlen(b))));
      mix(offset(strchr(a, *b), a)), mix(offset(strrchr(a, *b), a)), mix(offset(strstr(a, b), a)), mix(offset(strpbrk(a, b), a));
      mix(offset(memchr(a, *b, strlen(a)), a)), mix(strspn(a, b)), mix(strcspn(a, b)), mix(strnlen(a, j));
      strncpy(both + 16, a, j);
      strncat(strcat(strcpy(both, a), b), a, 1);
      for (int k = 0; k < 24; k++) mix((unsigned char)both[k]);
    }
  }
  char line[] = ",one, two,,three";
  for (char *word = strtok(line, ", "); word; word = strtok(NULL, ", ")) puts(word);
  for (int from = 0; from < 5; from++) {
    for (int length = 0; length < 9; length += 1 + length % 4) {
      alignas(4) char bytes[24] = "abcdefghijklmnopqrstuvw";
      memcpy(bytes + 12, bytes + from, HIDDEN(int, length));
      memmove(bytes + 2, bytes + from, HIDDEN(int, length));
      memset(bytes + 12 + from, 0x1f0 + from, HIDDEN(int, length / 2));
      for (int k = 0; k < 24; k++) mix((unsigned char)bytes[k]);
    }
  }
  report("strings");
}

static void characters(void) {
  static int (*const tests[])(int) = {isalnum, isalpha, isblank, iscntrl, isdigit, isgraph, islower, isprint, ispunct, isspace, isupper, isxdigit};
  for (int c = EOF; c < 136; c++) {
    int classes = 0;
    for (int t = 0; t < COUNT(tests); t++) classes = 2 * classes + !!tests[t](c);
    mix(classes), mix(tolower(c)), mix(toupper(c));
  }
  report("characters");
}

static void arithmetic(void) {
  static volatile const int64_t values[] = {1, -1, 10, 65535, 65536, -70001, UINT32_MAX, 10000000000, -0x123456789abcdef, INT64_MAX, INT64_MIN + 1};
  for (int i = 0; i < COUNT(values); i++) {
    int64_t x = values[i];
    for (int j = 0; j < COUNT(values); j++) {
      int64_t y = values[j];
      mix(x / y), mix(x % values[j]), mix((uint64_t)x / y), mix((uint64_t)x % values[j]), mix((uint64_t)x * y);
      mix((uint64_t)x << (y & 63)), mix(x >> (y & 63)), mix((uint64_t)x >> (j * 32 % 63)), mix((uint64_t)x << (j * 32 % 63));
    }
    mix(__builtin_clzll(x)), mix(__builtin_ctzll(x)), mix(__builtin_popcountll(x)), mix(__builtin_bswap64(x)), mix(__builtin_parityll(x)), mix(__builtin_ffsll(x));
    mix(__builtin_clz(x)), mix(__builtin_ctz(x)), mix(__builtin_popcount(x)), mix(__builtin_bswap32(x)), mix(__builtin_parity(x)), mix(__builtin_ffs(x));
    mix(llabs(x)), mix(abs((short)x)), mix(labs((short)x));
  }
  report("arithmetic");
}

int main(void) {
  static_assert(sizeof(int64_t) == 8 and sizeof(uint16_t) == 2 and UINT8_MAX == 255 and DBL_DIG == 15, "");
  formats(), strings(), characters(), arithmetic();
  assert(HIDDEN(bool, true));
  exit(EXIT_SUCCESS);
}
