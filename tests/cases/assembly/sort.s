# A bubble sort of about 2,000 steps, which prints its values.
.data
values: .word 310, 54, 1200, 87, 640, 5, 999, 412, 73, 258, 801, 36, 555, 129, 947, 21, 683, 374, 90, 1100, 466, 15, 702, 48, 333
.eqv COUNT, 25
.text
main:   la   s0, values
        addi s1, s0, 4*COUNT-4
pass:   mv   t0, s0
pair:   lw   t1, 0(t0)
        lw   t2, 4(t0)
        ble  t1, t2, sorted
        sw   t2, 0(t0)
        sw   t1, 4(t0)
sorted: addi t0, t0, 4
        bne  t0, s1, pair
        addi s1, s1, -4
        bne  s1, s0, pass
        addi s1, s0, 4*COUNT
show:   lw   a0, 0(s0)
        li   a7, 1
        ecall
        li   a0, ' '
        li   a7, 11
        ecall
        addi s0, s0, 4
        bne  s0, s1, show
