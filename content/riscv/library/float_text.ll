source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.Conversion = type { ptr, ptr, i32, i32, i32, i32, i32, [3 x i8], i8 }
%struct.Decimal = type { ptr, i32, i32 }
@__str.float_text = private unnamed_addr constant [4 x i8] c"NAN\00", align 1
@__str.1.float_text = private unnamed_addr constant [4 x i8] c"INF\00", align 1
@__SPACES.float_text = internal constant [8 x i8] c"        ", align 1
@__ZEROS.float_text = internal constant [8 x i8] c"00000000", align 1
@__str.2.float_text = private unnamed_addr constant [2 x i8] c".\00", align 1
define dso_local i32 @__float_to_text(ptr noundef %0, ptr noundef %1, double noundef %2, i32 noundef %3, i32 noundef %4, i32 noundef %5, i32 noundef %6) local_unnamed_addr #0 {
  %8 = alloca %struct.Conversion, align 4
  %9 = bitcast double %2 to i64
  %10 = and i64 %9, 4503599627370495
  %11 = icmp sgt i64 %9, -1
  br i1 %11, label %12, label %19
12:
  %13 = and i32 %4, 4
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %15, label %19
15:
  %16 = trunc i32 %4 to i8
  %17 = shl i8 %16, 2
  %18 = and i8 %17, 32
  br label %19
19:
  %20 = phi i8 [ 45, %7 ], [ %18, %15 ], [ 43, %12 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %8) #5
  store ptr %0, ptr %8, align 4
  %21 = getelementptr inbounds nuw i8, ptr %8, i32 4
  store ptr %1, ptr %21, align 4
  %22 = getelementptr inbounds nuw i8, ptr %8, i32 8
  %23 = or i32 %3, 32
  store i32 %23, ptr %22, align 4
  %24 = getelementptr inbounds nuw i8, ptr %8, i32 12
  %25 = and i32 %3, 32
  store i32 %25, ptr %24, align 4
  %26 = getelementptr inbounds nuw i8, ptr %8, i32 16
  store i32 %4, ptr %26, align 4
  %27 = getelementptr inbounds nuw i8, ptr %8, i32 20
  store i32 %5, ptr %27, align 4
  %28 = getelementptr inbounds nuw i8, ptr %8, i32 24
  store i32 %6, ptr %28, align 4
  %29 = getelementptr inbounds nuw i8, ptr %8, i32 28
  store i8 %20, ptr %29, align 4
  br label %30
30:
  %31 = phi i32 [ 29, %19 ], [ %33, %30 ]
  %32 = getelementptr inbounds nuw i8, ptr %8, i32 %31
  store i8 0, ptr %32, align 1
  %33 = add nuw nsw i32 %31, 1
  %34 = icmp eq i32 %33, 31
  br i1 %34, label %35, label %30
35:
  %36 = getelementptr inbounds nuw i8, ptr %8, i32 31
  %37 = icmp ne i8 %20, 0
  %38 = zext i1 %37 to i8
  store i8 %38, ptr %36, align 1
  %39 = lshr i64 %9, 52
  %40 = trunc nuw nsw i64 %39 to i32
  %41 = and i32 %40, 2047
  %42 = icmp eq i32 %41, 2047
  br i1 %42, label %43, label %47
43:
  %44 = icmp eq i64 %10, 0
  %45 = select i1 %44, ptr @__str.1.float_text, ptr @__str.float_text
  %46 = call fastcc i32 @__put_unusual.float_text(ptr noundef %8, ptr noundef nonnull %45) #6
  br label %69
47:
  %48 = icmp eq i32 %41, 0
  %49 = add nsw i32 %41, -1023
  %50 = icmp eq i64 %10, 0
  %51 = select i1 %50, i32 0, i32 -1022
  %52 = select i1 %48, i32 %51, i32 %49
  %53 = or disjoint i64 %10, 4503599627370496
  %54 = select i1 %48, i64 %10, i64 %53
  %55 = load i32, ptr %22, align 4
  %56 = icmp eq i32 %55, 97
  br i1 %56, label %57, label %59
