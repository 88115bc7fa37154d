source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.Wide = type { i64, i32, i32 }
define dso_local void @__wide(ptr dead_on_unwind noalias writable writeonly sret(%struct.Wide) align 8 captures(none) initializes((0, 16)) %0, i32 noundef %1, i32 noundef %2, i64 noundef %3) local_unnamed_addr #0 {
  %5 = icmp eq i64 %3, 0
  br i1 %5, label %56, label %6
6:
  %7 = icmp sgt i64 %3, -1
  br i1 %7, label %8, label %56
8:
  %9 = shl nuw i64 %3, 1
  %10 = add nsw i32 %2, -1
  %11 = icmp sgt i64 %9, -1
  br i1 %11, label %12, label %56
12:
  %13 = icmp samesign ult i64 %3, 2147483648
  %14 = trunc i64 %9 to i32
  %15 = lshr i64 %3, 31
  %16 = trunc nuw nsw i64 %15 to i32
  %17 = add nsw i32 %2, -33
  %18 = select i1 %13, i32 %17, i32 %10
  %19 = select i1 %13, i32 0, i32 %14
  %20 = select i1 %13, i32 %14, i32 %16
  %21 = icmp ult i32 %20, 65536
  %22 = shl nuw i32 %20, 16
  %23 = select i1 %21, i32 -16, i32 0
  %24 = select i1 %21, i32 %22, i32 %20
  %25 = icmp ult i32 %24, 16777216
  %26 = shl nuw i32 %24, 8
  %27 = add nsw i32 %23, -8
  %28 = select i1 %25, i32 %27, i32 %23
  %29 = select i1 %25, i32 %26, i32 %24
  %30 = icmp ult i32 %29, 268435456
  %31 = shl nuw i32 %29, 4
  %32 = add nsw i32 %28, -4
  %33 = select i1 %30, i32 %32, i32 %28
  %34 = select i1 %30, i32 %31, i32 %29
  %35 = icmp ult i32 %34, 1073741824
  %36 = shl nuw i32 %34, 2
  %37 = add nsw i32 %33, -2
  %38 = select i1 %35, i32 %37, i32 %33
  %39 = select i1 %35, i32 %36, i32 %34
  %40 = icmp sgt i32 %39, -1
  %41 = sext i1 %40 to i32
  %42 = add nsw i32 %38, %41
  %43 = zext i1 %40 to i32
  %44 = shl nuw i32 %39, %43
  %45 = add nsw i32 %42, %18
  %46 = lshr exact i32 %19, 1
  %47 = add nsw i32 %42, 31
  %48 = lshr i32 %46, %47
  %49 = or i32 %48, %44
  %50 = zext i32 %49 to i64
  %51 = shl nuw i64 %50, 32
  %52 = sub nsw i32 0, %42
  %53 = shl i32 %19, %52
  %54 = zext i32 %53 to i64
  %55 = or disjoint i64 %51, %54
  br label %56
56:
  %57 = phi i64 [ 0, %4 ], [ %55, %12 ], [ %9, %8 ], [ %3, %6 ]
  %58 = phi i32 [ -100000, %4 ], [ %45, %12 ], [ %10, %8 ], [ %2, %6 ]
  store i64 %57, ptr %0, align 8
  %59 = getelementptr inbounds nuw i8, ptr %0, i32 8
  store i32 %58, ptr %59, align 8
  %60 = getelementptr inbounds nuw i8, ptr %0, i32 12
  store i32 %1, ptr %60, align 4
  ret void
}
define dso_local [2 x i32] @__short(i32 noundef %0, i32 noundef %1) local_unnamed_addr #1 {
  %3 = icmp eq i32 %1, 0
  br i1 %3, label %29, label %4
