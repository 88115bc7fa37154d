//! What the coach says of each cause: its name, what goes wrong, and the remedy.

use upset_processor::diagnosis::{Cause, Diagnosis};
use upset_processor::scan::FailingFault;
use upset_processor::{Program, Replay, Target};
use upset_riscv::compiler_flags::Hardening;
use upset_riscv::instruction::{RA, SP};

/// The most lines that a sentence lists.
const MAX_LINES: usize = 6;

const ONE_OUTPUT: &str = "A fresh start cannot take back what has gone out, so gather the results, and send them all in one output at the end.";
const OUTSIDE_THE_PASSES: &str = "The program compares two passes, but this step lies outside them. Move whatever work it can into the passes, and do nothing but output after the check.";

pub fn name(cause: Cause) -> &'static str {
    match cause {
        Cause::UncheckedVariable => "No defence for a variable",
        Cause::UncheckedWork => "No defence for the work",
        Cause::RemovedCheck => "The optimiser removed your redundancy",
        Cause::OptedOut => "No defence where it is opted out",
        Cause::NoHandler => "No defence against a crash",
        Cause::EndlessLoop => "No defence against an endless loop",
        Cause::SharedRegister => "One value spoils both passes",
        Cause::SharedVariable => "One variable spoils both passes",
        Cause::AfterLastCheck => "A value waits unguarded after its last check",
        Cause::SkippedCheck => "A check is jumped over",
        Cause::WrongReturn => "A return goes astray",
        Cause::WeakGuard => "A check lets a wrong value by",
        Cause::Unmended => "A check fires, and nothing is mended",
        Cause::GivesUp => "It notices, and gives up",
        Cause::SentTwice => "A right answer is sent twice",
        Cause::SpoiltExit => "The exit is spoilt after a right answer",
        Cause::HandlerGoesOn => "The trap handler fails",
        Cause::HandlerLacksState => "The trap handler starts again from spoilt state",
        Cause::LostAfterReset => "The loop is lost after a reset",
    }
}

/// What kind of program a remedy is for.
#[derive(Clone, Copy, PartialEq)]
enum Setting {
    C,
    /// C that the compiler has hardened.
    Hardened,
    Assembly,
    Blocks,
}

/// What is known of the example of a cause.
pub struct Facts<'a> {
    pub program: &'a Program,
    pub failing: &'a FailingFault,
    pub diagnosis: &'a Diagnosis,
    /// The clean run, just before the step that meets the fault.
    pub replay: &'a Replay,
    /// The own lines of what the optimiser removed.
    pub removed: &'a [usize],
    /// The own line of the check that the cause concerns.
    pub check: Option<usize>,
}

