source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.Wide = type { i64, i32, i32 }
define dso_local noundef double @fabs(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call double @llvm.fabs.f64(double %0)
  ret double %2
}
define dso_local noundef float @fabsf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call float @llvm.fabs.f32(float %0)
  ret float %2
}
define dso_local noundef double @copysign(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = tail call double @llvm.copysign.f64(double %0, double %1)
  ret double %3
}
define dso_local noundef float @copysignf(float noundef %0, float noundef %1) local_unnamed_addr #0 {
  %3 = tail call float @llvm.copysign.f32(float %0, float %1)
  ret float %3
}
define dso_local noundef double @nan(ptr noundef readnone captures(none) %0) local_unnamed_addr #0 {
  ret double 0x7FF8000000000000
}
define dso_local noundef float @nanf(ptr noundef readnone captures(none) %0) local_unnamed_addr #0 {
  ret float 0x7FF8000000000000
}
define dso_local noundef double @fmin(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = bitcast double %1 to i64
  %4 = lshr i64 %3, 31
  %5 = trunc i64 %4 to i32
  %6 = and i32 %5, -2
  %7 = trunc i64 %3 to i32
  %8 = icmp ne i32 %7, 0
  %9 = zext i1 %8 to i32
  %10 = or disjoint i32 %6, %9
  %11 = icmp ult i32 %10, -2097151
  br i1 %11, label %12, label %29
12:
  %13 = bitcast double %0 to i64
  %14 = lshr i64 %13, 31
  %15 = trunc i64 %14 to i32
  %16 = and i32 %15, -2
  %17 = trunc i64 %13 to i32
  %18 = icmp ne i32 %17, 0
  %19 = zext i1 %18 to i32
  %20 = or disjoint i32 %16, %19
  %21 = icmp ult i32 %20, -2097151
  br i1 %21, label %22, label %28
22:
  %23 = or i64 %3, %13
  %24 = icmp ule i64 %13, %3
  %25 = icmp uge i64 %13, %3
  %26 = icmp slt i64 %23, 0
  %27 = select i1 %26, i1 %24, i1 %25
  br i1 %27, label %28, label %29
28:
  br label %29
29:
  %30 = phi double [ %1, %28 ], [ %0, %22 ], [ %0, %2 ]
  ret double %30
}
define dso_local noundef double @fmax(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = bitcast double %1 to i64
  %4 = lshr i64 %3, 31
  %5 = trunc i64 %4 to i32
  %6 = and i32 %5, -2
  %7 = trunc i64 %3 to i32
  %8 = icmp ne i32 %7, 0
  %9 = zext i1 %8 to i32
  %10 = or disjoint i32 %6, %9
  %11 = icmp ult i32 %10, -2097151
  br i1 %11, label %12, label %29
12:
  %13 = bitcast double %0 to i64
  %14 = lshr i64 %13, 31
  %15 = trunc i64 %14 to i32
  %16 = and i32 %15, -2
  %17 = trunc i64 %13 to i32
  %18 = icmp ne i32 %17, 0
  %19 = zext i1 %18 to i32
  %20 = or disjoint i32 %16, %19
  %21 = icmp ult i32 %20, -2097151
  br i1 %21, label %22, label %28
22:
  %23 = or i64 %3, %13
  %24 = icmp ule i64 %3, %13
  %25 = icmp uge i64 %3, %13
  %26 = icmp slt i64 %23, 0
  %27 = select i1 %26, i1 %24, i1 %25
  br i1 %27, label %28, label %29
28:
  br label %29
29:
  %30 = phi double [ %1, %28 ], [ %0, %22 ], [ %0, %2 ]
  ret double %30
}
define dso_local noundef float @fminf(float noundef %0, float noundef %1) local_unnamed_addr #0 {
  %3 = bitcast float %1 to i32
  %4 = shl i32 %3, 1
  %5 = icmp ult i32 %4, -16777215
  br i1 %5, label %6, label %17
6:
  %7 = bitcast float %0 to i32
  %8 = shl i32 %7, 1
  %9 = icmp ult i32 %8, -16777215
  br i1 %9, label %10, label %16
10:
  %11 = or i32 %3, %7
  %12 = icmp ule i32 %7, %3
  %13 = icmp uge i32 %7, %3
  %14 = icmp slt i32 %11, 0
  %15 = select i1 %14, i1 %12, i1 %13
  br i1 %15, label %16, label %17
