# Made from no_floats.c by the Makefile.
	.text
	.section	.text.__print_float,"ax",@progbits
	.align	2
	.weak	__print_float
	.type	__print_float, @function
__print_float:
	li	a0,-1
	ret
	.size	__print_float, .-__print_float
	.section	.text.__scan_float,"ax",@progbits
	.align	2
	.weak	__scan_float
	.type	__scan_float, @function
__scan_float:
	li	a0,0
	ret
	.size	__scan_float, .-__scan_float
