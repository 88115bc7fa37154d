// Adds up eight readings twice over, and starts again if the two sums differ.
#include "lab.h"

short readings[8] = {310, -7, 52, 900, 18, -120, 77, 640};

int main(void) {
  int sum, shadow;
  for (;;) {
    sum = 0;
    shadow = 0;
    for (int i = 0; i < 8; i++) {
      sum += readings[i];
      shadow += readings[i];
    }
    if (sum == shadow) break;
    detected();
  }
  output(&sum, sizeof sum);
  return 0;
}
