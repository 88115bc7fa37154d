; The ninth word of arguments goes on the stack. `%x` outlives the call, so it needs a register that is saved, as `ra` does.
define i32 @caller(i32 %x) {
  %result = call i32 @callee(i64 0, i64 0, i64 0, i32 0, i32 7, i32 %x)
  %sum = add i32 %result, %x
  ret i32 %sum
}

define i32 @callee(i64 %a, i64 %b, i64 %c, i32 %d, i32 %eighth, i32 %ninth) {
  %difference = sub i32 %ninth, %eighth
  ret i32 %difference
}

;; allocated
; caller:
;   block0:
;     entry
;     sw a0, 0(sp)
;     move s2, a0
;     li a7, 7
;     li a6, 0
;     li a5, 0
;     li a4, 0
;     li a3, 0
;     li a2, 0
;     li a1, 0
;     li a0, 0
;     jal ra, callee
;     move t3, s2
;     add a0, a0, t3
;     ret
; callee:
;   block0:
;     entry
;     above_frame a0, 0
;     lw a1, 0(a0)
;     sub a0, a1, a7
;     ret

;; emitted
; 	.text
; 	.align 2
; 	.globl caller
; 	.type caller, @function
; caller:
; 	addi sp, sp, -32
; 	sw ra, 28(sp)
; 	sw s2, 24(sp)
; 	sw a0, 0(sp)
; 	mv s2, a0
; 	li a7, 7
; 	li a6, 0
; 	li a5, 0
; 	li a4, 0
; 	li a3, 0
; 	li a2, 0
; 	li a1, 0
; 	li a0, 0
; 	jal ra, callee
; 	mv t3, s2
; 	add a0, a0, t3
; 	lw ra, 28(sp)
; 	lw s2, 24(sp)
; 	addi sp, sp, 32
; 	ret
; 	.size caller, .-caller
; 	.text
; 	.align 2
; 	.globl callee
; 	.type callee, @function
; callee:
; 	addi a0, sp, 0
; 	lw a1, 0(a0)
; 	sub a0, a1, a7
; 	ret
; 	.size callee, .-callee

;; run
; i32 @caller(i32 10) == 13
