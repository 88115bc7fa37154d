# Made from softfloat.c by the Makefile.
	.text
	.section	.text.round_float_at_edge,"ax",@progbits
	.align	2
	.type	round_float_at_edge, @function
round_float_at_edge:
	bgt	a1,zero,.L6
	li	a5,-30
	blt	a1,a5,.L1
	li	a5,1
	sub	a5,a5,a1
	srl	a4,a2,a5
	sll	a5,a4,a5
	sub	a5,a5,a2
	snez	a5,a5
	or	a5,a5,a4
	srli	a4,a4,7
	andi	a4,a4,1
	addi	a5,a5,63
	add	a4,a4,a5
	srli	a4,a4,7
	add	a0,a4,a0
.L1:
	ret
.L6:
	li	a5,2139095040
	or	a0,a0,a5
	ret
	.size	round_float_at_edge, .-round_float_at_edge
	.section	.text.round_double_at_edge,"ax",@progbits
	.align	2
	.type	round_double_at_edge, @function
round_double_at_edge:
	mv	a5,a0
	bgt	a1,zero,.L14
	li	a0,-53
	li	t1,1
	blt	a1,a0,.L15
.L10:
	slli	a6,a2,31
	slli	a0,a3,31
	snez	a4,a4
	srli	a2,a2,1
	addi	a1,a1,1
	mv	a7,a3
	or	a4,a6,a4
	or	a2,a0,a2
	srli	a3,a3,1
	bne	a1,t1,.L10
	andi	a3,a2,1
	srli	a7,a7,1
	or	a4,a3,a4
	li	a3,-2147483648
	add	a1,a5,a7
	bleu	a4,a3,.L11
	addi	a2,a2,1
	seqz	a5,a2
	add	a1,a1,a5
.L11:
	mv	a0,a2
	ret
.L14:
	li	a4,2146435072
	li	a0,0
	or	a1,a4,a5
	ret
.L15:
	mv	a1,a5
	li	a0,0
	ret
	.size	round_double_at_edge, .-round_double_at_edge
	.section	.text.__pack_float.part.0,"ax",@progbits
	.align	2
	.type	__pack_float.part.0, @function
__pack_float.part.0:
	srli	a5,a2,30
	bne	a5,zero,.L17
	srli	a4,a2,16
	bne	a4,zero,.L18
	slli	a2,a2,16
	addi	a1,a1,-16
.L18:
	srli	a4,a2,24
	bne	a4,zero,.L19
	slli	a2,a2,8
	addi	a1,a1,-8
.L19:
	srli	a4,a2,28
	bne	a4,zero,.L20
	slli	a2,a2,4
	addi	a1,a1,-4
.L20:
	srli	a4,a2,30
	bne	a4,zero,.L21
	slli	a2,a2,2
	addi	a1,a1,-2
.L21:
	blt	a2,zero,.L26
	slli	a2,a2,1
.L23:
	srli	a2,a2,1
	or	a2,a2,a5
.L24:
	addi	a4,a1,156
	li	a5,253
	bgtu	a4,a5,.L27
	srli	a5,a2,7
	andi	a5,a5,1
	addi	a2,a2,63
	add	a5,a5,a2
	slli	a4,a4,23
	srli	a5,a5,7
	add	a0,a4,a0
	add	a0,a5,a0
	ret
.L17:
	bge	a2,zero,.L24
.L26:
	andi	a5,a2,1
	addi	a1,a1,1
	j	.L23
.L27:
	addi	a1,a1,157
	tail	round_float_at_edge
	.size	__pack_float.part.0, .-__pack_float.part.0
	.section	.text.__pack_double.part.0,"ax",@progbits
	.align	2
	.type	__pack_double.part.0, @function
__pack_double.part.0:
	mv	a5,a0
	blt	a3,zero,.L29
	bne	a3,zero,.L30
	mv	a3,a2
	addi	a1,a1,-32
	li	a2,0
.L30:
	srli	a0,a3,16
	li	a4,0
	bne	a0,zero,.L31
	slli	a3,a3,16
	li	a4,-16
.L31:
	srli	a0,a3,24
	bne	a0,zero,.L32
	slli	a3,a3,8
	addi	a4,a4,-8
.L32:
	srli	a0,a3,28
	bne	a0,zero,.L33
	slli	a3,a3,4
	addi	a4,a4,-4
.L33:
	srli	a0,a3,30
	bne	a0,zero,.L34
	slli	a3,a3,2
	addi	a4,a4,-2
.L34:
	blt	a3,zero,.L35
	slli	a3,a3,1
	addi	a4,a4,-1
.L35:
	srli	a0,a2,1
	addi	a6,a4,31
	srl	a0,a0,a6
	neg	a6,a4
	add	a1,a1,a4
	sll	a2,a2,a6
	or	a3,a0,a3
.L29:
	slli	a4,a3,21
	srli	a0,a2,11
	addi	a6,a1,1085
	li	a7,2045
	or	a0,a4,a0
	srli	a3,a3,11
	slli	a4,a2,21
	bgtu	a6,a7,.L39
	andi	a2,a0,1
	add	a1,a5,a3
	slli	a6,a6,20
	or	a5,a2,a4
	li	a4,-2147483648
	add	a1,a1,a6
	bleu	a5,a4,.L37
	addi	a0,a0,1
	seqz	a5,a0
	add	a1,a1,a5
.L37:
	ret
.L39:
	mv	a2,a0
	addi	a1,a1,1086
	mv	a0,a5
	tail	round_double_at_edge
	.size	__pack_double.part.0, .-__pack_double.part.0
	.section	.text.__pack_float,"ax",@progbits
	.align	2
	.weak	__pack_float
	.type	__pack_float, @function
__pack_float:
	beq	a2,zero,.L41
	tail	__pack_float.part.0
.L41:
	ret
	.size	__pack_float, .-__pack_float
	.section	.text.__pack_double,"ax",@progbits
	.align	2
	.weak	__pack_double
	.type	__pack_double, @function
__pack_double:
	or	a5,a2,a3
	mv	a4,a0
	beq	a5,zero,.L45
	tail	__pack_double.part.0
.L45:
	li	a0,0
	mv	a1,a4
	ret
	.size	__pack_double, .-__pack_double
	.section	.text.__addsf3,"ax",@progbits
	.align	2
	.weak	__addsf3
	.type	__addsf3, @function
__addsf3:
	slli	a2,a0,1
	slli	a5,a1,1
	mv	a4,a0
	bltu	a2,a5,.L47
	mv	a0,a5
	mv	a3,a1
	mv	a5,a2
	mv	a1,a4
	mv	a2,a0
	mv	a4,a3
.L47:
	srli	a5,a5,24
	li	a3,255
	srli	a0,a2,24
	xor	a7,a1,a4
	beq	a5,a3,.L75
	slli	a3,a4,8
	srli	a3,a3,2
	li	a6,536870912
	or	a3,a3,a6
	beq	a0,zero,.L76
.L50:
	sub	a4,a5,a0
	li	a2,25
	bgt	a4,a2,.L64
	srl	a0,a3,a4
	sll	a4,a0,a4
	slli	a2,a1,8
	sub	a4,a4,a3
	snez	a4,a4
	srli	a3,a2,2
	li	a2,536870912
	or	a3,a3,a2
	or	a4,a4,a0
	add	a0,a3,a4
	blt	a7,zero,.L77
.L55:
	srli	a4,a0,30
	addi	a5,a5,1
	bne	a4,zero,.L58
.L59:
	slli	a0,a0,1
	srli	a4,a0,30
	addi	a5,a5,-1
	beq	a4,zero,.L59
.L58:
	li	a3,-2147483648
	addi	a4,a5,-1
	li	a2,253
	and	a3,a1,a3
	bgtu	a4,a2,.L78
	srli	a5,a0,7
	andi	a5,a5,1
	addi	a0,a0,63
	add	a5,a5,a0
	slli	a4,a4,23
	srli	a5,a5,7
	add	a4,a4,a3
	add	a0,a5,a4
	ret
.L77:
	sub	a0,a3,a4
	beq	a3,a4,.L46
	srli	a4,a0,24
	bne	a4,zero,.L55
.L56:
	slli	a0,a0,6
	srli	a4,a0,24
	addi	a3,a5,-6
	beq	a4,zero,.L79
	addi	a5,a5,-5
	j	.L59
.L75:
	slli	a5,a1,9
	li	a0,2143289344
	bne	a5,zero,.L46
	li	a5,-2147483648
	bne	a7,a5,.L64
.L46:
	ret
.L64:
	mv	a0,a1
	ret