4:
  %5 = icmp ult i32 %1, 65536
  %6 = shl nuw i32 %1, 16
  %7 = add nsw i32 %0, -16
  %8 = select i1 %5, i32 %7, i32 %0
  %9 = select i1 %5, i32 %6, i32 %1
  %10 = icmp ult i32 %9, 16777216
  %11 = shl nuw i32 %9, 8
  %12 = add nsw i32 %8, -8
  %13 = select i1 %10, i32 %12, i32 %8
  %14 = select i1 %10, i32 %11, i32 %9
  %15 = icmp ult i32 %14, 268435456
  %16 = shl nuw i32 %14, 4
  %17 = add nsw i32 %13, -4
  %18 = select i1 %15, i32 %17, i32 %13
  %19 = select i1 %15, i32 %16, i32 %14
  %20 = icmp ult i32 %19, 1073741824
  %21 = shl nuw i32 %19, 2
  %22 = add nsw i32 %18, -2
  %23 = select i1 %20, i32 %22, i32 %18
  %24 = select i1 %20, i32 %21, i32 %19
  %25 = icmp sgt i32 %24, -1
  br i1 %25, label %26, label %29
26:
  %27 = shl nuw i32 %24, 1
  %28 = add nsw i32 %23, -1
  br label %29
29:
  %30 = phi i32 [ -100000, %2 ], [ %28, %26 ], [ %23, %4 ]
  %31 = phi i32 [ 0, %2 ], [ %27, %26 ], [ %24, %4 ]
  %32 = insertvalue [2 x i32] poison, i32 %31, 0
  %33 = insertvalue [2 x i32] %32, i32 %30, 1
  ret [2 x i32] %33
}
define dso_local void @__widen(ptr dead_on_unwind noalias writable writeonly sret(%struct.Wide) align 8 captures(none) initializes((0, 16)) %0, double noundef %1) local_unnamed_addr #0 {
  %3 = bitcast double %1 to i64
  %4 = lshr i64 %3, 52
  %5 = trunc nuw nsw i64 %4 to i32
  %6 = and i32 %5, 2047
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %8, label %13
8:
  %9 = lshr i64 %3, 32
  %10 = trunc nuw i64 %9 to i32
  %11 = and i32 %10, -2147483648
  %12 = shl i64 %3, 12
  tail call void @__wide(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, i32 noundef %11, i32 noundef -1023, i64 noundef %12) #10
  br label %22
13:
  %14 = shl i64 %3, 11
  %15 = or i64 %14, -9223372036854775808
  store i64 %15, ptr %0, align 8
  %16 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %17 = add nsw i32 %6, -1023
  store i32 %17, ptr %16, align 8
  %18 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %19 = lshr i64 %3, 32
  %20 = trunc nuw i64 %19 to i32
  %21 = and i32 %20, -2147483648
  store i32 %21, ptr %18, align 4
  br label %22
22:
  ret void
}
define dso_local void @__wide_add(ptr dead_on_unwind noalias writable writeonly sret(%struct.Wide) align 8 captures(none) initializes((0, 16)) %0, ptr noundef readonly captures(none) %1, ptr noundef readonly captures(none) %2) local_unnamed_addr #3 {
  %4 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %5 = load i32, ptr %4, align 8
  %6 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %7 = load i32, ptr %6, align 8
  %8 = icmp eq i32 %5, %7
  br i1 %8, label %11, label %9
9:
  %10 = icmp slt i32 %5, %7
  br label %15
11:
  %12 = load i64, ptr %1, align 8
  %13 = load i64, ptr %2, align 8
  %14 = icmp ult i64 %12, %13
  br label %15
15:
  %16 = phi i1 [ %10, %9 ], [ %14, %11 ]
  %17 = select i1 %16, ptr %1, ptr %2
  %18 = select i1 %16, ptr %2, ptr %1
  %19 = getelementptr inbounds nuw i8, ptr %18, i32 8
  %20 = load i32, ptr %19, align 8
  %21 = getelementptr inbounds nuw i8, ptr %17, i32 8
  %22 = load i32, ptr %21, align 8
  %23 = sub nsw i32 %20, %22
  %24 = icmp slt i32 %23, 64
  br i1 %24, label %25, label %29
25:
  %26 = load i64, ptr %17, align 8
  %27 = zext nneg i32 %23 to i64
  %28 = lshr i64 %26, %27
  br label %29
