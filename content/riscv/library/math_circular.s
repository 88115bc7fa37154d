# Made from math_circular.c by the Makefile.
	.text
	.section	.text.reduce_angle,"ax",@progbits
	.align	2
	.type	reduce_angle, @function
reduce_angle:
	addi	sp,sp,-48
	sw	s1,36(sp)
	sw	s2,32(sp)
	mv	s1,a1
	mv	s2,a0
	sw	s0,40(sp)
	mv	a1,s2
	mv	s0,a2
	mv	a0,sp
	mv	a2,s1
	sw	ra,44(sp)
	call	__widen
	lw	a5,12(sp)
	lw	a2,4(sp)
	lw	a3,8(sp)
	lw	a1,0(sp)
	slli	a4,s1,1
	sw	a5,12(s0)
	li	a5,1072242688
	sw	a1,0(s0)
	sw	a2,4(s0)
	sw	a3,8(s0)
	srli	a4,a4,1
	addi	a5,a5,507
	bleu	a4,a5,.L17
.L12:
	lw	a4,8(s0)
	lui	a3,%hi(TWO_OVER_PI)
	addi	a3,a3,%lo(TWO_OVER_PI)
	addi	a4,a4,31
	srli	a5,a4,5
	addi	a5,a5,2
	slli	a5,a5,2
	addi	a2,a5,12
	addi	a6,a5,-8
	addi	a1,a5,-4
	add	a2,a2,a3
	add	a6,a6,a3
	add	a1,a1,a3
	lw	a0,4(a2)
	lw	t0,0(a2)
	lw	t3,4(a1)
	lw	a2,4(a6)
	lw	t5,0(a6)
	addi	t1,a5,4
	lw	a6,0(a1)
	addi	a7,a5,8
	add	a7,a7,a3
	add	t1,t1,a3
	not	a1,a4
	andi	a1,a1,31
	andi	a4,a4,31
	add	a5,a5,a3
	lw	s2,4(a7)
	lw	a3,4(t1)
	lw	ra,0(t1)
	lw	t2,0(a7)
	lw	t1,0(s0)
	lw	a7,4(s0)
	srli	a2,a2,1
	srli	t3,t3,1
	sll	t5,t5,a4
	sll	a6,a6,a4
	srl	a2,a2,a1
	srl	t3,t3,a1
	srli	a0,a0,1
	or	t3,t3,a6
	sll	t0,t0,a4
	srl	a0,a0,a1
	or	a2,a2,t5
	mul	a2,a2,t1
	or	a0,a0,t0
	lw	t4,4(a5)
	lw	t6,0(a5)
	srli	a5,a3,1
	srl	a5,a5,a1
	sll	ra,ra,a4
	or	a5,a5,ra
	srli	s2,s2,1
	srli	t4,t4,1
	mul	t0,a7,t3
	srl	s2,s2,a1
	srl	t4,t4,a1
	sll	t2,t2,a4
	or	s2,s2,t2
	sll	t6,t6,a4
	or	t4,t4,t6
	li	a3,1
	mul	a1,a5,a7
	add	a2,a2,t0
	mulhu	a6,t1,a5
	mulhu	t0,a5,a7
	add	a6,a1,a6
	sltu	a1,a6,a1
	mulhu	a0,a0,a7
	add	a1,a1,t0
	mulhu	t6,s2,t1
	mul	t2,t3,t1
	add	t6,a0,t6
	sltu	a0,t6,a0
	mulhu	t0,t3,t1
	mul	t5,s2,a7
	add	a2,a2,t0
	mul	t3,a7,t4
	add	t5,t6,t5
	sltu	t6,t5,t6
	mulhu	s2,s2,a7
	add	t3,t2,t3
	add	a1,t3,a1
	sltu	t2,t3,t2
	mul	a4,t1,t4
	add	a0,a0,s2
	add	a0,t6,a0
	sltu	t6,a1,t3
	mul	a5,t1,a5
	add	a6,a4,a6
	sltu	a4,a6,a4
	add	a6,a6,a0
	mulhu	t3,t1,t4
	add	t0,a5,t5
	sltu	a5,t0,a5
	add	a6,a5,a6
	mv	t1,t0
	mv	a5,a6
	mulhu	a7,a7,t4
	add	a4,a4,t3
	add	a4,a1,a4
	sltu	a1,a4,a1
	add	a2,a2,a7
	add	a2,t2,a2
	add	t3,t6,a2
	add	a1,a1,t3
	bleu	a0,a6,.L18
