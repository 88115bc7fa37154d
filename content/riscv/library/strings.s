# Made from strings.c by the Makefile.
	.text
	.section	.text.strndup,"ax",@progbits
	.align	2
	.weak	strndup
	.type	strndup, @function
strndup:
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	s1,4(sp)
	sw	ra,12(sp)
	mv	s1,a0
	call	strnlen
	mv	s0,a0
	addi	a0,a0,1
	call	malloc
	beq	a0,zero,.L1
	add	a5,a0,s0
	sb	zero,0(a5)
	mv	a2,s0
	lw	s0,8(sp)
	lw	ra,12(sp)
	mv	a1,s1
	lw	s1,4(sp)
	addi	sp,sp,16
	tail	memcpy
.L1:
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	addi	sp,sp,16
	jr	ra
	.size	strndup, .-strndup
	.section	.text.strdup,"ax",@progbits
	.align	2
	.weak	strdup
	.type	strdup, @function
strdup:
	li	a1,-1
	tail	strndup
	.size	strdup, .-strdup
	.section	.text.strncasecmp,"ax",@progbits
	.align	2
	.weak	strncasecmp
	.type	strncasecmp, @function
strncasecmp:
	addi	sp,sp,-32
	sw	s0,24(sp)
	sw	s1,20(sp)
	sw	s3,12(sp)
	sw	ra,28(sp)
	sw	s2,16(sp)
	add	s3,a0,a2
	mv	s0,a0
	mv	s1,a1
	bne	a2,zero,.L11
	j	.L10
.L19:
	beq	s3,s0,.L10
.L11:
	lbu	a5,0(s1)
	lbu	a0,0(s0)
	beq	a0,a5,.L9
	call	tolower
	mv	s2,a0
	lbu	a0,0(s1)
	call	tolower
	sub	a5,s2,a0
	bne	s2,a0,.L6
	lbu	a5,0(s0)
.L9:
	addi	s0,s0,1
	addi	s1,s1,1
	bne	a5,zero,.L19
.L10:
	li	a5,0
.L6:
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	mv	a0,a5
	addi	sp,sp,32
	jr	ra
	.size	strncasecmp, .-strncasecmp
	.section	.text.strcasecmp,"ax",@progbits
	.align	2
	.weak	strcasecmp
	.type	strcasecmp, @function
strcasecmp:
	li	a2,-1
	tail	strncasecmp
	.size	strcasecmp, .-strcasecmp
	.section	.text.strcoll,"ax",@progbits
	.align	2
	.weak	strcoll
	.type	strcoll, @function
strcoll:
	tail	strcmp
	.size	strcoll, .-strcoll
	.section	.text.strsep,"ax",@progbits
	.align	2
	.weak	strsep
	.type	strsep, @function
strsep:
	addi	sp,sp,-16
	sw	s1,4(sp)
	lw	s1,0(a0)
	sw	ra,12(sp)
	sw	s0,8(sp)
	beq	s1,zero,.L22
	mv	s0,a0
	mv	a0,s1
	call	strpbrk
	beq	a0,zero,.L28
	addi	a5,a0,1
	sw	a5,0(s0)
	sb	zero,0(a0)
.L22:
	lw	ra,12(sp)
	lw	s0,8(sp)
	mv	a0,s1
	lw	s1,4(sp)
	addi	sp,sp,16
	jr	ra
.L28:
	lw	ra,12(sp)
	sw	zero,0(s0)
	lw	s0,8(sp)
	mv	a0,s1
	lw	s1,4(sp)
	addi	sp,sp,16
	jr	ra
	.size	strsep, .-strsep
	.section	.text.strtok_r,"ax",@progbits
	.align	2
	.weak	strtok_r
	.type	strtok_r, @function
strtok_r:
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	s1,4(sp)
	sw	s2,0(sp)
	sw	ra,12(sp)
	mv	s1,a1
	mv	s2,a2
	mv	s0,a0
	beq	a0,zero,.L37
.L30:
	mv	a1,s1
	mv	a0,s0
	call	strspn
	add	s0,s0,a0
	mv	a1,s1
	mv	a0,s0
	call	strcspn
	lbu	a5,0(s0)
	add	a0,s0,a0
	sw	a0,0(s2)
	beq	a5,zero,.L34
	lbu	a5,0(a0)
	beq	a5,zero,.L29
	addi	a5,a0,1
	sw	a5,0(s2)
	sb	zero,0(a0)
.L29:
	lw	ra,12(sp)
	mv	a0,s0
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	addi	sp,sp,16
	jr	ra
.L37:
	lw	s0,0(a2)
	j	.L30
.L34:
	li	s0,0
	lw	ra,12(sp)
	mv	a0,s0
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	addi	sp,sp,16
	jr	ra
	.size	strtok_r, .-strtok_r
	.section	.text.memccpy,"ax",@progbits
	.align	2
	.weak	memccpy
	.type	memccpy, @function
memccpy:
	add	a3,a1,a3
	andi	a2,a2,0xff
	j	.L39
.L41:
	lbu	a5,0(a1)
	addi	a1,a1,1
	sb	a5,-1(a0)
	beq	a5,a2,.L38
.L39:
	addi	a0,a0,1
	bne	a1,a3,.L41
	li	a0,0
.L38:
	ret
	.size	memccpy, .-memccpy
	.section	.text.bzero,"ax",@progbits
	.align	2
	.weak	bzero
	.type	bzero, @function
bzero:
	mv	a2,a1
	li	a1,0
	tail	memset
	.size	bzero, .-bzero
