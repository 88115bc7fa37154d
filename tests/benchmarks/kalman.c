// A Kalman filter in `float` for position and speed, which reports whole numbers as it goes.
#include "data.h"
#include "lab.h"

struct { float position, speed, p00, p01, p11; } guess = {0, 0, 100, 0, 100};

int main(void) {
  for (int time = 1; time <= 20; time++) {
    float measured = 30 * time + (int)(next_random() % 21) - 10;
    guess.position += guess.speed;
    guess.p00 += 2 * guess.p01 + guess.p11 + 0.25f;
    guess.p01 += guess.p11;
    guess.p11 += 0.1f;
    float spread = guess.p00 + 36, k0 = guess.p00 / spread, k1 = guess.p01 / spread;
    float surprise = measured - guess.position;
    guess.position += k0 * surprise;
    guess.speed += k1 * surprise;
    guess.p11 -= k1 * guess.p01;
    guess.p00 *= 1 - k0;
    guess.p01 *= 1 - k0;
    int reported = 100 * guess.position;
    if (time % 5 == 0) output(&reported, sizeof reported);
  }
  return 0;
}
