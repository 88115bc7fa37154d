# Made from decimal.c by the Makefile.
	.text
	.section	.text.__decimal_digits,"ax",@progbits
	.align	2
	.weak	__decimal_digits
	.type	__decimal_digits, @function
__decimal_digits:
	li	a7,1
	sw	a7,8(a0)
	sw	zero,4(a0)
	or	a7,a2,a3
	lw	t6,0(a0)
	beq	a7,zero,.L79
	addi	sp,sp,-16
	sw	s0,12(sp)
	sw	s1,8(sp)
	sw	s2,4(sp)
	andi	t3,a4,31
	srai	a7,a4,5
	blt	a4,zero,.L83
	beq	a7,zero,.L47
	slli	a7,a7,2
	add	t5,a1,a7
	mv	a4,a1
.L6:
	addi	a4,a4,4
	sw	zero,-4(a4)
	bne	t5,a4,.L6
.L5:
	li	t1,31
	sub	t1,t1,t3
	srli	a7,a2,1
	sll	t4,a3,t3
	srli	a4,a3,1
	srl	a7,a7,t1
	or	a3,a7,t4
	sll	a2,a2,t3
	srl	a4,a4,t1
	sw	a2,0(t5)
	sw	a3,4(t5)
	sw	a4,8(t5)
	addi	t4,t5,12
	bne	a4,zero,.L7
.L8:
	lw	a4,-8(t4)
	addi	t4,t4,-4
	beq	a4,zero,.L8
.L7:
	li	t0,0
	bgeu	a1,t4,.L9
	sub	s1,t4,a1
	li	a4,4
	ble	s1,a4,.L49
	li	t3,8192
	li	t0,65536
	addi	s0,t6,4
	addi	t3,t3,1808
	addi	t0,t0,-1
	li	t2,10
	li	s2,4
.L11:
	addi	t1,s0,-4
	mv	a2,t4
	li	a4,0
	beq	a1,t4,.L13
.L12:
	lw	a7,-4(a2)
	slli	a4,a4,16
	addi	a2,a2,-4
	srli	a3,a7,16
	or	a4,a4,a3
	remu	a3,a4,t3
	and	a7,a7,t0
	slli	a3,a3,16
	or	a3,a3,a7
	divu	a4,a4,t3
	divu	a7,a3,t3
	slli	a4,a4,16
	or	a4,a4,a7
	sw	a4,0(a2)
	remu	a4,a3,t3
	bne	a1,a2,.L12
.L13:
	addi	t1,t1,1
	remu	a3,a4,t2
	addi	a3,a3,48
	sb	a3,-1(t1)
	divu	a4,a4,t2
	bne	t1,s0,.L13
	lw	a4,-4(t4)
	bne	a4,zero,.L14
	addi	t4,t4,-4
	sub	s1,t4,a1
.L14:
	addi	s0,s0,4
	bgt	s1,s2,.L11
.L10:
	lw	a3,0(a1)
	beq	a3,zero,.L17
	li	a7,10
	li	t4,9
.L18:
	mv	a4,t1
	addi	t1,t1,1
	mv	t3,a3
	remu	a2,a3,a7
	addi	a2,a2,48
	sb	a2,-1(t1)
	divu	a3,a3,a7
	bgtu	t3,t4,.L18
.L19:
	mv	a3,t6
	bgeu	t6,a4,.L21
.L20:
	lbu	a7,0(a4)
	lbu	a2,0(a3)
	addi	a4,a4,-1
	sb	a7,0(a3)
	sb	a2,1(a4)
	addi	a3,a3,1
	bltu	a3,a4,.L20
.L21:
	sub	t0,t1,t6
	mv	t4,a1
.L9:
	li	a4,1
	beq	a6,zero,.L22
	mv	a4,t0
.L22:
	add	a5,a4,a5
	mv	t2,t0
	bleu	t4,t5,.L24
