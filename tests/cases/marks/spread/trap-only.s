# Starts again after a trap.
.data
readings: .word 310, -54, 1200, 87, 640, 5

.text
main:
on_trap: la   t0, readings
        addi t1, t0, 24         # the end of the readings
        lw   s0, 0(t0)          # the lowest so far
        mv   s1, s0             # the highest so far
next:   lw   t2, 0(t0)
        bge  t2, s0, 1f
        mv   s0, t2
1:      ble  t2, s1, 2f
        mv   s1, t2
2:      addi t0, t0, 4
        bne  t0, t1, next

        sub  a0, s1, s0
        li   a7, 1              # print a0
        ecall
        li   a7, 10             # exit
        ecall
