//! Puts traps into words, and advises on a program that fails even with no upset.

use upset_base::InputError;
use upset_base::number::count;
use upset_riscv::calls::{COURSE_CALLS, WRITE};
use upset_riscv::file::executable::Maker;
use upset_riscv::instruction::{Format, GP, Instruction, Operation, SP};

use super::interpreter::{Machine, Observer, Stop, Trap};
use super::memory::{Image, STACK_TOP};
use super::program::{MAX_OUTPUT, MAX_STEPS, Program};

/// The largest stack that is tried for a program that overflows its own.
const MAX_STACK_BYTES: u32 = 1 << 20;
const STACK_BOTTOM: u32 = STACK_TOP - MAX_STACK_BYTES;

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
        }
    }
}

/// Observes the lowest index of RAM that is read or written. The stack comes first in RAM, so that
/// shows how deep it grows.
struct LowestAccess(usize);

impl Observer for LowestAccess {
    fn loaded(&mut self, bytes: std::ops::Range<usize>) {
        self.0 = self.0.min(bytes.start);
    }
    fn storing(&mut self, start: usize, _: &[u8], _: &[u8]) {
        self.0 = self.0.min(start);
    }
}

impl Program {
    /// A message that says what goes wrong even with no upset and what would mend it, if anything
    /// does. Such a program cannot be scanned.
    pub fn clean_failure(&self) -> Option<String> {
        let last = self.clean.path.len() - 1;
        let cause = match (self.clean.stop, self.clean.first_trap) {
            _ if self.clean.is_right => return None,
            (Some(Stop::Finished), _) => "ends with wrong results.".into(),
            (Some(Stop::GaveUp(status)), _) => {
                let mend = self.in_its_language("End `main` with `return 0`.", "Exit with 0.", "End with 0 in `a0`.");
                let mend = if status == 134 { "An `assert` has failed, or `abort` was called." } else { mend };
                format!("gives up, with status {}. {mend}", status as i32)
            }
            (_, Some((trap, step))) => {
                format!("traps at step {}, {}: it {}. {}", count(step as u64), self.place_at(step), trap.describe(), self.advice(trap, step))
            }
            _ if self.clean.output.len() > MAX_OUTPUT => "outputs more than the limit of 64 KiB. Output a checksum instead.".into(),
            _ if self.is_spinning() => format!(
                "never ends: it stops in a jump to itself, such as `j .`, {}. The lab must see it exit. {}",
                self.place_at(last),
                self.in_its_language(
                    "Put `li a0, 0`, `li a7, 93` and `ecall` there. Make `main` return, if the loop is its own.",
                    "Put an `ecall` with 93 in `a7` and 0 in `a0` in place of `loop {}`, unless it has panicked.",
                    "Put `li a0, 0`, `li a7, 93` and `ecall` there.",
                )
            ),
            _ => format!(
                "never ends, or passes the limit of {} steps, {}. {}",
                count(MAX_STEPS.into()),
                self.place_at(last),
                self.in_its_language("Make `main` return, and shorten its loops.", "Build it with `--release`, and shorten its loops.", "Check the branch that should end that loop, and that a function saves `ra` before it calls another."),
            ),
        };
        Some(format!("Even with no upset, the program {cause}"))
    }

