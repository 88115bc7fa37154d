// A recursive quicksort, with Hoare's partition.
#include "data.h"
#include "lab.h"

enum { COUNT = 200 };
short values[COUNT];

static void sort(int low, int high) {
  if (low >= high) return;
  int pivot = values[(low + high) / 2], i = low, j = high;
  while (i <= j) {
    while (values[i] < pivot) i++;
    while (values[j] > pivot) j--;
    if (i > j) break;
    short kept = values[i];
    values[i++] = values[j];
    values[j--] = kept;
  }
  sort(low, j);
  sort(i, high);
}

int main(void) {
  for (int i = 0; i < COUNT; i++) values[i] = next_random() >> 18;
  sort(0, COUNT - 1);
  output(values, sizeof values);
  return 0;
}
