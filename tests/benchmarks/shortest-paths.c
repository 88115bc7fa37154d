// Dijkstra's shortest paths in a dense graph.
#include "data.h"
#include "lab.h"

enum { NODES = 24, FAR = 1000000 };
unsigned char weights[NODES][NODES], is_done[NODES];
int distances[NODES];

int main(void) {
  for (int from = 0; from < NODES; from++) {
    distances[from] = from ? FAR : 0;
    for (int to = 0; to < NODES; to++) weights[from][to] = next_random() >> 25;
  }
  for (int round = 0; round < NODES; round++) {
    int nearest = -1;
    for (int node = 0; node < NODES; node++)
      if (!is_done[node] && (nearest < 0 || distances[node] < distances[nearest])) nearest = node;
    is_done[nearest] = 1;
    for (int node = 0; node < NODES; node++) {
      int through = distances[nearest] + weights[nearest][node];
      if (weights[nearest][node] && through < distances[node]) distances[node] = through;
    }
  }
  output(distances, sizeof distances);
  return 0;
}