.L4:
	add	a3,a4,a3
	sltu	a4,a3,a4
	add	a4,a4,a1
	li	s2,536870912
	add	s2,a4,s2
	slli	a2,a4,2
	li	a1,-2147483648
	srli	s2,s2,30
	and	a1,a2,a1
	blt	a2,zero,.L19
.L6:
	slli	a6,a4,2
	srli	a4,a6,2
	li	a2,1
	blt	a6,zero,.L7
.L8:
	slli	a4,a4,2
	srli	t3,a3,30
	srli	t4,a5,30
	srli	a6,t1,30
	slli	a3,a3,2
	slli	a5,a5,2
	srli	a7,a4,29
	or	a3,t4,a3
	or	a4,t3,a4
	or	a5,a6,a5
	slli	t1,t1,2
	addi	a2,a2,-2
	beq	a7,zero,.L8
.L7:
	lw	a5,12(s0)
	addi	a0,sp,16
	xor	a1,a1,a5
	call	__wide
	lui	a2,%hi(HALF_PI)
	addi	a2,a2,%lo(HALF_PI)
	addi	a1,sp,16
	mv	a0,sp
	call	__wide_multiply
	lw	a3,4(sp)
	lw	a4,8(sp)
	lw	a5,12(sp)
	lw	a2,0(sp)
	sw	a3,4(s0)
	sw	a4,8(s0)
	sw	a2,0(s0)
	sw	a5,12(s0)
	blt	s1,zero,.L20
	lw	ra,44(sp)
	lw	s0,40(sp)
	lw	s1,36(sp)
	mv	a0,s2
	lw	s2,32(sp)
	addi	sp,sp,48
	jr	ra
.L18:
	beq	a0,a6,.L21
.L5:
	li	a3,0
	j	.L4
.L20:
	lw	ra,44(sp)
	lw	s0,40(sp)
	neg	s2,s2
	lw	s1,36(sp)
	mv	a0,s2
	lw	s2,32(sp)
	addi	sp,sp,48
	jr	ra
.L19:
	not	a3,a3
	not	a4,a4
	not	t1,t0
	not	a5,a6
	j	.L6
.L17:
	bne	a4,a5,.L10
	li	a5,1413754880
	addi	a5,a5,-744
	bgtu	s2,a5,.L12
.L10:
	lw	ra,44(sp)
	lw	s0,40(sp)
	li	s2,0
	lw	s1,36(sp)
	mv	a0,s2
	lw	s2,32(sp)
	addi	sp,sp,48
	jr	ra
.L21:
	bgtu	t5,t0,.L4
	j	.L5
	.size	reduce_angle, .-reduce_angle
	.section	.text.wide_sine,"ax",@progbits
	.align	2
	.type	wide_sine, @function
wide_sine:
	addi	sp,sp,-16
	sw	s1,4(sp)
	mv	s1,a0
	mv	a0,a2
	sw	s0,8(sp)
	sw	s2,0(sp)
	mv	s0,a1
	mv	s2,a2
	sw	ra,12(sp)
	call	__wide_fraction
	mulhu	a3,a0,a1
	andi	a2,s0,1
	mul	a4,a1,a1
	slli	a5,a3,1
	srli	a3,a3,31
	mulhu	a1,a1,a1
	add	a4,a5,a4
	sltu	a5,a4,a5
	add	a3,a3,a1
	add	a5,a5,a3
	li	a3,-2147483648
	beq	a2,zero,.L23
	lui	a2,%hi(COSINE_SERIES)
	lui	a1,%hi(one.0)
	addi	a2,a2,%lo(COSINE_SERIES)
	addi	a1,a1,%lo(one.0)
	mv	a0,s1
	call	__wide_series
	lw	a5,12(s1)
