// Repeatable data for the benchmarks, from Marsaglia's xorshift generator.
static unsigned state = 2463534242;

static inline unsigned next_random(void) {
  state ^= state << 13;
  state ^= state >> 17;
  return state ^= state << 5;
}
