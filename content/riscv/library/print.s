# Made from print.c by the Makefile.
	.text
	.section	.text.put_bytes,"ax",@progbits
	.align	2
	.type	put_bytes, @function
put_bytes:
	lw	a7,12(a0)
	mv	a3,a0
	lw	a0,0(a0)
	add	t1,a7,a2
	sw	t1,12(a3)
	mv	a6,a1
	beq	a0,zero,.L2
	tail	__write
.L2:
	lw	a1,4(a3)
	mv	a5,a7
	bne	a2,zero,.L3
	j	.L10
.L6:
	addi	a5,a5,1
	sub	a4,a5,a7
	add	a4,a6,a4
	lbu	a2,-1(a4)
	add	a4,a1,a5
	sb	a2,-1(a4)
	beq	t1,a5,.L1
.L3:
	lw	a4,8(a3)
	bgtu	a4,a5,.L6
.L1:
	ret
.L10:
	ret
	.size	put_bytes, .-put_bytes
	.section	.rodata.put_field.isra.0.str1.4,"aMS",@progbits,1
	.align	2
.LC0:
	.string	" "
	.align	2
.LC1:
	.string	"0"
	.section	.text.put_field.isra.0,"ax",@progbits
	.align	2
	.type	put_field.isra.0, @function
put_field.isra.0:
	addi	sp,sp,-48
	sw	s1,36(sp)
	sw	s4,24(sp)
	sw	s5,20(sp)
	sw	s6,16(sp)
	sw	s7,12(sp)
	sw	ra,44(sp)
	sw	s0,40(sp)
	sw	s2,32(sp)
	sw	s3,28(sp)
	sw	s8,8(sp)
	mv	s6,a3
	lbu	a3,0(a3)
	mv	s4,a0
	mv	s1,a4
	mv	s7,a5
	mv	s5,a6
	bne	a3,zero,.L12
	sub	s0,a2,a4
	sub	s0,s0,a6
	ble	s0,zero,.L47
	andi	a1,a1,1
	beq	a1,zero,.L48
	bne	a4,zero,.L14
	mv	a2,a6
	mv	a1,a5
	call	put_bytes
.L27:
	lui	s2,%hi(.LC0)
.L29:
	addi	s0,s0,-1
	li	a2,1
	addi	a1,s2,%lo(.LC0)
	mv	a0,s4
	call	put_bytes
	bne	s0,zero,.L29
.L11:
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
	addi	sp,sp,48
	jr	ra
.L12:
	lbu	a5,1(s6)
	bne	a5,zero,.L49
	addi	s0,a2,-1
	sub	s0,s0,a4
	sub	s0,s0,a6
	ble	s0,zero,.L34
	andi	a1,a1,1
	bne	a1,zero,.L35
	addi	s3,s0,-1
	li	s0,1
.L19:
	lui	s2,%hi(.LC0)
	li	s8,-1
.L23:
	addi	s3,s3,-1
	li	a2,1
	addi	a1,s2,%lo(.LC0)
	mv	a0,s4
	call	put_bytes
	bne	s3,s8,.L23
	bne	s0,zero,.L50
.L46:
	bne	s1,zero,.L14
	mv	a2,s5
	mv	a1,s7
	mv	a0,s4
.L45:
	lw	s0,40(sp)
	lw	ra,44(sp)
	lw	s1,36(sp)
	lw	s2,32(sp)
	lw	s3,28(sp)
	lw	s4,24(sp)
	lw	s5,20(sp)
	lw	s6,16(sp)
	lw	s7,12(sp)
	lw	s8,8(sp)
	addi	sp,sp,48
	tail	put_bytes
.L49:
	addi	s0,a2,-2
	sub	s0,s0,a4
	sub	s0,s0,a6
	li	a2,2
	ble	s0,zero,.L17
	andi	a1,a1,1
	bne	a1,zero,.L36
	addi	s3,s0,-1
	li	s0,2
	j	.L19
