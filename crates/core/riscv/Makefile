# `make NAME.elf` builds NAME.c for the lab's processor; `make COMPILER=clang` uses Clang.
gcc = riscv64-unknown-elf-gcc
clang = clang --target=riscv32 -fuse-ld=lld
COMPILER = gcc
# The map keeps this folder's path out of the file.
BUILD = $($(COMPILER)) -march=rv32im -mabi=ilp32 -nostdlib -static -mno-relax -msmall-data-limit=0 -g -ffile-prefix-map="$(CURDIR)"=.

all: sort.elf checksum.elf voted.elf twice_o0.elf twice_o2.elf

%.elf: %.c lab.h
	$(BUILD) -O2 $< -o $@

twice_o%.elf: twice.c lab.h
	$(BUILD) -O$* $< -o $@
