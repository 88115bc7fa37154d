source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
@__str = private unnamed_addr constant [2 x i8] c"!\00", align 1
@__strtok.rest = internal unnamed_addr global ptr null, align 4
@__str.1 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
@__str.2 = private unnamed_addr constant [1 x i8] zeroinitializer, align 1
@__str.3 = private unnamed_addr constant [2 x i8] c"+\00", align 1
@__str.4 = private unnamed_addr constant [2 x i8] c" \00", align 1
@__str.5 = private unnamed_addr constant [2 x i8] c"-\00", align 1
@__str.6 = private unnamed_addr constant [3 x i8] c"0X\00", align 1
@__str.7 = private unnamed_addr constant [3 x i8] c"0x\00", align 1
@__str.8 = private unnamed_addr constant [2 x i8] c"0\00", align 1
@__sent = dso_local local_unnamed_addr global i32 0, align 4
@__skipped = dso_local local_unnamed_addr global i32 0, align 4
define dso_local void @exit(i32 noundef %0) local_unnamed_addr #0 {
  br label %2
2:
  tail call void asm sideeffect "ecall", "{x10},{x17},~{memory}"(i32 %0, i32 93) #15
  br label %2
}
define dso_local void @abort() local_unnamed_addr #0 {
  tail call void @exit(i32 noundef 134) #16
  unreachable
}
define dso_local void @__assert_failed() local_unnamed_addr #0 {
  %1 = tail call i32 asm sideeffect "ecall", "={x10},{x11},{x12},{x17},{x10},~{memory}"(ptr nonnull @__str, i32 1, i32 64, i32 2) #15
  tail call void @exit(i32 noundef 134) #16
  unreachable
}
define dso_local range(i32 0, -2147483648) i32 @abs(i32 noundef %0) local_unnamed_addr #2 {
  %2 = tail call i32 @llvm.abs.i32(i32 %0, i1 true)
  ret i32 %2
}
define dso_local range(i32 0, -2147483648) i32 @labs(i32 noundef %0) local_unnamed_addr #2 {
  %2 = tail call i32 @llvm.abs.i32(i32 %0, i1 true)
  ret i32 %2
}
define dso_local range(i64 0, -9223372036854775808) i64 @llabs(i64 noundef %0) local_unnamed_addr #2 {
  %2 = tail call i64 @llvm.abs.i64(i64 %0, i1 true)
  ret i64 %2
}
define dso_local noundef ptr @memset(ptr noundef returned %0, i32 noundef %1, i32 noundef %2) local_unnamed_addr #3 {
  %4 = getelementptr inbounds nuw i8, ptr %0, i32 %2
  %5 = ptrtoint ptr %0 to i32
  %6 = or i32 %2, %5
  %7 = and i32 %6, 3
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %9, label %17
9:
  %10 = and i32 %1, 255
  %11 = mul nuw i32 %10, 16843009
  %12 = icmp samesign eq i32 %2, 0
  br i1 %12, label %17, label %13
13:
  %14 = phi ptr [ %15, %13 ], [ %0, %9 ]
  store i32 %11, ptr %14, align 4
  %15 = getelementptr inbounds nuw i8, ptr %14, i32 4
  %16 = icmp eq ptr %15, %4
  br i1 %16, label %17, label %13
17:
  %18 = phi ptr [ %0, %3 ], [ %0, %9 ], [ %15, %13 ]
  %19 = icmp eq ptr %18, %4
  br i1 %19, label %26, label %20
20:
  %21 = trunc i32 %1 to i8
  br label %22
22:
  %23 = phi ptr [ %18, %20 ], [ %24, %22 ]
  %24 = getelementptr inbounds nuw i8, ptr %23, i32 1
  store i8 %21, ptr %23, align 1
  %25 = icmp eq ptr %24, %4
  br i1 %25, label %26, label %22
26:
  ret ptr %0
}
define dso_local noundef ptr @memcpy(ptr noalias noundef returned %0, ptr noalias noundef %1, i32 noundef %2) local_unnamed_addr #4 {
  %4 = getelementptr inbounds nuw i8, ptr %0, i32 %2
  %5 = ptrtoint ptr %0 to i32
  %6 = ptrtoint ptr %1 to i32
  %7 = or i32 %6, %5
  %8 = or i32 %7, %2
  %9 = and i32 %8, 3
  %10 = icmp ne i32 %9, 0
  %11 = icmp samesign eq i32 %2, 0
  %12 = select i1 %10, i1 true, i1 %11
  br i1 %12, label %20, label %13
13:
  %14 = phi ptr [ %18, %13 ], [ %1, %3 ]
  %15 = phi ptr [ %17, %13 ], [ %0, %3 ]
  %16 = load i32, ptr %14, align 4
  store i32 %16, ptr %15, align 4
  %17 = getelementptr inbounds nuw i8, ptr %15, i32 4
  %18 = getelementptr inbounds nuw i8, ptr %14, i32 4
  %19 = icmp eq ptr %17, %4
  br i1 %19, label %20, label %13
20:
  %21 = phi ptr [ %0, %3 ], [ %17, %13 ]
  %22 = phi ptr [ %1, %3 ], [ %18, %13 ]
  %23 = icmp eq ptr %21, %4
  br i1 %23, label %31, label %24
24:
  %25 = phi ptr [ %27, %24 ], [ %22, %20 ]
  %26 = phi ptr [ %29, %24 ], [ %21, %20 ]
  %27 = getelementptr inbounds nuw i8, ptr %25, i32 1
  %28 = load i8, ptr %25, align 1
  %29 = getelementptr inbounds nuw i8, ptr %26, i32 1
  store i8 %28, ptr %26, align 1
  %30 = icmp eq ptr %29, %4
  br i1 %30, label %31, label %24
31:
  ret ptr %0
}
define dso_local noundef ptr @memmove(ptr noundef returned writeonly captures(address, ret: address, provenance) %0, ptr noundef readonly captures(address) %1, i32 noundef %2) local_unnamed_addr #4 {
  %4 = icmp ult ptr %0, %1
  %5 = icmp eq i32 %2, 0
  br i1 %4, label %7, label %6
6:
  br i1 %5, label %24, label %17
7:
  br i1 %5, label %24, label %8
8:
  %9 = phi ptr [ %13, %8 ], [ %1, %7 ]
  %10 = phi ptr [ %15, %8 ], [ %0, %7 ]
  %11 = phi i32 [ %12, %8 ], [ %2, %7 ]
  %12 = add i32 %11, -1
  %13 = getelementptr inbounds nuw i8, ptr %9, i32 1
  %14 = load i8, ptr %9, align 1
  %15 = getelementptr inbounds nuw i8, ptr %10, i32 1
  store i8 %14, ptr %10, align 1
  %16 = icmp eq i32 %12, 0
  br i1 %16, label %24, label %8
17:
  %18 = phi i32 [ %19, %17 ], [ %2, %6 ]
  %19 = add i32 %18, -1
  %20 = getelementptr inbounds nuw i8, ptr %1, i32 %19
  %21 = load i8, ptr %20, align 1
  %22 = getelementptr inbounds nuw i8, ptr %0, i32 %19
  store i8 %21, ptr %22, align 1
  %23 = icmp eq i32 %19, 0
  br i1 %23, label %24, label %17
24:
  ret ptr %0
}
define dso_local range(i32 -255, 256) i32 @memcmp(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1, i32 noundef %2) local_unnamed_addr #5 {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %21, label %5
5:
  %6 = phi i32 [ %17, %16 ], [ %2, %3 ]
  %7 = phi ptr [ %19, %16 ], [ %1, %3 ]
  %8 = phi ptr [ %18, %16 ], [ %0, %3 ]
  %9 = load i8, ptr %8, align 1
  %10 = load i8, ptr %7, align 1
  %11 = icmp eq i8 %9, %10
  br i1 %11, label %16, label %12
12:
  %13 = zext i8 %10 to i32
  %14 = zext i8 %9 to i32
  %15 = sub nsw i32 %14, %13
  br label %21
16:
  %17 = add i32 %6, -1
  %18 = getelementptr inbounds nuw i8, ptr %8, i32 1
  %19 = getelementptr inbounds nuw i8, ptr %7, i32 1
  %20 = icmp eq i32 %17, 0
  br i1 %20, label %21, label %5
21:
  %22 = phi i32 [ %15, %12 ], [ 0, %3 ], [ 0, %16 ]
  ret i32 %22
}
define dso_local range(i32 -255, 256) i32 @bcmp(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1, i32 noundef %2) local_unnamed_addr #5 {
  %4 = tail call i32 @memcmp(ptr noundef %0, ptr noundef %1, i32 noundef %2) #17
  ret i32 %4
}
define dso_local noundef ptr @stpcpy(ptr noalias noundef writeonly captures(ret: address, provenance) initializes((0, 1)) %0, ptr noalias noundef readonly captures(none) %1) local_unnamed_addr #4 {
  %3 = load i8, ptr %1, align 1
  store i8 %3, ptr %0, align 1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %12, label %5
