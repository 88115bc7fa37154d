# Made from math_hyperbolic.c by the Makefile.
	.text
	.section	.text.sinh,"ax",@progbits
	.align	2
	.weak	sinh
	.type	sinh, @function
sinh:
	addi	sp,sp,-96
	snez	a3,a0
	slli	a4,a1,1
	sw	s0,88(sp)
	or	a4,a4,a3
	sw	ra,92(sp)
	sw	s1,84(sp)
	li	a3,-2097152
	mv	a5,a0
	mv	s0,a1
	bgtu	a4,a3,.L2
	li	s1,-2147483648
	xori	a4,s1,-1
	and	a4,a4,a1
	mv	a2,a4
	mv	a1,a0
	addi	a0,sp,16
	call	__widen
	addi	a1,sp,16
	addi	a0,sp,32
	call	__wide_expm1
	lui	a2,%hi(ONE)
	addi	a2,a2,%lo(ONE)
	addi	a1,sp,32
	addi	a0,sp,48
	call	__wide_add
	addi	a0,sp,64
	addi	a2,sp,48
	addi	a1,sp,32
	call	__wide_divide
	addi	a2,sp,64
	addi	a1,sp,32
	mv	a0,sp
	call	__wide_add
	lw	a4,0(sp)
	lw	a5,8(sp)
	and	a0,s1,s0
	sw	a4,48(sp)
	lw	a4,4(sp)
	addi	a1,a5,-64
	sw	a5,56(sp)
	sw	a4,52(sp)
	lw	a5,12(sp)
	lw	a2,48(sp)
	lw	a3,52(sp)
	sw	a5,60(sp)
	call	__pack_double
	mv	a5,a0
	mv	s0,a1
.L2:
	lw	ra,92(sp)
	mv	a1,s0
	lw	s0,88(sp)
	lw	s1,84(sp)
	mv	a0,a5
	addi	sp,sp,96
	jr	ra
	.size	sinh, .-sinh
	.section	.text.cosh,"ax",@progbits
	.align	2
	.weak	cosh
	.type	cosh, @function
cosh:
	snez	a3,a0
	slli	a4,a1,1
	or	a4,a4,a3
	li	a3,-2097152
	bleu	a4,a3,.L11
	ret
.L11:
	addi	sp,sp,-80
	mv	a3,a1
	mv	a2,a3
	mv	a1,a0
	mv	a0,sp
	sw	ra,76(sp)
	call	__widen
	mv	a1,sp
	addi	a0,sp,16
	call	__wide_exp
	lui	a1,%hi(ONE)
	addi	a0,sp,32
	addi	a2,sp,16
	addi	a1,a1,%lo(ONE)
	call	__wide_divide
	addi	a2,sp,32
	addi	a1,sp,16
	addi	a0,sp,48
	call	__wide_add
	lw	a1,56(sp)
	lw	a2,48(sp)
	lw	a3,52(sp)
	li	a0,0
	addi	a1,a1,-64
	call	__pack_double
	lw	ra,76(sp)
	addi	sp,sp,80
	jr	ra
	.size	cosh, .-cosh
	.section	.text.tanh,"ax",@progbits
	.align	2
	.weak	tanh
	.type	tanh, @function
tanh:
	addi	sp,sp,-80
	snez	a3,a0
	slli	a4,a1,1
	sw	s0,72(sp)
	or	a4,a4,a3
	sw	ra,76(sp)
	sw	s1,68(sp)
	li	a3,-2097152
	mv	a5,a0
	mv	s0,a1
	bgtu	a4,a3,.L13
	li	s1,-2147483648
	xori	a4,s1,-1
	and	a4,a4,a1
	mv	a2,a4
	mv	a1,a0
	mv	a0,sp
	call	__widen
	lw	a5,8(sp)
	mv	a1,sp
	addi	a0,sp,16
	addi	a5,a5,1
	sw	a5,8(sp)
	call	__wide_expm1
	lui	a2,%hi(TWO)
	addi	a0,sp,32
	addi	a2,a2,%lo(TWO)
	addi	a1,sp,16
	call	__wide_add
	addi	a2,sp,32
	addi	a1,sp,16
	addi	a0,sp,48
	call	__wide_divide
	lw	a1,56(sp)
	lw	a2,48(sp)
	lw	a3,52(sp)
	and	a0,s1,s0
	addi	a1,a1,-63
	call	__pack_double
	mv	a5,a0
	mv	s0,a1
