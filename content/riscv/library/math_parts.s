# Made from math_parts.c by the Makefile.
	.text
	.section	.text.to_whole,"ax",@progbits
	.align	2
	.type	to_whole, @function
to_whole:
	slli	a5,a1,1
	srli	a5,a5,21
	addi	a6,a5,-1023
	li	a3,51
	mv	a4,a0
	mv	a7,a1
	bgt	a6,a3,.L15
	blt	a6,zero,.L27
	li	a3,1048576
	addi	a5,a5,-1055
	addi	a3,a3,-1
	blt	a5,zero,.L10
	li	a6,1
	srl	a5,a3,a5
	li	a3,0
	beq	a2,a6,.L28
.L12:
	beq	a2,zero,.L13
	slli	a4,a3,31
	srli	a6,a5,1
	li	a7,2
	or	a6,a4,a6
	srli	t1,a3,1
	li	a4,1
	beq	a2,a7,.L14
	addi	a4,a5,1
	sltu	a2,a4,a5
	add	a2,a2,a3
	and	a4,a4,a0
	and	a2,a2,a1
	or	a4,a4,a2
	snez	a4,a4
.L14:
	add	a7,a6,a0
	sltu	a6,a7,a6
	add	a4,a7,a4
	add	a2,t1,a1
	add	a6,a6,a2
	sltu	a7,a4,a7
	add	a7,a7,a6
.L13:
	not	a5,a5
	and	a0,a5,a4
	not	a3,a3
	mv	a5,a0
	and	a1,a3,a7
	mv	a0,a5
	ret
.L15:
	mv	a5,a0
	mv	a0,a5
	ret
.L27:
	li	a3,-2147483648
	xori	a5,a3,-1
	li	a6,1
	and	a5,a5,a1
	and	a1,a3,a1
	beq	a2,a6,.L29
	beq	a2,zero,.L17
	addi	a2,a2,-3
	li	a3,1071644672
	seqz	a2,a2
	bleu	a3,a5,.L30
.L17:
	li	a4,0
	li	a5,0
.L5:
	or	a1,a1,a5
	mv	a5,a4
	mv	a0,a5
	ret
.L10:
	li	a5,31
	sub	a5,a5,a6
	slli	t1,a3,1
	sll	t1,t1,a5
	li	a5,-1
	srl	a5,a5,a6
	srl	a3,a3,a6
	li	a6,1
	or	a5,t1,a5
	bne	a2,a6,.L12
.L28:
	add	a4,a5,a0
	sltu	a7,a4,a0
	add	a1,a3,a1
	add	a7,a7,a1
	j	.L13
.L29:
	or	a0,a5,a0
	beq	a0,zero,.L5
.L19:
	li	a4,0
	li	a5,1072693248
	j	.L5
.L30:
	bne	a3,a5,.L19
	bgtu	a2,a0,.L17
	j	.L19
	.size	to_whole, .-to_whole
	.section	.text.float_to_whole,"ax",@progbits
	.align	2
	.type	float_to_whole, @function
float_to_whole:
	slli	a5,a0,1
	srli	a5,a5,24
	addi	a5,a5,-127
	li	a4,22
	mv	a3,a0
	bgt	a5,a4,.L31
	blt	a5,zero,.L53
	li	a4,8388608
	addi	a4,a4,-1
	li	a2,1
	srl	a5,a4,a5
	beq	a1,a2,.L54
	beq	a1,zero,.L39
	li	a2,2
	srli	a3,a5,1
	li	a4,1
	beq	a1,a2,.L40
	addi	a4,a5,1
	and	a4,a4,a0
	snez	a4,a4
.L40:
	add	a3,a3,a0
	add	a3,a3,a4
.L39:
	not	a5,a5
	and	a0,a5,a3
.L31:
	ret
