source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.sink = type { ptr, ptr, i32, i32 }
%struct.conversion = type { i32, i32, i32, i32, i32 }
@__str.print = private unnamed_addr constant [1 x i8] zeroinitializer, align 1
@__str.1.print = private unnamed_addr constant [6 x i8] c"(nil)\00", align 1
@__str.2.print = private unnamed_addr constant [7 x i8] c"(null)\00", align 1
@__str.3.print = private unnamed_addr constant [2 x i8] c"%\00", align 1
@__str.4.print = private unnamed_addr constant [2 x i8] c" \00", align 1
@__str.5.print = private unnamed_addr constant [2 x i8] c"0\00", align 1
@__str.6.print = private unnamed_addr constant [17 x i8] c"0123456789ABCDEF\00", align 1
@__str.7.print = private unnamed_addr constant [17 x i8] c"0123456789abcdef\00", align 1
@__str.8.print = private unnamed_addr constant [2 x i8] c"-\00", align 1
@__str.9.print = private unnamed_addr constant [2 x i8] c"+\00", align 1
@__str.10.print = private unnamed_addr constant [3 x i8] c"0X\00", align 1
@__str.11.print = private unnamed_addr constant [3 x i8] c"0x\00", align 1
define dso_local i32 @vfprintf(ptr noalias noundef %0, ptr noalias noundef %1, ptr noundef %2) local_unnamed_addr #0 {
  %4 = alloca %struct.sink, align 4
  %5 = ptrtoint ptr %0 to i32
  switch i32 %5, label %11 [
    i32 3, label %6
    i32 1, label %6
  ]
6:
  store ptr %0, ptr %4, align 4
  %7 = getelementptr inbounds nuw i8, ptr %4, i32 4
  store ptr null, ptr %7, align 4
  %8 = getelementptr inbounds nuw i8, ptr %4, i32 8
  store i32 0, ptr %8, align 4
  %9 = getelementptr inbounds nuw i8, ptr %4, i32 12
  store i32 0, ptr %9, align 4
  %10 = call fastcc i32 @__put_formatted.print(ptr noundef %4, ptr noundef %1, ptr noundef %2) #6
  br label %11
11:
  %12 = phi i32 [ %10, %6 ], [ -1, %3 ]
  ret i32 %12
}
define internal fastcc i32 @__put_formatted.print(ptr noundef nonnull %0, ptr noundef %1, ptr noundef readonly %2) unnamed_addr #0 {
  %4 = alloca i8, align 1
  %5 = alloca %struct.conversion, align 4
  %6 = getelementptr inbounds nuw i8, ptr %5, i32 12
  %7 = getelementptr inbounds nuw i8, ptr %5, i32 4
  %8 = getelementptr inbounds nuw i8, ptr %5, i32 8
  %9 = getelementptr inbounds nuw i8, ptr %5, i32 16
  %10 = getelementptr inbounds nuw i8, ptr %0, i32 12
  br label %11
11:
  %12 = phi ptr [ %2, %3 ], [ %226, %225 ]
  %13 = phi ptr [ %1, %3 ], [ %140, %225 ]
  br label %14
14:
  %15 = phi ptr [ %13, %11 ], [ %18, %17 ]
  %16 = load i8, ptr %15, align 1
  switch i8 %16, label %17 [
    i8 0, label %19
    i8 37, label %19
  ]
17:
  %18 = getelementptr inbounds nuw i8, ptr %15, i32 1
  br label %14
19:
  %20 = icmp eq ptr %15, %13
  br i1 %20, label %26, label %21
21:
  %22 = ptrtoint ptr %15 to i32
  %23 = ptrtoint ptr %13 to i32
  %24 = sub i32 %22, %23
  call void @__put_bytes.print(ptr noundef nonnull %0, ptr noundef %13, i32 noundef %24) #6
  %25 = load i8, ptr %15, align 1
  br label %26
26:
  %27 = phi i8 [ %25, %21 ], [ %16, %19 ]
  %28 = icmp eq i8 %27, 0
  br i1 %28, label %29, label %31
