#pragma once
#include <stddef.h>
void *memset(void *to, int value, size_t length);
void *memcpy(void *restrict to, const void *restrict from, size_t length);
void *memmove(void *to, const void *from, size_t length);
int memcmp(const void *left, const void *right, size_t length);
void *memchr(const void *bytes, int wanted, size_t length);
size_t strlen(const char *text);
size_t strnlen(const char *text, size_t most);
char *strcpy(char *restrict to, const char *restrict from);
char *strncpy(char *restrict to, const char *restrict from, size_t length);
char *strcat(char *restrict to, const char *restrict from);
char *strncat(char *restrict to, const char *restrict from, size_t most);
int strcmp(const char *left, const char *right);
int strncmp(const char *left, const char *right, size_t most);
char *strchr(const char *text, int wanted);
char *strrchr(const char *text, int wanted);
char *strstr(const char *text, const char *part);
size_t strspn(const char *text, const char *set);
size_t strcspn(const char *text, const char *set);
char *strpbrk(const char *text, const char *set);
char *strtok(char *restrict text, const char *restrict separators);

// A program that has its own function or variable of one of these names is compiled without them.
#ifndef __LAB_FIRST_LIBRARY
char *strdup(const char *text);
char *strndup(const char *text, size_t most);
int strcoll(const char *left, const char *right);
char *strerror(int number);
#ifndef __STRICT_ANSI__
#include <strings.h>
void *memccpy(void *restrict to, const void *restrict from, int last, size_t length);
char *strsep(char **restrict rest, const char *restrict separators);
char *strtok_r(char *restrict text, const char *restrict separators, char **restrict rest);
#endif
#endif
