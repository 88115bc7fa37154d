// Bytes and lines on the three standard streams. Nothing is buffered, since a buffer would be RAM for upsets to strike.
#include "streams.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "system.h"

FILE *const stdin = INPUT, *const stdout = RESULTS, *const stderr = LOG;

// A stack of the bytes that were read ahead or pushed back, the next one lowest. Each has `BIAS` added, so that none is 0, not even `EOF`.
static unsigned input_ahead;
enum { BIAS = 2, BITS = 9, MASK = (1 << BITS) - 1, AT_END = EOF + BIAS };

int __peek(void) {
  if (!input_ahead) input_ahead = __read_byte() + BIAS;
  return (input_ahead & MASK) - BIAS;
}
int __take(void) {
  int c = input_ahead ? (int)(input_ahead & MASK) - BIAS : __read_byte();
  input_ahead = c == EOF ? AT_END : input_ahead >> BITS;
  return c;
}
int ungetc(int c, FILE *stream) {
  if (c == EOF || stream != INPUT || input_ahead >> 2 * BITS) return EOF;
  input_ahead = (input_ahead == AT_END ? 0 : input_ahead << BITS) | ((unsigned char)c + BIAS);
  return (unsigned char)c;
}
int feof(FILE *stream) { return stream == INPUT && input_ahead == AT_END; }
void clearerr(FILE *stream) {
  if (stream == INPUT && input_ahead == AT_END) input_ahead = 0;
}

static inline int take_from(FILE *stream) { return stream == INPUT ? __take() : EOF; }
int getchar(void) { return __take(); }
int fgetc(FILE *stream) { return take_from(stream); }
int getc(FILE *stream) { return take_from(stream); }

char *fgets(char *restrict line, int size, FILE *restrict stream) {
  if (size < 1 || stream != INPUT) return NULL;
  char *at = line;
  for (int c = 0; c != '\n' && at != line + size - 1 && (c = __take()) != EOF;) *at++ = c;
  if (at == line && size > 1) return NULL;
  *at = 0;
  return line;
}
char *gets(char *line) {
  if (__peek() == EOF) return NULL;
  char *at = line;
  for (int c; (c = __take()) != EOF && c != '\n';) *at++ = c;
  *at = 0;
  return line;
}
ssize_t getdelim(char **restrict line, size_t *restrict size, int delimiter, FILE *restrict stream) {
  size_t length = 0;
  if (!*line) *size = 0;
  for (int c = EOF; c != (unsigned char)delimiter && (c = take_from(stream)) != EOF;) {
    if (length + 2 > *size) {
      char *longer = realloc(*line, 2 * length + 12);
      if (!longer) return -1;
      *line = longer, *size = 2 * length + 12;
    }
    (*line)[length++] = c;
  }
  if (!length) return -1;
  (*line)[length] = 0;
  return length;
}
ssize_t getline(char **restrict line, size_t *restrict size, FILE *restrict stream) { return getdelim(line, size, '\n', stream); }
size_t fread(void *restrict to, size_t size, size_t count, FILE *restrict stream) {
  size_t length = 0;
  for (int c; length != size * count && (c = take_from(stream)) != EOF;) ((char *)to)[length++] = c;
  return size ? length / size : 0;
}

size_t __write(FILE *stream, const void *bytes, size_t length) {
  return stream == RESULTS || stream == LOG ? __system_call((int)stream, (int)bytes, length, CALL_WRITE), length : 0;
}
int fputc(int c, FILE *stream) {
  unsigned char byte = c;
  return __write(stream, &byte, 1) ? byte : EOF;
}
int putc(int c, FILE *stream) { return fputc(c, stream); }
int fputs(const char *restrict text, FILE *restrict stream) {
  size_t length = strlen(text);
  return __write(stream, text, length) == length ? 1 : EOF;
}
size_t fwrite(const void *restrict from, size_t size, size_t count, FILE *restrict stream) {
  return __write(stream, from, size * count) ? count : 0;
}

// With no buffers and no files, these have nothing to do.
int fflush(FILE *stream) { return 0; }
int fclose(FILE *stream) { return 0; }
int ferror(FILE *stream) { return 0; }
void setbuf(FILE *restrict stream, char *restrict buffer) {}
int setvbuf(FILE *restrict stream, char *restrict buffer, int mode, size_t size) { return 0; }

int fileno(FILE *stream) { return stream == INPUT ? STDIN_FILENO : stream == RESULTS ? STDOUT_FILENO : STDERR_FILENO; }
ssize_t read(int descriptor, void *to, size_t length) { return descriptor == STDIN_FILENO ? fread(to, 1, length, INPUT) : -1; }
ssize_t write(int descriptor, const void *from, size_t length) {
  if (descriptor != STDOUT_FILENO && descriptor != STDERR_FILENO) return -1;
  return __write(descriptor == STDOUT_FILENO ? RESULTS : LOG, from, length);
}
