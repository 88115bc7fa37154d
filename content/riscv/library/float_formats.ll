source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.numeral = type { ptr, i32, i32, [100 x i8] }
@__str.float_formats = private unnamed_addr constant [4 x i8] c"nan\00", align 1
@__str.1.float_formats = private unnamed_addr constant [4 x i8] c"inf\00", align 1
@__str.2.float_formats = private unnamed_addr constant [6 x i8] c"inity\00", align 1
@__str.3.float_formats = private unnamed_addr constant [2 x i8] c"0\00", align 1
@__str.4.float_formats = private unnamed_addr constant [2 x i8] c"x\00", align 1
@__str.5.float_formats = private unnamed_addr constant [2 x i8] c".\00", align 1
@__str.6.float_formats = private unnamed_addr constant [2 x i8] c"p\00", align 1
@__str.7.float_formats = private unnamed_addr constant [2 x i8] c"e\00", align 1
define dso_local i32 @vprintf(ptr noalias noundef %0, ptr noundef %1) local_unnamed_addr #0 {
  %3 = tail call i32 @vfprintf(ptr noundef nonnull inttoptr (i32 1 to ptr), ptr noundef %0, ptr noundef %1) #4
  ret i32 %3
}
define dso_local i32 @printf(ptr noalias noundef %0, ...) local_unnamed_addr #0 {
  %2 = alloca ptr, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #5
  call void @llvm.va_start.p0(ptr nonnull %2)
  %3 = load ptr, ptr %2, align 4
  %4 = call i32 @vfprintf(ptr noundef nonnull inttoptr (i32 1 to ptr), ptr noundef %0, ptr noundef %3) #4
  call void @llvm.va_end.p0(ptr nonnull %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #5
  ret i32 %4
}
define dso_local i32 @__print_float(ptr noundef %0, ptr noundef %1, double noundef %2, i32 noundef %3, i32 noundef %4, i32 noundef %5, i32 noundef %6) local_unnamed_addr #0 {
  %8 = tail call i32 @__float_to_text(ptr noundef %0, ptr noundef %1, double noundef %2, i32 noundef %3, i32 noundef %4, i32 noundef %5, i32 noundef %6) #4
  ret i32 %8
}
define dso_local range(i32 0, 2) i32 @__scan_float(ptr noundef %0, ptr noundef writeonly captures(address_is_null) %1, i32 noundef %2) local_unnamed_addr #0 {
  %4 = alloca %struct.numeral, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  store ptr %0, ptr %4, align 4
  %5 = tail call i32 @__field_peek(ptr noundef %0) #4
  %6 = getelementptr inbounds nuw i8, ptr %4, i32 4
  store i32 %5, ptr %6, align 4
  %7 = getelementptr inbounds nuw i8, ptr %4, i32 8
  store i32 0, ptr %7, align 4
  %8 = icmp sgt i32 %2, 1
  br i1 %8, label %26, label %9
9:
  %10 = call fastcc i32 @__keep_number.float_formats(ptr noundef %4) #6
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %26, label %12
12:
  %13 = load i32, ptr %7, align 4
  %14 = icmp eq i32 %13, 100
  br i1 %14, label %26, label %15
15:
  %16 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %17 = getelementptr inbounds nuw i8, ptr %16, i32 %13
  store i8 0, ptr %17, align 1
  %18 = icmp ne ptr %1, null
  %19 = icmp eq i32 %2, 1
  %20 = and i1 %18, %19
  br i1 %20, label %21, label %23
21:
  %22 = call double @strtod(ptr noundef nonnull %16, ptr noundef null) #4
  store double %22, ptr %1, align 8
  br label %26
23:
  br i1 %18, label %24, label %26
24:
  %25 = call float @strtof(ptr noundef nonnull %16, ptr noundef null) #4
  store float %25, ptr %1, align 4
  br label %26
26:
  %27 = phi i32 [ 0, %3 ], [ 0, %12 ], [ 0, %9 ], [ 1, %23 ], [ 1, %24 ], [ 1, %21 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  ret i32 %27
}
define internal fastcc range(i32 0, 2) i32 @__keep_number.float_formats(ptr noundef nonnull captures(none) %0) unnamed_addr #0 {
  tail call fastcc void @__keep_sign.float_formats(ptr noundef %0) #6
  %2 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %3 = load i32, ptr %2, align 4
  %4 = or i32 %3, 32
  switch i32 %4, label %16 [
    i32 110, label %5
    i32 105, label %7
  ]
5:
  %6 = tail call fastcc i32 @__keep_word.float_formats(ptr noundef %0, ptr noundef nonnull @__str.float_formats) #6
  br label %42
7:
  %8 = tail call fastcc i32 @__keep_word.float_formats(ptr noundef %0, ptr noundef nonnull @__str.1.float_formats) #6
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %42, label %10
10:
  %11 = load i32, ptr %2, align 4
  %12 = and i32 %11, -33
  %13 = icmp eq i32 %12, 73
  br i1 %13, label %14, label %42
14:
  %15 = tail call fastcc i32 @__keep_word.float_formats(ptr noundef %0, ptr noundef nonnull @__str.2.float_formats) #6
  br label %42
16:
  %17 = tail call fastcc i32 @__keep_word.float_formats(ptr noundef %0, ptr noundef nonnull @__str.3.float_formats) #6
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %23, label %19
19:
  %20 = tail call fastcc i32 @__keep_word.float_formats(ptr noundef %0, ptr noundef nonnull @__str.4.float_formats) #6
  %21 = icmp eq i32 %20, 0
  br i1 %21, label %23, label %22
