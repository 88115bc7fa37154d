source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.Wide = type { i64, i32, i32 }
%struct.Series = type { ptr, i32, i32 }
@__HALF_PI.math_circular = internal constant %struct.Wide { i64 -3958705157555305931, i32 0, i32 0 }, align 8
@__TWO_OVER_PI.math_circular = internal unnamed_addr constant [40 x i32] [i32 0, i32 0, i32 0, i32 -1560706194, i32 1313084713, i32 -64530479, i32 -181084736, i32 -614296167, i32 1011060801, i32 -28220501, i32 -558119583, i32 -1222349254, i32 1112396512, i32 105459434, i32 164729372, i32 -31593700, i32 -1322670274, i32 -394119691, i32 784024708, i32 -375623642, i32 -1268810175, i32 965858873, i32 -2091697676, i32 -1669046389, i32 -1107744709, i32 536385535, i32 -570058737, i32 -282127989, i32 1510632735, i32 1832287951, i32 667617719, i32 1330003814, i32 -1637881299, i32 1965537991, i32 -337251973, i32 1023883767, i32 -1974299926, i32 1811636145, i32 529358088, i32 1443049542], align 4
@__wide_sine.one.math_circular = internal constant %struct.Wide { i64 -9223372036854775808, i32 0, i32 0 }, align 8
@__COSINE_SERIES.math_circular = internal constant %struct.Series { ptr @__COSINE_COEFFICIENTS.math_circular, i32 8, i32 8 }, align 4
@__SINE_SERIES.math_circular = internal constant %struct.Series { ptr @__SINE_COEFFICIENTS.math_circular, i32 8, i32 8 }, align 4
@__COSINE_COEFFICIENTS.math_circular = internal constant [8 x i64] [i64 9223372036854775807, i64 768614336404564650, i64 25620477880152155, i64 457508533574145, i64 5083428150823, i64 38510819324, i64 211597908, i64 881657], align 8
@__SINE_COEFFICIENTS.math_circular = internal constant [8 x i64] [i64 3074457345618258602, i64 153722867280912930, i64 3660068268593165, i64 50834281508238, i64 462129831893, i64 2962370717, i64 14106527, i64 51862], align 8
define dso_local double @sin(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__shifted_sine.math_circular(double noundef %0, i32 noundef 0) #5
  ret double %2
}
define internal fastcc double @__shifted_sine.math_circular(double noundef %0, i32 noundef range(i32 0, 2) %1) unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = tail call double @llvm.fabs.f64(double %0)
  %6 = fcmp ueq double %5, 0x7FF0000000000000
  br i1 %6, label %18, label %7
7:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #6
  %8 = call fastcc i32 @__reduce_angle.math_circular(double noundef %0, ptr noundef %3) #5
  %9 = add nsw i32 %8, %1
  call fastcc void @__wide_sine.math_circular(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %4, i32 noundef %9, ptr noundef %3) #5
  %10 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %11 = load i32, ptr %10, align 4
  %12 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %13 = load i32, ptr %12, align 8
  %14 = add nsw i32 %13, -63
  %15 = load i64, ptr %4, align 8
  %16 = call i64 @__pack_double(i32 noundef %11, i32 noundef %14, i64 noundef %15) #7
  %17 = bitcast i64 %16 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #6
  br label %18
18:
  %19 = phi double [ %17, %7 ], [ 0x7FF8000000000000, %2 ]
  ret double %19
}
define dso_local double @cos(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__shifted_sine.math_circular(double noundef %0, i32 noundef 1) #5
  ret double %2
}
define dso_local void @sincos(double noundef %0, ptr noundef writeonly captures(none) initializes((0, 8)) %1, ptr noundef writeonly captures(none) initializes((0, 8)) %2) local_unnamed_addr #0 {
  %4 = tail call fastcc double @__shifted_sine.math_circular(double noundef %0, i32 noundef 0) #5
  store double %4, ptr %1, align 8
  %5 = tail call fastcc double @__shifted_sine.math_circular(double noundef %0, i32 noundef 1) #5
  store double %5, ptr %2, align 8
  ret void
}
define dso_local double @tan(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = tail call double @llvm.fabs.f64(double %0)
  %7 = fcmp ueq double %6, 0x7FF0000000000000
  br i1 %7, label %19, label %8
8:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #6
  %9 = call fastcc i32 @__reduce_angle.math_circular(double noundef %0, ptr noundef %2) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #6
  call fastcc void @__wide_sine.math_circular(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %3, i32 noundef %9, ptr noundef %2) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #6
  %10 = add nsw i32 %9, 1
  call fastcc void @__wide_sine.math_circular(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %4, i32 noundef %10, ptr noundef %2) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #6
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, ptr noundef nonnull %4) #7
  %11 = getelementptr inbounds nuw i8, ptr %5, i32 12
  %12 = load i32, ptr %11, align 4
  %13 = getelementptr inbounds nuw i8, ptr %5, i32 8
  %14 = load i32, ptr %13, align 8
  %15 = add nsw i32 %14, -63
  %16 = load i64, ptr %5, align 8
  %17 = call i64 @__pack_double(i32 noundef %12, i32 noundef %15, i64 noundef %16) #7
  %18 = bitcast i64 %17 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #6
  br label %19
