source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
define dso_local ptr @strndup(ptr noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = tail call i32 @strnlen(ptr noundef %0, i32 noundef %1) #3
  %4 = add i32 %3, 1
  %5 = tail call ptr @malloc(i32 noundef %4) #3
  %6 = icmp eq ptr %5, null
  br i1 %6, label %10, label %7
7:
  %8 = getelementptr inbounds nuw i8, ptr %5, i32 %3
  store i8 0, ptr %8, align 1
  %9 = tail call ptr @memcpy(ptr noundef nonnull %5, ptr noundef %0, i32 noundef %3) #3
  br label %10
10:
  %11 = phi ptr [ %9, %7 ], [ null, %2 ]
  ret ptr %11
}
define dso_local ptr @strdup(ptr noundef %0) local_unnamed_addr #0 {
  %2 = tail call ptr @strndup(ptr noundef %0, i32 noundef -1) #4
  ret ptr %2
}
define dso_local i32 @strncasecmp(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1, i32 noundef %2) local_unnamed_addr #0 {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %30, label %5
5:
  %6 = phi i32 [ %9, %26 ], [ %2, %3 ]
  %7 = phi ptr [ %28, %26 ], [ %1, %3 ]
  %8 = phi ptr [ %27, %26 ], [ %0, %3 ]
  %9 = add i32 %6, -1
  %10 = load i8, ptr %8, align 1
  %11 = load i8, ptr %7, align 1
  %12 = icmp eq i8 %10, %11
  br i1 %12, label %23, label %13
13:
  %14 = zext i8 %10 to i32
  %15 = tail call i32 @tolower(i32 noundef %14) #3
  %16 = load i8, ptr %7, align 1
  %17 = zext i8 %16 to i32
  %18 = tail call i32 @tolower(i32 noundef %17) #3
  %19 = sub nsw i32 %15, %18
  %20 = icmp eq i32 %19, 0
  br i1 %20, label %21, label %30
21:
  %22 = load i8, ptr %8, align 1
  br label %23
23:
  %24 = phi i8 [ %22, %21 ], [ %10, %5 ]
  %25 = icmp eq i8 %24, 0
  br i1 %25, label %30, label %26
26:
  %27 = getelementptr inbounds nuw i8, ptr %8, i32 1
  %28 = getelementptr inbounds nuw i8, ptr %7, i32 1
  %29 = icmp eq i32 %9, 0
  br i1 %29, label %30, label %5
30:
  %31 = phi i32 [ 0, %3 ], [ 0, %26 ], [ %19, %13 ], [ 0, %23 ]
  ret i32 %31
}
define dso_local i32 @strcasecmp(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = tail call i32 @strncasecmp(ptr noundef %0, ptr noundef %1, i32 noundef -1) #4
  ret i32 %3
}
define dso_local i32 @strcoll(ptr noundef %0, ptr noundef %1) local_unnamed_addr #0 {
  %3 = tail call i32 @strcmp(ptr noundef %0, ptr noundef %1) #3
  ret i32 %3
}
define dso_local ptr @strsep(ptr noalias noundef captures(none) %0, ptr noalias noundef %1) local_unnamed_addr #0 {
  %3 = load ptr, ptr %0, align 4
  %4 = icmp eq ptr %3, null
  br i1 %4, label %10, label %5
5:
  %6 = tail call ptr @strpbrk(ptr noundef nonnull %3, ptr noundef %1) #3
  store ptr %6, ptr %0, align 4
  %7 = icmp eq ptr %6, null
  br i1 %7, label %10, label %8
8:
  %9 = getelementptr inbounds nuw i8, ptr %6, i32 1
  store ptr %9, ptr %0, align 4
  store i8 0, ptr %6, align 1
  br label %10
10:
  ret ptr %3
}
define dso_local noundef ptr @strtok_r(ptr noalias noundef %0, ptr noalias noundef %1, ptr noalias noundef captures(none) %2) local_unnamed_addr #0 {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %7
5:
  %6 = load ptr, ptr %2, align 4
  br label %7
7:
  %8 = phi ptr [ %0, %3 ], [ %6, %5 ]
  %9 = tail call i32 @strspn(ptr noundef %8, ptr noundef %1) #3
  %10 = getelementptr inbounds nuw i8, ptr %8, i32 %9
  %11 = tail call i32 @strcspn(ptr noundef %10, ptr noundef %1) #3
  %12 = getelementptr inbounds nuw i8, ptr %10, i32 %11
  store ptr %12, ptr %2, align 4
  %13 = load i8, ptr %10, align 1
  %14 = icmp eq i8 %13, 0
  br i1 %14, label %20, label %15
15:
  %16 = load i8, ptr %12, align 1
  %17 = icmp eq i8 %16, 0
  br i1 %17, label %20, label %18
18:
  %19 = getelementptr inbounds nuw i8, ptr %12, i32 1
  store ptr %19, ptr %2, align 4
  store i8 0, ptr %12, align 1
  br label %20
20:
  %21 = phi ptr [ null, %7 ], [ %10, %18 ], [ %10, %15 ]
  ret ptr %21
}
define dso_local ptr @memccpy(ptr noalias noundef writeonly captures(ret: address, provenance) %0, ptr noalias noundef readonly captures(none) %1, i32 noundef %2, i32 noundef %3) local_unnamed_addr #2 {
  %5 = trunc i32 %2 to i8
  br label %6
6:
  %7 = phi i32 [ %3, %4 ], [ %12, %11 ]
  %8 = phi ptr [ %1, %4 ], [ %13, %11 ]
  %9 = phi ptr [ %0, %4 ], [ %15, %11 ]
  %10 = icmp eq i32 %7, 0
  br i1 %10, label %17, label %11
11:
  %12 = add i32 %7, -1
  %13 = getelementptr inbounds nuw i8, ptr %8, i32 1
  %14 = load i8, ptr %8, align 1
  %15 = getelementptr inbounds nuw i8, ptr %9, i32 1
  store i8 %14, ptr %9, align 1
  %16 = icmp eq i8 %14, %5
  br i1 %16, label %17, label %6
17:
  %18 = phi ptr [ null, %6 ], [ %15, %11 ]
  ret ptr %18
}
define dso_local void @bzero(ptr noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = tail call ptr @memset(ptr noundef %0, i32 noundef 0, i32 noundef %1) #3
  ret void
}
