# Made from math_powers.c by the Makefile.
	.text
	.section	.text.add_product,"ax",@progbits
	.align	2
	.type	add_product, @function
add_product:
	lw	t1,4(a1)
	lw	a7,0(a2)
	lw	t3,0(a1)
	lw	a4,8(a2)
	lw	t4,8(a1)
	lw	t6,4(a2)
	mul	a5,a7,t1
	add	t4,t4,a4
	addi	a6,t4,2
	mulhu	a4,t3,a7
	mul	a3,t3,t6
	add	a4,a5,a4
	sltu	a5,a4,a5
	mulhu	t5,a7,t1
	add	a4,a3,a4
	sltu	a3,a4,a3
	mul	a7,t1,t6
	add	a5,a5,t5
	mulhu	t3,t3,t6
	add	a5,a7,a5
	sltu	a7,a5,a7
	mulhu	t1,t1,t6
	add	a3,a3,t3
	add	a3,a5,a3
	sltu	a5,a3,a5
	add	a7,a7,t1
	add	a5,a5,a7
	ble	a6,zero,.L2
	li	a7,32
	sub	a7,a7,a6
	sll	t1,a3,a6
	srl	a4,a4,a7
	sll	a6,a5,a6
	srl	a3,a3,a7
	srl	a5,a5,a7
	or	a4,a4,t1
	or	a3,a6,a3
.L3:
	lw	a1,12(a1)
	lw	a2,12(a2)
	beq	a1,a2,.L6
	or	a1,a4,a3
	snez	a2,a4
	not	a5,a5
	seqz	a1,a1
	neg	a3,a3
	add	a5,a1,a5
	sub	a3,a3,a2
	neg	a4,a4
.L6:
	lw	a1,0(a0)
	lw	a7,4(a0)
	li	a6,1
	add	a1,a4,a1
	sltu	a2,a1,a4
	add	a7,a3,a7
	add	a2,a2,a7
	sw	a1,0(a0)
	sw	a2,4(a0)
	bgtu	a3,a2,.L7
	beq	a3,a2,.L11
.L8:
	li	a6,0
.L7:
	lw	a4,8(a0)
	add	a6,a6,a5
	add	a5,a4,a6
	sw	a5,8(a0)
	ret
.L2:
	li	a4,-63
	blt	a6,a4,.L9
	li	a6,-2
	sub	a6,a6,t4
	addi	a4,a6,-32
	blt	a4,zero,.L4
	srl	a4,a5,a4
	li	a3,0
	li	a5,0
	j	.L3
.L9:
	li	a5,0
	li	a4,0
	li	a3,0
	j	.L3
.L11:
	bgtu	a4,a1,.L7
	j	.L8
.L4:
	li	a4,31
	slli	a7,a5,1
	sub	a4,a4,a6
	sll	a7,a7,a4
	srl	a4,a3,a6
	or	a4,a7,a4
	srl	a3,a5,a6
	li	a5,0
	j	.L3
	.size	add_product, .-add_product
	.section	.text.power_of_two,"ax",@progbits
	.align	2
	.type	power_of_two, @function
power_of_two:
	addi	sp,sp,-32
	sw	s1,20(sp)
	lw	s1,4(a1)
	sw	s0,24(sp)
	lw	s0,0(a1)
	srli	a4,s1,28
	lui	a5,%hi(POWERS_OF_TWO)
	slli	s1,s1,4
	sw	s3,12(sp)
	srli	s1,s1,4
	mv	s3,a0
	slli	a4,a4,3
	addi	a5,a5,%lo(POWERS_OF_TWO)
	lui	a0,%hi(EXP2_SERIES)
	sw	s5,4(sp)
	add	a5,a5,a4
	mv	s5,a1
	mv	a2,s0
	mv	a3,s1
	li	a1,0
	addi	a0,a0,%lo(EXP2_SERIES)
	sw	s2,16(sp)
	sw	s4,8(sp)
	sw	ra,28(sp)
	lw	s4,4(a5)
	lw	s2,0(a5)
	call	__series_sum
	lw	a5,8(s5)
	mulhu	a4,a0,s1
	lw	ra,28(sp)
	sw	a5,8(s3)
	sw	zero,12(s3)
	lw	s5,4(sp)
	mv	a0,s3
	mulhu	a2,s0,a1
	lw	s0,24(sp)
	mul	a5,s1,a1
	add	a2,a4,a2
	sltu	a4,a2,a4
	mulhu	s1,s1,a1
	add	a5,a2,a5
	sltu	a2,a5,a2
	add	a4,a4,s1
	add	a2,a2,a4
	mul	a3,a2,s4
	lw	s1,20(sp)
	mulhu	a5,a5,s4
	add	a4,a3,s2
	sltu	a3,a4,a3
	mulhu	a1,a2,s4
	add	a4,a5,a4
	sltu	a5,a4,a5
	mulhu	s2,s2,a2
	add	a2,a1,s4
	add	a3,a3,a2
	add	a5,a5,a3
	lw	s4,8(sp)
	add	a4,s2,a4
	sltu	s2,a4,s2
	add	s2,s2,a5
	sw	s2,4(s3)
	sw	a4,0(s3)
	lw	s2,16(sp)
	lw	s3,12(sp)
	addi	sp,sp,32
	jr	ra
	.size	power_of_two, .-power_of_two
	.section	.text.double_exponential,"ax",@progbits
	.align	2
	.type	double_exponential, @function
double_exponential:
	snez	a3,a0
	slli	a4,a1,1
	or	a4,a4,a3
	li	a3,-2097152
	bleu	a4,a3,.L21
	ret
.L21:
	addi	sp,sp,-80
	mv	a3,a1
	sw	s0,72(sp)
	mv	a1,a0
	mv	s0,a2
	mv	a0,sp
	mv	a2,a3
	sw	ra,76(sp)
	call	__widen
	lw	a2,0(sp)
	lw	a3,4(sp)
	lw	a5,8(sp)
	li	a4,12
	sw	a2,32(sp)
	sw	a3,36(sp)
	ble	a5,a4,.L16
	li	a5,12
.L16:
	sw	a5,40(sp)
	lw	a5,12(sp)
	mv	a2,s0
	li	a6,0
	addi	a0,sp,48
	addi	a1,sp,32
	sw	a5,44(sp)
	li	a5,0
	sw	a5,48(sp)
	sw	a6,52(sp)
	sw	zero,56(sp)
	call	add_product
	addi	a1,sp,48
	addi	a0,sp,16
	call	power_of_two
	lw	a1,24(sp)
	lw	a2,16(sp)
	lw	a3,20(sp)
	lw	a0,28(sp)
	addi	a1,a1,-63
	call	__pack_double
	lw	ra,76(sp)
	lw	s0,72(sp)
	addi	sp,sp,80
	jr	ra
	.size	double_exponential, .-double_exponential
	.section	.text.float_exponential,"ax",@progbits
	.align	2
	.type	float_exponential, @function
float_exponential:
	slli	a5,a0,1
	li	a4,-16777216
	bgtu	a5,a4,.L31
	srli	a5,a5,24
	addi	a5,a5,-127
	addi	sp,sp,-32
	add	a2,a5,a2
	sw	ra,28(sp)
	li	a5,-30
	blt	a2,a5,.L29
	slli	a5,a0,8
	li	a4,-2147483648
	or	a5,a5,a4
	li	a4,12
	mv	a6,a0
	mul	a0,a5,a1
	mulhu	a5,a5,a1
	bgt	a2,a4,.L34
	li	a3,30
	sub	a3,a3,a2
	addi	a4,a3,-32
	blt	a4,zero,.L26
.L35:
	srl	a4,a5,a4
	li	a1,0
.L27:
	bge	a6,zero,.L28
	snez	a5,a4
	neg	a1,a1
	sub	a1,a1,a5
	neg	a4,a4
