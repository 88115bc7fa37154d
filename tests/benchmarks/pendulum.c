// A damped pendulum in `float`, with the sine from its series.
#include "lab.h"

float angle = 1, speed;

static float sine(float x) {
  float square = x * x;
  return x * (1 - square * (0.16666667f - square * 0.00833333f));
}

int main(void) {
  for (int i = 0; i < 12; i++) {
    speed -= 0.1f * sine(angle) + 0.01f * speed;
    angle += 0.1f * speed;
  }
  output(&angle, sizeof angle);
  return 0;
}
