source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.source = type { ptr, i32, i32 }
define dso_local i32 @__field_peek(ptr noundef readonly captures(none) %0) local_unnamed_addr #0 {
  %2 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %3 = load i32, ptr %2, align 4
  %4 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %5 = load i32, ptr %4, align 4
  %6 = icmp eq i32 %3, %5
  br i1 %6, label %18, label %7
7:
  %8 = load ptr, ptr %0, align 4
  %9 = icmp eq ptr %8, null
  br i1 %9, label %10, label %12
10:
  %11 = tail call i32 @__peek() #6
  br label %18
12:
  %13 = getelementptr inbounds nuw i8, ptr %8, i32 %3
  %14 = load i8, ptr %13, align 1
  %15 = icmp eq i8 %14, 0
  %16 = zext i8 %14 to i32
  %17 = select i1 %15, i32 -1, i32 %16
  br label %18
18:
  %19 = phi i32 [ %11, %10 ], [ %17, %12 ], [ -1, %1 ]
  ret i32 %19
}
define dso_local i32 @__field_next(ptr noundef captures(none) %0) local_unnamed_addr #0 {
  %2 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %3 = load i32, ptr %2, align 4
  %4 = add i32 %3, 1
  store i32 %4, ptr %2, align 4
  %5 = load ptr, ptr %0, align 4
  %6 = icmp eq ptr %5, null
  br i1 %6, label %7, label %9
7:
  %8 = tail call i32 @__take() #6
  br label %9
9:
  %10 = tail call i32 @__field_peek(ptr noundef nonnull %0) #7
  ret i32 %10
}
define dso_local i32 @vsscanf(ptr noalias noundef %0, ptr noalias noundef %1, ptr noundef readonly captures(none) %2) local_unnamed_addr #0 {
  %4 = tail call fastcc i32 @__scan_formatted.scan(ptr noundef %0, ptr noundef %1, ptr noundef %2) #7
  ret i32 %4
}
define internal fastcc i32 @__scan_formatted.scan(ptr noundef %0, ptr noundef %1, ptr noundef readonly captures(none) %2) unnamed_addr #0 {
  %4 = alloca %struct.source, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #8
  store ptr %0, ptr %4, align 4
  %5 = getelementptr inbounds nuw i8, ptr %4, i32 4
  store i32 0, ptr %5, align 4
  %6 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %7 = load i8, ptr %1, align 1
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %162, label %9
9:
  %10 = phi ptr [ %159, %155 ], [ %1, %3 ]
  %11 = phi ptr [ %157, %155 ], [ %2, %3 ]
  %12 = phi i32 [ %156, %155 ], [ 0, %3 ]
  store i32 -1, ptr %6, align 4
  %13 = load i8, ptr %10, align 1
  switch i8 %13, label %22 [
    i8 32, label %14
    i8 13, label %14
    i8 12, label %14
    i8 11, label %14
    i8 10, label %14
    i8 9, label %14
    i8 37, label %16
  ]
14:
  %15 = call fastcc i32 @__skip_spaces.scan(ptr noundef %4) #7
  br label %155
16:
  %17 = getelementptr inbounds nuw i8, ptr %10, i32 1
  %18 = load i8, ptr %17, align 1
  %19 = icmp eq i8 %18, 37
  br i1 %19, label %20, label %39
20:
  %21 = call fastcc i32 @__skip_spaces.scan(ptr noundef %4) #7
  br label %24
22:
  %23 = call i32 @__field_peek(ptr noundef nonnull %4) #7
  br label %24
24:
  %25 = phi ptr [ %17, %20 ], [ %10, %22 ]
  %26 = phi i32 [ %21, %20 ], [ %23, %22 ]
  %27 = load i8, ptr %25, align 1
  %28 = zext i8 %27 to i32
  %29 = icmp eq i32 %26, %28
  br i1 %29, label %30, label %34
30:
  %31 = load i32, ptr %5, align 4
  %32 = add i32 %31, 1
  store i32 %32, ptr %6, align 4
  %33 = call i32 @__field_next(ptr noundef nonnull %4) #7
  br label %155
34:
  %35 = icmp ne i32 %26, -1
  %36 = icmp ne i32 %12, 0
  %37 = select i1 %35, i1 true, i1 %36
  %38 = select i1 %37, i32 %12, i32 -1
  br label %162
