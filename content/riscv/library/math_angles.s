# Made from math_angles.c by the Makefile.
	.text
	.section	.text.angle_of,"ax",@progbits
	.align	2
	.type	angle_of, @function
angle_of:
	lw	a5,0(a0)
	lw	a4,4(a0)
	addi	sp,sp,-128
	sw	s0,120(sp)
	sw	s2,112(sp)
	sw	ra,124(sp)
	sw	s1,116(sp)
	sw	s3,108(sp)
	sw	s4,104(sp)
	sw	s5,100(sp)
	sw	s6,96(sp)
	sw	s7,92(sp)
	sw	s8,88(sp)
	or	a3,a5,a4
	mv	s0,a0
	mv	s2,a1
	beq	a3,zero,.L42
	lw	a3,8(a1)
	lw	a2,8(a0)
	beq	a2,a3,.L5
	ble	a2,a3,.L7
.L6:
	lw	a0,0(s2)
	lw	a1,4(s2)
	lw	a2,8(s2)
	lw	a3,0(s0)
	lw	a4,4(s0)
	lw	a5,8(s0)
	sw	a0,16(sp)
	sw	a1,20(sp)
	sw	a2,24(sp)
	sw	a3,32(sp)
	sw	a4,36(sp)
	sw	a5,40(sp)
	li	s1,1
.L9:
	lw	a4,24(sp)
	lw	a5,40(sp)
	sw	zero,44(sp)
	sw	zero,28(sp)
	sub	a5,a5,a4
	li	a4,4
	li	s4,0
	bgt	a5,a4,.L10
	lw	a4,20(sp)
	lw	a0,36(sp)
	lw	a2,16(sp)
	srl	s4,a4,a5
	srli	a1,a0,4
	divu	s4,s4,a1
	lw	s6,32(sp)
	addi	s4,s4,1
	srli	s4,s4,1
	beq	s4,zero,.L10
	slli	a3,a4,31
	srli	a2,a2,1
	addi	a6,a5,-32
	or	a2,a3,a2
	srli	a4,a4,1
	blt	a6,zero,.L11
	srl	s5,a4,a6
	li	s3,0
.L12:
	slli	a5,a0,28
	srli	a2,s6,4
	or	a2,a5,a2
	srli	s6,s6,1
	slli	a5,a0,31
	mul	a1,a1,s4
	or	s6,a5,s6
	srli	s7,a0,1
	mulhu	a5,a2,s4
	add	a5,a1,a5
	mul	a2,a2,s4
	bgtu	a5,s3,.L26
	beq	a5,s3,.L43
.L13:
	sub	a3,s5,a2
	sgtu	a4,a3,s5
	sub	a5,s3,a5
	mv	s8,sp
	sub	a4,a5,a4
	li	a2,0
	li	a1,0
.L40:
	mv	a0,s8
	call	__wide
	lw	a5,0(sp)
	srli	a6,s5,3
	li	a2,0
	sw	a5,16(sp)
	lw	a5,4(sp)
	li	a1,0
	mv	a0,s8
	sw	a5,20(sp)
	lw	a5,8(sp)
	sw	a5,24(sp)
	lw	a5,12(sp)
	sw	a5,28(sp)
	slli	a5,s3,29
	or	a6,a5,a6
	srli	a5,s3,3
	mul	a4,a6,s4
	mul	a5,a5,s4
	add	a3,a4,s6
	sltu	a4,a3,a4
	mulhu	a6,a6,s4
	add	a5,a5,a6
	add	a5,a5,s7
	add	a4,a4,a5
	call	__wide
	lw	a5,0(sp)
	sw	a5,32(sp)
	lw	a5,4(sp)
	sw	a5,36(sp)
	lw	a5,8(sp)
	sw	a5,40(sp)
	lw	a5,12(sp)
	sw	a5,44(sp)