.L47:
	beq	a4,zero,.L51
.L14:
	addi	s1,s1,-1
	lui	s3,%hi(.LC1)
	li	s2,-1
.L26:
	addi	s1,s1,-1
	li	a2,1
	addi	a1,s3,%lo(.LC1)
	mv	a0,s4
	call	put_bytes
	bne	s1,s2,.L26
	mv	a2,s5
	mv	a1,s7
	mv	a0,s4
	call	put_bytes
	bgt	s0,zero,.L27
	j	.L11
.L34:
	li	a2,1
.L17:
	mv	a1,s6
	mv	a0,s4
	call	put_bytes
	j	.L46
.L48:
	addi	s3,s0,-1
	li	s0,0
	j	.L19
.L51:
	mv	a2,a6
	mv	a1,a5
	j	.L45
.L35:
	li	a2,1
.L18:
	mv	a1,s6
	mv	a0,s4
	call	put_bytes
	bne	s1,zero,.L14
	mv	a2,s5
	mv	a1,s7
	mv	a0,s4
	call	put_bytes
	j	.L27
.L36:
	li	a2,2
	j	.L18
.L50:
	mv	a2,s0
	li	s0,0
	j	.L17
	.size	put_field.isra.0, .-put_field.isra.0
	.section	.rodata.put_formatted.str1.4,"aMS",@progbits,1
	.align	2
.LC2:
	.string	"0123456789abcdef"
	.align	2
.LC3:
	.string	"0123456789ABCDEF"
	.align	2
.LC4:
	.string	"-"
	.align	2
.LC5:
	.string	""
	.align	2
.LC6:
	.string	"+"
	.align	2
.LC7:
	.string	"0x"
	.align	2
.LC8:
	.string	"0X"
	.align	2
.LC9:
	.string	"(null)"
	.align	2
.LC10:
	.string	"(nil)"
	.align	2
.LC11:
	.string	"%"
	.section	.text.put_formatted,"ax",@progbits
	.align	2
	.type	put_formatted, @function
put_formatted:
	addi	sp,sp,-112
	sw	s7,76(sp)
	lui	s7,%hi(.LC2)
	addi	a5,s7,%lo(.LC2)
	sw	s8,72(sp)
	lui	s8,%hi(.LC4)
	sw	s4,88(sp)
	sw	a5,4(sp)
	lui	s4,%hi(.L63)
	addi	a5,s8,%lo(.LC4)
	sw	s0,104(sp)
	sw	s3,92(sp)
	sw	s6,80(sp)
	sw	ra,108(sp)
	sw	s1,100(sp)
	sw	s2,96(sp)
	sw	s5,84(sp)
	sw	s9,68(sp)
	sw	s10,64(sp)
	sw	s11,60(sp)
	mv	s6,a0
	mv	s0,a1
	mv	s3,a2
	addi	s4,s4,%lo(.L63)
	sw	a5,8(sp)
.L144:
	lbu	a5,0(s0)
	beq	a5,zero,.L54
.L153:
	mv	s10,s0
	li	a4,37
.L53:
	beq	a5,a4,.L211
	lbu	a5,1(s10)
	addi	s10,s10,1
	bne	a5,zero,.L53
	beq	s0,s10,.L54
.L57:
	sub	a2,s10,s0
	mv	a1,s0
	mv	a0,s6
	call	put_bytes
.L203:
	lbu	a5,0(s10)
	beq	a5,zero,.L54
	lbu	a3,1(s10)
	li	a4,48
	addi	a5,s10,1
	bgtu	a3,a4,.L154
	li	s2,0
	li	a2,16
	li	a1,48
.L69:
	addi	a4,a3,-32
	andi	a4,a4,0xff
	bgtu	a4,a2,.L61
	slli	a4,a4,2
	add	a4,a4,s4
	lw	a4,0(a4)
	jr	a4
	.section	.rodata.put_formatted,"a",@progbits
	.align	2
	.align	2
