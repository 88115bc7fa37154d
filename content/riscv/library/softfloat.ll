source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
define dso_local i32 @__pack_float(i32 noundef %0, i32 noundef %1, i32 noundef %2) local_unnamed_addr #0 {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %59, label %5
5:
  %6 = icmp ult i32 %2, 1073741824
  br i1 %6, label %7, label %32
7:
  %8 = icmp samesign ult i32 %2, 65536
  %9 = shl nuw i32 %2, 16
  %10 = add nsw i32 %1, -16
  %11 = select i1 %8, i32 %10, i32 %1
  %12 = select i1 %8, i32 %9, i32 %2
  %13 = icmp ult i32 %12, 16777216
  %14 = shl nuw i32 %12, 8
  %15 = add nsw i32 %11, -8
  %16 = select i1 %13, i32 %15, i32 %11
  %17 = select i1 %13, i32 %14, i32 %12
  %18 = icmp ult i32 %17, 268435456
  %19 = shl nuw i32 %17, 4
  %20 = add nsw i32 %16, -4
  %21 = select i1 %18, i32 %20, i32 %16
  %22 = select i1 %18, i32 %19, i32 %17
  %23 = icmp ult i32 %22, 1073741824
  %24 = shl nuw i32 %22, 2
  %25 = add nsw i32 %21, -2
  %26 = select i1 %23, i32 %25, i32 %21
  %27 = select i1 %23, i32 %24, i32 %22
  %28 = icmp sgt i32 %27, -1
  br i1 %28, label %29, label %34
29:
  %30 = shl nuw i32 %27, 1
  %31 = add nsw i32 %26, -1
  br label %34
32:
  %33 = icmp sgt i32 %2, -1
  br i1 %33, label %41, label %34
34:
  %35 = phi i32 [ %2, %32 ], [ %30, %29 ], [ %27, %7 ]
  %36 = phi i32 [ %1, %32 ], [ %31, %29 ], [ %26, %7 ]
  %37 = lshr i32 %35, 1
  %38 = and i32 %35, 1
  %39 = or i32 %37, %38
  %40 = add nsw i32 %36, 1
  br label %41
41:
  %42 = phi i32 [ %1, %32 ], [ %40, %34 ]
  %43 = phi i32 [ %2, %32 ], [ %39, %34 ]
  %44 = add nsw i32 %42, 157
  %45 = add i32 %42, -98
  %46 = icmp ult i32 %45, -254
  br i1 %46, label %47, label %49
47:
  %48 = tail call fastcc i32 @__round_float_at_edge.softfloat(i32 noundef %0, i32 noundef %44, i32 noundef %43) #4
  br label %59
49:
  %50 = add nuw i32 %43, 63
  %51 = lshr i32 %43, 7
  %52 = and i32 %51, 1
  %53 = add nuw i32 %50, %52
  %54 = lshr i32 %53, 7
  %55 = shl nuw nsw i32 %44, 23
  %56 = add i32 %0, -8388608
  %57 = add i32 %56, %55
  %58 = add i32 %57, %54
  br label %59
59:
  %60 = phi i32 [ %0, %3 ], [ %48, %47 ], [ %58, %49 ]
  ret i32 %60
}
define dso_local i64 @__pack_double(i32 noundef %0, i32 noundef %1, i64 noundef %2) local_unnamed_addr #1 {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %5, label %8
5:
  %6 = zext i32 %0 to i64
  %7 = shl nuw i64 %6, 32
  br label %86
8:
  %9 = icmp sgt i64 %2, -1
  br i1 %9, label %10, label %54
10:
  %11 = icmp samesign ult i64 %2, 4294967296
  %12 = lshr i64 %2, 32
  %13 = add nsw i32 %1, -32
  %14 = select i1 %11, i32 %13, i32 %1
  %15 = tail call i64 @llvm.umax.i64(i64 %2, i64 4294967296)
  %16 = trunc i64 %15 to i32
  %17 = select i1 %11, i64 %2, i64 %12
  %18 = trunc nuw i64 %17 to i32
  %19 = icmp ult i32 %18, 65536
  %20 = shl nuw i32 %18, 16
  %21 = select i1 %19, i32 -16, i32 0
  %22 = select i1 %19, i32 %20, i32 %18
  %23 = icmp ult i32 %22, 16777216
  %24 = shl nuw i32 %22, 8
  %25 = add nsw i32 %21, -8
  %26 = select i1 %23, i32 %25, i32 %21
  %27 = select i1 %23, i32 %24, i32 %22
  %28 = icmp ult i32 %27, 268435456
  %29 = shl nuw i32 %27, 4
  %30 = add nsw i32 %26, -4
  %31 = select i1 %28, i32 %30, i32 %26
  %32 = select i1 %28, i32 %29, i32 %27
  %33 = icmp ult i32 %32, 1073741824
  %34 = shl nuw i32 %32, 2
  %35 = add nsw i32 %31, -2
  %36 = select i1 %33, i32 %35, i32 %31
  %37 = select i1 %33, i32 %34, i32 %32
  %38 = icmp sgt i32 %37, -1
  %39 = sext i1 %38 to i32
  %40 = add nsw i32 %36, %39
  %41 = zext i1 %38 to i32
  %42 = shl nuw i32 %37, %41
  %43 = add nsw i32 %40, %14
  %44 = lshr i32 %16, 1
  %45 = add nsw i32 %40, 31
  %46 = lshr i32 %44, %45
  %47 = or i32 %46, %42
  %48 = zext i32 %47 to i64
  %49 = shl nuw i64 %48, 32
  %50 = sub nsw i32 0, %40
  %51 = shl i32 %16, %50
  %52 = zext i32 %51 to i64
  %53 = or disjoint i64 %49, %52
  br label %54
54:
  %55 = phi i32 [ %43, %10 ], [ %1, %8 ]
  %56 = phi i64 [ %53, %10 ], [ %2, %8 ]
  %57 = add nsw i32 %55, 1086
  %58 = lshr i64 %56, 11
  %59 = trunc i64 %56 to i32
  %60 = shl i32 %59, 21
  %61 = add i32 %55, -961
  %62 = icmp ult i32 %61, -2046
  br i1 %62, label %63, label %65
63:
  %64 = tail call fastcc i64 @__round_double_at_edge.softfloat(i32 noundef %0, i32 noundef %57, i64 noundef %58, i32 noundef %60) #4
  br label %86
65:
  %66 = shl nuw nsw i32 %57, 20
  %67 = lshr i64 %56, 43
  %68 = trunc nuw nsw i64 %67 to i32
  %69 = trunc i64 %58 to i32
  %70 = and i32 %69, 1
  %71 = or disjoint i32 %70, %60
  %72 = icmp ugt i32 %71, -2147483648
  %73 = add i32 %69, 1
  %74 = icmp eq i32 %73, 0
  %75 = select i1 %72, i1 %74, i1 false
  %76 = zext i1 %75 to i32
  %77 = add i32 %0, -1048576
  %78 = add i32 %77, %66
  %79 = add i32 %78, %68
  %80 = add i32 %79, %76
  %81 = select i1 %72, i32 %73, i32 %69
  %82 = zext i32 %80 to i64
  %83 = shl nuw i64 %82, 32
  %84 = zext i32 %81 to i64
  %85 = or disjoint i64 %83, %84
  br label %86
86:
  %87 = phi i64 [ %7, %5 ], [ %64, %63 ], [ %85, %65 ]
  ret i64 %87
}
define dso_local i32 @__addsf3(i32 noundef %0, i32 noundef %1) local_unnamed_addr #1 {
  %3 = shl i32 %0, 1
  %4 = shl i32 %1, 1
  %5 = icmp ult i32 %3, %4
  %6 = select i1 %5, i32 %0, i32 %1
  %7 = select i1 %5, i32 %1, i32 %0
  %8 = lshr i32 %7, 23
  %9 = and i32 %8, 255
  %10 = lshr i32 %6, 23
  %11 = and i32 %10, 255
  %12 = xor i32 %1, %0
  %13 = icmp slt i32 %12, 0
  %14 = icmp eq i32 %9, 255
  br i1 %14, label %15, label %21
15:
  %16 = and i32 %7, 8388607
  %17 = icmp eq i32 %16, 0
  %18 = icmp eq i32 %12, -2147483648
  %19 = select i1 %18, i32 2143289344, i32 %7
  %20 = select i1 %17, i32 %19, i32 2143289344
  br label %94
21:
  %22 = shl i32 %7, 6
  %23 = and i32 %22, 536870848
  %24 = or disjoint i32 %23, 536870912
  %25 = shl i32 %6, 6
  %26 = and i32 %25, 536870848
  %27 = or disjoint i32 %26, 536870912
  %28 = icmp eq i32 %11, 0
  br i1 %28, label %29, label %42
29:
  %30 = icmp eq i32 %12, -2147483648
  br i1 %30, label %94, label %31
31:
  %32 = icmp eq i32 %9, 0
  %33 = and i32 %6, 2147483647
  %34 = icmp eq i32 %33, 0
  %35 = or i1 %34, %32
  br i1 %35, label %36, label %40
36:
  %37 = sub nsw i32 0, %33
  %38 = select i1 %13, i32 %37, i32 %33
  %39 = add i32 %38, %7
  br label %94
40:
  %41 = shl i32 %6, 7
  br label %42
42:
  %43 = phi i32 [ %41, %40 ], [ %27, %21 ]
  %44 = sub nsw i32 %9, %11
  %45 = icmp sgt i32 %44, 25
  br i1 %45, label %94, label %46
46:
  %47 = lshr i32 %43, %44
  %48 = shl i32 %47, %44
  %49 = icmp ne i32 %48, %43
  %50 = zext i1 %49 to i32
  %51 = or i32 %47, %50
  br i1 %13, label %52, label %63
52:
  %53 = sub i32 %24, %51
  %54 = icmp eq i32 %53, 0
  br i1 %54, label %94, label %55
55:
  %56 = icmp ult i32 %53, 16777216
  br i1 %56, label %57, label %65
57:
  %58 = phi i32 [ %60, %57 ], [ %53, %55 ]
  %59 = phi i32 [ %61, %57 ], [ %9, %55 ]
  %60 = shl nuw nsw i32 %58, 6
  %61 = add nsw i32 %59, -6
  %62 = icmp samesign ult i32 %58, 262144
  br i1 %62, label %57, label %65
63:
  %64 = add i32 %51, %24
  br label %65
65:
  %66 = phi i32 [ %9, %63 ], [ %9, %55 ], [ %61, %57 ]
  %67 = phi i32 [ %64, %63 ], [ %53, %55 ], [ %60, %57 ]
  %68 = add nsw i32 %66, 1
  %69 = icmp ult i32 %67, 1073741824
  br i1 %69, label %70, label %76
70:
  %71 = phi i32 [ %73, %70 ], [ %67, %65 ]
  %72 = phi i32 [ %74, %70 ], [ %68, %65 ]
  %73 = shl nuw nsw i32 %71, 1
  %74 = add nsw i32 %72, -1
  %75 = icmp samesign ult i32 %71, 536870912
  br i1 %75, label %70, label %76
76:
  %77 = phi i32 [ %68, %65 ], [ %74, %70 ]
  %78 = phi i32 [ %67, %65 ], [ %73, %70 ]
  %79 = and i32 %7, -2147483648
  %80 = add i32 %77, -255
  %81 = icmp ult i32 %80, -254
  br i1 %81, label %82, label %84
82:
  %83 = tail call fastcc i32 @__round_float_at_edge.softfloat(i32 noundef %79, i32 noundef %77, i32 noundef %78) #4
  br label %94
84:
  %85 = add i32 %78, 63
  %86 = lshr i32 %78, 7
  %87 = and i32 %86, 1
  %88 = add i32 %85, %87
  %89 = lshr i32 %88, 7
  %90 = shl nuw nsw i32 %77, 23
  %91 = add i32 %79, -8388608
  %92 = add i32 %91, %90
  %93 = add i32 %92, %89
  br label %94
