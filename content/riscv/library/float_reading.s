# Made from float_reading.c by the Makefile.
	.text
	.section	.text.starts_with,"ax",@progbits
	.align	2
	.type	starts_with, @function
starts_with:
.L4:
	lbu	a4,0(a1)
	beq	a4,zero,.L5
	lbu	a5,0(a0)
	addi	a1,a1,1
	addi	a0,a0,1
	ori	a5,a5,32
	beq	a5,a4,.L4
	li	a0,0
	ret
.L5:
	li	a0,1
	ret
	.size	starts_with, .-starts_with
	.section	.text.pack_as_format,"ax",@progbits
	.align	2
	.type	pack_as_format, @function
pack_as_format:
	lui	a5,%hi(DOUBLE)
	addi	a5,a5,%lo(DOUBLE)
	beq	a5,a0,.L13
	addi	sp,sp,-32
	mv	a4,a3
	mv	a0,sp
	mv	a3,a2
	addi	a2,a1,63
	li	a1,0
	sw	ra,28(sp)
	call	__wide
	lw	a5,0(sp)
	lw	a1,8(sp)
	lw	a2,4(sp)
	lw	a0,12(sp)
	snez	a5,a5
	addi	a1,a1,-31
	or	a2,a5,a2
	call	__pack_float
	lw	ra,28(sp)
	li	a1,0
	addi	sp,sp,32
	jr	ra
.L13:
	li	a0,0
	tail	__pack_double
	.size	pack_as_format, .-pack_as_format
	.section	.text.choose_exactly.isra.0,"ax",@progbits
	.align	2
	.type	choose_exactly.isra.0, @function
choose_exactly.isra.0:
	addi	sp,sp,-944
	addi	a5,sp,156
	sw	s0,936(sp)
	sw	s1,932(sp)
	sw	s2,928(sp)
	sw	a5,4(sp)
	sw	ra,940(sp)
	addi	a5,a0,-32
	sw	zero,8(sp)
	sw	zero,12(sp)
	mv	s2,a2
	mv	s0,a3
	mv	s1,a4
	srl	a6,a4,a5
	blt	a5,zero,.L37
.L16:
	beq	a6,zero,.L31
	addi	a4,a6,-1
	srai	a2,a4,31
	blt	a5,zero,.L18
	sll	a5,a4,a5
	li	a4,0
.L19:
	sub	a4,s0,a4
	sub	a7,s1,a5
	sgtu	a3,a4,s0
	mv	a5,a4
	sub	a7,a7,a3
	j	.L17
.L31:
	mv	a5,s0
	mv	a7,s1
	li	a6,1
.L17:
	slli	a3,a5,1
	addi	a2,a3,1
	sub	a6,a6,a1
	srli	a5,a5,31
	slli	a7,a7,1
	or	a7,a5,a7
	sub	a0,a6,a0
	sltu	a3,a2,a3
	addi	a4,a0,-1
	add	a3,a3,a7
	li	a5,772
	li	a6,0
	addi	a1,sp,16
	addi	a0,sp,4
	call	__decimal_digits
	lw	a4,8(s2)
	lw	a2,16(s2)
	lw	a3,12(sp)
	lw	a5,20(s2)
	add	a4,a4,a2
	sub	a7,a4,a3
	bne	a4,a3,.L38
	lw	t1,24(s2)
	lw	a1,8(sp)
	li	a3,46
.L22:
	beq	t1,a5,.L39
.L27:
	lbu	a2,0(a5)
	li	a6,48
	beq	a2,a3,.L40
	addi	a4,a7,928
	add	a4,a4,sp
	ble	a1,a7,.L25
	lbu	a6,-772(a4)
	addi	a7,a7,1
.L25:
	addi	a5,a5,1
	sub	a4,a2,a6
	beq	a2,a6,.L22
	sgt	a4,a4,zero
	add	s0,a4,s0
	sltu	a4,s0,a4
	mv	a0,s0
	add	a1,a4,s1
.L14:
	lw	ra,940(sp)
	lw	s0,936(sp)
	lw	s1,932(sp)
	lw	s2,928(sp)
	addi	sp,sp,944
	jr	ra
.L40:
	addi	a5,a5,1
	bne	t1,a5,.L27