29:
  %30 = phi i64 [ %28, %25 ], [ 0, %15 ]
  %31 = getelementptr inbounds nuw i8, ptr %18, i32 12
  %32 = load i32, ptr %31, align 4
  %33 = getelementptr inbounds nuw i8, ptr %17, i32 12
  %34 = load i32, ptr %33, align 4
  %35 = icmp eq i32 %32, %34
  %36 = load i64, ptr %18, align 8
  br i1 %35, label %41, label %37
37:
  %38 = icmp eq i64 %36, %30
  %39 = select i1 %38, i32 0, i32 %32
  %40 = sub i64 %36, %30
  tail call void @__wide(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, i32 noundef %39, i32 noundef %20, i64 noundef %40) #10
  br label %53
41:
  %42 = add i64 %36, %30
  %43 = icmp ult i64 %42, %30
  br i1 %43, label %44, label %50
44:
  %45 = lshr i64 %42, 1
  %46 = or disjoint i64 %45, -9223372036854775808
  store i64 %46, ptr %0, align 8
  %47 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %48 = add nsw i32 %20, 1
  store i32 %48, ptr %47, align 8
  %49 = getelementptr inbounds nuw i8, ptr %0, i32 12
  store i32 %32, ptr %49, align 4
  br label %53
50:
  store i64 %42, ptr %0, align 8
  %51 = getelementptr inbounds nuw i8, ptr %0, i32 8
  store i32 %20, ptr %51, align 8
  %52 = getelementptr inbounds nuw i8, ptr %0, i32 12
  store i32 %32, ptr %52, align 4
  br label %53
