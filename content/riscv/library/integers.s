# Made from integers.c by the Makefile.
	.text
	.section	.text.decimal_in,"ax",@progbits
	.align	2
	.type	decimal_in, @function
decimal_in:
	li	a4,32
	li	a3,4
.L6:
	lbu	a7,0(a0)
	addi	a5,a7,-9
	beq	a7,a4,.L2
	bleu	a5,a3,.L2
	li	a5,45
	beq	a7,a5,.L13
	addi	a5,a7,-43
	seqz	a5,a5
	add	a2,a0,a5
	lbu	a6,0(a2)
	li	a5,9
	addi	a4,a6,-48
	bgtu	a4,a5,.L10
.L4:
	li	a0,0
	li	a1,0
	addi	a3,a6,-48
	li	t1,9
.L8:
	srli	a6,a0,30
	slli	a5,a0,2
	slli	a4,a1,2
	add	a0,a5,a0
	or	a4,a6,a4
	add	a4,a4,a1
	sltu	a5,a0,a5
	lbu	a6,1(a2)
	add	a5,a5,a4
	srli	a1,a0,31
	slli	a5,a5,1
	slli	a0,a0,1
	add	a0,a3,a0
	srai	a4,a3,31
	or	a5,a1,a5
	add	a5,a4,a5
	sltu	a1,a0,a3
	addi	a3,a6,-48
	addi	a2,a2,1
	add	a1,a1,a5
	bleu	a3,t1,.L8
	li	a5,45
	beq	a7,a5,.L14
	ret
.L2:
	addi	a0,a0,1
	j	.L6
.L14:
	snez	a5,a0
	neg	a1,a1
	neg	a0,a0
	sub	a1,a1,a5
	ret
.L13:
	lbu	a6,1(a0)
	li	a5,9
	addi	a2,a0,1
	addi	a4,a6,-48
	bleu	a4,a5,.L4
.L10:
	li	a0,0
	li	a1,0
	ret
	.size	decimal_in, .-decimal_in
	.section	.text.integer_in,"ax",@progbits
	.align	2
	.type	integer_in, @function
integer_in:
	addi	sp,sp,-80
	sw	s8,40(sp)
	sw	ra,76(sp)
	mv	s8,a2
	sw	s0,72(sp)
	sw	s1,68(sp)
	sw	s2,64(sp)
	sw	s3,60(sp)
	sw	s4,56(sp)
	sw	s5,52(sp)
	sw	s6,48(sp)
	sw	s7,44(sp)
	sw	s9,36(sp)
	sw	s10,32(sp)
	sw	s11,28(sp)
	li	a2,1
	sw	a3,12(sp)
	beq	s8,a2,.L16
	mv	s2,a5
	li	a5,36
	mv	s4,a4
	mv	t1,a0
	mv	s3,a1
	mv	s9,a0
	li	a4,32
	li	a3,4
	bgtu	s8,a5,.L16
.L17:
	lbu	s11,0(s9)
	addi	a5,s11,-9
	beq	s11,a4,.L19
	bleu	a5,a3,.L19
	addi	a5,s11,-43
	andi	a5,a5,253
	seqz	a5,a5
	add	s9,s9,a5
	andi	a5,s8,15
	lbu	a4,0(s9)
	beq	a5,zero,.L20
.L21:
	li	s10,0
	li	s1,0
	li	s7,0
	li	s5,9
	li	s6,25
.L27:
	lbu	s0,0(s9)
	mv	a2,s8
	li	a3,0
	ori	a5,s0,32
	addi	s0,s0,-48
	li	a1,-1
	addi	s9,s9,1
	srli	a4,s1,26
	addi	a0,a5,-97
	bleu	s0,s5,.L31
	bgtu	a0,s6,.L32
	addi	s0,a5,-87
.L31:
	not	a0,s0
	bgeu	s0,s8,.L32
	beq	a4,zero,.L28
	call	__udivdi3
	bgtu	s1,a1,.L44
	bne	s1,a1,.L28
	bleu	s10,a0,.L28
.L44:
	li	s7,1
.L28:
	mul	a6,s8,s10
	mv	t1,s9
	mulhu	a5,s8,s10
	add	a6,s0,a6
	sltu	s0,a6,s0
	mv	s10,a6
	mul	s1,s1,s8
	add	s1,s1,a5
	add	s1,s0,s1
	j	.L27
.L19:
	addi	s9,s9,1
	j	.L17
.L32:
	beq	s3,zero,.L34
	sw	t1,0(s3)
.L34:
	lw	a5,12(sp)
	beq	a5,zero,.L35
	li	a5,45
	beq	s11,a5,.L57
	bne	s7,zero,.L37
	bgtu	s1,s2,.L37
	bne	s1,s2,.L15
	bleu	s10,s4,.L15
.L37:
	lui	a5,%hi(errno)
	li	a4,34
	sw	a4,%lo(errno)(a5)
	mv	s10,s4
	mv	s1,s2
.L15:
	lw	ra,76(sp)
	lw	s0,72(sp)
	lw	s2,64(sp)
	lw	s3,60(sp)
	lw	s4,56(sp)
	lw	s5,52(sp)
	lw	s6,48(sp)
	lw	s7,44(sp)
	lw	s8,40(sp)
	lw	s9,36(sp)
	lw	s11,28(sp)
	mv	a0,s10
	mv	a1,s1
	lw	s10,32(sp)
	lw	s1,68(sp)
	addi	sp,sp,80
	jr	ra