.L10:
	addi	a2,sp,32
	addi	a1,sp,16
	addi	a0,sp,48
	call	__wide_divide
	addi	a0,sp,48
	call	__wide_fraction
	mulhu	a6,a0,a1
	mv	a7,a1
	lui	a2,%hi(ATAN_SERIES)
	li	a3,-2147483648
	addi	a2,a2,%lo(ATAN_SERIES)
	addi	a1,sp,48
	addi	a0,sp,64
	mul	a4,a7,a7
	slli	a5,a6,1
	srli	a6,a6,31
	mulhu	a7,a7,a7
	add	a4,a5,a4
	sltu	a5,a4,a5
	add	a6,a6,a7
	add	a5,a5,a6
	call	__wide_series
	bne	s1,zero,.L23
	lw	a5,12(s2)
	bne	a5,zero,.L24
	bne	s4,zero,.L25
	lw	a1,72(sp)
	lw	a2,64(sp)
	lw	a3,68(sp)
	lw	a0,12(s0)
	addi	a1,a1,-63
	call	__pack_double
	j	.L1
.L5:
	lw	a3,4(a1)
	bltu	a3,a4,.L6
	bne	a3,a4,.L7
	lw	a4,0(a1)
	bltu	a4,a5,.L6
.L7:
	lw	a0,0(s0)
	lw	a1,4(s0)
	lw	a2,8(s0)
	lw	a3,0(s2)
	lw	a4,4(s2)
	lw	a5,8(s2)
	sw	a0,16(sp)
	sw	a1,20(sp)
	sw	a2,24(sp)
	sw	a3,32(sp)
	sw	a4,36(sp)
	sw	a5,40(sp)
	li	s1,0
	j	.L9
.L42:
	lw	a2,12(a1)
	lw	a3,12(a0)
	bne	a2,zero,.L44
.L3:
	or	a4,a3,a4
	mv	a0,a5
	mv	a1,a4
.L1:
	lw	ra,124(sp)
	lw	s0,120(sp)
	lw	s1,116(sp)
	lw	s2,112(sp)
	lw	s3,108(sp)
	lw	s4,104(sp)
	lw	s5,100(sp)
	lw	s6,96(sp)
	lw	s7,92(sp)
	lw	s8,88(sp)
	addi	sp,sp,128
	jr	ra
.L23:
	mv	s3,s1
.L16:
	addi	a0,sp,64
	call	__wide_fraction
	lw	a5,76(sp)
	beq	a5,zero,.L17
	lui	a5,%hi(ANGLES)
	addi	a5,a5,%lo(ANGLES)
	slli	s4,s4,3
	add	s4,a5,s4
	lw	a5,0(s4)
	lw	a4,4(s4)
	sub	a2,a5,a0
	sgtu	a5,a2,a5
	sub	a4,a4,a1
	lw	a0,12(s0)
	sub	a3,a4,a5
	beq	s3,zero,.L45
.L19:
	slli	a5,a3,30
	srli	a2,a2,2
	or	a2,a5,a2
	srli	a3,a3,2
	beq	s1,zero,.L20
	lui	a4,%hi(.LC1)
	lw	a5,%lo(.LC1)(a4)
	lw	a4,%lo(.LC1+4)(a4)
	sub	a2,a5,a2
	sgtu	a5,a2,a5
	sub	a3,a4,a3
	sub	a3,a3,a5
.L20:
	lw	a5,12(s2)
	beq	a5,zero,.L21
	lui	a4,%hi(.LC2)
	lw	a5,%lo(.LC2)(a4)
	lw	a4,%lo(.LC2+4)(a4)
	sub	a2,a5,a2
	sgtu	a5,a2,a5
	sub	a3,a4,a3
	sub	a3,a3,a5
.L21:
	li	a1,-62
	call	__pack_double
	j	.L1
.L17:
	lui	a5,%hi(ANGLES)
	slli	s4,s4,3
	addi	a5,a5,%lo(ANGLES)
	add	a5,a5,s4
	lw	a2,0(a5)
	lw	a5,4(a5)
	add	a2,a0,a2
	sltu	a3,a2,a0
	add	a1,a1,a5
	lw	a0,12(s0)
	add	a3,a3,a1
	bne	s3,zero,.L19
.L45:
	li	a1,-64
	call	__pack_double
	j	.L1
.L44:
	lui	a4,%hi(.LC0)
	lw	a5,%lo(.LC0)(a4)
	lw	a4,%lo(.LC0+4)(a4)
	j	.L3
.L24:
	li	s3,1
	j	.L16
.L43:
	bleu	a2,s5,.L13
