// Random numbers. The additive generator and its seeding are those of glibc, so that a program prints the same with both.
#include <stdint.h>
#include <stdlib.h>

enum { LENGTH = 31, LAG = 3, WARM_UP_ROUNDS = 10 };

// It starts as `srand(1)` leaves it, which spares a program those steps.
static uint32_t random_state[LENGTH] = {
  0x991539b1, 0x16a5bce3, 0x6774a4cd, 0x3e01511e, 0x4e508aaa, 0x61048c05, 0xf5500617, 0x846b7115,
  0x6a19892c, 0x896a97af, 0xdb48f936, 0x14898454, 0x37ffd106, 0xb58bff9c, 0x59e17104, 0xcf918a49,
  0x09378c83, 0x52c7a471, 0x8d293ea9, 0x1f4fc301, 0xc3db71be, 0x39b44e1c, 0xf8a44ef9, 0x4c8b80b1,
  0x19edc328, 0x87bf4bdd, 0xc9b240e5, 0xe9ee4b1b, 0x4382aee7, 0x535b6b41, 0xf3bec5da};
static unsigned random_index;

static inline __attribute__((always_inline)) int next_random(void) {
  unsigned from = random_index, to = (from + LAG) % LENGTH;
  random_index = (from + 1) % LENGTH;
  return (random_state[to] += random_state[from]) >> 1;
}

static void seed_random(int32_t value) {
  if (!value) value = 1;
  for (int i = 0; i < LENGTH; i++) {
    random_state[i] = value;
    // Park and Miller's generator, 16807 * value % (2^31 - 1), by Schrage's method.
    value = 16807 * (value % 127773) - 2836 * (value / 127773);
    if (value < 0) value += INT32_MAX;
  }
  for (int round = 0; round < WARM_UP_ROUNDS; round++) {
    for (int i = LAG; i < LENGTH; i++) random_state[i] += random_state[i - LAG];
    for (int i = 0; i < LAG; i++) random_state[i] += random_state[i + LENGTH - LAG];
  }
  random_index = 0;
}

int rand(void) { return next_random(); }
long random(void) { return next_random(); }
void srand(unsigned seed) { seed_random(seed); }
void srandom(unsigned seed) { seed_random(seed); }