5:
  %6 = phi ptr [ %8, %5 ], [ %1, %2 ]
  %7 = phi ptr [ %9, %5 ], [ %0, %2 ]
  %8 = getelementptr inbounds nuw i8, ptr %6, i32 1
  %9 = getelementptr inbounds nuw i8, ptr %7, i32 1
  %10 = load i8, ptr %8, align 1
  store i8 %10, ptr %9, align 1
  %11 = icmp eq i8 %10, 0
  br i1 %11, label %12, label %5
12:
  %13 = phi ptr [ %0, %2 ], [ %9, %5 ]
  ret ptr %13
}
define dso_local noundef ptr @memchr(ptr noundef readonly captures(ret: address, provenance) %0, i32 noundef %1, i32 noundef %2) local_unnamed_addr #5 {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %16, label %5
5:
  %6 = trunc i32 %1 to i8
  br label %7
7:
  %8 = phi i32 [ %2, %5 ], [ %13, %12 ]
  %9 = phi ptr [ %0, %5 ], [ %14, %12 ]
  %10 = load i8, ptr %9, align 1
  %11 = icmp eq i8 %10, %6
  br i1 %11, label %16, label %12
12:
  %13 = add i32 %8, -1
  %14 = getelementptr inbounds nuw i8, ptr %9, i32 1
  %15 = icmp eq i32 %13, 0
  br i1 %15, label %16, label %7
16:
  %17 = phi ptr [ null, %3 ], [ null, %12 ], [ %9, %7 ]
  ret ptr %17
}
define dso_local noundef i32 @strlen(ptr noundef %0) local_unnamed_addr #5 {
  br label %2
2:
  %3 = phi ptr [ %0, %1 ], [ %6, %2 ]
  %4 = load i8, ptr %3, align 1
  %5 = icmp eq i8 %4, 0
  %6 = getelementptr inbounds nuw i8, ptr %3, i32 1
  br i1 %5, label %7, label %2
7:
  %8 = ptrtoint ptr %3 to i32
  %9 = ptrtoint ptr %0 to i32
  %10 = sub i32 %8, %9
  ret i32 %10
}
define dso_local i32 @strnlen(ptr noundef readonly captures(none) %0, i32 noundef %1) local_unnamed_addr #5 {
  %3 = icmp eq i32 %1, 0
  br i1 %3, label %12, label %4
4:
  %5 = phi i32 [ %10, %9 ], [ 0, %2 ]
  %6 = getelementptr inbounds nuw i8, ptr %0, i32 %5
  %7 = load i8, ptr %6, align 1
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %12, label %9
9:
  %10 = add nuw i32 %5, 1
  %11 = icmp eq i32 %10, %1
  br i1 %11, label %12, label %4
12:
  %13 = phi i32 [ 0, %2 ], [ %5, %4 ], [ %1, %9 ]
  ret i32 %13
}
define dso_local noundef ptr @strcpy(ptr noalias noundef returned writeonly captures(ret: address, provenance) initializes((0, 1)) %0, ptr noalias noundef readonly captures(none) %1) local_unnamed_addr #4 {
  %3 = load i8, ptr %1, align 1
  store i8 %3, ptr %0, align 1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %5, label %6
5:
  ret ptr %0
6:
  %7 = phi ptr [ %10, %6 ], [ %0, %2 ]
  %8 = phi ptr [ %9, %6 ], [ %1, %2 ]
  %9 = getelementptr inbounds nuw i8, ptr %8, i32 1
  %10 = getelementptr inbounds nuw i8, ptr %7, i32 1
  %11 = load i8, ptr %9, align 1
  store i8 %11, ptr %10, align 1
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %5, label %6
}
define dso_local noundef ptr @strncpy(ptr noalias noundef returned writeonly captures(ret: address, provenance) %0, ptr noalias noundef readonly captures(none) %1, i32 noundef %2) local_unnamed_addr #4 {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %5, label %6
5:
  ret ptr %0
6:
  %7 = phi ptr [ %15, %6 ], [ %0, %3 ]
  %8 = phi i32 [ %10, %6 ], [ %2, %3 ]
  %9 = phi ptr [ %14, %6 ], [ %1, %3 ]
  %10 = add i32 %8, -1
  %11 = load i8, ptr %9, align 1
  store i8 %11, ptr %7, align 1
  %12 = icmp ne i8 %11, 0
  %13 = zext i1 %12 to i32
  %14 = getelementptr inbounds nuw i8, ptr %9, i32 %13
  %15 = getelementptr inbounds nuw i8, ptr %7, i32 1
  %16 = icmp eq i32 %10, 0
  br i1 %16, label %5, label %6
}
define dso_local noundef ptr @strcat(ptr noalias noundef returned %0, ptr noalias noundef readonly captures(none) %1) local_unnamed_addr #4 {
  %3 = tail call i32 @strlen(ptr noundef %0) #17
  %4 = getelementptr inbounds nuw i8, ptr %0, i32 %3
  %5 = tail call ptr @strcpy(ptr noundef %4, ptr noundef %1) #17
  ret ptr %0
}
define dso_local noundef ptr @strncat(ptr noalias noundef returned %0, ptr noalias noundef readonly captures(none) %1, i32 noundef %2) local_unnamed_addr #4 {
  %4 = tail call i32 @strlen(ptr noundef %0) #17
  %5 = getelementptr inbounds nuw i8, ptr %0, i32 %4
  %6 = icmp eq i32 %2, 0
  br i1 %6, label %18, label %7
7:
  %8 = phi i32 [ %14, %13 ], [ %2, %3 ]
  %9 = phi ptr [ %16, %13 ], [ %5, %3 ]
  %10 = phi ptr [ %15, %13 ], [ %1, %3 ]
  %11 = load i8, ptr %10, align 1
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %18, label %13
13:
  %14 = add i32 %8, -1
  %15 = getelementptr inbounds nuw i8, ptr %10, i32 1
  %16 = getelementptr inbounds nuw i8, ptr %9, i32 1
  store i8 %11, ptr %9, align 1
  %17 = icmp eq i32 %14, 0
  br i1 %17, label %18, label %7
18:
  %19 = phi ptr [ %5, %3 ], [ %9, %7 ], [ %16, %13 ]
  store i8 0, ptr %19, align 1
  ret ptr %0
}
define dso_local range(i32 -255, 256) i32 @strcmp(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #5 {
  %3 = load i8, ptr %0, align 1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %20, label %5
5:
  %6 = phi i8 [ %14, %11 ], [ %3, %2 ]
  %7 = phi ptr [ %13, %11 ], [ %1, %2 ]
  %8 = phi ptr [ %12, %11 ], [ %0, %2 ]
  %9 = load i8, ptr %7, align 1
  %10 = icmp eq i8 %6, %9
  br i1 %10, label %11, label %16
11:
  %12 = getelementptr inbounds nuw i8, ptr %8, i32 1
  %13 = getelementptr inbounds nuw i8, ptr %7, i32 1
  %14 = load i8, ptr %12, align 1
  %15 = icmp eq i8 %14, 0
  br i1 %15, label %16, label %5
16:
  %17 = phi ptr [ %7, %5 ], [ %13, %11 ]
  %18 = phi i8 [ %6, %5 ], [ 0, %11 ]
  %19 = zext i8 %18 to i32
  br label %20
20:
  %21 = phi ptr [ %1, %2 ], [ %17, %16 ]
  %22 = phi i32 [ 0, %2 ], [ %19, %16 ]
  %23 = load i8, ptr %21, align 1
  %24 = zext i8 %23 to i32
  %25 = sub nsw i32 %22, %24
  ret i32 %25
}
define dso_local range(i32 -255, 256) i32 @strncmp(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1, i32 noundef %2) local_unnamed_addr #5 {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %25, label %5
5:
  %6 = phi i32 [ %9, %21 ], [ %2, %3 ]
  %7 = phi ptr [ %23, %21 ], [ %1, %3 ]
  %8 = phi ptr [ %22, %21 ], [ %0, %3 ]
  %9 = add i32 %6, -1
  %10 = load i8, ptr %8, align 1
  %11 = icmp eq i8 %10, 0
  br i1 %11, label %15, label %12
12:
  %13 = load i8, ptr %7, align 1
  %14 = icmp eq i8 %10, %13
  br i1 %14, label %21, label %15
15:
  %16 = phi i8 [ %10, %12 ], [ 0, %5 ]
  %17 = zext i8 %16 to i32
  %18 = load i8, ptr %7, align 1
  %19 = zext i8 %18 to i32
  %20 = sub nsw i32 %17, %19
  br label %25
