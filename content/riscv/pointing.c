// Holds an antenna on the Earth. Its text has no defence against upsets.
#include "flight.h"

struct { int present, past, change; } gains = {4, 5, 12};
int total, previous;

int main(void) {
  while (1) {
    int error = sense(0);
    total += gains.past * error;
    int torque = gains.present * error + total / 16 + gains.change * (error - previous);
    command(0, -torque);
    previous = error;
    wait_frame();
  }
}
