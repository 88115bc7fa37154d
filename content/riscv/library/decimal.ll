source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
define dso_local void @__decimal_digits(ptr noundef captures(none) initializes((4, 12)) %0, ptr noundef %1, i64 noundef %2, i32 noundef %3, i32 noundef %4, i32 noundef %5) local_unnamed_addr #0 {
  %7 = load ptr, ptr %0, align 4
  %8 = getelementptr inbounds nuw i8, ptr %0, i32 4
  store i32 0, ptr %8, align 4
  %9 = getelementptr inbounds nuw i8, ptr %0, i32 8
  store i32 1, ptr %9, align 4
  %10 = icmp eq i64 %2, 0
  br i1 %10, label %259, label %11
11:
  %12 = and i32 %3, 31
  %13 = icmp slt i32 %3, 0
  %14 = ashr i32 %3, 5
  %15 = sub nsw i32 0, %14
  %16 = select i1 %13, i32 %15, i32 0
  %17 = getelementptr inbounds nuw i32, ptr %1, i32 %16
  %18 = icmp sgt i32 %14, 0
  br i1 %18, label %35, label %19
19:
  %20 = phi ptr [ %1, %11 ], [ %38, %35 ]
  %21 = trunc i64 %2 to i32
  %22 = shl i32 %21, %12
  store i32 %22, ptr %20, align 4
  %23 = lshr i64 %2, 32
  %24 = trunc nuw i64 %23 to i32
  %25 = shl i32 %24, %12
  %26 = lshr i32 %21, 1
  %27 = xor i32 %12, 31
  %28 = lshr i32 %26, %27
  %29 = or i32 %28, %25
  %30 = getelementptr inbounds nuw i8, ptr %20, i32 4
  store i32 %29, ptr %30, align 4
  %31 = lshr i32 %24, 1
  %32 = lshr i32 %31, %27
  %33 = getelementptr inbounds nuw i8, ptr %20, i32 8
  store i32 %32, ptr %33, align 4
  %34 = getelementptr inbounds nuw i8, ptr %20, i32 12
  br label %41
35:
  %36 = phi i32 [ %39, %35 ], [ %14, %11 ]
  %37 = phi ptr [ %38, %35 ], [ %1, %11 ]
  %38 = getelementptr inbounds nuw i8, ptr %37, i32 4
  store i32 0, ptr %37, align 4
  %39 = add nsw i32 %36, -1
  %40 = icmp samesign ugt i32 %36, 1
  br i1 %40, label %35, label %19
41:
  %42 = phi ptr [ %34, %19 ], [ %43, %41 ]
  %43 = getelementptr inbounds i8, ptr %42, i32 -4
  %44 = load i32, ptr %43, align 4
  %45 = icmp eq i32 %44, 0
  br i1 %45, label %41, label %46
46:
  %47 = icmp ugt ptr %42, %17
  br i1 %47, label %48, label %132
48:
  %49 = ptrtoint ptr %17 to i32
  %50 = ptrtoint ptr %42 to i32
  %51 = sub i32 %50, %49
  %52 = icmp sgt i32 %51, 4
  br i1 %52, label %53, label %101
53:
  %54 = phi ptr [ %84, %79 ], [ %42, %48 ]
  %55 = phi ptr [ %98, %79 ], [ %7, %48 ]
  %56 = icmp eq ptr %54, %17
  br i1 %56, label %57, label %59
57:
  %58 = phi i32 [ 0, %53 ], [ %77, %59 ]
  br label %88
59:
  %60 = phi i32 [ %77, %59 ], [ 0, %53 ]
  %61 = phi ptr [ %62, %59 ], [ %54, %53 ]
  %62 = getelementptr inbounds i8, ptr %61, i32 -4
  %63 = load i32, ptr %62, align 4
  %64 = tail call i32 @llvm.fshl.i32(i32 %60, i32 %63, i32 16)
  %65 = freeze i32 %64
  %66 = udiv i32 %65, 10000
  %67 = mul i32 %66, 10000
  %68 = sub i32 %65, %67
  %69 = shl nuw nsw i32 %68, 16
  %70 = and i32 %63, 65535
  %71 = or disjoint i32 %69, %70
  %72 = shl nuw i32 %66, 16
  %73 = freeze i32 %71
  %74 = udiv i32 %73, 10000
  %75 = or i32 %74, %72
  store i32 %75, ptr %62, align 4
  %76 = mul i32 %74, 10000
  %77 = sub i32 %73, %76
  %78 = icmp eq ptr %62, %17
  br i1 %78, label %57, label %59
79:
  %80 = getelementptr inbounds i8, ptr %54, i32 -4
  %81 = load i32, ptr %80, align 4
  %82 = icmp eq i32 %81, 0
  %83 = sext i1 %82 to i32
  %84 = getelementptr inbounds i32, ptr %54, i32 %83
  %85 = ptrtoint ptr %84 to i32
  %86 = sub i32 %85, %49
  %87 = icmp sgt i32 %86, 4
  br i1 %87, label %53, label %101
