; Each global goes in the section that suits it, padded to the size of its type.
@zeros = internal global [8 x i8] zeroinitializer
@text = constant [3 x i8] c"\22a\00"
@padded = global { i8, i32, i16 } { i8 -1, i32 7, i16 258 }
@second = global ptr getelementptr (i8, ptr @padded, i32 4)
@same = alias ptr, ptr @second

;; emitted
; 	.bss
; 	.balign 1
; 	.type zeros, @object
; zeros:
; 	.zero 8
; 	.size zeros, 8
; 	.section .rodata
; 	.balign 1
; 	.globl text
; 	.type text, @object
; text:
; 	.ascii "\042a\000"
; 	.size text, 3
; 	.data
; 	.balign 4
; 	.globl padded
; 	.type padded, @object
; padded:
; 	.byte -1
; 	.zero 3
; 	.word 7
; 	.half 258
; 	.zero 2
; 	.size padded, 12
; 	.data
; 	.balign 4
; 	.globl second
; 	.type second, @object
; second:
; 	.word padded+4
; 	.size second, 4
; 	.set same, second
