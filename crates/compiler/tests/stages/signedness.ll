; Comparisons, and the intrinsics that compare or saturate, on values for which the signed and the unsigned forms differ.

; From the lowest bit up, the result says which of these hold: eq, ne, ugt, uge, ult, ule, sgt, sge, slt, sle.
define i32 @compare(i32 %a, i32 %b) {
  %eq = icmp eq i32 %a, %b
  %eq.bit = select i1 %eq, i32 1, i32 0
  %eq.all = or i32 0, %eq.bit
  %ne = icmp ne i32 %a, %b
  %ne.bit = select i1 %ne, i32 2, i32 0
  %ne.all = or i32 %eq.all, %ne.bit
  %ugt = icmp ugt i32 %a, %b
  %ugt.bit = select i1 %ugt, i32 4, i32 0
  %ugt.all = or i32 %ne.all, %ugt.bit
  %uge = icmp uge i32 %a, %b
  %uge.bit = select i1 %uge, i32 8, i32 0
  %uge.all = or i32 %ugt.all, %uge.bit
  %ult = icmp ult i32 %a, %b
  %ult.bit = select i1 %ult, i32 16, i32 0
  %ult.all = or i32 %uge.all, %ult.bit
  %ule = icmp ule i32 %a, %b
  %ule.bit = select i1 %ule, i32 32, i32 0
  %ule.all = or i32 %ult.all, %ule.bit
  %sgt = icmp sgt i32 %a, %b
  %sgt.bit = select i1 %sgt, i32 64, i32 0
  %sgt.all = or i32 %ule.all, %sgt.bit
  %sge = icmp sge i32 %a, %b
  %sge.bit = select i1 %sge, i32 128, i32 0
  %sge.all = or i32 %sgt.all, %sge.bit
  %slt = icmp slt i32 %a, %b
  %slt.bit = select i1 %slt, i32 256, i32 0
  %slt.all = or i32 %sge.all, %slt.bit
  %sle = icmp sle i32 %a, %b
  %sle.bit = select i1 %sle, i32 512, i32 0
  %sle.all = or i32 %slt.all, %sle.bit
  ret i32 %sle.all
}

;; run
; i32 @compare(i32 -1, i32 1) == 782
; i32 @compare(i32 1, i32 -1) == 242
; i32 @compare(i32 1, i32 2) == 818
; i32 @compare(i32 3, i32 3) == 681
; i32 @llvm.smin.i32(i32 -1, i32 1) == -1
; i32 @llvm.umin.i32(i32 -1, i32 1) == 1
; i32 @llvm.smax.i32(i32 -1, i32 1) == 1
; i32 @llvm.umax.i32(i32 -1, i32 1) == -1
; i8 @llvm.scmp.i8.i32(i32 -1, i32 1) == -1
; i8 @llvm.ucmp.i8.i32(i32 -1, i32 1) == 1
; i8 @llvm.sadd.sat.i8(i8 100, i8 100) == 127
; i8 @llvm.uadd.sat.i8(i8 100, i8 100) == -56
; i8 @llvm.ssub.sat.i8(i8 -100, i8 100) == -128
; i8 @llvm.usub.sat.i8(i8 1, i8 2) == 0
