// The calls of a control program, which flies frame by frame in a world. Channels are 0 to 7.
#pragma once

static inline __attribute__((always_inline)) int __flight_call(int number, int channel, int value) {
  register int a0 __asm__("a0") = channel;
  register int a1 __asm__("a1") = value;
  register int a7 __asm__("a7") = number;
  __asm__ volatile("ecall" : "+r"(a0) : "r"(a1), "r"(a7) : "memory");
  return a0;
}

// This frame's reading of a channel.
static inline int sense(int channel) { return __flight_call(256, channel, 0); }
// Sets a channel, which then holds its value, even through a reset.
static inline void command(int channel, int value) { __flight_call(259, channel, value); }
// Sleeps until the next frame.
static inline void wait_frame(void) { __flight_call(261, 0, 0); }

// `detected()` reports that a check has fired. It is a macro so that `lab.h`, which defines a function
// `detected(void)`, can be included too: that definition then gets another name.
static inline void __detected_(void) { __flight_call(64, 2, 0); }
#define detected(...) __detected_##__VA_ARGS__()

// Only the lab's own compiler hardens. For any other, the mark that opts out of that means nothing.
#ifndef UNHARDENED
#define UNHARDENED
#endif