39:
  %40 = icmp ne i8 %18, 42
  %41 = zext i1 %40 to i32
  %42 = xor i1 %40, true
  %43 = zext i1 %42 to i32
  %44 = getelementptr inbounds nuw i8, ptr %17, i32 %43
  %45 = load i8, ptr %44, align 1
  %46 = add i8 %45, -58
  %47 = icmp ult i8 %46, -10
  br i1 %47, label %48, label %52
48:
  %49 = phi i8 [ %45, %39 ], [ %61, %52 ]
  %50 = phi i32 [ 0, %39 ], [ %59, %52 ]
  %51 = phi ptr [ %44, %39 ], [ %60, %52 ]
  br label %64
52:
  %53 = phi i8 [ %61, %52 ], [ %45, %39 ]
  %54 = phi ptr [ %60, %52 ], [ %44, %39 ]
  %55 = phi i32 [ %59, %52 ], [ 0, %39 ]
  %56 = zext nneg i8 %53 to i32
  %57 = mul nsw i32 %55, 10
  %58 = add i32 %57, -48
  %59 = add i32 %58, %56
  %60 = getelementptr inbounds nuw i8, ptr %54, i32 1
  %61 = load i8, ptr %60, align 1
  %62 = add i8 %61, -58
  %63 = icmp ult i8 %62, -10
  br i1 %63, label %48, label %52
64:
  %65 = phi i8 [ %77, %74 ], [ %49, %48 ]
  %66 = phi i32 [ %75, %74 ], [ 0, %48 ]
  %67 = phi ptr [ %76, %74 ], [ %51, %48 ]
  switch i8 %65, label %82 [
    i8 108, label %68
    i8 104, label %70
    i8 106, label %72
    i8 76, label %73
    i8 122, label %74
    i8 116, label %74
    i8 91, label %78
  ]
68:
  %69 = add nsw i32 %66, 1
  br label %74
70:
  %71 = add nsw i32 %66, -1
  br label %74
72:
  br label %74
73:
  br label %74
74:
  %75 = phi i32 [ %69, %68 ], [ %71, %70 ], [ 2, %72 ], [ 3, %73 ], [ %66, %64 ], [ %66, %64 ]
  %76 = getelementptr inbounds nuw i8, ptr %67, i32 1
  %77 = load i8, ptr %76, align 1
  br label %64
78:
  %79 = getelementptr inbounds nuw i8, ptr %67, i32 1
  %80 = call fastcc ptr @__end_of_set.scan(ptr noundef nonnull %79) #7
  %81 = load i8, ptr %80, align 1
  br label %82
82:
  %83 = phi i8 [ %81, %78 ], [ %65, %64 ]
  %84 = phi ptr [ %80, %78 ], [ %67, %64 ]
  %85 = icmp eq i8 %83, 0
  br i1 %85, label %162, label %86
86:
  br i1 %40, label %87, label %90
87:
  %88 = getelementptr inbounds nuw i8, ptr %11, i32 4
  %89 = load ptr, ptr %11, align 4
  br label %90
90:
  %91 = phi ptr [ %88, %87 ], [ %11, %86 ]
  %92 = phi ptr [ %89, %87 ], [ null, %86 ]
  switch i8 %65, label %111 [
    i8 110, label %93
    i8 99, label %109
    i8 91, label %109
  ]
93:
  %94 = icmp eq ptr %92, null
  br i1 %94, label %155, label %95
95:
  %96 = load i32, ptr %5, align 4
  %97 = icmp sgt i32 %66, 1
  br i1 %97, label %98, label %100
98:
  %99 = zext i32 %96 to i64
  store i64 %99, ptr %92, align 8
  br label %155
100:
  %101 = icmp sgt i32 %66, -1
  br i1 %101, label %102, label %103
102:
  store i32 %96, ptr %92, align 4
  br label %155
103:
  %104 = icmp eq i32 %66, -1
  br i1 %104, label %105, label %107
105:
  %106 = trunc i32 %96 to i16
  store i16 %106, ptr %92, align 2
  br label %155
107:
  %108 = trunc i32 %96 to i8
  store i8 %108, ptr %92, align 1
  br label %155
109:
  %110 = call i32 @__field_peek(ptr noundef nonnull %4) #7
  br label %113