.L26:
	sub	a3,a2,s5
	sgtu	a2,a3,a2
	sub	a4,a5,s3
	sub	a4,a4,a2
	mv	s8,sp
	li	a2,0
	li	a1,-2147483648
	j	.L40
.L11:
	li	a6,31
	slli	a3,a4,1
	sub	a6,a6,a5
	sll	a3,a3,a6
	srl	s5,a2,a5
	or	s5,a3,s5
	srl	s3,a4,a5
	j	.L12
.L25:
	li	s3,0
	j	.L16
	.size	angle_of, .-angle_of
	.section	.text.angle_on_circle,"ax",@progbits
	.align	2
	.type	angle_on_circle, @function
angle_on_circle:
	slli	a5,a1,1
	srli	a5,a5,1
	li	a4,1072693248
	bleu	a5,a4,.L57
	lui	a5,%hi(.LC3)
	lw	a4,%lo(.LC3)(a5)
	lw	a5,%lo(.LC3+4)(a5)
	mv	a0,a4
	mv	a1,a5
	ret
.L57:
	addi	sp,sp,-80
	sw	s0,72(sp)
	sw	ra,76(sp)
	sw	s1,68(sp)
	mv	s0,a2
	bne	a5,a4,.L51
	beq	a0,zero,.L51
	lui	a5,%hi(.LC3)
	lw	a4,%lo(.LC3)(a5)
	lw	ra,76(sp)
	lw	a5,%lo(.LC3+4)(a5)
	lw	s0,72(sp)
	lw	s1,68(sp)
	mv	a0,a4
	mv	a1,a5
	addi	sp,sp,80
	jr	ra
.L51:
	mv	a5,a1
	mv	a2,a5
	mv	a1,a0
	addi	a0,sp,16
	call	__widen
	lui	s1,%hi(ONE)
	addi	a2,sp,16
	addi	a1,s1,%lo(ONE)
	addi	a0,sp,32
	call	__wide_add
	addi	a2,sp,16
	addi	a1,s1,%lo(ONE)
	addi	a0,sp,48
	call	__wide_subtract
	addi	a2,sp,48
	addi	a1,sp,32
	mv	a0,sp
	call	__wide_multiply
	lw	a5,0(sp)
	addi	a1,sp,32
	mv	a0,sp
	sw	a5,32(sp)
	lw	a5,4(sp)
	sw	a5,36(sp)
	lw	a5,8(sp)
	sw	a5,40(sp)
	lw	a5,12(sp)
	sw	a5,44(sp)
	call	__wide_sqrt
	lw	a5,0(sp)
	sw	a5,48(sp)
	lw	a5,4(sp)
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	beq	s0,zero,.L49
	addi	a1,sp,48
	addi	a0,sp,16
	call	angle_of
	lw	ra,76(sp)
	lw	s0,72(sp)
	mv	a4,a0
	mv	a5,a1
	lw	s1,68(sp)
	mv	a0,a4
	mv	a1,a5
	addi	sp,sp,80
	jr	ra
.L49:
	addi	a1,sp,16
	addi	a0,sp,48
	call	angle_of
	lw	ra,76(sp)
	lw	s0,72(sp)
	mv	a4,a0
	mv	a5,a1
	lw	s1,68(sp)
	mv	a0,a4
	mv	a1,a5
	addi	sp,sp,80
	jr	ra
	.size	angle_on_circle, .-angle_on_circle
	.section	.text.float_angle_of,"ax",@progbits
	.align	2
	.type	float_angle_of, @function
float_angle_of:
	addi	sp,sp,-64
	sw	s0,56(sp)
	sw	s2,48(sp)
	sw	ra,60(sp)
	sw	s1,52(sp)
	sw	s3,44(sp)
	sw	s4,40(sp)
	sw	s5,36(sp)
	sw	s6,32(sp)
	mv	s0,a0
	mv	s2,a3
	beq	a1,zero,.L99
	beq	a2,a5,.L62
	li	s3,1
	bgt	a2,a5,.L63
	mv	a0,a2
	mv	a3,a1
	mv	a2,a5
	mv	a1,a4
	mv	a5,a0
	mv	a4,a3
	li	s3,0
.L63:
	sub	a0,a2,a5
	li	a3,4
	ble	a0,a3,.L65
	sub	a6,a5,a2
	li	s1,0
	li	s4,0
