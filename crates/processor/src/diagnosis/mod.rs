//! Finds why a run fails, in terms of the defence that its program has.
//!
//! `data_flow` traces the values of the clean run, and `checks` finds in them where the program compares or
//! votes. `evidence` follows a failing run past those checks, and [`Diagnoser::diagnose`] names the cause.
//!
//! A *pass* is one doing of work that the program does more than once, so as to compare the results.

mod checks;
mod data_flow;
mod evidence;

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use upset_base::fault_space::Outcome;
use upset_riscv::compiler_flags::Hardening;
use upset_riscv::file::{Addition, Symbol};

use crate::machine::program::Program;
use crate::machine::upset::Target;
use crate::scan::FailingFault;
use checks::{Check, CheckKind};
use data_flow::{DataFlow, FloatComparisons, Making, instruction_at};
use evidence::Evidence;

/// How often checks must fire in a run that hangs, for the hang to be an endless retry.
const ENDLESS_RETRIES: u32 = 3;
/// The steps for which a voted value must lie in a register, for that to count as waiting.
const LONG_WAIT: u32 = 24;

/// The fewest steps in which compiled code gets from a check to an output, and from an output to its exit.
const SHORTEST_SENDING: u32 = 7;
const SHORTEST_EXIT: u32 = 6;

/// Why a run fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Cause {
    /// A variable is hit, and nothing checks it.
    UncheckedVariable,
    /// Work goes wrong, and nothing checks its result.
    UncheckedWork,
    /// The program's text has a check that its code lacks. Only a reader of the text can tell this from the two above.
    RemovedCheck,
    /// The fault strikes a function or a variable that is opted out of the compiler's hardening.
    OptedOut,
    /// The run traps, and the program has no handler.
    NoHandler,
    /// A loop never ends, and no check has a part in that.
    EndlessLoop,
    /// One register spoils every pass.
    SharedRegister,
    /// One variable spoils every pass.
    SharedVariable,
    /// A value is hit after its last check.
    AfterLastCheck,
    /// A stray jump passes over a check, or over the work that it compares.
    SkippedCheck,
    /// A return address is hit, and control lands where it gives a wrong result or never ends.
    WrongReturn,
    /// A guard lets a wrong value by.
    WeakGuard,
    /// A check fires, and the wrong value is used all the same.
    Unmended,
    /// A check fires or a trap is caught, and the program gives up.
    GivesUp,
    /// The right result is sent a second time.
    SentTwice,
    /// The result is out, and the status with which the program ends is spoilt.
    SpoiltExit,
    /// The handler of traps goes on with the stack and the registers that the trap left.
    HandlerGoesOn,
    /// The handler of traps starts again, from variables that have changed.
    HandlerLacksState,
    /// The watchdog of a flight resets the processor, and the loop is lost.
    LostAfterReset,
}

/// Why one run fails, and where.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagnosis {
    /// The cause.
    pub cause: Cause,
    /// The address of the check that the cause concerns, if it concerns one.
    pub check: Option<u32>,
    /// The address of the variable that the cause concerns, if that is not the one that was hit.
    pub variable: Option<u32>,
    /// The value of the register that was hit, if that is a constant of the program's code.
    pub constant: Option<u32>,
    /// Whether the program compares the results of passes anywhere. If not, its checks are only of what it reads.
    pub has_passes: bool,
    /// Whether the result goes out in several pieces, which a fresh start would send again.
    pub has_several_outputs: bool,
    /// Whether the program already does what would cure the cause. A single copy must go out in the end, so a few such failures always remain.
    pub is_residual: bool,
}

/// Knows a program's checks, and diagnoses its failing runs.
pub struct Diagnoser {
    program: Arc<Program>,
    floats: FloatComparisons,
    flow: DataFlow,
    checks: BTreeMap<u32, Check>,
    /// The steps of the clean run that check passes, or that are guards.
    result_checks: Vec<u32>,
    /// For each origin, the first step of the clean run at which any check sees the value or one made from it.
    first_checked: Vec<u32>,
}

