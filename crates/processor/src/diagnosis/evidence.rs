//! Follows one failing run, and notes what its program's defences made of it.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use upset_base::fault_space::Outcome;
use upset_riscv::instruction::{Instruction, SP};

use super::checks::{Check, CheckKind};
use super::data_flow::{FloatComparisons, instruction_at};
use crate::machine::flight::Tick;
use crate::machine::memory::{Image, STACK_TOP};
use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::run::Run;
use crate::machine::stop::{Stop, Trap};
use crate::machine::upset::Target;
use crate::scan::FailingFault;

/// What a failing run did after its fault struck. Checks are given by their addresses.
#[derive(Default)]
pub struct Evidence {
    /// Whether the fault itself sent control off the clean run's path.
    pub has_strayed: bool,
    /// Whether a return went to where no call was made.
    pub has_wrong_return: bool,
    /// The first check that fired, and how many times any did.
    pub fired: Option<u32>,
    pub firings: u32,
    /// The last check of two passes that both had the same wrong result.
    pub both_wrong: Option<u32>,
    /// The first guard that let a wrong value by.
    pub let_by: Option<u32>,
    /// The checks of passes, and the guards, in the order in which the run made them.
    pub checks_made: Vec<u32>,
    /// Whether the run trapped.
    pub has_trapped: bool,
    /// Whether the run began again on an empty stack.
    pub has_fresh_start: bool,
    /// The address of the first variable that the run read after a trap, which no longer held what it started with.
    pub stale_read: Option<u32>,
    /// Whether the run ended by sending bytes that it had already sent, rightly.
    pub repeats_output: bool,
    /// How many bytes of the right output the run sent.
    pub sent: usize,
    /// The frame of a flight in which the run was last followed.
    pub last_frame: usize,
}

/// Observes the steps of the run.
struct Watcher<'a> {
    image: &'a Image,
    evidence: Evidence,
    last_output: Vec<u8>,
    /// After a trap, whether each byte of RAM is a global's that has changed and has not been written since.
    is_stale: Vec<bool>,
    /// Whether a flight has given a wrong command. All its readings differ from then on, so its checks say no more.
    is_off_course: bool,
}

impl Observer for Watcher<'_> {
    fn trapped(&mut self, _: Trap) {
        self.evidence.has_trapped = true;
    }
    fn sent(&mut self, bytes: &[u8]) {
        self.last_output = bytes.into();
    }
    fn loaded(&mut self, mut bytes: Range<usize>) {
        let stale = bytes.find(|index| self.is_stale.get(*index) == Some(&true));
        self.evidence.stale_read =
            self.evidence.stale_read.or(stale.map(|it| self.image.address_of(it)));
    }
    fn storing(&mut self, start: usize, old: &[u8], _: &[u8]) {
        self.is_stale.iter_mut().skip(start).take(old.len()).for_each(|byte| *byte = false);
    }
    fn ticked(&mut self, tick: &Tick) {
        if !self.is_off_course {
            self.evidence.last_frame = tick.frame as usize;
            self.is_off_course =
                self.image.commands.get(tick.frame as usize) != Some(&tick.commands);
        }
    }
}

impl Evidence {
    /// Runs a program under a fault.
    pub fn of(
        program: &Arc<Program>,
        &FailingFault { fault, outcome, .. }: &FailingFault,
        checks: &BTreeMap<u32, Check>,
        floats: &FloatComparisons,
    ) -> Self {
        let (image, mut run) = (&program.image, Run::under(program.clone(), &[fault]));
        run.advance(fault.step, &mut ());
        let evidence = Self { has_strayed: fault.target == Target::Pc, ..Self::default() };
        let mut watcher = Watcher {
            image,
            evidence,
            last_output: Vec::new(),
            is_stale: Vec::new(),
            is_off_course: false,
        };
        // A run that hangs has shown why well before the limit on steps.
        let end = if outcome == Outcome::Hang {
            fault.step + 3 * program.steps() + 1000
        } else {
            u32::MAX
        };
        while !run.has_ended() && run.machine.steps < end && !watcher.is_off_course {
            while run.strike_next().is_some() {}
            run.stuck.iter().for_each(|stuck| _ = stuck.strike(&mut run.machine, image));
            let (step, instruction) = (run.machine.steps, instruction_at(program, run.machine.pc));
            let (address, values) = floats.operands(&run.machine, instruction);
            let is_replaced = run.skips || run.misread != 0;
            if let Some(check) =
                checks.get(&address).filter(|_| !is_replaced && !instruction.is_call())
            {
                watcher.evidence.note_check(address, check, instruction, values);
            }
            run.advance(step + 1, &mut watcher);

            let (evidence, machine) = (&mut watcher.evidence, &run.machine);
            evidence.has_wrong_return |= !evidence.has_strayed
                && instruction.is_return()
                && !instruction_at(program, machine.pc.wrapping_sub(4)).is_call();
            evidence.has_strayed |= is_replaced && program.clean_pc(step + 1) != Some(machine.pc);
            if evidence.has_trapped && watcher.is_stale.is_empty() {
                let stack = image.ram_regions[0].bytes();
                let has_changed =
                    |index| !stack.contains(&index) && machine.ram[index] != image.ram[index];
                watcher.is_stale = (0..image.ram.len()).map(has_changed).collect();
            }
            let is_stack_empty = machine.registers[usize::from(SP)] == STACK_TOP;
            evidence.has_fresh_start |= machine.pc == image.entry && is_stack_empty
                || evidence.has_trapped
                    && is_stack_empty
                    && instruction.destination() == Some(SP)
                    && instruction.sources().all(|it| it != SP);
        }
        let Watcher { mut evidence, last_output, .. } = watcher;
        evidence.sent = run.machine.io.sent as usize;
        let sent = &program.output()[..evidence.sent.min(program.output().len())];
        let has_gone_back =
            evidence.has_trapped || evidence.has_fresh_start || evidence.fired.is_some();
        evidence.repeats_output = run.stop == Some(Stop::WrongOutput)
            && (last_output == program.output() && sent == program.output()
                || has_gone_back && sent.starts_with(&last_output));
        evidence
    }

    fn note_check(
        &mut self,
        address: u32,
        check: &Check,
        instruction: Instruction,
        [first, second]: [u32; 2],
    ) {
        let fires = match check.is_taken {
            Some(is_taken) => instruction.operation.is_taken(first, second) != is_taken,
            None => first != second,
        };
        let is_wrong = [first, second].iter().any(|value| !check.right_values.contains(value));
        match check.kind {
            _ if fires => {
                self.fired.get_or_insert(address);
                self.firings += 1;
            }
            CheckKind::Passes if is_wrong => self.both_wrong = Some(address),
            CheckKind::Guard if is_wrong => _ = self.let_by.get_or_insert(address),
            _ => {}
        }
        self.checks_made.extend((check.kind != CheckKind::Copies).then_some(address));
    }
}