.L66:
	srli	a5,a1,16
	addi	a5,a5,1
	li	t1,-1
	divu	t1,t1,a5
	slli	t1,t1,15
	mulhu	a5,t1,a1
	addi	a2,t1,-2
	mul	a7,t1,a1
	slli	a5,a5,1
	srli	a1,a7,31
	or	a1,a5,a1
	not	a1,a1
	mulhu	a1,a1,t1
	add	a2,a2,a1
	mulhu	a2,a2,a4
	blt	a2,zero,.L100
	slli	a5,a2,1
	blt	a5,zero,.L101
	addi	a6,a6,-2
	li	a5,-32
	slli	a2,a2,2
	bge	a6,a5,.L71
.L74:
	blt	a2,zero,.L72
	slli	a2,a2,1
	addi	a6,a6,-1
.L72:
	or	a4,s2,s3
	bne	a4,zero,.L85
	beq	s1,zero,.L102
.L75:
	li	a5,-32
	li	a3,0
	blt	a6,a5,.L76
	not	a6,a6
	srl	a3,a2,a6
.L76:
	lui	a5,%hi(ANGLES)
	slli	s1,s1,3
	addi	a5,a5,%lo(ANGLES)
	add	a5,a5,s1
	lw	a5,4(a5)
	add	a2,a3,a5
	beq	s4,zero,.L78
	sub	a2,a5,a3
.L78:
	beq	a4,zero,.L103
	srli	a2,a2,2
	beq	s3,zero,.L80
	li	a5,1686630400
	addi	a5,a5,-687
	sub	a2,a5,a2
.L80:
	beq	s2,zero,.L81
	li	a5,-921706496
	addi	a5,a5,-1374
	sub	a2,a5,a2
.L81:
	li	a1,-30
	mv	a0,s0
	call	__pack_float
.L58:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lw	s1,52(sp)
	lw	s2,48(sp)
	lw	s3,44(sp)
	lw	s4,40(sp)
	lw	s5,36(sp)
	lw	s6,32(sp)
	addi	sp,sp,64
	jr	ra
.L62:
	bgeu	a4,a1,.L104
	li	a0,0
	li	s3,1
.L65:
	srli	a3,a1,4
	srl	s1,a4,a0
	divu	s1,s1,a3
	addi	s1,s1,1
	srli	s1,s1,1
	beq	s1,zero,.L105
.L67:
	mul	a3,s1,a3
	srli	s5,a4,1
	srl	s5,s5,a0
	srli	s6,a1,1
	sltu	s4,s5,a3
	sub	a1,s5,a3
	bgeu	s5,a3,.L69
	sub	a1,a3,s5
.L69:
	srli	s5,s5,3
	mul	s5,s5,s1
	li	a0,0
	call	__short
	mv	a6,a1
	mv	a4,a0
	add	a1,s5,s6
	blt	a1,zero,.L66
	slli	a1,a1,1
	addi	a6,a6,1
	j	.L66
.L100:
	li	a5,-32
	blt	a6,a5,.L72
.L71:
	not	a4,a6
	srl	a4,a2,a4
	mulhu	a4,a4,a4
	li	a5,613568512
	addi	a5,a5,-1756
	li	a3,858992640
	addi	a3,a3,819
	mulhu	a5,a4,a5
	sub	a3,a3,a5
	mulhu	a3,a3,a4
	li	a5,1431654400
	addi	a5,a5,1365
	sub	a5,a5,a3
	mulhu	a5,a5,a4
	mulhu	a5,a5,a2
	sub	a2,a2,a5
	j	.L74
.L99:
	beq	a3,zero,.L60
	li	a5,1078530048
	addi	a5,a5,-37
	or	s0,a0,a5
.L60:
	mv	a0,s0
	j	.L58
.L85:
	li	a4,1
	j	.L75
.L105:
	sub	a6,a5,a2
	li	s4,0
	j	.L66
.L104:
	mv	a3,a1
	li	a0,0
	mv	a1,a4
	mv	a4,a3
	srl	s1,a4,a0
	srli	a3,a1,4
	divu	s1,s1,a3
	li	s3,0
	addi	s1,s1,1
	srli	s1,s1,1
	bne	s1,zero,.L67
	j	.L105
.L102:
	addi	a1,a6,-31
	mv	a0,s0
	call	__pack_float
	j	.L58
