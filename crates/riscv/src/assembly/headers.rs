//! The C library's headers, which a compiler is given in place of its own.

macro_rules! headers {
    ($($name:literal)*) => {
        /// The name and text of each.
        pub const HEADERS: &[(&str, &str)] = &[
            ("lab.h", include_str!("../../../../content/riscv/lab.h")),
            $((concat!($name, ".h"), include_str!(concat!("../../../../content/riscv/library/include/", $name, ".h")))),*
        ];
    };
}

headers!(
    "assert" "ctype" "float" "inttypes" "iso646" "limits" "stdalign" "stdarg" "stdbool" "stddef" "stdint" "stdio" "stdlib" "stdnoreturn" "string"
);
