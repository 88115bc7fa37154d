; `${2:i}` makes `addi` of `add` for a number, `${3:z}` names `zero` for 0, and `$4` is memory.
; Under hardening the assembly runs once, after its inputs are checked, and its result is then copied.
@three = global i32 3

define i32 @assembled(i32 %x) {
  %y = call i32 asm "lw $0, $4\0Aadd${2:i} $0, $0, $2\0Aadd $0, $0, ${3:z}\0Aadd $0, $0, $1", "=&r,r,i,J,*m"(i32 %x, i32 20, i32 0, ptr @three)
  ret i32 %y
}

;; selected
; assembled:
;   block0:
;     entry {v0 = a0}
;     lui v2, %hi(three)
;     addi v2, v2, %lo(three)
;     lw v1, 0(v2)
;     addi v1, v1, 20
;     add v1, v1, zero
;     add v1, v1, v0
;     ret {a0 = v1}

;; hardened duplicate
; assembled:
;   block0:
;     entry {v0 = a0, v4 = a4}
;     lui v2, %hi(three)
;     addi v2, v2, %lo(three)
;     addi s11, s11, 778  # signature
;     lui v6, %hi(three)  # copy
;     addi v6, v6, %lo(three)  # copy
;     bne v0, v4, __mismatch  # check
;     bne v2, v6, __mismatch  # check
;     lw v1, 0(v2)
;     addi v1, v1, 20
;     add v1, v1, zero
;     add v1, v1, v0
;     mv v5, v1  # copy
;     addi tp, s11, -926  # check
;     bnez tp, __mismatch  # check
;     addi s11, s11, -389  # signature
;     ret {a0 = v1, a4 = v5}

;; run
; i32 @assembled(i32 100) == 123