53:
  ret void
}
define dso_local void @__wide_subtract(ptr dead_on_unwind noalias writable writeonly sret(%struct.Wide) align 8 captures(none) initializes((0, 16)) %0, ptr noundef readonly captures(none) %1, ptr noundef readonly captures(none) %2) local_unnamed_addr #3 {
  %4 = alloca %struct.Wide, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #11
  %5 = load i64, ptr %2, align 8
  store i64 %5, ptr %4, align 8
  %6 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %7 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %8 = load i32, ptr %7, align 8
  store i32 %8, ptr %6, align 8
  %9 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %10 = getelementptr inbounds nuw i8, ptr %2, i32 12
  %11 = load i32, ptr %10, align 4
  %12 = xor i32 %11, -2147483648
  store i32 %12, ptr %9, align 4
  call void @__wide_add(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, ptr noundef %1, ptr noundef nonnull %4) #10
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #11
  ret void
}
define dso_local void @__wide_multiply(ptr dead_on_unwind noalias writable writeonly sret(%struct.Wide) align 8 captures(none) initializes((0, 16)) %0, ptr noundef readonly captures(none) %1, ptr noundef readonly captures(none) %2) local_unnamed_addr #4 {
  %4 = load i64, ptr %1, align 8
  %5 = load i64, ptr %2, align 8
  %6 = lshr i64 %4, 32
  %7 = lshr i64 %5, 32
  %8 = mul nuw i64 %7, %6
  %9 = and i64 %5, 4294967295
  %10 = mul nuw i64 %9, %6
  %11 = lshr i64 %10, 32
  %12 = add nuw i64 %11, %8
  %13 = and i64 %4, 4294967295
  %14 = mul nuw i64 %7, %13
  %15 = lshr i64 %14, 32
  %16 = add nuw i64 %12, %15
  %17 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %18 = load i32, ptr %17, align 8
  %19 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %20 = load i32, ptr %19, align 8
  %21 = add nsw i32 %20, %18
  %22 = icmp sgt i64 %16, -1
  %23 = zext i1 %22 to i64
  %24 = shl nuw i64 %16, %23
  %25 = xor i1 %22, true
  %26 = zext i1 %25 to i32
  %27 = add nsw i32 %21, %26
  store i64 %24, ptr %0, align 8
  %28 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %29 = icmp eq i64 %16, 0
  %30 = select i1 %29, i32 -100000, i32 %27
  store i32 %30, ptr %28, align 8
  %31 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %32 = getelementptr inbounds nuw i8, ptr %1, i32 12
  %33 = load i32, ptr %32, align 4
  %34 = getelementptr inbounds nuw i8, ptr %2, i32 12
  %35 = load i32, ptr %34, align 4
  %36 = xor i32 %35, %33
  store i32 %36, ptr %31, align 4
  ret void
}
define dso_local void @__wide_divide(ptr dead_on_unwind noalias writable writeonly sret(%struct.Wide) align 8 captures(none) initializes((0, 16)) %0, ptr noundef readonly captures(none) %1, ptr noundef readonly captures(none) %2) local_unnamed_addr #4 {
  %4 = load i64, ptr %2, align 8
  %5 = lshr i64 %4, 32
  %6 = lshr i64 %4, 48
  %7 = trunc nuw nsw i64 %6 to i32
  %8 = add nuw nsw i32 %7, 1
  %9 = udiv i32 -1, %8
  %10 = shl i32 %9, 15
  %11 = zext i32 %10 to i64
  %12 = mul nuw i64 %5, %11
  %13 = lshr i64 %12, 31
  %14 = trunc i64 %13 to i32
  %15 = xor i32 %14, -1
  %16 = zext i32 %15 to i64
  %17 = mul nuw i64 %16, %11
  %18 = lshr i64 %17, 32
  %19 = trunc nuw i64 %18 to i32
  %20 = add i32 %10, -2
  %21 = add i32 %20, %19
  %22 = zext i32 %21 to i64
  %23 = mul nuw i64 %5, %22
  %24 = and i64 %4, 4294967295
  %25 = mul nuw i64 %24, %22
  %26 = lshr i64 %25, 32
  %27 = add nuw i64 %26, %23
  %28 = xor i64 %27, -1
  %29 = shl i64 %28, 1
  %30 = load i64, ptr %1, align 8
  %31 = lshr i64 %30, 32
  %32 = mul nuw i64 %31, %22
  %33 = and i64 %30, 4294967295
  %34 = mul nuw i64 %33, %22
  %35 = lshr i64 %34, 32
  %36 = add nuw i64 %35, %32
  %37 = lshr i64 %29, 8
  %38 = and i64 %37, 4294967295
  %39 = mul nuw i64 %38, %38
  %40 = lshr i64 %39, 48
  %41 = add i64 %40, %29
  %42 = getelementptr inbounds nuw i8, ptr %1, i32 12
  %43 = load i32, ptr %42, align 4
  %44 = getelementptr inbounds nuw i8, ptr %2, i32 12
  %45 = load i32, ptr %44, align 4
  %46 = xor i32 %45, %43
  %47 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %48 = load i32, ptr %47, align 8
  %49 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %50 = load i32, ptr %49, align 8
  %51 = sub nsw i32 %48, %50
  %52 = lshr i64 %36, 32
  %53 = lshr i64 %41, 32
  %54 = mul nuw i64 %53, %52
  %55 = and i64 %41, 4294967295
  %56 = mul nuw i64 %55, %52
  %57 = lshr i64 %56, 32
  %58 = and i64 %36, 4294967295
  %59 = mul nuw i64 %53, %58
  %60 = lshr i64 %59, 32
  %61 = add i64 %54, %36
  %62 = add i64 %61, %57
  %63 = add i64 %62, %60
  tail call void @__wide(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, i32 noundef %46, i32 noundef %51, i64 noundef %63) #10
  ret void
}
define dso_local void @__wide_whole_power(ptr dead_on_unwind noalias writable sret(%struct.Wide) align 8 captures(none) %0, ptr noundef readonly captures(none) %1, i32 noundef %2) local_unnamed_addr #5 {
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = icmp eq i32 %2, 0
  br i1 %6, label %7, label %10