.L24:
	slli	s0,s0,30
	li	a4,-2147483648
	and	s0,s0,a4
	xor	s0,s0,a5
	sw	s0,12(s1)
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s2,0(sp)
	mv	a0,s1
	lw	s1,4(sp)
	addi	sp,sp,16
	jr	ra
.L23:
	lui	a2,%hi(SINE_SERIES)
	addi	a2,a2,%lo(SINE_SERIES)
	mv	a1,s2
	mv	a0,s1
	call	__wide_series
	lw	a5,12(s1)
	j	.L24
	.size	wide_sine, .-wide_sine
	.section	.text.shifted_sine,"ax",@progbits
	.align	2
	.type	shifted_sine, @function
shifted_sine:
	slli	a5,a1,1
	srli	a5,a5,21
	li	a4,2047
	beq	a5,a4,.L28
	addi	sp,sp,-48
	sw	s0,40(sp)
	mv	s0,a2
	mv	a2,sp
	sw	ra,44(sp)
	call	reduce_angle
	add	a1,a0,s0
	mv	a2,sp
	addi	a0,sp,16
	call	wide_sine
	lw	a1,24(sp)
	lw	a2,16(sp)
	lw	a3,20(sp)
	lw	a0,28(sp)
	addi	a1,a1,-63
	call	__pack_double
	lw	ra,44(sp)
	lw	s0,40(sp)
	addi	sp,sp,48
	jr	ra
.L28:
	lui	a5,%hi(.LC0)
	lw	a0,%lo(.LC0)(a5)
	lw	a1,%lo(.LC0+4)(a5)
	ret
	.size	shifted_sine, .-shifted_sine
	.section	.text.shifted_float_sine,"ax",@progbits
	.align	2
	.type	shifted_float_sine, @function
shifted_float_sine:
	slli	a5,a0,1
	srli	a5,a5,24
	li	a4,255
	beq	a5,a4,.L60
	addi	sp,sp,-32
	sw	s0,24(sp)
	sw	s1,20(sp)
	sw	ra,28(sp)
	mv	s1,a0
	mv	s0,a1
	beq	a5,zero,.L73
	li	a1,-2147483648
	xori	a3,a1,-1
	li	a4,1061752832
	slli	a2,a0,8
	and	a3,a3,a0
	addi	a4,a4,-37
	or	a2,a2,a1
	bleu	a3,a4,.L74
	addi	a5,a5,-64
	srli	a4,a5,5
	slli	a4,a4,2
	lui	a3,%hi(TWO_OVER_PI)
	addi	a3,a3,%lo(TWO_OVER_PI)
	addi	t1,a4,4
	mv	a6,a0
	addi	a0,a4,8
	add	t1,t1,a3
	add	a0,a0,a3
	add	a7,a4,a3
	lw	a1,4(t1)
	lw	a4,4(a0)
	lw	a3,4(a7)
	lw	t3,0(t1)
	lw	t1,0(a0)
	lw	a7,0(a7)
	not	a0,a5
	andi	a0,a0,31
	andi	a5,a5,31
	srli	a1,a1,1
	srli	a4,a4,1
	srl	a1,a1,a0
	sll	t3,t3,a5
	srl	a4,a4,a0
	sll	t1,t1,a5
	srli	a3,a3,1
	or	a1,a1,t3
	srl	a3,a3,a0
	or	a4,a4,t1
	sll	a0,a7,a5
	or	a3,a3,a0
	mul	a5,a1,a2
	li	a0,536870912
	mulhu	a4,a4,a2
	mul	a3,a3,a2
	add	a4,a5,a4
	sltu	a5,a4,a5
	mulhu	a1,a1,a2
	add	a3,a3,a1
	add	a5,a5,a3
	add	a0,a5,a0
	slli	a3,a5,2
	srli	a0,a0,30
	blt	a3,zero,.L75
	srli	a5,a4,30
	or	a5,a5,a3
	slli	a4,a4,2
	xor	a3,a3,s1
	li	a1,-2147483648
	or	a2,a4,a5
	and	a1,a3,a1
	beq	a2,zero,.L41