29:
  %30 = load i32, ptr %10, align 4
  ret i32 %30
31:
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #7
  %32 = getelementptr inbounds nuw i8, ptr %15, i32 1
  %33 = load i8, ptr %32, align 1
  %34 = icmp ult i8 %33, 49
  br i1 %34, label %35, label %62
35:
  %36 = phi i8 [ %52, %49 ], [ %33, %31 ]
  %37 = phi i32 [ %50, %49 ], [ 0, %31 ]
  %38 = phi ptr [ %51, %49 ], [ %32, %31 ]
  switch i8 %36, label %62 [
    i8 48, label %39
    i8 45, label %41
    i8 43, label %43
    i8 32, label %45
    i8 35, label %47
    i8 39, label %49
    i8 42, label %54
  ]
39:
  %40 = or i32 %37, 2
  br label %49
41:
  %42 = or i32 %37, 1
  br label %49
43:
  %44 = or i32 %37, 4
  br label %49
45:
  %46 = or i32 %37, 8
  br label %49
47:
  %48 = or i32 %37, 16
  br label %49
49:
  %50 = phi i32 [ %40, %39 ], [ %42, %41 ], [ %44, %43 ], [ %46, %45 ], [ %48, %47 ], [ %37, %35 ]
  %51 = getelementptr inbounds nuw i8, ptr %38, i32 1
  %52 = load i8, ptr %51, align 1
  %53 = icmp ult i8 %52, 49
  br i1 %53, label %35, label %62
54:
  %55 = getelementptr inbounds nuw i8, ptr %38, i32 1
  %56 = getelementptr inbounds nuw i8, ptr %12, i32 4
  %57 = load i32, ptr %12, align 4
  %58 = icmp slt i32 %57, 0
  br i1 %58, label %59, label %62
59:
  %60 = or i32 %37, 1
  %61 = sub nsw i32 0, %57
  br label %62
62:
  %63 = phi ptr [ %56, %54 ], [ %12, %31 ], [ %56, %59 ], [ %12, %35 ], [ %12, %49 ]
  %64 = phi ptr [ %55, %54 ], [ %32, %31 ], [ %55, %59 ], [ %51, %49 ], [ %38, %35 ]
  %65 = phi i32 [ %37, %54 ], [ 0, %31 ], [ %60, %59 ], [ %50, %49 ], [ %37, %35 ]
  %66 = phi i32 [ %57, %54 ], [ 0, %31 ], [ %61, %59 ], [ 0, %35 ], [ 0, %49 ]
  %67 = load i8, ptr %64, align 1
  %68 = add i8 %67, -58
  %69 = icmp ult i8 %68, -10
  br i1 %69, label %82, label %70
70:
  %71 = phi i8 [ %79, %70 ], [ %67, %62 ]
  %72 = phi i32 [ %78, %70 ], [ %66, %62 ]
  %73 = phi ptr [ %76, %70 ], [ %64, %62 ]
  %74 = zext nneg i8 %71 to i32
  %75 = mul nsw i32 %72, 10
  %76 = getelementptr inbounds nuw i8, ptr %73, i32 1
  %77 = add nsw i32 %74, -48
  %78 = add i32 %77, %75
  %79 = load i8, ptr %76, align 1
  %80 = add i8 %79, -58
  %81 = icmp ult i8 %80, -10
  br i1 %81, label %82, label %70
82:
  %83 = phi ptr [ %64, %62 ], [ %76, %70 ]
  %84 = phi i32 [ %66, %62 ], [ %78, %70 ]
  %85 = phi i8 [ %67, %62 ], [ %79, %70 ]
  %86 = icmp eq i8 %85, 46
  br i1 %86, label %87, label %115
87:
  %88 = getelementptr inbounds nuw i8, ptr %83, i32 1
  %89 = load i8, ptr %88, align 1
  %90 = icmp eq i8 %89, 42
  br i1 %90, label %91, label %96
