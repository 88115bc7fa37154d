//! The event log.

use upset_simulator::{LogEntry, LogTopic, Playhead};
use yew::prelude::*;

use super::narration::sentence;
use crate::widgets::checkbox;

const MAX_ENTRIES: usize = 40;
/// How many steps back the log looks. This bounds the work of one frame when few entries pass the
/// filters.
const MAX_STEPS_BACK: u32 = 20_000;

const FILTERS: [(LogTopic, &str, &str); 10] = [
    (LogTopic::Injections, "log_injections", "Upsets"),
    (LogTopic::Detections, "log_detections", "Detections and recoveries"),
    (LogTopic::Propagation, "log_propagation", "Spread and repair"),
    (LogTopic::Sections, "log_sections", "Sections"),
    (LogTopic::Statements, "log_statements", "Every statement"),
    (LogTopic::Data, "log_data", "Every change of data"),
    (LogTopic::DataAtInjection, "log_data_at_injection", "Data at an upset"),
    (LogTopic::DataAtDetection, "log_data_at_detection", "Data at a detection"),
    (LogTopic::DataAtBlockStart, "log_data_at_start", "Data at a block’s start"),
    (LogTopic::DataAtBlockEnd, "log_data_at_end", "Data at a block’s end"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
}

#[component]
pub fn Log(Props { playhead }: &Props) -> Html {
    let filters =
        use_state_eq(|| vec![LogTopic::Injections, LogTopic::Detections, LogTopic::Propagation]);
    let switch = |(filter, name, label): (LogTopic, &'static str, &'static str)| {
        let handle = filters.clone();
        let change = Callback::from(move |on: bool| {
            let others = handle.iter().copied().filter(|other| *other != filter);
            handle.set(others.chain(on.then_some(filter)).collect());
        });
        checkbox(name, label, filters.contains(&filter), change)
    };
    let mut cursor = playhead.clone();
    let mut rows = Vec::new();
    for moment in (playhead.moment().saturating_sub(MAX_STEPS_BACK)..=playhead.moment()).rev() {
        cursor.seek(moment);
        let entries = cursor.log(&filters).into_iter().rev().map(|entry| match entry {
            LogEntry::Event(event) => sentence(&event, &playhead.recording().program),
            LogEntry::Note(words, code) => {
                html! { <>{ words }<code translate="no">{ code }</code></> }
            }
        });
        rows.extend(entries.map(
            |entry| html! { <li><span translate="no" class="when">{ moment }</span><div>{ entry }</div></li> },
        ));
        if rows.len() >= MAX_ENTRIES {
            break;
        }
    }
    let is_cut = rows.len() >= MAX_ENTRIES || playhead.moment() > MAX_STEPS_BACK;
    html! {
        <div class="stack">
            <div class="row filters">{ for FILTERS.map(switch) }</div>
            <ol class="log scrolls" tabindex="0" aria-label="Log">{ for rows.into_iter().take(MAX_ENTRIES) }</ol>
            if is_cut { <p class="hint on-paper">{ "Earlier entries are left out." }</p> }
        </div>
    }
}
