//! The blocks of the control loop, each with its three sections and its critical cells.

use upset_simulator::{Playhead, Section};
use yew::prelude::*;

use super::listing::jump_arrows;
use super::memory::condition;
use crate::widgets::{Arrows, Routing};

/// The most critical cells that a block's tile has room to show.
const MAX_DOTS: usize = 24;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
    /// The block whose memory stays on show while other blocks run.
    #[prop_or_default]
    pub pinned: Option<u16>,
    #[prop_or_default]
    pub on_pin: Option<Callback<Option<u16>>>,
}

#[component]
pub fn Blocks(Props { playhead, pinned, on_pin }: &Props) -> Html {
    let program = &playhead.recording().program;
    let layout = &program.layout;
    let at = playhead.position();
    let mut dots = vec![Vec::new(); layout.blocks.into()];
    for variable in layout.variables.iter().filter(|variable| variable.critical.is_some()) {
        for (cell, block) in
            variable.cells.clone().filter_map(|cell| Some((cell, variable.block_of(cell)?)))
        {
            let state = &playhead.cells()[cell];
            let progress = if state.value == layout.start[cell] { "" } else { "updated" };
            dots[usize::from(block) - 1].push(condition(state).unwrap_or(progress));
        }
    }
    let tiles = dots.into_iter().zip(1..).map(|(mut dots, block)| {
        dots.truncate(MAX_DOTS);
        let running = (block == at.block).then(|| program.statement(at.line).section);
        html! { <Tile {block} {dots} {running} pinned={*pinned == Some(block)} on_pin={on_pin.clone()} /> }
    });
    html! {
        <div class="blocks part-blocks" role="group" aria-label="Blocks">
            { for tiles }
            <Arrows routing={Routing::Overhead} arrows={jump_arrows(playhead, |at| format!("[data-block='{}']", at.block))} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TileProps {
    block: u16,
    dots: Vec<&'static str>,
    running: Option<Section>,
    pinned: bool,
    on_pin: Option<Callback<Option<u16>>>,
}

#[component]
fn Tile(&TileProps { block, ref dots, running, pinned, ref on_pin }: &TileProps) -> Html {
    html! {
        <button
            class={classes!("block", running.map(|_| "running"))} data-block={block.to_string()}
            aria-pressed={pinned.to_string()} title="Hold this block’s memory on show"
            onclick={on_pin.as_ref().map(|on_pin| on_pin.reform(move |_| (!pinned).then_some(block)))}
            disabled={on_pin.is_none()}
        >
            <b><span class="word">{ "Block " }</span>{ block }</b>
            <span class="sections">
                for section in Section::MAIN { <i class={classes!((running == Some(section)).then_some("running"))} /> }
            </span>
            <span class="dots">for class in dots { <i class={*class} /> }</span>
        </button>
    }
}
