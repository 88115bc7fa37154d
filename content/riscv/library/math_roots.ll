source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.Wide = type { i64, i32, i32 }
@__cbrt.third.math_roots = internal constant %struct.Wide { i64 -6148914691236517205, i32 -2, i32 0 }, align 8
define dso_local void @__wide_sqrt(ptr dead_on_unwind noalias writable sret(%struct.Wide) align 8 %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %4 = load i32, ptr %3, align 8
  %5 = load i64, ptr %1, align 8
  %6 = icmp eq i64 %5, 0
  br i1 %6, label %66, label %7
7:
  %8 = and i32 %4, 1
  %9 = xor i32 %8, 1
  %10 = zext nneg i32 %9 to i64
  %11 = lshr i64 %5, %10
  %12 = lshr i64 %11, 32
  %13 = trunc nuw i64 %12 to i32
  %14 = udiv i32 %13, 49152
  %15 = add nuw nsw i32 %14, 49152
  %16 = lshr i32 %15, 1
  %17 = udiv i32 %13, %16
  %18 = add nuw nsw i32 %17, %16
  %19 = lshr i32 %18, 1
  %20 = udiv i32 %13, %19
  %21 = add nuw nsw i32 %19, %20
  %22 = lshr i32 %21, 1
  %23 = udiv i32 %13, %22
  %24 = icmp samesign ugt i32 %22, %23
  %25 = sext i1 %24 to i32
  %26 = add nsw i32 %22, %25
  %27 = shl i32 %26, 15
  %28 = mul i32 %26, %26
  %29 = sub i32 %13, %28
  %30 = trunc i64 %11 to i32
  %31 = tail call i32 @llvm.fshl.i32(i32 %29, i32 %30, i32 14)
  %32 = udiv i32 %31, %26
  %33 = add i32 %27, %32
  %34 = icmp ugt i32 %33, 1073741824
  %35 = shl i32 %33, 1
  %36 = add i32 %35, -2
  %37 = select i1 %34, i32 %36, i32 -2147483648
  %38 = zext i32 %37 to i64
  %39 = shl nuw i64 %38, 32
  %40 = mul nuw i64 %38, %38
  %41 = sub i64 %11, %40
  %42 = lshr i32 %37, 16
  %43 = add nuw nsw i32 %42, 1
  %44 = udiv i32 -1, %43
  %45 = shl i32 %44, 15
  %46 = zext i32 %45 to i64
  %47 = mul nuw i64 %38, %46
  %48 = lshr i64 %47, 31
  %49 = trunc i64 %48 to i32
  %50 = xor i32 %49, -1
  %51 = zext i32 %50 to i64
  %52 = mul nuw i64 %51, %46
  %53 = lshr i64 %52, 32
  %54 = trunc nuw i64 %53 to i32
  %55 = add i32 %45, -2
  %56 = add i32 %55, %54
  %57 = lshr i64 %41, 32
  %58 = zext i32 %56 to i64
  %59 = mul nuw i64 %57, %58
  %60 = and i64 %41, 4294967295
  %61 = mul nuw i64 %60, %58
  %62 = lshr i64 %61, 32
  %63 = add i64 %39, -16
  %64 = add i64 %63, %59
  %65 = add i64 %64, %62
  br label %66
66:
  %67 = phi i64 [ %65, %7 ], [ 0, %2 ]
  %68 = ashr i32 %4, 1
  tail call void @__wide(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %0, i32 noundef 0, i32 noundef %68, i64 noundef %67) #5
  ret void
}
define dso_local double @sqrt(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = bitcast double %0 to i64
  %4 = lshr i64 %3, 31
  %5 = trunc i64 %4 to i32
  %6 = and i32 %5, -2
  %7 = trunc i64 %3 to i32
  %8 = or i32 %6, %7
  %9 = icmp eq i32 %8, 0
  %10 = icmp eq i64 %3, 9218868437227405312
  %11 = or i1 %10, %9
  br i1 %11, label %94, label %12
12:
  %13 = icmp ugt i64 %3, 9218868437227405312
  br i1 %13, label %94, label %14
14:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #6
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #5
  %15 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %16 = load i32, ptr %15, align 8
  %17 = and i32 %16, 1
  %18 = load i64, ptr %2, align 8
  %19 = xor i32 %17, 1
  %20 = zext nneg i32 %19 to i64
  %21 = lshr i64 %18, %20
  %22 = lshr i64 %21, 32
  %23 = trunc nuw i64 %22 to i32
  %24 = udiv i32 %23, 49152
  %25 = add nuw nsw i32 %24, 49152
  %26 = lshr i32 %25, 1
  %27 = udiv i32 %23, %26
  %28 = add nuw nsw i32 %26, %27
  %29 = lshr i32 %28, 1
  %30 = udiv i32 %23, %29
  %31 = add nuw nsw i32 %29, %30
  %32 = lshr i32 %31, 1
  %33 = udiv i32 %23, %32
  %34 = icmp samesign ugt i32 %32, %33
  %35 = sext i1 %34 to i32
  %36 = add nsw i32 %32, %35
  %37 = shl i32 %36, 15
  %38 = mul i32 %36, %36
  %39 = sub i32 %23, %38
  %40 = trunc i64 %21 to i32
  %41 = call i32 @llvm.fshl.i32(i32 %39, i32 %40, i32 14)
  %42 = udiv i32 %41, %36
  %43 = add i32 %37, %42
  %44 = icmp ugt i32 %43, 1073741824
  %45 = shl i32 %43, 1
  %46 = add i32 %45, -2
  %47 = select i1 %44, i32 %46, i32 -2147483648
  %48 = zext i32 %47 to i64
  %49 = shl nuw i64 %48, 32
  %50 = mul nuw i64 %48, %48
  %51 = sub i64 %21, %50
  %52 = lshr i32 %47, 16
  %53 = add nuw nsw i32 %52, 1
  %54 = udiv i32 -1, %53
  %55 = shl i32 %54, 15
  %56 = zext i32 %55 to i64
  %57 = mul nuw i64 %48, %56
  %58 = lshr i64 %57, 31
  %59 = trunc i64 %58 to i32
  %60 = xor i32 %59, -1
  %61 = zext i32 %60 to i64
  %62 = mul nuw i64 %61, %56
  %63 = lshr i64 %62, 32
  %64 = trunc nuw i64 %63 to i32
  %65 = add i32 %55, -2
  %66 = add i32 %65, %64
  %67 = lshr i64 %51, 32
  %68 = zext i32 %66 to i64
  %69 = mul nuw i64 %67, %68
  %70 = and i64 %51, 4294967295
  %71 = mul nuw i64 %70, %68
  %72 = lshr i64 %71, 32
  %73 = add i64 %49, -16
  %74 = add i64 %73, %69
  %75 = add i64 %74, %72
  %76 = lshr i64 %75, 10
  %77 = shl i64 %21, 44
  %78 = mul i64 %76, %76
  %79 = sub i64 %77, %78
  %80 = shl nuw nsw i64 %76, 1
  %81 = icmp ugt i64 %79, %80
  %82 = or disjoint i64 %80, 1
  %83 = zext i1 %81 to i64
  %84 = add nuw nsw i64 %76, %83
  %85 = select i1 %81, i64 %82, i64 0
  %86 = ashr i32 %16, 1
  %87 = add nsw i32 %86, -63
  %88 = shl i64 %84, 10
  %89 = icmp ne i64 %79, %85
  %90 = zext i1 %89 to i64
  %91 = or disjoint i64 %88, %90
  %92 = call i64 @__pack_double(i32 noundef 0, i32 noundef %87, i64 noundef %91) #5
  %93 = bitcast i64 %92 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #6
  br label %94
94:
  %95 = phi double [ %93, %14 ], [ %0, %1 ], [ 0x7FF8000000000000, %12 ]
  ret double %95
}
define dso_local float @sqrtf(float noundef %0) local_unnamed_addr #0 {
  %2 = bitcast float %0 to i32
  %3 = add i32 %2, -2139095040
  %4 = icmp ult i32 %3, -2139095039
  br i1 %4, label %5, label %10
