@bytes = global [8 x i8] c"\01\02\03\84\05\06\07\08", align 4

; A word that is aligned to only two bytes is loaded in halves, since the processor traps on a misaligned access.
define i32 @misaligned(ptr %p) {
  %field = getelementptr i8, ptr %p, i32 2
  %word = load i32, ptr %field, align 2
  ret i32 %word
}

; A byte that is going to be extended by its sign is loaded with it. A lone access to a global adds the low bits of its address itself.
define i32 @signed_byte() {
  %byte = load i8, ptr getelementptr (i8, ptr @bytes, i32 3), align 1
  %word = sext i8 %byte to i32
  ret i32 %word
}

;; tidied
; misaligned:
;   block0:
;     entry {v0 = a0}
;     lhu v2, 2(v0)
;     lhu v3, 4(v0)
;     slli v4, v3, 16
;     or v5, v4, v2
;     ret {a0 = v5}
; signed_byte:
;   block0:
;     entry
;     lui v0, %hi(bytes+3)
;     lb v1, %lo(bytes+3)(v0)
;     ret {a0 = v1}

;; run
; i32 @misaligned(ptr @bytes) == 101024771
; i32 @signed_byte() == -124
