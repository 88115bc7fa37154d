source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
@__arguments = external dso_local global [0 x ptr], align 4
define dso_local i32 @__system_call(i32 noundef %0, i32 noundef %1, i32 noundef %2, i32 noundef %3) local_unnamed_addr #0 {
  %5 = icmp eq i32 %3, 214
  br i1 %5, label %6, label %11
6:
  %7 = tail call i32 @__system(i32 noundef %0, i32 noundef 0, i32 noundef 0, i32 noundef 214) #6
  %8 = tail call i32 @__system(i32 noundef %0, i32 noundef 0, i32 noundef 0, i32 noundef 214) #6
  %9 = icmp eq i32 %8, %7
  br i1 %9, label %30, label %10
10:
  tail call void @llvm.trap()
  unreachable
11:
  %12 = icmp eq i32 %3, 63
  %13 = icmp eq i32 %0, 0
  %14 = and i1 %13, %12
  br i1 %14, label %15, label %28
15:
  %16 = icmp eq i32 %2, 0
  br i1 %16, label %30, label %17
17:
  %18 = inttoptr i32 %1 to ptr
  br label %19
19:
  %20 = phi i32 [ 0, %17 ], [ %25, %23 ]
  %21 = tail call i32 @__read_byte() #6
  %22 = icmp sgt i32 %21, -1
  br i1 %22, label %23, label %30
23:
  %24 = trunc i32 %21 to i8
  %25 = add nuw nsw i32 %20, 1
  %26 = getelementptr inbounds nuw i8, ptr %18, i32 %20
  store i8 %24, ptr %26, align 1
  %27 = icmp eq i32 %25, %2
  br i1 %27, label %30, label %19
28:
  %29 = tail call i32 @__call(i32 noundef %0, i32 noundef %1, i32 noundef %2, i32 noundef %3) #6
  br label %30
30:
  %31 = phi i32 [ %29, %28 ], [ %7, %6 ], [ 0, %15 ], [ %2, %23 ], [ %20, %19 ]
  ret i32 %31
}
define dso_local void @__run_with_arguments() local_unnamed_addr #3 {
  %1 = tail call i32 @main(i32 noundef 1, ptr noundef nonnull @__arguments, ptr noundef nonnull getelementptr inbounds nuw (i8, ptr @__arguments, i32 4)) #6
  tail call void @exit(i32 noundef %1) #7
  unreachable
}
