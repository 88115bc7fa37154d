source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.Format = type { i32, i32 }
%struct.Wide = type { i64, i32, i32 }
%struct.Numeral = type { i64, i32, i32, i32, ptr, ptr }
%struct.Decimal = type { ptr, i32, i32 }
@__DOUBLE.float_reading = internal constant %struct.Format { i32 52, i32 1023 }, align 4
@__FLOAT.float_reading = internal constant %struct.Format { i32 23, i32 127 }, align 4
@errno = external dso_local local_unnamed_addr global i32, align 4
@__str.float_reading = private unnamed_addr constant [4 x i8] c"inf\00", align 1
@__str.1.float_reading = private unnamed_addr constant [9 x i8] c"infinity\00", align 1
@__str.2.float_reading = private unnamed_addr constant [4 x i8] c"nan\00", align 1
@__from_decimal.ten.float_reading = internal constant %struct.Wide { i64 -6917529027641081856, i32 3, i32 0 }, align 8
define dso_local double @strtod(ptr noalias noundef %0, ptr noalias noundef writeonly captures(address_is_null) %1) local_unnamed_addr #0 {
  %3 = tail call fastcc i64 @__read_number.float_reading(ptr noundef nonnull @__DOUBLE.float_reading, ptr noundef %0, ptr noundef %1) #7
  %4 = bitcast i64 %3 to double
  ret double %4
}
define internal fastcc i64 @__read_number.float_reading(ptr noundef readonly captures(address) %0, ptr noundef %1, ptr noundef writeonly captures(address_is_null) %2) unnamed_addr #0 {
  %4 = alloca %struct.Numeral, align 8
  br label %5
5:
  %6 = phi ptr [ %1, %3 ], [ %9, %8 ]
  %7 = load i8, ptr %6, align 1
  switch i8 %7, label %10 [
    i8 32, label %8
    i8 13, label %8
    i8 12, label %8
    i8 11, label %8
    i8 10, label %8
    i8 9, label %8
  ]
8:
  %9 = getelementptr inbounds nuw i8, ptr %6, i32 1
  br label %5
10:
  %11 = icmp eq i8 %7, 43
  %12 = icmp eq i8 %7, 45
  %13 = or i1 %11, %12
  %14 = zext i1 %13 to i32
  %15 = getelementptr inbounds nuw i8, ptr %6, i32 %14
  %16 = icmp eq ptr %0, @__DOUBLE.float_reading
  %17 = select i1 %16, i64 9218868437227405312, i64 2139095040
  %18 = load i8, ptr %15, align 1
  %19 = icmp eq i8 %18, 46
  %20 = zext i1 %19 to i32
  %21 = getelementptr inbounds nuw i8, ptr %15, i32 %20
  %22 = load i8, ptr %21, align 1
  %23 = add i8 %22, -48
  %24 = icmp ult i8 %23, 10
  br i1 %24, label %25, label %172
25:
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #8
  %26 = icmp eq i8 %18, 48
  br i1 %26, label %27, label %47
27:
  %28 = getelementptr inbounds nuw i8, ptr %15, i32 1
  %29 = load i8, ptr %28, align 1
  %30 = and i8 %29, -33
  %31 = icmp eq i8 %30, 88
  br i1 %31, label %32, label %47
32:
  %33 = getelementptr inbounds nuw i8, ptr %15, i32 2
  %34 = load i8, ptr %33, align 1
  %35 = icmp eq i8 %34, 46
  %36 = zext i1 %35 to i32
  %37 = getelementptr inbounds nuw i8, ptr %33, i32 %36
  %38 = load i8, ptr %37, align 1
  %39 = freeze i8 %38
  %40 = add i8 %39, -48
  %41 = icmp ult i8 %40, 10
  br i1 %41, label %47, label %42
42:
  %43 = or i8 %39, 32
  %44 = add i8 %43, -97
  %45 = icmp ult i8 %44, 6
  br i1 %45, label %46, label %47
46:
  br label %47
47:
  %48 = phi ptr [ %15, %25 ], [ %33, %46 ], [ %15, %42 ], [ %15, %27 ], [ %33, %32 ]
  %49 = phi i1 [ false, %25 ], [ true, %46 ], [ false, %42 ], [ false, %27 ], [ true, %32 ]
  %50 = phi i32 [ 10, %25 ], [ 16, %46 ], [ 10, %42 ], [ 10, %27 ], [ 16, %32 ]
  %51 = getelementptr inbounds nuw i8, ptr %4, i32 20
  %52 = zext nneg i32 %50 to i64
  br label %53
