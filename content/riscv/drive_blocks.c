// The same drive in McKay's format (1985, Figures 1 and 2): each leg is a block of three sections.
#include "lab.h"

enum { INITIALISE, COMPUTE, ACT, SECTIONS, BLOCKS = 4, FARTHEST = 24 * 2000 };
// Codes move in threes, so that no flip turns one into another.
#define CODE(block, section) (3 * (SECTIONS * (block) + (section)))

// Critical variables have three copies. No block writes what it reads, so any section can be run again.
volatile int demands[BLOCKS][3] = {{900, 900, 900}, {300, 300, 300}, {1500, 1500, 1500}, {200, 200, 200}};
volatile int distances[BLOCKS + 1][3];
volatile int results[2];
volatile unsigned sequence_code = CODE(0, INITIALISE);

__attribute__((noinline)) static int leg(int distance, int demand) {
  for (int tick = 0, speed = 0; tick < 24; tick++) {
    speed += (demand - speed) >> 2;
    distance += speed;
  }
  return distance;
}

static inline int agree(volatile int *copies) { return copies[0] == copies[1]; }
static inline int is_reasonable(unsigned code) { return code % 3 == 0 && code <= CODE(BLOCKS, INITIALISE); }

static inline void vote(volatile int *copies) {
  if (agree(copies)) return;
  copies[0] = copies[1] = copies[2];
  detected();
}

// Recovery starts `main` again with fresh registers. A trap is one more detection, and does the same.
_Noreturn void on_trap(void);
__asm__(".text\n.globl on_trap\non_trap: li sp, 0x80000000\nj _start");

// Joins two sections. A code that is out of turn sends control back to the section that set it (case 1).
// One that makes no sense was hit itself, and is only set anew (case 2).
static inline void end_section(unsigned code) {
  if (sequence_code != code) {
    detected();
    if (is_reasonable(sequence_code)) on_trap();
  }
  sequence_code = code + 3;
}

// After a failed range check or comparison, the block starts again (cases 3 and 6).
static inline void require(int holds) {
  if (holds) return;
  detected();
  unsigned code = sequence_code;
  if (is_reasonable(code)) sequence_code = code - code % CODE(1, INITIALISE);
  on_trap();
}

int main(void) {
  // Carry on from the section that the code names, or give up if it names none (cases 4 and 7).
  unsigned code = sequence_code;
  if (!is_reasonable(code)) leave(1);
  int block = code / CODE(1, INITIALISE);
  if (code == CODE(block, COMPUTE)) goto compute;
  if (code == CODE(block, ACT)) goto act;

  for (; block < BLOCKS; block++) {
    vote(distances[block]);
    vote(demands[block]);
    end_section(CODE(block, INITIALISE));
  compute:
    results[0] = leg(distances[block][0], demands[block][0]);
    results[1] = leg(distances[block][0], demands[block][0]);
    require(agree(results) && (unsigned)(results[0] - distances[block][0]) <= FARTHEST);
    require(agree(distances[block]) && agree(demands[block]));
    end_section(CODE(block, COMPUTE));
  act:
    for (int copy = 0; copy < 3; copy++) distances[block + 1][copy] = results[0];
    require(agree(results) && distances[block + 1][1] == results[1]);
    end_section(CODE(block, ACT));
  }
  require(sequence_code == CODE(BLOCKS, INITIALISE));
  vote(distances[BLOCKS]);
  output((int *)distances[BLOCKS], sizeof(int));
  leave(0);
}
