# Made from random.c by the Makefile.
	.text
	.section	.text.seed_random,"ax",@progbits
	.align	2
	.type	seed_random, @function
seed_random:
	bne	a0,zero,.L2
	li	a0,1
.L2:
	lui	t3,%hi(random_state)
	addi	a7,t3,%lo(random_state)
	li	t1,126976
	li	a1,16384
	li	a2,-126976
	li	a3,4096
	li	t4,-2147483648
	addi	a5,t3,%lo(random_state)
	addi	a6,a7,124
	addi	t1,t1,797
	addi	a1,a1,423
	addi	a2,a2,-797
	addi	a3,a3,-1260
	xori	t4,t4,-1
.L4:
	rem	a4,a0,t1
	sw	a0,0(a5)
	addi	a5,a5,4
	div	a0,a0,a2
	mul	a4,a4,a1
	mul	a0,a0,a3
	add	a0,a0,a4
	blt	a0,zero,.L12
	bne	a6,a5,.L4
.L13:
	lw	t4,0(a7)
	lui	t5,%hi(random_state+12)
	li	t1,10
	addi	t5,t5,%lo(random_state+12)
.L5:
	lw	a2,%lo(random_state)(t3)
	lw	a3,4(a7)
	lw	a4,8(a7)
	mv	a5,t5
.L6:
	lw	a0,0(a5)
	mv	a1,a4
	addi	a5,a5,4
	add	a4,a2,a0
	sw	a4,-4(a5)
	mv	a2,a3
	mv	a3,a1
	bne	a6,a5,.L6
	lw	a4,4(a7)
	lw	a5,8(a7)
	lw	a1,112(a7)
	lw	a2,116(a7)
	lw	a3,120(a7)
	add	t4,t4,a1
	add	a4,a4,a2
	add	a5,a5,a3
	sw	t4,0(a7)
	sw	a4,4(a7)
	sw	a5,8(a7)
	addi	t1,t1,-1
	bne	t1,zero,.L5
	lui	a5,%hi(random_index)
	sw	zero,%lo(random_index)(a5)
	ret
.L12:
	add	a0,a0,t4
	bne	a6,a5,.L4
	j	.L13
	.size	seed_random, .-seed_random
	.section	.text.rand,"ax",@progbits
	.align	2
	.weak	rand
	.type	rand, @function
rand:
	lui	a1,%hi(random_index)
	lw	a4,%lo(random_index)(a1)
	li	a0,31
	lui	a5,%hi(random_state)
	addi	a3,a4,3
	remu	a3,a3,a0
	addi	a2,a4,1
	addi	a5,a5,%lo(random_state)
	slli	a4,a4,2
	add	a4,a5,a4
	lw	a6,0(a4)
	remu	a2,a2,a0
	slli	a4,a3,2
	add	a5,a5,a4
	lw	a0,0(a5)
	add	a0,a0,a6
	sw	a0,0(a5)
	srli	a0,a0,1
	sw	a2,%lo(random_index)(a1)
	ret
	.size	rand, .-rand
	.section	.text.random,"ax",@progbits
	.align	2
	.weak	random
	.type	random, @function
random:
	lui	a1,%hi(random_index)
	lw	a4,%lo(random_index)(a1)
	li	a0,31
	lui	a5,%hi(random_state)
	addi	a3,a4,3
	remu	a3,a3,a0
	addi	a2,a4,1
	addi	a5,a5,%lo(random_state)
	slli	a4,a4,2
	add	a4,a5,a4
	lw	a6,0(a4)
	remu	a2,a2,a0
	slli	a4,a3,2
	add	a5,a5,a4
	lw	a0,0(a5)
	add	a0,a0,a6
	sw	a0,0(a5)
	srli	a0,a0,1
	sw	a2,%lo(random_index)(a1)
	ret
	.size	random, .-random
	.section	.text.srand,"ax",@progbits
	.align	2
	.weak	srand
	.type	srand, @function
srand:
	tail	seed_random
	.size	srand, .-srand
	.section	.text.srandom,"ax",@progbits
	.align	2
	.weak	srandom
	.type	srandom, @function
srandom:
	tail	seed_random
	.size	srandom, .-srandom
	.section	.bss.random_index,"aw",@nobits
	.align	2
	.type	random_index, @object
	.size	random_index, 4
random_index:
	.zero	4
	.section	.data.random_state,"aw"
	.align	2
	.type	random_state, @object
	.size	random_state, 124
random_state:
	.word	-1726662223
	.word	379960547
	.word	1735697613
	.word	1040273694
	.word	1313901226
	.word	1627687941
	.word	-179304937
	.word	-2073333483
	.word	1780058412
	.word	-1989503057
	.word	-615974602
	.word	344556628
	.word	939512070
	.word	-1249116260
	.word	1507946756
	.word	-812545463
	.word	154635395
	.word	1388815473
	.word	-1926676823
	.word	525320961
	.word	-1009028674
	.word	968117788
	.word	-123449607
	.word	1284210865
	.word	435012392
	.word	-2017506339
	.word	-911064859
	.word	-370259173
	.word	1132637927
	.word	1398500161
	.word	-205601318
