# Made from wide.c by the Makefile.
	.text
	.section	.text.__wide,"ax",@progbits
	.align	2
	.weak	__wide
	.type	__wide, @function
__wide:
	or	a5,a3,a4
	beq	a5,zero,.L11
	blt	a4,zero,.L2
	srli	a5,a3,31
	slli	a4,a4,1
	or	a4,a5,a4
	slli	a3,a3,1
	addi	a7,a2,-1
	blt	a4,zero,.L12
	mv	a5,a4
	bne	a4,zero,.L5
	mv	a4,a3
	addi	a7,a2,-33
	li	a3,0
	mv	a5,a4
.L5:
	srli	a6,a4,16
	li	a2,0
	bne	a6,zero,.L6
	slli	a5,a4,16
	li	a2,-16
.L6:
	srli	a4,a5,24
	bne	a4,zero,.L7
	slli	a5,a5,8
	addi	a2,a2,-8
.L7:
	srli	a4,a5,28
	bne	a4,zero,.L8
	slli	a5,a5,4
	addi	a2,a2,-4
.L8:
	srli	a4,a5,30
	bne	a4,zero,.L9
	slli	a5,a5,2
	addi	a2,a2,-2
.L9:
	blt	a5,zero,.L10
	slli	a5,a5,1
	addi	a2,a2,-1
.L10:
	addi	a6,a2,31
	srli	a4,a3,1
	srl	a4,a4,a6
	neg	a6,a2
	sll	a3,a3,a6
	add	a2,a2,a7
	or	a4,a4,a5
.L2:
	sw	a3,0(a0)
	sw	a4,4(a0)
	sw	a2,8(a0)
	sw	a1,12(a0)
	ret
.L11:
	li	a2,-98304
	addi	a2,a2,-1696
	sw	a3,0(a0)
	sw	a4,4(a0)
	sw	a2,8(a0)
	sw	a1,12(a0)
	ret
.L12:
	mv	a2,a7
	j	.L2
	.size	__wide, .-__wide
	.section	.text.__short,"ax",@progbits
	.align	2
	.weak	__short
	.type	__short, @function
__short:
	addi	sp,sp,-16
	mv	a5,a1
	beq	a1,zero,.L22
	srli	a4,a5,16
	mv	a1,a0
	bne	a4,zero,.L17
	slli	a5,a5,16
	addi	a1,a0,-16
.L17:
	srli	a4,a5,24
	bne	a4,zero,.L18
	slli	a5,a5,8
	addi	a1,a1,-8
.L18:
	srli	a4,a5,28
	bne	a4,zero,.L19
	slli	a5,a5,4
	addi	a1,a1,-4
.L19:
	srli	a4,a5,30
	bne	a4,zero,.L20
	slli	a5,a5,2
	addi	a1,a1,-2
.L20:
	blt	a5,zero,.L16
	slli	a5,a5,1
	addi	a1,a1,-1
.L16:
	mv	a0,a5
	addi	sp,sp,16
	jr	ra
.L22:
	li	a1,-98304
	addi	a1,a1,-1696
	mv	a0,a5
	addi	sp,sp,16
	jr	ra
	.size	__short, .-__short
	.section	.text.__widen,"ax",@progbits
	.align	2
	.weak	__widen
	.type	__widen, @function
__widen:
	addi	sp,sp,-16
	slli	a5,a2,1
	sw	s0,8(sp)
	li	a4,-2147483648
	sw	ra,12(sp)
	srli	a5,a5,21
	mv	s0,a0
	and	a6,a4,a2
	beq	a5,zero,.L28
	srli	a3,a1,21
	slli	a2,a2,11
	or	a2,a3,a2
	or	a4,a4,a2
	slli	a3,a1,11
	addi	a5,a5,-1023
	lw	ra,12(sp)
	sw	a3,0(a0)
	sw	a4,4(a0)
	sw	a5,8(a0)
	sw	a6,12(a0)
	mv	a0,s0
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
.L28:
	srli	a4,a1,20
	slli	a2,a2,12
	slli	a3,a1,12
	or	a4,a4,a2
	mv	a1,a6
	li	a2,-1023
	call	__wide
	lw	ra,12(sp)
	mv	a0,s0
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
	.size	__widen, .-__widen
	.section	.text.__wide_add,"ax",@progbits
	.align	2
	.weak	__wide_add
	.type	__wide_add, @function
