# Made from float_text.c by the Makefile.
	.text
	.section	.text.put_runs,"ax",@progbits
	.align	2
	.type	put_runs, @function
put_runs:
	ble	a2,zero,.L7
	addi	sp,sp,-32
	sw	s2,16(sp)
	addi	s2,a2,-1
	sw	s0,24(sp)
	andi	s2,s2,-8
	addi	s0,a2,-8
	sw	s1,20(sp)
	sw	s3,12(sp)
	sw	s4,8(sp)
	sw	ra,28(sp)
	mv	s1,a0
	mv	s3,a1
	sub	s2,s0,s2
	li	s4,8
	j	.L4
.L11:
	addi	s0,s0,-8
.L4:
	mv	a1,s3
	ble	a2,s4,.L3
	li	a2,8
.L3:
	lw	a5,0(s1)
	lw	a0,4(s1)
	jalr	a5
	mv	a2,s0
	bne	s0,s2,.L11
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	lw	s4,8(sp)
	addi	sp,sp,32
	jr	ra
.L7:
	ret
	.size	put_runs, .-put_runs
	.section	.text.put_digits,"ax",@progbits
	.align	2
	.type	put_digits, @function
put_digits:
	addi	sp,sp,-32
	sw	s0,24(sp)
	sw	s2,16(sp)
	sw	s3,12(sp)
	sw	ra,28(sp)
	sw	s1,20(sp)
	mv	a5,a2
	mv	s2,a0
	mv	s3,a1
	mv	s0,a3
	blt	a2,zero,.L23
.L13:
	lw	s1,4(s3)
	sub	s1,s1,a5
	ble	s1,s0,.L16
	mv	s1,s0
.L16:
	ble	s1,zero,.L17
	lw	a1,0(s3)
	lw	a4,0(s2)
	lw	a0,4(s2)
	mv	a2,s1
	add	a1,a1,a5
	jalr	a4
	sub	s0,s0,s1
.L17:
	bgt	s0,zero,.L24
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	addi	sp,sp,32
	jr	ra
.L24:
	mv	a2,s0
	lw	s0,24(sp)
	lw	ra,28(sp)
	lw	s1,20(sp)
	lw	s3,12(sp)
	mv	a0,s2
	lw	s2,16(sp)
	lui	a1,%hi(ZEROS)
	addi	a1,a1,%lo(ZEROS)
	addi	sp,sp,32
	tail	put_runs
.L23:
	neg	s1,a2
	ble	s1,a3,.L14
	mv	s1,a3
.L14:
	beq	s1,zero,.L15
	lui	a1,%hi(ZEROS)
	mv	a2,s1
	addi	a1,a1,%lo(ZEROS)
	mv	a0,s2
	call	put_runs
.L15:
	sub	s0,s0,s1
	li	a5,0
	j	.L13
	.size	put_digits, .-put_digits
	.section	.rodata.put_number.str1.4,"aMS",@progbits,1
	.align	2
.LC0:
	.string	"."
	.section	.text.put_number,"ax",@progbits
	.align	2
	.type	put_number, @function
put_number:
	addi	sp,sp,-64
	sw	s0,56(sp)
	sw	s2,48(sp)
	sw	s3,44(sp)
	sw	s4,40(sp)
	sw	s5,36(sp)
	sw	ra,60(sp)
	sw	s1,52(sp)
	sw	s6,32(sp)
	sw	s7,28(sp)
	sw	s8,24(sp)
	sw	s9,20(sp)
	sw	s10,16(sp)
	mv	s2,a3
	mv	s0,a0
	mv	s5,a1
	mv	s3,a2
	addi	s4,sp,14
	beq	a3,zero,.L26
	srai	a5,a4,31
	addi	a3,a3,-69
	xor	a6,a5,a4
	seqz	a3,a3
	sub	a6,a6,a5
	mv	t3,s4
	addi	a3,a3,1
	mv	a5,s4
	li	t1,10
	j	.L28