impl Facts<'_> {
    fn setting(&self) -> Setting {
        let executable = &self.program.executable;
        match () {
            _ if executable.hardening() != Hardening::None => Setting::Hardened,
            _ if !executable.results.is_empty() => Setting::Blocks,
            _ if executable.maker == upset_riscv::file::executable::Maker::Assembler => {
                Setting::Assembly
            }
            _ => Setting::C,
        }
    }

    /// The name of the variable that the cause concerns, in backticks.
    fn variable(&self) -> String {
        let struck = if let Target::Byte(address) = self.failing.fault.target {
            Some(address)
        } else {
            None
        };
        let address = self.diagnosis.variable.or(struck);
        let Some(name) = address.map(|address| self.replay.name_of(address)) else {
            return "a variable".into();
        };
        format!("`{}`", name.split(['[', '.', '+']).next().unwrap_or_default())
    }

    /// What the example hits, and where, as the subject of a sentence.
    fn strike(&self) -> String {
        let what = match self.failing.fault.target {
            Target::Pc => "the program counter".into(),
            Target::Instruction => "an instruction".into(),
            Target::Byte(address) if self.program.variable_at(address) == "stack" => {
                match self.replay.name_of(address) {
                    name if name.starts_with("saved ra") => "the saved return address".into(),
                    name if name.starts_with("temporaries") || name.starts_with("saved ") => {
                        "a value on the stack".into()
                    }
                    name => format!("`{name}`, on the stack,"),
                }
            }
            Target::Byte(address) => {
                return format!("An upset of `{}`", self.replay.name_of(address));
            }
            Target::Register(SP) => "the stack pointer".into(),
            Target::Register(RA) => "the return address".into(),
            register @ Target::Register(number) => {
                match (self.replay.variable_name_in(number), self.diagnosis.constant) {
                    (Some(name), _) => format!("`{name}`, in the register `{register}`,"),
                    // One address often serves all the variables near it, so it is named for none.
                    (None, Some(value)) if self.program.executable.symbol_at(value).is_some() => {
                        format!("an address, kept in `{register}`,")
                    }
                    (None, Some(value)) => {
                        format!("the constant {}, kept in `{register}`,", value as i32)
                    }
                    (None, None) => format!("the register `{register}`"),
                }
            }
        };
        let place = match self.replay.line() {
            Some(line) => format!("at {}", self.program.own_source().in_words(line)),
            None => format!(
                "in `{}`",
                self.program.name_at(self.replay.value(Target::Pc), "unnamed code")
            ),
        };
        format!("An upset of {what} {place}")
    }

    fn the_check(&self) -> String {
        let line =
            self.check.map(|line| format!(" at {}", self.program.own_source().in_words(line)));
        format!("the check{}", line.unwrap_or_default())
    }

    pub fn explanation(&self) -> String {
        let (strike, check) = (self.strike(), self.the_check());
        let is_hang = self.failing.outcome == upset_base::fault_space::Outcome::Hang;
        let rest = match self.diagnosis.cause {
            Cause::RemovedCheck => {
                let lines = self.removed.iter().take(MAX_LINES).map(|line| self.program.own_source().in_words(*line));
                return format!(
                    "The optimiser proved that the two sides are equal, so the code has one of them and no real check: see {}. {strike} then meets no defence.",
                    lines.collect::<Vec<_>>().join(", ")
                );
            }
            Cause::UncheckedVariable => "is believed, since nothing compares it with a copy.".into(),
            Cause::OptedOut => "meets code or a variable that is marked `UNHARDENED`, which has no copy to compare.".into(),
            Cause::UncheckedWork => "gives a wrong result, and no check sees it.".into(),
            Cause::NoHandler => "makes the processor trap, and there is no handler to go on from there.".into(),
            Cause::EndlessLoop => "keeps the program from ever reaching its end.".into(),
            Cause::SharedRegister | Cause::SharedVariable if is_hang => {
                format!("stays through every retry, so {check} fires for ever.")
            }
            Cause::SharedRegister | Cause::SharedVariable => {
                format!("reaches both passes. They agree on a wrong result, so {check} passes it.")
            }
            Cause::AfterLastCheck => format!("is used only after {check}, and nothing checks it again."),
            Cause::SkippedCheck => format!("sends control past {check}, or past the work that it compares."),
            Cause::WrongReturn => "makes a function return into the middle of other code.".into(),
            Cause::WeakGuard => format!("gives a wrong value that still satisfies {check}."),
            Cause::Unmended => format!("makes {check} fire, and the run goes on with the wrong value."),
            Cause::GivesUp => "is noticed, but the program then ends with no result.".into(),
            Cause::SentTwice if self.diagnosis.has_several_outputs => {
                "comes when some of the result is already out. The program goes back, and sends that again.".into()
            }
            Cause::SentTwice => "comes when the right result is already out. The program goes back, and sends it again.".into(),
            Cause::SpoiltExit => "comes when the right result is already out, and spoils the status with which the program ends.".into(),
            Cause::HandlerGoesOn => "traps, and the handler goes on with the stack and the registers that the trap left.".into(),
            Cause::HandlerLacksState if self.diagnosis.variable.is_some() => {
                format!("traps, and the fresh start finds that {} no longer holds what it began with.", self.variable())
            }
            Cause::HandlerLacksState => "traps, and the handler does not get back to a sound state.".into(),
            Cause::LostAfterReset => "stops the loop. The watchdog resets the processor, and the loop starts from nothing.".into(),
        };
        format!("{strike} {rest}")
    }

    pub fn remedy(&self) -> String {
        let is_in_variable = matches!(self.failing.fault.target, Target::Byte(at) if self.program.variable_at(at) != "stack");
        let cause = match self.diagnosis.cause {
            // No repeating of the work would show that its input is spoilt, or mend it.
            Cause::WeakGuard | Cause::Unmended if is_in_variable => Cause::UncheckedVariable,
            cause => cause,
        };
        let setting = self.setting();
        let usual = |cause| {
            if setting == Setting::C { in_c(cause) } else { in_any_language(cause, setting) }
        };
        let special = match setting {
            Setting::Hardened => Some(when_hardened(cause, self.diagnosis.is_residual)),
            _ if self.diagnosis.is_residual => Some(when_residual(cause)),
            _ if self.program.flight().is_some() => in_flight(cause),
            _ if cause == Cause::AfterLastCheck && !self.diagnosis.has_passes => {
                return format!(
                    "Check a value at the moment that it is used, and keep no checked value for later. {}",
                    usual(Cause::UncheckedWork)
                );
            }
            _ if cause == Cause::UncheckedWork && self.diagnosis.has_passes => {
                Some(OUTSIDE_THE_PASSES)
            }
            _ if cause == Cause::SentTwice && self.diagnosis.has_several_outputs => {
                Some(ONE_OUTPUT)
            }
            _ if cause == Cause::NoHandler && self.diagnosis.has_several_outputs => {
                return format!("{} {ONE_OUTPUT}", usual(cause));
            }
            _ => None,
        };
        special.unwrap_or_else(|| usual(cause)).replace("VARIABLE", &self.variable())
    }
}

