//! Picks a random fault that is worth watching in the debugger.

use std::sync::Arc;

use upset_base::random::Random;

use super::replay::Replay;
use crate::machine::fault::{Effect, Fault};
use crate::machine::program::Program;
use crate::machine::scope::Scope;
use crate::machine::upset::{Site, Target, Upset};
use crate::scan::Window;

/// A random flip, just before a step, of something that the step uses. Most flips elsewhere are
/// never read, and so show nothing.
pub fn surprise(program: &Arc<Program>, step: u32, seed: u64) -> Upset {
    first_of(program, &Scope::default(), std::iter::once(step % program.steps()), seed)
        .and_then(|fault| fault.as_upset())
        .expect("the fetched word can be flipped at every step")
}

/// A random fault of the kind that the program's scan tries. It strikes something that a step uses:
/// this step if the scope has such a fault there, and otherwise the next that has one. If the scope
/// has none at all, only its model is kept to.
pub fn surprise_in_scope(program: &Arc<Program>, step: u32, seed: u64) -> Fault {
    let (from, end) = (step % program.steps(), program.steps());
    let within = |window: Window| {
        let steps = window.within(from..end).chain(window.within(0..from)).flatten();
        first_of(program, &program.scope, steps, seed)
    };
    let anywhere = Scope { model: program.scope.model, ..Scope::default() };
    (Window::of(program).ok().and_then(within))
        .or_else(|| first_of(program, &anywhere, (from..end).chain(0..from), seed))
        .unwrap_or_else(|| surprise(program, step, seed).into())
}

/// A random fault of a scope, at the first of some steps that uses a target which the scope strikes.
fn first_of(
    program: &Arc<Program>,
    scope: &Scope,
    mut steps: impl Iterator<Item = u32>,
    seed: u64,
) -> Option<Fault> {
    let mut replay = Replay::new(program.clone(), &[]);
    let mut random = Random::new(seed, 0);
    steps.find_map(|step| {
        let mut used = used_at(&mut replay, step);
        // A flip of the program counter seldom leaves anything to watch, so it must be asked for.
        used.extend(scope.sites.contains(&Site::Pc).then_some((Target::Pc, 0)));
        used.retain(|(target, _)| scope.faults_in(target.site()) > 0);
        let (target, value) = (!used.is_empty()).then(|| random.pick(&used))?;
        let is_worth_watching = |fault: &Fault| {
            let changes_value = match fault.effect {
                Effect::Flip | Effect::Skip => true,
                Effect::Stuck(bit) => (value & fault.mask != 0) != bit,
            };
            // A high bit of a value nearly always makes the run crash at once, before the error can
            // spread. But a flight hardly feels a low one.
            let is_telling = match program.flight() {
                Some(_) => fault.mask > 0xff || target.site() == Site::Memory,
                None => fault.mask <= 0xff,
            };
            changes_value && (target == Target::Instruction || is_telling)
        };
        let faults: Vec<Fault> = (0..scope.faults_in(target.site()))
            .map(|number| scope.model.fault(step, target, number))
            .filter(is_worth_watching)
            .collect();
        (!faults.is_empty()).then(|| random.pick(&faults))
    })
}

/// What a step reads, each with the value that it reads: registers, a byte, and the fetched word.
fn used_at(replay: &mut Replay, step: u32) -> Vec<(Target, u32)> {
    replay.seek(step);
    let (registers, word) = (replay.run.machine.registers, replay.value(Target::Instruction));
    replay.seek(step + 1);
    let read = replay.last.registers_read.iter().filter(|number| **number != 0);
    let read = read.map(|number| (Target::Register(*number), registers[usize::from(*number)]));
    let byte = replay.last.bytes_read.clone().take(1).map(|index| {
        let target = Target::Byte(replay.run.program.image.address_of(index));
        (target, replay.value(target))
    });
    read.chain(byte).chain([(Target::Instruction, word)]).collect()
}