.L53:
	li	a4,-2147483648
	xori	a5,a4,-1
	li	a3,1
	and	a5,a5,a0
	and	a0,a4,a0
	beq	a1,a3,.L55
	beq	a1,zero,.L31
	addi	a1,a1,-3
	li	a4,1056964608
	seqz	a1,a1
	add	a4,a4,a1
	bgtu	a4,a5,.L31
.L52:
	li	a5,1065353216
	or	a0,a0,a5
	ret
.L54:
	add	a3,a5,a0
	not	a5,a5
	and	a0,a5,a3
	j	.L31
.L55:
	beq	a5,zero,.L31
	j	.L52
	.size	float_to_whole, .-float_to_whole
	.section	.text.fabs,"ax",@progbits
	.align	2
	.weak	fabs
	.type	fabs, @function
fabs:
	slli	a1,a1,1
	srli	a1,a1,1
	ret
	.size	fabs, .-fabs
	.section	.text.fabsf,"ax",@progbits
	.align	2
	.weak	fabsf
	.type	fabsf, @function
fabsf:
	slli	a0,a0,1
	srli	a0,a0,1
	ret
	.size	fabsf, .-fabsf
	.section	.text.copysign,"ax",@progbits
	.align	2
	.weak	copysign
	.type	copysign, @function
copysign:
	li	a5,-2147483648
	xori	a4,a5,-1
	and	a1,a1,a4
	and	a5,a5,a3
	or	a5,a5,a1
	mv	a4,a0
	mv	a0,a4
	mv	a1,a5
	ret
	.size	copysign, .-copysign
	.section	.text.copysignf,"ax",@progbits
	.align	2
	.weak	copysignf
	.type	copysignf, @function
copysignf:
	li	a5,-2147483648
	xori	a4,a5,-1
	and	a0,a4,a0
	and	a5,a5,a1
	or	a0,a0,a5
	ret
	.size	copysignf, .-copysignf
	.section	.text.nan,"ax",@progbits
	.align	2
	.weak	nan
	.type	nan, @function
nan:
	lui	a5,%hi(.LC0)
	lw	a0,%lo(.LC0)(a5)
	lw	a1,%lo(.LC0+4)(a5)
	ret
	.size	nan, .-nan
	.section	.text.nanf,"ax",@progbits
	.align	2
	.weak	nanf
	.type	nanf, @function
nanf:
	lui	a5,%hi(.LC1)
	lw	a0,%lo(.LC1)(a5)
	ret
	.size	nanf, .-nanf
	.section	.text.fmin,"ax",@progbits
	.align	2
	.weak	fmin
	.type	fmin, @function
fmin:
	slli	a5,a3,1
	snez	a4,a2
	or	a4,a5,a4
	li	a6,-2097152
	mv	a5,a0
	bgtu	a4,a6,.L63
	slli	a4,a1,1
	snez	t1,a5
	or	a4,a4,t1
	bgtu	a4,a6,.L69
	or	a4,a1,a3
	blt	a4,zero,.L70
	bgtu	a3,a1,.L63
	beq	a3,a1,.L71
.L69:
	mv	a5,a2
	mv	a1,a3
.L63:
	mv	a0,a5
	ret
.L70:
	bgtu	a1,a3,.L63
	bne	a1,a3,.L69
	bgtu	a5,a2,.L63
	j	.L69
.L71:
	bgtu	a2,a5,.L63
	j	.L69
	.size	fmin, .-fmin
	.section	.text.fmax,"ax",@progbits
	.align	2
	.weak	fmax
	.type	fmax, @function
fmax:
	slli	a5,a3,1
	snez	a4,a2
	or	a4,a5,a4
	li	a6,-2097152
	mv	a5,a0
	bgtu	a4,a6,.L73
	slli	a4,a1,1
	snez	t1,a5
	or	a4,a4,t1
	bgtu	a4,a6,.L79
	or	a4,a1,a3
	blt	a4,zero,.L80
	bgtu	a1,a3,.L73
	beq	a1,a3,.L81
.L79:
	mv	a5,a2
	mv	a1,a3
.L73:
	mv	a0,a5
	ret
