# Made from float_formats.c by the Makefile.
	.text
	.section	.text.keep,"ax",@progbits
	.align	2
	.type	keep, @function
keep:
	lw	a5,8(a0)
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	ra,12(sp)
	li	a4,99
	mv	s0,a0
	bgtu	a5,a4,.L2
	lw	a4,4(a0)
	addi	a3,a5,1
	sw	a3,8(a0)
	add	a5,a0,a5
	sb	a4,12(a5)
.L2:
	lw	a0,0(s0)
	call	__field_next
	lw	ra,12(sp)
	sw	a0,4(s0)
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
	.size	keep, .-keep
	.section	.text.keep_word,"ax",@progbits
	.align	2
	.type	keep_word, @function
keep_word:
	lbu	a4,0(a1)
	beq	a4,zero,.L18
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	s1,4(sp)
	sw	ra,12(sp)
	mv	s0,a1
	mv	s1,a0
	j	.L6
.L9:
	call	keep
	lbu	a4,0(s0)
	beq	a4,zero,.L8
.L6:
	lw	a3,4(s1)
	sltiu	a5,a4,97
	xori	a5,a5,1
	slli	a5,a5,5
	or	a5,a5,a3
	mv	a0,s1
	addi	s0,s0,1
	beq	a5,a4,.L9
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	li	a0,0
	addi	sp,sp,16
	jr	ra
.L8:
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	li	a0,1
	addi	sp,sp,16
	jr	ra
.L18:
	li	a0,1
	ret
	.size	keep_word, .-keep_word
	.section	.text.keep_digits,"ax",@progbits
	.align	2
	.type	keep_digits, @function
keep_digits:
	addi	sp,sp,-32
	sw	s0,24(sp)
	sw	s1,20(sp)
	sw	s2,16(sp)
	sw	s3,12(sp)
	sw	ra,28(sp)
	mv	s0,a0
	mv	s2,a1
	li	a2,0
	li	s1,9
	li	s3,25
	j	.L20
.L25:
	bleu	s2,a4,.L19
.L21:
	call	keep
	li	a2,1
.L20:
	lw	a5,4(s0)
	mv	a0,s0
	ori	a4,a5,32
	addi	a5,a5,-48
	addi	a3,a4,-97
	bleu	a5,s1,.L21
	addi	a4,a4,-87
	bleu	a3,s3,.L25
.L19:
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	mv	a0,a2
	addi	sp,sp,32
	jr	ra
	.size	keep_digits, .-keep_digits
	.section	.text.vprintf,"ax",@progbits
	.align	2
	.weak	vprintf
	.type	vprintf, @function
vprintf:
	mv	a2,a1
	mv	a1,a0
	li	a0,1
	tail	vfprintf
	.size	vprintf, .-vprintf
	.section	.text.printf,"ax",@progbits
	.align	2
	.weak	printf
	.type	printf, @function
printf:
	addi	sp,sp,-64
	addi	t1,sp,36
	sw	a1,36(sp)
	sw	a2,40(sp)
	mv	a1,a0
	mv	a2,t1
	li	a0,1
	sw	ra,28(sp)
	sw	a3,44(sp)
	sw	a4,48(sp)
	sw	a5,52(sp)
	sw	a6,56(sp)
	sw	a7,60(sp)
	sw	t1,12(sp)
	call	vfprintf
	lw	ra,28(sp)
	addi	sp,sp,64
	jr	ra
	.size	printf, .-printf
	.section	.text.__print_float,"ax",@progbits
	.align	2
	.weak	__print_float
	.type	__print_float, @function
__print_float:
	tail	__float_to_text
	.size	__print_float, .-__print_float
	.section	.rodata.__scan_float.str1.4,"aMS",@progbits,1
	.align	2
.LC0:
	.string	"p"
	.align	2
.LC1:
	.string	"e"
	.align	2
.LC2:
	.string	"nan"
	.align	2
.LC3:
	.string	"inf"
	.align	2
.LC4:
	.string	"inity"
	.align	2
.LC5:
	.string	"0"
	.align	2
.LC6:
	.string	"x"
	.align	2
.LC7:
	.string	"."
	.section	.text.__scan_float,"ax",@progbits
	.align	2
	.weak	__scan_float
	.type	__scan_float, @function