53:
  %54 = phi ptr [ undef, %47 ], [ %98, %97 ]
  %55 = phi i64 [ 0, %47 ], [ %99, %97 ]
  %56 = phi i32 [ 0, %47 ], [ %100, %97 ]
  %57 = phi i32 [ 0, %47 ], [ %101, %97 ]
  %58 = phi i32 [ 0, %47 ], [ %102, %97 ]
  %59 = phi i32 [ 0, %47 ], [ %103, %97 ]
  %60 = phi ptr [ %48, %47 ], [ %104, %97 ]
  %61 = load i8, ptr %60, align 1
  %62 = zext i8 %61 to i32
  %63 = add nsw i32 %62, -48
  %64 = icmp ult i32 %63, 10
  br i1 %64, label %71, label %65
65:
  %66 = or i32 %62, 32
  %67 = add nsw i32 %66, -97
  %68 = icmp ult i32 %67, 6
  %69 = add nsw i32 %66, -87
  %70 = select i1 %68, i32 %69, i32 16
  br label %71
71:
  %72 = phi i32 [ %70, %65 ], [ %63, %53 ]
  %73 = icmp samesign ult i32 %72, %50
  br i1 %73, label %78, label %74
74:
  %75 = icmp ne i8 %61, 46
  %76 = icmp ne i32 %59, 0
  %77 = select i1 %75, i1 true, i1 %76
  br i1 %77, label %105, label %97
78:
  %79 = icmp ult i64 %55, 1152921504606846976
  br i1 %79, label %87, label %80
80:
  %81 = icmp ne i32 %72, 0
  %82 = zext i1 %81 to i32
  %83 = or i32 %57, %82
  %84 = icmp eq i32 %59, 0
  %85 = zext i1 %84 to i32
  %86 = add nsw i32 %56, %85
  br label %97
87:
  %88 = icmp eq i64 %55, 0
  %89 = select i1 %88, ptr %60, ptr %54
  %90 = mul nuw i64 %55, %52
  %91 = zext nneg i32 %72 to i64
  %92 = add nuw i64 %90, %91
  %93 = icmp ne i64 %92, 0
  %94 = zext i1 %93 to i32
  %95 = add nsw i32 %58, %94
  %96 = sub nsw i32 %56, %59
  br label %97
97:
  %98 = phi ptr [ %54, %80 ], [ %89, %87 ], [ %54, %74 ]
  %99 = phi i64 [ %55, %80 ], [ %92, %87 ], [ %55, %74 ]
  %100 = phi i32 [ %86, %80 ], [ %96, %87 ], [ %56, %74 ]
  %101 = phi i32 [ %83, %80 ], [ %57, %87 ], [ %57, %74 ]
  %102 = phi i32 [ %58, %80 ], [ %95, %87 ], [ %58, %74 ]
  %103 = phi i32 [ %59, %80 ], [ %59, %87 ], [ 1, %74 ]
  %104 = getelementptr inbounds nuw i8, ptr %60, i32 1
  br label %53
105:
  store ptr %54, ptr %51, align 4
  store i64 %55, ptr %4, align 8
  %106 = getelementptr inbounds nuw i8, ptr %4, i32 8
  store i32 %56, ptr %106, align 8
  %107 = getelementptr inbounds nuw i8, ptr %4, i32 12
  store i32 %57, ptr %107, align 4
  %108 = getelementptr inbounds nuw i8, ptr %4, i32 16
  store i32 %58, ptr %108, align 8
  %109 = getelementptr inbounds nuw i8, ptr %4, i32 24
  store ptr %60, ptr %109, align 8
  br i1 %49, label %110, label %112
110:
  %111 = shl nsw i32 %56, 2
  store i32 %111, ptr %106, align 8
  br label %112
112:
  %113 = phi i32 [ %111, %110 ], [ %56, %105 ]
  %114 = phi i8 [ 112, %110 ], [ 101, %105 ]
  %115 = load i8, ptr %60, align 1
  %116 = or i8 %115, 32
  %117 = icmp eq i8 %116, %114
  br i1 %117, label %118, label %152