.L29:
	remu	a7,a6,t1
	addi	a5,a5,-1
	divu	a6,a6,t1
	addi	a7,a7,48
	sb	a7,0(a5)
.L28:
	sub	a0,t3,a5
	bne	a6,zero,.L29
	blt	a0,a3,.L29
	lw	a3,12(s0)
	not	a4,a4
	srai	a4,a4,31
	andi	a4,a4,-2
	or	a3,a3,s2
	addi	a4,a4,45
	addi	s4,a5,-2
	sb	a4,-1(a5)
	sb	a3,-2(a5)
	sub	s2,t3,s4
.L26:
	lw	s6,16(s0)
	lw	a5,8(s5)
	andi	s8,s6,16
	or	s8,s8,s3
	mv	s9,a5
	bgt	a5,zero,.L31
	li	s9,1
.L31:
	lbu	a2,31(s0)
	snez	a4,s8
	lw	s7,20(s0)
	add	s1,a2,s9
	add	s1,s1,a4
	add	s1,s1,s3
	add	s1,s1,s2
	andi	s10,s6,3
	sub	s7,s7,s1
	bne	s10,zero,.L32
	bgt	s7,zero,.L57
	beq	a2,zero,.L35
.L34:
	lw	a5,0(s0)
	lw	a0,4(s0)
	addi	a1,s0,28
	jalr	a5
	li	a5,2
	beq	s10,a5,.L37
.L55:
	lw	a5,8(s5)
.L35:
	mv	a3,s9
	sub	a2,a5,s9
	mv	a1,s5
	mv	a0,s0
	call	put_digits
	beq	s8,zero,.L39
	lw	a5,0(s0)
	lw	a0,4(s0)
	lui	a1,%hi(.LC0)
	li	a2,1
	addi	a1,a1,%lo(.LC0)
	jalr	a5
.L39:
	lw	a2,8(s5)
	mv	a3,s3
	mv	a1,s5
	mv	a0,s0
	call	put_digits
	ble	s2,zero,.L40
	lw	a5,0(s0)
	lw	a0,4(s0)
	mv	a2,s2
	mv	a1,s4
	jalr	a5
.L40:
	andi	a5,s6,1
	beq	a5,zero,.L41
	bgt	s7,zero,.L58
.L25:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lw	s2,48(sp)
	lw	s3,44(sp)
	lw	s4,40(sp)
	lw	s5,36(sp)
	lw	s6,32(sp)
	lw	s7,28(sp)
	lw	s8,24(sp)
	lw	s9,20(sp)
	lw	s10,16(sp)
	mv	a0,s1
	lw	s1,52(sp)
	addi	sp,sp,64
	jr	ra
.L32:
	bne	a2,zero,.L34
	li	a5,2
	bne	s10,a5,.L55
.L37:
	ble	s7,zero,.L55
	lui	a1,%hi(ZEROS)
	mv	a2,s7
	addi	a1,a1,%lo(ZEROS)
	mv	a0,s0
	call	put_runs
	j	.L55
.L41:
	ble	s7,zero,.L25
	lw	s1,20(s0)
	j	.L25
.L57:
	lui	a1,%hi(SPACES)
	mv	a2,s7
	addi	a1,a1,%lo(SPACES)
	mv	a0,s0
	call	put_runs
	lbu	a2,31(s0)
	bne	a2,zero,.L34
	j	.L55
.L58:
	lui	a1,%hi(SPACES)
	mv	a2,s7
	addi	a1,a1,%lo(SPACES)
	mv	a0,s0
	call	put_runs
	lw	s1,20(s0)
	j	.L25
	.size	put_number, .-put_number
	.section	.text.put_unusual,"ax",@progbits
	.align	2
	.type	put_unusual, @function