.L39:
	ble	a1,a7,.L41
	lw	ra,940(sp)
	mv	a0,s0
	lw	s0,936(sp)
	lw	s2,928(sp)
	mv	a1,s1
	lw	s1,932(sp)
	addi	sp,sp,944
	jr	ra
.L37:
	li	a3,31
	slli	a4,a4,1
	sub	a3,a3,a0
	sll	a4,a4,a3
	srl	a6,s0,a0
	or	a6,a4,a6
	j	.L16
.L41:
	addi	a5,s0,1
	lw	ra,940(sp)
	sltu	a4,a5,s0
	lw	s0,936(sp)
	lw	s2,928(sp)
	add	a1,a4,s1
	andi	a0,a5,-2
	lw	s1,932(sp)
	addi	sp,sp,944
	jr	ra
.L18:
	li	a5,31
	srli	a3,a4,1
	sub	a5,a5,a0
	srl	a3,a3,a5
	sll	a5,a2,a0
	or	a5,a3,a5
	sll	a4,a4,a0
	j	.L19
.L38:
	sgt	a7,a7,zero
	add	s0,a7,s0
	sltu	a7,s0,a7
	mv	a0,s0
	add	a1,a7,s1
	j	.L14
	.size	choose_exactly.isra.0, .-choose_exactly.isra.0
	.section	.text.from_decimal,"ax",@progbits
	.align	2
	.type	from_decimal, @function
from_decimal:
	addi	sp,sp,-80
	sw	s3,60(sp)
	lw	s3,8(a1)
	sw	s0,72(sp)
	sw	s1,68(sp)
	srai	a5,s3,31
	xor	s0,a5,s3
	sw	s2,64(sp)
	sw	s4,56(sp)
	sw	ra,76(sp)
	sw	s5,52(sp)
	li	a4,350
	sub	s0,s0,a5
	mv	s2,a1
	mv	s4,a0
	li	s1,350
	bgt	s0,a4,.L43
	mv	s1,s0
.L43:
	lw	a3,0(s2)
	lw	a4,4(s2)
	li	a2,63
	li	a1,0
	addi	a0,sp,16
	call	__wide
	bne	s3,zero,.L44
	lw	a5,12(s2)
	beq	a5,zero,.L56
.L44:
	lui	a1,%hi(ten.0)
	mv	a2,s1
	addi	a1,a1,%lo(ten.0)
	addi	a0,sp,32
	call	__wide_whole_power
	lui	a5,%hi(DOUBLE)
	addi	a5,a5,%lo(DOUBLE)
	beq	s4,a5,.L57
.L46:
	lw	a5,8(s2)
	addi	a2,sp,32
	addi	a1,sp,16
	mv	a0,sp
	blt	a5,zero,.L58
	call	__wide_multiply
.L55:
	lw	a5,0(sp)
	addi	s1,s1,32
	srai	s5,s1,31
	sw	a5,16(sp)
	lw	a5,4(sp)
	lw	s0,16(sp)
	mv	a0,s4
	sw	a5,20(sp)
	lw	a5,8(sp)
	lw	s3,20(sp)
	srli	s0,s0,1
	sw	a5,24(sp)
	lw	a5,12(sp)
	lw	a1,24(sp)
	sw	a5,28(sp)
	slli	a5,s3,31
	or	s0,a5,s0
	sub	a2,s0,s1
	srli	s3,s3,1
	sgtu	a5,a2,s0
	sub	a3,s3,s5
	sub	a3,a3,a5
	addi	a1,a1,-62
	call	pack_as_format
	add	a2,s0,s1
	mv	s1,a1
	lw	a1,24(sp)
	sltu	s0,a2,s0
	add	s3,s3,s5
	mv	a5,a0
	add	a3,s0,s3
	addi	a1,a1,-62
	mv	a0,s4
	mv	s0,a5
	call	pack_as_format
	bne	s0,a0,.L52
	beq	s1,a1,.L42
.L52:
	lw	a1,4(s4)
	lw	a0,0(s4)
	mv	a3,s0
	mv	a4,s1
	mv	a2,s2
	call	choose_exactly.isra.0
.L42:
	lw	ra,76(sp)
	lw	s0,72(sp)
	lw	s1,68(sp)
	lw	s2,64(sp)
	lw	s3,60(sp)
	lw	s4,56(sp)
	lw	s5,52(sp)
	addi	sp,sp,80
	jr	ra
