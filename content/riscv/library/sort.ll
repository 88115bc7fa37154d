source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
define dso_local void @qsort(ptr noundef %0, i32 noundef %1, i32 noundef %2, ptr noundef %3) local_unnamed_addr #0 {
  %5 = mul i32 %2, %1
  %6 = getelementptr inbounds nuw i8, ptr %0, i32 %5
  %7 = icmp ugt i32 %1, 8
  br i1 %7, label %15, label %8
8:
  %9 = icmp samesign eq i32 %5, 0
  br i1 %9, label %14, label %10
10:
  %11 = sub i32 0, %2
  %12 = icmp eq i32 %2, 0
  %13 = icmp eq i32 %2, 0
  br label %20
14:
  ret void
15:
  %16 = lshr i32 %1, 1
  %17 = mul i32 %16, %2
  %18 = getelementptr inbounds nuw i8, ptr %0, i32 %17
  tail call void @qsort(ptr noundef %0, i32 noundef %16, i32 noundef %2, ptr noundef %3) #4
  %19 = sub i32 %1, %16
  tail call void @qsort(ptr noundef %18, i32 noundef %19, i32 noundef %2, ptr noundef %3) #4
  tail call fastcc void @__merge.sort(ptr noundef %0, ptr noundef %18, ptr noundef %6, i32 noundef %2, ptr noundef %3) #4
  br label %14
20:
  %21 = phi ptr [ %0, %10 ], [ %29, %28 ]
  %22 = icmp eq ptr %21, %0
  br i1 %22, label %28, label %23
23:
  %24 = phi ptr [ %25, %55 ], [ %21, %20 ]
  %25 = getelementptr inbounds i8, ptr %24, i32 %11
  %26 = tail call i32 %3(ptr noundef %25, ptr noundef %24) #5
  %27 = icmp sgt i32 %26, 0
  br i1 %27, label %31, label %28
28:
  %29 = getelementptr inbounds nuw i8, ptr %21, i32 %2
  %30 = icmp eq ptr %29, %6
  br i1 %30, label %14, label %20
31:
  %32 = ptrtoint ptr %25 to i32
  %33 = ptrtoint ptr %24 to i32
  %34 = or i32 %32, %33
  %35 = and i32 %34, 3
  %36 = icmp ne i32 %35, 0
  %37 = or i1 %12, %36
  br i1 %37, label %46, label %38
38:
  %39 = phi ptr [ %43, %38 ], [ %25, %31 ]
  %40 = phi ptr [ %44, %38 ], [ %24, %31 ]
  %41 = load i32, ptr %39, align 4
  %42 = load i32, ptr %40, align 4
  store i32 %42, ptr %39, align 4
  store i32 %41, ptr %40, align 4
  %43 = getelementptr inbounds nuw i8, ptr %39, i32 4
  %44 = getelementptr inbounds nuw i8, ptr %40, i32 4
  %45 = icmp eq ptr %43, %24
  br i1 %45, label %55, label %38
46:
  br i1 %13, label %55, label %47
47:
  %48 = phi ptr [ %52, %47 ], [ %25, %46 ]
  %49 = phi ptr [ %53, %47 ], [ %24, %46 ]
  %50 = load i8, ptr %48, align 1
  %51 = load i8, ptr %49, align 1
  store i8 %51, ptr %48, align 1
  store i8 %50, ptr %49, align 1
  %52 = getelementptr inbounds nuw i8, ptr %48, i32 1
  %53 = getelementptr inbounds nuw i8, ptr %49, i32 1
  %54 = icmp eq ptr %52, %24
  br i1 %54, label %55, label %47
55:
  %56 = icmp eq ptr %25, %0
  br i1 %56, label %28, label %23
}
define internal fastcc void @__merge.sort(ptr noundef %0, ptr noundef %1, ptr noundef %2, i32 noundef %3, ptr noundef readonly captures(none) %4) unnamed_addr #0 {
  %6 = icmp eq ptr %0, %1
  %7 = icmp eq ptr %1, %2
  %8 = or i1 %7, %6
  br i1 %8, label %101, label %9
9:
  %10 = sub i32 0, %3
  %11 = ptrtoint ptr %2 to i32
  br label %12