22:
  br label %23
23:
  %24 = phi i32 [ 0, %22 ], [ 1, %19 ], [ 0, %16 ]
  %25 = phi ptr [ @__str.6.float_formats, %22 ], [ @__str.7.float_formats, %19 ], [ @__str.7.float_formats, %16 ]
  %26 = phi i32 [ 16, %22 ], [ 10, %19 ], [ 10, %16 ]
  %27 = tail call fastcc i32 @__keep_digits.float_formats(ptr noundef %0, i32 noundef %26) #6
  %28 = or i32 %27, %24
  %29 = tail call fastcc i32 @__keep_word.float_formats(ptr noundef %0, ptr noundef nonnull @__str.5.float_formats) #6
  %30 = icmp eq i32 %29, 0
  br i1 %30, label %34, label %31
31:
  %32 = tail call fastcc i32 @__keep_digits.float_formats(ptr noundef %0, i32 noundef %26) #6
  %33 = or i32 %32, %28
  br label %34
34:
  %35 = phi i32 [ %33, %31 ], [ %28, %23 ]
  %36 = icmp eq i32 %35, 0
  br i1 %36, label %42, label %37
37:
  %38 = tail call fastcc i32 @__keep_word.float_formats(ptr noundef %0, ptr noundef nonnull %25) #6
  %39 = icmp eq i32 %38, 0
  br i1 %39, label %42, label %40
40:
  tail call fastcc void @__keep_sign.float_formats(ptr noundef %0) #6
  %41 = tail call fastcc i32 @__keep_digits.float_formats(ptr noundef %0, i32 noundef 10) #6
  br label %42
42:
  %43 = phi i32 [ %6, %5 ], [ %15, %14 ], [ 0, %7 ], [ 1, %10 ], [ 1, %40 ], [ 1, %37 ], [ 0, %34 ]
  ret i32 %43
}
define internal fastcc void @__keep_sign.float_formats(ptr noundef nonnull captures(none) %0) unnamed_addr #0 {
  %2 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %3 = load i32, ptr %2, align 4
  switch i32 %3, label %5 [
    i32 45, label %4
    i32 43, label %4
  ]
4:
  tail call fastcc void @__keep.float_formats(ptr noundef %0) #6
  br label %5
5:
  ret void
}
define internal fastcc range(i32 0, 2) i32 @__keep_word.float_formats(ptr noundef nonnull captures(none) %0, ptr noundef readonly captures(none) %1) unnamed_addr #0 {
  %3 = load i8, ptr %1, align 1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %20, label %5
5:
  %6 = getelementptr inbounds nuw i8, ptr %0, i32 4
  br label %7
7:
  %8 = phi i8 [ %3, %5 ], [ %18, %16 ]
  %9 = phi ptr [ %1, %5 ], [ %17, %16 ]
  %10 = zext i8 %8 to i32
  %11 = load i32, ptr %6, align 4
  %12 = icmp ugt i8 %8, 96
  %13 = select i1 %12, i32 32, i32 0
  %14 = or i32 %11, %13
  %15 = icmp eq i32 %14, %10
  br i1 %15, label %16, label %20
16:
  tail call fastcc void @__keep.float_formats(ptr noundef %0) #6
  %17 = getelementptr inbounds nuw i8, ptr %9, i32 1
  %18 = load i8, ptr %17, align 1
  %19 = icmp eq i8 %18, 0
  br i1 %19, label %20, label %7
20:
  %21 = phi i32 [ 1, %2 ], [ 1, %16 ], [ 0, %7 ]
  ret i32 %21
}
define internal fastcc range(i32 0, 2) i32 @__keep_digits.float_formats(ptr noundef nonnull captures(none) %0, i32 noundef range(i32 10, 17) %1) unnamed_addr #0 {
  %3 = getelementptr inbounds nuw i8, ptr %0, i32 4
  br label %4
4:
  %5 = phi i32 [ 0, %2 ], [ 1, %16 ]
  %6 = load i32, ptr %3, align 4
  %7 = add i32 %6, -58
  %8 = icmp ult i32 %7, -10
  br i1 %8, label %9, label %16
9:
  %10 = or i32 %6, 32
  %11 = add i32 %10, -97
  %12 = icmp ult i32 %11, 26
  %13 = add nsw i32 %10, -87
  %14 = icmp ult i32 %13, %1
  %15 = select i1 %12, i1 %14, i1 false
  br i1 %15, label %16, label %17
16:
  tail call fastcc void @__keep.float_formats(ptr noundef %0) #6
  br label %4
17:
  ret i32 %5
}
define internal fastcc void @__keep.float_formats(ptr noundef nonnull captures(none) %0) unnamed_addr #0 {
  %2 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %3 = load i32, ptr %2, align 4
  %4 = icmp ult i32 %3, 100
  br i1 %4, label %5, label %12
5:
  %6 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %7 = load i32, ptr %6, align 4
  %8 = trunc i32 %7 to i8
  %9 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %10 = add nuw nsw i32 %3, 1
  store i32 %10, ptr %2, align 4
  %11 = getelementptr inbounds nuw i8, ptr %9, i32 %3
  store i8 %8, ptr %11, align 1
  br label %12
12:
  %13 = load ptr, ptr %0, align 4
  %14 = tail call i32 @__field_next(ptr noundef %13) #4
  %15 = getelementptr inbounds nuw i8, ptr %0, i32 4
  store i32 %14, ptr %15, align 4
  ret void
}