94:
  %95 = phi i32 [ %20, %15 ], [ %39, %36 ], [ 0, %29 ], [ %7, %42 ], [ 0, %52 ], [ %83, %82 ], [ %93, %84 ]
  ret i32 %95
}
define dso_local i32 @__subsf3(i32 noundef %0, i32 noundef %1) local_unnamed_addr #1 {
  %3 = xor i32 %1, -2147483648
  %4 = tail call i32 @__addsf3(i32 noundef %0, i32 noundef %3) #4
  ret i32 %4
}
define dso_local noundef i32 @__negsf2(i32 noundef %0) local_unnamed_addr #0 {
  %2 = xor i32 %0, -2147483648
  ret i32 %2
}
define dso_local i32 @__mulsf3(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = xor i32 %1, %0
  %4 = and i32 %3, -2147483648
  %5 = lshr i32 %0, 23
  %6 = and i32 %5, 255
  %7 = lshr i32 %1, 23
  %8 = and i32 %7, 255
  %9 = add nsw i32 %6, -255
  %10 = icmp ult i32 %9, -254
  %11 = add nsw i32 %8, -255
  %12 = icmp ult i32 %11, -254
  %13 = select i1 %10, i1 true, i1 %12
  br i1 %13, label %14, label %53
14:
  %15 = and i32 %0, 2147483647
  %16 = icmp ne i32 %15, 0
  %17 = and i32 %1, 2147483647
  %18 = icmp ne i32 %17, 0
  %19 = and i1 %16, %18
  %20 = icmp eq i32 %6, 255
  %21 = icmp eq i32 %8, 255
  %22 = or i1 %20, %21
  br i1 %22, label %23, label %32
23:
  %24 = shl i32 %0, 1
  %25 = icmp ult i32 %24, -16777215
  %26 = and i1 %25, %19
  br i1 %26, label %27, label %92
27:
  %28 = shl i32 %1, 1
  %29 = icmp ult i32 %28, -16777215
  %30 = or disjoint i32 %4, 2139095040
  %31 = select i1 %29, i32 %30, i32 2143289344
  br label %92
32:
  br i1 %19, label %33, label %92
33:
  %34 = icmp eq i32 %6, 0
  br i1 %34, label %35, label %42
35:
  %36 = and i32 %0, 8388607
  %37 = tail call range(i32 9, 33) i32 @llvm.ctlz.i32(i32 %36, i1 true)
  %38 = xor i32 %37, 31
  %39 = sub nuw nsw i32 23, %38
  %40 = shl i32 %0, %39
  %41 = sub nsw i32 9, %37
  br label %42
42:
  %43 = phi i32 [ %0, %33 ], [ %40, %35 ]
  %44 = phi i32 [ %6, %33 ], [ %41, %35 ]
  %45 = icmp eq i32 %8, 0
  br i1 %45, label %46, label %53
46:
  %47 = and i32 %1, 8388607
  %48 = tail call range(i32 9, 33) i32 @llvm.ctlz.i32(i32 %47, i1 true)
  %49 = xor i32 %48, 31
  %50 = sub nuw nsw i32 23, %49
  %51 = shl i32 %1, %50
  %52 = sub nsw i32 9, %48
  br label %53
53:
  %54 = phi i32 [ %0, %2 ], [ %43, %42 ], [ %43, %46 ]
  %55 = phi i32 [ %1, %2 ], [ %1, %42 ], [ %51, %46 ]
  %56 = phi i32 [ %6, %2 ], [ %44, %42 ], [ %44, %46 ]
  %57 = phi i32 [ %8, %2 ], [ %8, %42 ], [ %52, %46 ]
  %58 = shl i32 %54, 8
  %59 = or i32 %58, -2147483648
  %60 = zext i32 %59 to i64
  %61 = shl i32 %55, 7
  %62 = and i32 %61, 1073741696
  %63 = or disjoint i32 %62, 1073741824
  %64 = zext nneg i32 %63 to i64
  %65 = mul nuw nsw i64 %64, %60
  %66 = lshr i64 %65, 32
  %67 = trunc nuw nsw i64 %66 to i32
  %68 = trunc i64 %65 to i32
  %69 = icmp ne i32 %68, 0
  %70 = zext i1 %69 to i32
  %71 = or i32 %70, %67
  %72 = add nsw i32 %57, %56
  %73 = icmp samesign ult i32 %67, 1073741824
  %74 = zext i1 %73 to i32
  %75 = shl nuw nsw i32 %71, %74
  %76 = select i1 %73, i32 -127, i32 -126
  %77 = add nsw i32 %72, %76
  %78 = add nsw i32 %77, -255
  %79 = icmp ult i32 %78, -254
  br i1 %79, label %80, label %82
80:
  %81 = tail call fastcc i32 @__round_float_at_edge.softfloat(i32 noundef %4, i32 noundef %77, i32 noundef %75) #4
  br label %92
82:
  %83 = add nuw i32 %75, 63
  %84 = lshr i32 %75, 7
  %85 = and i32 %84, 1
  %86 = add nuw i32 %83, %85
  %87 = lshr i32 %86, 7
  %88 = shl nuw nsw i32 %77, 23
  %89 = add i32 %4, -8388608
  %90 = add i32 %89, %88
  %91 = add nuw i32 %90, %87
  br label %92
92:
  %93 = phi i32 [ %91, %82 ], [ %81, %80 ], [ %31, %27 ], [ 2143289344, %23 ], [ %4, %32 ]
  ret i32 %93
}
define dso_local i32 @__divsf3(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = xor i32 %1, %0
  %4 = and i32 %3, -2147483648
  %5 = lshr i32 %0, 23
  %6 = and i32 %5, 255
  %7 = lshr i32 %1, 23
  %8 = and i32 %7, 255
  %9 = add nsw i32 %6, -255
  %10 = icmp ult i32 %9, -254
  %11 = add nsw i32 %8, -255
  %12 = icmp ult i32 %11, -254
  %13 = select i1 %10, i1 true, i1 %12
  br i1 %13, label %14, label %55
14:
  %15 = shl i32 %0, 1
  %16 = icmp ult i32 %15, -16777215
  %17 = shl i32 %1, 1
  %18 = icmp ult i32 %17, -16777215
  %19 = and i1 %16, %18
  br i1 %19, label %20, label %114
20:
  %21 = icmp eq i32 %6, 255
  %22 = and i32 %1, 2147483647
  %23 = icmp eq i32 %22, 0
  %24 = or i1 %21, %23
  br i1 %24, label %25, label %30
25:
  %26 = and i32 %3, 2147483647
  %27 = icmp eq i32 %26, 0
  %28 = or disjoint i32 %4, 2139095040
  %29 = select i1 %27, i32 2143289344, i32 %28
  br label %114
30:
  %31 = icmp eq i32 %8, 255
  %32 = and i32 %0, 2147483647
  %33 = icmp eq i32 %32, 0
  %34 = or i1 %33, %31
  br i1 %34, label %114, label %35
35:
  %36 = icmp eq i32 %6, 0
  br i1 %36, label %37, label %44
37:
  %38 = and i32 %0, 8388607
  %39 = tail call range(i32 9, 33) i32 @llvm.ctlz.i32(i32 %38, i1 true)
  %40 = xor i32 %39, 31
  %41 = sub nuw nsw i32 23, %40
  %42 = shl i32 %0, %41
  %43 = sub nsw i32 9, %39
  br label %44
44:
  %45 = phi i32 [ %0, %35 ], [ %42, %37 ]
  %46 = phi i32 [ %6, %35 ], [ %43, %37 ]
  %47 = icmp eq i32 %8, 0
  br i1 %47, label %48, label %55
48:
  %49 = and i32 %1, 8388607
  %50 = tail call range(i32 9, 33) i32 @llvm.ctlz.i32(i32 %49, i1 true)
  %51 = xor i32 %50, 31
  %52 = sub nuw nsw i32 23, %51
  %53 = shl i32 %1, %52
  %54 = sub nsw i32 9, %50
  br label %55
55:
  %56 = phi i32 [ %0, %2 ], [ %45, %44 ], [ %45, %48 ]
  %57 = phi i32 [ %1, %2 ], [ %1, %44 ], [ %53, %48 ]
  %58 = phi i32 [ %6, %2 ], [ %46, %44 ], [ %46, %48 ]
  %59 = phi i32 [ %8, %2 ], [ %8, %44 ], [ %54, %48 ]
  %60 = shl i32 %56, 8
  %61 = or i32 %60, -2147483648
  %62 = and i32 %57, 8388607
  %63 = or disjoint i32 %62, 8388608
  %64 = freeze i32 %61
  %65 = freeze i32 %63
  %66 = udiv i32 %64, %65
  %67 = mul i32 %66, %65
  %68 = sub i32 %64, %67
  %69 = shl nuw i32 %68, 8
  %70 = freeze i32 %63
  %71 = udiv i32 %69, %70
  %72 = mul i32 %71, %70
  %73 = sub i32 %69, %72
  %74 = shl nuw i32 %73, 8
  %75 = freeze i32 %74
  %76 = freeze i32 %63
  %77 = udiv i32 %75, %76
  %78 = mul i32 %77, %76
  %79 = sub i32 %75, %78
  %80 = shl nuw nsw i32 %79, 6
  %81 = shl nuw nsw i32 %66, 22
  %82 = shl nuw nsw i32 %71, 14
  %83 = shl nuw nsw i32 %77, 6
  %84 = freeze i32 %63
  %85 = udiv i32 %80, %84
  %86 = mul i32 %85, %84
  %87 = sub i32 %80, %86
  %88 = icmp ne i32 %87, 0
  %89 = zext i1 %88 to i32
  %90 = or i32 %82, %81
  %91 = or i32 %90, %83
  %92 = or i32 %91, %85
  %93 = or i32 %92, %89
  %94 = sub nsw i32 %58, %59
  %95 = icmp samesign ult i32 %66, 256
  %96 = zext i1 %95 to i32
  %97 = shl nuw i32 %93, %96
  %98 = select i1 %95, i32 126, i32 127
  %99 = add nsw i32 %98, %94
  %100 = add nsw i32 %99, -255
  %101 = icmp ult i32 %100, -254
  br i1 %101, label %102, label %104
102:
  %103 = tail call fastcc i32 @__round_float_at_edge.softfloat(i32 noundef %4, i32 noundef %99, i32 noundef %97) #4
  br label %114
104:
  %105 = add i32 %97, 63
  %106 = lshr i32 %97, 7
  %107 = and i32 %106, 1
  %108 = add i32 %105, %107
  %109 = lshr i32 %108, 7
  %110 = shl nuw nsw i32 %99, 23
  %111 = add i32 %4, -8388608
  %112 = add i32 %111, %110
  %113 = add i32 %112, %109
  br label %114
114:
  %115 = phi i32 [ %4, %30 ], [ %29, %25 ], [ 2143289344, %14 ], [ %103, %102 ], [ %113, %104 ]
  ret i32 %115
}
define dso_local i64 @__adddf3(i64 noundef %0, i64 noundef %1) local_unnamed_addr #1 {
  %3 = shl i64 %0, 1
  %4 = and i64 %3, -8589934592
  %5 = and i64 %0, 4294967295
  %6 = or disjoint i64 %4, %5
  %7 = shl i64 %1, 1
  %8 = and i64 %7, -8589934592
  %9 = and i64 %1, 4294967295
  %10 = or disjoint i64 %8, %9
  %11 = icmp ult i64 %6, %10
  %12 = select i1 %11, i64 %0, i64 %1
  %13 = select i1 %11, i64 %1, i64 %0
  %14 = lshr i64 %13, 52
  %15 = trunc nuw nsw i64 %14 to i32
  %16 = and i32 %15, 2047
  %17 = lshr i64 %12, 52
  %18 = trunc nuw nsw i64 %17 to i32
  %19 = and i32 %18, 2047
  %20 = lshr i64 %13, 32
  %21 = trunc nuw i64 %20 to i32
  %22 = xor i64 %1, %0
  %23 = icmp slt i64 %22, 0
  %24 = icmp eq i32 %16, 2047
  br i1 %24, label %25, label %37