.L80:
	bgtu	a3,a1,.L73
	bne	a3,a1,.L79
	bgtu	a2,a5,.L73
	j	.L79
.L81:
	bgtu	a5,a2,.L73
	j	.L79
	.size	fmax, .-fmax
	.section	.text.fminf,"ax",@progbits
	.align	2
	.weak	fminf
	.type	fminf, @function
fminf:
	slli	a4,a1,1
	li	a5,-16777216
	bgtu	a4,a5,.L83
	slli	a4,a0,1
	bgtu	a4,a5,.L87
	or	a5,a0,a1
	blt	a5,zero,.L88
	bleu	a1,a0,.L87
	ret
.L87:
	mv	a0,a1
.L83:
	ret
.L88:
	bgeu	a1,a0,.L87
	ret
	.size	fminf, .-fminf
	.section	.text.fmaxf,"ax",@progbits
	.align	2
	.weak	fmaxf
	.type	fmaxf, @function
fmaxf:
	slli	a4,a1,1
	li	a5,-16777216
	bgtu	a4,a5,.L90
	slli	a4,a0,1
	bgtu	a4,a5,.L94
	or	a5,a0,a1
	blt	a5,zero,.L95
	bgeu	a1,a0,.L94
	ret
.L94:
	mv	a0,a1
.L90:
	ret
.L95:
	bleu	a1,a0,.L94
	ret
	.size	fmaxf, .-fmaxf
	.section	.text.fdim,"ax",@progbits
	.align	2
	.weak	fdim
	.type	fdim, @function
fdim:
	addi	sp,sp,-32
	sw	s0,24(sp)
	sw	s1,20(sp)
	sw	s2,16(sp)
	sw	s3,12(sp)
	sw	ra,28(sp)
	mv	s2,a0
	mv	s0,a1
	mv	s3,a2
	mv	s1,a3
	call	__ledf2
	ble	a0,zero,.L98
	mv	a2,s3
	mv	a0,s2
	mv	a3,s1
	mv	a1,s0
	call	__subdf3
	mv	a4,a0
	mv	a5,a1
.L96:
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	mv	a0,a4
	mv	a1,a5
	addi	sp,sp,32
	jr	ra
.L98:
	li	a4,0
	li	a5,0
	j	.L96
	.size	fdim, .-fdim
	.section	.text.fdimf,"ax",@progbits
	.align	2
	.weak	fdimf
	.type	fdimf, @function
fdimf:
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	s1,4(sp)
	sw	ra,12(sp)
	mv	s0,a0
	mv	s1,a1
	call	__lesf2
	ble	a0,zero,.L102
	mv	a1,s1
	mv	a0,s0
	call	__subsf3
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	addi	sp,sp,16
	jr	ra
.L102:
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	mv	a0,zero
	addi	sp,sp,16
	jr	ra
	.size	fdimf, .-fdimf
	.section	.text.nextafter,"ax",@progbits
	.align	2
	.weak	nextafter
	.type	nextafter, @function
nextafter:
	addi	sp,sp,-48
	sw	s4,24(sp)
	snez	a5,a0
	slli	s4,a1,1
	sw	ra,44(sp)
	sw	s0,40(sp)
	sw	s1,36(sp)
	sw	s2,32(sp)
	sw	s3,28(sp)
	sw	s5,20(sp)
	sw	s6,16(sp)
	sw	s7,12(sp)
	sw	s8,8(sp)
	or	a5,a5,s4
	li	a4,-2097152
	bgtu	a5,a4,.L115
	slli	a5,a3,1
	snez	a6,a2
	or	a5,a5,a6
	mv	s0,a2
	mv	s3,a3
	mv	s8,a3
	bgtu	a5,a4,.L115
	mv	s2,a0
	mv	s1,a1
	call	__eqdf2
	mv	a5,s3
	beq	a0,zero,.L104
	or	s4,s4,s2
	beq	s4,zero,.L120
	or	s3,s3,s1
	li	a4,1
	blt	s3,zero,.L121
	bgtu	s8,s1,.L110
	beq	s8,s1,.L122
