# Made from sort.c by the Makefile.
	.text
	.section	.text.merge_words,"ax",@progbits
	.align	2
	.type	merge_words, @function
merge_words:
	beq	a0,a1,.L17
	addi	sp,sp,-176
	sw	s2,160(sp)
	mv	s2,sp
	sw	s1,164(sp)
	sw	s3,156(sp)
	sw	s4,152(sp)
	sw	s5,148(sp)
	sw	s6,144(sp)
	sw	s7,140(sp)
	sw	s8,136(sp)
	sw	s9,132(sp)
	sw	s10,128(sp)
	sw	ra,172(sp)
	sw	s0,168(sp)
	mv	s3,a0
	mv	s5,a1
	mv	s6,a2
	mv	s7,a4
	andi	s10,a3,-4
	mv	s9,s2
	mv	s4,a1
	mv	s8,a0
	mv	s1,s2
.L8:
	mv	s0,s1
	add	s1,s1,s10
	beq	s6,s4,.L3
	mv	a1,s4
	mv	a0,s8
	jalr	s7
	ble	a0,zero,.L3
	mv	a5,s4
.L4:
	lw	a3,0(a5)
	addi	s0,s0,4
	addi	a5,a5,4
	sw	a3,-4(s0)
	bne	s1,s0,.L4
	sub	a5,s1,s9
	add	s4,s4,a5
.L7:
	add	s9,s9,s10
	bne	s5,s8,.L8
	beq	s1,s2,.L1
	mv	a5,s2
.L10:
	lw	a4,0(a5)
	addi	a5,a5,4
	addi	s3,s3,4
	sw	a4,-4(s3)
	bne	a5,s1,.L10
.L1:
	lw	ra,172(sp)
	lw	s0,168(sp)
	lw	s1,164(sp)
	lw	s2,160(sp)
	lw	s3,156(sp)
	lw	s4,152(sp)
	lw	s5,148(sp)
	lw	s6,144(sp)
	lw	s7,140(sp)
	lw	s8,136(sp)
	lw	s9,132(sp)
	lw	s10,128(sp)
	addi	sp,sp,176
	jr	ra
.L3:
	mv	a5,s8
.L6:
	lw	a3,0(a5)
	addi	s0,s0,4
	addi	a5,a5,4
	sw	a3,-4(s0)
	bne	s1,s0,.L6
	sub	a5,s1,s9
	add	s8,s8,a5
	j	.L7
.L17:
	ret
	.size	merge_words, .-merge_words
	.section	.text.merge,"ax",@progbits
	.align	2
	.type	merge, @function
merge:
	beq	a0,a1,.L66
	addi	sp,sp,-80
	sw	s5,52(sp)
	sw	s11,28(sp)
	sw	ra,76(sp)
	sw	s0,72(sp)
	sw	s1,68(sp)
	sw	s2,64(sp)
	sw	s3,60(sp)
	sw	s4,56(sp)
	sw	s6,48(sp)
	sw	s7,44(sp)
	sw	s8,40(sp)
	sw	s9,36(sp)
	sw	s10,32(sp)
	mv	s11,a1
	mv	s5,a2
	beq	a1,a2,.L21
	neg	a5,a3
	mv	s4,a0
	mv	s2,a3
	mv	s3,a4
	sw	a5,12(sp)
.L25:
	lw	a5,12(sp)
	mv	a1,s11
	add	a0,s11,a5
	jalr	s3
	ble	a0,zero,.L21
	sub	a5,s5,s4
	li	a4,128
	bgt	a5,a4,.L26
	or	a5,s4,s2
	andi	a5,a5,3
	beq	a5,zero,.L69
.L26:
	sub	s9,s11,s4
	divu	a5,s9,s2
	sub	s10,s5,s11
	li	a4,1
	divu	s0,s10,s2
	beq	a5,a4,.L70
.L27:
	blt	s9,s10,.L33
	srli	s1,a5,1
	mv	s8,s11
	mul	s1,s1,s2
	add	s1,s4,s1
	mv	a1,s1
	bltu	s10,s2,.L35
.L39:
	srli	s7,s0,1
	mul	a5,s7,s2
	mv	a0,s1
	mv	a1,s1
	add	s6,s8,a5
	blt	s9,s10,.L37
.L72:
	mv	a1,s6
	jalr	s3
	sgt	a0,a0,zero
.L38:
	addi	s0,s0,-1
	beq	a0,zero,.L53
	srli	s7,s0,1
	add	s8,s6,s2
.L53:
	beq	s7,zero,.L71
	mv	s0,s7
	srli	s7,s0,1
	mul	a5,s7,s2
	mv	a0,s1
	mv	a1,s1
	add	s6,s8,a5
	bge	s9,s10,.L72
.L37:
	mv	a0,s6
	jalr	s3
	slti	a0,a0,1
	j	.L38
.L70:
	bne	s0,a4,.L27
	or	a5,s4,s11
	andi	a5,a5,3
	add	s9,s11,s9
	bne	a5,zero,.L28
	beq	s4,s11,.L21
.L31:
	lw	a4,0(s11)
	lw	a5,0(s4)
	addi	s11,s11,4
	sw	a4,0(s4)
	sw	a5,-4(s11)
	addi	s4,s4,4
	bne	s11,s9,.L31
