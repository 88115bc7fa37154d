source_filename = "program.c"
target datalayout = "e-m:e-p:32:32-i64:64-n32-S128"
target triple = "riscv32-unknown-unknown-elf"
%struct.Wide = type { i64, i32, i32 }
%struct.Series = type { ptr, i32, i32 }
@__TWO.math_special = internal constant %struct.Wide { i64 -9223372036854775808, i32 1, i32 0 }, align 8
@____const.tgamma.divisor.math_special = private constant %struct.Wide { i64 -9223372036854775808, i32 0, i32 0 }, align 8
@__small_erf.two_over_root_of_pi.math_special = internal constant %struct.Wide { i64 -8039283216951318387, i32 0, i32 0 }, align 8
@__small_erf.coefficients.math_special = internal constant [12 x i64] [i64 6148914691236517205, i64 1844674407370955161, i64 439208192231179800, i64 85401592933840516, i64 13974806116446630, i64 1970805990780935, i64 244004551239544, i64 26912266680832, i64 2675488500433, i64 242068007182, i64 20092601386, i64 1540432772], align 8
@__small_erf.series.math_special = internal constant %struct.Series { ptr @__small_erf.coefficients.math_special, i32 12, i32 12 }, align 4
@__FOUR.math_special = internal constant %struct.Wide { i64 -9223372036854775808, i32 2, i32 0 }, align 8
@__ERFC_COEFFICIENTS.math_special = internal unnamed_addr constant [23 x i64] [i64 10973959423, i64 -43592209839, i64 -90672158059, i64 473500185197, i64 355423727516, i64 -3775961518841, i64 1346075458138, i64 26314223488957, i64 -51748137515414, i64 -112515182894525, i64 694618525087340, i64 -918910829695662, i64 -3494612211659716, i64 23205865824647505, i64 -74698863717786304, i64 171404911722375043, i64 -305894820610964205, i64 432266404630550014, i64 -465960448154677072, i64 314042233002431759, i64 70926126569930193, i64 -643888752410838679, i64 5686186349354679083], align 8
@__HALF.math_special = internal constant %struct.Wide { i64 -9223372036854775808, i32 -1, i32 0 }, align 8
@__large_gamma.root_of_two_pi.math_special = internal constant %struct.Wide { i64 -6886961506198999885, i32 1, i32 0 }, align 8
@__large_gamma.coefficients.math_special = internal constant [7 x i64] [i64 1537228672809129301, i64 51240955760304310, i64 14640273074372660, i64 10980204805779495, i64 15527562351607366, i64 35372128302068210, i64 118248359446856100], align 8
@__large_gamma.series.math_special = internal constant %struct.Series { ptr @__large_gamma.coefficients.math_special, i32 7, i32 4 }, align 4
define dso_local double @erf(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = bitcast double %0 to i64
  %6 = lshr i64 %5, 31
  %7 = trunc i64 %6 to i32
  %8 = and i32 %7, -2
  %9 = trunc i64 %5 to i32
  %10 = icmp ne i32 %9, 0
  %11 = zext i1 %10 to i32
  %12 = or disjoint i32 %8, %11
  %13 = icmp ult i32 %12, -2097151
  br i1 %13, label %14, label %34
14:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #5
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  %15 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %16 = load i32, ptr %15, align 8
  %17 = icmp slt i32 %16, -1
  br i1 %17, label %18, label %19
18:
  call fastcc void @__small_erf.math_special(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %3, ptr noundef %2) #7
  br label %20
19:
  call fastcc void @__large_erfc.math_special(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %3, ptr noundef %2) #7
  br label %20
20:
  %21 = load i32, ptr %15, align 8
  %22 = icmp sgt i32 %21, -2
  br i1 %22, label %23, label %24
23:
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__wide_subtract(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull @____const.tgamma.divisor.math_special, ptr noundef nonnull %3) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %4, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  br label %24
24:
  %25 = getelementptr inbounds nuw i8, ptr %2, i32 12
  %26 = load i32, ptr %25, align 4
  %27 = getelementptr inbounds nuw i8, ptr %3, i32 12
  store i32 %26, ptr %27, align 4
  %28 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %29 = load i32, ptr %28, align 8
  %30 = add nsw i32 %29, -63
  %31 = load i64, ptr %3, align 8
  %32 = call i64 @__pack_double(i32 noundef %26, i32 noundef %30, i64 noundef %31) #6
  %33 = bitcast i64 %32 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #5
  br label %34
34:
  %35 = phi double [ %33, %24 ], [ %0, %1 ]
  ret double %35
}
define internal fastcc void @__small_erf.math_special(ptr dead_on_unwind noalias nonnull writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull %1) unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  %4 = tail call i64 @__wide_fraction(ptr noundef nonnull %1) #6
  %5 = lshr i64 %4, 32
  %6 = mul nuw i64 %5, %5
  %7 = and i64 %4, 4294967295
  %8 = mul nuw i64 %5, %7
  %9 = lshr i64 %8, 31
  %10 = and i64 %9, 8589934590
  %11 = add nuw i64 %10, %6
  call void @__wide_series(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull %1, ptr noundef nonnull @__small_erf.series.math_special, i32 noundef -2147483648, i64 noundef %11) #6
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull %3, ptr noundef nonnull @__small_erf.two_over_root_of_pi.math_special) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  ret void
}
define internal fastcc void @__large_erfc.math_special(ptr dead_on_unwind noalias nonnull writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull readonly captures(none) %1) unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = alloca %struct.Wide, align 8
  %8 = alloca %struct.Wide, align 8
  %9 = alloca %struct.Wide, align 8
  %10 = alloca %struct.Wide, align 8
  %11 = alloca %struct.Wide, align 8
  %12 = alloca %struct.Wide, align 8
  %13 = alloca %struct.Wide, align 8
  %14 = alloca %struct.Wide, align 8
  %15 = alloca %struct.Wide, align 8
  %16 = alloca %struct.Wide, align 8
  %17 = alloca %struct.Wide, align 8
  %18 = getelementptr inbounds nuw i8, ptr %1, i32 8
  %19 = load i32, ptr %18, align 8
  %20 = icmp sgt i32 %19, 4
  br i1 %20, label %21, label %22