57:
  %58 = call fastcc i32 @__put_hexadecimal.float_text(ptr noundef %8, i64 noundef %54, i32 noundef %52) #6
  br label %69
59:
  %60 = add nsw i32 %52, -52
  %61 = add nsw i32 %52, -64
  %62 = icmp ult i32 %61, -172
  %63 = icmp sgt i32 %6, 20
  %64 = or i1 %63, %62
  br i1 %64, label %65, label %67
65:
  %66 = call fastcc i32 @__put_long_decimal.float_text(ptr noundef %8, i64 noundef %54, i32 noundef %60) #6
  br label %69
67:
  %68 = call fastcc i32 @__put_usual_decimal.float_text(ptr noundef %8, i64 noundef %54, i32 noundef %60) #6
  br label %69
69:
  %70 = phi i32 [ %46, %43 ], [ %58, %57 ], [ %66, %65 ], [ %68, %67 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %8) #5
  ret i32 %70
}
define internal fastcc i32 @__put_unusual.float_text(ptr noundef nonnull %0, ptr noundef readonly captures(none) %1) unnamed_addr #0 {
  %3 = alloca [3 x i8], align 1
  %4 = alloca %struct.Decimal, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  %5 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %6 = load i32, ptr %5, align 4
  %7 = trunc i32 %6 to i8
  br label %15
8:
  %9 = getelementptr inbounds nuw i8, ptr %0, i32 16
  %10 = load i32, ptr %9, align 4
  %11 = and i32 %10, 1
  store i32 %11, ptr %9, align 4
  store ptr %3, ptr %4, align 4
  %12 = getelementptr inbounds nuw i8, ptr %4, i32 4
  store i32 3, ptr %12, align 4
  %13 = getelementptr inbounds nuw i8, ptr %4, i32 8
  store i32 3, ptr %13, align 4
  %14 = call fastcc i32 @__put_number.float_text(ptr noundef %0, ptr noundef %4, i32 noundef 0, i32 noundef 0, i32 noundef 0) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  ret i32 %14
15:
  %16 = phi i32 [ 0, %2 ], [ %21, %15 ]
  %17 = getelementptr inbounds nuw i8, ptr %1, i32 %16
  %18 = load i8, ptr %17, align 1
  %19 = or i8 %18, %7
  %20 = getelementptr inbounds nuw i8, ptr %3, i32 %16
  store i8 %19, ptr %20, align 1
  %21 = add nuw nsw i32 %16, 1
  %22 = icmp eq i32 %21, 3
  br i1 %22, label %8, label %15
}
define internal fastcc i32 @__put_hexadecimal.float_text(ptr noundef nonnull %0, i64 noundef range(i64 0, 9007199254740992) %1, i32 noundef range(i32 -2147483648, 2147482625) %2) unnamed_addr #0 {
  %4 = alloca [14 x i8], align 1
  %5 = alloca %struct.Decimal, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  %6 = getelementptr inbounds nuw i8, ptr %0, i32 24
  %7 = load i32, ptr %6, align 4
  %8 = icmp ult i32 %7, 13
  br i1 %8, label %9, label %23
9:
  %10 = shl nuw nsw i32 %7, 2
  %11 = add nuw nsw i32 %10, 12
  %12 = zext nneg i32 %11 to i64
  %13 = lshr i64 -1, %12
  %14 = lshr i64 9223372036854775807, %12
  %15 = add nuw nsw i64 %14, %1
  %16 = add nuw nsw i64 %13, 1
  %17 = and i64 %16, %1
  %18 = icmp ne i64 %17, 0
  %19 = zext i1 %18 to i64
  %20 = add nuw nsw i64 %15, %19
  %21 = xor i64 %13, -1
  %22 = and i64 %20, %21
  br label %23
23:
  %24 = phi i64 [ %22, %9 ], [ %1, %3 ]
  %25 = icmp eq i64 %24, 0
  br i1 %25, label %48, label %26
26:
  %27 = shl nuw nsw i64 %24, 8
  %28 = getelementptr inbounds nuw i8, ptr %0, i32 12
  br label %29
