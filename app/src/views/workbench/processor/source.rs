//! The whole source, with the line that is running, each line's failures, and breakpoints.

use upset_processor::Run;
use upset_riscv::file::ListedLine;
use yew::prelude::*;

use super::Loaded;
use crate::browser::use_following;
use crate::store::use_store;
use crate::views::workbench::margin::{by_line, use_margins};
use crate::views::workbench::player::{line_classes, pause_options};
use crate::widgets::{Field, prose};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
    pub current: Option<usize>,
}

#[component]
pub fn Source(Props { program, current }: &Props) -> Html {
    let store = use_store();
    let file = program.0.executable.main_file().cloned().unwrap_or_default();
    let lines = use_memo(program.clone(), |program| program.0.executable.listing(&file));
    let margins = use_margins(by_line);
    let list = use_following(*current);
    let breaks = store.0.breakpoints.lines_of(program.main_source());
    let run = (program.clone(), store.processor_faults().to_vec());
    let reached = use_memo((!breaks.is_empty()).then_some(run), |run| {
        run.as_ref().map(|(program, faults)| Run::under(program.0.clone(), faults).lines_reached())
    });
    let missed = Option::as_ref(&reached).map(|reached| &breaks - reached).unwrap_or_default();
    let toggle = {
        let (store, program) = (store.clone(), program.clone());
        Callback::from(move |line: usize| {
            let program = program.clone();
            store.set_breakpoints(move |all| all.toggle(program.main_source(), line));
        })
    };
    let row = |(line, number): (&ListedLine, usize)| {
        let class = line_classes(&[
            ("current", *current == Some(number)),
            ("breakpoint", breaks.contains(&number)),
            ("missed", missed.contains(&number)),
            ("removed", line.is_removed),
        ]);
        html! {
            <li>
                // The lines are too dense to be buttons. The field below sets a breakpoint by
                // keyboard.
                <div {class} onclick={toggle.reform(move |_| number)}>
                    <span translate="no" class="number">{ number }</span>
                    <code translate="no">{ &line.text }</code>
                    if line.is_removed { <span class="margin">{ "removed" }</span> } else { { margins.beside(number) } }
                </div>
                if missed.contains(&number) { <p class="caveat" role="status">{ prose(program.0.executable.why_missed(line)) }</p> }
            </li>
        }
    };
    let commit = {
        let (count, toggle) = (lines.len(), toggle.clone());
        move |text: String| {
            let number = text.trim().parse().ok().filter(|number| (1..=count).contains(number));
            number
                .map(|number| toggle.emit(number))
                .ok_or(format!("Give a line from 1 to {count}."))
        }
    };
    html! {
        <section class="card stack listing source" aria-label="Source" aria-busy={margins.is_busy.to_string()}>
            if lines.is_empty() {
                <h3>{ "Source" }</h3>
                <p class="hint">{ prose("This file does not hold its source text. `upset-lab processor build` puts it in, as does Clang’s `-g -gembed-source`.") }</p>
            } else {
                <header><h3 translate="no">{ &*file }</h3><small class="margin-note">{ "Failures met at each line" }</small></header>
                <ol ref={list} class="scrolls" tabindex="0" aria-label="Lines">{ for lines.iter().zip(1..).map(row) }</ol>
                <div class="row hint inspector">{ "Click a line to stop there, or type it:" }<Field key={breaks.len()} name="line" label="Line to stop at, or no longer" value="" {commit} /></div>
            }
            <div class="row hint inspector">{ pause_options(&store) }</div>
        </section>
    }
}
