//! A lesson's text, with its live figures. A figure is a `spread` block, whose first line is a link to a
//! run with upsets, and whose other lines are its caption.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::spread::Trail;
use upset_lab::Scenario;
use upset_lab::scenario::workbench::Workbench;
use upset_processor::{MAX_STEPS, Run, trail_of};
use upset_simulator::Recorder;
use yew::prelude::*;

use crate::chart::{Future, use_pace, use_spread_chart};
use crate::widgets::{Icon, explained, icon_button, markdown_with, prose};

pub fn with_figures(text: &str) -> Html {
    markdown_with(text, |info, body| {
        (info == "spread").then(|| html! { <Figure text={body.to_owned()} /> })
    })
}

fn trail_at(link: &str) -> Result<Trail, InputError> {
    let scenario = Scenario::from_link(link)?;
    if Workbench(&scenario).machine() == MachineKind::Simulator {
        let (program, conditions) = scenario.simulation()?;
        return Ok(Recorder::record(program, &conditions).trail());
    }
    let (program, faults) = (scenario.processor_program()?, scenario.processor_faults());
    match Run::under(program.clone(), faults).outlasts(MAX_STEPS) {
        true => Err(InputError("Its run is too long.".into())),
        false => Ok(trail_of(&program, faults)),
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    text: String,
}

#[component]
fn Figure(Props { text }: &Props) -> Html {
    let (link, caption) = text.trim().split_once('\n').unwrap_or((text.trim(), ""));
    let trail = use_memo(link.to_owned(), |link| trail_at(link.trim()).map(Rc::new));
    let shown = use_memo(link.to_owned(), |_| Result::clone(&trail).unwrap_or_default());
    let chart = use_spread_chart(&shown);
    let pace = use_pace(text.clone(), chart.diagram());
    if let Err(error) = &*trail {
        return html! { <p class="caveat">{ "This figure cannot be drawn. " }{ prose(&error.0) }</p> };
    }
    // The button's name differs from that of the player's, which a lesson's instructions refer to.
    let (icon, label) = match pace.playback.is_playing {
        true => (Icon::Pause, "Pause the figure"),
        false => (Icon::Play, "Play the figure"),
    };
    html! {
        <figure class="lesson-figure">
            <div>{ chart.view(pace.position, Future::Faint, pace.on_seek) }</div>
            <figcaption>{ icon_button(icon, label, pace.playback.toggle) }{ explained(caption) }</figcaption>
        </figure>
    }
}
