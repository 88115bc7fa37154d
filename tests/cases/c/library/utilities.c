// `stdlib.h` apart from the heap, the later functions of `string.h`, and what all clocks have in common.
#include <alloca.h>
#include <errno.h>
#include <malloc.h>
#include <memory.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/time.h>
#include <sys/types.h>
#include <time.h>
#include <unistd.h>

#include "compared.h"

static void integers(void) {
  static const char *const texts[] = {"", " +12z", "-0x1F", "0x", "017", "-", "Zz", "9223372036854775807", "9223372036854775808",
    "-9223372036854775808", "-9223372036854775809", "18446744073709551615", "18446744073709551616"};
  static const int bases[] = {0, 2, 10, 16, 32, 36};
  for (int t = 0; t < COUNT(texts); t++, puts("")) {
    for (int b = 0; b < COUNT(bases); b++) {
      char *end;
      errno = 0;
      long long value = strtoll(texts[t], &end, bases[b]);
      printf("%llx,%d,%d", value, (int)(end - texts[t]), errno);
      errno = 0;
      value = strtoull(texts[t], NULL, bases[b]);
      printf(",%llx,%d ", value, errno);
    }
  }
  // These do not depend on the size of `long`.
  printf("%ld %lu ", strtol(TEXT("-2147483648"), NULL, 10), strtoul(TEXT("ffffffff"), NULL, 16));
  printf("%d ", strtol(texts[12], NULL, 10) == __LONG_MAX__ && strtol(texts[10], NULL, 10) == -__LONG_MAX__ - 1 && strtoul(TEXT("-1"), NULL, 10) == -1UL);
  printf("%d %ld %lld %d\n", atoi(TEXT("\t-42x")), atol(TEXT("+010")), atoll(texts[9]), atoi(TEXT("x")));
  div_t small = div(HIDDEN(int, -7), 2);
  ldiv_t middle = ldiv(HIDDEN(long, 7), -3);
  lldiv_t large = lldiv(HIDDEN(long long, -50000000001), 7);
  printf("%d %d %ld %ld %lld %lld\n", small.quot, small.rem, middle.quot, middle.rem, large.quot, large.rem);
}

static void random_numbers(void) {
  static const unsigned seeds[] = {0, 1, 42, 0x7fffffff, 0x80000000, 0xfffffff0};
  for (int i = 0; i < 70; i++) printf("%x ", rand());
  for (int s = 0; s < COUNT(seeds); s++) srand(seeds[s]), printf("%d ", rand()), srandom(seeds[s] + 5), printf("%ld\n", random());
  printf("%d\n", RAND_MAX);
}

static int by_first_byte(const void *left, const void *right) { return *(const unsigned char *)left - *(const unsigned char *)right; }

// Elements with equal keys differ in their other bytes, so their order shows.
static void sorting(void) {
  static const int counts[] = {0, 1, 2, 8, 9, 17, 100}, sizes[] = {1, 3, 4, 8};
  unsigned char *bytes = alloca(800);
  for (int c = 0; c < COUNT(counts); c++, puts("")) {
    for (int s = 0; s < COUNT(sizes); s++) {
      int length = counts[c] * sizes[s];
      uint32_t hash = 0;
      for (int i = 0; i < length; i++) bytes[i] = below(counts[c]);
      qsort(bytes, counts[c], sizes[s], by_first_byte);
      for (int i = 0; i < length; i++) hash = 31 * hash + bytes[i];
      for (unsigned char key = 0; key <= counts[c]; key += 1 + key / 8) {
        unsigned char *found = bsearch(&key, bytes, counts[c], sizes[s], by_first_byte);
        hash = 31 * hash + (found ? found - bytes : -1);
      }
      printf("%x ", hash);
    }
  }
}

static void strings(void) {
  static const char *const texts[] = {"", "a", "ABC", "abd", "aB_"};
  for (int i = 0; i < COUNT(texts); i++)
    for (int j = 0; j < COUNT(texts); j++)
      printf("%d%d%d ", sign(strcasecmp(texts[i], texts[j])), sign(strncasecmp(texts[i], texts[j], 2)), sign(strcoll(texts[i], texts[j])));
  char *first = strdup(TEXT(",one, two,,three")), *second = strndup(first, 10), *rest;
  for (char *word = strtok_r(first, ", ", &rest); word; word = strtok_r(NULL, ", ", &rest)) printf("[%s]", word);
  for (rest = second; rest;) printf("[%s]", strsep(&rest, ","));
  bzero(first, HIDDEN(int, 8));
  printf("%d ", (int)((char *)memccpy(first, TEXT("ab:c"), ':', 4) - first)), puts(first);
  printf("%d\n", !memccpy(first, TEXT("ab:c"), ':', 2));
}

static void clocks(void) {
  time_t stored, now = time(&stored);
  struct timeval day;
  struct timespec exact;
  int failures = gettimeofday(&day, NULL) + clock_gettime(CLOCK_REALTIME, &exact) + sleep(0) + usleep(1) + nanosleep(&(struct timespec){0, 1}, NULL);
  for (clock_t start = clock(); clock() - start < CLOCKS_PER_SEC / 100;) {}
  printf("%d %d %d %d\n", failures, now == stored && now > 0, labs(day.tv_sec - now) < 60, labs(exact.tv_sec - now) < 60);
}

int main(int argc, char **argv) {
  printf("%d %d %d %d\n", argc, argv[0][0] != 0, !argv[1], !getenv("NO_SUCH_VARIABLE"));
  integers(), random_numbers(), sorting(), strings(), clocks();
  fflush(stdout);
  argc ? _Exit(0) : _exit(1);
}
