source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
@__heap_end.heap = internal unnamed_addr global ptr null, align 4
@__free_blocks.heap = internal unnamed_addr global ptr null, align 4
define dso_local ptr @malloc(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp ugt i32 %0, 1073741824
  br i1 %2, label %46, label %3
3:
  %4 = icmp samesign ult i32 %0, 12
  %5 = add nuw nsw i32 %0, 11
  %6 = and i32 %5, 2147483640
  %7 = select i1 %4, i32 16, i32 %6
  %8 = load ptr, ptr @__free_blocks.heap, align 4
  %9 = icmp eq ptr %8, null
  br i1 %9, label %20, label %10
10:
  %11 = phi ptr [ %16, %14 ], [ %8, %3 ]
  %12 = load i32, ptr %11, align 4
  %13 = icmp ult i32 %12, %7
  br i1 %13, label %14, label %18
14:
  %15 = getelementptr inbounds nuw i8, ptr %11, i32 4
  %16 = load ptr, ptr %15, align 4
  %17 = icmp eq ptr %16, null
  br i1 %17, label %20, label %10
18:
  tail call fastcc void @__claim.heap(ptr noundef nonnull %11) #5
  %19 = tail call fastcc ptr @__trimmed.heap(ptr noundef nonnull %11, i32 noundef %7) #5
  br label %46
20:
  %21 = tail call i32 @__system_call(i32 noundef 0, i32 noundef 0, i32 noundef 0, i32 noundef 214) #6
  %22 = inttoptr i32 %21 to ptr
  %23 = getelementptr inbounds nuw i8, ptr %22, i32 -4
  %24 = load ptr, ptr @__heap_end.heap, align 4
  %25 = icmp eq ptr %23, %24
  br i1 %25, label %31, label %26
26:
  %27 = add i32 %21, 11
  %28 = and i32 %27, -8
  %29 = inttoptr i32 %28 to ptr
  %30 = getelementptr inbounds nuw i8, ptr %29, i32 -4
  br label %40
31:
  %32 = load i32, ptr %24, align 4
  %33 = and i32 %32, 2
  %34 = icmp eq i32 %33, 0
  br i1 %34, label %40, label %35
35:
  %36 = getelementptr inbounds i8, ptr %24, i32 -4
  %37 = load i32, ptr %36, align 4
  %38 = sub i32 0, %37
  %39 = getelementptr inbounds nuw i8, ptr %24, i32 %38
  br label %40
40:
  %41 = phi ptr [ %30, %26 ], [ %39, %35 ], [ %24, %31 ]
  %42 = tail call fastcc i32 @__end_heap_after.heap(ptr noundef nonnull %41, i32 noundef %7) #5
  %43 = icmp eq i32 %42, 0
  %44 = getelementptr inbounds nuw i8, ptr %41, i32 4
  %45 = select i1 %43, ptr null, ptr %44
  br label %46
46:
  %47 = phi ptr [ null, %1 ], [ %19, %18 ], [ %45, %40 ]
  ret ptr %47
}
define internal fastcc void @__claim.heap(ptr noundef captures(none) %0) unnamed_addr #1 {
  %2 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %3 = load ptr, ptr %2, align 4
  %4 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %5 = load ptr, ptr %4, align 4
  %6 = icmp eq ptr %5, null
  %7 = getelementptr inbounds nuw i8, ptr %5, i32 4
  %8 = select i1 %6, ptr @__free_blocks.heap, ptr %7
  store ptr %3, ptr %8, align 4
  %9 = icmp eq ptr %3, null
  br i1 %9, label %13, label %10
10:
  %11 = load ptr, ptr %4, align 4
  %12 = getelementptr inbounds nuw i8, ptr %3, i32 8
  store ptr %11, ptr %12, align 4
  br label %13
13:
  %14 = load i32, ptr %0, align 4
  %15 = and i32 %14, -2
  store i32 %15, ptr %0, align 4
  %16 = and i32 %14, -8
  %17 = getelementptr inbounds nuw i8, ptr %0, i32 %16
  %18 = load i32, ptr %17, align 4
  %19 = and i32 %18, -3
  store i32 %19, ptr %17, align 4
  ret void
}
define internal fastcc nonnull ptr @__trimmed.heap(ptr noundef %0, i32 noundef range(i32 0, -7) %1) unnamed_addr #2 {
  %3 = load i32, ptr %0, align 4
  %4 = and i32 %3, -8
  %5 = sub i32 %4, %1
  %6 = icmp ugt i32 %5, 15
  br i1 %6, label %7, label %11