12:
  %13 = phi ptr [ %0, %9 ], [ %97, %91 ]
  %14 = phi ptr [ %1, %9 ], [ %94, %91 ]
  %15 = getelementptr inbounds i8, ptr %14, i32 %10
  %16 = tail call i32 %4(ptr noundef %15, ptr noundef %14) #5
  %17 = icmp sgt i32 %16, 0
  br i1 %17, label %18, label %101
18:
  %19 = ptrtoint ptr %13 to i32
  %20 = sub i32 %11, %19
  %21 = icmp slt i32 %20, 129
  br i1 %21, label %22, label %27
22:
  %23 = or i32 %3, %19
  %24 = and i32 %23, 3
  %25 = icmp eq i32 %24, 0
  br i1 %25, label %26, label %27
26:
  tail call fastcc void @__merge_words.sort(ptr noundef %13, ptr noundef %14, ptr noundef %2, i32 noundef %3, ptr noundef %4) #4
  br label %101
27:
  %28 = ptrtoint ptr %14 to i32
  %29 = sub i32 %28, %19
  %30 = sub i32 %11, %28
  %31 = icmp slt i32 %29, %30
  %32 = udiv i32 %29, %3
  %33 = udiv i32 %30, %3
  %34 = icmp eq i32 %32, 1
  %35 = icmp eq i32 %33, 1
  %36 = and i1 %34, %35
  br i1 %36, label %37, label %61
37:
  %38 = or i32 %19, %28
  %39 = and i32 %38, 3
  %40 = icmp eq i32 %39, 0
  br i1 %40, label %41, label %49
41:
  %42 = phi ptr [ %46, %41 ], [ %13, %37 ]
  %43 = phi ptr [ %47, %41 ], [ %14, %37 ]
  %44 = load i32, ptr %42, align 4
  %45 = load i32, ptr %43, align 4
  store i32 %45, ptr %42, align 4
  store i32 %44, ptr %43, align 4
  %46 = getelementptr inbounds nuw i8, ptr %42, i32 4
  %47 = getelementptr inbounds nuw i8, ptr %43, i32 4
  %48 = icmp eq ptr %46, %14
  br i1 %48, label %49, label %41
49:
  %50 = phi ptr [ %14, %37 ], [ %47, %41 ]
  %51 = phi ptr [ %13, %37 ], [ %46, %41 ]
  %52 = icmp eq ptr %51, %14
  br i1 %52, label %101, label %53
53:
  %54 = phi ptr [ %58, %53 ], [ %51, %49 ]
  %55 = phi ptr [ %59, %53 ], [ %50, %49 ]
  %56 = load i8, ptr %54, align 1
  %57 = load i8, ptr %55, align 1
  store i8 %57, ptr %54, align 1
  store i8 %56, ptr %55, align 1
  %58 = getelementptr inbounds nuw i8, ptr %54, i32 1
  %59 = getelementptr inbounds nuw i8, ptr %55, i32 1
  %60 = icmp eq ptr %58, %14
  br i1 %60, label %101, label %53
61:
  %62 = lshr i32 %32, 1
  %63 = mul i32 %62, %3
  %64 = getelementptr inbounds nuw i8, ptr %13, i32 %63
  %65 = lshr i32 %33, 1
  %66 = mul i32 %65, %3
  %67 = getelementptr inbounds nuw i8, ptr %14, i32 %66
  %68 = select i1 %31, i32 %32, i32 %33
  %69 = select i1 %31, ptr %13, ptr %14
  %70 = icmp eq i32 %68, 0
  br i1 %70, label %91, label %71
71:
  %72 = phi ptr [ %88, %86 ], [ %69, %61 ]
  %73 = phi i32 [ %89, %86 ], [ %68, %61 ]
  %74 = lshr i32 %73, 1
  %75 = mul i32 %74, %3
  %76 = getelementptr inbounds nuw i8, ptr %72, i32 %75
  br i1 %31, label %80, label %77
77:
  %78 = tail call i32 %4(ptr noundef %64, ptr noundef %76) #5
  %79 = icmp sgt i32 %78, 0
  br i1 %79, label %83, label %86
80:
  %81 = tail call i32 %4(ptr noundef %76, ptr noundef %67) #5
  %82 = icmp slt i32 %81, 1
  br i1 %82, label %83, label %86
