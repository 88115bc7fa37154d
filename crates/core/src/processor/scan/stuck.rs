//! Tries stuck bits. One does nothing until the clean run first reads it while it should have the other value,
//! so it belongs to that step of the scan, and its run starts there.

use super::def_use::{FIRST_BYTE, Place};
use super::part::{StuckRun, row_of};
use crate::fault_space::Outcome;
use crate::processor::machine::interpreter::Machine;
use crate::processor::machine::program::Program;
use crate::processor::machine::scope::FaultModel;
use crate::processor::machine::upset::Target;

pub struct StuckBits {
    /// For each register and byte, the faults that have been read, a bit each.
    met: Vec<u64>,
    machine: Machine,
}

impl StuckBits {
    pub fn new(program: &Program) -> Self {
        Self {
            met: vec![0; FIRST_BYTE + program.ram_bytes()],
            machine: Machine::new(&program.image),
        }
    }

    /// Notes a read by the clean machine's next step, and runs the faults that first show in it if it is given a list for them.
    pub fn read(
        &mut self,
        program: &Program,
        clean: &Machine,
        place: Place,
        runs: Option<&mut Vec<StuckRun>>,
    ) {
        let (target, value) = match place.checked_sub(FIRST_BYTE) {
            Some(index) => (Target::Byte(program.image.address_of(index)), clean.ram[index].into()),
            None => (Target::Register(place as u8), clean.registers[place]),
        };
        let zeros = !value & u32::MAX >> (32 - target.bits());
        let showing = u64::from(zeros) << target.bits() | u64::from(value);
        let new = showing & !self.met[place];
        self.met[place] |= new;
        let Some(runs) = runs.filter(|_| new != 0) else { return };
        for number in
            (0..program.scope.faults_in(target.site())).filter(|number| new >> number & 1 == 1)
        {
            let (outcome, delay) = self.run(program, clean, target, number);
            runs.push(StuckRun { row: row_of(place), number, step: clean.steps, outcome, delay });
        }
    }

    fn run(
        &mut self,
        program: &Program,
        clean: &Machine,
        target: Target,
        number: u8,
    ) -> (Outcome, Option<u32>) {
        let fault = FaultModel::Stuck.fault(0, target, number);
        let machine = &mut self.machine;
        machine.copy_from(clean);
        let (mut stop, mut detected) = (None, None);
        while stop.is_none() && machine.steps < program.step_limit() {
            fault.strike(machine, &program.image);
            stop = machine.run(&program.image, machine.steps + 1, &mut ());
            detected = detected
                .or((machine.detections > program.clean.detections).then_some(machine.steps));
        }
        let outcome = stop.map_or(Outcome::Hang, |stop| program.judge(stop, machine));
        let harmed = (stop.is_some() && outcome.is_failure()).then_some(machine.steps);
        let delay = detected.or(harmed).map(|steps| steps - clean.steps - 1);
        (outcome.given_detection(machine.detections > 0), delay)
    }
}