impl Diagnoser {
    /// Studies a program's clean run.
    pub fn new(program: Arc<Program>) -> Self {
        let floats = FloatComparisons::of(&program);
        let flow = DataFlow::of(&program, &floats);
        let checks = checks::find(&program, &flow);
        let check_at = |step: u32| {
            let is_call = instruction_at(&program, program.clean.path[step as usize]).is_call();
            checks.get(&flow.addresses[step as usize]).filter(|_| !is_call)
        };
        let mut steps =
            Vec::from_iter((0..program.steps()).filter(|step| check_at(*step).is_some()));
        let first_checked = flow.first_seen_by(&steps, program.ram_bytes());
        steps.retain(|step| check_at(*step).is_some_and(|check| check.kind != CheckKind::Copies));
        Self { program, floats, flow, checks, result_checks: steps, first_checked }
    }

    /// The address of each of the program's checks, and whether it only ever compares a result with a copy of itself.
    pub fn checks(&self) -> impl Iterator<Item = (u32, bool)> {
        self.checks.iter().map(|(address, check)| (*address, check.has_one_result))
    }

    /// Makes a failing run again, and finds its cause.
    pub fn diagnose(&self, failing: &FailingFault) -> Diagnosis {
        let evidence = Evidence::of(&self.program, failing, &self.checks, &self.floats);
        let (cause, check) = (self.is_opted_out(failing).then_some(Cause::OptedOut))
            .or_else(|| self.cause_in_recovery(failing, &evidence))
            .map(|cause| (cause, evidence.fired))
            .unwrap_or_else(|| self.cause_in_checks(failing, &evidence));
        let is_constant = |origin| matches!(self.flow.making(origin), Making::Constant(_));
        Diagnosis {
            cause,
            check,
            has_passes: self.has_passes(),
            has_several_outputs: self.flow.outputs.len() > 1,
            is_residual: self.is_residual(cause, failing, &evidence),
            variable: evidence.stale_read.filter(|at| {
                cause == Cause::HandlerLacksState
                    && !self.program.variable_at(*at).starts_with("__")
            }),
            constant: self
                .struck_value(failing)
                .filter(|(origin, _)| is_constant(*origin))
                .and_then(|it| it.1),
        }
    }

    fn is_residual(&self, cause: Cause, failing: &FailingFault, evidence: &Evidence) -> bool {
        let mut outputs = self.flow.outputs.iter().map(|(step, _)| *step);
        let hardening = self.program.executable.hardening();
        match cause {
            Cause::OptedOut => false,
            Cause::GivesUp if hardening == Hardening::Duplicate => false,
            _ if hardening != Hardening::None => true,
            Cause::SentTwice | Cause::SpoiltExit => outputs.next_back().is_some_and(|last| {
                failing.met + SHORTEST_SENDING > last && self.is_straight_exit(last)
            }),
            Cause::AfterLastCheck | Cause::SkippedCheck if evidence.both_wrong.is_none() => {
                let output =
                    outputs.find(|step| *step >= failing.met).unwrap_or(self.program.steps());
                let last_check = self.result_checks.iter().rfind(|step| **step < output);
                last_check.is_some_and(|check| {
                    output - check <= SHORTEST_SENDING
                        && (cause == Cause::SkippedCheck || *check < failing.met)
                })
            }
            _ => false,
        }
    }

