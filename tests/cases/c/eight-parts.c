#include <stdio.h>
int samples[24] = {5,91,-3,44,17,8,250,-70,33,12,61,7,-9,140,2,77,19,-45,88,3,56,21,-8,99};
int weights[4] = {1,3,3,1};
int smoothed[24];
int limit = 80;
static void smooth(const int *in, int *out, int n) {
  for (int i = 3; i < n; i++) {
    int sum = 0;
    for (int k = 0; k < 4; k++) sum += weights[k] * in[i - k];
    out[i] = sum / 8;
  }
}
static void sort(int *a, int n) {
  for (int i = 1; i < n; i++) {
    int x = a[i], j = i;
    while (j > 0 && a[j - 1] > x) { a[j] = a[j - 1]; j--; }
    a[j] = x;
  }
}
static int alarms(void) {
  int n = 0;
  for (int i = 0; i < 24; i++) if (samples[i] > limit) n++;
  return n;
}
int main(void) {
  smooth(samples, smoothed, 24);
  sort(smoothed, 24);
  printf("%d %d\n", smoothed[12], alarms());
  return 0;
}