118:
  %119 = getelementptr inbounds nuw i8, ptr %60, i32 1
  %120 = load i8, ptr %119, align 1
  %121 = icmp eq i8 %120, 43
  %122 = icmp eq i8 %120, 45
  %123 = or i1 %121, %122
  %124 = zext i1 %123 to i32
  %125 = getelementptr inbounds nuw i8, ptr %119, i32 %124
  %126 = load i8, ptr %125, align 1
  %127 = add i8 %126, -48
  %128 = icmp ult i8 %127, 10
  br i1 %128, label %129, label %152
129:
  %130 = add nsw i8 %126, -48
  %131 = icmp ult i8 %130, 10
  br i1 %131, label %132, label %146
132:
  %133 = phi i8 [ %143, %132 ], [ %126, %129 ]
  %134 = phi i32 [ %141, %132 ], [ 0, %129 ]
  %135 = phi ptr [ %142, %132 ], [ %125, %129 ]
  %136 = zext nneg i8 %133 to i32
  %137 = icmp slt i32 %134, 100000000
  %138 = mul nsw i32 %134, 10
  %139 = add i32 %138, -48
  %140 = add i32 %139, %136
  %141 = select i1 %137, i32 %140, i32 %134
  %142 = getelementptr inbounds nuw i8, ptr %135, i32 1
  %143 = load i8, ptr %142, align 1
  %144 = add i8 %143, -48
  %145 = icmp ult i8 %144, 10
  br i1 %145, label %132, label %146
146:
  %147 = phi ptr [ %125, %129 ], [ %142, %132 ]
  %148 = phi i32 [ 0, %129 ], [ %141, %132 ]
  %149 = sub nsw i32 0, %148
  %150 = select i1 %122, i32 %149, i32 %148
  %151 = add nsw i32 %150, %113
  store i32 %151, ptr %106, align 8
  br label %152
152:
  %153 = phi i32 [ %113, %112 ], [ %151, %146 ], [ %113, %118 ]
  %154 = phi ptr [ %60, %112 ], [ %147, %146 ], [ %60, %118 ]
  %155 = icmp eq i64 %55, 0
  br i1 %155, label %170, label %156
156:
  br i1 %49, label %157, label %161
157:
  %158 = zext nneg i32 %57 to i64
  %159 = or i64 %55, %158
  %160 = tail call fastcc i64 @__pack_as_format.float_reading(ptr noundef %0, i32 noundef %153, i64 noundef %159) #7
  br label %163
161:
  %162 = call fastcc i64 @__from_decimal.float_reading(ptr noundef %0, ptr noundef %4) #7
  br label %163
163:
  %164 = phi i64 [ %160, %157 ], [ %162, %161 ]
  %165 = icmp eq i64 %164, %17
  %166 = and i64 %164, %17
  %167 = icmp eq i64 %166, 0
  %168 = or i1 %165, %167
  br i1 %168, label %169, label %170
169:
  store i32 34, ptr @errno, align 4
  br label %170
