// Needs the routines that a compiler calls for RV32I and for floating point, with input and a heap.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
  int count;
  if (scanf("%d", &count) != 1) return 1;
  int *values = malloc(count * sizeof *values);
  for (int i = 0; i < count; i++) {
    if (scanf("%d", &values[i]) != 1) return 1;
  }
  float mean = 0;
  for (int i = 1; i < count; i++) {
    int x = values[i - 1], y = values[i];
    printf("%d %d %d %u %u %lld\n", x * y, x / y, x % y, (unsigned)x / y, (unsigned)x % y, (long long)x * y * 100003);
    mean += (float)y / count;
  }
  double scale;
  if (scanf("%lf", &scale) != 1) return 1;
  printf("%.4f %e\n", mean, sqrt(scale) * 1.5);
  free(values);
  return 0;
}