.L76:
	li	a3,-2147483648
	beq	a7,a3,.L46
	beq	a5,zero,.L51
	slli	a3,a4,7
	bne	a2,zero,.L50
.L51:
	slli	a5,a4,1
	srli	a5,a5,1
	add	a0,a1,a5
	bge	a7,zero,.L46
	sub	a0,a1,a5
	ret
.L78:
	mv	a2,a0
	mv	a1,a5
	mv	a0,a3
	tail	round_float_at_edge
.L79:
	mv	a5,a3
	j	.L56
	.size	__addsf3, .-__addsf3
	.section	.text.__subsf3,"ax",@progbits
	.align	2
	.weak	__subsf3
	.type	__subsf3, @function
__subsf3:
	li	a5,-2147483648
	xor	a1,a1,a5
	tail	__addsf3
	.size	__subsf3, .-__subsf3
	.section	.text.__negsf2,"ax",@progbits
	.align	2
	.weak	__negsf2
	.type	__negsf2, @function
__negsf2:
	li	a5,-2147483648
	xor	a0,a0,a5
	ret
	.size	__negsf2, .-__negsf2
	.section	.text.__mulsf3,"ax",@progbits
	.align	2
	.weak	__mulsf3
	.type	__mulsf3, @function
__mulsf3:
	slli	a3,a0,1
	srli	a4,a3,24
	li	a6,-2147483648
	mv	a5,a0
	slli	a2,a1,1
	xor	a0,a0,a1
	addi	t1,a4,-1
	li	a7,253
	and	a0,a0,a6
	srli	a6,a2,24
	bgtu	t1,a7,.L83
	addi	a3,a6,-1
	bgtu	a3,a7,.L112
	add	a4,a4,a6
.L94:
	slli	a2,a1,8
	li	a3,1073741824
	srli	a2,a2,1
	or	a2,a2,a3
	slli	a5,a5,8
	li	a3,-2147483648
	or	a5,a5,a3
	mulhu	a3,a2,a5
	addi	a1,a4,-126
	mul	a2,a2,a5
	srli	a5,a3,30
	snez	a2,a2
	or	a2,a2,a3
	beq	a5,zero,.L113
.L97:
	addi	a4,a1,-1
	li	a5,253
	bgtu	a4,a5,.L114
	srli	a5,a2,7
	andi	a5,a5,1
	addi	a2,a2,63
	add	a5,a5,a2
	slli	a4,a4,23
	srli	a5,a5,7
	add	a4,a4,a0
	add	a0,a5,a4
	ret
.L113:
	slli	a2,a2,1
	addi	a1,a4,-127
	j	.L97
.L83:
	li	a5,255
	bne	a3,zero,.L115
	beq	a6,a5,.L100
.L82:
	ret
.L112:
	beq	a2,zero,.L82
	li	a3,255
	beq	a6,a3,.L86
.L87:
	li	a3,8388608
	and	a3,a2,a3
	bne	a3,zero,.L103
	li	a6,8388608
.L95:
	slli	a2,a2,1
	and	a1,a2,a6
	addi	a3,a3,-1
	beq	a1,zero,.L95
	add	a4,a4,a3
	mv	a1,a2
	j	.L94
.L114:
	tail	round_float_at_edge
.L90:
	li	a5,-16777216
	beq	a3,a5,.L86
.L100:
	li	a0,2143289344
.L116:
	ret
.L86:
	li	a5,-16777216
	bgtu	a2,a5,.L100
	li	a5,2139095040
	or	a0,a0,a5
	ret
.L115:
	beq	a2,zero,.L89
	beq	a4,a5,.L90
	beq	a6,a5,.L86
	li	a5,8388608
	and	a5,a3,a5
	li	a4,0
	bne	a5,zero,.L92
	li	a7,8388608
.L93:
	slli	a3,a3,1
	and	a5,a3,a7
	addi	a4,a4,-1
	beq	a5,zero,.L93
.L92:
	beq	a6,zero,.L102
	add	a4,a4,a6
	mv	a5,a3
	j	.L94
.L102:
	mv	a5,a3
	j	.L87
.L103:
	mv	a1,a2
	j	.L94
.L89:
	bne	a4,a5,.L82
	li	a0,2143289344
	j	.L116
	.size	__mulsf3, .-__mulsf3
	.section	.text.__divsf3,"ax",@progbits
	.align	2
	.weak	__divsf3
	.type	__divsf3, @function
__divsf3:
	slli	a6,a0,1
	srli	a7,a6,24
	li	a3,-2147483648
	mv	a4,a0
	slli	a2,a1,1
	xor	a0,a0,a1
	addi	t1,a7,-1
	li	a5,253
	and	a0,a0,a3
	srli	a3,a2,24
	bgtu	t1,a5,.L118
	addi	a6,a3,-1
	bgtu	a6,a5,.L150
.L119:
	sub	a7,a7,a3
.L128:
	slli	a5,a1,8
	li	a3,8388608
	srli	a5,a5,8
	or	a5,a5,a3
	slli	a4,a4,8
	li	a3,-2147483648
	or	a4,a4,a3
	remu	a6,a4,a5
	addi	a1,a7,127
	slli	a6,a6,8
	remu	a3,a6,a5
	slli	a3,a3,8
	remu	a2,a3,a5
	divu	a4,a4,a5
	slli	a2,a2,6
	divu	a6,a6,a5
	slli	a4,a4,8
	divu	a3,a3,a5
	or	a6,a6,a4
	slli	a6,a6,8
	divu	a4,a2,a5
	or	a3,a3,a6
	slli	a3,a3,6
	remu	a2,a2,a5
	or	a5,a4,a3
	srli	a4,a5,30
	snez	a2,a2
	or	a2,a2,a5
	beq	a4,zero,.L151
.L131:
	addi	a4,a1,-1
	li	a5,253
	bgtu	a4,a5,.L152
	srli	a5,a2,7
	andi	a5,a5,1
	addi	a2,a2,63
	add	a5,a5,a2
	slli	a4,a4,23
	srli	a5,a5,7
	add	a4,a4,a0
	add	a0,a5,a4
	ret
.L151:
	slli	a2,a2,1
	addi	a1,a7,126
	j	.L131
.L150:
	li	a5,-16777216
	bgtu	a2,a5,.L136
	beq	a2,zero,.L121
	li	a5,255
	beq	a3,a5,.L153
.L125:
	bne	a3,zero,.L119
	li	a5,8388608
	and	a5,a2,a5
	bne	a5,zero,.L138
	li	a1,8388608
.L129:
	slli	a2,a2,1
	and	a3,a2,a1
	addi	a5,a5,-1
	beq	a3,zero,.L129
	sub	a7,a7,a5
	mv	a1,a2
	j	.L128
.L118:
	li	a5,-16777216
	bleu	a6,a5,.L154
.L136:
	li	a0,2143289344
.L117:
	ret
.L154:
	bgtu	a2,a5,.L136
	li	a5,255
	beq	a7,a5,.L123
	beq	a2,zero,.L123
	beq	a3,a5,.L117
	beq	a6,zero,.L117
	li	a5,8388608
	and	a5,a6,a5
	mv	a4,a6
	li	a7,0
	bne	a5,zero,.L125
	li	a6,8388608
.L126:
	slli	a4,a4,1
	and	a5,a4,a6
	addi	a7,a7,-1
	beq	a5,zero,.L126
	j	.L125
.L152:
	tail	round_float_at_edge
.L123:
	beq	a6,a2,.L136
.L121:
	li	a5,2139095040
	or	a0,a0,a5
	ret
.L153:
	ret
.L138:
	mv	a1,a2
	j	.L128
	.size	__divsf3, .-__divsf3
	.section	.text.__adddf3,"ax",@progbits
	.align	2
	.weak	__adddf3
	.type	__adddf3, @function
__adddf3:
	slli	t5,a1,1
	slli	a4,a3,1
	mv	t3,a1
	mv	t4,a2
	mv	a5,a1
	mv	t0,a3
	bgtu	a4,t5,.L156
	beq	a4,t5,.L202
.L187:
	mv	a1,a4
	mv	a5,a3
	mv	a2,t4
	mv	a4,t5
	mv	t0,t3
	mv	t4,a0
	mv	a3,t3
	mv	t5,a1
	mv	a0,a2
	mv	t3,a5
.L156:
	srli	a7,a4,21
	li	a2,2047
	mv	t1,a7
	srli	a6,t5,21
	xor	t6,t0,a5
	beq	a7,a2,.L203
