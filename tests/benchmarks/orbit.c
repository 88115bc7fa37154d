// An orbit in `double`, by the semi-implicit Euler method.
#include "lab.h"

struct { double x, y, vx, vy; } body = {1, 0, 0, 1.1};

int main(void) {
  double radius = 1, step = 0.05;
  for (int i = 0; i < 16; i++) {
    double square = body.x * body.x + body.y * body.y;
    // The radius changes so little in a step that two of Newton's rounds follow it.
    for (int round = 0; round < 2; round++) radius = 0.5 * (radius + square / radius);
    double pull = step / (square * radius);
    body.vx -= pull * body.x;
    body.vy -= pull * body.y;
    body.x += step * body.vx;
    body.y += step * body.vy;
  }
  output(&body, sizeof body);
  return 0;
}
