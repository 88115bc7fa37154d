source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.Wide = type { i64, i32, i32 }
%struct.Term = type { i64, i64, i32 }
define dso_local double @fmod(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = alloca i32, align 4
  %4 = call fastcc double @__exact_remainder.math_exact(double noundef %0, double noundef %1, i32 noundef 0, ptr noundef nonnull %3) #5
  ret double %4
}
define internal fastcc double @__exact_remainder.math_exact(double noundef %0, double noundef %1, i32 noundef range(i32 0, 2) %2, ptr noundef writeonly captures(none) initializes((0, 4)) %3) unnamed_addr #0 {
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  store i32 0, ptr %3, align 4
  %7 = tail call double @llvm.fabs.f64(double %0)
  %8 = fcmp ueq double %7, 0x7FF0000000000000
  br i1 %8, label %82, label %9
9:
  %10 = bitcast double %1 to i64
  %11 = lshr i64 %10, 31
  %12 = trunc i64 %11 to i32
  %13 = and i32 %12, -2
  %14 = trunc i64 %10 to i32
  %15 = icmp ne i32 %14, 0
  %16 = zext i1 %15 to i32
  %17 = or disjoint i32 %13, %16
  %18 = icmp ugt i32 %17, -2097152
  %19 = or i32 %13, %14
  %20 = icmp eq i32 %19, 0
  %21 = or i1 %18, %20
  br i1 %21, label %82, label %22
22:
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #6
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, double noundef %0) #7
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #6
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, double noundef %1) #7
  %23 = getelementptr inbounds nuw i8, ptr %5, i32 8
  %24 = load i32, ptr %23, align 8
  %25 = getelementptr inbounds nuw i8, ptr %6, i32 8
  %26 = load i32, ptr %25, align 8
  %27 = sub nsw i32 %24, %26
  %28 = icmp slt i32 %27, -1
  %29 = and i64 %10, 9218868437227405312
  %30 = icmp eq i64 %29, 9218868437227405312
  %31 = or i1 %30, %28
  br i1 %31, label %80, label %32
32:
  %33 = load i64, ptr %5, align 8
  %34 = lshr i64 %33, 3
  %35 = load i64, ptr %6, align 8
  %36 = lshr i64 %35, 2
  %37 = getelementptr inbounds nuw i8, ptr %5, i32 12
  %38 = load i32, ptr %37, align 4
  %39 = icmp sgt i32 %27, -1
  br i1 %39, label %40, label %53
40:
  %41 = phi i32 [ %50, %40 ], [ 0, %32 ]
  %42 = phi i64 [ %48, %40 ], [ %34, %32 ]
  %43 = phi i32 [ %51, %40 ], [ %27, %32 ]
  %44 = shl i64 %42, 1
  %45 = shl i32 %41, 1
  %46 = icmp uge i64 %44, %36
  %47 = select i1 %46, i64 %36, i64 0
  %48 = sub nuw i64 %44, %47
  %49 = zext i1 %46 to i32
  %50 = or disjoint i32 %45, %49
  %51 = add nsw i32 %43, -1
  %52 = icmp eq i32 %43, 0
  br i1 %52, label %53, label %40
53:
  %54 = phi i64 [ %34, %32 ], [ %48, %40 ]
  %55 = phi i32 [ 0, %32 ], [ %50, %40 ]
  %56 = icmp eq i32 %2, 0
  br i1 %56, label %67, label %57
57:
  %58 = shl i64 %54, 1
  %59 = and i32 %55, 1
  %60 = zext nneg i32 %59 to i64
  %61 = or disjoint i64 %58, %60
  %62 = icmp ugt i64 %61, %36
  br i1 %62, label %63, label %67
63:
  %64 = sub i64 %36, %54
  %65 = add i32 %55, 1
  %66 = xor i32 %38, -2147483648
  br label %67
67:
  %68 = phi i64 [ %64, %63 ], [ %54, %57 ], [ %54, %53 ]
  %69 = phi i32 [ %65, %63 ], [ %55, %57 ], [ %55, %53 ]
  %70 = phi i32 [ %66, %63 ], [ %38, %57 ], [ %38, %53 ]
  %71 = and i32 %69, 2147483647
  %72 = getelementptr inbounds nuw i8, ptr %6, i32 12
  %73 = load i32, ptr %72, align 4
  %74 = icmp eq i32 %38, %73
  %75 = sub nsw i32 0, %71
  %76 = select i1 %74, i32 %71, i32 %75
  store i32 %76, ptr %3, align 4
  %77 = add nsw i32 %26, -61
  %78 = call i64 @__pack_double(i32 noundef %70, i32 noundef %77, i64 noundef %68) #7
  %79 = bitcast i64 %78 to double
  br label %80
