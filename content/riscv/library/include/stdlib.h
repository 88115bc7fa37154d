#pragma once
#include <stddef.h>
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
_Noreturn void exit(int status);
_Noreturn void abort(void);
int abs(int x);
long labs(long x);
long long llabs(long long x);

// A program that has its own function or variable of one of these names is compiled without them.
#ifndef __LAB_FIRST_LIBRARY
#define RAND_MAX 2147483647
typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;
typedef struct { long long quot, rem; } lldiv_t;
void *malloc(size_t length);
void *calloc(size_t count, size_t size);
void *realloc(void *memory, size_t length);
void *aligned_alloc(size_t alignment, size_t length);
void free(void *memory);
void qsort(void *elements, size_t count, size_t size, int (*compare)(const void *, const void *));
void *bsearch(const void *key, const void *elements, size_t count, size_t size, int (*compare)(const void *, const void *));
int atoi(const char *text);
long atol(const char *text);
long long atoll(const char *text);
double atof(const char *text);
long strtol(const char *restrict text, char **restrict end, int base);
long long strtoll(const char *restrict text, char **restrict end, int base);
unsigned long strtoul(const char *restrict text, char **restrict end, int base);
unsigned long long strtoull(const char *restrict text, char **restrict end, int base);
double strtod(const char *restrict text, char **restrict end);
float strtof(const char *restrict text, char **restrict end);
div_t div(int x, int y);
ldiv_t ldiv(long x, long y);
lldiv_t lldiv(long long x, long long y);
int rand(void);
void srand(unsigned seed);
char *getenv(const char *name);
_Noreturn void _Exit(int status);
#ifndef __STRICT_ANSI__
#include <alloca.h>
long random(void);
void srandom(unsigned seed);
#endif
// The library lacks these. The linker says why, if a call of one is left after optimising.
int system(const char *command);
int atexit(void (*function)(void));
#endif
