//--- file: main.c
#include <stdio.h>
#include "filter.h"

volatile float samples[4][3] = {{0.2f, 1, 0.02f}, {0.25f, 0.99f, 0.05f}, {0.1f, 0.99f, 0.06f}, {-0.05f, 1, 0.05f}};

int main(void) {
  Filter filter = {0, 0.9f};
  for (int i = 0; i < 4; i++) update(&filter, samples[i][0], samples[i][1], samples[i][2]);
  printf("%.4f\n", filter.angle);
}
//--- file: filter.c
#include <math.h>
#include "filter.h"

void update(Filter *filter, float rate, float x, float y) {
  filter->angle = filter->weight * (filter->angle + 0.1f * rate) + (1 - filter->weight) * atan2f(y, x);
}
//--- file: filter.h
typedef struct { float angle, weight; } Filter;
void update(Filter *filter, float rate, float x, float y);