.L103:
	li	a1,-32
	mv	a0,s0
	call	__pack_float
	j	.L58
.L101:
	addi	a6,a6,-1
	li	a4,-32
	mv	a2,a5
	bge	a6,a4,.L71
	j	.L72
	.size	float_angle_of, .-float_angle_of
	.section	.text.float_angle_on_circle,"ax",@progbits
	.align	2
	.type	float_angle_on_circle, @function
float_angle_on_circle:
	addi	sp,sp,-48
	li	a5,-2147483648
	sw	s1,36(sp)
	and	s1,a5,a0
	sw	ra,44(sp)
	sw	s0,40(sp)
	sub	a3,a0,s1
	li	a4,1065353216
	bgtu	a3,a4,.L107
	slli	a3,a0,1
	srli	a3,a3,24
	slli	a6,a0,8
	mv	s0,a1
	or	a6,a6,a5
	addi	a7,a3,-127
	beq	a3,zero,.L128
.L109:
	li	a4,-98304
	addi	a4,a4,-1696
	sw	zero,16(sp)
	sw	a4,20(sp)
	blt	a7,zero,.L129
	bne	s0,zero,.L130
.L121:
	lw	s0,40(sp)
	lw	a1,16(sp)
	lw	a2,20(sp)
	lw	ra,44(sp)
	mv	a3,s1
	lw	s1,36(sp)
	mv	a4,a6
	mv	a5,a7
	li	a0,0
	addi	sp,sp,48
	tail	float_angle_of
.L130:
	lw	s0,40(sp)
	lw	a4,16(sp)
	lw	a5,20(sp)
	lw	ra,44(sp)
	mv	a0,s1
	lw	s1,36(sp)
	li	a3,0
	mv	a1,a6
	mv	a2,a7
	addi	sp,sp,48
	tail	float_angle_of
.L129:
	li	a5,-32
	blt	a7,a5,.L122
	not	a4,a7
	srl	a4,a6,a4
	mul	a5,a4,a4
	mulhu	a4,a4,a4
	not	a5,a5
	not	a3,a4
	bge	a4,zero,.L131
	srli	a2,a3,16
	li	a4,0
	bne	a2,zero,.L114
	slli	a3,a3,16
	li	a4,-16
.L114:
	srli	a2,a3,24
	bne	a2,zero,.L115
	slli	a3,a3,8
	addi	a4,a4,-8
.L115:
	srli	a2,a3,28
	bne	a2,zero,.L116
	slli	a3,a3,4
	addi	a4,a4,-4
.L116:
	srli	a2,a3,30
	bne	a2,zero,.L117
	slli	a3,a3,2
	addi	a4,a4,-2
.L117:
	blt	a3,zero,.L118
	addi	a4,a4,-1
	slli	a3,a3,1
.L118:
	addi	a2,a4,31
	srli	a5,a5,1
	srl	a5,a5,a2
	or	a5,a5,a3
	andi	a3,a4,1
	li	a2,49152
	srl	a3,a5,a3
	divu	a5,a3,a2
	addi	a4,a4,-1
	srai	a0,a4,1
	add	a4,a5,a2
.L126:
	srli	a4,a4,1
	divu	a5,a3,a4
	add	a5,a5,a4
	srli	a5,a5,1
	divu	a4,a3,a5
	add	a4,a4,a5
	srli	a4,a4,1
	divu	a5,a3,a4
	bleu	a4,a5,.L119
.L111:
	addi	a4,a4,-1
.L119:
	mul	t1,a4,a4
	slli	a1,a4,15
	li	a2,1073741824
	li	a5,-2147483648
	sub	a3,a3,t1
	slli	a3,a3,14
	divu	a3,a3,a4
	add	a3,a3,a1
	bleu	a3,a2,.L120
	addi	a3,a3,-1
	slli	a5,a3,1
.L120:
	sw	a5,16(sp)
	sw	a0,20(sp)
	beq	s0,zero,.L121
	j	.L130
.L107:
	lw	ra,44(sp)
	lw	s0,40(sp)
	lui	a5,%hi(.LC4)
	lw	a0,%lo(.LC4)(a5)
	lw	s1,36(sp)
	addi	sp,sp,48
	jr	ra
