// Levenshtein's distance between two phrases, by two rows of its table.
#include "lab.h"

char first[] = "a transient fault flips one bit of a register";
char second[] = "the transient upset flipped a bit in memory";
int rows[2][sizeof second];

int main(void) {
  int columns = sizeof second - 1, i;
  for (int j = 0; j <= columns; j++) rows[0][j] = j;
  for (i = 1; first[i - 1]; i++) {
    int *above = rows[(i - 1) & 1], *row = rows[i & 1];
    row[0] = i;
    for (int j = 1; j <= columns; j++) {
      int best = above[j - 1] + (first[i - 1] != second[j - 1]);
      if (above[j] + 1 < best) best = above[j] + 1;
      if (row[j - 1] + 1 < best) best = row[j - 1] + 1;
      row[j] = best;
    }
  }
  output(&rows[(i - 1) & 1][columns], sizeof(int));
  return 0;
}
