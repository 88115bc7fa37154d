# Made from environment.c by the Makefile.
	.text
	.pushsection .text.__start_with_arguments,"ax",@progbits
.align 2
.weak __start_with_arguments
.type __start_with_arguments, @function
__start_with_arguments: li a0, 1
lla a1, __arguments
addi a2, a1, 4
call main
tail exit
.size __start_with_arguments, .-__start_with_arguments
.popsection
	.section	.text.getenv,"ax",@progbits
	.align	2
	.weak	getenv
	.type	getenv, @function
getenv:
	li	a0,0
	ret
	.size	getenv, .-getenv
	.section	.text._Exit,"ax",@progbits
	.align	2
	.weak	_Exit
	.type	_Exit, @function
_Exit:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	exit
	.size	_Exit, .-_Exit
	.section	.text._exit,"ax",@progbits
	.align	2
	.weak	_exit
	.type	_exit, @function
_exit:
	addi	sp,sp,-16
	sw	ra,12(sp)
	call	exit
	.size	_exit, .-_exit
	.section	.text.clock,"ax",@progbits
	.align	2
	.weak	clock
	.type	clock, @function
clock:
	lui	a4,%hi(clock_readings)
	lw	a5,%lo(clock_readings)(a4)
	li	a0,1000
	addi	a3,a5,1
	mul	a0,a5,a0
	sw	a3,%lo(clock_readings)(a4)
	ret
	.size	clock, .-clock
	.section	.text.time,"ax",@progbits
	.align	2
	.weak	time
	.type	time, @function
time:
	lui	a2,%hi(clock_readings)
	lw	a4,%lo(clock_readings)(a2)
	li	a5,1000
	mv	a3,a0
	divu	a5,a4,a5
	addi	a4,a4,1
	sw	a4,%lo(clock_readings)(a2)
	li	a4,946683904
	addi	a4,a4,896
	add	a0,a5,a4
	beq	a3,zero,.L8
	sw	a0,0(a3)
.L8:
	ret
	.size	time, .-time
	.section	.text.clock_gettime,"ax",@progbits
	.align	2
	.weak	clock_gettime
	.type	clock_gettime, @function
clock_gettime:
	lui	a2,%hi(clock_readings)
	lw	a5,%lo(clock_readings)(a2)
	li	a3,1000
	remu	a4,a5,a3
	addi	a0,a5,1
	sw	a0,%lo(clock_readings)(a2)
	li	a0,0
	divu	a5,a5,a3
	li	a3,999424
	addi	a3,a3,576
	mul	a4,a4,a3
	li	a3,946683904
	addi	a3,a3,896
	add	a5,a5,a3
	sw	a5,0(a1)
	sw	a4,4(a1)
	ret
	.size	clock_gettime, .-clock_gettime
	.section	.text.gettimeofday,"ax",@progbits
	.align	2
	.weak	gettimeofday
	.type	gettimeofday, @function
gettimeofday:
	lui	a1,%hi(clock_readings)
	lw	a5,%lo(clock_readings)(a1)
	li	a2,1000
	mv	a4,a0
	remu	a3,a5,a2
	addi	a0,a5,1
	sw	a0,%lo(clock_readings)(a1)
	li	a0,0
	divu	a5,a5,a2
	mul	a3,a3,a2
	li	a2,946683904
	addi	a2,a2,896
	add	a5,a5,a2
	sw	a5,0(a4)
	sw	a3,4(a4)
	ret
	.size	gettimeofday, .-gettimeofday
	.section	.text.difftime,"ax",@progbits
	.align	2
	.weak	difftime
	.type	difftime, @function
difftime:
	addi	sp,sp,-16
	sw	ra,12(sp)
	sw	s0,8(sp)
	sw	s1,4(sp)
	mv	s0,a1
	call	__floatsidf
	mv	s1,a0
	mv	a0,s0
	mv	s0,a1
	call	__floatsidf
	mv	a2,a0
	mv	a3,a1
	mv	a0,s1
	mv	a1,s0
	call	__subdf3
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	addi	sp,sp,16
	jr	ra
	.size	difftime, .-difftime
	.section	.text.sleep,"ax",@progbits
	.align	2
	.weak	sleep
	.type	sleep, @function
sleep:
	li	a0,0
	ret
	.size	sleep, .-sleep
	.section	.text.usleep,"ax",@progbits
	.align	2
	.weak	usleep
	.type	usleep, @function
usleep:
	li	a0,0
	ret
	.size	usleep, .-usleep
	.section	.text.nanosleep,"ax",@progbits
	.align	2
	.weak	nanosleep
	.type	nanosleep, @function
nanosleep:
	li	a0,0
	ret
	.size	nanosleep, .-nanosleep
	.section	.bss.clock_readings,"aw",@nobits
	.align	2
	.type	clock_readings, @object
	.size	clock_readings, 4
clock_readings:
	.zero	4
	.weak	__arguments
	.section	.rodata.str1.4,"aMS",@progbits,1
	.align	2
.LC0:
	.string	"program"
	.section	.rodata.__arguments,"a"
	.align	2
	.type	__arguments, @object
	.size	__arguments, 8
__arguments:
	.word	.LC0
	.word	0