7:
  %8 = getelementptr inbounds nuw i8, ptr %0, i32 %1
  store i32 %5, ptr %8, align 4
  %9 = load i32, ptr %0, align 4
  %10 = sub i32 %9, %5
  store i32 %10, ptr %0, align 4
  tail call fastcc void @__release.heap(ptr noundef nonnull %8) #5
  br label %11
11:
  %12 = getelementptr inbounds nuw i8, ptr %0, i32 4
  ret ptr %12
}
define internal fastcc range(i32 0, 2) i32 @__end_heap_after.heap(ptr noundef %0, i32 noundef range(i32 16, 1073741836) %1) unnamed_addr #0 {
  %3 = getelementptr inbounds nuw i8, ptr %0, i32 %1
  %4 = getelementptr inbounds nuw i8, ptr %3, i32 4
  %5 = ptrtoint ptr %4 to i32
  %6 = tail call i32 @__system_call(i32 noundef %5, i32 noundef 0, i32 noundef 0, i32 noundef 214) #6
  %7 = inttoptr i32 %6 to ptr
  %8 = icmp eq ptr %4, %7
  br i1 %8, label %9, label %24
9:
  %10 = load ptr, ptr @__heap_end.heap, align 4
  %11 = icmp ult ptr %0, %10
  br i1 %11, label %12, label %22
12:
  %13 = load i32, ptr %0, align 4
  %14 = and i32 %13, 1
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %18, label %16
16:
  tail call fastcc void @__claim.heap(ptr noundef nonnull %0) #5
  %17 = load i32, ptr %0, align 4
  br label %18
18:
  %19 = phi i32 [ %17, %16 ], [ %13, %12 ]
  %20 = and i32 %19, 2
  %21 = or i32 %20, %1
  br label %22
22:
  %23 = phi i32 [ %21, %18 ], [ %1, %9 ]
  store i32 %23, ptr %0, align 4
  store ptr %3, ptr @__heap_end.heap, align 4
  store i32 0, ptr %3, align 4
  br label %24
24:
  %25 = phi i32 [ 1, %22 ], [ 0, %2 ]
  ret i32 %25
}
define dso_local void @free(ptr noundef %0) local_unnamed_addr #2 {
  %2 = icmp eq ptr %0, null
  br i1 %2, label %5, label %3
3:
  %4 = getelementptr inbounds nuw i8, ptr %0, i32 -4
  tail call fastcc void @__release.heap(ptr noundef nonnull %4) #5
  br label %5
5:
  ret void
}
define internal fastcc void @__release.heap(ptr noundef %0) unnamed_addr #2 {
  %2 = load i32, ptr %0, align 4
  %3 = and i32 %2, -8
  %4 = getelementptr inbounds nuw i8, ptr %0, i32 %3
  %5 = load i32, ptr %4, align 4
  %6 = and i32 %5, 1
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %13, label %8
8:
  tail call fastcc void @__claim.heap(ptr noundef nonnull %4) #5
  %9 = load i32, ptr %4, align 4
  %10 = and i32 %9, -8
  %11 = load i32, ptr %0, align 4
  %12 = add i32 %11, %10
  store i32 %12, ptr %0, align 4
  br label %13
13:
  %14 = phi i32 [ %2, %1 ], [ %12, %8 ]
  %15 = and i32 %14, 2
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %25, label %17
17:
  %18 = and i32 %14, -8
  %19 = getelementptr inbounds i8, ptr %0, i32 -4
  %20 = load i32, ptr %19, align 4
  %21 = sub i32 0, %20
  %22 = getelementptr inbounds nuw i8, ptr %0, i32 %21
  %23 = load i32, ptr %22, align 4
  %24 = add i32 %23, %18
  store i32 %24, ptr %22, align 4
  br label %34
25:
  %26 = or i32 %14, 1
  store i32 %26, ptr %0, align 4
  %27 = getelementptr inbounds nuw i8, ptr %0, i32 8
  store ptr null, ptr %27, align 4
  %28 = load ptr, ptr @__free_blocks.heap, align 4
  %29 = getelementptr inbounds nuw i8, ptr %0, i32 4
  store ptr %28, ptr %29, align 4
  %30 = icmp eq ptr %28, null
  br i1 %30, label %33, label %31
