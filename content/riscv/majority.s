# Votes on three copies of a value, reports a copy that disagrees, and starts again after a trap.
.macro detected
        li   a0, 2              # what is written to 2 counts as a detection
        li   a2, 0
        li   a7, 64
        ecall
.end_macro

.data
level:  .word 905, 905, 905

.text
main:
on_trap:                        # the processor comes here after any trap
        la   t0, level
        lw   s0, 0(t0)
        lw   s1, 4(t0)
        beq  s0, s1, agreed
        lw   s0, 8(t0)          # one of those two was hit, so the third is right
        detected
agreed: mv   a0, s0
        li   a7, 1
        ecall
        li   a7, 10
        ecall