16:
  br label %17
17:
  %18 = phi float [ %1, %16 ], [ %0, %10 ], [ %0, %2 ]
  ret float %18
}
define dso_local noundef float @fmaxf(float noundef %0, float noundef %1) local_unnamed_addr #0 {
  %3 = bitcast float %1 to i32
  %4 = shl i32 %3, 1
  %5 = icmp ult i32 %4, -16777215
  br i1 %5, label %6, label %17
6:
  %7 = bitcast float %0 to i32
  %8 = shl i32 %7, 1
  %9 = icmp ult i32 %8, -16777215
  br i1 %9, label %10, label %16
10:
  %11 = or i32 %3, %7
  %12 = icmp ule i32 %3, %7
  %13 = icmp uge i32 %3, %7
  %14 = icmp slt i32 %11, 0
  %15 = select i1 %14, i1 %12, i1 %13
  br i1 %15, label %16, label %17
16:
  br label %17
17:
  %18 = phi float [ %1, %16 ], [ %0, %10 ], [ %0, %2 ]
  ret float %18
}
define dso_local noundef double @fdim(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = fcmp ole double %0, %1
  %4 = fsub double %0, %1
  %5 = select i1 %3, double 0.000000e+00, double %4
  ret double %5
}
define dso_local noundef float @fdimf(float noundef %0, float noundef %1) local_unnamed_addr #0 {
  %3 = fcmp ole float %0, %1
  %4 = fsub float %0, %1
  %5 = select i1 %3, float 0.000000e+00, float %4
  ret float %5
}
define dso_local double @nextafter(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = bitcast double %0 to i64
  %4 = lshr i64 %3, 31
  %5 = trunc i64 %4 to i32
  %6 = and i32 %5, -2
  %7 = trunc i64 %3 to i32
  %8 = icmp ne i32 %7, 0
  %9 = zext i1 %8 to i32
  %10 = or disjoint i32 %6, %9
  %11 = icmp ult i32 %10, -2097151
  br i1 %11, label %12, label %40
12:
  %13 = bitcast double %1 to i64
  %14 = lshr i64 %13, 31
  %15 = trunc i64 %14 to i32
  %16 = and i32 %15, -2
  %17 = trunc i64 %13 to i32
  %18 = icmp ne i32 %17, 0
  %19 = zext i1 %18 to i32
  %20 = or disjoint i32 %16, %19
  %21 = icmp ult i32 %20, -2097151
  br i1 %21, label %22, label %40
22:
  %23 = fcmp oeq double %0, %1
  br i1 %23, label %40, label %24
24:
  %25 = or i32 %6, %7
  %26 = icmp eq i32 %25, 0
  br i1 %26, label %27, label %29
27:
  %28 = tail call double @llvm.copysign.f64(double 4.940660e-324, double %1)
  br label %40
29:
  %30 = or i64 %13, %3
  %31 = icmp ugt i64 %3, %13
  %32 = icmp ult i64 %3, %13
  %33 = icmp slt i64 %30, 0
  %34 = select i1 %33, i1 %31, i1 %32
  %35 = icmp slt i64 %3, 0
  %36 = xor i1 %35, %34
  %37 = select i1 %36, i64 1, i64 -1
  %38 = add i64 %37, %3
  %39 = bitcast i64 %38 to double
  br label %40
40:
  %41 = phi double [ %1, %22 ], [ %39, %29 ], [ %28, %27 ], [ 0x7FF8000000000000, %12 ], [ 0x7FF8000000000000, %2 ]
  ret double %41
}
define dso_local float @nextafterf(float noundef %0, float noundef %1) local_unnamed_addr #0 {
  %3 = bitcast float %0 to i32
  %4 = shl i32 %3, 1
  %5 = icmp ult i32 %4, -16777215
  br i1 %5, label %6, label %27
6:
  %7 = bitcast float %1 to i32
  %8 = shl i32 %7, 1
  %9 = icmp ult i32 %8, -16777215
  br i1 %9, label %10, label %27
10:
  %11 = fcmp oeq float %0, %1
  br i1 %11, label %27, label %12
