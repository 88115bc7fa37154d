//! The system calls that `ecall` can make. The number in `a7` chooses the call, except in Venus.
//!
//! Every program has Linux's `write` and `exit`. The *course calls* are those of RARS and Ripes, the
//! simulators that courses use. The *service calls* give a program input, a heap, a log, a clock or
//! random numbers, and the *flight calls* join it to a world. An upset can turn one call's number into
//! another's, so each set stays unknown to a program that does not ask for it, and a new set changes
//! no older program's counts.

/// The number of `a0`, the register for a call's first argument and its result.
pub const A0: u8 = 10;
/// The number of `a1`, the register for a call's second argument.
pub const A1: u8 = 11;
/// The number of `a2`, the register for a call's third argument.
pub const A2: u8 = 12;
/// The number of `a6`.
pub const A6: u8 = 16;
/// The number of `a7`, the register that chooses the call.
pub const A7: u8 = 17;

/// Linux's `write`, of `a2` bytes from the address `a1` to the stream in `a0`.
pub const WRITE: u32 = 64;
/// Linux's `exit`, with the status in `a0`.
pub const EXIT: u32 = 93;
/// Linux's `lseek`, which moves to the offset `a1` from the start of the input.
pub const SEEK: u32 = 62;
/// Linux's `read`, of at most `a2` bytes of input to the address `a1`.
pub const READ: u32 = 63;
/// Linux's `brk`, which moves the end of the heap to the address in `a0`.
pub const BRK: u32 = 214;

/// The flight call that gives this frame's reading of the channel `a0`.
pub const SENSE: u32 = 256;
/// The flight call that sets the channel `a0` to `a1`, until it is set again.
pub const COMMAND: u32 = 259;
/// The flight call that sleeps until the frame ends.
pub const WAIT_FRAME: u32 = 261;
/// The flight calls. No single flip turns one of these numbers into another.
pub const FLIGHT_CALLS: [u32; 3] = [SENSE, COMMAND, WAIT_FRAME];

/// The stream that a program reads.
pub const INPUT_STREAM: u32 = 0;
/// The stream of a program's results, by which a run is judged.
pub const RESULT_STREAM: u32 = 1;
/// The stream to which a write reports a detection.
pub const DETECTION_STREAM: u32 = 2;
/// The stream of C's `stderr`, which is not judged.
pub const LOG_STREAM: u32 = 3;

/// The function through which the C library makes its service calls. A program that has it asks for
/// those calls, even if only an upset run would make one.
pub const SERVICE_FUNCTION: &str = "__system_call";

const PRINT_SIGNED: u32 = 1;
/// The course call that prints the string at the address `a0`, up to its zero byte.
pub const PRINT_STRING: u32 = 4;
/// The course call that reads a line, and gives the whole number on it.
pub const READ_NUMBER: u32 = 5;
/// The course call that reads a line into the `a1` bytes at the address `a0`.
pub const READ_STRING: u32 = 8;
/// The course call that adds `a0` bytes to the heap, and gives their address.
pub const SBRK: u32 = 9;
/// The course call that exits with status 0.
pub const COURSE_EXIT: u32 = 10;
const PRINT_CHARACTER: u32 = 11;
/// The course call that reads one character.
pub const READ_CHARACTER: u32 = 12;
/// The course call that exits with the status in `a0`.
pub const COURSE_EXIT_WITH_STATUS: u32 = 17;
/// The course call that gives the time in milliseconds, in `a0` and `a1`.
pub const TIME: u32 = 30;
/// The course call that sleeps.
pub const SLEEP: u32 = 32;
/// The course call that prints `a0` as eight hexadecimal digits.
pub const PRINT_HEXADECIMAL: u32 = 34;
const PRINT_BINARY: u32 = 35;
const PRINT_UNSIGNED: u32 = 36;
/// The course call that seeds the random numbers with `a1`.
pub const SEED_RANDOM: u32 = 40;
/// The course call that gives a random word.
pub const RANDOM_WORD: u32 = 41;
/// The course call that gives a random number below `a1`.
pub const RANDOM_BELOW: u32 = 42;

/// The course calls that print or exit.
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

/// The course calls that are service calls.
pub const COURSE_SERVICE_CALLS: [u32; 9] = [
    READ_NUMBER,
    READ_STRING,
    SBRK,
    READ_CHARACTER,
    TIME,
    SLEEP,
    SEED_RANDOM,
    RANDOM_WORD,
    RANDOM_BELOW,
];

/// The calls of Venus, Berkeley's simulator. Each does what the course call of that number does, but
/// takes its number from `a0` and its argument from `a1`.
pub const VENUS_CALLS: [u32; 7] = [
    PRINT_SIGNED,
    PRINT_STRING,
    SBRK,
    COURSE_EXIT,
    PRINT_CHARACTER,
    COURSE_EXIT_WITH_STATUS,
    PRINT_HEXADECIMAL,
];

/// The call behind Venus's `malloc` and `free`. `a6` chooses between them, and `a1` is the argument.
pub const VENUS_HEAP: u32 = 0x3cc;
/// What `a6` holds for Venus's `malloc`.
pub const VENUS_MALLOC: u32 = 1;
/// What `a6` holds for Venus's `free`.
pub const VENUS_FREE: u32 = 4;

/// The text that a course call prints for the number or character that it is given.
pub fn printed(call: u32, value: u32) -> Vec<u8> {
    match call {
        PRINT_SIGNED => (value as i32).to_string().into(),
        PRINT_CHARACTER => vec![value as u8],
        PRINT_HEXADECIMAL => format!("{value:#010x}").into(),
        PRINT_BINARY => format!("{value:032b}").into(),
        _ => value.to_string().into(),
    }
}
