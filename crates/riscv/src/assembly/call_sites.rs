//! Tells what each `ecall` asks for from the instructions before it, and so whose calls a program makes.

use super::expression::Expression;
use super::object::{Content, Definition, Field, Item, Object};
use crate::calls::{
    A0, A1, A7, BRK, COURSE_CALLS, COURSE_EXIT, COURSE_EXIT_WITH_STATUS, COURSE_SERVICE_CALLS,
    EXIT, FLIGHT_CALLS, READ, RESULT_STREAM, SEEK, VENUS_CALLS, VENUS_HEAP, WRITE,
};
use crate::instruction::{Format, Instruction, Operation};

/// Venus's calls for `atoi` and for files, which the lab lacks, and for its `malloc`. They too mark a
/// program as Venus's.
const OTHER_VENUS_CALLS: [u32; 9] = [5, 13, 14, 15, 16, 18, 19, 20, VENUS_HEAP];

/// The calls that end a program.
pub const EXITS: [u32; 3] = [COURSE_EXIT, COURSE_EXIT_WITH_STATUS, EXIT];

/// What an instruction puts in a register.
#[derive(Clone, Copy, PartialEq)]
enum Value {
    Constant(u32),
    /// A half of a constant that is too large to be a call's number.
    Large,
    Computed,
}

/// An `ecall`, with what its *set-up* has written. That is the code since the last jump or `ecall`.
#[derive(Clone, Copy, Default)]
struct CallSite {
    a0: Option<Value>,
    sets_a1: bool,
    /// This is `None` too if another instruction has read the value, which was then meant for that one.
    a7: Option<Value>,
}

/// Which register chooses a program's calls, and which calls those are.
#[derive(Clone, Copy, PartialEq)]
pub enum Calls {
    /// The program loads the number of no call but Linux's.
    Linux,
    /// The program loads the number of a call of RARS and Ripes into `a7`.
    Course,
    /// The program loads the numbers of Venus's calls into `a0`.
    Venus,
}

impl Item {
    /// The instruction that the item is, if it is one.
    pub(super) fn instruction(&self) -> Option<Instruction> {
        if let Content::Instruction(one, _) = self.content { Some(one) } else { None }
    }

    pub(super) fn is_ecall(&self) -> bool {
        self.instruction().is_some_and(|one| one.operation == Operation::Ecall)
    }

    pub(super) fn is_jump(&self) -> bool {
        self.instruction()
            .is_some_and(|one| matches!(one.operation, Operation::Jal | Operation::Jalr))
    }

    fn reads(&self, register: u8) -> bool {
        self.instruction().is_some_and(|one| {
            // The second half of a long `li`, or of `lw` with a label, reads only the first half's work.
            let is_second_half = matches!(one.operation.format(), Format::Immediate | Format::Load)
                && one.rd == one.rs1;
            one.rs1 == register && !is_second_half || one.rs2 == register
        })
    }

    /// What the item puts in a register, if it writes that one.
    fn value_for(&self, register: u8, object: &Object) -> Option<Value> {
        let one =
            self.instruction().filter(|one| one.operation.writes_rd() && one.rd == register)?;
        let Content::Instruction(_, operand) = &self.content else { return None };
        let adds_to_zero =
            matches!(one.operation, Operation::Addi | Operation::Ori) && one.rs1 == 0;
        let constant = match operand {
            None if adds_to_zero => Some(one.immediate.into()),
            None if one.rs1 == one.rd && one.immediate != 0 || one.operation == Operation::Lui => {
                return Some(Value::Large);
            }
            // A name that is defined further down is loaded in two halves.
            Some((field, value)) if adds_to_zero || *field == Field::Low && one.rs1 == one.rd => {
                number_of(value, object).filter(|_| one.operation.format() == Format::Immediate)
            }
            _ => None,
        };
        Some(constant.map_or(Value::Computed, |number| Value::Constant(number as u32)))
    }
}

/// The value of a number, or of a name for one.
fn number_of(value: &Expression, object: &Object) -> Option<i64> {
    match value {
        Expression::Symbol(symbol) => match &object.definitions[*symbol] {
            Definition::Equal(value) => value.number(),
            _ => None,
        },
        _ => value.number(),
    }
}

fn is_among(value: Option<Value>, lists: &[&[u32]]) -> bool {
    matches!(value, Some(Value::Constant(number)) if lists.iter().any(|list| list.contains(&number)))
}

