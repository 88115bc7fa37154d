# Made from heap.c by the Makefile.
	.text
	.section	.text.claim,"ax",@progbits
	.align	2
	.type	claim, @function
claim:
	lw	a5,8(a0)
	beq	a5,zero,.L4
	addi	a5,a5,4
.L2:
	lw	a4,4(a0)
	sw	a4,0(a5)
	beq	a4,zero,.L3
	lw	a5,8(a0)
	sw	a5,8(a4)
.L3:
	lw	a5,0(a0)
	andi	a4,a5,-2
	andi	a5,a5,-8
	sw	a4,0(a0)
	add	a0,a0,a5
	lw	a5,0(a0)
	andi	a5,a5,-3
	sw	a5,0(a0)
	ret
.L4:
	lui	a5,%hi(free_blocks)
	addi	a5,a5,%lo(free_blocks)
	j	.L2
	.size	claim, .-claim
	.section	.text.end_heap_after,"ax",@progbits
	.align	2
	.type	end_heap_after, @function
end_heap_after:
	addi	sp,sp,-32
	sw	s3,12(sp)
	add	s3,a0,a1
	sw	s2,16(sp)
	addi	s2,s3,4
	sw	s0,24(sp)
	sw	s1,20(sp)
	mv	s0,a0
	mv	s1,a1
	li	a3,214
	li	a2,0
	li	a1,0
	mv	a0,s2
	sw	ra,28(sp)
	call	__system_call
	beq	s2,a0,.L18
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	li	a0,0
	addi	sp,sp,32
	jr	ra
.L18:
	lui	s2,%hi(heap_end)
	lw	a5,%lo(heap_end)(s2)
	bleu	a5,s0,.L11
	lw	a5,0(s0)
	andi	a4,a5,1
	bne	a4,zero,.L19
.L12:
	andi	a5,a5,2
	or	s1,s1,a5
.L11:
	sw	s1,0(s0)
	lw	ra,28(sp)
	lw	s0,24(sp)
	sw	s3,%lo(heap_end)(s2)
	sw	zero,0(s3)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	li	a0,1
	addi	sp,sp,32
	jr	ra
.L19:
	mv	a0,s0
	call	claim
	lw	a5,0(s0)
	j	.L12
	.size	end_heap_after, .-end_heap_after
	.section	.text.release,"ax",@progbits
	.align	2
	.type	release, @function
release:
	lw	a5,0(a0)
	addi	sp,sp,-16
	sw	s1,4(sp)
	andi	s1,a5,-8
	add	s1,a0,s1
	lw	a4,0(s1)
	sw	s0,8(sp)
	sw	ra,12(sp)
	andi	a4,a4,1
	mv	s0,a0
	bne	a4,zero,.L32
.L21:
	andi	a4,a5,2
	beq	a4,zero,.L22
	lw	a4,-4(s0)
	andi	a5,a5,-8
	sub	s0,s0,a4
	lw	a4,0(s0)
	add	a5,a5,a4
	sw	a5,0(s0)
.L23:
	andi	a5,a5,-8
	add	s0,s0,a5
	lw	a4,0(s0)
	sw	a5,-4(s0)
	lw	ra,12(sp)
	ori	a5,a4,2
	sw	a5,0(s0)
	lw	s0,8(sp)
	lw	s1,4(sp)
	addi	sp,sp,16
	jr	ra
.L22:
	lui	a3,%hi(free_blocks)
	lw	a4,%lo(free_blocks)(a3)
	ori	a5,a5,1
	sw	a5,0(s0)
	sw	zero,8(s0)
	sw	a4,4(s0)
	beq	a4,zero,.L24
	sw	s0,8(a4)
.L24:
	sw	s0,%lo(free_blocks)(a3)
	j	.L23
.L32:
	mv	a0,s1
	call	claim
	lw	a5,0(s1)
	lw	a4,0(s0)
	andi	a5,a5,-8
	add	a5,a5,a4
	sw	a5,0(s0)
	j	.L21
	.size	release, .-release
	.section	.text.trimmed,"ax",@progbits
	.align	2
	.type	trimmed, @function
trimmed:
	lw	a5,0(a0)
	addi	sp,sp,-16
	sw	s0,8(sp)
	andi	a5,a5,-8
	sw	ra,12(sp)
	sub	a4,a5,a1
	li	a3,15
	mv	s0,a0
	bgtu	a4,a3,.L36
	lw	ra,12(sp)
	addi	a0,s0,4
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
.L36:
	add	a0,a0,a1
	sw	a4,0(a0)
	lw	a4,0(s0)
	add	a1,a1,a4
	sub	a1,a1,a5
	sw	a1,0(s0)
	call	release
	lw	ra,12(sp)
	addi	a0,s0,4
	lw	s0,8(sp)
	addi	sp,sp,16
	jr	ra
	.size	trimmed, .-trimmed
	.section	.text.malloc,"ax",@progbits
	.align	2
	.weak	malloc
	.type	malloc, @function
