# The runtime of hardened code. s11 is the signature, and gp a copy of sp.
# Each call's number is worked out from the signature, so a stray jump into these routines traps.
	.set .Lpiece, __runtime
	.set .Lsent, __runtime+4
	.set .Lrestarts, __runtime+8
	.text
	.align 2
	.globl _start
_start:
	mv gp, sp
	addi s11, s11, .Lfirst
	jal ra, PROGRAM
	j __mismatch

# a0 to a2 are the bytes, their number and the count of pieces; a4 to a6 are their copies.
__send:
	bne sp, gp, __mismatch
	la t4, .Lpiece
	la t5, .Lpiece
	mv a3, a2
	.if .Lmay_restart
	bne a3, a6, __mismatch
	.endif
	mv t0, a0
	li a0, 1
	addi a7, s11, 64-.Lruntime
	mv a2, a1
	mv a1, t4
	sw t0, 0(t4)
	bne a2, a5, __mismatch
	bne a1, t5, __mismatch
	lw t6, 0(t5)
	bne t6, a4, __mismatch
	ecall
	.if .Lmay_restart
	sw a3, 4(a1)
	.endif
	ret

# a0 to a3 are what `ecall` takes in a0, a1, a2 and a7; a4 to a7 are their copies.
__system:
	bne sp, gp, __mismatch
	addi tp, s11, -.Lruntime
	bnez tp, __mismatch
	bne a1, a5, __mismatch
	bne a2, a6, __mismatch
	bne a3, a7, __mismatch
	addi a7, s11, -.Lruntime
	add a7, a7, a3
	bne a0, a4, __mismatch
	ecall
	mv a4, a0
	mv t0, a0
	ret

	.if .Lcopies > 2
# Reports a vote that was not unanimous, and returns by tp.
__outvoted:
	sw a0, -4(sp)
	sw a7, -8(sp)
	li a0, 2
	li a7, 64
	sw a2, -12(sp)
	li a2, 0
	ecall
	lw a0, -4(sp)
	lw a7, -8(sp)
	lw a2, -12(sp)
	jr tp
	.endif

# A restart puts each copy back through registers of that copy's own bank, so that a stuck bit spoils only one.
	.macro restore_copy copy, from, to, end, word
	la \from, .Linitial
	la \to, __data_top+\copy*.Lstride
	la \end, .Lram+.Lcopy_bytes+\copy*.Lstride
1:	lw \word, 0(\from)
	sw \word, 0(\to)
	addi \from, \from, 4
	addi \to, \to, 4
	bltu \to, \end, 1b
	.endm

	.macro skip_sent copy, count, address
	lw \count, .Lsent
	sw \count, __skipped+\copy*.Lstride, \address
	.endm

__mismatch:
	li a0, 2
	li a2, 0
	li a7, 64
	ecall
	.globl on_trap
on_trap:
	li s11, 0x7ab
	.if .Lflies
	j __roll_back
__give_up:
	.endif
	.if .Lmay_restart
# Puts all memory back as it was at the start. A fault that is still there after two fresh starts will not go away.
# The count starts at a number that a stray store is unlikely to leave there.
	lw t0, .Lrestarts
	li t1, 0x5eed1e55
	sub t2, t0, t1
	addi t2, t2, -1
	beqz t2, 4f
	bne t0, t1, 5f
	addi t1, t1, 1
5:	sw t1, .Lrestarts, t0
# The count of pieces that have gone out has one copy. If it is more than two copies have counted, a stray store has hit it.
	lw t0, .Lsent
	lw a0, __sent
	bgeu a0, t0, 8f
	lw a4, __sent+.Lstride
	bltu a4, t0, 4f
8:
	restore_copy 0, a0, a1, a2, a3
	restore_copy 1, a4, a5, a6, a7
	restore_copy 2, t0, t1, t2, t3
	la t1, .Lsingles
	la t2, .Lsingles_end
2:	bgeu t1, t2, 3f
	lw t4, 0(t0)
	sw t4, 0(t1)
	addi t0, t0, 4
	addi t1, t1, 4
	j 2b
3:	skip_sent 0, a0, a1
	skip_sent 1, a4, a5
	skip_sent 2, t0, t1
	.if .Lreads
	li a0, 0
	li a1, 0
	li a2, 0
	li a7, 62
	ecall
	.endif
	.if .Lheap
# New memory is zeros at first, and a program may rely on that.
	li a0, 0
	li a7, 214
	ecall
	li t1, .Lheap
	li t3, .Lstride
6:	bgeu t1, a0, 7f
	sw zero, 0(t1)
	add t5, t1, t3
	sw zero, 0(t5)
	add t5, t5, t3
	sw zero, 0(t5)
	addi t1, t1, 4
	j 6b
7:	li a0, .Lheap
	ecall
	.endif
	li sp, 0x80000000
	addi s11, s11, -0x7ab
	j _start
	.endif
4:	li a0, 1
	addi a7, s11, 93-0x7ab
	ecall
	j on_trap