19:
  %20 = phi double [ %18, %8 ], [ 0x7FF8000000000000, %1 ]
  ret double %20
}
define internal fastcc range(i32 -3, 4) i32 @__reduce_angle.math_circular(double noundef %0, ptr noundef nonnull captures(none) initializes((0, 16)) %1) unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #6
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, double noundef %0) #7
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %1, ptr noundef nonnull align 8 dereferenceable(16) %3, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #6
  %6 = bitcast double %0 to i64
  %7 = call double @llvm.fabs.f64(double %0)
  %8 = bitcast double %7 to i64
  %9 = icmp samesign ugt i64 %8, 4605249457297304856
  br i1 %9, label %10, label %124
10:
  %11 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %12 = load i32, ptr %11, align 8
  %13 = add nsw i32 %12, 31
  %14 = load i64, ptr %1, align 8
  %15 = lshr i32 %13, 5
  %16 = getelementptr inbounds nuw i32, ptr @__TWO_OVER_PI.math_circular, i32 %15
  %17 = getelementptr inbounds nuw i8, ptr %16, i32 8
  %18 = load i32, ptr %17, align 4
  %19 = and i32 %13, 31
  %20 = shl i32 %18, %19
  %21 = getelementptr inbounds nuw i8, ptr %16, i32 12
  %22 = load i32, ptr %21, align 4
  %23 = lshr i32 %22, 1
  %24 = xor i32 %19, 31
  %25 = lshr i32 %23, %24
  %26 = or i32 %25, %20
  %27 = zext i32 %26 to i64
  %28 = shl i32 %22, %19
  %29 = getelementptr inbounds nuw i8, ptr %16, i32 16
  %30 = load i32, ptr %29, align 4
  %31 = lshr i32 %30, 1
  %32 = lshr i32 %31, %24
  %33 = or i32 %32, %28
  %34 = zext i32 %33 to i64
  %35 = and i64 %14, 4294967295
  %36 = mul nuw i64 %35, %34
  %37 = lshr i64 %14, 32
  %38 = mul nuw i64 %37, %34
  %39 = lshr i64 %36, 32
  %40 = add nuw i64 %39, %38
  %41 = mul nuw i64 %35, %27
  %42 = and i64 %40, 4294967295
  %43 = add nuw i64 %42, %41
  %44 = shl i64 %43, 32
  %45 = and i64 %36, 4294967295
  %46 = or disjoint i64 %44, %45
  %47 = mul nuw i64 %37, %27
  %48 = lshr i64 %40, 32
  %49 = lshr i64 %43, 32
  %50 = shl i32 %30, %19
  %51 = getelementptr inbounds nuw i8, ptr %16, i32 20
  %52 = load i32, ptr %51, align 4
  %53 = lshr i32 %52, 1
  %54 = lshr i32 %53, %24
  %55 = or i32 %54, %50
  %56 = zext i32 %55 to i64
  %57 = shl i32 %52, %19
  %58 = getelementptr inbounds nuw i8, ptr %16, i32 24
  %59 = load i32, ptr %58, align 4
  %60 = lshr i32 %59, 1
  %61 = lshr i32 %60, %24
  %62 = or i32 %61, %57
  %63 = mul nuw i64 %37, %56
  %64 = zext i32 %62 to i64
  %65 = mul nuw i64 %37, %64
  %66 = lshr i64 %65, 32
  %67 = mul nuw i64 %35, %56
  %68 = lshr i64 %67, 32
  %69 = add nuw i64 %68, %63
  %70 = add nuw i64 %69, %66
  %71 = add i64 %46, %70
  %72 = icmp ult i64 %71, %70
  %73 = zext i1 %72 to i64
  %74 = load i32, ptr %16, align 4
  %75 = shl i32 %74, %19
  %76 = getelementptr inbounds nuw i8, ptr %16, i32 4
  %77 = load i32, ptr %76, align 4
  %78 = lshr i32 %77, 1
  %79 = lshr i32 %78, %24
  %80 = or i32 %79, %75
  %81 = zext i32 %80 to i64
  %82 = shl nuw i64 %81, 32
  %83 = shl i32 %77, %19
  %84 = lshr i32 %18, 1
  %85 = lshr i32 %84, %24
  %86 = or i32 %85, %83
  %87 = zext i32 %86 to i64
  %88 = or disjoint i64 %82, %87
  %89 = mul i64 %88, %14
  %90 = add nuw i64 %48, %47
  %91 = add nuw i64 %90, %49
  %92 = add i64 %91, %89
  %93 = add i64 %92, %73
  %94 = lshr i64 %93, 32
  %95 = trunc nuw i64 %94 to i32
  %96 = add i32 %95, 536870912
  %97 = lshr i32 %96, 30
  %98 = shl i32 %95, 2
  %99 = and i32 %98, -2147483648
  %100 = ashr i32 %98, 31
  %101 = sext i32 %100 to i64
  %102 = xor i64 %93, %101
  %103 = and i64 %102, 4611686018427387903
  %104 = icmp samesign ult i64 %103, 2305843009213693952
  br i1 %104, label %105, label %115
