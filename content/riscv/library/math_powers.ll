source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.Wide = type { i64, i32, i32 }
%struct.Series = type { ptr, i32, i32 }
%struct.Logarithm = type { i64, i32 }
@__LOG2_E.math_powers = internal constant %struct.Wide { i64 -5140230975865229124, i32 0, i32 0 }, align 8
@____wide_expm1.coefficients.math_powers = internal constant [9 x i64] [i64 9223372036854775807, i64 3074457345618258602, i64 768614336404564650, i64 153722867280912930, i64 25620477880152155, i64 3660068268593165, i64 457508533574145, i64 50834281508238, i64 5083428150823], align 8
@____wide_expm1.series.math_powers = internal constant %struct.Series { ptr @____wide_expm1.coefficients.math_powers, i32 9, i32 7 }, align 4
@__ONE.math_powers = internal constant %struct.Wide { i64 -9223372036854775808, i32 0, i32 0 }, align 8
@__LOG2_10.math_powers = internal constant %struct.Wide { i64 -3127054724296373506, i32 1, i32 0 }, align 8
@__LN_2.math_powers = internal constant %struct.Wide { i64 -5660435428506895956, i32 -1, i32 0 }, align 8
@__TWO.math_powers = internal constant %struct.Wide { i64 -9223372036854775808, i32 1, i32 0 }, align 8
@__LOG10_E.math_powers = internal constant %struct.Wide { i64 -2424105753122410091, i32 -2, i32 0 }, align 8
@__LONG_ATANH_SERIES.math_powers = internal constant %struct.Series { ptr @__ATANH_COEFFICIENTS.math_powers, i32 12, i32 7 }, align 4
@__POWERS_OF_TWO.math_powers = internal unnamed_addr constant [16 x i64] [i64 -9223372036854775808, i64 -8815018470047974635, i64 -8388585546270910745, i64 -7943272824006655178, i64 -7478244423164712593, i64 -6992627456081325650, i64 -6485510389054228246, i64 -5955941331336344890, i64 -5402926248376769404, i64 -4825427095955163457, i64 -4222359871707227427, i64 -3592592580383833884, i64 -2934943109024486668, i64 -2248177008056671983, i64 -1531005174156084945, i64 -782081430518313940], align 8
@__EXP2_COEFFICIENTS.math_powers = internal constant [9 x i64] [i64 -5660435428506895956, i64 4431396893595737425, i64 1023870087579328454, i64 177423166116318949, i64 24596073471909060, i64 2841449829983172, i64 281363276907910, i64 24378270262728, i64 1877525477726], align 8
@__ATANH_SERIES.math_powers = internal constant %struct.Series { ptr @__ATANH_COEFFICIENTS.math_powers, i32 10, i32 5 }, align 4
@__ATANH_COEFFICIENTS.math_powers = internal constant [12 x i64] [i64 6148914691236517205, i64 3689348814741910323, i64 2635249153387078802, i64 2049638230412172401, i64 1676976733973595601, i64 1418980313362273201, i64 1229782938247303441, i64 1085102592571150095, i64 970881267037344821, i64 878416384462359600, i64 802032351030850070, i64 737869762948382064], align 8
@__EXP2_SERIES.math_powers = internal constant %struct.Series { ptr @__EXP2_COEFFICIENTS.math_powers, i32 9, i32 6 }, align 4
define dso_local void @__wide_exp(ptr dead_on_unwind noalias writable writeonly sret(%struct.Wide) align 8 captures(none) initializes((0, 16)) %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Logarithm, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9
  %5 = load i64, ptr %1, align 8
  store i64 %5, ptr %3, align 8
  %6 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %7 = load i32, ptr %6, align 8
  %8 = tail call i32 @llvm.smin.i32(i32 %7, i32 12)
  %9 = getelementptr inbounds nuw i8, ptr %3, i32 8
  store i32 %8, ptr %9, align 8
  %10 = getelementptr inbounds nuw i8, ptr %3, i32 12
  %11 = getelementptr inbounds nuw i8, ptr %1, i32 12
  %12 = load i32, ptr %11, align 4
  store i32 %12, ptr %10, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9
  call void @llvm.memset.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, i8 0, i32 16, i1 false)
  call fastcc void @__add_product.math_powers(ptr noundef %4, ptr noundef nonnull %3, ptr noundef nonnull @__LOG2_E.math_powers) #10
  call fastcc void @__power_of_two.math_powers(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, ptr noundef %4) #10
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  ret void
}
define dso_local void @__wide_expm1(ptr dead_on_unwind noalias writable sret(%struct.Wide) align 8 %0, ptr noundef %1) local_unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %5 = load i32, ptr %4, align 8
  %6 = icmp slt i32 %5, -4
  br i1 %6, label %7, label %11
7:
  %8 = getelementptr inbounds nuw i8, ptr %1, i32 12
  %9 = load i32, ptr %8, align 4
  %10 = tail call i64 @__wide_fraction(ptr noundef nonnull %1) #11
  tail call void @__wide_series(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull %1, ptr noundef nonnull @____wide_expm1.series.math_powers, i32 noundef %9, i64 noundef %10) #11
  br label %12
11:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9
  call void @__wide_exp(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %1) #10
  call void @__wide_subtract(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull %3, ptr noundef nonnull @__ONE.math_powers) #11
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  br label %12
12:
  ret void
}
define dso_local double @exp(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__double_exponential.math_powers(double noundef %0, ptr noundef nonnull @__LOG2_E.math_powers) #10
  ret double %2
}
define internal fastcc double @__double_exponential.math_powers(double noundef %0, ptr noundef readonly captures(none) %1) unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Logarithm, align 8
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
  br i1 %15, label %16, label %33
16:
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #9
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, double noundef %0) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #9
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9
  %17 = load i64, ptr %5, align 8
  store i64 %17, ptr %3, align 8
  %18 = getelementptr inbounds nuw i8, ptr %5, i32 8
  %19 = load i32, ptr %18, align 8
  %20 = call i32 @llvm.smin.i32(i32 %19, i32 12)
  %21 = getelementptr inbounds nuw i8, ptr %3, i32 8
  store i32 %20, ptr %21, align 8
  %22 = getelementptr inbounds nuw i8, ptr %3, i32 12
  %23 = getelementptr inbounds nuw i8, ptr %5, i32 12
  %24 = load i32, ptr %23, align 4
  store i32 %24, ptr %22, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9
  call void @llvm.memset.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, i8 0, i32 16, i1 false)
  call fastcc void @__add_product.math_powers(ptr noundef %4, ptr noundef nonnull %3, ptr noundef %1) #10
  call fastcc void @__power_of_two.math_powers(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef %4) #10
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  %25 = getelementptr inbounds nuw i8, ptr %6, i32 12
  %26 = load i32, ptr %25, align 4
  %27 = getelementptr inbounds nuw i8, ptr %6, i32 8
  %28 = load i32, ptr %27, align 8
  %29 = add nsw i32 %28, -63
  %30 = load i64, ptr %6, align 8
  %31 = call i64 @__pack_double(i32 noundef %26, i32 noundef %29, i64 noundef %30) #11
  %32 = bitcast i64 %31 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #9
  br label %33