170:
  %171 = phi i64 [ 0, %152 ], [ %164, %163 ], [ %164, %169 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #8
  br label %204
172:
  %173 = tail call fastcc i32 @__starts_with.float_reading(ptr noundef nonnull %15, ptr noundef nonnull @__str.float_reading) #7
  %174 = icmp eq i32 %173, 0
  br i1 %174, label %180, label %175
175:
  %176 = tail call fastcc i32 @__starts_with.float_reading(ptr noundef nonnull %15, ptr noundef nonnull @__str.1.float_reading) #7
  %177 = icmp eq i32 %176, 0
  %178 = select i1 %177, i32 3, i32 8
  %179 = getelementptr inbounds nuw i8, ptr %15, i32 %178
  br label %204
180:
  %181 = tail call fastcc i32 @__starts_with.float_reading(ptr noundef nonnull %15, ptr noundef nonnull @__str.2.float_reading) #7
  %182 = icmp eq i32 %181, 0
  br i1 %182, label %204, label %183
183:
  %184 = getelementptr inbounds nuw i8, ptr %15, i32 3
  %185 = load i8, ptr %184, align 1
  %186 = icmp eq i8 %185, 40
  br i1 %186, label %187, label %201
187:
  %188 = phi ptr [ %189, %197 ], [ %184, %183 ]
  %189 = getelementptr inbounds nuw i8, ptr %188, i32 1
  %190 = load i8, ptr %189, align 1
  %191 = add i8 %190, -48
  %192 = icmp ult i8 %191, 10
  br i1 %192, label %197, label %193
193:
  %194 = or i8 %190, 32
  %195 = add i8 %194, -97
  %196 = icmp ult i8 %195, 26
  br i1 %196, label %197, label %198
197:
  br label %187
198:
  switch i8 %190, label %201 [
    i8 95, label %197
    i8 41, label %199
  ]
199:
  %200 = getelementptr inbounds nuw i8, ptr %188, i32 2
  br label %201
201:
  %202 = phi ptr [ %184, %183 ], [ %200, %199 ], [ %184, %198 ]
  %203 = select i1 %16, i64 9221120237041090560, i64 2143289344
  br label %204
204:
  %205 = phi ptr [ %1, %180 ], [ %202, %201 ], [ %179, %175 ], [ %154, %170 ]
  %206 = phi i64 [ 0, %180 ], [ %203, %201 ], [ %17, %175 ], [ %171, %170 ]
  %207 = icmp eq ptr %2, null
  br i1 %207, label %209, label %208
208:
  store ptr %205, ptr %2, align 4
  br label %209
209:
  %210 = load i8, ptr %6, align 1
  %211 = icmp ne i8 %210, 45
  %212 = icmp eq ptr %205, %1
  %213 = select i1 %211, i1 true, i1 %212
  %214 = select i1 %16, i64 -9223372036854775808, i64 2147483648
  %215 = select i1 %213, i64 0, i64 %214
  %216 = or i64 %215, %206
  ret i64 %216
}
define dso_local float @strtof(ptr noalias noundef %0, ptr noalias noundef writeonly captures(address_is_null) %1) local_unnamed_addr #0 {
  %3 = tail call fastcc i64 @__read_number.float_reading(ptr noundef nonnull @__FLOAT.float_reading, ptr noundef %0, ptr noundef %1) #7
  %4 = trunc i64 %3 to i32
  %5 = bitcast i32 %4 to float
  ret float %5
}
define dso_local double @atof(ptr noundef %0) local_unnamed_addr #0 {
  %2 = tail call fastcc i64 @__read_number.float_reading(ptr noundef nonnull @__DOUBLE.float_reading, ptr noundef %0, ptr noundef null) #7
  %3 = bitcast i64 %2 to double
  ret double %3
}
define internal fastcc i64 @__pack_as_format.float_reading(ptr noundef readnone captures(address) %0, i32 noundef %1, i64 noundef %2) unnamed_addr #0 {
  %4 = alloca %struct.Wide, align 8
  %5 = icmp eq ptr %0, @__DOUBLE.float_reading
  br i1 %5, label %6, label %8
6:
  %7 = tail call i64 @__pack_double(i32 noundef 0, i32 noundef %1, i64 noundef %2) #9
  br label %24
8:
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #8
  %9 = add nsw i32 %1, 63
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, i32 noundef 0, i32 noundef %9, i64 noundef %2) #9
  %10 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %11 = load i32, ptr %10, align 4
  %12 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %13 = load i32, ptr %12, align 8
  %14 = add nsw i32 %13, -31
  %15 = load i64, ptr %4, align 8
  %16 = lshr i64 %15, 32
  %17 = trunc nuw i64 %16 to i32
  %18 = trunc i64 %15 to i32
  %19 = icmp ne i32 %18, 0
  %20 = zext i1 %19 to i32
  %21 = or i32 %20, %17
  %22 = call i32 @__pack_float(i32 noundef %11, i32 noundef %14, i32 noundef %21) #9
  %23 = zext i32 %22 to i64
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #8
  br label %24
24:
  %25 = phi i64 [ %7, %6 ], [ %23, %8 ]
  ret i64 %25
}
define internal fastcc i64 @__from_decimal.float_reading(ptr noundef readonly captures(address) %0, ptr noundef nonnull readonly captures(none) %1) unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %8 = load i32, ptr %7, align 8
  %9 = tail call i32 @llvm.abs.i32(i32 %8, i1 true)
  %10 = tail call i32 @llvm.umin.i32(i32 %9, i32 350)
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #8
  %11 = load i64, ptr %1, align 8
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, i32 noundef 0, i32 noundef 63, i64 noundef %11) #9
  %12 = icmp eq i32 %8, 0
  br i1 %12, label %13, label %20
