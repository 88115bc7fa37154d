// Powers modulo a prime, with products made by doubling and adding.
#include "lab.h"

unsigned modulus = 1000000007, bases[] = {2, 31337}, exponent = 0x2b7e1516;

static unsigned product(unsigned a, unsigned b) {
  unsigned sum = 0;
  for (; b; b >>= 1) {
    if (b & 1 && (sum += a) >= modulus) sum -= modulus;
    if ((a += a) >= modulus) a -= modulus;
  }
  return sum;
}

int main(void) {
  for (int i = 0; i < 2; i++) {
    unsigned power = 1, square = bases[i];
    for (unsigned left = exponent; left; left >>= 1) {
      if (left & 1) power = product(power, square);
      square = product(square, square);
    }
    bases[i] = power;
  }
  output(bases, sizeof bases);
  return 0;
}