91:
  %92 = getelementptr inbounds nuw i8, ptr %83, i32 2
  %93 = getelementptr inbounds nuw i8, ptr %63, i32 4
  %94 = load i32, ptr %63, align 4
  %95 = load i8, ptr %92, align 1
  br label %96
96:
  %97 = phi ptr [ %93, %91 ], [ %63, %87 ]
  %98 = phi i8 [ %95, %91 ], [ %89, %87 ]
  %99 = phi ptr [ %92, %91 ], [ %88, %87 ]
  %100 = phi i32 [ %94, %91 ], [ 0, %87 ]
  %101 = add i8 %98, -58
  %102 = icmp ult i8 %101, -10
  br i1 %102, label %115, label %103
103:
  %104 = phi i8 [ %112, %103 ], [ %98, %96 ]
  %105 = phi i32 [ %111, %103 ], [ %100, %96 ]
  %106 = phi ptr [ %109, %103 ], [ %99, %96 ]
  %107 = zext nneg i8 %104 to i32
  %108 = mul nsw i32 %105, 10
  %109 = getelementptr inbounds nuw i8, ptr %106, i32 1
  %110 = add nsw i32 %107, -48
  %111 = add i32 %110, %108
  %112 = load i8, ptr %109, align 1
  %113 = add i8 %112, -58
  %114 = icmp ult i8 %113, -10
  br i1 %114, label %115, label %103
115:
  %116 = phi ptr [ %97, %96 ], [ %63, %82 ], [ %97, %103 ]
  %117 = phi ptr [ %99, %96 ], [ %83, %82 ], [ %109, %103 ]
  %118 = phi i32 [ %100, %96 ], [ -1, %82 ], [ %111, %103 ]
  store i32 0, ptr %6, align 4
  br label %119
119:
  %120 = phi i32 [ 0, %115 ], [ %131, %130 ]
  %121 = phi ptr [ %117, %115 ], [ %132, %130 ]
  %122 = load i8, ptr %121, align 1
  switch i8 %122, label %133 [
    i8 108, label %123
    i8 104, label %125
    i8 106, label %128
    i8 76, label %127
    i8 122, label %130
    i8 116, label %130
  ]
123:
  %124 = add nsw i32 %120, 1
  br label %128
125:
  %126 = add nsw i32 %120, -1
  br label %128
127:
  br label %128
128:
  %129 = phi i32 [ 3, %127 ], [ %124, %123 ], [ %126, %125 ], [ 2, %119 ]
  store i32 %129, ptr %6, align 4
  br label %130
130:
  %131 = phi i32 [ %120, %119 ], [ %120, %119 ], [ %129, %128 ]
  %132 = getelementptr inbounds nuw i8, ptr %121, i32 1
  br label %119
133:
  store i32 %65, ptr %5, align 4
  store i32 %84, ptr %7, align 4
  %134 = call i32 @llvm.smax.i32(i32 %118, i32 -1)
  store i32 %134, ptr %8, align 4
  %135 = load i8, ptr %121, align 1
  %136 = zext i8 %135 to i32
  store i32 %136, ptr %9, align 4
  %137 = load i8, ptr %121, align 1
  %138 = icmp ne i8 %137, 0
  %139 = zext i1 %138 to i32
  %140 = getelementptr inbounds nuw i8, ptr %121, i32 %139
  %141 = icmp ne i8 %135, 100
  %142 = icmp ne i8 %135, 105
  %143 = and i1 %141, %142
  switch i8 %135, label %175 [
    i8 117, label %146
    i8 105, label %146
    i8 100, label %146
    i8 120, label %145
    i8 112, label %145
    i8 88, label %145
    i8 111, label %144
  ]
144:
  br label %146
145:
  br label %146
146:
  %147 = phi i32 [ 16, %145 ], [ 10, %133 ], [ 10, %133 ], [ 8, %144 ], [ 10, %133 ]
  %148 = icmp sgt i32 %120, 1
  br i1 %148, label %149, label %154
