// Writing to streams and strings, in a program that converts no floats.
#include <errno.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "compared.h"

static char text[80];
THROUGH(to_stream, vfprintf(stdout, format, values))
THROUGH(to_string, vsprintf(text, format, values))
THROUGH(to_short_string, vsnprintf(text, 4, format, values))

static void show(int count) { printf("%d [%s] ", count, text); }

int main(void) {
  setbuf(stdout, NULL);
  printf("%d\n", setvbuf(stdout, NULL, _IONBF, 0));
  static const char *const numbers[] = {"%d", "%5i", "%-5d|", "%05d", "%-05d|", "%+d", "% d", "%+06d", "%.3d", "%08.3d", "%.0d", "%u", "%+u",
    "%x", "%#x", "%#010X", "%o", "%#o", "%#.0o", "%#.4o", "%hd", "%hu", "%hhd", "%hhx", "%-+7.2d|", "%3u%%"};
  static const int values[] = {0, 7, -42, 70000, INT_MIN};
  for (int f = 0; f < COUNT(numbers); f++, puts(""))
    for (int v = 0; v < COUNT(values); v++) show(sprintf(text, numbers[f], values[v]));
  show(sprintf(text, TEXT("%lld %llu %#llx %jd"), LLONG_MIN, ULLONG_MAX, 0x123456789abcULL, (intmax_t)-5));
  show(sprintf(text, TEXT("%23llo|%p|%8p"), ULLONG_MAX, (void *)0xabc, NULL));
  show(to_string("%s|%6s|%-6s|%.2s|%*d|%*d|%.*s|%.*d|%c%3c|%zu %ld", "ab", "ab", "ab", "abc", 4, 1, -4, 2, 1, "xy", -3, 0, 'p', 'q', sizeof(int), -3L));
  int before = 0;
  show(to_string("ab%ncd", &before)), show(before), show(to_short_string("%d", 123456));
  for (int size = 0; size < 9; size++) strcpy(text, "zzzzzzzzzz"), show(snprintf(text, size, TEXT("%s%3d"), "abc", 4)), putchar(text[size]);
  show(snprintf(NULL, 0, TEXT("%d"), -100));

  show(fprintf(stdout, TEXT("\n%5d|%s\n"), 42, "out")), show(to_stream("%x\n", 255)), show(fprintf(stderr, TEXT("%d log\n"), 1));
  show(fputc(0x141, stdout)), show(putc('b', stdout)), show(fputs(TEXT("c"), stdout) >= 0), show(fwrite(TEXT("defghi"), 2, 2, stdout));
  show(fwrite(text, 0, 2, stdout)), show(fputc('x', stdin)), show(fflush(stdout)), show(ferror(stdout));
  show(write(STDOUT_FILENO, "jk", 2)), show(write(STDERR_FILENO, "log", 3)), show(write(9, "x", 1));
  show(fileno(stdin)), show(fileno(stdout)), show(fileno(stderr));
  static const int errors[] = {0, ENOENT, EIO, ENOMEM, EINVAL, EDOM, ERANGE};
  for (int e = 0; e < COUNT(errors); e++) printf("%d %s\n", errors[e], strerror(errors[e]));
  perror("log");
  return fclose(stdout);
}
