# Made from library.c by the Makefile.
	.text
	.pushsection .text._start,"ax",@progbits
.align 2
.weak _start
.type _start, @function
_start: call main
1: li a7, 93
ecall
j 1b
.size _start, .-_start
.popsection
	.section	.text.divide,"ax",@progbits
	.align	2
	.type	divide, @function
divide:
	or	a5,a2,a3
	mv	t1,a0
	mv	a6,a1
	beq	a5,zero,.L39
	bne	a1,zero,.L4
	li	a7,0
	beq	a3,zero,.L40
.L10:
	li	a0,0
	li	a1,0
	li	t5,-1
.L19:
	srli	a5,a0,31
	slli	a1,a1,1
	slli	t4,a3,31
	srli	t3,a2,1
	addi	a7,a7,-1
	or	a1,a5,a1
	slli	a0,a0,1
	bgtu	a3,a6,.L17
	sub	a5,t1,a2
	sgtu	t6,a5,t1
	sub	t0,a6,a3
	bne	a3,a6,.L27
	bgtu	a2,t1,.L17
.L27:
	mv	t1,a5
	sub	a6,t0,t6
	ori	a0,a0,1
.L17:
	or	a2,t4,t3
	srli	a3,a3,1
	bne	a7,t5,.L19
	beq	a4,zero,.L1
.L35:
	mv	a0,t1
	mv	a1,a6
	ret
.L4:
	bne	a3,zero,.L24
	li	a5,65536
	bgeu	a2,a5,.L24
	remu	a5,a1,a2
	srli	a3,a0,16
	slli	t1,a0,16
	srli	t1,t1,16
	slli	a5,a5,16
	or	a5,a5,a3
	remu	a3,a5,a2
	slli	a3,a3,16
	or	a3,a3,t1
	beq	a4,zero,.L14
	remu	a0,a3,a2
.L36:
	li	a1,0
	ret
.L39:
	bne	a4,zero,.L35
	li	a0,-1
	li	a1,-1
.L1:
	ret
.L14:
	divu	a0,a5,a2
	divu	a3,a3,a2
	slli	a0,a0,16
	divu	a1,a1,a2
	or	a0,a0,a3
	ret
.L40:
	beq	a4,zero,.L6
	remu	a0,a0,a2
	j	.L36
.L6:
	divu	a0,a0,a2
	j	.L36
.L24:
	bleu	a6,a3,.L41
.L25:
	li	a1,1
	blt	a3,zero,.L22
	srli	a0,a2,31
	slli	a5,a3,1
	or	a5,a0,a5
	mv	a7,a1
	mv	a3,a5
	slli	a2,a2,1
	addi	a1,a1,1
	bleu	a6,a5,.L42
.L26:
	blt	a5,zero,.L10
.L38:
	srli	a0,a2,31
	slli	a5,a3,1
	or	a5,a0,a5
	mv	a7,a1
	mv	a3,a5
	slli	a2,a2,1
	addi	a1,a1,1
	bgtu	a6,a5,.L26
.L42:
	bne	a6,a5,.L10
	bleu	t1,a2,.L10
	bge	a5,zero,.L38
	j	.L10
.L41:
	bne	a6,a3,.L22
	bgtu	t1,a2,.L25
.L22:
	li	a7,0
	j	.L10
	.size	divide, .-divide
	.section	.text.exit,"ax",@progbits
	.align	2
	.weak	exit
	.type	exit, @function
exit:
.L44:
	li	a7,93
	ecall
	j	.L44
	.size	exit, .-exit
	.section	.text.abort,"ax",@progbits
	.align	2
	.weak	abort
	.type	abort, @function
abort:
	addi	sp,sp,-16
	li	a0,134
	sw	ra,12(sp)
	call	exit
	.size	abort, .-abort
	.section	.rodata.__assert_failed.str1.4,"aMS",@progbits,1
	.align	2
.LC0:
	.string	"!"
	.section	.text.__assert_failed,"ax",@progbits
	.align	2
	.weak	__assert_failed
	.type	__assert_failed, @function
__assert_failed:
	addi	sp,sp,-16
	lui	a1,%hi(.LC0)
	sw	ra,12(sp)
	li	a0,2
	addi	a1,a1,%lo(.LC0)
	li	a2,1
	li	a7,64
	ecall
	li	a0,134
	call	exit
	.size	__assert_failed, .-__assert_failed
	.section	.text.abs,"ax",@progbits
	.align	2
	.weak	abs
	.type	abs, @function
abs:
	srai	a5,a0,31
	xor	a0,a5,a0
	sub	a0,a0,a5
	ret
	.size	abs, .-abs
	.section	.text.labs,"ax",@progbits
	.align	2
	.weak	labs
	.type	labs, @function
labs:
	srai	a5,a0,31
	xor	a0,a5,a0
	sub	a0,a0,a5
	ret
	.size	labs, .-labs
	.section	.text.llabs,"ax",@progbits
	.align	2
	.weak	llabs
	.type	llabs, @function
llabs:
	srai	a4,a1,31
	xor	a5,a4,a0
	sub	a0,a5,a4
	xor	a1,a4,a1
	sgtu	a5,a0,a5
	sub	a1,a1,a4
	sub	a1,a1,a5
	ret
	.size	llabs, .-llabs
	.section	.text.memset,"ax",@progbits
	.align	2
	.weak	memset
	.type	memset, @function
memset:
	or	a5,a0,a2
	andi	a5,a5,3
	add	a2,a0,a2
	bne	a5,zero,.L62
	andi	a1,a1,255
	slli	a4,a1,8
	add	a4,a4,a1
	slli	a5,a4,16
	add	a4,a4,a5
	beq	a0,a2,.L58
	mv	a5,a0
.L56:
	sw	a4,0(a5)
	addi	a5,a5,4
	bne	a2,a5,.L56
	ret
.L62:
	andi	a1,a1,0xff
	mv	a5,a0
	beq	a0,a2,.L63
.L57:
	addi	a5,a5,1
	sb	a1,-1(a5)
	bne	a2,a5,.L57
.L58:
	ret
.L63:
	ret
	.size	memset, .-memset
	.section	.text.memcpy,"ax",@progbits
	.align	2
	.weak	memcpy
	.type	memcpy, @function
memcpy:
	or	a5,a0,a1
	or	a5,a5,a2
	andi	a5,a5,3
	add	a2,a0,a2
	bne	a5,zero,.L73
	beq	a0,a2,.L67
	mv	a5,a0
.L68:
	lw	a4,0(a1)
	addi	a5,a5,4
	addi	a1,a1,4
	sw	a4,-4(a5)
	bne	a2,a5,.L68
	ret
.L73:
	mv	a5,a0
	beq	a0,a2,.L74
.L66:
	lbu	a4,0(a1)
	addi	a5,a5,1
	addi	a1,a1,1
	sb	a4,-1(a5)
	bne	a2,a5,.L66
.L67:
	ret
.L74:
	ret
	.size	memcpy, .-memcpy
	.section	.text.memmove,"ax",@progbits
	.align	2
	.weak	memmove
	.type	memmove, @function
