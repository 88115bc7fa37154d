# Gives the next byte of input, or -1 at its end, in a0, a4 and t0.
# The call's arguments are checked after it, since a restart can read the input again.
# The signature moves by half on each side of the call, so that no jump repeats the call unnoticed.
	.set .Lhalf, (.Lafter_reading-.Lruntime)/2
__read_byte:
	addi s11, s11, .Lhalf
	li a0, 0
	addi a1, sp, -4
	li a2, 1
	addi a7, s11, 63-.Lruntime-.Lhalf
	ecall
	lbu a4, -4(gp)
	lbu t0, -4(sp)
	lbu t1, 0(a1)
	addi s11, s11, .Lhalf
	bne a0, a2, 2f
	mv a0, t1
	bne a4, t1, __mismatch
1:	addi a1, a1, 4
	bne a1, gp, __mismatch
	addi a7, a7, -62
	bne a2, a7, __mismatch
	ret
# A skipped call looks like the end of the input, so the end is asked for again.
2:	bnez a0, __mismatch
	ecall
	bnez a0, __mismatch
	li a0, -1
	li a4, -1
	li t0, -1
	j 1b
