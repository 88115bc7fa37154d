; The constant 5000 and the product, which the loop does not change, move before it. A phi becomes a block's parameter.
; In the assembly the blocks that only jump on are gone.
; Selection works out a carry with `sltu` for every sum and product, and leaves it to tidying to remove those that nothing uses.
define i32 @total(i32 %step, i32 %count) {
entry:
  br label %loop
loop:
  %sum = phi i32 [ 0, %entry ], [ %next_sum, %loop ]
  %left = phi i32 [ %count, %entry ], [ %next_left, %loop ]
  %scaled = mul i32 %step, 5000
  %next_sum = add i32 %sum, %scaled
  %next_left = sub i32 %left, 1
  %is_done = icmp eq i32 %next_left, 0
  br i1 %is_done, label %done, label %loop
done:
  ret i32 %next_sum
}

;; selected
; total:
;   block0:
;     entry {v2 = a0, v3 = a1}
;     li v4, 0
;     jump (v4, v3) -> block1
;   block1(v0, v1):
;     li v6, 5000
;     mul v5, v2, v6
;     sltu v7, v5, v5
;     add v8, v0, v5
;     sltu v9, v8, v5
;     addi v10, v1, -1
;     sltiu v11, v1, 1
;     sltiu v12, v10, 1
;     beq v10, zero -> block2, block3
;   block2:
;     jump -> block4
;   block3:
;     jump (v8, v10) -> block1
;   block4:
;     ret {a0 = v8}

;; tidied
; total:
;   block0:
;     entry {v2 = a0, v3 = a1}
;     li v4, 0
;     li v6, 5000
;     mul v5, v2, v6
;     jump (v4, v3) -> block1
;   block1(v0, v1):
;     add v8, v0, v5
;     addi v10, v1, -1
;     beq v10, zero -> block2, block3
;   block2:
;     jump -> block4
;   block3:
;     jump (v8, v10) -> block1
;   block4:
;     ret {a0 = v8}

;; emitted
; 	.text
; 	.align 2
; 	.globl total
; 	.type total, @function
; total:
; 	li t0, 0
; 	li a2, 5000
; 	mul a2, a0, a2
; 	mv a0, t0
; .Ltotal.1:
; 	add a0, a0, a2
; 	addi a1, a1, -1
; 	bne a1, zero, .Ltotal.1
; .Ltotal.4:
; 	ret
; 	.size total, .-total

;; run
; i32 @total(i32 2, i32 3) == 30000