5:
  %6 = icmp ult i32 %2, 2139095041
  %7 = icmp eq i32 %2, -2147483648
  %8 = or i1 %6, %7
  %9 = select i1 %8, float %0, float 0x7FF8000000000000
  br label %70
10:
  %11 = lshr i32 %2, 23
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %13, label %16
13:
  %14 = shl nuw i32 %2, 9
  %15 = tail call [2 x i32] @__short(i32 noundef -127, i32 noundef %14) #5
  br label %22
16:
  %17 = shl i32 %2, 8
  %18 = or i32 %17, -2147483648
  %19 = add nsw i32 %11, -127
  %20 = insertvalue [2 x i32] poison, i32 %18, 0
  %21 = insertvalue [2 x i32] %20, i32 %19, 1
  br label %22
22:
  %23 = phi [2 x i32] [ %15, %13 ], [ %21, %16 ]
  %24 = extractvalue [2 x i32] %23, 0
  %25 = extractvalue [2 x i32] %23, 1
  %26 = and i32 %25, 1
  %27 = xor i32 %26, 1
  %28 = lshr i32 %24, %27
  %29 = udiv i32 %28, 49152
  %30 = add nuw nsw i32 %29, 49152
  %31 = lshr i32 %30, 1
  %32 = udiv i32 %28, %31
  %33 = add nuw nsw i32 %31, %32
  %34 = lshr i32 %33, 1
  %35 = udiv i32 %28, %34
  %36 = add nuw nsw i32 %34, %35
  %37 = lshr i32 %36, 1
  %38 = udiv i32 %28, %37
  %39 = icmp samesign ugt i32 %37, %38
  %40 = sext i1 %39 to i32
  %41 = add nsw i32 %37, %40
  %42 = shl i32 %41, 15
  %43 = mul i32 %41, %41
  %44 = sub i32 %28, %43
  %45 = shl i32 %44, 14
  %46 = udiv i32 %45, %41
  %47 = add i32 %42, %46
  %48 = icmp ugt i32 %47, 1073741824
  %49 = shl i32 %47, 1
  %50 = add i32 %49, -2
  %51 = lshr i32 %50, 7
  %52 = select i1 %48, i32 %51, i32 16777216
  %53 = shl i32 %28, 18
  %54 = mul i32 %52, %52
  %55 = sub i32 %53, %54
  %56 = shl nuw nsw i32 %52, 1
  %57 = icmp ugt i32 %55, %56
  %58 = or disjoint i32 %56, 1
  %59 = zext i1 %57 to i32
  %60 = add nuw nsw i32 %52, %59
  %61 = select i1 %57, i32 %58, i32 0
  %62 = ashr i32 %25, 1
  %63 = add nsw i32 %62, -30
  %64 = shl nuw i32 %60, 6
  %65 = icmp ne i32 %55, %61
  %66 = zext i1 %65 to i32
  %67 = or disjoint i32 %64, %66
  %68 = tail call i32 @__pack_float(i32 noundef 0, i32 noundef %63, i32 noundef %67) #5
  %69 = bitcast i32 %68 to float
  br label %70