105:
  %106 = xor i64 %71, %101
  br label %107
107:
  %108 = phi i32 [ %113, %107 ], [ 1, %105 ]
  %109 = phi i64 [ %111, %107 ], [ %103, %105 ]
  %110 = phi i64 [ %112, %107 ], [ %106, %105 ]
  %111 = call i64 @llvm.fshl.i64(i64 %109, i64 %110, i64 2)
  %112 = shl i64 %110, 2
  %113 = add nsw i32 %108, -2
  %114 = icmp samesign ult i64 %111, 2305843009213693952
  br i1 %114, label %107, label %115
115:
  %116 = phi i64 [ %103, %10 ], [ %111, %107 ]
  %117 = phi i32 [ 1, %10 ], [ %113, %107 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #6
  %118 = getelementptr inbounds nuw i8, ptr %1, i32 12
  %119 = load i32, ptr %118, align 4
  %120 = xor i32 %119, %99
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, i32 noundef %120, i32 noundef %117, i64 noundef %116) #7
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #6
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %4, ptr noundef nonnull @__HALF_PI.math_circular) #7
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %1, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #6
  %121 = sub nsw i32 0, %97
  %122 = icmp slt i64 %6, 0
  %123 = select i1 %122, i32 %121, i32 %97
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #6
  br label %124
124:
  %125 = phi i32 [ %123, %115 ], [ 0, %2 ]
  ret i32 %125
}
define internal fastcc void @__wide_sine.math_circular(ptr dead_on_unwind noalias nonnull writable sret(%struct.Wide) align 8 %0, i32 noundef range(i32 -3, 5) %1, ptr noundef nonnull %2) unnamed_addr #0 {
  %4 = tail call i64 @__wide_fraction(ptr noundef nonnull %2) #7
  %5 = lshr i64 %4, 32
  %6 = mul nuw i64 %5, %5
  %7 = and i64 %4, 4294967295
  %8 = mul nuw i64 %5, %7
  %9 = lshr i64 %8, 31
  %10 = and i64 %9, 8589934590
  %11 = add nuw i64 %10, %6
  %12 = and i32 %1, 1
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %15, label %14
14:
  tail call void @__wide_series(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull @__wide_sine.one.math_circular, ptr noundef nonnull @__COSINE_SERIES.math_circular, i32 noundef -2147483648, i64 noundef %11) #7
  br label %16
15:
  tail call void @__wide_series(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull %2, ptr noundef nonnull @__SINE_SERIES.math_circular, i32 noundef -2147483648, i64 noundef %11) #7
  br label %16
16:
  %17 = shl i32 %1, 30
  %18 = and i32 %17, -2147483648
  %19 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %20 = load i32, ptr %19, align 4
  %21 = xor i32 %20, %18
  store i32 %21, ptr %19, align 4
  ret void
}
define dso_local float @sinf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__shifted_float_sine.math_circular(float noundef %0, i32 noundef 0) #5
  ret float %2
}
define internal fastcc float @__shifted_float_sine.math_circular(float noundef %0, i32 noundef range(i32 0, 2) %1) unnamed_addr #0 {
  %3 = bitcast float %0 to i32
  %4 = lshr i32 %3, 23
  %5 = trunc i32 %4 to i8
  switch i8 %5, label %9 [
    i8 -1, label %208
    i8 0, label %6
  ]
