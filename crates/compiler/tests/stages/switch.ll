; Five dense cases get a table, whose gap at 13 leads to the default. Hardened code searches by halves, which the runs cover.
define i32 @classify(i32 %x) {
  switch i32 %x, label %other [
    i32 10, label %even
    i32 11, label %odd
    i32 12, label %even
    i32 14, label %even
    i32 15, label %odd
  ]
even:
  ret i32 2
odd:
  ret i32 1
other:
  ret i32 0
}

;; tidied
; classify:
;   block0:
;     entry {v0 = a0}
;     addi v1, v0, -10
;     li v3, 5
;     bltu v3, v1 -> block1, block2
;   block1:
;     jump -> block8
;   block2:
;     slli v4, v1, 2
;     jump_by_table v4, [0, 1, 0, 2, 0, 1] -> block3, block4, block5
;   block3:
;     jump -> block6
;   block4:
;     jump -> block7
;   block5:
;     jump -> block8
;   block6:
;     li v7, 2
;     ret {a0 = v7}
;   block7:
;     li v6, 1
;     ret {a0 = v6}
;   block8:
;     li v5, 0
;     ret {a0 = v5}

;; emitted
; 	.text
; 	.align 2
; 	.globl classify
; 	.type classify, @function
; classify:
; 	addi t0, a0, -10
; 	li t1, 5
; 	bltu t1, t0, .Lclassify.8
; .Lclassify.2:
; 	slli a0, t0, 2
; 	lui tp, %hi(.Lclassify.table2)
; 	add tp, tp, a0
; 	lw tp, %lo(.Lclassify.table2)(tp)
; 	jr tp
; 	.section .rodata
; 	.align 2
; 	.Lclassify.table2: .word .Lclassify.6, .Lclassify.7, .Lclassify.6, .Lclassify.8, .Lclassify.6, .Lclassify.7
; 	.text
; .Lclassify.6:
; 	li a0, 2
; 	ret
; .Lclassify.7:
; 	li a0, 1
; 	ret
; .Lclassify.8:
; 	li a0, 0
; 	ret
; 	.size classify, .-classify

;; run
; i32 @classify(i32 9) == 0
; i32 @classify(i32 10) == 2
; i32 @classify(i32 11) == 1
; i32 @classify(i32 12) == 2
; i32 @classify(i32 13) == 0
; i32 @classify(i32 14) == 2
; i32 @classify(i32 15) == 1
; i32 @classify(i32 16) == 0