.L13:
	lw	ra,76(sp)
	mv	a1,s0
	lw	s0,72(sp)
	lw	s1,68(sp)
	mv	a0,a5
	addi	sp,sp,80
	jr	ra
	.size	tanh, .-tanh
	.section	.text.asinh,"ax",@progbits
	.align	2
	.weak	asinh
	.type	asinh, @function
asinh:
	addi	sp,sp,-80
	slli	a5,a1,1
	sw	s0,72(sp)
	sw	ra,76(sp)
	sw	s1,68(sp)
	sw	s2,64(sp)
	srli	a5,a5,21
	li	a4,2047
	mv	s0,a1
	beq	a5,a4,.L17
	li	s1,-2147483648
	xori	a3,s1,-1
	and	a3,a3,a1
	mv	a2,a3
	mv	a1,a0
	addi	a0,sp,16
	call	__widen
	addi	a2,sp,16
	mv	a1,a2
	addi	a0,sp,32
	call	__wide_multiply
	lui	s2,%hi(ONE)
	addi	a2,s2,%lo(ONE)
	addi	a1,sp,32
	addi	a0,sp,48
	call	__wide_add
	addi	a1,sp,48
	mv	a0,sp
	call	__wide_sqrt
	lw	a5,0(sp)
	addi	a2,s2,%lo(ONE)
	addi	a1,sp,48
	sw	a5,48(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__wide_add
	lw	a5,0(sp)
	addi	a2,sp,48
	addi	a1,sp,32
	sw	a5,48(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__wide_divide
	lw	a5,0(sp)
	addi	a2,sp,16
	addi	a1,sp,48
	sw	a5,48(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__wide_add
	lw	a5,0(sp)
	addi	a1,sp,48
	mv	a0,sp
	sw	a5,48(sp)
	lw	a5,4(sp)
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__wide_log1p
	lw	a4,0(sp)
	lw	a5,8(sp)
	and	a0,s1,s0
	sw	a4,48(sp)
	lw	a4,4(sp)
	sw	a5,56(sp)
	lw	a2,48(sp)
	sw	a4,52(sp)
	lw	a3,52(sp)
	addi	a1,a5,-63
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__pack_double
	mv	s0,a1
	lw	ra,76(sp)
	mv	a1,s0
	lw	s0,72(sp)
	mv	a5,a0
	lw	s1,68(sp)
	lw	s2,64(sp)
	mv	a0,a5
	addi	sp,sp,80
	jr	ra
.L17:
	lw	ra,76(sp)
	mv	a1,s0
	lw	s0,72(sp)
	mv	a5,a0
	lw	s1,68(sp)
	lw	s2,64(sp)
	mv	a0,a5
	addi	sp,sp,80
	jr	ra
	.size	asinh, .-asinh
	.section	.text.acosh,"ax",@progbits
	.align	2
	.weak	acosh
	.type	acosh, @function
acosh:
	blt	a1,zero,.L22
	li	a4,1072693248
	bltu	a1,a4,.L22
	slli	a4,a1,1
	srli	a4,a4,21
	li	a3,2047
	mv	a5,a0
	beq	a4,a3,.L27
	addi	sp,sp,-80
	mv	a3,a1
	mv	a2,a3
	mv	a1,a0
	addi	a0,sp,16
	sw	ra,76(sp)
	sw	s0,72(sp)
	call	__widen
	lui	s0,%hi(ONE)
	addi	a2,s0,%lo(ONE)
	addi	a1,sp,16
	addi	a0,sp,32
	call	__wide_subtract
	addi	a2,s0,%lo(ONE)
	addi	a1,sp,16
	addi	a0,sp,48
	call	__wide_add
	addi	a2,sp,32
	addi	a1,sp,48
	mv	a0,sp
	call	__wide_multiply
	lw	a5,0(sp)
	addi	a1,sp,48
	mv	a0,sp
	sw	a5,48(sp)
	lw	a5,4(sp)
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__wide_sqrt
	lw	a5,0(sp)
	addi	a2,sp,32
	addi	a1,sp,48
	sw	a5,48(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__wide_add
	lw	a5,0(sp)
	addi	a1,sp,48
	mv	a0,sp
	sw	a5,48(sp)
	lw	a5,4(sp)
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__wide_log1p
	lw	a4,0(sp)
	lw	a5,8(sp)
	lw	a0,12(sp)
	sw	a4,48(sp)
	lw	a4,4(sp)
	lw	a2,48(sp)
	addi	a1,a5,-63
	sw	a4,52(sp)
	lw	a3,52(sp)
	sw	a5,56(sp)
	sw	a0,60(sp)
	call	__pack_double
	lw	ra,76(sp)
	lw	s0,72(sp)
	addi	sp,sp,80
	jr	ra
.L22:
	lui	a4,%hi(.LC0)
	lw	a5,%lo(.LC0)(a4)
	lw	a1,%lo(.LC0+4)(a4)
.L27:
	mv	a0,a5
	ret
	.size	acosh, .-acosh
	.section	.text.atanh,"ax",@progbits
	.align	2
	.weak	atanh
	.type	atanh, @function
atanh:
	addi	sp,sp,-64
	sw	s1,52(sp)
	li	s1,-2147483648
	xori	a5,s1,-1
	sw	s0,56(sp)
	sw	ra,60(sp)
	and	a5,a5,a1
	li	a4,1072693248
	mv	s0,a1
	bltu	a5,a4,.L37
	beq	a0,zero,.L38
.L34:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lui	a5,%hi(.LC0)
	lw	a0,%lo(.LC0)(a5)
	lw	a1,%lo(.LC0+4)(a5)
	lw	s1,52(sp)
	addi	sp,sp,64
	jr	ra
.L37:
	mv	a2,a5
	mv	a1,a0
	addi	a0,sp,16
	call	__widen
	lui	a1,%hi(ONE)
	addi	a2,sp,16
	addi	a0,sp,32
	addi	a1,a1,%lo(ONE)
	call	__wide_subtract
	addi	a2,sp,32
	addi	a1,sp,16
	mv	a0,sp
	call	__wide_divide
	lw	a4,0(sp)
	lw	a5,8(sp)
	addi	a1,sp,32
	sw	a4,32(sp)
	lw	a4,4(sp)
	addi	a5,a5,1
	mv	a0,sp
	sw	a4,36(sp)
	lw	a4,12(sp)
	sw	a5,40(sp)
	sw	a4,44(sp)
	call	__wide_log1p
	lw	a4,0(sp)
	lw	a5,8(sp)
	and	a0,s1,s0
	sw	a4,32(sp)
	lw	a4,4(sp)
	sw	a5,40(sp)
	lw	a2,32(sp)
	sw	a4,36(sp)
	lw	a3,36(sp)
	addi	a1,a5,-64
	lw	a5,12(sp)
	sw	a5,44(sp)
	call	__pack_double
	lw	ra,60(sp)
	lw	s0,56(sp)
	lw	s1,52(sp)
	addi	sp,sp,64
	jr	ra
.L38:
	bne	a5,a4,.L34
	lw	ra,60(sp)
	lw	s0,56(sp)
	and	s1,s1,a1
	li	a5,2146435072
	or	a5,a5,s1
	li	a0,0
	lw	s1,52(sp)
	mv	a1,a5
	addi	sp,sp,64
	jr	ra
	.size	atanh, .-atanh
	.section	.text.tanhf,"ax",@progbits
	.align	2
	.weak	tanhf
	.type	tanhf, @function
tanhf:
	addi	sp,sp,-48
	slli	a5,a0,1
	sw	s0,40(sp)
	sw	s1,36(sp)
	li	a2,-2147483648
	sw	ra,44(sp)
	sw	s2,32(sp)
	srli	a1,a5,24
	mv	s0,a0
	and	s1,a2,a0
	beq	a1,zero,.L55
	addi	a1,a1,-127
	li	a4,3
	bgt	a1,a4,.L43
	li	a5,-3
	bge	a1,a5,.L45
	slli	s0,a0,8
	li	a5,-32
	or	a2,s0,a2
	bge	a1,a5,.L47
.L51:
	addi	a1,a1,-31
	mv	a0,s1
	call	__pack_float
.L39:
	lw	ra,44(sp)
	lw	s0,40(sp)
	lw	s1,36(sp)
	lw	s2,32(sp)
	addi	sp,sp,48
	jr	ra
.L55:
	slli	a1,a0,9
	li	a0,-127
	call	__short
	li	a5,3
	mv	a2,a0
	bgt	a1,a5,.L46
	li	a5,-3
	blt	a1,a5,.L56
.L45:
	li	s2,-2147483648
	or	s0,s2,s0
	li	a0,8388608
	add	a0,s0,a0
	call	__short_exp
	li	a5,-32
	bge	a1,a5,.L57
	li	s2,32768
	li	s0,-2147483648
	addi	s2,s2,1
	li	a1,-1
.L50:
	li	a0,-1
	call	__short
	li	a4,-1
	divu	a4,a4,s2
	slli	a4,a4,15
	mul	a5,a4,s0
	addi	a2,a4,-2
	mulhu	s0,a4,s0
	srli	a5,a5,31
	slli	s0,s0,1
	or	a5,s0,a5
	not	a5,a5
	mulhu	a5,a5,a4
	add	a2,a2,a5
	mulhu	a2,a2,a0
	blt	a2,zero,.L51
	slli	a5,a2,1
	blt	a5,zero,.L58
	slli	a2,a2,2
	addi	a1,a1,-2
	j	.L51
.L43:
	li	a4,-16777216
	bgtu	a5,a4,.L39
.L46:
	lw	ra,44(sp)
	lw	s0,40(sp)
	li	a0,1065353216
	lw	s2,32(sp)
	or	a0,s1,a0
	lw	s1,36(sp)
	addi	sp,sp,48
	jr	ra
.L57:
	not	a1,a1
	srl	a0,a0,a1
	srli	s0,a0,1
	or	s0,s0,s2
	srli	s2,s0,16
	not	a1,a0
	addi	s2,s2,1
	j	.L50
.L56:
	li	a5,-32
	blt	a1,a5,.L49
.L47:
	not	a4,a1
	srl	a4,a2,a4
	mulhu	a4,a4,a4
	li	a3,93929472
	addi	a3,a3,-734
	li	a5,231792640
	addi	a5,a5,-755
	mulhu	a3,a4,a3
	sub	a5,a5,a3
	mulhu	a5,a5,a4
	li	a3,572661760
	addi	a3,a3,546
	sub	a3,a3,a5
	mulhu	a3,a3,a4
	li	a5,1431654400
	addi	a5,a5,1365
	sub	a5,a5,a3
	mulhu	a5,a5,a4
	mulhu	a5,a5,a2
	sub	a2,a2,a5
.L49:
	blt	a2,zero,.L51
	slli	a2,a2,1
	addi	a1,a1,-1
	j	.L51
.L58:
	addi	a1,a1,-1
	mv	a2,a5
	j	.L51
	.size	tanhf, .-tanhf
	.section	.text.sinhf,"ax",@progbits
	.align	2
	.weak	sinhf
	.type	sinhf, @function
sinhf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	sinh
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	sinhf, .-sinhf
	.section	.text.coshf,"ax",@progbits
	.align	2
	.weak	coshf
	.type	coshf, @function
coshf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	cosh
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	coshf, .-coshf
	.section	.text.asinhf,"ax",@progbits
	.align	2
	.weak	asinhf
	.type	asinhf, @function
asinhf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	asinh
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	asinhf, .-asinhf
	.section	.text.acoshf,"ax",@progbits
	.align	2
	.weak	acoshf
	.type	acoshf, @function
acoshf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	acosh
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	acoshf, .-acoshf
	.section	.text.atanhf,"ax",@progbits
	.align	2
	.weak	atanhf
	.type	atanhf, @function
atanhf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	atanh
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	atanhf, .-atanhf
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
	.section	.rodata.cst8,"aM",@progbits,8
	.align	3
.LC0:
	.word	0
	.word	2146959360
