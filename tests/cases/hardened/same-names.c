// Has things of its own with names that the library uses too, and calls a function by a second name.
int printf(const char *, ...), sprintf(char *, const char *, ...);
void *calloc(unsigned, unsigned);

volatile int malloc = 3;
__attribute__((noinline)) static int strnlen(int x) { return x + malloc; }
__attribute__((noinline)) int twice(int x) { return 2 * x; }
int doubled(int) __attribute__((weak, alias("twice")));

int main(void) {
  char *text = calloc(8, 1);
  sprintf(text, "%.2s", "abc" + malloc - 3);
  printf("%s %d\n", text, doubled(strnlen(malloc)));
}
