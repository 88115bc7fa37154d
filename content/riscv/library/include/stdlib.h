#pragma once
#include <stddef.h>
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
_Noreturn void exit(int status);
_Noreturn void abort(void);
int abs(int x);
long labs(long x);
long long llabs(long long x);