21:
  %22 = getelementptr inbounds nuw i8, ptr %8, i32 1
  %23 = getelementptr inbounds nuw i8, ptr %7, i32 1
  %24 = icmp eq i32 %9, 0
  br i1 %24, label %25, label %5
25:
  %26 = phi i32 [ %20, %15 ], [ 0, %3 ], [ 0, %21 ]
  ret i32 %26
}
define dso_local noundef ptr @strchr(ptr noundef readonly captures(ret: address, provenance) %0, i32 noundef %1) local_unnamed_addr #5 {
  %3 = trunc i32 %1 to i8
  %4 = load i8, ptr %0, align 1
  %5 = icmp eq i8 %4, %3
  br i1 %5, label %14, label %6
6:
  %7 = phi i8 [ %12, %10 ], [ %4, %2 ]
  %8 = phi ptr [ %11, %10 ], [ %0, %2 ]
  %9 = icmp eq i8 %7, 0
  br i1 %9, label %14, label %10
10:
  %11 = getelementptr inbounds nuw i8, ptr %8, i32 1
  %12 = load i8, ptr %11, align 1
  %13 = icmp eq i8 %12, %3
  br i1 %13, label %14, label %6
14:
  %15 = phi ptr [ %0, %2 ], [ null, %6 ], [ %11, %10 ]
  ret ptr %15
}
define dso_local ptr @strrchr(ptr noundef readonly captures(ret: address, provenance) %0, i32 noundef %1) local_unnamed_addr #5 {
  %3 = trunc i32 %1 to i8
  br label %4
4:
  %5 = phi ptr [ %0, %2 ], [ %10, %4 ]
  %6 = phi ptr [ null, %2 ], [ %9, %4 ]
  %7 = load i8, ptr %5, align 1
  %8 = icmp eq i8 %7, %3
  %9 = select i1 %8, ptr %5, ptr %6
  %10 = getelementptr inbounds nuw i8, ptr %5, i32 1
  %11 = icmp eq i8 %7, 0
  br i1 %11, label %12, label %4
12:
  ret ptr %9
}
define dso_local noundef ptr @strstr(ptr noundef readonly captures(ret: address, provenance) %0, ptr noundef readonly %1) local_unnamed_addr #5 {
  %3 = tail call i32 @strlen(ptr noundef %1) #17
  %4 = tail call i32 @strncmp(ptr noundef %0, ptr noundef %1, i32 noundef %3) #17
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %14, label %6
6:
  %7 = phi ptr [ %11, %10 ], [ %0, %2 ]
  %8 = load i8, ptr %7, align 1
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %14, label %10
10:
  %11 = getelementptr inbounds nuw i8, ptr %7, i32 1
  %12 = tail call i32 @strncmp(ptr noundef nonnull %11, ptr noundef %1, i32 noundef %3) #17
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %14, label %6
14:
  %15 = phi ptr [ %0, %2 ], [ %11, %10 ], [ null, %6 ]
  ret ptr %15
}
define dso_local i32 @strspn(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(address) %1) local_unnamed_addr #5 {
  %3 = load i8, ptr %0, align 1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %16, label %5
5:
  %6 = phi i8 [ %14, %11 ], [ %3, %2 ]
  %7 = phi i32 [ %12, %11 ], [ 0, %2 ]
  %8 = zext i8 %6 to i32
  %9 = tail call ptr @strchr(ptr noundef %1, i32 noundef %8) #17
  %10 = icmp eq ptr %9, null
  br i1 %10, label %16, label %11
11:
  %12 = add i32 %7, 1
  %13 = getelementptr inbounds nuw i8, ptr %0, i32 %12
  %14 = load i8, ptr %13, align 1
  %15 = icmp eq i8 %14, 0
  br i1 %15, label %16, label %5
16:
  %17 = phi i32 [ 0, %2 ], [ %7, %5 ], [ %12, %11 ]
  ret i32 %17
}
define dso_local i32 @strcspn(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(address) %1) local_unnamed_addr #5 {
  br label %3
3:
  %4 = phi i32 [ 0, %2 ], [ %10, %3 ]
  %5 = getelementptr inbounds nuw i8, ptr %0, i32 %4
  %6 = load i8, ptr %5, align 1
  %7 = zext i8 %6 to i32
  %8 = tail call ptr @strchr(ptr noundef %1, i32 noundef %7) #17
  %9 = icmp eq ptr %8, null
  %10 = add i32 %4, 1
  br i1 %9, label %3, label %11
11:
  ret i32 %4
}
define dso_local ptr @strpbrk(ptr noundef readonly captures(ret: address, provenance) %0, ptr noundef readonly captures(address) %1) local_unnamed_addr #5 {
  %3 = tail call i32 @strcspn(ptr noundef %0, ptr noundef %1) #17
  %4 = getelementptr inbounds nuw i8, ptr %0, i32 %3
  %5 = load i8, ptr %4, align 1
  %6 = icmp eq i8 %5, 0
  %7 = select i1 %6, ptr null, ptr %4
  ret ptr %7
}
define dso_local ptr @strtok(ptr noalias noundef %0, ptr noalias noundef readonly captures(address) %1) local_unnamed_addr #6 {
  %3 = icmp eq ptr %0, null
  br i1 %3, label %4, label %7
4:
  %5 = load ptr, ptr @__strtok.rest, align 4
  %6 = icmp eq ptr %5, null
  br i1 %6, label %19, label %7
7:
  %8 = phi ptr [ %0, %2 ], [ %5, %4 ]
  %9 = tail call i32 @strspn(ptr noundef nonnull %8, ptr noundef %1) #17
  %10 = getelementptr inbounds nuw i8, ptr %8, i32 %9
  %11 = tail call ptr @strpbrk(ptr noundef nonnull %10, ptr noundef %1) #17
  store ptr %11, ptr @__strtok.rest, align 4
  %12 = icmp eq ptr %11, null
  br i1 %12, label %15, label %13
13:
  %14 = getelementptr inbounds nuw i8, ptr %11, i32 1
  store ptr %14, ptr @__strtok.rest, align 4
  store i8 0, ptr %11, align 1
  br label %15
15:
  %16 = load i8, ptr %10, align 1
  %17 = icmp eq i8 %16, 0
  %18 = select i1 %17, ptr null, ptr %10
  br label %19
19:
  %20 = phi ptr [ %18, %15 ], [ null, %4 ]
  ret ptr %20
}
define dso_local range(i32 0, 2) i32 @isdigit(i32 noundef %0) local_unnamed_addr #2 {
  %2 = add i32 %0, -48
  %3 = icmp ult i32 %2, 10
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define dso_local range(i32 0, 2) i32 @islower(i32 noundef %0) local_unnamed_addr #2 {
  %2 = add i32 %0, -97
  %3 = icmp ult i32 %2, 26
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define dso_local range(i32 0, 2) i32 @isupper(i32 noundef %0) local_unnamed_addr #2 {
  %2 = add i32 %0, -65
  %3 = icmp ult i32 %2, 26
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define dso_local range(i32 0, 2) i32 @isalpha(i32 noundef %0) local_unnamed_addr #2 {
  %2 = or i32 %0, 32
  %3 = add i32 %2, -97
  %4 = icmp ult i32 %3, 26
  %5 = zext i1 %4 to i32
  ret i32 %5
}
define dso_local range(i32 0, 2) i32 @isalnum(i32 noundef %0) local_unnamed_addr #2 {
  %2 = or i32 %0, 32
  %3 = add i32 %2, -97
  %4 = icmp ult i32 %3, 26
  %5 = add i32 %0, -48
  %6 = icmp ult i32 %5, 10
  %7 = or i1 %6, %4
  %8 = zext i1 %7 to i32
  ret i32 %8
}
define dso_local range(i32 0, 2) i32 @isxdigit(i32 noundef %0) local_unnamed_addr #2 {
  %2 = or i32 %0, 32
  %3 = add i32 %2, -97
  %4 = icmp ult i32 %3, 6
  %5 = add i32 %0, -48
  %6 = icmp ult i32 %5, 10
  %7 = or i1 %6, %4
  %8 = zext i1 %7 to i32
  ret i32 %8
}
define dso_local range(i32 0, 2) i32 @isspace(i32 noundef %0) local_unnamed_addr #2 {
  %2 = icmp eq i32 %0, 32
  %3 = add i32 %0, -9
  %4 = icmp ult i32 %3, 5
  %5 = or i1 %2, %4
  %6 = zext i1 %5 to i32
  ret i32 %6
}
define dso_local range(i32 0, 2) i32 @isblank(i32 noundef %0) local_unnamed_addr #2 {
  %2 = icmp eq i32 %0, 32
  %3 = icmp eq i32 %0, 9
  %4 = or i1 %2, %3
  %5 = zext i1 %4 to i32
  ret i32 %5
}
define dso_local range(i32 0, 2) i32 @isprint(i32 noundef %0) local_unnamed_addr #2 {
  %2 = add i32 %0, -32
  %3 = icmp ult i32 %2, 95
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define dso_local range(i32 0, 2) i32 @isgraph(i32 noundef %0) local_unnamed_addr #2 {
  %2 = add i32 %0, -33
  %3 = icmp ult i32 %2, 94
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define dso_local range(i32 0, 2) i32 @iscntrl(i32 noundef %0) local_unnamed_addr #2 {
  %2 = icmp ult i32 %0, 32
  %3 = icmp eq i32 %0, 127
  %4 = or i1 %2, %3
  %5 = zext i1 %4 to i32
  ret i32 %5
}
define dso_local range(i32 0, 2) i32 @ispunct(i32 noundef %0) local_unnamed_addr #2 {
  %2 = add i32 %0, -33
  %3 = icmp ult i32 %2, 94
  br i1 %3, label %4, label %7
