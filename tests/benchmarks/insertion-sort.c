// An insertion sort.
#include "data.h"
#include "lab.h"

enum { COUNT = 64 };
int values[COUNT];

int main(void) {
  for (int i = 0; i < COUNT; i++) values[i] = next_random() % 1000;
  for (int i = 1; i < COUNT; i++) {
    int value = values[i], j = i;
    for (; j > 0 && values[j - 1] > value; j--) values[j] = values[j - 1];
    values[j] = value;
  }
  output(values, sizeof values);
  return 0;
}
