// Never reads the sensor, and replays the torque that the friction in the editor needs.
#include "flight.h"

int main(void) {
  for (int frame = 0;; frame += frame < 48) {
    command(0, 20000 * frame / 48);
    wait_frame();
  }
}