.L28:
	slli	a3,a4,4
	li	a5,41308160
	srli	a3,a3,4
	addi	a5,a5,1389
	mulhu	a5,a3,a5
	li	a0,238387200
	addi	a0,a0,1131
	srli	a4,a4,28
	lui	a2,%hi(POWERS_OF_TWO)
	addi	a2,a2,%lo(POWERS_OF_TWO)
	slli	a4,a4,3
	add	a4,a2,a4
	lw	a2,4(a4)
	li	a4,1031766016
	add	a5,a5,a0
	mulhu	a5,a5,a3
	addi	a4,a4,-1025
	addi	a1,a1,-31
	li	a0,0
	add	a5,a5,a4
	mulhu	a5,a5,a3
	li	a4,-1317924864
	addi	a4,a4,2039
	add	a5,a5,a4
	mulhu	a5,a5,a3
	mulhu	a5,a5,a2
	add	a2,a2,a5
	call	__pack_float
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
.L31:
	ret
.L29:
	li	a1,-31
	li	a2,-2147483648
	li	a0,0
	call	__pack_float
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
.L34:
	li	a2,12
	li	a3,30
	sub	a3,a3,a2
	addi	a4,a3,-32
	bge	a4,zero,.L35
.L26:
	li	a4,31
	sub	a4,a4,a3
	slli	a2,a5,1
	sll	a2,a2,a4
	srl	a4,a0,a3
	or	a4,a2,a4
	srl	a1,a5,a3
	j	.L27
	.size	float_exponential, .-float_exponential
	.section	.text.split_for_log,"ax",@progbits
	.align	2
	.type	split_for_log, @function
split_for_log:
	lw	a5,4(a0)
	addi	sp,sp,-48
	li	a4,-1257967616
	sw	s3,28(sp)
	addi	s3,a4,820
	sw	s0,40(sp)
	sw	s1,36(sp)
	sw	s2,32(sp)
	sltu	s3,a5,s3
	sw	ra,44(sp)
	sw	s4,24(sp)
	addi	a4,a4,819
	lw	a3,0(a0)
	mv	s0,a0
	mv	s2,a1
	mv	s1,a2
	xori	s3,s3,1
	bleu	a5,a4,.L37
	neg	a5,a5
	snez	a4,a3
	mv	s4,sp
	sub	a4,a5,a4
	neg	a3,a3
	li	a2,-1
	li	a1,-2147483648
	mv	a0,s4
	call	__wide
	lw	a4,4(sp)
	lw	a5,8(sp)
	lw	a3,0(sp)
	sw	a4,4(s2)
	sw	a5,8(s2)
	sw	a3,0(s2)
	lw	a4,4(s0)
	lw	a5,0(s0)
	slli	a3,a4,30
	srli	a5,a5,2
	srli	a4,a4,2
.L40:
	lw	a2,12(sp)
	or	a3,a3,a5
	li	a5,1073741824
	sw	a2,12(s2)
	add	a4,a4,a5
	mv	a0,s4
	li	a2,1
	li	a1,0
	call	__wide
	lw	a5,8(sp)
	lw	a4,4(sp)
	lw	a3,0(sp)
	sw	a5,8(s1)
	sw	a4,4(s1)
	sw	a3,0(s1)
	lw	a5,12(sp)
	lw	a0,8(s0)
	lw	ra,44(sp)
	lw	s0,40(sp)
	sw	a5,12(s1)
	lw	s2,32(sp)
	lw	s1,36(sp)
	lw	s4,24(sp)
	add	a0,s3,a0
	lw	s3,28(sp)
	addi	sp,sp,48
	jr	ra
.L37:
	slli	a5,a5,1
	srli	a4,a3,31
	mv	s4,sp
	or	a4,a4,a5
	slli	a3,a3,1
	li	a2,-1
	li	a1,0
	mv	a0,s4
	call	__wide
	lw	a4,4(sp)
	lw	a5,8(sp)
	lw	a3,0(sp)
	sw	a4,4(s2)
	sw	a5,8(s2)
	sw	a3,0(s2)
	lw	a4,4(s0)
	lw	a5,0(s0)
	slli	a3,a4,31
	srli	a5,a5,1
	srli	a4,a4,1
	j	.L40
	.size	split_for_log, .-split_for_log
	.section	.text.float_pow,"ax",@progbits
	.align	2
	.type	float_pow, @function
float_pow:
	lw	a6,4(a1)
	li	a5,-1257967616
	addi	a4,a5,820
	lw	a1,8(a1)
	addi	sp,sp,-48
	sltu	a4,a6,a4
	sw	s0,40(sp)
	sw	s1,36(sp)
	xori	a4,a4,1
	sw	ra,44(sp)
	addi	a5,a5,819
	mv	s1,a0
	mv	s0,a2
	add	t1,a4,a1
	bleu	a6,a5,.L42
	neg	a5,a6
	srli	a5,a5,8
.L43:
	srli	a3,a6,7
	srl	a3,a3,a4
	li	a4,16777216
	add	a3,a3,a4
	li	t3,2
	li	a4,0
	li	a0,0
	li	t4,1
.L44:
	slli	a5,a5,6
	remu	a7,a5,a3
	srli	a2,a4,2
	slli	a0,a0,30
	or	a0,a2,a0
	slli	a4,a4,30
	slli	a7,a7,6
	remu	a1,a7,a3
	slli	a1,a1,6
	remu	a2,a1,a3
	divu	a5,a5,a3
	slli	a2,a2,6
	divu	a7,a7,a3
	slli	a5,a5,6
	remu	t5,a2,a3
	or	a5,a5,a7
	slli	a5,a5,6
	divu	a1,a1,a3
	slli	t5,t5,6
	divu	a2,a2,a3
	or	a1,a1,a5
	slli	a1,a1,6
	divu	a5,t5,a3
	or	a2,a2,a1
	slli	a2,a2,6
	or	a2,a5,a2
	or	a4,a2,a4
	remu	a5,t5,a3
	beq	t3,t4,.L53
	li	t3,1
	j	.L44
.L53:
	slli	a3,a0,6
	srli	a5,a4,26
	or	a5,a3,a5
	mulhu	t4,a5,a5
	li	a5,330383360
	slli	a1,t1,23
	addi	a5,a5,-1261
	li	t5,390451200
	addi	t5,t5,372
	srli	t3,a0,4
	slli	a3,a0,28
	srli	a7,a4,4
	or	a7,a3,a7
	srli	t1,t4,4
	mulhu	a5,t1,a5
	li	a2,-1196802048
	addi	a2,a2,-1239
	li	a3,-1257967616
	addi	a3,a3,819
	add	a5,a5,t5
	mulhu	a5,a5,t1
	li	t5,477216768
	addi	t5,t5,1820
	add	a5,a5,t5
	mulhu	a5,a5,t1
	li	t5,613568512
	addi	t5,t5,-1756
	add	a5,a5,t5
	mulhu	a5,a5,t1
	li	t5,858992640
	addi	t5,t5,819
	add	a5,a5,t5
	mulhu	a5,a5,t1
	li	t1,1431654400
	addi	t1,t1,1365
	add	a5,a5,t1
	mulhu	a5,a5,t4
	mul	t1,t3,a5
	mulhu	a7,a7,a5
	add	a4,t1,a4
	sltu	t1,a4,t1
	mulhu	t3,t3,a5
	add	a7,a4,a7
	sltu	a4,a7,a4
	li	a5,1545072640
	addi	a5,a5,188
	add	t3,t3,a0
	add	t1,t1,t3
	add	a4,a4,t1
	mulhu	a7,a7,a2
	mulhu	a5,a4,a5
	mul	a0,a4,a2
	add	a5,a7,a5
	sltu	a7,a5,a7
	mulhu	a4,a4,a2
	add	a2,a5,a0
	sltu	a5,a2,a5
	srli	a2,a2,3
	add	a7,a7,a4
	add	a5,a5,a7
	slli	a4,a5,29
	or	a2,a4,a2
	srli	a5,a5,3
	bleu	a6,a3,.L45
	snez	a4,a2
	neg	a5,a5
	sub	a5,a5,a4
	neg	a2,a2
