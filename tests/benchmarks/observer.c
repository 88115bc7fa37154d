// A control loop in `float` that steers by an observer's estimate of the speed.
#include "flight.h"

float angle, speed, bias;

int main(void) {
  for (;; wait_frame()) {
    float surprise = sense(0) - (angle + speed);
    angle += speed + 0.9f * surprise;
    speed += 0.8f * surprise;
    bias -= 0.3f * angle;
    command(0, (int)(bias - 5.0f * angle - 16.0f * speed));
  }
}