put_unusual:
	addi	sp,sp,-32
	sw	ra,28(sp)
	lbu	a5,12(a0)
	lbu	a3,1(a1)
	lbu	a6,0(a1)
	lw	a2,16(a0)
	lbu	a1,2(a1)
	or	a3,a5,a3
	slli	a3,a3,8
	or	a6,a5,a6
	andi	a2,a2,1
	li	a7,3
	or	a6,a6,a3
	or	a5,a5,a1
	sw	a2,16(a0)
	addi	a1,sp,4
	li	a4,0
	li	a3,0
	li	a2,0
	sh	a6,0(sp)
	sb	a5,2(sp)
	sw	sp,4(sp)
	sw	a7,8(sp)
	sw	a7,12(sp)
	call	put_number
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
	.size	put_unusual, .-put_unusual
	.section	.text.put_hexadecimal,"ax",@progbits
	.align	2
	.type	put_hexadecimal, @function
put_hexadecimal:
	lw	t0,24(a0)
	addi	sp,sp,-48
	sw	ra,44(sp)
	li	a5,12
	mv	a4,a3
	bgtu	t0,a5,.L62
	addi	a5,t0,3
	slli	a5,a5,2
	addi	a6,a5,-32
	blt	a6,zero,.L63
	li	a3,-1
	srl	a3,a3,a6
	li	a6,0
.L64:
	addi	a5,a3,1
	sltu	a7,a5,a3
	add	a7,a7,a6
	and	a7,a7,a2
	and	a5,a5,a1
	slli	t3,a6,31
	srli	t1,a3,1
	or	t1,t3,t1
	or	a5,a5,a7
	add	a1,t1,a1
	srli	a7,a6,1
	snez	a5,a5
	add	a2,a7,a2
	add	a7,a5,a1
	sltu	a1,a1,t1
	add	a1,a1,a2
	sltu	a5,a7,a5
	add	a5,a5,a1
	not	a3,a3
	not	a6,a6
	and	a1,a3,a7
	and	a2,a6,a5
.L62:
	srli	a5,a1,24
	slli	a2,a2,8
	or	a2,a5,a2
	slli	a1,a1,8
	or	a5,a1,a2
	lw	t4,12(a0)
	beq	a5,zero,.L65
	li	t1,0
	addi	t5,sp,16
	li	t6,9
	j	.L69
.L73:
	mv	t1,a6
.L69:
	srli	a6,a2,28
	addi	a5,a6,55
	or	a5,a5,t4
	andi	a5,a5,0xff
	bgt	a6,t6,.L68
	addi	a5,a6,48
.L68:
	srli	t3,a1,28
	addi	a6,t1,1
	slli	a2,a2,4
	add	a7,t5,a6
	slli	a1,a1,4
	or	a2,t3,a2
	sb	a5,-1(a7)
	or	a5,a1,a2
	bne	a5,zero,.L73
	lbu	a3,31(a0)
	li	a1,48
	ori	t4,t4,88
	add	a2,a0,a3
	addi	a5,a3,1
	sb	a1,28(a2)
	addi	a3,a3,2
	andi	a5,a5,0xff
	sb	a3,31(a0)
	add	a5,a0,a5
	sb	t4,28(a5)
	blt	t0,zero,.L77
.L72:
	addi	a1,sp,4
	li	a5,1
	li	a3,80
	mv	a2,t0
	sw	t5,4(sp)
	sw	a6,8(sp)
	sw	a5,12(sp)
	call	put_number
	lw	ra,44(sp)
	addi	sp,sp,48
	jr	ra
.L63:
	li	a3,31
	li	a6,-1
	sub	a3,a3,a5
	li	a7,-2
	sll	a7,a7,a3
	srl	a3,a6,a5
	or	a3,a7,a3
	srl	a6,a6,a5
	j	.L64
.L77:
	mv	t0,t1
	j	.L72
