//! The scan of the open program. It has one owner, from which every tab reads it.

use std::rc::Rc;

use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::scenario::workbench::Tab;
use upset_processor::scan::Scan;
use yew::html::ChildrenProps;
use yew::prelude::*;

use crate::browser::use_settled;
use crate::same::Same;
use crate::store::use_store;
use crate::views::any_scan::AnyScan;
use crate::work::{Work, use_workers};

/// The open program's scan, as far as it has come.
#[derive(Clone)]
pub struct OpenScan {
    /// The program and the settings that are scanned, and nothing else.
    pub program: Rc<Scenario>,
    pub scan: AnyScan,
}

#[derive(Clone)]
pub enum Scanning {
    /// The program has only just changed, and its scan has not begun.
    Waiting,
    /// Why the program has no scan.
    Refused(String),
    Begun(OpenScan),
}

impl Scanning {
    fn begin(scenario: &Scenario, machine: MachineKind) -> Self {
        let program = Rc::new(scenario.to_scan(machine));
        let error = match AnyScan::of(&program, machine) {
            Ok(scan) => return Self::Begun(OpenScan { program, scan }),
            Err(error) => error,
        };
        let clean_failure = match machine {
            MachineKind::Simulator => program.program().map(|program| program.clean_failure()),
            MachineKind::Processor => program.processor_program().map(|one| one.clean_failure()),
        };
        Self::Refused(match clean_failure {
            Ok(Some(how)) => format!("A program that fails with no upset has no score. {how}"),
            _ => format!("This program has no score. {error}"),
        })
    }

    pub fn begun(&self) -> Option<&OpenScan> {
        if let Self::Begun(open) = self { Some(open) } else { None }
    }

    /// The scan, if it is complete.
    pub fn finished(&self) -> Option<&AnyScan> {
        self.begun().map(|open| &open.scan).filter(|scan| scan.work().is_complete())
    }

    /// The scanned scenario and its scan, if that is the processor's and is complete.
    pub fn finished_on_processor(&self) -> Option<(Rc<Scenario>, Rc<Work<Scan>>)> {
        let AnyScan::Processor(work) = self.finished()? else { return None };
        Some((self.begun()?.program.clone(), work.clone()))
    }

    /// Whether more is on its way.
    pub fn is_busy(&self) -> bool {
        matches!(self, Self::Waiting)
            || self.begun().is_some_and(|open| open.scan.work().is_pending())
    }
}

/// A machine, and the keys that decide its scan.
type Inputs = (MachineKind, Scenario);

fn inputs_of(scenario: &Scenario) -> Inputs {
    let machine = upset_lab::scenario::workbench::Workbench(scenario).machine();
    (machine, scenario.only_program(machine))
}

/// What the owner shares. It is private, so that [`use_open_scan`] is the only way to the scan.
#[derive(Clone, PartialEq)]
struct Shared {
    begun: Same<Option<(Inputs, Scanning)>>,
    /// The scan's progress and whether it is running, which tell its readers when to redraw.
    state: Option<(f64, bool)>,
}

/// Scans the open program for as long as the workbench shows.
#[component]
pub fn ScanOwner(ChildrenProps { children }: &ChildrenProps) -> Html {
    let store = use_store();
    let inputs = inputs_of(&store);
    // The editor waits for a pause in typing, and the debugger draws itself first.
    let is_due = use_settled(inputs.clone()).is_some()
        || !matches!(store.workbench().panel().tab, Tab::Editor | Tab::Debugger);
    let begun = use_memo((is_due && !store.has_nothing_to_run()).then_some(inputs), |inputs| {
        let (machine, scenario) = inputs.as_ref()?;
        Some(((*machine, scenario.clone()), Scanning::begin(scenario, *machine)))
    });
    let work = (*begun).as_ref().and_then(|(_, scanning)| Some(scanning.begun()?.scan.work()));
    use_workers(work.clone());
    let state = work.map(|work| (work.progress(), work.is_pending()));
    html! {
        <ContextProvider<Shared> context={Shared { begun: Same(begun), state }}>{ children.clone() }</ContextProvider<Shared>>
    }
}

/// The scan of the program that is open now. A scan of any other inputs reads as [`Scanning::Waiting`].
#[hook]
pub fn use_open_scan() -> Scanning {
    let now = inputs_of(&use_store());
    let shared = use_context::<Shared>().expect("the workbench owns a scan");
    match &*shared.begun.0 {
        Some((inputs, scanning)) if *inputs == now => {
            let failure = scanning.begun().and_then(|open| open.scan.work().failure());
            failure.map_or_else(|| scanning.clone(), |error| Scanning::Refused(error.0))
        }
        _ => Scanning::Waiting,
    }
}
