// Reads and moves the break by `ecall`s of its own, prints as it goes, and relies on new memory being zeros.
#include <stdio.h>

static inline __attribute__((always_inline)) int call(int number, void *first, void *second, int third) {
  register void *a0 __asm__("a0") = first, *a1 __asm__("a1") = second;
  register int a2 __asm__("a2") = third, a7 __asm__("a7") = number;
  __asm__ volatile("ecall" : "+r"(a0) : "r"(a1), "r"(a2), "r"(a7) : "memory");
  return (int)a0;
}

int main(void) {
  char *sums = (char *)call(214, 0, 0, 0), pair[2];
  if (call(214, sums + 4, 0, 0) != (int)(sums + 4)) return 1;
  while (call(63, 0, pair, 2) == 2) putchar('a' + (sums[pair[0] & 1] += pair[1] - '0'));
}
