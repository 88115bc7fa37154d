# Made from math_special.c by the Makefile.
	.text
	.section	.text.small_erf,"ax",@progbits
	.align	2
	.type	small_erf, @function
small_erf:
	addi	sp,sp,-32
	sw	s0,24(sp)
	mv	s0,a0
	mv	a0,a1
	sw	ra,28(sp)
	sw	s1,20(sp)
	mv	s1,a1
	call	__wide_fraction
	mulhu	a6,a0,a1
	mv	a7,a1
	lui	a2,%hi(series.5)
	mv	a1,s1
	mv	a0,sp
	li	a3,-2147483648
	addi	a2,a2,%lo(series.5)
	mul	a4,a7,a7
	slli	a5,a6,1
	srli	a6,a6,31
	mulhu	a7,a7,a7
	add	a4,a5,a4
	sltu	a5,a4,a5
	add	a6,a6,a7
	add	a5,a5,a6
	call	__wide_series
	lui	a2,%hi(two_over_root_of_pi.4)
	mv	a0,s0
	mv	a1,sp
	addi	a2,a2,%lo(two_over_root_of_pi.4)
	call	__wide_multiply
	lw	ra,28(sp)
	mv	a0,s0
	lw	s0,24(sp)
	lw	s1,20(sp)
	addi	sp,sp,32
	jr	ra
	.size	small_erf, .-small_erf
	.section	.text.large_erfc,"ax",@progbits
	.align	2
	.type	large_erfc, @function
large_erfc:
	lw	a5,8(a1)
	addi	sp,sp,-112
	sw	s0,104(sp)
	sw	ra,108(sp)
	sw	s1,100(sp)
	li	a4,4
	mv	s0,a0
	bgt	a5,a4,.L16
	lw	a6,0(a1)
	lw	a7,4(a1)
	lui	s1,%hi(FOUR)
	addi	a2,s1,%lo(FOUR)
	addi	a1,sp,16
	addi	a0,sp,32
	sw	a6,16(sp)
	sw	a7,20(sp)
	sw	a5,24(sp)
	sw	zero,28(sp)
	call	__wide_subtract
	addi	a2,s1,%lo(FOUR)
	addi	a1,sp,16
	addi	a0,sp,48
	call	__wide_add
	addi	a2,sp,48
	addi	a1,sp,32
	mv	a0,sp
	call	__wide_divide
	lw	a5,0(sp)
	addi	a0,sp,32
	sw	a5,32(sp)
	lw	a5,4(sp)
	sw	a5,36(sp)
	lw	a5,8(sp)
	sw	a5,40(sp)
	lw	a5,12(sp)
	sw	a5,44(sp)
	call	__wide_fraction
	lui	a6,%hi(ERFC_COEFFICIENTS)
	addi	a6,a6,%lo(ERFC_COEFFICIENTS)
	lw	t4,44(sp)
	addi	t5,a6,184
	li	a3,0
	li	a7,0
	j	.L9
.L10:
	mv	a7,a5
.L7:
	sub	a4,t1,a4
	lw	a3,4(a6)
	sub	t3,t3,a5
	sgtu	t1,a4,t1
	lw	a5,0(a6)
	addi	a6,a6,8
	beq	t4,zero,.L8
	mv	a2,a4
	sub	a7,t3,t1
.L8:
	add	a2,a5,a2
	sltu	a4,a2,a5
	add	a5,a3,a7
	add	a4,a4,a5
	mv	a3,a2
	mv	a7,a4
	beq	t5,a6,.L17
.L9:
	mulhu	a3,a3,a1
	li	t1,0
	li	t3,0
	mulhu	a5,a7,a0
	mul	a4,a7,a1
	add	a5,a3,a5
	sltu	a3,a5,a3
	mulhu	t0,a7,a1
	add	a4,a5,a4
	sltu	a5,a4,a5
	sub	t6,a4,a0
	sgtu	t2,t6,a4
	mv	a2,a4
	add	a3,a3,t0
	add	a5,a5,a3
	sub	a3,a5,a1
	bge	a7,zero,.L10
	mv	a2,t6
	sub	a7,a3,t2
	mv	t1,a0
	mv	t3,a1
	j	.L7
