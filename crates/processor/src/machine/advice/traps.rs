//! Puts a trap into words, and guesses what would mend one that the clean run makes.

use upset_base::number::count;
use upset_riscv::calls::{
    COURSE_CALLS, COURSE_SERVICE_CALLS, FLIGHT_CALLS, READ, SEEK, VENUS_HEAP, WRITE,
};
use upset_riscv::file::executable::Maker;
use upset_riscv::instruction::{Format, GP, Instruction, SP};
use upset_riscv::memory_map::{MAX_GROWTH, WIDE_HEAP};

use super::GIVE_INPUT;
use crate::machine::memory::STACK_TOP;
use crate::machine::program::Program;
use crate::machine::room::BELOW_STACK;
use crate::machine::state::Machine;
use crate::machine::stop::Trap;

impl Trap {
    /// What happened, as the rest of a sentence whose subject is the program: "meets an illegal
    /// instruction".
    pub fn describe(self) -> String {
        match self {
            Self::Illegal => "meets an illegal instruction".into(),
            Self::Fetch => "fetches from where there is no instruction".into(),
            Self::MisalignedJump(to) => format!("jumps to the misaligned address {to:#x}"),
            Self::MisalignedAccess(at) => format!("accesses the misaligned address {at:#x}"),
            Self::Unmapped(at) => format!("accesses {at:#x}, where there is no memory"),
            Self::StoreToRom(at) => format!("stores to ROM at {at:#x}"),
            Self::UnknownCall(number) => {
                format!("makes a call that does not exist (a7 = {number})")
            }
            Self::EndlessString(at) => format!("prints the string at {at:#x}, which has no end"),
            Self::NoInput => "reads when no input is left".into(),
            Self::NotANumber => "reads a number from a line of input that is not one".into(),
            Self::HeapFull => "asks for more heap than there is".into(),
            Self::EmptyRange => "asks for a random number below 1".into(),
            Self::NoChannel(channel) => {
                format!("uses channel {}, which does not exist", channel as i32)
            }
        }
    }
}

impl Program {
    fn instruction_at(&self, step: usize) -> Instruction {
        Instruction::decode(self.word_at(self.clean.path[step]).unwrap_or(0))
    }

    /// The address that the program has set `sp` to before a step, if it has put its stack where
    /// there is no RAM.
    fn misplaced_stack(&self, step: usize) -> Option<u32> {
        let sets = |step: &usize| {
            let Instruction { operation, rd, rs1, .. } = self.instruction_at(*step);
            let format = operation.format();
            rd == SP
                && (format == Format::Upper
                    || rs1 != SP
                        && matches!(format, Format::Immediate | Format::Load | Format::Register))
        };
        let setting = (0..step).find(sets)?;
        // `li` and `la` take two instructions.
        let is_pair = setting + 1 < step
            && self.instruction_at(setting).operation.format() == Format::Upper
            && self.instruction_at(setting + 1).rd == SP;
        let mut machine = Machine::new(&self.image);
        let mut after = |steps: usize| {
            machine.run(&self.image, steps as u32, &mut ());
            machine.registers[usize::from(SP)]
        };
        let sp =
            (after(setting + 1) != STACK_TOP).then(|| after(setting + 1 + usize::from(is_pair)))?;
        self.image.in_ram(sp.wrapping_sub(4), 4).is_none().then_some(sp)
    }

    /// The change that is most likely to mend a trap of the clean run at a step.
    pub(super) fn advice(&self, trap: Trap, step: usize) -> String {
        let pc = self.clean.path[step];
        let instruction = self.instruction_at(step);
        let is_access = matches!(instruction.operation.format(), Format::Load | Format::Store);
        let is_near = |at: u32, sp: &u32| at.abs_diff(*sp) <= MAX_GROWTH;
        match trap {
            Trap::Illegal => return self.advice_on_word(self.word_at(pc).unwrap_or(0)),
            Trap::Unmapped(at) | Trap::StoreToRom(at) if let Some(sp) = self.misplaced_stack(step).filter(|sp| is_near(at, sp) && instruction.rs1 == SP) => {
                return format!("It has set the stack pointer to {sp:#x}, where there is no RAM. Leave `sp` as it starts, at the top of the lab's stack, or reserve that memory in `.bss`.");
            }
            Trap::Unmapped(at) if BELOW_STACK.contains(&at) || self.is_below_locals(at) => {
                return match self.stack_needed() {
                    Some(bytes) => format!(
                        "The stack has overflowed: it needs {} bytes, and has {}. Set `stack_bytes` to {bytes}, or leave it at 1,024, and the lab sizes the stack{}.",
                        count(bytes.into()),
                        count(self.room.stack_bytes.into()),
                        self.in_its_language("", ". `--release` needs less", ""),
                    ),
                    None => "The stack has overflowed the lab's limit of 1 MiB. Does a function call itself without end, or have a very large array?".into(),
                };
            }
            Trap::Fetch if pc == 0 && step > 0 && self.instruction_at(step - 1).is_return() => self.in_its_language(
                "The entry point returned. Include `lab.h`, whose `_start` calls `main` and then leaves.",
                "`_start` returned. End it with an `ecall` that has 93 in `a7`.",
                "It returned where nothing had called it. Before a function's code, end with `li a7, 10` and `ecall`.",
            ),
            Trap::Fetch => self.in_its_language("Check its pointers to functions.", "Check its pointers to functions.", "End it with `li a0, 0`, `li a7, 93` and `ecall`, and check where its jumps lead."),
            Trap::UnknownCall(number) => self.advice_on_call(number),
            Trap::EndlessString(_) => "Write it with `.string`, which adds the zero byte that `.ascii` leaves out.",
            Trap::NoInput => GIVE_INPUT,
            Trap::NotANumber => "Put each whole number on a line of its own, as RARS wants it.",
            Trap::HeapFull => "The lab's limit is 1 MiB.",
            Trap::NoChannel(_) => "The channels are 0 to 7.",
            Trap::EmptyRange => "Put the bound in `a1`.",
            Trap::Unmapped(_) if self.clean.used_gp == Some(true) || is_access && instruction.rs1 == GP => self.in_its_language(
                "It relies on `gp`, which starts at 0. Build with `-mno-relax`.",
                "It relies on `gp`, which starts at 0. Link with `--no-relax`.",
                "It relies on `gp`, which starts at 0. Take the address with `la`.",
            ),
            Trap::Unmapped(at) if is_access && instruction.rs1 == SP && is_near(at, &STACK_TOP) => "That is above the stack. Make room first, as in `addi sp, sp, -16`.",
            Trap::StoreToRom(_) => self.in_its_language("Take `const` off what it writes, or copy the string to an array.", "Make what it writes a `static mut`.", "Put the variable after `.data`."),
            Trap::MisalignedAccess(_) => self.in_its_language(
                "Align the data, and do not cast a pointer to a wider type.",
                "Align the data, and do not cast a pointer to a wider type.",
                "Put `.align 2` before the data, and step through words by 4.",
            ),
            _ => self.in_its_language("Check the pointers and subscripts there.", "Check the pointers and subscripts there.", "Check the address, and reserve all that it uses with `.word` or `.space`."),
        }
        .into()
    }

