//! Events in plain words.

use upset_base::fault_space::Outcome;
use upset_base::number::plural;

use super::event::{Event, Happening};
use crate::machine::interpreter::Fault;
use crate::machine::program::Program;
use crate::machine::verdict::{Stop, Surrender, Technique, Verdict};
use crate::upsets::hamming::{Codeword, Diagnosis};
use crate::upsets::upset::Strike;

impl Event {
    /// Describes the event in one or two sentences, for someone who has not read the thesis.
    pub fn narrate(&self, program: &Program) -> String {
        let name = |cell: usize| program.layout.name_of(cell);
        let line = |number: u16| program.statement(number).source_line;
        match self.what {
            Happening::Injection { strike, before, after } => match strike {
                Strike::Flip { cell, xor, check_xor } => {
                    let bits = describe_bits(xor, check_xor);
                    let effect = if before == after {
                        format!("it still reads as {after}")
                    } else {
                        format!("{before} becomes {after}")
                    };
                    format!("An upset flips {bits} of {}: {effect}.", name(cell))
                }
                Strike::Set { cell, .. } => {
                    format!("An upset changes {} from {before} to {after}.", name(cell))
                }
                Strike::Jump(to) => format!(
                    "An upset throws control from {} to {}.",
                    program.place(self.at),
                    program.place(to)
                ),
                Strike::InWaitLoop => "An upset strikes while the processor is idle.".into(),
            },
            Happening::Spread { from: Some(from), cell, value } => {
                format!("The error spreads from {} to {}, now {value}.", name(from), name(cell))
            }
            Happening::Spread { from: None, cell, value } => {
                format!(
                    "Running out of turn, line {} sets {} to {value}.",
                    line(self.at.line),
                    name(cell)
                )
            }
            Happening::Detection { word: Some((cell, word)), .. } => decoding(&name(cell), word),
            Happening::Detection { technique: Technique::WaitLoop, .. } => {
                "The wait loop jumps back to its start, and no harm is done.".into()
            }
            Happening::Detection { technique, check, latency, .. } => {
                let delay =
                    latency.map(|steps| format!(", {} after the upset", plural(steps, "step")));
                let delay = delay.unwrap_or_default();
                format!(
                    "The {} at line {} catches the error{delay}.",
                    technique.name(),
                    line(check)
                )
            }
            Happening::Recovery { by, to } => {
                let why = program.statement(by).comment.as_ref().map(|text| format!(": {text}"));
                let handler =
                    (1..=by).rev().find_map(|line| program.statement(line).handler.as_ref());
                let who = if handler.is_some_and(|name| name.eq_ignore_ascii_case("timer")) {
                    "The timer's handler"
                } else {
                    "Recovery"
                };
                format!("{who} sends control to {}{}.", program.place(to), why.unwrap_or_default())
            }
            Happening::Repair { cell, value, scrubbed } => {
                let who = if scrubbed {
                    "The scrubber".into()
                } else {
                    format!("Line {}", line(self.at.line))
                };
                format!("{who} rewrites {} with the right value, {value}.", name(cell))
            }
            Happening::End { verdict, fault, ref wrong } => {
                self.ending(program, verdict, fault, wrong)
            }
        }
    }

    fn ending(
        &self,
        program: &Program,
        verdict: Verdict,
        fault: Option<Fault>,
        wrong: &[usize],
    ) -> String {
        let steps = plural(verdict.steps, "step");
        match (verdict.outcome, verdict.stop) {
            (Outcome::Masked, _) => {
                format!("Every result is right after {steps}, and no check fired.")
            }
            (Outcome::Recovered, _) => format!("Recovered: every result is right after {steps}."),
            (_, Stop::Finished) if program.clean.disputed.is_some() => {
                program.clean_failure().unwrap_or_default()
            }
            (_, Stop::Finished) => match wrong.first() {
                Some(first) => format!(
                    "The loop ends as if all were well, but with {}, starting at {}.",
                    plural(wrong.len() as u32, "wrong result"),
                    program.layout.name_of(*first)
                ),
                None if program.clean.finished => {
                    "What was sent out differs from the clean run's output, and cannot be taken back.".into()
                }
                None => { "The loop ends, but it does not without upsets, so no result is right.".into()
                }
            },
            (_, Stop::OutOfSteps) => {
                format!("The program hangs: it has not finished after {steps}.")
            }
            (_, Stop::Trapped) => {
                let cause = match fault {
                    Some(Fault::Subscript { value, low, high }) => {
                        format!("a subscript is {value}, outside {low} to {high}")
                    }
                    Some(Fault::NoSuchBlock(block)) => format!("there is no block {block}"),
                    _ => "it divides by zero".into(),
                };
                format!("The program crashes at {}: {cause}.", program.place(self.at))
            }
            (_, Stop::GaveUp(how)) => match how {
                Surrender::Restart => "The program gives up and restarts from scratch.",
                Surrender::Abandon => {
                    "The program abandons this control loop and waits for the next."
                }
                Surrender::Shutdown => "The program shuts the computer down.",
                Surrender::Watchdog => {
                    "The loop is overdue, so the watchdog shuts the computer down."
                }
            }
            .into(),
        }
    }
}

fn decoding(cell: &str, word: Codeword) -> String {
    match word.decode().1 {
        Diagnosis::Corrected(position) => {
            format!("The memory code finds syndrome {position} in {cell} and flips that bit back.")
        }
        _ => format!(
            "The memory code finds more than one wrong bit in {cell} and cannot correct it."
        ),
    }
}

fn describe_bits(xor: u16, check_xor: u8) -> String {
    match (xor.count_ones(), check_xor.count_ones()) {
        (1, 0) => format!("bit {}", xor.trailing_zeros()),
        (0, 1) => "a check bit".into(),
        (data, checks) => plural(data + checks, "bit"),
    }
}
