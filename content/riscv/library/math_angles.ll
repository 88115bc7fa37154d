source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.Wide = type { i64, i32, i32 }
%struct.Series = type { ptr, i32, i32 }
@__ONE.math_angles = internal constant %struct.Wide { i64 -9223372036854775808, i32 0, i32 0 }, align 8
@__ATAN_SERIES.math_angles = internal constant %struct.Series { ptr @__ATAN_COEFFICIENTS.math_angles, i32 6, i32 3 }, align 4
@__ANGLES.math_angles = internal unnamed_addr constant [9 x i64] [i64 0, i64 2293944758691655110, i64 4519058702220769989, i64 6618150735634481722, i64 8552788783625223587, i64 -8142405463817478245, i64 -6576243808651507420, i64 -5186671038184710540, i64 -3958705157555305931], align 8
@__ATAN_COEFFICIENTS.math_angles = internal constant [6 x i64] [i64 6148914691236517205, i64 3689348814741910323, i64 2635249153387078802, i64 2049638230412172401, i64 1676976733973595601, i64 1418980313362273201], align 8
define dso_local double @atan2(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = bitcast double %1 to i64
  %6 = lshr i64 %5, 31
  %7 = trunc i64 %6 to i32
  %8 = and i32 %7, -2
  %9 = trunc i64 %5 to i32
  %10 = icmp ne i32 %9, 0
  %11 = zext i1 %10 to i32
  %12 = or disjoint i32 %8, %11
  %13 = icmp ult i32 %12, -2097151
  br i1 %13, label %14, label %36
14:
  %15 = bitcast double %0 to i64
  %16 = lshr i64 %15, 31
  %17 = trunc i64 %16 to i32
  %18 = and i32 %17, -2
  %19 = trunc i64 %15 to i32
  %20 = icmp ne i32 %19, 0
  %21 = zext i1 %20 to i32
  %22 = or disjoint i32 %18, %21
  %23 = icmp ult i32 %22, -2097151
  br i1 %23, label %24, label %36
24:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, double noundef %0) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, double noundef %1) #6
  %25 = and i64 %15, 9218868437227405312
  %26 = icmp eq i64 %25, 9218868437227405312
  br i1 %26, label %27, label %29
27:
  %28 = getelementptr inbounds nuw i8, ptr %3, i32 8
  store i32 100000, ptr %28, align 8
  br label %29
29:
  %30 = and i64 %5, 9218868437227405312
  %31 = icmp eq i64 %30, 9218868437227405312
  br i1 %31, label %32, label %34
32:
  %33 = getelementptr inbounds nuw i8, ptr %4, i32 8
  store i32 100000, ptr %33, align 8
  br label %34
34:
  %35 = call fastcc double @__angle_of.math_angles(ptr noundef %3, ptr noundef nonnull %4) #7
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  br label %36
36:
  %37 = phi double [ %35, %34 ], [ 0x7FF8000000000000, %14 ], [ 0x7FF8000000000000, %2 ]
  ret double %37
}
define internal fastcc double @__angle_of.math_angles(ptr noundef nonnull readonly captures(none) %0, ptr noundef readonly captures(none) %1) unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = load i64, ptr %0, align 8
  %8 = icmp eq i64 %7, 0
  br i1 %8, label %9, label %19
9:
  %10 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %11 = load i32, ptr %10, align 4
  %12 = getelementptr inbounds nuw i8, ptr %1, i32 12
  %13 = load i32, ptr %12, align 4
  %14 = icmp eq i32 %13, 0
  %15 = select i1 %14, i64 0, i64 4614256656552045848
  %16 = zext i32 %11 to i64
  %17 = shl nuw i64 %16, 32
  %18 = or i64 %15, %17
  br label %125
19:
  %20 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %21 = load i32, ptr %20, align 8
  %22 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %23 = load i32, ptr %22, align 8
  %24 = icmp eq i32 %21, %23
  br i1 %24, label %27, label %25
25:
  %26 = icmp slt i32 %21, %23
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  br i1 %26, label %31, label %30
27:
  %28 = load i64, ptr %1, align 8
  %29 = icmp ult i64 %28, %7
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  br i1 %29, label %31, label %30
30:
  br label %31
