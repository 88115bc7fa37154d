// The heap: first fit, with Knuth's boundary tags. It asks `brk` for no more than it needs, since upsets strike all of RAM.
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "system.h"

// A block in use has only its header. A free one also has the two links, and ends with its size.
struct block {
  // The size, which includes the header, and the flags.
  size_t header;
  struct block *next, *previous;
};
enum { IS_FREE = 1, FOLLOWS_FREE = 2, ALIGNMENT = 8, HEADER = sizeof(size_t), SMALLEST = 16, LARGEST = 1 << 30 };

// No two free blocks are neighbours.
static struct block *free_blocks;
// A header of size 0, after the last block.
static struct block *heap_end;

static inline struct block *block_at(void *start, size_t offset) { return (struct block *)((char *)start + offset); }
static inline struct block *block_of(void *memory) { return block_at(memory, -HEADER); }
static inline void *memory_of(struct block *block) { return (char *)block + HEADER; }
static inline size_t size_of(struct block *block) { return block->header & -ALIGNMENT; }
static inline struct block *after(struct block *block) { return block_at(block, size_of(block)); }
static inline struct block *free_before(struct block *block) { return block_at(block, -((size_t *)block)[-1]); }
static inline size_t size_for(size_t length) { return length < SMALLEST - HEADER ? SMALLEST : (length + HEADER + ALIGNMENT - 1) & -ALIGNMENT; }
static inline char *set_break(void *end) { return (char *)__system_call((int)end, 0, 0, CALL_BRK); }

// Puts a free block to use.
static void claim(struct block *block) {
  *(block->previous ? &block->previous->next : &free_blocks) = block->next;
  if (block->next) block->next->previous = block->previous;
  block->header &= ~IS_FREE;
  after(block)->header &= ~FOLLOWS_FREE;
}

static inline void absorb_next(struct block *block) {
  struct block *next = after(block);
  if (next->header & IS_FREE) claim(next), block->header += size_of(next);
}

static void release(struct block *block) {
  absorb_next(block);
  if (block->header & FOLLOWS_FREE) {
    size_t size = size_of(block);
    block = free_before(block);
    block->header += size;
  } else {
    block->header |= IS_FREE;
    block->previous = NULL, block->next = free_blocks;
    if (free_blocks) free_blocks->previous = block;
    free_blocks = block;
  }
  struct block *next = after(block);
  ((size_t *)next)[-1] = size_of(block);
  next->header |= FOLLOWS_FREE;
}

// Cuts a block in use after `size` bytes, and gives the second part.
static inline struct block *split(struct block *block, size_t size) {
  struct block *rest = block_at(block, size);
  rest->header = size_of(block) - size;
  block->header -= rest->header;
  return rest;
}

// Frees what a block in use has beyond `size` bytes, and gives its memory.
static void *trimmed(struct block *block, size_t size) {
  if (size_of(block) - size >= SMALLEST) release(split(block, size));
  return memory_of(block);
}

// Moves the heap's end to `size` bytes after the start of a block, and gives whether it could.
static int end_heap_after(struct block *block, size_t size) {
  struct block *end = block_at(block, size);
  if (set_break(memory_of(end)) != memory_of(end)) return 0;
  if (block < heap_end && block->header & IS_FREE) claim(block);
  block->header = size | (block < heap_end ? block->header & FOLLOWS_FREE : 0);
  heap_end = end;
  end->header = 0;
  return 1;
}

static inline struct block *first_fit(size_t size) {
  struct block *block = free_blocks;
  while (block && block->header < size) block = block->next;
  return block;
}

void *malloc(size_t length) {
  if (length > LARGEST) return NULL;
  size_t size = size_for(length);
  struct block *block = first_fit(size);
  if (block) return claim(block), trimmed(block, size);

  // The break is not at the heap's end at first, nor after the program has moved it.
  char *end = set_break(NULL);
  if (block_of(end) != heap_end) block = block_of((void *)(((uintptr_t)end + HEADER + ALIGNMENT - 1) & -ALIGNMENT));
  else block = heap_end->header & FOLLOWS_FREE ? free_before(heap_end) : heap_end;
  return end_heap_after(block, size) ? memory_of(block) : NULL;
}

void free(void *memory) {
  if (memory) release(block_of(memory));
}

void *calloc(size_t count, size_t size) {
  uint64_t length = (uint64_t)count * size;
  void *memory = length > LARGEST ? NULL : malloc(length);
  return memory ? memset(memory, 0, length) : NULL;
}

void *realloc(void *memory, size_t length) {
  if (!memory) return malloc(length);
  if (!length) return free(memory), NULL;
  if (length > LARGEST) return NULL;
  struct block *block = block_of(memory);
  size_t size = size_for(length), held = size_of(block) - HEADER;
  absorb_next(block);
  if (size_of(block) >= size) return trimmed(block, size);
  int is_last = after(block) == heap_end && set_break(NULL) == memory_of(heap_end);
  if (is_last && !first_fit(size) && end_heap_after(block, size)) return memory;
  trimmed(block, held + HEADER);
  void *moved = malloc(length);
  if (moved) memcpy(moved, memory, held), free(memory);
  return moved;
}

void *aligned_alloc(size_t alignment, size_t length) {
  if (alignment <= ALIGNMENT) return malloc(length);
  if (alignment & (alignment - 1) || alignment > LARGEST || length > LARGEST) return NULL;
  void *memory = malloc(size_for(length) + alignment + SMALLEST);
  if (!memory) return NULL;
  struct block *aligned = split(block_of(memory), SMALLEST + (-((uintptr_t)memory + SMALLEST) & (alignment - 1)));
  release(block_of(memory));
  return trimmed(aligned, size_for(length));
}

void *sbrk(intptr_t more) {
  char *end = set_break(NULL);
  return set_break(end + more) == end + more ? end : (void *)-1;
}
