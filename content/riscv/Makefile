# `make NAME.elf` builds NAME.c for the lab's processor; `make COMPILER=clang` uses Clang.
gcc = riscv64-unknown-elf-gcc
clang = clang --target=riscv32 -fuse-ld=lld
COMPILER = gcc
# The map keeps this folder's path out of the file.
BUILD = $($(COMPILER)) -march=rv32im -mabi=ilp32 -nostdlib -static -mno-relax -msmall-data-limit=0 -g -ffile-prefix-map="$(CURDIR)"=.

# The lab itself compiled the `drive` examples: see crates/compiler/tests/hardening.rs.
all: sort.elf checksum.elf voted.elf twice_o0.elf twice_o2.elf

%.elf: %.c lab.h
	$(BUILD) -O2 $< -o $@

twice_o%.elf: twice.c lab.h
	$(BUILD) -O$* $< -o $@

# `make members` compiles the C library. Saved assembly is linked with it, so the code of a released function must never change.
members: $(patsubst %.c,%.s,$(wildcard library/*.c))

# GCC also marks as global the routines that a file only calls, which a member must not seem to offer.
DROP_UNDEFINED = awk -F '[ \t:,]+' 'NR == FNR { defined[$$2 == ".set" ? $$3 : $$1]; next } $$2 != ".globl" || $$3 in defined'

# Every name is weak, so that a program may define its own.
library/%.s: library/%.c $(wildcard library/*.h library/include/*.h)
	$(gcc) -march=rv32im -mabi=ilp32 -mno-relax -msmall-data-limit=0 -O2 -Wall -Werror -ffreestanding -fno-tree-loop-distribute-patterns \
	  -fno-inline-functions -fno-section-anchors -fno-ipa-icf -ffunction-sections -fdata-sections -nostdinc -isystem library/include -S $< -o $@.whole
	{ echo "# Made from $*.c by the Makefile."; $(DROP_UNDEFINED) $@.whole $@.whole | sed -E '/\.(file|ident|attribute|option)|^ ?#|^$$/d; s/\.globl/.weak/'; } > $@
	rm $@.whole

.PHONY: all members