.L63:
	.word	.L68
	.word	.L61
	.word	.L61
	.word	.L67
	.word	.L61
	.word	.L61
	.word	.L61
	.word	.L66
	.word	.L61
	.word	.L61
	.word	.L61
	.word	.L65
	.word	.L61
	.word	.L64
	.word	.L61
	.word	.L61
	.word	.L62
	.section	.text.put_formatted
.L67:
	ori	s2,s2,16
.L66:
	lbu	a3,1(a5)
	addi	a5,a5,1
	bleu	a3,a1,.L69
.L61:
	li	a4,42
	beq	a3,a4,.L70
	lbu	a3,0(a5)
	li	s11,0
.L60:
	addi	a0,a3,-48
	li	a2,9
	mv	a4,a3
	li	a1,9
	bgtu	a0,a2,.L72
.L71:
	slli	a2,s11,2
	add	a2,a2,s11
	addi	a5,a5,1
	slli	a2,a2,1
	add	a2,a2,a4
	lbu	a4,0(a5)
	addi	s11,a2,-48
	addi	a2,a4,-48
	mv	a3,a4
	bleu	a2,a1,.L71
.L72:
	li	a4,46
	li	s5,-1
	li	s1,-1
	beq	a3,a4,.L212
.L73:
	lbu	a4,0(a5)
	li	a1,108
	li	a3,0
	li	a2,106
	li	t1,116
	li	a7,122
	li	a6,76
	li	a0,104
	beq	a4,a1,.L213
.L79:
	beq	a4,a2,.L157
	bgtu	a4,a2,.L81
	beq	a4,a6,.L158
	bne	a4,a0,.L214
	addi	a3,a3,-1
.L80:
	addi	a5,a5,1
.L215:
	lbu	a4,0(a5)
	bne	a4,a1,.L79
.L213:
	addi	a3,a3,1
	addi	a5,a5,1
	j	.L215
.L65:
	lbu	a3,1(a5)
	ori	s2,s2,4
	addi	a5,a5,1
	bleu	a3,a1,.L69
	j	.L61
.L68:
	lbu	a3,1(a5)
	ori	s2,s2,8
	addi	a5,a5,1
	bleu	a3,a1,.L69
	j	.L61
.L62:
	lbu	a3,1(a5)
	ori	s2,s2,2
	addi	a5,a5,1
	bleu	a3,a1,.L69
	j	.L61
.L64:
	lbu	a3,1(a5)
	ori	s2,s2,1
	addi	a5,a5,1
	bleu	a3,a1,.L69
	j	.L61
.L81:
	beq	a4,t1,.L80
	beq	a4,a7,.L80
	li	a2,117
	addi	s0,a5,1
	bne	a4,a2,.L151
	li	a5,1
	li	s9,10
	bgt	a3,a5,.L209
.L96:
	blt	a3,zero,.L216
	lw	a0,0(s3)
	addi	s3,s3,4
.L147:
	li	a1,0
.L101:
	li	a5,112
	bne	a4,a5,.L106
	or	a5,a0,a1
	beq	a5,zero,.L98
	li	a5,16
	beq	s9,a5,.L113
	lui	s10,%hi(.LC5)
	lw	s8,4(sp)
	addi	a5,s10,%lo(.LC5)
	sw	a5,0(sp)
.L112:
	beq	a1,zero,.L117
	addi	s7,sp,48
.L119:
	li	a3,0
	mv	a2,s9
	mv	s10,a0
	call	__udivdi3
	mul	a3,s9,a0
	addi	s7,s7,-1
	mv	a4,a0
	sub	a3,s10,a3
	add	a3,s8,a3
	lbu	a3,0(a3)
	sb	a3,0(s7)
	bne	a1,zero,.L119
.L120:
	beq	a4,zero,.L121
