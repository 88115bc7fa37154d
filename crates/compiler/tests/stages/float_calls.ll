; Floating point that calls the library. A comparison tests the integer that its routine gives.
define i32 @scaled_if_less(float %x, double %limit) {
  %wide = fpext float %x to double
  %is_less = fcmp nnan olt double %wide, %limit
  %scaled = call double @llvm.fmuladd.f64(double %wide, double 2.0, double 1.0)
  %chosen = select nnan i1 %is_less, double %scaled, double %limit
  %whole = fptosi double %chosen to i32
  ret i32 %whole
}

;; tidied
; scaled_if_less:
;   block0:
;     entry {v0 = a0, v1 = a1, v2 = a2}
;     jal ra, __extendsfdf2 {v3 = a0, v4 = a1, a0 = v0}
;     jal ra, __ltdf2 {v5 = a0, a3 = v2, a2 = v1, a1 = v4, a0 = v3}
;     li v10, 1073741824
;     li v11, 0
;     jal ra, __muldf3 {v8 = a0, v9 = a1, a3 = v10, a2 = v11, a1 = v4, a0 = v3}
;     li v14, 1072693248
;     li v15, 0
;     jal ra, __adddf3 {v12 = a0, v13 = a1, a3 = v14, a2 = v15, a1 = v9, a0 = v8}
;     mv v16, v12
;     blt v5, zero, .+8
;     mv v16, v1
;     mv v17, v13
;     blt v5, zero, .+8
;     mv v17, v2
;     jal ra, __fixdfsi {v18 = a0, a1 = v17, a0 = v16}
;     ret {a0 = v18}

;; run
; i32 @scaled_if_less(float 2.5, double 4.0) == 6
; i32 @scaled_if_less(float 5.0, double 4.0) == 4
; i8 @llvm.fptosi.sat.i8.f32(float -129.5) == -128
; i8 @llvm.fptosi.sat.i8.f32(float 128.0) == 127
; i8 @llvm.fptosi.sat.i8.f32(float -7.5) == -7
; i32 @llvm.fptosi.sat.i32.f64(double 0x7FF8000000000000) == 0
; i32 @llvm.fptoui.sat.i32.f64(double -3.0) == 0
; i32 @llvm.fptoui.sat.i32.f32(float 1.0e10) == -1
; i64 @llvm.fptosi.sat.i64.f64(double 1.0e19) == 9223372036854775807
