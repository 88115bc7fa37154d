#pragma once
#include <stddef.h>
typedef long time_t, clock_t;
typedef int clockid_t;
struct timespec { time_t tv_sec; long tv_nsec; };
struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst; };
#define CLOCKS_PER_SEC 1000000L
#define CLOCK_REALTIME 0
#define CLOCK_MONOTONIC 1
#define CLOCK_PROCESS_CPUTIME_ID 2
clock_t clock(void);
time_t time(time_t *to);
double difftime(time_t end, time_t start);
int clock_gettime(clockid_t which, struct timespec *to);
int nanosleep(const struct timespec *length, struct timespec *left);
// The library lacks these. The linker says why, if a call of one is left after optimising.
struct tm *localtime(const time_t *time);
struct tm *gmtime(const time_t *time);
time_t mktime(struct tm *date);
char *ctime(const time_t *time);
char *asctime(const struct tm *date);
size_t strftime(char *restrict to, size_t size, const char *restrict format, const struct tm *restrict date);
