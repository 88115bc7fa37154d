// The lab's C library. Its steps are scanned with the program's, so it is kept short.
#include <assert.h>
#include <ctype.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WRITE = 64, EXIT = 93, RESULTS = 1, DETECTIONS = 2, ABORTED = 134 };

// Every register but `sp` starts at 0, so `main` gets no arguments.
__asm__(".pushsection .text._start,\"ax\",@progbits\n.align 2\n.globl _start\n.type _start, @function\n"
        "_start: call main\n1: li a7, 93\necall\nj 1b\n.size _start, .-_start\n.popsection");

static inline __attribute__((always_inline)) void send(int stream, const void *bytes, size_t length) {
  register int a0 __asm__("a0") = stream;
  register const void *a1 __asm__("a1") = bytes;
  register size_t a2 __asm__("a2") = length;
  register int a7 __asm__("a7") = WRITE;
  __asm__ volatile("ecall" : "+r"(a0) : "r"(a1), "r"(a2), "r"(a7) : "memory");
}

// stdlib.h and assert.h

void exit(int status) {
  for (;;) {
    register int a0 __asm__("a0") = status;
    register int a7 __asm__("a7") = EXIT;
    __asm__ volatile("ecall" : : "r"(a0), "r"(a7) : "memory");
  }
}
void abort(void) { exit(ABORTED); }
void __assert_failed(void) {
  send(DETECTIONS, "!", 1);
  exit(ABORTED);
}
int abs(int x) { return x < 0 ? -x : x; }
long labs(long x) { return x < 0 ? -x : x; }
long long llabs(long long x) { return x < 0 ? -x : x; }

// string.h

typedef uint32_t __attribute__((may_alias)) word;

void *memset(void *to, int value, size_t length) {
  unsigned char *at = to, *end = at + length;
  if (((uintptr_t)to | length) % 4 == 0)
    for (word fill = (value & 255) * 0x01010101u; at != end; at += 4) *(word *)at = fill;
  while (at != end) *at++ = value;
  return to;
}
void *memcpy(void *restrict to, const void *restrict from, size_t length) {
  unsigned char *at = to, *end = at + length;
  const unsigned char *next = from;
  if (((uintptr_t)to | (uintptr_t)from | length) % 4 == 0)
    for (; at != end; at += 4, next += 4) *(word *)at = *(const word *)next;
  while (at != end) *at++ = *next++;
  return to;
}
void *memmove(void *to, const void *from, size_t length) {
  unsigned char *at = to;
  const unsigned char *next = from;
  if (at < next)
    while (length--) *at++ = *next++;
  else
    while (length--) at[length] = next[length];
  return to;
}
int memcmp(const void *left, const void *right, size_t length) {
  for (const unsigned char *a = left, *b = right; length--; a++, b++)
    if (*a != *b) return *a - *b;
  return 0;
}
// Optimisers call this in place of `memcmp`, and `stpcpy` in place of `strcpy`.
int bcmp(const void *left, const void *right, size_t length) { return memcmp(left, right, length); }
char *stpcpy(char *restrict to, const char *restrict from) {
  while ((*to = *from++)) to++;
  return to;
}
void *memchr(const void *bytes, int wanted, size_t length) {
  for (const unsigned char *at = bytes; length--; at++)
    if (*at == (unsigned char)wanted) return (void *)at;
  return NULL;
}
size_t strlen(const char *text) {
  const char *end = text;
  while (*end) end++;
  return end - text;
}
size_t strnlen(const char *text, size_t most) {
  size_t length = 0;
  while (length < most && text[length]) length++;
  return length;
}
char *strcpy(char *restrict to, const char *restrict from) {
  for (char *at = to; (*at = *from++);) at++;
  return to;
}
char *strncpy(char *restrict to, const char *restrict from, size_t length) {
  for (char *at = to; length--; at++)
    if ((*at = *from)) from++;
  return to;
}
char *strcat(char *restrict to, const char *restrict from) {
  strcpy(to + strlen(to), from);
  return to;
}
char *strncat(char *restrict to, const char *restrict from, size_t most) {
  char *at = to + strlen(to);
  while (most-- && *from) *at++ = *from++;
  *at = 0;
  return to;
}
int strcmp(const char *left, const char *right) {
  while (*left && *left == *right) left++, right++;
  return (unsigned char)*left - (unsigned char)*right;
}
int strncmp(const char *left, const char *right, size_t most) {
  for (; most--; left++, right++)
    if (!*left || *left != *right) return (unsigned char)*left - (unsigned char)*right;
  return 0;
}
char *strchr(const char *text, int wanted) {
  for (; *text != (char)wanted; text++)
    if (!*text) return NULL;
  return (char *)text;
}
char *strrchr(const char *text, int wanted) {
  const char *last = NULL;
  do
    if (*text == (char)wanted) last = text;
  while (*text++);
  return (char *)last;
}
char *strstr(const char *text, const char *part) {
  for (size_t length = strlen(part); strncmp(text, part, length); text++)
    if (!*text) return NULL;
  return (char *)text;
}
size_t strspn(const char *text, const char *set) {
  size_t length = 0;
  while (text[length] && strchr(set, text[length])) length++;
  return length;
}
size_t strcspn(const char *text, const char *set) {
  size_t length = 0;
  while (!strchr(set, text[length])) length++;
  return length;
}
char *strpbrk(const char *text, const char *set) {
  text += strcspn(text, set);
  return *text ? (char *)text : NULL;
}
char *strtok(char *restrict text, const char *restrict separators) {
  static char *rest;
  if (!text && !(text = rest)) return NULL;
  text += strspn(text, separators);
  if ((rest = strpbrk(text, separators))) *rest++ = 0;
  return *text ? text : NULL;
}