.L78:
	mv	a2,a5
	blt	a5,zero,.L61
	li	a6,-1
	bne	a5,zero,.L44
	mv	a5,a4
	li	a6,-33
	li	a4,0
.L44:
	srli	a2,a5,16
	li	a3,0
	bne	a2,zero,.L45
	slli	a5,a5,16
	li	a3,-16
.L45:
	srli	a2,a5,24
	bne	a2,zero,.L46
	slli	a5,a5,8
	addi	a3,a3,-8
.L46:
	srli	a2,a5,28
	bne	a2,zero,.L47
	slli	a5,a5,4
	addi	a3,a3,-4
.L47:
	srli	a2,a5,30
	bne	a2,zero,.L48
	slli	a5,a5,2
	addi	a3,a3,-2
.L48:
	blt	a5,zero,.L49
	slli	a5,a5,1
	addi	a3,a3,-1
.L49:
	addi	a2,a3,31
	srli	a4,a4,1
	add	a3,a3,a6
	srl	a4,a4,a2
	or	a2,a4,a5
	addi	a5,a3,1
.L43:
	li	a4,-921706496
	addi	a4,a4,-1374
	mulhu	a4,a2,a4
	mv	a2,a4
	blt	s1,zero,.L76
.L50:
	bge	a4,zero,.L51
.L59:
	add	s0,s0,a0
	andi	a3,s0,1
.L38:
	slli	s0,s0,30
	li	a4,-2147483648
	and	a0,s0,a4
	bne	a3,zero,.L77
	li	a4,-32
	xor	a0,a0,a1
	bge	a5,a4,.L56
.L57:
	addi	a1,a5,-31
	blt	a2,zero,.L55
	slli	a2,a2,1
	addi	a1,a5,-32
.L55:
	call	__pack_float
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	addi	sp,sp,32
	jr	ra
.L75:
	not	a4,a4
	not	a5,a5
	srli	a2,a4,30
	slli	a5,a5,2
	or	a5,a2,a5
	slli	a4,a4,2
	xor	a3,a3,s1
	li	a1,-2147483648
	or	a2,a4,a5
	and	a1,a3,a1
	bne	a2,zero,.L78
.L41:
	blt	a6,zero,.L79
	li	a5,-98304
	li	a2,0
	addi	a5,a5,-1696
	j	.L59
.L77:
	li	a3,-32
	blt	a5,a3,.L65
	not	a5,a5
	srl	a5,a2,a5
	mulhu	a5,a5,a5
	li	a1,1183
	li	a2,106496
	addi	a2,a2,26
	not	a3,a4
	mulhu	a1,a5,a1
	sub	a2,a2,a1
	mulhu	a2,a2,a5
	li	a1,5963776
	addi	a1,a1,1456
	sub	a1,a1,a2
	mulhu	a1,a1,a5
	li	a2,178958336
	addi	a2,a2,-1366
	sub	a2,a2,a1
	mulhu	a2,a2,a5
	li	a1,-32
	sub	a3,a3,a2
	mulhu	a5,a3,a5
	mulhu	a5,a5,a4
	sub	a4,a4,a5
	slli	a2,a4,1
	bge	a4,zero,.L55
.L65:
	li	a1,-31
	li	a2,-2147483648
	call	__pack_float
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	addi	sp,sp,32
	jr	ra
.L60:
	lui	a5,%hi(.LC1)
	lw	a0,%lo(.LC1)(a5)
	ret
.L79:
	li	a3,-98304
	neg	a0,a0
	li	a2,0
	addi	a3,a3,-1696
.L51:
	slli	a2,a2,1
	mv	a5,a3
	j	.L59
