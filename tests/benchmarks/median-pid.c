// A control loop that takes the median of its last three readings, and limits its sum.
#include "flight.h"

int readings[3], sum, last;

static int clamped(int value, int limit) { return value > limit ? limit : value < -limit ? -limit : value; }

static int median(int a, int b, int c) {
  if (a > b) return b > c ? b : a > c ? c : a;
  return a > c ? a : b > c ? c : b;
}

int main(void) {
  for (int frame = 0;; frame++, wait_frame()) {
    int error = readings[frame % 3] = -sense(0);
    sum = clamped(sum + 4 * median(readings[0], readings[1], readings[2]), 500000);
    command(0, clamped(5 * error + sum / 16 + 16 * (error - last), 32767));
    last = error;
  }
}
