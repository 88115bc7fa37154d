// Counts the matches of three patterns in a strand of DNA, by the method of Knuth, Morris and Pratt.
#include "data.h"
#include "lab.h"

enum { LENGTH = 480 };
char strand[LENGTH], patterns[3][8] = {"ACAC", "GGT", "TATAG"};
int fallback[8];

static int matches(const char *pattern) {
  int count = 0, length = 1, matched = 0;
  for (; pattern[length]; length++) {
    while (matched && pattern[length] != pattern[matched]) matched = fallback[matched - 1];
    fallback[length] = matched += pattern[length] == pattern[matched];
  }
  matched = 0;
  for (int i = 0; i < LENGTH; i++) {
    while (matched && strand[i] != pattern[matched]) matched = fallback[matched - 1];
    matched += strand[i] == pattern[matched];
    if (matched == length) count++, matched = fallback[length - 1];
  }
  return count;
}

int main(void) {
  for (int i = 0; i < LENGTH; i++) strand[i] = "ACGT"[next_random() >> 30];
  for (int i = 0; i < 3; i++) {
    int count = matches(patterns[i]);
    output(&count, sizeof count);
  }
  return 0;
}
