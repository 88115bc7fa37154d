// The same loop, which checks its gains by a CRC in every frame and loads them again if that fails.
#include "flight.h"

typedef struct { int present, past, change; } Gains;
static const Gains factory = {4, 5, 12};
Gains gains;
int total, previous;

// The remainder of the gains under the polynomial of CRC-16-CCITT.
static unsigned short remainder_of_gains(void) {
  const unsigned char *bytes = (const unsigned char *)&gains;
  unsigned short rest = 0xffff;
  for (unsigned bit = 0; bit < 8 * sizeof gains; bit++) {
    int is_odd = (rest >> 15 ^ bytes[bit / 8] >> bit % 8) & 1;
    rest = rest << 1 ^ (is_odd ? 0x1021 : 0);
  }
  return rest;
}

int main(void) {
  gains = factory;
  unsigned short right = remainder_of_gains();
  while (1) {
    if (remainder_of_gains() != right) {
      detected();
      gains = factory;
    }
    int error = sense(0);
    total += gains.past * error;
    int torque = gains.present * error + total / 16 + gains.change * (error - previous);
    command(0, -torque);
    previous = error;
    wait_frame();
  }
}