4:
  %5 = tail call i32 @isalnum(i32 noundef %0) #17
  %6 = xor i32 %5, 1
  br label %7
7:
  %8 = phi i32 [ 0, %1 ], [ %6, %4 ]
  ret i32 %8
}
define dso_local i32 @tolower(i32 noundef %0) local_unnamed_addr #2 {
  %2 = add i32 %0, -65
  %3 = icmp ult i32 %2, 26
  %4 = add nsw i32 %0, 32
  %5 = select i1 %3, i32 %4, i32 %0
  ret i32 %5
}
define dso_local i32 @toupper(i32 noundef %0) local_unnamed_addr #2 {
  %2 = add i32 %0, -97
  %3 = icmp ult i32 %2, 26
  %4 = add nsw i32 %0, -32
  %5 = select i1 %3, i32 %4, i32 %0
  ret i32 %5
}
define dso_local range(i32 0, 256) i32 @putchar(i32 noundef %0) local_unnamed_addr #7 {
  %2 = alloca i8, align 1
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #15
  %3 = trunc i32 %0 to i8
  store i8 %3, ptr %2, align 1
  %4 = call i32 asm sideeffect "ecall", "={x10},{x11},{x12},{x17},{x10},~{memory}"(ptr nonnull %2, i32 1, i32 64, i32 1) #15
  %5 = load i8, ptr %2, align 1
  %6 = zext i8 %5 to i32
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #15
  ret i32 %6
}
define dso_local noundef i32 @puts(ptr noundef %0) local_unnamed_addr #7 {
  %2 = tail call i32 @strlen(ptr noundef %0) #17
  %3 = tail call i32 asm sideeffect "ecall", "={x10},{x11},{x12},{x17},{x10},~{memory}"(ptr %0, i32 %2, i32 64, i32 1) #15
  %4 = tail call i32 asm sideeffect "ecall", "={x10},{x11},{x12},{x17},{x10},~{memory}"(ptr nonnull @__str.1, i32 1, i32 64, i32 1) #15
  ret i32 0
}
define dso_local i32 @vprintf(ptr noalias noundef %0, ptr noundef readonly %1) local_unnamed_addr #7 {
  %3 = alloca [24 x i8], align 1
  %4 = getelementptr inbounds nuw i8, ptr %3, i32 24
  %5 = ptrtoint ptr %4 to i32
  %6 = getelementptr inbounds nuw i8, ptr %3, i32 23
  br label %7
7:
  %8 = phi i32 [ 0, %2 ], [ %345, %344 ]
  %9 = phi ptr [ %1, %2 ], [ %346, %344 ]
  %10 = phi ptr [ %0, %2 ], [ %347, %344 ]
  %11 = phi i32 [ undef, %2 ], [ %348, %344 ]
  br label %12
12:
  %13 = phi ptr [ %10, %7 ], [ %16, %15 ]
  %14 = load i8, ptr %13, align 1
  switch i8 %14, label %15 [
    i8 0, label %17
    i8 37, label %17
  ]
15:
  %16 = getelementptr inbounds nuw i8, ptr %13, i32 1
  br label %12
17:
  %18 = icmp eq ptr %13, %10
  br i1 %18, label %24, label %19
19:
  %20 = ptrtoint ptr %13 to i32
  %21 = ptrtoint ptr %10 to i32
  %22 = sub i32 %20, %21
  %23 = call i32 asm sideeffect "ecall", "={x10},{x11},{x12},{x17},{x10},~{memory}"(ptr %10, i32 %22, i32 64, i32 1) #15
  br label %24
24:
  %25 = ptrtoint ptr %13 to i32
  %26 = ptrtoint ptr %10 to i32
  %27 = sub i32 %25, %26
  %28 = add nsw i32 %27, %8
  %29 = load i8, ptr %13, align 1
  %30 = icmp eq i8 %29, 0
  br i1 %30, label %344, label %31
31:
  %32 = getelementptr inbounds nuw i8, ptr %13, i32 1
  %33 = load i8, ptr %32, align 1
  %34 = icmp ult i8 %33, 49
  br i1 %34, label %35, label %65
35:
  %36 = phi i8 [ %56, %50 ], [ %33, %31 ]
  %37 = phi ptr [ %55, %50 ], [ %32, %31 ]
  %38 = phi ptr [ %37, %50 ], [ %13, %31 ]
  %39 = phi i32 [ %54, %50 ], [ 0, %31 ]
  %40 = phi ptr [ %53, %50 ], [ @__str.2, %31 ]
  %41 = phi i32 [ %52, %50 ], [ 0, %31 ]
  %42 = phi i32 [ %51, %50 ], [ 0, %31 ]
  switch i8 %36, label %65 [
    i8 48, label %50
    i8 45, label %43
    i8 43, label %44
    i8 32, label %45
    i8 35, label %49
    i8 42, label %58
  ]
43:
  br label %50
44:
  br label %50
45:
  %46 = load i8, ptr %40, align 1
  %47 = icmp eq i8 %46, 0
  %48 = select i1 %47, ptr @__str.4, ptr %40
  br label %50
49:
  br label %50
50:
  %51 = phi i32 [ %42, %49 ], [ %42, %43 ], [ %42, %44 ], [ %42, %45 ], [ 1, %35 ]
  %52 = phi i32 [ 1, %49 ], [ %41, %43 ], [ %41, %44 ], [ %41, %45 ], [ %41, %35 ]
  %53 = phi ptr [ %40, %49 ], [ %40, %43 ], [ @__str.3, %44 ], [ %48, %45 ], [ %40, %35 ]
  %54 = phi i32 [ %39, %49 ], [ 1, %43 ], [ %39, %44 ], [ %39, %45 ], [ %39, %35 ]
  %55 = getelementptr inbounds nuw i8, ptr %37, i32 1
  %56 = load i8, ptr %55, align 1
  %57 = icmp ult i8 %56, 49
  br i1 %57, label %35, label %65
58:
  %59 = getelementptr inbounds nuw i8, ptr %38, i32 2
  %60 = getelementptr inbounds nuw i8, ptr %9, i32 4
  %61 = load i32, ptr %9, align 4
  %62 = icmp slt i32 %61, 0
  %63 = call i32 @llvm.abs.i32(i32 %61, i1 true)
  %64 = select i1 %62, i32 1, i32 %39
  br label %65
65:
  %66 = phi i32 [ %42, %58 ], [ 0, %31 ], [ %51, %50 ], [ %42, %35 ]
  %67 = phi i32 [ %41, %58 ], [ 0, %31 ], [ %52, %50 ], [ %41, %35 ]
  %68 = phi ptr [ %40, %58 ], [ @__str.2, %31 ], [ %53, %50 ], [ %40, %35 ]
  %69 = phi i32 [ %63, %58 ], [ 0, %31 ], [ 0, %50 ], [ 0, %35 ]
  %70 = phi i32 [ %64, %58 ], [ 0, %31 ], [ %54, %50 ], [ %39, %35 ]
  %71 = phi ptr [ %60, %58 ], [ %9, %31 ], [ %9, %50 ], [ %9, %35 ]
  %72 = phi ptr [ %59, %58 ], [ %32, %31 ], [ %55, %50 ], [ %37, %35 ]
  %73 = load i8, ptr %72, align 1
  %74 = add i8 %73, -48
  %75 = icmp ult i8 %74, 10
  br i1 %75, label %76, label %88
76:
  %77 = phi i8 [ %85, %76 ], [ %73, %65 ]
  %78 = phi ptr [ %82, %76 ], [ %72, %65 ]
  %79 = phi i32 [ %84, %76 ], [ %69, %65 ]
  %80 = zext nneg i8 %77 to i32
  %81 = mul nsw i32 %79, 10
  %82 = getelementptr inbounds nuw i8, ptr %78, i32 1
  %83 = add i32 %81, -48
  %84 = add i32 %83, %80
  %85 = load i8, ptr %82, align 1
  %86 = add i8 %85, -48
  %87 = icmp ult i8 %86, 10
  br i1 %87, label %76, label %88