.L65:
	lbu	a3,31(a0)
	li	a6,48
	not	a2,t0
	add	a1,a0,a3
	addi	a5,a3,1
	sb	a6,28(a1)
	addi	a3,a3,2
	andi	a5,a5,0xff
	sb	a3,31(a0)
	add	a5,a0,a5
	ori	t4,t4,88
	srai	a3,a2,31
	sb	t4,28(a5)
	and	t0,t0,a3
	li	a6,0
	addi	t5,sp,16
	j	.L72
	.size	put_hexadecimal, .-put_hexadecimal
	.section	.text.put_decimal,"ax",@progbits
	.align	2
	.type	put_decimal, @function
put_decimal:
	addi	sp,sp,-48
	sw	s2,32(sp)
	lw	s2,8(a0)
	sw	s1,36(sp)
	lw	s1,24(a0)
	sw	s0,40(sp)
	addi	a6,s2,-102
	sw	ra,44(sp)
	sw	s3,28(sp)
	mv	t3,a1
	mv	s0,a0
	mv	a1,a5
	mv	t1,a2
	mv	a7,a4
	seqz	a6,a6
	li	a5,103
	blt	s1,zero,.L103
	beq	s2,a5,.L82
	li	a4,1120
	mv	a5,s1
	bgt	s1,a4,.L104
.L81:
	addi	s3,sp,4
	mv	a4,a3
	mv	a2,t3
	mv	a3,t1
	mv	a0,s3
	sw	zero,8(sp)
	sw	zero,12(sp)
	sw	a7,4(sp)
	call	__decimal_digits
	lw	a4,12(sp)
	li	a5,101
	li	a3,0
	addi	a4,a4,-1
	bne	s2,a5,.L86
	li	a5,1
	sw	a5,12(sp)
	li	a3,69
.L86:
	mv	a2,s1
	mv	a1,s3
	mv	a0,s0
	call	put_number
	lw	ra,44(sp)
	lw	s0,40(sp)
	lw	s1,36(sp)
	lw	s2,32(sp)
	lw	s3,28(sp)
	addi	sp,sp,48
	jr	ra
.L82:
	addi	s3,sp,4
	li	a5,0
	bne	s1,zero,.L105
.L102:
	mv	a4,a3
	mv	a2,t3
	mv	a3,t1
	mv	a0,s3
	sw	zero,8(sp)
	sw	zero,12(sp)
	sw	a7,4(sp)
	call	__decimal_digits
	lw	a2,12(sp)
	li	a5,-4
	addi	a4,a2,-1
	bge	a4,a5,.L87
.L89:
	li	a5,1
	sw	a5,12(sp)
	li	a2,1
	li	a3,1
.L88:
	lw	a5,16(s0)
	andi	a5,a5,16
	beq	a5,zero,.L90
	addi	a5,s1,1
.L91:
	li	s1,0
	ble	a5,a2,.L92
	sub	s1,a5,a2
.L92:
	beq	a3,zero,.L86
	li	a3,69
	j	.L86
.L103:
	beq	s2,a5,.L95
	li	a5,6
	li	s1,6
	j	.L81
.L104:
	li	a5,1120
	j	.L81
.L87:
	blt	s1,a4,.L89
	li	a3,0
	j	.L88
.L90:
	lw	a5,8(sp)
	j	.L91
.L95:
	li	a5,5
	li	s1,5
.L80:
	addi	s3,sp,4
	j	.L102
.L105:
	addi	s1,s1,-1
	li	a4,1120
	mv	a5,s1
	ble	s1,a4,.L80
	li	a5,1120
	addi	s3,sp,4
	j	.L102
	.size	put_decimal, .-put_decimal
	.section	.text.put_long_decimal,"ax",@progbits
	.align	2
	.type	put_long_decimal, @function
put_long_decimal:
	addi	sp,sp,-928
	mv	a5,sp
	addi	a4,sp,140
	sw	ra,924(sp)
	call	put_decimal
	lw	ra,924(sp)
	addi	sp,sp,928
	jr	ra
	.size	put_long_decimal, .-put_long_decimal
	.section	.text.put_usual_decimal,"ax",@progbits
	.align	2
	.type	put_usual_decimal, @function
