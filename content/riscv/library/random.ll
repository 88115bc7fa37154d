source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
@__random_index.random = internal unnamed_addr global i32 0, align 4
@__random_state.random = internal unnamed_addr global [31 x i32] [i32 -1726662223, i32 379960547, i32 1735697613, i32 1040273694, i32 1313901226, i32 1627687941, i32 -179304937, i32 -2073333483, i32 1780058412, i32 -1989503057, i32 -615974602, i32 344556628, i32 939512070, i32 -1249116260, i32 1507946756, i32 -812545463, i32 154635395, i32 1388815473, i32 -1926676823, i32 525320961, i32 -1009028674, i32 968117788, i32 -123449607, i32 1284210865, i32 435012392, i32 -2017506339, i32 -911064859, i32 -370259173, i32 1132637927, i32 1398500161, i32 -205601318], align 4
define dso_local range(i32 0, -2147483648) i32 @rand() local_unnamed_addr #0 {
  %1 = load i32, ptr @__random_index.random, align 4
  %2 = add i32 %1, 3
  %3 = urem i32 %2, 31
  %4 = add i32 %1, 1
  %5 = urem i32 %4, 31
  store i32 %5, ptr @__random_index.random, align 4
  %6 = getelementptr inbounds nuw i32, ptr @__random_state.random, i32 %1
  %7 = load i32, ptr %6, align 4
  %8 = getelementptr inbounds nuw i32, ptr @__random_state.random, i32 %3
  %9 = load i32, ptr %8, align 4
  %10 = add i32 %9, %7
  store i32 %10, ptr %8, align 4
  %11 = lshr i32 %10, 1
  ret i32 %11
}
define dso_local range(i32 0, -2147483648) i32 @random() local_unnamed_addr #0 {
  %1 = load i32, ptr @__random_index.random, align 4
  %2 = add i32 %1, 3
  %3 = urem i32 %2, 31
  %4 = add i32 %1, 1
  %5 = urem i32 %4, 31
  store i32 %5, ptr @__random_index.random, align 4
  %6 = getelementptr inbounds nuw i32, ptr @__random_state.random, i32 %1
  %7 = load i32, ptr %6, align 4
  %8 = getelementptr inbounds nuw i32, ptr @__random_state.random, i32 %3
  %9 = load i32, ptr %8, align 4
  %10 = add i32 %9, %7
  store i32 %10, ptr %8, align 4
  %11 = lshr i32 %10, 1
  ret i32 %11
}
define dso_local void @srand(i32 noundef %0) local_unnamed_addr #1 {
  tail call fastcc void @__seed_random.random(i32 noundef %0) #4
  ret void
}
define internal fastcc void @__seed_random.random(i32 noundef %0) unnamed_addr #2 {
  %2 = tail call i32 @llvm.umax.i32(i32 %0, i32 1)
  br label %3
3:
  %4 = phi i32 [ 0, %1 ], [ %17, %3 ]
  %5 = phi i32 [ %2, %1 ], [ %16, %3 ]
  %6 = getelementptr inbounds nuw i32, ptr @__random_state.random, i32 %4
  store i32 %5, ptr %6, align 4
  %7 = freeze i32 %5
  %8 = sdiv i32 %7, 127773
  %9 = mul i32 %8, 127773
  %10 = sub i32 %7, %9
  %11 = mul nsw i32 %10, 16807
  %12 = mul nsw i32 %8, -2836
  %13 = add i32 %12, %11
  %14 = icmp slt i32 %13, 0
  %15 = add nsw i32 %13, 2147483647
  %16 = select i1 %14, i32 %15, i32 %13
  %17 = add nuw nsw i32 %4, 1
  %18 = icmp eq i32 %17, 31
  br i1 %18, label %19, label %3
19:
  %20 = phi i32 [ %32, %31 ], [ 0, %3 ]
  br label %22
21:
  store i32 0, ptr @__random_index.random, align 4
  ret void
22:
  %23 = phi i32 [ 3, %19 ], [ %29, %22 ]
  %24 = getelementptr i32, ptr @__random_state.random, i32 %23
  %25 = getelementptr i8, ptr %24, i32 -12
  %26 = load i32, ptr %25, align 4
  %27 = load i32, ptr %24, align 4
  %28 = add i32 %27, %26
  store i32 %28, ptr %24, align 4
  %29 = add nuw nsw i32 %23, 1
  %30 = icmp eq i32 %29, 31
  br i1 %30, label %34, label %22
31:
  %32 = add nuw nsw i32 %20, 1
  %33 = icmp eq i32 %32, 10
  br i1 %33, label %21, label %19
34:
  %35 = phi i32 [ %41, %34 ], [ 0, %22 ]
  %36 = getelementptr inbounds nuw i32, ptr @__random_state.random, i32 %35
  %37 = getelementptr inbounds nuw i8, ptr %36, i32 112
  %38 = load i32, ptr %37, align 4
  %39 = load i32, ptr %36, align 4
  %40 = add i32 %39, %38
  store i32 %40, ptr %36, align 4
  %41 = add nuw nsw i32 %35, 1
  %42 = icmp eq i32 %41, 3
  br i1 %42, label %31, label %34
}
define dso_local void @srandom(i32 noundef %0) local_unnamed_addr #1 {
  tail call fastcc void @__seed_random.random(i32 noundef %0) #4
  ret void
}