__wide_add:
	mv	a5,a2
	lw	a6,8(a5)
	lw	a2,8(a1)
	mv	a4,a1
	beq	a2,a6,.L30
	blt	a2,a6,.L31
	lw	t4,0(a1)
	lw	t1,4(a1)
	sub	a3,a2,a6
	li	a1,63
	ble	a3,a1,.L35
.L55:
	lw	a1,12(a4)
	lw	a5,12(a5)
	beq	a1,a5,.L37
	mv	a3,t4
	mv	a4,t1
	li	t5,0
	li	a7,0
.L36:
	addi	sp,sp,-32
	sw	ra,28(sp)
	bne	t5,t4,.L41
	sub	a7,a7,t1
	snez	a7,a7
	neg	a7,a7
	and	a1,a1,a7
.L41:
	sw	a0,12(sp)
	call	__wide
	lw	ra,28(sp)
	lw	a0,12(sp)
	addi	sp,sp,32
	jr	ra
.L31:
	mv	a1,a2
	mv	a3,a4
	mv	a2,a6
	mv	a6,a1
	lw	t4,0(a5)
	lw	t1,4(a5)
	mv	a4,a5
	li	a1,63
	mv	a5,a3
	sub	a3,a2,a6
	bgt	a3,a1,.L55
.L35:
	lw	a6,4(a5)
	lw	a7,0(a5)
	mv	a1,a5
	addi	t5,a3,-32
	mv	t3,t4
	mv	t6,t1
	mv	a5,a4
	mv	t1,a6
	mv	t4,a7
	mv	a4,a1
	mv	a6,a2
	blt	t5,zero,.L38
	lw	a1,12(a5)
	lw	a5,12(a4)
	srl	t5,t1,t5
	li	a7,0
	beq	a1,a5,.L40
.L56:
	sub	a3,t3,t5
	sgtu	a5,a3,t3
	sub	a4,t6,a7
	sub	a4,a4,a5
	mv	t4,t3
	mv	t1,t6
	mv	a2,a6
	j	.L36
.L30:
	lw	t1,4(a1)
	lw	t6,4(a5)
	lw	t4,0(a1)
	lw	t3,0(a5)
	bgtu	t6,t1,.L45
	bne	t6,t1,.L49
	bleu	t3,t4,.L49
.L45:
	li	a3,0
.L38:
	li	a1,31
	sub	a1,a1,a3
	slli	a2,t1,1
	sll	a2,a2,a1
	lw	a1,12(a5)
	lw	a5,12(a4)
	srl	t5,t4,a3
	or	t5,a2,t5
	srl	a7,t1,a3
	bne	a1,a5,.L56
.L40:
	add	t3,t5,t3
	sltu	a5,t3,t5
	add	t6,a7,t6
	add	a5,a5,t6
	mv	t4,t3
	mv	t1,a5
	bleu	a7,a5,.L57
.L50:
	slli	a4,a5,31
	srli	t3,t3,1
	or	t3,a4,t3
	srli	a5,a5,1
	li	a4,-2147483648
	or	a5,a4,a5
	addi	a6,a6,1
	sw	t3,0(a0)
	sw	a5,4(a0)
	sw	a6,8(a0)
	sw	a1,12(a0)
	ret
.L57:
	beq	a7,a5,.L58
.L48:
	mv	a2,a6
	mv	a5,a1
.L37:
	sw	t4,0(a0)
	sw	t1,4(a0)
	sw	a2,8(a0)
	sw	a5,12(a0)
	ret
.L49:
	li	a3,0
	j	.L35
.L58:
	bgtu	t5,t3,.L50
	j	.L48
	.size	__wide_add, .-__wide_add
	.section	.text.__wide_subtract,"ax",@progbits
	.align	2
	.weak	__wide_subtract
	.type	__wide_subtract, @function
__wide_subtract:
	lw	a5,12(a2)
	lw	a6,0(a2)
	lw	a7,4(a2)
	lw	a4,8(a2)
	addi	sp,sp,-32
	li	a3,-2147483648
	xor	a5,a5,a3
	mv	a2,sp
	sw	s0,24(sp)
	sw	ra,28(sp)
	mv	s0,a0
	sw	a6,0(sp)
	sw	a7,4(sp)
	sw	a4,8(sp)
	sw	a5,12(sp)
	call	__wide_add
	lw	ra,28(sp)
	mv	a0,s0
	lw	s0,24(sp)
	addi	sp,sp,32
	jr	ra
	.size	__wide_subtract, .-__wide_subtract
	.section	.text.__wide_multiply,"ax",@progbits
	.align	2
	.weak	__wide_multiply
	.type	__wide_multiply, @function
