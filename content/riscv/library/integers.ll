source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.lldiv_t = type { i64, i64 }
@errno = external dso_local local_unnamed_addr global i32, align 4
define dso_local i32 @atoi(ptr noundef readonly captures(none) %0) local_unnamed_addr #0 {
  %2 = tail call fastcc i64 @__decimal_in.integers(ptr noundef %0) #4
  %3 = trunc i64 %2 to i32
  ret i32 %3
}
define internal fastcc i64 @__decimal_in.integers(ptr noundef readonly captures(none) %0) unnamed_addr #0 {
  br label %2
2:
  %3 = phi ptr [ %0, %1 ], [ %6, %5 ]
  %4 = load i8, ptr %3, align 1
  switch i8 %4, label %7 [
    i8 32, label %5
    i8 13, label %5
    i8 12, label %5
    i8 11, label %5
    i8 10, label %5
    i8 9, label %5
  ]
5:
  %6 = getelementptr inbounds nuw i8, ptr %3, i32 1
  br label %2
7:
  %8 = icmp eq i8 %4, 45
  %9 = icmp eq i8 %4, 43
  %10 = or i1 %8, %9
  %11 = zext i1 %10 to i32
  %12 = getelementptr inbounds nuw i8, ptr %3, i32 %11
  %13 = load i8, ptr %12, align 1
  %14 = zext i8 %13 to i32
  %15 = add nsw i32 %14, -48
  %16 = icmp ugt i32 %15, 9
  br i1 %16, label %29, label %17
17:
  %18 = phi i32 [ %27, %17 ], [ %15, %7 ]
  %19 = phi i64 [ %23, %17 ], [ 0, %7 ]
  %20 = phi ptr [ %24, %17 ], [ %12, %7 ]
  %21 = mul i64 %19, 10
  %22 = zext nneg i32 %18 to i64
  %23 = add i64 %21, %22
  %24 = getelementptr inbounds nuw i8, ptr %20, i32 1
  %25 = load i8, ptr %24, align 1
  %26 = zext i8 %25 to i32
  %27 = add nsw i32 %26, -48
  %28 = icmp ugt i32 %27, 9
  br i1 %28, label %29, label %17
29:
  %30 = phi i64 [ 0, %7 ], [ %23, %17 ]
  %31 = sub i64 0, %30
  %32 = select i1 %8, i64 %31, i64 %30
  ret i64 %32
}
define dso_local i32 @atol(ptr noundef readonly captures(none) %0) local_unnamed_addr #0 {
  %2 = tail call fastcc i64 @__decimal_in.integers(ptr noundef %0) #4
  %3 = trunc i64 %2 to i32
  ret i32 %3
}
define dso_local i64 @atoll(ptr noundef readonly captures(none) %0) local_unnamed_addr #0 {
  %2 = tail call fastcc i64 @__decimal_in.integers(ptr noundef %0) #4
  ret i64 %2
}
define dso_local i32 @strtol(ptr noalias noundef %0, ptr noalias noundef writeonly captures(address_is_null) %1, i32 noundef %2) local_unnamed_addr #1 {
  %4 = tail call fastcc i64 @__integer_in.integers(ptr noundef %0, ptr noundef %1, i32 noundef %2, i32 noundef 1, i64 noundef 2147483647) #4
  %5 = trunc i64 %4 to i32
  ret i32 %5
}
define internal fastcc i64 @__integer_in.integers(ptr noundef %0, ptr noundef writeonly captures(address_is_null) %1, i32 noundef %2, i32 noundef range(i32 0, 2) %3, i64 noundef range(i64 -1, -9223372036854775808) %4) unnamed_addr #1 {
  %6 = icmp eq i32 %2, 1
  %7 = icmp ugt i32 %2, 36
  %8 = or i1 %6, %7
  br i1 %8, label %9, label %10
9:
  store i32 22, ptr @errno, align 4
  br label %96
10:
  %11 = phi ptr [ %14, %13 ], [ %0, %5 ]
  %12 = load i8, ptr %11, align 1
  switch i8 %12, label %15 [
    i8 32, label %13
    i8 13, label %13
    i8 12, label %13
    i8 11, label %13
    i8 10, label %13
    i8 9, label %13
  ]
13:
  %14 = getelementptr inbounds nuw i8, ptr %11, i32 1
  br label %10
15:
  %16 = icmp eq i8 %12, 45
  %17 = icmp eq i8 %12, 43
  %18 = or i1 %16, %17
  %19 = zext i1 %18 to i32
  %20 = getelementptr inbounds nuw i8, ptr %11, i32 %19
  %21 = and i32 %2, 15
  %22 = icmp eq i32 %21, 0
  %23 = icmp ult i32 %2, 17
  %24 = and i1 %23, %22
  br i1 %24, label %25, label %46
25:
  %26 = load i8, ptr %20, align 1
  %27 = icmp eq i8 %26, 48
  br i1 %27, label %28, label %42
28:
  %29 = getelementptr inbounds nuw i8, ptr %20, i32 1
  %30 = load i8, ptr %29, align 1
  %31 = and i8 %30, -33
  %32 = icmp eq i8 %31, 88
  br i1 %32, label %33, label %42
33:
  %34 = getelementptr inbounds nuw i8, ptr %20, i32 2
  %35 = load i8, ptr %34, align 1
  %36 = add i8 %35, -58
  %37 = icmp ult i8 %36, -10
  br i1 %37, label %38, label %46
38:
  %39 = or i8 %35, 32
  %40 = add i8 %39, -97
  %41 = icmp ult i8 %40, 6
  br i1 %41, label %46, label %42
