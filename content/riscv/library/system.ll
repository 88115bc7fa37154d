source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
define dso_local i32 @__system_call(i32 noundef %0, i32 noundef %1, i32 noundef %2, i32 noundef %3) local_unnamed_addr #0 {
  %5 = tail call i32 asm sideeffect "ecall", "={x10},{x11},{x12},{x17},{x10},~{memory}"(i32 %1, i32 %2, i32 %3, i32 %0) #2
  ret i32 %5
}
define dso_local range(i32 -1, 256) i32 @__read_byte() local_unnamed_addr #0 {
  %1 = alloca i8, align 1
  call void @llvm.lifetime.start.p0(ptr nonnull %1) #2
  %2 = ptrtoint ptr %1 to i32
  %3 = call i32 @__system_call(i32 noundef 0, i32 noundef %2, i32 noundef 1, i32 noundef 63) #3
  %4 = icmp eq i32 %3, 1
  %5 = load i8, ptr %1, align 1
  %6 = zext i8 %5 to i32
  %7 = select i1 %4, i32 %6, i32 -1
  call void @llvm.lifetime.end.p0(ptr nonnull %1) #2
  ret i32 %7
}
