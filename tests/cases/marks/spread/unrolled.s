# Shorter, with no defence.
.data
readings: .space 24
.text
main:   lui  t0, %hi(readings)
        lw   s0, 0(t0)
        mv   s1, s0
.irp offset, 4, 8, 12, 16, 20
        lw   t2, \offset(t0)
        bge  t2, s0, 1f
        mv   s0, t2
1:      ble  t2, s1, 2f
        mv   s1, t2
2:
.endr
        sub  a0, s1, s0
        li   a7, 1
        ecall
        li   a7, 10
        ecall
