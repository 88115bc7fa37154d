source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
@stdin = dso_local local_unnamed_addr constant ptr inttoptr (i32 4 to ptr), align 4
@stdout = dso_local local_unnamed_addr constant ptr inttoptr (i32 1 to ptr), align 4
@stderr = dso_local local_unnamed_addr constant ptr inttoptr (i32 3 to ptr), align 4
@__input_ahead.streams = internal unnamed_addr global i32 0, align 4
define dso_local range(i32 -2, 510) i32 @__peek() local_unnamed_addr #0 {
  %1 = load i32, ptr @__input_ahead.streams, align 4
  %2 = icmp eq i32 %1, 0
  br i1 %2, label %3, label %6
3:
  %4 = tail call i32 @__read_byte() #6
  %5 = add nsw i32 %4, 2
  store i32 %5, ptr @__input_ahead.streams, align 4
  br label %6
6:
  %7 = phi i32 [ %5, %3 ], [ %1, %0 ]
  %8 = and i32 %7, 511
  %9 = add nsw i32 %8, -2
  ret i32 %9
}
define dso_local i32 @__take() local_unnamed_addr #0 {
  %1 = load i32, ptr @__input_ahead.streams, align 4
  %2 = icmp eq i32 %1, 0
  br i1 %2, label %6, label %3
3:
  %4 = and i32 %1, 511
  %5 = add nsw i32 %4, -2
  br label %9
6:
  %7 = tail call i32 @__read_byte() #6
  %8 = load i32, ptr @__input_ahead.streams, align 4
  br label %9
9:
  %10 = phi i32 [ %1, %3 ], [ %8, %6 ]
  %11 = phi i32 [ %5, %3 ], [ %7, %6 ]
  %12 = icmp eq i32 %11, -1
  %13 = lshr i32 %10, 9
  %14 = select i1 %12, i32 1, i32 %13
  store i32 %14, ptr @__input_ahead.streams, align 4
  ret i32 %11
}
define dso_local range(i32 -1, 256) i32 @ungetc(i32 noundef %0, ptr noundef readnone captures(address) %1) local_unnamed_addr #3 {
  %3 = icmp eq i32 %0, -1
  %4 = icmp ne ptr %1, inttoptr (i32 4 to ptr)
  %5 = or i1 %3, %4
  br i1 %5, label %16, label %6
6:
  %7 = load i32, ptr @__input_ahead.streams, align 4
  %8 = icmp ult i32 %7, 262144
  br i1 %8, label %9, label %16
9:
  %10 = icmp eq i32 %7, 1
  %11 = shl nuw nsw i32 %7, 9
  %12 = select i1 %10, i32 0, i32 %11
  %13 = and i32 %0, 255
  %14 = add nuw nsw i32 %13, 2
  %15 = or disjoint i32 %12, %14
  store i32 %15, ptr @__input_ahead.streams, align 4
  br label %16
16:
  %17 = phi i32 [ %13, %9 ], [ -1, %6 ], [ -1, %2 ]
  ret i32 %17
}
define dso_local range(i32 0, 2) i32 @feof(ptr noundef readnone captures(address) %0) local_unnamed_addr #4 {
  %2 = icmp eq ptr %0, inttoptr (i32 4 to ptr)
  %3 = load i32, ptr @__input_ahead.streams, align 4
  %4 = icmp eq i32 %3, 1
  %5 = select i1 %2, i1 %4, i1 false
  %6 = zext i1 %5 to i32
  ret i32 %6
}
define dso_local void @clearerr(ptr noundef readnone captures(address) %0) local_unnamed_addr #3 {
  %2 = icmp eq ptr %0, inttoptr (i32 4 to ptr)
  %3 = load i32, ptr @__input_ahead.streams, align 4
  %4 = icmp eq i32 %3, 1
  %5 = select i1 %2, i1 %4, i1 false
  br i1 %5, label %6, label %7
6:
  store i32 0, ptr @__input_ahead.streams, align 4
  br label %7
7:
  ret void
}
define dso_local i32 @getchar() local_unnamed_addr #0 {
  %1 = tail call i32 @__take() #7
  ret i32 %1
}
define dso_local i32 @fgetc(ptr noundef readnone captures(address) %0) local_unnamed_addr #0 {
  %2 = icmp eq ptr %0, inttoptr (i32 4 to ptr)
  br i1 %2, label %3, label %5