149:
  %150 = getelementptr inbounds nuw i8, ptr %116, i32 7
  %151 = call align 8 ptr @llvm.ptrmask.p0.i32(ptr nonnull %150, i32 -8)
  %152 = getelementptr inbounds nuw i8, ptr %151, i32 8
  %153 = load i64, ptr %151, align 8
  br label %167
154:
  %155 = icmp eq i32 %120, -1
  %156 = select i1 %155, i32 16, i32 24
  %157 = icmp slt i32 %120, 0
  %158 = select i1 %157, i32 %156, i32 0
  %159 = getelementptr inbounds nuw i8, ptr %116, i32 4
  %160 = load i32, ptr %116, align 4
  %161 = shl i32 %160, %158
  %162 = ashr exact i32 %161, %158
  %163 = sext i32 %162 to i64
  %164 = lshr exact i32 %161, %158
  %165 = zext i32 %164 to i64
  %166 = select i1 %143, i64 %165, i64 %163
  br label %167
167:
  %168 = phi ptr [ %152, %149 ], [ %159, %154 ]
  %169 = phi i64 [ %153, %149 ], [ %166, %154 ]
  %170 = icmp ne i8 %135, 112
  %171 = icmp ne i64 %169, 0
  %172 = select i1 %170, i1 true, i1 %171
  br i1 %172, label %174, label %173
173:
  call fastcc void @__put_field.print(ptr noundef nonnull %0, ptr noundef nonnull readonly %5, ptr noundef nonnull @__str.print, i32 noundef 0, ptr noundef nonnull @__str.1.print, i32 noundef 5) #6
  br label %225
174:
  call fastcc void @__put_integer.print(ptr noundef nonnull %0, ptr noundef nonnull readonly %5, i64 noundef %169, i32 noundef %147) #6
  br label %225
175:
  %176 = or i32 %136, 32
  %177 = icmp ne i32 %176, 97
  %178 = add nsw i32 %176, -104
  %179 = icmp ult i32 %178, -3
  %180 = and i1 %177, %179
  br i1 %180, label %185, label %181
181:
  %182 = icmp eq i32 %120, 3
  br i1 %182, label %183, label %213
183:
  %184 = getelementptr inbounds nuw i8, ptr %116, i32 4
  br label %220
185:
  switch i8 %135, label %220 [
    i8 115, label %186
    i8 99, label %192
    i8 110, label %196
    i8 37, label %212
  ]
186:
  %187 = getelementptr inbounds nuw i8, ptr %116, i32 4
  %188 = load ptr, ptr %116, align 4
  %189 = icmp eq ptr %188, null
  %190 = select i1 %189, ptr @__str.2.print, ptr %188
  %191 = call i32 @strnlen(ptr noundef nonnull %190, i32 noundef %134) #8
  call fastcc void @__put_field.print(ptr noundef nonnull %0, ptr noundef nonnull readonly %5, ptr noundef nonnull @__str.print, i32 noundef 0, ptr noundef nonnull %190, i32 noundef %191) #6
  br label %225
192:
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #7
  %193 = getelementptr inbounds nuw i8, ptr %116, i32 4
  %194 = load i32, ptr %116, align 4
  %195 = trunc i32 %194 to i8
  store i8 %195, ptr %4, align 1
  call fastcc void @__put_field.print(ptr noundef nonnull %0, ptr noundef nonnull readonly %5, ptr noundef nonnull @__str.print, i32 noundef 0, ptr noundef nonnull %4, i32 noundef 1) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #7
  br label %225
196:
  %197 = getelementptr inbounds nuw i8, ptr %116, i32 4
  %198 = load ptr, ptr %116, align 4
  %199 = load i32, ptr %10, align 4
  %200 = icmp sgt i32 %120, 1
  br i1 %200, label %201, label %203
201:
  %202 = zext i32 %199 to i64
  store i64 %202, ptr %198, align 8
  br label %225
203:
  %204 = icmp sgt i32 %120, -1
  br i1 %204, label %205, label %206
