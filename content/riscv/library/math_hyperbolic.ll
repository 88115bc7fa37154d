source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.Wide = type { i64, i32, i32 }
@__ONE.math_hyperbolic = internal constant %struct.Wide { i64 -9223372036854775808, i32 0, i32 0 }, align 8
@__TWO.math_hyperbolic = internal constant %struct.Wide { i64 -9223372036854775808, i32 1, i32 0 }, align 8
define dso_local double @sinh(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = bitcast double %0 to i64
  %8 = lshr i64 %7, 31
  %9 = trunc i64 %8 to i32
  %10 = and i32 %9, -2
  %11 = trunc i64 %7 to i32
  %12 = icmp ne i32 %11, 0
  %13 = zext i1 %12 to i32
  %14 = or disjoint i32 %10, %13
  %15 = icmp ult i32 %14, -2097151
  br i1 %15, label %16, label %27
16:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #5
  %17 = tail call double @llvm.fabs.f64(double %0)
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %17) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  call void @__wide_expm1(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %2) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull %3, ptr noundef nonnull @__ONE.math_hyperbolic) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, ptr noundef nonnull %4) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull %3, ptr noundef nonnull %5) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #5
  %18 = lshr i64 %7, 32
  %19 = trunc nuw i64 %18 to i32
  %20 = and i32 %19, -2147483648
  %21 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %22 = load i32, ptr %21, align 8
  %23 = add nsw i32 %22, -64
  %24 = load i64, ptr %4, align 8
  %25 = call i64 @__pack_double(i32 noundef range(i32 0, -2147483647) %20, i32 noundef %23, i64 noundef %24) #6
  %26 = bitcast i64 %25 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #5
  br label %27
27:
  %28 = phi double [ %26, %16 ], [ %0, %1 ]
  ret double %28
}
define dso_local double @cosh(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = bitcast double %0 to i64
  %7 = lshr i64 %6, 31
  %8 = trunc i64 %7 to i32
  %9 = and i32 %8, -2
  %10 = trunc i64 %6 to i32
  %11 = icmp ne i32 %10, 0
  %12 = zext i1 %11 to i32
  %13 = or disjoint i32 %9, %12
  %14 = icmp ult i32 %13, -2097151
  br i1 %14, label %15, label %22
15:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #5
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  call void @__wide_exp(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %2) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull @__ONE.math_hyperbolic, ptr noundef nonnull %3) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, ptr noundef nonnull %4) #6
  %16 = getelementptr inbounds nuw i8, ptr %5, i32 8
  %17 = load i32, ptr %16, align 8
  %18 = add nsw i32 %17, -64
  %19 = load i64, ptr %5, align 8
  %20 = call i64 @__pack_double(i32 noundef 0, i32 noundef %18, i64 noundef %19) #6
  %21 = bitcast i64 %20 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #5
  br label %22
22:
  %23 = phi double [ %21, %15 ], [ %0, %1 ]
  ret double %23
}
define dso_local double @tanh(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = bitcast double %0 to i64
  %7 = lshr i64 %6, 31
  %8 = trunc i64 %7 to i32
  %9 = and i32 %8, -2
  %10 = trunc i64 %6 to i32
  %11 = icmp ne i32 %10, 0
  %12 = zext i1 %11 to i32
  %13 = or disjoint i32 %9, %12
  %14 = icmp ult i32 %13, -2097151
  br i1 %14, label %15, label %29
15:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #5
  %16 = tail call double @llvm.fabs.f64(double %0)
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %16) #6
  %17 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %18 = load i32, ptr %17, align 8
  %19 = add nsw i32 %18, 1
  store i32 %19, ptr %17, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  call void @__wide_expm1(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %2) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull %3, ptr noundef nonnull @__TWO.math_hyperbolic) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, ptr noundef nonnull %4) #6
  %20 = lshr i64 %6, 32
  %21 = trunc nuw i64 %20 to i32
  %22 = and i32 %21, -2147483648
  %23 = getelementptr inbounds nuw i8, ptr %5, i32 8
  %24 = load i32, ptr %23, align 8
  %25 = add nsw i32 %24, -63
  %26 = load i64, ptr %5, align 8
  %27 = call i64 @__pack_double(i32 noundef range(i32 0, -2147483647) %22, i32 noundef %25, i64 noundef %26) #6
  %28 = bitcast i64 %27 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #5
  br label %29
