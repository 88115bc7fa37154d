; Copy 0 decides the branch, and each successor then checks that copy 1 would have come there too.
; The loop's head checks the signature and the copy of `sp`. Both ways into the head arrive with the same signature.
define i32 @halve_until_small(i32 %x) {
entry:
  br label %loop
loop:
  %value = phi i32 [ %x, %entry ], [ %half, %loop ]
  %half = lshr i32 %value, 1
  %is_large = icmp ult i32 9, %half
  br i1 %is_large, label %loop, label %done
done:
  ret i32 %half
}

;; hardened duplicate
; halve_until_small:
;   block0:
;     entry {v1 = a0, v7 = a4}
;     li v5, 9
;     addi s11, s11, 778  # signature
;     li v11, 9  # copy
;     jump (v1, v7) -> block1
;   block1(v0, v6):
;     addi tp, s11, -926  # check
;     bnez tp, __mismatch  # check
;     bne sp, gp, __mismatch  # check
;     srli v2, v0, 1
;     addi s11, s11, -1650  # signature
;     srli v8, v6, 1  # copy
;     bltu v5, v2 -> block2, block3
;   block2:
;     addi s11, s11, 1650  # signature
;     bgeu v11, v8, __mismatch  # check
;     jump (v2, v8) -> block1
;   block3:
;     addi s11, s11, 389  # signature
;     bltu v11, v8, __mismatch  # check
;     jump -> block4
;   block4:
;     addi tp, s11, 335  # check
;     bnez tp, __mismatch  # check
;     addi s11, s11, 872  # signature
;     ret {a0 = v2, a4 = v8}

;; run
; i32 @halve_until_small(i32 100) == 6
