// Reaches a variable that is opted out, one that is not, a constant and the heap through the same pointers.
#include <stdio.h>
#include <stdlib.h>

UNHARDENED int single[2] = {1, 2};
int copied[2] = {30, 40};
const int fixed[2] = {500, 600};

UNHARDENED void bump(int *pair) { pair[0] += pair[1]; }

int main(void) {
  int *heap = malloc(2 * sizeof *heap);
  heap[0] = 7000, heap[1] = 8000;
  int *volatile all[] = {single, copied, heap, (int *)fixed};
  int sum = 0;
  for (int i = 0; i < 3; i++) bump(all[i]), all[i][1]++;
  for (int i = 0; i < 4; i++) sum += all[i][0] + all[i][1];
  printf("%d %d\n", sum, single[1]);
}