29:
  %30 = phi double [ %28, %15 ], [ %0, %1 ]
  ret double %30
}
define dso_local double @asinh(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = alloca %struct.Wide, align 8
  %8 = alloca %struct.Wide, align 8
  %9 = alloca %struct.Wide, align 8
  %10 = bitcast double %0 to i64
  %11 = and i64 %10, 9218868437227405312
  %12 = icmp eq i64 %11, 9218868437227405312
  br i1 %12, label %24, label %13
13:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #5
  %14 = tail call double @llvm.fabs.f64(double %0)
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %14) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %2, ptr noundef nonnull %2) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull %3, ptr noundef nonnull @__ONE.math_hyperbolic) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_sqrt(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %4) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull %4, ptr noundef nonnull @__ONE.math_hyperbolic) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %7) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %7, ptr noundef nonnull %3, ptr noundef nonnull %4) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %7, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %7) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %8) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %8, ptr noundef nonnull %4, ptr noundef nonnull %2) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %8, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %8) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %9) #5
  call void @__wide_log1p(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %9, ptr noundef nonnull %4) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %9, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %9) #5
  %15 = lshr i64 %10, 32
  %16 = trunc nuw i64 %15 to i32
  %17 = and i32 %16, -2147483648
  %18 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %19 = load i32, ptr %18, align 8
  %20 = add nsw i32 %19, -63
  %21 = load i64, ptr %4, align 8
  %22 = call i64 @__pack_double(i32 noundef range(i32 0, -2147483647) %17, i32 noundef %20, i64 noundef %21) #6
  %23 = bitcast i64 %22 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #5
  br label %24
24:
  %25 = phi double [ %23, %13 ], [ %0, %1 ]
  ret double %25
}
define dso_local double @acosh(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = alloca %struct.Wide, align 8
  %8 = alloca %struct.Wide, align 8
  %9 = bitcast double %0 to i64
  %10 = icmp slt i64 %9, 4607182418800017408
  br i1 %10, label %23, label %11
11:
  %12 = and i64 %9, 9218868437227405312
  %13 = icmp eq i64 %12, 9218868437227405312
  br i1 %13, label %23, label %14
14:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #5
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  call void @__wide_subtract(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %2, ptr noundef nonnull @__ONE.math_hyperbolic) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull %2, ptr noundef nonnull @__ONE.math_hyperbolic) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %4, ptr noundef nonnull %3) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #5
  call void @__wide_sqrt(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull %4) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %7) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %7, ptr noundef nonnull %4, ptr noundef nonnull %3) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %7, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %7) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %8) #5
  call void @__wide_log1p(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %8, ptr noundef nonnull %4) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %8, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %8) #5
  %15 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %16 = load i32, ptr %15, align 4
  %17 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %18 = load i32, ptr %17, align 8
  %19 = add nsw i32 %18, -63
  %20 = load i64, ptr %4, align 8
  %21 = call i64 @__pack_double(i32 noundef %16, i32 noundef %19, i64 noundef %20) #6
  %22 = bitcast i64 %21 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #5
  br label %23
