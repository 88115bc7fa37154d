# A function comes before `main`, which RARS starts at since it is global.
.globl main
.text
fibonacci:
        li t0, 2
        blt a0, t0, done
        addi sp, sp, -12
        sw ra, 0(sp)
        sw a0, 4(sp)
        addi a0, a0, -1
        call fibonacci
        sw a0, 8(sp)
        lw a0, 4(sp)
        addi a0, a0, -2
        jal fibonacci
        lw t0, 8(sp)
        add a0, a0, t0
        lw ra, 0(sp)
        addi sp, sp, 12
done:   ret

main:   li a0, 9
        jal fibonacci
        li a7, 1
        ecall
        li a0, 0
        li a7, 93
        ecall
