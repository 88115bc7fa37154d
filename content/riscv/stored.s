# Reads six numbers, one to a line, and keeps them in memory. Then it prints their total.
.data
kept:   .space 24

.text
main:   la   t0, kept
        addi t1, t0, 24
keep:   li   a7, 5              # read a number into a0
        ecall
        sw   a0, 0(t0)
        addi t0, t0, 4
        bltu t0, t1, keep

        la   t0, kept
        li   a0, 0
next:   lw   t2, 0(t0)
        add  a0, a0, t2
        addi t0, t0, 4
        bltu t0, t1, next

        li   a7, 1              # print a0
        ecall
        li   a7, 10             # exit
        ecall