80:
  %81 = phi double [ %79, %67 ], [ %0, %22 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #6
  br label %82
82:
  %83 = phi double [ %81, %80 ], [ 0x7FF8000000000000, %4 ], [ 0x7FF8000000000000, %9 ]
  ret double %83
}
define dso_local double @remainder(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = alloca i32, align 4
  %4 = call fastcc double @__exact_remainder.math_exact(double noundef %0, double noundef %1, i32 noundef 1, ptr noundef nonnull %3) #5
  ret double %4
}
define dso_local double @remquo(double noundef %0, double noundef %1, ptr noundef writeonly captures(none) initializes((0, 4)) %2) local_unnamed_addr #0 {
  %4 = tail call fastcc double @__exact_remainder.math_exact(double noundef %0, double noundef %1, i32 noundef 1, ptr noundef %2) #5
  ret double %4
}
define dso_local float @fmodf(float noundef %0, float noundef %1) local_unnamed_addr #0 {
  %3 = alloca i32, align 4
  %4 = fpext float %0 to double
  %5 = fpext float %1 to double
  %6 = call fastcc double @__exact_remainder.math_exact(double noundef %4, double noundef %5, i32 noundef 0, ptr noundef nonnull %3) #5
  %7 = fptrunc double %6 to float
  ret float %7
}
define dso_local float @remainderf(float noundef %0, float noundef %1) local_unnamed_addr #0 {
  %3 = alloca i32, align 4
  %4 = fpext float %0 to double
  %5 = fpext float %1 to double
  %6 = call fastcc double @__exact_remainder.math_exact(double noundef %4, double noundef %5, i32 noundef 1, ptr noundef nonnull %3) #5
  %7 = fptrunc double %6 to float
  ret float %7
}
define dso_local float @remquof(float noundef %0, float noundef %1, ptr noundef writeonly captures(none) initializes((0, 4)) %2) local_unnamed_addr #0 {
  %4 = fpext float %0 to double
  %5 = fpext float %1 to double
  %6 = tail call fastcc double @__exact_remainder.math_exact(double noundef %4, double noundef %5, i32 noundef 1, ptr noundef %2) #5
  %7 = fptrunc double %6 to float
  ret float %7
}
define dso_local double @fma(double noundef %0, double noundef %1, double noundef %2) local_unnamed_addr #0 {
  %4 = alloca %struct.Wide, align 8
  %5 = bitcast double %0 to i64
  %6 = lshr i64 %5, 31
  %7 = trunc i64 %6 to i32
  %8 = and i32 %7, -2
  %9 = trunc i64 %5 to i32
  %10 = or i32 %8, %9
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %26, label %12
12:
  %13 = bitcast double %1 to i64
  %14 = lshr i64 %13, 31
  %15 = trunc i64 %14 to i32
  %16 = and i32 %15, -2
  %17 = trunc i64 %13 to i32
  %18 = or i32 %16, %17
  %19 = icmp eq i32 %18, 0
  %20 = and i64 %5, 9218868437227405312
  %21 = icmp eq i64 %20, 9218868437227405312
  %22 = or i1 %21, %19
  %23 = and i64 %13, 9218868437227405312
  %24 = icmp eq i64 %23, 9218868437227405312
  %25 = or i1 %24, %22
  br i1 %25, label %26, label %29
26:
  %27 = fmul double %0, %1
  %28 = fadd double %27, %2
  br label %41
29:
  %30 = tail call double @llvm.fabs.f64(double %2)
  %31 = fcmp ueq double %30, 0x7FF0000000000000
  br i1 %31, label %41, label %32
32:
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #6
  call fastcc void @__fused_sum.math_exact(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %4, double noundef %0, double noundef %1, double noundef %2) #5
  %33 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %34 = load i32, ptr %33, align 4
  %35 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %36 = load i32, ptr %35, align 8
  %37 = add nsw i32 %36, -63
  %38 = load i64, ptr %4, align 8
  %39 = call i64 @__pack_double(i32 noundef %34, i32 noundef %37, i64 noundef %38) #7
  %40 = bitcast i64 %39 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #6
  br label %41