.L112:
	li	a4,0
.L110:
	not	a2,s1
	srli	a2,a2,31
	li	a5,-1
	li	a3,-1
	bne	a2,a4,.L113
	li	a5,1
	li	a3,0
.L113:
	add	s0,a5,s2
	sltu	a5,s0,a5
	add	a3,a3,s1
	add	a5,a5,a3
	j	.L104
.L115:
	lui	a5,%hi(.LC0)
	lw	s0,%lo(.LC0)(a5)
	lw	a5,%lo(.LC0+4)(a5)
.L104:
	lw	ra,44(sp)
	mv	a0,s0
	lw	s0,40(sp)
	lw	s1,36(sp)
	lw	s2,32(sp)
	lw	s3,28(sp)
	lw	s4,24(sp)
	lw	s5,20(sp)
	lw	s6,16(sp)
	lw	s7,12(sp)
	lw	s8,8(sp)
	mv	a1,a5
	addi	sp,sp,48
	jr	ra
.L120:
	li	a4,-2147483648
	and	a5,a4,s3
	li	s0,1
	j	.L104
.L121:
	bgtu	s1,s8,.L110
	bne	s1,s8,.L112
	bgtu	s2,s0,.L110
	j	.L112
.L122:
	bgtu	s0,s2,.L110
	j	.L112
	.size	nextafter, .-nextafter
	.section	.text.nextafterf,"ax",@progbits
	.align	2
	.weak	nextafterf
	.type	nextafterf, @function
nextafterf:
	addi	sp,sp,-16
	sw	s2,0(sp)
	sw	ra,12(sp)
	sw	s0,8(sp)
	sw	s1,4(sp)
	slli	s2,a0,1
	li	a5,-16777216
	bgtu	s2,a5,.L130
	slli	a4,a1,1
	mv	s1,a1
	bgtu	a4,a5,.L130
	mv	s0,a0
	call	__eqsf2
	mv	a5,a0
	mv	a0,s1
	beq	a5,zero,.L123
	beq	s2,zero,.L135
	or	a5,s1,s0
	sltu	a4,s0,s1
	bge	a5,zero,.L127
	sgtu	a4,s0,s1
.L127:
	not	a5,s0
	srli	a5,a5,31
	li	a0,-1
	beq	a5,a4,.L136
	add	a0,a0,s0
.L137:
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	addi	sp,sp,16
	jr	ra
.L130:
	lui	a5,%hi(.LC1)
	lw	a0,%lo(.LC1)(a5)
.L123:
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	addi	sp,sp,16
	jr	ra
.L135:
	li	a5,-2147483648
	and	a0,a5,s1
	ori	a0,a0,1
	j	.L123
.L136:
	li	a0,1
	add	a0,a0,s0
	j	.L137
	.size	nextafterf, .-nextafterf
	.section	.text.trunc,"ax",@progbits
	.align	2
	.weak	trunc
	.type	trunc, @function
trunc:
	li	a2,0
	tail	to_whole
	.size	trunc, .-trunc
	.section	.text.floor,"ax",@progbits
	.align	2
	.weak	floor
	.type	floor, @function
floor:
	srli	a2,a1,31
	tail	to_whole
	.size	floor, .-floor
	.section	.text.ceil,"ax",@progbits
	.align	2
	.weak	ceil
	.type	ceil, @function
ceil:
	mv	a3,a1
	not	a1,a1
	srli	a2,a1,31
	mv	a1,a3
	tail	to_whole
	.size	ceil, .-ceil
	.section	.text.round,"ax",@progbits
	.align	2
	.weak	round
	.type	round, @function
round:
	li	a2,2
	tail	to_whole
	.size	round, .-round
	.section	.text.rint,"ax",@progbits
	.align	2
	.weak	rint
	.type	rint, @function
