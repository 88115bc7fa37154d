# Made from multiply.c by the Makefile.
	.text
	.section	.text.__mulsi3,"ax",@progbits
	.align	2
	.weak	__mulsi3
	.type	__mulsi3, @function
__mulsi3:
	mul	a0,a0,a1
	ret
	.size	__mulsi3, .-__mulsi3
	.section	.text.__divsi3,"ax",@progbits
	.align	2
	.weak	__divsi3
	.type	__divsi3, @function
__divsi3:
	div	a0,a0,a1
	ret
	.size	__divsi3, .-__divsi3
	.section	.text.__modsi3,"ax",@progbits
	.align	2
	.weak	__modsi3
	.type	__modsi3, @function
__modsi3:
	rem	a0,a0,a1
	ret
	.size	__modsi3, .-__modsi3
	.section	.text.__udivsi3,"ax",@progbits
	.align	2
	.weak	__udivsi3
	.type	__udivsi3, @function
__udivsi3:
	divu	a0,a0,a1
	ret
	.size	__udivsi3, .-__udivsi3
	.section	.text.__umodsi3,"ax",@progbits
	.align	2
	.weak	__umodsi3
	.type	__umodsi3, @function
__umodsi3:
	remu	a0,a0,a1
	ret
	.size	__umodsi3, .-__umodsi3