21:
  tail call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %0, i32 noundef 0, i32 noundef 0, i64 noundef 0) #6
  br label %60
22:
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  %23 = load i64, ptr %1, align 8
  store i64 %23, ptr %3, align 8
  %24 = getelementptr inbounds nuw i8, ptr %3, i32 8
  store i32 %19, ptr %24, align 8
  %25 = getelementptr inbounds nuw i8, ptr %3, i32 12
  store i32 0, ptr %25, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__wide_subtract(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull %3, ptr noundef nonnull @__FOUR.math_special) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %3, ptr noundef nonnull @__FOUR.math_special) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull %4, ptr noundef nonnull %5) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #5
  %26 = call i64 @__wide_fraction(ptr noundef nonnull %4) #6
  %27 = lshr i64 %26, 32
  %28 = and i64 %26, 4294967295
  %29 = getelementptr inbounds nuw i8, ptr %4, i32 12
  %30 = load i32, ptr %29, align 4
  %31 = icmp eq i32 %30, 0
  br label %38
32:
  call void @llvm.lifetime.start.p0(ptr nonnull %7) #5
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %7, i32 noundef 0, i32 noundef 0, i64 noundef %57) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %7, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %7) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %8) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %8, ptr noundef nonnull %3, ptr noundef nonnull @__HALF.math_special) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %5, ptr noundef nonnull align 8 dereferenceable(16) %8, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %8) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %9) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %9, ptr noundef nonnull %4, ptr noundef nonnull %5) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %9, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %9) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %10) #5
  %33 = load i64, ptr %3, align 8
  %34 = and i64 %33, -8589934592
  store i64 %34, ptr %10, align 8
  %35 = getelementptr inbounds nuw i8, ptr %10, i32 8
  %36 = load i32, ptr %24, align 8
  store i32 %36, ptr %35, align 8
  %37 = getelementptr inbounds nuw i8, ptr %10, i32 12
  store i32 0, ptr %37, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %11) #5
  call void @__wide_subtract(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %11, ptr noundef nonnull %3, ptr noundef nonnull %10) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %12) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %12, ptr noundef nonnull %3, ptr noundef nonnull %10) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %5, ptr noundef nonnull align 8 dereferenceable(16) %12, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %12) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %13) #5
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %13, ptr noundef nonnull %11, ptr noundef nonnull %5) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %11, ptr noundef nonnull align 8 dereferenceable(16) %13, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %13) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %14) #5
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %14, ptr noundef nonnull %10, ptr noundef nonnull %10) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %10, ptr noundef nonnull align 8 dereferenceable(16) %14, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %14) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %15) #5
  call void @__wide_exp(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %15, ptr noundef nonnull %11) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %11, ptr noundef nonnull align 8 dereferenceable(16) %15, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %15) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %16) #5
  call void @__wide_exp(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %16, ptr noundef nonnull %10) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %10, ptr noundef nonnull align 8 dereferenceable(16) %16, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %16) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %17) #5
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %17, ptr noundef nonnull %10, ptr noundef nonnull %11) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %5, ptr noundef nonnull align 8 dereferenceable(16) %17, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %17) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull %4, ptr noundef nonnull %5) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %11) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %10) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  br label %60
38:
  %39 = phi i64 [ 0, %22 ], [ %57, %38 ]
  %40 = phi i32 [ 0, %22 ], [ %58, %38 ]
  %41 = lshr i64 %39, 32
  %42 = mul nuw i64 %41, %27
  %43 = mul nuw i64 %41, %28
  %44 = lshr i64 %43, 32
  %45 = and i64 %39, 4294967295
  %46 = mul nuw i64 %45, %27
  %47 = lshr i64 %46, 32
  %48 = icmp slt i64 %39, 0
  %49 = select i1 %48, i64 %26, i64 0
  %50 = sub i64 %42, %49
  %51 = add i64 %50, %44
  %52 = add i64 %51, %47
  %53 = getelementptr inbounds nuw i64, ptr @__ERFC_COEFFICIENTS.math_special, i32 %40
  %54 = load i64, ptr %53, align 8
  %55 = sub i64 0, %52
  %56 = select i1 %31, i64 %52, i64 %55
  %57 = add i64 %56, %54
  %58 = add nuw nsw i32 %40, 1
  %59 = icmp eq i32 %58, 23
  br i1 %59, label %32, label %38
