# Made from math_roots.c by the Makefile.
	.text
	.section	.text.__wide_sqrt,"ax",@progbits
	.align	2
	.weak	__wide_sqrt
	.type	__wide_sqrt, @function
__wide_sqrt:
	lw	a3,0(a1)
	lw	a4,4(a1)
	lw	a5,8(a1)
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	ra,12(sp)
	or	a1,a3,a4
	mv	s0,a0
	srai	a2,a5,1
	beq	a1,zero,.L2
	andi	a5,a5,1
	beq	a5,zero,.L13
.L4:
	li	a5,49152
	divu	a1,a4,a5
	srli	a0,a3,18
	li	a6,1073741824
	add	a1,a1,a5
	srli	a1,a1,1
	divu	a5,a4,a1
	add	a5,a5,a1
	srli	a5,a5,1
	divu	a1,a4,a5
	add	a1,a1,a5
	srli	a1,a1,1
	divu	a5,a4,a1
	sgtu	a5,a1,a5
	sub	a1,a1,a5
	mul	a5,a1,a1
	slli	a7,a1,15
	sub	a5,a4,a5
	slli	a5,a5,14
	or	a5,a5,a0
	divu	a5,a5,a1
	add	a5,a5,a7
	bleu	a5,a6,.L7
	addi	a5,a5,-1
	slli	a5,a5,1
	srli	a1,a5,16
	addi	a1,a1,1
	li	a0,-1
	divu	a0,a0,a1
	addi	a7,a5,-1
	slli	a0,a0,15
	mul	a1,a5,a0
	addi	a6,a0,-2
	mulhu	t1,a5,a0
	srli	a1,a1,31
	slli	t1,t1,1
	or	a1,t1,a1
	not	a1,a1
	mulhu	a0,a1,a0
	mulhu	a1,a5,a5
	add	a0,a6,a0
	mul	a5,a5,a5
.L6:
	sub	a5,a3,a5
	sgtu	a3,a5,a3
	sub	a1,a4,a1
	sub	a1,a1,a3
	mul	a4,a1,a0
	mulhu	a5,a5,a0
	addi	a3,a4,-16
	sltu	a4,a3,a4
	mulhu	a1,a1,a0
	add	a3,a5,a3
	sltu	a5,a3,a5
	add	a1,a1,a7
	add	a4,a4,a1
	add	a4,a5,a4
.L2:
	mv	a0,s0
	li	a1,0
	call	__wide
	lw	ra,12(sp)
	mv	a0,s0
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
.L13:
	slli	a5,a4,31
	srli	a3,a3,1
	or	a3,a5,a3
	srli	a4,a4,1
	j	.L4
.L7:
	li	a7,-2147483648
	xori	a7,a7,-1
	li	a0,-7
	li	a5,0
	li	a1,1073741824
	j	.L6
	.size	__wide_sqrt, .-__wide_sqrt
	.section	.text.sqrt,"ax",@progbits
	.align	2
	.weak	sqrt
	.type	sqrt, @function
sqrt:
	slli	a5,a1,1
	or	a5,a5,a0
	beq	a5,zero,.L30
	mv	a3,a0
	mv	a4,a1
	beq	a0,zero,.L34
.L27:
	li	a5,2146435072
	bleu	a4,a5,.L35
.L25:
	lui	a4,%hi(.LC0)
	lw	a5,%lo(.LC0)(a4)
	lw	a1,%lo(.LC0+4)(a4)
	mv	a0,a5
	ret
.L35:
	bne	a4,a5,.L28
	bne	a3,zero,.L25
.L28:
	addi	sp,sp,-32
	mv	a5,a1
	mv	a2,a5
	mv	a1,a0
	mv	a0,sp
	sw	ra,28(sp)
	call	__widen
	lw	a1,8(sp)
	lw	a0,0(sp)
	lw	a3,4(sp)
	andi	a5,a1,1
	beq	a5,zero,.L36