41:
  %42 = phi double [ %28, %26 ], [ %40, %32 ], [ %2, %29 ]
  ret double %42
}
define internal fastcc void @__fused_sum.math_exact(ptr dead_on_unwind noalias nonnull writable sret(%struct.Wide) align 8 %0, double noundef %1, double noundef %2, double noundef %3) unnamed_addr #0 {
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = alloca %struct.Wide, align 8
  %8 = alloca %struct.Term, align 8
  %9 = alloca %struct.Term, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #6
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, double noundef %1) #7
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #6
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, double noundef %2) #7
  call void @llvm.lifetime.start.p0(ptr nonnull %7) #6
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %7, double noundef %3) #7
  call void @llvm.lifetime.start.p0(ptr nonnull %8) #6
  %10 = getelementptr inbounds nuw i8, ptr %8, i32 16
  store i64 0, ptr %10, align 8
  %11 = getelementptr inbounds nuw i8, ptr %8, i32 16
  %12 = getelementptr inbounds nuw i8, ptr %5, i32 8
  %13 = load i32, ptr %12, align 8
  %14 = getelementptr inbounds nuw i8, ptr %6, i32 8
  %15 = load i32, ptr %14, align 8
  %16 = add i32 %13, 2
  %17 = add i32 %16, %15
  store i32 %17, ptr %11, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %9) #6
  %18 = load i64, ptr %7, align 8
  %19 = lshr i64 %18, 1
  store i64 %19, ptr %9, align 8
  %20 = getelementptr inbounds nuw i8, ptr %9, i32 8
  store i64 0, ptr %20, align 8
  %21 = getelementptr inbounds nuw i8, ptr %9, i32 16
  %22 = getelementptr inbounds nuw i8, ptr %7, i32 8
  %23 = load i32, ptr %22, align 8
  %24 = add nsw i32 %23, 1
  store i32 %24, ptr %21, align 8
  %25 = getelementptr inbounds nuw i8, ptr %9, i32 20
  store i32 0, ptr %25, align 4
  %26 = load i64, ptr %5, align 8
  %27 = load i64, ptr %6, align 8
  %28 = lshr i64 %27, 1
  %29 = getelementptr inbounds nuw i8, ptr %8, i32 8
  %30 = and i64 %26, 4294967295
  %31 = and i64 %28, 4294967295
  %32 = mul nuw i64 %31, %30
  %33 = lshr i64 %26, 32
  %34 = mul nuw i64 %31, %33
  %35 = lshr i64 %32, 32
  %36 = add nuw i64 %35, %34
  %37 = lshr i64 %27, 33
  %38 = mul nuw nsw i64 %37, %30
  %39 = and i64 %36, 4294967295
  %40 = add nuw nsw i64 %39, %38
  %41 = shl i64 %40, 32
  %42 = and i64 %32, 4294967295
  %43 = or disjoint i64 %41, %42
  store i64 %43, ptr %29, align 8
  %44 = mul nuw nsw i64 %37, %33
  %45 = lshr i64 %36, 32
  %46 = add nuw nsw i64 %45, %44
  %47 = lshr i64 %40, 32
  %48 = add nuw nsw i64 %46, %47
  store i64 %48, ptr %8, align 8
  call fastcc void @__align_term.math_exact(ptr noundef %8, i32 noundef %24) #5
  %49 = load i32, ptr %11, align 8
  call fastcc void @__align_term.math_exact(ptr noundef %9, i32 noundef %49) #5
  %50 = getelementptr inbounds nuw i8, ptr %5, i32 12
  %51 = load i32, ptr %50, align 4
  %52 = getelementptr inbounds nuw i8, ptr %6, i32 12
  %53 = load i32, ptr %52, align 4
  %54 = xor i32 %53, %51
  %55 = getelementptr inbounds nuw i8, ptr %7, i32 12
  %56 = load i32, ptr %55, align 4
  %57 = icmp eq i32 %54, %56
  %58 = load i64, ptr %20, align 8
  %59 = load i64, ptr %9, align 8
  br i1 %57, label %66, label %60