3:
  %4 = tail call i32 @__take() #7
  br label %5
5:
  %6 = phi i32 [ %4, %3 ], [ -1, %1 ]
  ret i32 %6
}
define dso_local i32 @getc(ptr noundef readnone captures(address) %0) local_unnamed_addr #0 {
  %2 = icmp eq ptr %0, inttoptr (i32 4 to ptr)
  br i1 %2, label %3, label %5
3:
  %4 = tail call i32 @__take() #7
  br label %5
5:
  %6 = phi i32 [ %4, %3 ], [ -1, %1 ]
  ret i32 %6
}
define dso_local noundef ptr @fgets(ptr noalias noundef writeonly captures(address, ret: address, provenance) %0, i32 noundef %1, ptr noalias noundef readnone captures(address) %2) local_unnamed_addr #0 {
  %4 = icmp slt i32 %1, 1
  %5 = icmp ne ptr %2, inttoptr (i32 4 to ptr)
  %6 = or i1 %4, %5
  br i1 %6, label %27, label %7
7:
  %8 = add nsw i32 %1, -1
  %9 = getelementptr inbounds nuw i8, ptr %0, i32 %8
  %10 = icmp eq i32 %8, 0
  br i1 %10, label %25, label %11
11:
  %12 = phi ptr [ %21, %19 ], [ %0, %7 ]
  %13 = tail call i32 @__take() #7
  %14 = icmp eq i32 %13, -1
  br i1 %14, label %15, label %19
15:
  %16 = icmp eq ptr %12, %0
  %17 = icmp sgt i32 %1, 1
  %18 = and i1 %17, %16
  br i1 %18, label %27, label %25
19:
  %20 = trunc i32 %13 to i8
  %21 = getelementptr inbounds nuw i8, ptr %12, i32 1
  store i8 %20, ptr %12, align 1
  %22 = icmp eq i32 %13, 10
  %23 = icmp eq ptr %21, %9
  %24 = select i1 %22, i1 true, i1 %23
  br i1 %24, label %25, label %11
25:
  %26 = phi ptr [ %12, %15 ], [ %0, %7 ], [ %21, %19 ]
  store i8 0, ptr %26, align 1
  br label %27
27:
  %28 = phi ptr [ null, %3 ], [ %0, %25 ], [ null, %15 ]
  ret ptr %28
}
define dso_local noundef ptr @gets(ptr noundef writeonly captures(ret: address, provenance) %0) local_unnamed_addr #0 {
  %2 = tail call i32 @__peek() #7
  %3 = icmp eq i32 %2, -1
  br i1 %3, label %11, label %4
4:
  %5 = phi ptr [ %10, %8 ], [ %0, %1 ]
  %6 = tail call i32 @__take() #7
  switch i32 %6, label %8 [
    i32 -1, label %7
    i32 10, label %7
  ]
7:
  store i8 0, ptr %5, align 1
  br label %11
8:
  %9 = trunc i32 %6 to i8
  %10 = getelementptr inbounds nuw i8, ptr %5, i32 1
  store i8 %9, ptr %5, align 1
  br label %4
11:
  %12 = phi ptr [ %0, %7 ], [ null, %1 ]
  ret ptr %12
}
define dso_local range(i32 1, 0) i32 @getdelim(ptr noalias noundef captures(none) %0, ptr noalias noundef captures(none) %1, i32 noundef %2, ptr noalias noundef readnone captures(address) %3) local_unnamed_addr #0 {
  %5 = load ptr, ptr %0, align 4
  %6 = icmp eq ptr %5, null
  br i1 %6, label %7, label %8
7:
  store i32 0, ptr %1, align 4
  br label %8
8:
  %9 = and i32 %2, 255
  %10 = icmp eq ptr %3, inttoptr (i32 4 to ptr)
  br i1 %10, label %11, label %38
11:
  %12 = phi ptr [ %27, %26 ], [ %5, %8 ]
  %13 = phi i32 [ %29, %26 ], [ 0, %8 ]
  %14 = tail call i32 @__take() #7
  %15 = icmp eq i32 %14, -1
  br i1 %15, label %32, label %16