111:
  %112 = call fastcc i32 @__skip_spaces.scan(ptr noundef %4) #7
  br label %113
113:
  %114 = phi i32 [ %110, %109 ], [ %112, %111 ]
  %115 = icmp eq i32 %114, -1
  br i1 %115, label %152, label %116
116:
  %117 = icmp eq i32 %50, 0
  br i1 %117, label %118, label %121
118:
  %119 = load i8, ptr %67, align 1
  %120 = icmp eq i8 %119, 99
  br i1 %120, label %121, label %126
121:
  %122 = load i32, ptr %5, align 4
  %123 = call i32 @llvm.umax.i32(i32 %50, i32 1)
  %124 = add i32 %122, %123
  store i32 %124, ptr %6, align 4
  %125 = load i8, ptr %67, align 1
  br label %126
126:
  %127 = phi i8 [ %125, %121 ], [ %119, %118 ]
  switch i8 %127, label %138 [
    i8 100, label %128
    i8 117, label %128
    i8 105, label %130
    i8 111, label %132
    i8 120, label %134
    i8 88, label %134
    i8 112, label %134
    i8 99, label %136
    i8 115, label %136
    i8 91, label %136
  ]
128:
  %129 = call fastcc i32 @__scan_integer.scan(ptr noundef nonnull %4, ptr noundef %92, i32 noundef %66, i32 noundef 10) #7
  br label %148
130:
  %131 = call fastcc i32 @__scan_integer.scan(ptr noundef nonnull %4, ptr noundef %92, i32 noundef %66, i32 noundef 0) #7
  br label %148
132:
  %133 = call fastcc i32 @__scan_integer.scan(ptr noundef nonnull %4, ptr noundef %92, i32 noundef %66, i32 noundef 8) #7
  br label %148
134:
  %135 = call fastcc i32 @__scan_integer.scan(ptr noundef nonnull %4, ptr noundef %92, i32 noundef %66, i32 noundef 16) #7
  br label %148
136:
  %137 = call fastcc i32 @__scan_text.scan(ptr noundef nonnull %4, ptr noundef %92, ptr noundef nonnull %67, ptr noundef nonnull %84) #7
  br label %148
138:
  %139 = or i8 %127, 32
  %140 = icmp ne i8 %139, 97
  %141 = add i8 %139, -104
  %142 = icmp ult i8 %141, -3
  %143 = and i1 %140, %142
  br i1 %143, label %162, label %144
144:
  %145 = call i32 @__scan_float(ptr noundef nonnull %4, ptr noundef %92, i32 noundef %66) #6
  %146 = icmp ne i32 %145, 0
  %147 = zext i1 %146 to i32
  br label %148
148:
  %149 = phi i32 [ %137, %136 ], [ %129, %128 ], [ %131, %130 ], [ %133, %132 ], [ %135, %134 ], [ %147, %144 ]
  %150 = icmp eq i32 %149, 0
  %151 = add nsw i32 %12, %41
  br i1 %150, label %162, label %155
152:
  %153 = icmp eq i32 %12, 0
  %154 = select i1 %153, i32 -1, i32 %12
  br label %162
155:
  %156 = phi i32 [ %12, %14 ], [ %12, %30 ], [ %12, %107 ], [ %12, %105 ], [ %12, %102 ], [ %12, %98 ], [ %151, %148 ], [ %12, %93 ]
  %157 = phi ptr [ %11, %14 ], [ %11, %30 ], [ %91, %107 ], [ %91, %105 ], [ %91, %102 ], [ %91, %98 ], [ %91, %148 ], [ %91, %93 ]
  %158 = phi ptr [ %10, %14 ], [ %25, %30 ], [ %84, %107 ], [ %84, %105 ], [ %84, %102 ], [ %84, %98 ], [ %84, %148 ], [ %84, %93 ]
  %159 = getelementptr inbounds nuw i8, ptr %158, i32 1
  %160 = load i8, ptr %159, align 1
  %161 = icmp eq i8 %160, 0
  br i1 %161, label %162, label %9