.L122:
	li	a0,-1
	li	a4,65536
	li	a3,-1
	j	.L111
.L128:
	slli	a1,a0,9
	li	a0,-127
	call	__short
	mv	a6,a0
	mv	a7,a1
	j	.L109
.L131:
	li	a5,49152
	divu	a4,a3,a5
	li	a0,-1
	add	a4,a4,a5
	j	.L126
	.size	float_angle_on_circle, .-float_angle_on_circle
	.section	.text.atan2,"ax",@progbits
	.align	2
	.weak	atan2
	.type	atan2, @function
atan2:
	addi	sp,sp,-64
	sw	s2,48(sp)
	snez	a5,a2
	slli	s2,a3,1
	sw	ra,60(sp)
	sw	s0,56(sp)
	sw	s1,52(sp)
	sw	s3,44(sp)
	or	a5,a5,s2
	li	a4,-2097152
	bgtu	a5,a4,.L137
	slli	s3,a1,1
	snez	a5,a0
	or	a5,a5,s3
	bleu	a5,a4,.L139
.L137:
	lui	a5,%hi(.LC3)
	lw	a4,%lo(.LC3)(a5)
	lw	a5,%lo(.LC3+4)(a5)
.L132:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lw	s1,52(sp)
	lw	s2,48(sp)
	lw	s3,44(sp)
	mv	a0,a4
	mv	a1,a5
	addi	sp,sp,64
	jr	ra
.L139:
	mv	a5,a1
	mv	s1,a2
	mv	a1,a0
	mv	a2,a5
	mv	a0,sp
	mv	s0,a3
	call	__widen
	mv	a1,s1
	mv	a2,s0
	addi	a0,sp,16
	call	__widen
	srli	s3,s3,21
	li	a5,2047
	bne	s3,a5,.L134
	li	a5,98304
	addi	a5,a5,1696
	sw	a5,8(sp)
.L134:
	srli	s2,s2,21
	li	a5,2047
	bne	s2,a5,.L135
	li	a5,98304
	addi	a5,a5,1696
	sw	a5,24(sp)
.L135:
	addi	a1,sp,16
	mv	a0,sp
	call	angle_of
	mv	a4,a0
	mv	a5,a1
	j	.L132
	.size	atan2, .-atan2
	.section	.text.atan,"ax",@progbits
	.align	2
	.weak	atan
	.type	atan, @function
atan:
	snez	a3,a0
	slli	a4,a1,1
	or	a4,a4,a3
	li	a3,-2097152
	bleu	a4,a3,.L146
	ret
.L146:
	addi	sp,sp,-32
	mv	a3,a1
	mv	a2,a3
	mv	a1,a0
	mv	a0,sp
	sw	ra,28(sp)
	call	__widen
	lui	a1,%hi(ONE)
	mv	a0,sp
	addi	a1,a1,%lo(ONE)
	call	angle_of
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
	.size	atan, .-atan
	.section	.text.asin,"ax",@progbits
	.align	2
	.weak	asin
	.type	asin, @function
asin:
	li	a2,1
	tail	angle_on_circle
	.size	asin, .-asin
	.section	.text.acos,"ax",@progbits
	.align	2
	.weak	acos
	.type	acos, @function
acos:
	li	a2,0
	tail	angle_on_circle
	.size	acos, .-acos
	.section	.text.atan2f,"ax",@progbits
	.align	2
	.weak	atan2f
	.type	atan2f, @function
atan2f:
	addi	sp,sp,-64
	sw	s0,56(sp)
	sw	ra,60(sp)
	sw	s1,52(sp)
	sw	s2,48(sp)
	slli	s0,a1,1
	li	a5,-16777216
	bgtu	s0,a5,.L158
	slli	a2,a0,1
	mv	s2,a0
	bgtu	a2,a5,.L158
	srli	a2,a2,24
	mv	s1,a1
	beq	a2,zero,.L160
	slli	a0,a0,8
	li	a5,-2147483648
	or	a0,a0,a5
	addi	a2,a2,-127
.L152:
	sw	a0,16(sp)
	srli	s0,s0,24
	beq	s0,zero,.L161
	li	a5,-2147483648
	slli	a0,s1,8
	or	a0,a0,a5
	addi	a5,s0,-127
