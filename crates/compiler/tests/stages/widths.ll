; The spare bits of a narrow value are filled only before an instruction that depends on them.
define signext i8 @halve_sum(i8 signext %a, i8 signext %b) {
  %sum = add i8 %a, %b
  %half = ashr i8 %sum, 1
  ret i8 %half
}

; A wide sum passes its carry from the low word to the high one.
define i64 @add_wide(i64 %a, i64 %b) {
  %sum = add i64 %a, %b
  ret i64 %sum
}

; The high words decide a wide comparison, with their signs. If they are equal the low words do, without.
define i32 @is_less(i64 %a, i64 %b) {
  %less = icmp slt i64 %a, %b
  %result = zext i1 %less to i32
  ret i32 %result
}

;; tidied
; halve_sum:
;   block0:
;     entry {v0 = a0, v1 = a1}
;     add v2, v0, v1
;     slli v4, v2, 24
;     srai v5, v4, 24
;     srai v7, v5, 1
;     slli v8, v7, 24
;     srai v9, v8, 24
;     ret {a0 = v9}
; add_wide:
;   block0:
;     entry {v0 = a0, v1 = a1, v2 = a2, v3 = a3}
;     add v4, v0, v2
;     sltu v5, v4, v2
;     add v6, v1, v3
;     add v7, v6, v5
;     ret {a0 = v4, a1 = v7}
; is_less:
;   block0:
;     entry {v0 = a0, v1 = a1, v2 = a2, v3 = a3}
;     sltu v6, v0, v2
;     slt v7, v1, v3
;     mv v8, v6
;     beq v1, v3, .+8
;     mv v8, v7
;     sltu v9, zero, v8
;     ret {a0 = v9}

;; run
; i8 @halve_sum(i8 signext 100, i8 signext 100) == -28
; i64 @add_wide(i64 4294967295, i64 1) == 4294967296
; i64 @add_wide(i64 -1, i64 -1) == -2
; i32 @is_less(i64 -1, i64 0) == 1
; i32 @is_less(i64 2147483648, i64 1) == 0
; i32 @is_less(i64 1, i64 2147483648) == 1
; i32 @is_less(i64 5, i64 5) == 0
