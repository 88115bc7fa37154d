# Made from scan.c by the Makefile.
	.text
	.section	.text.__field_peek,"ax",@progbits
	.align	2
	.weak	__field_peek
	.type	__field_peek, @function
__field_peek:
	lw	a4,4(a0)
	lw	a5,8(a0)
	beq	a4,a5,.L5
	lw	a5,0(a0)
	beq	a5,zero,.L7
	add	a5,a5,a4
	lbu	a0,0(a5)
	beq	a0,zero,.L5
	ret
.L7:
	tail	__peek
.L5:
	li	a0,-1
	ret
	.size	__field_peek, .-__field_peek
	.section	.text.__field_next,"ax",@progbits
	.align	2
	.weak	__field_next
	.type	__field_next, @function
__field_next:
	lw	a5,4(a0)
	addi	sp,sp,-16
	lw	a4,0(a0)
	sw	s0,8(sp)
	sw	ra,12(sp)
	addi	a5,a5,1
	sw	a5,4(a0)
	mv	s0,a0
	beq	a4,zero,.L11
	mv	a0,s0
	lw	s0,8(sp)
	lw	ra,12(sp)
	addi	sp,sp,16
	tail	__field_peek
.L11:
	call	__take
	mv	a0,s0
	lw	s0,8(sp)
	lw	ra,12(sp)
	addi	sp,sp,16
	tail	__field_peek
	.size	__field_next, .-__field_next
	.section	.text.skip_spaces,"ax",@progbits
	.align	2
	.type	skip_spaces, @function
skip_spaces:
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	s1,4(sp)
	sw	s2,0(sp)
	sw	ra,12(sp)
	mv	s0,a0
	call	__field_peek
	mv	a5,a0
	li	s1,32
	li	s2,4
.L14:
	mv	a0,s0
	addi	a4,a5,-9
	beq	a5,s1,.L13
	bleu	a4,s2,.L13
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	mv	a0,a5
	addi	sp,sp,16
	jr	ra
.L13:
	call	__field_next
	mv	a5,a0
	j	.L14
	.size	skip_spaces, .-skip_spaces
	.section	.text.scan_integer,"ax",@progbits
	.align	2
	.type	scan_integer, @function
scan_integer:
	addi	sp,sp,-48
	sw	s1,36(sp)
	sw	s2,32(sp)
	sw	s3,28(sp)
	sw	s4,24(sp)
	sw	s7,12(sp)
	sw	ra,44(sp)
	sw	s0,40(sp)
	sw	s5,20(sp)
	sw	s6,16(sp)
	sw	s8,8(sp)
	mv	s1,a0
	mv	s3,a1
	mv	s4,a2
	mv	s7,a3
	call	__field_peek
	addi	a4,a0,-43
	andi	a4,a4,-3
	mv	s2,a0
	mv	a5,a0
	bne	a4,zero,.L18
	mv	a0,s1
	call	__field_next
	mv	a5,a0
.L18:
	li	a4,48
	beq	a5,a4,.L43
	li	a2,0
	bne	s7,zero,.L20
	li	s7,10
.L20:
	li	s8,0
	li	s0,0
	li	s5,9
	li	s6,25
.L22:
	ori	a4,a5,32
	addi	a5,a5,-48
	mv	a0,s1
	addi	a3,a4,-97
	bleu	a5,s5,.L23
	bgtu	a3,s6,.L24
	addi	a5,a4,-87
.L23:
	bleu	s7,a5,.L24
	mul	a4,s7,s8
	mulhu	a3,s7,s8
	add	a4,a5,a4
	sltu	a5,a4,a5
	mv	s8,a4
	mul	s0,s0,s7
	add	s0,s0,a3
	add	s0,a5,s0
	call	__field_next
	mv	a5,a0
	li	a2,1
	j	.L22
.L24:
	beq	a2,zero,.L17
	beq	s3,zero,.L17
	li	a5,45
	bne	s2,a5,.L27
	snez	a5,s8
	neg	s0,s0
	sub	s0,s0,a5
	neg	s8,s8
.L27:
	li	a5,1
	ble	s4,a5,.L28
	sw	s8,0(s3)
	sw	s0,4(s3)
.L17:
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
	mv	a0,a2
	addi	sp,sp,48
	jr	ra
.L43:
	andi	a4,s7,15
	li	a2,0
	bne	a4,zero,.L20
	mv	a0,s1
	call	__field_next
	ori	a3,a0,32
	li	a4,120
	mv	a5,a0
	beq	a3,a4,.L44
	li	a2,1
	bne	s7,zero,.L20
	li	s7,8
	j	.L20
.L28:
	blt	s4,zero,.L29
	sw	s8,0(s3)
	j	.L17
.L29:
	li	a5,-1
	beq	s4,a5,.L45
	sb	s8,0(s3)
	j	.L17