.L122:
	remu	a3,a4,s9
	addi	s7,s7,-1
	mv	a1,a4
	add	a3,s8,a3
	lbu	a3,0(a3)
	divu	a4,a4,s9
	sb	a3,0(s7)
	bgeu	a1,s9,.L122
.L121:
	li	a4,8
	beq	s9,a4,.L217
.L125:
	blt	s1,zero,.L127
.L124:
	addi	a5,sp,48
	sub	a6,a5,s7
.L128:
	li	a4,0
	bge	a6,s5,.L130
	sub	a4,s5,a6
.L130:
	lw	a3,0(sp)
	mv	a5,s7
	mv	a2,s11
	mv	a1,s2
	mv	a0,s6
	call	put_field.isra.0
	lbu	a5,0(s0)
	bne	a5,zero,.L153
.L54:
	lw	ra,108(sp)
	lw	s0,104(sp)
	lw	a0,12(s6)
	lw	s1,100(sp)
	lw	s2,96(sp)
	lw	s3,92(sp)
	lw	s4,88(sp)
	lw	s5,84(sp)
	lw	s6,80(sp)
	lw	s7,76(sp)
	lw	s8,72(sp)
	lw	s9,68(sp)
	lw	s10,64(sp)
	lw	s11,60(sp)
	addi	sp,sp,112
	jr	ra
.L158:
	li	a3,3
	addi	a5,a5,1
	j	.L215
.L157:
	li	a3,2
	addi	a5,a5,1
	j	.L215
.L214:
	snez	a2,a4
	li	a1,100
	add	s0,a5,a2
	beq	a4,a1,.L88
	li	a5,105
	beq	a4,a5,.L88
.L151:
	ori	a5,a4,32
	li	a2,120
	beq	a5,a2,.L89
	li	a2,112
	beq	a4,a2,.L90
	li	a2,111
	beq	a4,a2,.L91
	li	a2,97
	beq	a5,a2,.L92
	addi	a5,a5,-101
	li	a2,2
	bleu	a5,a2,.L92
	li	a5,115
	beq	a4,a5,.L218
	li	a5,99
	beq	a4,a5,.L219
	li	a5,110
	beq	a4,a5,.L220
	li	a5,37
	bne	a4,a5,.L136
	lui	a1,%hi(.LC11)
	li	a2,1
	addi	a1,a1,%lo(.LC11)
	mv	a0,s6
	call	put_bytes
	j	.L144
.L88:
	li	a5,1
	bgt	a3,a5,.L221
	blt	a3,zero,.L222
	lw	a0,0(s3)
	li	a5,0
	addi	s3,s3,4
.L103:
	sra	a0,a0,a5
	srai	a1,a0,31
	li	s9,10
.L106:
	lui	a3,%hi(.LC3)
	li	a5,88
	addi	s8,a3,%lo(.LC3)
	bne	a4,a5,.L223
.L109:
	li	a5,16
	bne	s9,a5,.L208
	or	a5,a0,a1
	bne	a5,zero,.L224
	blt	s1,zero,.L172
	lui	s10,%hi(.LC5)
	addi	a5,s10,%lo(.LC5)
	addi	s7,sp,48
	sw	a5,0(sp)
	j	.L124
.L211:
	beq	s0,s10,.L203
	j	.L57
.L212:
	lbu	a3,1(a5)
	li	a4,42
	beq	a3,a4,.L74
	addi	a5,a5,1
	li	s1,0
.L75:
	addi	a1,a3,-48
	li	a4,9
	li	a2,9
	bgtu	a1,a4,.L205
.L76:
	slli	a4,s1,2
	add	a4,a4,s1
	addi	a5,a5,1
	slli	a4,a4,1
	add	a4,a4,a3
	lbu	a3,0(a5)
	addi	s1,a4,-48
	addi	a4,a3,-48
	bleu	a4,a2,.L76
.L205:
	mv	s5,s1
	bge	s1,zero,.L73
	li	s5,-1
	j	.L73