.L58:
	call	__wide_divide
	j	.L55
.L57:
	lw	a1,24(sp)
	li	a5,52
	bgt	a1,a5,.L46
	li	a5,16
	bgt	s0,a5,.L46
	lw	a5,8(s2)
	lw	a0,28(sp)
	lw	a2,16(sp)
	lw	a3,20(sp)
	addi	a1,a1,-63
	blt	a5,zero,.L59
	call	__pack_double
	mv	s0,a1
	lw	a1,40(sp)
	lw	a2,32(sp)
	lw	a3,36(sp)
	mv	s1,a0
	lw	a0,44(sp)
	addi	a1,a1,-63
	call	__pack_double
	mv	a2,s1
	mv	a3,s0
	call	__muldf3
	j	.L42
.L56:
	lw	a2,0(s2)
	lw	a3,4(s2)
	mv	a0,s4
	li	a1,0
	call	pack_as_format
	j	.L42
.L59:
	call	__pack_double
	mv	s0,a1
	lw	a1,40(sp)
	lw	a2,32(sp)
	lw	a3,36(sp)
	mv	s1,a0
	lw	a0,44(sp)
	addi	a1,a1,-63
	call	__pack_double
	mv	a2,a0
	mv	a3,a1
	mv	a0,s1
	mv	a1,s0
	call	__divdf3
	j	.L42
	.size	from_decimal, .-from_decimal
	.section	.rodata.read_number.str1.4,"aMS",@progbits,1
	.align	2
.LC0:
	.string	"inf"
	.align	2
.LC1:
	.string	"infinity"
	.align	2
.LC2:
	.string	"nan"
	.section	.text.read_number,"ax",@progbits
	.align	2
	.type	read_number, @function
read_number:
	addi	sp,sp,-80
	sw	s1,68(sp)
	sw	s2,64(sp)
	sw	s3,60(sp)
	sw	s4,56(sp)
	mv	s2,a2
	sw	ra,76(sp)
	sw	s0,72(sp)
	sw	s5,52(sp)
	sw	s6,48(sp)
	sw	s7,44(sp)
	sw	s8,40(sp)
	mv	s4,a1
	mv	s3,a0
	mv	s1,a1
	li	a3,32
	li	a2,4
.L61:
	lbu	a5,0(s1)
	addi	a4,a5,-9
	beq	a5,a3,.L62
	bgtu	a4,a2,.L150
.L62:
	addi	s1,s1,1
	j	.L61
.L150:
	addi	s0,a5,-43
	andi	s0,s0,253
	lui	s5,%hi(DOUBLE)
	seqz	s0,s0
	addi	s5,s5,%lo(DOUBLE)
	add	s0,s1,s0
	beq	s3,s5,.L114
	li	s6,2139095040
	li	s7,0
.L63:
	lbu	a4,0(s0)
	li	a3,9
	addi	a5,a4,-46
	seqz	a5,a5
	add	a5,s0,a5
	lbu	a5,0(a5)
	addi	a5,a5,-48
	bgtu	a5,a3,.L64
	li	a5,48
	beq	a4,a5,.L65
	li	t0,0
	li	t4,10
.L66:
	lbu	a5,0(s0)
	li	t1,9
	li	s8,0
	addi	a4,a5,-48
	li	a3,0
	li	t6,0
	li	a2,0
	li	t3,0
	li	a0,0
	li	a1,0
	li	t5,5
	li	t2,46
	bgtu	a4,t1,.L151
.L72:
	srli	a5,a1,28
	beq	a5,zero,.L80
	snez	a4,a4
	xori	a5,a3,1
	or	a2,a2,a4
	add	t3,t3,a5
	addi	s0,s0,1
.L153:
	lbu	a5,0(s0)
	addi	a4,a5,-48
	bleu	a4,t1,.L72
.L151:
	ori	a6,a5,32
	addi	a4,a6,-97
	bgtu	a4,t5,.L73
	addi	a4,a6,-87
	bltu	a4,t4,.L72
.L73:
	bne	a5,t2,.L152
	bne	a3,zero,.L78
	li	a3,1
	addi	s0,s0,1
	j	.L153