31:
  %32 = phi ptr [ %0, %30 ], [ %1, %25 ], [ %1, %27 ]
  %33 = phi ptr [ %1, %30 ], [ %0, %25 ], [ %0, %27 ]
  %34 = phi i1 [ false, %30 ], [ true, %25 ], [ true, %27 ]
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %32, i32 16, i1 false)
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %33, i32 16, i1 false)
  %35 = getelementptr inbounds nuw i8, ptr %4, i32 12
  store i32 0, ptr %35, align 4
  %36 = getelementptr inbounds nuw i8, ptr %3, i32 12
  store i32 0, ptr %36, align 4
  %37 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %38 = load i32, ptr %37, align 8
  %39 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %40 = load i32, ptr %39, align 8
  %41 = sub nsw i32 %38, %40
  %42 = icmp sgt i32 %41, 4
  br i1 %42, label %72, label %43
43:
  %44 = load i64, ptr %3, align 8
  %45 = lshr i64 %44, 32
  %46 = trunc nuw i64 %45 to i32
  %47 = lshr i32 %46, %41
  %48 = load i64, ptr %4, align 8
  %49 = lshr i64 %48, 36
  %50 = trunc nuw nsw i64 %49 to i32
  %51 = udiv i32 %47, %50
  %52 = add i32 %51, 1
  %53 = lshr i32 %52, 1
  %54 = icmp eq i32 %53, 0
  br i1 %54, label %72, label %55
55:
  %56 = lshr i64 %44, 1
  %57 = zext nneg i32 %41 to i64
  %58 = lshr i64 %56, %57
  %59 = lshr i64 %48, 1
  %60 = lshr i64 %48, 4
  %61 = zext nneg i32 %53 to i64
  %62 = mul i64 %60, %61
  %63 = icmp ult i64 %58, %62
  br i1 %63, label %64, label %66
64:
  %65 = sub nuw i64 %62, %58
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, i32 noundef -2147483648, i32 noundef 0, i64 noundef %65) #6
  br label %68
66:
  %67 = sub nuw nsw i64 %58, %62
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, i32 noundef 0, i32 noundef 0, i64 noundef %67) #6
  br label %68
68:
  %69 = lshr i64 %58, 3
  %70 = mul i64 %69, %61
  %71 = add i64 %70, %59
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, i32 noundef 0, i32 noundef 0, i64 noundef %71) #6
  br label %72
72:
  %73 = phi i1 [ false, %43 ], [ true, %68 ], [ false, %31 ]
  %74 = phi i32 [ 0, %43 ], [ %53, %68 ], [ 0, %31 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, ptr noundef nonnull %4) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #5
  %75 = call i64 @__wide_fraction(ptr noundef nonnull %5) #6
  %76 = lshr i64 %75, 32
  %77 = mul nuw i64 %76, %76
  %78 = and i64 %75, 4294967295
  %79 = mul nuw i64 %76, %78
  %80 = lshr i64 %79, 31
  %81 = and i64 %80, 8589934590
  %82 = add nuw i64 %81, %77
  call void @__wide_series(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull %5, ptr noundef nonnull @__ATAN_SERIES.math_angles, i32 noundef -2147483648, i64 noundef %82) #6
  br i1 %34, label %96, label %83
83:
  %84 = getelementptr inbounds nuw i8, ptr %1, i32 12
  %85 = load i32, ptr %84, align 4
  %86 = icmp ne i32 %85, 0
  %87 = select i1 %73, i1 true, i1 %86
  br i1 %87, label %96, label %88
88:
  %89 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %90 = load i32, ptr %89, align 4
  %91 = getelementptr inbounds nuw i8, ptr %6, i32 8
  %92 = load i32, ptr %91, align 8
  %93 = add nsw i32 %92, -63
  %94 = load i64, ptr %6, align 8
  %95 = call i64 @__pack_double(i32 noundef %90, i32 noundef %93, i64 noundef %94) #6
  br label %123
96:
  %97 = phi i1 [ %86, %83 ], [ true, %72 ]
  %98 = call i64 @__wide_fraction(ptr noundef nonnull %6) #6
  %99 = getelementptr inbounds nuw i8, ptr %6, i32 12
  %100 = load i32, ptr %99, align 4
  %101 = icmp eq i32 %100, 0
  %102 = getelementptr inbounds nuw i64, ptr @__ANGLES.math_angles, i32 %74
  %103 = load i64, ptr %102, align 8
  %104 = sub i64 0, %98
  %105 = select i1 %101, i64 %98, i64 %104
  %106 = add i64 %103, %105
  br i1 %97, label %111, label %107
