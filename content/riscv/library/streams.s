# Made from streams.c by the Makefile.
	.text
	.section	.text.__peek,"ax",@progbits
	.align	2
	.weak	__peek
	.type	__peek, @function
__peek:
	addi	sp,sp,-16
	sw	s0,8(sp)
	lui	s0,%hi(input_ahead)
	lw	a0,%lo(input_ahead)(s0)
	sw	ra,12(sp)
	beq	a0,zero,.L5
	lw	ra,12(sp)
	lw	s0,8(sp)
	andi	a0,a0,511
	addi	a0,a0,-2
	addi	sp,sp,16
	jr	ra
.L5:
	call	__read_byte
	addi	a0,a0,2
	sw	a0,%lo(input_ahead)(s0)
	lw	ra,12(sp)
	lw	s0,8(sp)
	andi	a0,a0,511
	addi	a0,a0,-2
	addi	sp,sp,16
	jr	ra
	.size	__peek, .-__peek
	.section	.text.__take,"ax",@progbits
	.align	2
	.weak	__take
	.type	__take, @function
__take:
	addi	sp,sp,-16
	sw	s0,8(sp)
	lui	s0,%hi(input_ahead)
	lw	a0,%lo(input_ahead)(s0)
	sw	ra,12(sp)
	beq	a0,zero,.L7
	andi	a0,a0,511
	addi	a0,a0,-2
.L8:
	li	a4,-1
	li	a5,1
	beq	a0,a4,.L9
	lw	a5,%lo(input_ahead)(s0)
	srli	a5,a5,9
.L9:
	lw	ra,12(sp)
	sw	a5,%lo(input_ahead)(s0)
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
.L7:
	call	__read_byte
	j	.L8
	.size	__take, .-__take
	.section	.text.ungetc,"ax",@progbits
	.align	2
	.weak	ungetc
	.type	ungetc, @function
ungetc:
	li	a5,-1
	beq	a0,a5,.L17
	li	a5,4
	bne	a1,a5,.L17
	lui	a3,%hi(input_ahead)
	lw	a5,%lo(input_ahead)(a3)
	srli	a4,a5,18
	bne	a4,zero,.L17
	li	a2,1
	beq	a5,a2,.L14
	slli	a4,a5,9
.L14:
	andi	a0,a0,255
	addi	a5,a0,2
	or	a5,a5,a4
	sw	a5,%lo(input_ahead)(a3)
	ret
.L17:
	li	a0,-1
	ret
	.size	ungetc, .-ungetc
	.section	.text.feof,"ax",@progbits
	.align	2
	.weak	feof
	.type	feof, @function
feof:
	li	a5,4
	beq	a0,a5,.L21
	li	a0,0
	ret
.L21:
	lui	a5,%hi(input_ahead)
	lw	a0,%lo(input_ahead)(a5)
	addi	a0,a0,-1
	seqz	a0,a0
	ret
	.size	feof, .-feof
	.section	.text.clearerr,"ax",@progbits
	.align	2
	.weak	clearerr
	.type	clearerr, @function
clearerr:
	li	a5,4
	beq	a0,a5,.L24
.L22:
	ret
.L24:
	lui	a5,%hi(input_ahead)
	lw	a3,%lo(input_ahead)(a5)
	li	a4,1
	bne	a3,a4,.L22
	sw	zero,%lo(input_ahead)(a5)
	ret
	.size	clearerr, .-clearerr
	.section	.text.getchar,"ax",@progbits
	.align	2
	.weak	getchar
	.type	getchar, @function
getchar:
	tail	__take
	.size	getchar, .-getchar
	.section	.text.fgetc,"ax",@progbits
	.align	2
	.weak	fgetc
	.type	fgetc, @function
fgetc:
	li	a5,4
	bne	a0,a5,.L27
	tail	__take
.L27:
	li	a0,-1
	ret
	.size	fgetc, .-fgetc
	.section	.text.getc,"ax",@progbits
	.align	2
	.weak	getc
	.type	getc, @function
getc:
	li	a5,4
	bne	a0,a5,.L29
	tail	__take
.L29:
	li	a0,-1
	ret
	.size	getc, .-getc
	.section	.text.fgets,"ax",@progbits
	.align	2
	.weak	fgets
	.type	fgets, @function
fgets:
	ble	a1,zero,.L41
	li	a5,4
	bne	a2,a5,.L41
	addi	sp,sp,-32
	sw	s0,24(sp)
	sw	s1,20(sp)
	sw	s2,16(sp)
	sw	s3,12(sp)
	sw	s4,8(sp)
	addi	s2,a1,-1
	sw	ra,28(sp)
	li	a5,1
	mv	s1,a0
	add	s2,a0,s2
	mv	s0,a0
	li	s3,-1
	li	s4,10
	bne	a1,a5,.L34
	j	.L35