83:
  %84 = getelementptr inbounds nuw i8, ptr %76, i32 %3
  %85 = add i32 %73, -1
  br label %86
86:
  %87 = phi i32 [ %85, %83 ], [ %73, %77 ], [ %73, %80 ]
  %88 = phi ptr [ %84, %83 ], [ %72, %77 ], [ %72, %80 ]
  %89 = lshr i32 %87, 1
  %90 = icmp eq i32 %89, 0
  br i1 %90, label %91, label %71
91:
  %92 = phi ptr [ %69, %61 ], [ %88, %86 ]
  %93 = select i1 %31, ptr %92, ptr %64
  %94 = select i1 %31, ptr %67, ptr %92
  %95 = ptrtoint ptr %94 to i32
  %96 = sub i32 %95, %28
  %97 = getelementptr inbounds i8, ptr %93, i32 %96
  tail call fastcc void @__rotate.sort(ptr noundef %93, ptr noundef %14, ptr noundef %94) #4
  tail call fastcc void @__merge.sort(ptr noundef %13, ptr noundef %93, ptr noundef %97, i32 noundef %3, ptr noundef %4) #4
  %98 = icmp eq ptr %97, %94
  %99 = icmp eq ptr %94, %2
  %100 = or i1 %99, %98
  br i1 %100, label %101, label %12
101:
  ret void
}
define dso_local noundef ptr @bsearch(ptr noundef %0, ptr noundef %1, i32 noundef %2, i32 noundef %3, ptr noundef readonly captures(none) %4) local_unnamed_addr #0 {
  %6 = icmp eq i32 %2, 0
  br i1 %6, label %23, label %7
7:
  %8 = phi i32 [ %21, %15 ], [ %2, %5 ]
  %9 = phi ptr [ %20, %15 ], [ %1, %5 ]
  %10 = lshr i32 %8, 1
  %11 = mul i32 %10, %3
  %12 = getelementptr inbounds nuw i8, ptr %9, i32 %11
  %13 = tail call i32 %4(ptr noundef %0, ptr noundef %12) #5
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %23, label %15
15:
  %16 = icmp sgt i32 %13, 0
  %17 = sext i1 %16 to i32
  %18 = add i32 %8, %17
  %19 = getelementptr inbounds nuw i8, ptr %12, i32 %3
  %20 = select i1 %16, ptr %19, ptr %9
  %21 = lshr i32 %18, 1
  %22 = icmp eq i32 %21, 0
  br i1 %22, label %23, label %7
23:
  %24 = phi ptr [ null, %5 ], [ null, %15 ], [ %12, %7 ]
  ret ptr %24
}
define internal fastcc void @__merge_words.sort(ptr noundef %0, ptr noundef %1, ptr noundef readnone captures(address) %2, i32 noundef %3, ptr noundef readonly captures(none) %4) unnamed_addr #0 {
  %6 = alloca [32 x i32], align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #6
  %7 = icmp eq ptr %0, %1
  br i1 %7, label %40, label %8
8:
  %9 = lshr i32 %3, 2
  br label %12
10:
  %11 = icmp eq ptr %6, %16
  br i1 %11, label %40, label %41
12:
  %13 = phi ptr [ %1, %8 ], [ %38, %36 ]
  %14 = phi ptr [ %0, %8 ], [ %37, %36 ]
  %15 = phi ptr [ %6, %8 ], [ %16, %36 ]
  %16 = getelementptr inbounds nuw i32, ptr %15, i32 %9
  %17 = icmp eq ptr %13, %2
  br i1 %17, label %18, label %19
18:
  br label %29
19:
  %20 = call i32 %4(ptr noundef %14, ptr noundef %13) #5
  %21 = icmp sgt i32 %20, 0
  br i1 %21, label %22, label %18
22:
  %23 = phi ptr [ %27, %22 ], [ %15, %19 ]
  %24 = phi ptr [ %25, %22 ], [ %13, %19 ]
  %25 = getelementptr inbounds nuw i8, ptr %24, i32 4
  %26 = load i32, ptr %24, align 4
  %27 = getelementptr inbounds nuw i8, ptr %23, i32 4
  store i32 %26, ptr %23, align 4
  %28 = icmp eq ptr %27, %16
  br i1 %28, label %36, label %22
