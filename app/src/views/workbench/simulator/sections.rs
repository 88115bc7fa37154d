//! The running block in outline: its three sections, and what each is for.

use upset_simulator::{Playhead, Section};
use yew::prelude::*;

use crate::widgets::explained;

/// What a section does in McKay's scheme (thesis, chapter 2).
fn purpose(section: Section) -> &'static str {
    match section {
        Section::Initialise => {
            "Read the inputs. Each is stored three times, so a vote finds its right value."
        }
        Section::Compute => {
            "Work out the result until two passes agree, and make a reasonableness check."
        }
        Section::Act | Section::Recovery => {
            "Store the result three times. Only now does anything lasting change."
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
    /// Shows all the blocks and their statements instead.
    pub on_detail: Callback<MouseEvent>,
}

#[component]
pub fn Sections(Props { playhead, on_detail }: &Props) -> Html {
    let program = &playhead.recording().program;
    let at = playhead.position();
    let running = program.statement(at.line);
    let section = |(section, number): (Section, u32)| {
        let is_running = running.section == section && !playhead.at_end();
        html! {
            <li aria-current={is_running.then_some("step")}>
                <h4>{ format!("{number} · {}", section.name()) }</h4>
                <p>{ explained(purpose(section)) }</p>
                <code translate="no">if is_running { { &running.text } }</code>
            </li>
        }
    };
    html! {
        <section class="card stack outline">
            <header>
                <h3>{ format!("Block {} of {}", at.block, program.layout.blocks) }</h3>
                <button onclick={on_detail}>{ "Show the statements" }</button>
            </header>
            <ol>{ for Section::MAIN.into_iter().zip(1..).map(section) }</ol>
            <p class="hint">{ explained("McKay cuts a control program into blocks like this one. Each section first checks a sequence code, in case control has strayed. After any failed check, recovery runs a section again.") }</p>
        </section>
    }
}