.L17:
	mv	a0,sp
	li	a2,0
	li	a1,0
	call	__wide
	lw	a5,0(sp)
	lui	a2,%hi(HALF)
	addi	a1,sp,16
	sw	a5,32(sp)
	lw	a5,4(sp)
	mv	a0,sp
	addi	a2,a2,%lo(HALF)
	sw	a5,36(sp)
	lw	a5,8(sp)
	sw	a5,40(sp)
	lw	a5,12(sp)
	sw	a5,44(sp)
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
	lw	a4,0(sp)
	lw	a5,20(sp)
	addi	a2,sp,64
	sw	a4,32(sp)
	lw	a4,4(sp)
	andi	a5,a5,-2
	sw	a5,68(sp)
	sw	a4,36(sp)
	lw	a4,8(sp)
	lw	a5,24(sp)
	addi	a1,sp,16
	sw	a4,40(sp)
	lw	a4,12(sp)
	addi	a0,sp,80
	sw	a5,72(sp)
	sw	a4,44(sp)
	sw	zero,64(sp)
	sw	zero,76(sp)
	call	__wide_subtract
	addi	a2,sp,64
	addi	a1,sp,16
	mv	a0,sp
	call	__wide_add
	lw	a5,0(sp)
	addi	a2,sp,48
	addi	a1,sp,80
	sw	a5,48(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__wide_multiply
	lw	a5,0(sp)
	addi	a2,sp,64
	mv	a1,a2
	sw	a5,80(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,84(sp)
	lw	a5,8(sp)
	sw	a5,88(sp)
	lw	a5,12(sp)
	sw	a5,92(sp)
	call	__wide_multiply
	lw	a5,0(sp)
	addi	a1,sp,80
	mv	a0,sp
	sw	a5,64(sp)
	lw	a5,4(sp)
	sw	a5,68(sp)
	lw	a5,8(sp)
	sw	a5,72(sp)
	lw	a5,12(sp)
	sw	a5,76(sp)
	call	__wide_exp
	lw	a5,0(sp)
	addi	a1,sp,64
	mv	a0,sp
	sw	a5,80(sp)
	lw	a5,4(sp)
	sw	a5,84(sp)
	lw	a5,8(sp)
	sw	a5,88(sp)
	lw	a5,12(sp)
	sw	a5,92(sp)
	call	__wide_exp
	lw	a5,0(sp)
	addi	a2,sp,80
	addi	a1,sp,64
	sw	a5,64(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,68(sp)
	lw	a5,8(sp)
	sw	a5,72(sp)
	lw	a5,12(sp)
	sw	a5,76(sp)
	call	__wide_multiply
	lw	a5,0(sp)
	mv	a0,s0
	addi	a2,sp,48
	sw	a5,48(sp)
	lw	a5,4(sp)
	addi	a1,sp,32
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__wide_divide
	lw	ra,108(sp)
	mv	a0,s0
	lw	s0,104(sp)
	lw	s1,100(sp)
	addi	sp,sp,112
	jr	ra
.L16:
	li	a3,0
	li	a4,0
	li	a2,0
	li	a1,0
	call	__wide
	lw	ra,108(sp)
	mv	a0,s0
	lw	s0,104(sp)
	lw	s1,100(sp)
	addi	sp,sp,112
	jr	ra
	.size	large_erfc, .-large_erfc
	.section	.text.large_gamma,"ax",@progbits
	.align	2
	.type	large_gamma, @function
large_gamma:
	addi	sp,sp,-80
	sw	s0,72(sp)
	mv	a2,a1
	mv	s0,a1
	lui	a1,%hi(ONE)
	sw	s1,68(sp)
	addi	a1,a1,%lo(ONE)
	mv	s1,a0
	addi	a0,sp,16
	sw	ra,76(sp)
	call	__wide_divide
	addi	a0,sp,16
	call	__wide_fraction
	mulhu	a5,a0,a1
	mv	a4,a1
	lui	a0,%hi(series.2)
	li	a1,-2147483648
	addi	a0,a0,%lo(series.2)
	mul	a2,a4,a4
	slli	a3,a5,1
	srli	a5,a5,31
	mulhu	a4,a4,a4
	add	a2,a3,a2
	sltu	a3,a2,a3
	add	a5,a5,a4
	add	a3,a3,a5
	call	__series_sum
	mv	a3,a0
	mv	a4,a1
	addi	a0,sp,32
	li	a2,-1
	li	a1,0
	call	__wide
	addi	a2,sp,16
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
	call	__wide_exp
	lw	a5,0(sp)
	lui	a2,%hi(HALF)
	mv	a1,s0
	sw	a5,32(sp)
	lw	a5,4(sp)
	addi	a0,sp,48
	addi	a2,a2,%lo(HALF)
	sw	a5,36(sp)
	lw	a5,8(sp)
	sw	a5,40(sp)
	lw	a5,12(sp)
	sw	a5,44(sp)
	call	__wide_subtract
	addi	a2,sp,48
	mv	a1,s0
	mv	a0,sp
	call	__wide_pow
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
	call	__wide_multiply
	lw	a5,0(sp)
	lui	a2,%hi(root_of_two_pi.1)
	addi	a2,a2,%lo(root_of_two_pi.1)
	sw	a5,48(sp)
	lw	a5,4(sp)
	addi	a1,sp,48
	mv	a0,sp
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__wide_multiply
	lw	a5,0(sp)
	mv	a1,s0
	mv	a0,sp
	sw	a5,48(sp)
	lw	a5,4(sp)
	sw	a5,52(sp)
	lw	a5,8(sp)
	sw	a5,56(sp)
	lw	a5,12(sp)
	sw	a5,60(sp)
	call	__wide_exp
	lw	a5,0(sp)
	mv	a0,s1
	addi	a2,sp,32
	sw	a5,32(sp)
	lw	a5,4(sp)
	addi	a1,sp,48
	sw	a5,36(sp)
	lw	a5,8(sp)
	sw	a5,40(sp)
	lw	a5,12(sp)
	sw	a5,44(sp)
	call	__wide_divide
	lw	ra,76(sp)
	lw	s0,72(sp)
	mv	a0,s1
	lw	s1,68(sp)
	addi	sp,sp,80
	jr	ra
	.size	large_gamma, .-large_gamma
	.section	.text.erf,"ax",@progbits
	.align	2
	.weak	erf
	.type	erf, @function
erf:
	snez	a3,a0
	slli	a4,a1,1
	or	a4,a4,a3
	li	a3,-2097152
	bleu	a4,a3,.L29
	ret
.L29:
	addi	sp,sp,-64
	mv	a3,a1
	mv	a2,a3
	mv	a1,a0
	addi	a0,sp,16
	sw	s0,56(sp)
	sw	ra,60(sp)
	call	__widen
	lw	a4,24(sp)
	addi	s0,sp,32
	li	a5,-1
	addi	a1,sp,16
	mv	a0,s0
	blt	a4,a5,.L30
	call	large_erfc
.L23:
	lw	a4,24(sp)
	li	a5,-1
	blt	a4,a5,.L24
	lui	a1,%hi(ONE)
	mv	a2,s0
	addi	a1,a1,%lo(ONE)
	mv	a0,sp
	call	__wide_subtract
	lw	a5,0(sp)
	sw	a5,32(sp)
	lw	a5,4(sp)
	sw	a5,36(sp)
	lw	a5,8(sp)
	sw	a5,40(sp)
.L24:
	lw	a1,40(sp)
	lw	a0,28(sp)
	lw	a2,32(sp)
	lw	a3,36(sp)
	addi	a1,a1,-63
	sw	a0,44(sp)
	call	__pack_double
	lw	ra,60(sp)
	lw	s0,56(sp)
	addi	sp,sp,64
	jr	ra
.L30:
	call	small_erf
	j	.L23
	.size	erf, .-erf
	.section	.text.erfc,"ax",@progbits
	.align	2
	.weak	erfc
	.type	erfc, @function
erfc:
	snez	a3,a0
	slli	a4,a1,1
	or	a4,a4,a3
	li	a3,-2097152
	bleu	a4,a3,.L45
	ret
.L45:
	addi	sp,sp,-64
	mv	a3,a1
	mv	a2,a3
	mv	a1,a0
	addi	a0,sp,16
	sw	s0,56(sp)
	sw	ra,60(sp)
	call	__widen
	lw	a4,24(sp)
	addi	s0,sp,32
	li	a5,-1
	addi	a1,sp,16
	mv	a0,s0
	blt	a4,a5,.L46
	call	large_erfc
	lw	a4,24(sp)
	li	a5,-1
	blt	a4,a5,.L47
.L35:
	lw	a5,28(sp)
	bne	a5,zero,.L48
.L36:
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
.L46:
	call	small_erf
	lw	a4,24(sp)
	li	a5,-1
	bge	a4,a5,.L35
.L47:
	lui	a1,%hi(ONE)
	mv	a2,s0
	addi	a1,a1,%lo(ONE)
.L44:
	mv	a0,sp
	call	__wide_subtract
	lw	a5,0(sp)
	sw	a5,32(sp)
	lw	a5,4(sp)
	sw	a5,36(sp)
	lw	a5,8(sp)
	sw	a5,40(sp)
	lw	a5,12(sp)
	sw	a5,44(sp)
	j	.L36
.L48:
	lui	a1,%hi(TWO)
	mv	a2,s0
	addi	a1,a1,%lo(TWO)
	j	.L44
	.size	erfc, .-erfc
	.section	.text.tgamma,"ax",@progbits
	.align	2
	.weak	tgamma
	.type	tgamma, @function
tgamma:
	addi	sp,sp,-64
	sw	s1,52(sp)
	slli	s1,a1,1
	sw	ra,60(sp)
	sw	s0,56(sp)
	or	a5,s1,a0
	bne	a5,zero,.L50
	li	a4,-2147483648
	and	a4,a4,a1
	li	a5,2146435072
	or	a5,a5,a4
	li	a0,0
	mv	a1,a5
.L49:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lw	s1,52(sp)
	addi	sp,sp,64
	jr	ra
.L50:
	mv	a5,a1
	mv	a2,a5
	mv	a1,a0
	mv	s0,a0
	addi	a0,sp,16
	call	__widen
	lw	a4,24(sp)
	li	a2,0
	li	a3,-2147483648
	sw	a2,32(sp)
	sw	a3,36(sp)
	sw	zero,40(sp)
	sw	zero,44(sp)
	blt	a4,zero,.L60
	li	a5,63
	bgt	a4,a5,.L61
	addi	a5,a4,-32
	blt	a5,zero,.L53
	lw	a2,16(sp)
	li	a3,0
	sll	a2,a2,a5
	j	.L52
.L60:
	li	a3,1
	li	a2,0
.L52:
	snez	s0,s0
	or	s0,s0,s1
	li	a5,-2097152
	bgtu	s0,a5,.L64
	lw	a5,28(sp)
	bne	a5,zero,.L55
	li	a3,7
	bgt	a4,a3,.L63
.L58:
	li	s1,3
	lui	s0,%hi(ONE)
	j	.L56
.L59:
	call	__wide_multiply
	lw	a5,0(sp)
	addi	a2,s0,%lo(ONE)
	addi	a1,sp,16
	sw	a5,32(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,36(sp)
	lw	a5,8(sp)
	sw	a5,40(sp)
	lw	a5,12(sp)
	sw	a5,44(sp)
	call	__wide_add
	lw	a4,0(sp)
	lw	a5,12(sp)
	sw	a4,16(sp)
	lw	a4,4(sp)
	sw	a5,28(sp)
	sw	a4,20(sp)
	lw	a4,8(sp)
	sw	a4,24(sp)
.L56:
	addi	a2,sp,16
	addi	a1,sp,32
	mv	a0,sp
	bne	a5,zero,.L59
	lw	a5,24(sp)
	ble	a5,s1,.L59
	mv	a1,a2
	call	large_gamma
	lw	a5,0(sp)
	addi	a2,sp,32
	addi	a1,sp,16
	sw	a5,16(sp)
	lw	a5,4(sp)
	mv	a0,sp
	sw	a5,20(sp)
	lw	a5,8(sp)
	sw	a5,24(sp)
	lw	a5,12(sp)
	sw	a5,28(sp)
	call	__wide_divide
	lw	a4,0(sp)
	lw	a5,8(sp)
	lw	a0,12(sp)
	sw	a4,16(sp)
	lw	a4,4(sp)
	lw	a2,16(sp)
	addi	a1,a5,-63
	sw	a4,20(sp)
	lw	a3,20(sp)
	sw	a5,24(sp)
	sw	a0,28(sp)
	call	__pack_double
	lw	ra,60(sp)
	lw	s0,56(sp)
	lw	s1,52(sp)
	addi	sp,sp,64
	jr	ra
.L64:
	lw	ra,60(sp)
	lw	s0,56(sp)
	lui	a5,%hi(.LC0)
	lw	a0,%lo(.LC0)(a5)
	lw	a1,%lo(.LC0+4)(a5)
	lw	s1,52(sp)
	addi	sp,sp,64
	jr	ra
.L55:
	srli	a0,a3,31
	slli	a1,a2,1
	or	a1,a0,a1
	slli	a3,a3,1
	or	a3,a3,a1
	beq	a3,zero,.L64
	li	a3,7
	ble	a4,a3,.L58
	not	a2,a2
	li	a5,-2147483648
	and	a2,a2,a5
	li	a0,0
	mv	a1,a2
	j	.L49
.L61:
	li	a3,0
	li	a2,0
	j	.L52
.L53:
	lw	a3,16(sp)
	li	a2,31
	sub	a2,a2,a4
	srli	a5,a3,1
	srl	a5,a5,a2
	lw	a2,20(sp)
	sll	a3,a3,a4
	sll	a2,a2,a4
	or	a2,a5,a2
	j	.L52
.L63:
	lui	a5,%hi(.LC1)
	lw	a0,%lo(.LC1)(a5)
	lw	a1,%lo(.LC1+4)(a5)
	j	.L49
	.size	tgamma, .-tgamma
	.section	.text.erff,"ax",@progbits
	.align	2
	.weak	erff
	.type	erff, @function
erff:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	erf
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	erff, .-erff
	.section	.text.erfcf,"ax",@progbits
	.align	2
	.weak	erfcf
	.type	erfcf, @function
erfcf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	erfc
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	erfcf, .-erfcf
	.section	.text.tgammaf,"ax",@progbits
	.align	2
	.weak	tgammaf
	.type	tgammaf, @function
tgammaf:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__extendsfdf2
	call	tgamma
	call	__truncdfsf2
	lw	ra,12(sp)
	addi	sp,sp,16
	jr	ra
	.size	tgammaf, .-tgammaf
	.section	.rodata.coefficients.0,"a"
	.align	3
	.type	coefficients.0, @object
	.size	coefficients.0, 56
coefficients.0:
	.word	1431655765
	.word	357913941
	.word	-1240768330
	.word	11930464
	.word	872628276
	.word	3408704
	.word	654471207
	.word	2556528
	.word	1446116934
	.word	3615292
	.word	1717891570
	.word	8235715
	.word	-1541783132
	.word	27531841
	.section	.rodata.root_of_two_pi.1,"a"
	.align	3
	.type	root_of_two_pi.1, @object
	.size	root_of_two_pi.1, 16
root_of_two_pi.1:
	.word	-1321718605
	.word	-1603495681
	.word	1
	.word	0
	.section	.rodata.series.2,"a"
	.align	2
	.type	series.2, @object
	.size	series.2, 12
series.2:
	.word	coefficients.0
	.word	7
	.word	4
	.section	.rodata.coefficients.3,"a"
	.align	3
	.type	coefficients.3, @object
	.size	coefficients.3, 96
coefficients.3:
	.word	1431655765
	.word	1431655765
	.word	-1717986919
	.word	429496729
	.word	409044504
	.word	102261126
	.word	-636291452
	.word	19884107
	.word	442511782
	.word	3253763
	.word	117469191
	.word	458864
	.word	-1130780808
	.word	56811
	.word	1604096
	.word	6266
	.word	-276124975
	.word	622
	.word	1549838606
	.word	56
	.word	-1382235094
	.word	4
	.word	1540432772
	.word	0
	.section	.rodata.two_over_root_of_pi.4,"a"
	.align	3
	.type	two_over_root_of_pi.4, @object
	.size	two_over_root_of_pi.4, 16
two_over_root_of_pi.4:
	.word	349923469
	.word	-1871791486
	.word	0
	.word	0
	.section	.rodata.series.5,"a"
	.align	2
	.type	series.5, @object
	.size	series.5, 12
series.5:
	.word	coefficients.3
	.word	12
	.word	12
	.section	.rodata.ERFC_COEFFICIENTS,"a"
	.align	3
	.type	ERFC_COEFFICIENTS, @object
	.size	ERFC_COEFFICIENTS, 184
ERFC_COEFFICIENTS:
	.word	-1910942465
	.word	2
	.word	-642536879
	.word	-11
	.word	-477844843
	.word	-22
	.word	1053782637
	.word	110
	.word	-1058558052
	.word	82
	.word	-685265657
	.word	-880
	.word	1750694490
	.word	313
	.word	-1041133635
	.word	6126
	.word	1923434090
	.word	-12049
	.word	75358787
	.word	-26197
	.word	2054239852
	.word	161728
	.word	1718250834
	.word	-213951
	.word	813632572
	.word	-813653
	.word	-1389430447
	.word	5403036
	.word	2063195456
	.word	-17392185
	.word	-336058493
	.word	39908315
	.word	114951443
	.word	-71221688
	.word	945214974
	.word	100644865
	.word	-262418256
	.word	-108489872
	.word	1049924879
	.word	73118655
	.word	-1283539503
	.word	16513775
	.word	1437514089
	.word	-149917033
	.word	-1477051605
	.word	1323918427
	.section	.rodata.FOUR,"a"
	.align	3
	.type	FOUR, @object
	.size	FOUR, 16
FOUR:
	.word	0
	.word	-2147483648
	.word	2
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
	.section	.rodata.HALF,"a"
	.align	3
	.type	HALF, @object
	.size	HALF, 16
HALF:
	.word	0
	.word	-2147483648
	.word	-1
	.word	0
	.section	.rodata.cst8,"aM",@progbits,8
	.align	3
.LC0:
	.word	0
	.word	2146959360
	.align	3
.LC1:
	.word	0
	.word	2146435072