162:
  %163 = phi i32 [ %38, %34 ], [ %154, %152 ], [ 0, %3 ], [ %156, %155 ], [ %12, %82 ], [ %12, %148 ], [ %12, %138 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #8
  ret i32 %163
}
define dso_local i32 @vscanf(ptr noalias noundef %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = tail call fastcc i32 @__scan_formatted.scan(ptr noundef null, ptr noundef %0, ptr noundef %1) #7
  ret i32 %3
}
define dso_local i32 @vfscanf(ptr noalias noundef readnone captures(address) %0, ptr noalias noundef %1, ptr noundef readonly captures(none) %2) local_unnamed_addr #0 {
  %4 = icmp eq ptr %0, inttoptr (i32 4 to ptr)
  br i1 %4, label %5, label %7
5:
  %6 = tail call fastcc i32 @__scan_formatted.scan(ptr noundef null, ptr noundef %1, ptr noundef %2) #7
  br label %7
7:
  %8 = phi i32 [ %6, %5 ], [ -1, %3 ]
  ret i32 %8
}
define dso_local i32 @sscanf(ptr noalias noundef %0, ptr noalias noundef %1, ...) local_unnamed_addr #0 {
  %3 = alloca ptr, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #8
  call void @llvm.va_start.p0(ptr nonnull %3)
  %4 = load ptr, ptr %3, align 4
  %5 = call fastcc i32 @__scan_formatted.scan(ptr noundef %0, ptr noundef %1, ptr noundef %4) #7
  call void @llvm.va_end.p0(ptr nonnull %3)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #8
  ret i32 %5
}
define dso_local i32 @scanf(ptr noalias noundef %0, ...) local_unnamed_addr #0 {
  %2 = alloca ptr, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #8
  call void @llvm.va_start.p0(ptr nonnull %2)
  %3 = load ptr, ptr %2, align 4
  %4 = call fastcc i32 @__scan_formatted.scan(ptr noundef null, ptr noundef %0, ptr noundef %3) #7
  call void @llvm.va_end.p0(ptr nonnull %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #8
  ret i32 %4
}
define dso_local i32 @fscanf(ptr noalias noundef readnone captures(address) %0, ptr noalias noundef %1, ...) local_unnamed_addr #0 {
  %3 = alloca ptr, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #8
  call void @llvm.va_start.p0(ptr nonnull %3)
  %4 = load ptr, ptr %3, align 4
  %5 = call i32 @vfscanf(ptr noundef %0, ptr noundef %1, ptr noundef %4) #7
  call void @llvm.va_end.p0(ptr nonnull %3)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #8
  ret i32 %5
}
define internal fastcc range(i32 14, 9) i32 @__skip_spaces.scan(ptr noundef nonnull captures(none) %0) unnamed_addr #0 {
  %2 = tail call i32 @__field_peek(ptr noundef nonnull %0) #7
  br label %3
3:
  %4 = phi i32 [ %2, %1 ], [ %6, %5 ]
  switch i32 %4, label %7 [
    i32 32, label %5
    i32 13, label %5
    i32 12, label %5
    i32 11, label %5
    i32 10, label %5
    i32 9, label %5
  ]
5:
  %6 = tail call i32 @__field_next(ptr noundef nonnull %0) #7
  br label %3
7:
  ret i32 %4
}
define internal fastcc noundef ptr @__end_of_set.scan(ptr noundef readonly captures(ret: address, provenance) %0) unnamed_addr #4 {
  %2 = load i8, ptr %0, align 1
  %3 = icmp eq i8 %2, 94
  %4 = zext i1 %3 to i32
  %5 = getelementptr inbounds nuw i8, ptr %0, i32 %4
  %6 = load i8, ptr %5, align 1
  %7 = icmp eq i8 %6, 93
  %8 = zext i1 %7 to i32
  %9 = getelementptr inbounds nuw i8, ptr %5, i32 %8
  br label %10
10:
  %11 = phi ptr [ %9, %1 ], [ %14, %13 ]
  %12 = load i8, ptr %11, align 1
  switch i8 %12, label %13 [
    i8 0, label %15
    i8 93, label %15
  ]
13:
  %14 = getelementptr inbounds nuw i8, ptr %11, i32 1
  br label %10
15:
  ret ptr %11
}
define internal fastcc range(i32 0, 2) i32 @__scan_integer.scan(ptr noundef nonnull captures(none) %0, ptr noundef writeonly captures(address_is_null) %1, i32 noundef %2, i32 noundef range(i32 0, 17) %3) unnamed_addr #0 {
  %5 = tail call i32 @__field_peek(ptr noundef nonnull %0) #7
  %6 = icmp eq i32 %5, 45
  switch i32 %5, label %9 [
    i32 45, label %7
    i32 43, label %7
  ]