.L56:
	not	a3,a5
	srl	a3,a2,a3
	mulhu	a3,a3,a3
	li	a1,12288
	addi	a1,a1,-453
	li	a4,851968
	addi	a4,a4,208
	mulhu	a1,a3,a1
	sub	a4,a4,a1
	mulhu	a4,a4,a3
	li	a1,35790848
	addi	a1,a1,546
	sub	a1,a1,a4
	mulhu	a1,a1,a3
	li	a4,715829248
	addi	a4,a4,-1366
	sub	a4,a4,a1
	mulhu	a4,a4,a3
	mulhu	a4,a4,a2
	sub	a2,a2,a4
	j	.L57
.L76:
	neg	a0,a0
	j	.L50
.L74:
	addi	a5,a5,-127
.L36:
	li	a1,-2147483648
	and	a1,a1,s1
	mv	a3,s0
	j	.L38
.L61:
	li	a5,0
	li	a3,-1
	j	.L43
.L73:
	slli	a1,a0,9
	li	a0,-127
	call	__short
	mv	a2,a0
	mv	a5,a1
	j	.L36
	.size	shifted_float_sine, .-shifted_float_sine
	.section	.text.sin,"ax",@progbits
	.align	2
	.weak	sin
	.type	sin, @function
sin:
	li	a2,0
	tail	shifted_sine
	.size	sin, .-sin
	.section	.text.cos,"ax",@progbits
	.align	2
	.weak	cos
	.type	cos, @function
cos:
	li	a2,1
	tail	shifted_sine
	.size	cos, .-cos
	.section	.text.sincos,"ax",@progbits
	.align	2
	.weak	sincos
	.type	sincos, @function
sincos:
	addi	sp,sp,-32
	sw	s1,20(sp)
	mv	s1,a2
	li	a2,0
	sw	ra,28(sp)
	sw	s0,24(sp)
	sw	s2,16(sp)
	sw	s3,12(sp)
	mv	s0,a3
	mv	s3,a0
	mv	s2,a1
	call	shifted_sine
	sw	a0,0(s1)
	sw	a1,4(s1)
	mv	a0,s3
	mv	a1,s2
	li	a2,1
	call	shifted_sine
	lw	ra,28(sp)
	sw	a0,0(s0)
	sw	a1,4(s0)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	addi	sp,sp,32
	jr	ra
	.size	sincos, .-sincos
	.section	.text.tan,"ax",@progbits
	.align	2
	.weak	tan
	.type	tan, @function
tan:
	slli	a5,a1,1
	srli	a5,a5,21
	li	a4,2047
	beq	a5,a4,.L86
	addi	sp,sp,-80
	mv	a2,sp
	sw	ra,76(sp)
	sw	s0,72(sp)
	call	reduce_angle
	mv	s0,a0
	mv	a2,sp
	mv	a1,a0
	addi	a0,sp,16
	call	wide_sine
	addi	a0,sp,32
	mv	a2,sp
	addi	a1,s0,1
	call	wide_sine
	addi	a2,sp,32
	addi	a1,sp,16
	addi	a0,sp,48
	call	__wide_divide
	lw	a1,56(sp)
	lw	a2,48(sp)
	lw	a3,52(sp)
	lw	a0,60(sp)
	addi	a1,a1,-63
	call	__pack_double
	lw	ra,76(sp)
	lw	s0,72(sp)
	addi	sp,sp,80
	jr	ra
.L86:
	lui	a5,%hi(.LC0)
	lw	a0,%lo(.LC0)(a5)
	lw	a1,%lo(.LC0+4)(a5)
	ret
	.size	tan, .-tan
	.section	.text.sinf,"ax",@progbits
	.align	2
	.weak	sinf
	.type	sinf, @function
sinf:
	li	a1,0
	tail	shifted_float_sine
	.size	sinf, .-sinf
	.section	.text.cosf,"ax",@progbits
	.align	2
	.weak	cosf
	.type	cosf, @function
cosf:
	li	a1,1
	tail	shifted_float_sine
	.size	cosf, .-cosf
	.section	.text.sincosf,"ax",@progbits
	.align	2
	.weak	sincosf
	.type	sincosf, @function
