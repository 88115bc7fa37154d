// Reading from the input and from strings.
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "compared.h"

char *gets(char *line);
THROUGH(from_input, vscanf(format, values))
THROUGH(from_stream, vfscanf(stdin, format, values))
THROUGH(from_string, vsscanf("300 70000 -5000000000", format, values))

static void show(int number) { printf("%d ", number); }

static void strings(void) {
  static const char *const texts[] = {"", " \n", "12 34", "-7,+8", "0x1F 017", "123456", "-", "x1", "5%6", "09 ]a-c", "ab cd\n"};
  static const char *const numbers[] = {"%d%d%n", "%i %i%n", "%x,%o%n", "%2d%3u%n", "%d %%%d%n", "x%d%d%n", "%1d%*1d%d%n"};
  static const char *const words[] = {"%s%s%n", "%2s%c%n", "%[0-9]%[^\n]%n", " %2c %[]a-]%n", "%3[^] ] %[-x-z1]%n"};
  for (int t = 0; t < COUNT(texts); t++, puts("")) {
    for (int f = 0; f < COUNT(numbers); f++) {
      int a = -1, b = -1, taken = -1, count = sscanf(texts[t], numbers[f], &a, &b, &taken);
      printf("%d:%d,%d,%d ", count, a, b, taken);
    }
    for (int f = 0; f < COUNT(words); f++) {
      char a[12] = "????", b[12] = "????";
      int taken = -1, count = sscanf(texts[t], words[f], a, b, &taken);
      printf("%d:%s,%s,%d ", count, a, b, taken);
    }
  }
  uint8_t bytes[2] = {0, 9};
  int16_t halves[2] = {0, 9};
  int64_t wide = 0;
  show(from_string("%" SCNu8 "%" SCNd16 "%" SCNd64, bytes, halves, &wide));
  printf("%d %d %d %d %" PRId64 "\n", bytes[0], bytes[1], halves[0], halves[1], wide);
}

int main(void) {
  strings();
  int a, b, c;
  char word[12], line[16], *grown = NULL;
  size_t size = 0;
  show(scanf("%d%i", &a, &b)), show(fscanf(stdin, "%o", &c)), show(a), show(b), show(c);
  show(ungetc('!', stdin)), show(getchar()), show(from_input(",%s", word)), puts(word);
  show(from_stream(" %15[^\n]%*c", line)), puts(line);
  show(getc(stdin)), show(ungetc(0xe9, stdin)), show(fgetc(stdin)), show(ungetc(EOF, stdin)), show(scanf("%d", &a));
  for (int i = 0; i < 4; i++) printf("[%s]", fgets(line, sizeof line, stdin));
  printf("[%s][%s]\n", fgets(line, 1, stdin), gets(word));
  show(getdelim(&grown, &size, ':', stdin)), puts(grown), show(getline(&grown, &size, stdin)), puts(grown);
  show(fread(word, 4, 2, stdin)), printf("%.8s\n", word);
  while (scanf("%d", &a) == 1) show(a);
  show(scanf(".25 en")), show(feof(stdin)), show(scanf("%c", word)), show(feof(stdin)), show(getchar()), show(!!feof(stdin));
  show(scanf("%d", &a)), show(!fgets(line, 9, stdin)), show(!gets(line)), show(getline(&grown, &size, stdin)), show(read(STDIN_FILENO, word, 1));
  show(ungetc('z', stdin)), show(feof(stdin)), show(fread(word, 2, 1, stdin)), show(!!feof(stdin)), clearerr(stdin), show(feof(stdin));
  free(grown);
}
