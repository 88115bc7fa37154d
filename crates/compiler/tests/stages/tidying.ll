; The unused product and the unused plain load go, and the repeated `xor` is merged.
; The volatile load stays though nothing uses it, and the two loads of one word stay two.
; Selection works out a carry with `sltu` for every sum and product, and leaves it to tidying to remove those that nothing uses.
define i32 @repeats(ptr %p, i32 %x) {
  %product = mul i32 %x, %x
  %unused = load i32, ptr %p, align 4
  %watched = load volatile i32, ptr %p, align 4
  %first = load i32, ptr %p, align 4
  %second = load i32, ptr %p, align 4
  %a = xor i32 %x, 5
  %b = xor i32 %x, 5
  %left = add i32 %first, %a
  %right = add i32 %second, %b
  %result = mul i32 %left, %right
  ret i32 %result
}

; At -O0 nothing is merged.
define i32 @unoptimised(i32 %x) #0 {
  %a = xor i32 %x, 5
  %b = xor i32 %x, 5
  %result = add i32 %a, %b
  ret i32 %result
}

@two = global i32 2
attributes #0 = { optnone }

;; selected
; repeats:
;   block0:
;     entry {v0 = a0, v1 = a1}
;     mul v2, v1, v1
;     sltu v3, v2, v2
;     lw v4, 0(v0)
;     lw v5, 0(v0)
;     lw v6, 0(v0)
;     lw v7, 0(v0)
;     xori v8, v1, 5
;     xori v9, v1, 5
;     add v10, v6, v8
;     sltu v11, v10, v8
;     add v12, v7, v9
;     sltu v13, v12, v9
;     mul v14, v10, v12
;     sltu v15, v14, v14
;     ret {a0 = v14}
; unoptimised:
;   block0:
;     entry {v0 = a0}
;     xori v1, v0, 5
;     xori v2, v0, 5
;     add v3, v1, v2
;     sltu v4, v3, v2
;     ret {a0 = v3}

;; tidied
; repeats:
;   block0:
;     entry {v0 = a0, v1 = a1}
;     lw v5, 0(v0)
;     lw v6, 0(v0)
;     lw v7, 0(v0)
;     xori v8, v1, 5
;     add v10, v6, v8
;     add v12, v7, v8
;     mul v14, v10, v12
;     ret {a0 = v14}
; unoptimised:
;   block0:
;     entry {v0 = a0}
;     xori v1, v0, 5
;     xori v2, v0, 5
;     add v3, v1, v2
;     ret {a0 = v3}

;; run
; i32 @repeats(ptr @two, i32 4) == 9
; i32 @unoptimised(i32 4) == 2