70:
  %71 = phi float [ %69, %22 ], [ %9, %5 ]
  ret float %71
}
define dso_local double @hypot(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = alloca %struct.Wide, align 8
  %8 = alloca %struct.Wide, align 8
  %9 = bitcast double %0 to i64
  %10 = tail call double @llvm.fabs.f64(double %0)
  %11 = fcmp oeq double %10, 0x7FF0000000000000
  br i1 %11, label %43, label %12
12:
  %13 = bitcast double %1 to i64
  %14 = tail call double @llvm.fabs.f64(double %1)
  %15 = fcmp oeq double %14, 0x7FF0000000000000
  br i1 %15, label %43, label %16
16:
  %17 = lshr i64 %9, 31
  %18 = trunc i64 %17 to i32
  %19 = and i32 %18, -2
  %20 = trunc i64 %9 to i32
  %21 = icmp ne i32 %20, 0
  %22 = zext i1 %21 to i32
  %23 = or disjoint i32 %19, %22
  %24 = icmp ult i32 %23, -2097151
  br i1 %24, label %25, label %43
25:
  %26 = lshr i64 %13, 31
  %27 = trunc i64 %26 to i32
  %28 = and i32 %27, -2
  %29 = trunc i64 %13 to i32
  %30 = icmp ne i32 %29, 0
  %31 = zext i1 %30 to i32
  %32 = or disjoint i32 %28, %31
  %33 = icmp ult i32 %32, -2097151
  br i1 %33, label %34, label %43
34:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #6
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, double noundef %0) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #6
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, double noundef %1) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #6
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, ptr noundef nonnull %3) #5
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #6
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull %4, ptr noundef nonnull %4) #5
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %7) #6
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %7, ptr noundef nonnull %3, ptr noundef nonnull %4) #5
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %7, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %7) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %8) #6
  call void @__wide_sqrt(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %8, ptr noundef nonnull %3) #7
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %8, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %8) #6
  %35 = getelementptr inbounds nuw i8, ptr %3, i32 12
  %36 = load i32, ptr %35, align 4
  %37 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %38 = load i32, ptr %37, align 8
  %39 = add nsw i32 %38, -63
  %40 = load i64, ptr %3, align 8
  %41 = call i64 @__pack_double(i32 noundef %36, i32 noundef %39, i64 noundef %40) #5
  %42 = bitcast i64 %41 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #6
  br label %43
