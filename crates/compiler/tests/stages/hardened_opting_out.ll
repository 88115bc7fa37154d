; `@single` and `@plain` are opted out, as `UNHARDENED` does it.
@single = global i32 5
@copied = global i32 7
@.str = private unnamed_addr constant [11 x i8] c"unhardened\00", section "llvm.metadata"
@llvm.global.annotations = appending global [2 x { ptr, ptr }] [{ ptr, ptr } { ptr @single, ptr @.str, ptr null }, { ptr, ptr } { ptr @plain, ptr @.str, ptr null }], section "llvm.metadata"

; Only the first copy writes a single variable.
define i32 @set_single(i32 %x) {
  store i32 %x, ptr @single, align 4
  ret i32 %x
}

; A pointer may lead to either kind of variable, so the second copy adds the stride only if the address has copies.
define i32 @get(ptr %p) {
  %x = load i32, ptr %p, align 4
  ret i32 %x
}

; A function that is opted out computes once, but writes and returns every copy.
define i32 @plain(i32 %x) {
  %y = add i32 %x, 1
  store i32 %y, ptr @copied, align 4
  ret i32 %y
}

;; hardened duplicate
; set_single:
;   block0:
;     entry {v0 = a0, v2 = a4}
;     lui v1, %hi(single)
;     addi v1, v1, %lo(single)
;     addi s11, s11, 778  # signature
;     lui v3, %hi(single)  # copy
;     addi v3, v3, %lo(single)  # copy
;     bne v1, v3, __mismatch  # check
;     sw v0, 0(v1)
;     addi s11, s11, -1650  # signature
;     addi tp, s11, 724  # check
;     bnez tp, __mismatch  # check
;     addi s11, s11, 1261  # signature
;     ret {a0 = v0, a4 = v2}
; get:
;   block0:
;     entry {v0 = a0, v2 = a4}
;     lw v1, 0(v0)
;     addi s11, s11, 778  # signature
;     li v4, 16  # copy
;     la v5, .Lram+24  # copy
;     sltu v6, v2, v5  # copy
;     mul v7, v4, v6  # copy
;     add v8, v2, v7  # copy
;     lw v3, 0(v8)  # copy
;     addi tp, s11, -443  # check
;     bnez tp, __mismatch  # check
;     addi s11, s11, -389  # signature
;     ret {a0 = v1, a4 = v3}
; plain:
;   block0:
;     entry {v0 = a0}
;     addi v1, v0, 1
;     lui v3, %hi(copied)
;     addi v3, v3, %lo(copied)
;     sw v1, 0(v3)
;     sw v1, 16(v3)  # copy
;     addi s11, s11, -1650  # signature
;     ret {a0 = v1, a4 = v1}

;; run
; i32 @get(ptr @single) == 5
; i32 @get(ptr @copied) == 7
; i32 @set_single(i32 6) == 6
; i32 @get(ptr @single) == 6
; i32 @plain(i32 8) == 9
; i32 @get(ptr @copied) == 9