memmove:
	bltu	a0,a1,.L76
	addi	a5,a2,-1
	li	a6,-1
	beq	a2,zero,.L88
.L80:
	add	a4,a1,a5
	lbu	a3,0(a4)
	add	a4,a0,a5
	addi	a5,a5,-1
	sb	a3,0(a4)
	bne	a5,a6,.L80
.L82:
	ret
.L76:
	beq	a2,zero,.L82
	add	a2,a0,a2
	mv	a5,a0
.L79:
	lbu	a4,0(a1)
	addi	a5,a5,1
	addi	a1,a1,1
	sb	a4,-1(a5)
	bne	a2,a5,.L79
	ret
.L88:
	ret
	.size	memmove, .-memmove
	.section	.text.memcmp,"ax",@progbits
	.align	2
	.weak	memcmp
	.type	memcmp, @function
memcmp:
	beq	a2,zero,.L93
	add	a2,a1,a2
	j	.L92
.L91:
	beq	a1,a2,.L93
.L92:
	lbu	a5,0(a0)
	lbu	a4,0(a1)
	addi	a0,a0,1
	addi	a1,a1,1
	beq	a5,a4,.L91
	sub	a0,a5,a4
	ret
.L93:
	li	a0,0
	ret
	.size	memcmp, .-memcmp
	.section	.text.bcmp,"ax",@progbits
	.align	2
	.weak	bcmp
	.type	bcmp, @function
bcmp:
	beq	a2,zero,.L99
	add	a2,a1,a2
	j	.L98
.L97:
	beq	a1,a2,.L99
.L98:
	lbu	a5,0(a0)
	lbu	a4,0(a1)
	addi	a0,a0,1
	addi	a1,a1,1
	beq	a5,a4,.L97
	sub	a0,a5,a4
	ret
.L99:
	li	a0,0
	ret
	.size	bcmp, .-bcmp
	.section	.text.stpcpy,"ax",@progbits
	.align	2
	.weak	stpcpy
	.type	stpcpy, @function
stpcpy:
	lbu	a5,0(a1)
	addi	a1,a1,1
	sb	a5,0(a0)
	beq	a5,zero,.L102
.L103:
	lbu	a5,0(a1)
	addi	a0,a0,1
	addi	a1,a1,1
	sb	a5,0(a0)
	bne	a5,zero,.L103
.L102:
	ret
	.size	stpcpy, .-stpcpy
	.section	.text.memchr,"ax",@progbits
	.align	2
	.weak	memchr
	.type	memchr, @function
memchr:
	beq	a2,zero,.L111
	andi	a1,a1,0xff
	add	a2,a0,a2
	j	.L110
.L113:
	addi	a0,a0,1
	beq	a2,a0,.L111
.L110:
	lbu	a5,0(a0)
	bne	a5,a1,.L113
	ret
.L111:
	li	a0,0
	ret
	.size	memchr, .-memchr
	.section	.text.strlen,"ax",@progbits
	.align	2
	.weak	strlen
	.type	strlen, @function
strlen:
	lbu	a5,0(a0)
	beq	a5,zero,.L117
	mv	a5,a0
.L116:
	lbu	a4,1(a5)
	addi	a5,a5,1
	bne	a4,zero,.L116
	sub	a0,a5,a0
	ret
.L117:
	li	a0,0
	ret
	.size	strlen, .-strlen
	.section	.text.strnlen,"ax",@progbits
	.align	2
	.weak	strnlen
	.type	strnlen, @function
strnlen:
	li	a5,0
	bne	a1,zero,.L120
	j	.L121
.L122:
	addi	a5,a5,1
	beq	a1,a5,.L121
.L120:
	add	a4,a0,a5
	lbu	a4,0(a4)
	bne	a4,zero,.L122
	mv	a1,a5
.L121:
	mv	a0,a1
	ret
	.size	strnlen, .-strnlen
	.section	.text.strcpy,"ax",@progbits
	.align	2
	.weak	strcpy
	.type	strcpy, @function
strcpy:
	lbu	a5,0(a1)
	addi	a1,a1,1
	sb	a5,0(a0)
	beq	a5,zero,.L126
	mv	a5,a0
.L127:
	lbu	a4,0(a1)
	addi	a5,a5,1
	addi	a1,a1,1
	sb	a4,0(a5)
	bne	a4,zero,.L127
.L126:
	ret
	.size	strcpy, .-strcpy
	.section	.text.strncpy,"ax",@progbits
	.align	2
	.weak	strncpy
	.type	strncpy, @function
strncpy:
	beq	a2,zero,.L133
	add	a2,a0,a2
	mv	a5,a0
.L135:
	lbu	a4,0(a1)
	addi	a5,a5,1
	snez	a3,a4
	sb	a4,-1(a5)
	add	a1,a1,a3
	bne	a2,a5,.L135
.L133:
	ret
	.size	strncpy, .-strncpy
	.section	.text.strcat,"ax",@progbits
	.align	2
	.weak	strcat
	.type	strcat, @function
strcat:
	lbu	a5,0(a0)
	beq	a5,zero,.L147
	mv	a5,a0
.L144:
	lbu	a4,1(a5)
	addi	a5,a5,1
	bne	a4,zero,.L144
.L143:
	lbu	a4,0(a1)
	addi	a1,a1,1
	sb	a4,0(a5)
	beq	a4,zero,.L145
.L146:
	lbu	a4,0(a1)
	addi	a5,a5,1
	addi	a1,a1,1
	sb	a4,0(a5)
	bne	a4,zero,.L146
.L145:
	ret
.L147:
	mv	a5,a0
	j	.L143
	.size	strcat, .-strcat
	.section	.text.strncat,"ax",@progbits
	.align	2
	.weak	strncat
	.type	strncat, @function
strncat:
	lbu	a5,0(a0)
	beq	a5,zero,.L159
	mv	a5,a0
.L155:
	lbu	a4,1(a5)
	addi	a5,a5,1
	bne	a4,zero,.L155
.L154:
	beq	a2,zero,.L156
	add	a2,a1,a2
	j	.L157
.L158:
	sb	a4,0(a5)
	addi	a5,a5,1
	beq	a2,a1,.L156
.L157:
	lbu	a4,0(a1)
	addi	a1,a1,1
	bne	a4,zero,.L158
.L156:
	sb	zero,0(a5)
	ret
.L159:
	mv	a5,a0
	j	.L154
	.size	strncat, .-strncat
	.section	.text.strcmp,"ax",@progbits
	.align	2
	.weak	strcmp
	.type	strcmp, @function
strcmp:
	lbu	a5,0(a0)
	bne	a5,zero,.L165
	j	.L170
.L167:
	lbu	a5,0(a0)
	beq	a5,zero,.L171
	mv	a1,a3
.L165:
	lbu	a4,0(a1)
	addi	a0,a0,1
	addi	a3,a1,1
	beq	a4,a5,.L167
.L166:
	sub	a0,a5,a4
	ret
