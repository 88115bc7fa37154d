# Made from math_exact.c by the Makefile.
	.text
	.section	.text.align_term,"ax",@progbits
	.align	2
	.type	align_term, @function
align_term:
	lw	a3,16(a0)
	sub	a3,a1,a3
	ble	a3,zero,.L1
	li	a7,31
	lw	a5,0(a0)
	lw	a4,4(a0)
	lw	a6,8(a0)
	lw	a2,12(a0)
	li	t3,31
	ble	a3,a7,.L9
.L3:
	or	a7,a5,a4
	snez	t1,a6
	bne	a7,zero,.L6
	beq	a2,zero,.L16
.L6:
	addi	a3,a3,-32
	or	a6,t1,a2
	mv	a2,a5
	mv	a5,a4
	li	a4,0
	bgt	a3,t3,.L3
.L14:
	beq	a3,zero,.L8
.L9:
	slli	t1,a2,31
	srli	t3,a6,1
	or	a7,a5,a4
	or	t3,t1,t3
	slli	t5,a5,31
	slli	t4,a4,31
	srli	t6,a2,1
	andi	t1,a6,1
	srli	t0,a5,1
	addi	a3,a3,-1
	bne	a7,zero,.L10
	beq	a2,zero,.L17
.L10:
	or	a6,t3,t1
	or	a2,t5,t6
	or	a5,t4,t0
	srli	a4,a4,1
	bne	a3,zero,.L9
.L8:
	sw	a5,0(a0)
	sw	a4,4(a0)
	sw	a6,8(a0)
	sw	a2,12(a0)
	sw	a1,16(a0)
.L1:
	ret
.L16:
	li	a7,1
	bgtu	a6,a7,.L6
	j	.L14
.L17:
	li	a7,1
	bgtu	a6,a7,.L10
	j	.L8
	.size	align_term, .-align_term
	.section	.text.exact_remainder,"ax",@progbits
	.align	2
	.type	exact_remainder, @function
exact_remainder:
	addi	sp,sp,-80
	sw	s0,72(sp)
	sw	s7,44(sp)
	sw	ra,76(sp)
	sw	s1,68(sp)
	sw	s2,64(sp)
	sw	s3,60(sp)
	sw	s4,56(sp)
	sw	s5,52(sp)
	sw	s6,48(sp)
	mv	s0,a1
	slli	a1,a1,1
	sw	zero,0(a5)
	srli	a1,a1,21
	li	s7,2047
	beq	a1,s7,.L30
	slli	s4,a3,1
	mv	s3,a3
	snez	a3,a2
	mv	s2,a5
	or	a3,a3,s4
	li	a5,-2097152
	mv	s1,a2
	bgtu	a3,a5,.L30
	or	a5,s4,a2
	bne	a5,zero,.L41
.L30:
	li	a5,0
	li	s0,2146959360
.L18:
	lw	ra,76(sp)
	mv	a1,s0
	lw	s0,72(sp)
	lw	s1,68(sp)
	lw	s2,64(sp)
	lw	s3,60(sp)
	lw	s4,56(sp)
	lw	s5,52(sp)
	lw	s6,48(sp)
	lw	s7,44(sp)
	mv	a0,a5
	addi	sp,sp,80
	jr	ra
.L41:
	mv	a1,a0
	mv	a2,s0
	mv	s5,a0
	mv	a0,sp
	mv	s6,a4
	call	__widen
	mv	a1,s1
	addi	a0,sp,16
	mv	a2,s3
	lw	s1,12(sp)
	call	__widen
	lw	a1,24(sp)
	lw	a7,8(sp)
	li	a0,-1
	sub	a7,a7,a1
	blt	a7,a0,.L32
	srli	s4,s4,21
	beq	s4,s7,.L32
	lw	a3,4(sp)
	lw	a5,20(sp)
	lw	a2,0(sp)
	lw	a4,16(sp)
	slli	a6,a5,30
	slli	t1,a3,29
	srli	a2,a2,3
	srli	t4,a4,2
	or	t4,a6,t4
	or	a2,t1,a2
	srli	a3,a3,3
	srli	a5,a5,2
	li	a6,0
	beq	a7,a0,.L20
	li	t3,-1