12:
  %13 = fcmp oeq float %0, 0.000000e+00
  br i1 %13, label %14, label %16
14:
  %15 = tail call float @llvm.copysign.f32(float 0x36A0000000000000, float %1)
  br label %27
16:
  %17 = or i32 %7, %3
  %18 = icmp ugt i32 %3, %7
  %19 = icmp ult i32 %3, %7
  %20 = icmp slt i32 %17, 0
  %21 = select i1 %20, i1 %18, i1 %19
  %22 = icmp slt i32 %3, 0
  %23 = xor i1 %22, %21
  %24 = select i1 %23, i32 1, i32 -1
  %25 = add i32 %24, %3
  %26 = bitcast i32 %25 to float
  br label %27
27:
  %28 = phi float [ %1, %10 ], [ %15, %14 ], [ %26, %16 ], [ 0x7FF8000000000000, %6 ], [ 0x7FF8000000000000, %2 ]
  ret float %28
}
define dso_local double @trunc(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef 0) #6
  ret double %2
}
define internal fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef range(i32 0, 4) %1) unnamed_addr #0 {
  %3 = bitcast double %0 to i64
  %4 = tail call double @llvm.fabs.f64(double %0)
  %5 = bitcast double %4 to i64
  %6 = lshr i64 %3, 52
  %7 = trunc nuw nsw i64 %6 to i32
  %8 = and i32 %7, 2047
  %9 = add nsw i32 %8, -1023
  %10 = icmp samesign ugt i32 %8, 1074
  br i1 %10, label %59, label %11
11:
  %12 = icmp samesign ult i32 %8, 1023
  br i1 %12, label %13, label %39
13:
  switch i32 %1, label %23 [
    i32 1, label %18
    i32 0, label %14
  ]
14:
  %15 = lshr i64 %3, 32
  %16 = trunc nuw i64 %15 to i32
  %17 = and i32 %16, -2147483648
  br label %30
18:
  %19 = icmp eq i64 %5, 0
  %20 = lshr i64 %3, 32
  %21 = trunc nuw i64 %20 to i32
  %22 = and i32 %21, -2147483648
  br i1 %19, label %30, label %32
23:
  %24 = icmp eq i32 %1, 3
  %25 = select i1 %24, i64 4602678819172646913, i64 4602678819172646912
  %26 = icmp samesign ugt i64 %25, %5
  %27 = lshr i64 %3, 32
  %28 = trunc nuw i64 %27 to i32
  %29 = and i32 %28, -2147483648
  br i1 %26, label %30, label %32
30:
  %31 = phi i32 [ %17, %14 ], [ %29, %23 ], [ %22, %18 ]
  br label %32
32:
  %33 = phi i32 [ %31, %30 ], [ %29, %23 ], [ %22, %18 ]
  %34 = phi i64 [ 0, %30 ], [ 4607182418800017408, %23 ], [ 4607182418800017408, %18 ]
  %35 = zext i32 %33 to i64
  %36 = shl nuw i64 %35, 32
  %37 = or i64 %36, %34
  %38 = bitcast i64 %37 to double
  br label %59
39:
  %40 = zext nneg i32 %9 to i64
  %41 = lshr i64 4503599627370495, %40
  switch i32 %1, label %44 [
    i32 1, label %42
    i32 0, label %54
  ]
42:
  %43 = add i64 %41, %3
  br label %54
44:
  %45 = lshr i64 2251799813685247, %40
  %46 = icmp eq i32 %1, 2
  %47 = add nuw nsw i64 %41, 1
  %48 = and i64 %47, %3
  %49 = icmp ne i64 %48, 0
  %50 = select i1 %46, i1 true, i1 %49
  %51 = zext i1 %50 to i64
  %52 = add i64 %45, %3
  %53 = add i64 %52, %51
  br label %54
54:
  %55 = phi i64 [ %43, %42 ], [ %53, %44 ], [ %3, %39 ]
  %56 = ashr i64 -4503599627370496, %40
  %57 = and i64 %55, %56
  %58 = bitcast i64 %57 to double
  br label %59