.L45:
	add	a1,a1,a5
	srai	a5,a1,31
	xor	a2,a5,a2
	sub	a3,a2,a5
	xor	a4,a5,a1
	sgtu	a2,a3,a2
	sub	a4,a4,a5
	li	a5,-2147483648
	sub	a4,a4,a2
	and	a1,a5,a1
	addi	a0,sp,16
	li	a2,8
	call	__wide
	mv	a2,s0
	addi	a1,sp,16
	mv	a0,sp
	call	__wide_multiply
	lw	a4,0(sp)
	lw	a5,8(sp)
	sw	a4,16(sp)
	lw	a4,4(sp)
	sw	a4,20(sp)
	lw	a4,12(sp)
	sw	a4,28(sp)
	li	a4,12
	ble	a5,a4,.L46
	li	a5,12
.L46:
	addi	a5,a5,-32
	addi	a0,sp,16
	sw	a5,24(sp)
	call	__wide_fraction
	lw	a5,28(sp)
	beq	a5,zero,.L47
	snez	a5,a0
	neg	a1,a1
	sub	a1,a1,a5
	neg	a0,a0
.L47:
	slli	a4,a0,4
	li	a5,41308160
	srli	a4,a4,4
	addi	a5,a5,1389
	mulhu	a5,a4,a5
	li	a2,238387200
	addi	a2,a2,1131
	srli	a0,a0,28
	lui	a3,%hi(POWERS_OF_TWO)
	slli	a0,a0,3
	addi	a3,a3,%lo(POWERS_OF_TWO)
	add	a3,a3,a0
	lw	a3,4(a3)
	lw	ra,44(sp)
	add	a5,a5,a2
	mulhu	a5,a5,a4
	li	a2,1031766016
	addi	a2,a2,-1025
	lw	s0,40(sp)
	sw	zero,0(s1)
	sw	a1,8(s1)
	sw	zero,12(s1)
	mv	a0,s1
	add	a5,a5,a2
	mulhu	a5,a5,a4
	li	a2,-1317924864
	addi	a2,a2,2039
	add	a5,a5,a2
	mulhu	a5,a5,a4
	mulhu	a5,a5,a3
	add	a3,a3,a5
	sw	a3,4(s1)
	lw	s1,36(sp)
	addi	sp,sp,48
	jr	ra
.L42:
	slli	a5,a6,1
	srli	a5,a5,8
	j	.L43
	.size	float_pow, .-float_pow
	.section	.text.float_logarithm,"ax",@progbits
	.align	2
	.type	float_logarithm, @function
float_logarithm:
	addi	sp,sp,-64
	li	a5,2139095040
	sw	s2,48(sp)
	sw	ra,60(sp)
	sw	s0,56(sp)
	sw	s1,52(sp)
	sw	s3,44(sp)
	sw	a1,8(sp)
	sw	a2,12(sp)
	addi	a3,a0,-1
	addi	a4,a5,-2
	slli	s2,a0,1
	bgtu	a3,a4,.L88
	srli	s2,s2,24
	beq	s2,zero,.L89
	slli	a0,a0,8
	li	a5,-2147483648
	or	a5,a0,a5
	addi	s2,s2,-127
.L58:
	li	s1,-1257967616
	addi	s1,s1,820
	sltu	s1,a5,s1
	xori	s1,s1,1
	srli	s0,a5,1
	srl	s0,s0,s1
	li	a4,1073741824
	add	s0,s0,a4
	add	s2,s1,s2
	li	s3,1
	blt	s0,zero,.L59
	slli	s0,s0,1
	li	s3,0
.L59:
	li	a4,-1257967616
	addi	a4,a4,819
	slli	a1,a5,1
	bgtu	a5,a4,.L90
.L61:
	li	a0,-1
	call	__short
	srli	a5,s0,16
	addi	a5,a5,1
	li	a3,-1
	divu	a3,a3,a5
	sub	a2,a1,s3
	slli	a3,a3,15
	mul	a4,a3,s0
	addi	a5,a3,-2
	mulhu	s0,a3,s0
	srli	a4,a4,31
	slli	s0,s0,1
	or	a4,s0,a4
	not	a4,a4
	mulhu	a4,a4,a3
	add	a5,a5,a4
	mulhu	a5,a5,a0
	blt	a5,zero,.L62
	slli	a4,a5,1
	addi	a1,a2,-1
	slli	a5,a5,2
	addi	a2,a2,-2
	blt	a4,zero,.L91
	li	a4,-32
	bge	a2,a4,.L92
.L84:
	li	a4,-1196802048
	addi	a4,a4,-1239
	mulhu	a5,a5,a4
	blt	a5,zero,.L93
.L66:
	slli	a5,a5,1
	slli	a0,s1,31
	beq	s2,zero,.L69
.L94:
	srai	a4,s2,31
	xor	a3,a4,s2
	li	a6,-2147483648
	li	a2,-32
	sub	a3,a3,a4
	and	s2,s2,a6
	li	a4,0
	bge	a1,a2,.L70
	beq	a0,s2,.L71
	mv	a5,a3
	mv	a0,s2
	li	a2,31
	j	.L72
.L92:
	not	a3,a2
	srl	a3,a5,a3
	mulhu	a3,a3,a3
	li	a4,477216768
	addi	a4,a4,1820
	li	a6,613568512
	addi	a6,a6,-1756
	li	a0,-1196802048
	addi	a0,a0,-1239
	mulhu	a4,a3,a4
	add	a4,a4,a6
	mulhu	a4,a4,a3
	li	a6,858992640
	addi	a6,a6,819
	add	a4,a4,a6
	mulhu	a4,a4,a3
	li	a6,1431654400
	addi	a6,a6,1365
	add	a4,a4,a6
	mulhu	a4,a4,a3
	mulhu	a4,a4,a0
	add	a4,a4,a0
	mulhu	a5,a5,a4
	bge	a5,zero,.L66
.L93:
	addi	a1,a2,2
	slli	a0,s1,31
	bne	s2,zero,.L94
.L69:
	lw	a2,8(sp)
	mulhu	a2,a2,a5
	lw	a5,12(sp)
	add	a1,a1,a5
	blt	a2,zero,.L95
	slli	a2,a2,1
.L80:
	addi	a1,a1,-31
	call	__pack_float
.L54:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lw	s1,52(sp)
	lw	s2,48(sp)
	lw	s3,44(sp)
	addi	sp,sp,64
	jr	ra
.L90:
	neg	a1,a5
	j	.L61
.L95:
	addi	a1,a1,1
	j	.L80
.L91:
	mv	a2,a1
	mv	a5,a4
.L62:
	li	a4,-32
	addi	a1,a2,1
	blt	a2,a4,.L84
	j	.L92
.L70:
	not	a1,a1
	srl	a5,a5,a1
	beq	a0,s2,.L96
	snez	a2,a5
	neg	a1,a5
	sub	a5,a3,a2
	bne	a3,a2,.L85
	mv	a5,a1
	mv	a0,s2
	li	a2,-1
.L72:
	srli	a3,a5,16
	li	a1,0
	bne	a3,zero,.L74
	slli	a5,a5,16
	li	a1,-16
.L74:
	srli	a3,a5,24
	bne	a3,zero,.L75
	slli	a5,a5,8
	addi	a1,a1,-8
.L75:
	srli	a3,a5,28
	bne	a3,zero,.L76
	slli	a5,a5,4
	addi	a1,a1,-4
.L76:
	srli	a3,a5,30
	bne	a3,zero,.L77
	slli	a5,a5,2
	addi	a1,a1,-2
.L77:
	blt	a5,zero,.L78
	slli	a5,a5,1
	addi	a1,a1,-1
.L78:
	addi	a3,a1,31
	srli	a4,a4,1
	srl	a4,a4,a3
	add	a1,a1,a2
	or	a5,a4,a5
	j	.L69
.L96:
	mv	a4,a5
.L71:
	mv	a5,a3
	li	a2,31
	j	.L72