__wide_multiply:
	lw	a6,4(a1)
	lw	t1,4(a2)
	lw	a5,0(a1)
	lw	a3,0(a2)
	mul	a4,a6,t1
	lw	a7,8(a1)
	lw	t3,8(a2)
	add	a7,a7,t3
	mulhu	a3,a3,a6
	mulhu	a5,a5,t1
	mulhu	a6,a6,t1
	add	a5,a3,a5
	sltu	a3,a5,a3
	add	a4,a5,a4
	sltu	a5,a4,a5
	add	a3,a3,a6
	add	a5,a5,a3
	blt	a5,zero,.L64
	srli	a3,a4,31
	slli	a5,a5,1
	slli	a4,a4,1
	or	a5,a3,a5
	or	a3,a4,a5
	beq	a3,zero,.L65
	lw	a3,12(a1)
	lw	a2,12(a2)
	sw	a5,4(a0)
	sw	a4,0(a0)
	xor	a5,a3,a2
	sw	a7,8(a0)
	sw	a5,12(a0)
	ret
.L65:
	lw	a3,12(a1)
	lw	a2,12(a2)
	li	a7,-98304
	addi	a7,a7,-1696
	sw	a5,4(a0)
	xor	a5,a3,a2
	sw	a4,0(a0)
	sw	a7,8(a0)
	sw	a5,12(a0)
	ret
.L64:
	lw	a3,12(a1)
	lw	a2,12(a2)
	addi	a7,a7,1
	sw	a5,4(a0)
	xor	a5,a3,a2
	sw	a4,0(a0)
	sw	a7,8(a0)
	sw	a5,12(a0)
	ret
	.size	__wide_multiply, .-__wide_multiply
	.section	.text.__wide_divide,"ax",@progbits
	.align	2
	.weak	__wide_divide
	.type	__wide_divide, @function
__wide_divide:
	lw	a6,4(a2)
	li	a4,-1
	lw	t1,4(a1)
	srli	a5,a6,16
	addi	a5,a5,1
	divu	a4,a4,a5
	lw	t4,8(a1)
	lw	a5,12(a2)
	lw	a7,0(a1)
	lw	t3,8(a2)
	lw	a1,12(a1)
	lw	a3,0(a2)
	sub	a2,t4,t3
	xor	a1,a1,a5
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	ra,12(sp)
	mv	s0,a0
	slli	a4,a4,15
	mul	a5,a4,a6
	addi	t3,a4,-2
	mulhu	t4,a4,a6
	srli	a5,a5,31
	slli	t4,t4,1
	or	a5,t4,a5
	not	a5,a5
	mulhu	a5,a5,a4
	add	t3,t3,a5
	mulhu	a3,a3,t3
	mul	a5,a6,t3
	mulhu	a6,a6,t3
	add	a5,a3,a5
	sltu	a3,a5,a3
	not	a5,a5
	srli	t4,a5,31
	slli	a5,a5,1
	srli	a4,a5,8
	add	a3,a3,a6
	not	a3,a3
	slli	a3,a3,1
	or	a3,t4,a3
	slli	a6,a3,24
	or	a4,a6,a4
	mulhu	a4,a4,a4
	srli	a4,a4,16
	add	a5,a4,a5
	sltu	a4,a5,a4
	add	a6,a4,a3
	mulhu	a7,a7,t3
	mul	a3,t1,t3
	mulhu	t1,t1,t3
	add	a3,a7,a3
	sltu	a7,a3,a7
	add	a7,a7,t1
	mul	t1,a6,a7
	mulhu	a5,a5,a7
	add	a4,t1,a3
	sltu	t1,a4,t1
	mulhu	t3,a6,a7
	add	a4,a5,a4
	sltu	a5,a4,a5
	mulhu	a3,a3,a6
	add	a6,t3,a7
	add	t1,t1,a6
	add	a5,a5,t1
	add	a3,a4,a3
	sltu	a4,a3,a4
	add	a4,a4,a5
	call	__wide
	lw	ra,12(sp)
	mv	a0,s0
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
	.size	__wide_divide, .-__wide_divide
	.section	.text.__wide_whole_power,"ax",@progbits
	.align	2
	.weak	__wide_whole_power
	.type	__wide_whole_power, @function
