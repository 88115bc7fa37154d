// The hooks of a program that converts no floats, which spare it their code.
#include "formats.h"

int __print_float(void (*put)(void *sink, const char *bytes, size_t length), void *sink, double value, int kind, int flags,
                  int width, int precision) {
  return -1;
}
int __scan_float(struct source *source, void *to, int size) { return 0; }