rint:
	li	a2,3
	tail	to_whole
	.size	rint, .-rint
	.section	.text.nearbyint,"ax",@progbits
	.align	2
	.weak	nearbyint
	.type	nearbyint, @function
nearbyint:
	li	a2,3
	tail	to_whole
	.size	nearbyint, .-nearbyint
	.section	.text.lround,"ax",@progbits
	.align	2
	.weak	lround
	.type	lround, @function
lround:
	addi	sp,sp,-16
	li	a2,2
	sw	ra,12(sp)
	call	to_whole
	call	__fixdfsi
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	lround, .-lround
	.section	.text.llround,"ax",@progbits
	.align	2
	.weak	llround
	.type	llround, @function
llround:
	addi	sp,sp,-16
	li	a2,2
	sw	ra,12(sp)
	call	to_whole
	call	__fixdfdi
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	llround, .-llround
	.section	.text.lrint,"ax",@progbits
	.align	2
	.weak	lrint
	.type	lrint, @function
lrint:
	addi	sp,sp,-16
	li	a2,3
	sw	ra,12(sp)
	call	to_whole
	call	__fixdfsi
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	lrint, .-lrint
	.section	.text.llrint,"ax",@progbits
	.align	2
	.weak	llrint
	.type	llrint, @function
llrint:
	addi	sp,sp,-16
	li	a2,3
	sw	ra,12(sp)
	call	to_whole
	call	__fixdfdi
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	llrint, .-llrint
	.section	.text.modf,"ax",@progbits
	.align	2
	.weak	modf
	.type	modf, @function
modf:
	addi	sp,sp,-16
	sw	s0,8(sp)
	mv	s0,a2
	li	a2,0
	sw	s1,4(sp)
	sw	s2,0(sp)
	mv	s1,a1
	sw	ra,12(sp)
	mv	s2,a0
	call	to_whole
	mv	a4,a0
	li	a5,-2147483648
	xori	a0,a5,-1
	sw	a4,0(s0)
	sw	a1,4(s0)
	and	a0,a0,s1
	and	s0,a5,s1
	beq	s2,zero,.L159
.L156:
	mv	a2,a4
	mv	a3,a1
	mv	a0,s2
	mv	a1,s1
	call	__subdf3
	slli	a1,a1,1
	mv	a4,a0
	srli	a1,a1,1
.L153:
	lw	ra,12(sp)
	or	a5,s0,a1
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	mv	a0,a4
	mv	a1,a5
	addi	sp,sp,16
	jr	ra
.L159:
	li	a5,2146435072
	bne	a0,a5,.L156
	li	a4,0
	li	a1,0
	j	.L153
	.size	modf, .-modf
	.section	.text.truncf,"ax",@progbits
	.align	2
	.weak	truncf
	.type	truncf, @function
truncf:
	li	a1,0
	tail	float_to_whole
	.size	truncf, .-truncf
	.section	.text.floorf,"ax",@progbits
	.align	2
	.weak	floorf
	.type	floorf, @function
floorf:
	srli	a1,a0,31
	tail	float_to_whole
	.size	floorf, .-floorf
	.section	.text.ceilf,"ax",@progbits
	.align	2
	.weak	ceilf
	.type	ceilf, @function
ceilf:
	not	a1,a0
	srli	a1,a1,31
	tail	float_to_whole
	.size	ceilf, .-ceilf
	.section	.text.roundf,"ax",@progbits
	.align	2
	.weak	roundf
	.type	roundf, @function
roundf:
	li	a1,2
	tail	float_to_whole
	.size	roundf, .-roundf
	.section	.text.rintf,"ax",@progbits
	.align	2
	.weak	rintf
	.type	rintf, @function
rintf:
	li	a1,3
	tail	float_to_whole
	.size	rintf, .-rintf
	.section	.text.nearbyintf,"ax",@progbits
	.align	2
	.weak	nearbyintf
	.type	nearbyintf, @function
nearbyintf:
	li	a1,3
	tail	float_to_whole
	.size	nearbyintf, .-nearbyintf
	.section	.text.lroundf,"ax",@progbits
	.align	2
	.weak	lroundf
	.type	lroundf, @function