/// The remedy for a batch program in C. `VARIABLE` stands for the variable that the cause concerns.
fn in_c(cause: Cause) -> &'static str {
    match cause {
        Cause::UncheckedVariable | Cause::SharedVariable => {
            "Keep three `volatile` copies of VARIABLE, with a last subscript `[3]`, and vote at every read: `x = v[0]; if (x != v[1]) x = v[2];`. If it never changes and is no input, make it `const`, which puts it in ROM."
        }
        Cause::UncheckedWork | Cause::WeakGuard => {
            "Do the work twice, until the two results agree: `do result = work(); while (work() != result);`. Mark `work` with `__attribute__((noinline))`, and make what it reads `volatile`, or the optimiser will merge the calls. `work` must change no global that it reads: store any new state once the two agree."
        }
        Cause::RemovedCheck => {
            "Make the variables that the work reads `volatile`, and any copies too. The optimiser must then do every read, and cannot know that the results are equal."
        }
        Cause::NoHandler => {
            "Include `restart.h`, and start again after a trap: `void on_trap(void) { restart(); }`. Globals keep their values, so set each that changes at the top of `main`."
        }
        Cause::HandlerGoesOn => {
            "Start on a fresh stack: include `restart.h`, and make the handler `void on_trap(void) { restart(); }`. Calling `main` keeps the spoilt stack, and then has nowhere to return to."
        }
        Cause::HandlerLacksState => {
            "A restart does not put globals back. If the program changes VARIABLE, work on a local copy, or set it afresh at the top of `main`. If an upset does, keep three `volatile` copies and vote."
        }
        Cause::EndlessLoop => {
            "Count the loop’s turns in a `volatile unsigned`, and start again if they pass what a sound run needs: `if (++turns > LIMIT) restart();`, from `restart.h`."
        }
        Cause::SharedRegister | Cause::WrongReturn => {
            "Let the passes share nothing, not even a call: do the work once for each start, inlined in `main`. Keep `static volatile int result, passes;`, and write `if (!passes || now != result) { result = now; passes = 1; restart(); }` before you output `result`. `restart.h` has `restart`."
        }
        Cause::AfterLastCheck => {
            "Make the check the last thing before the output. Do all the work before it, keep the result in a `volatile` variable, compare that very variable, and output its bytes at once."
        }
        Cause::SkippedCheck => {
            "Keep the two results in `volatile` variables that start unequal, and compare them as the last thing before the output, so that a jump over the work cannot pass."
        }
        Cause::Unmended | Cause::GivesUp => {
            "When the check fires, get the right value: take the third copy, or do the work again with `restart()` from `restart.h`."
        }
        Cause::SentTwice => {
            "End the run the moment that the result is out: send it all in one output, and write `leave(0)` straight after it in place of `return 0`. A return trusts the stack."
        }
        Cause::SpoiltExit => "Write `leave(0)` straight after the output, in place of `return 0`.",
        Cause::LostAfterReset | Cause::OptedOut => in_any_language(cause, Setting::C),
    }
}