.L45:
	sh	s8,0(s3)
	j	.L17
.L44:
	mv	a0,s1
	call	__field_next
	mv	a5,a0
	li	a2,1
	li	s7,16
	j	.L20
	.size	scan_integer, .-scan_integer
	.section	.text.scan_formatted,"ax",@progbits
	.align	2
	.type	scan_formatted, @function
scan_formatted:
	addi	sp,sp,-96
	sw	ra,92(sp)
	sw	s0,88(sp)
	sw	s1,84(sp)
	sw	s2,80(sp)
	sw	s3,76(sp)
	sw	s4,72(sp)
	sw	s5,68(sp)
	sw	s6,64(sp)
	sw	s7,60(sp)
	sw	s8,56(sp)
	sw	s9,52(sp)
	sw	s10,48(sp)
	sw	s11,44(sp)
	lbu	a5,0(a1)
	sw	zero,24(sp)
	sw	zero,28(sp)
	sw	a0,20(sp)
	beq	a5,zero,.L104
	mv	s0,a1
	mv	s3,a2
	li	s7,0
	li	s2,-1
	li	s1,32
	li	s4,4
	li	s5,37
.L103:
	sw	s2,28(sp)
	beq	a5,s1,.L48
	addi	a4,a5,-9
	bleu	a4,s4,.L48
	beq	a5,s5,.L49
	lbu	a5,0(s0)
	beq	a5,s5,.L50
	addi	s6,sp,20
	mv	a0,s6
	call	__field_peek
	lbu	a5,0(s0)
	beq	a5,a0,.L55
.L148:
	li	a5,-1
	beq	a0,a5,.L145
.L46:
	lw	ra,92(sp)
	lw	s0,88(sp)
	lw	s1,84(sp)
	lw	s2,80(sp)
	lw	s3,76(sp)
	lw	s4,72(sp)
	lw	s5,68(sp)
	lw	s6,64(sp)
	lw	s8,56(sp)
	lw	s9,52(sp)
	lw	s10,48(sp)
	lw	s11,44(sp)
	mv	a0,s7
	lw	s7,60(sp)
	addi	sp,sp,96
	jr	ra
.L48:
	addi	a0,sp,20
	call	skip_spaces
.L52:
	lbu	a5,1(s0)
	addi	s0,s0,1
	bne	a5,zero,.L103
	j	.L46
.L49:
	lbu	a0,1(s0)
	addi	s0,s0,1
	bne	a0,s5,.L53
.L50:
	addi	s6,sp,20
	mv	a0,s6
	call	skip_spaces
	lbu	a5,0(s0)
	bne	a5,a0,.L148
.L55:
	lw	a5,24(sp)
	mv	a0,s6
	addi	a5,a5,1
	sw	a5,28(sp)
	call	__field_next
	j	.L52
.L153:
	call	__field_peek
	li	a5,-1
	lw	a4,8(sp)
	bne	a0,a5,.L78
.L145:
	bne	s7,zero,.L46
	li	s7,-1
	j	.L46
.L53:
	addi	s8,a0,-42
	seqz	a4,s8
	add	a4,s0,a4
	lbu	a3,0(a4)
	li	a2,9
	li	s9,0
	addi	a1,a3,-48
	mv	a5,a3
	bgtu	a1,a2,.L56
	li	a1,9
.L57:
	slli	a5,s9,2
	add	a5,a5,s9
	slli	a5,a5,1
	addi	a4,a4,1
	add	a5,a5,a3
	lbu	a3,0(a4)
	addi	s9,a5,-48
	addi	a2,a3,-48
	mv	a5,a3
	bleu	a2,a1,.L57
.L56:
	li	a2,108
	li	s10,0
	li	a3,106
	li	t1,116
	li	a7,122
	li	a6,76
	li	a1,104
	beq	a5,a2,.L149
.L58:
	beq	a5,a3,.L107
	bgtu	a5,a3,.L60
	beq	a5,a6,.L108
	bne	a5,a1,.L150
	addi	s10,s10,-1
.L59:
	lbu	a5,1(a4)
	addi	a4,a4,1
	bne	a5,a2,.L58
.L149:
	addi	s10,s10,1
	j	.L59
.L60:
	beq	a5,t1,.L59
	beq	a5,a7,.L59
	li	a3,42
	mv	s0,a4
	bne	a0,a3,.L70
	li	a3,110
	beq	a5,a3,.L52
.L147:
	li	s11,0
	j	.L71
.L108:
	li	s10,3
	j	.L59
.L150:
	li	a3,91
	beq	a5,a3,.L151
	beq	a5,zero,.L46
	li	a3,42
	mv	s0,a4
	beq	a0,a3,.L147