.L70:
	lw	s11,0(s3)
	lbu	a3,1(a5)
	addi	s3,s3,4
	addi	a5,a5,1
	bge	s11,zero,.L60
	ori	s2,s2,1
	neg	s11,s11
	j	.L60
.L221:
	addi	s3,s3,7
	andi	s3,s3,-8
	lw	a0,0(s3)
	lw	a1,4(s3)
	li	s9,10
	addi	s3,s3,8
.L95:
	blt	a1,zero,.L225
	andi	a5,s2,12
	beq	a5,zero,.L97
	lui	a6,%hi(.LC2)
	andi	a5,s2,4
	addi	s8,a6,%lo(.LC2)
	beq	a5,zero,.L226
	lui	s10,%hi(.LC6)
	addi	a5,s10,%lo(.LC6)
	sw	a5,0(sp)
	j	.L112
.L225:
	snez	a5,a0
	neg	a1,a1
	sub	a1,a1,a5
	lw	a5,8(sp)
	lw	s8,4(sp)
	neg	a0,a0
	sw	a5,0(sp)
	j	.L112
.L217:
	andi	a4,s2,16
	beq	a4,zero,.L125
	li	a3,48
	addi	a4,s7,-1
	sb	a3,-1(s7)
	addi	a5,sp,48
	sub	a6,a5,a4
	mv	s7,a4
	bge	s1,zero,.L128
.L129:
	andi	a4,s2,3
	li	a3,2
	bne	a4,a3,.L128
.L227:
	lw	a0,0(sp)
	sw	a6,12(sp)
	call	strlen
	lw	a6,12(sp)
	sub	s5,s11,a0
	j	.L128
.L127:
	addi	a5,sp,48
	sub	a6,a5,s7
	bne	s7,a5,.L129
	li	a5,48
	sb	a5,47(sp)
	li	a6,1
	addi	s7,sp,47
.L230:
	andi	a4,s2,3
	li	a3,2
	bne	a4,a3,.L128
	j	.L227
.L91:
	li	a5,1
	li	s9,8
	ble	a3,a5,.L96
.L209:
	addi	s3,s3,7
	andi	s3,s3,-8
	lw	a0,0(s3)
	lw	a1,4(s3)
	addi	s3,s3,8
.L97:
	lui	s10,%hi(.LC5)
	lui	a6,%hi(.LC2)
	addi	a5,s10,%lo(.LC5)
	addi	s8,a6,%lo(.LC2)
	sw	a5,0(sp)
	j	.L112
.L222:
	li	a5,-1
	lw	a0,0(s3)
	addi	s3,s3,4
	beq	a3,a5,.L102
	li	a5,24
	slli	a0,a0,24
	j	.L103
.L74:
	lw	s1,0(s3)
	lbu	a3,2(a5)
	addi	s3,s3,4
	addi	a5,a5,2
	j	.L75
.L89:
	li	a5,1
	li	s9,16
	ble	a3,a5,.L96
	addi	s3,s3,7
	andi	s3,s3,-8
	lw	a0,0(s3)
	lw	a1,4(s3)
	addi	s3,s3,8
	j	.L101
.L90:
	li	a5,1
	li	s9,16
	ble	a3,a5,.L96
	addi	s3,s3,7
	andi	s3,s3,-8
	lw	a0,0(s3)
	lw	a1,4(s3)
	addi	s3,s3,8
	or	a5,a0,a1
	bne	a5,zero,.L113
.L98:
	lui	a5,%hi(.LC10)
	li	a6,5
	addi	a5,a5,%lo(.LC10)
.L202:
	lui	a3,%hi(.LC5)
	li	a4,0
	addi	a3,a3,%lo(.LC5)
	mv	a2,s11
	mv	a1,s2
	mv	a0,s6
	call	put_field.isra.0
	j	.L144