205:
  store i32 %199, ptr %198, align 4
  br label %225
206:
  %207 = icmp eq i32 %120, -1
  br i1 %207, label %208, label %210
208:
  %209 = trunc i32 %199 to i16
  store i16 %209, ptr %198, align 2
  br label %225
210:
  %211 = trunc i32 %199 to i8
  store i8 %211, ptr %198, align 1
  br label %225
212:
  call void @__put_bytes.print(ptr noundef nonnull %0, ptr noundef nonnull @__str.3.print, i32 noundef 1) #6
  br label %225
213:
  %214 = getelementptr inbounds nuw i8, ptr %116, i32 7
  %215 = call align 8 ptr @llvm.ptrmask.p0.i32(ptr nonnull %214, i32 -8)
  %216 = getelementptr inbounds nuw i8, ptr %215, i32 8
  %217 = load double, ptr %215, align 8
  %218 = call i32 @__print_float(ptr noundef nonnull @__put_bytes.print, ptr noundef nonnull %0, double noundef %217, i32 noundef %136, i32 noundef %65, i32 noundef %84, i32 noundef %134) #8
  %219 = icmp slt i32 %218, 0
  br i1 %219, label %220, label %225
220:
  %221 = phi ptr [ %216, %213 ], [ %184, %183 ], [ %116, %185 ]
  %222 = ptrtoint ptr %140 to i32
  %223 = ptrtoint ptr %15 to i32
  %224 = sub i32 %222, %223
  call void @__put_bytes.print(ptr noundef nonnull %0, ptr noundef nonnull %15, i32 noundef %224) #6
  br label %225
225:
  %226 = phi ptr [ %216, %213 ], [ %221, %220 ], [ %168, %173 ], [ %168, %174 ], [ %116, %212 ], [ %197, %210 ], [ %197, %208 ], [ %197, %205 ], [ %197, %201 ], [ %193, %192 ], [ %187, %186 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #7
  br label %11
}
define dso_local i32 @vsnprintf(ptr noalias noundef %0, i32 noundef %1, ptr noalias noundef %2, ptr noundef %3) local_unnamed_addr #0 {
  %5 = alloca %struct.sink, align 4
  %6 = icmp eq i32 %1, 0
  %7 = tail call i32 @llvm.usub.sat.i32(i32 %1, i32 1)
  store ptr null, ptr %5, align 4
  %8 = getelementptr inbounds nuw i8, ptr %5, i32 4
  store ptr %0, ptr %8, align 4
  %9 = getelementptr inbounds nuw i8, ptr %5, i32 8
  store i32 %7, ptr %9, align 4
  %10 = getelementptr inbounds nuw i8, ptr %5, i32 12
  store i32 0, ptr %10, align 4
  %11 = call fastcc i32 @__put_formatted.print(ptr noundef %5, ptr noundef %2, ptr noundef %3) #6
  br i1 %6, label %15, label %12
12:
  %13 = call i32 @llvm.umin.i32(i32 %11, i32 %7)
  %14 = getelementptr inbounds nuw i8, ptr %0, i32 %13
  store i8 0, ptr %14, align 1
  br label %15