7:
  %8 = tail call i32 @__field_next(ptr noundef nonnull %0) #7
  br label %9
9:
  %10 = phi i32 [ %8, %7 ], [ %5, %4 ]
  %11 = icmp eq i32 %10, 48
  br i1 %11, label %12, label %24
12:
  %13 = and i32 %3, 15
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %15, label %27
15:
  %16 = tail call i32 @__field_next(ptr noundef nonnull %0) #7
  %17 = and i32 %16, -33
  %18 = icmp eq i32 %17, 88
  br i1 %18, label %19, label %21
19:
  %20 = tail call i32 @__field_next(ptr noundef nonnull %0) #7
  br label %27
21:
  %22 = icmp eq i32 %3, 0
  %23 = select i1 %22, i32 8, i32 %3
  br label %27
24:
  %25 = icmp eq i32 %3, 0
  %26 = select i1 %25, i32 10, i32 %3
  br label %27
27:
  %28 = phi i32 [ 1, %21 ], [ 0, %24 ], [ 1, %19 ], [ 0, %12 ]
  %29 = phi i32 [ %16, %21 ], [ %10, %24 ], [ %20, %19 ], [ 48, %12 ]
  %30 = phi i32 [ %23, %21 ], [ %26, %24 ], [ 16, %19 ], [ %3, %12 ]
  %31 = zext nneg i32 %30 to i64
  br label %32
32:
  %33 = phi i32 [ %29, %27 ], [ %55, %51 ]
  %34 = phi i32 [ %28, %27 ], [ 1, %51 ]
  %35 = phi i64 [ 0, %27 ], [ %54, %51 ]
  %36 = add i32 %33, -48
  %37 = icmp ugt i32 %36, 9
  br i1 %37, label %38, label %44
38:
  %39 = or i32 %33, 32
  %40 = add i32 %39, -97
  %41 = icmp ult i32 %40, 26
  %42 = add nsw i32 %39, -87
  %43 = select i1 %41, i32 %42, i32 36
  br label %44
44:
  %45 = phi i32 [ %43, %38 ], [ %36, %32 ]
  %46 = icmp ult i32 %45, %30
  br i1 %46, label %51, label %47
47:
  %48 = icmp ne i32 %34, 0
  %49 = icmp ne ptr %1, null
  %50 = and i1 %49, %48
  br i1 %50, label %56, label %71
51:
  %52 = mul i64 %35, %31
  %53 = zext nneg i32 %45 to i64
  %54 = add i64 %52, %53
  %55 = tail call i32 @__field_next(ptr noundef nonnull %0) #7
  br label %32
56:
  %57 = sub i64 0, %35
  %58 = select i1 %6, i64 %57, i64 %35
  %59 = icmp sgt i32 %2, 1
  br i1 %59, label %60, label %61
60:
  store i64 %58, ptr %1, align 8
  br label %71
61:
  %62 = icmp sgt i32 %2, -1
  br i1 %62, label %63, label %65
63:
  %64 = trunc i64 %58 to i32
  store i32 %64, ptr %1, align 4
  br label %71
65:
  %66 = icmp eq i32 %2, -1
  br i1 %66, label %67, label %69
67:
  %68 = trunc i64 %58 to i16
  store i16 %68, ptr %1, align 2
  br label %71
69:
  %70 = trunc i64 %58 to i8
  store i8 %70, ptr %1, align 1
  br label %71
71:
  ret i32 %34
}
define internal fastcc range(i32 0, 2) i32 @__scan_text.scan(ptr noundef nonnull captures(none) %0, ptr noundef writeonly captures(address) %1, ptr noundef readonly %2, ptr noundef readonly %3) unnamed_addr #0 {
  %5 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %6 = load i32, ptr %5, align 4
  %7 = tail call i32 @__field_peek(ptr noundef nonnull %0) #7
  %8 = getelementptr inbounds nuw i8, ptr %2, i32 1
  %9 = icmp eq i32 %7, -1
  br i1 %9, label %27, label %10
10:
  %11 = phi i32 [ %25, %23 ], [ %7, %4 ]
  %12 = phi ptr [ %24, %23 ], [ %1, %4 ]
  %13 = load i8, ptr %2, align 1
  switch i8 %13, label %18 [
    i8 115, label %14
    i8 91, label %15
  ]