7:
  store i64 -9223372036854775808, ptr %0, align 8
  %8 = getelementptr inbounds nuw i8, ptr %0, i32 8
  store i32 0, ptr %8, align 8
  %9 = getelementptr inbounds nuw i8, ptr %0, i32 12
  store i32 0, ptr %9, align 4
  br label %25
10:
  %11 = phi i32 [ %12, %10 ], [ 1, %3 ]
  %12 = shl i32 %11, 1
  %13 = icmp ugt i32 %12, %2
  br i1 %13, label %14, label %10
14:
  tail call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %0, ptr noundef nonnull align 8 dereferenceable(16) %1, i32 16, i1 false)
  %15 = lshr i32 %11, 1
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %25, label %17
17:
  %18 = phi i32 [ %23, %22 ], [ %15, %14 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #11
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull %0, ptr noundef nonnull %0) #10
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %0, ptr noundef nonnull align 8 dereferenceable(16) %4, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #11
  %19 = and i32 %18, %2
  %20 = icmp eq i32 %19, 0
  br i1 %20, label %22, label %21
21:
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #11
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %0, ptr noundef nonnull %1) #10
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %0, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #11
  br label %22
22:
  %23 = lshr i32 %18, 1
  %24 = icmp eq i32 %23, 0
  br i1 %24, label %25, label %17
25:
  ret void
}
define dso_local i64 @__wide_fraction(ptr noundef readonly captures(none) %0) local_unnamed_addr #7 {
  %2 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %3 = load i32, ptr %2, align 8
  %4 = icmp slt i32 %3, -64
  br i1 %4, label %10, label %5
5:
  %6 = load i64, ptr %0, align 8
  %7 = xor i32 %3, -1
  %8 = zext nneg i32 %7 to i64
  %9 = lshr i64 %6, %8
  br label %10
10:
  %11 = phi i64 [ %9, %5 ], [ 0, %1 ]
  ret i64 %11
}
define dso_local i64 @__series_sum(ptr noundef readonly captures(none) %0, i32 noundef %1, i64 noundef %2) local_unnamed_addr #8 {
  %4 = load ptr, ptr %0, align 4
  %5 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %6 = load i32, ptr %5, align 4
  %7 = getelementptr inbounds i64, ptr %4, i32 %6
  %8 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %9 = load i32, ptr %8, align 4
  %10 = getelementptr i64, ptr %4, i32 %9
  %11 = icmp eq i32 %6, %9
  br i1 %11, label %15, label %12
12:
  %13 = lshr i64 %2, 32
  %14 = icmp eq i32 %1, 0
  br label %30
15:
  %16 = phi i32 [ 0, %3 ], [ %43, %30 ]
  %17 = phi ptr [ %7, %3 ], [ %10, %30 ]
  %18 = zext i32 %16 to i64
  %19 = shl nuw i64 %18, 32
  %20 = icmp eq i32 %1, 0
  %21 = icmp eq ptr %17, %4
  br i1 %20, label %26, label %22
22:
  br i1 %21, label %77, label %23
23:
  %24 = lshr i64 %2, 32
  %25 = and i64 %2, 4294967295
  br label %45
26:
  br i1 %21, label %77, label %27
27:
  %28 = lshr i64 %2, 32
  %29 = and i64 %2, 4294967295
  br label %61
30:
  %31 = phi ptr [ %7, %12 ], [ %37, %30 ]
  %32 = phi i32 [ 0, %12 ], [ %43, %30 ]
  %33 = zext i32 %32 to i64
  %34 = mul nuw i64 %13, %33
  %35 = lshr i64 %34, 32
  %36 = trunc nuw i64 %35 to i32
  %37 = getelementptr inbounds i8, ptr %31, i32 -8
  %38 = load i64, ptr %37, align 8
  %39 = lshr i64 %38, 32
  %40 = trunc nuw i64 %39 to i32
  %41 = sub i32 0, %36
  %42 = select i1 %14, i32 %36, i32 %41
  %43 = add i32 %42, %40
  %44 = icmp eq ptr %37, %10
  br i1 %44, label %15, label %30