15:
  ret i32 %11
}
define dso_local i32 @vsprintf(ptr noalias noundef %0, ptr noalias noundef %1, ptr noundef %2) local_unnamed_addr #0 {
  %4 = tail call i32 @vsnprintf(ptr noundef %0, i32 noundef -1, ptr noundef %1, ptr noundef %2) #6
  ret i32 %4
}
define dso_local i32 @fprintf(ptr noalias noundef %0, ptr noalias noundef %1, ...) local_unnamed_addr #0 {
  %3 = alloca ptr, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #7
  call void @llvm.va_start.p0(ptr nonnull %3)
  %4 = load ptr, ptr %3, align 4
  %5 = call i32 @vfprintf(ptr noundef %0, ptr noundef %1, ptr noundef %4) #6
  call void @llvm.va_end.p0(ptr nonnull %3)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #7
  ret i32 %5
}
define dso_local i32 @snprintf(ptr noalias noundef %0, i32 noundef %1, ptr noalias noundef %2, ...) local_unnamed_addr #0 {
  %4 = alloca ptr, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #7
  call void @llvm.va_start.p0(ptr nonnull %4)
  %5 = load ptr, ptr %4, align 4
  %6 = call i32 @vsnprintf(ptr noundef %0, i32 noundef %1, ptr noundef %2, ptr noundef %5) #6
  call void @llvm.va_end.p0(ptr nonnull %4)
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #7
  ret i32 %6
}
define dso_local i32 @sprintf(ptr noalias noundef %0, ptr noalias noundef %1, ...) local_unnamed_addr #0 {
  %3 = alloca ptr, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #7
  call void @llvm.va_start.p0(ptr nonnull %3)
  %4 = load ptr, ptr %3, align 4
  %5 = call i32 @vsnprintf(ptr noundef %0, i32 noundef -1, ptr noundef %1, ptr noundef %4) #6
  call void @llvm.va_end.p0(ptr nonnull %3)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #7
  ret i32 %5
}
define internal void @__put_bytes.print(ptr noundef captures(none) %0, ptr noundef %1, i32 noundef %2) #0 {
  %4 = getelementptr inbounds nuw i8, ptr %0, i32 12
  %5 = load i32, ptr %4, align 4
  %6 = add i32 %5, %2
  store i32 %6, ptr %4, align 4
  %7 = load ptr, ptr %0, align 4
  %8 = icmp eq ptr %7, null
  br i1 %8, label %11, label %9
9:
  %10 = tail call i32 @__write(ptr noundef nonnull %7, ptr noundef %1, i32 noundef %2) #8
  br label %29
11:
  %12 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %13 = load ptr, ptr %12, align 4
  %14 = getelementptr inbounds nuw i8, ptr %0, i32 8
  %15 = icmp eq i32 %2, 0
  br i1 %15, label %29, label %16
16:
  %17 = phi i32 [ %23, %22 ], [ %2, %11 ]
  %18 = phi ptr [ %24, %22 ], [ %1, %11 ]
  %19 = phi i32 [ %26, %22 ], [ %5, %11 ]
  %20 = load i32, ptr %14, align 4
  %21 = icmp ult i32 %19, %20
  br i1 %21, label %22, label %29
22:
  %23 = add i32 %17, -1
  %24 = getelementptr inbounds nuw i8, ptr %18, i32 1
  %25 = load i8, ptr %18, align 1
  %26 = add nuw i32 %19, 1
  %27 = getelementptr inbounds nuw i8, ptr %13, i32 %19
  store i8 %25, ptr %27, align 1
  %28 = icmp eq i32 %23, 0
  br i1 %28, label %29, label %16
29:
  ret void
}
define internal fastcc void @__put_field.print(ptr noundef nonnull captures(none) %0, ptr noundef nonnull readonly captures(none) %1, ptr noundef %2, i32 noundef %3, ptr noundef %4, i32 noundef %5) unnamed_addr #0 {
  %7 = load i8, ptr %2, align 1
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %14, label %9
9:
  %10 = getelementptr inbounds nuw i8, ptr %2, i32 1
  %11 = load i8, ptr %10, align 1
  %12 = icmp eq i8 %11, 0
  %13 = select i1 %12, i32 1, i32 2
  br label %14
14:
  %15 = phi i32 [ %13, %9 ], [ 0, %6 ]
  %16 = getelementptr inbounds nuw i8, ptr %1, i32 4
  %17 = load i32, ptr %16, align 4
  %18 = add i32 %5, %3
  %19 = add i32 %18, %15
  %20 = sub i32 %17, %19
  %21 = icmp sgt i32 %20, 0
  br i1 %21, label %22, label %27
22:
  %23 = load i32, ptr %1, align 4
  %24 = and i32 %23, 1
  %25 = icmp eq i32 %24, 0
  br i1 %25, label %26, label %27