60:
  ret void
}
define dso_local double @erfc(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = bitcast double %0 to i64
  %7 = lshr i64 %6, 31
  %8 = trunc i64 %7 to i32
  %9 = and i32 %8, -2
  %10 = trunc i64 %6 to i32
  %11 = icmp ne i32 %10, 0
  %12 = zext i1 %11 to i32
  %13 = or disjoint i32 %9, %12
  %14 = icmp ult i32 %13, -2097151
  br i1 %14, label %15, label %39
15:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #5
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  %16 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %17 = load i32, ptr %16, align 8
  %18 = icmp slt i32 %17, -1
  br i1 %18, label %19, label %20
19:
  call fastcc void @__small_erf.math_special(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %3, ptr noundef %2) #7
  br label %21
20:
  call fastcc void @__large_erfc.math_special(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %3, ptr noundef %2) #7
  br label %21
21:
  %22 = load i32, ptr %16, align 8
  %23 = icmp slt i32 %22, -1
  br i1 %23, label %24, label %25
24:
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__wide_subtract(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull @____const.tgamma.divisor.math_special, ptr noundef nonnull %3) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %4, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  br label %30
25:
  %26 = getelementptr inbounds nuw i8, ptr %2, i32 12
  %27 = load i32, ptr %26, align 4
  %28 = icmp eq i32 %27, 0
  br i1 %28, label %30, label %29
29:
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_subtract(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull @__TWO.math_special, ptr noundef nonnull %3) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  br label %30
30:
  %31 = getelementptr inbounds nuw i8, ptr %3, i32 12
  %32 = load i32, ptr %31, align 4
  %33 = getelementptr inbounds nuw i8, ptr %3, i32 8
  %34 = load i32, ptr %33, align 8
  %35 = add nsw i32 %34, -63
  %36 = load i64, ptr %3, align 8
  %37 = call i64 @__pack_double(i32 noundef %32, i32 noundef %35, i64 noundef %36) #6
  %38 = bitcast i64 %37 to double
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #5
  br label %39
39:
  %40 = phi double [ %38, %30 ], [ %0, %1 ]
  ret double %40
}
define dso_local double @tgamma(double noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Wide, align 8
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = alloca %struct.Wide, align 8
  %8 = bitcast double %0 to i64
  %9 = lshr i64 %8, 31
  %10 = trunc i64 %9 to i32
  %11 = and i32 %10, -2
  %12 = trunc i64 %8 to i32
  %13 = or i32 %11, %12
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %15, label %17
15:
  %16 = tail call double @llvm.copysign.f64(double 0x7FF0000000000000, double %0)
  br label %66
17:
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #5
  call void @__widen(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %2, double noundef %0) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) @____const.tgamma.divisor.math_special, i32 16, i1 false)
  %18 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %19 = load i32, ptr %18, align 8
  %20 = icmp slt i32 %19, 0
  br i1 %20, label %27, label %21
