#pragma once
#define alloca(length) __builtin_alloca(length)