33:
  %34 = phi double [ %32, %16 ], [ %0, %2 ]
  ret double %34
}
define dso_local double @exp2(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__double_exponential.math_powers(double noundef %0, ptr noundef nonnull @__ONE.math_powers) #10
  ret double %2
}
define dso_local double @exp10(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__double_exponential.math_powers(double noundef %0, ptr noundef nonnull @__LOG2_10.math_powers) #10
  ret double %2
}
define dso_local double @expm1(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = bitcast double %0 to i64
  %5 = lshr i64 %4, 31
  %6 = trunc i64 %5 to i32
  %7 = and i32 %6, -2
  %8 = trunc i64 %4 to i32
  %9 = icmp ne i32 %8, 0
  %10 = zext i1 %9 to i32
  %11 = or disjoint i32 %7, %10
  %12 = icmp ult i32 %11, -2097151
  br i1 %12, label %13, label %22
13:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #9
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9
  call void @__wide_expm1(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %2) #10
  %14 = getelementptr inbounds nuw i8, ptr %3, i32 12
  %15 = load i32, ptr %14, align 4
  %16 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %17 = load i32, ptr %16, align 8
  %18 = add nsw i32 %17, -63
  %19 = load i64, ptr %3, align 8
  %20 = call i64 @__pack_double(i32 noundef %15, i32 noundef %18, i64 noundef %19) #11
  %21 = bitcast i64 %20 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #9
  br label %22
22:
  %23 = phi double [ %21, %13 ], [ %0, %1 ]
  ret double %23
}
define dso_local [2 x i32] @__short_exp(i32 noundef %0) local_unnamed_addr #3 {
  %2 = lshr i32 %0, 23
  %3 = and i32 %2, 255
  %4 = icmp samesign ult i32 %3, 97
  br i1 %4, label %47, label %5
5:
  %6 = shl i32 %0, 8
  %7 = or i32 %6, -2147483648
  %8 = zext i32 %7 to i64
  %9 = mul nuw i64 %8, 3098164009
  %10 = tail call i32 @llvm.umin.i32(i32 %3, i32 139)
  %11 = sub nuw nsw i32 157, %10
  %12 = zext nneg i32 %11 to i64
  %13 = lshr i64 %9, %12
  %14 = sub nsw i64 0, %13
  %15 = icmp slt i32 %0, 0
  %16 = select i1 %15, i64 %14, i64 %13
  %17 = trunc i64 %16 to i32
  %18 = lshr i32 %17, 28
  %19 = getelementptr inbounds nuw i64, ptr @__POWERS_OF_TWO.math_powers, i32 %18
  %20 = load i64, ptr %19, align 8
  %21 = and i64 %16, 268435455
  %22 = mul nuw nsw i64 %21, 41309549
  %23 = lshr i64 %22, 32
  %24 = trunc nuw nsw i64 %23 to i32
  %25 = add nuw nsw i32 %24, 238388331
  %26 = zext nneg i32 %25 to i64
  %27 = mul nuw nsw i64 %21, %26
  %28 = lshr i64 %27, 32
  %29 = trunc nuw nsw i64 %28 to i32
  %30 = add nuw nsw i32 %29, 1031764991
  %31 = zext nneg i32 %30 to i64
  %32 = mul nuw nsw i64 %21, %31
  %33 = lshr i64 %32, 32
  %34 = trunc nuw nsw i64 %33 to i32
  %35 = add nuw nsw i32 %34, -1317922825
  %36 = lshr i64 %20, 32
  %37 = trunc nuw i64 %36 to i32
  %38 = zext i32 %35 to i64
  %39 = mul nuw nsw i64 %21, %38
  %40 = lshr i64 %39, 32
  %41 = mul nuw nsw i64 %40, %36
  %42 = lshr i64 %41, 32
  %43 = trunc nuw nsw i64 %42 to i32
  %44 = add i32 %43, %37
  %45 = lshr i64 %16, 32
  %46 = trunc nuw i64 %45 to i32
  br label %47
47:
  %48 = phi i32 [ %44, %5 ], [ -2147483648, %1 ]
  %49 = phi i32 [ %46, %5 ], [ 0, %1 ]
  %50 = insertvalue [2 x i32] poison, i32 %48, 0
  %51 = insertvalue [2 x i32] %50, i32 %49, 1
  ret [2 x i32] %51
}
define dso_local float @expf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_exponential.math_powers(float noundef %0, [2 x i32] [i32 -1196803287, i32 0]) #10
  ret float %2
}
define internal fastcc float @__float_exponential.math_powers(float noundef %0, [2 x i32] %1) unnamed_addr #0 {
  %3 = bitcast float %0 to i32
  %4 = shl i32 %3, 1
  %5 = icmp ult i32 %4, -16777215
  br i1 %5, label %6, label %63
6:
  %7 = extractvalue [2 x i32] %1, 1
  %8 = lshr i32 %3, 23
  %9 = and i32 %8, 255
  %10 = add i32 %7, -127
  %11 = add i32 %10, %9
  %12 = icmp slt i32 %11, -30
  br i1 %12, label %58, label %13
13:
  %14 = extractvalue [2 x i32] %1, 0
  %15 = shl i32 %3, 8
  %16 = or i32 %15, -2147483648
  %17 = zext i32 %16 to i64
  %18 = zext i32 %14 to i64
  %19 = mul nuw i64 %17, %18
  %20 = tail call i32 @llvm.smin.i32(i32 %11, i32 12)
  %21 = sub nsw i32 30, %20
  %22 = zext nneg i32 %21 to i64
  %23 = lshr i64 %19, %22
  %24 = sub nsw i64 0, %23
  %25 = icmp slt i32 %3, 0
  %26 = select i1 %25, i64 %24, i64 %23
  %27 = trunc i64 %26 to i32
  %28 = lshr i32 %27, 28
  %29 = getelementptr inbounds nuw i64, ptr @__POWERS_OF_TWO.math_powers, i32 %28
  %30 = load i64, ptr %29, align 8
  %31 = and i64 %26, 268435455
  %32 = mul nuw nsw i64 %31, 41309549
  %33 = lshr i64 %32, 32
  %34 = trunc nuw nsw i64 %33 to i32
  %35 = add nuw nsw i32 %34, 238388331
  %36 = zext nneg i32 %35 to i64
  %37 = mul nuw nsw i64 %31, %36
  %38 = lshr i64 %37, 32
  %39 = trunc nuw nsw i64 %38 to i32
  %40 = add nuw nsw i32 %39, 1031764991
  %41 = zext nneg i32 %40 to i64
  %42 = mul nuw nsw i64 %31, %41
  %43 = lshr i64 %42, 32
  %44 = trunc nuw nsw i64 %43 to i32
  %45 = add nuw nsw i32 %44, -1317922825
  %46 = lshr i64 %30, 32
  %47 = trunc nuw i64 %46 to i32
  %48 = zext i32 %45 to i64
  %49 = mul nuw nsw i64 %31, %48
  %50 = lshr i64 %49, 32
  %51 = mul nuw nsw i64 %50, %46
  %52 = lshr i64 %51, 32
  %53 = trunc nuw nsw i64 %52 to i32
  %54 = add i32 %53, %47
  %55 = lshr i64 %26, 32
  %56 = trunc nuw i64 %55 to i32
  %57 = add nsw i32 %56, -31
  br label %58
58:
  %59 = phi i32 [ %54, %13 ], [ -2147483648, %6 ]
  %60 = phi i32 [ %57, %13 ], [ -31, %6 ]
  %61 = tail call i32 @__pack_float(i32 noundef 0, i32 noundef %60, i32 noundef %59) #11
  %62 = bitcast i32 %61 to float
  br label %63
63:
  %64 = phi float [ %62, %58 ], [ %0, %2 ]
  ret float %64
}
define dso_local float @exp2f(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_exponential.math_powers(float noundef %0, [2 x i32] [i32 -2147483648, i32 0]) #10
  ret float %2
}
define dso_local float @exp10f(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_exponential.math_powers(float noundef %0, [2 x i32] [i32 -728074164, i32 1]) #10
  ret float %2
}
define dso_local float @expm1f(float noundef %0) local_unnamed_addr #0 {
  %2 = fpext float %0 to double
  %3 = tail call double @expm1(double noundef %2) #10
  %4 = fptrunc double %3 to float
  ret float %4
}
define dso_local void @__wide_log(ptr dead_on_unwind noalias writable sret(%struct.Wide) align 8 %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = alloca %struct.Wide, align 8
  %8 = alloca %struct.Wide, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #9
  %9 = call fastcc i32 @__split_for_log.math_powers(ptr noundef %1, ptr noundef %4, ptr noundef %5) #10
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #9
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %4, ptr noundef nonnull %5) #11
  %10 = call i64 @__wide_fraction(ptr noundef nonnull %3) #11
  %11 = lshr i64 %10, 32
  %12 = mul nuw i64 %11, %11
  %13 = and i64 %10, 4294967295
  %14 = mul nuw i64 %11, %13
  %15 = lshr i64 %14, 31
  %16 = and i64 %15, 8589934590
  %17 = add nuw i64 %16, %12
  %18 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %19 = load i32, ptr %18, align 8
  %20 = add nsw i32 %19, 1
  store i32 %20, ptr %18, align 8
  call void @__wide_series(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull %3, ptr noundef nonnull @__ATANH_SERIES.math_powers, i32 noundef 0, i64 noundef %17) #11
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  %21 = icmp eq i32 %9, 0
  br i1 %21, label %22, label %23
