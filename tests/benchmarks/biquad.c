// A low-pass biquad filter in `float`.
#include "data.h"
#include "lab.h"

enum { SAMPLES = 48 };
float b[3] = {0.0675f, 0.1349f, 0.0675f}, a[2] = {-1.143f, 0.4128f};
float filtered[SAMPLES];

int main(void) {
  float x1 = 0, x2 = 0, y1 = 0, y2 = 0;
  for (int i = 0; i < SAMPLES; i++) {
    float x = (int)(next_random() % 2001) - 1000;
    float y = b[0] * x + b[1] * x1 + b[2] * x2 - a[0] * y1 - a[1] * y2;
    x2 = x1, x1 = x, y2 = y1, y1 = y;
    filtered[i] = y;
  }
  output(filtered, sizeof filtered);
  return 0;
}
