source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
@errno = external dso_local global i32, align 4
define dso_local noundef nonnull ptr @__errno_location() local_unnamed_addr #0 {
  ret ptr @errno
}
