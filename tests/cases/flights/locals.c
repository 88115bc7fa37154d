// More state in locals than there are registers, two waits in one loop, and both headers.
#include "flight.h"
#include "lab.h"

int main(void) {
  int total = 0, last = 0, a = 1, b = 2, c = 3, d = 4;
  for (unsigned frame = 0;; frame++) {
    int error = -sense(0);
    total += 5 * error;
    command(0, 6 * error + total / 16 + 18 * (error - last));
    last = error;
    if (frame & 1) {
      command(1, a + b + c + d);
      wait_frame();
      a = b ^ error;
      b = c + 1;
    } else {
      c = d - a;
      wait_frame();
      d = frame;
    }
    if (total > 1 << 28) detected();
  }
}