22:
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %0, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  br label %28
23:
  call void @llvm.lifetime.start.p0(ptr nonnull %7) #9
  %24 = and i32 %9, -2147483648
  %25 = call i32 @llvm.abs.i32(i32 %9, i1 true)
  %26 = zext nneg i32 %25 to i64
  %27 = shl nuw nsw i64 %26, 32
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %7, i32 noundef %24, i32 noundef 31, i64 noundef %27) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %8) #9
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %8, ptr noundef nonnull %7, ptr noundef nonnull @__LN_2.math_powers) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %7, ptr noundef nonnull align 8 dereferenceable(16) %8, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %8) #9
  call void @__wide_add(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull %7, ptr noundef nonnull %6) #11
  call void @llvm.lifetime.end.p0(ptr nonnull %7) #9
  br label %28
28:
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  ret void
}
define internal fastcc i32 @__split_for_log.math_powers(ptr noundef readonly captures(none) %0, ptr noundef nonnull writeonly captures(none) initializes((0, 16)) %1, ptr noundef nonnull writeonly captures(none) initializes((0, 16)) %2) unnamed_addr #0 {
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = load i64, ptr %0, align 8
  %8 = lshr i64 %7, 32
  %9 = trunc nuw i64 %8 to i32
  %10 = icmp ugt i32 %9, -1257966797
  br i1 %10, label %11, label %13
11:
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9
  %12 = sub i64 0, %7
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, i32 noundef -2147483648, i32 noundef -1, i64 noundef %12) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %1, ptr noundef nonnull align 8 dereferenceable(16) %4, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  br label %15
13:
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #9
  %14 = shl i64 %7, 1
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, i32 noundef 0, i32 noundef -1, i64 noundef %14) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %1, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #9
  br label %15
15:
  %16 = phi i64 [ 1, %13 ], [ 2, %11 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #9
  %17 = load i64, ptr %0, align 8
  %18 = lshr i64 %17, %16
  %19 = zext i1 %10 to i32
  %20 = add nuw i64 %18, 4611686018427387904
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, i32 noundef 0, i32 noundef 1, i64 noundef %20) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %2, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #9
  %21 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %22 = load i32, ptr %21, align 8
  %23 = add nsw i32 %22, %19
  ret i32 %23
}
define dso_local void @__wide_log1p(ptr dead_on_unwind noalias writable sret(%struct.Wide) align 8 %0, ptr noundef %1) local_unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %6 = load i32, ptr %5, align 8
  %7 = icmp slt i32 %6, -2
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9
  %8 = select i1 %7, ptr @__TWO.math_powers, ptr @__ONE.math_powers
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef %1, ptr noundef nonnull %8) #11
  br i1 %7, label %9, label %21
9:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %1, ptr noundef nonnull %4) #11
  %10 = call i64 @__wide_fraction(ptr noundef nonnull %3) #11
  %11 = lshr i64 %10, 32
  %12 = mul nuw i64 %11, %11
  %13 = and i64 %10, 4294967295
  %14 = mul nuw i64 %11, %13
  %15 = lshr i64 %14, 31
  %16 = and i64 %15, 8589934590
  %17 = add nuw i64 %16, %12
  %18 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %19 = load i32, ptr %18, align 8
  %20 = add nsw i32 %19, 1
  store i32 %20, ptr %18, align 8
  call void @__wide_series(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull %3, ptr noundef nonnull @__ATANH_SERIES.math_powers, i32 noundef 0, i64 noundef %17) #11
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  br label %22
21:
  call void @__wide_log(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull %4) #10
  br label %22
22:
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  ret void
}
define dso_local double @log(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__double_logarithm.math_powers(double noundef %0, ptr noundef null) #10
  ret double %2
}
define internal fastcc double @__double_logarithm.math_powers(double noundef %0, ptr noundef %1) unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = bitcast double %0 to i64
  %7 = lshr i64 %6, 31
  %8 = trunc i64 %7 to i32
  %9 = and i32 %8, -2
  %10 = trunc i64 %6 to i32
  %11 = or i32 %9, %10
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %30, label %13
13:
  %14 = icmp ugt i64 %6, 9218868437227405311
  br i1 %14, label %15, label %18
15:
  %16 = icmp eq i64 %6, 9218868437227405312
  %17 = select i1 %16, double %0, double 0x7FF8000000000000
  br label %30
18:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, double noundef %0) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9
  call void @__wide_log(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull %3) #10
  %19 = icmp eq ptr %1, null
  br i1 %19, label %21, label %20
20:
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #9
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %4, ptr noundef nonnull %1) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #9
  br label %21
21:
  %22 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %23 = load i32, ptr %22, align 4
  %24 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %25 = load i32, ptr %24, align 8
  %26 = add nsw i32 %25, -63
  %27 = load i64, ptr %4, align 8
  %28 = call i64 @__pack_double(i32 noundef %23, i32 noundef %26, i64 noundef %27) #11
  %29 = bitcast i64 %28 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  br label %30
30:
  %31 = phi double [ %29, %21 ], [ 0xFFF0000000000000, %2 ], [ %17, %15 ]
  ret double %31
}
define dso_local double @log2(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__double_logarithm.math_powers(double noundef %0, ptr noundef nonnull @__LOG2_E.math_powers) #10
  ret double %2
}
define dso_local double @log10(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__double_logarithm.math_powers(double noundef %0, ptr noundef nonnull @__LOG10_E.math_powers) #10
  ret double %2
}
define dso_local double @log1p(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = bitcast double %0 to i64
  %5 = icmp sgt i64 %4, -1
  br i1 %5, label %13, label %6
6:
  %7 = tail call double @llvm.fabs.f64(double %0)
  %8 = bitcast double %7 to i64
  %9 = icmp samesign ugt i64 %8, 4607182418800017407
  br i1 %9, label %10, label %13
10:
  %11 = icmp eq i64 %8, 4607182418800017408
  %12 = select i1 %11, double 0xFFF0000000000000, double 0x7FF8000000000000
  br label %25
13:
  %14 = and i64 %4, 9218868437227405312
  %15 = icmp eq i64 %14, 9218868437227405312
  br i1 %15, label %25, label %16
16:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #9
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9
  call void @__wide_log1p(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %2) #10
  %17 = getelementptr inbounds nuw i8, ptr %3, i32 12
  %18 = load i32, ptr %17, align 4
  %19 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %20 = load i32, ptr %19, align 8
  %21 = add nsw i32 %20, -63
  %22 = load i64, ptr %3, align 8
  %23 = call i64 @__pack_double(i32 noundef %18, i32 noundef %21, i64 noundef %22) #11
  %24 = bitcast i64 %23 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #9
  br label %25
25:
  %26 = phi double [ %12, %10 ], [ %24, %16 ], [ %0, %13 ]
  ret double %26
}
define dso_local float @logf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_logarithm.math_powers(float noundef %0, [2 x i32] [i32 -1317922824, i32 -1]) #10
  ret float %2
}
define internal fastcc float @__float_logarithm.math_powers(float noundef %0, [2 x i32] %1) unnamed_addr #0 {
  %3 = bitcast float %0 to i32
  %4 = add i32 %3, -2139095040
  %5 = icmp ult i32 %4, -2139095039
  br i1 %5, label %6, label %11
