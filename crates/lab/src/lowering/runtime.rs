//! What all the statements share: calls, the ways to end, and jumps into a block that is known only
//! at run time.

use std::collections::BTreeMap;

use upset_riscv::calls::{A0, A1, A2, A7, EXIT, WRITE};
use upset_riscv::instruction::Operation::*;
use upset_riscv::instruction::SP;
use upset_simulator::Program;

use super::assembler::{Assembler, Label, Register, T0, T1, T2, ZERO};
use super::{Judging, address_of};

/// The register `s1`, which holds the number of the running block where `on_trap` or a `resume`
/// needs it.
pub const BLOCK: Register = 9;
/// The register `s2`, which counts steps if the program has a watchdog or a timer, or reads `time`.
pub const TIME: Register = 18;

/// The shared routines of one program, whose labels the statements jump to.
pub struct Runtime<'a> {
    pub program: &'a Program,
    judging: Judging,
    /// The index of the first statement of the handler named `trap`.
    pub trap_handler: Option<usize>,
    /// Whether each statement that takes a step must add 1 to [`TIME`].
    pub counts_steps: bool,
    /// The routine that exits with status 1, which counts as a restart.
    pub give_up: Label,
    /// An illegal instruction that a failed check of a subscript or divisor jumps to, so that
    /// `on_trap` takes over.
    pub fault: Label,
    /// An illegal instruction whose trap ends the run, even if there is an `on_trap`.
    pub crash: Label,
    /// For a statement's index within a block, the routine that jumps to that statement in the
    /// block whose number is in [`BLOCK`].
    dispatchers: BTreeMap<usize, Label>,
}

impl<'a> Runtime<'a> {
    pub fn new(program: &'a Program, judging: Judging, assembler: &mut Assembler) -> Self {
        let is_trap = |name: &str| name.eq_ignore_ascii_case("trap");

        Self {
            program,
            judging,
            trap_handler: program
                .statements
                .iter()
                .position(|s| s.handler.as_deref().is_some_and(is_trap)),
            counts_steps: program.watchdog.is_some() || program.code.reads_time(),
            give_up: assembler.label(),
            fault: assembler.label(),
            crash: assembler.label(),
            dispatchers: BTreeMap::new(),
        }
    }

    /// Whether [`BLOCK`] must be kept up to date, so that `on_trap` can find the right block's
    /// handler.
    pub fn tracks_block(&self) -> bool {
        self.trap_handler.is_some() && self.program.layout.blocks > 1
    }

    /// The label of the routine that jumps to a statement of the block whose number is in
    /// [`BLOCK`].
    pub fn dispatcher(&mut self, statement: usize, assembler: &mut Assembler) -> Label {
        *self.dispatchers.entry(statement).or_insert_with(|| assembler.label())
    }

    /// Emits the shared routines, and gives the name and label of each.
    pub fn finish(&mut self, assembler: &mut Assembler) -> Vec<(&'static str, Label)> {
        let blocks = usize::from(self.program.layout.blocks);
        let per_block = self.program.statements.len();
        // The simulator's first instruction after the statements' starts is its `Finish`.
        let finish = blocks * per_block;
        let mut routines = vec![("finish", finish)];
        assembler.place(finish);
        if self.judging == Judging::ByOutput {
            self.output_results(assembler);
        }
        exit(0, assembler);
        // An ELF file cannot mark a trap as fatal once it has an `on_trap`, so there `crash` gives
        // up instead.
        let crash_gives_up = self.judging == Judging::ByOutput && self.trap_handler.is_some();
        // A routine that nothing uses is left out, or a stray jump could land on it and fail in a
        // way that the program cannot.
        for (name, label) in
            [("give_up", self.give_up), ("fault", self.fault), ("crash", self.crash)]
        {
            if assembler.is_used(label) {
                routines.push((name, label));
                assembler.place(label);
                if label == self.give_up || label == self.crash && crash_gives_up {
                    exit(1, assembler);
                } else {
                    assembler.register(Illegal, 0, 0, 0);
                }
            }
        }
        if let Some(handler) = self.trap_handler {
            routines.push(("on_trap", assembler.here()));
            if self.tracks_block() {
                let dispatcher = self.dispatcher(handler, assembler);
                assembler.immediate(Addi, T0, BLOCK, -1);
                assembler.constant(T1, blocks as i32);
                assembler.branch(Bltu, T0, T1, dispatcher);
                assembler.constant(BLOCK, 1);
            }
            assembler.jump(handler);
        }
        routines.extend(self.dispatchers.values().next().map(|first| ("dispatch", *first)));
        for (statement, label) in &self.dispatchers {
            assembler.place(*label);
            assembler.immediate(Auipc, T0, 0, 0);
            assembler.immediate(Slli, T1, BLOCK, 2);
            assembler.register(Add, T0, T0, T1);
            assembler.immediate(Jalr, ZERO, T0, 12);
            (0..blocks).for_each(|block| assembler.jump(block * per_block + statement));
        }
        routines
    }

    /// Emits code that outputs, for each critical value, what most of its copies hold. It uses
    /// Boyer and Moore's majority vote.
    fn output_results(&self, assembler: &mut Assembler) {
        let [next, end, group_end, lead, winner] = [13, 14, 15, 16, T2];
        for variable in &self.program.layout.variables {
            let Some(critical) = variable.critical else { continue };
            let [counted, against, voted] = [(); 3].map(|()| assembler.label());
            assembler.constant(next, address_of(variable.cells.start) as i32);
            assembler.constant(end, address_of(variable.cells.end) as i32);
            let group = assembler.here();
            assembler.immediate(Addi, group_end, next, 2 * critical.copies as i32);
            assembler.constant(lead, 0);
            let copy = assembler.here();
            assembler.immediate(Lh, T0, next, 0);
            assembler.branch(Bne, lead, ZERO, counted);
            assembler.immediate(Addi, winner, T0, 0);
            assembler.place(counted);
            assembler.branch(Bne, T0, winner, against);
            assembler.immediate(Addi, lead, lead, 1);
            assembler.jump(voted);
            assembler.place(against);
            assembler.immediate(Addi, lead, lead, -1);
            assembler.place(voted);
            assembler.immediate(Addi, next, next, 2);
            assembler.branch(Bltu, next, group_end, copy);
            output(winner, assembler);
            assembler.branch(Bltu, next, end, group);
        }
    }
}

/// Emits the `ecall` with this number and first argument.
fn call(number: u32, first: i32, assembler: &mut Assembler) {
    assembler.constant(A7, number as i32);
    assembler.constant(A0, first);
    assembler.register(Ecall, 0, 0, 0);
}

/// Emits an exit with this status, in a loop, so that it is tried again if an upset makes it miss.
fn exit(status: i32, assembler: &mut Assembler) {
    let again = assembler.here();
    call(EXIT, status, assembler);
    assembler.jump(again);
}

/// Emits the report of a detection, which is an empty write to standard error.
pub fn detect(assembler: &mut Assembler) {
    assembler.constant(A2, 0);
    call(WRITE, 2, assembler);
}

/// Emits code that outputs the lower 16 bits of a register, by way of the stack.
pub fn output(value: Register, assembler: &mut Assembler) {
    assembler.store(Sh, value, SP, -2);
    assembler.immediate(Addi, A1, SP, -2);
    assembler.constant(A2, 2);
    call(WRITE, 1, assembler);
}