25:
  %26 = lshr i64 %13, 31
  %27 = trunc i64 %26 to i32
  %28 = and i32 %27, -2
  %29 = trunc i64 %13 to i32
  %30 = icmp ne i32 %29, 0
  %31 = zext i1 %30 to i32
  %32 = or disjoint i32 %28, %31
  %33 = icmp ult i32 %32, -2097151
  %34 = icmp eq i64 %22, -9223372036854775808
  %35 = select i1 %34, i64 9221120237041090560, i64 %13
  %36 = select i1 %33, i64 %35, i64 9221120237041090560
  br label %183
37:
  %38 = lshr i64 %12, 32
  %39 = trunc nuw i64 %38 to i32
  %40 = and i32 %39, 1048575
  %41 = or disjoint i32 %40, 1048576
  %42 = zext nneg i32 %41 to i64
  %43 = shl nuw nsw i64 %42, 32
  %44 = and i64 %12, 4294967295
  %45 = or disjoint i64 %43, %44
  %46 = icmp eq i32 %19, 0
  br i1 %46, label %47, label %66
47:
  %48 = icmp eq i64 %22, -9223372036854775808
  br i1 %48, label %183, label %49
49:
  %50 = icmp eq i32 %16, 0
  br i1 %50, label %58, label %51
51:
  %52 = lshr i64 %12, 31
  %53 = trunc i64 %52 to i32
  %54 = and i32 %53, -2
  %55 = trunc i64 %12 to i32
  %56 = or i32 %54, %55
  %57 = icmp eq i32 %56, 0
  br i1 %57, label %58, label %64
58:
  %59 = and i64 %12, 9223372036854775807
  br i1 %23, label %60, label %62
60:
  %61 = sub i64 %13, %59
  br label %183
62:
  %63 = add i64 %59, %13
  br label %183
64:
  %65 = shl i64 %12, 1
  br label %66
66:
  %67 = phi i64 [ %65, %64 ], [ %45, %37 ]
  %68 = sub nsw i32 %16, %19
  %69 = and i32 %21, -2147483648
  %70 = icmp sgt i32 %68, 31
  br i1 %70, label %71, label %89
71:
  %72 = icmp samesign ugt i32 %68, 54
  br i1 %72, label %183, label %73
73:
  %74 = add nsw i32 %68, -32
  %75 = zext nneg i32 %74 to i64
  %76 = lshr i64 %67, %75
  %77 = trunc i64 %76 to i32
  %78 = trunc i64 %67 to i32
  %79 = shl i32 %78, 1
  %80 = sub nuw nsw i32 63, %68
  %81 = shl i32 %79, %80
  %82 = icmp ne i32 %81, 0
  %83 = zext i1 %82 to i32
  %84 = or i32 %83, %77
  %85 = lshr i64 %67, 32
  %86 = trunc nuw i64 %85 to i32
  %87 = lshr i32 %86, %74
  %88 = zext i32 %87 to i64
  br label %105
89:
  %90 = icmp eq i32 %16, %19
  br i1 %90, label %105, label %91
91:
  %92 = trunc i64 %67 to i32
  %93 = sub nsw i32 32, %68
  %94 = shl i32 %92, %93
  %95 = lshr i64 %67, 32
  %96 = trunc nuw i64 %95 to i32
  %97 = lshr i32 %96, %68
  %98 = zext i32 %97 to i64
  %99 = shl nuw i64 %98, 32
  %100 = shl i32 %96, %93
  %101 = lshr i32 %92, %68
  %102 = or disjoint i32 %100, %101
  %103 = zext i32 %102 to i64
  %104 = or disjoint i64 %99, %103
  br label %105
105:
  %106 = phi i64 [ %88, %73 ], [ %104, %91 ], [ %67, %89 ]
  %107 = phi i32 [ %84, %73 ], [ %94, %91 ], [ 0, %89 ]
  %108 = and i32 %21, 1048575
  %109 = or disjoint i32 %108, 1048576
  %110 = zext nneg i32 %109 to i64
  %111 = shl nuw nsw i64 %110, 32
  %112 = and i64 %13, 4294967295
  %113 = or disjoint i64 %111, %112
  br i1 %23, label %114, label %143
114:
  %115 = sub i64 %113, %106
  %116 = icmp ne i32 %107, 0
  %117 = sext i1 %116 to i64
  %118 = add i64 %115, %117
  %119 = sub i32 0, %107
  %120 = icmp ult i64 %118, 562949953421312
  br i1 %120, label %123, label %121
121:
  %122 = icmp ult i64 %118, 4503599627370496
  br i1 %122, label %132, label %154
123:
  %124 = shl nuw nsw i64 %118, 1
  %125 = lshr i32 %119, 31
  %126 = zext nneg i32 %125 to i64
  %127 = or disjoint i64 %124, %126
  %128 = icmp eq i64 %127, 0
  br i1 %128, label %183, label %129
129:
  %130 = add nsw i32 %16, -1076
  %131 = tail call i64 @__pack_double(i32 noundef %69, i32 noundef %130, i64 noundef %127) #4
  br label %183
132:
  %133 = phi i64 [ %139, %132 ], [ %118, %121 ]
  %134 = phi i32 [ %140, %132 ], [ %119, %121 ]
  %135 = phi i32 [ %141, %132 ], [ %16, %121 ]
  %136 = shl nuw nsw i64 %133, 1
  %137 = lshr i32 %134, 31
  %138 = zext nneg i32 %137 to i64
  %139 = or disjoint i64 %136, %138
  %140 = shl i32 %134, 1
  %141 = add nsw i32 %135, -1
  %142 = icmp ult i64 %133, 2251799813685248
  br i1 %142, label %132, label %154
143:
  %144 = add i64 %106, %113
  %145 = icmp ult i64 %144, 9007199254740992
  br i1 %145, label %154, label %146
146:
  %147 = trunc i64 %144 to i32
  %148 = shl i32 %147, 31
  %149 = icmp ne i32 %107, 0
  %150 = zext i1 %149 to i32
  %151 = or disjoint i32 %148, %150
  %152 = lshr i64 %144, 1
  %153 = add nuw nsw i32 %16, 1
  br label %154
154:
  %155 = phi i32 [ %16, %143 ], [ %153, %146 ], [ %16, %121 ], [ %141, %132 ]
  %156 = phi i32 [ %107, %143 ], [ %151, %146 ], [ %119, %121 ], [ %140, %132 ]
  %157 = phi i64 [ %144, %143 ], [ %152, %146 ], [ %118, %121 ], [ %139, %132 ]
  %158 = add i32 %155, -2047
  %159 = icmp ult i32 %158, -2046
  br i1 %159, label %160, label %162
160:
  %161 = tail call fastcc i64 @__round_double_at_edge.softfloat(i32 noundef %69, i32 noundef %155, i64 noundef %157, i32 noundef %156) #4
  br label %183
162:
  %163 = shl nuw nsw i32 %155, 20
  %164 = lshr i64 %157, 32
  %165 = trunc nuw i64 %164 to i32
  %166 = trunc i64 %157 to i32
  %167 = and i32 %166, 1
  %168 = or i32 %167, %156
  %169 = icmp ugt i32 %168, -2147483648
  %170 = add i32 %166, 1
  %171 = icmp eq i32 %170, 0
  %172 = and i1 %171, %169
  %173 = zext i1 %172 to i32
  %174 = add i32 %69, -1048576
  %175 = add i32 %174, %163
  %176 = add i32 %175, %165
  %177 = add i32 %176, %173
  %178 = select i1 %169, i32 %170, i32 %166
  %179 = zext i32 %177 to i64
  %180 = shl nuw i64 %179, 32
  %181 = zext i32 %178 to i64
  %182 = or disjoint i64 %180, %181
  br label %183
183:
  %184 = phi i64 [ %36, %25 ], [ %63, %62 ], [ 0, %47 ], [ %61, %60 ], [ %13, %71 ], [ 0, %123 ], [ %131, %129 ], [ %161, %160 ], [ %182, %162 ]
  ret i64 %184
}
define dso_local i64 @__subdf3(i64 noundef %0, i64 noundef %1) local_unnamed_addr #1 {
  %3 = xor i64 %1, -9223372036854775808
  %4 = tail call i64 @__adddf3(i64 noundef %0, i64 noundef %3) #4
  ret i64 %4
}
define dso_local noundef i64 @__negdf2(i64 noundef %0) local_unnamed_addr #0 {
  %2 = xor i64 %0, -9223372036854775808
  ret i64 %2
}
define dso_local i64 @__muldf3(i64 noundef %0, i64 noundef %1) local_unnamed_addr #1 {
  %3 = xor i64 %1, %0
  %4 = lshr i64 %3, 32
  %5 = trunc nuw i64 %4 to i32
  %6 = and i32 %5, -2147483648
  %7 = lshr i64 %0, 52
  %8 = trunc nuw nsw i64 %7 to i32
  %9 = and i32 %8, 2047
  %10 = lshr i64 %1, 52
  %11 = trunc nuw nsw i64 %10 to i32
  %12 = and i32 %11, 2047
  %13 = add nsw i32 %9, -2047
  %14 = icmp ult i32 %13, -2046
  %15 = add nsw i32 %12, -2047
  %16 = icmp ult i32 %15, -2046
  %17 = select i1 %14, i1 true, i1 %16
  br i1 %17, label %18, label %78
18:
  %19 = lshr i64 %0, 31
  %20 = trunc i64 %19 to i32
  %21 = and i32 %20, -2
  %22 = trunc i64 %0 to i32
  %23 = or i32 %21, %22
  %24 = icmp eq i32 %23, 0
  br i1 %24, label %35, label %25
25:
  %26 = lshr i64 %1, 31
  %27 = trunc i64 %26 to i32
  %28 = and i32 %27, -2
  %29 = trunc i64 %1 to i32
  %30 = or i32 %28, %29
  %31 = icmp eq i32 %30, 0
  %32 = icmp eq i32 %9, 2047
  %33 = icmp eq i32 %12, 2047
  %34 = select i1 %32, i1 true, i1 %33
  br i1 %34, label %39, label %53
35:
  %36 = icmp eq i32 %9, 2047
  %37 = icmp eq i32 %12, 2047
  %38 = select i1 %36, i1 true, i1 %37
  br i1 %38, label %149, label %54
39:
  br i1 %31, label %149, label %40
40:
  %41 = icmp ne i32 %22, 0
  %42 = zext i1 %41 to i32
  %43 = or disjoint i32 %21, %42
  %44 = icmp ult i32 %43, -2097151
  br i1 %44, label %45, label %149
45:
  %46 = icmp ne i32 %29, 0
  %47 = zext i1 %46 to i32
  %48 = or disjoint i32 %28, %47
  %49 = icmp ult i32 %48, -2097151
  br i1 %49, label %50, label %149
50:
  %51 = and i64 %3, -9223372036854775808
  %52 = or disjoint i64 %51, 9218868437227405312
  br label %149
53:
  br i1 %31, label %54, label %56
54:
  %55 = and i64 %3, -9223372036854775808
  br label %149
56:
  %57 = icmp eq i32 %9, 0
  br i1 %57, label %58, label %66
58:
  %59 = and i64 %0, 4503599627370495
  %60 = tail call range(i64 12, 65) i64 @llvm.ctlz.i64(i64 %59, i1 true)
  %61 = xor i64 %60, 63
  %62 = sub nuw nsw i64 52, %61
  %63 = shl i64 %0, %62
  %64 = trunc nuw nsw i64 %60 to i32
  %65 = sub nsw i32 12, %64
  br label %66
