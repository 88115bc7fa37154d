// Solves five linear equations in `double`, by Gaussian elimination.
#include "data.h"
#include "lab.h"

enum { SIZE = 5 };
double rows[SIZE][SIZE + 1], solution[SIZE];

int main(void) {
  for (int i = 0; i < SIZE; i++)
    for (int j = 0; j <= SIZE; j++) rows[i][j] = (int)(next_random() % 19) - 9 + (i == j ? 40 : 0);
  for (int pivot = 0; pivot < SIZE; pivot++)
    for (int i = pivot + 1; i < SIZE; i++) {
      double factor = rows[i][pivot] / rows[pivot][pivot];
      for (int j = pivot; j <= SIZE; j++) rows[i][j] -= factor * rows[pivot][j];
    }
  for (int i = SIZE - 1; i >= 0; i--) {
    double rest = rows[i][SIZE];
    for (int j = i + 1; j < SIZE; j++) rest -= rows[i][j] * solution[j];
    solution[i] = rest / rows[i][i];
  }
  output(solution, sizeof solution);
  return 0;
}