88:
  %89 = phi i32 [ %69, %65 ], [ %84, %76 ]
  %90 = phi ptr [ %72, %65 ], [ %82, %76 ]
  %91 = phi i8 [ %73, %65 ], [ %85, %76 ]
  %92 = icmp eq i8 %91, 46
  br i1 %92, label %93, label %120
93:
  %94 = getelementptr inbounds nuw i8, ptr %90, i32 1
  %95 = load i8, ptr %94, align 1
  %96 = icmp eq i8 %95, 42
  br i1 %96, label %97, label %101
97:
  %98 = getelementptr inbounds nuw i8, ptr %90, i32 2
  %99 = getelementptr inbounds nuw i8, ptr %71, i32 4
  %100 = load i32, ptr %71, align 4
  br label %101
101:
  %102 = phi ptr [ %99, %97 ], [ %71, %93 ]
  %103 = phi ptr [ %98, %97 ], [ %94, %93 ]
  %104 = phi i32 [ %100, %97 ], [ 0, %93 ]
  %105 = load i8, ptr %103, align 1
  %106 = add i8 %105, -48
  %107 = icmp ult i8 %106, 10
  br i1 %107, label %108, label %120
108:
  %109 = phi i8 [ %117, %108 ], [ %105, %101 ]
  %110 = phi ptr [ %114, %108 ], [ %103, %101 ]
  %111 = phi i32 [ %116, %108 ], [ %104, %101 ]
  %112 = zext nneg i8 %109 to i32
  %113 = mul nsw i32 %111, 10
  %114 = getelementptr inbounds nuw i8, ptr %110, i32 1
  %115 = add i32 %113, -48
  %116 = add i32 %115, %112
  %117 = load i8, ptr %114, align 1
  %118 = add i8 %117, -48
  %119 = icmp ult i8 %118, 10
  br i1 %119, label %108, label %120
120:
  %121 = phi i32 [ -1, %88 ], [ %104, %101 ], [ %116, %108 ]
  %122 = phi ptr [ %71, %88 ], [ %102, %101 ], [ %102, %108 ]
  %123 = phi ptr [ %90, %88 ], [ %103, %101 ], [ %114, %108 ]
  br label %124
124:
  %125 = phi i32 [ 0, %120 ], [ %136, %135 ]
  %126 = phi ptr [ %123, %120 ], [ %137, %135 ]
  %127 = load i8, ptr %126, align 1
  %128 = add i8 %127, -104
  %129 = call i8 @llvm.fshl.i8(i8 %128, i8 %128, i8 7)
  switch i8 %129, label %138 [
    i8 2, label %130
    i8 0, label %132
    i8 1, label %135
    i8 9, label %134
    i8 6, label %134
  ]
130:
  %131 = add nsw i32 %125, 1
  br label %135
132:
  %133 = add nsw i32 %125, -1
  br label %135
134:
  br label %135
135:
  %136 = phi i32 [ %131, %130 ], [ %133, %132 ], [ 2, %124 ], [ %125, %134 ]
  %137 = getelementptr inbounds nuw i8, ptr %126, i32 1
  br label %124
138:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #15
  %139 = load i8, ptr %126, align 1
  %140 = icmp eq i8 %139, 100
  %141 = icmp eq i8 %139, 105
  %142 = or i1 %140, %141
  switch i8 %139, label %144 [
    i8 105, label %146
    i8 100, label %146
    i8 117, label %146
    i8 120, label %145
    i8 112, label %145
    i8 88, label %145
    i8 111, label %143
  ]
143:
  br label %146
144:
  br label %146
145:
  br label %146
146:
  %147 = phi i1 [ false, %138 ], [ false, %138 ], [ true, %144 ], [ false, %138 ], [ false, %143 ], [ false, %145 ]
  %148 = phi i1 [ false, %138 ], [ false, %138 ], [ false, %144 ], [ false, %138 ], [ false, %143 ], [ true, %145 ]
  %149 = phi i1 [ false, %138 ], [ false, %138 ], [ false, %144 ], [ false, %138 ], [ true, %143 ], [ false, %145 ]
  %150 = phi i32 [ 10, %138 ], [ 10, %138 ], [ 0, %144 ], [ 10, %138 ], [ 8, %143 ], [ 16, %145 ]
  %151 = icmp ne i8 %139, 0
  %152 = zext i1 %151 to i32
  %153 = getelementptr inbounds nuw i8, ptr %126, i32 %152
  switch i8 %139, label %154 [
    i8 105, label %155
    i8 100, label %155
  ]
154:
  br label %155
155:
  %156 = phi ptr [ %68, %146 ], [ @__str.2, %154 ], [ %68, %146 ]
  br i1 %147, label %260, label %157
157:
  %158 = icmp eq i32 %125, 2
  br i1 %158, label %159, label %164
159:
  %160 = getelementptr inbounds nuw i8, ptr %122, i32 7
  %161 = call align 8 ptr @llvm.ptrmask.p0.i32(ptr nonnull %160, i32 -8)
  %162 = getelementptr inbounds nuw i8, ptr %161, i32 8
  %163 = load i64, ptr %161, align 8
  br label %177
164:
  %165 = icmp eq i32 %125, -1
  %166 = select i1 %165, i32 16, i32 24
  %167 = icmp slt i32 %125, 0
  %168 = select i1 %167, i32 %166, i32 0
  %169 = getelementptr inbounds nuw i8, ptr %122, i32 4
  %170 = load i32, ptr %122, align 4
  %171 = shl i32 %170, %168
  %172 = ashr exact i32 %171, %168
  %173 = sext i32 %172 to i64
  %174 = lshr exact i32 %171, %168
  %175 = zext i32 %174 to i64
  %176 = select i1 %142, i64 %173, i64 %175
  br label %177
177:
  %178 = phi i64 [ %163, %159 ], [ %176, %164 ]
  %179 = phi ptr [ %162, %159 ], [ %169, %164 ]
  %180 = icmp slt i64 %178, 0
  %181 = select i1 %142, i1 %180, i1 false
  %182 = sub i64 0, %178
  %183 = select i1 %181, i64 %182, i64 %178
  %184 = icmp eq i8 %139, 112
  br i1 %184, label %191, label %185
185:
  %186 = select i1 %181, ptr @__str.5, ptr %156
  %187 = icmp ne i32 %67, 0
  %188 = and i1 %187, %148
  %189 = icmp ne i64 %178, 0
  %190 = select i1 %188, i1 %189, i1 false
  br i1 %190, label %191, label %194
191:
  %192 = icmp eq i8 %139, 88
  %193 = select i1 %192, ptr @__str.6, ptr @__str.7
  br label %194
194:
  %195 = phi ptr [ %193, %191 ], [ %186, %185 ]
  %196 = lshr i64 %183, 32
  %197 = trunc nuw i64 %196 to i32
  %198 = trunc i64 %183 to i32
  %199 = or i32 %198, %197
  %200 = icmp eq i32 %199, 0
  br i1 %200, label %204, label %201
201:
  %202 = icmp eq i8 %139, 88
  %203 = select i1 %202, i32 55, i32 87
  br label %208
204:
  %205 = phi i32 [ 24, %194 ], [ %240, %227 ]
  %206 = icmp ne i32 %67, 0
  %207 = select i1 %149, i1 %206, i1 false
  br i1 %207, label %244, label %247
208:
  %209 = phi i32 [ 24, %201 ], [ %240, %227 ]
  %210 = phi i32 [ %198, %201 ], [ %233, %227 ]
  %211 = phi i32 [ %197, %201 ], [ %228, %227 ]
  %212 = icmp eq i32 %211, 0
  br i1 %212, label %227, label %213
213:
  %214 = freeze i32 %211
  %215 = udiv i32 %214, %150
  %216 = mul i32 %215, %150
  %217 = sub i32 %214, %216
  %218 = call i32 @llvm.fshl.i32(i32 %217, i32 %210, i32 16)
  %219 = freeze i32 %218
  %220 = udiv i32 %219, %150
  %221 = shl i32 %220, 16
  %222 = mul i32 %220, %150
  %223 = sub i32 %219, %222
  %224 = shl nuw nsw i32 %223, 16
  %225 = and i32 %210, 65535
  %226 = or disjoint i32 %224, %225
  br label %227
227:
  %228 = phi i32 [ 0, %208 ], [ %215, %213 ]
  %229 = phi i32 [ 0, %208 ], [ %221, %213 ]
  %230 = phi i32 [ %210, %208 ], [ %226, %213 ]
  %231 = freeze i32 %230
  %232 = udiv i32 %231, %150
  %233 = or i32 %232, %229
  %234 = mul i32 %232, %150
  %235 = sub i32 %231, %234
  %236 = icmp samesign ult i32 %235, 10
  %237 = select i1 %236, i32 48, i32 %203
  %238 = add nuw nsw i32 %237, %235
  %239 = trunc nuw nsw i32 %238 to i8
  %240 = add nsw i32 %209, -1
  %241 = getelementptr inbounds i8, ptr %3, i32 %240
  store i8 %239, ptr %241, align 1
  %242 = or i32 %233, %228
  %243 = icmp eq i32 %242, 0
  br i1 %243, label %204, label %208
