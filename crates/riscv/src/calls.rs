//! The system calls that `ecall` can make. The number in `a7` chooses the call.
//!
//! Every program has Linux's `write` and `exit`. The *course calls* are those of RARS and Ripes, the
//! simulators that courses use. Only an executable that asks for them has those.

/// The number of `a0`, the register for a call's first argument and its result.
pub const A0: u8 = 10;
/// The number of `a1`, the register for a call's second argument.
pub const A1: u8 = 11;
/// The number of `a2`, the register for a call's third argument.
pub const A2: u8 = 12;
/// The number of `a7`, the register that chooses the call.
pub const A7: u8 = 17;

/// Linux's `write`, of `a2` bytes from the address `a1`. With 1 in `a0` it outputs them, and with 2 it
/// reports a detection.
pub const WRITE: u32 = 64;
/// Linux's `exit`, with the status in `a0`.
pub const EXIT: u32 = 93;

const PRINT_SIGNED: u32 = 1;
/// The course call that prints the string at the address `a0`, up to its zero byte.
pub const PRINT_STRING: u32 = 4;
/// The course call that exits with status 0.
pub const COURSE_EXIT: u32 = 10;
const PRINT_CHARACTER: u32 = 11;
/// The course call that exits with the status in `a0`.
pub const COURSE_EXIT_WITH_STATUS: u32 = 17;
const PRINT_HEXADECIMAL: u32 = 34;
const PRINT_BINARY: u32 = 35;
const PRINT_UNSIGNED: u32 = 36;

/// Every course call.
pub const COURSE_CALLS: [u32; 8] = [
    PRINT_SIGNED,
    PRINT_STRING,
    COURSE_EXIT,
    PRINT_CHARACTER,
    COURSE_EXIT_WITH_STATUS,
    PRINT_HEXADECIMAL,
    PRINT_BINARY,
    PRINT_UNSIGNED,
];

/// The text that a course call prints for the number or character in `a0`.
pub fn printed(call: u32, value: u32) -> Vec<u8> {
    match call {
        PRINT_SIGNED => (value as i32).to_string().into(),
        PRINT_CHARACTER => vec![value as u8],
        PRINT_HEXADECIMAL => format!("{value:#010x}").into(),
        PRINT_BINARY => format!("{value:032b}").into(),
        _ => value.to_string().into(),
    }
}