put_usual_decimal:
	addi	sp,sp,-80
	mv	a5,sp
	addi	a4,sp,20
	sw	ra,76(sp)
	call	put_decimal
	lw	ra,76(sp)
	addi	sp,sp,80
	jr	ra
	.size	put_usual_decimal, .-put_usual_decimal
	.section	.rodata.__float_to_text.str1.4,"aMS",@progbits,1
	.align	2
.LC1:
	.string	"NAN"
	.align	2
.LC2:
	.string	"INF"
	.section	.text.__float_to_text,"ax",@progbits
	.align	2
	.weak	__float_to_text
	.type	__float_to_text, @function
__float_to_text:
	addi	sp,sp,-48
	slli	t3,a3,12
	sw	ra,44(sp)
	mv	t1,a1
	mv	a1,a2
	srli	a2,t3,12
	blt	a3,zero,.L123
	andi	t3,a5,4
	beq	t3,zero,.L129
	li	t5,1
	li	t3,43
.L111:
	ori	t4,a4,32
	slli	a3,a3,1
	andi	a4,a4,32
	sw	a5,16(sp)
	sb	zero,29(sp)
	sb	zero,30(sp)
	sw	a0,0(sp)
	sw	t1,4(sp)
	sw	t4,8(sp)
	sw	a4,12(sp)
	sw	a6,20(sp)
	sw	a7,24(sp)
	sb	t3,28(sp)
	sb	t5,31(sp)
	srli	a3,a3,21
	li	a5,2047
	beq	a3,a5,.L130
	beq	a3,zero,.L116
	li	a4,1048576
	li	a5,97
	or	a2,a4,a2
	beq	t4,a5,.L131
	addi	a4,a3,-915
	li	a5,171
	addi	a3,a3,-1075
	bgtu	a4,a5,.L121
.L120:
	li	a5,20
	bgt	a7,a5,.L121
	mv	a0,sp
	call	put_usual_decimal
.L110:
	lw	ra,44(sp)
	addi	sp,sp,48
	jr	ra
.L129:
	slli	t3,a5,2
	andi	t3,t3,32
	snez	t5,t3
	j	.L111
.L116:
	or	a5,a2,a1
	beq	a5,zero,.L132
	li	a5,97
	li	a3,-1074
	beq	t4,a5,.L133
.L121:
	mv	a0,sp
	call	put_long_decimal
	lw	ra,44(sp)
	addi	sp,sp,48
	jr	ra
.L123:
	li	t5,1
	li	t3,45
	j	.L111
.L130:
	or	a2,a2,a1
	beq	a2,zero,.L125
	lui	a1,%hi(.LC1)
	addi	a1,a1,%lo(.LC1)
.L113:
	mv	a0,sp
	call	put_unusual
	lw	ra,44(sp)
	addi	sp,sp,48
	jr	ra
.L132:
	li	a5,97
	beq	t4,a5,.L126
	li	a3,-52
	j	.L120
.L125:
	lui	a1,%hi(.LC2)
	addi	a1,a1,%lo(.LC2)
	j	.L113
.L133:
	li	a3,-1022
.L118:
	mv	a0,sp
	call	put_hexadecimal
	j	.L110
.L131:
	addi	a3,a3,-1023
	j	.L118
.L126:
	li	a3,0
	j	.L118
	.size	__float_to_text, .-__float_to_text
	.section	.rodata.SPACES,"a"
	.align	2
	.type	SPACES, @object
	.size	SPACES, 8
SPACES:
	.ascii	"        "
	.section	.rodata.ZEROS,"a"
	.align	2
	.type	ZEROS, @object
	.size	ZEROS, 8
ZEROS:
	.ascii	"00000000"