.L37:
	sb	a0,0(s0)
	addi	s0,s0,1
	beq	a0,s4,.L36
	beq	s2,s0,.L36
.L34:
	call	__take
	bne	a0,s3,.L37
.L36:
	li	a0,0
	beq	s1,s0,.L30
.L35:
	sb	zero,0(s0)
	mv	a0,s1
.L30:
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	lw	s4,8(sp)
	addi	sp,sp,32
	jr	ra
.L41:
	li	a0,0
	ret
	.size	fgets, .-fgets
	.section	.text.gets,"ax",@progbits
	.align	2
	.weak	gets
	.type	gets, @function
gets:
	addi	sp,sp,-32
	sw	s3,12(sp)
	sw	ra,28(sp)
	sw	s0,24(sp)
	sw	s1,20(sp)
	sw	s2,16(sp)
	mv	s3,a0
	call	__peek
	li	a5,-1
	beq	a0,a5,.L50
	mv	s0,s3
	li	s1,-1
	li	s2,10
	j	.L46
.L47:
	beq	a0,s2,.L49
	addi	s0,s0,1
	sb	a0,-1(s0)
.L46:
	call	__take
	bne	a0,s1,.L47
.L49:
	sb	zero,0(s0)
	mv	a0,s3
.L44:
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	addi	sp,sp,32
	jr	ra
.L50:
	li	a0,0
	j	.L44
	.size	gets, .-gets
	.section	.text.getdelim,"ax",@progbits
	.align	2
	.weak	getdelim
	.type	getdelim, @function
getdelim:
	lw	a5,0(a0)
	addi	sp,sp,-48
	sw	s2,32(sp)
	sw	s3,28(sp)
	sw	s5,20(sp)
	sw	ra,44(sp)
	sw	s0,40(sp)
	sw	s1,36(sp)
	sw	s4,24(sp)
	sw	s6,16(sp)
	sw	s7,12(sp)
	sw	s8,8(sp)
	mv	s2,a0
	mv	s3,a1
	mv	s5,a3
	beq	a5,zero,.L70
.L69:
	li	a5,4
	bne	s5,a5,.L57
	li	s8,12
	li	s0,0
	li	s6,-1
	andi	s4,a2,255
	li	s7,4
	j	.L56
.L58:
	add	a0,a0,s0
	sb	s1,0(a0)
	addi	s0,s0,1
	beq	s4,s1,.L59
.L71:
	addi	s8,s8,2
	bne	s5,s7,.L59
.L56:
	call	__take
	mv	s1,a0
	addi	a5,s0,2
	beq	a0,s6,.L59
	lw	a4,0(s3)
	lw	a0,0(s2)
	bgeu	a4,a5,.L58
	mv	a1,s8
	call	realloc
	beq	a0,zero,.L57
	sw	a0,0(s2)
	add	a0,a0,s0
	sw	s8,0(s3)
	sb	s1,0(a0)
	addi	s0,s0,1
	bne	s4,s1,.L71
.L59:
	beq	s0,zero,.L57
	lw	a5,0(s2)
	mv	a0,s0
	add	a5,a5,s0
	sb	zero,0(a5)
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
	addi	sp,sp,48
	jr	ra
.L70:
	sw	zero,0(a1)
	j	.L69
.L57:
	li	a0,-1
	j	.L52
	.size	getdelim, .-getdelim
	.section	.text.getline,"ax",@progbits
	.align	2
	.weak	getline
	.type	getline, @function
getline:
	mv	a3,a2
	li	a2,10
	tail	getdelim
	.size	getline, .-getline
	.section	.text.fread,"ax",@progbits
	.align	2
	.weak	fread
	.type	fread, @function
fread:
	addi	sp,sp,-32
	sw	s1,20(sp)
	mul	s1,a1,a2
	sw	s3,12(sp)
	sw	ra,28(sp)
	sw	s0,24(sp)
	sw	s2,16(sp)
	sw	s4,8(sp)
	mv	s3,a1
	beq	s1,zero,.L74
	li	a5,4
	mv	s2,a0
	li	s0,0
	li	s4,-1
	beq	a3,a5,.L75
	j	.L87
.L76:
	addi	s0,s0,1
	add	a5,s2,s0
	sb	a0,-1(a5)
	beq	s0,s1,.L74
.L75:
	call	__take
	bne	a0,s4,.L76
	mv	s1,s0
.L74:
	beq	s3,zero,.L77
	divu	s3,s1,s3
.L77:
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s4,8(sp)
	mv	a0,s3
	lw	s3,12(sp)
	addi	sp,sp,32
	jr	ra
.L87:
	li	s1,0
	j	.L74
	.size	fread, .-fread
	.section	.text.__write,"ax",@progbits
	.align	2
	.weak	__write
	.type	__write, @function
