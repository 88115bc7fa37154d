// The functions of `string.h` and `strings.h` that the first member lacks.
#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

char *strndup(const char *text, size_t most) {
  size_t length = strnlen(text, most);
  char *copy = malloc(length + 1);
  if (!copy) return NULL;
  copy[length] = 0;
  return memcpy(copy, text, length);
}
char *strdup(const char *text) { return strndup(text, SIZE_MAX); }

int strncasecmp(const char *left, const char *right, size_t most) {
  for (; most--; left++, right++) {
    int order = *left == *right ? 0 : tolower((unsigned char)*left) - tolower((unsigned char)*right);
    if (order || !*left) return order;
  }
  return 0;
}
int strcasecmp(const char *left, const char *right) { return strncasecmp(left, right, SIZE_MAX); }
int strcoll(const char *left, const char *right) { return strcmp(left, right); }

char *strsep(char **restrict rest, const char *restrict separators) {
  char *field = *rest;
  if (field && (*rest = strpbrk(field, separators))) *(*rest)++ = 0;
  return field;
}
char *strtok_r(char *restrict text, const char *restrict separators, char **restrict rest) {
  if (!text) text = *rest;
  text += strspn(text, separators);
  *rest = text + strcspn(text, separators);
  if (!*text) return NULL;
  if (**rest) *(*rest)++ = 0;
  return text;
}

// Optimisers call this in place of some calls of `snprintf`.
void *memccpy(void *restrict to, const void *restrict from, int last, size_t length) {
  const unsigned char *next = from;
  for (unsigned char *at = to; length--;)
    if ((*at++ = *next++) == (unsigned char)last) return at;
  return NULL;
}
void bzero(void *to, size_t length) { memset(to, 0, length); }