.L64:
	lui	a1,%hi(.LC0)
	addi	a1,a1,%lo(.LC0)
	mv	a0,s0
	call	starts_with
	bne	a0,zero,.L154
	lui	a1,%hi(.LC2)
	addi	a1,a1,%lo(.LC2)
	mv	a0,s0
	call	starts_with
	beq	a0,zero,.L155
	lbu	a4,3(s0)
	li	a5,40
	addi	s8,s0,3
	beq	a4,a5,.L156
.L109:
	beq	s3,s5,.L121
.L159:
	li	a0,2143289344
	li	a1,0
.L104:
	beq	s2,zero,.L111
.L107:
	sw	s8,0(s2)
.L111:
	lbu	a4,0(s1)
	li	a5,45
	beq	a4,a5,.L157
.L60:
	lw	ra,76(sp)
	lw	s0,72(sp)
	lw	s1,68(sp)
	lw	s2,64(sp)
	lw	s3,60(sp)
	lw	s4,56(sp)
	lw	s5,52(sp)
	lw	s6,48(sp)
	lw	s7,44(sp)
	lw	s8,40(sp)
	addi	sp,sp,80
	jr	ra
.L80:
	or	a5,a0,a1
	bne	a5,zero,.L82
	mv	a7,s0
	li	s8,1
.L82:
	mul	a5,t4,a0
	sub	t3,t3,a3
	addi	s0,s0,1
	mulhu	a6,t4,a0
	add	a5,a4,a5
	sltu	a4,a5,a4
	mv	a0,a5
	mul	a1,a1,t4
	add	a1,a1,a6
	add	a1,a4,a1
	or	a5,a5,a1
	snez	a5,a5
	add	t6,t6,a5
	j	.L153
.L114:
	li	s6,0
	li	s7,2146435072
	j	.L63
.L78:
	beq	s8,zero,.L85
	sw	a7,20(sp)
.L85:
	sw	a0,0(sp)
	sw	a1,4(sp)
	sw	t3,8(sp)
	sw	a2,12(sp)
	sw	t6,16(sp)
	sw	s0,24(sp)
	beq	t0,zero,.L87
	slli	t3,t3,2
	sw	t3,8(sp)
.L113:
	or	a5,a0,a1
	beq	a5,zero,.L91
	mv	s8,s0
.L89:
	srai	a3,a2,31
	or	a3,a3,a1
	or	a2,a2,a0
	mv	a1,t3
	mv	a0,s3
	call	pack_as_format
.L99:
	beq	s6,a0,.L158
.L123:
	and	a5,s6,a0
	and	s7,s7,a1
	or	a5,a5,s7
	bne	a5,zero,.L104
.L100:
	lui	a5,%hi(errno)
	li	a4,34
	sw	a4,%lo(errno)(a5)
	bne	s2,zero,.L107
	j	.L111
.L154:
	lui	a1,%hi(.LC1)
	addi	a1,a1,%lo(.LC1)
	mv	a0,s0
	call	starts_with
	seqz	s8,a0
	neg	s8,s8
	andi	s8,s8,-5
	addi	s8,s8,8
	add	s8,s0,s8
	mv	a0,s6
	mv	a1,s7
	bne	s2,zero,.L107
	j	.L111
.L65:
	lbu	a5,1(s0)
	li	a4,120
	li	t0,0
	ori	a5,a5,32
	li	t4,10
	bne	a5,a4,.L66
	lbu	a5,2(s0)
	addi	a5,a5,-46
	seqz	a5,a5
	add	a5,s0,a5
	lbu	a5,2(a5)
	addi	a4,a5,-48
	bgtu	a4,a3,.L69
.L70:
	addi	s0,s0,2
	li	t0,1
	li	t4,16
	j	.L66
.L161:
	li	a5,101
	beq	a6,a5,.L88
.L87:
	or	a1,a0,a1
	mv	s8,s0
	bne	a1,zero,.L93
.L91:
	mv	s8,s0
	li	a0,0
	li	a1,0
	bne	s2,zero,.L107
	j	.L111
.L156:
	mv	a5,s8
	li	a1,9
	li	a6,25
	li	a7,95
.L139:
	lbu	a3,1(a5)
	mv	a0,a5
	addi	a5,a5,1
	ori	a4,a3,32
	addi	a2,a3,-48
	addi	a4,a4,-97
	bleu	a2,a1,.L139
	bleu	a4,a6,.L139
	beq	a3,a7,.L139
	li	a5,41
	bne	a3,a5,.L109
	addi	s8,a0,2
	bne	s3,s5,.L159