.L113:
	lui	a6,%hi(.LC2)
	andi	a5,s2,16
	addi	s8,a6,%lo(.LC2)
	beq	a5,zero,.L207
.L114:
	li	s9,16
.L207:
	lui	s10,%hi(.LC7)
	addi	a5,s10,%lo(.LC7)
	sw	a5,0(sp)
	j	.L112
.L216:
	li	a5,-1
	lw	a0,0(s3)
	beq	a3,a5,.L104
	li	a5,24
	slli	a0,a0,24
	addi	s3,s3,4
	srl	a0,a0,a5
	j	.L147
.L223:
	li	a5,100
	beq	a4,a5,.L95
	li	a5,105
	beq	a4,a5,.L95
	lui	a6,%hi(.LC2)
	addi	s8,a6,%lo(.LC2)
	j	.L109
.L226:
	lui	s10,%hi(.LC0)
	addi	a5,s10,%lo(.LC0)
	sw	a5,0(sp)
	j	.L112
.L92:
	li	a5,3
	bne	a3,a5,.L228
	addi	s3,s3,4
.L136:
	sub	a2,s0,s10
	mv	a1,s10
	mv	a0,s6
	call	put_bytes
	j	.L144
.L104:
	li	a5,16
	slli	a0,a0,16
	addi	s3,s3,4
	srl	a0,a0,a5
	j	.L147
.L154:
	li	s11,0
	li	s2,0
	j	.L60
.L102:
	li	a5,16
	slli	a0,a0,16
	j	.L103
.L228:
	addi	s3,s3,7
	andi	s3,s3,-8
	lw	a2,0(s3)
	lw	a3,4(s3)
	lui	a0,%hi(put_bytes)
	mv	a7,s5
	mv	a6,s11
	mv	a5,s2
	mv	a1,s6
	addi	a0,a0,%lo(put_bytes)
	addi	s3,s3,8
	call	__print_float
	blt	a0,zero,.L136
	j	.L144
.L218:
	lw	s1,0(s3)
	addi	s3,s3,4
	beq	s1,zero,.L229
.L137:
	mv	a1,s5
	mv	a0,s1
	call	strnlen
	mv	a6,a0
	mv	a5,s1
	j	.L202
.L117:
	mv	a4,a0
	addi	s7,sp,48
	j	.L120
.L220:
	li	a2,1
	lw	a5,0(s3)
	lw	a4,12(s6)
	ble	a3,a2,.L140
	sw	a4,0(a5)
	sw	zero,4(a5)
	addi	s3,s3,4
	j	.L144
.L219:
	lw	a7,0(s3)
	lui	a3,%hi(.LC5)
	li	a6,1
	addi	a5,sp,24
	li	a4,0
	addi	a3,a3,%lo(.LC5)
	mv	a2,s11
	mv	a1,s2
	mv	a0,s6
	addi	s3,s3,4
	sb	a7,24(sp)
	call	put_field.isra.0
	j	.L144
.L229:
	lui	s1,%hi(.LC9)
	addi	s1,s1,%lo(.LC9)
	j	.L137
.L172:
	lui	s10,%hi(.LC5)
	addi	a5,s10,%lo(.LC5)
	sw	a5,0(sp)
	li	a5,48
	sb	a5,47(sp)
	li	a6,1
	addi	s7,sp,47
	j	.L230
.L140:
	blt	a3,zero,.L141
	sw	a4,0(a5)
	addi	s3,s3,4
	j	.L144
.L141:
	li	a2,-1
	beq	a3,a2,.L231
	sb	a4,0(a5)
	addi	s3,s3,4
	j	.L144
.L224:
	andi	a5,s2,16
	bne	a5,zero,.L150
.L208:
	lui	s10,%hi(.LC5)
	addi	a5,s10,%lo(.LC5)
	sw	a5,0(sp)
	j	.L112
.L150:
	li	a5,88
	bne	a4,a5,.L114
	lui	s10,%hi(.LC8)
	addi	a5,s10,%lo(.LC8)
	sw	a5,0(sp)
	j	.L112
