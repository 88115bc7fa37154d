//! Short ways for a test to set up a scenario.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::{Mutex, OnceLock};

use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_processor::scan::Scan;
use upset_simulator::{Program, Recorder, Recording, Recovery, compile};
pub use upset_testing::*;

pub fn link(fragment: &str) -> Scenario {
    Scenario::from_link(fragment).unwrap()
}

pub fn program(source: &str) -> Rc<Program> {
    Rc::new(
        compile(source, Recovery::Protected).unwrap_or_else(|error| panic!("{error}\n{source}")),
    )
}

pub fn record(scenario: &Scenario) -> Recording {
    let (program, conditions) = scenario.simulation().unwrap();
    Recorder::record(program, &conditions)
}

/// The processor's scan of a scenario's program. Each program is scanned once for all the tests.
pub fn processor_scan(scenario: &Scenario) -> &'static Scan {
    static SCANS: Cache<String, Scan> = Cache::new();
    let program = scenario.only_program(MachineKind::Processor).to_link();
    SCANS.get(program, || Scan::whole(scenario.processor_program().unwrap()).unwrap())
}

/// Results that are slow to work out, kept for all the tests of one run.
pub struct Cache<K, V: 'static>(Mutex<BTreeMap<K, &'static OnceLock<V>>>);

impl<K: Ord, V> Cache<K, V> {
    pub const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    /// Gives the result for a key, and makes it only if no test has. Tests that ask for other keys
    /// do not wait meanwhile.
    pub fn get(&self, key: K, make: impl FnOnce() -> V) -> &'static V {
        let slot = *self.0.lock().unwrap().entry(key).or_insert_with(|| Box::leak(Box::default()));
        slot.get_or_init(make)
    }
}
