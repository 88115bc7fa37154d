//! A flight in the debugger, as far as it has been played.

use std::rc::Rc;

use upset_base::number::count;
use upset_processor::FlightLog;
use upset_processor::world::POINTING_LIMIT;
use yew::prelude::*;

use super::figures::Seen;
use crate::chart::Chart;
use crate::same::Same;
use crate::views::workbench::loaded::Loaded;
use crate::widgets::antenna;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
    pub log: Same<FlightLog>,
    /// How many of the log's ticks have passed.
    pub passed: usize,
}

/// The antenna and its beam. Another world has no such picture.
#[component]
pub fn Beam(Props { program, log, passed }: &Props) -> Html {
    let error = log.0.ticks[..*passed].last().map_or(0, |tick| tick.world.pointing_error());
    let degrees = f64::from(error) / 1e6;
    let verdict = if error.abs() > POINTING_LIMIT {
        "The beam has left the Earth"
    } else {
        "The beam is on the Earth"
    };
    html! {
        if (Seen { program: &program.0, ticks: None }).is_antenna() {
            <section class="card beam" aria-label="Antenna">
                { antenna(degrees) }
                <p class="hint"><b>{ verdict }</b>{ ", " }<output translate="no" name="pointing_error" data-value={error.to_string()} aria-live="off">{ count(error.unsigned_abs().into()) }</output>{ " millionths of a degree off its middle." }</p>
            </section>
        }
    }
}

#[component]
pub fn Curves(Props { program, log, passed }: &Props) -> Html {
    let seen = Seen { program: &program.0, ticks: Some(&log.0.ticks[..*passed]) };
    html! {
        <div class="stack curves">
            if seen.is_antenna() {
                <Chart title="Pointing error" hint="Past either limit, the beam has left the Earth." figure={Rc::new(seen.pointing_error())} />
            }
            <Chart title="Commands" hint="What the program holds at the end of each frame." figure={Rc::new(seen.commands())} />
        </div>
    }
}
