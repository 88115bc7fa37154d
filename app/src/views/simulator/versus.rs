//! Two programs side by side, under equivalent upsets.

use std::rc::Rc;

use upset_core::scenario::keys::VERSUS;
use upset_core::simulator::{
    Conditions, Correspondence, Happening, Playhead, Recorder, Recording, Upset, compile,
};
use yew::prelude::*;

use super::blocks::Blocks;
use super::memory::Memory;
use super::narration::Narration;
use crate::same::Same;
use crate::store::use_store;
use crate::widgets::Select;

/// Carrying an upset over searches both clean runs.
const MOST_UPSETS: usize = 300;

/// The rival's run, and the moments at which the two runs meet the same upset.
struct Rival {
    recording: Rc<Recording>,
    meetings: Vec<(u32, u32)>,
    left_out: usize,
}

impl Rival {
    fn new(own: &Recording, source: &str, scrub_period: Option<u32>) -> Option<Self> {
        let program = Rc::new(compile(source, own.program.recovery).ok()?);
        let correspondence = Correspondence { from: &own.program, to: &program };
        let mut upsets = Vec::new();
        let mut meetings = vec![(0, 0)];
        for event in own.injections().take(MOST_UPSETS) {
            if let Happening::Injection { strike, .. } = event.what
                && let Some(upset) = correspondence.upset(Upset { step: event.step, strike })
            {
                meetings.push((event.step, upset.step));
                upsets.push(upset);
            }
        }
        let left_out = own.injections().count() - upsets.len();
        let recording = Recorder::record(
            program,
            &Conditions { upsets, scrub_period, ..Conditions::default() },
        );
        meetings.push((own.verdict.steps, recording.verdict.steps));
        Some(Self { recording: Rc::new(recording), meetings, left_out })
    }

    /// Between two meetings, both runs cover the same share of the way.
    fn moment(&self, own: u32) -> u32 {
        let next = self.meetings.partition_point(|meeting| meeting.0 <= own);
        let from = self.meetings[next - 1];
        let to = *self.meetings.get(next).unwrap_or(&self.meetings[next - 1]);
        let covered = u64::from(own - from.0) * u64::from(to.1.saturating_sub(from.1));
        from.1 + (covered / u64::from(to.0 - from.0).max(1)) as u32
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
}

#[component]
pub fn Versus(Props { playhead }: &Props) -> Html {
    let store = use_store();
    let own = playhead.recording();
    let scrub_period = store.scrub_period();
    let rival = use_memo((Same(own.clone()), store.rival().source), |(own, source)| {
        Rival::new(&own.0, source, scrub_period)
    });
    let Some(rival) = &*rival else { return html! {} };
    let mut other = Playhead::new(rival.recording.clone());
    other.seek(rival.moment(playhead.moment()));
    let note = match rival.left_out {
        0 => String::new(),
        count => format!(" It has no counterpart for {count} of them."),
    };
    html! {
        <div class="panels versus">
            <div class="wide row">
                <Select parameter={&*VERSUS} />
                <span class="hint">{ "It meets each upset at the same point of the same block, in the matching cell." }{ note }</span>
            </div>
            { side(playhead) }
            { side(&other) }
        </div>
    }
}

fn side(playhead: &Playhead) -> Html {
    let program = &playhead.recording().program;
    let steps = program.clean_steps().map_or("no end".into(), |steps| format!("{steps} steps"));
    html! {
        <div class="stack">
            <div class="card">
                <header><h3>{ &program.name }</h3><small>{ format!("{steps}, {} cells", program.layout.start.len()) }</small></header>
                <Narration playhead={playhead.clone()} />
            </div>
            <Blocks playhead={playhead.clone()} />
            <Memory playhead={playhead.clone()} />
        </div>
    }
}