16:
  %17 = add i32 %13, 2
  %18 = load i32, ptr %1, align 4
  %19 = icmp ugt i32 %17, %18
  br i1 %19, label %20, label %26
20:
  %21 = shl i32 %13, 1
  %22 = add i32 %21, 12
  %23 = tail call ptr @realloc(ptr noundef %12, i32 noundef %22) #6
  %24 = icmp eq ptr %23, null
  br i1 %24, label %38, label %25
25:
  store ptr %23, ptr %0, align 4
  store i32 %22, ptr %1, align 4
  br label %26
26:
  %27 = phi ptr [ %23, %25 ], [ %12, %16 ]
  %28 = trunc i32 %14 to i8
  %29 = add i32 %13, 1
  %30 = getelementptr inbounds nuw i8, ptr %27, i32 %13
  store i8 %28, ptr %30, align 1
  %31 = icmp eq i32 %14, %9
  br i1 %31, label %32, label %11
32:
  %33 = phi ptr [ %27, %26 ], [ %12, %11 ]
  %34 = phi i32 [ %29, %26 ], [ %13, %11 ]
  %35 = icmp eq i32 %34, 0
  br i1 %35, label %38, label %36
36:
  %37 = getelementptr inbounds nuw i8, ptr %33, i32 %34
  store i8 0, ptr %37, align 1
  br label %38
38:
  %39 = phi i32 [ %34, %36 ], [ -1, %32 ], [ -1, %8 ], [ -1, %20 ]
  ret i32 %39
}
define dso_local range(i32 1, 0) i32 @getline(ptr noalias noundef captures(none) %0, ptr noalias noundef captures(none) %1, ptr noalias noundef readnone captures(address) %2) local_unnamed_addr #0 {
  %4 = tail call i32 @getdelim(ptr noundef %0, ptr noundef %1, i32 noundef 10, ptr noundef %2) #7
  ret i32 %4
}
define dso_local i32 @fread(ptr noalias noundef writeonly captures(none) %0, i32 noundef %1, i32 noundef %2, ptr noalias noundef readnone captures(address) %3) local_unnamed_addr #0 {
  %5 = mul i32 %2, %1
  %6 = icmp eq ptr %3, inttoptr (i32 4 to ptr)
  %7 = icmp ne i32 %5, 0
  %8 = and i1 %6, %7
  br i1 %8, label %9, label %13
9:
  %10 = phi i32 [ %18, %16 ], [ 0, %4 ]
  %11 = tail call i32 @__take() #7
  %12 = icmp eq i32 %11, -1
  br i1 %12, label %13, label %16
13:
  %14 = phi i32 [ 0, %4 ], [ %5, %16 ], [ %10, %9 ]
  %15 = icmp eq i32 %1, 0
  br i1 %15, label %23, label %21
16:
  %17 = trunc i32 %11 to i8
  %18 = add nuw i32 %10, 1
  %19 = getelementptr inbounds nuw i8, ptr %0, i32 %10
  store i8 %17, ptr %19, align 1
  %20 = icmp eq i32 %18, %5
  br i1 %20, label %13, label %9
21:
  %22 = udiv i32 %14, %1
  br label %23
23:
  %24 = phi i32 [ %22, %21 ], [ 0, %13 ]
  ret i32 %24
}
define dso_local noundef i32 @__write(ptr noundef %0, ptr noundef %1, i32 noundef %2) local_unnamed_addr #0 {
  %4 = ptrtoint ptr %0 to i32
  switch i32 %4, label %8 [
    i32 3, label %5
    i32 1, label %5
  ]
5:
  %6 = ptrtoint ptr %1 to i32
  %7 = tail call i32 @__system_call(i32 noundef %4, i32 noundef %6, i32 noundef %2, i32 noundef 64) #6
  br label %8