.L88:
	beq	s2,zero,.L81
	beq	a0,a5,.L54
	lui	a5,%hi(.LC1)
	lw	a0,%lo(.LC1)(a5)
	j	.L54
.L89:
	slli	a1,a0,9
	li	a0,-127
	call	__short
	mv	s2,a1
	mv	a5,a0
	j	.L58
.L81:
	lui	a5,%hi(.LC0)
	lw	a0,%lo(.LC0)(a5)
	j	.L54
.L85:
	mv	a0,s2
	mv	a4,a1
	li	a2,31
	j	.L72
	.size	float_logarithm, .-float_logarithm
	.section	.text.__wide_exp,"ax",@progbits
	.align	2
	.weak	__wide_exp
	.type	__wide_exp, @function
__wide_exp:
	lw	a2,0(a1)
	lw	a3,4(a1)
	lw	a5,8(a1)
	addi	sp,sp,-48
	sw	s0,40(sp)
	sw	ra,44(sp)
	sw	a2,0(sp)
	sw	a3,4(sp)
	li	a4,12
	mv	s0,a0
	ble	a5,a4,.L98
	li	a5,12
.L98:
	lw	a4,12(a1)
	lui	a2,%hi(LOG2_E)
	mv	a1,sp
	addi	a0,sp,16
	sw	a5,8(sp)
	li	a6,0
	li	a5,0
	addi	a2,a2,%lo(LOG2_E)
	sw	a4,12(sp)
	sw	a5,16(sp)
	sw	a6,20(sp)
	sw	zero,24(sp)
	call	add_product
	mv	a0,s0
	addi	a1,sp,16
	call	power_of_two
	lw	ra,44(sp)
	mv	a0,s0
	lw	s0,40(sp)
	addi	sp,sp,48
	jr	ra
	.size	__wide_exp, .-__wide_exp
	.section	.text.__wide_expm1,"ax",@progbits
	.align	2
	.weak	__wide_expm1
	.type	__wide_expm1, @function
__wide_expm1:
	lw	a4,8(a1)
	addi	sp,sp,-32
	sw	s1,20(sp)
	sw	ra,28(sp)
	sw	s0,24(sp)
	sw	s2,16(sp)
	li	a5,-4
	mv	s1,a0
	blt	a4,a5,.L104
	mv	a0,sp
	call	__wide_exp
	lui	a2,%hi(ONE)
	mv	a0,s1
	mv	a1,sp
	addi	a2,a2,%lo(ONE)
	call	__wide_subtract
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s2,16(sp)
	mv	a0,s1
	lw	s1,20(sp)
	addi	sp,sp,32
	jr	ra
.L104:
	lw	s2,12(a1)
	mv	a0,a1
	mv	s0,a1
	call	__wide_fraction
	lui	a2,%hi(series.1)
	mv	a4,a0
	mv	a5,a1
	mv	a0,s1
	mv	a3,s2
	mv	a1,s0
	addi	a2,a2,%lo(series.1)
	call	__wide_series
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s2,16(sp)
	mv	a0,s1
	lw	s1,20(sp)
	addi	sp,sp,32
	jr	ra
	.size	__wide_expm1, .-__wide_expm1
	.section	.text.exp,"ax",@progbits
	.align	2
	.weak	exp
	.type	exp, @function
exp:
	lui	a2,%hi(LOG2_E)
	addi	a2,a2,%lo(LOG2_E)
	tail	double_exponential
	.size	exp, .-exp
	.section	.text.exp2,"ax",@progbits
	.align	2
	.weak	exp2
	.type	exp2, @function
exp2:
	lui	a2,%hi(ONE)
	addi	a2,a2,%lo(ONE)
	tail	double_exponential
	.size	exp2, .-exp2
	.section	.text.exp10,"ax",@progbits
	.align	2
	.weak	exp10
	.type	exp10, @function
exp10:
	lui	a2,%hi(LOG2_10)
	addi	a2,a2,%lo(LOG2_10)
	tail	double_exponential
	.size	exp10, .-exp10
	.section	.text.expm1,"ax",@progbits
	.align	2
	.weak	expm1
	.type	expm1, @function
expm1:
	snez	a3,a0
	slli	a4,a1,1
	or	a4,a4,a3
	li	a3,-2097152
	bleu	a4,a3,.L114
	ret
.L114:
	addi	sp,sp,-48
	mv	a3,a1
	mv	a2,a3
	mv	a1,a0
	mv	a0,sp
	sw	ra,44(sp)
	call	__widen
	mv	a1,sp
	addi	a0,sp,16
	call	__wide_expm1
	lw	a1,24(sp)
	lw	a2,16(sp)
	lw	a3,20(sp)
	lw	a0,28(sp)
	addi	a1,a1,-63
	call	__pack_double
	lw	ra,44(sp)
	addi	sp,sp,48
	jr	ra
	.size	expm1, .-expm1
	.section	.text.__short_exp,"ax",@progbits
	.align	2
	.weak	__short_exp
	.type	__short_exp, @function
__short_exp:
	slli	a5,a0,1
	srli	a5,a5,24
	addi	a5,a5,-127
	li	a4,-30
	addi	sp,sp,-16
	blt	a5,a4,.L121
	li	a4,-2147483648
	slli	a1,a0,8
	or	a1,a1,a4
	li	a4,-1196802048
	addi	a4,a4,-1239
	li	a3,12
	mul	a2,a1,a4
	mulhu	a1,a1,a4
	bgt	a5,a3,.L123
	li	a4,30
	sub	a5,a4,a5
	addi	a4,a5,-32
	blt	a4,zero,.L118
.L124:
	srl	a4,a1,a4
	li	a1,0
.L119:
	bge	a0,zero,.L120
	snez	a5,a4
	neg	a1,a1
	sub	a1,a1,a5
	neg	a4,a4
.L120:
	slli	a3,a4,4
	li	a5,41308160
	srli	a3,a3,4
	addi	a5,a5,1389
	mulhu	a5,a3,a5
	li	a0,238387200
	addi	a0,a0,1131
	srli	a4,a4,28
	lui	a2,%hi(POWERS_OF_TWO)
	slli	a4,a4,3
	addi	a2,a2,%lo(POWERS_OF_TWO)
	add	a4,a2,a4
	add	a5,a5,a0
	mulhu	a5,a5,a3
	lw	a0,4(a4)
	li	a4,1031766016
	addi	a4,a4,-1025
	addi	sp,sp,16
	add	a5,a5,a4
	mulhu	a5,a5,a3
	li	a4,-1317924864
	addi	a4,a4,2039
	add	a5,a5,a4
	mulhu	a5,a5,a3
	mulhu	a5,a5,a0
	add	a0,a0,a5
	jr	ra
.L123:
	li	a4,30
	li	a5,12
	sub	a5,a4,a5
	addi	a4,a5,-32
	bge	a4,zero,.L124
.L118:
	li	a4,31
	slli	a3,a1,1
	sub	a4,a4,a5
	sll	a3,a3,a4
	srl	a4,a2,a5
	or	a4,a3,a4
	srl	a1,a1,a5
	j	.L119
.L121:
	li	a1,0
	li	a0,-2147483648
	addi	sp,sp,16
	jr	ra
	.size	__short_exp, .-__short_exp
	.section	.text.expf,"ax",@progbits
	.align	2
	.weak	expf
	.type	expf, @function
expf:
	addi	sp,sp,-16
	li	a1,-1196802048
	addi	a1,a1,-1239
	li	a2,0
	addi	sp,sp,16
	tail	float_exponential
	.size	expf, .-expf
	.section	.text.exp2f,"ax",@progbits
	.align	2
	.weak	exp2f
	.type	exp2f, @function
exp2f:
	addi	sp,sp,-16
	li	a1,-2147483648
	li	a2,0
	addi	sp,sp,16
	tail	float_exponential
	.size	exp2f, .-exp2f
	.section	.text.exp10f,"ax",@progbits
	.align	2
	.weak	exp10f
	.type	exp10f, @function