21:
  %22 = icmp samesign ult i32 %19, 64
  br i1 %22, label %23, label %27
23:
  %24 = load i64, ptr %2, align 8
  %25 = zext nneg i32 %19 to i64
  %26 = shl i64 %24, %25
  br label %27
27:
  %28 = phi i64 [ 1, %17 ], [ %26, %23 ], [ 0, %21 ]
  %29 = icmp ne i32 %12, 0
  %30 = zext i1 %29 to i32
  %31 = or disjoint i32 %11, %30
  %32 = icmp ult i32 %31, -2097151
  br i1 %32, label %33, label %64
33:
  %34 = getelementptr inbounds nuw i8, ptr %2, i32 12
  %35 = load i32, ptr %34, align 4
  %36 = icmp ne i32 %35, 0
  %37 = and i64 %28, 9223372036854775807
  %38 = icmp eq i64 %37, 0
  %39 = select i1 %36, i1 %38, i1 false
  br i1 %39, label %64, label %40
40:
  %41 = icmp sgt i32 %19, 7
  br i1 %41, label %45, label %42
42:
  %43 = icmp slt i32 %19, 4
  %44 = or i1 %36, %43
  br i1 %44, label %51, label %57
45:
  %46 = icmp eq i32 %35, 0
  br i1 %46, label %64, label %47
47:
  %48 = and i64 %28, -9223372036854775808
  %49 = xor i64 %48, -9223372036854775808
  %50 = bitcast i64 %49 to double
  br label %64
51:
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, ptr noundef nonnull %3, ptr noundef nonnull %2) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %4, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_add(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %2, ptr noundef nonnull @____const.tgamma.divisor.math_special) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %2, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  %52 = load i32, ptr %34, align 4
  %53 = icmp ne i32 %52, 0
  %54 = load i32, ptr %18, align 8
  %55 = icmp slt i32 %54, 4
  %56 = select i1 %53, i1 true, i1 %55
  br i1 %56, label %51, label %57
57:
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #5
  call fastcc void @__large_gamma.math_special(ptr dead_on_unwind writable sret(%struct.Wide) align 8 %6, ptr noundef %2) #7
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %2, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %7) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %7, ptr noundef nonnull %2, ptr noundef nonnull %3) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %2, ptr noundef nonnull align 8 dereferenceable(16) %7, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %7) #5
  %58 = load i32, ptr %34, align 4
  %59 = load i32, ptr %18, align 8
  %60 = add nsw i32 %59, -63
  %61 = load i64, ptr %2, align 8
  %62 = call i64 @__pack_double(i32 noundef %58, i32 noundef %60, i64 noundef %61) #6
  %63 = bitcast i64 %62 to double
  br label %64
