// What a hardened program needs besides the C library. It is hardened with the rest.
#include "library.c"

int main(void);
// In `runtime.s`. They compare the copies of their arguments as late as can be.
void __send(uint32_t bytes, size_t length, unsigned count);
int __system(int first, int second, int third, int number);

// How many pieces have been output, and how many of them had been before the run started again.
unsigned __sent, __skipped;

// Stands for `ecall`. Results go out a word at a time, so that none waits long after it has been checked.
int __call(int first, const unsigned char *bytes, size_t length, int number) {
  if (number != WRITE || first != RESULTS) return __system(first, (int)bytes, length, number);
  for (size_t left = length, size; left; left -= size, bytes += size) {
    size = left >= 4 && (uintptr_t)bytes % 4 == 0 ? 4 : left >= 2 && (uintptr_t)bytes % 2 == 0 ? 2 : 1;
    uint32_t piece = size == 4 ? *(const word *)bytes : size == 2 ? *(const uint16_t *)bytes : *bytes;
    if (++__sent > __skipped) __send(piece, size, __sent);
  }
  return length;
}

void __run(void) { exit(main()); }