13:
  %14 = getelementptr inbounds nuw i8, ptr %1, i32 12
  %15 = load i32, ptr %14, align 4
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %17, label %20
17:
  %18 = load i64, ptr %1, align 8
  %19 = call fastcc i64 @__pack_as_format.float_reading(ptr noundef %0, i32 noundef 0, i64 noundef %18) #7
  br label %76
20:
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #8
  call void @__wide_whole_power(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull @__from_decimal.ten.float_reading, i32 noundef %10) #9
  %21 = icmp eq ptr %0, @__DOUBLE.float_reading
  br i1 %21, label %22, label %52
22:
  %23 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %24 = load i32, ptr %23, align 8
  %25 = icmp slt i32 %24, 53
  %26 = icmp samesign ult i32 %9, 17
  %27 = select i1 %25, i1 %26, i1 false
  br i1 %27, label %28, label %52
28:
  %29 = load i32, ptr %7, align 8
  %30 = icmp slt i32 %29, 0
  %31 = getelementptr inbounds nuw i8, ptr %3, i32 12
  %32 = load i32, ptr %31, align 4
  %33 = add nsw i32 %24, -63
  %34 = load i64, ptr %3, align 8
  %35 = call i64 @__pack_double(i32 noundef %32, i32 noundef %33, i64 noundef %34) #9
  %36 = bitcast i64 %35 to double
  %37 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %38 = load i32, ptr %37, align 4
  %39 = getelementptr inbounds nuw i8, ptr %4, i32 8
  %40 = load i32, ptr %39, align 8
  %41 = add nsw i32 %40, -63
  %42 = load i64, ptr %4, align 8
  %43 = call i64 @__pack_double(i32 noundef %38, i32 noundef %41, i64 noundef %42) #9
  %44 = bitcast i64 %43 to double
  br i1 %30, label %45, label %47
45:
  %46 = fdiv double %36, %44
  br label %49
47:
  %48 = fmul double %36, %44
  br label %49
49:
  %50 = phi double [ %46, %45 ], [ %48, %47 ]
  %51 = bitcast double %50 to i64
  br label %74
52:
  %53 = load i32, ptr %7, align 8
  %54 = icmp slt i32 %53, 0
  br i1 %54, label %55, label %56
55:
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #8
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, ptr noundef nonnull %4) #9
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #8
  br label %57
56:
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #8
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull %3, ptr noundef nonnull %4) #9
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #8
  br label %57
57:
  %58 = load i64, ptr %3, align 8
  %59 = lshr i64 %58, 1
  %60 = add nuw nsw i32 %10, 32
  %61 = zext nneg i32 %60 to i64
  %62 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %63 = load i32, ptr %62, align 8
  %64 = add nsw i32 %63, -62
  %65 = sub nsw i64 %59, %61
  %66 = call fastcc i64 @__pack_as_format.float_reading(ptr noundef %0, i32 noundef %64, i64 noundef %65) #7
  %67 = load i32, ptr %62, align 8
  %68 = add nsw i32 %67, -62
  %69 = add nuw i64 %59, %61
  %70 = call fastcc i64 @__pack_as_format.float_reading(ptr noundef %0, i32 noundef %68, i64 noundef %69) #7
  %71 = icmp eq i64 %66, %70
  br i1 %71, label %74, label %72
72:
  %73 = call fastcc i64 @__choose_exactly.float_reading(ptr noundef %0, ptr noundef %1, i64 noundef %66) #7
  br label %74