__write:
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	ra,12(sp)
	li	a4,1
	mv	a5,a0
	mv	s0,a2
	beq	a0,a4,.L89
	li	a4,3
	li	a0,0
	beq	a5,a4,.L89
	lw	ra,12(sp)
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
.L89:
	mv	a2,s0
	li	a3,64
	mv	a0,a5
	call	__system_call
	lw	ra,12(sp)
	mv	a0,s0
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
	.size	__write, .-__write
	.section	.text.fputc,"ax",@progbits
	.align	2
	.weak	fputc
	.type	fputc, @function
fputc:
	addi	sp,sp,-32
	mv	a4,a1
	mv	a5,a0
	li	a2,1
	addi	a1,sp,15
	mv	a0,a4
	sw	ra,28(sp)
	sb	a5,15(sp)
	call	__write
	beq	a0,zero,.L95
	lbu	a0,15(sp)
.L93:
	lw	ra,28(sp)
	addi	sp,sp,32
	jr	ra
.L95:
	li	a0,-1
	j	.L93
	.size	fputc, .-fputc
	.section	.text.putc,"ax",@progbits
	.align	2
	.weak	putc
	.type	putc, @function
putc:
	tail	fputc
	.size	putc, .-putc
	.section	.text.fputs,"ax",@progbits
	.align	2
	.weak	fputs
	.type	fputs, @function
fputs:
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	s1,4(sp)
	sw	s2,0(sp)
	mv	s1,a1
	sw	ra,12(sp)
	mv	s2,a0
	call	strlen
	mv	s0,a0
	mv	a2,a0
	mv	a1,s2
	mv	a0,s1
	call	__write
	beq	a0,s0,.L102
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	li	a0,-1
	addi	sp,sp,16
	jr	ra
.L102:
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	li	a0,1
	addi	sp,sp,16
	jr	ra
	.size	fputs, .-fputs
	.section	.text.fwrite,"ax",@progbits
	.align	2
	.weak	fwrite
	.type	fwrite, @function
fwrite:
	addi	sp,sp,-16
	sw	s0,8(sp)
	mv	s0,a2
	mul	a2,a1,a2
	mv	a1,a0
	mv	a0,a3
	sw	ra,12(sp)
	call	__write
	beq	a0,zero,.L103
	mv	a0,s0
.L103:
	lw	ra,12(sp)
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
	.size	fwrite, .-fwrite
	.section	.text.fflush,"ax",@progbits
	.align	2
	.weak	fflush
	.type	fflush, @function
fflush:
	li	a0,0
	ret
	.size	fflush, .-fflush
	.section	.text.fclose,"ax",@progbits
	.align	2
	.weak	fclose
	.type	fclose, @function
fclose:
	li	a0,0
	ret
	.size	fclose, .-fclose
	.section	.text.ferror,"ax",@progbits
	.align	2
	.weak	ferror
	.type	ferror, @function
ferror:
	li	a0,0
	ret
	.size	ferror, .-ferror
	.section	.text.setbuf,"ax",@progbits
	.align	2
	.weak	setbuf
	.type	setbuf, @function
setbuf:
	ret
	.size	setbuf, .-setbuf
	.section	.text.setvbuf,"ax",@progbits
	.align	2
	.weak	setvbuf
	.type	setvbuf, @function
setvbuf:
	li	a0,0
	ret
	.size	setvbuf, .-setvbuf
	.align	2
	.weak	fileno
	.type	fileno, @function
fileno:
	li	a5,4
	beq	a0,a5,.L116
	addi	a0,a0,-1
	snez	a0,a0
	addi	a0,a0,1
	ret
.L116:
	li	a0,0
	ret
	.size	fileno, .-fileno
	.section	.text.read,"ax",@progbits
	.align	2
	.weak	read
	.type	read, @function
read:
	mv	a5,a0
	mv	a0,a1
	bne	a5,zero,.L119
	li	a3,4
	li	a1,1
	tail	fread
.L119:
	li	a0,-1
	ret
	.size	read, .-read
	.section	.text.write,"ax",@progbits
	.align	2
	.weak	write
	.type	write, @function
write:
	addi	a3,a0,-1
	li	a4,1
	mv	a5,a0
	bgtu	a3,a4,.L121
	li	a0,3
	bne	a5,a4,.L122
	li	a0,1
.L122:
	tail	__write
.L121:
	li	a0,-1
	ret
	.size	write, .-write
	.section	.bss.input_ahead,"aw",@nobits
	.align	2
	.type	input_ahead, @object
	.size	input_ahead, 4
input_ahead:
	.zero	4
	.weak	stderr
	.section	.rodata.stderr,"a"
	.align	2
	.type	stderr, @object
	.size	stderr, 4
stderr:
	.word	3
	.weak	stdout
	.section	.rodata.stdout,"a"
	.align	2
	.type	stdout, @object
	.size	stdout, 4
stdout:
	.word	1
	.weak	stdin
	.section	.rodata.stdin,"a"
	.align	2
	.type	stdin, @object
	.size	stdin, 4
stdin:
	.word	4