exp10f:
	addi	sp,sp,-16
	li	a1,-728072192
	addi	a1,a1,-1972
	li	a2,1
	addi	sp,sp,16
	tail	float_exponential
	.size	exp10f, .-exp10f
	.section	.text.expm1f,"ax",@progbits
	.align	2
	.weak	expm1f
	.type	expm1f, @function
expm1f:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	expm1
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	expm1f, .-expm1f
	.section	.text.__wide_log,"ax",@progbits
	.align	2
	.weak	__wide_log
	.type	__wide_log, @function
__wide_log:
	addi	sp,sp,-96
	mv	a5,a1
	sw	s0,88(sp)
	addi	a2,sp,32
	addi	a1,sp,16
	mv	s0,a0
	mv	a0,a5
	sw	ra,92(sp)
	sw	s1,84(sp)
	call	split_for_log
	addi	a2,sp,32
	mv	s1,a0
	addi	a1,sp,16
	addi	a0,sp,64
	call	__wide_divide
	addi	a0,sp,64
	call	__wide_fraction
	mulhu	a6,a0,a1
	mv	a7,a1
	lw	a5,72(sp)
	lui	a2,%hi(ATANH_SERIES)
	li	a3,0
	addi	a5,a5,1
	sw	a5,72(sp)
	addi	a2,a2,%lo(ATANH_SERIES)
	addi	a1,sp,64
	addi	a0,sp,48
	mul	a4,a7,a7
	slli	a5,a6,1
	srli	a6,a6,31
	mulhu	a7,a7,a7
	add	a4,a5,a4
	sltu	a5,a4,a5
	add	a6,a6,a7
	add	a5,a5,a6
	call	__wide_series
	bne	s1,zero,.L134
	lw	a5,48(sp)
	lw	ra,92(sp)
	mv	a0,s0
	sw	a5,0(s0)
	lw	a5,52(sp)
	lw	s1,84(sp)
	sw	a5,4(s0)
	lw	a5,56(sp)
	sw	a5,8(s0)
	lw	a5,60(sp)
	sw	a5,12(s0)
	lw	s0,88(sp)
	addi	sp,sp,96
	jr	ra
.L134:
	srai	a5,s1,31
	xor	a4,a5,s1
	li	a1,-2147483648
	sub	a4,a4,a5
	li	a3,0
	and	a1,s1,a1
	addi	a0,sp,64
	li	a2,31
	call	__wide
	lui	a2,%hi(LN_2)
	addi	a1,sp,64
	mv	a0,sp
	addi	a2,a2,%lo(LN_2)
	call	__wide_multiply
	lw	a5,0(sp)
	mv	a0,s0
	addi	a2,sp,48
	sw	a5,64(sp)
	lw	a5,4(sp)
	addi	a1,sp,64
	sw	a5,68(sp)
	lw	a5,8(sp)
	sw	a5,72(sp)
	lw	a5,12(sp)
	sw	a5,76(sp)
	call	__wide_add
	lw	ra,92(sp)
	mv	a0,s0
	lw	s0,88(sp)
	lw	s1,84(sp)
	addi	sp,sp,96
	jr	ra
	.size	__wide_log, .-__wide_log
	.section	.text.double_logarithm,"ax",@progbits
	.align	2
	.type	double_logarithm, @function
double_logarithm:
	slli	a5,a1,1
	or	a5,a5,a0
	beq	a5,zero,.L143
	li	a5,2146435072
	bltu	a1,a5,.L156
	beq	a0,zero,.L157
.L146:
	lui	a4,%hi(.LC3)
	lw	a5,%lo(.LC3)(a4)
	lw	a1,%lo(.LC3+4)(a4)
	mv	a0,a5
	ret
.L156:
	addi	sp,sp,-64
	mv	a5,a1
	sw	s0,56(sp)
	mv	a1,a0
	mv	s0,a2
	addi	a0,sp,16
	mv	a2,a5
	sw	ra,60(sp)
	call	__widen
	addi	a1,sp,16
	addi	a0,sp,32
	call	__wide_log
	beq	s0,zero,.L142
	mv	a2,s0
	addi	a1,sp,32
	mv	a0,sp
	call	__wide_multiply
	lw	a5,0(sp)
	sw	a5,32(sp)
	lw	a5,4(sp)
	sw	a5,36(sp)
	lw	a5,8(sp)
	sw	a5,40(sp)
	lw	a5,12(sp)
	sw	a5,44(sp)
.L142:
	lw	a1,40(sp)
	lw	a2,32(sp)
	lw	a3,36(sp)
	lw	a0,44(sp)
	addi	a1,a1,-63
	call	__pack_double
	lw	ra,60(sp)
	lw	s0,56(sp)
	addi	sp,sp,64
	jr	ra
.L143:
	lui	a4,%hi(.LC2)
	lw	a5,%lo(.LC2)(a4)
	lw	a1,%lo(.LC2+4)(a4)
	mv	a0,a5
	ret
.L157:
	bne	a1,a5,.L146
	mv	a5,a0
	mv	a0,a5
	ret
	.size	double_logarithm, .-double_logarithm
	.section	.text.__wide_log1p,"ax",@progbits
	.align	2
	.weak	__wide_log1p
	.type	__wide_log1p, @function
__wide_log1p:
	lw	a4,8(a1)
	addi	sp,sp,-48
	sw	s0,40(sp)
	sw	ra,44(sp)
	sw	s1,36(sp)
	li	a5,-2
	mv	s0,a0
	bge	a4,a5,.L162
	lui	a2,%hi(TWO)
	mv	a0,sp
	addi	a2,a2,%lo(TWO)
	mv	s1,a1
	call	__wide_add
	mv	a2,sp
	mv	a1,s1
	addi	a0,sp,16
	call	__wide_divide
	addi	a0,sp,16
	call	__wide_fraction
	mulhu	a6,a0,a1
	mv	a7,a1
	lw	a5,24(sp)
	lui	a2,%hi(ATANH_SERIES)
	mv	a0,s0
	addi	a5,a5,1
	sw	a5,24(sp)
	addi	a1,sp,16
	li	a3,0
	addi	a2,a2,%lo(ATANH_SERIES)
	mul	a4,a7,a7
	slli	a5,a6,1
	srli	a6,a6,31
	mulhu	a7,a7,a7
	add	a4,a5,a4
	sltu	a5,a4,a5
	add	a6,a6,a7
	add	a5,a5,a6
	call	__wide_series
	lw	ra,44(sp)
	mv	a0,s0
	lw	s0,40(sp)
	lw	s1,36(sp)
	addi	sp,sp,48
	jr	ra
.L162:
	lui	a2,%hi(ONE)
	mv	a0,sp
	addi	a2,a2,%lo(ONE)
	call	__wide_add
	mv	a0,s0
	mv	a1,sp
	call	__wide_log
	lw	ra,44(sp)
	mv	a0,s0
	lw	s0,40(sp)
	lw	s1,36(sp)
	addi	sp,sp,48
	jr	ra
	.size	__wide_log1p, .-__wide_log1p
	.section	.text.log,"ax",@progbits
	.align	2
	.weak	log
	.type	log, @function
log:
	li	a2,0
	tail	double_logarithm
	.size	log, .-log
	.section	.text.log2,"ax",@progbits
	.align	2
	.weak	log2
	.type	log2, @function
log2:
	lui	a2,%hi(LOG2_E)
	addi	a2,a2,%lo(LOG2_E)
	tail	double_logarithm
	.size	log2, .-log2
	.section	.text.log10,"ax",@progbits
	.align	2
	.weak	log10
	.type	log10, @function
log10:
	lui	a2,%hi(LOG10_E)
	addi	a2,a2,%lo(LOG10_E)
	tail	double_logarithm
	.size	log10, .-log10
	.section	.text.log1p,"ax",@progbits
	.align	2
	.weak	log1p
	.type	log1p, @function
log1p:
	mv	a5,a0
	blt	a1,zero,.L181
