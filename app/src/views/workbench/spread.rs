//! The debugger's picture of how the error spreads, with the chain of sentences as its caption.

use std::rc::Rc;

use upset_base::fault_space::MachineKind;
use upset_base::spread::Trail;
use upset_processor::{Fault, counterpart};
use yew::prelude::*;

use super::loaded::Loaded;
use super::player::{Command, Controls};
use crate::chart::{Future, use_spread_chart};
use crate::same::Same;
use crate::store::{Store, use_store};

/// One program's run under some upsets.
pub struct TracedRun {
    /// What to call the program.
    pub name: String,
    pub trail: Rc<Trail>,
    /// The program and its faults, if it ran on the processor.
    pub on_processor: Option<(Loaded, Vec<Fault>)>,
}

/// The run that the user keeps on show, to compare later ones with. It lasts while the workbench is open.
pub type KeptRun = UseStateHandle<Option<Same<TracedRun>>>;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Same<TracedRun>,
    pub controls: Controls,
    /// The chain of sentences.
    pub children: Html,
}

#[component]
pub fn SpreadCard(Props { run, controls, children }: &Props) -> Html {
    let store = use_store();
    let kept = use_context::<KeptRun>().expect("the workbench keeps a run");
    let is_struck = run.0.trail.is_struck();
    let keep = |run: Option<Same<TracedRun>>| {
        let kept = kept.setter();
        move |_| kept.set(run.clone())
    };
    let earlier = kept.as_ref().filter(|earlier| *earlier != run && !controls.is_held);
    html! {
        <figure class="card spread-card part-spread">
            <div class="stack">
                if let Some(earlier) = earlier {
                    <header class="row">
                        <h3>{ "Kept: " }<span translate="no">{ &earlier.0.name }</span></h3>
                        { same_strike(&store, &earlier.0, &run.0) }
                        <button onclick={keep(None)}>{ "Stop comparing" }</button>
                    </header>
                    <Spread trail={Same(earlier.0.trail.clone())} step={u32::MAX} />
                }
                <header class="row">
                    <h3>if earlier.is_some() { { "Now: " }<span translate="no">{ &run.0.name }</span> } else { { "How the error spreads" } }</h3>
                    if !is_struck { <small>{ "Strike an upset, and its error is drawn here." }</small> }
                    if run.0.trail.is_cut && !controls.is_held { <small>{ "The run is too long to follow closely to its end." }</small> }
                    if kept.as_ref() == Some(run) { <small role="status">{ "Kept. Now change the program, or strike again." }</small> }
                    <button disabled={!is_struck || controls.is_held} onclick={keep(Some(run.clone()))}>{ "Keep to compare" }</button>
                </header>
                <Spread
                    trail={Same(run.0.trail.clone())} step={controls.player.moment} is_held={controls.is_held}
                    on_seek={controls.sender().reform(Command::Seek)}
                />
            </div>
            <figcaption class="chain"><div class="scrolls" tabindex="0" role="group" aria-label="From the upset to the end">{ children.clone() }</div></figcaption>
        </figure>
    }
}

/// A button that strikes the open program as the kept one was struck, if they are two programs of the processor.
fn same_strike(store: &Store, kept: &TracedRun, open: &TracedRun) -> Html {
    let (Some((from, faults)), Some((to, _))) = (&kept.on_processor, &open.on_processor) else {
        return html! {};
    };
    let (from, faults, to) = (from.clone(), faults.clone(), to.clone());
    let onclick = store.on(move |scenario| {
        let same = |fault: &Fault| Some(counterpart(*fault, &from.0, &to.0)?.to_string());
        let faults: Option<Vec<String>> = faults.iter().map(same).collect();
        let lack =
            "This program has no global variable or frame like the one that was struck in the kept run. Strike it by hand.";
        scenario
            .replaying(MachineKind::Processor, &faults.ok_or(upset_base::InputError(lack.into()))?)
    });
    html! { <button {onclick}>{ "Strike the same upset" }</button> }
}

#[derive(PartialEq, Properties)]
pub struct SpreadProps {
    pub trail: Same<Trail>,
    /// The step that is about to run.
    pub step: u32,
    /// Whether a lesson waits for a prediction, which the rest of the run would give away.
    #[prop_or_default]
    pub is_held: bool,
    /// Gets the step of a mark that the user goes to.
    #[prop_or_default]
    pub on_seek: Callback<u32>,
}

/// A spread that follows a player.
#[component]
pub fn Spread(SpreadProps { trail, step, is_held, on_seek }: &SpreadProps) -> Html {
    let chart = use_spread_chart(&trail.0);
    let diagram = chart.diagram();
    let steps: Vec<u32> = diagram.columns.iter().map(|column| column.step).collect();
    let on_seek = on_seek.reform(move |column: usize| steps[column]);
    match is_held {
        true => chart.view(diagram.position_before(*step), Future::Hidden, on_seek),
        false => chart.view(diagram.position_of(*step), Future::Faint, on_seek),
    }
}
