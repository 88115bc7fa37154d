// Seeded allocations, in which every block must keep its bytes and its alignment whatever happens to the others.
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "compared.h"

#ifndef ROUNDS
#define ROUNDS 700
#endif
enum { SLOTS = 24, LONGEST = 90 };
static struct { unsigned char *bytes, fill; size_t length; } slots[SLOTS];
static int faults;

static void expect_filled(const unsigned char *bytes, size_t length, int fill) {
  while (length--) faults += *bytes++ != fill;
}

static void change(int slot) {
  unsigned char *bytes = slots[slot].bytes;
  size_t held = slots[slot].length, length = 1 + below(below(4) ? 20 : LONGEST), alignment = 8, way = below(6);
  expect_filled(bytes, held, slots[slot].fill);
  if (way < 2) bytes = realloc(bytes, length), expect_filled(bytes, held < length ? held : length, slots[slot].fill);
  else free(bytes), bytes = NULL;
  if (way == 2) bytes = malloc(length);
  if (way == 3) bytes = calloc(length, 1), expect_filled(bytes, length, 0);
  if (way == 4) bytes = aligned_alloc(alignment <<= below(4), length);
  if (way == 5) length = 0;
  faults += (way != 5 && !bytes) + (HIDDEN(uintptr_t, (uintptr_t)bytes) % alignment != 0);
  slots[slot].bytes = bytes, slots[slot].length = length, slots[slot].fill = 1 + below(255);
  if (bytes) memset(bytes, slots[slot].fill, length);
}

int main(void) {
  unsigned char *foreign = NULL;
  for (int round = 0; round < ROUNDS; round++) {
    change(below(SLOTS));
    if (round == 20) foreign = memset(sbrk(13), 0x55, 13);
  }
  expect_filled(foreign, 13, 0x55);
  for (int slot = 0; slot < SLOTS; slot++) expect_filled(slots[slot].bytes, slots[slot].length, slots[slot].fill), free(slots[slot].bytes);
  // All that was freed is one block again, so this needs no new memory.
  char *end = sbrk(0);
  faults += !HIDDEN(void *, malloc(SLOTS * 20)) + (sbrk(0) != end);
#ifdef __riscv
  faults += end - (char *)foreign > SLOTS * LONGEST;
#endif
  size_t most = HIDDEN(size_t, SIZE_MAX);
  printf("%d faults, %d %d\n", faults, !HIDDEN(void *, malloc(most)), !HIDDEN(void *, calloc(most / 2 + 2, 2)));
}