6:
  %7 = shl i32 %3, 9
  %8 = tail call [2 x i32] @__short(i32 noundef -127, i32 noundef %7) #7
  br label %16
9:
  %10 = and i32 %4, 255
  %11 = shl i32 %3, 8
  %12 = or i32 %11, -2147483648
  %13 = add nsw i32 %10, -127
  %14 = insertvalue [2 x i32] poison, i32 %12, 0
  %15 = insertvalue [2 x i32] %14, i32 %13, 1
  br label %16
16:
  %17 = phi [2 x i32] [ %8, %6 ], [ %15, %9 ]
  %18 = extractvalue [2 x i32] %17, 0
  %19 = extractvalue [2 x i32] %17, 1
  %20 = tail call float @llvm.fabs.f32(float %0)
  %21 = bitcast float %20 to i32
  %22 = icmp samesign ugt i32 %21, 1061752795
  br i1 %22, label %23, label %125
23:
  %24 = add nsw i32 %19, 63
  %25 = zext i32 %18 to i64
  %26 = lshr i32 %24, 5
  %27 = getelementptr inbounds nuw i32, ptr @__TWO_OVER_PI.math_circular, i32 %26
  %28 = load i32, ptr %27, align 4
  %29 = and i32 %24, 31
  %30 = shl i32 %28, %29
  %31 = getelementptr inbounds nuw i8, ptr %27, i32 4
  %32 = load i32, ptr %31, align 4
  %33 = lshr i32 %32, 1
  %34 = xor i32 %29, 31
  %35 = lshr i32 %33, %34
  %36 = or i32 %35, %30
  %37 = zext i32 %36 to i64
  %38 = shl nuw i64 %37, 32
  %39 = shl i32 %32, %29
  %40 = getelementptr inbounds nuw i8, ptr %27, i32 8
  %41 = load i32, ptr %40, align 4
  %42 = lshr i32 %41, 1
  %43 = lshr i32 %42, %34
  %44 = or i32 %43, %39
  %45 = zext i32 %44 to i64
  %46 = or disjoint i64 %38, %45
  %47 = mul i64 %46, %25
  %48 = shl i32 %41, %29
  %49 = getelementptr inbounds nuw i8, ptr %27, i32 12
  %50 = load i32, ptr %49, align 4
  %51 = lshr i32 %50, 1
  %52 = lshr i32 %51, %34
  %53 = or i32 %52, %48
  %54 = zext i32 %53 to i64
  %55 = mul nuw i64 %54, %25
  %56 = lshr i64 %55, 32
  %57 = add i64 %56, %47
  %58 = lshr i64 %57, 32
  %59 = trunc nuw i64 %58 to i32
  %60 = add i32 %59, 536870912
  %61 = lshr i32 %60, 30
  %62 = shl i32 %59, 2
  %63 = ashr i32 %62, 31
  %64 = sext i32 %63 to i64
  %65 = xor i64 %57, %64
  %66 = shl i64 %65, 2
  %67 = icmp eq i64 %66, 0
  br i1 %67, label %108, label %68
68:
  %69 = icmp sgt i64 %66, -1
  %70 = lshr i64 %66, 32
  %71 = trunc nuw i64 %70 to i32
  br i1 %69, label %72, label %108
72:
  %73 = icmp samesign ult i64 %66, 4294967296
  %74 = select i1 %73, i32 -33, i32 -1
  %75 = tail call i64 @llvm.umax.i64(i64 %66, i64 4294967296)
  %76 = trunc i64 %75 to i32
  %77 = select i1 %73, i64 %66, i64 %70
  %78 = trunc i64 %77 to i32
  %79 = icmp ult i32 %78, 65536
  %80 = shl nuw i32 %78, 16
  %81 = select i1 %79, i32 -16, i32 0
  %82 = select i1 %79, i32 %80, i32 %78
  %83 = icmp ult i32 %82, 16777216
  %84 = shl nuw i32 %82, 8
  %85 = add nsw i32 %81, -8
  %86 = select i1 %83, i32 %85, i32 %81
  %87 = select i1 %83, i32 %84, i32 %82
  %88 = icmp ult i32 %87, 268435456
  %89 = shl nuw i32 %87, 4
  %90 = add nsw i32 %86, -4
  %91 = select i1 %88, i32 %90, i32 %86
  %92 = select i1 %88, i32 %89, i32 %87
  %93 = icmp ult i32 %92, 1073741824
  %94 = shl nuw i32 %92, 2
  %95 = add nsw i32 %91, -2
  %96 = select i1 %93, i32 %95, i32 %91
  %97 = select i1 %93, i32 %94, i32 %92
  %98 = icmp sgt i32 %97, -1
  %99 = sext i1 %98 to i32
  %100 = add nsw i32 %96, %99
  %101 = zext i1 %98 to i32
  %102 = shl nuw i32 %97, %101
  %103 = add nsw i32 %100, %74
  %104 = lshr exact i32 %76, 1
  %105 = add nsw i32 %100, 31
  %106 = lshr i32 %104, %105
  %107 = or i32 %106, %102
  br label %108
