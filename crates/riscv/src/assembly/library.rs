//! The C library: its code, its headers, and advice about the functions that it lacks.
//!
//! Its one source is `content/riscv/library/library.c`. The tests in `tests/library.rs` name each
//! other place that a function must be added to.

macro_rules! content {
    ($($path:expr),*) => {
        include_str!(concat!("../../../../content/riscv/", $($path),*))
    };
}

macro_rules! headers {
    ($($name:literal)*) => {
        &[("lab.h", content!("lab.h")), $(($name, content!("library/include/", $name))),*]
    };
}

/// The C library, as assembly that GNU's and Clang's assemblers take too.
pub const LIBRARY: &str = content!("library/library.s");

/// The name and the text of each of the library's headers, which a compiler is given in place of its own.
pub const HEADERS: &[(&str, &str)] = headers!(
    "assert.h" "ctype.h" "float.h" "inttypes.h" "iso646.h" "limits.h" "stdalign.h" "stdarg.h"
    "stdbool.h" "stddef.h" "stdint.h" "stdio.h" "stdlib.h" "stdnoreturn.h" "string.h"
);

/// Why the library lacks a function that a C program may well call, and what to do instead.
/// It is `None` for any other name.
pub fn lack_in_library(name: &str) -> Option<&'static str> {
    const FLOATING_POINT: &str =
        "It is floating point, which the processor lacks. Use whole numbers, such as thousandths.";
    // Compilers do floating-point arithmetic by calling routines such as `__addsf3` and `__muldf3`.
    let is_soft_float =
        name.starts_with("__") && ["sf", "df", "tf"].iter().any(|mode| name.contains(mode));
    match name {
        _ if is_soft_float => Some(FLOATING_POINT),
        "sqrt" | "pow" | "sin" | "cos" | "exp" | "log" | "fabs" | "floor" => Some(FLOATING_POINT),
        "malloc" | "calloc" | "realloc" | "free" => Some("There is no heap. Use a global array."),
        "scanf" | "__isoc99_scanf" | "getchar" | "fgets" | "gets" | "fopen" | "rand" | "srand"
        | "time" => Some(
            "A program here has no input, since every run must start alike. Put the values in a variable.",
        ),
        _ => None,
    }
}
