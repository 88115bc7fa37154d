//! The controls for which faults the scan tries.

use upset_base::fault_space::MachineKind;
use upset_lab::scenario::keys::{FAULT_MODEL, MEMORY_RULES};
use upset_processor::{FaultModel, Scope, Site};
use yew::prelude::*;

use crate::store::{Store, use_store};
use crate::views::workbench::open_scan::Scanning;
use crate::views::workbench::site_name::site_name;
use crate::widgets::{Menu, Select, checkbox, prose};

/// A note if the chosen function is not in the run, so that the whole run is scanned in its place.
pub fn missing_function(store: &Store, scanning: &Scanning) -> Html {
    let is_dropped = store.workbench().machine() == MachineKind::Processor
        && scanning.begun().is_some_and(|open| open.program.scope().function.is_none());
    let Some(name) = store.scope().function.filter(|_| is_dropped) else { return html! {} };
    let note = format!(
        "This program never runs a function called `{name}`, so the whole run is scanned. If the compiler inlined it, mark it `__attribute__((noinline))`."
    );
    html! { <p class="caveat">{ prose(&note) }</p> }
}

#[component]
pub fn ScopeBar() -> Html {
    let store = use_store();
    let scope = store.scope();
    let functions = use_memo(store.only_program(MachineKind::Processor), |_| {
        let program = store.processor_program().ok();
        let mut names = program.as_ref().map(|program| program.functions()).unwrap_or_default();
        names.extend(scope.function.as_deref().filter(|chosen| !names.contains(chosen)));
        let named = names.into_iter().map(|name| (name.to_owned(), name.to_owned()));
        [(String::new(), "The whole run".into())].into_iter().chain(named).collect::<Vec<_>>()
    });
    let change = {
        let store = store.clone();
        Callback::from(move |scope: Scope| store.edit(move |scenario| scenario.with_scope(scope)))
    };
    let choose_model = change.reform({
        let scope = scope.clone();
        move |word: String| {
            let mut scope = scope.clone();
            scope.model = FaultModel::EVERY
                .iter()
                .copied()
                .find(|model| model.key() == word)
                .unwrap_or_default();
            scope.function.take_if(|_| scope.model.is_permanent());
            if scope.emptiness().is_some() {
                scope.sites.clear();
            }
            scope
        }
    });
    let choose_function = change.reform({
        let scope = scope.clone();
        move |name| {
            let mut scope = scope.clone();
            scope.function = Some(name);
            scope
        }
    });
    let site = |site: Site| {
        let mut other = scope.clone();
        other.sites =
            Site::ALL.into_iter().filter(|one| scope.includes(*one) != (*one == site)).collect();
        // Something must be left to strike.
        let is_last = other.sites.is_empty() || other.emptiness().is_some();
        let is_on = scope.includes(site);
        html! { <fieldset disabled={is_on && is_last}>{ checkbox(site.key(), site_name(site), is_on, change.reform(move |_| other.clone())) }</fieldset> }
    };
    let has_choice = scope.model.has_choice_of_sites() || scope.emptiness().is_some();
    html! {
        <fieldset class="row scope" aria-label="What the scan tries" disabled={store.is_disabled(FAULT_MODEL.id)}>
            <Menu name={FAULT_MODEL.id} label={FAULT_MODEL.name} options={FAULT_MODEL.options().to_vec()} chosen={scope.model.key()} on_choose={choose_model} />
            { for Site::ALL.into_iter().filter(|one| scope.model.faults_in(*one) > 0 && has_choice).map(site) }
            if !scope.model.is_permanent() {
                <Menu<String> name="function" label="During" options={Vec::clone(&functions)} chosen={scope.function.clone().unwrap_or_default()} on_choose={choose_function} />
            }
            <Select parameter={&*MEMORY_RULES} />
        </fieldset>
    }
}
