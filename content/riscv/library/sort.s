# Made from sort.c by the Makefile.
	.text
	.section	.text.merge,"ax",@progbits
	.align	2
	.type	merge, @function
merge:
	beq	a0,a1,.L44
	addi	sp,sp,-80
	sw	s4,56(sp)
	sw	s10,32(sp)
	sw	ra,76(sp)
	sw	s0,72(sp)
	sw	s1,68(sp)
	sw	s2,64(sp)
	sw	s3,60(sp)
	sw	s5,52(sp)
	sw	s6,48(sp)
	sw	s7,44(sp)
	sw	s8,40(sp)
	sw	s9,36(sp)
	sw	s11,28(sp)
	mv	s10,a1
	mv	s4,a2
	beq	a1,a2,.L1
	neg	a5,a3
	mv	s3,a0
	mv	s1,a3
	mv	s2,a4
	sw	a5,12(sp)
.L4:
	lw	a5,12(sp)
	mv	a1,s10
	add	a0,s10,a5
	jalr	s2
	ble	a0,zero,.L1
	sub	s8,s10,s3
	divu	s0,s8,s1
	sub	s9,s4,s10
	li	a4,1
	divu	a5,s9,s1
	beq	s0,a4,.L48
.L5:
	blt	s8,s9,.L10
	srli	s0,s0,1
	mv	s11,s10
	mul	s7,s0,s1
	mv	s0,a5
	add	s7,s3,s7
	mv	a1,s7
	bltu	s9,s1,.L12
.L16:
	srli	s6,s0,1
	mul	a5,s6,s1
	mv	a0,s7
	mv	a1,s7
	add	s5,s11,a5
	blt	s8,s9,.L14
.L50:
	mv	a1,s5
	jalr	s2
	sgt	a0,a0,zero
.L15:
	addi	s0,s0,-1
	beq	a0,zero,.L30
	srli	s6,s0,1
	add	s11,s5,s1
.L30:
	beq	s6,zero,.L49
	mv	s0,s6
	srli	s6,s0,1
	mul	a5,s6,s1
	mv	a0,s7
	mv	a1,s7
	add	s5,s11,a5
	bge	s8,s9,.L50
.L14:
	mv	a0,s5
	jalr	s2
	slti	a0,a0,1
	j	.L15
.L48:
	bne	a5,a4,.L5
	or	a5,s10,s3
	andi	a5,a5,3
	bne	a5,zero,.L6
	add	s8,s10,s8
	beq	s10,s3,.L1
.L9:
	lw	a4,0(s10)
	lw	a5,0(s3)
	addi	s10,s10,4
	sw	a4,0(s3)
	sw	a5,-4(s10)
	addi	s3,s3,4
	bne	s10,s8,.L9
.L1:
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
	lw	s9,36(sp)
	lw	s10,32(sp)
	lw	s11,28(sp)
	addi	sp,sp,80
	jr	ra
.L23:
	lbu	a3,0(a6)
	lbu	a4,0(a5)
	addi	a5,a5,1
	addi	a6,a6,1
	sb	a3,-1(a5)
	sb	a4,-1(a6)
	bne	a7,a5,.L23
	bne	s10,a7,.L25
.L51:
	add	s10,s10,a1
	bne	a7,s10,.L25
.L20:
	mv	a1,s7
	mv	s10,s11
	mv	s7,a0
.L12:
	mv	a4,s2
	mv	a3,s1
	mv	a2,s7
	mv	a0,s3
	call	merge
	beq	s7,s10,.L1
	beq	s4,s10,.L1
	mv	s3,s7
	j	.L4
.L49:
	blt	s8,s9,.L17
	sub	a5,s11,s10
	add	a0,s7,a5
.L13:
	beq	s7,s10,.L20
	beq	s11,s10,.L20
	mv	a7,s7
.L27:
	sub	a5,s10,a7
	sub	a1,s11,s10
	ble	a1,a5,.L21
	mv	a1,a5
.L21:
	or	a4,s10,a7
	mv	a5,a7
	add	a7,a7,a1
	or	a4,a7,a4
	andi	a4,a4,3
	mv	a6,s10
	bne	a4,zero,.L23
	mv	a4,s10
.L22:
	lw	a2,0(a4)
	lw	a3,0(a5)
	addi	a5,a5,4
	addi	a4,a4,4
	sw	a2,-4(a5)
	sw	a3,-4(a4)
	bne	a7,a5,.L22
	beq	s10,a7,.L51
.L25:
	bne	s11,s10,.L27
	mv	a1,s7
	mv	s10,s11
	mv	s7,a0
	j	.L12
.L10:
	srli	a5,a5,1
	mul	a5,a5,s1
	mv	s11,s3
	add	s7,s10,a5
	bgeu	s8,s1,.L16
	mv	s11,s7
	add	a0,s3,a5
	mv	s7,s3
	j	.L13
.L17:
	sub	a5,s7,s10
	mv	a4,s11
	add	a0,s11,a5
	mv	s11,s7
	mv	s7,a4
	j	.L13
.L6:
	mv	a5,s10
	beq	s10,s3,.L1
