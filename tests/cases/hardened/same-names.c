// Has things of its own with names that the library uses too, and calls a function by a second name.
int printf(const char *, ...);
char *strndup(const char *, unsigned);

static volatile int malloc = 3;
__attribute__((noinline)) static int strnlen(int x) { return x + malloc; }
__attribute__((noinline)) int twice(int x) { return 2 * x; }
int doubled(int) __attribute__((weak, alias("twice")));

int main(void) { printf("%.2s %d\n", strndup("abcd", malloc), doubled(strnlen(malloc))); }