244:
  %245 = add nsw i32 %205, -1
  %246 = getelementptr inbounds i8, ptr %3, i32 %245
  store i8 48, ptr %246, align 1
  br label %247
247:
  %248 = phi i32 [ %245, %244 ], [ %205, %204 ]
  %249 = getelementptr inbounds i8, ptr %3, i32 %248
  %250 = icmp slt i32 %121, 0
  %251 = icmp eq i32 %248, 24
  %252 = and i1 %250, %251
  br i1 %252, label %253, label %255
253:
  %254 = getelementptr inbounds i8, ptr %249, i32 -1
  store i8 48, ptr %254, align 1
  br label %255
255:
  %256 = phi ptr [ %254, %253 ], [ %249, %247 ]
  %257 = ptrtoint ptr %256 to i32
  %258 = sub i32 %121, %5
  %259 = add i32 %258, %257
  br label %273
260:
  switch i8 %139, label %273 [
    i8 115, label %261
    i8 99, label %266
    i8 37, label %270
  ]
261:
  %262 = getelementptr inbounds nuw i8, ptr %122, i32 4
  %263 = load ptr, ptr %122, align 4
  %264 = call i32 @strnlen(ptr noundef %263, i32 noundef %121) #17
  %265 = getelementptr inbounds nuw i8, ptr %263, i32 %264
  br label %273
266:
  %267 = getelementptr inbounds nuw i8, ptr %122, i32 4
  %268 = load i32, ptr %122, align 4
  %269 = trunc i32 %268 to i8
  br label %270
270:
  %271 = phi ptr [ %267, %266 ], [ %122, %260 ]
  %272 = phi i8 [ %269, %266 ], [ %139, %260 ]
  store i8 %272, ptr %6, align 1
  br label %273
273:
  %274 = phi i32 [ %89, %255 ], [ %89, %261 ], [ %89, %270 ], [ 0, %260 ]
  %275 = phi ptr [ %195, %255 ], [ %156, %261 ], [ %156, %270 ], [ %156, %260 ]
  %276 = phi ptr [ %4, %255 ], [ %265, %261 ], [ %4, %270 ], [ %153, %260 ]
  %277 = phi ptr [ %256, %255 ], [ %263, %261 ], [ %6, %270 ], [ %13, %260 ]
  %278 = phi i32 [ %259, %255 ], [ 0, %261 ], [ 0, %270 ], [ 0, %260 ]
  %279 = phi ptr [ %179, %255 ], [ %262, %261 ], [ %271, %270 ], [ %122, %260 ]
  %280 = load i8, ptr %275, align 1
  %281 = icmp eq i8 %280, 0
  br i1 %281, label %287, label %282
282:
  %283 = getelementptr inbounds nuw i8, ptr %275, i32 1
  %284 = load i8, ptr %283, align 1
  %285 = icmp eq i8 %284, 0
  %286 = select i1 %285, i32 1, i32 2
  br label %287
287:
  %288 = phi i32 [ %286, %282 ], [ 0, %273 ]
  %289 = call i32 @llvm.smax.i32(i32 %278, i32 0)
  %290 = ptrtoint ptr %276 to i32
  %291 = ptrtoint ptr %277 to i32
  %292 = sub i32 %290, %291
  %293 = add i32 %289, %292
  %294 = add i32 %293, %288
  %295 = sub i32 %274, %294
  %296 = icmp eq i32 %66, 0
  %297 = select i1 %147, i1 true, i1 %296
  %298 = icmp ne i32 %70, 0
  %299 = or i1 %298, %297
  %300 = icmp sgt i32 %121, -1
  %301 = select i1 %299, i1 true, i1 %300
  %302 = select i1 %301, i32 %278, i32 %295
  %303 = select i1 %301, i32 %295, i32 0
  br i1 %298, label %314, label %304
304:
  %305 = icmp sgt i32 %303, 0
  br i1 %305, label %306, label %311
306:
  %307 = phi i32 [ %309, %306 ], [ %303, %304 ]
  %308 = call i32 asm sideeffect "ecall", "={x10},{x11},{x12},{x17},{x10},~{memory}"(ptr nonnull @__str.4, i32 1, i32 64, i32 1) #15
  %309 = add nsw i32 %307, -1
  %310 = icmp sgt i32 %307, 1
  br i1 %310, label %306, label %311
311:
  %312 = call i32 @llvm.smax.i32(i32 %303, i32 0)
  %313 = add nsw i32 %312, %28
  br label %314
314:
  %315 = phi i32 [ %28, %287 ], [ %313, %311 ]
  %316 = icmp eq i32 %288, 0
  br i1 %316, label %319, label %317
317:
  %318 = call i32 asm sideeffect "ecall", "={x10},{x11},{x12},{x17},{x10},~{memory}"(ptr nonnull %275, i32 %288, i32 64, i32 1) #15
  br label %319
319:
  %320 = icmp sgt i32 %302, 0
  br i1 %320, label %321, label %326
321:
  %322 = phi i32 [ %324, %321 ], [ %302, %319 ]
  %323 = call i32 asm sideeffect "ecall", "={x10},{x11},{x12},{x17},{x10},~{memory}"(ptr nonnull @__str.8, i32 1, i32 64, i32 1) #15
  %324 = add nsw i32 %322, -1
  %325 = icmp sgt i32 %322, 1
  br i1 %325, label %321, label %326
326:
  %327 = call i32 @llvm.smax.i32(i32 %302, i32 0)
  %328 = add i32 %288, %292
  %329 = add i32 %328, %327
  %330 = add nsw i32 %329, %315
  %331 = call i32 asm sideeffect "ecall", "={x10},{x11},{x12},{x17},{x10},~{memory}"(ptr %277, i32 %292, i32 64, i32 1) #15
  br i1 %298, label %332, label %342
332:
  %333 = icmp sgt i32 %303, 0
  br i1 %333, label %334, label %339
334:
  %335 = phi i32 [ %337, %334 ], [ %303, %332 ]
  %336 = call i32 asm sideeffect "ecall", "={x10},{x11},{x12},{x17},{x10},~{memory}"(ptr nonnull @__str.4, i32 1, i32 64, i32 1) #15
  %337 = add nsw i32 %335, -1
  %338 = icmp sgt i32 %335, 1
  br i1 %338, label %334, label %339
339:
  %340 = call i32 @llvm.smax.i32(i32 %303, i32 0)
  %341 = add nsw i32 %330, %340
  br label %342
342:
  %343 = phi i32 [ %341, %339 ], [ %330, %326 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #15
  br label %344
344:
  %345 = phi i32 [ %343, %342 ], [ %28, %24 ]
  %346 = phi ptr [ %279, %342 ], [ %9, %24 ]
  %347 = phi ptr [ %153, %342 ], [ %13, %24 ]
  %348 = phi i32 [ %11, %342 ], [ %28, %24 ]
  br i1 %30, label %349, label %7
349:
  ret i32 %348
}
define dso_local i32 @printf(ptr noalias noundef %0, ...) local_unnamed_addr #7 {
  %2 = alloca ptr, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #15
  call void @llvm.va_start.p0(ptr nonnull %2)
  %3 = load ptr, ptr %2, align 4
  %4 = call i32 @vprintf(ptr noundef %0, ptr noundef %3) #17
  call void @llvm.va_end.p0(ptr %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #15
  ret i32 %4
}
define dso_local i64 @__ashldi3(i64 noundef %0, i32 noundef %1) local_unnamed_addr #2 {
  %3 = trunc i64 %0 to i32
  %4 = icmp sgt i32 %1, 31
  br i1 %4, label %5, label %10
5:
  %6 = add nsw i32 %1, -32
  %7 = shl i32 %3, %6
  %8 = zext i32 %7 to i64
  %9 = shl nuw i64 %8, 32
  br label %23
10:
  %11 = lshr i64 %0, 32
  %12 = trunc nuw i64 %11 to i32
  %13 = shl i32 %12, %1
  %14 = lshr i32 %3, 1
  %15 = sub nsw i32 31, %1
  %16 = lshr i32 %14, %15
  %17 = or i32 %13, %16
  %18 = zext i32 %17 to i64
  %19 = shl nuw i64 %18, 32
  %20 = shl i32 %3, %1
  %21 = zext i32 %20 to i64
  %22 = or disjoint i64 %19, %21
  br label %23