.L23:
	srli	t1,a2,31
	slli	a0,a3,1
	or	a0,t1,a0
	mv	a3,a0
	addi	a7,a7,-1
	slli	a2,a2,1
	slli	a6,a6,1
	bgtu	a5,a0,.L21
	sub	a4,a2,t4
	sgtu	t1,a4,a2
	sub	a0,a0,a5
	bne	a5,a3,.L36
	bgtu	t4,a2,.L21
.L36:
	mv	a2,a4
	sub	a3,a0,t1
	addi	a6,a6,1
.L21:
	bne	a7,t3,.L23
.L20:
	mv	a0,s1
	beq	s6,zero,.L24
	slli	a0,a2,1
	andi	a7,a6,1
	srli	t1,a2,31
	slli	a4,a3,1
	add	a7,a0,a7
	or	a4,t1,a4
	sltu	a0,a7,a0
	add	a0,a0,a4
	bgtu	a0,a5,.L37
	bne	a0,a5,.L35
	bleu	a7,t4,.L35
.L37:
	sub	a2,t4,a2
	sgtu	a4,a2,t4
	sub	a5,a5,a3
	li	a0,-2147483648
	sub	a3,a5,a4
	addi	a6,a6,1
	xor	a0,s1,a0
.L24:
	lw	a5,28(sp)
	slli	a6,a6,1
	srli	a6,a6,1
	beq	a5,s1,.L27
	neg	a6,a6
.L27:
	sw	a6,0(s2)
	addi	a1,a1,-61
	call	__pack_double
	mv	a5,a0
	mv	s0,a1
	j	.L18
.L32:
	mv	a5,s5
	j	.L18
.L35:
	mv	a0,s1
	j	.L24
	.size	exact_remainder, .-exact_remainder
	.section	.text.fused_sum,"ax",@progbits
	.align	2
	.type	fused_sum, @function
fused_sum:
	addi	sp,sp,-128
	sw	s0,120(sp)
	mv	s0,a0
	mv	a0,sp
	sw	ra,124(sp)
	sw	s1,116(sp)
	sw	s2,112(sp)
	mv	s1,a6
	mv	s2,a5
	sw	s3,108(sp)
	sw	s4,104(sp)
	mv	s3,a4
	mv	s4,a3
	call	__widen
	mv	a1,s4
	mv	a2,s3
	addi	a0,sp,16
	call	__widen
	mv	a2,s1
	mv	a1,s2
	addi	a0,sp,32
	call	__widen
	lw	a5,20(sp)
	lw	t1,16(sp)
	lw	a6,32(sp)
	slli	a4,a5,31
	srli	t1,t1,1
	or	t1,a4,t1
	lw	a4,36(sp)
	lw	t3,0(sp)
	lw	t4,4(sp)
	lw	a2,24(sp)
	lw	a7,8(sp)
	slli	a0,a4,31
	srli	a6,a6,1
	srli	a3,a5,1
	or	a6,a0,a6
	mul	a5,t1,t4
	add	a7,a7,a2
	srli	a4,a4,1
	sw	a6,72(sp)
	sw	a4,76(sp)
	li	a6,0
	sw	a6,80(sp)
	lw	a1,40(sp)
	addi	a7,a7,2
	addi	a0,sp,48
	mulhu	a2,t3,t1
	addi	a1,a1,1
	sw	a7,64(sp)
	li	a7,0
	sw	a7,84(sp)
	sw	a1,88(sp)
	sw	zero,68(sp)
	mul	a4,t3,a3
	add	a2,a5,a2
	sltu	a5,a2,a5
	mulhu	a6,t1,t4
	add	a2,a4,a2
	sltu	a4,a2,a4
	sw	a2,60(sp)
	add	a5,a5,a6
	mul	a2,t4,a3
	mulhu	a6,t3,a3
	add	a5,a2,a5
	sltu	a2,a5,a2
	mulhu	a3,t4,a3
	add	a4,a4,a6
	add	a4,a5,a4
	sltu	a5,a4,a5
	sw	a4,48(sp)
	mul	a4,t3,t1
	add	a2,a2,a3
	add	a5,a5,a2
	sw	a5,52(sp)
	sw	a4,56(sp)
	call	align_term
	lw	s1,64(sp)
	addi	a0,sp,72
	mv	a1,s1
	call	align_term
	lw	a1,12(sp)
	lw	a4,28(sp)
	lw	a5,44(sp)
	lw	a0,80(sp)
	xor	a1,a1,a4
	beq	a5,a1,.L43
	lw	a6,84(sp)
	lw	a5,72(sp)
	lw	t1,56(sp)
	or	a4,a0,a6
	seqz	a4,a4
	lw	a3,76(sp)
	sub	a5,a4,a5
	lw	t3,60(sp)
	sgtu	a4,a5,a4
	sub	a2,t1,a0
	not	a4,a4
	sub	a4,a4,a3
	snez	t6,a5
	snez	a7,a0
	neg	a3,a6
	sgtu	t4,a2,t1
	sub	t5,t3,a6
	sub	t5,t5,t4
	add	t6,t6,a4
	addi	a5,a5,-1
	sub	a4,a3,a7
	neg	t0,a0
	sw	a5,72(sp)
	sw	t6,76(sp)
	sw	t0,80(sp)
	sw	a4,84(sp)
	sw	a2,56(sp)
	sw	t5,60(sp)
	mv	t4,a2
	mv	a7,t5
	li	a3,1
	bleu	a4,t5,.L64
