//! Which faults the processor's scan tries: the keys `fault_model`, `sites` and `function`.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_processor::scan::Window;
use upset_processor::{Scope, Site};

use crate::Scenario;
use crate::scenario::error::ScenarioError;
use crate::scenario::keys::FAULT_MODEL;

impl Scenario {
    /// The faults that the processor's scan tries.
    pub fn scope(&self) -> Scope {
        let mut scope = Scope::default();
        scope.model = self.value(&FAULT_MODEL);
        scope.sites = self.sites.clone();
        scope.function = self.function.clone();
        scope
    }

    /// A copy whose processor's scan tries the faults of this scope.
    ///
    /// # Errors
    ///
    /// If the scope asks for stuck bits within one function.
    pub fn with_scope(
        &self,
        Scope { model, sites, function, .. }: Scope,
    ) -> Result<Self, InputError> {
        Self { sites, function, ..self.clone() }.with_value(&FAULT_MODEL, model)
    }

    /// The program that the page scans on a machine, as [`Self::only_program`] gives it. If the
    /// program never runs the chosen function, as after a rename, the scan is of the whole run.
    #[doc(hidden)]
    pub fn to_scan(&self, machine: MachineKind) -> Self {
        let mut bare = self.only_program(machine);
        let is_missing = |_: &mut String| {
            self.processor_program().is_ok_and(|program| Window::of(&program).is_err())
        };
        bare.function.take_if(is_missing);
        bare
    }

    /// A copy whose scan is not narrowed to a function.
    #[doc(hidden)]
    pub fn over_the_whole_run(&self) -> Self {
        Self { function: None, ..self.clone() }
    }

    /// A copy whose scan tries every single flip.
    pub fn under_flips(&self) -> Self {
        let mut copy = Self { sites: Vec::new(), function: None, ..self.clone() };
        copy.values.remove(FAULT_MODEL.id);
        copy
    }

    /// Puts `sites` and `function` in their normal form, and refuses a function under stuck bits.
    pub(in crate::scenario) fn check_scope(&mut self) -> Result<(), ScenarioError> {
        self.sites = Site::ALL.into_iter().filter(|site| self.sites.contains(site)).collect();
        if self.sites.len() == Site::ALL.len() {
            self.sites.clear();
        }
        self.function = self
            .function
            .as_deref()
            .map(str::trim)
            .filter(|name| !name.is_empty())
            .map(String::from);
        if self.function.is_some() && self.value(&FAULT_MODEL).is_permanent() {
            return Err(ScenarioError::StuckBitInFunction);
        }
        Ok(())
    }
}
