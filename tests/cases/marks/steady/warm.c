// Keeps its state in registers, and takes up the held torque after a reset.
#include "flight.h"

int main(void) {
  for (int total = -16 * sense(1), previous = sense(0);; wait_frame()) {
    int error = sense(0);
    total += 5 * error;
    command(0, 12 * previous - 16 * error - (total >> 4));
    previous = error;
  }
}
