// The library's way to input, the heap and the log. Hardening replaces these two functions.
#pragma once

// Linux's numbers, so that QEMU runs the same file.
enum { CALL_READ = 63, CALL_WRITE = 64, CALL_BRK = 214 };

int __system_call(int first, int second, int third, int number);
// The next byte of input, or -1 at its end.
int __read_byte(void);
