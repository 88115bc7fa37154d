// The parts of C that a code generator gets wrong most easily.
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

#define APART __attribute__((noinline))
struct pair { short low; int high; };
struct large { int64_t wide; char text[9]; int values[600]; };
struct bits { unsigned a : 3; int b : 9; uint64_t c : 40; signed char d : 2; _Bool e : 1; } __attribute__((packed));
volatile int one = 1, minus = -7;
volatile int64_t huge = -0x123456789abc;

APART static struct pair swapped(struct pair p) { return (struct pair){p.high, p.low}; }
APART static struct large grown(struct large l, int by) { l.wide *= by, l.values[599] += by, l.text[8]++; return l; }
APART int64_t many(char a, short b, int c, int d, int e, int f, int g, int64_t split, unsigned char h, int64_t aligned, struct pair p) {
  return a + b + c + d + e + f + g + split * h - aligned + p.low * p.high;
}
APART static int64_t total(int count, ...) {
  va_list first, again;
  va_start(first, count);
  va_copy(again, first);
  int64_t sum = va_arg(again, int);
  while (count--) sum = 3 * sum + va_arg(first, int), sum += va_arg(first, int64_t), sum += va_arg(first, struct pair).high;
  va_end(first), va_end(again);
  return sum;
}
APART static int varying(int n) {
  int sum = 0;
  for (int round = 1; round < 4; round++) {
    int squares[n + round];
    _Alignas(64) volatile char aligned = round;
    for (int i = 0; i < n + round; i++) squares[i] = i * i;
    sum += many(1, 2, 3, 4, 5, 6, 7, huge, 8, 9, (struct pair){1, 2}) + squares[n * one] + squares[n + round - 1] + aligned + (uintptr_t)&aligned % 64;
  }
  return sum;
}
APART static int sparse(int64_t x) {
  switch (x) {
    case -0x123456789abc: return one;
    case -7: return minus;
    case 0: case 1: return 2 * one;
    case 2: return puts("two") >= 0;
    case 3: one = 1;
    case 4: return minus * 4;
    case 5: return minus / 5;
    case 900: return 9 - one;
    default: return 0;
  }
}
APART static unsigned mixed(unsigned x, unsigned char c, short s, uint64_t w) {
  int sum, product;
  int64_t wide;
  unsigned flags = __builtin_add_overflow(s * 7000, 0x7fff0000, &sum) | __builtin_mul_overflow((int)x, s, &product) << 1 | __builtin_mul_overflow((int64_t)w, huge, &wide) << 2;
  unsigned saturated = (x > c ? x - c : 0) + (x + 0xfffffff0u < x ? -1u : x + 0xfffffff0u), turned = x << (c & 31) | x >> (-c & 31);
  uint64_t spun = w << (c & 63) | w >> (-c & 63);
  return flags + sum + product + wide + saturated + turned + (spun >> 17) + (uint8_t)(c << 3 | c >> 5) + (s < 0 ? -s : s) + (x > w) - (x < w) + __builtin_bswap16(s);
}
APART static int assembled(int x) {
  int sum, cell = 5, copy;
  __asm__("addi %0, %1, %2\n\tadd %0, %0, %1" : "=&r"(sum) : "r"(x), "i"(12));
  __asm__ volatile("1: li s3, 3; add %0, %0, s3; lw %1, %2" : "+r"(sum), "=r"(copy) : "m"(cell) : "s3", "t0");
  return sum + copy;
}
APART static int threaded(const char *code) {
  static void *const steps[] = {&&end, &&add, &&twice};
  int value = 1;
  goto *steps[*code++ - '0'];
add: value += 3; goto *steps[*code++ - '0'];
twice: value *= 2; goto *steps[*code++ - '0'];
end: return value;
}
// Clang takes so long a run of bit-fields as one integer.
struct __attribute__((packed)) run { int a : 29; unsigned b : 30; int c : 27; unsigned d : 31; int e : 28; } run = {-1, 2, -3, 4, -5};
APART static int ran(struct run *r) { r->c *= r->e; r->e = r->a + r->d; r->b--; return r->a + r->b + r->c + r->d + r->e; }
// Names that assembly has for other things.
int s1 = 4, *a0 = &s1, zero;
APART int t0(int sp) { return sp + *a0 + zero++; }

int main(void) {
  printf("%d %d %d\n", ran(&run), threaded("12120"), t0(t0(s1)));
  struct pair p = swapped((struct pair){minus, 70000});
  struct large l = {huge, "abcdefgh", {[599] = 4}};
  l = grown(l, minus);
  volatile struct bits b = {5, minus * 30, huge, -1, 1};
  b.c += b.b, b.a *= 3, b.e = !b.d;
  printf("%d %d %lld %d %d\n", p.low, p.high, l.wide, l.text[8], l.values[599]);
  printf("%d %d %llx %d %d\n", b.a, b.b, (uint64_t)b.c, b.d, b.e);
  printf("%lld %lld %d %d\n", many(minus, minus, 3, 4, 5, 6, 7, huge, minus, huge >> one, p), total(3, 1, huge, p, 2, 5LL, p, 3, -huge, p), varying(5 * one), assembled(minus));
  int (*volatile chosen)(int64_t) = sparse;
  for (int i = -8; i < 7; i++) printf("%d %x\n", chosen(i == -8 ? huge : i == 6 ? 900 : i), mixed(i * 0x21436587u, i * 37, i * 4099, huge * i));
}