    /// Whether an address lies just below a hardened program's stack of locals.
    fn is_below_locals(&self, address: u32) -> bool {
        self.executable.has_wide_layout()
            && (WIDE_HEAP - 6 * MAX_GROWTH..WIDE_HEAP).contains(&address)
    }

    /// Says why the program has no system call of this number.
    fn advice_on_call(&self, number: u32) -> &'static str {
        const NO_FILES: &str =
            "The lab has no file system. A program reads only its input, and prints its results.";
        let calls = self.image.calls;
        match number {
            13..=16 | 18..=20 if calls.venus => NO_FILES,
            VENUS_HEAP if calls.venus => "Of Venus's heap the lab has `malloc`, with 1 in `a6`, and `free`, with 4.",
            _ if calls.venus => "In a program for Venus, `a0` chooses the call: 1, 4, 11 and 34 print, 9 allocates, and 10 and 17 end.",
            _ if FLIGHT_CALLS.contains(&number) => "That is a call of a flight, and the program has no world to fly in. Set `world` to `antenna` or `recorded`.",
            WRITE => "It can write only to 1, for results, to 2, for detections, and to 3, for a log.",
            READ | SEEK | 56 | 57 | 80 | 1024 => NO_FILES,
            2 | 3 | 6 | 7 | 43 | 44 if calls.course => "That call uses a floating-point register, and the processor has none. Use whole numbers, or write C, whose `float` works in software.",
            31 | 33 | 50..=60 if calls.course => "The lab has no dialogs and no sound. Print with 1 and 4, and read with 5 and 8.",
            _ if calls.course => "`a7` chooses the call: 1, 4, 11, 34, 35 and 36 print, 5, 8 and 12 read, 9 allocates, and 10 and 93 end.",
            _ if COURSE_CALLS.contains(&number) || COURSE_SERVICE_CALLS.contains(&number) => "That is a call of RARS and Ripes. Give the lab the assembly itself, with `li a7` just before each `ecall`.",
            _ => self.in_its_language(
                "The lab has only the calls that its own C library makes. Build the program with `upset-lab processor build`, or open its text.",
                "The only calls are 63, to read, 64, to write, 93, to exit, and 214, to allocate.",
                "The only calls here are 63, to read, 64, to write, 93, to exit, and 214, to allocate.",
            ),
        }
    }

    /// Says what an illegal word probably is, and how to avoid it.
    fn advice_on_word(&self, word: u32) -> String {
        let rebuild = self.executable.maker.to_rv32im();
        match (word & 0x7f, word >> 12 & 7) {
            (0x07 | 0x27 | 0x43 | 0x47 | 0x4b | 0x4f | 0x53, _) => format!("That is a floating-point instruction. {rebuild} The compiler then does floating point in software."),
            (0x2f, _) => format!("That is an atomic instruction. {rebuild}"),
            _ if [0x0010_0073, 0xc000_1073].contains(&word) => format!(
                "That is `ebreak` or `unimp`. {}",
                self.in_its_language("A compiler puts one where C's behaviour is undefined.", "Rust puts one where it aborts.", "Take it out, and click a line of the debugger to stop there.")
            ),
            (0x73, 0) => "That is a system instruction, such as `wfi` or `mret`, and the processor has no interrupts. Leave it out, and end with the call 93.".into(),
            (0x73, _) => "That is a CSR instruction, and the processor has no control and status registers. Leave it out, with any start-up code that sets them; to catch traps, define `on_trap`.".into(),
            _ if word == 0 || self.executable.maker == Maker::Assembler => "Control has run into data. End the code before it with an exit or a jump.".into(),
            _ if word & 3 != 3 => format!("That is a compressed instruction, or data. {rebuild}"),
            _ => format!("Only RV32IM is legal. {rebuild}"),
        }
    }
}