43:
  %44 = phi double [ %42, %34 ], [ 0x7FF0000000000000, %2 ], [ 0x7FF0000000000000, %12 ], [ 0x7FF8000000000000, %25 ], [ 0x7FF8000000000000, %16 ]
  ret double %44
}
define dso_local float @hypotf(float noundef %0, float noundef %1) local_unnamed_addr #0 {
  %3 = tail call float @llvm.fabs.f32(float %0)
  %4 = bitcast float %3 to i32
  %5 = tail call float @llvm.fabs.f32(float %1)
  %6 = bitcast float %5 to i32
  %7 = icmp eq i32 %4, 2139095040
  %8 = icmp eq i32 %6, 2139095040
  %9 = or i1 %7, %8
  br i1 %9, label %141, label %10
10:
  %11 = icmp samesign ugt i32 %4, 2139095040
  %12 = icmp samesign ugt i32 %6, 2139095040
  %13 = select i1 %11, i1 true, i1 %12
  br i1 %13, label %141, label %14
14:
  %15 = tail call i32 @llvm.umax.i32(i32 %4, i32 %6)
  %16 = lshr i32 %15, 23
  %17 = icmp eq i32 %16, 0
  br i1 %17, label %18, label %21
18:
  %19 = shl nuw i32 %15, 9
  %20 = tail call [2 x i32] @__short(i32 noundef -127, i32 noundef %19) #5
  br label %27
21:
  %22 = shl i32 %15, 8
  %23 = or i32 %22, -2147483648
  %24 = add nsw i32 %16, -127
  %25 = insertvalue [2 x i32] poison, i32 %23, 0
  %26 = insertvalue [2 x i32] %25, i32 %24, 1
  br label %27
