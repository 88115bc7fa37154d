; Each copy works in its own memory, one stride after the last. The stride is 16 bytes here.
; A store through a pointer waits until the copies of that pointer agree: by a check with two copies, and by a vote with three.
@cell = global i32 41

define i32 @increment(ptr %p) {
  %old = load i32, ptr %p, align 4
  %new = add i32 %old, 1
  store i32 %new, ptr %p, align 4
  ret i32 %new
}

;; hardened duplicate
; increment:
;   block0:
;     entry {v0 = a0, v4 = a4}
;     lw v1, 0(v0)
;     addi v2, v1, 1
;     addi s11, s11, 778  # signature
;     lw v5, 16(v4)  # copy
;     addi v6, v5, 1  # copy
;     bne v0, v4, __mismatch  # check
;     sw v2, 0(v0)
;     addi s11, s11, -1650  # signature
;     sw v6, 16(v4)  # copy
;     addi tp, s11, 724  # check
;     bnez tp, __mismatch  # check
;     addi s11, s11, 1261  # signature
;     ret {a0 = v2, a4 = v6}

;; hardened triplicate
; increment:
;   block0:
;     entry {v0 = a0, v4 = a4, v8 = t0}
;     lw v1, 0(v0)
;     addi v2, v1, 1
;     addi s11, s11, 778  # signature
;     lw v5, 16(v4)  # copy
;     addi v6, v5, 1  # copy
;     addi s11, s11, -1650  # signature
;     lw v9, 32(v8)  # copy
;     addi v10, v9, 1  # copy
;     beq v0, v4, 8712f  # vote
;     beq v0, v8, 8711f  # vote
;     bne v4, v8, __mismatch  # vote
;     8711: mv v0, v8  # vote
;     mv v4, v8  # vote
;     jal tp, __outvoted  # vote
;     8712:  # vote
;     sw v2, 0(v0)
;     addi s11, s11, 389  # signature
;     sw v6, 16(v4)  # copy
;     addi s11, s11, 389  # signature
;     sw v10, 32(v8)  # copy
;     addi tp, s11, -54  # check
;     bnez tp, __mismatch  # check
;     addi s11, s11, 483  # signature
;     ret {a0 = v2, a4 = v6, t0 = v10}

;; run
; i32 @increment(ptr @cell) == 42
; i32 @increment(ptr @cell) == 43
