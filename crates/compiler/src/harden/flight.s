# The runtime of a hardened control program, whose state must outlast any detection.
# Each wait mends the variables and saves a checkpoint. A mismatch or a trap goes back to the latest one.
# There are two checkpoints, used in turn, so that one is whole while the other is being written.
	.set .Lnewest, __checkpoints
	.set .Lretries, __checkpoints+4
# The offsets in a checkpoint: sp, which is 0 if it holds nothing; ra and s0 to s10; the stack; the variables.
	.set .Lsaved_stack, 52
	.set .Lsaved_variables, .Lsaved_stack+.Lstack_bytes
# What the signature has gained while a checkpoint is saved, and while the processor sleeps.
	.set .Lsaving, 211
	.set .Lsleeping, 503

# Sets t6 to the checkpoint that bit 0 of t5 names.
	.macro choose_checkpoint
	andi t5, t5, 1
	li t6, .Lcheckpoint_bytes
	mul t6, t6, t5
	la t1, __checkpoints+8
	add t6, t6, t1
	.endm

	.macro each_saved_register operation
	\operation ra, 4(t6)
	\operation s0, 8(t6)
	\operation s1, 12(t6)
	\operation s2, 16(t6)
	\operation s3, 20(t6)
	\operation s4, 24(t6)
	\operation s5, 28(t6)
	\operation s6, 32(t6)
	\operation s7, 36(t6)
	\operation s8, 40(t6)
	\operation s9, 44(t6)
	\operation s10, 48(t6)
	.endm

# Sets a3 to the word at t1, whose copies lie t3 apart. Two copies must agree, and a third is mended.
	.macro agreed_word
	add a1, t1, t3
	lw a3, 0(t1)
	lw a4, 0(a1)
	.if .Lcopies > 2
	add a2, a1, t3
	lw t0, 0(a2)
	bne a3, a4, 7f
	beq a3, t0, 8f
7:	jal a0, __mend
8:
	.else
	bne a3, a4, __mismatch
	.endif
	.endm

# The arguments are as for __system. Each call is checked again after it is made, since it can be made anew.
__flight:
	bne a3, a7, __mismatch
	li t1, 261
	beq a3, t1, __wait_frame
	bne a0, a4, __mismatch
	li t1, 259
	beq a3, t1, __command
	li t1, 256
	bne a3, t1, __system

# The reading is the same throughout a frame, so asking twice shows an upset of either answer.
__sense:
	add a7, a7, s11
	addi a7, a7, -.Lruntime
	bne a7, t1, __mismatch
	ecall
	mv t0, a0
	mv a0, a4
	ecall
	mv a4, a0
	bne a4, t0, __mismatch
	ret

# The command is given twice, in case one of the two is skipped.
__command:
	add a7, a7, s11
	addi a7, a7, -.Lruntime
	bne a7, t1, __mismatch
	bne a1, a5, __mismatch
	ecall
	ecall
	bne a0, a4, __mismatch
	bne a1, a5, __mismatch
	bne a7, t1, __mismatch
	mv t0, a0
	ret

__wait_frame:
	add a7, a7, s11
	addi a7, a7, -.Lruntime
	bne a7, t1, __mismatch
	bne sp, gp, __mismatch
	addi s11, s11, .Lsaving
	lw t5, .Lnewest
	not t5, t5
	choose_checkpoint
	each_saved_register sw
# A stack that has grown by recursion may not fit, and then there is no checkpoint.
	sw zero, 0(t6)
	li t2, 0x80000000
	sub t1, t2, sp
	li t3, .Lstack_bytes
	bltu t3, t1, 2f
	sw gp, 0(t6)
	addi a6, t6, .Lsaved_stack
	mv t1, sp
1:	lw a3, 0(t1)
	sw a3, 0(a6)
	addi t1, t1, 4
	addi a6, a6, 4
	bltu t1, t2, 1b
2:	li t3, .Lstride
	.if .Lis_wide
# Locals and the heap have no fixed size here, so they are mended and not saved.
	li a0, .Lwide_heap
	.if .Lheap
	li a0, 0
	li a7, 214
	ecall
	.endif
	mv t2, a0
	lw t1, __data_top
	j 4f
3:	agreed_word
	addi t1, t1, 4
4:	bltu t1, t2, 3b
	la t1, __data_top
	.else
	lw t1, __data_top
	.endif
	la t2, .Lram
	li t4, .Lsaved_variables
	add t4, t4, t6
	sub t4, t4, t2
	la t2, .Lram+.Lvariable_bytes
5:	agreed_word
	add a6, t1, t4
	sw a3, 0(a6)
	addi t1, t1, 4
	bltu t1, t2, 5b
	li t1, .Lstride
	bne t1, t3, __mismatch
	la t1, .Lnewest
	addi a7, s11, -.Lruntime-.Lsaving
	bnez a7, __mismatch
	sw t5, 0(t1)
	sw zero, 4(t1)
# A sleep is long, so most stray jumps start in it. With these pointers at 0, one that lands above only traps.
	li t1, 0
	li t4, 0
	li t6, 0
	li a6, 0
	mv t0, ra
# With this alignment, no flip of the program counter in the sleep leads back to the call.
	.balign 16
	nop
	addi a7, s11, 261-.Lruntime-.Lsaving
	addi s11, s11, .Lsleeping-.Lsaving
	ecall
.Lwoken:
	addi s11, s11, -.Lsleeping
	addi a0, s11, -.Lruntime
	bnez a0, __mismatch
	bne sp, gp, __mismatch
	bne ra, t0, __mismatch
	li a4, 0
	li t0, 0
	ret

	.if .Lcopies > 2
# Gives the three copies of a word the value that two have, reports that, and returns by a0.
# Each copy passes through a register of its own bank, so that a stuck bit spoils only one.
__mend:
	beq a3, a4, 1f
	beq a3, t0, 2f
	bne a4, t0, __mismatch
	mv a3, a4
1:	mv t0, a4
2:	mv a4, t0
	sw a3, 0(t1)
	sw a4, 0(a1)
	sw t0, 0(a2)
	mv a1, a0
	li a0, 2
	li a2, 0
	li a7, 64
	ecall
	jr a1
	.endif

# Goes back to the latest checkpoint. If that has been tried, it goes back to the one before, and then it gives up.
__roll_back:
	la t1, .Lnewest
	lw t5, 0(t1)
	lw t2, 4(t1)
	xor t5, t5, t2
	addi t2, t2, 1
	li t3, 2
	bltu t3, t2, __give_up
	sw t5, 0(t1)
	sw t2, 4(t1)
	choose_checkpoint
	lw sp, 0(t6)
	beqz sp, __give_up
	each_saved_register lw
	li t2, 0x80000000
	addi a6, t6, .Lsaved_stack
	mv t1, sp
1:	lw a3, 0(a6)
	sw a3, 0(t1)
	addi t1, t1, 4
	addi a6, a6, 4
	bltu t1, t2, 1b
	li a6, .Lsaved_variables
	add a6, a6, t6
	la t1, .Lram
	la t2, .Lram+.Lvariable_bytes
	li t3, .Lstride
2:	lw a3, 0(a6)
	sw a3, 0(t1)
	add a1, t1, t3
	sw a3, 0(a1)
	.if .Lcopies > 2
	add a1, a1, t3
	sw a3, 0(a1)
	.endif
	addi t1, t1, 4
	addi a6, a6, 4
	bltu t1, t2, 2b
	mv gp, sp
	mv t0, ra
	addi s11, s11, .Lruntime+.Lsleeping-0x7ab
	j .Lwoken