23:
  %24 = phi i64 [ %9, %5 ], [ %22, %10 ]
  ret i64 %24
}
define dso_local i64 @__lshrdi3(i64 noundef %0, i32 noundef %1) local_unnamed_addr #2 {
  %3 = icmp sgt i32 %1, 31
  %4 = lshr i64 %0, 32
  %5 = trunc nuw i64 %4 to i32
  br i1 %3, label %6, label %10
6:
  %7 = add nsw i32 %1, -32
  %8 = lshr i32 %5, %7
  %9 = zext i32 %8 to i64
  br label %22
10:
  %11 = lshr i32 %5, %1
  %12 = zext i32 %11 to i64
  %13 = shl nuw i64 %12, 32
  %14 = trunc i64 %0 to i32
  %15 = lshr i32 %14, %1
  %16 = shl i32 %5, 1
  %17 = sub nsw i32 31, %1
  %18 = shl i32 %16, %17
  %19 = or i32 %18, %15
  %20 = zext i32 %19 to i64
  %21 = or disjoint i64 %13, %20
  br label %22
22:
  %23 = phi i64 [ %9, %6 ], [ %21, %10 ]
  ret i64 %23
}
define dso_local i64 @__ashrdi3(i64 noundef %0, i32 noundef %1) local_unnamed_addr #2 {
  %3 = icmp slt i64 %0, 0
  br i1 %3, label %4, label %8
4:
  %5 = xor i64 %0, -1
  %6 = tail call i64 @__lshrdi3(i64 noundef %5, i32 noundef %1) #17
  %7 = xor i64 %6, -1
  br label %10
8:
  %9 = tail call i64 @__lshrdi3(i64 noundef %0, i32 noundef %1) #17
  br label %10
10:
  %11 = phi i64 [ %7, %4 ], [ %9, %8 ]
  ret i64 %11
}
define dso_local noundef i64 @__muldi3(i64 noundef %0, i64 noundef %1) local_unnamed_addr #2 {
  %3 = mul i64 %1, %0
  ret i64 %3
}
define dso_local i64 @__udivdi3(i64 noundef %0, i64 noundef %1) local_unnamed_addr #10 {
  %3 = tail call fastcc i64 @__divide(i64 noundef %0, i64 noundef %1, i32 noundef 0) #17
  ret i64 %3
}
define internal fastcc i64 @__divide(i64 noundef %0, i64 noundef %1, i32 noundef range(i32 0, 2) %2) unnamed_addr #10 {
  %4 = lshr i64 %0, 32
  %5 = trunc nuw i64 %4 to i32
  %6 = trunc i64 %0 to i32
  %7 = icmp eq i64 %1, 0
  br i1 %7, label %8, label %11
8:
  %9 = icmp eq i32 %2, 0
  %10 = select i1 %9, i64 -1, i64 %0
  br label %89
11:
  %12 = icmp eq i64 %4, 0
  %13 = icmp ult i64 %1, 4294967296
  %14 = and i1 %12, %13
  br i1 %14, label %15, label %25
15:
  %16 = icmp eq i32 %2, 0
  %17 = trunc nuw i64 %1 to i32
  br i1 %16, label %20, label %18
18:
  %19 = urem i32 %6, %17
  br label %22
20:
  %21 = udiv i32 %6, %17
  br label %22
22:
  %23 = phi i32 [ %19, %18 ], [ %21, %20 ]
  %24 = zext i32 %23 to i64
  br label %89
25:
  %26 = icmp ult i64 %1, 65536
  br i1 %26, label %31, label %27
27:
  %28 = icmp ult i64 %1, %0
  %29 = icmp sgt i64 %1, -1
  %30 = and i1 %28, %29
  br i1 %30, label %61, label %69
31:
  %32 = trunc nuw nsw i64 %1 to i32
  br i1 %12, label %46, label %33
33:
  %34 = udiv i32 %5, %32
  %35 = mul i32 %34, %32
  %36 = sub i32 %5, %35
  %37 = tail call i32 @llvm.fshl.i32(i32 %36, i32 %6, i32 16)
  %38 = freeze i32 %37
  %39 = udiv i32 %38, %32
  %40 = shl i32 %39, 16
  %41 = mul i32 %39, %32
  %42 = sub i32 %38, %41
  %43 = shl nuw i32 %42, 16
  %44 = and i32 %6, 65535
  %45 = or disjoint i32 %43, %44
  br label %46
46:
  %47 = phi i32 [ %5, %31 ], [ %34, %33 ]
  %48 = phi i32 [ 0, %31 ], [ %40, %33 ]
  %49 = phi i32 [ %6, %31 ], [ %45, %33 ]
  %50 = icmp eq i32 %2, 0
  br i1 %50, label %54, label %51
51:
  %52 = urem i32 %49, %32
  %53 = zext nneg i32 %52 to i64
  br label %89
54:
  %55 = udiv i32 %49, %32
  %56 = or i32 %55, %48
  %57 = zext i32 %47 to i64
  %58 = shl nuw i64 %57, 32
  %59 = zext i32 %56 to i64
  %60 = or disjoint i64 %58, %59
  br label %89
61:
  %62 = phi i32 [ %65, %61 ], [ 1, %27 ]
  %63 = phi i64 [ %64, %61 ], [ %1, %27 ]
  %64 = shl nuw i64 %63, 1
  %65 = add nuw nsw i32 %62, 1
  %66 = icmp ult i64 %64, %0
  %67 = icmp sgt i64 %64, -1
  %68 = and i1 %66, %67
  br i1 %68, label %61, label %69
69:
  %70 = phi i32 [ 1, %27 ], [ %65, %61 ]
  %71 = phi i64 [ %1, %27 ], [ %64, %61 ]
  br label %72
72:
  %73 = phi i32 [ %77, %72 ], [ %70, %69 ]
  %74 = phi i64 [ %83, %72 ], [ 0, %69 ]
  %75 = phi i64 [ %81, %72 ], [ %0, %69 ]
  %76 = phi i64 [ %84, %72 ], [ %71, %69 ]
  %77 = add nsw i32 %73, -1
  %78 = shl i64 %74, 1
  %79 = icmp uge i64 %75, %76
  %80 = select i1 %79, i64 %76, i64 0
  %81 = sub nuw i64 %75, %80
  %82 = zext i1 %79 to i64
  %83 = or disjoint i64 %78, %82
  %84 = lshr i64 %76, 1
  %85 = icmp eq i32 %77, 0
  br i1 %85, label %86, label %72
86:
  %87 = icmp eq i32 %2, 0
  %88 = select i1 %87, i64 %83, i64 %81
  br label %89
89:
  %90 = phi i64 [ %10, %8 ], [ %88, %86 ], [ %24, %22 ], [ %53, %51 ], [ %60, %54 ]
  ret i64 %90
}
define dso_local i64 @__umoddi3(i64 noundef %0, i64 noundef %1) local_unnamed_addr #10 {
  %3 = tail call fastcc i64 @__divide(i64 noundef %0, i64 noundef %1, i32 noundef 1) #17
  ret i64 %3
}
define dso_local i64 @__divdi3(i64 noundef %0, i64 noundef %1) local_unnamed_addr #10 {
  %3 = tail call i64 @llvm.abs.i64(i64 %0, i1 false)
  %4 = tail call i64 @llvm.abs.i64(i64 %1, i1 false)
  %5 = tail call fastcc i64 @__divide(i64 noundef %3, i64 noundef %4, i32 noundef 0) #17
  %6 = xor i64 %1, %0
  %7 = icmp slt i64 %6, 0
  %8 = sub i64 0, %5
  %9 = select i1 %7, i64 %8, i64 %5
  ret i64 %9
}
define dso_local i64 @__moddi3(i64 noundef %0, i64 noundef %1) local_unnamed_addr #10 {
  %3 = icmp slt i64 %0, 0
  %4 = tail call i64 @llvm.abs.i64(i64 %0, i1 false)
  %5 = tail call i64 @llvm.abs.i64(i64 %1, i1 false)
  %6 = tail call fastcc i64 @__divide(i64 noundef %4, i64 noundef %5, i32 noundef 1) #17
  %7 = sub i64 0, %6
  %8 = select i1 %3, i64 %7, i64 %6
  ret i64 %8
}
define dso_local range(i32 0, 256) i32 @__popcountsi2(i32 noundef %0) local_unnamed_addr #2 {
  %2 = lshr i32 %0, 1
  %3 = and i32 %2, 1431655765
  %4 = sub i32 %0, %3
  %5 = and i32 %4, 858993459
  %6 = lshr i32 %4, 2
  %7 = and i32 %6, 858993459
  %8 = add nuw nsw i32 %7, %5
  %9 = lshr i32 %8, 4
  %10 = add nuw nsw i32 %9, %8
  %11 = and i32 %10, 252645135
  %12 = mul i32 %11, 16843009
  %13 = lshr i32 %12, 24
  ret i32 %13
}
define dso_local range(i32 0, 256) i32 @__clzsi2(i32 noundef %0) local_unnamed_addr #10 {
  br label %5
