#pragma once
#include <stddef.h>
#define EOF (-1)
int putchar(int c);
int puts(const char *text);
// These convert integers, characters, strings and pointers.
int printf(const char *restrict format, ...);
int vprintf(const char *restrict format, __builtin_va_list values);