    /// A warning if the program has no result, since then no run of it can be judged wrong.
    pub fn lack_of_output(&self) -> Option<&'static str> {
        let is_silent = self.clean.is_right
            && self.clean.output.is_empty()
            && self.executable.results.is_empty();
        is_silent.then_some(self.in_its_language(
            "The program outputs nothing, so no run can be judged wrong. Output its result, as in `output(&result, sizeof result)`.",
            "The program outputs nothing, so no run can be judged wrong. Output its result, by an `ecall` with 64 in `a7`.",
            "The program outputs nothing, so no run can be judged wrong. Print its result: put it in `a0`, then `li a7, 1` and `ecall`.",
        ))
    }

    /// Refuses a program that fails even with no upset.
    #[doc(hidden)]
    pub fn check_clean_run(&self) -> Result<(), InputError> {
        self.clean_failure().map_or(Ok(()), |why| Err(InputError(why)))
    }

    /// The `stack_bytes` that the program needs, if it overflows its stack and a larger one would
    /// do.
    pub fn stack_needed(&self) -> Option<u32> {
        let (Trap::Unmapped(STACK_BOTTOM..STACK_TOP), _) =
            self.clean.first_trap.filter(|_| !self.clean.is_right)?
        else {
            return None;
        };
        let image = Image::new(&self.executable, MAX_STACK_BYTES).ok()?;
        let mut lowest = LowestAccess(MAX_STACK_BYTES as usize);
        let stop = Machine::new(&image).run(&image, MAX_STEPS, &mut lowest)?;
        let is_enough = !matches!(stop, Stop::Trapped(Trap::Unmapped(at)) if (STACK_BOTTOM - MAX_STACK_BYTES..STACK_BOTTOM).contains(&at));
        is_enough.then(|| (MAX_STACK_BYTES - lowest.0 as u32).next_multiple_of(16))
    }

    /// Picks the advice for the language that the program was written in.
    fn in_its_language<'a>(&self, c: &'a str, rust: &'a str, assembly: &'a str) -> &'a str {
        match self.executable.maker {
            Maker::C => c,
            Maker::Rust => rust,
            Maker::Assembler => assembly,
        }
    }

    /// Where the clean run is at a step, such as "in `main+0x8` on line 3".
    fn place_at(&self, step: usize) -> String {
        let pc = self.clean.path[step];
        let line = self.line_in_words(pc);
        format!(
            "in `{}`{}",
            self.executable.name_of(pc),
            line.map(|line| format!(" on {line}")).unwrap_or_default()
        )
    }

    fn instruction_at(&self, step: usize) -> Instruction {
        Instruction::decode(self.word_at(self.clean.path[step]).unwrap_or(0))
    }

    /// Whether the clean run ends in a loop of nothing but jumps and instructions that do nothing.
    fn is_spinning(&self) -> bool {
        let is_idle = |step: usize| {
            let Instruction { operation, rd, .. } = self.instruction_at(step);
            matches!(operation, Operation::Jal | Operation::Fence | Operation::Addi) && rd % 32 == 0
        };
        (0..self.clean.path.len()).rev().take(16).all(is_idle)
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
    fn advice(&self, trap: Trap, step: usize) -> String {
        let pc = self.clean.path[step];
        let instruction = self.instruction_at(step);
        let is_access = matches!(instruction.operation.format(), Format::Load | Format::Store);
        let is_near = |at: u32, sp: &u32| at.abs_diff(*sp) <= MAX_STACK_BYTES;
        match trap {
            Trap::Illegal => return self.advice_on_word(self.word_at(pc).unwrap_or(0)),
            Trap::Unmapped(at) | Trap::StoreToRom(at) if let Some(sp) = self.misplaced_stack(step).filter(|sp| is_near(at, sp) && instruction.rs1 == SP) => {
                return format!("It has set the stack pointer to {sp:#x}, where there is no RAM. Leave `sp` as it starts, at the top of the lab's stack, or reserve that memory in `.bss`.");
            }
            Trap::Unmapped(STACK_BOTTOM..STACK_TOP) => {
                return match self.stack_needed() {
                    Some(bytes) => format!(
                        "The stack has overflowed: it needs {} bytes, and has {}. Set `stack_bytes` to {bytes}{}.",
                        count(bytes.into()),
                        count(self.image.ram_regions[0].length.into()),
                        self.in_its_language("", ", or build it with `--release`", ""),
                    ),
                    None => "The stack has overflowed, and no `stack_bytes` is enough. Does a function call itself without end?".into(),
                };
            }
            Trap::Fetch if pc == 0 => self.in_its_language(
                "The entry point returned. Include `lab.h`, whose `_start` calls `main` and then leaves.",
                "`_start` returned. End it with an `ecall` that has 93 in `a7`.",
                "It returned where nothing had called it. Before a function's code, end with `li a7, 10` and `ecall`.",
            ),
            Trap::Fetch => self.in_its_language("Check its pointers to functions.", "Check its pointers to functions.", "End it with `li a0, 0`, `li a7, 93` and `ecall`, and check where its jumps lead."),
            Trap::UnknownCall(WRITE) => "It can write only to 1, for results, and to 2, for detections.",
            Trap::UnknownCall(5..=8 | 12 | 30 | 40..=44 | 63) if self.image.has_course_calls => "A program here has no input, clock or random numbers, since every run must start alike. Put the values in `.data`.",
            Trap::UnknownCall(2 | 3) if self.image.has_course_calls => "That prints floating point, which the processor lacks. Use whole numbers.",
            Trap::UnknownCall(9 | 214) if self.image.has_course_calls => "There is no heap. Reserve the memory with `.space`.",
            Trap::UnknownCall(_) if self.image.has_course_calls => "`a7` chooses the call: 1, 4, 11, 34, 35 and 36 print, and 10 and 93 end. Venus chooses by `a0`, which the lab does not.",
            Trap::UnknownCall(number) if COURSE_CALLS.contains(&number) => "That is a call of RARS and Ripes. Give the lab the assembly itself, with `li a7` just before each `ecall`.",
            Trap::UnknownCall(_) => self.in_its_language(
                "The only calls are those of `lab.h`. Build with `-nostdlib`, and use its `output`, `detected` and `leave`.",
                "The only calls are 64, to write, and 93, to exit.",
                "The only calls here are 64, to write, and 93, to exit.",
            ),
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

    /// Says what an illegal word probably is, and how to avoid it.
    fn advice_on_word(&self, word: u32) -> String {
        let rebuild = self.executable.maker.to_rv32im();
        match (word & 0x7f, word >> 12 & 7) {
            (0x07 | 0x27 | 0x43 | 0x47 | 0x4b | 0x4f | 0x53, _) => format!("That is a floating-point instruction. {rebuild} Use integers."),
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