66:
  %67 = phi i32 [ %9, %56 ], [ %65, %58 ]
  %68 = phi i64 [ %0, %56 ], [ %63, %58 ]
  %69 = icmp eq i32 %12, 0
  br i1 %69, label %70, label %78
70:
  %71 = and i64 %1, 4503599627370495
  %72 = tail call range(i64 12, 65) i64 @llvm.ctlz.i64(i64 %71, i1 true)
  %73 = xor i64 %72, 63
  %74 = sub nuw nsw i64 52, %73
  %75 = shl i64 %1, %74
  %76 = trunc nuw nsw i64 %72 to i32
  %77 = sub nsw i32 12, %76
  br label %78
78:
  %79 = phi i64 [ %1, %2 ], [ %1, %66 ], [ %75, %70 ]
  %80 = phi i32 [ %9, %2 ], [ %67, %66 ], [ %67, %70 ]
  %81 = phi i32 [ %12, %2 ], [ %12, %66 ], [ %77, %70 ]
  %82 = phi i64 [ %0, %2 ], [ %68, %66 ], [ %68, %70 ]
  %83 = shl i64 %82, 11
  %84 = lshr i64 %79, 32
  %85 = trunc nuw i64 %84 to i32
  %86 = and i32 %85, 1048575
  %87 = or disjoint i32 %86, 1048576
  %88 = zext nneg i32 %87 to i64
  %89 = and i64 %79, 4294967295
  %90 = and i64 %83, 4294965248
  %91 = mul nuw i64 %90, %89
  %92 = lshr i64 %83, 32
  %93 = or i64 %92, 2147483648
  %94 = mul nuw i64 %93, %89
  %95 = lshr i64 %91, 32
  %96 = add nuw i64 %94, %95
  %97 = mul nuw nsw i64 %90, %88
  %98 = and i64 %96, 4294967295
  %99 = add nuw nsw i64 %98, %97
  %100 = mul nuw nsw i64 %93, %88
  %101 = lshr i64 %96, 32
  %102 = add nuw nsw i64 %101, %100
  %103 = lshr i64 %99, 32
  %104 = add nuw nsw i64 %102, %103
  %105 = trunc i64 %99 to i32
  %106 = trunc i64 %91 to i32
  %107 = icmp ne i32 %106, 0
  %108 = zext i1 %107 to i32
  %109 = or i32 %105, %108
  %110 = add nsw i32 %81, %80
  %111 = add nsw i32 %110, -1022
  %112 = icmp samesign ult i64 %104, 4503599627370496
  br i1 %112, label %113, label %120
113:
  %114 = add nsw i32 %110, -1023
  %115 = shl nuw nsw i64 %104, 1
  %116 = lshr i32 %105, 31
  %117 = zext nneg i32 %116 to i64
  %118 = or disjoint i64 %115, %117
  %119 = shl i32 %109, 1
  br label %120
120:
  %121 = phi i64 [ %118, %113 ], [ %104, %78 ]
  %122 = phi i32 [ %119, %113 ], [ %109, %78 ]
  %123 = phi i32 [ %114, %113 ], [ %111, %78 ]
  %124 = add nsw i32 %123, -2047
  %125 = icmp ult i32 %124, -2046
  br i1 %125, label %126, label %128
126:
  %127 = tail call fastcc i64 @__round_double_at_edge.softfloat(i32 noundef %6, i32 noundef %123, i64 noundef %121, i32 noundef %122) #4
  br label %149
128:
  %129 = shl nuw nsw i32 %123, 20
  %130 = lshr i64 %121, 32
  %131 = trunc nuw nsw i64 %130 to i32
  %132 = trunc i64 %121 to i32
  %133 = and i32 %132, 1
  %134 = or i32 %133, %122
  %135 = icmp ugt i32 %134, -2147483648
  %136 = add i32 %132, 1
  %137 = icmp eq i32 %136, 0
  %138 = select i1 %135, i1 %137, i1 false
  %139 = zext i1 %138 to i32
  %140 = add i32 %6, -1048576
  %141 = add i32 %140, %131
  %142 = add nuw i32 %141, %129
  %143 = add nuw i32 %142, %139
  %144 = select i1 %135, i32 %136, i32 %132
  %145 = zext i32 %143 to i64
  %146 = shl nuw i64 %145, 32
  %147 = zext i32 %144 to i64
  %148 = or disjoint i64 %146, %147
  br label %149
149:
  %150 = phi i64 [ %148, %128 ], [ %127, %126 ], [ 9221120237041090560, %39 ], [ 9221120237041090560, %40 ], [ 9221120237041090560, %45 ], [ %52, %50 ], [ %55, %54 ], [ 9221120237041090560, %35 ]
  ret i64 %150
}
define dso_local i64 @__divdf3(i64 noundef %0, i64 noundef %1) local_unnamed_addr #1 {
  %3 = xor i64 %1, %0
  %4 = lshr i64 %3, 32
  %5 = trunc nuw i64 %4 to i32
  %6 = and i32 %5, -2147483648
  %7 = lshr i64 %0, 52
  %8 = trunc nuw nsw i64 %7 to i32
  %9 = and i32 %8, 2047
  %10 = lshr i64 %1, 52
  %11 = trunc nuw nsw i64 %10 to i32
  %12 = and i32 %11, 2047
  %13 = add nsw i32 %9, -2047
  %14 = icmp ult i32 %13, -2046
  %15 = add nsw i32 %12, -2047
  %16 = icmp ult i32 %15, -2046
  %17 = select i1 %14, i1 true, i1 %16
  br i1 %17, label %18, label %76
18:
  %19 = lshr i64 %0, 31
  %20 = trunc i64 %19 to i32
  %21 = and i32 %20, -2
  %22 = trunc i64 %0 to i32
  %23 = icmp ne i32 %22, 0
  %24 = zext i1 %23 to i32
  %25 = or disjoint i32 %21, %24
  %26 = icmp ult i32 %25, -2097151
  br i1 %26, label %27, label %178
27:
  %28 = lshr i64 %1, 31
  %29 = trunc i64 %28 to i32
  %30 = and i32 %29, -2
  %31 = trunc i64 %1 to i32
  %32 = icmp ne i32 %31, 0
  %33 = zext i1 %32 to i32
  %34 = or disjoint i32 %30, %33
  %35 = icmp ult i32 %34, -2097151
  br i1 %35, label %36, label %178
36:
  %37 = icmp eq i32 %9, 2047
  %38 = or i32 %30, %31
  %39 = icmp eq i32 %38, 0
  %40 = or i1 %37, %39
  br i1 %40, label %41, label %47
41:
  %42 = and i64 %3, 9223372036854775807
  %43 = icmp eq i64 %42, 0
  %44 = and i64 %3, -9223372036854775808
  %45 = or disjoint i64 %44, 9218868437227405312
  %46 = select i1 %43, i64 9221120237041090560, i64 %45
  br label %178
47:
  %48 = icmp eq i32 %12, 2047
  %49 = or i32 %21, %22
  %50 = icmp eq i32 %49, 0
  %51 = or i1 %48, %50
  br i1 %51, label %52, label %54
52:
  %53 = and i64 %3, -9223372036854775808
  br label %178
54:
  %55 = icmp eq i32 %9, 0
  br i1 %55, label %56, label %64
56:
  %57 = and i64 %0, 4503599627370495
  %58 = tail call range(i64 12, 65) i64 @llvm.ctlz.i64(i64 %57, i1 true)
  %59 = xor i64 %58, 63
  %60 = sub nuw nsw i64 52, %59
  %61 = shl i64 %0, %60
  %62 = trunc nuw nsw i64 %58 to i32
  %63 = sub nsw i32 12, %62
  br label %64
64:
  %65 = phi i64 [ %0, %54 ], [ %61, %56 ]
  %66 = phi i32 [ %9, %54 ], [ %63, %56 ]
  %67 = icmp eq i32 %12, 0
  br i1 %67, label %68, label %76
68:
  %69 = and i64 %1, 4503599627370495
  %70 = tail call range(i64 12, 65) i64 @llvm.ctlz.i64(i64 %69, i1 true)
  %71 = xor i64 %70, 63
  %72 = sub nuw nsw i64 52, %71
  %73 = shl i64 %1, %72
  %74 = trunc nuw nsw i64 %70 to i32
  %75 = sub nsw i32 12, %74
  br label %76
76:
  %77 = phi i64 [ %0, %2 ], [ %65, %64 ], [ %65, %68 ]
  %78 = phi i64 [ %1, %2 ], [ %1, %64 ], [ %73, %68 ]
  %79 = phi i32 [ %9, %2 ], [ %66, %64 ], [ %66, %68 ]
  %80 = phi i32 [ %12, %2 ], [ %12, %64 ], [ %75, %68 ]
  %81 = lshr i64 %77, 32
  %82 = trunc nuw i64 %81 to i32
  %83 = and i32 %82, 1048575
  %84 = or disjoint i32 %83, 1048576
  %85 = zext nneg i32 %84 to i64
  %86 = shl nuw nsw i64 %85, 32
  %87 = and i64 %77, 4294967295
  %88 = or disjoint i64 %86, %87
  %89 = lshr i64 %78, 32
  %90 = trunc nuw i64 %89 to i32
  %91 = and i32 %90, 1048575
  %92 = or disjoint i32 %91, 1048576
  %93 = zext nneg i32 %92 to i64
  %94 = shl nuw nsw i64 %93, 32
  %95 = and i64 %78, 4294967295
  %96 = or disjoint i64 %94, %95
  %97 = sub nsw i32 %79, %80
  %98 = icmp samesign ult i64 %88, %96
  %99 = zext i1 %98 to i64
  %100 = shl nuw nsw i64 %88, %99
  %101 = select i1 %98, i32 1022, i32 1023
  %102 = add nsw i32 %101, %97
  %103 = lshr i64 %96, 21
  %104 = trunc nuw i64 %103 to i32
  %105 = lshr i32 %104, 16
  %106 = add nuw nsw i32 %105, 1
  %107 = udiv i32 -1, %106
  %108 = shl nuw i32 %107, 15
  %109 = zext i32 %108 to i64
  %110 = mul nuw i64 %103, %109
  %111 = lshr i64 %110, 31
  %112 = trunc i64 %111 to i32
  %113 = xor i32 %112, -1
  %114 = zext i32 %113 to i64
  %115 = mul nuw i64 %114, %109
  %116 = lshr i64 %115, 32
  %117 = trunc nuw i64 %116 to i32
  %118 = add i32 %108, -2
  %119 = add i32 %118, %117
  %120 = lshr i64 %100, 22
  %121 = zext i32 %119 to i64
  %122 = mul nuw i64 %120, %121
  %123 = lshr i64 %122, 36
  %124 = shl i64 %100, 26
  %125 = mul i64 %123, %96
  %126 = sub i64 %124, %125
  %127 = lshr i64 %126, 22
  %128 = and i64 %127, 4294967295
  %129 = mul nuw i64 %128, %121
  %130 = lshr i64 %129, 35
  %131 = trunc nuw nsw i64 %130 to i32
  %132 = shl i64 %126, 27
  %133 = mul i64 %130, %96
  %134 = sub i64 %132, %133
  %135 = icmp ult i64 %134, %96
  br i1 %135, label %142, label %136
136:
  %137 = phi i32 [ %139, %136 ], [ %131, %76 ]
  %138 = phi i64 [ %140, %136 ], [ %134, %76 ]
  %139 = add i32 %137, 1
  %140 = sub nuw i64 %138, %96
  %141 = icmp ult i64 %140, %96
  br i1 %141, label %142, label %136