29:
  %30 = phi i64 [ %27, %26 ], [ %46, %41 ]
  %31 = phi i32 [ 0, %26 ], [ %44, %41 ]
  %32 = lshr i64 %30, 60
  %33 = trunc nuw nsw i64 %32 to i32
  %34 = icmp samesign ult i32 %33, 10
  br i1 %34, label %35, label %37
35:
  %36 = or disjoint i32 %33, 48
  br label %41
37:
  %38 = add nuw nsw i32 %33, 55
  %39 = load i32, ptr %28, align 4
  %40 = or i32 %39, %38
  br label %41
41:
  %42 = phi i32 [ %36, %35 ], [ %40, %37 ]
  %43 = trunc i32 %42 to i8
  %44 = add nuw nsw i32 %31, 1
  %45 = getelementptr inbounds nuw i8, ptr %4, i32 %31
  store i8 %43, ptr %45, align 1
  %46 = shl i64 %30, 4
  %47 = icmp eq i64 %46, 0
  br i1 %47, label %48, label %29
48:
  %49 = phi i32 [ 0, %23 ], [ %44, %41 ]
  %50 = getelementptr inbounds nuw i8, ptr %0, i32 28
  %51 = getelementptr inbounds nuw i8, ptr %0, i32 31
  %52 = load i8, ptr %51, align 1
  %53 = add i8 %52, 1
  store i8 %53, ptr %51, align 1
  %54 = zext i8 %52 to i32
  %55 = getelementptr inbounds nuw i8, ptr %50, i32 %54
  store i8 48, ptr %55, align 1
  %56 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %57 = load i32, ptr %56, align 4
  %58 = trunc i32 %57 to i8
  %59 = or i8 %58, 88
  %60 = load i8, ptr %51, align 1
  %61 = add i8 %60, 1
  store i8 %61, ptr %51, align 1
  %62 = zext i8 %60 to i32
  %63 = getelementptr inbounds nuw i8, ptr %50, i32 %62
  store i8 %59, ptr %63, align 1
  %64 = icmp slt i32 %7, 0
  %65 = tail call i32 @llvm.usub.sat.i32(i32 %49, i32 1)
  %66 = select i1 %64, i32 %65, i32 %7
  store ptr %4, ptr %5, align 4
  %67 = getelementptr inbounds nuw i8, ptr %5, i32 4
  store i32 %49, ptr %67, align 4
  %68 = getelementptr inbounds nuw i8, ptr %5, i32 8
  store i32 1, ptr %68, align 4
  %69 = call fastcc i32 @__put_number.float_text(ptr noundef %0, ptr noundef %5, i32 noundef %66, i32 noundef 80, i32 noundef %2) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  ret i32 %69
}
define internal fastcc i32 @__put_long_decimal.float_text(ptr noundef nonnull %0, i64 noundef range(i64 0, 9007199254740992) %1, i32 noundef range(i32 -2147483648, 2147482573) %2) unnamed_addr #0 {
  %4 = alloca [772 x i8], align 1
  %5 = alloca [35 x i32], align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  %6 = call fastcc i32 @__put_decimal.float_text(ptr noundef %0, i64 noundef %1, i32 noundef %2, ptr noundef %4, ptr noundef %5) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  ret i32 %6
}
define internal fastcc i32 @__put_usual_decimal.float_text(ptr noundef nonnull %0, i64 noundef range(i64 0, 9007199254740992) %1, i32 noundef range(i32 -160, 12) %2) unnamed_addr #0 {
  %4 = alloca [42 x i8], align 1
  %5 = alloca [5 x i32], align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  %6 = call fastcc i32 @__put_decimal.float_text(ptr noundef %0, i64 noundef %1, i32 noundef %2, ptr noundef %4, ptr noundef %5) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  ret i32 %6
}
define internal fastcc i32 @__put_number.float_text(ptr noundef nonnull %0, ptr noundef nonnull readonly captures(none) %1, i32 noundef %2, i32 noundef range(i32 0, 81) %3, i32 noundef range(i32 -2147483648, 2147483647) %4) unnamed_addr #0 {
  %6 = alloca [6 x i8], align 1
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #5
  %7 = getelementptr inbounds nuw i8, ptr %6, i32 6
  %8 = icmp eq i32 %3, 0
  br i1 %8, label %9, label %11
