//! What `ecall` can be asked for: Linux's two calls, and those of RARS and Ripes in a program that asks for them.

pub const A0: u8 = 10;
pub const A1: u8 = 11;
pub const A2: u8 = 12;
pub const A7: u8 = 17;

pub const WRITE: u32 = 64;
pub const EXIT: u32 = 93;

pub const PRINT_STRING: u32 = 4;
pub const COURSE_EXIT: u32 = 10;
pub const COURSE_EXIT_WITH_STATUS: u32 = 17;
pub const COURSE_CALLS: [u32; 8] =
    [1, PRINT_STRING, COURSE_EXIT, 11, COURSE_EXIT_WITH_STATUS, 34, 35, 36];

/// What a course's call prints for a number or a character.
pub fn printed(call: u32, value: u32) -> Vec<u8> {
    match call {
        1 => (value as i32).to_string().into(),
        11 => vec![value as u8],
        34 => format!("{value:#010x}").into(),
        35 => format!("{value:032b}").into(),
        _ => value.to_string().into(),
    }
}