74:
  %75 = phi i64 [ %51, %49 ], [ %73, %72 ], [ %66, %57 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #8
  br label %76
76:
  %77 = phi i64 [ %75, %74 ], [ %19, %17 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #8
  ret i64 %77
}
define internal fastcc range(i32 0, 2) i32 @__starts_with.float_reading(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1) unnamed_addr #2 {
  %3 = load i8, ptr %1, align 1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %17, label %5
5:
  %6 = phi i8 [ %15, %12 ], [ %3, %2 ]
  %7 = phi ptr [ %14, %12 ], [ %1, %2 ]
  %8 = phi ptr [ %13, %12 ], [ %0, %2 ]
  %9 = load i8, ptr %8, align 1
  %10 = or i8 %9, 32
  %11 = icmp eq i8 %10, %6
  br i1 %11, label %12, label %17
12:
  %13 = getelementptr inbounds nuw i8, ptr %8, i32 1
  %14 = getelementptr inbounds nuw i8, ptr %7, i32 1
  %15 = load i8, ptr %14, align 1
  %16 = icmp eq i8 %15, 0
  br i1 %16, label %17, label %5
17:
  %18 = phi i32 [ 1, %2 ], [ 1, %12 ], [ 0, %5 ]
  ret i32 %18
}
define internal fastcc i64 @__choose_exactly.float_reading(ptr noundef readonly captures(none) %0, ptr noundef nonnull readonly captures(none) %1, i64 noundef %2) unnamed_addr #0 {
  %4 = alloca [772 x i8], align 1
  %5 = alloca [35 x i32], align 4
  %6 = alloca %struct.Decimal, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #8
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #8
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #8
  store ptr %4, ptr %6, align 4
  %7 = getelementptr inbounds nuw i8, ptr %6, i32 4
  store i32 0, ptr %7, align 4
  %8 = getelementptr inbounds nuw i8, ptr %6, i32 8
  store i32 0, ptr %8, align 4
  %9 = load i32, ptr %0, align 4
  %10 = zext i32 %9 to i64
  %11 = lshr i64 %2, %10
  %12 = trunc i64 %11 to i32
  %13 = call i32 @llvm.umax.i32(i32 %12, i32 1)
  %14 = add nsw i32 %13, -1
  %15 = sext i32 %14 to i64
  %16 = shl i64 %15, %10
  %17 = sub i64 %2, %16
  %18 = shl i64 %17, 1
  %19 = or disjoint i64 %18, 1
  %20 = getelementptr inbounds nuw i8, ptr %0, i32 4
  %21 = load i32, ptr %20, align 4
  %22 = add i32 %21, %9
  %23 = xor i32 %22, -1
  %24 = add i32 %13, %23
  call void @__decimal_digits(ptr noundef nonnull %6, ptr noundef nonnull %5, i64 noundef %19, i32 noundef %24, i32 noundef 772, i32 noundef 0) #9
  %25 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %26 = load i32, ptr %25, align 8
  %27 = getelementptr inbounds nuw i8, ptr %1, i32 16
  %28 = load i32, ptr %27, align 8
  %29 = add nsw i32 %28, %26
  %30 = load i32, ptr %8, align 4
  %31 = sub i32 %29, %30
  %32 = icmp eq i32 %31, 0
  br i1 %32, label %33, label %66
33:
  %34 = getelementptr inbounds nuw i8, ptr %1, i32 20
  %35 = load ptr, ptr %34, align 4
  %36 = getelementptr inbounds nuw i8, ptr %1, i32 24
  %37 = load ptr, ptr %36, align 8
  %38 = load i32, ptr %7, align 4
  br label %39
39:
  %40 = phi ptr [ %35, %33 ], [ %61, %58 ]
  %41 = phi i32 [ 0, %33 ], [ %60, %58 ]
  %42 = icmp eq ptr %40, %37
  br i1 %42, label %63, label %43
43:
  %44 = load i8, ptr %40, align 1
  %45 = zext i8 %44 to i32
  %46 = icmp eq i8 %44, 46
  br i1 %46, label %58, label %47
47:
  %48 = icmp slt i32 %41, %38
  br i1 %48, label %49, label %54
49:
  %50 = add nsw i32 %41, 1
  %51 = getelementptr inbounds i8, ptr %4, i32 %41
  %52 = load i8, ptr %51, align 1
  %53 = zext i8 %52 to i32
  br label %54
54:
  %55 = phi i32 [ %50, %49 ], [ %41, %47 ]
  %56 = phi i32 [ %53, %49 ], [ 48, %47 ]
  %57 = sub nsw i32 %45, %56
  br label %58
58:
  %59 = phi i32 [ %57, %54 ], [ 0, %43 ]
  %60 = phi i32 [ %55, %54 ], [ %41, %43 ]
  %61 = getelementptr inbounds nuw i8, ptr %40, i32 1
  %62 = icmp eq i32 %59, 0
  br i1 %62, label %39, label %66
63:
  %64 = icmp slt i32 %41, %38
  %65 = sext i1 %64 to i32
  br label %66
66:
  %67 = phi i32 [ %65, %63 ], [ %31, %3 ], [ %59, %58 ]
  %68 = icmp eq i32 %67, 0
  %69 = icmp sgt i32 %67, 0
  %70 = zext i1 %69 to i64
  %71 = and i64 %2, 1
  %72 = select i1 %68, i64 %71, i64 %70
  %73 = add i64 %72, %2
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #8
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #8
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #8
  ret i64 %73
}