.L171:
	lbu	a4,1(a1)
	sub	a0,a5,a4
	ret
.L170:
	lbu	a4,0(a1)
	j	.L166
	.size	strcmp, .-strcmp
	.section	.text.strncmp,"ax",@progbits
	.align	2
	.weak	strncmp
	.type	strncmp, @function
strncmp:
	beq	a2,zero,.L177
	add	a2,a0,a2
	j	.L176
.L180:
	addi	a1,a1,1
	bne	a5,a4,.L174
	beq	a2,a0,.L177
.L176:
	lbu	a5,0(a0)
	lbu	a4,0(a1)
	addi	a0,a0,1
	bne	a5,zero,.L180
	li	a5,0
.L174:
	sub	a0,a5,a4
	ret
.L177:
	li	a0,0
	ret
	.size	strncmp, .-strncmp
	.section	.text.strchr,"ax",@progbits
	.align	2
	.weak	strchr
	.type	strchr, @function
strchr:
	lbu	a5,0(a0)
	andi	a1,a1,0xff
	bne	a5,a1,.L183
	j	.L181
.L188:
	lbu	a5,0(a0)
	beq	a5,a1,.L187
.L183:
	addi	a0,a0,1
	bne	a5,zero,.L188
	li	a0,0
.L181:
	ret
.L187:
	ret
	.size	strchr, .-strchr
	.section	.text.strrchr,"ax",@progbits
	.align	2
	.weak	strrchr
	.type	strrchr, @function
strrchr:
	mv	a5,a0
	andi	a1,a1,0xff
	li	a0,0
.L191:
	lbu	a4,0(a5)
	bne	a1,a4,.L190
	mv	a0,a5
.L190:
	addi	a5,a5,1
	bne	a4,zero,.L191
	ret
	.size	strrchr, .-strrchr
	.section	.text.strstr,"ax",@progbits
	.align	2
	.weak	strstr
	.type	strstr, @function
strstr:
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	s2,0(sp)
	sw	ra,12(sp)
	sw	s1,4(sp)
	lbu	a5,0(a1)
	mv	s2,a1
	mv	s0,a0
	beq	a5,zero,.L200
	mv	a2,a1
.L196:
	lbu	a5,1(a2)
	addi	a2,a2,1
	bne	a5,zero,.L196
	sub	s1,a2,s2
	j	.L197
.L199:
	lbu	a5,0(s0)
	addi	s0,s0,1
	beq	a5,zero,.L201
.L197:
	mv	a0,s0
	mv	a2,s1
	mv	a1,s2
	call	strncmp
	bne	a0,zero,.L199
	lw	ra,12(sp)
	mv	a0,s0
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	addi	sp,sp,16
	jr	ra
.L201:
	li	s0,0
	lw	ra,12(sp)
	mv	a0,s0
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	addi	sp,sp,16
	jr	ra
.L200:
	li	s1,0
	j	.L197
	.size	strstr, .-strstr
	.section	.text.strspn,"ax",@progbits
	.align	2
	.weak	strspn
	.type	strspn, @function
strspn:
	lbu	a3,0(a0)
	mv	a6,a0
	beq	a3,zero,.L209
	lbu	a2,0(a1)
	li	a0,0
.L206:
	beq	a2,a3,.L207
	mv	a5,a1
	mv	a4,a2
	j	.L208
.L218:
	lbu	a4,0(a5)
	beq	a4,a3,.L207
.L208:
	addi	a5,a5,1
	bne	a4,zero,.L218
	ret
.L207:
	addi	a0,a0,1
	add	a5,a6,a0
	lbu	a3,0(a5)
	bne	a3,zero,.L206
	ret
.L209:
	li	a0,0
	ret
	.size	strspn, .-strspn
	.section	.text.strcspn,"ax",@progbits
	.align	2
	.weak	strcspn
	.type	strcspn, @function
strcspn:
	mv	a6,a0
	li	a0,0
	add	a5,a6,a0
	lbu	a2,0(a1)
	lbu	a3,0(a5)
	beq	a3,a2,.L219
.L226:
	mv	a5,a1
	mv	a4,a2
	j	.L223
.L225:
	lbu	a4,0(a5)
	beq	a3,a4,.L219
.L223:
	addi	a5,a5,1
	bne	a4,zero,.L225
	addi	a0,a0,1
	add	a5,a6,a0
	lbu	a3,0(a5)
	bne	a3,a2,.L226
.L219:
	ret
	.size	strcspn, .-strcspn
	.section	.text.strpbrk,"ax",@progbits
	.align	2
	.weak	strpbrk
	.type	strpbrk, @function
strpbrk:
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	ra,12(sp)
	mv	s0,a0
	call	strcspn
	add	a0,s0,a0
	lbu	a5,0(a0)
	lw	ra,12(sp)
	lw	s0,8(sp)
	snez	a5,a5
	neg	a5,a5
	and	a0,a0,a5
	addi	sp,sp,16
	jr	ra
	.size	strpbrk, .-strpbrk
	.section	.text.strtok,"ax",@progbits
	.align	2
	.weak	strtok
	.type	strtok, @function
strtok:
	addi	sp,sp,-16
	sw	s1,4(sp)
	sw	ra,12(sp)
	sw	s0,8(sp)
	sw	s2,0(sp)
	mv	s1,a1
	beq	a0,zero,.L241
	mv	s0,a0
	lui	s2,%hi(rest.0)
.L232:
	mv	a1,s1
	mv	a0,s0
	call	strspn
	add	s0,s0,a0
	mv	a1,s1
	mv	a0,s0
	call	strpbrk
	beq	a0,zero,.L243
	addi	a5,a0,1
	sw	a5,%lo(rest.0)(s2)
	sb	zero,0(a0)
.L235:
	lbu	a5,0(s0)
	beq	a5,zero,.L236
	lw	ra,12(sp)
	mv	a0,s0
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	addi	sp,sp,16
	jr	ra
.L241:
	lui	s2,%hi(rest.0)
	lw	s0,%lo(rest.0)(s2)
	bne	s0,zero,.L232
.L236:
	li	s0,0
	lw	ra,12(sp)
	mv	a0,s0
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	addi	sp,sp,16
	jr	ra
.L243:
	sw	zero,%lo(rest.0)(s2)
	j	.L235
	.size	strtok, .-strtok
	.section	.text.isdigit,"ax",@progbits
	.align	2
	.weak	isdigit
	.type	isdigit, @function
isdigit:
	addi	a0,a0,-48
	sltiu	a0,a0,10
	ret
	.size	isdigit, .-isdigit
	.section	.text.islower,"ax",@progbits
	.align	2
	.weak	islower
	.type	islower, @function
islower:
	addi	a0,a0,-97
	sltiu	a0,a0,26
	ret
	.size	islower, .-islower
	.section	.text.isupper,"ax",@progbits
	.align	2
	.weak	isupper
	.type	isupper, @function