malloc:
	li	a5,1073741824
	bgtu	a0,a5,.L63
	addi	sp,sp,-16
	sw	s1,4(sp)
	sw	ra,12(sp)
	sw	s0,8(sp)
	li	a5,11
	li	s1,16
	bleu	a0,a5,.L40
	addi	a0,a0,11
	andi	s1,a0,-8
.L40:
	lui	a5,%hi(free_blocks)
	lw	s0,%lo(free_blocks)(a5)
	bne	s0,zero,.L41
	j	.L42
.L43:
	lw	s0,4(s0)
	beq	s0,zero,.L42
.L41:
	lw	a5,0(s0)
	bltu	a5,s1,.L43
	mv	a0,s0
	call	claim
	mv	a0,s0
	lw	s0,8(sp)
	lw	ra,12(sp)
	mv	a1,s1
	lw	s1,4(sp)
	addi	sp,sp,16
	tail	trimmed
.L42:
	li	a3,214
	li	a2,0
	li	a1,0
	li	a0,0
	call	__system_call
	lui	a5,%hi(heap_end)
	lw	s0,%lo(heap_end)(a5)
	addi	a5,a0,-4
	beq	s0,a5,.L45
	addi	a0,a0,11
	andi	a0,a0,-8
	addi	s0,a0,-4
.L46:
	mv	a1,s1
	mv	a0,s0
	call	end_heap_after
	beq	a0,zero,.L47
	lw	ra,12(sp)
	addi	a0,s0,4
	lw	s0,8(sp)
	lw	s1,4(sp)
	addi	sp,sp,16
	jr	ra
.L47:
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	li	a0,0
	addi	sp,sp,16
	jr	ra
.L45:
	lw	a5,0(s0)
	andi	a5,a5,2
	beq	a5,zero,.L46
	lw	a5,-4(s0)
	sub	s0,s0,a5
	j	.L46
.L63:
	li	a0,0
	ret
	.size	malloc, .-malloc
	.section	.text.free,"ax",@progbits
	.align	2
	.weak	free
	.type	free, @function
free:
	beq	a0,zero,.L64
	addi	a0,a0,-4
	tail	release
.L64:
	ret
	.size	free, .-free
	.section	.text.calloc,"ax",@progbits
	.align	2
	.weak	calloc
	.type	calloc, @function
calloc:
	mulhu	a5,a0,a1
	addi	sp,sp,-16
	sw	s0,8(sp)
	sw	ra,12(sp)
	mul	s0,a0,a1
	bne	a5,zero,.L69
	li	a5,1073741824
	bgtu	s0,a5,.L69
	mv	a0,s0
	call	malloc
	beq	a0,zero,.L69
	mv	a2,s0
	lw	s0,8(sp)
	lw	ra,12(sp)
	li	a1,0
	addi	sp,sp,16
	tail	memset
.L69:
	lw	ra,12(sp)
	lw	s0,8(sp)
	li	a0,0
	addi	sp,sp,16
	jr	ra
	.size	calloc, .-calloc
	.section	.text.realloc,"ax",@progbits
	.align	2
	.weak	realloc
	.type	realloc, @function
realloc:
	addi	sp,sp,-32
	sw	s0,24(sp)
	sw	ra,28(sp)
	sw	s1,20(sp)
	sw	s2,16(sp)
	sw	s3,12(sp)
	sw	s4,8(sp)
	sw	s5,4(sp)
	mv	s0,a1
	beq	a0,zero,.L100
	mv	s3,a0
	beq	a1,zero,.L101
	li	a5,1073741824
	bgtu	a1,a5,.L78
	li	a5,11
	addi	s5,a0,-4
	li	s4,16
	bleu	a1,a5,.L81
	addi	s4,a1,11
	andi	s4,s4,-8
.L81:
	lw	s1,-4(s3)
	andi	s1,s1,-8
	add	s2,s5,s1
	lw	a4,0(s2)
	mv	a5,s1
	andi	a4,a4,1
	bne	a4,zero,.L102
	bleu	s4,a5,.L103
.L83:
	lui	s2,%hi(heap_end)
	lw	a4,%lo(heap_end)(s2)
	add	a5,s5,a5
	beq	a4,a5,.L84
.L86:
	mv	a1,s1
	mv	a0,s5
	call	trimmed
	mv	a0,s0
	call	malloc
	mv	s2,a0
	beq	a0,zero,.L75
	addi	a2,s1,-4
	mv	a1,s3
	call	memcpy
	mv	a0,s5
	call	release
.L75:
	lw	ra,28(sp)
	lw	s0,24(sp)
	lw	s1,20(sp)
	lw	s3,12(sp)
	lw	s4,8(sp)
	lw	s5,4(sp)
	mv	a0,s2
	lw	s2,16(sp)
	addi	sp,sp,32
	jr	ra
