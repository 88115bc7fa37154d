// No defence, but few values are live at once.
#include "lab.h"

int readings[6] = {310, -54, 1200, 87, 640, 5};

int main(void) {
  int low = readings[0], high = readings[1], middle = 0;
  if (low > high) low = readings[1], high = readings[0];
  for (int i = 2; i < 6; i++) {
    int next = readings[i];
    if (next < low) middle += low, low = next;
    else if (next > high) middle += high, high = next;
    else middle += next;
  }
  middle /= 4;
  output(&middle, sizeof middle);
  leave(0);
}
