# Adds four readings, and prints their total.
.data
readings: .word 310, 54, 1200, 87

.text
main:   la   t0, readings
        li   t1, 4              # how many are left
        li   a0, 0              # the total so far
next:   lw   t2, 0(t0)
        add  a0, a0, t2
        addi t0, t0, 4
        addi t1, t1, -1
        bnez t1, next

        li   a7, 1              # print a0
        ecall
        li   a7, 10             # exit
        ecall