__scan_float:
	addi	sp,sp,-144
	sw	s1,132(sp)
	sw	s2,128(sp)
	sw	ra,140(sp)
	sw	s0,136(sp)
	sw	s3,124(sp)
	sw	s4,120(sp)
	mv	s2,a1
	mv	s1,a2
	sw	a0,0(sp)
	call	__field_peek
	sw	a0,4(sp)
	sw	zero,8(sp)
	li	a5,1
	ble	s1,a5,.L31
.L35:
	li	a0,0
.L30:
	lw	ra,140(sp)
	lw	s0,136(sp)
	lw	s1,132(sp)
	lw	s2,128(sp)
	lw	s3,124(sp)
	lw	s4,120(sp)
	addi	sp,sp,144
	jr	ra
.L31:
	addi	a5,a0,-43
	andi	a5,a5,-3
	bne	a5,zero,.L33
	mv	a0,sp
	call	keep
	lw	a0,4(sp)
.L33:
	ori	s0,a0,32
	li	a5,110
	beq	s0,a5,.L74
	li	a5,105
	beq	s0,a5,.L75
	lui	a1,%hi(.LC5)
	addi	a1,a1,%lo(.LC5)
	mv	a0,sp
	call	keep_word
	li	s3,10
	li	s4,10
	bne	a0,zero,.L76
.L39:
	mv	a1,s3
	mv	a0,sp
	call	keep_digits
	lui	a1,%hi(.LC7)
	mv	s0,a0
	addi	a1,a1,%lo(.LC7)
	mv	a0,sp
	call	keep_word
	bne	a0,zero,.L77
	beq	s0,zero,.L35
.L47:
	li	a5,16
	beq	s4,a5,.L49
.L46:
	lui	a1,%hi(.LC1)
	addi	a1,a1,%lo(.LC1)
.L42:
	mv	a0,sp
	call	keep_word
	bne	a0,zero,.L78
.L36:
	lw	a5,8(sp)
	li	a4,100
	beq	a5,a4,.L35
	addi	a5,a5,112
	add	a5,a5,sp
	sb	zero,-100(a5)
	beq	s2,zero,.L44
	li	a5,1
	li	a1,0
	addi	a0,sp,12
	beq	s1,a5,.L79
	call	strtof
	sw	a0,0(s2)
.L44:
	li	a0,1
	j	.L30
.L76:
	lui	a1,%hi(.LC6)
	addi	a1,a1,%lo(.LC6)
	mv	a0,sp
	call	keep_word
	bne	a0,zero,.L80
	li	a1,10
	mv	a0,sp
	call	keep_digits
	lui	a1,%hi(.LC7)
	addi	a1,a1,%lo(.LC7)
	mv	a0,sp
	call	keep_word
	beq	a0,zero,.L46
	li	a1,10
	mv	a0,sp
	call	keep_digits
	j	.L47
.L77:
	mv	a1,s3
	mv	a0,sp
	call	keep_digits
	or	s0,s0,a0
	beq	s0,zero,.L35
	j	.L47
.L75:
	lui	a1,%hi(.LC3)
	addi	a1,a1,%lo(.LC3)
	mv	a0,sp
	call	keep_word
	beq	a0,zero,.L35
	lw	a5,4(sp)
	ori	a5,a5,32
	bne	a5,s0,.L36
	lui	a1,%hi(.LC4)
	addi	a1,a1,%lo(.LC4)
	mv	a0,sp
	call	keep_word
	bne	a0,zero,.L36
	j	.L35
.L80:
	li	s3,16
	li	s4,16
	j	.L39
.L79:
	call	strtod
	sw	a0,0(s2)
	sw	a1,4(s2)
	li	a0,1
	j	.L30
.L49:
	lui	a1,%hi(.LC0)
	addi	a1,a1,%lo(.LC0)
	j	.L42
.L74:
	lui	a1,%hi(.LC2)
	addi	a1,a1,%lo(.LC2)
	mv	a0,sp
	call	keep_word
	bne	a0,zero,.L36
	j	.L35
.L78:
	lw	a5,4(sp)
	addi	a5,a5,-43
	andi	a5,a5,-3
	bne	a5,zero,.L43
	mv	a0,sp
	call	keep
.L43:
	li	a1,10
	mv	a0,sp
	call	keep_digits
	j	.L36
	.size	__scan_float, .-__scan_float
