// A merge sort from the bottom up, of which only the quartiles are output.
#include "data.h"
#include "lab.h"

enum { COUNT = 64 };
int buffers[2][COUNT];

int main(void) {
  int *from = buffers[0], *to = buffers[1];
  for (int i = 0; i < COUNT; i++) from[i] = next_random() % 50000;
  for (int width = 1; width < COUNT; width *= 2) {
    for (int start = 0; start < COUNT; start += 2 * width) {
      int left = start, middle = start + width, right = middle, end = middle + width;
      for (int at = start; at < end; at++)
        to[at] = right == end || (left < middle && from[left] <= from[right]) ? from[left++] : from[right++];
    }
    int *merged = to;
    to = from, from = merged;
  }
  int quartiles[] = {from[COUNT / 4], from[COUNT / 2], from[3 * COUNT / 4]};
  output(quartiles, sizeof quartiles);
  return 0;
}