108:
  %109 = phi i32 [ -100000, %23 ], [ %103, %72 ], [ -1, %68 ]
  %110 = phi i32 [ 0, %23 ], [ %107, %72 ], [ %71, %68 ]
  %111 = sub nsw i32 0, %61
  %112 = icmp slt i32 %3, 0
  %113 = select i1 %112, i32 %111, i32 %61
  %114 = xor i32 %62, %3
  %115 = zext i32 %110 to i64
  %116 = mul nuw i64 %115, 3373259426
  %117 = lshr i64 %116, 32
  %118 = trunc nuw i64 %117 to i32
  %119 = icmp sgt i64 %116, -1
  %120 = zext i1 %119 to i32
  %121 = shl nuw i32 %118, %120
  %122 = xor i1 %119, true
  %123 = zext i1 %122 to i32
  %124 = add nsw i32 %109, %123
  br label %125
125:
  %126 = phi i32 [ %124, %108 ], [ %19, %16 ]
  %127 = phi i32 [ %121, %108 ], [ %18, %16 ]
  %128 = phi i32 [ %114, %108 ], [ %3, %16 ]
  %129 = phi i32 [ %113, %108 ], [ 0, %16 ]
  %130 = and i32 %128, -2147483648
  %131 = add nsw i32 %129, %1
  %132 = and i32 %131, 1
  %133 = icmp eq i32 %132, 0
  %134 = select i1 %133, i32 %130, i32 0
  %135 = shl i32 %131, 30
  %136 = and i32 %135, -2147483648
  %137 = xor i32 %134, %136
  %138 = icmp slt i32 %126, -32
  %139 = xor i32 %126, -1
  %140 = lshr i32 %127, %139
  %141 = select i1 %138, i32 0, i32 %140
  %142 = zext i32 %141 to i64
  %143 = mul nuw i64 %142, %142
  %144 = lshr i64 %143, 32
  br i1 %133, label %174, label %145
145:
  %146 = mul nuw nsw i64 %144, 1183
  %147 = lshr i64 %146, 32
  %148 = trunc nuw nsw i64 %147 to i32
  %149 = sub nuw nsw i32 106522, %148
  %150 = zext nneg i32 %149 to i64
  %151 = mul nuw nsw i64 %144, %150
  %152 = lshr i64 %151, 32
  %153 = trunc nuw nsw i64 %152 to i32
  %154 = sub nuw nsw i32 5965232, %153
  %155 = zext nneg i32 %154 to i64
  %156 = mul nuw nsw i64 %144, %155
  %157 = lshr i64 %156, 32
  %158 = trunc nuw nsw i64 %157 to i32
  %159 = sub nuw nsw i32 178956970, %158
  %160 = zext nneg i32 %159 to i64
  %161 = mul nuw nsw i64 %144, %160
  %162 = lshr i64 %161, 32
  %163 = trunc nuw nsw i64 %162 to i32
  %164 = xor i32 %163, 2147483647
  %165 = zext nneg i32 %164 to i64
  %166 = mul nuw nsw i64 %144, %165
  %167 = lshr i64 %166, 33
  %168 = trunc nuw nsw i64 %167 to i32
  %169 = sub nuw i32 -2147483648, %168
  %170 = icmp sgt i32 %169, -1
  %171 = zext i1 %170 to i32
  %172 = shl nuw i32 %169, %171
  %173 = sext i1 %170 to i32
  br label %202
174:
  %175 = mul nuw nsw i64 %144, 11835
  %176 = lshr i64 %175, 32
  %177 = trunc nuw nsw i64 %176 to i32
  %178 = sub nuw nsw i32 852176, %177
  %179 = zext nneg i32 %178 to i64
  %180 = mul nuw nsw i64 %144, %179
  %181 = lshr i64 %180, 32
  %182 = trunc nuw nsw i64 %181 to i32
  %183 = sub nuw nsw i32 35791394, %182
  %184 = zext nneg i32 %183 to i64
  %185 = mul nuw nsw i64 %144, %184
  %186 = lshr i64 %185, 32
  %187 = trunc nuw nsw i64 %186 to i32
  %188 = sub nuw nsw i32 715827882, %187
  %189 = zext nneg i32 %188 to i64
  %190 = mul nuw nsw i64 %144, %189
  %191 = lshr i64 %190, 32
  %192 = zext i32 %127 to i64
  %193 = mul nuw nsw i64 %191, %192
  %194 = lshr i64 %193, 32
  %195 = trunc nuw nsw i64 %194 to i32
  %196 = sub i32 %127, %195
  %197 = icmp sgt i32 %196, -1
  %198 = zext i1 %197 to i32
  %199 = shl nuw i32 %196, %198
  %200 = sext i1 %197 to i32
  %201 = add nsw i32 %126, %200
  br label %202
