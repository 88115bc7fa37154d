//! The groups of a round: which one runs, which wait, and how two become one.

use fearless_simd::prelude::*;
use fearless_simd_macros::simd;

use super::registers::{Registers, Uniforms};
use super::row::Row;
use super::set::Lanes;

/// Lanes that are at the same instruction, and at the same depth of calls.
#[derive(Clone)]
pub struct Group {
    pub lanes: Lanes,
    pub uniforms: Uniforms,
    /// The code index of the lanes' next instruction.
    pub index: usize,
    /// The lanes' depth of calls. A round starts it at the depth that the clean run has at their instruction.
    pub depth: i32,
    /// The rank with which the lanes reached their instruction.
    pub rank: u32,
    /// The steps that each of the lanes has taken beyond its own entry in [`Groups::counts`].
    pub steps: u32,
    /// The steps that the group has run since it was last large enough to be worth running.
    pub steps_as_few: u32,
    /// The steps that the group has run since its lanes were last counted.
    pub steps_uncounted: u32,
}

impl Group {
    /// The order in which groups run, lowest first: the group in the deepest call, and there the
    /// one of the lowest rank.
    #[inline]
    fn turn(&self) -> i64 {
        i64::from(self.rank) - (i64::from(self.depth) << 32)
    }
}

/// The registers of a round's lanes, and the groups of them that wait.
pub struct Groups {
    pub registers: Registers,
    /// Each lane's count of steps, less the `steps` of its group.
    pub counts: Row,
    /// The groups that wait, by falling turn, so that the last runs next. Each is boxed, so that the list is quick to shift.
    waiting: Vec<(i64, Box<Group>)>,
    /// Boxes that no group needs at present.
    #[expect(clippy::vec_box, reason = "the boxes are kept to spare allocations")]
    spare: Vec<Box<Group>>,
}

impl Groups {
    pub fn new() -> Self {
        let registers = Registers::new();
        Self { registers, counts: Row::ZERO, waiting: Vec::new(), spare: Vec::new() }
    }

    #[inline]
    pub fn none_waits(&self) -> bool {
        self.waiting.is_empty()
    }

    /// A group like `group`, but of other lanes.
    #[inline]
    pub fn part_of(&mut self, group: &Group, lanes: Lanes) -> Box<Group> {
        let mut part = self.spare.pop().unwrap_or_else(|| Box::new(group.clone()));
        *part = Group { lanes, ..*group };
        part
    }

    /// Takes back the box of a group that is over.
    #[inline]
    pub fn discard(&mut self, group: Box<Group>) {
        self.spare.push(group);
    }

    /// Whether a group that is running must let another go first, or join it.
    #[inline]
    pub fn is_ahead(&self, group: &Group) -> bool {
        self.waiting.last().is_some_and(|(turn, _)| *turn <= group.turn())
    }

    /// Takes the waiting group whose turn is next.
    #[inline]
    pub fn next(&mut self) -> Option<Box<Group>> {
        self.waiting.pop().map(|(_, group)| group)
    }

    /// Makes a group wait. It joins the group that has the same turn, if there is one.
    #[inline(never)]
    #[simd]
    pub fn wait<S: Simd>(&mut self, simd: S, mut group: Box<Group>) {
        let turn = group.turn();
        let after = self.waiting.iter().rposition(|(other, _)| *other >= turn);
        let Some((_, other)) = after.map(|at| &mut self.waiting[at]).filter(|it| it.0 == turn)
        else {
            return self.waiting.insert(after.map_or(0, |at| at + 1), (turn, group));
        };
        let varying = self.registers.varying_between(simd, &group.uniforms, &other.uniforms);
        self.registers.vary(simd, varying, &mut group.uniforms, &group.lanes);
        self.registers.vary(simd, varying, &mut other.uniforms, &other.lanes);
        if group.steps != other.steps {
            self.counts.increase(simd, group.steps.wrapping_sub(other.steps), &group.lanes);
        }
        other.lanes.extend(simd, &group.lanes);
        other.steps_as_few = other.steps_as_few.max(group.steps_as_few);
        self.spare.push(group);
    }
}
