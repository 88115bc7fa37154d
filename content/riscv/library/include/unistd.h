#pragma once
#include <stddef.h>
typedef int ssize_t, pid_t, intptr_t;
typedef unsigned useconds_t;
#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
ssize_t read(int descriptor, void *to, size_t length);
ssize_t write(int descriptor, const void *from, size_t length);
void *sbrk(intptr_t more);
unsigned sleep(unsigned seconds);
int usleep(useconds_t microseconds);
_Noreturn void _exit(int status);
