// Looks up random keys in a sorted table, and adds up where they lie.
#include "data.h"
#include "lab.h"

enum { COUNT = 128, QUERIES = 300 };
int table[COUNT];

static int place_of(int key) {
  int low = 0, high = COUNT;
  while (low < high) {
    int middle = (low + high) / 2;
    if (table[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

int main(void) {
  for (int i = 1; i < COUNT; i++) table[i] = table[i - 1] + 1 + next_random() % 15;
  int result[2] = {0, 0};
  for (int i = 0; i < QUERIES; i++) {
    int key = next_random() % 1000, place = place_of(key);
    result[0] += place;
    result[1] += place < COUNT && table[place] == key;
  }
  output(result, sizeof result);
  return 0;
}
