# Made from glibc_names.c by the Makefile.
	.text
	.pushsection .text.__isoc99_scanf,"ax",@progbits
.align 2
.weak __isoc99_scanf
.type __isoc99_scanf, @function
__isoc99_scanf: tail scanf
.size __isoc99_scanf, .-__isoc99_scanf
.popsection
	.pushsection .text.__isoc99_fscanf,"ax",@progbits
.align 2
.weak __isoc99_fscanf
.type __isoc99_fscanf, @function
__isoc99_fscanf: tail fscanf
.size __isoc99_fscanf, .-__isoc99_fscanf
.popsection
	.pushsection .text.__isoc99_sscanf,"ax",@progbits
.align 2
.weak __isoc99_sscanf
.type __isoc99_sscanf, @function
__isoc99_sscanf: tail sscanf
.size __isoc99_sscanf, .-__isoc99_sscanf
.popsection
	.pushsection .text.__isoc23_scanf,"ax",@progbits
.align 2
.weak __isoc23_scanf
.type __isoc23_scanf, @function
__isoc23_scanf: tail scanf
.size __isoc23_scanf, .-__isoc23_scanf
.popsection
	.pushsection .text.__isoc23_fscanf,"ax",@progbits
.align 2
.weak __isoc23_fscanf
.type __isoc23_fscanf, @function
__isoc23_fscanf: tail fscanf
.size __isoc23_fscanf, .-__isoc23_fscanf
.popsection
	.pushsection .text.__isoc23_sscanf,"ax",@progbits
.align 2
.weak __isoc23_sscanf
.type __isoc23_sscanf, @function
__isoc23_sscanf: tail sscanf
.size __isoc23_sscanf, .-__isoc23_sscanf
.popsection
	.pushsection .text.__isoc23_strtol,"ax",@progbits
.align 2
.weak __isoc23_strtol
.type __isoc23_strtol, @function
__isoc23_strtol: tail strtol
.size __isoc23_strtol, .-__isoc23_strtol
.popsection
	.pushsection .text.__isoc23_strtoul,"ax",@progbits
.align 2
.weak __isoc23_strtoul
.type __isoc23_strtoul, @function
__isoc23_strtoul: tail strtoul
.size __isoc23_strtoul, .-__isoc23_strtoul
.popsection
	.pushsection .text.__assert_fail,"ax",@progbits
.align 2
.weak __assert_fail
.type __assert_fail, @function
__assert_fail: tail __assert_failed
.size __assert_fail, .-__assert_fail
.popsection
	.section	.text.__errno_location,"ax",@progbits
	.align	2
	.weak	__errno_location
	.type	__errno_location, @function
__errno_location:
	lui	a0,%hi(errno)
	addi	a0,a0,%lo(errno)
	ret
	.size	__errno_location, .-__errno_location