.L23:
	lw	a4,0(t5)
	bne	a4,zero,.L84
	addi	t5,t5,4
	bltu	t5,t4,.L23
.L24:
	bgt	t0,a5,.L26
.L35:
	beq	t0,zero,.L1
.L43:
	li	a4,48
	j	.L44
.L46:
	addi	t0,t0,-1
	beq	t0,zero,.L1
.L44:
	add	a5,t6,t0
	lbu	a5,-1(a5)
	beq	a5,a4,.L46
	sw	t0,4(a0)
	sw	t2,8(a0)
.L1:
	lw	s0,12(sp)
	lw	s1,8(sp)
	lw	s2,4(sp)
	addi	sp,sp,16
	jr	ra
.L83:
	slli	a7,a7,2
	mv	t5,a1
	sub	a1,a1,a7
	j	.L5
.L26:
	blt	a5,zero,.L35
	mv	a6,a5
	li	a2,1
	bgtu	t4,t5,.L36
	li	a2,0
	bne	a5,zero,.L85
.L36:
	addi	t1,t0,-1
	add	a3,t6,t1
	add	a1,t6,a5
	ble	t1,a5,.L86
.L37:
	lbu	a4,0(a3)
	addi	a3,a3,-1
	addi	a4,a4,-48
	snez	a4,a4
	or	a2,a2,a4
	bne	a3,a1,.L37
.L38:
	add	a4,t6,a6
	lbu	a4,0(a4)
	li	a3,53
	add	a4,a4,a2
	ble	a4,a3,.L55
	li	a3,57
	bne	a5,zero,.L40
	j	.L41
.L42:
	addi	a5,a5,-1
	beq	a5,zero,.L41
.L40:
	add	a4,t6,a5
	lbu	a4,-1(a4)
	beq	a4,a3,.L42
	addi	a4,a5,-1
	add	a4,t6,a4
	lbu	a3,0(a4)
	mv	t0,a5
	addi	a5,a3,1
	sb	a5,0(a4)
	j	.L43
.L84:
	bgt	t0,a5,.L26
	beq	t5,t4,.L30
	mv	t1,t5
	li	a7,0
.L28:
	lw	a2,0(t1)
	addi	t1,t1,4
	slli	a4,a2,2
	add	a3,a4,a2
	sltu	a4,a3,a4
	srli	a2,a2,30
	slli	t3,a3,1
	add	a4,a4,a2
	srli	a3,a3,31
	add	a2,t3,a7
	slli	a4,a4,1
	or	a4,a3,a4
	sltu	t3,a2,t3
	sw	a2,-4(t1)
	add	a7,t3,a4
	bne	t1,t4,.L28
	beq	a7,zero,.L30
	addi	a2,a7,48
	andi	a2,a2,0xff
	beq	a1,t4,.L32
	sw	a7,0(t4)
	addi	t4,t4,4
.L30:
	beq	t0,zero,.L33
	li	a2,48
.L32:
	add	a4,t6,t0
	sb	a2,0(a4)
	addi	t0,t0,1
	bgeu	t5,t4,.L24
	j	.L23
.L33:
	addi	t2,t2,-1
	sub	a5,a5,a6
	bgeu	t5,t4,.L24
	j	.L23
.L79:
	ret
.L55:
	mv	t0,a5
	bne	t0,zero,.L43
	j	.L1
.L85:
	add	a4,t6,a5
	lbu	a2,-1(a4)
	andi	a2,a2,1
	j	.L36
.L41:
	li	a5,49
	sb	a5,0(t6)
	addi	t2,t2,1
	li	t0,1
	j	.L43
.L17:
	addi	a4,t1,-1
	j	.L19
.L49:
	mv	t1,t6
	j	.L10
.L86:
	mv	a5,t1
	j	.L38
.L47:
	mv	t5,a1
	j	.L5
	.size	__decimal_digits, .-__decimal_digits
