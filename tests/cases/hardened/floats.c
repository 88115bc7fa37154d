// Arithmetic, functions and conversions of both kinds of floating point.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

volatile float small[] = {1.5f, -0.1f, 3e-40f};
volatile double large[] = {2.0, -7.25e11, 0.3};

int main(void) {
  for (int i = 0; i < 3; i++) {
    float x = small[i];
    double y = large[i];
    printf("%a %.3f %d %lld\n", x * x - x / 3, y * x + y / 7, x < y, (long long)y);
  }
  printf("%.6f %.9g %e\n", atan2f(small[0], small[1]), sqrt(large[0]) + sin(large[2]), pow(large[0], large[2]));
  char text[16];
  snprintf(text, sizeof text, "%.2e", large[1]);
  printf("%s %d\n", text, strtod(text, NULL) == large[1]);
}