// ctype.h

#define WITHIN(c, first, last) ((unsigned)(c) - (first) <= (unsigned)((last) - (first)))
int isdigit(int c) { return WITHIN(c, '0', '9'); }
int islower(int c) { return WITHIN(c, 'a', 'z'); }
int isupper(int c) { return WITHIN(c, 'A', 'Z'); }
int isalpha(int c) { return WITHIN(c | 32, 'a', 'z'); }
int isalnum(int c) { return WITHIN(c | 32, 'a', 'z') || WITHIN(c, '0', '9'); }
int isxdigit(int c) { return WITHIN(c | 32, 'a', 'f') || WITHIN(c, '0', '9'); }
int isspace(int c) { return c == ' ' || WITHIN(c, '\t', '\r'); }
int isblank(int c) { return c == ' ' || c == '\t'; }
int isprint(int c) { return WITHIN(c, ' ', '~'); }
int isgraph(int c) { return WITHIN(c, '!', '~'); }
int iscntrl(int c) { return WITHIN(c, 0, 31) || c == 127; }
int ispunct(int c) { return WITHIN(c, '!', '~') && !isalnum(c); }
int tolower(int c) { return WITHIN(c, 'A', 'Z') ? c + 32 : c; }
int toupper(int c) { return WITHIN(c, 'a', 'z') ? c - 32 : c; }

// stdio.h

int putchar(int c) {
  unsigned char byte = c;
  send(RESULTS, &byte, 1);
  return byte;
}
int puts(const char *text) {
  send(RESULTS, text, strlen(text));
  send(RESULTS, "\n", 1);
  return 0;
}

static inline __attribute__((always_inline)) int pad(const char *filler, int count) {
  for (int left = count; left > 0; left--) send(RESULTS, filler, 1);
  return count > 0 ? count : 0;
}

// Divides by at most 65,535 with the processor's own instructions, and gives the remainder.
static inline __attribute__((always_inline)) unsigned shorten(uint32_t *high, uint32_t *low, unsigned by) {
  uint32_t rest = *low, upper = 0;
  if (*high) {
    uint32_t middle = *high % by << 16 | *low >> 16;
    *high /= by;
    upper = middle / by << 16;
    rest = middle % by << 16 | (*low & 0xffff);
  }
  *low = upper | rest / by;
  return rest % by;
}