6:
  %7 = fcmp oeq float %0, 0.000000e+00
  br i1 %7, label %187, label %8
8:
  %9 = icmp eq i32 %3, 2139095040
  %10 = select i1 %9, float %0, float 0x7FF8000000000000
  br label %187
11:
  %12 = lshr i32 %3, 23
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %14, label %17
14:
  %15 = shl nuw i32 %3, 9
  %16 = tail call [2 x i32] @__short(i32 noundef -127, i32 noundef %15) #11
  br label %23
17:
  %18 = shl i32 %3, 8
  %19 = or i32 %18, -2147483648
  %20 = add nsw i32 %12, -127
  %21 = insertvalue [2 x i32] poison, i32 %19, 0
  %22 = insertvalue [2 x i32] %21, i32 %20, 1
  br label %23
23:
  %24 = phi [2 x i32] [ %16, %14 ], [ %22, %17 ]
  %25 = extractvalue [2 x i32] %24, 0
  %26 = icmp ugt i32 %25, -1257966797
  %27 = zext i1 %26 to i32
  %28 = lshr i32 %25, 1
  %29 = lshr i32 %28, %27
  %30 = add nuw i32 %29, 1073741824
  %31 = icmp sgt i32 %30, -1
  %32 = zext i1 %31 to i32
  %33 = shl nuw i32 %30, %32
  %34 = xor i1 %31, true
  %35 = sext i1 %34 to i32
  %36 = sub i32 0, %25
  %37 = shl i32 %25, 1
  %38 = select i1 %26, i32 %36, i32 %37
  %39 = tail call [2 x i32] @__short(i32 noundef -1, i32 noundef %38) #11
  %40 = extractvalue [2 x i32] %39, 0
  %41 = extractvalue [2 x i32] %39, 1
  %42 = add i32 %41, %35
  %43 = lshr i32 %33, 16
  %44 = add nuw nsw i32 %43, 1
  %45 = udiv i32 -1, %44
  %46 = shl i32 %45, 15
  %47 = zext i32 %46 to i64
  %48 = zext i32 %33 to i64
  %49 = mul nuw i64 %48, %47
  %50 = lshr i64 %49, 31
  %51 = trunc i64 %50 to i32
  %52 = xor i32 %51, -1
  %53 = zext i32 %52 to i64
  %54 = mul nuw i64 %53, %47
  %55 = lshr i64 %54, 32
  %56 = trunc nuw i64 %55 to i32
  %57 = add i32 %46, -2
  %58 = add i32 %57, %56
  %59 = zext i32 %40 to i64
  %60 = zext i32 %58 to i64
  %61 = mul nuw i64 %60, %59
  %62 = lshr i64 %61, 32
  %63 = trunc nuw i64 %62 to i32
  %64 = icmp sgt i64 %61, -1
  %65 = zext i1 %64 to i32
  %66 = shl nuw i32 %63, %65
  %67 = sext i1 %64 to i32
  %68 = add nsw i32 %42, %67
  %69 = icmp sgt i32 %66, -1
  %70 = zext i1 %69 to i32
  %71 = shl nuw i32 %66, %70
  %72 = sext i1 %69 to i32
  %73 = add nsw i32 %68, %72
  %74 = icmp slt i32 %73, -32
  %75 = xor i32 %73, -1
  %76 = lshr i32 %71, %75
  %77 = select i1 %74, i32 0, i32 %76
  %78 = zext i32 %77 to i64
  %79 = mul nuw i64 %78, %78
  %80 = lshr i64 %79, 32
  %81 = mul nuw nsw i64 %80, 477218588
  %82 = lshr i64 %81, 32
  %83 = trunc nuw nsw i64 %82 to i32
  %84 = add nuw nsw i32 %83, 613566756
  %85 = zext nneg i32 %84 to i64
  %86 = mul nuw nsw i64 %80, %85
  %87 = lshr i64 %86, 32
  %88 = trunc nuw nsw i64 %87 to i32
  %89 = add nuw nsw i32 %88, 858993459
  %90 = zext nneg i32 %89 to i64
  %91 = mul nuw nsw i64 %80, %90
  %92 = lshr i64 %91, 32
  %93 = trunc nuw nsw i64 %92 to i32
  %94 = add nuw i32 %93, 1431655765
  %95 = extractvalue [2 x i32] %24, 1
  %96 = add nsw i32 %95, %27
  %97 = zext i32 %94 to i64
  %98 = mul nuw i64 %80, %97
  %99 = lshr i64 %98, 32
  %100 = mul nuw i64 %99, 3098164009
  %101 = lshr i64 %100, 32
  %102 = trunc nuw i64 %101 to i32
  %103 = add i32 %102, -1196803287
  %104 = zext i32 %71 to i64
  %105 = zext i32 %103 to i64
  %106 = mul nuw i64 %105, %104
  %107 = lshr i64 %106, 32
  %108 = trunc nuw i64 %107 to i32
  %109 = icmp sgt i64 %106, -1
  %110 = zext i1 %109 to i32
  %111 = shl nuw i32 %108, %110
  %112 = select i1 %109, i32 1, i32 2
  %113 = add nsw i32 %112, %73
  %114 = select i1 %26, i32 -2147483648, i32 0
  %115 = icmp eq i32 %96, 0
  br i1 %115, label %166, label %116
116:
  %117 = tail call i32 @llvm.abs.i32(i32 %96, i1 true)
  %118 = zext nneg i32 %117 to i64
  %119 = shl nuw nsw i64 %118, 32
  %120 = icmp slt i32 %113, -32
  %121 = xor i32 %113, -1
  %122 = lshr i32 %111, %121
  %123 = select i1 %120, i32 0, i32 %122
  %124 = zext i32 %123 to i64
  %125 = and i32 %96, -2147483648
  %126 = icmp eq i32 %125, %114
  %127 = or disjoint i64 %119, %124
  %128 = sub nuw nsw i64 %119, %124
  %129 = select i1 %126, i64 %127, i64 %128
  %130 = icmp samesign ult i64 %129, 4294967296
  %131 = lshr i64 %129, 32
  %132 = select i1 %130, i32 -1, i32 31
  %133 = tail call i64 @llvm.umax.i64(i64 %129, i64 4294967296)
  %134 = trunc i64 %133 to i32
  %135 = select i1 %130, i64 %129, i64 %131
  %136 = trunc i64 %135 to i32
  %137 = icmp ult i32 %136, 65536
  %138 = shl nuw i32 %136, 16
  %139 = select i1 %137, i32 -16, i32 0
  %140 = select i1 %137, i32 %138, i32 %136
  %141 = icmp ult i32 %140, 16777216
  %142 = shl nuw i32 %140, 8
  %143 = add nsw i32 %139, -8
  %144 = select i1 %141, i32 %143, i32 %139
  %145 = select i1 %141, i32 %142, i32 %140
  %146 = icmp ult i32 %145, 268435456
  %147 = shl nuw i32 %145, 4
  %148 = add nsw i32 %144, -4
  %149 = select i1 %146, i32 %148, i32 %144
  %150 = select i1 %146, i32 %147, i32 %145
  %151 = icmp ult i32 %150, 1073741824
  %152 = shl nuw i32 %150, 2
  %153 = add nsw i32 %149, -2
  %154 = select i1 %151, i32 %153, i32 %149
  %155 = select i1 %151, i32 %152, i32 %150
  %156 = icmp sgt i32 %155, -1
  %157 = sext i1 %156 to i32
  %158 = add nsw i32 %154, %157
  %159 = zext i1 %156 to i32
  %160 = shl nuw i32 %155, %159
  %161 = add nsw i32 %158, %132
  %162 = lshr i32 %134, 1
  %163 = add nsw i32 %158, 31
  %164 = lshr i32 %162, %163
  %165 = or i32 %164, %160
  br label %166