202:
  %203 = phi i32 [ %172, %145 ], [ %199, %174 ]
  %204 = phi i32 [ %173, %145 ], [ %201, %174 ]
  %205 = add nsw i32 %204, -31
  %206 = tail call i32 @__pack_float(i32 noundef %137, i32 noundef %205, i32 noundef %203) #7
  %207 = bitcast i32 %206 to float
  br label %208
208:
  %209 = phi float [ %207, %202 ], [ 0x7FF8000000000000, %2 ]
  ret float %209
}
define dso_local float @cosf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__shifted_float_sine.math_circular(float noundef %0, i32 noundef 1) #5
  ret float %2
}
define dso_local void @sincosf(float noundef %0, ptr noundef writeonly captures(none) initializes((0, 4)) %1, ptr noundef writeonly captures(none) initializes((0, 4)) %2) local_unnamed_addr #0 {
  %4 = tail call fastcc float @__shifted_float_sine.math_circular(float noundef %0, i32 noundef 0) #5
  store float %4, ptr %1, align 4
  %5 = tail call fastcc float @__shifted_float_sine.math_circular(float noundef %0, i32 noundef 1) #5
  store float %5, ptr %2, align 4
  ret void
}
define dso_local float @tanf(float noundef %0) local_unnamed_addr #0 {
  %2 = bitcast float %0 to i32
  %3 = lshr i32 %2, 23
  %4 = trunc i32 %3 to i8
  switch i8 %4, label %8 [
    i8 -1, label %232
    i8 0, label %5
  ]
5:
  %6 = shl i32 %2, 9
  %7 = tail call [2 x i32] @__short(i32 noundef -127, i32 noundef %6) #7
  br label %15
8:
  %9 = and i32 %3, 255
  %10 = shl i32 %2, 8
  %11 = or i32 %10, -2147483648
  %12 = add nsw i32 %9, -127
  %13 = insertvalue [2 x i32] poison, i32 %11, 0
  %14 = insertvalue [2 x i32] %13, i32 %12, 1
  br label %15
15:
  %16 = phi [2 x i32] [ %7, %5 ], [ %14, %8 ]
  %17 = extractvalue [2 x i32] %16, 0
  %18 = extractvalue [2 x i32] %16, 1
  %19 = tail call float @llvm.fabs.f32(float %0)
  %20 = bitcast float %19 to i32
  %21 = icmp samesign ugt i32 %20, 1061752795
  br i1 %21, label %22, label %123
22:
  %23 = add nsw i32 %18, 63
  %24 = zext i32 %17 to i64
  %25 = lshr i32 %23, 5
  %26 = getelementptr inbounds nuw i32, ptr @__TWO_OVER_PI.math_circular, i32 %25
  %27 = load i32, ptr %26, align 4
  %28 = and i32 %23, 31
  %29 = shl i32 %27, %28
  %30 = getelementptr inbounds nuw i8, ptr %26, i32 4
  %31 = load i32, ptr %30, align 4
  %32 = lshr i32 %31, 1
  %33 = xor i32 %28, 31
  %34 = lshr i32 %32, %33
  %35 = or i32 %34, %29
  %36 = zext i32 %35 to i64
  %37 = shl nuw i64 %36, 32
  %38 = shl i32 %31, %28
  %39 = getelementptr inbounds nuw i8, ptr %26, i32 8
  %40 = load i32, ptr %39, align 4
  %41 = lshr i32 %40, 1
  %42 = lshr i32 %41, %33
  %43 = or i32 %42, %38
  %44 = zext i32 %43 to i64
  %45 = or disjoint i64 %37, %44
  %46 = mul i64 %45, %24
  %47 = shl i32 %40, %28
  %48 = getelementptr inbounds nuw i8, ptr %26, i32 12
  %49 = load i32, ptr %48, align 4
  %50 = lshr i32 %49, 1
  %51 = lshr i32 %50, %33
  %52 = or i32 %51, %47
  %53 = zext i32 %52 to i64
  %54 = mul nuw i64 %53, %24
  %55 = lshr i64 %54, 32
  %56 = add i64 %55, %46
  %57 = freeze i64 %56
  %58 = lshr i64 %57, 32
  %59 = trunc nuw i64 %58 to i32
  %60 = add i32 %59, 536870912
  %61 = shl i32 %59, 2
  %62 = ashr i32 %61, 31
  %63 = sext i32 %62 to i64
  %64 = xor i64 %57, %63
  %65 = shl i64 %64, 2
  %66 = icmp eq i64 %65, 0
  br i1 %66, label %107, label %67
