; What floating point needs no routine for: constants, signs and classes.
@tenth = global float 0x3FB99999A0000000
@signalling = global float 0xFFF4000000000000
@table = constant { float, double } { float -0.000000e+00, double 1.500000e+00 }

define i32 @float_at(ptr %p) {
  %value = load float, ptr %p, align 4
  %bits = bitcast float %value to i32
  ret i32 %bits
}

define i64 @with_opposite_sign(double %value, double %other) {
  %opposite = fneg nnan double %other
  %signed = call fast double @llvm.copysign.f64(double %value, double %opposite)
  %bits = bitcast double %signed to i64
  ret i64 %bits
}

define i1 @is_finite(float %value) {
  %is = call i1 @llvm.is.fpclass.f32(float %value, i32 504)
  ret i1 %is
}

; The classes are a signalling NaN, a negative subnormal number, plus zero and plus infinity.
define i1 @is_odd_one(double %value) {
  %is = call i1 @llvm.is.fpclass.f64(double %value, i32 593)
  ret i1 %is
}

;; selected
; float_at:
;   block0:
;     entry {v0 = a0}
;     lw v1, 0(v0)
;     ret {a0 = v1}
; with_opposite_sign:
;   block0:
;     entry {v0 = a0, v1 = a1, v2 = a2, v3 = a3}
;     li v5, -2147483648
;     xor v4, v3, v5
;     li v7, -2147483648
;     and v6, v4, v7
;     li v9, 2147483647
;     and v8, v1, v9
;     or v10, v8, v6
;     ret {a0 = v0, a1 = v10}
; is_finite:
;   block0:
;     entry {v0 = a0}
;     li v2, 2147483647
;     and v1, v0, v2
;     li v4, 2139095040
;     sltu v3, v1, v4
;     xori v5, v3, 1
;     xori v6, v5, 1
;     ret {a0 = v6}
; is_odd_one:
;   block0:
;     entry {v0 = a0, v1 = a1}
;     sltiu v2, v0, 1
;     li v4, 0
;     mv v3, v4
;     bne v1, zero, .+8
;     mv v3, v2
;     sltiu v5, v3, 1
;     xori v6, v5, 1
;     li v8, 2146435072
;     sltu v7, v1, v8
;     li v10, 0
;     li v11, 2146435072
;     mv v9, v10
;     beq v1, v11, .+8
;     mv v9, v7
;     sltiu v12, v9, 1
;     xor v13, v6, v12
;     li v15, 2146959360
;     sltu v14, v1, v15
;     li v17, 0
;     li v18, 2146959360
;     mv v16, v17
;     beq v1, v18, .+8
;     mv v16, v14
;     sltiu v19, v16, 1
;     xor v20, v13, v19
;     sltiu v21, v0, 1
;     li v23, -2147483648
;     sltu v22, v1, v23
;     li v25, -2147483648
;     mv v24, v21
;     beq v1, v25, .+8
;     mv v24, v22
;     sltiu v26, v24, 1
;     xor v27, v20, v26
;     li v29, -2146435072
;     sltu v28, v1, v29
;     li v31, 0
;     li v32, -2146435072
;     mv v30, v31
;     beq v1, v32, .+8
;     mv v30, v28
;     sltiu v33, v30, 1
;     xor v34, v27, v33
;     sltiu v35, v0, 1
;     li v37, -1048576
;     sltu v36, v1, v37
;     li v39, -1048576
;     mv v38, v35
;     beq v1, v39, .+8
;     mv v38, v36
;     sltiu v40, v38, 1
;     xor v41, v34, v40
;     li v43, -524288
;     sltu v42, v1, v43
;     li v45, 0
;     li v46, -524288
;     mv v44, v45
;     beq v1, v46, .+8
;     mv v44, v42
;     sltiu v47, v44, 1
;     xor v48, v41, v47
;     ret {a0 = v48}

;; run
; i32 @float_at(ptr @tenth) == 1036831949
; i32 @float_at(ptr @signalling) == -6291456
; i32 @float_at(ptr @table) == -2147483648
; i64 @with_opposite_sign(double 2.0, double 3.0) == -4611686018427387904
; i64 @with_opposite_sign(double -2.0, double -0.0) == 4611686018427387904
; i1 @is_finite(float 0xC7EFFFFFE0000000) == -1
; i1 @is_finite(float 0xFFF0000000000000) == 0
; i1 @is_finite(float 0x7FF8000000000000) == 0
; i1 @is_odd_one(double 0xFFF0000000000001) == -1
; i1 @is_odd_one(double 0x7FF8000000000000) == 0
; i1 @is_odd_one(double 0x800FFFFFFFFFFFFF) == -1
; i1 @is_odd_one(double 0x8010000000000000) == 0
; i1 @is_odd_one(double 0x0000000000000001) == 0
; i1 @is_odd_one(double 0.0) == -1
; i1 @is_odd_one(double -0.0) == 0
; i1 @is_odd_one(double 0x7FF0000000000000) == -1
; i1 @is_odd_one(double 0xFFF0000000000000) == 0