142:
  %143 = phi i64 [ %134, %76 ], [ %140, %136 ]
  %144 = phi i32 [ %131, %76 ], [ %139, %136 ]
  %145 = shl nuw nsw i64 %123, 26
  %146 = lshr i32 %144, 1
  %147 = zext nneg i32 %146 to i64
  %148 = add nuw nsw i64 %145, %147
  %149 = shl i32 %144, 31
  %150 = icmp ne i64 %143, 0
  %151 = zext i1 %150 to i32
  %152 = or disjoint i32 %149, %151
  %153 = add nsw i32 %102, -2047
  %154 = icmp ult i32 %153, -2046
  br i1 %154, label %155, label %157
155:
  %156 = tail call fastcc i64 @__round_double_at_edge.softfloat(i32 noundef %6, i32 noundef %102, i64 noundef %148, i32 noundef %152) #4
  br label %178
157:
  %158 = shl nuw nsw i32 %102, 20
  %159 = lshr i64 %148, 32
  %160 = trunc nuw nsw i64 %159 to i32
  %161 = trunc i64 %148 to i32
  %162 = and i32 %161, 1
  %163 = or i32 %162, %152
  %164 = icmp eq i32 %163, -2147483647
  %165 = add i32 %161, 1
  %166 = icmp eq i32 %165, 0
  %167 = select i1 %164, i1 %166, i1 false
  %168 = zext i1 %167 to i32
  %169 = add i32 %6, -1048576
  %170 = add i32 %169, %158
  %171 = add i32 %170, %160
  %172 = add i32 %171, %168
  %173 = select i1 %164, i32 %165, i32 %161
  %174 = zext i32 %172 to i64
  %175 = shl nuw i64 %174, 32
  %176 = zext i32 %173 to i64
  %177 = or disjoint i64 %175, %176
  br label %178
178:
  %179 = phi i64 [ 9221120237041090560, %18 ], [ %46, %41 ], [ %53, %52 ], [ 9221120237041090560, %27 ], [ %156, %155 ], [ %177, %157 ]
  ret i64 %179
}
define dso_local range(i32 0, 2) i32 @__unordsf2(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = shl i32 %0, 1
  %4 = icmp ugt i32 %3, -16777216
  %5 = shl i32 %1, 1
  %6 = icmp ugt i32 %5, -16777216
  %7 = or i1 %4, %6
  %8 = zext i1 %7 to i32
  ret i32 %8
}
define dso_local range(i32 0, 2) i32 @__eqsf2(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = icmp eq i32 %0, %1
  br i1 %3, label %4, label %7
4:
  %5 = shl i32 %0, 1
  %6 = icmp ugt i32 %5, -16777216
  br label %11
7:
  %8 = or i32 %1, %0
  %9 = and i32 %8, 2147483647
  %10 = icmp ne i32 %9, 0
  br label %11
11:
  %12 = phi i1 [ %6, %4 ], [ %10, %7 ]
  %13 = zext i1 %12 to i32
  ret i32 %13
}
define dso_local range(i32 0, 2) i32 @__nesf2(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = icmp eq i32 %0, %1
  br i1 %3, label %4, label %7
4:
  %5 = shl i32 %0, 1
  %6 = icmp ugt i32 %5, -16777216
  br label %11
7:
  %8 = or i32 %1, %0
  %9 = and i32 %8, 2147483647
  %10 = icmp ne i32 %9, 0
  br label %11
11:
  %12 = phi i1 [ %6, %4 ], [ %10, %7 ]
  %13 = zext i1 %12 to i32
  ret i32 %13
}
define dso_local range(i32 -1, 2) i32 @__ltsf2(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = shl i32 %0, 1
  %4 = icmp ult i32 %3, -16777215
  %5 = shl i32 %1, 1
  %6 = icmp ult i32 %5, -16777215
  %7 = and i1 %4, %6
  br i1 %7, label %8, label %21
8:
  %9 = or i32 %1, %0
  %10 = icmp sgt i32 %9, -1
  br i1 %10, label %11, label %13
11:
  %12 = icmp ult i32 %0, %1
  br label %18
13:
  %14 = and i32 %9, 2147483647
  %15 = icmp ne i32 %14, 0
  %16 = icmp ugt i32 %0, %1
  %17 = and i1 %16, %15
  br label %18
18:
  %19 = phi i1 [ %12, %11 ], [ %17, %13 ]
  %20 = sext i1 %19 to i32
  br label %21
21:
  %22 = phi i32 [ %20, %18 ], [ 1, %2 ]
  ret i32 %22
}
define dso_local range(i32 0, 2) i32 @__lesf2(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = shl i32 %0, 1
  %4 = icmp ult i32 %3, -16777215
  %5 = shl i32 %1, 1
  %6 = icmp ult i32 %5, -16777215
  %7 = and i1 %4, %6
  br i1 %7, label %8, label %21
8:
  %9 = or i32 %1, %0
  %10 = icmp sgt i32 %9, -1
  br i1 %10, label %11, label %13
11:
  %12 = icmp ult i32 %1, %0
  br label %18
13:
  %14 = and i32 %9, 2147483647
  %15 = icmp ne i32 %14, 0
  %16 = icmp ugt i32 %1, %0
  %17 = and i1 %16, %15
  br label %18
18:
  %19 = phi i1 [ %12, %11 ], [ %17, %13 ]
  %20 = zext i1 %19 to i32
  br label %21
21:
  %22 = phi i32 [ %20, %18 ], [ 1, %2 ]
  ret i32 %22
}
define dso_local range(i32 -1, 2) i32 @__gtsf2(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = shl i32 %0, 1
  %4 = icmp ult i32 %3, -16777215
  %5 = shl i32 %1, 1
  %6 = icmp ult i32 %5, -16777215
  %7 = and i1 %4, %6
  br i1 %7, label %8, label %21
8:
  %9 = or i32 %1, %0
  %10 = icmp sgt i32 %9, -1
  br i1 %10, label %11, label %13
11:
  %12 = icmp ult i32 %1, %0
  br label %18
13:
  %14 = and i32 %9, 2147483647
  %15 = icmp ne i32 %14, 0
  %16 = icmp ugt i32 %1, %0
  %17 = and i1 %16, %15
  br label %18
18:
  %19 = phi i1 [ %12, %11 ], [ %17, %13 ]
  %20 = zext i1 %19 to i32
  br label %21
21:
  %22 = phi i32 [ %20, %18 ], [ -1, %2 ]
  ret i32 %22
}
define dso_local range(i32 -1, 1) i32 @__gesf2(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = shl i32 %0, 1
  %4 = icmp ult i32 %3, -16777215
  %5 = shl i32 %1, 1
  %6 = icmp ult i32 %5, -16777215
  %7 = and i1 %4, %6
  br i1 %7, label %8, label %21
8:
  %9 = or i32 %1, %0
  %10 = icmp sgt i32 %9, -1
  br i1 %10, label %11, label %13
11:
  %12 = icmp ult i32 %0, %1
  br label %18
13:
  %14 = and i32 %9, 2147483647
  %15 = icmp ne i32 %14, 0
  %16 = icmp ugt i32 %0, %1
  %17 = and i1 %16, %15
  br label %18
18:
  %19 = phi i1 [ %12, %11 ], [ %17, %13 ]
  %20 = sext i1 %19 to i32
  br label %21
21:
  %22 = phi i32 [ %20, %18 ], [ -1, %2 ]
  ret i32 %22
}
define dso_local range(i32 0, 2) i32 @__unorddf2(i64 noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = lshr i64 %0, 31
  %4 = trunc i64 %3 to i32
  %5 = and i32 %4, -2
  %6 = trunc i64 %0 to i32
  %7 = icmp ne i32 %6, 0
  %8 = zext i1 %7 to i32
  %9 = or disjoint i32 %5, %8
  %10 = icmp ult i32 %9, -2097151
  br i1 %10, label %11, label %21
11:
  %12 = lshr i64 %1, 31
  %13 = trunc i64 %12 to i32
  %14 = and i32 %13, -2
  %15 = trunc i64 %1 to i32
  %16 = icmp ne i32 %15, 0
  %17 = zext i1 %16 to i32
  %18 = or disjoint i32 %14, %17
  %19 = icmp ugt i32 %18, -2097152
  %20 = zext i1 %19 to i32
  br label %21
21:
  %22 = phi i32 [ 1, %2 ], [ %20, %11 ]
  ret i32 %22
}
define dso_local range(i32 0, 2) i32 @__eqdf2(i64 noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = icmp eq i64 %0, %1
  br i1 %3, label %4, label %13
4:
  %5 = lshr i64 %0, 31
  %6 = trunc i64 %5 to i32
  %7 = and i32 %6, -2
  %8 = trunc i64 %0 to i32
  %9 = icmp ne i32 %8, 0
  %10 = zext i1 %9 to i32
  %11 = or disjoint i32 %7, %10
  %12 = icmp ugt i32 %11, -2097152
  br label %21
13:
  %14 = or i64 %1, %0
  %15 = lshr i64 %14, 31
  %16 = trunc i64 %15 to i32
  %17 = and i32 %16, -2
  %18 = trunc i64 %14 to i32
  %19 = or i32 %17, %18
  %20 = icmp ne i32 %19, 0
  br label %21
21:
  %22 = phi i1 [ %12, %4 ], [ %20, %13 ]
  %23 = zext i1 %22 to i32
  ret i32 %23
}
define dso_local range(i32 0, 2) i32 @__nedf2(i64 noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = icmp eq i64 %0, %1
  br i1 %3, label %4, label %13
4:
  %5 = lshr i64 %0, 31
  %6 = trunc i64 %5 to i32
  %7 = and i32 %6, -2
  %8 = trunc i64 %0 to i32
  %9 = icmp ne i32 %8, 0
  %10 = zext i1 %9 to i32
  %11 = or disjoint i32 %7, %10
  %12 = icmp ugt i32 %11, -2097152
  br label %21
13:
  %14 = or i64 %1, %0
  %15 = lshr i64 %14, 31
  %16 = trunc i64 %15 to i32
  %17 = and i32 %16, -2
  %18 = trunc i64 %14 to i32
  %19 = or i32 %17, %18
  %20 = icmp ne i32 %19, 0
  br label %21
21:
  %22 = phi i1 [ %12, %4 ], [ %20, %13 ]
  %23 = zext i1 %22 to i32
  ret i32 %23
}
define dso_local range(i32 -1, 2) i32 @__ltdf2(i64 noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = lshr i64 %0, 31
  %4 = trunc i64 %3 to i32
  %5 = and i32 %4, -2
  %6 = trunc i64 %0 to i32
  %7 = icmp ne i32 %6, 0
  %8 = zext i1 %7 to i32
  %9 = or disjoint i32 %5, %8
  %10 = icmp ult i32 %9, -2097151
  br i1 %10, label %11, label %37
11:
  %12 = lshr i64 %1, 31
  %13 = trunc i64 %12 to i32
  %14 = and i32 %13, -2
  %15 = trunc i64 %1 to i32
  %16 = icmp ne i32 %15, 0
  %17 = zext i1 %16 to i32
  %18 = or disjoint i32 %14, %17
  %19 = icmp ult i32 %18, -2097151
  br i1 %19, label %20, label %37
20:
  %21 = or i64 %1, %0
  %22 = icmp sgt i64 %21, -1
  br i1 %22, label %23, label %25
23:
  %24 = icmp ult i64 %0, %1
  br label %34
25:
  %26 = lshr i64 %21, 31
  %27 = trunc i64 %26 to i32
  %28 = and i32 %27, -2
  %29 = trunc i64 %21 to i32
  %30 = or i32 %28, %29
  %31 = icmp ne i32 %30, 0
  %32 = icmp ugt i64 %0, %1
  %33 = and i1 %32, %31
  br label %34
34:
  %35 = phi i1 [ %24, %23 ], [ %33, %25 ]
  %36 = sext i1 %35 to i32
  br label %37
37:
  %38 = phi i32 [ %36, %34 ], [ 1, %11 ], [ 1, %2 ]
  ret i32 %38
}
define dso_local range(i32 0, 2) i32 @__ledf2(i64 noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = lshr i64 %0, 31
  %4 = trunc i64 %3 to i32
  %5 = and i32 %4, -2
  %6 = trunc i64 %0 to i32
  %7 = icmp ne i32 %6, 0
  %8 = zext i1 %7 to i32
  %9 = or disjoint i32 %5, %8
  %10 = icmp ult i32 %9, -2097151
  br i1 %10, label %11, label %37
11:
  %12 = lshr i64 %1, 31
  %13 = trunc i64 %12 to i32
  %14 = and i32 %13, -2
  %15 = trunc i64 %1 to i32
  %16 = icmp ne i32 %15, 0
  %17 = zext i1 %16 to i32
  %18 = or disjoint i32 %14, %17
  %19 = icmp ult i32 %18, -2097151
  br i1 %19, label %20, label %37
20:
  %21 = or i64 %1, %0
  %22 = icmp sgt i64 %21, -1
  br i1 %22, label %23, label %25
23:
  %24 = icmp ult i64 %1, %0
  br label %34
25:
  %26 = lshr i64 %21, 31
  %27 = trunc i64 %26 to i32
  %28 = and i32 %27, -2
  %29 = trunc i64 %21 to i32
  %30 = or i32 %28, %29
  %31 = icmp ne i32 %30, 0
  %32 = icmp ugt i64 %1, %0
  %33 = and i1 %32, %31
  br label %34
34:
  %35 = phi i1 [ %24, %23 ], [ %33, %25 ]
  %36 = zext i1 %35 to i32
  br label %37
37:
  %38 = phi i32 [ %36, %34 ], [ 1, %11 ], [ 1, %2 ]
  ret i32 %38
}
define dso_local range(i32 -1, 2) i32 @__gtdf2(i64 noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = lshr i64 %0, 31
  %4 = trunc i64 %3 to i32
  %5 = and i32 %4, -2
  %6 = trunc i64 %0 to i32
  %7 = icmp ne i32 %6, 0
  %8 = zext i1 %7 to i32
  %9 = or disjoint i32 %5, %8
  %10 = icmp ult i32 %9, -2097151
  br i1 %10, label %11, label %37
11:
  %12 = lshr i64 %1, 31
  %13 = trunc i64 %12 to i32
  %14 = and i32 %13, -2
  %15 = trunc i64 %1 to i32
  %16 = icmp ne i32 %15, 0
  %17 = zext i1 %16 to i32
  %18 = or disjoint i32 %14, %17
  %19 = icmp ult i32 %18, -2097151
  br i1 %19, label %20, label %37
20:
  %21 = or i64 %1, %0
  %22 = icmp sgt i64 %21, -1
  br i1 %22, label %23, label %25
23:
  %24 = icmp ult i64 %1, %0
  br label %34
25:
  %26 = lshr i64 %21, 31
  %27 = trunc i64 %26 to i32
  %28 = and i32 %27, -2
  %29 = trunc i64 %21 to i32
  %30 = or i32 %28, %29
  %31 = icmp ne i32 %30, 0
  %32 = icmp ugt i64 %1, %0
  %33 = and i1 %32, %31
  br label %34
34:
  %35 = phi i1 [ %24, %23 ], [ %33, %25 ]
  %36 = zext i1 %35 to i32
  br label %37
37:
  %38 = phi i32 [ %36, %34 ], [ -1, %11 ], [ -1, %2 ]
  ret i32 %38
}
define dso_local range(i32 -1, 1) i32 @__gedf2(i64 noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = lshr i64 %0, 31
  %4 = trunc i64 %3 to i32
  %5 = and i32 %4, -2
  %6 = trunc i64 %0 to i32
  %7 = icmp ne i32 %6, 0
  %8 = zext i1 %7 to i32
  %9 = or disjoint i32 %5, %8
  %10 = icmp ult i32 %9, -2097151
  br i1 %10, label %11, label %37
11:
  %12 = lshr i64 %1, 31
  %13 = trunc i64 %12 to i32
  %14 = and i32 %13, -2
  %15 = trunc i64 %1 to i32
  %16 = icmp ne i32 %15, 0
  %17 = zext i1 %16 to i32
  %18 = or disjoint i32 %14, %17
  %19 = icmp ult i32 %18, -2097151
  br i1 %19, label %20, label %37
20:
  %21 = or i64 %1, %0
  %22 = icmp sgt i64 %21, -1
  br i1 %22, label %23, label %25
23:
  %24 = icmp ult i64 %0, %1
  br label %34
25:
  %26 = lshr i64 %21, 31
  %27 = trunc i64 %26 to i32
  %28 = and i32 %27, -2
  %29 = trunc i64 %21 to i32
  %30 = or i32 %28, %29
  %31 = icmp ne i32 %30, 0
  %32 = icmp ugt i64 %0, %1
  %33 = and i1 %32, %31
  br label %34
34:
  %35 = phi i1 [ %24, %23 ], [ %33, %25 ]
  %36 = sext i1 %35 to i32
  br label %37
37:
  %38 = phi i32 [ %36, %34 ], [ -1, %11 ], [ -1, %2 ]
  ret i32 %38
}
define dso_local i32 @__floatunsisf(i32 noundef %0) local_unnamed_addr #0 {
  %2 = tail call i32 @__pack_float(i32 noundef 0, i32 noundef 0, i32 noundef %0) #4
  ret i32 %2
}
define dso_local i32 @__floatsisf(i32 noundef %0) local_unnamed_addr #0 {
  %2 = and i32 %0, -2147483648
  %3 = tail call i32 @llvm.abs.i32(i32 %0, i1 false)
  %4 = tail call i32 @__pack_float(i32 noundef %2, i32 noundef 0, i32 noundef %3) #4
  ret i32 %4
}
define dso_local i32 @__floatundisf(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp ult i64 %0, 4294967296
  br i1 %2, label %3, label %6
3:
  %4 = trunc nuw i64 %0 to i32
  %5 = tail call i32 @__pack_float(i32 noundef 0, i32 noundef 0, i32 noundef %4) #4
  br label %51
6:
  %7 = icmp sgt i64 %0, -1
  %8 = trunc i64 %0 to i32
  %9 = lshr i64 %0, 32
  %10 = trunc nuw i64 %9 to i32
  br i1 %7, label %11, label %43
11:
  %12 = icmp samesign ult i32 %10, 65536
  %13 = shl nuw i32 %10, 16
  %14 = select i1 %12, i32 -16, i32 0
  %15 = select i1 %12, i32 %13, i32 %10
  %16 = icmp ult i32 %15, 16777216
  %17 = shl nuw i32 %15, 8
  %18 = add nsw i32 %14, -8
  %19 = select i1 %16, i32 %18, i32 %14
  %20 = select i1 %16, i32 %17, i32 %15
  %21 = icmp ult i32 %20, 268435456
  %22 = shl nuw i32 %20, 4
  %23 = add nsw i32 %19, -4
  %24 = select i1 %21, i32 %23, i32 %19
  %25 = select i1 %21, i32 %22, i32 %20
  %26 = icmp ult i32 %25, 1073741824
  %27 = shl nuw i32 %25, 2
  %28 = add nsw i32 %24, -2
  %29 = select i1 %26, i32 %28, i32 %24
  %30 = select i1 %26, i32 %27, i32 %25
  %31 = icmp sgt i32 %30, -1
  %32 = sext i1 %31 to i32
  %33 = add nsw i32 %29, %32
  %34 = zext i1 %31 to i32
  %35 = shl nuw i32 %30, %34
  %36 = add nsw i32 %33, 32
  %37 = lshr i32 %8, 1
  %38 = add nsw i32 %33, 31
  %39 = lshr i32 %37, %38
  %40 = or i32 %39, %35
  %41 = sub nsw i32 0, %33
  %42 = shl i32 %8, %41
  br label %43
43:
  %44 = phi i32 [ %36, %11 ], [ 32, %6 ]
  %45 = phi i32 [ %42, %11 ], [ %8, %6 ]
  %46 = phi i32 [ %40, %11 ], [ %10, %6 ]
  %47 = icmp ne i32 %45, 0
  %48 = zext i1 %47 to i32
  %49 = or i32 %46, %48
  %50 = tail call i32 @__pack_float(i32 noundef 0, i32 noundef %44, i32 noundef %49) #4
  br label %51
51:
  %52 = phi i32 [ %50, %43 ], [ %5, %3 ]
  ret i32 %52
}
define dso_local i32 @__floatdisf(i64 noundef %0) local_unnamed_addr #0 {
  %2 = lshr i64 %0, 32
  %3 = trunc nuw i64 %2 to i32
  %4 = and i32 %3, -2147483648
  %5 = tail call i64 @llvm.abs.i64(i64 %0, i1 false)
  %6 = icmp ult i64 %5, 4294967296
  br i1 %6, label %7, label %10