isupper:
	addi	a0,a0,-65
	sltiu	a0,a0,26
	ret
	.size	isupper, .-isupper
	.section	.text.isalpha,"ax",@progbits
	.align	2
	.weak	isalpha
	.type	isalpha, @function
isalpha:
	ori	a0,a0,32
	addi	a0,a0,-97
	sltiu	a0,a0,26
	ret
	.size	isalpha, .-isalpha
	.section	.text.isalnum,"ax",@progbits
	.align	2
	.weak	isalnum
	.type	isalnum, @function
isalnum:
	ori	a5,a0,32
	addi	a5,a5,-97
	li	a4,25
	bleu	a5,a4,.L250
	addi	a0,a0,-48
	sltiu	a0,a0,10
	ret
.L250:
	li	a0,1
	ret
	.size	isalnum, .-isalnum
	.section	.text.isxdigit,"ax",@progbits
	.align	2
	.weak	isxdigit
	.type	isxdigit, @function
isxdigit:
	ori	a5,a0,32
	addi	a5,a5,-97
	li	a4,5
	bleu	a5,a4,.L253
	addi	a0,a0,-48
	sltiu	a0,a0,10
	ret
.L253:
	li	a0,1
	ret
	.size	isxdigit, .-isxdigit
	.section	.text.isspace,"ax",@progbits
	.align	2
	.weak	isspace
	.type	isspace, @function
isspace:
	li	a5,32
	beq	a0,a5,.L256
	addi	a0,a0,-9
	sltiu	a0,a0,5
	ret
.L256:
	li	a0,1
	ret
	.size	isspace, .-isspace
	.section	.text.isblank,"ax",@progbits
	.align	2
	.weak	isblank
	.type	isblank, @function
isblank:
	li	a5,32
	beq	a0,a5,.L259
	addi	a0,a0,-9
	seqz	a0,a0
	ret
.L259:
	li	a0,1
	ret
	.size	isblank, .-isblank
	.section	.text.isprint,"ax",@progbits
	.align	2
	.weak	isprint
	.type	isprint, @function
isprint:
	addi	a0,a0,-32
	sltiu	a0,a0,95
	ret
	.size	isprint, .-isprint
	.section	.text.isgraph,"ax",@progbits
	.align	2
	.weak	isgraph
	.type	isgraph, @function
isgraph:
	addi	a0,a0,-33
	sltiu	a0,a0,94
	ret
	.size	isgraph, .-isgraph
	.section	.text.iscntrl,"ax",@progbits
	.align	2
	.weak	iscntrl
	.type	iscntrl, @function
iscntrl:
	li	a5,31
	bleu	a0,a5,.L264
	addi	a0,a0,-127
	seqz	a0,a0
	ret
.L264:
	li	a0,1
	ret
	.size	iscntrl, .-iscntrl
	.section	.text.ispunct,"ax",@progbits
	.align	2
	.weak	ispunct
	.type	ispunct, @function
ispunct:
	addi	a3,a0,-33
	li	a4,93
	mv	a5,a0
	bgtu	a3,a4,.L267
	ori	a4,a0,32
	addi	a4,a4,-97
	li	a3,25
	li	a0,0
	bgtu	a4,a3,.L269
	ret
.L267:
	li	a0,0
	ret
.L269:
	addi	a0,a5,-48
	sltiu	a0,a0,10
	xori	a0,a0,1
	ret
	.size	ispunct, .-ispunct
	.section	.text.tolower,"ax",@progbits
	.align	2
	.weak	tolower
	.type	tolower, @function
tolower:
	addi	a4,a0,-65
	li	a5,25
	bgtu	a4,a5,.L271
	addi	a0,a0,32
.L271:
	ret
	.size	tolower, .-tolower
	.section	.text.toupper,"ax",@progbits
	.align	2
	.weak	toupper
	.type	toupper, @function
toupper:
	addi	a4,a0,-97
	li	a5,25
	bgtu	a4,a5,.L273
	addi	a0,a0,-32
.L273:
	ret
	.size	toupper, .-toupper
	.section	.text.putchar,"ax",@progbits
	.align	2
	.weak	putchar
	.type	putchar, @function
putchar:
	addi	sp,sp,-16
	sb	a0,15(sp)
	addi	a1,sp,15
	li	a0,1
	li	a2,1
	li	a7,64
	ecall
	lbu	a0,15(sp)
	addi	sp,sp,16
	jr	ra
	.size	putchar, .-putchar
	.section	.rodata.puts.str1.4,"aMS",@progbits,1
	.align	2
.LC1:
	.string	"\n"
	.section	.text.puts,"ax",@progbits
	.align	2
	.weak	puts
	.type	puts, @function
puts:
	lbu	a5,0(a0)
	mv	a1,a0
	beq	a5,zero,.L279
	mv	a2,a0
.L278:
	lbu	a5,1(a2)
	addi	a2,a2,1
	bne	a5,zero,.L278
	sub	a2,a2,a1
.L277:
	li	a0,1
	li	a7,64
	ecall
	lui	a1,%hi(.LC1)
	li	a0,1
	addi	a1,a1,%lo(.LC1)
	li	a2,1
	ecall
	li	a0,0
	ret
.L279:
	li	a2,0
	j	.L277
	.size	puts, .-puts
	.section	.rodata.vprintf.str1.4,"aMS",@progbits,1
	.align	2
.LC2:
	.string	""
	.align	2
.LC3:
	.string	"+"
	.align	2
.LC4:
	.string	" "
	.align	2
.LC5:
	.string	"-"
	.align	2
.LC6:
	.string	"0x"
	.align	2
.LC7:
	.string	"0X"
	.align	2
.LC8:
	.string	"0"
	.section	.text.vprintf,"ax",@progbits
	.align	2
	.weak	vprintf
	.type	vprintf, @function
vprintf:
	addi	sp,sp,-96
	lui	a4,%hi(.LC2)
	sw	s9,56(sp)
	addi	s9,a4,%lo(.LC2)
	lui	a4,%hi(.L292)
	sw	s10,52(sp)
	addi	s10,a4,%lo(.L292)
	lui	a4,%hi(.LC3)
	addi	a4,a4,%lo(.LC3)
	sw	a4,8(sp)
	li	a4,65536
	sw	s2,84(sp)
	addi	a4,a4,-1
	lui	s2,%hi(.LC4)
	sw	s1,88(sp)
	sw	s3,80(sp)
	sw	s4,76(sp)
	sw	s5,72(sp)
	sw	s0,92(sp)
	sw	s6,68(sp)
	sw	s7,64(sp)
	sw	s8,60(sp)
	sw	s11,48(sp)
	mv	a5,a0
	mv	s5,a1
	li	s4,0
	li	s3,48
	addi	s2,s2,%lo(.LC4)
	li	t1,104
	li	t3,106
	li	t4,122
	li	t2,116
	sw	a4,4(sp)
	lui	s1,%hi(.LC8)
.L368:
	lbu	a4,0(a5)
	beq	a4,zero,.L281
.L382:
	mv	a6,a5
	li	a3,37
