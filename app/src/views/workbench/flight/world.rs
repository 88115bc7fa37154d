//! The world beside the editor: its choice, its settings, and how the clean run flies in it.

use std::rc::Rc;

use upset_base::number::{count, percent, plural};
use upset_lab::scenario::keys::{CODING, WORLD, WorldKind};
use upset_lab::scenario::readings::width;
use upset_processor::Program;
use yew::prelude::*;

use super::figures::Seen;
use crate::chart::Chart;
use crate::store::{Store, use_store};
use crate::views::workbench::loaded::Loaded;
use crate::widgets::{Fold, Menu, OpenButton, Toggle, open_readings, prose, sliders};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
    /// Whether the editor holds a newer text than the one that flies.
    pub is_behind: bool,
}

#[component]
pub fn WorldCard(Props { program, is_behind }: &Props) -> Html {
    let store = use_store();
    let (world, seen) = (store.world(), Seen { program: &program.0, ticks: None });
    let figure = use_memo(program.clone(), |_| {
        if seen.is_antenna() { seen.pointing_error() } else { seen.commands() }
    });
    // A control program has no use for a batch run, so that is offered only to one that is not.
    let is_offered = |option: &(&str, &str)| {
        option.0 != "none" || world == WorldKind::None || !program.0.makes_flight_calls()
    };
    let options: Vec<_> = WORLD.options().iter().copied().filter(is_offered).collect();
    let on_choose = {
        let store = store.clone();
        move |word: String| store.set(&WORLD, word)
    };
    let menu = html! {
        <Menu name={WORLD.id} label={WORLD.name} {options} chosen={WORLD.options()[world as usize].0} is_locked={store.is_disabled(WORLD.id)} {on_choose} />
    };
    if world == WorldKind::None {
        return html! { <div class="card row">{ menu }</div> };
    }
    let subject = if seen.is_antenna() { "Pointing error" } else { "Commands" };
    let title = format!("{subject}, {}", if *is_behind { "old code" } else { "no upset" });
    let numbers =
        Vec::from_iter(store.flight_parameters().into_iter().filter(|one| one.numeric().is_some()));
    let settings = move |()| html! { <div class="stack">{ sliders(&numbers) }<Toggle parameter={&CODING} /></div> };
    html! {
        <div class={classes!("stack", "world", is_behind.then_some("behind"), seen.is_antenna().then_some("one-curve"))}>
            <Chart {title} figure={Rc::clone(&figure)} hint={load_in_words(&program.0)}>{ menu }</Chart>
            if world == WorldKind::Recorded { { readings(&store) } }
            <Fold summary="Frames, watchdog and other settings" content={settings} />
        </div>
    }
}

/// How much of a frame the work takes, which is what a defence costs.
fn load_in_words(program: &Program) -> String {
    let (busiest, slots) =
        (program.busiest_frame(), program.flight().map_or(1, |flight| flight.frame_steps));
    let share = percent(f64::from(busiest) / f64::from(slots));
    format!(
        "The work takes up to {} of a frame’s {}, or {share}.",
        count(busiest.into()),
        plural(slots, "step")
    )
}

fn readings(store: &Store) -> Html {
    let words = match store.readings() {
        [] => "Drop a CSV file of whole numbers, with a row for each frame. Its first column is what `sense(0)` reads.".into(),
        rows => {
            let first = Vec::from_iter(rows[0][..width(rows)].iter().map(i32::to_string)).join(", ");
            format!("The readings have {} of {}. Frame 0 reads {first}.", plural(rows.len() as u32, "frame"), plural(width(rows) as u32, "channel"))
        }
    };
    let store = store.clone();
    let is_locked = store.is_disabled(WORLD.id);
    let on_read = Callback::from(move |file| open_readings(&store, file));
    html! {
        <p class="card row spaced readings">
            <span>{ prose(&words) }</span>
            if !is_locked { <OpenButton label="Open readings" {on_read} /> }
        </p>
    }
}
