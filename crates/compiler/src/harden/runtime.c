// What a hardened program has in place of the library's own start and system calls. It is hardened with the rest.
#include <stdlib.h>

enum { READ = 63, BRK = 214 };

int main(int count, char **words, char **environment);
extern char *__arguments[];
// `__call` is in `output.c`, `__system` in `runtime.s`, and `__read_byte` in `input.s`.
int __call(int first, int second, int third, int number);
int __system(int first, int second, int third, int number);
int __read_byte(void);

int __system_call(int first, int second, int third, int number) {
  if (number == BRK) {
    // One call has one result for all copies. Asking twice does no harm, and shows an upset of either.
    int end = __system(first, 0, 0, BRK);
    if (__system(first, 0, 0, BRK) != end) __builtin_trap();
    return end;
  }
  if (number == READ && first == 0) {
    // The processor would write to the first copy of the buffer alone.
    int count = 0;
    for (int byte; count != third && (byte = __read_byte()) >= 0;) ((char *)second)[count++] = byte;
    return count;
  }
  return __call(first, second, third, number);
}

void __run_with_arguments(void) { exit(main(1, __arguments, __arguments + 1)); }