.L282:
	beq	a4,a3,.L430
	lbu	a4,1(a6)
	addi	a6,a6,1
	bne	a4,zero,.L282
	beq	a5,a6,.L281
.L286:
	sub	a2,a6,a5
	li	a0,1
	mv	a1,a5
	li	a7,64
	ecall
	lbu	a5,0(a6)
	add	s4,s4,a2
.L287:
	beq	a5,zero,.L281
	lbu	a2,1(a6)
	addi	a5,a6,1
	bgtu	a2,s3,.L383
	mv	a1,s9
	mv	s7,s9
	li	s8,0
	li	s11,0
	li	s6,0
	li	a3,16
.L297:
	addi	a4,a2,-32
	andi	a4,a4,0xff
	bgtu	a4,a3,.L290
	slli	a4,a4,2
	add	a4,a4,s10
	lw	a4,0(a4)
	jr	a4
	.section	.rodata.vprintf,"a",@progbits
	.align	2
	.align	2
.L292:
	.word	.L296
	.word	.L290
	.word	.L290
	.word	.L295
	.word	.L290
	.word	.L290
	.word	.L290
	.word	.L290
	.word	.L290
	.word	.L290
	.word	.L290
	.word	.L294
	.word	.L290
	.word	.L384
	.word	.L290
	.word	.L290
	.word	.L291
	.section	.text.vprintf
.L294:
	lw	s7,8(sp)
.L293:
	lbu	a2,1(a5)
	addi	a5,a5,1
	bleu	a2,s3,.L297
.L290:
	li	a4,42
	beq	a2,a4,.L298
	lbu	a2,0(a5)
	li	a3,0
.L289:
	addi	a4,a2,-48
	li	a7,9
	li	a0,9
	bgtu	a4,a7,.L300
.L299:
	slli	a4,a3,2
	add	a4,a4,a3
	addi	a5,a5,1
	slli	a4,a4,1
	add	a4,a4,a2
	lbu	a2,0(a5)
	addi	a3,a4,-48
	addi	a4,a2,-48
	bleu	a4,a0,.L299
.L300:
	li	a4,46
	li	a7,-1
	beq	a2,a4,.L431
.L301:
	lbu	a4,0(a5)
	li	a0,108
	li	a2,0
	beq	a4,a0,.L432
.L305:
	beq	a4,t1,.L433
	beq	a4,t3,.L387
	beq	a4,t4,.L306
	bne	a4,t2,.L434
.L306:
	addi	a5,a5,1
.L435:
	lbu	a4,0(a5)
	bne	a4,a0,.L305
.L432:
	addi	a2,a2,1
	addi	a5,a5,1
	j	.L435
.L434:
	li	a0,100
	beq	a4,a0,.L312
	li	a0,105
	beq	a4,a0,.L312
	li	a0,117
	beq	a4,a0,.L313
	ori	a0,a4,32
	li	t5,120
	beq	a0,t5,.L436
	li	a0,112
	beq	a4,a0,.L437
	li	a0,111
	beq	a4,a0,.L317
	snez	a2,a4
	li	a0,115
	add	a5,a5,a2
	beq	a4,a0,.L438
	li	a2,99
	beq	a4,a2,.L348
	li	a2,37
	beq	a4,a2,.L349
	sub	a4,a5,a6
	sub	a3,a6,a5
	mv	t0,a4
.L347:
	li	t6,0
	mv	s7,a1
	li	s0,0
	li	t5,0
.L369:
	beq	s6,zero,.L354
.L352:
	beq	t5,zero,.L360
	li	a0,1
	mv	a1,s7
	mv	a2,t5
	li	a7,64
	ecall
.L360:
	ble	s0,zero,.L364
.L361:
	li	a0,1
	addi	a1,s1,%lo(.LC8)
	li	a2,1
	li	a7,64
	ecall
	addi	s0,s0,-1
	bne	s0,zero,.L361
.L364:
	add	t5,t5,t6
	add	t5,t5,a4
	add	s4,s4,t5
	li	a0,1
	mv	a1,a6
	mv	a2,t0
	li	a7,64
	ecall
	beq	s6,zero,.L368
	mv	a4,a3
	ble	a3,zero,.L367
.L365:
	li	a0,1
	mv	a1,s2
	li	a2,1
	li	a7,64
	ecall
	addi	a4,a4,-1
	bne	a4,zero,.L365
.L367:
	not	a4,a3
	srai	a4,a4,31
	and	a4,a3,a4
	add	s4,s4,a4
	lbu	a4,0(a5)
	bne	a4,zero,.L382
.L281:
	lw	s0,92(sp)
	lw	s1,88(sp)
	lw	s2,84(sp)
	lw	s3,80(sp)
	lw	s5,72(sp)
	lw	s6,68(sp)
	lw	s7,64(sp)
	lw	s8,60(sp)
	lw	s9,56(sp)
	lw	s10,52(sp)
	lw	s11,48(sp)
	mv	a0,s4
	lw	s4,76(sp)
	addi	sp,sp,96
	jr	ra
.L295:
	li	s8,1
	j	.L293
.L296:
	lbu	a4,0(s7)
	bne	a4,zero,.L293
	mv	s7,s2
	j	.L293
.L384:
	li	s6,1
	j	.L293
.L291:
	li	s11,1
	j	.L293
.L354:
	not	a2,a3
	srai	a2,a2,31
	and	a2,a3,a2
	add	s4,s4,a2
	ble	a3,zero,.L352
	mv	s8,a3
.L357:
	li	a0,1
	mv	a1,s2
	li	a2,1
	li	a7,64
	ecall
	addi	s8,s8,-1
	bne	s8,zero,.L357
	j	.L352
.L433:
	addi	a2,a2,-1
	addi	a5,a5,1
	j	.L435
.L387:
	li	a2,2
	addi	a5,a5,1
	j	.L435
.L312:
	li	a1,2
	addi	a5,a5,1
	beq	a2,a1,.L439
	blt	a2,zero,.L440
	lw	a2,0(s5)
	li	a1,0
	addi	s5,s5,4
.L370:
	sra	a2,a2,a1
	srai	s0,a2,31
	bge	s0,zero,.L388
.L450:
	snez	a1,a2
	neg	s0,s0
	li	a0,112
	sub	s0,s0,a1
	neg	a2,a2
	beq	a4,a0,.L389
	lui	s7,%hi(.LC5)
	li	t5,45
	li	t0,10
	addi	s7,s7,%lo(.LC5)
.L326:
	or	a1,s0,a2
	beq	a1,zero,.L392
.L377:
	addi	a6,sp,48
	li	a1,9
	sw	s6,12(sp)
.L336:
	beq	s0,zero,.L393
	remu	a0,s0,t0
	srli	t6,a2,16
	lw	s6,4(sp)
	and	a2,a2,s6
	slli	a0,a0,16
	or	a0,a0,t6
	remu	t6,a0,t0
	divu	a0,a0,t0
	slli	t6,t6,16
	or	s6,t6,a2
	divu	s0,s0,t0
	slli	a0,a0,16
