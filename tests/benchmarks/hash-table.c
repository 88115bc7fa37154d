// Counts how often each key comes, in a hash table with linear probing.
#include "data.h"
#include "lab.h"

enum { SLOTS = 64, KEYS = 250 };
struct { unsigned key, count; } table[SLOTS];

int main(void) {
  for (int i = 0; i < KEYS; i++) {
    unsigned key = 1 + next_random() % 48, slot = key * key * 2654435761u >> 26;
    while (table[slot].key && table[slot].key != key) slot = (slot + 1) % SLOTS;
    table[slot].key = key;
    table[slot].count++;
  }
  unsigned commonest = 0;
  for (int slot = 1; slot < SLOTS; slot++)
    if (table[slot].count > table[commonest].count) commonest = slot;
  output(&table[commonest], sizeof table[0]);
  return 0;
}
