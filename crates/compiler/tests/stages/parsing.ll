; Named types, attributes and metadata are resolved, and `getelementptr` becomes a sum of bytes.
; In `%struct.pair` the `i32` lies at offset 4, and the whole takes 8 bytes.
source_filename = "program.c"
module asm "nop"

%struct.pair = type { i8, i32 }

@.str = private unnamed_addr constant [3 x i8] c"a\0A\00", align 1
@pairs = dso_local global [4 x %struct.pair] zeroinitializer, align 4
@third = internal global ptr getelementptr inbounds ([4 x %struct.pair], ptr @pairs, i32 0, i32 2, i32 1), align 4
@wide = weak global i160 -2
@elsewhere = external global i32

declare i32 @printf(ptr, ...)

define dso_local signext i8 @show(i32 noundef %0) #0 !dbg !1 {
  %2 = getelementptr inbounds [4 x %struct.pair], ptr @pairs, i32 0, i32 %0, i32 1, !dbg !2
  %3 = load volatile i32, ptr %2, align 4, !dbg !2
    #dbg_value(i32 %3, !3, !DIExpression(), !2)
  switch i32 %3, label %6 [
    i32 -1, label %4
  ]

4:                                                ; preds = %1
  %5 = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str, i32 %3)
  br label %6

6:
  %7 = phi i8 [ 0, %1 ], [ 1, %4 ]
  ret i8 %7
}

attributes #0 = { noinline optnone }

!0 = !DIFile(filename: "program.c", directory: ".")
!1 = distinct !DISubprogram(name: "show", file: !0, line: 6)
!2 = !DILocation(line: 7, column: 3, scope: !1)
!3 = !DILocalVariable(name: "value", scope: !1, file: !0, line: 7)

;; parsed
; asm "nop"
; local constant @.L..str = [3 x i8] "a\012\000", align 1
; global variable @pairs = [4 x {i8, i32}] zero, align 4
; local variable @third = i32 @pairs+20, align 4
; weak variable @wide = i160 words(4294967294, 4294967295, 4294967295, 4294967295, 4294967295), align 8
; global function signext @show(i32 %0) optnone
;   %1:
;     %2: i32 = offset i32 @pairs + 4 + 8 * i32 %0  # line 7
;     %3: i32 = load volatile i32 %2, align 4  # line 7
;     describe !3 as %3
;     switch i32 %3, %6 [-1: %4]
;   %4:
;     %5: i32 = call @printf(i32 @.L..str ... i32 %3)
;     br %6
;   %6:
;     %7: i8 = phi [i8 0, %1], [i8 1, %4]
;     ret i8 %7
