// Drives a wheel through four legs, and gives the distance.
#include "lab.h"

int demands[4] = {900, 300, 1500, 200};

__attribute__((noinline)) static int leg(int distance, int demand) {
  for (int tick = 0, speed = 0; tick < 24; tick++) {
    speed += (demand - speed) >> 2;
    distance += speed;
  }
  return distance;
}

int main(void) {
  int distance = 0;
  for (int i = 0; i < 4; i++) distance = leg(distance, demands[i]);
  output(&distance, sizeof distance);
  return 0;
}