    /// Whether a fault of a hardened program is in a variable that has no copies, or is met by a function that has no checks.
    fn is_opted_out(&self, failing: &FailingFault) -> bool {
        let executable = &self.program.executable;
        // The runtime's own variables have no copies, and its routines no size.
        let is_single = |Symbol { name, .. }: &Symbol| {
            !name.starts_with("__")
                && !name.contains(".copy")
                && !name.ends_with(".stack")
                && executable.symbol(&format!("{name}.copy1")).is_none()
        };
        let is_unchecked = |&Symbol { address, size, .. }: &Symbol| {
            size > 0
                && (address..address + size)
                    .step_by(4)
                    .all(|at| executable.addition_at(at) != Some(Addition::Check))
        };
        let variable = if let Target::Byte(at) = failing.fault.target {
            executable.symbol_at(at)
        } else {
            None
        };
        let function = self.program.clean_pc(failing.met).and_then(|pc| executable.symbol_at(pc));
        executable.hardening() != Hardening::None
            && (variable.is_some_and(is_single) || function.is_some_and(is_unchecked))
    }

    fn has_passes(&self) -> bool {
        self.checks.values().any(|check| check.kind == CheckKind::Passes)
    }

    /// Whether the clean run ends soon after a step, with no return on the way.
    fn is_straight_exit(&self, step: u32) -> bool {
        let rest = &self.program.clean.path[step as usize + 1..];
        rest.len() <= SHORTEST_EXIT as usize
            && rest.iter().all(|pc| !instruction_at(&self.program, *pc).is_return())
    }

    /// The cause, if the run traps, starts again or gives up.
    fn cause_in_recovery(&self, failing: &FailingFault, evidence: &Evidence) -> Option<Cause> {
        let program = &self.program;
        let is_handled = evidence.has_trapped && program.image.on_trap.is_some();
        // The handlers of hardened code and of block programs keep nothing on the stack.
        let needs_fresh_start =
            program.executable.additions.is_empty() && program.executable.results.is_empty();
        let is_all_sent = evidence.sent == program.output().len() && program.flight().is_none();
        Some(match failing.outcome {
            _ if evidence.repeats_output => Cause::SentTwice,
            Outcome::Trap if !is_handled => Cause::NoHandler,
            Outcome::Restart if program.flight().is_some() => Cause::LostAfterReset,
            Outcome::Restart if is_handled && evidence.has_fresh_start && needs_fresh_start => {
                Cause::HandlerLacksState
            }
            Outcome::Restart if is_handled || evidence.fired.is_some() => Cause::GivesUp,
            Outcome::Restart if is_all_sent => Cause::SpoiltExit,
            _ if is_handled && needs_fresh_start && !evidence.has_fresh_start => {
                Cause::HandlerGoesOn
            }
            _ if is_all_sent && evidence.sent > 0 => Cause::SpoiltExit,
            _ if is_handled && (evidence.stale_read.is_some() || evidence.both_wrong.is_none()) => {
                Cause::HandlerLacksState
            }
            _ => return None,
        })
    }

    /// The cause of a run that goes wrong or hangs with no recovery to blame, and the check that it concerns.
    fn cause_in_checks(&self, failing: &FailingFault, evidence: &Evidence) -> (Cause, Option<u32>) {
        let is_in_variable = match failing.fault.target {
            Target::Byte(address) => self.program.variable_at(address) != "stack",
            _ => false,
        };
        let shared = if is_in_variable { Cause::SharedVariable } else { Cause::SharedRegister };
        let skipped = self.skipped_check(failing, evidence);
        let is_hang = failing.outcome == Outcome::Hang;
        let is_ignored =
            |check: &u32| is_in_variable || self.checks[check].kind != CheckKind::Copies;
        match (evidence.both_wrong, evidence.fired) {
            _ if evidence.has_wrong_return && !self.result_checks.is_empty() => {
                (Cause::WrongReturn, None)
            }
            (_, Some(check)) if is_hang && evidence.firings >= ENDLESS_RETRIES => {
                (shared, Some(check))
            }
            _ if is_hang && is_in_variable => (Cause::UncheckedVariable, None),
            _ if is_hang => (Cause::EndlessLoop, None),
            (Some(check), _) if evidence.has_strayed => (Cause::SkippedCheck, Some(check)),
            (Some(check), _) => (shared, Some(check)),
            _ if evidence.has_strayed && skipped.is_some() => (Cause::SkippedCheck, skipped),
            (_, Some(check)) if is_ignored(&check) => (Cause::Unmended, Some(check)),
            _ if let Some(check) = evidence.let_by.filter(|_| !self.has_passes()) => {
                (Cause::WeakGuard, Some(check))
            }
            _ if let Some(check) = self.last_check_before(failing) => {
                (Cause::AfterLastCheck, Some(check))
            }
            // A counter that all passes share has cut the work short, along with its checks.
            _ if skipped.is_some_and(|check| self.checks[&check].kind == CheckKind::Passes) => {
                (shared, skipped)
            }
            _ if is_in_variable => (Cause::UncheckedVariable, None),
            _ => (Cause::UncheckedWork, None),
        }
    }

