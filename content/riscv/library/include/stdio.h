#pragma once
#include <stddef.h>
#define EOF (-1)
int putchar(int c);
int puts(const char *text);
int printf(const char *restrict format, ...);
int vprintf(const char *restrict format, __builtin_va_list values);

// A program that has its own function or variable of one of these names is compiled without them.
#ifndef __LAB_FIRST_LIBRARY
typedef struct __file FILE;
typedef long fpos_t;
extern FILE *const stdin, *const stdout, *const stderr;
#define BUFSIZ 1024
#define FILENAME_MAX 256
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
int fprintf(FILE *restrict stream, const char *restrict format, ...);
int sprintf(char *restrict to, const char *restrict format, ...);
int snprintf(char *restrict to, size_t size, const char *restrict format, ...);
int vfprintf(FILE *restrict stream, const char *restrict format, __builtin_va_list values);
int vsprintf(char *restrict to, const char *restrict format, __builtin_va_list values);
int vsnprintf(char *restrict to, size_t size, const char *restrict format, __builtin_va_list values);
int scanf(const char *restrict format, ...);
int fscanf(FILE *restrict stream, const char *restrict format, ...);
int sscanf(const char *restrict text, const char *restrict format, ...);
int vscanf(const char *restrict format, __builtin_va_list values);
int vfscanf(FILE *restrict stream, const char *restrict format, __builtin_va_list values);
int vsscanf(const char *restrict text, const char *restrict format, __builtin_va_list values);
int getchar(void);
int getc(FILE *stream);
int fgetc(FILE *stream);
int ungetc(int c, FILE *stream);
char *fgets(char *restrict line, int size, FILE *restrict stream);
char *gets(char *line);
size_t fread(void *restrict to, size_t size, size_t count, FILE *restrict stream);
int putc(int c, FILE *stream);
int fputc(int c, FILE *stream);
int fputs(const char *restrict text, FILE *restrict stream);
size_t fwrite(const void *restrict from, size_t size, size_t count, FILE *restrict stream);
void perror(const char *what);
int feof(FILE *stream);
int ferror(FILE *stream);
void clearerr(FILE *stream);
int fflush(FILE *stream);
int fclose(FILE *stream);
void setbuf(FILE *restrict stream, char *restrict buffer);
int setvbuf(FILE *restrict stream, char *restrict buffer, int mode, size_t size);
#ifndef __STRICT_ANSI__
typedef int ssize_t;
ssize_t getline(char **restrict line, size_t *restrict size, FILE *restrict stream);
ssize_t getdelim(char **restrict line, size_t *restrict size, int delimiter, FILE *restrict stream);
int fileno(FILE *stream);
#endif
// The library lacks these. The linker says why, if a call of one is left after optimising.
FILE *fopen(const char *restrict path, const char *restrict mode);
FILE *freopen(const char *restrict path, const char *restrict mode, FILE *restrict stream);
FILE *tmpfile(void);
int fseek(FILE *stream, long offset, int origin);
long ftell(FILE *stream);
void rewind(FILE *stream);
#endif
