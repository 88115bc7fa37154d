// `errno` and its messages.
#include <errno.h>
#include <string.h>

#include "streams.h"

int errno;

char *strerror(int number) {
  switch (number) {
    case 0: return "Success";
    case ENOENT: return "No such file or directory";
    case EIO: return "Input/output error";
    case ENOMEM: return "Cannot allocate memory";
    case EINVAL: return "Invalid argument";
    case EDOM: return "Numerical argument out of domain";
    case ERANGE: return "Numerical result out of range";
    default: return "Unknown error";
  }
}

void perror(const char *what) {
  if (what && *what) fputs(what, LOG), fputs(": ", LOG);
  fputs(strerror(errno), LOG), fputs("\n", LOG);
}