.L168:
	slli	a4,a1,1
	srli	a4,a4,21
	li	a3,2047
	beq	a4,a3,.L178
	addi	sp,sp,-48
	mv	a3,a1
	mv	a2,a3
	mv	a1,a5
	mv	a0,sp
	sw	ra,44(sp)
	call	__widen
	mv	a1,sp
	addi	a0,sp,16
	call	__wide_log1p
	lw	a1,24(sp)
	lw	a2,16(sp)
	lw	a3,20(sp)
	lw	a0,28(sp)
	addi	a1,a1,-63
	call	__pack_double
	lw	ra,44(sp)
	addi	sp,sp,48
	jr	ra
.L181:
	slli	a4,a1,1
	srli	a4,a4,1
	li	a2,1072693248
	bltu	a4,a2,.L168
	beq	a0,zero,.L182
.L175:
	lui	a4,%hi(.LC3)
	lw	a5,%lo(.LC3)(a4)
	lw	a1,%lo(.LC3+4)(a4)
.L178:
	mv	a0,a5
	ret
.L182:
	bne	a4,a2,.L175
	lui	a4,%hi(.LC2)
	lw	a5,%lo(.LC2)(a4)
	lw	a1,%lo(.LC2+4)(a4)
	j	.L178
	.size	log1p, .-log1p
	.section	.text.logf,"ax",@progbits
	.align	2
	.weak	logf
	.type	logf, @function
logf:
	addi	sp,sp,-16
	li	a1,-1317924864
	addi	a1,a1,2040
	li	a2,-1
	addi	sp,sp,16
	tail	float_logarithm
	.size	logf, .-logf
	.section	.text.log2f,"ax",@progbits
	.align	2
	.weak	log2f
	.type	log2f, @function
log2f:
	addi	sp,sp,-16
	li	a1,-2147483648
	li	a2,0
	addi	sp,sp,16
	tail	float_logarithm
	.size	log2f, .-log2f
	.section	.text.log10f,"ax",@progbits
	.align	2
	.weak	log10f
	.type	log10f, @function
log10f:
	addi	sp,sp,-16
	li	a1,-1709137920
	addi	a1,a1,-1403
	li	a2,-2
	addi	sp,sp,16
	tail	float_logarithm
	.size	log10f, .-log10f
	.section	.text.log1pf,"ax",@progbits
	.align	2
	.weak	log1pf
	.type	log1pf, @function
log1pf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	log1p
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	log1pf, .-log1pf
	.section	.text.__wide_pow,"ax",@progbits
	.align	2
	.weak	__wide_pow
	.type	__wide_pow, @function
__wide_pow:
	addi	sp,sp,-176
	mv	a5,a1
	sw	s0,168(sp)
	sw	s1,164(sp)
	addi	a1,sp,16
	mv	s0,a0
	mv	s1,a2
	mv	a0,a5
	addi	a2,sp,32
	sw	ra,172(sp)
	call	split_for_log
	srai	a5,a0,31
	xor	a4,a5,a0
	li	a1,-2147483648
	sub	a4,a4,a5
	li	a3,0
	and	a1,a0,a1
	li	a2,31
	addi	a0,sp,48
	call	__wide
	addi	a2,sp,32
	addi	a1,sp,16
	addi	a0,sp,64
	call	__wide_divide
	lw	a5,48(sp)
	lw	a3,52(sp)
	addi	a4,sp,48
	or	a5,a5,a3
	bne	a5,zero,.L192
	addi	a4,sp,64
.L192:
	lw	a5,8(a4)
	lw	a2,8(s1)
	li	a3,12
	add	a5,a5,a2
	ble	a5,a3,.L194
	lw	a3,12(a4)
	lw	a4,12(s1)
	li	a5,-4096
	beq	a3,a4,.L202
.L195:
	li	a2,0
	li	a3,-2147483648
	lw	ra,172(sp)
	sw	a2,0(s0)
	sw	a3,4(s0)
	sw	a5,8(s0)
	sw	zero,12(s0)
	mv	a0,s0
	lw	s0,168(sp)
	lw	s1,164(sp)
	addi	sp,sp,176
	jr	ra