.L18:
	li	a5,49152
	divu	a4,a3,a5
	srli	a2,a0,18
	li	a6,1073741824
	add	a4,a4,a5
	srli	a4,a4,1
	divu	a5,a3,a4
	add	a5,a5,a4
	srli	a5,a5,1
	divu	a4,a3,a5
	add	a4,a4,a5
	srli	a4,a4,1
	divu	a5,a3,a4
	sgtu	a5,a4,a5
	sub	a4,a4,a5
	mul	a5,a4,a4
	slli	a7,a4,15
	sub	a5,a3,a5
	slli	a5,a5,14
	or	a5,a5,a2
	divu	a5,a5,a4
	add	a5,a5,a7
	bleu	a5,a6,.L26
	addi	a5,a5,-1
	slli	a5,a5,1
	srli	a4,a5,16
	addi	a4,a4,1
	li	a2,-1
	divu	a2,a2,a4
	addi	a7,a5,-1
	slli	a2,a2,15
	mul	a4,a2,a5
	addi	a6,a2,-2
	mulhu	t1,a2,a5
	srli	a4,a4,31
	slli	t1,t1,1
	or	a4,t1,a4
	not	a4,a4
	mulhu	a4,a4,a2
	mulhu	t1,a5,a5
	add	a2,a6,a4
	mul	a5,a5,a5
.L20:
	sub	a5,a0,a5
	sgtu	a4,a5,a0
	sub	a3,a3,t1
	sub	a3,a3,a4
	slli	a0,a0,12
	mul	a6,a3,a2
	mulhu	a5,a5,a2
	addi	a4,a6,-16
	sltu	a6,a4,a6
	mulhu	a3,a3,a2
	add	a4,a5,a4
	sltu	a5,a4,a5
	srli	a4,a4,10
	add	a3,a3,a7
	add	a6,a6,a3
	add	a5,a5,a6
	slli	a3,a5,22
	or	a4,a3,a4
	srli	a5,a5,10
	mul	a3,a5,a4
	srli	a2,a4,31
	slli	a6,a5,1
	or	a6,a2,a6
	slli	a7,a4,1
	mulhu	t1,a4,a4
	slli	a3,a3,1
	mul	a2,a4,a4
	add	a3,a3,t1
	sub	a3,a0,a3
	snez	t1,a2
	neg	a0,a2
	sub	a3,a3,t1
	mv	a2,a0
	mv	t1,a3
	bgtu	a3,a6,.L29
	bne	a3,a6,.L21
	bleu	a0,a7,.L21
.L29:
	sub	a2,a0,a7
	sgtu	a0,a2,a0
	addi	a7,a4,1
	sub	a3,a3,a6
	seqz	t1,a2
	sltu	a6,a7,a4
	sub	a3,a3,a0
	addi	a2,a2,-1
	sub	t1,a3,t1
	mv	a4,a7
	add	a5,a6,a5
.L21:
	or	a2,a2,t1
	srli	a3,a4,22
	slli	a5,a5,10
	slli	a4,a4,10
	snez	a2,a2
	srai	a1,a1,1
	or	a2,a4,a2
	or	a3,a3,a5
	addi	a1,a1,-63
	li	a0,0
	call	__pack_double
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
.L34:
	li	a5,2146435072
	bne	a1,a5,.L27
.L30:
	mv	a5,a0
	mv	a0,a5
	ret
.L36:
	slli	a5,a3,31
	srli	a0,a0,1
	or	a0,a5,a0
	srli	a3,a3,1
	j	.L18
.L26:
	li	a7,-2147483648
	xori	a7,a7,-1
	li	a5,0
	li	t1,1073741824
	li	a2,-7
	j	.L20
	.size	sqrt, .-sqrt
	.section	.text.sqrtf,"ax",@progbits
	.align	2
	.weak	sqrtf
	.type	sqrtf, @function
sqrtf:
	li	a5,2139095040
	addi	a3,a0,-1
	addi	a4,a5,-2
	bgtu	a3,a4,.L51
	addi	sp,sp,-32
	slli	a1,a0,1
	sw	ra,28(sp)
	srli	a1,a1,24
	beq	a1,zero,.L52
	slli	a0,a0,8
	li	a5,-2147483648
	or	a0,a0,a5
	addi	a1,a1,-127
.L41:
	not	a5,a1
	andi	a5,a5,1
	srl	a0,a0,a5
	li	a4,49152
	divu	a5,a0,a4
	li	a3,1073741824
	add	a5,a5,a4
	srli	a5,a5,1
	divu	a4,a0,a5
	add	a4,a4,a5
	srli	a4,a4,1
	divu	a5,a0,a4
	add	a5,a5,a4
	srli	a5,a5,1
	divu	a4,a0,a5
	sgtu	a4,a5,a4
	sub	a5,a5,a4
	mul	a2,a5,a5
	slli	a4,a5,15
	sub	a2,a0,a2
	slli	a2,a2,14
	divu	a2,a2,a5
	add	a2,a2,a4
	bleu	a2,a3,.L47
	addi	a2,a2,-1
	slli	a2,a2,1
	srli	a2,a2,7
	mul	a4,a2,a2
	slli	a5,a2,1