.L102:
	mv	a0,s2
	call	claim
	lw	a5,0(s2)
	lw	a4,-4(s3)
	andi	a5,a5,-8
	add	a5,a5,a4
	sw	a5,-4(s3)
	andi	a5,a5,-8
	bgtu	s4,a5,.L83
.L103:
	lw	s0,24(sp)
	lw	ra,28(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	mv	a1,s4
	mv	a0,s5
	lw	s4,8(sp)
	lw	s5,4(sp)
	addi	sp,sp,32
	tail	trimmed
.L84:
	li	a3,214
	li	a2,0
	li	a1,0
	li	a0,0
	call	__system_call
	lw	a5,%lo(heap_end)(s2)
	addi	a5,a5,4
	bne	a5,a0,.L86
	lui	a5,%hi(free_blocks)
	lw	a5,%lo(free_blocks)(a5)
	bne	a5,zero,.L87
	j	.L88
.L89:
	lw	a5,4(a5)
	beq	a5,zero,.L88
.L87:
	lw	a4,0(a5)
	bgtu	s4,a4,.L89
	j	.L86
.L101:
	addi	a0,a0,-4
	call	release
.L78:
	li	s2,0
	j	.L75
.L100:
	lw	s0,24(sp)
	lw	ra,28(sp)
	lw	s1,20(sp)
	lw	s2,16(sp)
	lw	s3,12(sp)
	lw	s4,8(sp)
	lw	s5,4(sp)
	mv	a0,a1
	addi	sp,sp,32
	tail	malloc
.L88:
	mv	a1,s4
	mv	a0,s5
	call	end_heap_after
	mv	s2,s3
	beq	a0,zero,.L86
	j	.L75
	.size	realloc, .-realloc
	.section	.text.aligned_alloc,"ax",@progbits
	.align	2
	.weak	aligned_alloc
	.type	aligned_alloc, @function
aligned_alloc:
	li	a4,8
	bleu	a0,a4,.L116
	addi	sp,sp,-16
	sw	s2,0(sp)
	addi	s2,a0,-1
	sw	ra,12(sp)
	sw	s0,8(sp)
	sw	s1,4(sp)
	and	a4,s2,a0
	mv	a5,a0
	bne	a4,zero,.L107
	li	a4,1073741824
	bgtu	a0,a4,.L107
	bgtu	a1,a4,.L107
	li	a4,11
	li	s1,16
	bleu	a1,a4,.L109
	addi	a0,a1,11
	andi	s1,a0,-8
.L109:
	addi	a0,a5,16
	add	a0,a0,s1
	call	malloc
	mv	a5,a0
	beq	a0,zero,.L107
	lw	a3,-4(a0)
	li	s0,-16
	sub	s0,s0,a0
	and	s0,s0,s2
	addi	a2,s0,16
	andi	a3,a3,-8
	addi	s0,s0,12
	add	s0,a0,s0
	sub	a4,a3,a2
	sw	a4,0(s0)
	lw	a4,-4(a0)
	addi	a0,a0,-4
	sub	a4,a4,a3
	add	a4,a4,a2
	sw	a4,-4(a5)
	call	release
	mv	a0,s0
	lw	s0,8(sp)
	lw	ra,12(sp)
	lw	s2,0(sp)
	mv	a1,s1
	lw	s1,4(sp)
	addi	sp,sp,16
	tail	trimmed
.L107:
	lw	ra,12(sp)
	lw	s0,8(sp)
	lw	s1,4(sp)
	lw	s2,0(sp)
	li	a0,0
	addi	sp,sp,16
	jr	ra
.L116:
	mv	a0,a1
	tail	malloc
	.size	aligned_alloc, .-aligned_alloc
	.section	.text.sbrk,"ax",@progbits
	.align	2
	.weak	sbrk
	.type	sbrk, @function
sbrk:
	addi	sp,sp,-16
	sw	s0,8(sp)
	li	a3,214
	mv	s0,a0
	li	a2,0
	li	a1,0
	li	a0,0
	sw	s1,4(sp)
	sw	ra,12(sp)
	call	__system_call
	add	s0,a0,s0
	mv	s1,a0
	li	a3,214
	li	a2,0
	li	a1,0
	mv	a0,s0
	call	__system_call
	beq	s0,a0,.L117
	li	s1,-1
.L117:
	lw	ra,12(sp)
	lw	s0,8(sp)
	mv	a0,s1
	lw	s1,4(sp)
	addi	sp,sp,16
	jr	ra
	.size	sbrk, .-sbrk
	.section	.bss.heap_end,"aw",@nobits
	.align	2
	.type	heap_end, @object
	.size	heap_end, 4
heap_end:
	.zero	4
	.section	.bss.free_blocks,"aw",@nobits
	.align	2
	.type	free_blocks, @object
	.size	free_blocks, 4
free_blocks:
	.zero	4