7:
  %8 = trunc nuw i64 %5 to i32
  %9 = tail call i32 @__pack_float(i32 noundef range(i32 0, -2147483647) %4, i32 noundef 0, i32 noundef %8) #4
  br label %54
10:
  %11 = icmp sgt i64 %5, -1
  br i1 %11, label %12, label %50
12:
  %13 = trunc i64 %5 to i32
  %14 = lshr i64 %5, 32
  %15 = trunc nuw nsw i64 %14 to i32
  %16 = icmp samesign ult i32 %15, 65536
  %17 = shl nuw i32 %15, 16
  %18 = select i1 %16, i32 -16, i32 0
  %19 = select i1 %16, i32 %17, i32 %15
  %20 = icmp ult i32 %19, 16777216
  %21 = shl nuw i32 %19, 8
  %22 = add nsw i32 %18, -8
  %23 = select i1 %20, i32 %22, i32 %18
  %24 = select i1 %20, i32 %21, i32 %19
  %25 = icmp ult i32 %24, 268435456
  %26 = shl nuw i32 %24, 4
  %27 = add nsw i32 %23, -4
  %28 = select i1 %25, i32 %27, i32 %23
  %29 = select i1 %25, i32 %26, i32 %24
  %30 = icmp ult i32 %29, 1073741824
  %31 = shl nuw i32 %29, 2
  %32 = add nsw i32 %28, -2
  %33 = select i1 %30, i32 %32, i32 %28
  %34 = select i1 %30, i32 %31, i32 %29
  %35 = icmp sgt i32 %34, -1
  %36 = sext i1 %35 to i32
  %37 = add nsw i32 %33, %36
  %38 = zext i1 %35 to i32
  %39 = shl nuw i32 %34, %38
  %40 = add nsw i32 %37, 32
  %41 = lshr i32 %13, 1
  %42 = add nsw i32 %37, 31
  %43 = lshr i32 %41, %42
  %44 = or i32 %43, %39
  %45 = sub nsw i32 0, %37
  %46 = shl i32 %13, %45
  %47 = icmp ne i32 %46, 0
  %48 = zext i1 %47 to i32
  %49 = or i32 %44, %48
  br label %50
50:
  %51 = phi i32 [ %40, %12 ], [ 32, %10 ]
  %52 = phi i32 [ %49, %12 ], [ -2147483648, %10 ]
  %53 = tail call i32 @__pack_float(i32 noundef range(i32 0, -2147483647) %4, i32 noundef %51, i32 noundef %52) #4
  br label %54