107:
  %108 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %109 = load i32, ptr %108, align 4
  %110 = call i64 @__pack_double(i32 noundef %109, i32 noundef -64, i64 noundef %106) #6
  br label %123
111:
  %112 = lshr i64 %106, 2
  %113 = sub nuw nsw i64 7244019458077122842, %112
  %114 = select i1 %34, i64 %113, i64 %112
  %115 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %116 = load i32, ptr %115, align 4
  %117 = getelementptr inbounds nuw i8, ptr %1, i32 12
  %118 = load i32, ptr %117, align 4
  %119 = icmp eq i32 %118, 0
  %120 = sub nuw i64 -3958705157555305931, %114
  %121 = select i1 %119, i64 %114, i64 %120
  %122 = call i64 @__pack_double(i32 noundef %116, i32 noundef -62, i64 noundef %121) #6
  br label %123
123:
  %124 = phi i64 [ %95, %88 ], [ %122, %111 ], [ %110, %107 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  br label %125
125:
  %126 = phi i64 [ %124, %123 ], [ %18, %9 ]
  %127 = bitcast i64 %126 to double
  ret double %127
}
define dso_local double @atan(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = bitcast double %0 to i64
  %4 = lshr i64 %3, 31
  %5 = trunc i64 %4 to i32
  %6 = and i32 %5, -2
  %7 = trunc i64 %3 to i32
  %8 = icmp ne i32 %7, 0
  %9 = zext i1 %8 to i32
  %10 = or disjoint i32 %6, %9
  %11 = icmp ult i32 %10, -2097151
  br i1 %11, label %12, label %14
12:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #5
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #6
  %13 = call fastcc double @__angle_of.math_angles(ptr noundef %2, ptr noundef nonnull @__ONE.math_angles) #7
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #5
  br label %14
14:
  %15 = phi double [ %13, %12 ], [ %0, %1 ]
  ret double %15
}
define dso_local double @asin(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__angle_on_circle.math_angles(double noundef %0, i32 noundef 1) #7
  ret double %2
}
define internal fastcc double @__angle_on_circle.math_angles(double noundef %0, i32 noundef range(i32 0, 2) %1) unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = alloca %struct.Wide, align 8
  %8 = tail call double @llvm.fabs.f64(double %0)
  %9 = bitcast double %8 to i64
  %10 = icmp samesign ugt i64 %9, 4607182418800017408
  br i1 %10, label %19, label %11
11:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, double noundef %0) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull @__ONE.math_angles, ptr noundef nonnull %3) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_subtract(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull @__ONE.math_angles, ptr noundef nonnull %3) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #5
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull %4, ptr noundef nonnull %5) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %7) #5
  call void @__wide_sqrt(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %7, ptr noundef nonnull %4) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %5, ptr noundef nonnull align 8 dereferenceable(16) %7, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %7) #5
  %12 = icmp eq i32 %1, 0
  br i1 %12, label %15, label %13
13:
  %14 = call fastcc double @__angle_of.math_angles(ptr noundef %3, ptr noundef nonnull %5) #7
  br label %17
15:
  %16 = call fastcc double @__angle_of.math_angles(ptr noundef %5, ptr noundef nonnull %3) #7
  br label %17
17:
  %18 = phi double [ %14, %13 ], [ %16, %15 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  br label %19
19:
  %20 = phi double [ %18, %17 ], [ 0x7FF8000000000000, %2 ]
  ret double %20
}
define dso_local double @acos(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc double @__angle_on_circle.math_angles(double noundef %0, i32 noundef 0) #7
  ret double %2
}
define dso_local float @atan2f(float noundef %0, float noundef %1) local_unnamed_addr #0 {
  %3 = bitcast float %0 to i32
  %4 = bitcast float %1 to i32
  %5 = shl i32 %4, 1
  %6 = icmp ult i32 %5, -16777215
  %7 = shl i32 %3, 1
  %8 = icmp ult i32 %7, -16777215
  %9 = and i1 %8, %6
  br i1 %9, label %10, label %50