    /// The step of the clean run that gives the output which a failing run gets wrong, or else the clean run's end.
    fn due_output(&self, evidence: &Evidence) -> u32 {
        if let Some(tick) = self.program.clean.ticks.get(evidence.last_frame) {
            return tick.steps.end;
        }
        let due = self.flow.outputs.iter().find(|(_, sent)| *sent > evidence.sent);
        due.map_or(self.program.steps(), |(step, _)| *step)
    }

    /// A check that the clean run makes between the fault and the output that goes wrong, more often than the failing run does.
    fn skipped_check(&self, failing: &FailingFault, evidence: &Evidence) -> Option<u32> {
        let [first, end] = [failing.fault.step, self.due_output(evidence)]
            .map(|bound| self.result_checks.partition_point(|step| *step < bound));
        let mut lacking = BTreeMap::<u32, i32>::new();
        let due = self.result_checks[first..end.max(first)]
            .iter()
            .map(|step| self.flow.addresses[*step as usize]);
        due.clone().for_each(|check| *lacking.entry(check).or_default() += 1);
        evidence.checks_made.iter().for_each(|check| *lacking.entry(*check).or_default() -= 1);
        due.rev().find(|check| lacking[check] > 0)
    }

    /// The check that comes just too early to see a fault, if there is one.
    fn last_check_before(&self, failing: &FailingFault) -> Option<u32> {
        let &FailingFault { met, fault, .. } = failing;
        let address_of = |step: u32| self.flow.addresses[step as usize];
        let next_output = self
            .flow
            .outputs
            .iter()
            .map(|(step, _)| *step)
            .find(|step| *step >= met)
            .unwrap_or(u32::MAX);
        let last = self.result_checks
            [..self.result_checks.partition_point(|step| *step < next_output)]
            .last();
        let is_same_frame = |step: u32| self.program.frame_at(step) == self.program.frame_at(met);
        let is_of_passes = |step: u32| self.checks[&address_of(step)].kind == CheckKind::Passes;
        if let Some(&last) =
            last.filter(|last| **last < met && is_same_frame(**last) && is_of_passes(**last))
        {
            return Some(address_of(last));
        }
        let checked = *self.first_checked.get(self.struck_value(failing)?.0 as usize)?;
        let wait = if matches!(fault.target, Target::Byte(_)) { 0 } else { LONG_WAIT };
        (checked.saturating_add(wait) < met).then(|| address_of(checked))
    }

    /// The origin of the value that a fault hits, and for a register that value.
    fn struck_value(&self, failing: &FailingFault) -> Option<(u32, Option<u32>)> {
        let operands = self.flow.operands.get(failing.met as usize)?;
        match failing.fault.target {
            Target::Byte(_) => Some((operands.origins[1], None)),
            Target::Register(number) => {
                let instruction =
                    instruction_at(&self.program, self.program.clean_pc(failing.met)?);
                let index = instruction.sources().position(|source| source == number)?;
                let value = operands.values[usize::from(instruction.rs1 != number)];
                Some((operands.origins[index], Some(value)))
            }
            Target::Pc | Target::Instruction => None,
        }
    }
}