.L43:
	slli	a0,a0,18
	sub	a0,a0,a4
	bleu	a0,a5,.L44
	sub	a0,a0,a5
	addi	a0,a0,-1
	addi	a2,a2,1
.L44:
	snez	a0,a0
	slli	a2,a2,6
	srai	a1,a1,1
	or	a2,a2,a0
	addi	a1,a1,-30
	li	a0,0
	call	__pack_float
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
.L47:
	li	a5,33554432
	li	a4,0
	li	a2,16777216
	j	.L43
.L51:
	bleu	a0,a5,.L49
	li	a5,-2147483648
	beq	a0,a5,.L49
	lui	a5,%hi(.LC1)
	lw	a0,%lo(.LC1)(a5)
	ret
.L49:
	ret
.L52:
	slli	a1,a0,9
	li	a0,-127
	call	__short
	j	.L41
	.size	sqrtf, .-sqrtf
	.section	.text.hypot,"ax",@progbits
	.align	2
	.weak	hypot
	.type	hypot, @function
hypot:
	addi	sp,sp,-64
	sw	s0,56(sp)
	sw	s1,52(sp)
	sw	ra,60(sp)
	mv	s1,a2
	mv	s0,a3
	beq	a0,zero,.L66
.L61:
	slli	a5,s0,1
	srli	a5,a5,1
	beq	s1,zero,.L67
