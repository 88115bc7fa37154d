# Votes, works it out twice, and starts again after a trap.
.data
readings: .space 72
.macro spread into
        la   t0, readings
        addi t1, t0, 72
        li   s0, 3000
        li   s1, -500
1:      lw   t2, 0(t0)
        lw   t3, 4(t0)
        beq  t2, t3, 2f
        lw   t2, 8(t0)
2:
        bge  t2, s0, 3f
        mv   s0, t2
3:      ble  t2, s1, 4f
        mv   s1, t2
4:      addi t0, t0, 12
        bne  t0, t1, 1b
        sub  \into, s1, s0
.endm
.text
main:
on_trap:
        spread s2
        spread a0
        bne  a0, s2, main
        li   a7, 1
        ecall
        li   a7, 10
        ecall
