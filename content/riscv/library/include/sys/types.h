#pragma once
#include <stddef.h>
#include <stdint.h>
typedef int ssize_t, pid_t, clockid_t;
typedef long off_t, time_t, clock_t, suseconds_t;
typedef unsigned useconds_t, mode_t, uint, u_int, u_int32_t;
typedef unsigned char u_char, u_int8_t;
typedef unsigned short ushort, u_short, u_int16_t;
typedef unsigned long ulong, u_long;
typedef unsigned long long u_int64_t;