54:
  %55 = phi i32 [ %53, %50 ], [ %9, %7 ]
  ret i32 %55
}
define dso_local range(i64 0, 4751297606875873280) i64 @__floatunsidf(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp eq i32 %0, 0
  br i1 %2, label %37, label %3
3:
  %4 = icmp ult i32 %0, 65536
  %5 = shl nuw i32 %0, 16
  %6 = select i1 %4, i32 1038, i32 1054
  %7 = select i1 %4, i32 %5, i32 %0
  %8 = icmp ult i32 %7, 16777216
  %9 = shl nuw i32 %7, 8
  %10 = add nsw i32 %6, -8
  %11 = select i1 %8, i32 %10, i32 %6
  %12 = select i1 %8, i32 %9, i32 %7
  %13 = icmp ult i32 %12, 268435456
  %14 = shl nuw i32 %12, 4
  %15 = add nsw i32 %11, -4
  %16 = select i1 %13, i32 %15, i32 %11
  %17 = select i1 %13, i32 %14, i32 %12
  %18 = icmp ult i32 %17, 1073741824
  %19 = shl nuw i32 %17, 2
  %20 = add nsw i32 %16, -2
  %21 = select i1 %18, i32 %20, i32 %16
  %22 = select i1 %18, i32 %19, i32 %17
  %23 = icmp sgt i32 %22, -1
  %24 = sext i1 %23 to i32
  %25 = add nsw i32 %21, %24
  %26 = zext i1 %23 to i32
  %27 = shl nuw i32 %22, %26
  %28 = shl i32 %27, 21
  %29 = shl nuw nsw i32 %25, 20
  %30 = add nsw i32 %29, -1048576
  %31 = lshr i32 %27, 11
  %32 = add nuw nsw i32 %30, %31
  %33 = zext nneg i32 %32 to i64
  %34 = shl nuw nsw i64 %33, 32
  %35 = zext i32 %28 to i64
  %36 = or disjoint i64 %34, %35
  br label %37
37:
  %38 = phi i64 [ %36, %3 ], [ 0, %1 ]
  ret i64 %38
}
define dso_local range(i64 4602714003544735744, 1) i64 @__floatsidf(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp eq i32 %0, 0
  br i1 %2, label %40, label %3
3:
  %4 = and i32 %0, -2147483648
  %5 = tail call i32 @llvm.abs.i32(i32 %0, i1 false)
  %6 = icmp ult i32 %5, 65536
  %7 = shl nuw i32 %5, 16
  %8 = select i1 %6, i32 1038, i32 1054
  %9 = select i1 %6, i32 %7, i32 %5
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
  %26 = sext i1 %25 to i32
  %27 = add nsw i32 %23, %26
  %28 = zext i1 %25 to i32
  %29 = shl nuw i32 %24, %28
  %30 = shl i32 %29, 21
  %31 = shl nuw nsw i32 %27, 20
  %32 = lshr i32 %29, 11
  %33 = add i32 %4, -1048576
  %34 = add i32 %33, %31
  %35 = add nuw i32 %34, %32
  %36 = zext i32 %35 to i64
  %37 = shl nuw i64 %36, 32
  %38 = zext i32 %30 to i64
  %39 = or disjoint i64 %37, %38
  br label %40
40:
  %41 = phi i64 [ %39, %3 ], [ 0, %1 ]
  ret i64 %41
}
define dso_local i64 @__floatundidf(i64 noundef %0) local_unnamed_addr #1 {
  %2 = tail call i64 @__pack_double(i32 noundef 0, i32 noundef 0, i64 noundef %0) #4
  ret i64 %2
}
define dso_local i64 @__floatdidf(i64 noundef %0) local_unnamed_addr #1 {
  %2 = lshr i64 %0, 32
  %3 = trunc nuw i64 %2 to i32
  %4 = and i32 %3, -2147483648
  %5 = tail call i64 @llvm.abs.i64(i64 %0, i1 false)
  %6 = tail call i64 @__pack_double(i32 noundef %4, i32 noundef 0, i64 noundef %5) #4
  ret i64 %6
}
define dso_local i32 @__fixunssfsi(i32 noundef %0) local_unnamed_addr #0 {
  %2 = lshr i32 %0, 23
  %3 = and i32 %2, 255
  %4 = shl i32 %0, 8
  %5 = or i32 %4, -2147483648
  %6 = icmp slt i32 %0, 0
  %7 = icmp samesign ult i32 %3, 127
  %8 = or i1 %6, %7
  %9 = icmp samesign ugt i32 %3, 158
  %10 = sub nuw nsw i32 158, %3
  %11 = lshr i32 %5, %10
  %12 = select i1 %9, i32 -1, i32 %11
  %13 = select i1 %8, i32 0, i32 %12
  ret i32 %13
}
define dso_local i32 @__fixsfsi(i32 noundef %0) local_unnamed_addr #0 {
  %2 = and i32 %0, -2147483648
  %3 = lshr i32 %0, 23
  %4 = and i32 %3, 255
  %5 = shl i32 %0, 8
  %6 = or i32 %5, -2147483648
  %7 = icmp samesign ult i32 %4, 127
  br i1 %7, label %19, label %8
8:
  %9 = icmp samesign ugt i32 %4, 157
  br i1 %9, label %10, label %13
10:
  %11 = icmp eq i32 %2, 0
  %12 = select i1 %11, i32 2147483647, i32 -2147483648
  br label %19
13:
  %14 = sub nuw nsw i32 158, %4
  %15 = lshr i32 %6, %14
  %16 = icmp eq i32 %2, 0
  %17 = sub nsw i32 0, %15
  %18 = select i1 %16, i32 %15, i32 %17
  br label %19
19:
  %20 = phi i32 [ %18, %13 ], [ %12, %10 ], [ 0, %1 ]
  ret i32 %20
}
define dso_local range(i64 -1, -4294967295) i64 @__fixunssfdi(i32 noundef %0) local_unnamed_addr #0 {
  %2 = lshr i32 %0, 23
  %3 = and i32 %2, 255
  %4 = shl i32 %0, 8
  %5 = or i32 %4, -2147483648
  %6 = zext i32 %5 to i64
  %7 = shl nuw i64 %6, 32
  %8 = icmp slt i32 %0, 0
  %9 = icmp samesign ult i32 %3, 127
  %10 = or i1 %8, %9
  br i1 %10, label %17, label %11
11:
  %12 = icmp samesign ugt i32 %3, 190
  br i1 %12, label %17, label %13
13:
  %14 = sub nuw nsw i32 190, %3
  %15 = zext nneg i32 %14 to i64
  %16 = lshr i64 %7, %15
  br label %17
17:
  %18 = phi i64 [ 0, %1 ], [ %16, %13 ], [ -1, %11 ]
  ret i64 %18
}
define dso_local range(i64 -9223372034707292160, -9223372036854775807) i64 @__fixsfdi(i32 noundef %0) local_unnamed_addr #0 {
  %2 = and i32 %0, -2147483648
  %3 = lshr i32 %0, 23
  %4 = and i32 %3, 255
  %5 = shl i32 %0, 8
  %6 = or i32 %5, -2147483648
  %7 = zext i32 %6 to i64
  %8 = shl nuw i64 %7, 32
  %9 = icmp samesign ult i32 %4, 127
  br i1 %9, label %22, label %10
10:
  %11 = icmp samesign ugt i32 %4, 189
  br i1 %11, label %12, label %15
12:
  %13 = icmp eq i32 %2, 0
  %14 = select i1 %13, i64 9223372036854775807, i64 -9223372036854775808
  br label %22
15:
  %16 = sub nuw nsw i32 190, %4
  %17 = zext nneg i32 %16 to i64
  %18 = lshr i64 %8, %17
  %19 = icmp eq i32 %2, 0
  %20 = sub nsw i64 0, %18
  %21 = select i1 %19, i64 %18, i64 %20
  br label %22
22:
  %23 = phi i64 [ %21, %15 ], [ %14, %12 ], [ 0, %1 ]
  ret i64 %23
}
define dso_local i32 @__fixunsdfsi(i64 noundef %0) local_unnamed_addr #0 {
  %2 = lshr i64 %0, 52
  %3 = trunc nuw nsw i64 %2 to i32
  %4 = and i32 %3, 2047
  %5 = lshr i64 %0, 21
  %6 = trunc i64 %5 to i32
  %7 = or i32 %6, -2147483648
  %8 = icmp slt i64 %0, 0
  %9 = icmp samesign ult i32 %4, 1023
  %10 = or i1 %8, %9
  %11 = icmp samesign ugt i32 %4, 1054
  %12 = sub nuw nsw i32 1054, %4
  %13 = lshr i32 %7, %12
  %14 = select i1 %11, i32 -1, i32 %13
  %15 = select i1 %10, i32 0, i32 %14
  ret i32 %15
}
define dso_local i32 @__fixdfsi(i64 noundef %0) local_unnamed_addr #0 {
  %2 = lshr i64 %0, 32
  %3 = trunc nuw i64 %2 to i32
  %4 = and i32 %3, -2147483648
  %5 = lshr i64 %0, 52
  %6 = trunc nuw nsw i64 %5 to i32
  %7 = and i32 %6, 2047
  %8 = lshr i64 %0, 21
  %9 = trunc i64 %8 to i32
  %10 = or i32 %9, -2147483648
  %11 = icmp samesign ult i32 %7, 1023
  br i1 %11, label %23, label %12
12:
  %13 = icmp samesign ugt i32 %7, 1053
  br i1 %13, label %14, label %17
14:
  %15 = icmp eq i32 %4, 0
  %16 = select i1 %15, i32 2147483647, i32 -2147483648
  br label %23
17:
  %18 = sub nuw nsw i32 1054, %7
  %19 = lshr i32 %10, %18
  %20 = icmp eq i32 %4, 0
  %21 = sub nsw i32 0, %19
  %22 = select i1 %20, i32 %19, i32 %21
  br label %23
23:
  %24 = phi i32 [ %22, %17 ], [ %16, %14 ], [ 0, %1 ]
  ret i32 %24
}
define dso_local i64 @__fixunsdfdi(i64 noundef %0) local_unnamed_addr #0 {
  %2 = lshr i64 %0, 52
  %3 = trunc nuw nsw i64 %2 to i32
  %4 = and i32 %3, 2047
  %5 = shl i64 %0, 11
  %6 = or i64 %5, -9223372036854775808
  %7 = icmp slt i64 %0, 0
  %8 = icmp samesign ult i32 %4, 1023
  %9 = or i1 %7, %8
  br i1 %9, label %16, label %10
10:
  %11 = icmp samesign ugt i32 %4, 1086
  br i1 %11, label %16, label %12
12:
  %13 = sub nuw nsw i32 1086, %4
  %14 = zext nneg i32 %13 to i64
  %15 = lshr i64 %6, %14
  br label %16
16:
  %17 = phi i64 [ 0, %1 ], [ %15, %12 ], [ -1, %10 ]
  ret i64 %17
}
define dso_local i64 @__fixdfdi(i64 noundef %0) local_unnamed_addr #0 {
  %2 = lshr i64 %0, 32
  %3 = trunc nuw i64 %2 to i32
  %4 = and i32 %3, -2147483648
  %5 = lshr i64 %0, 52
  %6 = trunc nuw nsw i64 %5 to i32
  %7 = and i32 %6, 2047
  %8 = shl i64 %0, 11
  %9 = or i64 %8, -9223372036854775808
  %10 = icmp samesign ult i32 %7, 1023
  br i1 %10, label %23, label %11
11:
  %12 = icmp samesign ugt i32 %7, 1085
  br i1 %12, label %13, label %16
13:
  %14 = icmp eq i32 %4, 0
  %15 = select i1 %14, i64 9223372036854775807, i64 -9223372036854775808
  br label %23
16:
  %17 = sub nuw nsw i32 1086, %7
  %18 = zext nneg i32 %17 to i64
  %19 = lshr i64 %9, %18
  %20 = icmp eq i32 %4, 0
  %21 = sub nsw i64 0, %19
  %22 = select i1 %20, i64 %19, i64 %21
  br label %23
23:
  %24 = phi i64 [ %22, %16 ], [ %15, %13 ], [ 0, %1 ]
  ret i64 %24
}
define dso_local i64 @__extendsfdf2(i32 noundef %0) local_unnamed_addr #0 {
  %2 = lshr i32 %0, 23
  %3 = trunc i32 %2 to i8
  switch i8 %3, label %53 [
    i8 -1, label %4
    i8 0, label %11
  ]
