# The same rounds, each of which first tests that its registers can hold all zeros and all ones.
.macro test register
        li   \register, 0
        bnez \register, fail
        li   \register, -1
        not  t6, \register
        bnez t6, fail
.endm

.data
readings: .word 310, 54, 1200, 87

.text
main:
.rept 3
        test t0
        test t1
        test t2
        test a0
        jal  total
        mv   s0, a0
        jal  total
        li   a7, 1
        bne  a0, s0, fail
        ecall
.endr
        li   a7, 10
        ecall

fail:   li   a0, 1              # give up
        li   a7, 93
        ecall

total:  la   t0, readings
        addi t1, t0, 16
        li   a0, 0
next:   lw   t2, 0(t0)
        add  a0, a0, t2
        addi t0, t0, 4
        bne  t0, t1, next
        ret