.L44:
	lw	a4,48(sp)
	lw	t0,52(sp)
	add	a4,a3,a4
	sltu	a3,a4,a3
	add	a5,a4,a5
	add	a3,a3,t0
	sltu	a4,a5,a4
	add	a3,a3,t6
	add	a4,a4,a3
	blt	a4,zero,.L46
.L63:
	or	a3,a5,t4
	or	a2,a4,a7
	sw	a5,48(sp)
	sw	a4,52(sp)
	or	a3,a3,a2
	beq	a3,zero,.L48
.L66:
	srli	a3,a4,24
	addi	a6,s1,-4
	bne	a3,zero,.L52
.L54:
	slli	a4,a4,4
	srli	t1,a5,28
	srli	t3,a7,28
	srli	a3,t4,28
	slli	a5,a5,4
	slli	a7,a7,4
	srli	a0,a4,24
	mv	a2,a6
	or	a5,a5,t3
	or	a4,t1,a4
	or	a7,a3,a7
	slli	t4,t4,4
	addi	a6,a6,-4
	beq	a0,zero,.L54
	mv	s1,a2
.L52:
	or	a7,t4,a7
	snez	a3,a7
	or	a3,a3,a5
	mv	a2,s1
	mv	a0,s0
	call	__wide
.L42:
	lw	ra,124(sp)
	mv	a0,s0
	lw	s0,120(sp)
	lw	s1,116(sp)
	lw	s2,112(sp)
	lw	s3,108(sp)
	lw	s4,104(sp)
	addi	sp,sp,128
	jr	ra
.L64:
	beq	a4,t5,.L65
.L45:
	li	a3,0
	j	.L44
.L46:
	or	a2,a2,t5
	seqz	a2,a2
	addi	a3,a2,-1
	sub	a5,a3,a5
	sub	t1,a0,t1
	mv	a2,a3
	sub	a2,a2,a4
	sgtu	a3,a5,a3
	sgtu	a0,t1,a0
	sub	a6,a6,t3
	sub	a4,a2,a3
	sub	a7,a6,a0
	li	a3,-2147483648
	mv	t4,t1
	xor	a1,a1,a3
	or	a2,a4,a7
	or	a3,a5,t4
	sw	a5,48(sp)
	sw	a4,52(sp)
	sw	t1,56(sp)
	sw	a7,60(sp)
	or	a3,a3,a2
	bne	a3,zero,.L66
.L48:
	li	a3,0
	li	a4,0
	li	a2,0
	li	a1,0
	mv	a0,s0
	call	__wide
	j	.L42
