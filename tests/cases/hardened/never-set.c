// Branches on memory that it never set, and on addresses. The copies must agree on all of these.
#include <stdio.h>
#include <stdlib.h>

struct Padded { char tag; int value; };
volatile int odd;

__attribute__((noinline)) static void look(const volatile void *start, size_t length) {
  for (const volatile char *at = start; length--; at++)
    if (*at & 1) odd++;
}

int main(void) {
  int local[4], *block = malloc(24);
  struct Padded padded;
  padded.tag = 1, padded.value = 2;
  look(local, sizeof local);
  look(&padded, sizeof padded);
  look(block, 24);
  block = realloc(block, 64);
  look(block, 64);
  char text[40];
  look(text, sprintf(text, "%p %p %d", (void *)local, (void *)block, local < block));
  puts("agreed");
}
