// Starts warm, and keeps its state three times. It believes whatever it works out.
#include "flight.h"

volatile int totals[3], previous[3];

static inline int vote(volatile int *copies) { return copies[0] == copies[1] ? copies[0] : copies[2]; }
static inline void keep(volatile int *copies, int value) { copies[0] = copies[1] = copies[2] = value; }

__attribute__((noinline)) static void steer(void) {
  int error = sense(0), total = vote(totals) + 5 * error;
  command(0, -(4 * error + total / 16 + 12 * (error - vote(previous))));
  keep(totals, total);
  keep(previous, error);
}

int main(void) {
  keep(totals, -16 * sense(1));
  keep(previous, sense(0));
  for (;; wait_frame()) steer();
}