.L43:
	lw	t4,56(sp)
	lw	a4,60(sp)
	lw	a2,84(sp)
	add	t4,a0,t4
	sltu	a7,t4,a0
	add	a4,a2,a4
	lw	a5,48(sp)
	add	a7,a7,a4
	lw	a4,72(sp)
	lw	a3,52(sp)
	lw	a6,76(sp)
	add	a4,a5,a4
	sltu	a5,a4,a5
	add	a3,a3,a6
	sw	t4,56(sp)
	sw	a7,60(sp)
	add	a3,a5,a3
	li	a5,1
	bleu	a2,a7,.L67
.L56:
	add	a5,a4,a5
	sltu	a4,a5,a4
	add	a4,a4,a3
	j	.L63
.L67:
	beq	a2,a7,.L68
.L57:
	li	a5,0
	add	a5,a4,a5
	sltu	a4,a5,a4
	add	a4,a4,a3
	j	.L63
.L65:
	bgtu	t0,a2,.L44
	j	.L45
.L68:
	bgtu	a0,t4,.L56
	j	.L57
	.size	fused_sum, .-fused_sum
	.section	.text.fmod,"ax",@progbits
	.align	2
	.weak	fmod
	.type	fmod, @function
fmod:
	addi	sp,sp,-32
	addi	a5,sp,12
	li	a4,0
	sw	ra,28(sp)
	call	exact_remainder
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
	.size	fmod, .-fmod
	.section	.text.remainder,"ax",@progbits
	.align	2
	.weak	remainder
	.type	remainder, @function
remainder:
	addi	sp,sp,-32
	addi	a5,sp,12
	li	a4,1
	sw	ra,28(sp)
	call	exact_remainder
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
	.size	remainder, .-remainder
	.section	.text.remquo,"ax",@progbits
	.align	2
	.weak	remquo
	.type	remquo, @function
remquo:
	mv	a5,a4
	li	a4,1
	tail	exact_remainder
	.size	remquo, .-remquo
	.section	.text.fmodf,"ax",@progbits
	.align	2
	.weak	fmodf
	.type	fmodf, @function
fmodf:
	addi	sp,sp,-32
	sw	s0,24(sp)
	mv	s0,a0
	mv	a0,a1
	sw	ra,28(sp)
	sw	s1,20(sp)
	call	__extendsfdf2
	mv	s1,a0
	mv	a0,s0
	mv	s0,a1
	call	__extendsfdf2
	addi	a5,sp,12
	mv	a2,s1
	mv	a3,s0
	li	a4,0
	call	exact_remainder
	call	__truncdfsf2
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	addi	sp,sp,32
	jr	ra
	.size	fmodf, .-fmodf
	.section	.text.remainderf,"ax",@progbits
	.align	2
	.weak	remainderf
	.type	remainderf, @function
remainderf:
	addi	sp,sp,-32
	sw	s0,24(sp)
	mv	s0,a0
	mv	a0,a1
	sw	ra,28(sp)
	sw	s1,20(sp)
	call	__extendsfdf2
	mv	s1,a0
	mv	a0,s0
	mv	s0,a1
	call	__extendsfdf2
	addi	a5,sp,12
	mv	a2,s1
	mv	a3,s0
	li	a4,1
	call	exact_remainder
	call	__truncdfsf2
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	addi	sp,sp,32
	jr	ra
	.size	remainderf, .-remainderf
	.section	.text.remquof,"ax",@progbits
	.align	2
	.weak	remquof
	.type	remquof, @function
remquof:
	addi	sp,sp,-16
	sw	s0,8(sp)
	mv	s0,a0
	mv	a0,a1
	sw	ra,12(sp)
	sw	s1,4(sp)
	sw	s2,0(sp)
	mv	s2,a2
	call	__extendsfdf2
	mv	s1,a0
	mv	a0,s0
	mv	s0,a1
	call	__extendsfdf2
	mv	a5,s2
	mv	a2,s1
	mv	a3,s0
	li	a4,1
	call	exact_remainder
	call	__truncdfsf2
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	addi	sp,sp,16
	jr	ra
	.size	remquof, .-remquof
	.section	.text.fma,"ax",@progbits
	.align	2
	.weak	fma
	.type	fma, @function
