// A fresh start. To make one after any trap, write `void on_trap(void) { restart(); }`.
#pragma once

// Starts the program again, on an empty stack. Globals keep the values that they have, and output is not taken back.
static inline __attribute__((always_inline, noreturn)) void restart(void) {
#ifdef __LAB_HARDENED
  // Hardened code has its own way to recover, which a trap sets off.
  __builtin_trap();
#else
  __asm__ volatile("li sp, 0x80000000\nj _start" ::: "memory");
  __builtin_unreachable();
#endif
}