10:
  %11 = lshr i32 %3, 23
  %12 = and i32 %11, 255
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %14, label %17
14:
  %15 = shl i32 %3, 9
  %16 = tail call [2 x i32] @__short(i32 noundef -127, i32 noundef %15) #6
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
  %25 = extractvalue [2 x i32] %24, 1
  %26 = lshr i32 %4, 23
  %27 = and i32 %26, 255
  %28 = icmp eq i32 %27, 0
  br i1 %28, label %29, label %32
29:
  %30 = shl i32 %4, 9
  %31 = tail call [2 x i32] @__short(i32 noundef -127, i32 noundef %30) #6
  br label %38
32:
  %33 = shl i32 %4, 8
  %34 = or i32 %33, -2147483648
  %35 = add nsw i32 %27, -127
  %36 = insertvalue [2 x i32] poison, i32 %34, 0
  %37 = insertvalue [2 x i32] %36, i32 %35, 1
  br label %38
38:
  %39 = phi [2 x i32] [ %31, %29 ], [ %37, %32 ]
  %40 = extractvalue [2 x i32] %39, 1
  %41 = icmp sgt i32 %25, 127
  %42 = select i1 %41, i32 100000, i32 %25
  %43 = icmp sgt i32 %40, 127
  %44 = select i1 %43, i32 100000, i32 %40
  %45 = and i32 %3, -2147483648
  %46 = and i32 %4, -2147483648
  %47 = insertvalue [2 x i32] %24, i32 %42, 1
  %48 = insertvalue [2 x i32] %39, i32 %44, 1
  %49 = tail call fastcc float @__float_angle_of.math_angles(i32 noundef %45, [2 x i32] %47, i32 noundef %46, [2 x i32] %48) #7
  br label %50
50:
  %51 = phi float [ %49, %38 ], [ 0x7FF8000000000000, %2 ]
  ret float %51
}
define internal fastcc float @__float_angle_of.math_angles(i32 noundef range(i32 0, -2147483647) %0, [2 x i32] %1, i32 noundef range(i32 0, -2147483647) %2, [2 x i32] %3) unnamed_addr #0 {
  %5 = extractvalue [2 x i32] %1, 0
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %11
7:
  %8 = icmp eq i32 %2, 0
  %9 = select i1 %8, i32 0, i32 1078530011
  %10 = or i32 %9, %0
  br label %147
11:
  %12 = extractvalue [2 x i32] %3, 1
  %13 = extractvalue [2 x i32] %3, 0
  %14 = extractvalue [2 x i32] %1, 1
  %15 = icmp eq i32 %12, %14
  %16 = icmp slt i32 %12, %14
  %17 = icmp ult i32 %13, %5
  %18 = select i1 %15, i1 %17, i1 %16
  %19 = select i1 %18, i32 %13, i32 %5
  %20 = select i1 %18, i32 %12, i32 %14
  %21 = select i1 %18, i32 %5, i32 %13
  %22 = select i1 %18, i32 %14, i32 %12
  %23 = sub nsw i32 %22, %20
  %24 = icmp sgt i32 %23, 4
  br i1 %24, label %51, label %25
25:
  %26 = lshr i32 %19, %23
  %27 = lshr i32 %21, 4
  %28 = udiv i32 %26, %27
  %29 = add i32 %28, 1
  %30 = lshr i32 %29, 1
  %31 = icmp eq i32 %30, 0
  br i1 %31, label %51, label %32
32:
  %33 = lshr i32 %19, 1
  %34 = lshr i32 %33, %23
  %35 = lshr i32 %21, 1
  %36 = mul i32 %30, %27
  %37 = icmp uge i32 %34, %36
  %38 = sub nuw i32 %36, %34
  %39 = sub nuw nsw i32 %34, %36
  %40 = select i1 %37, i32 %39, i32 %38
  %41 = tail call [2 x i32] @__short(i32 noundef 0, i32 noundef %40) #6
  %42 = extractvalue [2 x i32] %41, 0
  %43 = extractvalue [2 x i32] %41, 1
  %44 = lshr i32 %34, 3
  %45 = mul i32 %30, %44
  %46 = add i32 %45, %35
  %47 = icmp sgt i32 %46, -1
  %48 = zext i1 %47 to i32
  %49 = shl nuw i32 %46, %48
  %50 = sext i1 %47 to i32
  br label %51
