// Sorting and searching.
//
// `qsort` keeps equal elements in order, as glibc's does, so that a program prints the same with both.
// It merges by rotations, after Dudzinski and Dydek (1981), and so needs no memory but a little stack.
#include <stdint.h>
#include <stdlib.h>

typedef int comparison(const void *left, const void *right);
typedef uint32_t __attribute__((may_alias)) word;

// Runs of up to `SHORT_RUN` elements are sorted by insertion, and those of up to `FEW_WORDS` words are merged on the stack.
enum { SHORT_RUN = 8, FEW_WORDS = 32 };

// Swaps the bytes from `left` to `end` with as many at `right`.
static inline void swap(char *left, char *end, char *right) {
  if (((uintptr_t)left | (uintptr_t)end | (uintptr_t)right) % 4 == 0) {
    for (word kept; left != end; left += 4, right += 4) kept = *(word *)left, *(word *)left = *(word *)right, *(word *)right = kept;
  }
  for (char kept; left != end; left++, right++) kept = *left, *left = *right, *right = kept;
}

// Moves the bytes from `middle` to `end` before those from `start` to `middle`.
static void rotate(char *start, char *middle, char *end) {
  while (start != middle && middle != end) {
    size_t length = middle - start < end - middle ? middle - start : end - middle;
    swap(start, start + length, middle);
    start += length;
    if (start == middle) middle += length;
  }
}

// It is not inlined, so that its array is not in every frame of the recursion.
static __attribute__((noinline)) void merge_words(word *start, word *middle, word *end, size_t size, comparison *compare) {
  word merged[FEW_WORDS], *at = merged, *left = start, *right = middle;
  while (left != middle) {
    word *next = at + size / 4;
    if (right != end && compare(left, right) > 0) do *at++ = *right++; while (at != next);
    else do *at++ = *left++; while (at != next);
  }
  for (word *from = merged; from != at;) *start++ = *from++;
}

static void merge(char *start, char *middle, char *end, size_t size, comparison *compare) {
  while (start != middle && middle != end && compare(middle - size, middle) > 0) {
    if (end - start <= 4 * FEW_WORDS && ((uintptr_t)start | size) % 4 == 0)
      return merge_words((word *)start, (word *)middle, (word *)end, size, compare);
    // The longer run is cut in half, and the other where the element at that cut belongs.
    int is_left_longer = middle - start >= end - middle;
    size_t lefts = (middle - start) / size, rights = (end - middle) / size;
    if (lefts == 1 && rights == 1) return swap(start, middle, middle);
    char *half = is_left_longer ? start + lefts / 2 * size : middle + rights / 2 * size, *cut = is_left_longer ? middle : start;
    for (size_t count = is_left_longer ? rights : lefts; count;) {
      char *probe = cut + count / 2 * size;
      if (is_left_longer ? compare(half, probe) > 0 : compare(probe, half) <= 0) cut = probe + size, count--;
      count /= 2;
    }
    char *left = is_left_longer ? half : cut, *right = is_left_longer ? cut : half, *joint = left + (right - middle);
    rotate(left, middle, right);
    merge(start, left, joint, size, compare);
    start = joint, middle = right;
  }
}

void qsort(void *elements, size_t count, size_t size, comparison *compare) {
  char *start = elements, *middle = start + count / 2 * size, *end = start + count * size;
  if (count > SHORT_RUN) {
    qsort(start, count / 2, size, compare);
    qsort(middle, count - count / 2, size, compare);
    return merge(start, middle, end, size, compare);
  }
  for (char *next = start; next != end; next += size)
    for (char *at = next; at != start && compare(at - size, at) > 0; at -= size) swap(at - size, at, at);
}

void *bsearch(const void *key, const void *elements, size_t count, size_t size, comparison *compare) {
  for (const char *start = elements; count; count /= 2) {
    const char *probe = start + count / 2 * size;
    int order = compare(key, probe);
    if (!order) return (void *)probe;
    if (order > 0) start = probe + size, count--;
  }
  return NULL;
}