166:
  %167 = phi i32 [ %125, %116 ], [ %114, %23 ]
  %168 = phi i32 [ %165, %116 ], [ %111, %23 ]
  %169 = phi i32 [ %161, %116 ], [ %113, %23 ]
  %170 = extractvalue [2 x i32] %1, 0
  %171 = extractvalue [2 x i32] %1, 1
  %172 = zext i32 %168 to i64
  %173 = zext i32 %170 to i64
  %174 = mul nuw i64 %172, %173
  %175 = lshr i64 %174, 32
  %176 = trunc nuw i64 %175 to i32
  %177 = icmp sgt i64 %174, -1
  %178 = zext i1 %177 to i32
  %179 = shl nuw i32 %176, %178
  %180 = xor i1 %177, true
  %181 = zext i1 %180 to i32
  %182 = add i32 %171, -31
  %183 = add i32 %182, %169
  %184 = add i32 %183, %181
  %185 = tail call i32 @__pack_float(i32 noundef range(i32 0, -2147483647) %167, i32 noundef %184, i32 noundef %179) #11
  %186 = bitcast i32 %185 to float
  br label %187
187:
  %188 = phi float [ %186, %166 ], [ 0xFFF0000000000000, %6 ], [ %10, %8 ]
  ret float %188
}
define dso_local float @log2f(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_logarithm.math_powers(float noundef %0, [2 x i32] [i32 -2147483648, i32 0]) #10
  ret float %2
}
define dso_local float @log10f(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_logarithm.math_powers(float noundef %0, [2 x i32] [i32 -1709139323, i32 -2]) #10
  ret float %2
}
define dso_local float @log1pf(float noundef %0) local_unnamed_addr #0 {
  %2 = fpext float %0 to double
  %3 = tail call double @log1p(double noundef %2) #10
  %4 = fptrunc double %3 to float
  ret float %4
}
define dso_local void @__wide_pow(ptr dead_on_unwind noalias writable writeonly sret(%struct.Wide) align 8 captures(none) initializes((0, 16)) %0, ptr noundef readonly captures(none) %1, ptr noundef %2) local_unnamed_addr #0 {
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = alloca %struct.Wide, align 8
  %8 = alloca %struct.Wide, align 8
  %9 = alloca %struct.Wide, align 8
  %10 = alloca %struct.Wide, align 8
  %11 = alloca %struct.Wide, align 8
  %12 = alloca %struct.Wide, align 8
  %13 = alloca %struct.Wide, align 8
  %14 = alloca %struct.Wide, align 8
  %15 = alloca %struct.Wide, align 8
  %16 = alloca %struct.Wide, align 8
  %17 = alloca %struct.Logarithm, align 8
  %18 = alloca %struct.Wide, align 8
  %19 = alloca %struct.Wide, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #9
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #9
  %20 = call fastcc i32 @__split_for_log.math_powers(ptr noundef %1, ptr noundef %4, ptr noundef %5) #10
  %21 = and i32 %20, -2147483648
  %22 = tail call i32 @llvm.abs.i32(i32 %20, i1 true)
  %23 = zext nneg i32 %22 to i64
  %24 = shl nuw nsw i64 %23, 32
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, i32 noundef %21, i32 noundef 31, i64 noundef %24) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %7) #9
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %7, ptr noundef nonnull %4, ptr noundef nonnull %5) #11
  %25 = load i64, ptr %6, align 8
  %26 = icmp eq i64 %25, 0
  %27 = getelementptr inbounds nuw i8, ptr %7, i32 8
  %28 = getelementptr inbounds nuw i8, ptr %6, i32 8
  %29 = load i32, ptr %27, align 8
  %30 = load i32, ptr %28, align 8
  %31 = select i1 %26, i32 %29, i32 %30
  %32 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %33 = load i32, ptr %32, align 8
  %34 = add nsw i32 %31, %33
  %35 = icmp sgt i32 %34, 12
  br i1 %35, label %36, label %46
36:
  store i64 -9223372036854775808, ptr %0, align 8
  %37 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %38 = select i1 %26, ptr %7, ptr %6
  %39 = getelementptr inbounds nuw i8, ptr %38, i32 12
  %40 = load i32, ptr %39, align 4
  %41 = getelementptr inbounds nuw i8, ptr %2, i32 12
  %42 = load i32, ptr %41, align 4
  %43 = icmp eq i32 %40, %42
  %44 = select i1 %43, i32 4096, i32 -4096
  store i32 %44, ptr %37, align 8
  %45 = getelementptr inbounds nuw i8, ptr %0, i32 12
  store i32 0, ptr %45, align 4
  br label %60
46:
  call void @llvm.lifetime.start.p0(ptr nonnull %8) #9
  %47 = load i64, ptr %7, align 8
  %48 = and i64 %47, -72057594037927936
  store i64 %48, ptr %8, align 8
  %49 = getelementptr inbounds nuw i8, ptr %8, i32 8
  store i32 %29, ptr %49, align 8
  %50 = getelementptr inbounds nuw i8, ptr %8, i32 12
  %51 = getelementptr inbounds nuw i8, ptr %7, i32 12
  %52 = load i32, ptr %51, align 4
  store i32 %52, ptr %50, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %9) #9
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %9, ptr noundef nonnull %8, ptr noundef nonnull %5) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %10) #9
  call void @__wide_subtract(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %10, ptr noundef nonnull %4, ptr noundef nonnull %9) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %9, ptr noundef nonnull align 8 dereferenceable(16) %10, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %10) #9
  call void @llvm.lifetime.start.p0(ptr nonnull %11) #9
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %11, ptr noundef nonnull %9, ptr noundef nonnull %5) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %9, ptr noundef nonnull align 8 dereferenceable(16) %11, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %11) #9
  call void @llvm.lifetime.start.p0(ptr nonnull %12) #9
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %12, ptr noundef nonnull %7, ptr noundef nonnull %7) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %13) #9
  %53 = call i64 @__wide_fraction(ptr noundef nonnull %12) #11
  %54 = call i64 @__series_sum(ptr noundef nonnull @__LONG_ATANH_SERIES.math_powers, i32 noundef 0, i64 noundef %53) #11
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %13, i32 noundef 0, i32 noundef -1, i64 noundef %54) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %14) #9
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %14, ptr noundef nonnull %13, ptr noundef nonnull %12) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %13, ptr noundef nonnull align 8 dereferenceable(16) %14, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %14) #9
  call void @llvm.lifetime.start.p0(ptr nonnull %15) #9
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %15, ptr noundef nonnull %13, ptr noundef nonnull %7) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %13, ptr noundef nonnull align 8 dereferenceable(16) %15, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %15) #9
  call void @llvm.lifetime.start.p0(ptr nonnull %16) #9
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %16, ptr noundef nonnull %9, ptr noundef nonnull %13) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %9, ptr noundef nonnull align 8 dereferenceable(16) %16, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %16) #9
  call void @llvm.lifetime.start.p0(ptr nonnull %17) #9
  call void @llvm.memset.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %17, i8 0, i32 16, i1 false)
  call void @llvm.lifetime.start.p0(ptr nonnull %18) #9
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %18, ptr noundef nonnull %8, ptr noundef nonnull %2) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %8, ptr noundef nonnull align 8 dereferenceable(16) %18, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %18) #9
  call void @llvm.lifetime.start.p0(ptr nonnull %19) #9
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %19, ptr noundef nonnull %9, ptr noundef nonnull %2) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %9, ptr noundef nonnull align 8 dereferenceable(16) %19, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %19) #9
  %55 = load i32, ptr %49, align 8
  %56 = add nsw i32 %55, 1
  store i32 %56, ptr %49, align 8
  %57 = getelementptr inbounds nuw i8, ptr %9, i32 8
  %58 = load i32, ptr %57, align 8
  %59 = add nsw i32 %58, 1
  store i32 %59, ptr %57, align 8
  call fastcc void @__add_product.math_powers(ptr noundef %17, ptr noundef nonnull %2, ptr noundef nonnull %6) #10
  call fastcc void @__add_product.math_powers(ptr noundef %17, ptr noundef nonnull %8, ptr noundef nonnull @__LOG2_E.math_powers) #10
  call fastcc void @__add_product.math_powers(ptr noundef %17, ptr noundef nonnull %9, ptr noundef nonnull @__LOG2_E.math_powers) #10
  call fastcc void @__power_of_two.math_powers(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, ptr noundef %17) #10
  call void @llvm.lifetime.end.p0(ptr nonnull %17) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %13) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %12) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %9) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %8) #9
  br label %60