4:
  %5 = and i32 %0, 8388607
  %6 = icmp eq i32 %5, 0
  %7 = zext i32 %0 to i64
  %8 = shl nuw i64 %7, 32
  %9 = or i64 %8, 9218868437227405312
  %10 = select i1 %6, i64 %9, i64 9221120237041090560
  br label %64
11:
  %12 = and i32 %0, 2147483647
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %14, label %17
14:
  %15 = zext i32 %0 to i64
  %16 = shl nuw i64 %15, 32
  br label %64
17:
  %18 = and i32 %0, -2147483648
  %19 = icmp samesign ult i32 %12, 65536
  %20 = shl nuw i32 %12, 16
  %21 = select i1 %19, i32 889, i32 905
  %22 = select i1 %19, i32 %20, i32 %12
  %23 = icmp ult i32 %22, 16777216
  %24 = shl nuw i32 %22, 8
  %25 = add nsw i32 %21, -8
  %26 = select i1 %23, i32 %25, i32 %21
  %27 = select i1 %23, i32 %24, i32 %22
  %28 = icmp ult i32 %27, 268435456
  %29 = shl nuw i32 %27, 4
  %30 = add nsw i32 %26, -4
  %31 = select i1 %28, i32 %30, i32 %26
  %32 = select i1 %28, i32 %29, i32 %27
  %33 = icmp ult i32 %32, 1073741824
  %34 = shl nuw i32 %32, 2
  %35 = add nsw i32 %31, -2
  %36 = select i1 %33, i32 %35, i32 %31
  %37 = select i1 %33, i32 %34, i32 %32
  %38 = icmp sgt i32 %37, -1
  %39 = sext i1 %38 to i32
  %40 = add nsw i32 %36, %39
  %41 = zext i1 %38 to i32
  %42 = shl nuw i32 %37, %41
  %43 = shl i32 %42, 21
  %44 = shl nuw nsw i32 %40, 20
  %45 = lshr i32 %42, 11
  %46 = add i32 %18, -1048576
  %47 = add i32 %46, %44
  %48 = add nuw i32 %47, %45
  %49 = zext i32 %48 to i64
  %50 = shl nuw i64 %49, 32
  %51 = zext i32 %43 to i64
  %52 = or disjoint i64 %50, %51
  br label %64
53:
  %54 = and i32 %0, -2147483648
  %55 = lshr i32 %0, 3
  %56 = and i32 %55, 268435455
  %57 = or disjoint i32 %54, 939524096
  %58 = add nuw nsw i32 %57, %56
  %59 = zext i32 %58 to i64
  %60 = shl nuw i64 %59, 32
  %61 = shl i32 %0, 29
  %62 = zext i32 %61 to i64
  %63 = or disjoint i64 %60, %62
  br label %64
64:
  %65 = phi i64 [ %10, %4 ], [ %63, %53 ], [ %52, %17 ], [ %16, %14 ]
  ret i64 %65
}
define dso_local i32 @__truncdfsf2(i64 noundef %0) local_unnamed_addr #0 {
  %2 = lshr i64 %0, 52
  %3 = trunc nuw nsw i64 %2 to i32
  %4 = and i32 %3, 2047
  %5 = icmp eq i32 %4, 2047
  br i1 %5, label %6, label %15
6:
  %7 = lshr i64 %0, 31
  %8 = trunc i64 %7 to i32
  %9 = and i32 %8, -2
  %10 = trunc i64 %0 to i32
  %11 = icmp ne i32 %10, 0
  %12 = zext i1 %11 to i32
  %13 = or disjoint i32 %9, %12
  %14 = icmp ult i32 %13, -2097151
  br i1 %14, label %15, label %42
15:
  %16 = lshr i64 %0, 22
  %17 = trunc i64 %16 to i32
  %18 = and i32 %17, 1073741823
  %19 = and i64 %0, 4194303
  %20 = icmp ne i64 %19, 0
  %21 = zext i1 %20 to i32
  %22 = or i32 %18, %21
  %23 = lshr i64 %0, 32
  %24 = trunc nuw i64 %23 to i32
  %25 = and i32 %24, -2147483648
  %26 = add nsw i32 %4, -896
  %27 = add nsw i32 %4, -1151
  %28 = icmp ult i32 %27, -254
  br i1 %28, label %29, label %32
29:
  %30 = or disjoint i32 %22, 1073741824
  %31 = tail call fastcc i32 @__round_float_at_edge.softfloat(i32 noundef %25, i32 noundef %26, i32 noundef %30) #4
  br label %42
32:
  %33 = add nuw i32 %22, 1073741887
  %34 = lshr i32 %17, 7
  %35 = and i32 %34, 1
  %36 = add nuw i32 %33, %35
  %37 = lshr i32 %36, 7
  %38 = shl nuw nsw i32 %26, 23
  %39 = add i32 %25, -8388608
  %40 = add i32 %39, %38
  %41 = add nuw i32 %40, %37
  br label %42
42:
  %43 = phi i32 [ 2143289344, %6 ], [ %31, %29 ], [ %41, %32 ]
  ret i32 %43
}
define dso_local i32 @__powisf2(i32 noundef %0, i32 noundef %1) local_unnamed_addr #1 {
  %3 = icmp slt i32 %1, 0
  %4 = tail call i32 @llvm.abs.i32(i32 %1, i1 false)
  %5 = and i32 %4, 1
  %6 = icmp eq i32 %5, 0
  %7 = select i1 %6, i32 1065353216, i32 %0
  %8 = lshr i32 %4, 1
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %24, label %10
10:
  %11 = phi i32 [ %22, %20 ], [ %8, %2 ]
  %12 = phi i32 [ %21, %20 ], [ %7, %2 ]
  %13 = phi i32 [ %11, %20 ], [ %4, %2 ]
  %14 = phi i32 [ %15, %20 ], [ %0, %2 ]
  %15 = tail call i32 @__mulsf3(i32 noundef %14, i32 noundef %14) #4
  %16 = and i32 %13, 2
  %17 = icmp eq i32 %16, 0
  br i1 %17, label %20, label %18
18:
  %19 = tail call i32 @__mulsf3(i32 noundef %12, i32 noundef %15) #4
  br label %20
20:
  %21 = phi i32 [ %19, %18 ], [ %12, %10 ]
  %22 = lshr i32 %11, 1
  %23 = icmp eq i32 %22, 0
  br i1 %23, label %24, label %10
24:
  %25 = phi i32 [ %7, %2 ], [ %21, %20 ]
  br i1 %3, label %26, label %28
26:
  %27 = tail call i32 @__divsf3(i32 noundef 1065353216, i32 noundef %25) #4
  br label %28
28:
  %29 = phi i32 [ %27, %26 ], [ %25, %24 ]
  ret i32 %29
}
define dso_local i64 @__powidf2(i64 noundef %0, i32 noundef %1) local_unnamed_addr #1 {
  %3 = icmp slt i32 %1, 0
  %4 = tail call i32 @llvm.abs.i32(i32 %1, i1 false)
  %5 = and i32 %4, 1
  %6 = icmp eq i32 %5, 0
  %7 = select i1 %6, i64 4607182418800017408, i64 %0
  %8 = lshr i32 %4, 1
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %24, label %10
10:
  %11 = phi i32 [ %22, %20 ], [ %8, %2 ]
  %12 = phi i64 [ %21, %20 ], [ %7, %2 ]
  %13 = phi i32 [ %11, %20 ], [ %4, %2 ]
  %14 = phi i64 [ %15, %20 ], [ %0, %2 ]
  %15 = tail call i64 @__muldf3(i64 noundef %14, i64 noundef %14) #4
  %16 = and i32 %13, 2
  %17 = icmp eq i32 %16, 0
  br i1 %17, label %20, label %18
18:
  %19 = tail call i64 @__muldf3(i64 noundef %12, i64 noundef %15) #4
  br label %20
20:
  %21 = phi i64 [ %19, %18 ], [ %12, %10 ]
  %22 = lshr i32 %11, 1
  %23 = icmp eq i32 %22, 0
  br i1 %23, label %24, label %10
24:
  %25 = phi i64 [ %7, %2 ], [ %21, %20 ]
  br i1 %3, label %26, label %28
26:
  %27 = tail call i64 @__divdf3(i64 noundef 4607182418800017408, i64 noundef %25) #4
  br label %28
28:
  %29 = phi i64 [ %27, %26 ], [ %25, %24 ]
  ret i64 %29
}
define internal fastcc i32 @__round_float_at_edge.softfloat(i32 noundef %0, i32 noundef %1, i32 noundef %2) unnamed_addr #0 {
  %4 = icmp sgt i32 %1, 0
  br i1 %4, label %5, label %7
5:
  %6 = or i32 %0, 2139095040
  br label %22
7:
  %8 = icmp slt i32 %1, -30
  br i1 %8, label %22, label %9
9:
  %10 = sub nsw i32 1, %1
  %11 = lshr i32 %2, %10
  %12 = shl i32 %11, %10
  %13 = icmp ne i32 %12, %2
  %14 = zext i1 %13 to i32
  %15 = or i32 %11, %14
  %16 = lshr i32 %11, 7
  %17 = and i32 %16, 1
  %18 = add nuw nsw i32 %17, 63
  %19 = add nuw i32 %18, %15
  %20 = lshr i32 %19, 7
  %21 = add i32 %20, %0
  br label %22
22:
  %23 = phi i32 [ %6, %5 ], [ %21, %9 ], [ %0, %7 ]
  ret i32 %23
}
define internal fastcc i64 @__round_double_at_edge.softfloat(i32 noundef %0, i32 noundef %1, i64 noundef %2, i32 noundef %3) unnamed_addr #1 {
  %5 = icmp sgt i32 %1, 0
  br i1 %5, label %6, label %10
6:
  %7 = zext i32 %0 to i64
  %8 = shl nuw i64 %7, 32
  %9 = or i64 %8, 9218868437227405312
  br label %45
10:
  %11 = icmp slt i32 %1, -53
  br i1 %11, label %12, label %15
12:
  %13 = zext i32 %0 to i64
  %14 = shl nuw i64 %13, 32
  br label %45
15:
  %16 = phi i32 [ %23, %15 ], [ %3, %10 ]
  %17 = phi i64 [ %25, %15 ], [ %2, %10 ]
  %18 = phi i32 [ %24, %15 ], [ %1, %10 ]
  %19 = trunc i64 %17 to i32
  %20 = shl i32 %19, 31
  %21 = icmp ne i32 %16, 0
  %22 = zext i1 %21 to i32
  %23 = or disjoint i32 %20, %22
  %24 = add i32 %18, 1
  %25 = lshr i64 %17, 1
  %26 = icmp eq i32 %18, 0
  br i1 %26, label %27, label %15
27:
  %28 = trunc i64 %25 to i32
  %29 = lshr i64 %17, 33
  %30 = trunc nuw nsw i64 %29 to i32
  %31 = add i32 %0, %30
  %32 = and i32 %28, 1
  %33 = or i32 %32, %23
  %34 = icmp eq i32 %33, -2147483647
  %35 = add i32 %28, 1
  %36 = icmp eq i32 %35, 0
  %37 = select i1 %34, i1 %36, i1 false
  %38 = zext i1 %37 to i32
  %39 = add i32 %31, %38
  %40 = select i1 %34, i32 %35, i32 %28
  %41 = zext i32 %39 to i64
  %42 = shl nuw i64 %41, 32
  %43 = zext i32 %40 to i64
  %44 = or disjoint i64 %42, %43
  br label %45
45:
  %46 = phi i64 [ %9, %6 ], [ %14, %12 ], [ %44, %27 ]
  ret i64 %46
}
