// Adds four readings, as a `no_std` program for the processor. Rust 1.95 built `imac.elf` with
// `-O --target riscv32imac-unknown-none-elf`, and `debug.elf` with `-C strip=debuginfo --target riscv32im-unknown-none-elf`.
#![no_std]
#![no_main]
use core::arch::asm;
static mut READINGS: [i32; 4] = [310, 54, 1200, 87];
fn call(number: u32, first: u32, second: *const u8, third: usize) {
    unsafe { asm!("ecall", in("a7") number, inout("a0") first => _, in("a1") second, in("a2") third) }
}
#[inline(never)]
fn total(values: &[i32]) -> i32 { values.iter().sum() }
#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let sum = total(unsafe { &*&raw const READINGS }).to_le_bytes();
    call(64, 1, sum.as_ptr(), 4);
    loop { call(93, 0, core::ptr::null(), 0) }
}
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! { loop { call(93, 1, core::ptr::null(), 0) } }
