// What `printf` and its family call for a floating conversion.
#pragma once
#include <stddef.h>

// The flags `-`, `0`, `+`, space and `#` of a conversion.
enum { FORMAT_LEFT = 1, FORMAT_ZEROED = 2, FORMAT_PLUS = 4, FORMAT_SPACE = 8, FORMAT_MARKED = 16 };

// Gives `put` one whole conversion, with its padding, and returns its length.
// `kind` is one of `fFeEgGaA`, and `precision` is negative if the conversion has none.
int __float_to_text(void (*put)(void *sink, const char *bytes, size_t length), void *sink, double value, int kind, int flags,
                    int width, int precision);
