//! Why the open program fails on the processor, and what to change.

use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::coach::Hint;
use upset_lab::scenario::workbench::Tab;
use upset_processor::Program;
use yew::prelude::*;

use super::open_scan::use_open_scan;
use crate::store::files::FileAction;
use crate::store::{Store, use_store};
use crate::views::advice::{Cause, advice, use_hints, watch_button};
use crate::widgets::use_latest;

/// The most lines that a cause has buttons for.
const MAX_LINES: usize = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether the text or the flags are no longer those of the code that runs.
    #[prop_or_default]
    pub is_behind: bool,
}

#[component]
pub fn Coach(&Props { is_behind }: &Props) -> Html {
    let (store, scanning) = (use_store(), use_open_scan());
    // An assignment has a coach of its own, and a lesson asks the student to find the causes.
    let is_wanted = store.assignment_text().or(store.lesson_text()).is_none();
    let finished = scanning.finished_on_processor().filter(|_| is_wanted);
    let program = finished.as_ref().map(|(_, scan)| scan.results.borrow().program.clone());
    let (hints, is_studying) = use_hints(finished);
    let latest = use_latest(hints.zip(program), is_wanted && (is_studying || scanning.is_busy()))
        .old_if(is_behind);
    let content = latest.draw(|(hints, program)| {
        let all = hints.iter().map(|hint| hint.failures as f64).sum();
        let cause =
            |hint: &Hint| Cause::of_hint(hint, all, "failures", buttons(&store, program, hint));
        advice("What defeats it most", &Vec::from_iter(hints.iter().map(cause)))
    });
    html! {
        <section class="card coach" aria-label="Coach" aria-busy={is_studying.to_string()} hidden={content.is_none() && !is_studying}>
            { content.unwrap_or_else(|| html! { <p class="hint">{ "Finding out why it fails…" }</p> }) }
        </section>
    }
}

fn buttons(store: &Store, program: &Program, hint: &Hint) -> Html {
    let workbench = store.workbench();
    let example = [hint.example.to_string()];
    let replay = move |scenario: &Scenario| scenario.replaying(MachineKind::Processor, &example);
    let has_debugger = workbench.tabs(MachineKind::Processor).contains(&Tab::Debugger);
    let line_button = |&line: &usize| {
        let (store, source) = (store.clone(), program.own_source());
        let label = match source.locate(line) {
            (file, number) if source.names_files() => format!("{file}:{number}"),
            _ => format!("Line {line}"),
        };
        html! { <button onclick={move |_| store.on_files(FileAction::GoTo(line, 1))}>{ label }</button> }
    };
    html! {
        <>
            if has_debugger { { watch_button(hint.name, Some(store.on(replay))) } }
            if workbench.panel().tab == Tab::Editor { { for hint.lines.iter().take(MAX_LINES).map(line_button) } }
        </>
    }
}