60:
  %61 = xor i64 %59, -1
  %62 = icmp eq i64 %58, 0
  %63 = zext i1 %62 to i64
  %64 = add i64 %63, %61
  %65 = sub i64 0, %58
  br label %66
66:
  %67 = phi i64 [ %64, %60 ], [ %59, %4 ]
  %68 = phi i64 [ %65, %60 ], [ %58, %4 ]
  %69 = load i64, ptr %29, align 8
  %70 = add i64 %69, %68
  %71 = icmp ult i64 %70, %68
  %72 = zext i1 %71 to i64
  %73 = add i64 %67, %72
  %74 = load i64, ptr %8, align 8
  %75 = add i64 %73, %74
  %76 = icmp sgt i64 %75, -1
  %77 = select i1 %57, i1 true, i1 %76
  br i1 %77, label %85, label %78
78:
  %79 = xor i64 %75, -1
  %80 = icmp eq i64 %70, 0
  %81 = zext i1 %80 to i64
  %82 = add nuw i64 %79, %81
  %83 = sub i64 0, %70
  %84 = xor i32 %54, -2147483648
  br label %85
85:
  %86 = phi i64 [ %83, %78 ], [ %70, %66 ]
  %87 = phi i64 [ %82, %78 ], [ %75, %66 ]
  %88 = phi i32 [ %84, %78 ], [ %54, %66 ]
  %89 = icmp eq i64 %87, 0
  %90 = icmp eq i64 %86, 0
  %91 = select i1 %89, i1 %90, i1 false
  br i1 %91, label %94, label %92
92:
  %93 = icmp ult i64 %87, 72057594037927936
  br i1 %93, label %95, label %103
94:
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %0, i32 noundef 0, i32 noundef 0, i64 noundef 0) #7
  br label %110
95:
  %96 = phi i64 [ %99, %95 ], [ %87, %92 ]
  %97 = phi i64 [ %100, %95 ], [ %86, %92 ]
  %98 = phi i32 [ %101, %95 ], [ %49, %92 ]
  %99 = call i64 @llvm.fshl.i64(i64 %96, i64 %97, i64 4)
  %100 = shl i64 %97, 4
  %101 = add nsw i32 %98, -4
  %102 = icmp samesign ult i64 %99, 72057594037927936
  br i1 %102, label %95, label %103
103:
  %104 = phi i32 [ %49, %92 ], [ %101, %95 ]
  %105 = phi i64 [ %87, %92 ], [ %99, %95 ]
  %106 = phi i64 [ %86, %92 ], [ %100, %95 ]
  %107 = icmp ne i64 %106, 0
  %108 = zext i1 %107 to i64
  %109 = or i64 %105, %108
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %0, i32 noundef %88, i32 noundef %104, i64 noundef %109) #7
  br label %110
110:
  call void @llvm.lifetime.end.p0(ptr nonnull %9) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %8) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %7) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #6
  ret void
}
define dso_local float @fmaf(float noundef %0, float noundef %1, float noundef %2) local_unnamed_addr #0 {
  %4 = alloca %struct.Wide, align 8
  %5 = fpext float %0 to double
  %6 = fpext float %1 to double
  %7 = bitcast double %5 to i64
  %8 = lshr i64 %7, 31
  %9 = trunc i64 %8 to i32
  %10 = and i32 %9, -2
  %11 = trunc i64 %7 to i32
  %12 = or i32 %10, %11
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %28, label %14
14:
  %15 = bitcast double %6 to i64
  %16 = lshr i64 %15, 31
  %17 = trunc i64 %16 to i32
  %18 = and i32 %17, -2
  %19 = trunc i64 %15 to i32
  %20 = or i32 %18, %19
  %21 = icmp eq i32 %20, 0
  %22 = and i64 %7, 9218868437227405312
  %23 = icmp eq i64 %22, 9218868437227405312
  %24 = or i1 %23, %21
  %25 = and i64 %15, 9218868437227405312
  %26 = icmp eq i64 %25, 9218868437227405312
  %27 = or i1 %26, %24
  br i1 %27, label %28, label %31
28:
  %29 = fmul float %0, %1
  %30 = fadd float %29, %2
  br label %50
31:
  %32 = fpext float %2 to double
  %33 = tail call double @llvm.fabs.f64(double %32)
  %34 = fcmp ueq double %33, 0x7FF0000000000000
  br i1 %34, label %50, label %35