2:
  %3 = xor i32 %9, -1
  %4 = tail call i32 @__popcountsi2(i32 noundef %3) #17
  ret i32 %4
5:
  %6 = phi i32 [ 1, %1 ], [ %10, %5 ]
  %7 = phi i32 [ %0, %1 ], [ %9, %5 ]
  %8 = lshr i32 %7, %6
  %9 = or i32 %8, %7
  %10 = shl nuw nsw i32 %6, 1
  %11 = icmp samesign ult i32 %6, 16
  br i1 %11, label %5, label %2
}
define dso_local range(i32 0, 256) i32 @__ctzsi2(i32 noundef %0) local_unnamed_addr #2 {
  %2 = xor i32 %0, -1
  %3 = add i32 %0, -1
  %4 = and i32 %3, %2
  %5 = tail call i32 @__popcountsi2(i32 noundef %4) #17
  ret i32 %5
}
define dso_local range(i32 0, 257) i32 @__ffssi2(i32 noundef %0) local_unnamed_addr #2 {
  %2 = icmp eq i32 %0, 0
  br i1 %2, label %6, label %3
3:
  %4 = tail call i32 @__ctzsi2(i32 noundef %0) #17
  %5 = add nuw nsw i32 %4, 1
  br label %6
6:
  %7 = phi i32 [ %5, %3 ], [ 0, %1 ]
  ret i32 %7
}
define dso_local range(i32 0, 2) i32 @__paritysi2(i32 noundef %0) local_unnamed_addr #2 {
  %2 = tail call i32 @__popcountsi2(i32 noundef %0) #17
  %3 = and i32 %2, 1
  ret i32 %3
}
define dso_local noundef i32 @__bswapsi2(i32 noundef %0) local_unnamed_addr #2 {
  %2 = tail call i32 @llvm.bswap.i32(i32 %0)
  ret i32 %2
}
define dso_local range(i32 0, 511) i32 @__popcountdi2(i64 noundef %0) local_unnamed_addr #2 {
  %2 = lshr i64 %0, 32
  %3 = trunc nuw i64 %2 to i32
  %4 = tail call i32 @__popcountsi2(i32 noundef %3) #17
  %5 = trunc i64 %0 to i32
  %6 = tail call i32 @__popcountsi2(i32 noundef %5) #17
  %7 = add nuw nsw i32 %6, %4
  ret i32 %7
}
define dso_local range(i32 0, 288) i32 @__clzdi2(i64 noundef %0) local_unnamed_addr #10 {
  %2 = lshr i64 %0, 32
  %3 = icmp eq i64 %2, 0
  br i1 %3, label %7, label %4
4:
  %5 = trunc nuw i64 %2 to i32
  %6 = tail call i32 @__clzsi2(i32 noundef %5) #17
  br label %11
7:
  %8 = trunc nuw i64 %0 to i32
  %9 = tail call i32 @__clzsi2(i32 noundef %8) #17
  %10 = add nuw nsw i32 %9, 32
  br label %11
11:
  %12 = phi i32 [ %6, %4 ], [ %10, %7 ]
  ret i32 %12
}
define dso_local range(i32 0, 288) i32 @__ctzdi2(i64 noundef %0) local_unnamed_addr #2 {
  %2 = trunc i64 %0 to i32
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %6, label %4
4:
  %5 = tail call i32 @__ctzsi2(i32 noundef %2) #17
  br label %11
6:
  %7 = lshr exact i64 %0, 32
  %8 = trunc nuw i64 %7 to i32
  %9 = tail call i32 @__ctzsi2(i32 noundef %8) #17
  %10 = add nuw nsw i32 %9, 32
  br label %11
11:
  %12 = phi i32 [ %5, %4 ], [ %10, %6 ]
  ret i32 %12
}
define dso_local range(i32 0, 289) i32 @__ffsdi2(i64 noundef %0) local_unnamed_addr #2 {
  %2 = icmp eq i64 %0, 0
  br i1 %2, label %6, label %3
3:
  %4 = tail call i32 @__ctzdi2(i64 noundef %0) #17
  %5 = add nuw nsw i32 %4, 1
  br label %6
6:
  %7 = phi i32 [ %5, %3 ], [ 0, %1 ]
  ret i32 %7
}
define dso_local range(i32 0, 2) i32 @__paritydi2(i64 noundef %0) local_unnamed_addr #2 {
  %2 = lshr i64 %0, 32
  %3 = xor i64 %2, %0
  %4 = trunc i64 %3 to i32
  %5 = tail call i32 @__paritysi2(i32 noundef %4) #17
  ret i32 %5
}
define dso_local i64 @__bswapdi2(i64 noundef %0) local_unnamed_addr #2 {
  %2 = trunc i64 %0 to i32
  %3 = tail call i32 @__bswapsi2(i32 noundef %2) #17
  %4 = zext i32 %3 to i64
  %5 = shl nuw i64 %4, 32
  %6 = lshr i64 %0, 32
  %7 = trunc nuw i64 %6 to i32
  %8 = tail call i32 @__bswapsi2(i32 noundef %7) #17
  %9 = zext i32 %8 to i64
  %10 = or disjoint i64 %5, %9
  ret i64 %10
}
define dso_local range(i32 0, 3) i32 @__ucmpdi2(i64 noundef %0, i64 noundef %1) local_unnamed_addr #2 {
  %3 = icmp ugt i64 %0, %1
  %4 = select i1 %3, i32 2, i32 1
  %5 = icmp ult i64 %0, %1
  %6 = sext i1 %5 to i32
  %7 = add nsw i32 %4, %6
  ret i32 %7
}
define dso_local range(i32 0, 3) i32 @__cmpdi2(i64 noundef %0, i64 noundef %1) local_unnamed_addr #2 {
  %3 = icmp sgt i64 %0, %1
  %4 = select i1 %3, i32 2, i32 1
  %5 = icmp slt i64 %0, %1
  %6 = sext i1 %5 to i32
  %7 = add nsw i32 %4, %6
  ret i32 %7
}
define dso_local i32 @__call(i32 noundef %0, ptr noundef %1, i32 noundef %2, i32 noundef %3) local_unnamed_addr #7 {
  %5 = icmp ne i32 %3, 64
  %6 = icmp ne i32 %0, 1
  %7 = or i1 %6, %5
  br i1 %7, label %10, label %8
8:
  %9 = icmp eq i32 %2, 0
  br i1 %9, label %45, label %13
10:
  %11 = ptrtoint ptr %1 to i32
  %12 = tail call i32 @__system(i32 noundef %0, i32 noundef %11, i32 noundef %2, i32 noundef %3) #18
  br label %45
13:
  %14 = phi ptr [ %43, %41 ], [ %1, %8 ]
  %15 = phi i32 [ %42, %41 ], [ %2, %8 ]
  %16 = icmp ugt i32 %15, 3
  %17 = ptrtoint ptr %14 to i32
  %18 = and i32 %17, 3
  %19 = icmp eq i32 %18, 0
  %20 = select i1 %16, i1 %19, i1 false
  %21 = icmp eq i32 %15, 1
  %22 = and i32 %17, 1
  %23 = sub nuw nsw i32 2, %22
  %24 = select i1 %21, i32 1, i32 %23
  %25 = select i1 %20, i32 4, i32 %24
  switch i32 %25, label %31 [
    i32 4, label %26
    i32 2, label %28
  ]
26:
  %27 = load i32, ptr %14, align 4
  br label %34
28:
  %29 = load i16, ptr %14, align 2
  %30 = zext i16 %29 to i32
  br label %34
31:
  %32 = load i8, ptr %14, align 1
  %33 = zext i8 %32 to i32
  br label %34
34:
  %35 = phi i32 [ %27, %26 ], [ %30, %28 ], [ %33, %31 ]
  %36 = load i32, ptr @__sent, align 4
  %37 = add i32 %36, 1
  store i32 %37, ptr @__sent, align 4
  %38 = load i32, ptr @__skipped, align 4
  %39 = icmp ugt i32 %37, %38
  br i1 %39, label %40, label %41
40:
  tail call void @__send(i32 noundef %35, i32 noundef %25, i32 noundef %37) #18
  br label %41
41:
  %42 = sub i32 %15, %25
  %43 = getelementptr inbounds nuw i8, ptr %14, i32 %25
  %44 = icmp eq i32 %42, 0
  br i1 %44, label %45, label %13
45:
  %46 = phi i32 [ %12, %10 ], [ 0, %8 ], [ %2, %41 ]
  ret i32 %46
}
define dso_local void @__run() local_unnamed_addr #0 {
  %1 = tail call i32 @main() #18
  tail call void @exit(i32 noundef %1) #16
  unreachable
}