.L231:
	sh	a4,0(a5)
	addi	s3,s3,4
	j	.L144
	.size	put_formatted, .-put_formatted
	.section	.text.vfprintf,"ax",@progbits
	.align	2
	.weak	vfprintf
	.type	vfprintf, @function
vfprintf:
	li	a4,1
	mv	a5,a0
	beq	a0,a4,.L233
	li	a4,3
	bne	a0,a4,.L235
.L233:
	addi	sp,sp,-32
	mv	a0,sp
	sw	ra,28(sp)
	sw	zero,4(sp)
	sw	zero,8(sp)
	sw	zero,12(sp)
	sw	a5,0(sp)
	call	put_formatted
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
.L235:
	li	a0,-1
	ret
	.size	vfprintf, .-vfprintf
	.section	.text.vsnprintf,"ax",@progbits
	.align	2
	.weak	vsnprintf
	.type	vsnprintf, @function
vsnprintf:
	addi	sp,sp,-32
	sw	s1,20(sp)
	mv	a5,a1
	sw	ra,28(sp)
	sw	s0,24(sp)
	mv	a1,a2
	mv	s1,a0
	mv	a2,a3
	beq	a5,zero,.L240
	addi	s0,a5,-1
	mv	a0,sp
	sw	zero,0(sp)
	sw	zero,12(sp)
	sw	s1,4(sp)
	sw	s0,8(sp)
	call	put_formatted
	mv	a5,a0
	bgtu	a0,s0,.L244
.L241:
	add	s1,s1,a5
	sb	zero,0(s1)
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	addi	sp,sp,32
	jr	ra
.L240:
	mv	a0,sp
	sw	s1,4(sp)
	sw	zero,0(sp)
	sw	zero,8(sp)
	sw	zero,12(sp)
	call	put_formatted
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	addi	sp,sp,32
	jr	ra
.L244:
	mv	a5,s0
	j	.L241
	.size	vsnprintf, .-vsnprintf
	.section	.text.vsprintf,"ax",@progbits
	.align	2
	.weak	vsprintf
	.type	vsprintf, @function
vsprintf:
	mv	a3,a2
	mv	a2,a1
	li	a1,-1
	tail	vsnprintf
	.size	vsprintf, .-vsprintf
	.section	.text.fprintf,"ax",@progbits
	.align	2
	.weak	fprintf
	.type	fprintf, @function
fprintf:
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
	call	vfprintf
	lw	ra,28(sp)
	addi	sp,sp,64
	jr	ra
	.size	fprintf, .-fprintf
	.section	.text.snprintf,"ax",@progbits
	.align	2
	.weak	snprintf
	.type	snprintf, @function
snprintf:
	addi	sp,sp,-64
	addi	t1,sp,44
	sw	a3,44(sp)
	mv	a3,t1
	sw	ra,28(sp)
	sw	a4,48(sp)
	sw	a5,52(sp)
	sw	a6,56(sp)
	sw	a7,60(sp)
	sw	t1,12(sp)
	call	vsnprintf
	lw	ra,28(sp)
	addi	sp,sp,64
	jr	ra
	.size	snprintf, .-snprintf
	.section	.text.sprintf,"ax",@progbits
	.align	2
	.weak	sprintf
	.type	sprintf, @function
sprintf:
	addi	sp,sp,-64
	addi	t1,sp,40
	sw	a2,40(sp)
	sw	a3,44(sp)
	mv	a2,a1
	mv	a3,t1
	li	a1,-1
	sw	ra,28(sp)
	sw	a4,48(sp)
	sw	a5,52(sp)
	sw	a6,56(sp)
	sw	a7,60(sp)
	sw	t1,12(sp)
	call	vsnprintf
	lw	ra,28(sp)
	addi	sp,sp,64
	jr	ra
	.size	sprintf, .-sprintf
