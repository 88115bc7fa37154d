// A controller in floating point, whose state is a local of main, and which waits within a helper.
#include <math.h>
#include "flight.h"

typedef struct { float kp, ki, kd, integral, filtered, before; } Loop;

static float update(Loop *loop, float error) {
  loop->filtered += 0.9f * (error - loop->filtered);
  loop->integral = fminf(fmaxf(loop->integral + loop->ki * error, -32000), 32000);
  float change = loop->filtered - loop->before;
  loop->before = loop->filtered;
  return loop->kp * loop->filtered + loop->integral + loop->kd * change;
}

__attribute__((noinline)) static int next_reading(void) {
  wait_frame();
  return sense(0);
}

int main(void) {
  Loop loop = {5.5f, 0.3f, 17.0f, 0, 0, 0};
  for (;;) command(0, (int)update(&loop, -next_reading()));
}
