// Vital work first (McKay 1985, 1.4). A trap gives up the rest of its frame and goes back to waiting, so
// whatever comes early in a frame is the likeliest to be done. Swap the two calls in `fly`, and compare.
#include "flight.h"

int total, previous;
struct { int errors[16], next, worst; } telemetry;

__attribute__((noinline)) static void steer(void) {
  int error = sense(0);
  total += 5 * error;
  command(0, -(4 * error + total / 16 + 12 * (error - previous)));
  previous = error;
}

__attribute__((noinline)) static void keep_records(void) {
  telemetry.errors[telemetry.next++ & 15] = sense(0);
  telemetry.worst = 0;
  for (int *error = telemetry.errors; error < telemetry.errors + 16; error++) {
    if (*error > telemetry.worst) telemetry.worst = *error;
  }
}

_Noreturn void fly(void) {
  while (1) {
    wait_frame();
    steer();
    keep_records();
  }
}

// A trap may have spoilt any register, so the loop starts again with a fresh stack.
__asm__(".text\n.globl on_trap\non_trap: li sp, 0x80000000\nj fly");

int main(void) { fly(); }