51:
  %52 = phi i1 [ true, %32 ], [ false, %25 ], [ false, %11 ]
  %53 = phi i32 [ %30, %32 ], [ 0, %25 ], [ 0, %11 ]
  %54 = phi i32 [ %49, %32 ], [ %21, %25 ], [ %21, %11 ]
  %55 = phi i32 [ %50, %32 ], [ %22, %25 ], [ %22, %11 ]
  %56 = phi i32 [ %42, %32 ], [ %19, %25 ], [ %19, %11 ]
  %57 = phi i32 [ %43, %32 ], [ %20, %25 ], [ %20, %11 ]
  %58 = phi i1 [ %37, %32 ], [ true, %25 ], [ true, %11 ]
  %59 = sub i32 %57, %55
  %60 = lshr i32 %54, 16
  %61 = add nuw nsw i32 %60, 1
  %62 = udiv i32 -1, %61
  %63 = shl i32 %62, 15
  %64 = zext i32 %63 to i64
  %65 = zext i32 %54 to i64
  %66 = mul nuw i64 %64, %65
  %67 = lshr i64 %66, 31
  %68 = trunc i64 %67 to i32
  %69 = xor i32 %68, -1
  %70 = zext i32 %69 to i64
  %71 = mul nuw i64 %70, %64
  %72 = lshr i64 %71, 32
  %73 = trunc nuw i64 %72 to i32
  %74 = add i32 %63, -2
  %75 = add i32 %74, %73
  %76 = zext i32 %56 to i64
  %77 = zext i32 %75 to i64
  %78 = mul nuw i64 %77, %76
  %79 = lshr i64 %78, 32
  %80 = trunc nuw i64 %79 to i32
  %81 = icmp sgt i64 %78, -1
  %82 = zext i1 %81 to i32
  %83 = shl nuw i32 %80, %82
  %84 = sext i1 %81 to i32
  %85 = add nsw i32 %59, %84
  %86 = icmp sgt i32 %83, -1
  %87 = zext i1 %86 to i32
  %88 = shl nuw i32 %83, %87
  %89 = sext i1 %86 to i32
  %90 = add nsw i32 %85, %89
  %91 = icmp slt i32 %90, -32
  %92 = xor i32 %90, -1
  %93 = lshr i32 %88, %92
  %94 = select i1 %91, i32 0, i32 %93
  %95 = zext i32 %94 to i64
  %96 = mul nuw i64 %95, %95
  %97 = lshr i64 %96, 32
  %98 = mul nuw nsw i64 %97, 613566756
  %99 = lshr i64 %98, 32
  %100 = trunc nuw nsw i64 %99 to i32
  %101 = sub nuw nsw i32 858993459, %100
  %102 = zext nneg i32 %101 to i64
  %103 = mul nuw nsw i64 %97, %102
  %104 = lshr i64 %103, 32
  %105 = trunc nuw nsw i64 %104 to i32
  %106 = sub nuw nsw i32 1431655765, %105
  %107 = zext nneg i32 %106 to i64
  %108 = mul nuw nsw i64 %97, %107
  %109 = lshr i64 %108, 32
  %110 = zext i32 %88 to i64
  %111 = mul nuw nsw i64 %109, %110
  %112 = lshr i64 %111, 32
  %113 = trunc nuw nsw i64 %112 to i32
  %114 = sub i32 %88, %113
  %115 = icmp sgt i32 %114, -1
  %116 = zext i1 %115 to i32
  %117 = shl nuw i32 %114, %116
  %118 = sext i1 %115 to i32
  %119 = add nsw i32 %90, %118
  %120 = icmp ne i32 %2, 0
  %121 = or i1 %120, %18
  %122 = or i1 %121, %52
  br i1 %122, label %126, label %123
123:
  %124 = add nsw i32 %119, -31
  %125 = tail call i32 @__pack_float(i32 noundef range(i32 0, -2147483647) %0, i32 noundef %124, i32 noundef %117) #6
  br label %147