.L154:
	sw	a0,24(sp)
	li	a4,127
	ble	a2,a4,.L155
	li	a2,98304
	addi	a2,a2,1696
.L155:
	li	a4,127
	ble	a5,a4,.L156
	li	a5,98304
	addi	a5,a5,1696
.L156:
	lw	s0,56(sp)
	li	a0,-2147483648
	lw	a4,24(sp)
	lw	a1,16(sp)
	lw	ra,60(sp)
	and	a3,a0,s1
	lw	s1,52(sp)
	and	a0,a0,s2
	lw	s2,48(sp)
	addi	sp,sp,64
	tail	float_angle_of
.L158:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lui	a5,%hi(.LC4)
	lw	a0,%lo(.LC4)(a5)
	lw	s1,52(sp)
	lw	s2,48(sp)
	addi	sp,sp,64
	jr	ra
.L160:
	slli	a1,a0,9
	li	a0,-127
	call	__short
	mv	a2,a1
	j	.L152
.L161:
	slli	a1,s1,9
	li	a0,-127
	sw	a2,12(sp)
	call	__short
	lw	a2,12(sp)
	mv	a5,a1
	j	.L154
	.size	atan2f, .-atan2f
	.section	.text.atanf,"ax",@progbits
	.align	2
	.weak	atanf
	.type	atanf, @function
atanf:
	slli	a4,a0,1
	li	a3,-16777216
	bgtu	a4,a3,.L163
	addi	sp,sp,-48
	li	a3,-2147483648
	sw	s0,40(sp)
	srli	a4,a4,24
	slli	a1,a0,8
	sw	ra,44(sp)
	and	s0,a3,a0
	or	a1,a1,a3
	addi	a2,a4,-127
	beq	a4,zero,.L169
.L165:
	mv	a0,s0
	lw	s0,40(sp)
	lw	ra,44(sp)
	li	a4,-2147483648
	li	a5,0
	li	a3,0
	addi	sp,sp,48
	tail	float_angle_of
.L163:
	ret
.L169:
	slli	a1,a0,9
	li	a0,-127
	call	__short
	mv	a2,a1
	mv	a1,a0
	j	.L165
	.size	atanf, .-atanf
	.section	.text.asinf,"ax",@progbits
	.align	2
	.weak	asinf
	.type	asinf, @function
asinf:
	li	a1,1
	tail	float_angle_on_circle
	.size	asinf, .-asinf
	.section	.text.acosf,"ax",@progbits
	.align	2
	.weak	acosf
	.type	acosf, @function
acosf:
	li	a1,0
	tail	float_angle_on_circle
	.size	acosf, .-acosf
	.section	.rodata.ONE,"a"
	.align	3
	.type	ONE, @object
	.size	ONE, 16
ONE:
	.word	0
	.word	-2147483648
	.word	0
	.word	0
	.section	.rodata.ATAN_SERIES,"a"
	.align	2
	.type	ATAN_SERIES, @object
	.size	ATAN_SERIES, 12
ATAN_SERIES:
	.word	ATAN_COEFFICIENTS
	.word	6
	.word	3
	.section	.rodata.ATAN_COEFFICIENTS,"a"
	.align	3
	.type	ATAN_COEFFICIENTS, @object
	.size	ATAN_COEFFICIENTS, 48
ATAN_COEFFICIENTS:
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
	.section	.rodata.ANGLES,"a"
	.align	3
	.type	ANGLES, @object
	.size	ANGLES, 72
ANGLES:
	.word	0
	.word	0
	.word	-1406177850
	.word	534100634
	.word	1493285573
	.word	1052175346
	.word	-1820605894
	.word	1540908295
	.word	-2031272541
	.word	1991351317
	.word	-134897765
	.word	-1895801506
	.word	888604964
	.word	-1531151079
	.word	-1036935564
	.word	-1207615957
	.word	560513589
	.word	-921707870
	.section	.rodata.cst8,"aM",@progbits,8
	.align	3
.LC0:
	.word	1413754136
	.word	1074340347
	.align	3
.LC1:
	.word	280256794
	.word	1686629713
	.align	3
.LC2:
	.word	560513589
	.word	-921707870
	.align	3
.LC3:
	.word	0
	.word	2146959360
	.section	.rodata.cst4,"aM",@progbits,4
	.align	2
.LC4:
	.word	2143289344
