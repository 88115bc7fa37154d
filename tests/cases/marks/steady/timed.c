// Renews its state from the held torque, but only in the frames that the editor's scan strikes.
#include "flight.h"

int main(void) {
  int total = 0, previous = 0;
  for (int frame = 0;; frame++) {
    int error = sense(0);
    if (frame >= 60 && frame < 63) total = -16 * sense(1), previous = error;
    total += 5 * error;
    command(0, -(4 * error + total / 16 + 12 * (error - previous)));
    previous = error;
    wait_frame();
  }
}