64:
  %65 = phi double [ 0x7FF0000000000000, %45 ], [ %63, %57 ], [ %50, %47 ], [ 0x7FF8000000000000, %33 ], [ 0x7FF8000000000000, %27 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #5
  br label %66
66:
  %67 = phi double [ %16, %15 ], [ %65, %64 ]
  ret double %67
}
define internal fastcc void @__large_gamma.math_special(ptr dead_on_unwind noalias nonnull writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull %1) unnamed_addr #0 {
  %3 = alloca %struct.Wide, align 8
  %4 = alloca %struct.Wide, align 8
  %5 = alloca %struct.Wide, align 8
  %6 = alloca %struct.Wide, align 8
  %7 = alloca %struct.Wide, align 8
  %8 = alloca %struct.Wide, align 8
  %9 = alloca %struct.Wide, align 8
  %10 = alloca %struct.Wide, align 8
  %11 = alloca %struct.Wide, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %3, ptr noundef nonnull @____const.tgamma.divisor.math_special, ptr noundef nonnull %1) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #5
  %12 = call i64 @__wide_fraction(ptr noundef nonnull %3) #6
  %13 = lshr i64 %12, 32
  %14 = mul nuw i64 %13, %13
  %15 = and i64 %12, 4294967295
  %16 = mul nuw i64 %13, %15
  %17 = lshr i64 %16, 31
  %18 = and i64 %17, 8589934590
  %19 = add nuw i64 %18, %14
  %20 = call i64 @__series_sum(ptr noundef nonnull @__large_gamma.series.math_special, i32 noundef -2147483648, i64 noundef %19) #6
  call void @__wide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %4, i32 noundef 0, i32 noundef -1, i64 noundef %20) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #5
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %5, ptr noundef nonnull %4, ptr noundef nonnull %3) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %5, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %6) #5
  call void @__wide_exp(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %6, ptr noundef nonnull %4) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %6, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %6) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %7) #5
  call void @__wide_subtract(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %7, ptr noundef nonnull %1, ptr noundef nonnull @__HALF.math_special) #6
  call void @llvm.lifetime.start.p0(ptr nonnull %8) #5
  call void @__wide_pow(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %8, ptr noundef nonnull %1, ptr noundef nonnull %7) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %7, ptr noundef nonnull align 8 dereferenceable(16) %8, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %8) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %9) #5
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %9, ptr noundef nonnull %7, ptr noundef nonnull %4) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %7, ptr noundef nonnull align 8 dereferenceable(16) %9, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %9) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %10) #5
  call void @__wide_multiply(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %10, ptr noundef nonnull %7, ptr noundef nonnull @__large_gamma.root_of_two_pi.math_special) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %7, ptr noundef nonnull align 8 dereferenceable(16) %10, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %10) #5
  call void @llvm.lifetime.start.p0(ptr nonnull %11) #5
  call void @__wide_exp(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %11, ptr noundef nonnull %1) #6
  call void @llvm.memcpy.p0.p0.i32(ptr noundef nonnull align 8 dereferenceable(16) %4, ptr noundef nonnull align 8 dereferenceable(16) %11, i32 16, i1 false)
  call void @llvm.lifetime.end.p0(ptr nonnull %11) #5
  call void @__wide_divide(ptr dead_on_unwind nonnull writable sret(%struct.Wide) align 8 %0, ptr noundef nonnull %7, ptr noundef nonnull %4) #6
  call void @llvm.lifetime.end.p0(ptr nonnull %7) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #5
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #5
  ret void
}
define dso_local float @erff(float noundef %0) local_unnamed_addr #0 {
  %2 = fpext float %0 to double
  %3 = tail call double @erf(double noundef %2) #7
  %4 = fptrunc double %3 to float
  ret float %4
}
define dso_local float @erfcf(float noundef %0) local_unnamed_addr #0 {
  %2 = fpext float %0 to double
  %3 = tail call double @erfc(double noundef %2) #7
  %4 = fptrunc double %3 to float
  ret float %4
}
define dso_local float @tgammaf(float noundef %0) local_unnamed_addr #0 {
  %2 = fpext float %0 to double
  %3 = tail call double @tgamma(double noundef %2) #7
  %4 = fptrunc double %3 to float
  ret float %4
}