sincosf:
	addi	sp,sp,-16
	sw	s2,0(sp)
	mv	s2,a1
	li	a1,0
	sw	ra,12(sp)
	sw	s0,8(sp)
	sw	s1,4(sp)
	mv	s0,a2
	mv	s1,a0
	call	shifted_float_sine
	sw	a0,0(s2)
	li	a1,1
	mv	a0,s1
	call	shifted_float_sine
	lw	ra,12(sp)
	sw	a0,0(s0)
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	addi	sp,sp,16
	jr	ra
	.size	sincosf, .-sincosf
	.section	.text.tanf,"ax",@progbits
	.align	2
	.weak	tanf
	.type	tanf, @function
tanf:
	slli	a5,a0,1
	srli	a5,a5,24
	li	a4,255
	beq	a5,a4,.L123
	addi	sp,sp,-32
	sw	s0,24(sp)
	sw	ra,28(sp)
	mv	s0,a0
	beq	a5,zero,.L136
	mv	a1,a0
	li	a0,-2147483648
	xori	a2,a0,-1
	li	a4,1061752832
	slli	a3,s0,8
	and	a2,a2,s0
	addi	a4,a4,-37
	or	a3,a3,a0
	bleu	a2,a4,.L137
	addi	a5,a5,-64
	srli	a4,a5,5
	slli	a4,a4,2
	lui	a2,%hi(TWO_OVER_PI)
	addi	a2,a2,%lo(TWO_OVER_PI)
	addi	t1,a4,4
	addi	a7,a4,8
	add	t1,t1,a2
	add	a7,a7,a2
	add	a6,a4,a2
	lw	a0,4(t1)
	lw	a4,4(a7)
	lw	a2,4(a6)
	lw	t3,0(t1)
	lw	t1,0(a7)
	lw	a7,0(a6)
	not	a6,a5
	andi	a6,a6,31
	andi	a5,a5,31
	srli	a0,a0,1
	srli	a4,a4,1
	srl	a0,a0,a6
	sll	t3,t3,a5
	srl	a4,a4,a6
	sll	t1,t1,a5
	srli	a2,a2,1
	or	a0,a0,t3
	srl	a2,a2,a6
	or	a4,a4,t1
	sll	a6,a7,a5
	mulhu	a4,a4,a3
	or	a2,a2,a6
	li	a6,536870912
	mul	a5,a0,a3
	mul	a2,a2,a3
	add	a4,a5,a4
	sltu	a5,a4,a5
	mulhu	a0,a0,a3
	add	a3,a2,a0
	add	a5,a5,a3
	add	a6,a5,a6
	slli	a0,a5,2
	srli	a6,a6,30
	blt	a0,zero,.L138
	srli	a5,a4,30
	or	a5,a5,a0
	slli	a4,a4,2
	xor	a0,a0,s0
	li	a2,-2147483648
	or	a3,a4,a5
	and	a0,a0,a2
	beq	a3,zero,.L103
.L141:
	mv	a3,a5
	blt	a5,zero,.L124
	li	a1,-1
	bne	a5,zero,.L106
	mv	a5,a4
	li	a1,-33
	li	a4,0
.L106:
	srli	a2,a5,16
	li	a3,0
	bne	a2,zero,.L107
	slli	a5,a5,16
	li	a3,-16
.L107:
	srli	a2,a5,24
	bne	a2,zero,.L108
	slli	a5,a5,8
	addi	a3,a3,-8
.L108:
	srli	a2,a5,28
	bne	a2,zero,.L109
	slli	a5,a5,4
	addi	a3,a3,-4
.L109:
	srli	a2,a5,30
	bne	a2,zero,.L110
	slli	a5,a5,2
	addi	a3,a3,-2
.L110:
	blt	a5,zero,.L111
	slli	a5,a5,1
	addi	a3,a3,-1
.L111:
	addi	a7,a3,31
	srli	a4,a4,1
	add	a2,a3,a1
	srl	a4,a4,a7
	or	a3,a4,a5
	addi	a5,a2,1
