// Does the work twice, which the optimiser undoes, and leaves in the fewest steps.
#include "lab.h"

int readings[6] = {310, -54, 1200, 87, 640, 5};

static inline __attribute__((always_inline)) int trimmed_mean(void) {
  int sum = 0, lowest = 1 << 20, highest = -lowest;
  for (int i = 0; i < 6; i++) {
    int reading = readings[i];
    sum += reading;
    if (reading < lowest) lowest = reading;
    if (reading > highest) highest = reading;
  }
  return (sum - lowest - highest) / 4;
}

int main(void) {
  int mean;
  while ((mean = trimmed_mean()) != trimmed_mean()) detected();
  output(&mean, sizeof mean);
  leave(0);
}