fn in_any_language(cause: Cause, setting: Setting) -> &'static str {
    match cause {
        Cause::NoHandler | Cause::HandlerGoesOn if setting == Setting::Blocks => {
            "Write a handler named `trap` that starts the work again."
        }
        Cause::NoHandler | Cause::HandlerGoesOn => {
            "Give the program a label `on_trap` that sets the stack afresh with `li sp, 0x80000000`, and then jumps to the start."
        }
        Cause::UncheckedVariable | Cause::SharedVariable => {
            "Keep three copies of VARIABLE, and vote on them at every read."
        }
        Cause::UncheckedWork | Cause::WeakGuard | Cause::RemovedCheck => {
            "Do the work twice, keeping the two results apart, and start again unless they agree."
        }
        Cause::OptedOut => {
            "Take `UNHARDENED` off what is hit, and off the functions that use it. The planner finds what to protect within a budget."
        }
        Cause::HandlerLacksState => {
            "Have the fresh start set everything that it will read, and leave the inputs as they were."
        }
        Cause::EndlessLoop => {
            "End each loop on a comparison that an overshoot cannot miss, such as “less than” for “not equal”, or write a short loop out in full."
        }
        Cause::WrongReturn => {
            "Write the work out where it is needed, so that no return address has to wait."
        }
        Cause::SharedRegister => {
            "Let the passes share nothing: give each its own counter, and have each load its own constants and addresses. Redo all of that on a retry."
        }
        Cause::AfterLastCheck => {
            "Do all the work before the check, check the very copy that goes out, and send it at once."
        }
        Cause::SkippedCheck => {
            "Make the two results start unequal, and compare them as the very last thing, so that a jump over the work cannot pass."
        }
        Cause::Unmended | Cause::GivesUp => {
            "When the check fires, get the right value: take the third copy, or do the work again."
        }
        Cause::SentTwice | Cause::SpoiltExit => {
            "End the run in the instructions straight after the output, with no return in between."
        }
        Cause::LostAfterReset => {
            "Start warm. The commands hold through a reset, and in the antenna’s world `sense(1)` reads the torque, so work the loop’s state out from that before the first frame."
        }
    }
}

/// The remedy for a control program, where it differs from that for a batch run.
fn in_flight(cause: Cause) -> Option<&'static str> {
    Some(match cause {
        Cause::UncheckedWork
        | Cause::SharedRegister
        | Cause::AfterLastCheck
        | Cause::SkippedCheck => {
            "Keep nothing in registers through the sleep: put the frame’s work in a function marked `__attribute__((noinline))`, and its state in voted `volatile` globals. Then refuse a new state that is further from the old one than a frame can move it."
        }
        Cause::UncheckedVariable | Cause::SharedVariable => {
            "If VARIABLE never changes, make it `const`, which puts it in ROM. Otherwise keep three `volatile` copies, vote on them in every frame, and write all three back."
        }
        Cause::HandlerLacksState => in_any_language(Cause::LostAfterReset, Setting::C),
        Cause::EndlessLoop => {
            "Turn the watchdog on, and have the program start warm after a reset."
        }
        _ => return None,
    })
}

/// What to say if the program already has the remedy.
fn when_residual(cause: Cause) -> &'static str {
    match cause {
        Cause::SentTwice | Cause::SpoiltExit => {
            "The program already ends straight after its output. These strike in its last few steps, and no change of the text removes them."
        }
        _ => {
            "The check is already the last thing before the output. In the end a single copy must go out, so some of these always remain."
        }
    }
}

fn when_hardened(cause: Cause, is_residual: bool) -> &'static str {
    match cause {
        _ if is_residual => {
            "What is hit is already hardened. A few upsets get through any software defence, chiefly around the one copy that must go out, so send as few bytes as you can."
        }
        Cause::GivesUp => {
            "Two copies can only notice. `triplicate` outvotes most upsets, and starts again after the rest."
        }
        _ => in_any_language(Cause::OptedOut, Setting::Hardened),
    }
}