31:
  %32 = getelementptr inbounds nuw i8, ptr %28, i32 8
  store ptr %0, ptr %32, align 4
  br label %33
33:
  store ptr %0, ptr @__free_blocks.heap, align 4
  br label %34
34:
  %35 = phi i32 [ %24, %17 ], [ %26, %33 ]
  %36 = phi ptr [ %22, %17 ], [ %0, %33 ]
  %37 = and i32 %35, -8
  %38 = getelementptr inbounds nuw i8, ptr %36, i32 %37
  %39 = getelementptr inbounds i8, ptr %38, i32 -4
  store i32 %37, ptr %39, align 4
  %40 = load i32, ptr %38, align 4
  %41 = or i32 %40, 2
  store i32 %41, ptr %38, align 4
  ret void
}
define dso_local ptr @calloc(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = zext i32 %0 to i64
  %4 = zext i32 %1 to i64
  %5 = mul nuw i64 %4, %3
  %6 = icmp ugt i64 %5, 1073741824
  br i1 %6, label %13, label %7
7:
  %8 = trunc nuw nsw i64 %5 to i32
  %9 = tail call ptr @malloc(i32 noundef %8) #5
  %10 = icmp eq ptr %9, null
  br i1 %10, label %13, label %11
11:
  %12 = tail call ptr @memset(ptr noundef nonnull %9, i32 noundef 0, i32 noundef %8) #6
  br label %13
13:
  %14 = phi ptr [ %12, %11 ], [ null, %7 ], [ null, %2 ]
  ret ptr %14
}
define dso_local ptr @realloc(ptr noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = icmp eq ptr %0, null
  br i1 %3, label %4, label %6
4:
  %5 = tail call ptr @malloc(i32 noundef %1) #5
  br label %65
6:
  %7 = icmp eq i32 %1, 0
  br i1 %7, label %8, label %9
8:
  tail call void @free(ptr noundef nonnull %0) #5
  br label %65
9:
  %10 = icmp ugt i32 %1, 1073741824
  br i1 %10, label %65, label %11
11:
  %12 = getelementptr inbounds nuw i8, ptr %0, i32 -4
  %13 = icmp samesign ult i32 %1, 12
  %14 = add nuw nsw i32 %1, 11
  %15 = and i32 %14, 2147483640
  %16 = select i1 %13, i32 16, i32 %15
  %17 = load i32, ptr %12, align 4
  %18 = and i32 %17, -8
  %19 = add i32 %18, -4
  %20 = getelementptr inbounds nuw i8, ptr %12, i32 %18
  %21 = load i32, ptr %20, align 4
  %22 = and i32 %21, 1
  %23 = icmp eq i32 %22, 0
  br i1 %23, label %30, label %24
24:
  tail call fastcc void @__claim.heap(ptr noundef nonnull %20) #5
  %25 = load i32, ptr %20, align 4
  %26 = and i32 %25, -8
  %27 = load i32, ptr %12, align 4
  %28 = add i32 %27, %26
  store i32 %28, ptr %12, align 4
  %29 = and i32 %28, -8
  br label %30
30:
  %31 = phi i32 [ %18, %11 ], [ %29, %24 ]
  %32 = icmp ult i32 %31, %16
  br i1 %32, label %35, label %33
33:
  %34 = tail call fastcc ptr @__trimmed.heap(ptr noundef nonnull %12, i32 noundef %16) #5
  br label %65
35:
  %36 = getelementptr inbounds nuw i8, ptr %12, i32 %31
  %37 = load ptr, ptr @__heap_end.heap, align 4
  %38 = icmp eq ptr %36, %37
  br i1 %38, label %39, label %59
39:
  %40 = tail call i32 @__system_call(i32 noundef 0, i32 noundef 0, i32 noundef 0, i32 noundef 214) #6
  %41 = inttoptr i32 %40 to ptr
  %42 = load ptr, ptr @__heap_end.heap, align 4
  %43 = getelementptr inbounds nuw i8, ptr %42, i32 4
  %44 = icmp eq ptr %43, %41
  br i1 %44, label %45, label %59
45:
  %46 = load ptr, ptr @__free_blocks.heap, align 4
  %47 = icmp eq ptr %46, null
  br i1 %47, label %56, label %48
48:
  %49 = phi ptr [ %54, %52 ], [ %46, %45 ]
  %50 = load i32, ptr %49, align 4
  %51 = icmp ult i32 %50, %16
  br i1 %51, label %52, label %59
52:
  %53 = getelementptr inbounds nuw i8, ptr %49, i32 4
  %54 = load ptr, ptr %53, align 4
  %55 = icmp eq ptr %54, null
  br i1 %55, label %56, label %48
56:
  %57 = tail call fastcc i32 @__end_heap_after.heap(ptr noundef nonnull %12, i32 noundef %16) #5
  %58 = icmp eq i32 %57, 0
  br i1 %58, label %59, label %65
59:
  %60 = tail call fastcc ptr @__trimmed.heap(ptr noundef nonnull %12, i32 noundef %18) #5
  %61 = tail call ptr @malloc(i32 noundef %1) #5
  %62 = icmp eq ptr %61, null
  br i1 %62, label %65, label %63
63:
  %64 = tail call ptr @memcpy(ptr noundef nonnull %61, ptr noundef nonnull %0, i32 noundef %19) #6
  tail call void @free(ptr noundef nonnull %0) #5
  br label %65
65:
  %66 = phi ptr [ %5, %4 ], [ null, %9 ], [ null, %8 ], [ %34, %33 ], [ %0, %56 ], [ %61, %63 ], [ null, %59 ]
  ret ptr %66
}
define dso_local ptr @aligned_alloc(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = icmp ult i32 %0, 9
  br i1 %3, label %4, label %6
4:
  %5 = tail call ptr @malloc(i32 noundef %1) #5
  br label %36
6:
  %7 = add i32 %0, -1
  %8 = tail call range(i32 1, 33) i32 @llvm.ctpop.i32(i32 %0)
  %9 = icmp samesign ugt i32 %8, 1
  %10 = icmp ugt i32 %0, 1073741824
  %11 = or i1 %10, %9
  %12 = icmp ugt i32 %1, 1073741824
  %13 = or i1 %12, %11
  br i1 %13, label %36, label %14
14:
  %15 = icmp samesign ult i32 %1, 12
  %16 = add nuw nsw i32 %1, 11
  %17 = and i32 %16, 2147483640
  %18 = select i1 %15, i32 16, i32 %17
  %19 = add nuw nsw i32 %0, 16
  %20 = add nuw i32 %19, %18
  %21 = tail call ptr @malloc(i32 noundef %20) #5
  %22 = icmp eq ptr %21, null
  br i1 %22, label %36, label %23
23:
  %24 = getelementptr inbounds nuw i8, ptr %21, i32 -4
  %25 = ptrtoint ptr %21 to i32
  %26 = sub i32 -16, %25
  %27 = and i32 %26, %7
  %28 = add nuw nsw i32 %27, 16
  %29 = getelementptr inbounds nuw i8, ptr %24, i32 %28
  %30 = load i32, ptr %24, align 4
  %31 = and i32 %30, -8
  %32 = sub i32 %31, %28
  store i32 %32, ptr %29, align 4
  %33 = load i32, ptr %24, align 4
  %34 = sub i32 %33, %32
  store i32 %34, ptr %24, align 4
  tail call fastcc void @__release.heap(ptr noundef nonnull %24) #5
  %35 = tail call fastcc ptr @__trimmed.heap(ptr noundef nonnull %29, i32 noundef %18) #5
  br label %36
36:
  %37 = phi ptr [ %5, %4 ], [ null, %6 ], [ %35, %23 ], [ null, %14 ]
  ret ptr %37
}
define dso_local ptr @sbrk(i32 noundef %0) local_unnamed_addr #0 {
  %2 = tail call i32 @__system_call(i32 noundef 0, i32 noundef 0, i32 noundef 0, i32 noundef 214) #6
  %3 = inttoptr i32 %2 to ptr
  %4 = getelementptr inbounds i8, ptr %3, i32 %0
  %5 = ptrtoint ptr %4 to i32
  %6 = tail call i32 @__system_call(i32 noundef %5, i32 noundef 0, i32 noundef 0, i32 noundef 214) #6
  %7 = inttoptr i32 %6 to ptr
  %8 = icmp eq ptr %4, %7
  %9 = select i1 %8, ptr %3, ptr inttoptr (i32 -1 to ptr)
  ret ptr %9
}