.L334:
	li	t6,48
	divu	a2,s6,t0
	remu	s6,s6,t0
	or	a2,a2,a0
	bleu	s6,a1,.L335
	li	a0,88
	li	t6,55
	beq	a4,a0,.L335
	li	t6,87
.L335:
	addi	a6,a6,-1
	add	t6,t6,s6
	sb	t6,0(a6)
	or	a0,a2,s0
	bne	a0,zero,.L336
	lw	s6,12(sp)
.L333:
	li	a4,8
	beq	t0,a4,.L441
.L337:
	blt	a7,zero,.L338
.L331:
	addi	a4,sp,48
	sub	a4,a4,a6
	mv	t0,a4
.L339:
	sub	s0,a7,a4
	not	t6,s0
	srai	t6,t6,31
	and	t6,s0,t6
	beq	t5,zero,.L442
	lbu	a2,1(s7)
	bne	a2,zero,.L351
	addi	a3,a3,-1
	sub	a3,a3,t6
	sub	a3,a3,a4
	li	t5,1
.L342:
	beq	s11,zero,.L369
	bne	s6,zero,.L352
	bge	a7,zero,.L354
	not	t6,a3
	srai	t6,t6,31
	and	t6,a3,t6
	mv	s0,a3
	li	a3,0
	j	.L352
.L430:
	bne	a5,a6,.L286
	lbu	a5,0(a6)
	j	.L287
.L348:
	lbu	a4,0(s5)
	addi	s5,s5,4
.L349:
	sb	a4,47(sp)
	addi	a3,a3,-1
	li	t0,1
	li	a4,1
	addi	a6,sp,47
	j	.L347
.L298:
	lw	a3,0(s5)
	lbu	a2,1(a5)
	addi	s5,s5,4
	addi	a5,a5,1
	bge	a3,zero,.L289
	neg	a3,a3
	li	s6,1
	j	.L289
.L431:
	lbu	a2,1(a5)
	li	a4,42
	beq	a2,a4,.L302
	addi	a5,a5,1
	li	a7,0
.L303:
	addi	a4,a2,-48
	li	a0,9
	bgtu	a4,a0,.L301
.L304:
	slli	a4,a7,2
	add	a4,a4,a7
	addi	a5,a5,1
	slli	a4,a4,1
	add	a4,a4,a2
	lbu	a2,0(a5)
	addi	a7,a4,-48
	addi	a4,a2,-48
	bleu	a4,a0,.L304
	j	.L301
.L313:
	addi	a5,a5,1
	li	t0,10
.L315:
	li	a0,2
	beq	a2,a0,.L443
.L320:
	blt	a2,zero,.L444
	lw	a2,0(s5)
	addi	s5,s5,4
.L373:
	li	s0,0
	mv	s7,a1
.L321:
	li	a1,112
	beq	a4,a1,.L390
.L447:
	beq	s8,zero,.L429
	li	a1,16
	beq	t0,a1,.L328
.L429:
	lbu	t5,0(s7)
	j	.L326
.L438:
	lw	a6,0(s5)
	mv	t0,a7
	addi	s5,s5,4
	add	a0,a7,a6
	mv	a4,a6
	bne	a7,zero,.L345
	j	.L445
.L346:
	addi	a2,a4,1
	beq	a0,a2,.L446
	mv	a4,a2
.L345:
	lbu	a2,0(a4)
	bne	a2,zero,.L346
	sub	a4,a4,a6
	sub	a3,a3,a4
	mv	t0,a4
	j	.L347
.L436:
	snez	a0,a4
	add	a5,a5,a0
	li	a0,2
	li	t0,16
	bne	a2,a0,.L320
.L443:
	addi	s5,s5,7
	andi	s5,s5,-8
	mv	s7,a1
	li	a1,112
	lw	a2,0(s5)
	lw	s0,4(s5)
	addi	s5,s5,8
	bne	a4,a1,.L447
.L390:
	lui	s7,%hi(.LC6)
	li	t5,48
	addi	s7,s7,%lo(.LC6)
	j	.L326
.L437:
	addi	a5,a5,1
	li	t0,16
	j	.L315
.L441:
	beq	s8,zero,.L337
	li	a4,48
	sb	a4,-1(a6)
	addi	a6,a6,-1
	bge	a7,zero,.L331
.L338:
	addi	a4,sp,48
	beq	a6,a4,.L330
	sub	a4,a4,a6
	mv	t0,a4
	j	.L339
.L440:
	li	a1,-1
	beq	a2,a1,.L448
	lw	a2,0(s5)
	li	a1,24
	addi	s5,s5,4
	slli	a2,a2,24
	j	.L370
.L444:
	li	a0,-1
	beq	a2,a0,.L449
	lw	a2,0(s5)
	li	a0,24
	addi	s5,s5,4
	slli	a2,a2,24
	srl	a2,a2,a0
	j	.L373
.L393:
	li	a0,0
	mv	s6,a2
	j	.L334
.L351:
	addi	a3,a3,-2
	sub	a3,a3,t6
	sub	a3,a3,a4
	li	t5,2
	j	.L342
.L302:
	lw	a7,0(s5)
	lbu	a2,2(a5)
	addi	s5,s5,4
	addi	a5,a5,2
	j	.L303
.L383:
	lui	s7,%hi(.LC2)
	addi	a1,s7,%lo(.LC2)
	li	s8,0
	li	s11,0
	addi	s7,s7,%lo(.LC2)
	li	a3,0
	li	s6,0
	j	.L289
.L446:
	sub	a4,a4,a6
	addi	t0,a4,1
	mv	a4,t0
	sub	a3,a3,t0
	j	.L347
.L439:
	addi	s5,s5,7
	andi	s5,s5,-8
	lw	s0,4(s5)
	lw	a2,0(s5)
	addi	s5,s5,8
	blt	s0,zero,.L450
.L388:
	li	t0,10
	j	.L321
.L317:
	addi	a5,a5,1
	li	t0,8
	j	.L315
.L328:
	or	a1,a2,s0
	bne	a1,zero,.L329
	lbu	t5,0(s7)
	addi	a6,sp,48
	bge	a7,zero,.L331
.L330:
	li	a4,48
	sb	a4,47(sp)
	li	t0,1
	li	a4,1
	addi	a6,sp,47
	j	.L339
.L449:
	lw	a2,0(s5)
	li	a0,16
	addi	s5,s5,4
	slli	a2,a2,16
	srl	a2,a2,a0
	j	.L373
.L448:
	lw	a2,0(s5)
	li	a1,16
	addi	s5,s5,4
	slli	a2,a2,16
	j	.L370
.L389:
	lui	s7,%hi(.LC6)
	li	t5,48
	li	t0,10
	addi	s7,s7,%lo(.LC6)
	j	.L326
.L329:
	li	a0,88
	beq	a4,a0,.L451
	lui	s7,%hi(.LC6)
	addi	s7,s7,%lo(.LC6)
.L332:
	li	t5,48
	addi	a6,sp,48
	bne	a1,zero,.L377
	j	.L337