14:
  switch i32 %11, label %18 [
    i32 32, label %27
    i32 13, label %27
    i32 12, label %27
    i32 11, label %27
    i32 10, label %27
    i32 9, label %27
  ]
15:
  %16 = tail call fastcc i32 @__is_in_set.scan(i32 noundef %11, ptr noundef nonnull %8, ptr noundef %3) #7
  %17 = icmp eq i32 %16, 0
  br i1 %17, label %27, label %18
18:
  %19 = icmp eq ptr %12, null
  br i1 %19, label %23, label %20
20:
  %21 = trunc i32 %11 to i8
  %22 = getelementptr inbounds nuw i8, ptr %12, i32 1
  store i8 %21, ptr %12, align 1
  br label %23
23:
  %24 = phi ptr [ %22, %20 ], [ null, %18 ]
  %25 = tail call i32 @__field_next(ptr noundef nonnull %0) #7
  %26 = icmp eq i32 %25, -1
  br i1 %26, label %27, label %10
27:
  %28 = phi ptr [ %1, %4 ], [ %12, %14 ], [ %12, %14 ], [ %12, %14 ], [ %12, %14 ], [ %12, %14 ], [ %12, %14 ], [ %12, %15 ], [ %24, %23 ]
  %29 = load i32, ptr %5, align 4
  %30 = icmp eq i32 %29, %6
  br i1 %30, label %37, label %31
31:
  %32 = icmp eq ptr %28, null
  br i1 %32, label %37, label %33
33:
  %34 = load i8, ptr %2, align 1
  %35 = icmp eq i8 %34, 99
  br i1 %35, label %37, label %36
36:
  store i8 0, ptr %28, align 1
  br label %37
37:
  %38 = phi i32 [ 0, %27 ], [ 1, %36 ], [ 1, %33 ], [ 1, %31 ]
  ret i32 %38
}
define internal fastcc range(i32 0, 2) i32 @__is_in_set.scan(i32 noundef range(i32 0, -1) %0, ptr noundef %1, ptr noundef %2) unnamed_addr #4 {
  %4 = load i8, ptr %1, align 1
  %5 = icmp eq i8 %4, 94
  %6 = zext i1 %5 to i32
  %7 = getelementptr inbounds nuw i8, ptr %1, i32 %6
  %8 = icmp eq ptr %7, %2
  br i1 %8, label %41, label %9
9:
  %10 = ptrtoint ptr %2 to i32
  br label %14
11:
  %12 = getelementptr inbounds nuw i8, ptr %33, i32 1
  %13 = icmp eq ptr %12, %2
  br i1 %13, label %41, label %14
14:
  %15 = phi ptr [ %7, %9 ], [ %12, %11 ]
  %16 = load i8, ptr %15, align 1
  %17 = zext i8 %16 to i32
  %18 = ptrtoint ptr %15 to i32
  %19 = sub i32 %10, %18
  %20 = icmp sgt i32 %19, 2
  br i1 %20, label %21, label %32
21:
  %22 = getelementptr inbounds nuw i8, ptr %15, i32 1
  %23 = load i8, ptr %22, align 1
  %24 = icmp eq i8 %23, 45
  br i1 %24, label %25, label %32
25:
  %26 = getelementptr inbounds nuw i8, ptr %15, i32 2
  %27 = load i8, ptr %26, align 1
  %28 = icmp ult i8 %27, %16
  %29 = select i1 %28, ptr %15, ptr %26
  %30 = tail call i8 @llvm.umax.i8(i8 %27, i8 %16)
  %31 = zext i8 %30 to i32
  br label %32
32:
  %33 = phi ptr [ %15, %14 ], [ %29, %25 ], [ %15, %21 ]
  %34 = phi i32 [ %17, %14 ], [ %31, %25 ], [ %17, %21 ]
  %35 = icmp slt i32 %0, %17
  %36 = icmp sgt i32 %0, %34
  %37 = select i1 %35, i1 true, i1 %36
  br i1 %37, label %11, label %38
38:
  %39 = xor i1 %5, true
  %40 = zext i1 %39 to i32
  br label %41
41:
  %42 = phi i32 [ %40, %38 ], [ %6, %3 ], [ %6, %11 ]
  ret i32 %42
}