__wide_whole_power:
	addi	sp,sp,-64
	sw	s3,44(sp)
	sw	ra,60(sp)
	sw	s0,56(sp)
	sw	s1,52(sp)
	sw	s2,48(sp)
	sw	s4,40(sp)
	mv	s3,a0
	beq	a2,zero,.L83
	mv	s1,a2
	mv	s2,a1
	li	a5,1
.L69:
	mv	a4,a5
	slli	a5,a5,1
	bleu	a5,s1,.L69
	lw	a5,12(s2)
	lw	a1,0(s2)
	lw	a2,4(s2)
	lw	a3,8(s2)
	sw	a5,28(sp)
	sw	a1,16(sp)
	sw	a2,20(sp)
	sw	a3,24(sp)
	li	a5,1
	srli	s0,a4,1
	bleu	a4,a5,.L71
	li	s4,1
	j	.L73
.L75:
	mv	s0,a5
.L73:
	addi	a2,sp,16
	mv	a1,a2
	mv	a0,sp
	call	__wide_multiply
	lw	a5,0(sp)
	mv	a2,s2
	addi	a1,sp,16
	sw	a5,16(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,20(sp)
	lw	a5,8(sp)
	sw	a5,24(sp)
	lw	a5,12(sp)
	sw	a5,28(sp)
	and	a5,s1,s0
	beq	a5,zero,.L72
	call	__wide_multiply
	lw	a5,0(sp)
	sw	a5,16(sp)
	lw	a5,4(sp)
	sw	a5,20(sp)
	lw	a5,8(sp)
	sw	a5,24(sp)
	lw	a5,12(sp)
	sw	a5,28(sp)
.L72:
	srli	a5,s0,1
	bne	s0,s4,.L75
.L71:
	lw	a5,16(sp)
	sw	a5,0(s3)
	lw	a5,20(sp)
	sw	a5,4(s3)
	lw	a5,24(sp)
	sw	a5,8(s3)
	lw	a5,28(sp)
	sw	a5,12(s3)
.L68:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lw	s1,52(sp)
	lw	s2,48(sp)
	lw	s4,40(sp)
	mv	a0,s3
	lw	s3,44(sp)
	addi	sp,sp,64
	jr	ra
.L83:
	li	a4,0
	li	a5,-2147483648
	sw	a4,0(a0)
	sw	a5,4(a0)
	sw	zero,8(a0)
	sw	zero,12(a0)
	j	.L68
	.size	__wide_whole_power, .-__wide_whole_power
	.section	.text.__wide_fraction,"ax",@progbits
	.align	2
	.weak	__wide_fraction
	.type	__wide_fraction, @function
__wide_fraction:
	lw	a1,8(a0)
	li	a5,-64
	blt	a1,a5,.L88
	not	a1,a1
	addi	a5,a1,-32
	blt	a5,zero,.L86
	lw	a0,4(a0)
	li	a1,0
	srl	a0,a0,a5
	ret
.L88:
	li	a0,0
	li	a1,0
	ret
.L86:
	lw	a5,4(a0)
	lw	a0,0(a0)
	li	a3,31
	sub	a3,a3,a1
	slli	a4,a5,1
	sll	a4,a4,a3
	srl	a0,a0,a1
	or	a0,a4,a0
	srl	a1,a5,a1
	ret
	.size	__wide_fraction, .-__wide_fraction
	.section	.text.__series_sum,"ax",@progbits
	.align	2
	.weak	__series_sum
	.type	__series_sum, @function
__series_sum:
	lw	t1,4(a0)
	lw	a5,8(a0)
	lw	a7,0(a0)
	slli	t1,t1,3
	slli	a5,a5,3
	add	t1,a7,t1
	add	a5,a7,a5
	mv	a6,a1
	beq	t1,a5,.L98
	mv	a4,t1
	li	a1,0
.L92:
	addi	a4,a4,-8
	mulhu	a1,a1,a3
	lw	a0,4(a4)
	beq	a6,zero,.L91
	neg	a1,a1
.L91:
	add	a1,a1,a0
	bne	a5,a4,.L92
	addi	a4,t1,-8
	sub	a5,a4,a5
	not	a5,a5
	andi	a5,a5,-8
	add	a5,t1,a5
	li	a0,0
.L90:
	bne	a6,zero,.L93
	beq	a7,a5,.L106
.L97:
	mul	a6,a1,a3
	lw	a4,-8(a5)
	lw	t3,-4(a5)
	addi	a5,a5,-8
	mulhu	t1,a1,a3
	add	a4,a6,a4
	sltu	a6,a4,a6
	mulhu	a1,a1,a2
	add	t1,t1,t3
	add	a6,a6,t1
	mulhu	a0,a0,a3
	add	a1,a4,a1
	sltu	a4,a1,a4
	add	a4,a4,a6
	add	a0,a1,a0
	sltu	a1,a0,a1
	add	a1,a1,a4
	bne	a7,a5,.L97
.L89:
	ret
.L93:
	beq	a7,a5,.L89
.L96:
	mul	a6,a1,a3
	lw	t1,-8(a5)
	lw	a4,-4(a5)
	addi	a5,a5,-8
	mulhu	t3,a1,a3
	sub	a6,t1,a6
	sgtu	t1,a6,t1
	mulhu	a1,a1,a2
	sub	a4,a4,t3
	sub	a4,a4,t1
	mulhu	a0,a0,a3
	sub	a1,a6,a1
	sgtu	a6,a1,a6
	sub	a4,a4,a6
	sub	a0,a1,a0
	sgtu	a1,a0,a1
	sub	a1,a4,a1
	bne	a7,a5,.L96
	ret
.L106:
	ret
.L98:
	li	a0,0
	li	a1,0
	j	.L90
	.size	__series_sum, .-__series_sum
	.section	.text.__wide_series,"ax",@progbits
	.align	2
	.weak	__wide_series
	.type	__wide_series, @function
__wide_series:
	addi	sp,sp,-48
	sw	s2,32(sp)
	sw	s3,28(sp)
	lw	s2,4(a1)
	lw	s3,0(a1)
	sw	s0,40(sp)
	sw	s5,20(sp)
	mv	s0,a4
	sw	s6,16(sp)
	mv	a4,a2
	mv	s6,a5
	mv	s5,a3
	slli	a5,s2,31
	mv	a3,s6
	sw	s1,36(sp)
	sw	s4,24(sp)
	sw	s7,12(sp)
	mv	a2,s0
	mv	s7,a1
	mv	s1,a0
	srli	s4,s3,1
	mv	a0,a4
	mv	a1,s5
	or	s4,a5,s4
	sw	ra,44(sp)
	call	__series_sum
	mv	a4,a1
	mulhu	a0,a0,s6
	srli	a7,s2,1
	lw	a1,12(s7)
	lw	a2,8(s7)
	mulhu	a6,s0,a4
	mul	a5,s6,a4
	add	a6,a0,a6
	sltu	a0,a6,a0
	mulhu	s6,s6,a4
	add	a5,a6,a5
	sltu	a6,a5,a6
	add	a0,a0,s6
	add	a6,a6,a0
	mulhu	a5,a5,a7
	mulhu	a0,s4,a6
	mul	a3,a6,a7
	add	a0,a5,a0
	sltu	a5,a0,a5
	mulhu	a6,a6,a7
	add	a3,a0,a3
	sltu	a0,a3,a0
	add	a5,a5,a6
	add	a0,a0,a5
	bne	s5,zero,.L111
	add	a3,s4,a3
	add	a4,a7,a0
	sltu	s4,a3,s4
	add	a4,s4,a4
	addi	a2,a2,1
	mv	a0,s1
	call	__wide
.L107:
	lw	ra,44(sp)
	lw	s0,40(sp)
	lw	s2,32(sp)
	lw	s3,28(sp)
	lw	s4,24(sp)
	lw	s5,20(sp)
	lw	s6,16(sp)
	lw	s7,12(sp)
	mv	a0,s1
	lw	s1,36(sp)
	addi	sp,sp,48
	jr	ra
.L111:
	srli	a5,a3,31
	slli	a0,a0,1
	slli	a3,a3,1
	or	a0,a5,a0
	sub	a3,s3,a3
	sub	s2,s2,a0
	sgtu	a4,a3,s3
	sub	a4,s2,a4
	mv	a0,s1
	call	__wide
	j	.L107
	.size	__wide_series, .-__wide_series