.L392:
	addi	a6,sp,48
	j	.L333
.L445:
	li	a4,0
	j	.L347
.L451:
	lui	s7,%hi(.LC7)
	addi	s7,s7,%lo(.LC7)
	j	.L332
.L442:
	sub	a3,a3,t6
	sub	a3,a3,a4
	j	.L342
	.size	vprintf, .-vprintf
	.section	.text.printf,"ax",@progbits
	.align	2
	.weak	printf
	.type	printf, @function
printf:
	addi	sp,sp,-64
	addi	t1,sp,36
	sw	a1,36(sp)
	mv	a1,t1
	sw	ra,28(sp)
	sw	a2,40(sp)
	sw	a3,44(sp)
	sw	a4,48(sp)
	sw	a5,52(sp)
	sw	a6,56(sp)
	sw	a7,60(sp)
	sw	t1,12(sp)
	call	vprintf
	lw	ra,28(sp)
	addi	sp,sp,64
	jr	ra
	.size	printf, .-printf
	.section	.text.__ashldi3,"ax",@progbits
	.align	2
	.weak	__ashldi3
	.type	__ashldi3, @function
__ashldi3:
	li	a4,31
	ble	a2,a4,.L455
	addi	a2,a2,-32
	sll	a1,a0,a2
	li	a0,0
	ret
.L455:
	srli	a5,a0,1
	sub	a4,a4,a2
	srl	a5,a5,a4
	sll	a1,a1,a2
	sll	a0,a0,a2
	or	a1,a5,a1
	ret
	.size	__ashldi3, .-__ashldi3
	.section	.text.__lshrdi3,"ax",@progbits
	.align	2
	.weak	__lshrdi3
	.type	__lshrdi3, @function
__lshrdi3:
	li	a4,31
	ble	a2,a4,.L458
	addi	a2,a2,-32
	srl	a0,a1,a2
	li	a1,0
	ret
.L458:
	slli	a5,a1,1
	sub	a4,a4,a2
	sll	a5,a5,a4
	srl	a0,a0,a2
	or	a0,a5,a0
	srl	a1,a1,a2
	ret
	.size	__lshrdi3, .-__lshrdi3
	.section	.text.__ashrdi3,"ax",@progbits
	.align	2
	.weak	__ashrdi3
	.type	__ashrdi3, @function
__ashrdi3:
	blt	a1,zero,.L465
	tail	__lshrdi3
.L465:
	addi	sp,sp,-16
	not	a0,a0
	not	a1,a1
	sw	ra,12(sp)
	call	__lshrdi3
	lw	ra,12(sp)
	not	a0,a0
	not	a1,a1
	addi	sp,sp,16
	jr	ra
	.size	__ashrdi3, .-__ashrdi3
	.section	.text.__muldi3,"ax",@progbits
	.align	2
	.weak	__muldi3
	.type	__muldi3, @function
__muldi3:
	mul	a3,a3,a0
	mul	a1,a1,a2
	mulhu	a5,a0,a2
	add	a1,a1,a3
	mul	a0,a0,a2
	add	a1,a1,a5
	ret
	.size	__muldi3, .-__muldi3
	.section	.text.__udivdi3,"ax",@progbits
	.align	2
	.weak	__udivdi3
	.type	__udivdi3, @function
__udivdi3:
	li	a4,0
	tail	divide
	.size	__udivdi3, .-__udivdi3
	.section	.text.__umoddi3,"ax",@progbits
	.align	2
	.weak	__umoddi3
	.type	__umoddi3, @function
__umoddi3:
	li	a4,1
	tail	divide
	.size	__umoddi3, .-__umoddi3
	.section	.text.__divdi3,"ax",@progbits
	.align	2
	.weak	__divdi3
	.type	__divdi3, @function
__divdi3:
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	s1,4(sp)
	sw	ra,12(sp)
	mv	s0,a1
	mv	s1,a3
	bge	a1,zero,.L472
	snez	a5,a0
	neg	a1,a1
	sub	a1,a1,a5
	neg	a0,a0
.L472:
	mv	a3,s1
	bge	s1,zero,.L474
	snez	a5,a2
	neg	a3,s1
	sub	a3,a3,a5
	neg	a2,a2
.L474:
	li	a4,0
	xor	s0,s0,s1
	call	divide
	bge	s0,zero,.L476
	snez	a5,a0
	neg	a1,a1
	sub	a1,a1,a5
	neg	a0,a0
.L476:
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	addi	sp,sp,16
	jr	ra
	.size	__divdi3, .-__divdi3
	.section	.text.__moddi3,"ax",@progbits
	.align	2
	.weak	__moddi3
	.type	__moddi3, @function
__moddi3:
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	ra,12(sp)
	mv	s0,a1
	mv	a6,a2
	mv	a4,a3
	blt	a1,zero,.L493
	mv	a7,a0
	mv	t1,a1
	blt	a3,zero,.L487
	lw	s0,8(sp)
	lw	ra,12(sp)
	li	a4,1
	addi	sp,sp,16
	tail	divide
.L487:
	neg	a3,a4
	snez	a5,a6
	li	a4,1
	neg	a2,a6
	sub	a3,a3,a5
	mv	a0,a7
	mv	a1,t1
	call	divide
	blt	s0,zero,.L486
	lw	ra,12(sp)
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
.L493:
	snez	a7,a0
	neg	a1,a1
	sub	a1,a1,a7
	neg	a0,a0
	mv	a7,a0
	mv	t1,a1
	blt	a3,zero,.L487
	li	a4,1
	call	divide
.L486:
	lw	ra,12(sp)
	lw	s0,8(sp)
	snez	a5,a0
	neg	a1,a1
	sub	a1,a1,a5
	neg	a0,a0
	addi	sp,sp,16
	jr	ra
	.size	__moddi3, .-__moddi3
	.section	.text.__popcountsi2,"ax",@progbits
	.align	2
	.weak	__popcountsi2
	.type	__popcountsi2, @function
__popcountsi2:
	li	a4,1431654400
	srli	a5,a0,1
	addi	a4,a4,1365
	and	a5,a5,a4
	sub	a0,a0,a5
	li	a4,858992640
	srli	a3,a0,2
	addi	a4,a4,819
	and	a5,a0,a4
	and	a4,a3,a4
	add	a5,a5,a4
	srli	a4,a5,4
	add	a5,a4,a5
	li	a4,252645376
	addi	a4,a4,-241
	and	a5,a5,a4
	slli	a0,a5,8
	add	a0,a0,a5
	slli	a5,a0,16
	add	a0,a0,a5
	srli	a0,a0,24
	ret
	.size	__popcountsi2, .-__popcountsi2
	.section	.text.__clzsi2,"ax",@progbits
	.align	2
	.weak	__clzsi2
	.type	__clzsi2, @function
__clzsi2:
	li	a4,5
	li	a5,1
