source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
@__str.errors = private unnamed_addr constant [8 x i8] c"Success\00", align 1
@__str.1.errors = private unnamed_addr constant [26 x i8] c"No such file or directory\00", align 1
@__str.2.errors = private unnamed_addr constant [19 x i8] c"Input/output error\00", align 1
@__str.3.errors = private unnamed_addr constant [23 x i8] c"Cannot allocate memory\00", align 1
@__str.4.errors = private unnamed_addr constant [17 x i8] c"Invalid argument\00", align 1
@__str.5.errors = private unnamed_addr constant [33 x i8] c"Numerical argument out of domain\00", align 1
@__str.6.errors = private unnamed_addr constant [30 x i8] c"Numerical result out of range\00", align 1
@__str.7.errors = private unnamed_addr constant [14 x i8] c"Unknown error\00", align 1
@__str.8.errors = private unnamed_addr constant [3 x i8] c": \00", align 1
@errno = dso_local local_unnamed_addr global i32 0, align 4
@__str.9.errors = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
define dso_local noundef nonnull ptr @strerror(i32 noundef %0) local_unnamed_addr #0 {
  switch i32 %0, label %8 [
    i32 0, label %9
    i32 2, label %2
    i32 5, label %3
    i32 12, label %4
    i32 22, label %5
    i32 33, label %6
    i32 34, label %7
  ]
2:
  br label %9
3:
  br label %9
4:
  br label %9
5:
  br label %9
6:
  br label %9
7:
  br label %9
8:
  br label %9
9:
  %10 = phi ptr [ @__str.7.errors, %8 ], [ @__str.6.errors, %7 ], [ @__str.1.errors, %2 ], [ @__str.2.errors, %3 ], [ @__str.3.errors, %4 ], [ @__str.4.errors, %5 ], [ @__str.5.errors, %6 ], [ @__str.errors, %1 ]
  ret ptr %10
}
define dso_local void @perror(ptr noundef %0) local_unnamed_addr #1 {
  %2 = icmp eq ptr %0, null
  br i1 %2, label %9, label %3
3:
  %4 = load i8, ptr %0, align 1
  %5 = icmp eq i8 %4, 0
  br i1 %5, label %9, label %6
6:
  %7 = tail call i32 @fputs(ptr noundef nonnull %0, ptr noundef nonnull inttoptr (i32 3 to ptr)) #3
  %8 = tail call i32 @fputs(ptr noundef nonnull @__str.8.errors, ptr noundef nonnull inttoptr (i32 3 to ptr)) #3
  br label %9
9:
  %10 = load i32, ptr @errno, align 4
  %11 = tail call ptr @strerror(i32 noundef %10) #4
  %12 = tail call i32 @fputs(ptr noundef nonnull %11, ptr noundef nonnull inttoptr (i32 3 to ptr)) #3
  %13 = tail call i32 @fputs(ptr noundef nonnull @__str.9.errors, ptr noundef nonnull inttoptr (i32 3 to ptr)) #3
  ret void
}