.L20:
	li	a5,16
	bgtu	s8,a5,.L21
	li	a5,48
	beq	a4,a5,.L58
	bne	s8,zero,.L21
	li	s8,10
	j	.L21
.L35:
	bne	s7,zero,.L37
	bgtu	s1,s2,.L37
	beq	s1,s2,.L59
.L41:
	li	a5,45
	bne	s11,a5,.L15
.L39:
	snez	a5,s10
	neg	s1,s1
	sub	s1,s1,a5
	neg	s10,s10
	j	.L15
.L16:
	lui	a5,%hi(errno)
	li	a4,22
	sw	a4,%lo(errno)(a5)
	li	s10,0
	li	s1,0
	j	.L15
.L57:
	addi	a5,s4,1
	sltu	s4,a5,s4
	add	s2,s4,s2
	mv	s4,a5
	bne	s7,zero,.L37
	bgtu	s1,s2,.L37
	bne	s1,s2,.L39
	bleu	s10,a5,.L39
	j	.L37
.L58:
	lbu	a5,1(s9)
	li	a4,120
	ori	a5,a5,32
	beq	a5,a4,.L60
.L23:
	bne	s8,zero,.L21
	li	s8,8
	j	.L21
.L60:
	lbu	a5,2(s9)
	li	a4,9
	addi	a3,a5,-48
	bleu	a3,a4,.L24
	ori	a5,a5,32
	addi	a3,a5,-97
	li	a4,25
	bgtu	a3,a4,.L23
	li	a4,102
	bgtu	a5,a4,.L23
.L24:
	addi	s9,s9,2
	li	s8,16
	j	.L21
.L59:
	bleu	s10,s4,.L41
	j	.L37
	.size	integer_in, .-integer_in
	.section	.text.atoi,"ax",@progbits
	.align	2
	.weak	atoi
	.type	atoi, @function
atoi:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	decimal_in
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	atoi, .-atoi
	.section	.text.atol,"ax",@progbits
	.align	2
	.weak	atol
	.type	atol, @function
atol:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	decimal_in
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	atol, .-atol
	.section	.text.atoll,"ax",@progbits
	.align	2
	.weak	atoll
	.type	atoll, @function
atoll:
	tail	decimal_in
	.size	atoll, .-atoll
	.section	.text.strtol,"ax",@progbits
	.align	2
	.weak	strtol
	.type	strtol, @function
strtol:
	li	a4,-2147483648
	addi	sp,sp,-16
	xori	a4,a4,-1
	li	a5,0
	li	a3,1
	sw	ra,12(sp)
	call	integer_in
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	strtol, .-strtol
	.section	.text.strtoll,"ax",@progbits
	.align	2
	.weak	strtoll
	.type	strtoll, @function
strtoll:
	li	a5,-2147483648
	li	a4,-1
	xori	a5,a5,-1
	li	a3,1
	tail	integer_in
	.size	strtoll, .-strtoll
	.section	.text.strtoul,"ax",@progbits
	.align	2
	.weak	strtoul
	.type	strtoul, @function
strtoul:
	addi	sp,sp,-16
	li	a4,-1
	li	a5,0
	li	a3,0
	sw	ra,12(sp)
	call	integer_in
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	strtoul, .-strtoul
	.section	.text.strtoull,"ax",@progbits
	.align	2
	.weak	strtoull
	.type	strtoull, @function
strtoull:
	li	a4,-1
	li	a5,-1
	li	a3,0
	tail	integer_in
	.size	strtoull, .-strtoull
	.section	.text.div,"ax",@progbits
	.align	2
	.weak	div
	.type	div, @function
div:
	addi	sp,sp,-16
	mv	a5,a0
	div	a0,a0,a1
	addi	sp,sp,16
	rem	a1,a5,a1
	jr	ra
	.size	div, .-div
	.section	.text.ldiv,"ax",@progbits
	.align	2
	.weak	ldiv
	.type	ldiv, @function
ldiv:
	addi	sp,sp,-16
	mv	a5,a0
	div	a0,a0,a1
	addi	sp,sp,16
	rem	a1,a5,a1
	jr	ra
	.size	ldiv, .-ldiv
	.section	.text.lldiv,"ax",@progbits
	.align	2
	.weak	lldiv
	.type	lldiv, @function
lldiv:
	addi	sp,sp,-32
	sw	s1,20(sp)
	mv	s1,a2
	sw	s0,24(sp)
	sw	s2,16(sp)
	sw	s4,8(sp)
	mv	s0,a0
	mv	s2,a1
	mv	s4,a3
	mv	a2,a3
	mv	a0,a1
	mv	a3,a4
	mv	a1,s1
	sw	ra,28(sp)
	sw	s3,12(sp)
	mv	s3,a4
	call	__divdi3
	sw	a0,0(s0)
	sw	a1,4(s0)
	mv	a2,s4
	mv	a3,s3
	mv	a0,s2
	mv	a1,s1
	call	__moddi3
	sw	a0,8(s0)
	lw	ra,28(sp)
	sw	a1,12(s0)
	mv	a0,s0
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	lw	s4,8(sp)
	addi	sp,sp,32
	jr	ra
	.size	lldiv, .-lldiv