.L62:
	snez	a4,a0
	slli	a5,a1,1
	or	a5,a5,a4
	li	a4,-2097152
	bgtu	a5,a4,.L60
	slli	a5,s0,1
	snez	a3,s1
	or	a5,a5,a3
	bgtu	a5,a4,.L60
	mv	a5,a1
	mv	a2,a5
	mv	a1,a0
	addi	a0,sp,16
	call	__widen
	mv	a1,s1
	mv	a2,s0
	addi	a0,sp,32
	call	__widen
	addi	a2,sp,16
	mv	a1,a2
	mv	a0,sp
	call	__wide_multiply
	lw	a5,0(sp)
	addi	a2,sp,32
	mv	a1,a2
	sw	a5,16(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,20(sp)
	lw	a5,8(sp)
	sw	a5,24(sp)
	lw	a5,12(sp)
	sw	a5,28(sp)
	call	__wide_multiply
	lw	a5,0(sp)
	addi	a2,sp,32
	addi	a1,sp,16
	sw	a5,32(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,36(sp)
	lw	a5,8(sp)
	sw	a5,40(sp)
	lw	a5,12(sp)
	sw	a5,44(sp)
	call	__wide_add
	lw	a5,0(sp)
	addi	a1,sp,16
	mv	a0,sp
	sw	a5,16(sp)
	lw	a5,4(sp)
	sw	a5,20(sp)
	lw	a5,8(sp)
	sw	a5,24(sp)
	lw	a5,12(sp)
	sw	a5,28(sp)
	call	__wide_sqrt
	lw	a4,0(sp)
	lw	a5,8(sp)
	lw	a0,12(sp)
	sw	a4,16(sp)
	lw	a4,4(sp)
	lw	a2,16(sp)
	addi	a1,a5,-63
	sw	a4,20(sp)
	lw	a3,20(sp)
	sw	a5,24(sp)
	sw	a0,28(sp)
	call	__pack_double
	lw	ra,60(sp)
	lw	s0,56(sp)
	lw	s1,52(sp)
	addi	sp,sp,64
	jr	ra
.L60:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lui	a5,%hi(.LC0)
	lw	a0,%lo(.LC0)(a5)
	lw	a1,%lo(.LC0+4)(a5)
	lw	s1,52(sp)
	addi	sp,sp,64
	jr	ra
.L66:
	slli	a5,a1,1
	srli	a5,a5,1
	li	a4,2146435072
	bne	a5,a4,.L61
.L64:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lui	a5,%hi(.LC2)
	lw	a0,%lo(.LC2)(a5)
	lw	a1,%lo(.LC2+4)(a5)
	lw	s1,52(sp)
	addi	sp,sp,64
	jr	ra
.L67:
	li	a4,2146435072
	bne	a5,a4,.L62
	j	.L64
	.size	hypot, .-hypot
	.section	.text.hypotf,"ax",@progbits
	.align	2
	.weak	hypotf
	.type	hypotf, @function
hypotf:
	addi	sp,sp,-48
	sw	s1,36(sp)
	li	s1,-2147483648
	xori	s1,s1,-1
	sw	s0,40(sp)
	sw	ra,44(sp)
	and	s0,s1,a0
	sw	s2,32(sp)
	sw	s3,28(sp)
	li	a5,2139095040
	and	s1,s1,a1
	beq	s0,a5,.L93
	beq	s1,a5,.L93
	bgtu	s0,a5,.L95
	bgtu	s1,a5,.L95
	mv	a1,s0
	bltu	s0,s1,.L103
.L70:
	slli	s3,a1,1
	srli	s3,s3,24
	beq	s3,zero,.L104
	slli	a1,a1,8
	li	a5,-2147483648
	or	s2,a1,a5
	addi	s3,s3,-127
	bgtu	s0,s1,.L105
.L73:
	slli	a5,s0,1
	srli	a5,a5,24
	beq	a5,zero,.L106
	slli	s0,s0,8
	li	a4,-2147483648
	or	s0,s0,a4
	addi	a5,a5,-127
.L75:
	addi	a4,s3,2
	srli	a0,s2,1
	slli	s3,s3,1
	sub	a4,a5,a4
	li	a2,-32
	mulhu	a5,a0,a0
	addi	a3,s3,3
	mul	a0,a0,a0
	blt	a4,a2,.L76
	not	a4,a4
	srl	s0,s0,a4
	mul	a4,s0,s0
	mulhu	s0,s0,s0
	add	a4,a0,a4
	sltu	a1,a4,a0
	mv	a0,a4
	add	a2,a5,s0
	add	a5,a1,a2
	or	a4,a4,a5
	beq	a4,zero,.L99
	mv	a4,a5
	mv	a2,a5
	blt	a5,zero,.L86
.L89:
	bne	a4,zero,.L80
	mv	a5,a0
	addi	a3,s3,-29
	li	a0,0
.L80:
	srli	a4,a5,16
	mv	a2,a5
	li	a5,0
	bne	a4,zero,.L81
	slli	a2,a2,16
	li	a5,-16
.L81:
	srli	a4,a2,24
	bne	a4,zero,.L82
	slli	a2,a2,8
	addi	a5,a5,-8
.L82:
	srli	a4,a2,28
	bne	a4,zero,.L83
	slli	a2,a2,4
	addi	a5,a5,-4
.L83:
	srli	a4,a2,30
	bne	a4,zero,.L84
	slli	a2,a2,2
	addi	a5,a5,-2
.L84:
	blt	a2,zero,.L85
	slli	a2,a2,1
	addi	a5,a5,-1
.L85:
	srli	a0,a0,1
	addi	a4,a5,31
	srl	a0,a0,a4
	or	a2,a0,a2
	add	a3,a3,a5
	beq	a2,zero,.L102
.L86:
	not	a5,a3
	andi	a5,a5,1
	srl	a5,a2,a5
	li	a1,49152
	divu	a4,a5,a1
	li	a0,1073741824
	li	a2,-2147483648
	add	a4,a4,a1
	srli	a4,a4,1
	divu	a1,a5,a4
	add	a1,a1,a4
	srli	a1,a1,1
	divu	a4,a5,a1
	add	a4,a4,a1
	srli	a4,a4,1
	divu	a1,a5,a4
	sgtu	a1,a4,a1
	sub	a4,a4,a1
	mul	a6,a4,a4
	slli	a1,a4,15
	sub	a5,a5,a6
	slli	a5,a5,14
	divu	a5,a5,a4
	add	a5,a5,a1
	bleu	a5,a0,.L88
	addi	a5,a5,-1
	slli	a2,a5,1
.L88:
	srai	a3,a3,1
.L102:
	addi	a1,a3,-31
.L77:
	li	a0,0
	call	__pack_float
	lw	ra,44(sp)
	lw	s0,40(sp)
	lw	s1,36(sp)
	lw	s2,32(sp)
	lw	s3,28(sp)
	addi	sp,sp,48
	jr	ra
.L95:
	lw	ra,44(sp)
	lw	s0,40(sp)
	lui	a5,%hi(.LC1)
	lw	a0,%lo(.LC1)(a5)
	lw	s1,36(sp)
	lw	s2,32(sp)
	lw	s3,28(sp)
	addi	sp,sp,48
	jr	ra
.L93:
	lw	ra,44(sp)
	lw	s0,40(sp)
	lui	a5,%hi(.LC3)
	lw	a0,%lo(.LC3)(a5)
	lw	s1,36(sp)
	lw	s2,32(sp)
	lw	s3,28(sp)
	addi	sp,sp,48
	jr	ra
.L76:
	or	a4,a0,a5
	beq	a4,zero,.L99
	mv	a4,a5
	j	.L89
.L105:
	mv	s0,s1
	j	.L73
.L103:
	mv	a1,s1
	j	.L70
.L99:
	li	a3,-98304
	addi	a1,a3,-1727
	li	a2,0
	j	.L77
.L106:
	slli	a1,s0,9
	li	a0,-127
	call	__short
	mv	s0,a0
	mv	a5,a1
	j	.L75
.L104:
	slli	a1,a1,9
	li	a0,-127
	call	__short
	mv	s2,a0
	mv	s3,a1
	bleu	s0,s1,.L73
	j	.L105
	.size	hypotf, .-hypotf
	.section	.text.cbrt,"ax",@progbits
	.align	2
	.weak	cbrt
	.type	cbrt, @function
cbrt:
	slli	a4,a1,1
	or	a3,a4,a0
	mv	a5,a0
	beq	a3,zero,.L113
	srli	a4,a4,21
	li	a3,2047
	beq	a4,a3,.L113
	addi	sp,sp,-48
	sw	s1,36(sp)
	mv	s1,a1
	mv	a2,s1
	mv	a1,a0
	addi	a0,sp,16
	sw	ra,44(sp)
	sw	s0,40(sp)
	sw	s2,32(sp)
	call	__widen
	lw	s0,24(sp)
	li	s2,3
	addi	a1,sp,16
	rem	a5,s0,s2
	mv	a0,sp
	sw	a5,24(sp)
	call	__wide_log
	lw	a5,0(sp)
	lui	a2,%hi(third.0)
	addi	a2,a2,%lo(third.0)
	sw	a5,16(sp)
	lw	a5,4(sp)
	addi	a1,sp,16
	mv	a0,sp
	sw	a5,20(sp)
	lw	a5,8(sp)
	sw	a5,24(sp)
	lw	a5,12(sp)
	sw	a5,28(sp)
	call	__wide_multiply
	lw	a5,0(sp)
	addi	a1,sp,16
	mv	a0,sp
	sw	a5,16(sp)
	lw	a5,4(sp)
	sw	a5,20(sp)
	lw	a5,8(sp)
	sw	a5,24(sp)
	lw	a5,12(sp)
	sw	a5,28(sp)
	call	__wide_exp
	div	s0,s0,s2
	lw	a5,0(sp)
	sw	a5,16(sp)
	lw	a5,4(sp)
	lw	a2,16(sp)
	sw	a5,20(sp)
	li	a5,-2147483648
	and	a0,s1,a5
	lw	a5,8(sp)
	lw	a3,20(sp)
	sw	a0,28(sp)
	add	s0,s0,a5
	addi	a1,s0,-63
	sw	s0,24(sp)
	call	__pack_double
	lw	ra,44(sp)
	lw	s0,40(sp)
	lw	s1,36(sp)
	lw	s2,32(sp)
	addi	sp,sp,48
	jr	ra
.L113:
	mv	a0,a5
	ret
	.size	cbrt, .-cbrt
	.section	.text.cbrtf,"ax",@progbits
	.align	2
	.weak	cbrtf
	.type	cbrtf, @function
cbrtf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	cbrt
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	cbrtf, .-cbrtf
	.section	.rodata.third.0,"a"
	.align	3
	.type	third.0, @object
	.size	third.0, 16
third.0:
	.word	-1431655765
	.word	-1431655766
	.word	-2
	.word	0
	.section	.rodata.cst8,"aM",@progbits,8
	.align	3
.LC0:
	.word	0
	.word	2146959360
	.section	.rodata.cst4,"aM",@progbits,4
	.align	2
.LC1:
	.word	2143289344
	.section	.rodata.cst8
	.align	3
.LC2:
	.word	0
	.word	2146435072
	.section	.rodata.cst4
	.align	2
.LC3:
	.word	2139095040
