# What courses teach for RARS: macros, names for registers, no commas, capitals, unaligned data, and no exit.
.eqv PRINT_INT 1
.eqv COUNTER t3
.macro print_char (%c)
        li a0, %c
        li a7, 11
        ecall
.end_macro
.macro print_int (%register)
        mv a0, %register
        li a7, PRINT_INT
        ecall
        print_char (' ')
.end_macro
.macro say (%text)
.data
message: .string %text
.text
        la a0, message
        li a7, 4
        ecall
.end_macro
.macro repeat (%register, %times)
        li COUNTER, %times
again:  print_int (%register)
        addi COUNTER, COUNTER, -1
        bnez COUNTER, again
.end_macro

.data
flag:   .byte 1
table:  .word 10 -20 0x1e
        40, 50
        .word 'a'
short:  .byte -1, 2, 3
halves: .half -2, 0x7fff
same:   .word 7:3
        .align 3
room:   .space 8
where:  .word table
hash:   .asciz "# a; b\t\"c\"\n"

.text
        LA t0 table
        LW s0 4(t0)
        print_int (s0)
        lw s0, 16(t0)
        repeat (s0, 2)
        lh s1, halves
        repeat (s1, 1)
        lb s1, short
        sw s1, room, t1
        lw a0, room
        li a7, 36
        ecall
        say ("\nhex and binary: ")
        lw a0, where
        li a7, 34
        ecall
        say (" ")
        lui t0, %hi(same)
        addi t0, t0, %lo(same)
        lw a0, (t0)
        li a7, 35
        ecall
        lui t0, 0x10010
        lw s0, 24(t0)
        jal ra, double
        print_int (s0)
        lw s0, 0x10010004
        print_int (s0)
        la a0, hash
        li a7, 4
        ecall
        b last
double: add s0 s0 s0
        jr ra
last:   sgt s0, s0, zero
        print_int (s0)
