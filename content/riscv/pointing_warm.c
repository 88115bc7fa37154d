// The same loop with a warm start: after a reset, it takes up the torque that the motor still holds.
#include "flight.h"

struct { int present, past, change; } gains = {4, 5, 12};
int total, previous;

int main(void) {
  total = -16 * sense(1);
  previous = sense(0);
  while (1) {
    int error = sense(0);
    total += gains.past * error;
    int torque = gains.present * error + total / 16 + gains.change * (error - previous);
    command(0, -torque);
    previous = error;
    wait_frame();
  }
}
