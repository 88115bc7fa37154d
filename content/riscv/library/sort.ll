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
  tail call void @qsort(ptr noundef %0, i32 noundef %16, i32 noundef %2, ptr noundef %3) #3
  %19 = sub i32 %1, %16
  tail call void @qsort(ptr noundef %18, i32 noundef %19, i32 noundef %2, ptr noundef %3) #3
  tail call fastcc void @__merge.sort(ptr noundef %0, ptr noundef %18, ptr noundef %6, i32 noundef %2, ptr noundef %3) #3
  br label %14
20:
  %21 = phi ptr [ %0, %10 ], [ %29, %28 ]
  %22 = icmp eq ptr %21, %0
  br i1 %22, label %28, label %23
23:
  %24 = phi ptr [ %25, %55 ], [ %21, %20 ]
  %25 = getelementptr inbounds i8, ptr %24, i32 %11
  %26 = tail call i32 %3(ptr noundef %25, ptr noundef %24) #4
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
  br i1 %8, label %93, label %9
9:
  %10 = sub i32 0, %3
  %11 = ptrtoint ptr %2 to i32
  br label %12
12:
  %13 = phi ptr [ %0, %9 ], [ %89, %83 ]
  %14 = phi ptr [ %1, %9 ], [ %86, %83 ]
  %15 = getelementptr inbounds i8, ptr %14, i32 %10
  %16 = tail call i32 %4(ptr noundef %15, ptr noundef %14) #4
  %17 = icmp sgt i32 %16, 0
  br i1 %17, label %18, label %93
18:
  %19 = ptrtoint ptr %14 to i32
  %20 = ptrtoint ptr %13 to i32
  %21 = sub i32 %19, %20
  %22 = sub i32 %11, %19
  %23 = icmp slt i32 %21, %22
  %24 = udiv i32 %21, %3
  %25 = udiv i32 %22, %3
  %26 = icmp eq i32 %24, 1
  %27 = icmp eq i32 %25, 1
  %28 = and i1 %26, %27
  br i1 %28, label %29, label %53
29:
  %30 = or i32 %20, %19
  %31 = and i32 %30, 3
  %32 = icmp eq i32 %31, 0
  br i1 %32, label %33, label %41
33:
  %34 = phi ptr [ %38, %33 ], [ %13, %29 ]
  %35 = phi ptr [ %39, %33 ], [ %14, %29 ]
  %36 = load i32, ptr %34, align 4
  %37 = load i32, ptr %35, align 4
  store i32 %37, ptr %34, align 4
  store i32 %36, ptr %35, align 4
  %38 = getelementptr inbounds nuw i8, ptr %34, i32 4
  %39 = getelementptr inbounds nuw i8, ptr %35, i32 4
  %40 = icmp eq ptr %38, %14
  br i1 %40, label %41, label %33
41:
  %42 = phi ptr [ %14, %29 ], [ %39, %33 ]
  %43 = phi ptr [ %13, %29 ], [ %38, %33 ]
  %44 = icmp eq ptr %43, %14
  br i1 %44, label %93, label %45
45:
  %46 = phi ptr [ %50, %45 ], [ %43, %41 ]
  %47 = phi ptr [ %51, %45 ], [ %42, %41 ]
  %48 = load i8, ptr %46, align 1
  %49 = load i8, ptr %47, align 1
  store i8 %49, ptr %46, align 1
  store i8 %48, ptr %47, align 1
  %50 = getelementptr inbounds nuw i8, ptr %46, i32 1
  %51 = getelementptr inbounds nuw i8, ptr %47, i32 1
  %52 = icmp eq ptr %50, %14
  br i1 %52, label %93, label %45
53:
  %54 = lshr i32 %24, 1
  %55 = mul i32 %54, %3
  %56 = getelementptr inbounds nuw i8, ptr %13, i32 %55
  %57 = lshr i32 %25, 1
  %58 = mul i32 %57, %3
  %59 = getelementptr inbounds nuw i8, ptr %14, i32 %58
  %60 = select i1 %23, i32 %24, i32 %25
  %61 = select i1 %23, ptr %13, ptr %14
  %62 = icmp eq i32 %60, 0
  br i1 %62, label %83, label %63
63:
  %64 = phi ptr [ %80, %78 ], [ %61, %53 ]
  %65 = phi i32 [ %81, %78 ], [ %60, %53 ]
  %66 = lshr i32 %65, 1
  %67 = mul i32 %66, %3
  %68 = getelementptr inbounds nuw i8, ptr %64, i32 %67
  br i1 %23, label %72, label %69
69:
  %70 = tail call i32 %4(ptr noundef %56, ptr noundef %68) #4
  %71 = icmp sgt i32 %70, 0
  br i1 %71, label %75, label %78
72:
  %73 = tail call i32 %4(ptr noundef %68, ptr noundef %59) #4
  %74 = icmp slt i32 %73, 1
  br i1 %74, label %75, label %78
75:
  %76 = getelementptr inbounds nuw i8, ptr %68, i32 %3
  %77 = add i32 %65, -1
  br label %78
78:
  %79 = phi i32 [ %77, %75 ], [ %65, %69 ], [ %65, %72 ]
  %80 = phi ptr [ %76, %75 ], [ %64, %69 ], [ %64, %72 ]
  %81 = lshr i32 %79, 1
  %82 = icmp eq i32 %81, 0
  br i1 %82, label %83, label %63
83:
  %84 = phi ptr [ %61, %53 ], [ %80, %78 ]
  %85 = select i1 %23, ptr %84, ptr %56
  %86 = select i1 %23, ptr %59, ptr %84
  %87 = ptrtoint ptr %86 to i32
  %88 = sub i32 %87, %19
  %89 = getelementptr inbounds i8, ptr %85, i32 %88
  tail call fastcc void @__rotate.sort(ptr noundef %85, ptr noundef %14, ptr noundef %86) #3
  tail call fastcc void @__merge.sort(ptr noundef %13, ptr noundef %85, ptr noundef %89, i32 noundef %3, ptr noundef %4) #3
  %90 = icmp eq ptr %89, %86
  %91 = icmp eq ptr %86, %2
  %92 = or i1 %91, %90
  br i1 %92, label %93, label %12
93:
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
  %13 = tail call i32 %4(ptr noundef %0, ptr noundef %12) #4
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
define internal fastcc void @__rotate.sort(ptr noundef %0, ptr noundef %1, ptr noundef %2) unnamed_addr #1 {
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