23:
  %24 = phi double [ %0, %11 ], [ %22, %14 ], [ 0x7FF8000000000000, %1 ]
  ret double %24
}
define dso_local double @atanh(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = tail call double @llvm.fabs.f64(double %0)
  %7 = bitcast double %6 to i64
  %8 = icmp samesign ugt i64 %7, 4607182418800017407
  br i1 %8, label %9, label %13
9:
  %10 = icmp eq i64 %7, 4607182418800017408
  %11 = tail call double @llvm.copysign.f64(double 0x7FF0000000000000, double %0)
  %12 = select i1 %10, double %11, double 0x7FF8000000000000
  br label %26
13:
  %14 = bitcast double %0 to i64
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #5
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %6) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  call void @__wide_subtract(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull @__ONE.math_hyperbolic, ptr noundef nonnull %2) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull %2, ptr noundef nonnull %3) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %4, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  %15 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %16 = load i32, ptr %15, align 8
  %17 = add nsw i32 %16, 1
  store i32 %17, ptr %15, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_log1p(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  %18 = lshr i64 %14, 32
  %19 = trunc nuw i64 %18 to i32
  %20 = and i32 %19, -2147483648
  %21 = load i32, ptr %15, align 8
  %22 = add nsw i32 %21, -64
  %23 = load i64, ptr %3, align 8
  %24 = call i64 @__pack_double(i32 noundef range(i32 0, -2147483647) %20, i32 noundef %22, i64 noundef %23) #6
  %25 = bitcast i64 %24 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #5
  br label %26
26:
  %27 = phi double [ %25, %13 ], [ %12, %9 ]
  ret double %27
}
define dso_local float @tanhf(float noundef %0) local_unnamed_addr #0 {
  %2 = bitcast float %0 to i32
  %3 = and i32 %2, -2147483648
  %4 = lshr i32 %2, 23
  %5 = and i32 %4, 255
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %10
7:
  %8 = shl i32 %2, 9
  %9 = tail call [2 x i32] @__short(i32 noundef -127, i32 noundef %8) #6
  br label %16
10:
  %11 = shl i32 %2, 8
  %12 = or i32 %11, -2147483648
  %13 = add nsw i32 %5, -127
  %14 = insertvalue [2 x i32] poison, i32 %12, 0
  %15 = insertvalue [2 x i32] %14, i32 %13, 1
  br label %16
16:
  %17 = phi [2 x i32] [ %9, %7 ], [ %15, %10 ]
  %18 = extractvalue [2 x i32] %17, 1
  %19 = icmp sgt i32 %18, 3
  br i1 %19, label %20, label %25
20:
  %21 = shl i32 %2, 1
  %22 = icmp ult i32 %21, -16777215
  %23 = tail call float @llvm.copysign.f32(float 1.000000e+00, float %0)
  %24 = select i1 %22, float %23, float %0
  br label %118
25:
  %26 = icmp slt i32 %18, -3
  br i1 %26, label %27, label %66
27:
  %28 = icmp samesign ult i32 %18, -32
  %29 = extractvalue [2 x i32] %17, 0
  %30 = xor i32 %18, -1
  %31 = lshr i32 %29, %30
  %32 = select i1 %28, i32 0, i32 %31
  %33 = zext nneg i32 %32 to i64
  %34 = mul nuw nsw i64 %33, %33
  %35 = lshr i64 %34, 32
  %36 = mul nuw nsw i64 %35, 93928738
  %37 = lshr i64 %36, 32
  %38 = trunc nuw nsw i64 %37 to i32
  %39 = sub nuw nsw i32 231791885, %38
  %40 = zext nneg i32 %39 to i64
  %41 = mul nuw nsw i64 %35, %40
  %42 = lshr i64 %41, 32
  %43 = trunc nuw nsw i64 %42 to i32
  %44 = sub nuw nsw i32 572662306, %43
  %45 = zext nneg i32 %44 to i64
  %46 = mul nuw nsw i64 %35, %45
  %47 = lshr i64 %46, 32
  %48 = trunc nuw nsw i64 %47 to i32
  %49 = sub nuw nsw i32 1431655765, %48
  %50 = zext nneg i32 %49 to i64
  %51 = mul nuw nsw i64 %35, %50
  %52 = lshr i64 %51, 32
  %53 = zext i32 %29 to i64
  %54 = mul nuw nsw i64 %52, %53
  %55 = lshr i64 %54, 32
  %56 = trunc nuw nsw i64 %55 to i32
  %57 = sub i32 %29, %56
  %58 = icmp sgt i32 %57, -1
  %59 = zext i1 %58 to i32
  %60 = shl nuw i32 %57, %59
  %61 = sext i1 %58 to i32
  %62 = add i32 %18, -31
  %63 = add i32 %62, %61
  %64 = tail call i32 @__pack_float(i32 noundef range(i32 0, -2147483647) %3, i32 noundef %63, i32 noundef %60) #6
  %65 = bitcast i32 %64 to float
  br label %118