126:
  %127 = icmp slt i32 %119, -32
  %128 = xor i32 %119, -1
  %129 = lshr i32 %117, %128
  %130 = select i1 %127, i32 0, i32 %129
  %131 = getelementptr inbounds nuw i64, ptr @__ANGLES.math_angles, i32 %53
  %132 = load i64, ptr %131, align 8
  %133 = lshr i64 %132, 32
  %134 = trunc nuw i64 %133 to i32
  %135 = sub i32 0, %130
  %136 = select i1 %58, i32 %130, i32 %135
  %137 = add i32 %136, %134
  br i1 %121, label %140, label %138
138:
  %139 = tail call i32 @__pack_float(i32 noundef %0, i32 noundef -32, i32 noundef %137) #6
  br label %147
140:
  %141 = lshr i32 %137, 2
  %142 = sub nuw nsw i32 1686629713, %141
  %143 = select i1 %18, i32 %142, i32 %141
  %144 = sub nuw i32 -921707870, %143
  %145 = select i1 %120, i32 %144, i32 %143
  %146 = tail call i32 @__pack_float(i32 noundef %0, i32 noundef -30, i32 noundef %145) #6
  br label %147
147:
  %148 = phi i32 [ %10, %7 ], [ %125, %123 ], [ %146, %140 ], [ %139, %138 ]
  %149 = bitcast i32 %148 to float
  ret float %149
}
define dso_local float @atanf(float noundef %0) local_unnamed_addr #0 {
  %2 = bitcast float %0 to i32
  %3 = shl i32 %2, 1
  %4 = icmp ult i32 %3, -16777215
  br i1 %4, label %5, label %22
5:
  %6 = and i32 %2, -2147483648
  %7 = lshr i32 %2, 23
  %8 = and i32 %7, 255
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %10, label %13
10:
  %11 = shl i32 %2, 9
  %12 = tail call [2 x i32] @__short(i32 noundef -127, i32 noundef %11) #6
  br label %19
13:
  %14 = shl i32 %2, 8
  %15 = or i32 %14, -2147483648
  %16 = add nsw i32 %8, -127
  %17 = insertvalue [2 x i32] poison, i32 %15, 0
  %18 = insertvalue [2 x i32] %17, i32 %16, 1
  br label %19
19:
  %20 = phi [2 x i32] [ %12, %10 ], [ %18, %13 ]
  %21 = tail call fastcc float @__float_angle_of.math_angles(i32 noundef %6, [2 x i32] %20, i32 noundef 0, [2 x i32] [i32 -2147483648, i32 0]) #7
  br label %22
22:
  %23 = phi float [ %21, %19 ], [ %0, %1 ]
  ret float %23
}
define dso_local float @asinf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_angle_on_circle.math_angles(float noundef %0, i32 noundef 1) #7
  ret float %2
}
define internal fastcc float @__float_angle_on_circle.math_angles(float noundef %0, i32 noundef range(i32 0, 2) %1) unnamed_addr #0 {
  %3 = bitcast float %0 to i32
  %4 = and i32 %3, -2147483648
  %5 = tail call float @llvm.fabs.f32(float %0)
  %6 = bitcast float %5 to i32
  %7 = icmp samesign ugt i32 %6, 1065353216
  br i1 %7, label %108, label %8
8:
  %9 = lshr i32 %3, 23
  %10 = and i32 %9, 255
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %15
12:
  %13 = shl i32 %3, 9
  %14 = tail call [2 x i32] @__short(i32 noundef -127, i32 noundef %13) #6
  br label %21
15:
  %16 = shl i32 %3, 8
  %17 = or i32 %16, -2147483648
  %18 = add nsw i32 %10, -127
  %19 = insertvalue [2 x i32] poison, i32 %17, 0
  %20 = insertvalue [2 x i32] %19, i32 %18, 1
  br label %21
21:
  %22 = phi [2 x i32] [ %14, %12 ], [ %20, %15 ]
  %23 = extractvalue [2 x i32] %22, 1
  %24 = icmp slt i32 %23, 0
  br i1 %24, label %25, label %98
25:
  %26 = icmp samesign ult i32 %23, -32
  %27 = extractvalue [2 x i32] %22, 0
  %28 = xor i32 %23, -1
  %29 = lshr i32 %27, %28
  %30 = select i1 %26, i32 0, i32 %29
  %31 = zext i32 %30 to i64
  %32 = mul nuw i64 %31, %31
  %33 = xor i64 %32, -1
  %34 = icmp sgt i64 %32, -1
  %35 = lshr i64 %33, 32
  %36 = trunc nuw i64 %35 to i32
  br i1 %34, label %68, label %37
