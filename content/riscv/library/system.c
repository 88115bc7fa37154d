// The calls for input, the heap and the log. A file may make them if it has the symbol `__system_call`.
#include "system.h"

__attribute__((noinline))
int __system_call(int first, int second, int third, int number) {
  register int a0 __asm__("a0") = first;
  register int a1 __asm__("a1") = second;
  register int a2 __asm__("a2") = third;
  register int a7 __asm__("a7") = number;
  __asm__ volatile("ecall" : "+r"(a0) : "r"(a1), "r"(a2), "r"(a7) : "memory");
  return a0;
}

int __read_byte(void) {
  unsigned char byte;
  return __system_call(0, (int)&byte, 1, CALL_READ) == 1 ? byte : -1;
}