9:
  %10 = ptrtoint ptr %7 to i32
  br label %41
11:
  %12 = icmp eq i32 %3, 69
  %13 = select i1 %12, i32 2, i32 1
  %14 = tail call i32 @llvm.abs.i32(i32 %4, i1 true)
  %15 = ptrtoint ptr %7 to i32
  br label %26
16:
  %17 = icmp slt i32 %4, 0
  %18 = select i1 %17, i8 45, i8 43
  %19 = getelementptr inbounds i8, ptr %27, i32 -2
  store i8 %18, ptr %19, align 1
  %20 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %21 = load i32, ptr %20, align 4
  %22 = or i32 %21, %3
  %23 = trunc i32 %22 to i8
  %24 = getelementptr inbounds i8, ptr %27, i32 -3
  store i8 %23, ptr %24, align 1
  %25 = ptrtoint ptr %24 to i32
  br label %41
26:
  %27 = phi ptr [ %7, %11 ], [ %35, %26 ]
  %28 = phi i32 [ %14, %11 ], [ %30, %26 ]
  %29 = freeze i32 %28
  %30 = udiv i32 %29, 10
  %31 = mul i32 %30, 10
  %32 = sub i32 %29, %31
  %33 = trunc nuw nsw i32 %32 to i8
  %34 = or disjoint i8 %33, 48
  %35 = getelementptr inbounds i8, ptr %27, i32 -1
  store i8 %34, ptr %35, align 1
  %36 = icmp samesign ugt i32 %28, 9
  %37 = ptrtoint ptr %35 to i32
  %38 = sub i32 %15, %37
  %39 = icmp slt i32 %38, %13
  %40 = select i1 %36, i1 true, i1 %39
  br i1 %40, label %26, label %16
41:
  %42 = phi i32 [ %10, %9 ], [ %25, %16 ]
  %43 = phi i32 [ %10, %9 ], [ %15, %16 ]
  %44 = phi ptr [ %7, %9 ], [ %24, %16 ]
  %45 = getelementptr inbounds nuw i8, ptr %0, i32 16
  %46 = load i32, ptr %45, align 4
  %47 = and i32 %46, 16
  %48 = or i32 %47, %2
  %49 = icmp ne i32 %48, 0
  %50 = zext i1 %49 to i32
  %51 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %52 = load i32, ptr %51, align 4
  %53 = call i32 @llvm.smax.i32(i32 %52, i32 1)
  %54 = getelementptr inbounds nuw i8, ptr %0, i32 31
  %55 = load i8, ptr %54, align 1
  %56 = zext i8 %55 to i32
  %57 = sub i32 %43, %42
  %58 = add i32 %57, %2
  %59 = add i32 %58, %53
  %60 = add i32 %59, %56
  %61 = add i32 %60, %50
  %62 = getelementptr inbounds nuw i8, ptr %0, i32 20
  %63 = load i32, ptr %62, align 4
  %64 = sub nsw i32 %63, %61
  %65 = and i32 %46, 3
  %66 = icmp eq i32 %65, 0
  %67 = icmp sgt i32 %64, 0
  %68 = select i1 %66, i1 %67, i1 false
  br i1 %68, label %69, label %71
69:
  call fastcc void @__put_runs.float_text(ptr noundef nonnull %0, ptr noundef nonnull @__SPACES.float_text, i32 noundef %64) #6
  %70 = load i8, ptr %54, align 1
  br label %71
71:
  %72 = phi i8 [ %70, %69 ], [ %55, %41 ]
  %73 = icmp eq i8 %72, 0
  br i1 %73, label %80, label %74
74:
  %75 = zext i8 %72 to i32
  %76 = getelementptr inbounds nuw i8, ptr %0, i32 28
  %77 = load ptr, ptr %0, align 4
  %78 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %79 = load ptr, ptr %78, align 4
  call void %77(ptr noundef %79, ptr noundef nonnull %76, i32 noundef %75) #7
  br label %80