.L21:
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
.L46:
	lbu	a2,0(a6)
	lbu	a3,0(a5)
	addi	a5,a5,1
	addi	a6,a6,1
	sb	a2,-1(a5)
	sb	a3,-1(a6)
	bne	a4,a5,.L46
	bne	s11,a4,.L48
.L73:
	add	s11,s11,a0
	bne	a4,s11,.L48
.L43:
	mv	a1,s1
	mv	s11,s8
	mv	s1,t1
.L35:
	mv	a4,s3
	mv	a3,s2
	mv	a2,s1
	mv	a0,s4
	call	merge
	beq	s1,s11,.L21
	beq	s5,s11,.L21
	mv	s4,s1
	j	.L25
.L71:
	blt	s9,s10,.L40
	sub	a4,s8,s11
	add	t1,s1,a4
.L36:
	beq	s1,s11,.L43
	beq	s8,s11,.L43
	mv	a4,s1
.L50:
	sub	a5,s11,a4
	sub	a0,s8,s11
	ble	a0,a5,.L44
	mv	a0,a5
.L44:
	or	a3,s11,a4
	mv	a5,a4
	add	a4,a4,a0
	or	a3,a4,a3
	andi	a3,a3,3
	mv	a6,s11
	bne	a3,zero,.L46
	mv	a3,s11
.L45:
	lw	a1,0(a3)
	lw	a2,0(a5)
	addi	a5,a5,4
	addi	a3,a3,4
	sw	a1,-4(a5)
	sw	a2,-4(a3)
	bne	a4,a5,.L45
	beq	s11,a4,.L73
.L48:
	bne	s8,s11,.L50
	mv	a1,s1
	mv	s11,s8
	mv	s1,t1
	j	.L35
.L33:
	srli	s0,s0,1
	mul	a4,s0,s2
	mv	s8,s4
	mv	s0,a5
	add	s1,s11,a4
	bgeu	s9,s2,.L39
	mv	s8,s1
	add	t1,s4,a4
	mv	s1,s4
	j	.L36
.L40:
	sub	a4,s1,s11
	mv	a5,s8
	add	t1,s8,a4
	mv	s8,s1
	mv	s1,a5
	j	.L36
.L28:
	beq	s4,s11,.L21
.L32:
	lbu	a4,0(s11)
	lbu	a5,0(s4)
	addi	s11,s11,1
	sb	a4,0(s4)
	sb	a5,-1(s11)
	addi	s4,s4,1
	bne	s11,s9,.L32
	j	.L21
.L69:
	lw	s0,72(sp)
	lw	ra,76(sp)
	lw	s1,68(sp)
	lw	s6,48(sp)
	lw	s7,44(sp)
	lw	s8,40(sp)
	lw	s9,36(sp)
	lw	s10,32(sp)
	mv	a4,s3
	mv	a3,s2
	lw	s3,60(sp)
	lw	s2,64(sp)
	mv	a2,s5
	mv	a1,s11
	lw	s5,52(sp)
	lw	s11,28(sp)
	mv	a0,s4
	lw	s4,56(sp)
	addi	sp,sp,80
	tail	merge_words
.L66:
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
	bgtu	a1,a5,.L75
	neg	s4,a2
	slli	s6,a2,1
	mv	s5,a0
	beq	a0,s7,.L74
.L87:
	add	s5,s5,s1
	beq	s7,s5,.L74
.L85:
	beq	s2,s5,.L87
	mv	s8,s5
	mv	s9,s5
.L80:
	mv	s0,s9
	add	s9,s9,s4
	mv	a1,s0
	mv	a0,s9
	jalr	s3
	ble	a0,zero,.L87
	or	a5,s9,s0
	andi	a5,a5,3
	beq	a5,zero,.L78
	mv	a5,s9
.L94:
	beq	a5,s8,.L82
.L79:
	lbu	a3,0(s0)
	lbu	a4,0(a5)
	addi	a5,a5,1
	addi	s0,s0,1
	sb	a3,-1(a5)
	sb	a4,-1(s0)
	bne	a5,s8,.L79
.L82:
	sub	s8,s8,s1
	bne	s9,s2,.L80
	add	s5,s5,s1
	bne	s7,s5,.L85
.L74:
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
.L78:
	beq	s9,s8,.L82
	mv	a4,s0
	mv	a5,s9
.L83:
	lw	a2,0(a4)
	lw	a3,0(a5)
	addi	a5,a5,4
	addi	a4,a4,4
	sw	a2,-4(a5)
	sw	a3,-4(a4)
	bne	a5,s8,.L83
	mv	a5,s0
	add	s0,s9,s6
	j	.L94
.L75:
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
	beq	a2,zero,.L99
	mv	s0,a2
	mv	s6,a0
	mv	s4,a1
	mv	s3,a3
	mv	s5,a4
.L96:
	srli	s2,s0,1
	mul	s1,s2,s3
	mv	a0,s6
	addi	s0,s0,-1
	add	s1,s4,s1
	mv	a1,s1
	jalr	s5
	beq	a0,zero,.L95
	ble	a0,zero,.L100
	srli	s0,s0,1
	add	s4,s1,s3
	bne	s0,zero,.L96
.L99:
	li	s1,0
.L95:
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
.L100:
	mv	s0,s2
	bne	s0,zero,.L96
	j	.L99
	.size	bsearch, .-bsearch