.L105:
	li	a4,-921706496
	addi	a4,a4,-1374
	mulhu	a4,a3,a4
	mv	t4,a4
	mv	a3,a4
	blt	s0,zero,.L139
	bge	a4,zero,.L113
.L142:
	li	a4,-32
	andi	a6,a6,1
	blt	a5,a4,.L127
.L114:
	not	a2,a5
	srl	a2,a3,a2
	mulhu	a2,a2,a2
	li	t1,1183
	li	a1,12288
	addi	a1,a1,-453
	li	t3,106496
	addi	t3,t3,26
	li	a4,-2147483648
	xori	a7,a4,-1
	mulhu	t1,a2,t1
	mulhu	a1,a2,a1
	sub	t3,t3,t1
	li	t1,851968
	addi	t1,t1,208
	mulhu	t3,t3,a2
	sub	t1,t1,a1
	li	a1,5963776
	addi	a1,a1,1456
	mulhu	t1,t1,a2
	sub	a1,a1,t3
	li	t3,35790848
	addi	t3,t3,546
	mulhu	a1,a1,a2
	sub	t3,t3,t1
	li	t1,178958336
	addi	t1,t1,-1366
	mulhu	t3,t3,a2
	sub	t1,t1,a1
	li	a1,715829248
	addi	a1,a1,-1366
	mulhu	t1,t1,a2
	sub	a1,a1,t3
	mulhu	a1,a1,a2
	sub	a7,a7,t1
	mulhu	a7,a7,a2
	mulhu	a2,a1,t4
	mulhu	a1,a7,a4
	sub	a3,a3,a2
	sub	a4,a4,a1
	blt	a3,zero,.L117
	slli	a3,a3,1
	addi	a5,a5,-1
.L117:
	blt	a4,zero,.L127
	slli	a4,a4,1
	mv	a7,a4
	li	a1,-1
.L116:
	beq	a6,zero,.L118
	mv	a4,a1
	mv	a2,a7
	mv	a1,a5
	mv	a7,a3
	li	a5,-2147483648
	xor	a0,a0,a5
	mv	a3,a2
	mv	a5,a4
	mv	a4,a7
.L118:
	srli	a4,a4,16
	addi	a4,a4,1
	li	a6,-1
	divu	a4,a6,a4
	sub	a1,a5,a1
	slli	a4,a4,15
	mul	a5,a4,a7
	addi	a2,a4,-2
	mulhu	a7,a4,a7
	srli	a5,a5,31
	slli	a7,a7,1
	or	a5,a7,a5
	not	a5,a5
	mulhu	a5,a5,a4
	add	a2,a2,a5
	mulhu	a2,a2,a3
	blt	a2,zero,.L119
	slli	a5,a2,1
	blt	a5,zero,.L140
	slli	a2,a2,2
	addi	a1,a1,-2
.L119:
	addi	a1,a1,-31
	call	__pack_float
	lw	ra,28(sp)
	lw	s0,24(sp)
	addi	sp,sp,32
	jr	ra
.L138:
	not	a4,a4
	not	a5,a5
	srli	a3,a4,30
	slli	a5,a5,2
	or	a5,a3,a5
	slli	a4,a4,2
	xor	a0,a0,s0
	li	a2,-2147483648
	or	a3,a4,a5
	and	a0,a0,a2
	bne	a3,zero,.L141
.L103:
	andi	a6,a6,1
	li	a5,-98304
	blt	a1,zero,.L121
	addi	a5,a5,-1697
	li	a3,0
	li	a7,-2147483648
	li	a1,0
	li	a4,-2147483648
	j	.L116
.L123:
	lui	a5,%hi(.LC1)
	lw	a0,%lo(.LC1)(a5)
	ret
.L139:
	neg	a6,a6
	blt	a4,zero,.L142
.L113:
	slli	a3,a4,1
	mv	t4,a3
	andi	a6,a6,1
	mv	a5,a2
	j	.L100
.L127:
	li	a7,-2147483648
	li	a1,0
	li	a4,-2147483648
	j	.L116