80:
  %81 = icmp eq i32 %65, 2
  %82 = select i1 %81, i1 %67, i1 false
  br i1 %82, label %83, label %84
83:
  call fastcc void @__put_runs.float_text(ptr noundef nonnull %0, ptr noundef nonnull @__ZEROS.float_text, i32 noundef %64) #6
  br label %84
84:
  %85 = load i32, ptr %51, align 4
  %86 = sub nsw i32 %85, %53
  call fastcc void @__put_digits.float_text(ptr noundef %0, ptr noundef %1, i32 noundef %86, i32 noundef %53) #6
  br i1 %49, label %87, label %91
87:
  %88 = load ptr, ptr %0, align 4
  %89 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %90 = load ptr, ptr %89, align 4
  call void %88(ptr noundef %90, ptr noundef nonnull @__str.2.float_text, i32 noundef %50) #7
  br label %91
91:
  %92 = load i32, ptr %51, align 4
  call fastcc void @__put_digits.float_text(ptr noundef %0, ptr noundef %1, i32 noundef %92, i32 noundef %2) #6
  %93 = icmp sgt i32 %57, 0
  br i1 %93, label %94, label %98
94:
  %95 = load ptr, ptr %0, align 4
  %96 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %97 = load ptr, ptr %96, align 4
  call void %95(ptr noundef %97, ptr noundef nonnull %44, i32 noundef %57) #7
  br label %98
98:
  %99 = and i32 %46, 1
  %100 = icmp eq i32 %99, 0
  br i1 %100, label %103, label %101
101:
  br i1 %67, label %102, label %106
102:
  call fastcc void @__put_runs.float_text(ptr noundef nonnull %0, ptr noundef nonnull @__SPACES.float_text, i32 noundef %64) #6
  br label %104
103:
  br i1 %67, label %104, label %106
104:
  %105 = load i32, ptr %62, align 4
  br label %106
106:
  %107 = phi i32 [ %105, %104 ], [ %61, %103 ], [ %61, %101 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #5
  ret i32 %107
}
define internal fastcc void @__put_digits.float_text(ptr noundef nonnull readonly captures(none) %0, ptr noundef nonnull readonly captures(none) %1, i32 noundef %2, i32 noundef %3) unnamed_addr #0 {
  %5 = icmp slt i32 %2, 0
  br i1 %5, label %6, label %13
6:
  %7 = sub nsw i32 0, %2
  %8 = tail call i32 @llvm.smin.i32(i32 %3, i32 %7)
  %9 = icmp sgt i32 %3, 0
  br i1 %9, label %10, label %11
10:
  tail call fastcc void @__put_runs.float_text(ptr noundef nonnull %0, ptr noundef nonnull @__ZEROS.float_text, i32 noundef %8) #6
  br label %11
11:
  %12 = sub nsw i32 %3, %8
  br label %13
13:
  %14 = phi i32 [ %12, %11 ], [ %3, %4 ]
  %15 = phi i32 [ 0, %11 ], [ %2, %4 ]
  %16 = getelementptr inbounds nuw i8, ptr %1, i32 4
  %17 = load i32, ptr %16, align 4
  %18 = sub nsw i32 %17, %15
  %19 = tail call i32 @llvm.smin.i32(i32 %18, i32 %14)
  %20 = icmp sgt i32 %19, 0
  br i1 %20, label %21, label %28
21:
  %22 = load ptr, ptr %1, align 4
  %23 = getelementptr inbounds nuw i8, ptr %22, i32 %15
  %24 = load ptr, ptr %0, align 4
  %25 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %26 = load ptr, ptr %25, align 4
  tail call void %24(ptr noundef %26, ptr noundef %23, i32 noundef %19) #7
  %27 = sub nsw i32 %14, %19
  br label %28
28:
  %29 = phi i32 [ %27, %21 ], [ %14, %13 ]
  %30 = icmp sgt i32 %29, 0
  br i1 %30, label %31, label %32
31:
  tail call fastcc void @__put_runs.float_text(ptr noundef nonnull %0, ptr noundef nonnull @__ZEROS.float_text, i32 noundef %29) #6
  br label %32
