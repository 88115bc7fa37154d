//! A scan on either machine.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::{Counts, MachineKind};
use upset_base::number::plural;
use upset_lab::Scenario;
use upset_lab::report::{MapKind, MappedScan};
use {upset_processor as processor, upset_simulator as simulator};

use crate::experiments::scan_of;
use crate::work::{AnyWork, Work};

#[derive(Clone)]
pub enum AnyScan {
    Simulator(Rc<Work<simulator::scan::Scan>>),
    Processor(Rc<Work<processor::scan::Scan>>),
}

impl AnyScan {
    pub fn of(scenario: &Scenario, machine: MachineKind) -> Result<Self, InputError> {
        match machine {
            MachineKind::Simulator => scan_of(scenario).map(Self::Simulator),
            MachineKind::Processor => scan_of(scenario).map(Self::Processor),
        }
    }

    pub fn work(&self) -> AnyWork {
        match self {
            Self::Simulator(work) => work.erased(),
            Self::Processor(work) => work.erased(),
        }
    }

    /// The outcomes of all the upsets tried so far.
    pub fn counts(&self) -> Counts {
        match self {
            Self::Simulator(work) => work.results.borrow().counts(),
            Self::Processor(work) => work.results.borrow().all_counts(),
        }
    }

    /// How much of the run is struck, such as "417 steps".
    pub fn extent(&self) -> String {
        match self {
            Self::Simulator(work) => plural(work.results.borrow().space.steps, "step"),
            Self::Processor(work) => {
                let scan = work.results.borrow();
                let (steps, slots) = (scan.steps_in_scope(), scan.slots_in_scope());
                if steps == slots { plural(steps, "step") } else { plural(slots, "slot") }
            }
        }
    }

    /// The weighted risk, which only the simulator's scan has.
    pub fn risk(&self, scenario: &Scenario) -> Option<f64> {
        let Self::Simulator(work) = self else { return None };
        Some(work.results.borrow().risk(scenario.weights()).total())
    }

    /// The scan's two maps, in the order in which they are shown.
    pub fn map_kinds(&self) -> [MapKind; 2] {
        match self {
            Self::Simulator(_) => [MapKind::Memory, MapKind::Processor],
            Self::Processor(_) => [MapKind::Processor, MapKind::Memory],
        }
    }

    pub fn mapped(&self) -> Rc<Work<dyn MappedScan>> {
        match self.clone() {
            Self::Simulator(work) => work,
            Self::Processor(work) => work,
        }
    }
}