.L158:
	li	a2,1048576
	addi	a4,a2,-1
	and	a4,a5,a4
	or	t2,a4,a2
	mv	a5,a0
	beq	a6,zero,.L204
	li	a0,-2147483648
	sub	a6,a7,a6
	li	a4,31
	and	a0,t0,a0
	bgt	a6,a4,.L166
	li	a4,0
	bne	a6,zero,.L167
	li	a1,1048576
	addi	a3,a1,-1
	and	a3,t0,a3
	or	a3,a3,a1
	mv	t3,a3
	blt	t6,zero,.L205
.L172:
	add	a2,t4,a5
	sltu	a3,a2,t4
	add	t3,t3,t2
	add	a3,a3,t3
	li	a5,2097152
	bltu	a3,a5,.L176
	slli	a1,a2,31
	slli	a5,a3,31
	snez	a4,a4
	srli	a2,a2,1
	addi	a7,a7,1
	or	a4,a1,a4
	or	a2,a5,a2
	srli	a3,a3,1
	mv	t1,a7
.L176:
	addi	a5,a7,-1
	li	a1,2045
	bgtu	a5,a1,.L206
	andi	a1,a2,1
	slli	a5,a5,20
	add	a5,a5,a3
	or	a4,a1,a4
	li	a3,-2147483648
	add	a1,a5,a0
	bleu	a4,a3,.L155
	addi	a2,a2,1
	seqz	a5,a2
	add	a1,a1,a5
.L155:
	mv	a0,a2
	ret
.L204:
	xor	a5,a3,t3
	beq	t4,a0,.L207
.L189:
	beq	a7,zero,.L163
	or	t5,t5,a0
	beq	t5,zero,.L163
	srli	a5,a0,31
	slli	t2,t3,1
	or	t2,a5,t2
	li	a4,31
	slli	a5,a0,1
	li	a0,-2147483648
	and	a0,t0,a0
	mv	a6,a7
	bgtu	a7,a4,.L166
.L167:
	li	a2,32
	sub	a2,a2,a6
	sll	a1,t2,a2
	srl	a3,a5,a6
	sll	a4,a5,a2
	or	a5,a1,a3
	li	a1,1048576
	addi	a3,a1,-1
	and	a3,t0,a3
	or	a3,a3,a1
	srl	t2,t2,a6
	mv	t3,a3
	bge	t6,zero,.L172
.L205:
	sub	a2,t4,a5
	snez	a6,a4
	sub	a6,a2,a6
	sgtu	t4,a2,t4
	sub	a3,a3,t2
	sub	a3,a3,t4
	sgtu	a5,a6,a2
	sub	a5,a3,a5
	li	t3,131072
	mv	a3,a5
	mv	a2,a6
	neg	a4,a4
	bltu	a5,t3,.L174
	li	a6,1048576
	bgeu	a5,a1,.L176
.L175:
	srli	a1,a2,31
	slli	a3,a3,1
	srli	a5,a4,31
	slli	a2,a2,1
	or	a3,a1,a3
	or	a2,a5,a2
	slli	a4,a4,1
	addi	t1,t1,-1
	bltu	a3,a6,.L175
	mv	a7,t1
	j	.L176
.L202:
	bleu	a2,a0,.L187
	srli	a7,a4,21
	li	a2,2047
	mv	t1,a7
	srli	a6,t5,21
	xor	t6,t0,a5
	bne	a7,a2,.L158
.L203:
	snez	a5,t4
	or	a5,a5,a4
	li	a4,-2097152
	bne	a5,a4,.L199
	xor	t3,a3,t3
	beq	t4,a0,.L208
.L185:
	mv	a2,t4
	mv	a1,a3
	j	.L155
.L166:
	li	a4,54
	bgt	a6,a4,.L185
	li	a3,63
	sub	a3,a3,a6
	slli	a4,a5,1
	sll	a4,a4,a3
	addi	a3,a6,-64
	snez	a4,a4
	addi	a6,a6,-32
	blt	a3,zero,.L169
	srl	a5,t2,a3
.L170:
	li	a2,1048576
	addi	a1,a2,-1
	and	a3,t0,a1
	srl	a6,t2,a6
	or	a3,a3,a2
	or	a4,a4,a5
	li	t2,0
	mv	a5,a6
	mv	t3,a3
	bge	t6,zero,.L172
	sub	a6,t4,a6
	snez	a5,a4
	sub	a5,a6,a5
	sgtu	t4,a6,t4
	sub	a3,a3,t4
	sgtu	a6,a5,a6
	sub	a3,a3,a6
	mv	a2,a5
	neg	a4,a4
	bne	a3,a1,.L176
	srli	a1,a4,31
	srli	a5,a5,31
	slli	a3,a3,1
	slli	a2,a2,1
	addi	t1,a7,-1
	or	a2,a1,a2
	or	a3,a5,a3
	slli	a4,a4,1
	mv	a7,t1
	j	.L176
.L206:
	mv	a1,t1
	tail	round_double_at_edge
.L208:
	li	a5,-2147483648
	bne	t3,a5,.L185
.L199:
	li	a2,0
	li	a1,2146959360
	j	.L155
.L163:
	slli	a5,t3,1
	srli	a5,a5,1
	blt	t6,zero,.L209
	add	a0,t4,a0
	sltu	t4,a0,t4
	add	a5,a3,a5
	mv	a2,a0
	add	a1,t4,a5
	j	.L155
.L169:
	li	a2,31
	slli	a3,t2,1
	sub	a2,a2,a6
	sll	a3,a3,a2
	srl	a5,a5,a6
	or	a5,a3,a5
	j	.L170
.L207:
	li	a4,-2147483648
	bne	a5,a4,.L189
	li	a2,0
	li	a1,0
	j	.L155
.L174:
	srli	a1,a6,31
	slli	a3,a5,1
	slli	a6,a6,1
	srli	a2,a4,31
	or	a3,a1,a3
	or	a2,a2,a6
	or	a5,a2,a3
	mv	a1,a3
	beq	a5,zero,.L155
	addi	a1,a7,-1076
	tail	__pack_double.part.0
.L209:
	sub	a0,t4,a0
	sgtu	t4,a0,t4
	sub	a5,a3,a5
	mv	a2,a0
	sub	a1,a5,t4
	j	.L155
	.size	__adddf3, .-__adddf3
	.section	.text.__subdf3,"ax",@progbits
	.align	2
	.weak	__subdf3
	.type	__subdf3, @function
__subdf3:
	li	a5,-2147483648
	xor	a3,a5,a3
	tail	__adddf3
	.size	__subdf3, .-__subdf3
	.section	.text.__negdf2,"ax",@progbits
	.align	2
	.weak	__negdf2
	.type	__negdf2, @function
__negdf2:
	li	a5,-2147483648
	xor	a1,a5,a1
	ret
	.size	__negdf2, .-__negdf2
	.section	.text.__muldf3,"ax",@progbits
	.align	2
	.weak	__muldf3
	.type	__muldf3, @function
__muldf3:
	slli	t3,a1,1
	srli	t1,t3,21
	li	a5,-2147483648
	xor	a7,a1,a3
	slli	t4,a3,1
	addi	t5,t1,-1
	li	a6,2045
	and	a7,a7,a5
	srli	a5,t4,21
	bgtu	t5,a6,.L213
	addi	a4,a5,-1
	bgtu	a4,a6,.L247
.L214:
	add	t1,t1,a5
.L225:
	srli	a5,a0,21
	slli	a1,a1,11
	li	t3,1048576
	or	a1,a5,a1
	li	a5,-2147483648
	slli	a4,a0,11
	or	a1,a5,a1
	addi	a6,t3,-1
	mul	a5,a2,a1
	and	a3,a3,a6
	or	a3,a3,t3
	mulhu	t4,a4,a2
	mul	a6,a4,a3
	add	t4,a5,t4
	sltu	a5,t4,a5
	mulhu	t5,a2,a1
	add	t4,a6,t4
	sltu	a6,t4,a6
	mul	a0,a1,a3
	add	a5,a5,t5
	mulhu	t6,a4,a3
	add	a5,a0,a5
	sltu	t5,a5,a0
	mulhu	a1,a1,a3
	add	a0,a6,t6
	add	a0,a5,a0
	sltu	a3,a0,a5
	mul	a4,a4,a2
	add	a5,t5,a1
	add	a3,a3,a5
	addi	a1,t1,-1022
	snez	a4,a4
	or	a4,a4,t4
	bltu	a3,t3,.L248
.L228:
	addi	a5,a1,-1
	li	a2,2045
	bgtu	a5,a2,.L249
	andi	a2,a0,1
	add	a3,a7,a3
	slli	a5,a5,20
	or	a2,a2,a4
	li	a4,-2147483648
	add	a1,a3,a5
	bleu	a2,a4,.L212
	addi	a0,a0,1
	seqz	a5,a0
	add	a1,a1,a5
	ret