45:
  %46 = phi i64 [ %19, %23 ], [ %59, %45 ]
  %47 = phi ptr [ %17, %23 ], [ %48, %45 ]
  %48 = getelementptr inbounds i8, ptr %47, i32 -8
  %49 = load i64, ptr %48, align 8
  %50 = lshr i64 %46, 32
  %51 = mul nuw i64 %24, %50
  %52 = mul nuw i64 %50, %25
  %53 = lshr i64 %52, 32
  %54 = and i64 %46, 4294967295
  %55 = mul nuw i64 %54, %24
  %56 = lshr i64 %55, 32
  %57 = add nuw i64 %53, %51
  %58 = add nuw i64 %57, %56
  %59 = sub i64 %49, %58
  %60 = icmp eq ptr %48, %4
  br i1 %60, label %77, label %45
61:
  %62 = phi i64 [ %19, %27 ], [ %75, %61 ]
  %63 = phi ptr [ %17, %27 ], [ %64, %61 ]
  %64 = getelementptr inbounds i8, ptr %63, i32 -8
  %65 = load i64, ptr %64, align 8
  %66 = lshr i64 %62, 32
  %67 = mul nuw i64 %66, %28
  %68 = mul nuw i64 %66, %29
  %69 = lshr i64 %68, 32
  %70 = add nuw i64 %69, %67
  %71 = and i64 %62, 4294967295
  %72 = mul nuw i64 %71, %28
  %73 = lshr i64 %72, 32
  %74 = add nuw i64 %70, %73
  %75 = add i64 %74, %65
  %76 = icmp eq ptr %64, %4
  br i1 %76, label %77, label %61
77:
  %78 = phi i64 [ %75, %61 ], [ %19, %26 ], [ %19, %22 ], [ %59, %45 ]
  ret i64 %78
}
define dso_local void @__wide_series(ptr dead_on_unwind noalias writable writeonly sret(%struct.Wide) align 8 captures(none) initializes((0, 16)) %0, ptr noundef readonly captures(none) %1, ptr noundef readonly captures(none) %2, i32 noundef %3, i64 noundef %4) local_unnamed_addr #9 {
  %6 = load i64, ptr %1, align 8
  %7 = lshr i64 %6, 1
  %8 = tail call i64 @__series_sum(ptr noundef %2, i32 noundef %3, i64 noundef %4) #10
  %9 = lshr i64 %4, 32
  %10 = lshr i64 %8, 32
  %11 = mul nuw i64 %10, %9
  %12 = and i64 %8, 4294967295
  %13 = mul nuw i64 %12, %9
  %14 = lshr i64 %13, 32
  %15 = add nuw i64 %14, %11
  %16 = and i64 %4, 4294967295
  %17 = mul nuw i64 %10, %16
  %18 = lshr i64 %17, 32
  %19 = add nuw i64 %15, %18
  %20 = lshr i64 %6, 33
  %21 = lshr i64 %19, 32
  %22 = mul nuw nsw i64 %21, %20
  %23 = and i64 %19, 4294967295
  %24 = mul nuw nsw i64 %23, %20
  %25 = lshr i64 %24, 32
  %26 = add nuw nsw i64 %25, %22
  %27 = and i64 %7, 4294967295
  %28 = mul nuw i64 %21, %27
  %29 = lshr i64 %28, 32
  %30 = add nuw nsw i64 %26, %29
  %31 = icmp eq i32 %3, 0
  %32 = getelementptr inbounds nuw i8, ptr %1, i32 12
  %33 = load i32, ptr %32, align 4
  %34 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %35 = load i32, ptr %34, align 8
  br i1 %31, label %39, label %36
36:
  %37 = shl nuw i64 %30, 1
  %38 = sub i64 %6, %37
  tail call void @__wide(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, i32 noundef %33, i32 noundef %35, i64 noundef %38) #10
  br label %42
39:
  %40 = add nsw i32 %35, 1
  %41 = add nuw i64 %30, %7
  tail call void @__wide(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, i32 noundef %33, i32 noundef %40, i64 noundef %41) #10
  br label %42
42:
  ret void
}
