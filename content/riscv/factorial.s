# A function that calls itself, so that the stack holds what matters. It prints through the C library.
.data
number: .word 6
.section .rodata
format: .string "%d! = %d\n"

.text
main:   addi sp, sp, -16
        sw   ra, 12(sp)
        lw   a0, number
        jal  factorial
        mv   a2, a0
        lw   a1, number
        la   a0, format
        call printf
        lw   ra, 12(sp)
        addi sp, sp, 16
        li   a0, 0              # any other status gives up
        ret

factorial:
        bgtz a0, 1f
        li   a0, 1
        ret
1:      addi sp, sp, -16
        sw   ra, 12(sp)
        sw   a0, 8(sp)
        addi a0, a0, -1
        jal  factorial
        lw   t0, 8(sp)
        mul  a0, a0, t0
        lw   ra, 12(sp)
        addi sp, sp, 16
        ret