.L70:
	li	a3,110
	lw	s11,0(s3)
	addi	s3,s3,4
	beq	a5,a3,.L152
.L71:
	addi	a5,a5,-91
	addi	s6,sp,20
	andi	a5,a5,247
	sw	a4,8(sp)
	mv	a0,s6
	beq	a5,zero,.L153
	call	skip_spaces
	li	a5,-1
	lw	a4,8(sp)
	beq	a0,a5,.L145
.L78:
	lbu	a3,0(a4)
	beq	s9,zero,.L80
	lw	a6,24(sp)
	add	s9,a6,s9
	sw	s9,28(sp)
.L81:
	addi	a5,a3,-88
	andi	a5,a5,0xff
	li	a2,32
	bgtu	a5,a2,.L83
	lui	a2,%hi(.L85)
	slli	a5,a5,2
	addi	a2,a2,%lo(.L85)
	add	a5,a5,a2
	lw	a5,0(a5)
	jr	a5
	.section	.rodata.scan_formatted,"a",@progbits
	.align	2
	.align	2
.L85:
	.word	.L84
	.word	.L83
	.word	.L83
	.word	.L121
	.word	.L83
	.word	.L83
	.word	.L83
	.word	.L83
	.word	.L83
	.word	.L83
	.word	.L83
	.word	.L121
	.word	.L86
	.word	.L83
	.word	.L83
	.word	.L83
	.word	.L83
	.word	.L88
	.word	.L83
	.word	.L83
	.word	.L83
	.word	.L83
	.word	.L83
	.word	.L87
	.word	.L84
	.word	.L83
	.word	.L83
	.word	.L121
	.word	.L83
	.word	.L86
	.word	.L83
	.word	.L83
	.word	.L84
	.section	.text.scan_formatted
.L107:
	li	s10,2
	j	.L59
.L80:
	li	a5,99
	bne	a3,a5,.L81
	lw	a6,24(sp)
	addi	a5,a6,1
	sw	a5,28(sp)
.L82:
	mv	a0,s6
	sw	a6,12(sp)
	sw	a4,8(sp)
	call	__field_peek
	li	a5,-1
	lw	a4,8(sp)
	lw	a6,12(sp)
	beq	a0,a5,.L90
	li	s9,115
	li	s10,-1
.L98:
	lbu	a5,0(a4)
	beq	a5,s9,.L154
	li	a3,91
	beq	a5,a3,.L155
.L92:
	beq	s11,zero,.L97
	sb	a0,0(s11)
	addi	s11,s11,1
.L97:
	mv	a0,s6
	sw	a6,12(sp)
	sw	a4,8(sp)
	call	__field_next
	lw	a4,8(sp)
	lw	a6,12(sp)
	bne	a0,s10,.L98
.L90:
	lw	a5,24(sp)
	beq	a6,a5,.L46
	beq	s11,zero,.L100
	lbu	a4,0(a4)
	li	a5,99
	beq	a4,a5,.L100
	sb	zero,0(s11)
	j	.L100
.L83:
	ori	a3,a3,32
	li	a5,97
	beq	a3,a5,.L102
	addi	a3,a3,-101
	li	a5,2
	bgtu	a3,a5,.L46
.L102:
	mv	a2,s10
	mv	a1,s11
	mv	a0,s6
	call	__scan_float
	beq	a0,zero,.L46
.L100:
	snez	s8,s8
	add	s7,s7,s8
	j	.L52
.L155:
	lbu	t3,1(a4)
	addi	a5,t3,-94
	seqz	a5,a5
	addi	a5,a5,1
	add	a5,a4,a5
	beq	s0,a5,.L93
	li	t1,2
	li	t4,45
.L96:
	lbu	a2,0(a5)
	sub	a3,s0,a5
	mv	a7,a2
	ble	a3,t1,.L94
	lbu	a3,1(a5)
	beq	a3,t4,.L156
.L94:
	bgt	a2,a0,.L95
	bge	a7,a0,.L157
.L95:
	addi	a5,a5,1
	bne	s0,a5,.L96
.L93:
	li	a5,94
	beq	t3,a5,.L92
	j	.L90
.L156:
	lbu	a3,2(a5)
	bgtu	a2,a3,.L94
	mv	a7,a3
	addi	a5,a5,2
	j	.L94
.L84:
	li	a3,16
	mv	a2,s10
	mv	a1,s11
	mv	a0,s6
	call	scan_integer
	bne	a0,zero,.L100
	j	.L46
.L86:
	li	a3,10
	mv	a2,s10
	mv	a1,s11
	mv	a0,s6
	call	scan_integer
	bne	a0,zero,.L100
	j	.L46
.L88:
	li	a3,0
	mv	a2,s10
	mv	a1,s11
	mv	a0,s6
	call	scan_integer
	bne	a0,zero,.L100
	j	.L46
