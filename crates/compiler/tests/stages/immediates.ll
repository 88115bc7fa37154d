; A constant becomes an immediate if it fits 12 signed bits, and a multiplication by a power of two becomes a shift.
define i32 @immediates(i32 %x) {
  %largest = add i32 2047, %x
  %too_large = add i32 %largest, 2048
  %least = sub i32 %too_large, 2048
  %shifted = mul i32 %least, 8
  %folded = shl i32 3, 4
  %unchanged = and i32 %shifted, -1
  %result = xor i32 %unchanged, %folded
  ret i32 %result
}

;; tidied
; immediates:
;   block0:
;     entry {v0 = a0}
;     addi v1, v0, 2047
;     li v4, 2048
;     add v3, v1, v4
;     addi v7, v3, -2048
;     slli v10, v7, 3
;     xori v12, v10, 48
;     ret {a0 = v12}

;; run
; i32 @immediates(i32 -2047) == 48
; i32 @immediates(i32 1) == 16432