35:
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #6
  call fastcc void @__fused_sum.math_exact(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %4, double noundef %5, double noundef %6, double noundef %32) #5
  %36 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %37 = load i32, ptr %36, align 4
  %38 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %39 = load i32, ptr %38, align 8
  %40 = add nsw i32 %39, -31
  %41 = load i64, ptr %4, align 8
  %42 = lshr i64 %41, 32
  %43 = trunc nuw i64 %42 to i32
  %44 = trunc i64 %41 to i32
  %45 = icmp ne i32 %44, 0
  %46 = zext i1 %45 to i32
  %47 = or i32 %46, %43
  %48 = call i32 @__pack_float(i32 noundef %37, i32 noundef %40, i32 noundef %47) #7
  %49 = bitcast i32 %48 to float
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #6
  br label %50
50:
  %51 = phi float [ %30, %28 ], [ %49, %35 ], [ %2, %31 ]
  ret float %51
}
define internal fastcc void @__align_term.math_exact(ptr noundef nonnull captures(none) %0, i32 noundef %1) unnamed_addr #3 {
  %3 = getelementptr inbounds nuw i8, ptr %0, i32 16
  %4 = load i32, ptr %3, align 8
  %5 = sub nsw i32 %1, %4
  %6 = icmp slt i32 %5, 1
  br i1 %6, label %56, label %7
7:
  %8 = load i64, ptr %0, align 8
  %9 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %10 = load i64, ptr %9, align 8
  %11 = icmp samesign ugt i32 %5, 31
  br i1 %11, label %12, label %34
12:
  %13 = phi i32 [ %30, %19 ], [ %5, %7 ]
  %14 = phi i64 [ %29, %19 ], [ %8, %7 ]
  %15 = phi i64 [ %28, %19 ], [ %10, %7 ]
  %16 = icmp ne i64 %14, 0
  %17 = icmp ugt i64 %15, 1
  %18 = select i1 %16, i1 true, i1 %17
  br i1 %18, label %19, label %34
19:
  %20 = shl i64 %14, 32
  %21 = lshr i64 %15, 32
  %22 = trunc nuw i64 %21 to i32
  %23 = trunc i64 %15 to i32
  %24 = icmp ne i32 %23, 0
  %25 = zext i1 %24 to i32
  %26 = or i32 %25, %22
  %27 = zext i32 %26 to i64
  %28 = or disjoint i64 %20, %27
  %29 = lshr i64 %14, 32
  %30 = add nsw i32 %13, -32
  %31 = icmp sgt i32 %13, 63
  br i1 %31, label %12, label %32
32:
  %33 = icmp eq i32 %30, 0
  br i1 %33, label %52, label %34
34:
  %35 = phi i32 [ %30, %32 ], [ %5, %7 ], [ %13, %12 ]
  %36 = phi i64 [ %29, %32 ], [ %8, %7 ], [ 0, %12 ]
  %37 = phi i64 [ %28, %32 ], [ %10, %7 ], [ %15, %12 ]
  br label %38
38:
  %39 = phi i32 [ %50, %45 ], [ %35, %34 ]
  %40 = phi i64 [ %49, %45 ], [ %36, %34 ]
  %41 = phi i64 [ %48, %45 ], [ %37, %34 ]
  %42 = icmp ne i64 %40, 0
  %43 = icmp ugt i64 %41, 1
  %44 = select i1 %42, i1 true, i1 %43
  br i1 %44, label %45, label %52
45:
  %46 = tail call i64 @llvm.fshl.i64(i64 %40, i64 %41, i64 63)
  %47 = and i64 %41, 1
  %48 = or i64 %46, %47
  %49 = lshr i64 %40, 1
  %50 = add nsw i32 %39, -1
  %51 = icmp eq i32 %50, 0
  br i1 %51, label %52, label %38
52:
  %53 = phi i64 [ %28, %32 ], [ %48, %45 ], [ %41, %38 ]
  %54 = phi i64 [ %29, %32 ], [ %49, %45 ], [ 0, %38 ]
  store i64 %54, ptr %0, align 8
  store i64 %53, ptr %9, align 8
  store i32 %1, ptr %3, align 8
  %55 = getelementptr inbounds nuw i8, ptr %0, i32 20
  store i32 0, ptr %55, align 4
  br label %56
56:
  ret void
}
