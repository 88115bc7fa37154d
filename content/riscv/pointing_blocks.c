// The loop as one of McKay's blocks (1985, Figures 1 and 2): vote, compute twice, and only then act.
#include "flight.h"

// Codes move in threes, so that no flip turns one into another.
enum { INITIALISE = 3, COMPUTE = 6, ACT = 9 };
typedef struct { int total, previous, torque; } State;
// Only the last section writes the critical variables, so the first two can be run again.
volatile State copies[3], results[2];
volatile int sequence_code;

// Recovery enters the block afresh, with a new stack and no value in any register. So does a trap.
_Noreturn void on_trap(void);
__asm__(".text\n.globl on_trap\non_trap: li sp, 0x80000000\nj main");

static inline void require(int holds) {
  if (holds) return;
  detected();
  on_trap();
}

static inline int agree(volatile State *pair) {
  return pair[0].total == pair[1].total && pair[0].previous == pair[1].previous && pair[0].torque == pair[1].torque;
}

__attribute__((noinline)) static void compute(volatile State *from, volatile State *to) {
  int error = sense(0), total = from->total + 5 * error;
  *to = (State){total, error, -(4 * error + total / 16 + 12 * (error - from->previous))};
}

int main(void) {
  while (1) {
    sequence_code = INITIALISE;
    if (!agree(copies)) {
      detected();
      copies[0] = copies[1] = copies[2];
    }
    require(sequence_code == INITIALISE);

    sequence_code = COMPUTE;
    compute(&copies[0], &results[0]);
    compute(&copies[1], &results[1]);
    require(agree(results) && sequence_code == COMPUTE);

    sequence_code = ACT;
    command(0, results[0].torque);
    copies[2] = results[0];
    copies[1] = results[1];
    copies[0] = results[0];
    require(sequence_code == ACT);
    sequence_code = 0;
    wait_frame();
  }
}