60:
  call void @llvm.lifetime.end.p0(ptr nonnull %7) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  ret void
}
define internal fastcc void @__add_product.math_powers(ptr noundef nonnull captures(none) %0, ptr noundef readonly captures(none) %1, ptr noundef readonly captures(none) %2) unnamed_addr #6 {
  %4 = load i64, ptr %1, align 8
  %5 = load i64, ptr %2, align 8
  %6 = and i64 %4, 4294967295
  %7 = and i64 %5, 4294967295
  %8 = mul nuw i64 %7, %6
  %9 = lshr i64 %4, 32
  %10 = mul nuw i64 %7, %9
  %11 = lshr i64 %8, 32
  %12 = add nuw i64 %11, %10
  %13 = lshr i64 %5, 32
  %14 = mul nuw i64 %13, %6
  %15 = and i64 %12, 4294967295
  %16 = add nuw i64 %15, %14
  %17 = mul nuw i64 %13, %9
  %18 = lshr i64 %12, 32
  %19 = add nuw i64 %18, %17
  %20 = lshr i64 %16, 32
  %21 = add nuw i64 %19, %20
  %22 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %23 = load i32, ptr %22, align 8
  %24 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %25 = load i32, ptr %24, align 8
  %26 = add nsw i32 %25, %23
  %27 = icmp sgt i32 %26, -2
  br i1 %27, label %28, label %46
28:
  %29 = add nsw i32 %26, 2
  %30 = lshr i64 %21, 32
  %31 = trunc nuw i64 %30 to i32
  %32 = sub nsw i32 30, %26
  %33 = lshr i32 %31, %32
  %34 = shl i32 %31, %29
  %35 = trunc i64 %21 to i32
  %36 = lshr i32 %35, %32
  %37 = or i32 %34, %36
  %38 = zext i32 %37 to i64
  %39 = shl nuw i64 %38, 32
  %40 = shl i32 %35, %29
  %41 = trunc i64 %16 to i32
  %42 = lshr i32 %41, %32
  %43 = or i32 %40, %42
  %44 = zext i32 %43 to i64
  %45 = or disjoint i64 %39, %44
  br label %52
46:
  %47 = icmp samesign ugt i32 %26, -66
  %48 = sub nuw nsw i32 -2, %26
  %49 = zext nneg i32 %48 to i64
  %50 = lshr i64 %21, %49
  %51 = select i1 %47, i64 %50, i64 0
  br label %52
52:
  %53 = phi i64 [ %45, %28 ], [ %51, %46 ]
  %54 = phi i32 [ %33, %28 ], [ 0, %46 ]
  %55 = getelementptr inbounds nuw i8, ptr %1, i32 12
  %56 = load i32, ptr %55, align 4
  %57 = getelementptr inbounds nuw i8, ptr %2, i32 12
  %58 = load i32, ptr %57, align 4
  %59 = icmp eq i32 %56, %58
  br i1 %59, label %66, label %60
60:
  %61 = xor i32 %54, -1
  %62 = icmp eq i64 %53, 0
  %63 = zext i1 %62 to i32
  %64 = add nsw i32 %63, %61
  %65 = sub i64 0, %53
  br label %66
66:
  %67 = phi i64 [ %65, %60 ], [ %53, %52 ]
  %68 = phi i32 [ %64, %60 ], [ %54, %52 ]
  %69 = load i64, ptr %0, align 8
  %70 = add i64 %69, %67
  store i64 %70, ptr %0, align 8
  %71 = icmp ult i64 %70, %67
  %72 = zext i1 %71 to i32
  %73 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %74 = load i32, ptr %73, align 8
  %75 = add i32 %74, %68
  %76 = add i32 %75, %72
  store i32 %76, ptr %73, align 8
  ret void
}
define internal fastcc void @__power_of_two.math_powers(ptr dead_on_unwind noalias writable writeonly sret(%struct.Wide) align 8 captures(none) initializes((0, 16)) %0, ptr noundef nonnull readonly captures(none) %1) unnamed_addr #0 {
  %3 = load i64, ptr %1, align 8
  %4 = lshr i64 %3, 60
  %5 = trunc nuw nsw i64 %4 to i32
  %6 = getelementptr inbounds nuw i64, ptr @__POWERS_OF_TWO.math_powers, i32 %5
  %7 = load i64, ptr %6, align 8
  %8 = and i64 %3, 1152921504606846975
  %9 = tail call i64 @__series_sum(ptr noundef nonnull @__EXP2_SERIES.math_powers, i32 noundef 0, i64 noundef %8) #11
  %10 = lshr i64 %8, 32
  %11 = lshr i64 %9, 32
  %12 = mul nuw nsw i64 %11, %10
  %13 = and i64 %9, 4294967295
  %14 = mul nuw nsw i64 %13, %10
  %15 = lshr i64 %14, 32
  %16 = add nuw nsw i64 %15, %12
  %17 = and i64 %3, 4294967295
  %18 = mul nuw i64 %11, %17
  %19 = lshr i64 %18, 32
  %20 = add nuw nsw i64 %16, %19
  %21 = lshr i64 %7, 32
  %22 = lshr i64 %20, 32
  %23 = mul nuw nsw i64 %22, %21
  %24 = and i64 %20, 4294967295
  %25 = mul nuw i64 %24, %21
  %26 = lshr i64 %25, 32
  %27 = and i64 %7, 4294967295
  %28 = mul nuw nsw i64 %22, %27
  %29 = lshr i64 %28, 32
  %30 = add i64 %23, %7
  %31 = add i64 %30, %26
  %32 = add i64 %31, %29
  store i64 %32, ptr %0, align 8
  %33 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %34 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %35 = load i32, ptr %34, align 8
  store i32 %35, ptr %33, align 8
  %36 = getelementptr inbounds nuw i8, ptr %0, i32 12
  store i32 0, ptr %36, align 4
  ret void
}
define dso_local double @pow(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = bitcast double %1 to i64
  %8 = lshr i64 %7, 31
  %9 = trunc i64 %8 to i32
  %10 = and i32 %9, -2
  %11 = trunc i64 %7 to i32
  %12 = or i32 %10, %11
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %93, label %14
14:
  %15 = bitcast double %0 to i64
  %16 = icmp eq i64 %15, 4607182418800017408
  br i1 %16, label %93, label %17
17:
  %18 = lshr i64 %15, 31
  %19 = trunc i64 %18 to i32
  %20 = and i32 %19, -2
  %21 = trunc i64 %15 to i32
  %22 = icmp ne i32 %21, 0
  %23 = zext i1 %22 to i32
  %24 = or disjoint i32 %20, %23
  %25 = icmp ult i32 %24, -2097151
  br i1 %25, label %26, label %93
26:
  %27 = icmp ne i32 %11, 0
  %28 = zext i1 %27 to i32
  %29 = or disjoint i32 %10, %28
  %30 = icmp ult i32 %29, -2097151
  br i1 %30, label %31, label %93
31:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, double noundef %0) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, double noundef %1) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #9
  %32 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %33 = load i32, ptr %32, align 8
  %34 = icmp slt i32 %33, 0
  br i1 %34, label %41, label %35
35:
  %36 = icmp samesign ult i32 %33, 64
  br i1 %36, label %37, label %41
37:
  %38 = load i64, ptr %4, align 8
  %39 = zext nneg i32 %33 to i64
  %40 = shl i64 %38, %39
  br label %41