66:
  %67 = tail call float @llvm.fabs.f32(float %0)
  %68 = fneg float %67
  %69 = bitcast float %68 to i32
  %70 = add nsw i32 %69, 8388608
  %71 = tail call [2 x i32] @__short_exp(i32 noundef %70) #6
  %72 = extractvalue [2 x i32] %71, 1
  %73 = icmp slt i32 %72, -32
  %74 = extractvalue [2 x i32] %71, 0
  %75 = xor i32 %72, -1
  %76 = lshr i32 %74, %75
  %77 = select i1 %73, i32 0, i32 %76
  %78 = xor i32 %77, -1
  %79 = tail call [2 x i32] @__short(i32 noundef -1, i32 noundef %78) #6
  %80 = lshr i32 %77, 1
  %81 = or disjoint i32 %80, -2147483648
  %82 = extractvalue [2 x i32] %79, 0
  %83 = extractvalue [2 x i32] %79, 1
  %84 = lshr i32 %81, 16
  %85 = add nuw nsw i32 %84, 1
  %86 = udiv i32 -1, %85
  %87 = shl nuw i32 %86, 15
  %88 = zext i32 %87 to i64
  %89 = zext i32 %81 to i64
  %90 = mul nuw i64 %89, %88
  %91 = lshr i64 %90, 31
  %92 = trunc i64 %91 to i32
  %93 = xor i32 %92, -1
  %94 = zext i32 %93 to i64
  %95 = mul nuw i64 %94, %88
  %96 = lshr i64 %95, 32
  %97 = trunc nuw i64 %96 to i32
  %98 = add i32 %87, -2
  %99 = add i32 %98, %97
  %100 = zext i32 %82 to i64
  %101 = zext i32 %99 to i64
  %102 = mul nuw i64 %101, %100
  %103 = lshr i64 %102, 32
  %104 = trunc nuw i64 %103 to i32
  %105 = icmp sgt i64 %102, -1
  %106 = zext i1 %105 to i32
  %107 = shl nuw i32 %104, %106
  %108 = sext i1 %105 to i32
  %109 = icmp sgt i32 %107, -1
  %110 = zext i1 %109 to i32
  %111 = shl nuw i32 %107, %110
  %112 = sext i1 %109 to i32
  %113 = add i32 %83, -31
  %114 = add i32 %113, %108
  %115 = add i32 %114, %112
  %116 = tail call i32 @__pack_float(i32 noundef range(i32 0, -2147483647) %3, i32 noundef %115, i32 noundef %111) #6
  %117 = bitcast i32 %116 to float
  br label %118
118:
  %119 = phi float [ %117, %66 ], [ %65, %27 ], [ %24, %20 ]
  ret float %119
}
define dso_local float @sinhf(float noundef %0) local_unnamed_addr #0 {
  %2 = fpext float %0 to double
  %3 = tail call double @sinh(double noundef %2) #7
  %4 = fptrunc double %3 to float
  ret float %4
}
define dso_local float @coshf(float noundef %0) local_unnamed_addr #0 {
  %2 = fpext float %0 to double
  %3 = tail call double @cosh(double noundef %2) #7
  %4 = fptrunc double %3 to float
  ret float %4
}
define dso_local float @asinhf(float noundef %0) local_unnamed_addr #0 {
  %2 = fpext float %0 to double
  %3 = tail call double @asinh(double noundef %2) #7
  %4 = fptrunc double %3 to float
  ret float %4
}
define dso_local float @acoshf(float noundef %0) local_unnamed_addr #0 {
  %2 = fpext float %0 to double
  %3 = tail call double @acosh(double noundef %2) #7
  %4 = fptrunc double %3 to float
  ret float %4
}
define dso_local float @atanhf(float noundef %0) local_unnamed_addr #0 {
  %2 = fpext float %0 to double
  %3 = tail call double @atanh(double noundef %2) #7
  %4 = fptrunc double %3 to float
  ret float %4
}