lroundf:
	addi	sp,sp,-16
	li	a1,2
	sw	ra,12(sp)
	call	float_to_whole
	call	__fixsfsi
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	lroundf, .-lroundf
	.section	.text.llroundf,"ax",@progbits
	.align	2
	.weak	llroundf
	.type	llroundf, @function
llroundf:
	addi	sp,sp,-16
	li	a1,2
	sw	ra,12(sp)
	call	float_to_whole
	call	__fixsfdi
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	llroundf, .-llroundf
	.section	.text.lrintf,"ax",@progbits
	.align	2
	.weak	lrintf
	.type	lrintf, @function
lrintf:
	addi	sp,sp,-16
	li	a1,3
	sw	ra,12(sp)
	call	float_to_whole
	call	__fixsfsi
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	lrintf, .-lrintf
	.section	.text.llrintf,"ax",@progbits
	.align	2
	.weak	llrintf
	.type	llrintf, @function
llrintf:
	addi	sp,sp,-16
	li	a1,3
	sw	ra,12(sp)
	call	float_to_whole
	call	__fixsfdi
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	llrintf, .-llrintf
	.section	.text.modff,"ax",@progbits
	.align	2
	.weak	modff
	.type	modff, @function
modff:
	addi	sp,sp,-16
	sw	s2,0(sp)
	mv	s2,a1
	li	a1,0
	sw	s0,8(sp)
	sw	s1,4(sp)
	li	s0,-2147483648
	mv	s1,a0
	sw	ra,12(sp)
	call	float_to_whole
	xori	a5,s0,-1
	sw	a0,0(s2)
	and	a5,a5,s1
	li	a4,2139095040
	and	s0,s0,s1
	beq	a5,a4,.L175
	mv	a1,a0
	mv	a0,s1
	call	__subsf3
	or	s0,s0,a0
.L175:
	lw	ra,12(sp)
	mv	a0,s0
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	addi	sp,sp,16
	jr	ra
	.size	modff, .-modff
	.section	.text.frexp,"ax",@progbits
	.align	2
	.weak	frexp
	.type	frexp, @function
frexp:
	slli	a4,a1,1
	sw	zero,0(a2)
	or	a3,a4,a0
	mv	a5,a0
	beq	a3,zero,.L183
	srli	a4,a4,21
	li	a3,2047
	beq	a4,a3,.L183
	addi	sp,sp,-32
	mv	a3,a1
	sw	s0,24(sp)
	mv	a1,a0
	mv	s0,a2
	mv	a0,sp
	mv	a2,a3
	sw	ra,28(sp)
	call	__widen
	lw	a5,8(sp)
	lw	a2,0(sp)
	lw	a3,4(sp)
	lw	a0,12(sp)
	addi	a5,a5,1
	sw	a5,0(s0)
	li	a1,-64
	call	__pack_double
	lw	ra,28(sp)
	lw	s0,24(sp)
	addi	sp,sp,32
	jr	ra
.L183:
	mv	a0,a5
	ret
	.size	frexp, .-frexp
	.section	.text.scalbn,"ax",@progbits
	.align	2
	.weak	scalbn
	.type	scalbn, @function
scalbn:
	slli	a5,a1,1
	srli	a5,a5,21
	li	a4,2047
	beq	a5,a4,.L192
	addi	sp,sp,-32
	mv	a5,a1
	sw	s0,24(sp)
	mv	a1,a0
	mv	s0,a2
	mv	a0,sp
	mv	a2,a5
	sw	ra,28(sp)
	call	__widen
	li	a5,-4096
	lw	a2,0(sp)
	lw	a3,4(sp)
	mv	a1,s0
	blt	s0,a5,.L195
	li	a5,4096
	bgt	a1,a5,.L196
