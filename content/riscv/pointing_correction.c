// Intelsat VI's error-correction mode (McKay 1985, 1.4). A torque that is far from the recent average is
// not believed: the average is held for a few frames, while the loop starts again from it.
#include "flight.h"

enum { MARGIN = 6000, FRAMES_HELD = 2 };
volatile int total, previous, average, frames_to_hold;

int main(void) {
  average = sense(1);
  previous = sense(0);
  total = -16 * (average + 4 * previous);
  while (1) {
    int error = sense(0);
    total += 5 * error;
    int torque = -(4 * error + total / 16 + 12 * (error - previous));
    previous = error;
    if (torque > average + MARGIN || torque < average - MARGIN) {
      detected();
      frames_to_hold = FRAMES_HELD;
      // The average may be what was hit. The motor's torque says which of the two to believe.
      if (average > sense(1) + MARGIN || average < sense(1) - MARGIN) average = sense(1);
    }
    if (frames_to_hold > 0) {
      frames_to_hold = (frames_to_hold - 1) % FRAMES_HELD;
      torque = average;
      total = -16 * (average + 4 * error);
    }
    average += (torque - average) / 4;
    command(0, torque);
    wait_frame();
  }
}