37:
  %38 = icmp samesign ult i32 %36, 65536
  %39 = shl nuw i32 %36, 16
  %40 = select i1 %38, i32 -16, i32 0
  %41 = select i1 %38, i32 %39, i32 %36
  %42 = icmp ult i32 %41, 16777216
  %43 = shl nuw i32 %41, 8
  %44 = add nsw i32 %40, -8
  %45 = select i1 %42, i32 %44, i32 %40
  %46 = select i1 %42, i32 %43, i32 %41
  %47 = icmp ult i32 %46, 268435456
  %48 = shl nuw i32 %46, 4
  %49 = add nsw i32 %45, -4
  %50 = select i1 %47, i32 %49, i32 %45
  %51 = select i1 %47, i32 %48, i32 %46
  %52 = icmp ult i32 %51, 1073741824
  %53 = shl nuw i32 %51, 2
  %54 = add nsw i32 %50, -2
  %55 = select i1 %52, i32 %54, i32 %50
  %56 = select i1 %52, i32 %53, i32 %51
  %57 = icmp sgt i32 %56, -1
  %58 = sext i1 %57 to i32
  %59 = add nsw i32 %55, %58
  %60 = zext i1 %57 to i32
  %61 = shl nuw i32 %56, %60
  %62 = add nsw i32 %59, -1
  %63 = trunc i64 %33 to i32
  %64 = lshr i32 %63, 1
  %65 = add nsw i32 %59, 31
  %66 = lshr i32 %64, %65
  %67 = or i32 %66, %61
  br label %68
68:
  %69 = phi i32 [ -1, %25 ], [ %62, %37 ]
  %70 = phi i32 [ %36, %25 ], [ %67, %37 ]
  %71 = and i32 %69, 1
  %72 = xor i32 %71, 1
  %73 = lshr i32 %70, %72
  %74 = udiv i32 %73, 49152
  %75 = add nuw nsw i32 %74, 49152
  %76 = lshr i32 %75, 1
  %77 = udiv i32 %73, %76
  %78 = add nuw nsw i32 %76, %77
  %79 = lshr i32 %78, 1
  %80 = udiv i32 %73, %79
  %81 = add nuw nsw i32 %79, %80
  %82 = lshr i32 %81, 1
  %83 = udiv i32 %73, %82
  %84 = icmp samesign ugt i32 %82, %83
  %85 = sext i1 %84 to i32
  %86 = add nsw i32 %82, %85
  %87 = shl i32 %86, 15
  %88 = mul i32 %86, %86
  %89 = sub i32 %73, %88
  %90 = shl i32 %89, 14
  %91 = udiv i32 %90, %86
  %92 = add i32 %87, %91
  %93 = icmp ugt i32 %92, 1073741824
  %94 = shl i32 %92, 1
  %95 = add i32 %94, -2
  %96 = select i1 %93, i32 %95, i32 -2147483648
  %97 = ashr i32 %69, 1
  br label %98
98:
  %99 = phi i32 [ %96, %68 ], [ 0, %21 ]
  %100 = phi i32 [ %97, %68 ], [ -100000, %21 ]
  %101 = icmp eq i32 %1, 0
  %102 = insertvalue [2 x i32] poison, i32 %99, 0
  %103 = insertvalue [2 x i32] %102, i32 %100, 1
  br i1 %101, label %106, label %104
104:
  %105 = tail call fastcc float @__float_angle_of.math_angles(i32 noundef %4, [2 x i32] %22, i32 noundef 0, [2 x i32] %103) #7
  br label %108
106:
  %107 = tail call fastcc float @__float_angle_of.math_angles(i32 noundef 0, [2 x i32] %103, i32 noundef %4, [2 x i32] %22) #7
  br label %108
108:
  %109 = phi float [ %107, %106 ], [ %105, %104 ], [ 0x7FF8000000000000, %2 ]
  ret float %109
}
define dso_local float @acosf(float noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc float @__float_angle_on_circle.math_angles(float noundef %0, i32 noundef 0) #7
  ret float %2
}
