// The names to which glibc's headers turn some calls, for assembly that was compiled with those headers.
#include <errno.h>

#define FORWARD(name, to)                                                                                         \
  __asm__(".pushsection .text." #name ",\"ax\",@progbits\n.align 2\n.globl " #name "\n.type " #name ", @function\n" \
          #name ": tail " #to "\n.size " #name ", .-" #name "\n.popsection")

FORWARD(__isoc99_scanf, scanf);
FORWARD(__isoc99_fscanf, fscanf);
FORWARD(__isoc99_sscanf, sscanf);
FORWARD(__isoc23_scanf, scanf);
FORWARD(__isoc23_fscanf, fscanf);
FORWARD(__isoc23_sscanf, sscanf);
FORWARD(__isoc23_strtol, strtol);
FORWARD(__isoc23_strtoul, strtoul);
FORWARD(__assert_fail, __assert_failed);

int *__errno_location(void) { return &errno; }