42:
  %43 = phi i32 [ 8, %38 ], [ 8, %28 ], [ 10, %25 ]
  %44 = icmp eq i32 %2, 0
  %45 = select i1 %44, i32 %43, i32 %2
  br label %46
46:
  %47 = phi ptr [ %20, %42 ], [ %34, %33 ], [ %20, %15 ], [ %34, %38 ]
  %48 = phi i32 [ %45, %42 ], [ 16, %33 ], [ %2, %15 ], [ 16, %38 ]
  %49 = zext nneg i32 %48 to i64
  br label %50
50:
  %51 = phi ptr [ %47, %46 ], [ %82, %78 ]
  %52 = phi ptr [ %0, %46 ], [ %82, %78 ]
  %53 = phi i32 [ 0, %46 ], [ %79, %78 ]
  %54 = phi i64 [ 0, %46 ], [ %81, %78 ]
  %55 = load i8, ptr %51, align 1
  %56 = zext i8 %55 to i32
  %57 = add nsw i32 %56, -48
  %58 = icmp ugt i32 %57, 9
  br i1 %58, label %59, label %65
59:
  %60 = or i32 %56, 32
  %61 = add nsw i32 %60, -97
  %62 = icmp ult i32 %61, 26
  %63 = add nsw i32 %60, -87
  %64 = select i1 %62, i32 %63, i32 36
  br label %65
65:
  %66 = phi i32 [ %64, %59 ], [ %57, %50 ]
  %67 = icmp ult i32 %66, %48
  br i1 %67, label %70, label %68
68:
  %69 = icmp eq ptr %1, null
  br i1 %69, label %84, label %83
70:
  %71 = icmp ult i64 %54, 288230376151711744
  %72 = zext i32 %66 to i64
  br i1 %71, label %78, label %73
73:
  %74 = xor i64 %72, -1
  %75 = udiv i64 %74, %49
  %76 = icmp ugt i64 %54, %75
  %77 = select i1 %76, i32 1, i32 %53
  br label %78
78:
  %79 = phi i32 [ %77, %73 ], [ %53, %70 ]
  %80 = mul i64 %54, %49
  %81 = add i64 %80, %72
  %82 = getelementptr inbounds nuw i8, ptr %51, i32 1
  br label %50
83:
  store ptr %52, ptr %1, align 4
  br label %84
84:
  %85 = icmp ne i32 %3, 0
  %86 = and i1 %85, %16
  %87 = zext i1 %86 to i64
  %88 = add i64 %4, %87
  %89 = icmp ne i32 %53, 0
  %90 = icmp ugt i64 %54, %88
  %91 = select i1 %89, i1 true, i1 %90
  br i1 %91, label %92, label %93
92:
  store i32 34, ptr @errno, align 4
  br label %96
93:
  %94 = sub i64 0, %54
  %95 = select i1 %16, i64 %94, i64 %54
  br label %96
96:
  %97 = phi i64 [ 0, %9 ], [ %88, %92 ], [ %95, %93 ]
  ret i64 %97
}
define dso_local i64 @strtoll(ptr noalias noundef %0, ptr noalias noundef writeonly captures(address_is_null) %1, i32 noundef %2) local_unnamed_addr #1 {
  %4 = tail call fastcc i64 @__integer_in.integers(ptr noundef %0, ptr noundef %1, i32 noundef %2, i32 noundef 1, i64 noundef 9223372036854775807) #4
  ret i64 %4
}
define dso_local i32 @strtoul(ptr noalias noundef %0, ptr noalias noundef writeonly captures(address_is_null) %1, i32 noundef %2) local_unnamed_addr #1 {
  %4 = tail call fastcc i64 @__integer_in.integers(ptr noundef %0, ptr noundef %1, i32 noundef %2, i32 noundef 0, i64 noundef 4294967295) #4
  %5 = trunc i64 %4 to i32
  ret i32 %5
}
define dso_local i64 @strtoull(ptr noalias noundef %0, ptr noalias noundef writeonly captures(address_is_null) %1, i32 noundef %2) local_unnamed_addr #1 {
  %4 = tail call fastcc i64 @__integer_in.integers(ptr noundef %0, ptr noundef %1, i32 noundef %2, i32 noundef 0, i64 noundef -1) #4
  ret i64 %4
}
define dso_local [2 x i32] @div(i32 noundef %0, i32 noundef %1) local_unnamed_addr #2 {
  %3 = sdiv i32 %0, %1
  %4 = mul i32 %3, %1
  %5 = sub i32 %0, %4
  %6 = insertvalue [2 x i32] poison, i32 %3, 0
  %7 = insertvalue [2 x i32] %6, i32 %5, 1
  ret [2 x i32] %7
}
define dso_local [2 x i32] @ldiv(i32 noundef %0, i32 noundef %1) local_unnamed_addr #2 {
  %3 = sdiv i32 %0, %1
  %4 = mul i32 %3, %1
  %5 = sub i32 %0, %4
  %6 = insertvalue [2 x i32] poison, i32 %3, 0
  %7 = insertvalue [2 x i32] %6, i32 %5, 1
  ret [2 x i32] %7
}
define dso_local void @lldiv(ptr dead_on_unwind noalias writable writeonly sret(%struct.lldiv_t) align 8 captures(none) initializes((0, 16)) %0, i64 noundef %1, i64 noundef %2) local_unnamed_addr #3 {
  %4 = sdiv i64 %1, %2
  store i64 %4, ptr %0, align 8
  %5 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %6 = mul i64 %4, %2
  %7 = sub i64 %1, %6
  store i64 %7, ptr %5, align 8
  ret void
}
