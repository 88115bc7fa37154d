// No defence, but no variable in memory either, so there is little to hit.
#include "flight.h"

int main(void) {
  for (int total = 0, previous = 0;; wait_frame()) {
    int error = sense(0);
    total += 5 * error;
    command(0, 12 * previous - 16 * error - (total >> 4));
    previous = error;
  }
}
