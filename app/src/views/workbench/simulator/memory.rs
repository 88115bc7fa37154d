//! The cells that a block works with, marked where they differ from the clean run.

use upset_simulator::{Cause, CellState, Happening, Playhead, Variable};
use yew::prelude::*;

use crate::palette::Ink;
use crate::widgets::{Arrow, Arrows};

/// The most cells shown of one variable. This bounds the work of a frame, and any other cell can be
/// inspected by name.
const MAX_CELLS_OF_A_VARIABLE: usize = 96;
const MAX_VARIABLES: usize = 48;

/// The style class of a cell that differs from the clean run.
pub fn condition(state: &CellState) -> Option<&'static str> {
    state.mark.map(|mark| match mark.cause {
        Cause::Struck => "struck",
        Cause::Spread => "spread",
        Cause::Detour => "detour",
    })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
    #[prop_or_default]
    pub pinned: Option<u16>,
    #[prop_or_default]
    pub selected: Option<usize>,
    #[prop_or_default]
    pub on_select: Option<Callback<usize>>,
}

#[component]
pub fn Memory(props: &Props) -> Html {
    let playhead = &props.playhead;
    let layout = &playhead.recording().program.layout;
    // An upset in another block's memory is shown where it lands.
    let just_hit = playhead.fresh_events().find_map(|event| match event.what {
        Happening::Injection { strike, .. } if event.moment == playhead.moment() => strike.cell(),
        _ => None,
    });
    let hit_block = just_hit.and_then(|cell| layout.variable_of(cell).block_of(cell));
    let pinned = props.pinned.filter(|block| *block <= layout.blocks);
    let block = pinned.or(hit_block).unwrap_or(playhead.position().block);
    let spread = playhead.fresh_events().find_map(|event| match event.what {
        Happening::Spread { from: Some(from), cell, .. } => {
            let [from, to] = [from, cell].map(|cell| format!("[data-cell='{cell}']"));
            Some(Arrow { from, to, ink: Ink::ORANGE, moment: event.moment })
        }
        _ => None,
    });
    let written: Vec<usize> = playhead.recording().changed_at(playhead.moment()).collect();
    let variables = layout.variables.iter().take(MAX_VARIABLES);
    html! {
        <section class="card memory part-memory">
            <header>
                <h3>{ format!("Memory of block {block}") }</h3>
                if props.on_select.is_some() { <small>{ "Click a cell to flip its bits" }</small> }
            </header>
            <div class="variables">{ for variables.map(|variable| grid(props, variable, block, &written)) }</div>
            if !playhead.recording().program.outputs().is_empty() {
                <p class="sent">{ "Sent out: " }<b translate="no">{ sent(playhead) }</b></p>
            }
            <ul class="key">
                <li><i class="struck" />{ "hit" }</li>
                <li><i class="spread" />{ "spread" }</li>
                <li><i class="detour" />{ "differs, since work was skipped or redone" }</li>
            </ul>
            <Arrows arrows={Vec::from_iter(spread)} />
        </section>
    }
}

/// The latest outputs; an endless loop may have sent thousands.
fn sent(playhead: &Playhead) -> String {
    const MOST: usize = 12;
    let all: Vec<i16> = playhead.recording().outputs_until(playhead.moment()).collect();
    let latest: Vec<String> =
        all[all.len().saturating_sub(MOST)..].iter().map(i16::to_string).collect();
    match all.len() {
        0 => "nothing yet".into(),
        1..=MOST => latest.join(", "),
        _ => format!("…, {}", latest.join(", ")),
    }
}

fn grid(props: &Props, variable: &Variable, block: u16, written: &[usize]) -> Html {
    let own: Vec<_> = variable.dimensions.iter().filter(|dimension| !dimension.is_block).collect();
    let columns = own.last().map_or(1, |dimension| dimension.length.min(6));
    let copies = variable.critical.map_or(1, |critical| critical.copies);
    let layout = &props.playhead.recording().program.layout;
    let cell = |cell: usize| {
        let state = &props.playhead.cells()[cell];
        let note = state
            .mark
            .map(|mark| format!(", should be {} (upset {})", mark.expected, mark.upset + 1));
        let label =
            format!("{} = {}{}", layout.name_of(cell), state.value, note.unwrap_or_default());
        html! {
            <button
                class={classes!("cell", condition(state), written.contains(&cell).then_some("written"))}
                data-cell={cell.to_string()} data-upset={state.mark.map(|mark| (mark.upset + 1).to_string())}
                aria-label={label.clone()} title={label} aria-pressed={(props.selected == Some(cell)).to_string()}
                onclick={props.on_select.as_ref().map(|select| select.reform(move |_| cell))}
                disabled={props.on_select.is_none()}
            >{ state.value }</button>
        }
    };
    html! {
        <div class="variable">
            <span class="name">
                <code translate="no">{ &variable.name }</code>
                if variable.name == "scc" { <small>{ " sequence code" }</small> }
                if copies > 1 { <small>{ format!(" {copies} copies") }</small> }
            </span>
            <div translate="no" class="cells" style={format!("--columns:{columns}")}>
                { for variable.cells_in(block).take(MAX_CELLS_OF_A_VARIABLE).map(cell) }
            </div>
        </div>
    }
}