32:
  ret void
}
define internal fastcc void @__put_runs.float_text(ptr noundef nonnull readonly captures(none) %0, ptr noundef %1, i32 noundef range(i32 1, -2147483648) %2) unnamed_addr #0 {
  %4 = getelementptr inbounds nuw i8, ptr %0, i32 4
  br label %5
5:
  %6 = phi i32 [ %2, %3 ], [ %10, %5 ]
  %7 = tail call i32 @llvm.umin.i32(i32 %6, i32 8)
  %8 = load ptr, ptr %0, align 4
  %9 = load ptr, ptr %4, align 4
  tail call void %8(ptr noundef %9, ptr noundef %1, i32 noundef %7) #7
  %10 = add nsw i32 %6, -8
  %11 = icmp samesign ugt i32 %6, 8
  br i1 %11, label %5, label %12
12:
  ret void
}
define internal fastcc i32 @__put_decimal.float_text(ptr noundef nonnull %0, i64 noundef range(i64 0, 9007199254740992) %1, i32 noundef range(i32 -2147483648, 2147482573) %2, ptr noundef nonnull %3, ptr noundef nonnull %4) unnamed_addr #0 {
  %6 = alloca %struct.Decimal, align 4
  %7 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %8 = load i32, ptr %7, align 4
  %9 = getelementptr inbounds nuw i8, ptr %0, i32 24
  %10 = load i32, ptr %9, align 4
  %11 = icmp slt i32 %10, 0
  %12 = select i1 %11, i32 6, i32 %10
  %13 = icmp eq i32 %8, 103
  %14 = icmp ne i32 %12, 0
  %15 = and i1 %13, %14
  %16 = sext i1 %15 to i32
  %17 = add nsw i32 %12, %16
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #5
  store ptr %3, ptr %6, align 4
  %18 = getelementptr inbounds nuw i8, ptr %6, i32 4
  store i32 0, ptr %18, align 4
  %19 = getelementptr inbounds nuw i8, ptr %6, i32 8
  store i32 0, ptr %19, align 4
  %20 = tail call i32 @llvm.smin.i32(i32 %17, i32 1120)
  %21 = icmp eq i32 %8, 102
  %22 = zext i1 %21 to i32
  call void @__decimal_digits(ptr noundef nonnull %6, ptr noundef nonnull %4, i64 noundef %1, i32 noundef %2, i32 noundef %20, i32 noundef %22) #7
  %23 = load i32, ptr %19, align 4
  %24 = add nsw i32 %23, -1
  br i1 %13, label %25, label %30
25:
  %26 = icmp slt i32 %23, -3
  %27 = icmp sgt i32 %24, %17
  %28 = select i1 %26, i1 true, i1 %27
  br i1 %28, label %29, label %33
29:
  store i32 1, ptr %19, align 4
  br label %33
30:
  %31 = icmp eq i32 %8, 101
  br i1 %31, label %32, label %46
32:
  store i32 1, ptr %19, align 4
  br label %46
33:
  %34 = phi i32 [ %23, %25 ], [ 1, %29 ]
  %35 = phi i32 [ 0, %25 ], [ 69, %29 ]
  %36 = getelementptr inbounds nuw i8, ptr %0, i32 16
  %37 = load i32, ptr %36, align 4
  %38 = and i32 %37, 16
  %39 = icmp eq i32 %38, 0
  %40 = add nuw nsw i32 %17, 1
  %41 = load i32, ptr %18, align 4
  %42 = select i1 %39, i32 %41, i32 %40
  %43 = icmp sgt i32 %42, %34
  %44 = sub nsw i32 %42, %34
  %45 = select i1 %43, i32 %44, i32 0
  br label %46
46:
  %47 = phi i32 [ %35, %33 ], [ 69, %32 ], [ 0, %30 ]
  %48 = phi i32 [ %45, %33 ], [ %17, %32 ], [ %17, %30 ]
  %49 = call fastcc i32 @__put_number.float_text(ptr noundef %0, ptr noundef %6, i32 noundef %48, i32 noundef %47, i32 noundef %24) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #5
  ret i32 %49
}