.L220:
	snez	a4,a0
	or	a4,a4,t3
	li	a5,-2097152
	li	a0,0
	li	a1,2146959360
	beq	a4,a5,.L216
.L212:
	ret
.L248:
	srli	a5,a0,31
	srli	a2,a4,31
	slli	a3,a3,1
	slli	a0,a0,1
	or	a0,a0,a2
	or	a3,a5,a3
	slli	a4,a4,1
	addi	a1,t1,-1023
	j	.L228
.L247:
	or	a4,t4,a2
	beq	a4,zero,.L215
	li	a4,2047
	beq	a5,a4,.L216
.L217:
	srli	a5,a2,31
	or	a5,a5,t4
	li	a4,1048576
	and	a4,a5,a4
	slli	a2,a2,1
	mv	a3,a5
	bne	a4,zero,.L225
	li	t3,1048576
.L226:
	srli	a3,a2,31
	slli	a5,a5,1
	or	a3,a3,a5
	and	a6,a3,t3
	addi	a4,a4,-1
	slli	a2,a2,1
	mv	a5,a3
	beq	a6,zero,.L226
	add	t1,t1,a4
	j	.L225
.L213:
	or	a4,t3,a0
	bne	a4,zero,.L250
	li	a4,2047
	beq	a5,a4,.L251
.L215:
	mv	a1,a7
	li	a0,0
	ret
.L249:
	mv	a2,a0
	mv	a0,a7
	tail	round_double_at_edge
.L251:
	li	a0,0
	li	a1,2146959360
	ret
.L216:
	snez	a2,a2
	or	a2,a2,t4
	li	a5,-2097152
	li	a0,0
	bgtu	a2,a5,.L233
	li	a1,2146435072
	or	a1,a1,a7
	ret
.L233:
	li	a1,2146959360
	ret
.L250:
	or	a4,t4,a2
	beq	a4,zero,.L219
	li	a4,2047
	beq	t1,a4,.L220
	beq	a5,a4,.L216
	srli	a1,a0,31
	or	a1,a1,t3
	li	a4,1048576
	and	a4,a4,a1
	slli	a0,a0,1
	li	t1,0
	bne	a4,zero,.L223
	li	a6,1048576
.L224:
	srli	a4,a0,31
	slli	a1,a1,1
	or	a1,a4,a1
	and	a4,a6,a1
	addi	t1,t1,-1
	slli	a0,a0,1
	beq	a4,zero,.L224
.L223:
	bne	a5,zero,.L214
	j	.L217
.L219:
	li	a5,2047
	li	a0,0
	li	a1,2146959360
	bne	t1,a5,.L215
	ret
	.size	__muldf3, .-__muldf3
	.section	.text.__divdf3,"ax",@progbits
	.align	2
	.weak	__divdf3
	.type	__divdf3, @function
__divdf3:
	slli	t4,a1,1
	srli	a6,t4,21
	xor	t1,a1,a3
	slli	t3,a3,1
	mv	a7,a3
	addi	t5,a6,-1
	li	a3,-2147483648
	li	a5,2045
	and	t1,t1,a3
	mv	a4,a1
	srli	a3,t3,21
	bgtu	t5,a5,.L253
	addi	a1,a3,-1
	bgtu	a1,a5,.L291
.L254:
	sub	a6,a6,a3
.L265:
	li	a5,1048576
	addi	a3,a5,-1
	and	a4,a4,a3
	and	a3,a7,a3
	or	a4,a4,a5
	or	a3,a3,a5
	mv	a7,a0
	mv	a5,a4
	bleu	a3,a4,.L292
.L267:
	srli	a5,a0,31
	slli	a4,a4,1
	slli	a7,a0,1
	or	a5,a5,a4
	addi	a1,a6,1022
.L269:
	slli	a0,a3,11
	srli	a4,a2,21
	or	a4,a0,a4
	srli	a6,a4,16
	addi	a6,a6,1
	li	a0,-1
	divu	a0,a0,a6
	srli	a6,a3,21
	slli	t3,a5,10
	srli	t5,a7,22
	slli	t4,a7,26
	or	t5,t3,t5
	srli	a7,a7,6
	srli	t3,a5,22
	slli	a5,a5,26
	or	a5,a7,a5
	slli	a0,a0,15
	mulhu	t6,a0,a4
	addi	a7,a0,-2
	mul	a6,a6,a0
	mul	a4,a0,a4
	add	a6,a6,t6
	slli	a6,a6,1
	srli	a4,a4,31
	or	a4,a6,a4
	not	a4,a4
	mulhu	a4,a4,a0
	add	a6,a7,a4
	mulhu	t5,t5,a6
	mul	t3,t3,a6
	add	t3,t3,t5
	srli	t3,t3,4
	mul	t5,a3,t3
	mul	a0,t3,a2
	mulhu	t6,t3,a2
	sub	a0,t4,a0
	sgtu	t4,a0,t4
	srli	a4,a0,22
	slli	a7,a0,27
	srli	a0,a0,5
	add	t5,t5,t6
	sub	a5,a5,t5
	sub	a5,a5,t4
	slli	t4,a5,10
	or	a4,t4,a4
	mulhu	a4,a4,a6
	slli	a5,a5,27
	or	a5,a0,a5
	srli	a4,a4,3
	mul	a0,a3,a4
	mul	a6,a4,a2
	mulhu	t4,a4,a2
	sub	a6,a7,a6
	sgtu	a7,a6,a7
	add	a0,a0,t4
	sub	a5,a5,a0
	sub	a5,a5,a7
	bgtu	a3,a5,.L270
.L290:
	beq	a3,a5,.L293
.L285:
	sub	a7,a6,a2
	sgtu	a6,a7,a6
	sub	a5,a5,a3
	sub	a5,a5,a6
	addi	a4,a4,1
	mv	a6,a7
	bleu	a3,a5,.L290
.L270:
	slli	a3,t3,26
	srli	a0,a4,1
	or	a6,a6,a5
	add	a0,a3,a0
	srli	t3,t3,6
	sltu	a3,a0,a3
	slli	a4,a4,31
	snez	a6,a6
	addi	a5,a1,-1
	li	a2,2045
	add	a3,a3,t3
	or	a4,a4,a6
	bgtu	a5,a2,.L294
	slli	a5,a5,20
	andi	a2,a0,1
	add	a5,a5,t1
	or	a2,a2,a4
	li	a4,-2147483648
	add	a1,a5,a3
	bleu	a2,a4,.L252
	addi	a0,a0,1
	seqz	a5,a0
	add	a1,a1,a5
	ret
.L292:
	bne	a3,a4,.L282
	bgtu	a2,a0,.L267
.L282:
	addi	a1,a6,1023
	j	.L269
.L253:
	snez	a5,a0
	or	a5,a5,t4
	li	a1,-2097152
	bleu	a5,a1,.L295
.L288:
	li	a0,0
	li	a1,2146959360
.L252:
	ret
.L293:
	bleu	a2,a6,.L285
	j	.L270
.L291:
	snez	a5,a2
	or	a5,a5,t3
	li	a1,-2097152
	bgtu	a5,a1,.L288
.L256:
	or	a5,t3,a2
	beq	a5,zero,.L257
	li	a5,2047
	beq	a3,a5,.L260
	or	a5,t4,a0
	beq	a5,zero,.L260
	bne	a6,zero,.L262
	srli	a4,a0,31
	or	a4,a4,t4
	li	a5,1048576
	and	a5,a4,a5
	slli	a0,a0,1
	mv	a1,a4
	bne	a5,zero,.L262
	li	t4,1048576
.L263:
	srli	a4,a0,31
	slli	a5,a1,1
	or	a1,a4,a5
	and	a5,a1,t4
	addi	a6,a6,-1
	slli	a0,a0,1
	mv	a4,a1
	beq	a5,zero,.L263
.L262:
	bne	a3,zero,.L254
	srli	a7,a2,31
	or	a7,a7,t3
	li	a5,1048576
	and	a5,a7,a5
	slli	a2,a2,1
	mv	a3,a7
	bne	a5,zero,.L265
	li	t3,1048576
.L266:
	srli	a7,a2,31
	slli	a3,a3,1
	or	a7,a7,a3
	and	a1,a7,t3
	addi	a5,a5,-1
	slli	a2,a2,1
	mv	a3,a7
	beq	a1,zero,.L266
	sub	a6,a6,a5
	j	.L265
.L295:
	snez	a5,a2
	or	a5,a5,t3
	bgtu	a5,a1,.L288
	li	a5,2047
	bne	a6,a5,.L256
