// Keeps the words of the input in a tree on the heap, and prints them in order.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct Node { char *word; int count; struct Node *side[2]; } Node;

static void add(Node **place, const char *word) {
  if (!*place) {
    *place = calloc(1, sizeof **place);
    (*place)->word = strcpy(malloc(strlen(word) + 1), word);
  }
  int order = strcmp(word, (*place)->word);
  if (order) add(&(*place)->side[order > 0], word);
  else (*place)->count++;
}

static void print(Node *node) {
  if (!node) return;
  char line[24];
  sprintf(line, "%s*%d", node->word, node->count);
  print(node->side[0]);
  puts(line);
  print(node->side[1]);
  free(node->word);
  free(node);
}

int main(void) {
  Node *root = NULL;
  for (char word[12]; scanf("%11s", word) == 1;) add(&root, word);
  fprintf(stderr, "read\n");
  print(root);
}
