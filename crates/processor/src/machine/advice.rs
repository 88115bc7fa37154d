//! Puts traps into words, and advises on a program that fails even with no upset.

use upset_base::InputError;
use upset_base::number::count;
use upset_riscv::calls::{COURSE_CALLS, COURSE_SERVICE_CALLS, READ, SEEK, WRITE};
use upset_riscv::compiler_flags::Hardening;
use upset_riscv::file::executable::Maker;
use upset_riscv::file::source::abridged;
use upset_riscv::instruction::{Format, GP, Instruction, SP};
use upset_riscv::memory_map::{MAX_GROWTH, WIDE_HEAP};

use super::callers::Callers;
use super::interpreter::{Machine, Stop, Trap};
use super::memory::STACK_TOP;
use super::program::{MAX_OUTPUT, MAX_STEPS, Program};
use super::room::BELOW_STACK;

/// The longest loop that is recognised as changing nothing, in steps.
const LONGEST_IDLE_LOOP: u32 = 200;
/// The status with which the C library's `abort` and a failed `assert` end a run.
const ABORTED: u32 = 134;
const GIVE_INPUT: &str = "Give it more in the box Input, or with `--stdin FILE`.";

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
        }
    }
}

impl Program {
    /// A message that says what goes wrong even with no upset and what would mend it, if anything
    /// does. Such a program cannot be scanned.
    pub fn clean_failure(&self) -> Option<String> {
        let clean = &self.clean;
        // A handler of traps, such as hardened code's, ends the run in its own way. The first trap
        // is still the cause.
        let cause = match (clean.stop, clean.first_trap) {
            _ if clean.is_right => return None,
            _ if clean.heap_wanted > MAX_GROWTH => format!(
                "asks for a heap of {} bytes, and the lab's limit is 1 MiB. {}",
                count(clean.heap_wanted.into()),
                self.mind_input("Allocate less, or free what it no longer needs."),
            ),
            (Some(Stop::Finished), _) => "ends with wrong results.".into(),
            (_, Some((trap, step))) => {
                let what = match trap {
                    Trap::UnknownCall(number) if self.image.calls.venus => {
                        format!("makes a call that does not exist (a0 = {number})")
                    }
                    _ => trap.describe(),
                };
                let (at, place) = (count(step as u64), self.place_at(step));
                format!(
                    "traps at step {at}, {place}: it {what}. {}",
                    self.mind_input(&self.advice(trap, step))
                )
            }
            _ if let Some(step) = self.failed_check() => format!(
                "fails one of hardening's checks {}. It uses a value that it never set, which differs between the copies. Look for a variable with no first value, a subscript past an array's end, or a missing argument.",
                self.place_at(step)
            ),
            (Some(Stop::GaveUp(status)), _) => self.why_it_gives_up(status),
            _ => self.why_it_goes_on(),
        };
        Some(format!("Even with no upset, the program {cause}"))
    }

    fn is_hardened(&self) -> bool {
        self.executable.flags.is_some_and(|flags| flags.harden != Hardening::None)
    }

    /// The first step at which a hardened program's clean run finds that its copies differ.
    fn failed_check(&self) -> Option<usize> {
        let handler = self.executable.symbol("__mismatch").filter(|_| self.is_hardened())?;
        self.clean.path.iter().position(|pc| *pc == handler.address)?.checked_sub(1)
    }

    fn why_it_gives_up(&self, status: u32) -> String {
        let mend = match status {
            ABORTED => "An `assert` has failed, or `abort` was called.",
            _ => self.in_its_language(
                "The lab takes any status but 0 as giving up. Print the result, and end `main` with `return 0`.",
                "Exit with 0.",
                "End with 0 in `a0`.",
            ),
        };
        let (last, log) = (self.clean.path.len() - 1, self.log());
        let place =
            if status == ABORTED { format!(", {}", self.place_at(last)) } else { "".into() };
        let said = log.lines().rfind(|line| !line.trim().is_empty());
        let said =
            said.map(|line| format!(" Its last words on `stderr` are “{}”.", abridged(line, 200)));
        let (status, said) = (status as i32, said.unwrap_or_default());
        format!("gives up, with status {status}{place}.{said} {}", self.mind_input(mend))
    }

    /// The cause and the advice for a clean run that was stopped at a limit.
    fn why_it_goes_on(&self) -> String {
        let place = self.place_at(self.clean.path.len() - 1);
        let (cause, mend) = if self.clean.output.len() > MAX_OUTPUT {
            ("outputs more than the lab's limit of 64 KiB".into(), "Output less, or a checksum.")
        } else if self.is_idle_at_end() {
            // A file from GCC may have been written in assembly.
            let is_c = self.executable.symbol("main").is_some()
                || self.executable.lines.iter().any(|line| line.file.ends_with(".c"));
            let (kind, mend) = match self.executable.maker {
                Maker::C if is_c => (
                    "a loop that changes nothing, such as `while (1);`",
                    "Put `return 0;` or `exit(0);` in that loop's place.",
                ),
                Maker::Rust => (
                    "a loop that changes nothing",
                    "Put an `ecall` with 93 in `a7` and 0 in `a0` in place of `loop {}`, unless it has panicked.",
                ),
                _ => (
                    "a loop that changes nothing, such as `j .`",
                    "Put `li a0, 0`, `li a7, 93` and `ecall` there.",
                ),
            };
            (format!("never ends: it stops in {kind}, {place}. The lab must see it exit"), mend)
        } else {
            let in_c = match self.is_hardened() {
                true => {
                    "Hardening takes several times the steps of the plain program. Give it less work, or mark some of it `UNHARDENED`."
                }
                false => {
                    "Make `main` return, and give it less work: shorter loops, or smaller numbers."
                }
            };
            let mend = self.in_its_language(
                in_c,
                "Build it with `--release`, and shorten its loops.",
                "Check the branch that should end that loop, and that a function saves `ra` before it calls another.",
            );
            let limit = count(MAX_STEPS.into());
            (format!("never ends, or passes the limit of {limit} steps, {place}"), mend)
        };
        format!("{cause}. {}", self.mind_input(mend))
    }