.L257:
	srli	a4,a0,31
	srli	a5,a2,31
	slli	a0,a0,1
	slli	a2,a2,1
	or	a4,a4,t4
	or	a5,a5,t3
	beq	a0,a2,.L296
.L281:
	li	a1,2146435072
	li	a0,0
	or	a1,a1,t1
	ret
.L294:
	mv	a2,a0
	mv	a0,t1
	tail	round_double_at_edge
.L296:
	bne	a4,a5,.L281
	j	.L288
.L260:
	mv	a1,t1
	li	a0,0
	ret
	.size	__divdf3, .-__divdf3
	.section	.text.__unordsf2,"ax",@progbits
	.align	2
	.weak	__unordsf2
	.type	__unordsf2, @function
__unordsf2:
	slli	a0,a0,1
	li	a5,-16777216
	bgtu	a0,a5,.L299
	slli	a1,a1,1
	addi	a5,a5,1
	sltu	a0,a1,a5
	xori	a0,a0,1
	ret
.L299:
	li	a0,1
	ret
	.size	__unordsf2, .-__unordsf2
	.section	.text.__eqsf2,"ax",@progbits
	.align	2
	.weak	__eqsf2
	.type	__eqsf2, @function
__eqsf2:
	beq	a0,a1,.L303
	or	a0,a0,a1
	slli	a0,a0,1
	snez	a0,a0
	ret
.L303:
	li	a5,-16777216
	addi	a5,a5,1
	slli	a0,a0,1
	sltu	a0,a0,a5
	xori	a0,a0,1
	ret
	.size	__eqsf2, .-__eqsf2
	.section	.text.__nesf2,"ax",@progbits
	.align	2
	.weak	__nesf2
	.type	__nesf2, @function
__nesf2:
	beq	a0,a1,.L307
	or	a0,a0,a1
	slli	a0,a0,1
	snez	a0,a0
	ret
.L307:
	li	a5,-16777216
	addi	a5,a5,1
	slli	a0,a0,1
	sltu	a0,a0,a5
	xori	a0,a0,1
	ret
	.size	__nesf2, .-__nesf2
	.section	.text.__ltsf2,"ax",@progbits
	.align	2
	.weak	__ltsf2
	.type	__ltsf2, @function
__ltsf2:
	slli	a3,a0,1
	li	a4,-16777216
	mv	a5,a0
	bgtu	a3,a4,.L312
	slli	a3,a1,1
	li	a0,1
	bleu	a3,a4,.L316
.L308:
	ret
.L312:
	li	a0,1
	ret
.L316:
	or	a4,a5,a1
	blt	a4,zero,.L310
	sltu	a1,a5,a1
	neg	a0,a1
	ret
.L310:
	slli	a4,a4,1
	li	a0,0
	beq	a4,zero,.L308
	sgtu	a5,a5,a1
	neg	a0,a5
	ret
	.size	__ltsf2, .-__ltsf2
	.section	.text.__lesf2,"ax",@progbits
	.align	2
	.weak	__lesf2
	.type	__lesf2, @function
__lesf2:
	slli	a3,a0,1
	li	a4,-16777216
	mv	a5,a0
	bgtu	a3,a4,.L320
	slli	a3,a1,1
	li	a0,1
	bleu	a3,a4,.L324
.L317:
	ret
.L320:
	li	a0,1
	ret
.L324:
	or	a4,a5,a1
	blt	a4,zero,.L319
	sgtu	a0,a5,a1
	ret
.L319:
	slli	a4,a4,1
	li	a0,0
	beq	a4,zero,.L317
	sltu	a0,a5,a1
	ret
	.size	__lesf2, .-__lesf2
	.section	.text.__gtsf2,"ax",@progbits
	.align	2
	.weak	__gtsf2
	.type	__gtsf2, @function
__gtsf2:
	slli	a3,a0,1
	li	a4,-16777216
	mv	a5,a0
	bgtu	a3,a4,.L328
	slli	a3,a1,1
	li	a0,-1
	bleu	a3,a4,.L332
.L325:
	ret
.L328:
	li	a0,-1
	ret
.L332:
	or	a4,a5,a1
	blt	a4,zero,.L327
	sgtu	a0,a5,a1
	ret
.L327:
	slli	a4,a4,1
	li	a0,0
	beq	a4,zero,.L325
	sltu	a0,a5,a1
	ret
	.size	__gtsf2, .-__gtsf2
	.section	.text.__gesf2,"ax",@progbits
	.align	2
	.weak	__gesf2
	.type	__gesf2, @function
__gesf2:
	slli	a3,a0,1
	li	a4,-16777216
	mv	a5,a0
	bgtu	a3,a4,.L337
	slli	a3,a1,1
	li	a0,-1
	bleu	a3,a4,.L341
.L333:
	ret
.L337:
	li	a0,-1
	ret
.L341:
	or	a4,a5,a1
	blt	a4,zero,.L335
	sltu	a1,a5,a1
	neg	a0,a1
	ret
.L335:
	slli	a4,a4,1
	li	a0,0
	beq	a4,zero,.L333
	sgtu	a5,a5,a1
	neg	a0,a5
	ret
	.size	__gesf2, .-__gesf2
	.section	.text.__unorddf2,"ax",@progbits
	.align	2
	.weak	__unorddf2
	.type	__unorddf2, @function
__unorddf2:
	slli	a1,a1,1
	snez	a0,a0
	or	a1,a1,a0
	li	a5,-2097152
	bgtu	a1,a5,.L344
	slli	a3,a3,1
	snez	a2,a2
	or	a0,a3,a2
	addi	a5,a5,1
	sltu	a0,a0,a5
	xori	a0,a0,1
	ret
.L344:
	li	a0,1
	ret
	.size	__unorddf2, .-__unorddf2
	.section	.text.__eqdf2,"ax",@progbits
	.align	2
	.weak	__eqdf2
	.type	__eqdf2, @function
__eqdf2:
	beq	a0,a2,.L348
.L346:
	or	a1,a1,a3
	or	a2,a0,a2
	slli	a0,a1,1
	or	a0,a0,a2
	snez	a0,a0
	ret
.L348:
	bne	a1,a3,.L346
	slli	a1,a1,1
	snez	a0,a0
	li	a5,-2097152
	or	a0,a1,a0
	addi	a5,a5,1
	sltu	a0,a0,a5
	xori	a0,a0,1
	ret
	.size	__eqdf2, .-__eqdf2
	.section	.text.__nedf2,"ax",@progbits
	.align	2
	.weak	__nedf2
	.type	__nedf2, @function
__nedf2:
	beq	a0,a2,.L352
.L350:
	or	a1,a1,a3
	or	a2,a0,a2
	slli	a0,a1,1
	or	a0,a0,a2
	snez	a0,a0
	ret
.L352:
	bne	a1,a3,.L350
	slli	a1,a1,1
	snez	a0,a0
	li	a5,-2097152
	or	a0,a1,a0
	addi	a5,a5,1
	sltu	a0,a0,a5
	xori	a0,a0,1
	ret
	.size	__nedf2, .-__nedf2
	.section	.text.__ltdf2,"ax",@progbits
	.align	2
	.weak	__ltdf2
	.type	__ltdf2, @function
__ltdf2:
	mv	a5,a0
	slli	a4,a1,1
	snez	a0,a0
	or	a4,a4,a0
	li	a6,-2097152
	bgtu	a4,a6,.L361
	snez	a0,a2
	slli	a4,a3,1
	or	a4,a4,a0
	li	a0,1
	bleu	a4,a6,.L365
.L353:
	ret
.L361:
	li	a0,1
	ret
.L365:
	or	a4,a1,a3
	or	a0,a5,a2
	blt	a4,zero,.L355
	li	a0,1
	bgtu	a3,a1,.L359
	beq	a3,a1,.L366
.L360:
	li	a0,0
.L359:
	neg	a0,a0
	ret
.L355:
	slli	a4,a4,1
	or	a4,a4,a0
	li	a0,0
	beq	a4,zero,.L353
	li	a0,1
	bgtu	a1,a3,.L359
	bne	a1,a3,.L360
	bgtu	a5,a2,.L359
	j	.L360
.L366:
	bgtu	a2,a5,.L359
	j	.L360
	.size	__ltdf2, .-__ltdf2
	.section	.text.__ledf2,"ax",@progbits
	.align	2
	.weak	__ledf2
	.type	__ledf2, @function
__ledf2:
	mv	a5,a0
	slli	a4,a1,1
	snez	a0,a0
	or	a4,a4,a0
	li	a6,-2097152
	bgtu	a4,a6,.L374
	snez	a0,a2
	slli	a4,a3,1
	or	a4,a4,a0
	li	a0,1
	bleu	a4,a6,.L380
.L367:
	ret