41:
  %42 = phi i64 [ 1, %31 ], [ %40, %37 ], [ 0, %35 ]
  %43 = and i64 %42, 9223372036854775807
  %44 = icmp eq i64 %43, 0
  %45 = getelementptr inbounds nuw i8, ptr %3, i32 12
  %46 = load i32, ptr %45, align 4
  %47 = lshr exact i64 %42, 32
  %48 = trunc nuw i64 %47 to i32
  %49 = and i32 %46, %48
  %50 = select i1 %44, i32 %49, i32 0
  %51 = or i32 %20, %21
  %52 = icmp eq i32 %51, 0
  %53 = and i64 %15, 9218868437227405312
  %54 = icmp eq i64 %53, 9218868437227405312
  %55 = or i1 %54, %52
  br i1 %55, label %56, label %66
56:
  %57 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %58 = load i32, ptr %57, align 4
  %59 = icmp ne i32 %58, 0
  %60 = xor i1 %52, %59
  %61 = select i1 %60, i64 0, i64 9218868437227405312
  %62 = zext i32 %50 to i64
  %63 = shl nuw i64 %62, 32
  %64 = or i64 %61, %63
  %65 = bitcast i64 %64 to double
  br label %91
66:
  %67 = icmp eq i32 %46, 0
  %68 = or i1 %67, %44
  br i1 %68, label %69, label %91
69:
  %70 = icmp slt i32 %33, 6
  %71 = and i1 %70, %44
  br i1 %71, label %72, label %82
72:
  %73 = load i64, ptr %4, align 8
  %74 = lshr i64 %73, 32
  %75 = trunc nuw i64 %74 to i32
  %76 = sub nsw i32 31, %33
  %77 = lshr i32 %75, %76
  call void @__wide_whole_power(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, i32 noundef %77) #11
  %78 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %79 = load i32, ptr %78, align 4
  %80 = icmp eq i32 %79, 0
  br i1 %80, label %83, label %81
81:
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #9
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull @__ONE.math_powers, ptr noundef nonnull %5) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %5, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #9
  br label %83
82:
  call void @__wide_pow(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, ptr noundef nonnull %4) #11
  br label %83
83:
  %84 = getelementptr inbounds nuw i8, ptr %5, i32 12
  store i32 %50, ptr %84, align 4
  %85 = getelementptr inbounds nuw i8, ptr %5, i32 8
  %86 = load i32, ptr %85, align 8
  %87 = add nsw i32 %86, -63
  %88 = load i64, ptr %5, align 8
  %89 = call i64 @__pack_double(i32 noundef %50, i32 noundef %87, i64 noundef %88) #11
  %90 = bitcast i64 %89 to double
  br label %91
91:
  %92 = phi double [ %65, %56 ], [ %90, %83 ], [ 0x7FF8000000000000, %66 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  br label %93
93:
  %94 = phi double [ %92, %91 ], [ 1.000000e+00, %2 ], [ 1.000000e+00, %14 ], [ 0x7FF8000000000000, %26 ], [ 0x7FF8000000000000, %17 ]
  ret double %94
}
define dso_local float @powf(float noundef %0, float noundef %1) local_unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = fpext float %0 to double
  %8 = fpext float %1 to double
  %9 = bitcast double %8 to i64
  %10 = lshr i64 %9, 31
  %11 = trunc i64 %10 to i32
  %12 = and i32 %11, -2
  %13 = trunc i64 %9 to i32
  %14 = or i32 %12, %13
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %96, label %16
16:
  %17 = bitcast double %7 to i64
  %18 = icmp eq i64 %17, 4607182418800017408
  br i1 %18, label %96, label %19
19:
  %20 = lshr i64 %17, 31
  %21 = trunc i64 %20 to i32
  %22 = and i32 %21, -2
  %23 = trunc i64 %17 to i32
  %24 = icmp ne i32 %23, 0
  %25 = zext i1 %24 to i32
  %26 = or disjoint i32 %22, %25
  %27 = icmp ult i32 %26, -2097151
  br i1 %27, label %28, label %96
28:
  %29 = icmp ne i32 %13, 0
  %30 = zext i1 %29 to i32
  %31 = or disjoint i32 %12, %30
  %32 = icmp ult i32 %31, -2097151
  br i1 %32, label %33, label %96
33:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, double noundef %7) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, double noundef %8) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #9
  %34 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %35 = load i32, ptr %34, align 8
  %36 = icmp slt i32 %35, 0
  br i1 %36, label %43, label %37
37:
  %38 = icmp samesign ult i32 %35, 64
  br i1 %38, label %39, label %43
39:
  %40 = load i64, ptr %4, align 8
  %41 = zext nneg i32 %35 to i64
  %42 = shl i64 %40, %41
  br label %43
43:
  %44 = phi i64 [ 1, %33 ], [ %42, %39 ], [ 0, %37 ]
  %45 = and i64 %44, 9223372036854775807
  %46 = icmp eq i64 %45, 0
  %47 = getelementptr inbounds nuw i8, ptr %3, i32 12
  %48 = load i32, ptr %47, align 4
  %49 = lshr exact i64 %44, 32
  %50 = trunc nuw i64 %49 to i32
  %51 = and i32 %48, %50
  %52 = select i1 %46, i32 %51, i32 0
  %53 = or i32 %22, %23
  %54 = icmp eq i32 %53, 0
  %55 = and i64 %17, 9218868437227405312
  %56 = icmp eq i64 %55, 9218868437227405312
  %57 = or i1 %56, %54
  br i1 %57, label %58, label %68
58:
  %59 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %60 = load i32, ptr %59, align 4
  %61 = icmp ne i32 %60, 0
  %62 = xor i1 %54, %61
  %63 = select i1 %62, i64 0, i64 9218868437227405312
  %64 = zext i32 %52 to i64
  %65 = shl nuw i64 %64, 32
  %66 = or i64 %63, %65
  %67 = bitcast i64 %66 to double
  br label %93
68:
  %69 = icmp eq i32 %48, 0
  %70 = or i1 %69, %46
  br i1 %70, label %71, label %93
71:
  %72 = icmp slt i32 %35, 6
  %73 = and i1 %72, %46
  br i1 %73, label %74, label %84
74:
  %75 = load i64, ptr %4, align 8
  %76 = lshr i64 %75, 32
  %77 = trunc nuw i64 %76 to i32
  %78 = sub nsw i32 31, %35
  %79 = lshr i32 %77, %78
  call void @__wide_whole_power(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, i32 noundef %79) #11
  %80 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %81 = load i32, ptr %80, align 4
  %82 = icmp eq i32 %81, 0
  br i1 %82, label %85, label %83
83:
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #9
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull @__ONE.math_powers, ptr noundef nonnull %5) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %5, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #9
  br label %85
84:
  call fastcc void @__float_pow.math_powers(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, ptr noundef nonnull %4) #11
  br label %85
85:
  %86 = getelementptr inbounds nuw i8, ptr %5, i32 12
  store i32 %52, ptr %86, align 4
  %87 = getelementptr inbounds nuw i8, ptr %5, i32 8
  %88 = load i32, ptr %87, align 8
  %89 = add nsw i32 %88, -63
  %90 = load i64, ptr %5, align 8
  %91 = call i64 @__pack_double(i32 noundef %52, i32 noundef %89, i64 noundef %90) #11
  %92 = bitcast i64 %91 to double
  br label %93
93:
  %94 = phi double [ %67, %58 ], [ %92, %85 ], [ 0x7FF8000000000000, %68 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  %95 = fptrunc double %94 to float
  br label %96
96:
  %97 = phi float [ %95, %93 ], [ 1.000000e+00, %2 ], [ 1.000000e+00, %16 ], [ 0x7FF8000000000000, %28 ], [ 0x7FF8000000000000, %19 ]
  ret float %97
}
define internal fastcc void @__float_pow.math_powers(ptr dead_on_unwind noalias writable writeonly sret(%struct.Wide) align 8 captures(none) %0, ptr noundef readonly captures(none) %1, ptr noundef %2) unnamed_addr #0 {
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = load i64, ptr %1, align 8
  %7 = lshr i64 %6, 32
  %8 = trunc nuw i64 %7 to i32
  %9 = icmp ugt i32 %8, -1257966797
  %10 = zext i1 %9 to i32
  %11 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %12 = load i32, ptr %11, align 8
  %13 = sub nsw i32 0, %8
  %14 = lshr i32 %13, 8
  %15 = lshr i32 %8, 7
  %16 = and i32 %15, 16777215
  %17 = select i1 %9, i32 %14, i32 %16
  %18 = lshr i32 %15, %10
  %19 = add nuw nsw i32 %18, 16777216
  br label %20