.L496:
	srl	a3,a0,a5
	addi	a4,a4,-1
	or	a0,a0,a3
	slli	a5,a5,1
	bne	a4,zero,.L496
	not	a0,a0
	tail	__popcountsi2
	.size	__clzsi2, .-__clzsi2
	.section	.text.__ctzsi2,"ax",@progbits
	.align	2
	.weak	__ctzsi2
	.type	__ctzsi2, @function
__ctzsi2:
	not	a5,a0
	addi	a0,a0,-1
	and	a0,a5,a0
	tail	__popcountsi2
	.size	__ctzsi2, .-__ctzsi2
	.section	.text.__ffssi2,"ax",@progbits
	.align	2
	.weak	__ffssi2
	.type	__ffssi2, @function
__ffssi2:
	beq	a0,zero,.L501
	not	a5,a0
	addi	a0,a0,-1
	addi	sp,sp,-16
	and	a0,a5,a0
	sw	ra,12(sp)
	call	__popcountsi2
	lw	ra,12(sp)
	addi	a0,a0,1
	addi	sp,sp,16
	jr	ra
.L501:
	li	a0,0
	ret
	.size	__ffssi2, .-__ffssi2
	.section	.text.__paritysi2,"ax",@progbits
	.align	2
	.weak	__paritysi2
	.type	__paritysi2, @function
__paritysi2:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__popcountsi2
	lw	ra,12(sp)
	andi	a0,a0,1
	addi	sp,sp,16
	jr	ra
	.size	__paritysi2, .-__paritysi2
	.section	.text.__bswapsi2,"ax",@progbits
	.align	2
	.weak	__bswapsi2
	.type	__bswapsi2, @function
__bswapsi2:
	srli	a3,a0,24
	slli	a5,a0,24
	slli	a4,a0,8
	or	a5,a5,a3
	li	a3,16711680
	and	a4,a4,a3
	or	a5,a5,a4
	li	a4,65536
	addi	a4,a4,-256
	srli	a0,a0,8
	and	a0,a0,a4
	or	a0,a5,a0
	ret
	.size	__bswapsi2, .-__bswapsi2
	.section	.text.__popcountdi2,"ax",@progbits
	.align	2
	.weak	__popcountdi2
	.type	__popcountdi2, @function
__popcountdi2:
	addi	sp,sp,-16
	sw	s1,4(sp)
	mv	s1,a0
	mv	a0,a1
	sw	ra,12(sp)
	sw	s0,8(sp)
	call	__popcountsi2
	mv	s0,a0
	mv	a0,s1
	call	__popcountsi2
	lw	ra,12(sp)
	add	a0,s0,a0
	lw	s0,8(sp)
	lw	s1,4(sp)
	addi	sp,sp,16
	jr	ra
	.size	__popcountdi2, .-__popcountdi2
	.section	.text.__clzdi2,"ax",@progbits
	.align	2
	.weak	__clzdi2
	.type	__clzdi2, @function
__clzdi2:
	beq	a1,zero,.L512
	mv	a0,a1
	tail	__clzsi2
.L512:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__clzsi2
	lw	ra,12(sp)
	addi	a0,a0,32
	addi	sp,sp,16
	jr	ra
	.size	__clzdi2, .-__clzdi2
	.section	.text.__ctzdi2,"ax",@progbits
	.align	2
	.weak	__ctzdi2
	.type	__ctzdi2, @function
__ctzdi2:
	beq	a0,zero,.L516
	not	a5,a0
	addi	a0,a0,-1
	and	a0,a5,a0
	tail	__popcountsi2
.L516:
	not	a0,a1
	addi	a1,a1,-1
	addi	sp,sp,-16
	and	a0,a0,a1
	sw	ra,12(sp)
	call	__popcountsi2
	lw	ra,12(sp)
	addi	a0,a0,32
	addi	sp,sp,16
	jr	ra
	.size	__ctzdi2, .-__ctzdi2
	.section	.text.__ffsdi2,"ax",@progbits
	.align	2
	.weak	__ffsdi2
	.type	__ffsdi2, @function
__ffsdi2:
	or	a5,a0,a1
	beq	a5,zero,.L522
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	__ctzdi2
	lw	ra,12(sp)
	addi	a0,a0,1
	addi	sp,sp,16
	jr	ra
.L522:
	li	a0,0
	ret
	.size	__ffsdi2, .-__ffsdi2
	.section	.text.__paritydi2,"ax",@progbits
	.align	2
	.weak	__paritydi2
	.type	__paritydi2, @function
__paritydi2:
	addi	sp,sp,-16
	xor	a0,a1,a0
	sw	ra,12(sp)
	call	__popcountsi2
	lw	ra,12(sp)
	andi	a0,a0,1
	addi	sp,sp,16
	jr	ra
	.size	__paritydi2, .-__paritydi2
	.section	.text.__bswapdi2,"ax",@progbits
	.align	2
	.weak	__bswapdi2
	.type	__bswapdi2, @function
__bswapdi2:
	li	t1,16711680
	srli	a5,a0,24
	srli	t3,a1,24
	slli	a6,a1,8
	slli	a4,a0,24
	slli	a7,a0,8
	slli	a3,a1,24
	li	a2,65536
	addi	a2,a2,-256
	or	a4,a4,a5
	and	a7,a7,t1
	srli	a5,a0,8
	or	a3,a3,t3
	and	a0,a6,t1
	srli	a1,a1,8
	or	a3,a3,a0
	or	a4,a4,a7
	and	a0,a1,a2
	and	a5,a5,a2
	or	a0,a3,a0
	or	a1,a4,a5
	ret
	.size	__bswapdi2, .-__bswapdi2
	.section	.text.__ucmpdi2,"ax",@progbits
	.align	2
	.weak	__ucmpdi2
	.type	__ucmpdi2, @function
__ucmpdi2:
	bgtu	a1,a3,.L535
	beq	a1,a3,.L537
.L536:
	li	a4,1
.L531:
	li	a5,1
	bgtu	a3,a1,.L533
	beq	a3,a1,.L538
.L534:
	li	a5,0
.L533:
	sub	a0,a4,a5
	ret
.L537:
	bleu	a0,a2,.L536
.L535:
	li	a4,2
	j	.L531
.L538:
	bgtu	a2,a0,.L533
	j	.L534
	.size	__ucmpdi2, .-__ucmpdi2
	.section	.text.__cmpdi2,"ax",@progbits
	.align	2
	.weak	__cmpdi2
	.type	__cmpdi2, @function
__cmpdi2:
	bgt	a1,a3,.L544
	beq	a1,a3,.L546
.L545:
	li	a4,1
.L540:
	li	a5,1
	bgt	a3,a1,.L542
	beq	a3,a1,.L547
.L543:
	li	a5,0
.L542:
	sub	a0,a4,a5
	ret
.L546:
	bleu	a0,a2,.L545
.L544:
	li	a4,2
	j	.L540
.L547:
	bgtu	a2,a0,.L542
	j	.L543
	.size	__cmpdi2, .-__cmpdi2
	.section	.bss.rest.0,"aw",@nobits
	.align	2
	.type	rest.0, @object
	.size	rest.0, 4
rest.0:
	.zero	4
