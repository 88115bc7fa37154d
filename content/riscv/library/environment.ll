source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
@__str.environment = private unnamed_addr constant [8 x i8] c"program\00", align 1
@__arguments = dso_local local_unnamed_addr constant [2 x ptr] [ptr @__str.environment, ptr null], align 4
@__clock_readings.environment = internal unnamed_addr global i32 0, align 4
define dso_local noalias noundef ptr @getenv(ptr noundef readnone captures(none) %0) local_unnamed_addr #0 {
  ret ptr null
}
define dso_local void @_Exit(i32 noundef %0) local_unnamed_addr #1 {
  tail call void @exit(i32 noundef %0) #5
  unreachable
}
define dso_local void @_exit(i32 noundef %0) local_unnamed_addr #1 {
  tail call void @exit(i32 noundef %0) #5
  unreachable
}
define dso_local i32 @clock() local_unnamed_addr #3 {
  %1 = load i32, ptr @__clock_readings.environment, align 4
  %2 = add i32 %1, 1
  store i32 %2, ptr @__clock_readings.environment, align 4
  %3 = mul i32 %1, 1000
  ret i32 %3
}
define dso_local range(i32 946684800, 950979768) i32 @time(ptr noundef writeonly captures(address_is_null) %0) local_unnamed_addr #4 {
  %2 = load i32, ptr @__clock_readings.environment, align 4
  %3 = add i32 %2, 1
  store i32 %3, ptr @__clock_readings.environment, align 4
  %4 = udiv i32 %2, 1000
  %5 = add nuw nsw i32 %4, 946684800
  %6 = icmp eq ptr %0, null
  br i1 %6, label %8, label %7
7:
  store i32 %5, ptr %0, align 4
  br label %8
8:
  ret i32 %5
}
define dso_local noundef i32 @clock_gettime(i32 noundef %0, ptr noundef writeonly captures(none) initializes((0, 8)) %1) local_unnamed_addr #4 {
  %3 = load i32, ptr @__clock_readings.environment, align 4
  %4 = add i32 %3, 1
  store i32 %4, ptr @__clock_readings.environment, align 4
  %5 = freeze i32 %3
  %6 = udiv i32 %5, 1000
  %7 = add nuw nsw i32 %6, 946684800
  %8 = mul i32 %6, 1000
  %9 = sub i32 %5, %8
  %10 = mul nuw nsw i32 %9, 1000000
  store i32 %7, ptr %1, align 4
  %11 = getelementptr inbounds nuw i8, ptr %1, i32 4
  store i32 %10, ptr %11, align 4
  ret i32 0
}
define dso_local noundef i32 @gettimeofday(ptr noalias noundef writeonly captures(none) initializes((0, 8)) %0, ptr noalias noundef readnone captures(none) %1) local_unnamed_addr #4 {
  %3 = load i32, ptr @__clock_readings.environment, align 4
  %4 = add i32 %3, 1
  store i32 %4, ptr @__clock_readings.environment, align 4
  %5 = freeze i32 %3
  %6 = udiv i32 %5, 1000
  %7 = add nuw nsw i32 %6, 946684800
  %8 = mul i32 %6, 1000
  %9 = sub i32 %5, %8
  %10 = mul nuw nsw i32 %9, 1000
  store i32 %7, ptr %0, align 4
  %11 = getelementptr inbounds nuw i8, ptr %0, i32 4
  store i32 %10, ptr %11, align 4
  ret i32 0
}
define dso_local noundef double @difftime(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = sitofp i32 %0 to double
  %4 = sitofp i32 %1 to double
  %5 = fsub double %3, %4
  ret double %5
}
define dso_local noundef i32 @sleep(i32 noundef %0) local_unnamed_addr #0 {
  ret i32 0
}
define dso_local noundef i32 @usleep(i32 noundef %0) local_unnamed_addr #0 {
  ret i32 0
}
define dso_local noundef i32 @nanosleep(ptr noundef readnone captures(none) %0, ptr noundef readnone captures(none) %1) local_unnamed_addr #0 {
  ret i32 0
}
