// A control program with a buffer and a waiting function that are both opted out of hardening.
#include "flight.h"

UNHARDENED int history[1000];
int total, last;

UNHARDENED static void record_and_wait(int error) {
  static unsigned next;
  history[next++ % 1000] = error;
  wait_frame();
}

int main(void) {
  for (;;) {
    int error = -sense(0);
    total += 5 * error;
    command(0, 6 * error + total / 16 + 18 * (error - last));
    last = error;
    record_and_wait(error);
  }
}
