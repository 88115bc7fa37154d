// Each test program is built twice, and both builds draw the same operands. The RISC-V build sends its results down a pipe.
// The host's build compares them with its own, and fails at the first that differs.
#pragma once
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

static inline float as_float(uint32_t x) { return (union { uint32_t bits; float number; }){x}.number; }
static inline double as_double(uint64_t x) { return (union { uint64_t bits; double number; }){x}.number; }
static inline uint32_t float_bits(float x) { return (union { float number; uint32_t bits; }){x}.bits; }
static inline uint64_t double_bits(double x) { return (union { double number; uint64_t bits; }){x}.bits; }

// The operands of the present case, for the message of a failure.
static uint64_t operands[3];

#ifdef __riscv

static uint64_t unsent[4096];
static size_t unsent_count;

static void flush(void) {
  for (const char *at = (char *)unsent, *end = (char *)(unsent + unsent_count); at < end;) {
    register int a0 __asm__("a0") = 1, a2 __asm__("a2") = end - at, a7 __asm__("a7") = 64;
    register const char *a1 __asm__("a1") = at;
    __asm__ volatile("ecall" : "+r"(a0) : "r"(a1), "r"(a2), "r"(a7) : "memory");
    if (a0 <= 0) exit(1);
    at += a0;
  }
  unsent_count = 0;
}
static void same_integer(const char *name, uint64_t result) {
  unsent[unsent_count++] = result;
  if (unsent_count == COUNT(unsent)) flush();
}
static inline void same_float(const char *name, float result) { same_integer(name, float_bits(result)); }
static inline void same_double(const char *name, double result) { same_integer(name, double_bits(result)); }

#else

#define FAIL(name, format, ...)                                                                                      \
  (printf("%s of %#lx, %#lx, %#lx gives " format "\n", name, operands[0], operands[1], operands[2], __VA_ARGS__), exit(1))

static void flush(void) {}
static uint64_t received(const char *name) {
  uint64_t result;
  if (fread_unlocked(&result, sizeof result, 1, stdin) != 1) FAIL(name, "%s", "no result");
  return result;
}
static void same_integer(const char *name, uint64_t expected) {
  uint64_t result = received(name);
  if (result != expected) FAIL(name, "%#lx, not %#lx", result, expected);
}
// Which NaN an operation gives is up to the processor. RISC-V's is positive and has no payload.
static inline void same_float(const char *name, float x) { same_integer(name, x != x ? 0x7fc00000 : float_bits(x)); }
static inline void same_double(const char *name, double x) { same_integer(name, x != x ? 0x7ff8ull << 48 : double_bits(x)); }

#endif