int vprintf(const char *restrict format, va_list values) {
  int count = 0;
  for (;;) {
    const char *start = format;
    while (*format && *format != '%') format++;
    if (format != start) send(RESULTS, start, format - start);
    count += format - start;
    if (!*format) return count;

    start = format++;
    int is_left = 0, is_zeroed = 0, is_marked = 0, width = 0, precision = -1, size = 0;
    const char *prefix = "";
    for (; *format <= '0'; format++) {
      if (*format == '0') is_zeroed = 1;
      else if (*format == '-') is_left = 1;
      else if (*format == '+') prefix = "+";
      else if (*format == ' ') prefix = *prefix ? prefix : " ";
      else if (*format == '#') is_marked = 1;
      else break;
    }
    if (*format == '*') {
      format++;
      if ((width = va_arg(values, int)) < 0) is_left = 1, width = -width;
    }
    while (WITHIN(*format, '0', '9')) width = 10 * width + *format++ - '0';
    if (*format == '.') {
      precision = *++format == '*' ? format++, va_arg(values, int) : 0;
      while (WITHIN(*format, '0', '9')) precision = 10 * precision + *format++ - '0';
    }
    // 2 is 64 bits, -1 is 16 and -2 is 8.
    for (;; format++) {
      if (*format == 'l') size++;
      else if (*format == 'h') size--;
      else if (*format == 'j') size = 2;
      else if (*format != 'z' && *format != 't') break;
    }

    char buffer[24], *end = buffer + sizeof buffer, *at = end, kind = *format;
    int zeros = 0, is_signed = kind == 'd' || kind == 'i';
    unsigned base = is_signed || kind == 'u' ? 10 : (kind | 32) == 'x' || kind == 'p' ? 16 : kind == 'o' ? 8 : 0;
    format += kind != 0;
    if (!is_signed) prefix = "";
    if (base) {
      uint64_t value;
      if (size == 2) {
        value = va_arg(values, uint64_t);
      } else {
        int spare = size >= 0 ? 0 : size == -1 ? 16 : 24;
        uint32_t raised = va_arg(values, uint32_t) << spare;
        value = is_signed ? (int64_t)((int32_t)raised >> spare) : (int64_t)(raised >> spare);
      }
      if (is_signed && (int64_t)value < 0) value = -value, prefix = "-";
      if (kind == 'p' || (is_marked && base == 16 && value)) prefix = kind == 'X' ? "0X" : "0x";
      for (uint32_t high = value >> 32, low = value; high | low;) {
        unsigned digit = shorten(&high, &low, base);
        *--at = digit + (digit < 10 ? '0' : kind == 'X' ? 'A' - 10 : 'a' - 10);
      }
      if (base == 8 && is_marked) *--at = '0';
      if (precision < 0 && at == end) *--at = '0';
      zeros = precision - (end - at);
    } else if (kind == 's') {
      at = va_arg(values, char *);
      end = at + strnlen(at, precision);
    } else if (kind == 'c' || kind == '%') {
      *--at = kind == 'c' ? va_arg(values, int) : '%';
    } else {
      // What it cannot convert, such as `%f`, shows as it was written.
      at = (char *)start, end = (char *)format, width = 0;
    }
    int marks = !prefix[0] ? 0 : !prefix[1] ? 1 : 2;
    int spaces = width - marks - (zeros > 0 ? zeros : 0) - (end - at);
    if (base && is_zeroed && !is_left && precision < 0) zeros = spaces, spaces = 0;
    if (!is_left) count += pad(" ", spaces);
    if (marks) send(RESULTS, prefix, marks);
    count += marks + pad("0", zeros) + (end - at);
    send(RESULTS, at, end - at);
    if (is_left) count += pad(" ", spaces);
  }
}

int printf(const char *restrict format, ...) {
  va_list values;
  va_start(values, format);
  int count = vprintf(format, values);
  va_end(values);
  return count;
}

// What compilers call for the arithmetic that RV32IM lacks.

#define HIGH(x) ((uint32_t)((uint64_t)(x) >> 32))
#define JOIN(high, low) ((uint64_t)(high) << 32 | (uint32_t)(low))