20:
  %21 = phi i32 [ %17, %3 ], [ %59, %20 ]
  %22 = phi i64 [ 0, %3 ], [ %62, %20 ]
  %23 = phi i1 [ true, %3 ], [ false, %20 ]
  %24 = shl nuw i32 %21, 6
  %25 = freeze i32 %24
  %26 = freeze i32 %19
  %27 = udiv i32 %25, %26
  %28 = mul i32 %27, %26
  %29 = sub i32 %25, %28
  %30 = shl nuw i32 %29, 6
  %31 = freeze i32 %19
  %32 = udiv i32 %30, %31
  %33 = mul i32 %32, %31
  %34 = sub i32 %30, %33
  %35 = shl nuw i32 %34, 6
  %36 = shl nuw nsw i32 %27, 12
  %37 = shl nuw nsw i32 %32, 6
  %38 = or i32 %36, %37
  %39 = freeze i32 %35
  %40 = freeze i32 %19
  %41 = udiv i32 %39, %40
  %42 = or i32 %41, %38
  %43 = mul i32 %41, %40
  %44 = sub i32 %39, %43
  %45 = shl nuw i32 %44, 6
  %46 = freeze i32 %19
  %47 = udiv i32 %45, %46
  %48 = mul i32 %47, %46
  %49 = sub i32 %45, %48
  %50 = shl nuw i32 %49, 6
  %51 = shl nuw i32 %42, 12
  %52 = shl nuw nsw i32 %47, 6
  %53 = or i32 %51, %52
  %54 = freeze i32 %50
  %55 = freeze i32 %19
  %56 = udiv i32 %54, %55
  %57 = or i32 %56, %53
  %58 = mul i32 %56, %55
  %59 = sub i32 %54, %58
  %60 = shl i64 %22, 30
  %61 = zext i32 %57 to i64
  %62 = or i64 %60, %61
  br i1 %23, label %20, label %63
63:
  %64 = lshr i64 %62, 26
  %65 = and i64 %64, 4294967295
  %66 = mul nuw i64 %65, %65
  %67 = lshr i64 %66, 36
  %68 = mul nuw nsw i64 %67, 330382099
  %69 = lshr i64 %68, 32
  %70 = trunc nuw nsw i64 %69 to i32
  %71 = add nuw nsw i32 %70, 390451572
  %72 = zext nneg i32 %71 to i64
  %73 = mul nuw nsw i64 %67, %72
  %74 = lshr i64 %73, 32
  %75 = trunc nuw nsw i64 %74 to i32
  %76 = add nuw nsw i32 %75, 477218588
  %77 = zext nneg i32 %76 to i64
  %78 = mul nuw nsw i64 %67, %77
  %79 = lshr i64 %78, 32
  %80 = trunc nuw nsw i64 %79 to i32
  %81 = add nuw nsw i32 %80, 613566756
  %82 = zext nneg i32 %81 to i64
  %83 = mul nuw nsw i64 %67, %82
  %84 = lshr i64 %83, 32
  %85 = trunc nuw nsw i64 %84 to i32
  %86 = add nuw nsw i32 %85, 858993459
  %87 = zext nneg i32 %86 to i64
  %88 = mul nuw nsw i64 %67, %87
  %89 = lshr i64 %88, 32
  %90 = trunc nuw nsw i64 %89 to i32
  %91 = add nuw nsw i32 %90, 1431655765
  %92 = add nsw i32 %12, %10
  %93 = lshr i64 %66, 32
  %94 = lshr i64 %62, 4
  %95 = zext nneg i32 %91 to i64
  %96 = mul nuw nsw i64 %93, %95
  %97 = lshr i64 %96, 32
  %98 = lshr i64 %60, 36
  %99 = mul nuw nsw i64 %97, %98
  %100 = and i64 %94, 4294967295
  %101 = mul nuw nsw i64 %97, %100
  %102 = lshr i64 %101, 32
  %103 = add i64 %99, %62
  %104 = add i64 %103, %102
  %105 = lshr i64 %104, 32
  %106 = mul nuw i64 %105, 3098164009
  %107 = mul nuw nsw i64 %105, 1545072828
  %108 = lshr i64 %107, 32
  %109 = add nuw i64 %108, %106
  %110 = and i64 %104, 4294967295
  %111 = mul nuw i64 %110, 3098164009
  %112 = lshr i64 %111, 32
  %113 = add nuw i64 %109, %112
  %114 = lshr i64 %113, 3
  %115 = sext i32 %92 to i64
  %116 = shl nsw i64 %115, 55
  %117 = sub nsw i64 0, %114
  %118 = select i1 %9, i64 %117, i64 %114
  %119 = add nsw i64 %118, %116
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9
  %120 = lshr i64 %119, 32
  %121 = trunc nuw i64 %120 to i32
  %122 = and i32 %121, -2147483648
  %123 = tail call i64 @llvm.abs.i64(i64 %119, i1 true)
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, i32 noundef %122, i32 noundef 8, i64 noundef %123) #11
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #9
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %4, ptr noundef %2) #11
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #9
  %124 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %125 = load i32, ptr %124, align 8
  %126 = call i32 @llvm.smin.i32(i32 %125, i32 12)
  %127 = add nsw i32 %126, -32
  store i32 %127, ptr %124, align 8
  %128 = call i64 @__wide_fraction(ptr noundef nonnull %4) #11
  %129 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %130 = load i32, ptr %129, align 4
  %131 = icmp eq i32 %130, 0
  %132 = sub nsw i64 0, %128
  %133 = select i1 %131, i64 %128, i64 %132
  %134 = trunc i64 %133 to i32
  %135 = lshr i32 %134, 28
  %136 = getelementptr inbounds nuw i64, ptr @__POWERS_OF_TWO.math_powers, i32 %135
  %137 = load i64, ptr %136, align 8
  %138 = and i64 %133, 268435455
  %139 = mul nuw nsw i64 %138, 41309549
  %140 = lshr i64 %139, 32
  %141 = trunc nuw nsw i64 %140 to i32
  %142 = add nuw nsw i32 %141, 238388331
  %143 = zext nneg i32 %142 to i64
  %144 = mul nuw nsw i64 %138, %143
  %145 = lshr i64 %144, 32
  %146 = trunc nuw nsw i64 %145 to i32
  %147 = add nuw nsw i32 %146, 1031764991
  %148 = zext nneg i32 %147 to i64
  %149 = mul nuw nsw i64 %138, %148
  %150 = lshr i64 %149, 32
  %151 = trunc nuw nsw i64 %150 to i32
  %152 = add nuw nsw i32 %151, -1317922825
  %153 = lshr i64 %137, 32
  %154 = trunc nuw i64 %153 to i32
  %155 = zext i32 %152 to i64
  %156 = mul nuw nsw i64 %138, %155
  %157 = lshr i64 %156, 32
  %158 = mul nuw nsw i64 %157, %153
  %159 = lshr i64 %158, 32
  %160 = trunc nuw nsw i64 %159 to i32
  %161 = add i32 %160, %154
  %162 = lshr i64 %133, 32
  %163 = trunc nuw i64 %162 to i32
  %164 = zext i32 %161 to i64
  %165 = shl nuw i64 %164, 32
  store i64 %165, ptr %0, align 8
  %166 = getelementptr inbounds nuw i8, ptr %0, i32 8
  store i32 %163, ptr %166, align 8
  %167 = getelementptr inbounds nuw i8, ptr %0, i32 12
  store i32 0, ptr %167, align 4
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  ret void
}