59:
  %60 = phi double [ %58, %54 ], [ %38, %32 ], [ %0, %2 ]
  ret double %60
}
define dso_local double @floor(double noundef %0) local_unnamed_addr #0 {
  %2 = bitcast double %0 to i64
  %3 = lshr i64 %2, 63
  %4 = trunc nuw nsw i64 %3 to i32
  %5 = tail call fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef %4) #6
  ret double %5
}
define dso_local double @ceil(double noundef %0) local_unnamed_addr #0 {
  %2 = bitcast double %0 to i64
  %3 = icmp sgt i64 %2, -1
  %4 = zext i1 %3 to i32
  %5 = tail call fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef %4) #6
  ret double %5
}
define dso_local double @round(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef 2) #6
  ret double %2
}
define dso_local double @rint(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef 3) #6
  ret double %2
}
define dso_local double @nearbyint(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef 3) #6
  ret double %2
}
define dso_local i32 @lround(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef 2) #6
  %3 = fptosi double %2 to i32
  ret i32 %3
}
define dso_local i64 @llround(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef 2) #6
  %3 = fptosi double %2 to i64
  ret i64 %3
}
define dso_local i32 @lrint(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef 3) #6
  %3 = fptosi double %2 to i32
  ret i32 %3
}
define dso_local i64 @llrint(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef 3) #6
  %3 = fptosi double %2 to i64
  ret i64 %3
}
define dso_local double @modf(double noundef %0, ptr noundef writeonly captures(none) initializes((0, 8)) %1) local_unnamed_addr #1 {
  %3 = tail call fastcc double @__to_whole.math_parts(double noundef %0, i32 noundef 0) #6
  store double %3, ptr %1, align 8
  %4 = tail call double @llvm.fabs.f64(double %0)
  %5 = fcmp oeq double %4, 0x7FF0000000000000
  %6 = fsub double %0, %3
  %7 = tail call double @llvm.fabs.f64(double %6)
  %8 = select i1 %5, double 0.000000e+00, double %7
  %9 = tail call double @llvm.copysign.f64(double %8, double %0)
  ret double %9
}
define dso_local float @truncf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef 0) #6
  ret float %2
}
define internal fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef range(i32 0, 4) %1) unnamed_addr #0 {
  %3 = bitcast float %0 to i32
  %4 = tail call float @llvm.fabs.f32(float %0)
  %5 = bitcast float %4 to i32
  %6 = lshr i32 %3, 23
  %7 = and i32 %6, 255
  %8 = add nsw i32 %7, -127
  %9 = icmp samesign ugt i32 %7, 149
  br i1 %9, label %49, label %10
10:
  %11 = icmp samesign ult i32 %7, 127
  br i1 %11, label %12, label %30
12:
  switch i32 %1, label %18 [
    i32 1, label %15
    i32 0, label %13
  ]
13:
  %14 = and i32 %3, -2147483648
  br label %23
15:
  %16 = icmp eq i32 %5, 0
  %17 = and i32 %3, -2147483648
  br i1 %16, label %23, label %25
18:
  %19 = icmp eq i32 %1, 3
  %20 = select i1 %19, i32 1056964609, i32 1056964608
  %21 = icmp samesign ugt i32 %20, %5
  %22 = and i32 %3, -2147483648
  br i1 %21, label %23, label %25
23:
  %24 = phi i32 [ %14, %13 ], [ %22, %18 ], [ %17, %15 ]
  br label %25
25:
  %26 = phi i32 [ %24, %23 ], [ %22, %18 ], [ %17, %15 ]
  %27 = phi i32 [ 0, %23 ], [ 1065353216, %18 ], [ 1065353216, %15 ]
  %28 = or disjoint i32 %27, %26
  %29 = bitcast i32 %28 to float
  br label %49
30:
  %31 = lshr i32 8388607, %8
  switch i32 %1, label %34 [
    i32 1, label %32
    i32 0, label %44
  ]
32:
  %33 = add i32 %31, %3
  br label %44
34:
  %35 = lshr i32 4194303, %8
  %36 = icmp eq i32 %1, 2
  %37 = add nuw nsw i32 %31, 1
  %38 = and i32 %37, %3
  %39 = icmp ne i32 %38, 0
  %40 = select i1 %36, i1 true, i1 %39
  %41 = zext i1 %40 to i32
  %42 = add i32 %35, %3
  %43 = add i32 %42, %41
  br label %44