67:
  %68 = icmp sgt i64 %65, -1
  %69 = lshr i64 %65, 32
  %70 = trunc nuw i64 %69 to i32
  br i1 %68, label %71, label %107
71:
  %72 = icmp samesign ult i64 %65, 4294967296
  %73 = select i1 %72, i32 -33, i32 -1
  %74 = tail call i64 @llvm.umax.i64(i64 %65, i64 4294967296)
  %75 = trunc i64 %74 to i32
  %76 = select i1 %72, i64 %65, i64 %69
  %77 = trunc i64 %76 to i32
  %78 = icmp ult i32 %77, 65536
  %79 = shl nuw i32 %77, 16
  %80 = select i1 %78, i32 -16, i32 0
  %81 = select i1 %78, i32 %79, i32 %77
  %82 = icmp ult i32 %81, 16777216
  %83 = shl nuw i32 %81, 8
  %84 = add nsw i32 %80, -8
  %85 = select i1 %82, i32 %84, i32 %80
  %86 = select i1 %82, i32 %83, i32 %81
  %87 = icmp ult i32 %86, 268435456
  %88 = shl nuw i32 %86, 4
  %89 = add nsw i32 %85, -4
  %90 = select i1 %87, i32 %89, i32 %85
  %91 = select i1 %87, i32 %88, i32 %86
  %92 = icmp ult i32 %91, 1073741824
  %93 = shl nuw i32 %91, 2
  %94 = add nsw i32 %90, -2
  %95 = select i1 %92, i32 %94, i32 %90
  %96 = select i1 %92, i32 %93, i32 %91
  %97 = icmp sgt i32 %96, -1
  %98 = sext i1 %97 to i32
  %99 = add nsw i32 %95, %98
  %100 = zext i1 %97 to i32
  %101 = shl nuw i32 %96, %100
  %102 = add nsw i32 %99, %73
  %103 = lshr exact i32 %75, 1
  %104 = add nsw i32 %99, 31
  %105 = lshr i32 %103, %104
  %106 = or i32 %105, %101
  br label %107
107:
  %108 = phi i32 [ -100000, %22 ], [ %102, %71 ], [ -1, %67 ]
  %109 = phi i32 [ 0, %22 ], [ %106, %71 ], [ %70, %67 ]
  %110 = xor i32 %61, %2
  %111 = zext i32 %109 to i64
  %112 = mul nuw i64 %111, 3373259426
  %113 = lshr i64 %112, 32
  %114 = trunc nuw i64 %113 to i32
  %115 = icmp sgt i64 %112, -1
  %116 = zext i1 %115 to i32
  %117 = shl nuw i32 %114, %116
  %118 = xor i1 %115, true
  %119 = zext i1 %118 to i32
  %120 = add nsw i32 %108, %119
  %121 = and i32 %60, 1073741824
  %122 = icmp eq i32 %121, 0
  br label %123