27:
  %28 = phi [2 x i32] [ %20, %18 ], [ %26, %21 ]
  %29 = extractvalue [2 x i32] %28, 0
  %30 = extractvalue [2 x i32] %28, 1
  %31 = tail call i32 @llvm.umin.i32(i32 %4, i32 %6)
  %32 = lshr i32 %31, 23
  %33 = icmp eq i32 %32, 0
  br i1 %33, label %34, label %37
34:
  %35 = shl nuw i32 %31, 9
  %36 = tail call [2 x i32] @__short(i32 noundef -127, i32 noundef %35) #5
  br label %43
37:
  %38 = shl i32 %31, 8
  %39 = or i32 %38, -2147483648
  %40 = add nsw i32 %32, -127
  %41 = insertvalue [2 x i32] poison, i32 %39, 0
  %42 = insertvalue [2 x i32] %41, i32 %40, 1
  br label %43
43:
  %44 = phi [2 x i32] [ %36, %34 ], [ %42, %37 ]
  %45 = extractvalue [2 x i32] %44, 1
  %46 = sub i32 %45, %30
  %47 = add i32 %46, -2
  %48 = lshr i32 %29, 1
  %49 = zext nneg i32 %48 to i64
  %50 = icmp slt i32 %47, -32
  %51 = extractvalue [2 x i32] %44, 0
  %52 = sub i32 1, %46
  %53 = lshr i32 %51, %52
  %54 = select i1 %50, i32 0, i32 %53
  %55 = zext i32 %54 to i64
  %56 = shl nsw i32 %30, 1
  %57 = add nsw i32 %56, 3
  %58 = mul nuw nsw i64 %49, %49
  %59 = mul nuw i64 %55, %55
  %60 = add i64 %59, %58
  %61 = icmp eq i64 %60, 0
  br i1 %61, label %135, label %62
62:
  %63 = icmp sgt i64 %60, -1
  %64 = lshr i64 %60, 32
  %65 = trunc nuw i64 %64 to i32
  br i1 %63, label %66, label %103
66:
  %67 = icmp samesign ult i64 %60, 4294967296
  %68 = add nsw i32 %56, -29
  %69 = select i1 %67, i32 %68, i32 %57
  %70 = tail call i64 @llvm.umax.i64(i64 %60, i64 4294967296)
  %71 = trunc i64 %70 to i32
  %72 = select i1 %67, i64 %60, i64 %64
  %73 = trunc i64 %72 to i32
  %74 = icmp ult i32 %73, 65536
  %75 = shl nuw i32 %73, 16
  %76 = select i1 %74, i32 -16, i32 0
  %77 = select i1 %74, i32 %75, i32 %73
  %78 = icmp ult i32 %77, 16777216
  %79 = shl nuw i32 %77, 8
  %80 = add nsw i32 %76, -8
  %81 = select i1 %78, i32 %80, i32 %76
  %82 = select i1 %78, i32 %79, i32 %77
  %83 = icmp ult i32 %82, 268435456
  %84 = shl nuw i32 %82, 4
  %85 = add nsw i32 %81, -4
  %86 = select i1 %83, i32 %85, i32 %81
  %87 = select i1 %83, i32 %84, i32 %82
  %88 = icmp ult i32 %87, 1073741824
  %89 = shl nuw i32 %87, 2
  %90 = add nsw i32 %86, -2
  %91 = select i1 %88, i32 %90, i32 %86
  %92 = select i1 %88, i32 %89, i32 %87
  %93 = icmp sgt i32 %92, -1
  %94 = sext i1 %93 to i32
  %95 = add nsw i32 %91, %94
  %96 = zext i1 %93 to i32
  %97 = shl nuw i32 %92, %96
  %98 = add nsw i32 %95, %69
  %99 = lshr i32 %71, 1
  %100 = add nsw i32 %95, 31
  %101 = lshr i32 %99, %100
  %102 = or i32 %101, %97
  br label %103
103:
  %104 = phi i32 [ %98, %66 ], [ %57, %62 ]
  %105 = phi i32 [ %102, %66 ], [ %65, %62 ]
  %106 = icmp eq i32 %105, 0
  br i1 %106, label %135, label %107