.L374:
	li	a0,1
	ret
.L380:
	or	a4,a1,a3
	or	a0,a5,a2
	blt	a4,zero,.L369
	li	a0,1
	bgtu	a1,a3,.L367
	beq	a1,a3,.L381
.L373:
	li	a0,0
	ret
.L369:
	slli	a4,a4,1
	or	a4,a4,a0
	li	a0,0
	beq	a4,zero,.L367
	li	a0,1
	bgtu	a3,a1,.L367
	bne	a3,a1,.L373
	bleu	a2,a5,.L373
	ret
.L381:
	bleu	a5,a2,.L373
	ret
	.size	__ledf2, .-__ledf2
	.section	.text.__gtdf2,"ax",@progbits
	.align	2
	.weak	__gtdf2
	.type	__gtdf2, @function
__gtdf2:
	mv	a5,a0
	slli	a4,a1,1
	snez	a0,a0
	or	a4,a4,a0
	li	a6,-2097152
	bgtu	a4,a6,.L389
	snez	a0,a2
	slli	a4,a3,1
	or	a4,a4,a0
	li	a0,-1
	bleu	a4,a6,.L395
.L382:
	ret
.L389:
	li	a0,-1
	ret
.L395:
	or	a4,a1,a3
	or	a0,a5,a2
	blt	a4,zero,.L384
	li	a0,1
	bgtu	a1,a3,.L382
	beq	a1,a3,.L396
.L388:
	li	a0,0
	ret
.L384:
	slli	a4,a4,1
	or	a4,a4,a0
	li	a0,0
	beq	a4,zero,.L382
	li	a0,1
	bgtu	a3,a1,.L382
	bne	a3,a1,.L388
	bleu	a2,a5,.L388
	ret
.L396:
	bleu	a5,a2,.L388
	ret
	.size	__gtdf2, .-__gtdf2
	.section	.text.__gedf2,"ax",@progbits
	.align	2
	.weak	__gedf2
	.type	__gedf2, @function
__gedf2:
	mv	a5,a0
	slli	a4,a1,1
	snez	a0,a0
	or	a4,a4,a0
	li	a6,-2097152
	bgtu	a4,a6,.L405
	snez	a0,a2
	slli	a4,a3,1
	or	a4,a4,a0
	li	a0,-1
	bleu	a4,a6,.L409
.L397:
	ret
.L405:
	li	a0,-1
	ret
.L409:
	or	a4,a1,a3
	or	a0,a5,a2
	blt	a4,zero,.L399
	li	a0,1
	bgtu	a3,a1,.L403
	beq	a3,a1,.L410
.L404:
	li	a0,0
.L403:
	neg	a0,a0
	ret
.L399:
	slli	a4,a4,1
	or	a4,a4,a0
	li	a0,0
	beq	a4,zero,.L397
	li	a0,1
	bgtu	a1,a3,.L403
	bne	a1,a3,.L404
	bgtu	a5,a2,.L403
	j	.L404
.L410:
	bgtu	a2,a5,.L403
	j	.L404
	.size	__gedf2, .-__gedf2
	.section	.text.__floatunsisf,"ax",@progbits
	.align	2
	.weak	__floatunsisf
	.type	__floatunsisf, @function
__floatunsisf:
	mv	a2,a0
	beq	a0,zero,.L412
	li	a1,0
	li	a0,0
	tail	__pack_float.part.0
.L412:
	ret
	.size	__floatunsisf, .-__floatunsisf
	.section	.text.__floatsisf,"ax",@progbits
	.align	2
	.weak	__floatsisf
	.type	__floatsisf, @function
__floatsisf:
	mv	a2,a0
	li	a0,-2147483648
	and	a0,a2,a0
	blt	a2,zero,.L417
	bne	a2,zero,.L415
	ret
.L417:
	neg	a2,a2
.L415:
	li	a1,0
	tail	__pack_float.part.0
	.size	__floatsisf, .-__floatsisf
	.section	.text.__floatundisf,"ax",@progbits
	.align	2
	.weak	__floatundisf
	.type	__floatundisf, @function
__floatundisf:
	mv	a2,a0
	mv	a5,a1
	beq	a1,zero,.L430
	li	a1,32
	blt	a5,zero,.L421
	srli	a4,a5,16
	li	a1,0
	bne	a4,zero,.L422
	slli	a5,a5,16
	li	a1,-16
.L422:
	srli	a4,a5,24
	bne	a4,zero,.L423
	slli	a5,a5,8
	addi	a1,a1,-8
.L423:
	srli	a4,a5,28
	bne	a4,zero,.L424
	slli	a5,a5,4
	addi	a1,a1,-4
.L424:
	srli	a4,a5,30
	bne	a4,zero,.L425
	slli	a5,a5,2
	addi	a1,a1,-2
.L425:
	blt	a5,zero,.L426
	slli	a5,a5,1
	addi	a1,a1,-1
.L426:
	addi	a3,a1,31
	srli	a4,a2,1
	srl	a4,a4,a3
	neg	a3,a1
	sll	a2,a2,a3
	addi	a1,a1,32
	or	a5,a4,a5
.L421:
	snez	a2,a2
	or	a2,a2,a5
.L429:
	li	a0,0
	tail	__pack_float.part.0
.L430:
	bne	a0,zero,.L429
	ret
	.size	__floatundisf, .-__floatundisf
	.section	.text.__floatdisf,"ax",@progbits
	.align	2
	.weak	__floatdisf
	.type	__floatdisf, @function
__floatdisf:
	li	a6,-2147483648
	mv	a2,a0
	mv	a3,a0
	mv	a5,a1
	mv	a7,a1
	mv	a4,a1
	and	a6,a1,a6
	blt	a1,zero,.L445
	beq	a1,zero,.L446
.L434:
	li	a1,32
	blt	a7,zero,.L437
	srli	a5,a4,16
	li	a1,0
	bne	a5,zero,.L438
	slli	a4,a4,16
	li	a1,-16
.L438:
	srli	a5,a4,24
	bne	a5,zero,.L439
	slli	a4,a4,8
	addi	a1,a1,-8
.L439:
	srli	a5,a4,28
	bne	a5,zero,.L440
	slli	a4,a4,4
	addi	a1,a1,-4
.L440:
	srli	a5,a4,30
	bne	a5,zero,.L441
	slli	a4,a4,2
	addi	a1,a1,-2
.L441:
	blt	a4,zero,.L442
	slli	a4,a4,1
	addi	a1,a1,-1
.L442:
	addi	a2,a1,31
	srli	a5,a3,1
	srl	a5,a5,a2
	neg	a2,a1
	sll	a3,a3,a2
	addi	a1,a1,32
	or	a5,a5,a4
.L437:
	snez	a2,a3
	or	a2,a2,a5
	mv	a0,a6
	tail	__pack_float.part.0
.L445:
	snez	a5,a0
	neg	a1,a1
	sub	a5,a1,a5
	neg	a2,a0
	mv	a3,a2
	mv	a7,a5
	mv	a4,a5
	bne	a5,zero,.L434
.L435:
	li	a1,0
	mv	a0,a6
	tail	__pack_float.part.0
.L446:
	bne	a0,zero,.L435
	ret
	.size	__floatdisf, .-__floatdisf
	.section	.text.__floatunsidf,"ax",@progbits
	.align	2
	.weak	__floatunsidf
	.type	__floatunsidf, @function
__floatunsidf:
	beq	a0,zero,.L454
	srli	a5,a0,16
	li	a1,1054
	bne	a5,zero,.L449
	slli	a0,a0,16
	li	a1,1038
.L449:
	srli	a5,a0,24
	bne	a5,zero,.L450
	slli	a0,a0,8
	addi	a1,a1,-8
.L450:
	srli	a5,a0,28
	bne	a5,zero,.L451
	slli	a0,a0,4
	addi	a1,a1,-4
.L451:
	srli	a5,a0,30
	bne	a5,zero,.L452
	slli	a0,a0,2
	addi	a1,a1,-2
.L452:
	blt	a0,zero,.L453
	addi	a1,a1,-1
	slli	a0,a0,1
.L453:
	addi	a1,a1,-1
	srli	a5,a0,11
	slli	a1,a1,20
	slli	a0,a0,21
	add	a1,a1,a5
	ret
.L454:
	li	a0,0
	li	a1,0
	ret
	.size	__floatunsidf, .-__floatunsidf
	.section	.text.__floatsidf,"ax",@progbits
	.align	2
	.weak	__floatsidf
	.type	__floatsidf, @function
__floatsidf:
	li	a1,-2147483648
	and	a1,a0,a1
	blt	a0,zero,.L466
	bne	a0,zero,.L458
	ret