123:
  %124 = phi i32 [ %120, %107 ], [ %18, %15 ]
  %125 = phi i32 [ %117, %107 ], [ %17, %15 ]
  %126 = phi i32 [ %110, %107 ], [ %2, %15 ]
  %127 = phi i1 [ %122, %107 ], [ true, %15 ]
  %128 = icmp slt i32 %124, -32
  %129 = xor i32 %124, -1
  %130 = lshr i32 %125, %129
  %131 = select i1 %128, i32 0, i32 %130
  %132 = zext i32 %131 to i64
  %133 = mul nuw i64 %132, %132
  %134 = lshr i64 %133, 32
  %135 = mul nuw nsw i64 %134, 1183
  %136 = lshr i64 %135, 32
  %137 = trunc nuw nsw i64 %136 to i32
  %138 = sub nuw nsw i32 106522, %137
  %139 = zext nneg i32 %138 to i64
  %140 = mul nuw nsw i64 %134, %139
  %141 = lshr i64 %140, 32
  %142 = trunc nuw nsw i64 %141 to i32
  %143 = sub nuw nsw i32 5965232, %142
  %144 = zext nneg i32 %143 to i64
  %145 = mul nuw nsw i64 %134, %144
  %146 = lshr i64 %145, 32
  %147 = trunc nuw nsw i64 %146 to i32
  %148 = sub nuw nsw i32 178956970, %147
  %149 = zext nneg i32 %148 to i64
  %150 = mul nuw nsw i64 %134, %149
  %151 = lshr i64 %150, 32
  %152 = trunc nuw nsw i64 %151 to i32
  %153 = xor i32 %152, 2147483647
  %154 = mul nuw nsw i64 %134, 11835
  %155 = lshr i64 %154, 32
  %156 = trunc nuw nsw i64 %155 to i32
  %157 = sub nuw nsw i32 852176, %156
  %158 = zext nneg i32 %157 to i64
  %159 = mul nuw nsw i64 %134, %158
  %160 = lshr i64 %159, 32
  %161 = trunc nuw nsw i64 %160 to i32
  %162 = sub nuw nsw i32 35791394, %161
  %163 = zext nneg i32 %162 to i64
  %164 = mul nuw nsw i64 %134, %163
  %165 = lshr i64 %164, 32
  %166 = trunc nuw nsw i64 %165 to i32
  %167 = sub nuw nsw i32 715827882, %166
  %168 = and i32 %126, -2147483648
  %169 = zext nneg i32 %167 to i64
  %170 = mul nuw nsw i64 %134, %169
  %171 = lshr i64 %170, 32
  %172 = zext i32 %125 to i64
  %173 = mul nuw nsw i64 %171, %172
  %174 = lshr i64 %173, 32
  %175 = trunc nuw nsw i64 %174 to i32
  %176 = sub i32 %125, %175
  %177 = icmp sgt i32 %176, -1
  %178 = zext i1 %177 to i32
  %179 = shl nuw i32 %176, %178
  %180 = sext i1 %177 to i32
  %181 = add nsw i32 %124, %180
  %182 = zext nneg i32 %153 to i64
  %183 = mul nuw nsw i64 %134, %182
  %184 = lshr i64 %183, 33
  %185 = trunc nuw nsw i64 %184 to i32
  %186 = sub nuw i32 -2147483648, %185
  %187 = icmp sgt i32 %186, -1
  %188 = zext i1 %187 to i32
  %189 = shl nuw i32 %186, %188
  %190 = sext i1 %187 to i32
  %191 = xor i32 %168, -2147483648
  %192 = select i1 %127, i32 %168, i32 %191
  %193 = select i1 %127, i32 %179, i32 %189
  %194 = select i1 %127, i32 %181, i32 %190
  %195 = select i1 %127, i32 %189, i32 %179
  %196 = select i1 %127, i32 %190, i32 %181
  %197 = lshr i32 %195, 16
  %198 = add nuw nsw i32 %197, 1
  %199 = udiv i32 -1, %198
  %200 = shl i32 %199, 15
  %201 = zext i32 %200 to i64
  %202 = zext i32 %195 to i64
  %203 = mul nuw i64 %201, %202
  %204 = lshr i64 %203, 31
  %205 = trunc i64 %204 to i32
  %206 = xor i32 %205, -1
  %207 = zext i32 %206 to i64
  %208 = mul nuw i64 %207, %201
  %209 = lshr i64 %208, 32
  %210 = trunc nuw i64 %209 to i32
  %211 = add i32 %200, -2
  %212 = add i32 %211, %210
  %213 = zext i32 %193 to i64
  %214 = zext i32 %212 to i64
  %215 = mul nuw i64 %214, %213
  %216 = lshr i64 %215, 32
  %217 = trunc nuw i64 %216 to i32
  %218 = icmp sgt i64 %215, -1
  %219 = zext i1 %218 to i32
  %220 = shl nuw i32 %217, %219
  %221 = sext i1 %218 to i32
  %222 = icmp sgt i32 %220, -1
  %223 = zext i1 %222 to i32
  %224 = shl nuw i32 %220, %223
  %225 = sext i1 %222 to i32
  %226 = sub i32 %194, %196
  %227 = add i32 %226, -31
  %228 = add i32 %227, %221
  %229 = add i32 %228, %225
  %230 = tail call i32 @__pack_float(i32 noundef %192, i32 noundef %229, i32 noundef %224) #7
  %231 = bitcast i32 %230 to float
  br label %232
232:
  %233 = phi float [ %231, %123 ], [ 0x7FF8000000000000, %1 ]
  ret float %233
}
