//! Finds the checks in a program's code, from what its clean run does.
//!
//! A check never fires in the clean run. So the candidates are the instructions that always compare equal
//! values, and the branches that always go one way. A branch is then *forced* the other way: after a true
//! check the program reports a detection, gives up, or still comes to the right result.

use std::collections::{BTreeMap, BTreeSet};

use upset_base::fault_space::Outcome;
use upset_base::sorting::StableSort;
use upset_riscv::file::Addition;
use upset_riscv::instruction::{Class, Instruction, Operation};

use super::data_flow::{DataFlow, Making, instruction_at};
use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::machine::stop::{Stop, Trap};

/// The steps within which a forced branch must raise its alarm.
const ALARM_STEPS: u32 = 48;
/// The most forced branches that are run to their end.
const MAX_WHOLE_RUNS: usize = 64;

/// What a check compares.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CheckKind {
    /// The results of two passes, each of which has done the same work.
    Passes,
    /// Copies of one value.
    Copies,
    /// A value and what it should be, such as a range, a checksum or a multiple.
    Guard,
}

pub struct Check {
    pub kind: CheckKind,
    /// Every value that the check sees in the clean run.
    pub right_values: BTreeSet<u32>,
    /// Whether the check's branch is taken in the clean run, if it is a branch.
    pub is_taken: Option<bool>,
    /// Whether the check only ever compares a result with a copy of that same result.
    pub has_one_result: bool,
}

/// An instruction that may be a check, with the steps that run it.
struct Candidate {
    instruction: Instruction,
    steps: Vec<u32>,
    is_float_comparison: bool,
}

impl Candidate {
    /// Which way the instruction goes, if it is a branch that always goes one way.
    fn only_way(&self, flow: &DataFlow) -> Option<bool> {
        let operation = Some(self.instruction.operation)
            .filter(|operation| operation.class() == Class::Branch && !self.is_float_comparison)?;
        let mut ways = self.steps.iter().map(|step| {
            let [first, second] = flow.operands[*step as usize].values;
            operation.is_taken(first, second)
        });
        let first = ways.next()?;
        ways.all(|way| way == first).then_some(first)
    }

    /// Whether the instruction always has two equal values, which are not merely constants.
    fn has_twins(&self, flow: &DataFlow) -> bool {
        use Operation::{And, Beq, Bne, Or, Sub, Xor};
        let Instruction { operation, rs1, rs2, .. } = self.instruction;
        let compares = matches!(operation, Beq | Bne | Xor | Sub | And | Or) && rs1 != rs2;
        let operands = || self.steps.iter().map(|step| flow.operands[*step as usize]);
        let is_data = |origin| !matches!(flow.making(origin), Making::Constant(_));
        (compares || self.is_float_comparison)
            && operands().all(|it| it.values[0] == it.values[1])
            && operands().any(|it| it.origins.into_iter().all(is_data))
    }

    /// What the instruction compares, if it has twins.
    fn kind_of_twins(&self, flow: &DataFlow) -> CheckKind {
        let are_passes = |step: &u32| {
            let [first, second] = flow.operands[*step as usize].origins;
            first != second && [first, second].map(|it| flow.making(it)) == [Making::Computed; 2]
        };
        if self.steps.iter().any(are_passes) { CheckKind::Passes } else { CheckKind::Copies }
    }
}

/// Notices a run's first trap.
#[derive(Default)]
struct FirstTrap(Option<Trap>);

impl Observer for FirstTrap {
    fn trapped(&mut self, trap: Trap) {
        self.0.get_or_insert(trap);
    }
}

/// What follows when a branch is forced.
#[derive(PartialEq)]
enum Response {
    /// The program reports a detection, starts again, or traps on purpose.
    Alarm,
    GivesUp,
    /// The program comes to the right result all the same.
    Right,
    Other,
}

/// Sends the clean machine's next step, which is a branch, the way that it would not go.
fn force(program: &Program, clean: &Machine, is_taken: bool, runs_to_end: bool) -> Response {
    let (image, mut machine, mut trap) = (&program.image, clean.clone(), FirstTrap::default());
    let offset = if is_taken { 4 } else { instruction_at(program, clean.pc).immediate };
    machine.pc = machine.pc.wrapping_add_signed(offset);
    let mut stop = None;
    while stop.is_none() && machine.steps < clean.steps + ALARM_STEPS {
        stop = machine.run(image, machine.steps + 1, &mut trap);
        match trap.0 {
            Some(Trap::Illegal) => return Response::Alarm,
            Some(_) => return Response::Other,
            None if machine.detections > clean.detections || machine.pc == image.entry => {
                return Response::Alarm;
            }
            None => {}
        }
    }
    if matches!(stop, Some(Stop::GaveUp(_))) {
        return Response::GivesUp;
    }
    if stop.is_none() && runs_to_end {
        stop = machine.run(image, program.step_limit().min(3 * program.steps() + 1000), &mut trap);
    }
    let is_right = stop.is_some_and(|stop| program.judge(stop, &machine) == Outcome::Masked);
    if is_right && trap.0.is_none() { Response::Right } else { Response::Other }
}

