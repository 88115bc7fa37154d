//! The event log, with the thesis's nine display options as its filters.

use upset_core::simulator::{Happening, Playhead};
use yew::prelude::*;

use super::events::events_since;
use super::narration::sentence;
use crate::widgets::checkbox;

const MOST_ENTRIES: usize = 40;
/// Bounds the work of one frame when few entries pass the filters.
const MOST_STEPS_BACK: u32 = 20_000;
const MOST_CELLS: usize = 40;

#[derive(Clone, Copy, PartialEq)]
enum Filter {
    Statements,
    Data,
    Injections,
    Detections,
    Sections,
    DataAtInjection,
    DataAtDetection,
    DataAtBlockStart,
    DataAtBlockEnd,
    Propagation,
}

const FILTERS: [(Filter, &str, &str); 10] = [
    (Filter::Injections, "log_injections", "Upsets"),
    (Filter::Detections, "log_detections", "Detections and recoveries"),
    (Filter::Propagation, "log_propagation", "Spread and repair"),
    (Filter::Sections, "log_sections", "Sections"),
    (Filter::Statements, "log_statements", "Every statement"),
    (Filter::Data, "log_data", "Every change of data"),
    (Filter::DataAtInjection, "log_data_at_injection", "Data at an upset"),
    (Filter::DataAtDetection, "log_data_at_detection", "Data at a detection"),
    (Filter::DataAtBlockStart, "log_data_at_start", "Data at a block’s start"),
    (Filter::DataAtBlockEnd, "log_data_at_end", "Data at a block’s end"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
}

#[component]
pub fn Log(Props { playhead }: &Props) -> Html {
    let filters =
        use_state_eq(|| vec![Filter::Injections, Filter::Detections, Filter::Propagation]);
    let switch = |(filter, name, label): (Filter, &'static str, &'static str)| {
        let handle = filters.clone();
        let change = Callback::from(move |on: bool| {
            handle.set(
                handle
                    .iter()
                    .copied()
                    .filter(|other| *other != filter)
                    .chain(on.then_some(filter))
                    .collect(),
            );
        });
        checkbox(name, label, filters.contains(&filter), change)
    };
    let mut cursor = playhead.clone();
    let mut rows = Vec::new();
    for moment in (playhead.moment().saturating_sub(MOST_STEPS_BACK)..=playhead.moment()).rev() {
        cursor.seek(moment);
        let entries = entries(&cursor, |filter| filters.contains(&filter)).into_iter().rev();
        rows.extend(entries.map(
            |entry| html! { <li><span translate="no" class="when">{ moment }</span><div>{ entry }</div></li> },
        ));
        if rows.len() >= MOST_ENTRIES {
            break;
        }
    }
    let is_cut = rows.len() >= MOST_ENTRIES || playhead.moment() > MOST_STEPS_BACK;
    html! {
        <section class="card stack">
            <h3>{ "Log, newest first" }</h3>
            <div class="row filters">{ for FILTERS.map(switch) }</div>
            <ol class="log scrolls" tabindex="0" aria-label="Log">{ for rows.into_iter().take(MOST_ENTRIES) }</ol>
            if is_cut { <p class="hint on-paper">{ "Earlier entries are left out." }</p> }
        </section>
    }
}

/// What the log says of one moment, in order.
fn entries(cursor: &Playhead, wants: impl Fn(Filter) -> bool) -> Vec<Html> {
    let recording = cursor.recording();
    let moment = cursor.moment();
    let next = cursor.position();
    let program = &recording.program;
    let mut entries = Vec::new();
    let last = moment.checked_sub(1).map(|earlier| recording.position(earlier));
    let value =
        |cell: usize| format!("{} = {}", program.layout.name_of(cell), cursor.cells()[cell].value);
    let data = |when: &str, block: u16| {
        let cells = program.layout.variables.iter().flat_map(|variable| variable.cells_in(block));
        let values: Vec<String> = cells.take(MOST_CELLS).map(value).collect();
        html! { <>{ format!("Data {when}: ") }<code translate="no">{ values.join(", ") }</code></> }
    };
    let mut add =
        |filter: Filter, entry: &dyn Fn() -> Html| entries.extend(wants(filter).then(entry));
    if let Some(last) = last {
        add(
            Filter::Statements,
            &|| html! { <>{ format!("{}: ", program.place(last)) }<code translate="no">{ &program.statement(last.line).text }</code></> },
        );
    }
    for cell in recording.changed_at(moment) {
        add(Filter::Data, &|| html! { <code translate="no">{ value(cell) }</code> });
    }
    for event in events_since(cursor, moment) {
        let (filter, dump) = match event.what {
            Happening::Injection { .. } => {
                (Filter::Injections, Some((Filter::DataAtInjection, "after the upset")))
            }
            Happening::Detection { .. } => {
                (Filter::Detections, Some((Filter::DataAtDetection, "at the detection")))
            }
            Happening::Spread { .. } | Happening::Repair { .. } => (Filter::Propagation, None),
            Happening::Recovery { .. } | Happening::End { .. } => (Filter::Detections, None),
        };
        add(filter, &|| sentence(event, program));
        dump.into_iter().for_each(|(filter, when)| add(filter, &|| data(when, event.at.block)));
    }
    let left = last.filter(|last| last.block != next.block || cursor.at_end());
    if let Some(last) = left {
        add(Filter::DataAtBlockEnd, &|| {
            data(&format!("on leaving block {}", last.block), last.block)
        });
    }
    let section = program.statement(next.line).section;
    if !cursor.at_end() && (last.is_none() || left.is_some()) {
        add(Filter::DataAtBlockStart, &|| {
            data(&format!("on entering block {}", next.block), next.block)
        });
    }
    if !cursor.at_end()
        && (left.is_some()
            || last.is_none_or(|last| program.statement(last.line).section != section))
    {
        add(
            Filter::Sections,
            &|| html! { format!("Block {}, section {}.", next.block, section.name()) },
        );
    }
    entries
}