fn is_venus_number(value: Option<Value>) -> bool {
    is_among(value, &[&VENUS_CALLS, &OTHER_VENUS_CALLS])
}

fn is_number_for_a7(value: Option<Value>) -> bool {
    let linux = [SEEK, READ, WRITE, EXIT, BRK];
    is_among(value, &[&COURSE_CALLS, &COURSE_SERVICE_CALLS, &FLIGHT_CALLS, &linux])
}

/// For each item of some code, its call site if it is an `ecall`.
fn call_sites<'a>(
    code: impl Iterator<Item = &'a Item>,
    object: &Object,
) -> impl Iterator<Item = Option<CallSite>> {
    code.scan(CallSite::default(), |site, item| {
        site.a0 = item.value_for(A0, object).or(site.a0);
        site.sets_a1 |= item.value_for(A1, object).is_some();
        site.a7 = item.value_for(A7, object).or(site.a7.filter(|_| !item.reads(A7)));
        let ended = (item.is_ecall() || item.is_jump()).then(|| std::mem::take(site));
        Some(ended.filter(|_| item.is_ecall()))
    })
}

impl Calls {
    /// The calls that an object's code makes.
    pub fn of(object: &Object) -> Self {
        let sites: Vec<CallSite> = call_sites(object.code(), object).flatten().collect();
        let asks_for_service = |site: &CallSite| is_among(site.a7, &[&COURSE_SERVICE_CALLS]);
        if are_for_venus(&sites, object) {
            Self::Venus
        } else if names_course_call(object) || sites.iter().any(asks_for_service) {
            Self::Course
        } else {
            Self::Linux
        }
    }

    /// For each item of some code, whether it is an `ecall` that is sure to end the program.
    pub fn exits<'a>(
        self,
        code: impl Iterator<Item = &'a Item>,
        object: &Object,
    ) -> impl Iterator<Item = bool> {
        call_sites(code, object).map(move |site| {
            let number = site.and_then(|site| if self == Self::Venus { site.a0 } else { site.a7 });
            is_among(number, &[&EXITS])
        })
    }
}

/// Whether the last write of `a7` above some `ecall` loads the number of a call that prints or exits.
/// Saved assembly relies on this very rule, which looks past jumps.
fn names_course_call(object: &Object) -> bool {
    let mut number = None;
    object.code().any(|item| {
        number = item.value_for(A7, object).or(number);
        item.is_ecall() && is_among(number, &[&COURSE_CALLS])
    })
}

/// Whether `a0` chooses the calls. A program for RARS often has 1 or 10 in `a0` too, and one for
/// Venus may keep any value in `a7`, so one call that is plainly RARS's decides against Venus.
fn are_for_venus(sites: &[CallSite], object: &Object) -> bool {
    let written = |register| object.code().filter_map(move |item| item.value_for(register, object));
    if written(A7).next().is_none() {
        return !sites.is_empty() && written(A0).map(Some).any(is_venus_number);
    }
    let is_variable = object.code().any(|item| item.reads(A7));
    let is_chosen_by_a7 = |site: &CallSite| {
        let prints_as_venus = is_venus_number(site.a0)
            && site.sets_a1
            && !is_among(site.a7, &[&[READ, WRITE, COURSE_EXIT, EXIT], &FLIGHT_CALLS]);
        let sets_a7_for_it = match is_variable {
            true => is_number_for_a7(site.a7) && !prints_as_venus,
            false => site.a7 == Some(Value::Computed),
        };
        sets_a7_for_it || site.a0.is_some() && !is_venus_number(site.a0)
    };
    // A compiler may load the number of Linux's `write` far ahead, and then 1 into `a0` as the stream.
    let may_only_write =
        sites.iter().all(|site| site.a0.is_none() || is_among(site.a0, &[&[RESULT_STREAM]]));
    let is_for_a_call = |value| match is_variable {
        true => {
            is_among(value, &[&[EXIT], &FLIGHT_CALLS])
                || may_only_write && is_among(value, &[&[WRITE]])
        }
        false => is_number_for_a7(value),
    };
    !written(A7).map(Some).any(is_for_a_call)
        && !sites.iter().any(is_chosen_by_a7)
        && sites.iter().any(|site| is_venus_number(site.a0))
}
