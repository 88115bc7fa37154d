// A table of tasks, one of which waits, with its state on the heap and a line of telemetry.
#include <stdio.h>
#include <stdlib.h>
#include "flight.h"

typedef struct { int total, last, frames; } State;

static void steer(State *state) {
  int error = -sense(0);
  state->total += 5 * error;
  command(0, 6 * error + state->total / 16 + 18 * (error - state->last));
  state->last = error;
}
static void report(State *state) {
  if (state->frames++ == 3) puts("running");
}
static void rest(State *state) { wait_frame(); }

void (*tasks[])(State *) = {steer, report, rest};

int main(void) {
  State *state = calloc(1, sizeof *state);
  for (int next = 0;; next = (next + 1) % 3) tasks[next](state);
}