.L194:
	lw	a5,68(sp)
	li	a4,-16777216
	addi	a2,sp,32
	and	a5,a5,a4
	sw	a5,84(sp)
	lw	a5,72(sp)
	addi	a1,sp,80
	addi	a0,sp,96
	sw	a5,88(sp)
	lw	a5,76(sp)
	sw	zero,80(sp)
	sw	a5,92(sp)
	call	__wide_multiply
	addi	a2,sp,96
	addi	a1,sp,16
	mv	a0,sp
	call	__wide_subtract
	lw	a5,0(sp)
	addi	a2,sp,32
	addi	a1,sp,96
	sw	a5,96(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,100(sp)
	lw	a5,8(sp)
	sw	a5,104(sp)
	lw	a5,12(sp)
	sw	a5,108(sp)
	call	__wide_divide
	lw	a5,0(sp)
	addi	a2,sp,64
	mv	a1,a2
	sw	a5,96(sp)
	lw	a5,4(sp)
	addi	a0,sp,112
	sw	a5,100(sp)
	lw	a5,8(sp)
	sw	a5,104(sp)
	lw	a5,12(sp)
	sw	a5,108(sp)
	call	__wide_multiply
	addi	a0,sp,112
	call	__wide_fraction
	mv	a2,a0
	lui	a0,%hi(LONG_ATANH_SERIES)
	mv	a3,a1
	addi	a0,a0,%lo(LONG_ATANH_SERIES)
	li	a1,0
	call	__series_sum
	mv	a3,a0
	mv	a4,a1
	addi	a0,sp,128
	li	a2,-1
	li	a1,0
	call	__wide
	addi	a2,sp,112
	addi	a1,sp,128
	mv	a0,sp
	call	__wide_multiply
	lw	a5,0(sp)
	addi	a2,sp,64
	addi	a1,sp,128
	sw	a5,128(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,132(sp)
	lw	a5,8(sp)
	sw	a5,136(sp)
	lw	a5,12(sp)
	sw	a5,140(sp)
	call	__wide_multiply
	lw	a5,0(sp)
	addi	a2,sp,128
	addi	a1,sp,96
	sw	a5,128(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,132(sp)
	lw	a5,8(sp)
	sw	a5,136(sp)
	lw	a5,12(sp)
	sw	a5,140(sp)
	call	__wide_add
	lw	a5,0(sp)
	li	a6,0
	mv	a2,s1
	sw	a5,96(sp)
	lw	a5,4(sp)
	addi	a1,sp,80
	mv	a0,sp
	sw	a5,100(sp)
	lw	a5,8(sp)
	sw	a6,148(sp)
	sw	zero,152(sp)
	sw	a5,104(sp)
	lw	a5,12(sp)
	sw	a5,108(sp)
	li	a5,0
	sw	a5,144(sp)
	call	__wide_multiply
	lw	a5,0(sp)
	mv	a2,s1
	addi	a1,sp,96
	sw	a5,80(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,84(sp)
	lw	a5,8(sp)
	sw	a5,88(sp)
	lw	a5,12(sp)
	sw	a5,92(sp)
	call	__wide_multiply
	lw	a3,0(sp)
	lw	a4,88(sp)
	lw	a5,8(sp)
	sw	a3,96(sp)
	lw	a3,4(sp)
	addi	a4,a4,1
	addi	a5,a5,1
	sw	a3,100(sp)
	lw	a3,12(sp)
	addi	a2,sp,48
	mv	a1,s1
	addi	a0,sp,144
	sw	a3,108(sp)
	sw	a4,88(sp)
	sw	a5,104(sp)
	lui	s1,%hi(LOG2_E)
	call	add_product
	addi	a2,s1,%lo(LOG2_E)
	addi	a1,sp,80
	addi	a0,sp,144
	call	add_product
	addi	a2,s1,%lo(LOG2_E)
	addi	a1,sp,96
	addi	a0,sp,144
	call	add_product
	mv	a0,s0
	addi	a1,sp,144
	call	power_of_two
	lw	ra,172(sp)
	mv	a0,s0
	lw	s0,168(sp)
	lw	s1,164(sp)
	addi	sp,sp,176
	jr	ra
.L202:
	li	a5,4096
	j	.L195
	.size	__wide_pow, .-__wide_pow
	.section	.text.pow,"ax",@progbits
	.align	2
	.weak	pow
	.type	pow, @function
pow:
	slli	a5,a3,1
	or	a4,a5,a2
	beq	a4,zero,.L219
	addi	sp,sp,-96
	sw	s0,88(sp)
	sw	s1,84(sp)
	sw	s2,80(sp)
	sw	ra,92(sp)
	sw	s3,76(sp)
	mv	s2,a3
	mv	s1,a2
	mv	s0,a0
	beq	a0,zero,.L238
.L225:
	slli	s3,a1,1
	snez	a4,s0
	or	a4,a4,s3
	li	a3,-2097152
	bgtu	a4,a3,.L207
	snez	a4,s1
	or	a5,a4,a5
	bleu	a5,a3,.L239
.L207:
	lui	a5,%hi(.LC3)
	lw	a0,%lo(.LC3)(a5)
	lw	a1,%lo(.LC3+4)(a5)
.L203:
	lw	ra,92(sp)
	lw	s0,88(sp)
	lw	s1,84(sp)
	lw	s2,80(sp)
	lw	s3,76(sp)
	addi	sp,sp,96
	jr	ra
.L219:
	lui	a5,%hi(.LC4)
	lw	a0,%lo(.LC4)(a5)
	lw	a1,%lo(.LC4+4)(a5)
	ret
.L239:
	mv	a5,a1
	mv	a2,a5
	mv	a1,s0
	addi	a0,sp,16
	call	__widen
	mv	a1,s1
	mv	a2,s2
	addi	a0,sp,32
	call	__widen
	lw	a4,40(sp)
	blt	a4,zero,.L221
	li	a5,63
	bgt	a4,a5,.L222
	addi	a3,a4,-32
	blt	a3,zero,.L210
	lw	a2,32(sp)
	li	a5,0
	sll	a2,a2,a3
.L211:
	srli	a1,a5,31
	slli	a3,a2,1
	or	a3,a1,a3
	slli	a5,a5,1
	or	a1,a5,a3
	li	s1,0
	bne	a1,zero,.L208
	j	.L209
.L238:
	li	a3,1072693248
	bne	a1,a3,.L225
	lw	ra,92(sp)
	lw	s0,88(sp)
	lui	a5,%hi(.LC4)
	lw	a0,%lo(.LC4)(a5)
	lw	a1,%lo(.LC4+4)(a5)
	lw	s1,84(sp)
	lw	s2,80(sp)
	lw	s3,76(sp)
	addi	sp,sp,96
	jr	ra
.L221:
	li	a5,2
	li	a3,0
	li	s1,0
.L208:
	or	s0,s3,s0
	beq	s0,zero,.L212
	srli	s3,s3,21
	li	a2,2047
	beq	s3,a2,.L212
	lw	a2,28(sp)
	or	a5,a5,a3
	bne	a2,zero,.L240
	bne	a5,zero,.L217
.L216:
	li	a5,5
	ble	a4,a5,.L241
.L217:
	addi	a2,sp,32
	addi	a1,sp,16
	mv	a0,sp
	call	__wide_pow
.L237:
	lw	a5,0(sp)
	sw	a5,48(sp)
	lw	a5,4(sp)
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
.L218:
	lw	a1,56(sp)
	lw	a2,48(sp)
	lw	a3,52(sp)
	mv	a0,s1
	addi	a1,a1,-63
	sw	s1,60(sp)
	call	__pack_double
	j	.L203
.L212:
	lw	a3,44(sp)
	seqz	a5,s0
	li	a4,2146435072
	seqz	a3,a3
	sub	a5,a5,a3
	snez	a5,a5
	neg	a5,a5
	and	a4,a4,a5
	or	a4,s1,a4
	li	a0,0
	mv	a1,a4
	j	.L203
.L222:
	li	a2,0
.L209:
	lw	s1,28(sp)
	li	a5,0
	li	a3,0
	and	s1,a2,s1
	j	.L208
.L240:
	beq	a5,zero,.L216
	j	.L207
.L210:
	lw	a5,32(sp)
	li	a2,31
	sub	a2,a2,a4
	srli	a3,a5,1
	srl	a3,a3,a2
	lw	a2,36(sp)
	sll	a5,a5,a4
	sll	a2,a2,a4
	or	a2,a3,a2
	j	.L211
.L241:
	lw	a2,36(sp)
	li	a5,31
	sub	a5,a5,a4
	srl	a2,a2,a5
	addi	a1,sp,16
	mv	a0,sp
	call	__wide_whole_power
	lw	a4,0(sp)
	lw	a5,44(sp)
	sw	a4,48(sp)
	lw	a4,4(sp)
	sw	a4,52(sp)
	lw	a4,8(sp)
	sw	a4,56(sp)
	lw	a4,12(sp)
	sw	a4,60(sp)
	beq	a5,zero,.L218
	lui	a1,%hi(ONE)
	addi	a2,sp,48
	addi	a1,a1,%lo(ONE)
	mv	a0,sp
	call	__wide_divide
	j	.L237
	.size	pow, .-pow
	.section	.text.powf,"ax",@progbits
	.align	2
	.weak	powf
	.type	powf, @function
powf:
	addi	sp,sp,-96
	sw	s0,88(sp)
	mv	s0,a0
	mv	a0,a1
	sw	s3,76(sp)
	sw	ra,92(sp)
	sw	s1,84(sp)
	sw	s2,80(sp)
	sw	s4,72(sp)
	call	__extendsfdf2
	slli	s3,a1,1
	or	a5,s3,a0
	beq	a5,zero,.L271
	mv	s1,a0
	mv	a0,s0
	mv	s2,a1
	call	__extendsfdf2
	mv	s0,a0
	beq	a0,zero,.L274
.L264:
	slli	s4,a1,1
	snez	a5,s0
	or	a5,a5,s4
	li	a4,-2097152
	bgtu	a5,a4,.L246
	snez	a5,s1
	or	a5,a5,s3
	bleu	a5,a4,.L275
.L246:
	lui	a5,%hi(.LC1)
	lw	a0,%lo(.LC1)(a5)
.L242:
	lw	ra,92(sp)
	lw	s0,88(sp)
	lw	s1,84(sp)
	lw	s2,80(sp)
	lw	s3,76(sp)
	lw	s4,72(sp)
	addi	sp,sp,96
	jr	ra
.L274:
	li	a4,1072693248
	bne	a1,a4,.L264
.L271:
	lw	ra,92(sp)
	lw	s0,88(sp)
	lui	a5,%hi(.LC5)
	lw	a0,%lo(.LC5)(a5)
	lw	s1,84(sp)
	lw	s2,80(sp)
	lw	s3,76(sp)
	lw	s4,72(sp)
	addi	sp,sp,96
	jr	ra
.L275:
	mv	a5,a1
	mv	a2,a5
	mv	a1,s0
	addi	a0,sp,16
	call	__widen
	mv	a1,s1
	mv	a2,s2
	addi	a0,sp,32
	call	__widen
	lw	a4,40(sp)
	blt	a4,zero,.L260
	li	a5,63
	bgt	a4,a5,.L261
	addi	a3,a4,-32
	blt	a3,zero,.L249
	lw	a2,32(sp)
	li	a5,0
	sll	a2,a2,a3
.L250:
	srli	a1,a5,31
	slli	a3,a2,1
	or	a3,a1,a3
	slli	a5,a5,1
	or	a1,a5,a3
	li	s1,0
	bne	a1,zero,.L247
	j	.L248
.L260:
	li	a5,2
	li	a3,0
	li	s1,0
.L247:
	or	s0,s4,s0
	beq	s0,zero,.L251
	srli	s4,s4,21
	li	a2,2047
	beq	s4,a2,.L251
	lw	a2,28(sp)
	or	a5,a5,a3
	bne	a2,zero,.L276
	bne	a5,zero,.L256
.L255:
	li	a5,5
	ble	a4,a5,.L277
.L256:
	addi	a2,sp,32
	addi	a1,sp,16
	mv	a0,sp
	call	float_pow
.L273:
	lw	a5,0(sp)
	sw	a5,48(sp)
	lw	a5,4(sp)
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
.L257:
	lw	a1,56(sp)
	lw	a2,48(sp)
	lw	a3,52(sp)
	mv	a0,s1
	addi	a1,a1,-63
	sw	s1,60(sp)
	call	__pack_double
	call	__truncdfsf2
	j	.L242
.L251:
	lw	a3,44(sp)
	seqz	a5,s0
	li	a4,2146435072
	seqz	a3,a3
	sub	a5,a5,a3
	snez	a5,a5
	neg	a5,a5
	and	a4,a4,a5
	or	a4,s1,a4
	mv	a1,a4
	li	a0,0
	call	__truncdfsf2
	j	.L242
.L261:
	li	a2,0
.L248:
	lw	s1,28(sp)
	li	a5,0
	li	a3,0
	and	s1,a2,s1
	j	.L247
.L276:
	beq	a5,zero,.L255
	j	.L246
.L249:
	lw	a5,32(sp)
	li	a2,31
	sub	a2,a2,a4
	srli	a3,a5,1
	srl	a3,a3,a2
	lw	a2,36(sp)
	sll	a5,a5,a4
	sll	a2,a2,a4
	or	a2,a3,a2
	j	.L250
.L277:
	lw	a2,36(sp)
	li	a5,31
	sub	a5,a5,a4
	srl	a2,a2,a5
	addi	a1,sp,16
	mv	a0,sp
	call	__wide_whole_power
	lw	a4,0(sp)
	lw	a5,44(sp)
	sw	a4,48(sp)
	lw	a4,4(sp)
	sw	a4,52(sp)
	lw	a4,8(sp)
	sw	a4,56(sp)
	lw	a4,12(sp)
	sw	a4,60(sp)
	beq	a5,zero,.L257
	lui	a1,%hi(ONE)
	addi	a2,sp,48
	addi	a1,a1,%lo(ONE)
	mv	a0,sp
	call	__wide_divide
	j	.L273
	.size	powf, .-powf
	.section	.rodata.coefficients.0,"a"
	.align	3
	.type	coefficients.0, @object
	.size	coefficients.0, 72
coefficients.0:
	.word	-1
	.word	2147483647
	.word	-1431655766
	.word	715827882
	.word	-1431655766
	.word	178956970
	.word	572662306
	.word	35791394
	.word	1527099483
	.word	5965232
	.word	218157069
	.word	852176
	.word	27269633
	.word	106522
	.word	-951407218
	.word	11835
	.word	-1813127641
	.word	1183
	.section	.rodata.series.1,"a"
	.align	2
	.type	series.1, @object
	.size	series.1, 12
series.1:
	.word	coefficients.0
	.word	9
	.word	7
	.section	.rodata.LONG_ATANH_SERIES,"a"
	.align	2
	.type	LONG_ATANH_SERIES, @object
	.size	LONG_ATANH_SERIES, 12
LONG_ATANH_SERIES:
	.word	ATANH_COEFFICIENTS
	.word	12
	.word	7
	.section	.rodata.ATANH_SERIES,"a"
	.align	2
	.type	ATANH_SERIES, @object
	.size	ATANH_SERIES, 12
ATANH_SERIES:
	.word	ATANH_COEFFICIENTS
	.word	10
	.word	5
	.section	.rodata.ATANH_COEFFICIENTS,"a"
	.align	3
	.type	ATANH_COEFFICIENTS, @object
	.size	ATANH_COEFFICIENTS, 96
ATANH_COEFFICIENTS:
	.word	1431655765
	.word	1431655765
	.word	858993459
	.word	858993459
	.word	-1840700270
	.word	613566756
	.word	1908874353
	.word	477218588
	.word	1561806289
	.word	390451572
	.word	-1321528399
	.word	330382099
	.word	286331153
	.word	286331153
	.word	252645135
	.word	252645135
	.word	1356305461
	.word	226050910
	.word	818089008
	.word	204522252
	.word	-2054114794
	.word	186737708
	.word	-687194768
	.word	171798691
	.section	.rodata.EXP2_SERIES,"a"
	.align	2
	.type	EXP2_SERIES, @object
	.size	EXP2_SERIES, 12
EXP2_SERIES:
	.word	EXP2_COEFFICIENTS
	.word	9
	.word	6
	.section	.rodata.EXP2_COEFFICIENTS,"a"
	.align	3
	.type	EXP2_COEFFICIENTS, @object
	.size	EXP2_COEFFICIENTS, 72
EXP2_COEFFICIENTS:
	.word	-774932052
	.word	-1317922825
	.word	93003089
	.word	1031764991
	.word	-2108661818
	.word	238388331
	.word	-146157851
	.word	41309549
	.word	-1641440060
	.word	5726719
	.word	-1748802620
	.word	661576
	.word	-30653050
	.word	65509
	.word	35890632
	.word	5676
	.word	624769374
	.word	437
	.section	.rodata.POWERS_OF_TWO,"a"
	.align	3
	.type	POWERS_OF_TWO, @object
	.size	POWERS_OF_TWO, 128
POWERS_OF_TWO:
	.word	0
	.word	-2147483648
	.word	-867665131
	.word	-2052406425
	.word	-359934233
	.word	-1953119773
	.word	-1424899274
	.word	-1849437325
	.word	-1917277841
	.word	-1741164463
	.word	-1851715154
	.word	-1628097952
	.word	-1320077078
	.word	-1510025559
	.word	1117866694
	.word	-1386725654
	.word	-102865788
	.word	-1257966797
	.word	1477195455
	.word	-1123507297
	.word	1426512605
	.word	-983094767
	.word	528777444
	.word	-836465643
	.word	-694326540
	.word	-683344694
	.word	714400017
	.word	-523444500
	.word	-584828625
	.word	-356464921
	.word	612813868
	.word	-182092523
	.section	.rodata.LOG10_E,"a"
	.align	3
	.type	LOG10_E, @object
	.size	LOG10_E, 16
LOG10_E:
	.word	925397397
	.word	-564406103
	.word	-2
	.word	0
	.section	.rodata.LOG2_10,"a"
	.align	3
	.type	LOG2_10, @object
	.size	LOG2_10, 16
LOG2_10:
	.word	-853832962
	.word	-728074165
	.word	1
	.word	0
	.section	.rodata.LOG2_E,"a"
	.align	3
	.type	LOG2_E, @object
	.size	LOG2_E, 16
LOG2_E:
	.word	1545072828
	.word	-1196803287
	.word	0
	.word	0
	.section	.rodata.LN_2,"a"
	.align	3
	.type	LN_2, @object
	.size	LN_2, 16
LN_2:
	.word	-774932052
	.word	-1317922825
	.word	-1
	.word	0
	.section	.rodata.TWO,"a"
	.align	3
	.type	TWO, @object
	.size	TWO, 16
TWO:
	.word	0
	.word	-2147483648
	.word	1
	.word	0
	.section	.rodata.ONE,"a"
	.align	3
	.type	ONE, @object
	.size	ONE, 16
ONE:
	.word	0
	.word	-2147483648
	.word	0
	.word	0
	.section	.rodata.cst4,"aM",@progbits,4
	.align	2
.LC0:
	.word	-8388608
	.align	2
.LC1:
	.word	2143289344
	.section	.rodata.cst8,"aM",@progbits,8
	.align	3
.LC2:
	.word	0
	.word	-1048576
	.align	3
.LC3:
	.word	0
	.word	2146959360
	.align	3
.LC4:
	.word	0
	.word	1072693248
	.section	.rodata.cst4
	.align	2
.LC5:
	.word	1065353216