.L87:
	li	a3,8
	mv	a2,s10
	mv	a1,s11
	mv	a0,s6
	call	scan_integer
	bne	a0,zero,.L100
	j	.L46
.L121:
	lw	a6,24(sp)
	j	.L82
.L151:
	lbu	s0,1(a4)
	addi	s0,s0,-94
	seqz	s0,s0
	addi	s0,s0,1
	add	s0,a4,s0
	lbu	a3,0(s0)
	addi	a3,a3,-93
	seqz	a3,a3
	add	s0,s0,a3
	lbu	a3,0(s0)
	beq	a3,zero,.L46
	li	a2,93
.L67:
	beq	a3,a2,.L158
	lbu	a3,1(s0)
	addi	s0,s0,1
	bne	a3,zero,.L67
	j	.L46
.L154:
	li	a5,32
	beq	a0,a5,.L90
	addi	a5,a0,-9
	li	a3,4
	bleu	a5,a3,.L90
	j	.L92
.L152:
	beq	s11,zero,.L52
	li	a4,1
	lw	a5,24(sp)
	ble	s10,a4,.L73
	sw	a5,0(s11)
	sw	zero,4(s11)
	j	.L52
.L104:
	li	s7,0
	j	.L46
.L158:
	lbu	a3,0(s0)
	beq	a3,zero,.L46
	li	a3,42
	bne	a0,a3,.L70
	li	s11,0
	j	.L71
.L73:
	blt	s10,zero,.L74
	sw	a5,0(s11)
	j	.L52
.L74:
	li	a4,-1
	beq	s10,a4,.L159
	sb	a5,0(s11)
	j	.L52
.L157:
	li	a5,94
	bne	t3,a5,.L92
	j	.L90
.L159:
	sh	a5,0(s11)
	j	.L52
	.size	scan_formatted, .-scan_formatted
	.section	.text.vsscanf,"ax",@progbits
	.align	2
	.weak	vsscanf
	.type	vsscanf, @function
vsscanf:
	tail	scan_formatted
	.size	vsscanf, .-vsscanf
	.section	.text.vscanf,"ax",@progbits
	.align	2
	.weak	vscanf
	.type	vscanf, @function
vscanf:
	mv	a2,a1
	mv	a1,a0
	li	a0,0
	tail	scan_formatted
	.size	vscanf, .-vscanf
	.section	.text.vfscanf,"ax",@progbits
	.align	2
	.weak	vfscanf
	.type	vfscanf, @function
vfscanf:
	li	a5,4
	bne	a0,a5,.L163
	li	a0,0
	tail	scan_formatted
.L163:
	li	a0,-1
	ret
	.size	vfscanf, .-vfscanf
	.section	.text.sscanf,"ax",@progbits
	.align	2
	.weak	sscanf
	.type	sscanf, @function
sscanf:
	addi	sp,sp,-64
	addi	t1,sp,40
	sw	a2,40(sp)
	mv	a2,t1
	sw	ra,28(sp)
	sw	a3,44(sp)
	sw	a4,48(sp)
	sw	a5,52(sp)
	sw	a6,56(sp)
	sw	a7,60(sp)
	sw	t1,12(sp)
	call	scan_formatted
	lw	ra,28(sp)
	addi	sp,sp,64
	jr	ra
	.size	sscanf, .-sscanf
	.section	.text.scanf,"ax",@progbits
	.align	2
	.weak	scanf
	.type	scanf, @function
scanf:
	addi	sp,sp,-64
	addi	t1,sp,36
	sw	a1,36(sp)
	sw	a2,40(sp)
	mv	a1,a0
	mv	a2,t1
	li	a0,0
	sw	ra,28(sp)
	sw	a3,44(sp)
	sw	a4,48(sp)
	sw	a5,52(sp)
	sw	a6,56(sp)
	sw	a7,60(sp)
	sw	t1,12(sp)
	call	scan_formatted
	lw	ra,28(sp)
	addi	sp,sp,64
	jr	ra
	.size	scanf, .-scanf
	.section	.text.fscanf,"ax",@progbits
	.align	2
	.weak	fscanf
	.type	fscanf, @function
fscanf:
	addi	sp,sp,-64
	addi	t1,sp,40
	sw	a5,52(sp)
	sw	ra,28(sp)
	sw	a2,40(sp)
	sw	a3,44(sp)
	sw	a4,48(sp)
	sw	a6,56(sp)
	sw	a7,60(sp)
	sw	t1,12(sp)
	li	a5,4
	bne	a0,a5,.L170
	mv	a2,t1
	li	a0,0
	call	scan_formatted
.L168:
	lw	ra,28(sp)
	addi	sp,sp,64
	jr	ra
.L170:
	li	a0,-1
	j	.L168
	.size	fscanf, .-fscanf