fma:
	addi	sp,sp,-32
	mv	a6,a0
	slli	a0,a1,1
	sw	s0,24(sp)
	sw	s1,20(sp)
	sw	ra,28(sp)
	or	t1,a0,a6
	mv	a7,a2
	mv	s1,a4
	mv	s0,a5
	beq	t1,zero,.L81
	slli	a5,a3,1
	or	a4,a5,a2
	bne	a4,zero,.L82
.L81:
	mv	a2,a7
	mv	a0,a6
	call	__muldf3
	mv	a3,s0
	mv	a2,s1
	call	__adddf3
	mv	a4,a0
	mv	s0,a1
.L80:
	lw	ra,28(sp)
	mv	a1,s0
	lw	s0,24(sp)
	lw	s1,20(sp)
	mv	a0,a4
	addi	sp,sp,32
	jr	ra
.L82:
	srli	a0,a0,21
	li	a4,2047
	beq	a0,a4,.L81
	srli	a5,a5,21
	beq	a5,a4,.L81
	slli	a5,s0,1
	srli	a5,a5,21
	beq	a5,a4,.L84
	mv	t6,a3
	mv	t4,a1
	mv	a3,a2
	mv	a4,t6
	mv	a1,a6
	mv	a2,t4
	mv	a6,s0
	mv	a5,s1
	mv	a0,sp
	call	fused_sum
	lw	a1,8(sp)
	lw	a2,0(sp)
	lw	a3,4(sp)
	lw	a0,12(sp)
	addi	a1,a1,-63
	call	__pack_double
	mv	a4,a0
	mv	s0,a1
	j	.L80
.L84:
	mv	a4,s1
	j	.L80
	.size	fma, .-fma
	.section	.text.fmaf,"ax",@progbits
	.align	2
	.weak	fmaf
	.type	fmaf, @function
fmaf:
	addi	sp,sp,-64
	sw	s0,56(sp)
	sw	s1,52(sp)
	sw	s4,40(sp)
	sw	s7,28(sp)
	sw	ra,60(sp)
	sw	s2,48(sp)
	sw	s3,44(sp)
	sw	s5,36(sp)
	sw	s6,32(sp)
	sw	s8,24(sp)
	mv	s7,a0
	mv	s1,a1
	mv	s0,a2
	call	__extendsfdf2
	slli	s4,a1,1
	or	a5,s4,a0
	beq	a5,zero,.L90
	mv	s3,a0
	mv	a0,s1
	mv	s2,a1
	call	__extendsfdf2
	slli	a5,a1,1
	or	a4,a5,a0
	mv	s5,a1
	mv	s6,a0
	bne	a4,zero,.L91
.L90:
	mv	a1,s1
	mv	a0,s7
	call	__mulsf3
	mv	a1,s0
	call	__addsf3
.L89:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lw	s1,52(sp)
	lw	s2,48(sp)
	lw	s3,44(sp)
	lw	s4,40(sp)
	lw	s5,36(sp)
	lw	s6,32(sp)
	lw	s7,28(sp)
	lw	s8,24(sp)
	addi	sp,sp,64
	jr	ra
.L91:
	srli	s4,s4,21
	li	s8,2047
	beq	s4,s8,.L90
	srli	a5,a5,21
	beq	a5,s8,.L90
	mv	a0,s0
	call	__extendsfdf2
	slli	a4,a1,1
	srli	a4,a4,21
	mv	a5,a0
	mv	a0,s0
	beq	a4,s8,.L89
	mv	a0,a5
	mv	a5,a1
	mv	a2,s2
	mv	a1,s3
	mv	a6,a5
	mv	a3,s6
	mv	a5,a0
	mv	a4,s5
	mv	a0,sp
	call	fused_sum
	lw	a5,0(sp)
	lw	a2,4(sp)
	lw	a1,8(sp)
	lw	a0,12(sp)
	snez	a5,a5
	or	a2,a5,a2
	addi	a1,a1,-31
	call	__pack_float
	j	.L89
	.size	fmaf, .-fmaf
