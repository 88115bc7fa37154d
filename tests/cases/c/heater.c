// Sets a heater's duty from eight temperatures, some of which are below zero.
#include "lab.h"

int cells[8] = {52, -31, 118, 7, 64, -12, 90, 33};

int main(void) {
  int duty = 40;
  for (int i = 0; i < 8; i++) duty += cells[i] < 0 ? 5 : -cells[i] / 32;
  if (duty < 0) duty = 0;
  output(&duty, sizeof duty);
  return 0;
}