26:
  tail call fastcc void @__put_repeated.print(ptr noundef %0, ptr noundef nonnull @__str.4.print, i32 noundef %20) #6
  br label %27
27:
  %28 = phi i32 [ %20, %22 ], [ 0, %26 ], [ %20, %14 ]
  %29 = icmp eq i32 %15, 0
  br i1 %29, label %31, label %30
30:
  tail call void @__put_bytes.print(ptr noundef nonnull %0, ptr noundef nonnull %2, i32 noundef %15) #6
  br label %31
31:
  %32 = icmp eq i32 %3, 0
  br i1 %32, label %34, label %33
33:
  tail call fastcc void @__put_repeated.print(ptr noundef %0, ptr noundef nonnull @__str.5.print, i32 noundef %3) #6
  br label %34
34:
  tail call void @__put_bytes.print(ptr noundef nonnull %0, ptr noundef %4, i32 noundef %5) #6
  %35 = icmp sgt i32 %28, 0
  br i1 %35, label %36, label %37
36:
  tail call fastcc void @__put_repeated.print(ptr noundef %0, ptr noundef nonnull @__str.4.print, i32 noundef %28) #6
  br label %37
37:
  ret void
}
define internal fastcc void @__put_integer.print(ptr noundef nonnull captures(none) %0, ptr noundef nonnull readonly captures(none) %1, i64 noundef %2, i32 noundef range(i32 1, 17) %3) unnamed_addr #0 {
  %5 = alloca [24 x i8], align 1
  %6 = getelementptr inbounds nuw i8, ptr %1, i32 16
  %7 = load i32, ptr %6, align 4
  %8 = load i32, ptr %1, align 4
  %9 = icmp eq i32 %7, 88
  %10 = select i1 %9, ptr @__str.6.print, ptr @__str.7.print
  switch i32 %7, label %22 [
    i32 105, label %11
    i32 100, label %11
  ]
11:
  %12 = icmp slt i64 %2, 0
  br i1 %12, label %13, label %15
13:
  %14 = sub i64 0, %2
  br label %33
15:
  %16 = and i32 %8, 12
  %17 = icmp eq i32 %16, 0
  br i1 %17, label %33, label %18
18:
  %19 = and i32 %8, 4
  %20 = icmp eq i32 %19, 0
  %21 = select i1 %20, ptr @__str.4.print, ptr @__str.9.print
  br label %33
22:
  %23 = icmp eq i32 %3, 16
  %24 = icmp ne i64 %2, 0
  %25 = and i1 %24, %23
  br i1 %25, label %26, label %33
26:
  %27 = and i32 %8, 16
  %28 = icmp ne i32 %27, 0
  %29 = icmp eq i32 %7, 112
  %30 = or i1 %29, %28
  %31 = select i1 %9, ptr @__str.10.print, ptr @__str.11.print
  %32 = select i1 %30, ptr %31, ptr @__str.print
  br label %33