.L121:
	li	a0,0
	li	a1,2146959360
	bne	s2,zero,.L107
	j	.L111
.L157:
	beq	s4,s8,.L60
	li	a4,-2147483648
	li	a5,0
	beq	s3,s5,.L160
.L112:
	or	a0,a0,a4
	or	a1,a1,a5
	j	.L60
.L155:
	li	a1,0
	beq	s2,zero,.L60
	mv	s8,s4
	li	a0,0
	li	a1,0
	j	.L107
.L93:
	mv	a1,sp
	mv	a0,s3
	call	from_decimal
	j	.L99
.L160:
	li	a4,0
	li	a5,-2147483648
	j	.L112
.L158:
	bne	s7,a1,.L123
	j	.L100
.L152:
	beq	s8,zero,.L75
	sw	a7,20(sp)
.L75:
	sw	a0,0(sp)
	sw	a1,4(sp)
	sw	t3,8(sp)
	sw	a2,12(sp)
	sw	t6,16(sp)
	sw	s0,24(sp)
	beq	t0,zero,.L161
	slli	t3,t3,2
	sw	t3,8(sp)
	li	a5,112
	bne	a6,a5,.L113
.L88:
	lbu	a7,1(s0)
	li	a5,9
	addi	s8,a7,-43
	andi	s8,s8,253
	seqz	s8,s8
	addi	s8,s8,1
	add	s8,s0,s8
	lbu	a3,0(s8)
	addi	a4,a3,-48
	bgtu	a4,a5,.L118
	li	a6,99999744
	li	a4,0
	addi	a6,a6,255
	li	t1,9
.L96:
	slli	a5,a4,2
	add	a5,a5,a4
	slli	a5,a5,1
	addi	s8,s8,1
	add	a5,a5,a3
	bgt	a4,a6,.L95
	addi	a4,a5,-48
.L95:
	lbu	a3,0(s8)
	addi	a5,a3,-48
	bleu	a5,t1,.L96
	li	a5,45
	beq	a7,a5,.L162
.L97:
	lw	a5,8(sp)
	add	a5,a5,a4
	sw	a5,8(sp)
.L94:
	or	a5,a0,a1
	beq	a5,zero,.L104
	beq	t0,zero,.L93
	lw	t3,8(sp)
	j	.L89
.L118:
	mv	s8,s0
	j	.L94
.L162:
	neg	a4,a4
	j	.L97
.L69:
	ori	a5,a5,32
	addi	a5,a5,-97
	li	a4,5
	bleu	a5,a4,.L70
	j	.L66
	.size	read_number, .-read_number
	.section	.text.strtod,"ax",@progbits
	.align	2
	.weak	strtod
	.type	strtod, @function
strtod:
	mv	a2,a1
	mv	a1,a0
	lui	a0,%hi(DOUBLE)
	addi	sp,sp,-16
	addi	a0,a0,%lo(DOUBLE)
	sw	ra,12(sp)
	call	read_number
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	strtod, .-strtod
	.section	.text.strtof,"ax",@progbits
	.align	2
	.weak	strtof
	.type	strtof, @function
strtof:
	mv	a2,a1
	mv	a1,a0
	lui	a0,%hi(FLOAT)
	addi	sp,sp,-16
	addi	a0,a0,%lo(FLOAT)
	sw	ra,12(sp)
	call	read_number
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	strtof, .-strtof
	.section	.text.atof,"ax",@progbits
	.align	2
	.weak	atof
	.type	atof, @function
atof:
	mv	a1,a0
	lui	a0,%hi(DOUBLE)
	addi	sp,sp,-16
	li	a2,0
	addi	a0,a0,%lo(DOUBLE)
	sw	ra,12(sp)
	call	read_number
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	atof, .-atof
	.section	.rodata.ten.0,"a"
	.align	3
	.type	ten.0, @object
	.size	ten.0, 16
ten.0:
	.word	0
	.word	-1610612736
	.word	3
	.word	0
	.section	.rodata.DOUBLE,"a"
	.align	2
	.type	DOUBLE, @object
	.size	DOUBLE, 8
DOUBLE:
	.word	52
	.word	1023
	.section	.rodata.FLOAT,"a"
	.align	2
	.type	FLOAT, @object
	.size	FLOAT, 8
FLOAT:
	.word	23
	.word	127