.L189:
	lw	a5,8(sp)
	lw	a0,12(sp)
	add	a1,a1,a5
	addi	a1,a1,-63
	call	__pack_double
	lw	ra,28(sp)
	lw	s0,24(sp)
	addi	sp,sp,32
	jr	ra
.L196:
	li	a1,4096
	j	.L189
.L195:
	li	a1,-4096
	li	a5,4096
	ble	a1,a5,.L189
	j	.L196
.L192:
	ret
	.size	scalbn, .-scalbn
	.section	.text.ldexp,"ax",@progbits
	.align	2
	.weak	ldexp
	.type	ldexp, @function
ldexp:
	tail	scalbn
	.size	ldexp, .-ldexp
	.section	.text.ilogb,"ax",@progbits
	.align	2
	.weak	ilogb
	.type	ilogb, @function
ilogb:
	slli	a5,a1,1
	or	a3,a5,a0
	beq	a3,zero,.L200
	srli	a5,a5,21
	li	a3,2047
	beq	a5,a3,.L201
	addi	sp,sp,-32
	mv	a4,a1
	mv	a2,a4
	mv	a1,a0
	mv	a0,sp
	sw	ra,28(sp)
	call	__widen
	lw	ra,28(sp)
	lw	a0,8(sp)
	addi	sp,sp,32
	jr	ra
.L201:
	li	a0,-2147483648
	xori	a0,a0,-1
	ret
.L200:
	li	a0,-2147483648
	addi	a0,a0,1
	ret
	.size	ilogb, .-ilogb
	.section	.text.logb,"ax",@progbits
	.align	2
	.weak	logb
	.type	logb, @function
logb:
	slli	a5,a1,1
	or	a4,a5,a0
	beq	a4,zero,.L209
	srli	a5,a5,21
	li	a4,2047
	bne	a5,a4,.L214
	mv	a5,a0
	slli	a1,a1,1
	srli	a1,a1,1
	mv	a0,a5
	ret
.L209:
	lui	a4,%hi(.LC2)
	lw	a5,%lo(.LC2)(a4)
	lw	a1,%lo(.LC2+4)(a4)
	mv	a0,a5
	ret
.L214:
	addi	sp,sp,-32
	mv	a5,a1
	mv	a2,a5
	mv	a1,a0
	mv	a0,sp
	sw	ra,28(sp)
	call	__widen
	lw	a0,8(sp)
	call	__floatsidf
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
	.size	logb, .-logb
	.section	.text.frexpf,"ax",@progbits
	.align	2
	.weak	frexpf
	.type	frexpf, @function
frexpf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	sw	s0,8(sp)
	mv	s0,a1
	call	__extendsfdf2
	mv	a2,s0
	call	frexp
	call	__truncdfsf2
	lw	ra,12(sp)
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
	.size	frexpf, .-frexpf
	.section	.text.scalbnf,"ax",@progbits
	.align	2
	.weak	scalbnf
	.type	scalbnf, @function
scalbnf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	sw	s0,8(sp)
	mv	s0,a1
	call	__extendsfdf2
	mv	a2,s0
	call	scalbn
	call	__truncdfsf2
	lw	ra,12(sp)
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
	.size	scalbnf, .-scalbnf
	.section	.text.ldexpf,"ax",@progbits
	.align	2
	.weak	ldexpf
	.type	ldexpf, @function
ldexpf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	sw	s0,8(sp)
	mv	s0,a1
	call	__extendsfdf2
	mv	a2,s0
	call	scalbn
	call	__truncdfsf2
	lw	ra,12(sp)
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
	.size	ldexpf, .-ldexpf
	.section	.text.ilogbf,"ax",@progbits
	.align	2
	.weak	ilogbf
	.type	ilogbf, @function
ilogbf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	lw	ra,12(sp)
	addi	sp,sp,16
	tail	ilogb
	.size	ilogbf, .-ilogbf
	.section	.text.logbf,"ax",@progbits
	.align	2
	.weak	logbf
	.type	logbf, @function
logbf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	logb
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	logbf, .-logbf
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
	.word	-1048576
