// Keeps its state three times and nothing in registers, works each frame out until two passes agree, and survives a trap.
#include "flight.h"

typedef struct { int total, previous, torque; } State;
volatile State kept[3], next[2];

#define VOTED(member) (kept[0].member == kept[1].member ? kept[0].member : kept[2].member)

__attribute__((noinline)) static void work_out(volatile State *to) {
  int error = sense(0), total = VOTED(total) + 5 * error;
  to->torque = -(4 * error + total / 16 + 12 * (error - VOTED(previous)));
  to->total = total;
  to->previous = error;
}

__attribute__((noinline)) static void keep(volatile State *to, volatile State *from) {
  to->total = from->total;
  to->previous = from->previous;
}

__attribute__((noinline)) static void steer(void) {
  do work_out(&next[0]), work_out(&next[1]);
  while (next[0].total != next[1].total || next[0].torque != next[1].torque || next[0].previous != next[1].previous);
  command(0, next[0].torque);
  command(0, next[1].torque);
  keep(&kept[0], &next[0]);
  keep(&kept[1], &next[1]);
  keep(&kept[2], &next[0]);
}

__attribute__((noinline)) _Noreturn void fly(void) {
  for (;; wait_frame()) steer();
}

int main(void) {
  for (int copy = 0; copy < 3; copy++) kept[copy].total = -16 * sense(1), kept[copy].previous = sense(0);
  fly();
}

__asm__(".text\n.globl on_trap\non_trap: li sp, 0x80000000\nj fly");