88:
  %89 = phi i32 [ %99, %88 ], [ 0, %57 ]
  %90 = phi ptr [ %98, %88 ], [ %55, %57 ]
  %91 = phi i32 [ %93, %88 ], [ %58, %57 ]
  %92 = freeze i32 %91
  %93 = udiv i32 %92, 10
  %94 = mul i32 %93, 10
  %95 = sub i32 %92, %94
  %96 = trunc nuw nsw i32 %95 to i8
  %97 = or disjoint i8 %96, 48
  %98 = getelementptr inbounds nuw i8, ptr %90, i32 1
  store i8 %97, ptr %90, align 1
  %99 = add nuw nsw i32 %89, 1
  %100 = icmp eq i32 %99, 4
  br i1 %100, label %79, label %88
101:
  %102 = phi ptr [ %7, %48 ], [ %98, %79 ]
  %103 = load i32, ptr %17, align 4
  %104 = icmp eq i32 %103, 0
  br i1 %104, label %105, label %109
105:
  %106 = phi ptr [ %102, %101 ], [ %118, %109 ]
  %107 = getelementptr inbounds i8, ptr %106, i32 -1
  %108 = icmp ult ptr %7, %107
  br i1 %108, label %120, label %128
109:
  %110 = phi i32 [ %113, %109 ], [ %103, %101 ]
  %111 = phi ptr [ %118, %109 ], [ %102, %101 ]
  %112 = freeze i32 %110
  %113 = udiv i32 %112, 10
  %114 = mul i32 %113, 10
  %115 = sub i32 %112, %114
  %116 = trunc nuw nsw i32 %115 to i8
  %117 = or disjoint i8 %116, 48
  %118 = getelementptr inbounds nuw i8, ptr %111, i32 1
  store i8 %117, ptr %111, align 1
  %119 = icmp ult i32 %110, 10
  br i1 %119, label %105, label %109
120:
  %121 = phi ptr [ %126, %120 ], [ %107, %105 ]
  %122 = phi ptr [ %125, %120 ], [ %7, %105 ]
  %123 = load i8, ptr %122, align 1
  %124 = load i8, ptr %121, align 1
  store i8 %124, ptr %122, align 1
  store i8 %123, ptr %121, align 1
  %125 = getelementptr inbounds nuw i8, ptr %122, i32 1
  %126 = getelementptr inbounds i8, ptr %121, i32 -1
  %127 = icmp ult ptr %125, %126
  br i1 %127, label %120, label %128
128:
  %129 = ptrtoint ptr %106 to i32
  %130 = ptrtoint ptr %7 to i32
  %131 = sub i32 %129, %130
  br label %132
132:
  %133 = phi ptr [ %17, %128 ], [ %42, %46 ]
  %134 = phi i32 [ %131, %128 ], [ 0, %46 ]
  %135 = icmp eq i32 %5, 0
  %136 = select i1 %135, i32 1, i32 %134
  %137 = add nsw i32 %136, %4
  br label %138
138:
  %139 = phi ptr [ %157, %191 ], [ %20, %132 ]
  %140 = phi ptr [ %182, %191 ], [ %133, %132 ]
  %141 = phi i32 [ 0, %191 ], [ %134, %132 ]
  %142 = phi i32 [ %192, %191 ], [ %134, %132 ]
  %143 = phi i32 [ %193, %191 ], [ %137, %132 ]
  br label %144
144:
  %145 = phi ptr [ %157, %184 ], [ %139, %138 ]
  %146 = phi ptr [ %186, %184 ], [ %140, %138 ]
  %147 = phi i32 [ %189, %184 ], [ %141, %138 ]
  %148 = icmp ult ptr %145, %146
  br i1 %148, label %149, label %156
149:
  %150 = phi ptr [ %154, %153 ], [ %145, %144 ]
  %151 = load i32, ptr %150, align 4
  %152 = icmp ne i32 %151, 0
  br i1 %152, label %156, label %153
153:
  %154 = getelementptr inbounds nuw i8, ptr %150, i32 4
  %155 = icmp ult ptr %154, %146
  br i1 %155, label %149, label %156
156:
  %157 = phi ptr [ %145, %144 ], [ %154, %153 ], [ %150, %149 ]
  %158 = phi i1 [ false, %144 ], [ %152, %153 ], [ %152, %149 ]
  %159 = icmp uge ptr %157, %146
  %160 = icmp sgt i32 %147, %143
  %161 = select i1 %159, i1 true, i1 %160
  br i1 %161, label %194, label %164
162:
  %163 = icmp eq i64 %173, 0
  br i1 %163, label %181, label %177
164:
  %165 = phi ptr [ %175, %164 ], [ %157, %156 ]
  %166 = phi i32 [ %174, %164 ], [ 0, %156 ]
  %167 = load i32, ptr %165, align 4
  %168 = zext i32 %167 to i64
  %169 = mul nuw nsw i64 %168, 10
  %170 = zext nneg i32 %166 to i64
  %171 = add nuw nsw i64 %169, %170
  %172 = trunc i64 %171 to i32
  store i32 %172, ptr %165, align 4
  %173 = lshr i64 %171, 32
  %174 = trunc nuw nsw i64 %173 to i32
  %175 = getelementptr inbounds nuw i8, ptr %165, i32 4
  %176 = icmp eq ptr %175, %146
  br i1 %176, label %162, label %164
