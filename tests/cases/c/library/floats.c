// The `printf` and `scanf` families, in a program that converts floats.
#include <stdlib.h>
#include <time.h>

#include "compared.h"

THROUGH(to_output, vprintf(format, values))

int main(void) {
  static const char *const texts[] = {"1.5 -2", ".5e+2x", "1e-3,4", "0x1.8p1 0", "-inf NAN", "Infinity 7.", "+.", "123456 789", "0.1 1e400", "in", ""};
  for (int t = 0; t < COUNT(texts); t++) {
    float narrow = -1;
    double wide = -1;
    int taken = -1, count = sscanf(texts[t], "%f%n%lg", &narrow, &taken, &wide);
    printf("%d %a %d %g|", count, narrow, taken, wide);
    count = sscanf(texts[t], "%3lf%*f", &wide);
    to_output("%d %+9.2e %s\n", count, wide, texts[t]);
  }
  char text[12];
  printf("%d %s\n", snprintf(text, sizeof text, TEXT("%d %-*.*f|%d"), 1, 8, 2, 3.14159, 2), text);
  fprintf(stdout, "%08.3f % G %#.0f %lld %lf\n", -2.5, 1e-10, 3.0, 1LL << 40, difftime(HIDDEN(time_t, 5), 7));
  printf("%g %g %g\n", atof(TEXT(" 2.5x")), strtod(TEXT("-1e3"), NULL), strtof(TEXT("0.1"), NULL));
  double last = 0;
  scanf("%*[^8]%*d%*d%*d%*d%lf", &last);
  printf("%f %d\n", last, getchar());
}