.L466:
	neg	a0,a0
.L458:
	srli	a4,a0,16
	li	a5,1054
	bne	a4,zero,.L460
	slli	a0,a0,16
	li	a5,1038
.L460:
	srli	a4,a0,24
	bne	a4,zero,.L461
	slli	a0,a0,8
	addi	a5,a5,-8
.L461:
	srli	a4,a0,28
	bne	a4,zero,.L462
	slli	a0,a0,4
	addi	a5,a5,-4
.L462:
	srli	a4,a0,30
	bne	a4,zero,.L463
	slli	a0,a0,2
	addi	a5,a5,-2
.L463:
	blt	a0,zero,.L464
	addi	a5,a5,-1
	slli	a0,a0,1
.L464:
	addi	a5,a5,-1
	slli	a5,a5,20
	srli	a4,a0,11
	add	a1,a5,a1
	slli	a0,a0,21
	add	a1,a1,a4
	ret
	.size	__floatsidf, .-__floatsidf
	.section	.text.__floatundidf,"ax",@progbits
	.align	2
	.weak	__floatundidf
	.type	__floatundidf, @function
__floatundidf:
	or	a5,a0,a1
	mv	a2,a0
	mv	a3,a1
	beq	a5,zero,.L468
	li	a1,0
	li	a0,0
	tail	__pack_double.part.0
.L468:
	ret
	.size	__floatundidf, .-__floatundidf
	.section	.text.__floatdidf,"ax",@progbits
	.align	2
	.weak	__floatdidf
	.type	__floatdidf, @function
__floatdidf:
	li	a5,-2147483648
	mv	a3,a1
	mv	a2,a0
	and	a5,a5,a1
	blt	a1,zero,.L476
	or	a0,a0,a1
	bne	a0,zero,.L473
	li	a0,0
	mv	a1,a5
	ret
.L476:
	snez	a4,a0
	neg	a3,a1
	sub	a3,a3,a4
	neg	a2,a0
.L473:
	li	a1,0
	mv	a0,a5
	tail	__pack_double.part.0
	.size	__floatdidf, .-__floatdidf
	.section	.text.__fixunssfsi,"ax",@progbits
	.align	2
	.weak	__fixunssfsi
	.type	__fixunssfsi, @function
__fixunssfsi:
	mv	a5,a0
	blt	a0,zero,.L479
	slli	a4,a0,1
	srli	a4,a4,24
	addi	a4,a4,-127
	li	a0,0
	blt	a4,zero,.L477
	li	a3,31
	li	a0,-1
	bgt	a4,a3,.L477
	li	a2,-2147483648
	slli	a5,a5,8
	or	a5,a5,a2
	sub	a3,a3,a4
	srl	a0,a5,a3
	ret
.L479:
	li	a0,0
.L477:
	ret
	.size	__fixunssfsi, .-__fixunssfsi
	.section	.text.__fixsfsi,"ax",@progbits
	.align	2
	.weak	__fixsfsi
	.type	__fixsfsi, @function
__fixsfsi:
	slli	a5,a0,1
	srli	a5,a5,24
	addi	a5,a5,-127
	mv	a4,a0
	blt	a5,zero,.L486
	li	a3,30
	bgt	a5,a3,.L488
	li	a3,-2147483648
	slli	a0,a0,8
	or	a0,a0,a3
	li	a3,31
	sub	a5,a3,a5
	srl	a0,a0,a5
	bge	a4,zero,.L482
	neg	a0,a0
	ret
.L488:
	li	a0,-2147483648
	bge	a4,zero,.L487
	ret
.L487:
	xori	a0,a0,-1
.L482:
	ret
.L486:
	li	a0,0
	ret
	.size	__fixsfsi, .-__fixsfsi
	.section	.text.__fixunssfdi,"ax",@progbits
	.align	2
	.weak	__fixunssfdi
	.type	__fixunssfdi, @function
__fixunssfdi:
	blt	a0,zero,.L494
	slli	a5,a0,1
	srli	a5,a5,24
	addi	a5,a5,-127
	blt	a5,zero,.L494
	li	a4,63
	bgt	a5,a4,.L495
	sub	a4,a4,a5
	slli	a1,a0,8
	li	a5,-2147483648
	addi	a0,a4,-32
	or	a1,a1,a5
	blt	a0,zero,.L491
	srl	a0,a1,a0
	li	a1,0
	ret
.L494:
	li	a0,0
	li	a1,0
	ret
.L495:
	li	a0,-1
	li	a1,-1
	ret
.L491:
	li	a5,31
	slli	a0,a1,1
	sub	a5,a5,a4
	sll	a0,a0,a5
	srl	a1,a1,a4
	ret
	.size	__fixunssfdi, .-__fixunssfdi
	.section	.text.__fixsfdi,"ax",@progbits
	.align	2
	.weak	__fixsfdi
	.type	__fixsfdi, @function
__fixsfdi:
	slli	a5,a0,1
	srli	a5,a5,24
	addi	a5,a5,-127
	mv	a4,a0
	blt	a5,zero,.L502
	li	a3,62
	bgt	a5,a3,.L504
	li	a3,63
	sub	a3,a3,a5
	slli	a1,a0,8
	li	a2,-2147483648
	addi	a5,a3,-32
	or	a1,a1,a2
	blt	a5,zero,.L499
	srl	a0,a1,a5
	li	a1,0
.L500:
	bge	a4,zero,.L496
	snez	a5,a0
	neg	a1,a1
	sub	a1,a1,a5
	neg	a0,a0
	ret
.L504:
	bge	a0,zero,.L503
	li	a0,0
	li	a1,-2147483648
	ret
.L503:
	li	a1,-2147483648
	li	a0,-1
	xori	a1,a1,-1
.L496:
	ret
.L502:
	li	a0,0
	li	a1,0
	ret
.L499:
	li	a2,31
	slli	a5,a1,1
	sub	a2,a2,a3
	sll	a0,a5,a2
	srl	a1,a1,a3
	j	.L500
	.size	__fixsfdi, .-__fixsfdi
	.section	.text.__fixunsdfsi,"ax",@progbits
	.align	2
	.weak	__fixunsdfsi
	.type	__fixunsdfsi, @function
__fixunsdfsi:
	mv	a5,a0
	blt	a1,zero,.L507
	slli	a4,a1,1
	srli	a4,a4,21
	addi	a4,a4,-1023
	li	a0,0
	blt	a4,zero,.L505
	li	a3,31
	li	a0,-1
	bgt	a4,a3,.L505
	slli	a1,a1,11
	srli	a0,a5,21
	or	a0,a1,a0
	li	a5,-2147483648
	or	a0,a5,a0
	sub	a3,a3,a4
	srl	a0,a0,a3
	ret
.L507:
	li	a0,0
.L505:
	ret
	.size	__fixunsdfsi, .-__fixunsdfsi
	.section	.text.__fixdfsi,"ax",@progbits
	.align	2
	.weak	__fixdfsi
	.type	__fixdfsi, @function
__fixdfsi:
	slli	a5,a1,1
	srli	a5,a5,21
	addi	a5,a5,-1023
	blt	a5,zero,.L514
	li	a4,30
	bgt	a5,a4,.L516
	slli	a4,a1,11
	srli	a0,a0,21
	or	a0,a4,a0
	li	a4,-2147483648
	or	a0,a4,a0
	li	a4,31
	sub	a5,a4,a5
	srl	a0,a0,a5
	bge	a1,zero,.L510
	neg	a0,a0
	ret
.L516:
	li	a0,-2147483648
	bge	a1,zero,.L515
	ret
.L515:
	xori	a0,a0,-1
.L510:
	ret
.L514:
	li	a0,0
	ret
	.size	__fixdfsi, .-__fixdfsi
	.section	.text.__fixunsdfdi,"ax",@progbits
	.align	2
	.weak	__fixunsdfdi
	.type	__fixunsdfdi, @function
__fixunsdfdi:
	blt	a1,zero,.L522
	slli	a5,a1,1
	srli	a5,a5,21
	addi	a5,a5,-1023
	blt	a5,zero,.L522
	li	a4,63
	bgt	a5,a4,.L523
	srli	a2,a0,21
	sub	a3,a4,a5
	slli	a1,a1,11
	or	a1,a2,a1
	li	a5,-2147483648
	addi	a4,a3,-32
	slli	a0,a0,11
	or	a1,a5,a1
	blt	a4,zero,.L519
	srl	a0,a1,a4
	li	a1,0
	ret
.L522:
	li	a0,0
	li	a1,0
	ret
.L523:
	li	a0,-1
	li	a1,-1
	ret
