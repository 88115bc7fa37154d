// A heap sort, whose path depends on every value.
#include "data.h"
#include "lab.h"

enum { COUNT = 160 };
int values[COUNT];

static void sift_down(int root, int end) {
  for (int child; (child = 2 * root + 1) < end; root = child) {
    if (child + 1 < end && values[child] < values[child + 1]) child++;
    if (values[root] >= values[child]) return;
    int kept = values[root];
    values[root] = values[child];
    values[child] = kept;
  }
}

int main(void) {
  for (int i = 0; i < COUNT; i++) values[i] = next_random() % 10000;
  for (int root = COUNT / 2 - 1; root >= 0; root--) sift_down(root, COUNT);
  for (int end = COUNT - 1; end > 0; end--) {
    int largest = values[0];
    values[0] = values[end];
    values[end] = largest;
    sift_down(0, end);
  }
  output(values, sizeof values);
  return 0;
}
