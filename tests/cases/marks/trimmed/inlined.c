// Every defence, but the two passes are inlined, and so share registers.
#include "lab.h"

volatile int readings[6][3] = {{310, 310, 310}, {-54, -54, -54}, {1200, 1200, 1200}, {87, 87, 87}, {640, 640, 640}, {5, 5, 5}};

static inline __attribute__((always_inline)) int trimmed_mean(void) {
  int sum = 0, lowest = 1 << 20, highest = -lowest;
  for (int i = 0; i < 6; i++) {
    int reading = readings[i][0];
    if (reading != readings[i][1]) reading = readings[i][2];
    sum += reading;
    if (reading < lowest) lowest = reading;
    if (reading > highest) highest = reading;
  }
  return (sum - lowest - highest) / 4;
}

int main(void) {
  volatile int mean;
  do mean = trimmed_mean();
  while (trimmed_mean() != mean);
  output((int *)&mean, sizeof mean);
  leave(0);
}

__asm__(".text\n.globl on_trap\non_trap: li sp, 0x80000000\nj _start");