.L137:
	addi	a5,a5,-127
.L98:
	li	a0,-2147483648
	and	a0,a0,s0
	mv	t4,a3
	li	a6,0
.L100:
	li	a4,-32
	bge	a5,a4,.L114
	blt	a3,zero,.L127
.L131:
	slli	a3,a3,1
	addi	a5,a5,-1
	li	a7,-2147483648
	li	a1,0
	li	a4,-2147483648
	j	.L116
.L124:
	li	a5,0
	li	a2,-1
	j	.L105
.L136:
	slli	a1,a0,9
	li	a0,-127
	call	__short
	mv	a3,a0
	mv	a5,a1
	j	.L98
.L121:
	addi	a5,a5,-1696
	li	a3,0
	j	.L131
.L140:
	addi	a1,a1,-1
	mv	a2,a5
	j	.L119
	.size	tanf, .-tanf
	.section	.rodata.one.0,"a"
	.align	3
	.type	one.0, @object
	.size	one.0, 16
one.0:
	.word	0
	.word	-2147483648
	.word	0
	.word	0
	.section	.rodata.COSINE_SERIES,"a"
	.align	2
	.type	COSINE_SERIES, @object
	.size	COSINE_SERIES, 12
COSINE_SERIES:
	.word	COSINE_COEFFICIENTS
	.word	8
	.word	8
	.section	.rodata.SINE_SERIES,"a"
	.align	2
	.type	SINE_SERIES, @object
	.size	SINE_SERIES, 12
SINE_SERIES:
	.word	SINE_COEFFICIENTS
	.word	8
	.word	8
	.section	.rodata.COSINE_COEFFICIENTS,"a"
	.align	3
	.type	COSINE_COEFFICIENTS, @object
	.size	COSINE_COEFFICIENTS, 64
COSINE_COEFFICIENTS:
	.word	-1
	.word	2147483647
	.word	-1431655766
	.word	178956970
	.word	1527099483
	.word	5965232
	.word	27269633
	.word	106522
	.word	-1813127641
	.word	1183
	.word	-143886340
	.word	8
	.word	211597908
	.word	0
	.word	881657
	.word	0
	.section	.rodata.SINE_COEFFICIENTS,"a"
	.align	3
	.type	SINE_COEFFICIENTS, @object
	.size	SINE_COEFFICIENTS, 64
SINE_COEFFICIENTS:
	.word	-1431655766
	.word	715827882
	.word	572662306
	.word	35791394
	.word	218157069
	.word	852176
	.word	-951407218
	.word	11835
	.word	-1726636075
	.word	107
	.word	-1332596579
	.word	0
	.word	14106527
	.word	0
	.word	51862
	.word	0
	.section	.rodata.TWO_OVER_PI,"a"
	.align	2
	.type	TWO_OVER_PI, @object
	.size	TWO_OVER_PI, 160
TWO_OVER_PI:
	.word	0
	.word	0
	.word	0
	.word	-1560706194
	.word	1313084713
	.word	-64530479
	.word	-181084736
	.word	-614296167
	.word	1011060801
	.word	-28220501
	.word	-558119583
	.word	-1222349254
	.word	1112396512
	.word	105459434
	.word	164729372
	.word	-31593700
	.word	-1322670274
	.word	-394119691
	.word	784024708
	.word	-375623642
	.word	-1268810175
	.word	965858873
	.word	-2091697676
	.word	-1669046389
	.word	-1107744709
	.word	536385535
	.word	-570058737
	.word	-282127989
	.word	1510632735
	.word	1832287951
	.word	667617719
	.word	1330003814
	.word	-1637881299
	.word	1965537991
	.word	-337251973
	.word	1023883767
	.word	-1974299926
	.word	1811636145
	.word	529358088
	.word	1443049542
	.section	.rodata.HALF_PI,"a"
	.align	3
	.type	HALF_PI, @object
	.size	HALF_PI, 16
HALF_PI:
	.word	560513589
	.word	-921707870
	.word	0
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