177:
  %178 = icmp eq ptr %146, %17
  br i1 %178, label %184, label %179
179:
  %180 = getelementptr inbounds nuw i8, ptr %146, i32 4
  store i32 %174, ptr %146, align 4
  br label %181
181:
  %182 = phi ptr [ %180, %179 ], [ %146, %162 ]
  %183 = icmp eq i32 %147, 0
  br i1 %183, label %191, label %184
184:
  %185 = phi i32 [ 0, %181 ], [ %174, %177 ]
  %186 = phi ptr [ %182, %181 ], [ %146, %177 ]
  %187 = trunc nuw nsw i32 %185 to i8
  %188 = add nuw nsw i8 %187, 48
  %189 = add nsw i32 %147, 1
  %190 = getelementptr inbounds i8, ptr %7, i32 %147
  store i8 %188, ptr %190, align 1
  br label %144
191:
  %192 = add nsw i32 %142, -1
  %193 = sub nsw i32 %143, %5
  br label %138
194:
  %195 = icmp sgt i32 %143, -1
  %196 = and i1 %160, %195
  br i1 %196, label %197, label %243
197:
  br i1 %158, label %206, label %198
198:
  %199 = icmp eq i32 %143, 0
  br i1 %199, label %206, label %200
200:
  %201 = getelementptr i8, ptr %7, i32 %143
  %202 = getelementptr i8, ptr %201, i32 -1
  %203 = load i8, ptr %202, align 1
  %204 = and i8 %203, 1
  %205 = zext nneg i8 %204 to i32
  br label %206
206:
  %207 = phi i32 [ 1, %197 ], [ 0, %198 ], [ %205, %200 ]
  %208 = add nsw i32 %147, -1
  %209 = icmp sgt i32 %208, %143
  br i1 %209, label %210, label %220
210:
  %211 = phi i32 [ %218, %210 ], [ %208, %206 ]
  %212 = phi i32 [ %217, %210 ], [ %207, %206 ]
  %213 = getelementptr inbounds nuw i8, ptr %7, i32 %211
  %214 = load i8, ptr %213, align 1
  %215 = icmp ne i8 %214, 48
  %216 = zext i1 %215 to i32
  %217 = or i32 %212, %216
  %218 = add nsw i32 %211, -1
  %219 = icmp samesign ugt i32 %218, %143
  br i1 %219, label %210, label %220
220:
  %221 = phi i32 [ %207, %206 ], [ %217, %210 ]
  %222 = phi i32 [ %208, %206 ], [ %143, %210 ]
  %223 = getelementptr inbounds nuw i8, ptr %7, i32 %143
  %224 = load i8, ptr %223, align 1
  %225 = zext i8 %224 to i32
  %226 = add nuw nsw i32 %221, %225
  %227 = icmp sgt i32 %226, 53
  br i1 %227, label %228, label %243
228:
  %229 = icmp eq i32 %222, 0
  br i1 %229, label %241, label %230
230:
  %231 = phi i32 [ %237, %236 ], [ %222, %228 ]
  %232 = getelementptr i8, ptr %7, i32 %231
  %233 = getelementptr i8, ptr %232, i32 -1
  %234 = load i8, ptr %233, align 1
  %235 = icmp eq i8 %234, 57
  br i1 %235, label %236, label %239
236:
  %237 = add nsw i32 %231, -1
  %238 = icmp eq i32 %237, 0
  br i1 %238, label %241, label %230
239:
  %240 = add i8 %234, 1
  store i8 %240, ptr %233, align 1
  br label %243
241:
  store i8 49, ptr %7, align 1
  %242 = add nsw i32 %142, 1
  br label %246
243:
  %244 = phi i32 [ %147, %194 ], [ %231, %239 ], [ %222, %220 ]
  %245 = icmp eq i32 %244, 0
  br i1 %245, label %259, label %246
246:
  %247 = phi i32 [ %242, %241 ], [ %142, %243 ]
  %248 = phi i32 [ 1, %241 ], [ %244, %243 ]
  br label %249
249:
  %250 = phi i32 [ %256, %255 ], [ %248, %246 ]
  %251 = getelementptr i8, ptr %7, i32 %250
  %252 = getelementptr i8, ptr %251, i32 -1
  %253 = load i8, ptr %252, align 1
  %254 = icmp eq i8 %253, 48
  br i1 %254, label %255, label %258
255:
  %256 = add nsw i32 %250, -1
  %257 = icmp eq i32 %256, 0
  br i1 %257, label %259, label %249
258:
  store i32 %250, ptr %8, align 4
  store i32 %247, ptr %9, align 4
  br label %259
259:
  ret void
}