29:
  %30 = phi ptr [ %34, %29 ], [ %15, %18 ]
  %31 = phi ptr [ %32, %29 ], [ %14, %18 ]
  %32 = getelementptr inbounds nuw i8, ptr %31, i32 4
  %33 = load i32, ptr %31, align 4
  %34 = getelementptr inbounds nuw i8, ptr %30, i32 4
  store i32 %33, ptr %30, align 4
  %35 = icmp eq ptr %34, %16
  br i1 %35, label %36, label %29
36:
  %37 = phi ptr [ %32, %29 ], [ %14, %22 ]
  %38 = phi ptr [ %13, %29 ], [ %25, %22 ]
  %39 = icmp eq ptr %37, %1
  br i1 %39, label %10, label %12
40:
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #6
  ret void
41:
  %42 = phi ptr [ %44, %41 ], [ %6, %10 ]
  %43 = phi ptr [ %46, %41 ], [ %0, %10 ]
  %44 = getelementptr inbounds nuw i8, ptr %42, i32 4
  %45 = load i32, ptr %42, align 4
  %46 = getelementptr inbounds nuw i8, ptr %43, i32 4
  store i32 %45, ptr %43, align 4
  %47 = icmp eq ptr %44, %16
  br i1 %47, label %40, label %41
}
define internal fastcc void @__rotate.sort(ptr noundef %0, ptr noundef %1, ptr noundef %2) unnamed_addr #2 {
  %4 = icmp ne ptr %0, %1
  %5 = icmp ne ptr %1, %2
  %6 = and i1 %5, %4
  br i1 %6, label %7, label %48
7:
  %8 = ptrtoint ptr %2 to i32
  br label %9
9:
  %10 = phi ptr [ %0, %7 ], [ %17, %41 ]
  %11 = phi ptr [ %1, %7 ], [ %44, %41 ]
  %12 = ptrtoint ptr %11 to i32
  %13 = ptrtoint ptr %10 to i32
  %14 = sub i32 %12, %13
  %15 = sub i32 %8, %12
  %16 = tail call i32 @llvm.smin.i32(i32 %14, i32 %15)
  %17 = getelementptr inbounds nuw i8, ptr %10, i32 %16
  %18 = ptrtoint ptr %17 to i32
  %19 = or i32 %12, %18
  %20 = or i32 %19, %13
  %21 = and i32 %20, 3
  %22 = icmp eq i32 %21, 0
  br i1 %22, label %23, label %31
23:
  %24 = phi ptr [ %28, %23 ], [ %10, %9 ]
  %25 = phi ptr [ %29, %23 ], [ %11, %9 ]
  %26 = load i32, ptr %24, align 4
  %27 = load i32, ptr %25, align 4
  store i32 %27, ptr %24, align 4
  store i32 %26, ptr %25, align 4
  %28 = getelementptr inbounds nuw i8, ptr %24, i32 4
  %29 = getelementptr inbounds nuw i8, ptr %25, i32 4
  %30 = icmp eq ptr %28, %17
  br i1 %30, label %41, label %23
31:
  %32 = icmp samesign eq i32 %16, 0
  br i1 %32, label %41, label %33
33:
  %34 = phi ptr [ %38, %33 ], [ %10, %31 ]
  %35 = phi ptr [ %39, %33 ], [ %11, %31 ]
  %36 = load i8, ptr %34, align 1
  %37 = load i8, ptr %35, align 1
  store i8 %37, ptr %34, align 1
  store i8 %36, ptr %35, align 1
  %38 = getelementptr inbounds nuw i8, ptr %34, i32 1
  %39 = getelementptr inbounds nuw i8, ptr %35, i32 1
  %40 = icmp eq ptr %38, %17
  br i1 %40, label %41, label %33
41:
  %42 = icmp eq ptr %17, %11
  %43 = select i1 %42, i32 %16, i32 0
  %44 = getelementptr inbounds nuw i8, ptr %11, i32 %43
  %45 = icmp ne ptr %17, %44
  %46 = icmp ne ptr %44, %2
  %47 = and i1 %46, %45
  br i1 %47, label %9, label %48
48:
  ret void
}