8:
  %9 = phi i32 [ %2, %5 ], [ 0, %3 ]
  ret i32 %9
}
define dso_local range(i32 -1, 256) i32 @fputc(i32 noundef %0, ptr noundef %1) local_unnamed_addr #0 {
  %3 = alloca i8, align 1
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #8
  %4 = trunc i32 %0 to i8
  store i8 %4, ptr %3, align 1
  %5 = call i32 @__write(ptr noundef %1, ptr noundef nonnull %3, i32 noundef 1) #7
  %6 = icmp eq i32 %5, 0
  %7 = load i8, ptr %3, align 1
  %8 = zext i8 %7 to i32
  %9 = select i1 %6, i32 -1, i32 %8
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #8
  ret i32 %9
}
define dso_local range(i32 -1, 256) i32 @putc(i32 noundef %0, ptr noundef %1) local_unnamed_addr #0 {
  %3 = tail call i32 @fputc(i32 noundef %0, ptr noundef %1) #7
  ret i32 %3
}
define dso_local noundef range(i32 -1, 2) i32 @fputs(ptr noalias noundef %0, ptr noalias noundef %1) local_unnamed_addr #0 {
  %3 = tail call i32 @strlen(ptr noundef %0) #6
  %4 = tail call i32 @__write(ptr noundef %1, ptr noundef %0, i32 noundef %3) #7
  %5 = icmp eq i32 %4, %3
  %6 = select i1 %5, i32 1, i32 -1
  ret i32 %6
}
define dso_local noundef i32 @fwrite(ptr noalias noundef %0, i32 noundef %1, i32 noundef %2, ptr noalias noundef %3) local_unnamed_addr #0 {
  %5 = mul i32 %2, %1
  %6 = tail call i32 @__write(ptr noundef %3, ptr noundef %0, i32 noundef %5) #7
  %7 = icmp eq i32 %6, 0
  %8 = select i1 %7, i32 0, i32 %2
  ret i32 %8
}
define dso_local noundef i32 @fflush(ptr noundef readnone captures(none) %0) local_unnamed_addr #5 {
  ret i32 0
}
define dso_local noundef i32 @fclose(ptr noundef readnone captures(none) %0) local_unnamed_addr #5 {
  ret i32 0
}
define dso_local noundef i32 @ferror(ptr noundef readnone captures(none) %0) local_unnamed_addr #5 {
  ret i32 0
}
define dso_local void @setbuf(ptr noalias noundef readnone captures(none) %0, ptr noalias noundef readnone captures(none) %1) local_unnamed_addr #5 {
  ret void
}
define dso_local noundef i32 @setvbuf(ptr noalias noundef readnone captures(none) %0, ptr noalias noundef readnone captures(none) %1, i32 noundef %2, i32 noundef %3) local_unnamed_addr #5 {
  ret i32 0
}
define dso_local noundef range(i32 0, 3) i32 @fileno(ptr noundef readnone captures(address) %0) local_unnamed_addr #5 {
  %2 = icmp eq ptr %0, inttoptr (i32 4 to ptr)
  %3 = icmp eq ptr %0, inttoptr (i32 1 to ptr)
  %4 = select i1 %3, i32 1, i32 2
  %5 = select i1 %2, i32 0, i32 %4
  ret i32 %5
}
define dso_local i32 @read(i32 noundef %0, ptr noundef writeonly captures(none) %1, i32 noundef %2) local_unnamed_addr #0 {
  %4 = icmp eq i32 %0, 0
  br i1 %4, label %5, label %7
5:
  %6 = tail call i32 @fread(ptr noundef %1, i32 noundef 1, i32 noundef %2, ptr noundef nonnull inttoptr (i32 4 to ptr)) #7
  br label %7
7:
  %8 = phi i32 [ %6, %5 ], [ -1, %3 ]
  ret i32 %8
}
define dso_local noundef i32 @write(i32 noundef %0, ptr noundef %1, i32 noundef %2) local_unnamed_addr #0 {
  %4 = add i32 %0, -3
  %5 = icmp ult i32 %4, -2
  br i1 %5, label %10, label %6
6:
  %7 = icmp eq i32 %0, 1
  %8 = select i1 %7, ptr inttoptr (i32 1 to ptr), ptr inttoptr (i32 3 to ptr)
  %9 = tail call i32 @__write(ptr noundef nonnull %8, ptr noundef %1, i32 noundef %2) #7
  br label %10
10:
  %11 = phi i32 [ %9, %6 ], [ -1, %3 ]
  ret i32 %11
}
