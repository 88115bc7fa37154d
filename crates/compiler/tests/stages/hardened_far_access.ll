; Past 2047 bytes into one value, a load or a store takes `%lo(…)` as its offset, and no stride can be added to that.
; Each later copy must still make the access, from a base that is moved instead.
%large = type [5 x [64 x i64]]
@table = global %large zeroinitializer

define i64 @set_last(i64 %x) {
  %whole = insertvalue %large zeroinitializer, i64 %x, 4, 63
  store %large %whole, ptr @table, align 8
  %last = load i64, ptr getelementptr (i8, ptr @table, i32 2552), align 8
  ret i64 %last
}

define i64 @get_last() {
  %whole = load %large, ptr @table, align 8
  %last = extractvalue %large %whole, 4, 63
  ret i64 %last
}

;; run
; i64 @set_last(i64 5000000000) == 5000000000
; i64 @get_last() == 5000000000