uint64_t __ashldi3(uint64_t x, int by) {
  uint32_t low = x;
  return by >= 32 ? JOIN(low << (by - 32), 0) : JOIN(HIGH(x) << by | low >> 1 >> (31 - by), low << by);
}
uint64_t __lshrdi3(uint64_t x, int by) {
  return by >= 32 ? HIGH(x) >> (by - 32) : JOIN(HIGH(x) >> by, (uint32_t)x >> by | HIGH(x) << 1 << (31 - by));
}
int64_t __ashrdi3(int64_t x, int by) { return x < 0 ? ~__lshrdi3(~x, by) : __lshrdi3(x, by); }
uint64_t __muldi3(uint64_t x, uint64_t y) { return x * y; }

static __attribute__((noinline)) uint64_t divide(uint64_t x, uint64_t y, int wants_remainder) {
  uint32_t high = HIGH(x), low = x;
  if (!y) return wants_remainder ? x : UINT64_MAX;
  if (!high && !HIGH(y)) return wants_remainder ? low % (uint32_t)y : low / (uint32_t)y;
  if (y <= 0xffff) {
    unsigned rest = shorten(&high, &low, y);
    return wants_remainder ? rest : JOIN(high, low);
  }
  uint64_t quotient = 0;
  int places = 1;
  while (y < x && (int64_t)y >= 0) y <<= 1, places++;
  for (; places--; y >>= 1) {
    quotient <<= 1;
    if (x >= y) x -= y, quotient |= 1;
  }
  return wants_remainder ? x : quotient;
}
#define MAGNITUDE(x) ((x) < 0 ? -(uint64_t)(x) : (uint64_t)(x))
uint64_t __udivdi3(uint64_t x, uint64_t y) { return divide(x, y, 0); }
uint64_t __umoddi3(uint64_t x, uint64_t y) { return divide(x, y, 1); }
int64_t __divdi3(int64_t x, int64_t y) {
  uint64_t quotient = divide(MAGNITUDE(x), MAGNITUDE(y), 0);
  return (x ^ y) < 0 ? -quotient : quotient;
}
int64_t __moddi3(int64_t x, int64_t y) {
  uint64_t rest = divide(MAGNITUDE(x), MAGNITUDE(y), 1);
  return x < 0 ? -rest : rest;
}

int __popcountsi2(uint32_t x) {
  x -= x >> 1 & 0x55555555;
  x = (x & 0x33333333) + (x >> 2 & 0x33333333);
  return ((x + (x >> 4)) & 0x0f0f0f0f) * 0x01010101 >> 24;
}
int __clzsi2(uint32_t x) {
  for (int by = 1; by < 32; by *= 2) x |= x >> by;
  return __popcountsi2(~x);
}
int __ctzsi2(uint32_t x) { return __popcountsi2(~x & (x - 1)); }
int __ffssi2(uint32_t x) { return x ? __ctzsi2(x) + 1 : 0; }
int __paritysi2(uint32_t x) { return __popcountsi2(x) & 1; }
uint32_t __bswapsi2(uint32_t x) { return x << 24 | (x & 0xff00) << 8 | (x >> 8 & 0xff00) | x >> 24; }
int __popcountdi2(uint64_t x) { return __popcountsi2(HIGH(x)) + __popcountsi2(x); }
int __clzdi2(uint64_t x) { return HIGH(x) ? __clzsi2(HIGH(x)) : 32 + __clzsi2(x); }
int __ctzdi2(uint64_t x) { return (uint32_t)x ? __ctzsi2(x) : 32 + __ctzsi2(HIGH(x)); }
int __ffsdi2(uint64_t x) { return x ? __ctzdi2(x) + 1 : 0; }
int __paritydi2(uint64_t x) { return __paritysi2(HIGH(x) ^ (uint32_t)x); }
uint64_t __bswapdi2(uint64_t x) { return JOIN(__bswapsi2(x), __bswapsi2(HIGH(x))); }
int __ucmpdi2(uint64_t x, uint64_t y) { return 1 + (x > y) - (x < y); }
int __cmpdi2(int64_t x, int64_t y) { return 1 + (x > y) - (x < y); }