.L519:
	li	a4,31
	slli	a5,a1,1
	sub	a4,a4,a3
	sll	a5,a5,a4
	srl	a0,a0,a3
	or	a0,a5,a0
	srl	a1,a1,a3
	ret
	.size	__fixunsdfdi, .-__fixunsdfdi
	.section	.text.__fixdfdi,"ax",@progbits
	.align	2
	.weak	__fixdfdi
	.type	__fixdfdi, @function
__fixdfdi:
	slli	a5,a1,1
	srli	a5,a5,21
	addi	a5,a5,-1023
	mv	a3,a1
	blt	a5,zero,.L530
	li	a4,62
	bgt	a5,a4,.L532
	li	a2,63
	srli	a4,a0,21
	sub	a2,a2,a5
	slli	a1,a1,11
	or	a1,a4,a1
	li	a5,-2147483648
	addi	a4,a2,-32
	slli	a0,a0,11
	or	a5,a5,a1
	blt	a4,zero,.L527
	srl	a0,a5,a4
	li	a1,0
.L528:
	bge	a3,zero,.L524
	snez	a5,a0
	neg	a1,a1
	sub	a1,a1,a5
	neg	a0,a0
	ret
.L532:
	bge	a1,zero,.L531
	li	a0,0
	li	a1,-2147483648
	ret
.L531:
	li	a1,-2147483648
	li	a0,-1
	xori	a1,a1,-1
.L524:
	ret
.L530:
	li	a0,0
	li	a1,0
	ret
.L527:
	li	a1,31
	sub	a1,a1,a2
	slli	a4,a5,1
	sll	a4,a4,a1
	srl	a0,a0,a2
	or	a0,a4,a0
	srl	a1,a5,a2
	j	.L528
	.size	__fixdfdi, .-__fixdfdi
	.section	.text.__extendsfdf2,"ax",@progbits
	.align	2
	.weak	__extendsfdf2
	.type	__extendsfdf2, @function
__extendsfdf2:
	slli	a5,a0,1
	srli	a2,a5,24
	li	a3,255
	mv	a4,a0
	beq	a2,a3,.L546
	li	a1,-2147483648
	and	a3,a0,a1
	beq	a2,zero,.L547
	srli	a1,a5,4
	li	a5,939524096
	add	a3,a3,a5
	slli	a0,a0,29
	add	a1,a1,a3
	ret
.L546:
	slli	a5,a0,9
	li	a0,0
	bne	a5,zero,.L543
	li	a1,2146435072
	or	a1,a1,a4
	ret
.L547:
	xori	a1,a1,-1
	and	a4,a0,a1
	beq	a4,zero,.L548
	srli	a5,a4,16
	bne	a5,zero,.L544
	slli	a4,a4,16
	srli	a2,a4,24
	li	a5,889
	bne	a2,zero,.L539
	li	a5,881
.L538:
	slli	a4,a4,8
.L539:
	srli	a2,a4,28
	bne	a2,zero,.L540
	slli	a4,a4,4
	addi	a5,a5,-4
.L540:
	srli	a2,a4,30
	bne	a2,zero,.L541
	slli	a4,a4,2
	addi	a5,a5,-2
.L541:
	blt	a4,zero,.L542
	addi	a5,a5,-1
	slli	a4,a4,1
.L542:
	addi	a1,a5,-1
	slli	a1,a1,20
	srli	a5,a4,11
	add	a1,a1,a3
	slli	a0,a4,21
	add	a1,a1,a5
	ret
.L543:
	li	a1,2146959360
	ret
.L544:
	li	a5,897
	j	.L538
.L548:
	mv	a1,a3
	li	a0,0
	ret
	.size	__extendsfdf2, .-__extendsfdf2
	.section	.text.__truncdfsf2,"ax",@progbits
	.align	2
	.weak	__truncdfsf2
	.type	__truncdfsf2, @function
__truncdfsf2:
	slli	a4,a1,1
	srli	a5,a4,21
	li	a3,2047
	beq	a5,a3,.L557
	slli	a4,a1,11
	srli	a2,a0,21
	or	a2,a4,a2
	slli	a0,a0,10
	snez	a0,a0
	srli	a2,a2,1
	or	a2,a2,a0
	li	a0,1073741824
	or	a2,a2,a0
	addi	a4,a5,-897
	li	a0,-2147483648
	li	a3,253
	and	a0,a1,a0
	bgtu	a4,a3,.L558
	srli	a5,a2,7
	andi	a5,a5,1
	addi	a2,a2,63
	add	a5,a5,a2
	slli	a4,a4,23
	srli	a5,a5,7
	add	a4,a4,a0
	add	a0,a5,a4
	ret
.L557:
	snez	a5,a0
	or	a5,a5,a4
	li	a4,-2097152
	bne	a5,a4,.L559
	slli	a4,a1,11
	srli	a2,a0,21
	slli	a5,a0,10
	or	a2,a4,a2
	snez	a5,a5
	srli	a2,a2,1
	or	a2,a5,a2
	li	a5,-2147483648
	and	a0,a1,a5
	li	a1,1151
.L554:
	tail	round_float_at_edge
.L559:
	li	a0,2143289344
	ret
.L558:
	addi	a1,a5,-896
	j	.L554
	.size	__truncdfsf2, .-__truncdfsf2
	.section	.text.__powisf2,"ax",@progbits
	.align	2
	.weak	__powisf2
	.type	__powisf2, @function
__powisf2:
	addi	sp,sp,-32
	srai	a5,a1,31
	sw	s1,20(sp)
	xor	s1,a5,a1
	sub	s1,s1,a5
	sw	s0,24(sp)
	sw	s2,16(sp)
	sw	s3,12(sp)
	sw	ra,28(sp)
	andi	a5,s1,1
	mv	s3,a1
	mv	s0,a0
	li	s2,1065353216
	beq	a5,zero,.L562
	mv	s2,a0
.L562:
	srli	s1,s1,1
.L577:
	beq	s1,zero,.L563
.L578:
	mv	a1,s0
	mv	a0,s0
	call	__mulsf3
	mv	s0,a0
	andi	a5,s1,1
	mv	a0,s2
	srli	s1,s1,1
	mv	a1,s0
	beq	a5,zero,.L577
	call	__mulsf3
	mv	s2,a0
	bne	s1,zero,.L578
.L563:
	blt	s3,zero,.L579
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s3,12(sp)
	mv	a0,s2
	lw	s2,16(sp)
	addi	sp,sp,32
	jr	ra
.L579:
	lw	s0,24(sp)
	lw	ra,28(sp)
	lw	s1,20(sp)
	lw	s3,12(sp)
	mv	a1,s2
	lw	s2,16(sp)
	li	a0,1065353216
	addi	sp,sp,32
	tail	__divsf3
	.size	__powisf2, .-__powisf2
	.section	.text.__powidf2,"ax",@progbits
	.align	2
	.weak	__powidf2
	.type	__powidf2, @function
__powidf2:
	addi	sp,sp,-32
	srai	a5,a2,31
	sw	s2,16(sp)
	xor	s2,a5,a2
	sub	s2,s2,a5
	sw	s0,24(sp)
	sw	s1,20(sp)
	sw	s5,4(sp)
	sw	ra,28(sp)
	sw	s3,12(sp)
	sw	s4,8(sp)
	andi	a5,s2,1
	mv	s5,a2
	mv	s0,a0
	mv	s1,a1
	bne	a5,zero,.L595
	li	s4,0
	li	s3,1072693248
	srli	s2,s2,1
.L597:
	beq	s2,zero,.L583
.L598:
	mv	a2,s0
	mv	a3,s1
	mv	a0,s0
	mv	a1,s1
	call	__muldf3
	mv	s0,a0
	mv	s1,a1
	andi	a5,s2,1
	mv	a0,s4
	mv	a1,s3
	srli	s2,s2,1
	mv	a2,s0
	mv	a3,s1
	beq	a5,zero,.L597
	call	__muldf3
	mv	s4,a0
	mv	s3,a1
	bne	s2,zero,.L598
.L583:
	blt	s5,zero,.L599
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s5,4(sp)
	mv	a0,s4
	mv	a1,s3
	lw	s4,8(sp)
	lw	s3,12(sp)
	addi	sp,sp,32
	jr	ra
.L595:
	mv	s4,a0
	mv	s3,a1
	srli	s2,s2,1
	j	.L597
.L599:
	lw	s0,24(sp)
	lw	ra,28(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s5,4(sp)
	mv	a2,s4
	mv	a3,s3
	lw	s4,8(sp)
	lw	s3,12(sp)
	li	a0,0
	li	a1,1072693248
	addi	sp,sp,32
	tail	__divdf3
	.size	__powidf2, .-__powidf2
