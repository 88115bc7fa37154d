# Made from errors.c by the Makefile.
	.text
	.section	.rodata.strerror.str1.4,"aMS",@progbits,1
	.align	2
.LC0:
	.string	"Unknown error"
	.section	.text.strerror,"ax",@progbits
	.align	2
	.weak	strerror
	.type	strerror, @function
strerror:
	li	a5,34
	bgtu	a0,a5,.L3
	lui	a5,%hi(CSWTCH.2)
	slli	a0,a0,2
	addi	a5,a5,%lo(CSWTCH.2)
	add	a5,a5,a0
	lw	a0,0(a5)
	ret
.L3:
	lui	a0,%hi(.LC0)
	addi	a0,a0,%lo(.LC0)
	ret
	.size	strerror, .-strerror
	.section	.rodata.perror.str1.4,"aMS",@progbits,1
	.align	2
.LC1:
	.string	": "
	.align	2
.LC2:
	.string	"\n"
	.section	.text.perror,"ax",@progbits
	.align	2
	.weak	perror
	.type	perror, @function
perror:
	addi	sp,sp,-16
	sw	ra,12(sp)
	beq	a0,zero,.L6
	lbu	a5,0(a0)
	bne	a5,zero,.L16
.L6:
	lui	a5,%hi(errno)
	lw	a5,%lo(errno)(a5)
	li	a4,34
	bgtu	a5,a4,.L8
	lui	a4,%hi(CSWTCH.2)
	slli	a5,a5,2
	addi	a4,a4,%lo(CSWTCH.2)
	add	a5,a4,a5
	lw	a0,0(a5)
.L7:
	li	a1,3
	call	fputs
	lw	ra,12(sp)
	lui	a0,%hi(.LC2)
	li	a1,3
	addi	a0,a0,%lo(.LC2)
	addi	sp,sp,16
	tail	fputs
.L8:
	lui	a0,%hi(.LC0)
	addi	a0,a0,%lo(.LC0)
	j	.L7
.L16:
	li	a1,3
	call	fputs
	lui	a0,%hi(.LC1)
	li	a1,3
	addi	a0,a0,%lo(.LC1)
	call	fputs
	j	.L6
	.size	perror, .-perror
	.section	.rodata.str1.4,"aMS",@progbits,1
	.align	2
.LC3:
	.string	"Success"
	.align	2
.LC4:
	.string	"No such file or directory"
	.align	2
.LC5:
	.string	"Input/output error"
	.align	2
.LC6:
	.string	"Cannot allocate memory"
	.align	2
.LC7:
	.string	"Invalid argument"
	.align	2
.LC8:
	.string	"Numerical argument out of domain"
	.align	2
.LC9:
	.string	"Numerical result out of range"
	.section	.rodata.CSWTCH.2,"a"
	.align	2
	.type	CSWTCH.2, @object
	.size	CSWTCH.2, 140
CSWTCH.2:
	.word	.LC3
	.word	.LC0
	.word	.LC4
	.word	.LC0
	.word	.LC0
	.word	.LC5
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC6
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC7
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC0
	.word	.LC8
	.word	.LC9
	.weak	errno
	.section	.bss.errno,"aw",@nobits
	.align	2
	.type	errno, @object
	.size	errno, 4
errno:
	.zero	4
