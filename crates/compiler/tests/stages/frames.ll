; An offset of more than 2047 bytes does not fit an instruction, so the prologue and the access first put it in a register.
define i32 @large(i32 %x) {
  %array = alloca [1000 x i32], align 4
  %last = getelementptr i32, ptr %array, i32 999
  store i32 %x, ptr %last, align 4
  ret i32 %x
}

; An array of variable length moves `sp` by a multiple of 16, so `s0` keeps the frame's base.
define i32 @variable(i32 %length) {
  %array = alloca i8, i32 %length
  store i8 9, ptr %array
  %byte = load i8, ptr %array
  %result = zext i8 %byte to i32
  ret i32 %result
}

;; emitted
; 	.text
; 	.align 2
; 	.globl large
; 	.type large, @function
; large:
; 	li tp, -4000
; 	add sp, sp, tp
; 	li t0, 3996
; 	add t0, t0, sp
; 	sw a0, 0(t0)
; 	li tp, 4000
; 	add sp, sp, tp
; 	ret
; 	.size large, .-large
; 	.text
; 	.align 2
; 	.globl variable
; 	.type variable, @function
; variable:
; 	addi sp, sp, -16
; 	sw s0, 12(sp)
; 	mv s0, sp
; 	addi t0, a0, 15
; 	andi t0, t0, -16
; 	mv t1, sp
; 	sub a0, t1, t0
; 	mv sp, a0
; 	li a1, 9
; 	sb a1, 0(a0)
; 	lbu a0, 0(a0)
; 	addi sp, s0, 0
; 	lw s0, 12(sp)
; 	addi sp, sp, 16
; 	ret
; 	.size variable, .-variable

;; run
; i32 @variable(i32 17) == 9
