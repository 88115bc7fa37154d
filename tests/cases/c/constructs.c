// What makes a compiler write unusual assembly: tables of jumps, packed and common data, and names of registers.
#include <stdio.h>
#include <string.h>

struct __attribute__((packed)) frame { char kind; int value; short check; } frames[] = {{'a', 70000, -2}, {'b', -5, 9}};
int a0 = 3, sp, s1[3] = {4, 5, 6};
static short zero[5];
static const char *const words[] = {"none; # \"one\"", "tab\there", "caf\xc3\xa9 \\ /* x */"};
long long wide = -0x123456789;
char letter = 'x', text[7] = "ab";

__attribute__((noinline)) static int t0(int which) {
  static int calls;
  switch (which) {
    case 0: return ++calls;
    case 1: return a0 * 7;
    case 2: return sp += 5;
    case 3: return zero[calls]++;
    case 4: return frames[1].value;
    case 5: return s1[calls % 3];
    case 6: return letter++;
    default: return -1;
  }
}

int main(void) {
  int (*volatile call)(int) = t0;
  char large[3000];
  memset(large, 1, sizeof large);
  for (int i = 0; i < 16; i++) printf("%d %s\n", call(i % 8) + large[i * 190], words[i % 3]);
  text[2] = letter;
  printf("%lld %s %d %d\n", wide / a0, text, frames[0].value, frames[0].check);
}
