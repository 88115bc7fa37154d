// What a hardened program needs besides the C library. It is hardened with the rest.
#include "library.c"

int main(void);
// These two routines are in `runtime.s`. They compare the copies of their arguments just before the system call.
void __send(uint32_t bytes, size_t length, unsigned count);
int __system(int first, int second, int third, int number);

// How many pieces of output there have been, and how many of those went out before a restart and must not be repeated.
unsigned __sent, __skipped;

// Hardened code calls this in place of `ecall`. Results go out a word at a time, so that none waits long after it has been checked.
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
