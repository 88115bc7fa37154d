// An integer filter of eight taps, whose results are clamped.
#include "data.h"
#include "lab.h"

enum { TAPS = 8, SAMPLES = 96 };
int taps[TAPS] = {3, 11, 24, 35, 35, 24, 11, 3}, history[TAPS];
short filtered[SAMPLES];

int main(void) {
  for (int i = 0; i < SAMPLES; i++) {
    history[i % TAPS] = (int)(next_random() % 4001) - 2000;
    int sum = 0;
    for (int tap = 0; tap < TAPS; tap++) sum += taps[tap] * history[(i - tap) & (TAPS - 1)];
    sum /= 128;
    filtered[i] = sum > 1200 ? 1200 : sum < -1200 ? -1200 : sum;
  }
  output(filtered, sizeof filtered);
  return 0;
}
