//! The program, with the statement about to run, the check that fired, and the latest jumps.

use std::collections::BTreeSet;
use std::rc::Rc;

use upset_simulator::{Event, Happening, Playhead, Position, Program, Recovery, Section, Strike};
use yew::prelude::*;

use super::narration::look_of;
use crate::browser::{use_following, use_on_paper};
use crate::same::Same;
use crate::store::use_store;
use crate::views::workbench::margin::{Margins, by_place, use_margins};
use crate::views::workbench::player::line_classes;
use crate::widgets::{Arrow, Arrows, Routing};

/// The newest stray jump and the newest recovery, as arrows between the elements that `select` names.
pub fn jump_arrows(playhead: &Playhead, select: fn(Position) -> String) -> Vec<Arrow> {
    let arrow = |event: &Event, to: Position| {
        let ink = look_of(&event.what).1;
        Arrow { from: select(event.at), to: select(to), ink, moment: event.moment }
    };
    let stray = playhead.fresh_events().find_map(|event| match event.what {
        Happening::Injection { strike: Strike::Jump(to), .. } => Some(arrow(event, to)),
        _ => None,
    });
    let recovery = playhead.fresh_events().find_map(|event| match event.what {
        Happening::Recovery { to, .. } => Some(arrow(event, to)),
        _ => None,
    });
    stray.into_iter().chain(recovery).collect()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
    pub selected: Option<u16>,
    pub on_select: Callback<u16>,
}

#[component]
pub fn Listing(Props { playhead, selected, on_select }: &Props) -> Html {
    let program = &playhead.recording().program;
    let on_paper = use_on_paper();
    let store = use_store();
    let breaks = store.0.breakpoints.lines_of(store.source());
    let margins = use_margins(by_place);
    let fired = playhead.fresh_events().find_map(|event| match event.what {
        Happening::Detection { check, word: None, .. } => Some(check),
        _ => None,
    });
    let column = |section: Section| {
        // A column is only redrawn when something within it changes.
        let within = |line: Option<u16>| {
            line.filter(|line| {
                program.statements.get(usize::from(*line) - 1).is_some_and(|s| s.section == section)
            })
        };
        html! {
            <Column
                program={Same(program.clone())} {section} current={within(Some(playhead.position().line))}
                fired={within(fired)} selected={within(*selected)} breaks={breaks.clone()} margins={margins.clone()} {on_select}
            />
        }
    };

    let has = |section: &Section| {
        program.statements.iter().any(|statement| statement.section == *section)
    };
    html! {
        <section class="card listing" aria-label="Program" aria-busy={margins.is_busy.to_string()}>
            <div class="columns">
                for (index, section) in Section::MAIN.into_iter().enumerate().filter(|(_, section)| has(section)) {
                    <div><h3>{ format!("{} · {}", index + 1, section.name()) }</h3>{ column(section) }</div>
                }
            </div>
            <p class="hint margin-note">{ "In the margin: the failures of all upsets that strike just before the line." }</p>
            <p class="definitions">for text in &program.definitions { <code translate="no">{ text }</code>{ " " } }</p>
            if has(&Section::Recovery) {
                <details open={on_paper || program.recovery == Recovery::Exposed}>
                    <summary>{ "Recovery handlers" }</summary>
                    <div class="handlers">{ column(Section::Recovery) }</div>
                </details>
            }
            <Arrows routing={Routing::InMargin} arrows={jump_arrows(playhead, |at| format!("[data-line='{}'] .number", at.line))} />
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct ColumnProps {
    program: Same<Program>,
    section: Section,
    current: Option<u16>,
    fired: Option<u16>,
    selected: Option<u16>,
    breaks: BTreeSet<usize>,
    margins: Rc<Margins>,
    on_select: Callback<u16>,
}

#[component]
fn Column(props: &ColumnProps) -> Html {
    let list = use_following(props.current.map(usize::from));
    let statements = props.program.0.statements.iter().zip(1_u16..);
    let rows = statements.filter(|(statement, _)| statement.section == props.section).map(|(statement, line)| {
        let is = |place: Option<u16>| place == Some(line);
        let is_break = props.breaks.contains(&statement.source_line);
        let class = line_classes(&[("current", is(props.current)), ("fired", is(props.fired)), ("selected", is(props.selected)), ("breakpoint", is_break)]);
        let depth = statement.depth.saturating_sub(statement.follows_else.into()).min(8);
        html! {
            <li>
                if let Some(name) = &statement.handler { <b translate="no" class="handler">{ name }</b> }
                // The lines are too dense to be buttons. The inspector's Line field selects one by
                // keyboard.
                <div {class} data-line={line.to_string()} title={statement.comment.clone()} onclick={props.on_select.reform(move |_| line)}>
                    <span translate="no" class="number">{ statement.source_line }</span>
                    <code translate="no" style={format!("padding-left:{depth}em")}>
                        if statement.follows_else { { "else " } }
                        { &statement.text }
                    </code>
                    { props.margins.beside(line.into()) }
                </div>
            </li>
        }
    });
    html! { <ol ref={list} tabindex="0" aria-label={props.section.name()}>{ for rows }</ol> }
}
