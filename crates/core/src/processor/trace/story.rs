//! What happens in a run, in sentences.

use std::sync::Arc;

use super::replay::Replay;
use crate::fault_space::Outcome;
use crate::number::count;
use crate::processor::machine::disassembly::disassemble;
use crate::processor::machine::interpreter::Stop;
use crate::processor::machine::program::Program;
use crate::processor::machine::run::{Run, Verdict};
use crate::processor::machine::upset::{Target, Upset};

/// The steps after an upset that are followed one by one. The rest are run at full speed.
const MOST_FOLLOWED: u32 = 200_000;
const MOST_TOLD: usize = 20;

/// A whole run.
#[derive(Clone, Debug, PartialEq)]
pub struct Story {
    /// How it ends.
    pub verdict: Verdict,
    /// What it outputs, with any bytes that are wrong.
    pub output: Vec<u8>,
    /// Each event, with the step just before which it shows. The last says how it ends and why.
    pub events: Vec<(u32, String)>,
}

impl Story {
    /// Runs a program under upsets.
    pub fn of(program: &Arc<Program>, upsets: &[Upset]) -> Self {
        let executable = &program.executable;
        let quote = |word: u32, pc: u32| format!("`{}`", disassemble(word, pc, executable));
        let mut replay = Replay::new(program.clone(), upsets);
        let mut events = Vec::new();
        let mut has_left = false;
        let mut is_met = false;
        let mut has_detected = false;
        let first = upsets.iter().map(|upset| upset.step).min();
        replay.seek(first.unwrap_or(0));
        while !replay.run.has_ended()
            && first.is_some_and(|first| replay.step() - first < MOST_FOLLOWED)
        {
            let step = replay.step();
            let pc = replay.value(Target::Pc);
            let word = replay.value(Target::Instruction);
            for upset in upsets.iter().take(MOST_TOLD).filter(|upset| upset.step == step) {
                let bits = match upset.xor.is_power_of_two() {
                    true => format!("Bit {} of", upset.xor.ilog2()),
                    false => format!("The mask {:#x} of", upset.xor),
                };
                let what = match upset.target {
                    Target::Register(_) => format!("`{}` flips", upset.target),
                    Target::Byte(address) => {
                        format!("the byte at `{}` flips", executable.name_of(address))
                    }
                    Target::Pc => format!(
                        "the program counter flips, which sends control to `{}`",
                        executable.name_of(pc)
                    ),
                    Target::Instruction => format!(
                        "the fetched word flips: {} becomes {}",
                        quote(word ^ upset.xor, pc),
                        quote(word, pc)
                    ),
                };
                events.push((step, format!("{bits} {what}.")));
                is_met |= matches!(upset.target, Target::Pc | Target::Instruction);
                has_left |= upset.target == Target::Pc;
            }
            let detections = replay.run.machine.detections;
            replay.advance();
            let here = || format!("Then {} in `{}`", quote(word, pc), executable.name_of(pc));
            if replay.met_error && !std::mem::replace(&mut is_met, true) {
                events.push((step + 1, format!("{} reads the wrong value.", here())));
            }
            let detects = replay.run.machine.detections > detections;
            if detects && !std::mem::replace(&mut has_detected, true) {
                events.push((
                    step + 1,
                    match replay.last.trap {
                        Some(trap) => {
                            format!("The processor {}, and `on_trap` takes over.", trap.describe())
                        }
                        None => format!(
                            "The program reports a detection, in `{}`.",
                            executable.name_of(pc)
                        ),
                    },
                ));
                has_left |= replay.last.trap.is_some();
            }
            let is_struck = replay.flipped(Target::Pc) != 0;
            if replay.clean.is_none()
                && !is_struck
                && !replay.run.has_ended()
                && !std::mem::replace(&mut has_left, true)
            {
                events.push((
                    step + 1,
                    format!("{} sends control off the clean run’s path.", here()),
                ));
            }
        }
        replay.run.advance(u32::MAX, &mut replay.last);
        let verdict = replay.run.verdict();
        events.push((verdict.steps, ending(&replay.run, verdict.outcome, first.map(|_| is_met))));
        Self { verdict, output: replay.last.output, events }
    }

    /// All of it as one passage.
    pub fn explanation(&self) -> String {
        self.events.iter().map(|(_, text)| text.as_str()).collect::<Vec<_>>().join(" ")
    }
}

/// `is_met` says whether anything used the flipped bit, if there was one.
fn ending(run: &Run, outcome: Outcome, is_met: Option<bool>) -> String {
    let program = &run.program;
    let place = program.executable.name_of(run.machine.pc);
    match (run.stop, outcome) {
        (None, _) => format!(
            "It has not ended after {} steps, and is still in `{place}`.",
            count(run.machine.steps.into())
        ),
        (Some(Stop::Trapped(trap)), _) => {
            format!("It crashes at `{place}`, where it {}.", trap.describe())
        }
        (Some(Stop::GaveUp(status)), _) => format!("It gives up, with status {}.", status as i32),
        (Some(Stop::WrongOutput), _) => "It outputs bytes that the clean run does not.".into(),
        (_, Outcome::Wrong) if (run.machine.sent as usize) < program.output().len() => {
            "It finishes before all its output is out.".into()
        }
        (_, Outcome::Wrong) => "It finishes with a critical variable wrong.".into(),
        (_, Outcome::Recovered) => "It finishes with the right result, after a detection.".into(),
        _ => match is_met {
            None => "It finishes, with no upset.".into(),
            Some(true) => "The error never reaches the result, which is right.".into(),
            Some(false) => "Nothing reads the flipped bit, so the result is right.".into(),
        },
    }
}
