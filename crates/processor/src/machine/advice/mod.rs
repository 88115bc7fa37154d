//! Says why a program fails even with no upset, and warns of a clean run that may mislead.

mod flight;
mod traps;

use upset_base::InputError;
use upset_base::number::count;
use upset_riscv::compiler_flags::Hardening;
use upset_riscv::file::executable::Maker;
use upset_riscv::file::source::abridged;
use upset_riscv::memory_map::MAX_GROWTH;

use super::callers::Callers;
use super::memory::STACK_TOP;
use super::program::{MAX_OUTPUT, MAX_STEPS, Program};
use super::room::BELOW_STACK;
use super::state::Machine;
use super::stop::{Stop, Trap};

/// The longest loop that is recognised as changing nothing, in steps.
const LONGEST_IDLE_LOOP: u32 = 200;
/// The status with which the C library's `abort` and a failed `assert` end a run.
const ABORTED: u32 = 134;
const GIVE_INPUT: &str = "Give it more in the box Input, or with `--stdin FILE`.";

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
                self.likeliest("Allocate less, or free what it no longer needs."),
            ),
            _ if let Some(why) = self.why_its_flight_fails() => why,
            (Some(Stop::Finished), _) if self.flight().is_none() => {
                "ends with wrong results.".into()
            }
            (_, Some((trap, step))) => {
                let what = match trap {
                    Trap::UnknownCall(number) if self.image.calls.venus => {
                        format!("makes a call that does not exist (a0 = {number})")
                    }
                    _ => trap.describe(),
                };
                let frame =
                    self.flight().map(|_| format!(", in frame {}", self.frame_at(step as u32)));
                let (at, place) =
                    (count(step as u64) + &frame.unwrap_or_default(), self.place_at(step));
                format!(
                    "traps at step {at}, {place}: it {what}. {}",
                    self.likeliest(&self.advice(trap, step))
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
        self.executable.hardening() != Hardening::None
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
        format!("gives up, with status {status}{place}.{said} {}", self.likeliest(mend))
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
        format!("{cause}. {}", self.likeliest(mend))
    }

    /// Some advice, unless the program lacks a `main` or input, which is then the likelier cause.
    fn likeliest(&self, advice: &str) -> String {
        match self.clean.reads_at_end {
            _ if self.executable.has_only_functions() => {
                "It has only functions, and no `main` that calls them. Add the file that has it, or write one.".into()
            }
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
            && self.flight().is_none()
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
        let all = no_input.into_iter().chain(unreserved).chain(self.notes_on_flight());
        all.filter(|_| self.clean.is_right).collect()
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
}
