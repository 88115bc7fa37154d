; An input whose constraint is `0` shares the register of the first output, even where that register is named.
; The assembly of `@named` uses `a5` by name, so it adds 1 only if both operands are really there.
define i32 @named(i32 %x) {
  %y = call i32 asm "addi a5, a5, 1", "={x15},0"(i32 %x)
  %z = add i32 %x, %y
  ret i32 %z
}

define i32 @unnamed(i32 %x) {
  %y = call i32 asm "addi $0, $0, 1", "=r,0"(i32 %x)
  %z = add i32 %x, %y
  ret i32 %z
}

;; run
; i32 @named(i32 20) == 41
; i32 @unnamed(i32 20) == 41