33:
  %34 = phi ptr [ @__str.8.print, %13 ], [ %21, %18 ], [ @__str.print, %15 ], [ @__str.print, %22 ], [ %32, %26 ]
  %35 = phi i64 [ %14, %13 ], [ %2, %18 ], [ %2, %15 ], [ %2, %22 ], [ %2, %26 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #7
  %36 = icmp ult i64 %35, 4294967296
  %37 = trunc nuw i64 %35 to i32
  br i1 %36, label %53, label %38
38:
  %39 = zext nneg i32 %3 to i64
  br label %40
40:
  %41 = phi i64 [ %35, %38 ], [ %43, %40 ]
  %42 = phi i32 [ 24, %38 ], [ %50, %40 ]
  %43 = udiv i64 %41, %39
  %44 = trunc i64 %41 to i32
  %45 = trunc i64 %43 to i32
  %46 = mul i32 %3, %45
  %47 = sub i32 %44, %46
  %48 = getelementptr inbounds nuw i8, ptr %10, i32 %47
  %49 = load i8, ptr %48, align 1
  %50 = add nsw i32 %42, -1
  %51 = getelementptr inbounds i8, ptr %5, i32 %50
  store i8 %49, ptr %51, align 1
  %52 = icmp ult i64 %43, 4294967296
  br i1 %52, label %53, label %40
53:
  %54 = phi i32 [ 24, %33 ], [ %50, %40 ]
  %55 = phi i32 [ %37, %33 ], [ %45, %40 ]
  %56 = icmp eq i32 %55, 0
  br i1 %56, label %57, label %66
57:
  %58 = phi i32 [ %54, %53 ], [ %75, %66 ]
  %59 = getelementptr inbounds i8, ptr %5, i32 %58
  %60 = icmp ne i32 %3, 8
  %61 = and i32 %8, 16
  %62 = icmp eq i32 %61, 0
  %63 = select i1 %60, i1 true, i1 %62
  %64 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %65 = load i32, ptr %64, align 4
  br i1 %63, label %78, label %82
66:
  %67 = phi i32 [ %70, %66 ], [ %55, %53 ]
  %68 = phi i32 [ %75, %66 ], [ %54, %53 ]
  %69 = freeze i32 %67
  %70 = udiv i32 %69, %3
  %71 = mul i32 %70, %3
  %72 = sub i32 %69, %71
  %73 = getelementptr inbounds nuw i8, ptr %10, i32 %72
  %74 = load i8, ptr %73, align 1
  %75 = add nsw i32 %68, -1
  %76 = getelementptr inbounds i8, ptr %5, i32 %75
  store i8 %74, ptr %76, align 1
  %77 = icmp ugt i32 %3, %67
  br i1 %77, label %57, label %66
78:
  %79 = icmp slt i32 %65, 0
  %80 = icmp eq i32 %58, 24
  %81 = and i1 %80, %79
  br i1 %81, label %82, label %84
82:
  %83 = getelementptr inbounds i8, ptr %59, i32 -1
  store i8 48, ptr %83, align 1
  br label %84
84:
  %85 = phi ptr [ %83, %82 ], [ %59, %78 ]
  %86 = icmp slt i32 %65, 0
  %87 = and i32 %8, 3
  %88 = icmp eq i32 %87, 2
  %89 = select i1 %86, i1 %88, i1 false
  br i1 %89, label %90, label %95
90:
  %91 = getelementptr inbounds nuw i8, ptr %1, i32 4
  %92 = load i32, ptr %91, align 4
  %93 = tail call i32 @strlen(ptr noundef nonnull %34) #8
  %94 = sub i32 %92, %93
  br label %95
95:
  %96 = phi i32 [ %94, %90 ], [ %65, %84 ]
  %97 = getelementptr inbounds nuw i8, ptr %5, i32 24
  %98 = ptrtoint ptr %97 to i32
  %99 = ptrtoint ptr %85 to i32
  %100 = sub i32 %98, %99
  %101 = icmp sgt i32 %96, %100
  %102 = sub nsw i32 %96, %100
  %103 = select i1 %101, i32 %102, i32 0
  call fastcc void @__put_field.print(ptr noundef %0, ptr noundef %1, ptr noundef nonnull %34, i32 noundef %103, ptr noundef nonnull %85, i32 noundef %100) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #7
  ret void
}
define internal fastcc void @__put_repeated.print(ptr noundef nonnull captures(none) %0, ptr noundef %1, i32 noundef range(i32 1, 0) %2) unnamed_addr #0 {
  %4 = icmp sgt i32 %2, 0
  br i1 %4, label %5, label %9
5:
  %6 = phi i32 [ %7, %5 ], [ %2, %3 ]
  %7 = add nsw i32 %6, -1
  tail call void @__put_bytes.print(ptr noundef nonnull %0, ptr noundef %1, i32 noundef 1) #6
  %8 = icmp samesign ugt i32 %6, 1
  br i1 %8, label %5, label %9
9:
  ret void
}
