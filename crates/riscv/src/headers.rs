//! The headers of the C library.

macro_rules! headers {
    ($($name:literal)*) => {
        &[
            ("lab.h", include_str!("../../../content/riscv/lab.h")),
            $(($name, include_str!(concat!("../../../content/riscv/library/include/", $name)))),*
        ]
    };
}

/// The name and the text of each of the library's headers, which a compiler is given in place of its own.
pub const HEADERS: &[(&str, &str)] = headers!(
    "assert.h" "ctype.h" "float.h" "inttypes.h" "iso646.h" "limits.h" "stdalign.h" "stdarg.h"
    "stdbool.h" "stddef.h" "stdint.h" "stdio.h" "stdlib.h" "stdnoreturn.h" "string.h"
    "alloca.h" "errno.h" "malloc.h" "math.h" "memory.h" "strings.h" "sys/time.h" "sys/types.h"
    "time.h" "unistd.h" "flight.h" "restart.h"
);
