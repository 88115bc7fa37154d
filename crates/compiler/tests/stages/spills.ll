; The assembly overwrites every register that the allocator has, so `%x` must wait in a slot of the frame.
define i32 @crowded(i32 %x) {
  call void asm sideeffect "li a0, 0", "~{x5},~{x6},~{x7},~{x8},~{x9},~{x10},~{x11},~{x12},~{x13},~{x14},~{x15},~{x16},~{x17},~{x18},~{x19},~{x20},~{x21},~{x22},~{x23},~{x24},~{x25},~{x26},~{x27},~{x28},~{x29},~{x30},~{x31}"()
  ret i32 %x
}

;; allocated
; crowded:
;   block0:
;     entry
;     move slot0, a0
;     li a0, 0
;     move a0, slot0
;     ret

;; run none
; i32 @crowded(i32 42) == 42