107:
  %108 = and i32 %104, 1
  %109 = xor i32 %108, 1
  %110 = lshr i32 %105, %109
  %111 = udiv i32 %110, 49152
  %112 = add nuw nsw i32 %111, 49152
  %113 = lshr i32 %112, 1
  %114 = udiv i32 %110, %113
  %115 = add nuw nsw i32 %114, %113
  %116 = lshr i32 %115, 1
  %117 = udiv i32 %110, %116
  %118 = add nuw nsw i32 %116, %117
  %119 = lshr i32 %118, 1
  %120 = udiv i32 %110, %119
  %121 = icmp samesign ugt i32 %119, %120
  %122 = sext i1 %121 to i32
  %123 = add nsw i32 %119, %122
  %124 = shl i32 %123, 15
  %125 = mul i32 %123, %123
  %126 = sub i32 %110, %125
  %127 = shl i32 %126, 14
  %128 = udiv i32 %127, %123
  %129 = add i32 %124, %128
  %130 = icmp ugt i32 %129, 1073741824
  %131 = shl i32 %129, 1
  %132 = add i32 %131, -2
  %133 = select i1 %130, i32 %132, i32 -2147483648
  %134 = ashr i32 %104, 1
  br label %135
135:
  %136 = phi i32 [ %133, %107 ], [ 0, %103 ], [ 0, %43 ]
  %137 = phi i32 [ %134, %107 ], [ %104, %103 ], [ -100000, %43 ]
  %138 = add nsw i32 %137, -31
  %139 = tail call i32 @__pack_float(i32 noundef 0, i32 noundef %138, i32 noundef %136) #5
  %140 = bitcast i32 %139 to float
  br label %141
141:
  %142 = phi float [ %140, %135 ], [ 0x7FF0000000000000, %2 ], [ 0x7FF8000000000000, %10 ]
  ret float %142
}
define dso_local double @cbrt(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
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
  %13 = and i64 %6, 9218868437227405312
  %14 = icmp eq i64 %13, 9218868437227405312
  %15 = or i1 %14, %12
  br i1 %15, label %33, label %16
16:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #6
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #5
  %17 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %18 = load i32, ptr %17, align 8
  %19 = freeze i32 %18
  %20 = sdiv i32 %19, 3
  %21 = mul i32 %20, 3
  %22 = sub i32 %19, %21
  store i32 %22, ptr %17, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #6
  call void @__wide_log(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %2) #5
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %2, ptr noundef nonnull align 8 dereferenceable(16) %3, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #6
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull %2, ptr noundef nonnull @__cbrt.third.math_roots) #5
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %2, ptr noundef nonnull align 8 dereferenceable(16) %4, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #6
  call void @__wide_exp(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %2) #5
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %2, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #6
  %23 = load i32, ptr %17, align 8
  %24 = add nsw i32 %23, %20
  store i32 %24, ptr %17, align 8
  %25 = lshr i64 %6, 32
  %26 = trunc nuw i64 %25 to i32
  %27 = and i32 %26, -2147483648
  %28 = getelementptr inbounds nuw i8, ptr %2, i32 12
  store i32 %27, ptr %28, align 4
  %29 = add nsw i32 %24, -63
  %30 = load i64, ptr %2, align 8
  %31 = call i64 @__pack_double(i32 noundef %27, i32 noundef %29, i64 noundef %30) #5
  %32 = bitcast i64 %31 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #6
  br label %33
33:
  %34 = phi double [ %32, %16 ], [ %0, %1 ]
  ret double %34
}
define dso_local float @cbrtf(float noundef %0) local_unnamed_addr #0 {
  %2 = fpext float %0 to double
  %3 = tail call double @cbrt(double noundef %2) #7
  %4 = fptrunc double %3 to float
  ret float %4
}
