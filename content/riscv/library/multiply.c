// What compilers call in place of the M extension's instructions, when they compile for RV32I.
// The processor has those instructions, so each routine is one of them.

int __mulsi3(unsigned x, unsigned y) { return x * y; }
int __divsi3(int x, int y) { return x / y; }
int __modsi3(int x, int y) { return x % y; }
unsigned __udivsi3(unsigned x, unsigned y) { return x / y; }
unsigned __umodsi3(unsigned x, unsigned y) { return x % y; }