/// The program's own instructions that the clean run runs, and those that hardening has added.
fn candidates(program: &Program, flow: &DataFlow) -> BTreeMap<u32, Candidate> {
    let has_source = !program.own_source().text.is_empty();
    let mut all: BTreeMap<u32, Candidate> = BTreeMap::new();
    for ((step, address), pc) in (0..).zip(&flow.addresses).zip(&program.clean.path) {
        let is_float_comparison = address != pc;
        let candidate = all.entry(*address).or_insert_with(|| Candidate {
            instruction: instruction_at(program, *pc),
            steps: Vec::new(),
            is_float_comparison,
        });
        // A call of a comparison is known by the same address as the comparison, which takes its place.
        if is_float_comparison && !std::mem::replace(&mut candidate.is_float_comparison, true) {
            candidate.steps.clear();
        }
        candidate
            .steps
            .extend((is_float_comparison == candidate.is_float_comparison).then_some(step));
    }
    all.retain(|address, _| {
        !has_source || program.is_own_code(*address) || is_added(program, *address)
    });
    all
}

/// Whether hardening has added the instruction at an address as part of a check or a vote.
fn is_added(program: &Program, address: u32) -> bool {
    matches!(program.executable.addition_at(address), Some(Addition::Check | Addition::Vote))
}

/// The addresses of the twins from whose results the value with an origin is made, by bitwise operations alone.
fn twins_behind(
    program: &Program,
    flow: &DataFlow,
    twins: &BTreeSet<u32>,
    origin: u32,
) -> Vec<u32> {
    use Operation::{And, Andi, Or, Sltiu, Sltu, Xori};
    const MAX_OPERATIONS: usize = 16;
    let (mut waiting, mut found) = (vec![origin as usize], Vec::new());
    for _ in 0..MAX_OPERATIONS {
        let Some(step) = waiting.pop() else { break };
        let Some(&address) = flow.addresses.get(step) else { continue };
        if twins.contains(&address) && flow.operands[step].values[0] != 0 {
            found.push(address);
        } else if let And | Andi | Or | Sltiu | Sltu | Xori =
            instruction_at(program, address).operation
        {
            waiting.extend(flow.operands[step].origins.map(|origin| origin as usize));
        }
    }
    found
}

/// The checks of a program, by their addresses.
pub fn find(program: &Program, flow: &DataFlow) -> BTreeMap<u32, Check> {
    let candidates = candidates(program, flow);
    let with_twins = candidates.iter().filter(|(_, candidate)| candidate.has_twins(flow));
    let twins: BTreeSet<u32> = with_twins.map(|(address, _)| *address).collect();
    let mut in_order = Vec::from_iter(&candidates);
    in_order.stable_sort_by_key(|(_, candidate)| candidate.steps[0]);

    let (mut clean, mut whole_runs) = (Machine::new(&program.image), 0);
    let mut confirmed = BTreeSet::new();
    for (&address, candidate) in in_order {
        let first = flow.operands[candidate.steps[0] as usize];
        let behind = || first.origins.map(|origin| twins_behind(program, flow, &twins, origin));
        let is_twin = twins.contains(&address);
        let Some(is_taken) = candidate.only_way(flow) else {
            // A majority of three, bit by bit, joins the results of twins.
            let joins = matches!(candidate.instruction.operation, Operation::And | Operation::Or);
            match behind() {
                _ if is_twin && candidate.is_float_comparison => _ = confirmed.insert(address),
                [left, right] if joins && !left.is_empty() && !right.is_empty() => {
                    confirmed.extend(left.into_iter().chain(right));
                }
                _ => {}
            }
            continue;
        };
        if is_added(program, address) {
            confirmed.insert(address);
            continue;
        }
        let compared = if is_twin { vec![address] } else { behind().concat() };
        let runs_to_end = !compared.is_empty() && whole_runs < MAX_WHOLE_RUNS;
        whole_runs += usize::from(runs_to_end);
        clean.run(&program.image, candidate.steps[0], &mut ());
        // A program also gives up when the library fails it, as when `malloc` has no room, which is no check of its data.
        let is_own_work = |origin: u32| {
            flow.making(origin) == Making::Computed
                && candidates.contains_key(&flow.addresses[origin as usize])
        };
        match force(program, &clean, is_taken, runs_to_end) {
            Response::Other => {}
            // Two zeros are too often equal by chance.
            Response::Right if is_twin && first.values[0] == 0 && candidate.steps.len() == 1 => {}
            _ if !compared.is_empty() => confirmed.extend(compared),
            Response::Alarm => _ = confirmed.insert(address),
            Response::GivesUp if first.origins.into_iter().any(is_own_work) => {
                confirmed.insert(address);
            }
            Response::GivesUp | Response::Right => {}
        }
    }
    let check = |address: u32| {
        let candidate = &candidates[&address];
        let values = candidate.steps.iter().flat_map(|step| flow.operands[*step as usize].values);
        let kind =
            if twins.contains(&address) { candidate.kind_of_twins(flow) } else { CheckKind::Guard };
        let has_one_result = candidate.steps.iter().all(|step| {
            let [first, second] = flow.operands[*step as usize].origins;
            first == second && flow.making(first) == Making::Computed
        });
        let (right_values, is_taken) = (values.collect(), candidate.only_way(flow));
        (address, Check { kind, right_values, is_taken, has_one_result })
    };
    confirmed.into_iter().map(check).collect()
}