44:
  %45 = phi i32 [ %33, %32 ], [ %43, %34 ], [ %3, %30 ]
  %46 = ashr i32 -8388608, %8
  %47 = and i32 %45, %46
  %48 = bitcast i32 %47 to float
  br label %49
49:
  %50 = phi float [ %48, %44 ], [ %29, %25 ], [ %0, %2 ]
  ret float %50
}
define dso_local float @floorf(float noundef %0) local_unnamed_addr #0 {
  %2 = bitcast float %0 to i32
  %3 = lshr i32 %2, 31
  %4 = tail call fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef %3) #6
  ret float %4
}
define dso_local float @ceilf(float noundef %0) local_unnamed_addr #0 {
  %2 = bitcast float %0 to i32
  %3 = icmp sgt i32 %2, -1
  %4 = zext i1 %3 to i32
  %5 = tail call fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef %4) #6
  ret float %5
}
define dso_local float @roundf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef 2) #6
  ret float %2
}
define dso_local float @rintf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef 3) #6
  ret float %2
}
define dso_local float @nearbyintf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef 3) #6
  ret float %2
}
define dso_local i32 @lroundf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef 2) #6
  %3 = fptosi float %2 to i32
  ret i32 %3
}
define dso_local i64 @llroundf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef 2) #6
  %3 = fptosi float %2 to i64
  ret i64 %3
}
define dso_local i32 @lrintf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef 3) #6
  %3 = fptosi float %2 to i32
  ret i32 %3
}
define dso_local i64 @llrintf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef 3) #6
  %3 = fptosi float %2 to i64
  ret i64 %3
}
define dso_local float @modff(float noundef %0, ptr noundef writeonly captures(none) initializes((0, 4)) %1) local_unnamed_addr #1 {
  %3 = tail call fastcc float @__float_to_whole.math_parts(float noundef %0, i32 noundef 0) #6
  store float %3, ptr %1, align 4
  %4 = bitcast float %0 to i32
  %5 = tail call float @llvm.fabs.f32(float %0)
  %6 = fcmp oeq float %5, 0x7FF0000000000000
  %7 = fsub float %0, %3
  %8 = bitcast float %7 to i32
  %9 = select i1 %6, i32 0, i32 %8
  %10 = and i32 %4, -2147483648
  %11 = or i32 %9, %10
  %12 = bitcast i32 %11 to float
  ret float %12
}
define dso_local double @frexp(double noundef %0, ptr noundef writeonly captures(none) initializes((0, 4)) %1) local_unnamed_addr #3 {
  %3 = alloca %struct.Wide, align 8
  store i32 0, ptr %1, align 4
  %4 = bitcast double %0 to i64
  %5 = lshr i64 %4, 31
  %6 = trunc i64 %5 to i32
  %7 = and i32 %6, -2
  %8 = trunc i64 %4 to i32
  %9 = or i32 %7, %8
  %10 = icmp eq i32 %9, 0
  %11 = and i64 %4, 9218868437227405312
  %12 = icmp eq i64 %11, 9218868437227405312
  %13 = or i1 %12, %10
  br i1 %13, label %23, label %14
14:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #7
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, double noundef %0) #8
  %15 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %16 = load i32, ptr %15, align 8
  %17 = add nsw i32 %16, 1
  store i32 %17, ptr %1, align 4
  store i32 -1, ptr %15, align 8
  %18 = getelementptr inbounds nuw i8, ptr %3, i32 12
  %19 = load i32, ptr %18, align 4
  %20 = load i64, ptr %3, align 8
  %21 = call i64 @__pack_double(i32 noundef %19, i32 noundef -64, i64 noundef %20) #8
  %22 = bitcast i64 %21 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #7
  br label %23
23:
  %24 = phi double [ %22, %14 ], [ %0, %2 ]
  ret double %24
}
define dso_local double @scalbn(double noundef %0, i32 noundef %1) local_unnamed_addr #3 {
  %3 = alloca %struct.Wide, align 8
  %4 = tail call double @llvm.fabs.f64(double %0)
  %5 = fcmp ueq double %4, 0x7FF0000000000000
  br i1 %5, label %18, label %6
6:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #7
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, double noundef %0) #8
  %7 = call i32 @llvm.smax.i32(i32 %1, i32 -4096)
  %8 = call i32 @llvm.smin.i32(i32 %7, i32 4096)
  %9 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %10 = load i32, ptr %9, align 8
  %11 = add nsw i32 %10, %8
  store i32 %11, ptr %9, align 8
  %12 = getelementptr inbounds nuw i8, ptr %3, i32 12
  %13 = load i32, ptr %12, align 4
  %14 = add nsw i32 %11, -63
  %15 = load i64, ptr %3, align 8
  %16 = call i64 @__pack_double(i32 noundef %13, i32 noundef %14, i64 noundef %15) #8
  %17 = bitcast i64 %16 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #7
  br label %18
18:
  %19 = phi double [ %17, %6 ], [ %0, %2 ]
  ret double %19
}
define dso_local double @ldexp(double noundef %0, i32 noundef %1) local_unnamed_addr #3 {
  %3 = tail call double @scalbn(double noundef %0, i32 noundef %1) #6
  ret double %3
}
define dso_local i32 @ilogb(double noundef %0) local_unnamed_addr #3 {
  %2 = alloca %struct.Wide, align 8
  %3 = bitcast double %0 to i64
  %4 = lshr i64 %3, 31
  %5 = trunc i64 %4 to i32
  %6 = and i32 %5, -2
  %7 = trunc i64 %3 to i32
  %8 = or i32 %6, %7
  %9 = icmp eq i32 %8, 0
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #7
  br i1 %9, label %16, label %10
10:
  %11 = and i64 %3, 9218868437227405312
  %12 = icmp eq i64 %11, 9218868437227405312
  br i1 %12, label %16, label %13
13:
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #8
  %14 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %15 = load i32, ptr %14, align 8
  br label %16
16:
  %17 = phi i32 [ -2147483647, %1 ], [ %15, %13 ], [ 2147483647, %10 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #7
  ret i32 %17
}
define dso_local double @logb(double noundef %0) local_unnamed_addr #3 {
  %2 = alloca %struct.Wide, align 8
  %3 = bitcast double %0 to i64
  %4 = lshr i64 %3, 31
  %5 = trunc i64 %4 to i32
  %6 = and i32 %5, -2
  %7 = trunc i64 %3 to i32
  %8 = or i32 %6, %7
  %9 = icmp eq i32 %8, 0
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #7
  br i1 %9, label %19, label %10
10:
  %11 = and i64 %3, 9218868437227405312
  %12 = icmp eq i64 %11, 9218868437227405312
  br i1 %12, label %17, label %13
13:
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #8
  %14 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %15 = load i32, ptr %14, align 8
  %16 = sitofp i32 %15 to double
  br label %19
17:
  %18 = tail call double @llvm.fabs.f64(double %0)
  br label %19
19:
  %20 = phi double [ 0xFFF0000000000000, %1 ], [ %16, %13 ], [ %18, %17 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #7
  ret double %20
}
define dso_local float @frexpf(float noundef %0, ptr noundef writeonly captures(none) initializes((0, 4)) %1) local_unnamed_addr #3 {
  %3 = fpext float %0 to double
  %4 = tail call double @frexp(double noundef %3, ptr noundef %1) #6
  %5 = fptrunc double %4 to float
  ret float %5
}
define dso_local float @scalbnf(float noundef %0, i32 noundef %1) local_unnamed_addr #3 {
  %3 = fpext float %0 to double
  %4 = tail call double @scalbn(double noundef %3, i32 noundef %1) #6
  %5 = fptrunc double %4 to float
  ret float %5
}
define dso_local float @ldexpf(float noundef %0, i32 noundef %1) local_unnamed_addr #3 {
  %3 = fpext float %0 to double
  %4 = tail call double @scalbn(double noundef %3, i32 noundef %1) #6
  %5 = fptrunc double %4 to float
  ret float %5
}
define dso_local i32 @ilogbf(float noundef %0) local_unnamed_addr #3 {
  %2 = fpext float %0 to double
  %3 = tail call i32 @ilogb(double noundef %2) #6
  ret i32 %3
}
define dso_local float @logbf(float noundef %0) local_unnamed_addr #3 {
  %2 = fpext float %0 to double
  %3 = tail call double @logb(double noundef %2) #6
  %4 = fptrunc double %3 to float
  ret float %4
}
