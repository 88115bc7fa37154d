# Made from system.c by the Makefile.
	.text
	.section	.text.__system_call,"ax",@progbits
	.align	2
	.weak	__system_call
	.type	__system_call, @function
__system_call:
	mv	a7,a3
	ecall
	ret
	.size	__system_call, .-__system_call
	.section	.text.__read_byte,"ax",@progbits
	.align	2
	.weak	__read_byte
	.type	__read_byte, @function
__read_byte:
	addi	sp,sp,-32
	li	a3,63
	li	a2,1
	addi	a1,sp,15
	li	a0,0
	sw	ra,28(sp)
	call	__system_call
	li	a5,1
	bne	a0,a5,.L5
	lbu	a0,15(sp)
.L3:
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
.L5:
	li	a0,-1
	j	.L3
	.size	__read_byte, .-__read_byte
