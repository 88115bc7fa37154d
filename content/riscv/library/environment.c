// What a program learns of the world: its arguments, its environment and the time. All are the same in every run.
#include <stdlib.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

const char *const __arguments[] = {"program", NULL};

// The start of a program whose `main` uses its arguments. The list of its environment is empty.
__asm__(".pushsection .text.__start_with_arguments,\"ax\",@progbits\n.align 2\n"
        ".globl __start_with_arguments\n.type __start_with_arguments, @function\n"
        "__start_with_arguments: li a0, 1\nlla a1, __arguments\naddi a2, a1, 4\ncall main\ntail exit\n"
        ".size __start_with_arguments, .-__start_with_arguments\n.popsection");

char *getenv(const char *name) { return NULL; }
void _Exit(int status) { exit(status); }
void _exit(int status) { exit(status); }

// The clock starts with the year 2000. Each reading takes a millisecond, so that a loop which waits for it ends.
enum { FIRST_SECOND = 946684800 };
static unsigned clock_readings;

clock_t clock(void) { return clock_readings++ * (CLOCKS_PER_SEC / 1000); }
time_t time(time_t *to) {
  time_t now = FIRST_SECOND + clock_readings++ / 1000;
  if (to) *to = now;
  return now;
}
int clock_gettime(clockid_t which, struct timespec *to) {
  unsigned now = clock_readings++;
  *to = (struct timespec){FIRST_SECOND + now / 1000, now % 1000 * 1000000};
  return 0;
}
int gettimeofday(struct timeval *restrict to, void *restrict zone) {
  unsigned now = clock_readings++;
  *to = (struct timeval){FIRST_SECOND + now / 1000, now % 1000 * 1000};
  return 0;
}
double difftime(time_t end, time_t start) { return (double)end - start; }

// Waiting would only add steps in which nothing happens.
unsigned sleep(unsigned seconds) { return 0; }
int usleep(useconds_t microseconds) { return 0; }
int nanosleep(const struct timespec *length, struct timespec *left) { return 0; }