    /// Some advice, unless the run has lacked input, which is then the likelier cause.
    fn mind_input(&self, advice: &str) -> String {
        match self.clean.reads_at_end {
            0 => advice.into(),
            _ if self.image.input.is_empty() => {
                "It reads input, and has none. Type it in the box Input, or give `--stdin FILE`."
                    .into()
            }
            // Many a program reads until its input ends.
            1 if self.clean.first_trap.is_none_or(|(trap, _)| trap != Trap::NoInput) => {
                advice.into()
            }
            _ => format!("It has read past the end of its input. {GIVE_INPUT}"),
        }
    }

    /// A warning if the program has no result, since then no run of it can be judged wrong.
    pub fn lack_of_output(&self) -> Option<&'static str> {
        let is_silent = self.clean.is_right
            && self.clean.output.is_empty()
            && self.executable.results.is_empty();
        is_silent.then_some(self.in_its_language(
            "The program outputs nothing, so no run can be judged wrong. If its exit status is its result, a wrong one counts as giving up. To have the result judged, print it, or use `output(&result, sizeof result)`, and return 0.",
            "The program outputs nothing, so no run can be judged wrong. Output its result, by an `ecall` with 64 in `a7`.",
            "The program outputs nothing, so no run can be judged wrong. Print its result: put it in `a0`, then `li a7, 1` and `ecall`.",
        ))
    }

    /// Warnings about a clean run that ends well, but may not have done what was meant.
    #[doc(hidden)]
    pub fn notes(&self) -> Vec<String> {
        let no_input = (self.clean.reads_at_end > 0 && self.image.input.is_empty())
            .then(|| "The program reads input, and has none.".into());
        let unreserved = self.room.unreserved.iter().map(|area| {
            let mend = match area.start {
                STACK_TOP.. => "above its stack. Make room first, as in `addi sp, sp, -16`",
                _ => "not all of which it has reserved. Reserve it with `.space`",
            };
            format!(
                "As RARS would allow, the program uses the memory from {:#x} to {:#x}, {mend}.",
                area.start,
                area.end - 1
            )
        });
        no_input.into_iter().chain(unreserved).filter(|_| self.clean.is_right).collect()
    }

    /// Refuses a program that fails even with no upset.
    #[doc(hidden)]
    pub fn check_clean_run(&self) -> Result<(), InputError> {
        self.clean_failure().map_or(Ok(()), |why| Err(InputError(why)))
    }

    /// The `stack_bytes` that the program needs, if it overflows its stack and a larger one would
    /// do.
    pub fn stack_needed(&self) -> Option<u32> {
        let (trap, _) = self.clean.first_trap.filter(|_| !self.clean.is_right)?;
        if !matches!(trap, Trap::Unmapped(at) if BELOW_STACK.contains(&at)) {
            return None;
        }
        let needs = self.needs(true)?;
        (!needs.overflows).then(|| needs.stack_bytes.next_multiple_of(16))
    }

    /// Picks the advice for the language that the program was written in.
    fn in_its_language<'a>(&self, c: &'a str, rust: &'a str, assembly: &'a str) -> &'a str {
        match self.executable.maker {
            Maker::C => c,
            Maker::Rust => rust,
            Maker::Assembler => assembly,
        }
    }

    /// Where the clean run is at a step, such as "in `main+0x8` on line 3". Within the library, the
    /// line is that of the call.
    fn place_at(&self, step: usize) -> String {
        let pc = self.clean.path[step];
        let mut callers = Callers::new();
        for &earlier in &self.clean.path[..step] {
            callers.follow(self, earlier, self.word_at(earlier).unwrap_or(0));
        }
        let line = |pc| self.line_in_words(pc);
        let line = match (line(pc), callers.caller_of(self, pc).and_then(line)) {
            (Some(line), _) => format!(" on {line}"),
            (None, Some(line)) => format!(", reached from {line}"),
            (None, None) => String::new(),
        };
        format!("in `{}`{line}", self.executable.name_of(pc))
    }

    fn instruction_at(&self, step: usize) -> Instruction {
        Instruction::decode(self.word_at(self.clean.path[step]).unwrap_or(0))
    }

    /// Whether the clean run ends in a short loop that leaves the machine as it found it.
    fn is_idle_at_end(&self) -> bool {
        let mut machine = Machine::new(&self.image);
        machine.run(&self.image, self.steps(), &mut ());
        let start = machine.clone();
        (0..LONGEST_IDLE_LOOP).any(|_| {
            machine.run(&self.image, machine.steps + 1, &mut ());
            (machine.pc, &machine.registers[..32], machine.io, &machine.ram)
                == (start.pc, &start.registers[..32], start.io, &start.ram)
        })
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
            _ if calls.venus => "In a program for Venus, `a0` chooses the call: 1, 4, 11 and 34 print, 9 allocates, and 10 and 17 end.",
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