.L8:
	lbu	a3,0(a5)
	lbu	a4,0(s3)
	addi	s3,s3,1
	addi	a5,a5,1
	sb	a3,-1(s3)
	sb	a4,-1(a5)
	bne	s3,s10,.L8
	j	.L1
.L44:
	ret
	.size	merge, .-merge
	.section	.text.qsort,"ax",@progbits
	.align	2
	.weak	qsort
	.type	qsort, @function
qsort:
	addi	sp,sp,-48
	sw	s7,12(sp)
	mul	s7,a1,a2
	sw	s1,36(sp)
	sw	s2,32(sp)
	sw	s3,28(sp)
	sw	ra,44(sp)
	sw	s0,40(sp)
	sw	s4,24(sp)
	sw	s5,20(sp)
	sw	s6,16(sp)
	sw	s8,8(sp)
	sw	s9,4(sp)
	li	a5,8
	mv	s1,a2
	mv	s2,a0
	mv	s3,a3
	add	s7,a0,s7
	bgtu	a1,a5,.L53
	neg	s4,a2
	slli	s6,a2,1
	mv	s5,a0
	beq	a0,s7,.L52
.L65:
	add	s5,s5,s1
	beq	s7,s5,.L52
.L63:
	beq	s2,s5,.L65
	mv	s8,s5
	mv	s9,s5
.L58:
	mv	s0,s9
	add	s9,s9,s4
	mv	a1,s0
	mv	a0,s9
	jalr	s3
	ble	a0,zero,.L65
	or	a5,s9,s0
	andi	a5,a5,3
	beq	a5,zero,.L56
	mv	a5,s9
.L72:
	beq	a5,s8,.L60
.L57:
	lbu	a3,0(s0)
	lbu	a4,0(a5)
	addi	a5,a5,1
	addi	s0,s0,1
	sb	a3,-1(a5)
	sb	a4,-1(s0)
	bne	a5,s8,.L57
.L60:
	sub	s8,s8,s1
	bne	s9,s2,.L58
	add	s5,s5,s1
	bne	s7,s5,.L63
.L52:
	lw	ra,44(sp)
	lw	s0,40(sp)
	lw	s1,36(sp)
	lw	s2,32(sp)
	lw	s3,28(sp)
	lw	s4,24(sp)
	lw	s5,20(sp)
	lw	s6,16(sp)
	lw	s7,12(sp)
	lw	s8,8(sp)
	lw	s9,4(sp)
	addi	sp,sp,48
	jr	ra
.L56:
	beq	s9,s8,.L60
	mv	a4,s0
	mv	a5,s9
.L61:
	lw	a2,0(a4)
	lw	a3,0(a5)
	addi	a5,a5,4
	addi	a4,a4,4
	sw	a2,-4(a5)
	sw	a3,-4(a4)
	bne	a5,s8,.L61
	mv	a5,s0
	add	s0,s9,s6
	j	.L72
.L53:
	srli	s5,a1,1
	mul	s4,s5,a2
	mv	s0,a1
	mv	a1,s5
	add	s4,a0,s4
	call	qsort
	sub	a1,s0,s5
	mv	a3,s3
	mv	a2,s1
	mv	a0,s4
	call	qsort
	lw	s0,40(sp)
	lw	ra,44(sp)
	lw	s5,20(sp)
	lw	s6,16(sp)
	lw	s8,8(sp)
	lw	s9,4(sp)
	mv	a4,s3
	mv	a3,s1
	lw	s3,28(sp)
	lw	s1,36(sp)
	mv	a2,s7
	mv	a1,s4
	lw	s7,12(sp)
	lw	s4,24(sp)
	mv	a0,s2
	lw	s2,32(sp)
	addi	sp,sp,48
	tail	merge
	.size	qsort, .-qsort
	.section	.text.bsearch,"ax",@progbits
	.align	2
	.weak	bsearch
	.type	bsearch, @function
bsearch:
	addi	sp,sp,-32
	sw	ra,28(sp)
	sw	s0,24(sp)
	sw	s1,20(sp)
	sw	s2,16(sp)
	sw	s3,12(sp)
	sw	s4,8(sp)
	sw	s5,4(sp)
	sw	s6,0(sp)
	beq	a2,zero,.L77
	mv	s0,a2
	mv	s6,a0
	mv	s4,a1
	mv	s3,a3
	mv	s5,a4
.L74:
	srli	s2,s0,1
	mul	s1,s2,s3
	mv	a0,s6
	addi	s0,s0,-1
	add	s1,s4,s1
	mv	a1,s1
	jalr	s5
	beq	a0,zero,.L73
	ble	a0,zero,.L78
	srli	s0,s0,1
	add	s4,s1,s3
	bne	s0,zero,.L74
.L77:
	li	s1,0
.L73:
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	lw	s4,8(sp)
	lw	s5,4(sp)
	lw	s6,0(sp)
	mv	a0,s1
	lw	s1,20(sp)
	addi	sp,sp,32
	jr	ra
.L78:
	mv	s0,s2
	bne	s0,zero,.L74
	j	.L77
	.size	bsearch, .-bsearch
