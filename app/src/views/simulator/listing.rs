//! The program, with the statement about to run, the check that fired, and the latest jumps.

use std::rc::Rc;

use upset_core::simulator::{
    Event, Happening, Playhead, Position, Program, Recovery, Section, Strike,
};
use yew::prelude::*;

use super::narration::look_of;
use super::player::{Breaks, fresh_events};
use crate::browser::use_on_paper;
use crate::same::Same;
use crate::widgets::{Arrow, Arrows, Way};

/// The newest stray jump and the newest recovery, as arrows between the elements that `select` names.
pub fn jump_arrows(playhead: &Playhead, select: fn(Position) -> String) -> Vec<Arrow> {
    let arrow = |event: &Event, to: Position| {
        let ink = look_of(&event.what).1;
        Arrow { from: select(event.at), to: select(to), ink, moment: event.moment }
    };
    let stray = fresh_events(playhead).find_map(|event| match event.what {
        Happening::Injection { strike: Strike::Jump(to), .. } => Some(arrow(event, to)),
        _ => None,
    });
    let recovery = fresh_events(playhead).find_map(|event| match event.what {
        Happening::Recovery { to, .. } => Some(arrow(event, to)),
        _ => None,
    });
    stray.into_iter().chain(recovery).collect()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
    pub breaks: Rc<Breaks>,
    pub selected: Option<u16>,
    pub on_select: Callback<u16>,
}

#[component]
pub fn Listing(Props { playhead, breaks, selected, on_select }: &Props) -> Html {
    let program = &playhead.recording().program;
    let on_paper = use_on_paper();
    let fired = fresh_events(playhead).find_map(|event| match event.what {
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
                fired={within(fired)} selected={within(*selected)} breaks={breaks.clone()} {on_select}
            />
        }
    };

    let has = |section: &Section| {
        program.statements.iter().any(|statement| statement.section == *section)
    };
    html! {
        <section class="card listing" aria-label="Program">
            <div class="columns">
                for (index, section) in Section::MAIN.into_iter().enumerate().filter(|(_, section)| has(section)) {
                    <div><h3>{ format!("{} · {}", index + 1, section.name()) }</h3>{ column(section) }</div>
                }
            </div>
            <p class="definitions">for text in &program.definitions { <code translate="no">{ text }</code>{ " " } }</p>
            if has(&Section::Recovery) {
                <details open={on_paper || program.recovery == Recovery::Exposed}>
                    <summary>{ "Recovery handlers" }</summary>
                    <div class="handlers">{ column(Section::Recovery) }</div>
                </details>
            }
            <Arrows way={Way::InMargin} arrows={jump_arrows(playhead, |at| format!("[data-line='{}'] .number", at.line))} />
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
    breaks: Rc<Breaks>,
    on_select: Callback<u16>,
}

#[component]
fn Column(props: &ColumnProps) -> Html {
    let list = use_node_ref();
    use_effect_with(props.current, {
        let list = list.clone();
        move |current| _ = current.and_then(|_| keep_current_in_view(&list))
    });
    let statements = props.program.0.statements.iter().zip(1_u16..);
    let rows = statements.filter(|(statement, _)| statement.section == props.section).map(|(statement, line)| {
        let states = [
            (props.current == Some(line)).then_some("current"),
            (props.fired == Some(line)).then_some("fired"),
            (props.selected == Some(line)).then_some("selected"),
            props.breaks.lines.contains(&line).then_some("breakpoint"),
        ];
        let depth = statement.depth.saturating_sub(statement.follows_else.into()).min(8);
        html! {
            <li>
                if let Some(name) = &statement.handler { <b translate="no" class="handler">{ name }</b> }
                // Too dense to be buttons; the inspector's Line field does the same by keyboard.
                <div
                    class={classes!("line", states.into_iter().flatten().collect::<Vec<_>>())} data-line={line.to_string()}
                    title={statement.comment.clone()}
                    onclick={props.on_select.reform(move |_| line)}
                >
                    <span translate="no" class="number">{ line }</span>
                    <code translate="no" style={format!("padding-left:{depth}em")}>
                        if statement.follows_else { { "else " } }
                        { &statement.text }
                    </code>
                </div>
            </li>
        }
    });
    html! { <ol ref={list} tabindex="0" aria-label={props.section.name()}>{ for rows }</ol> }
}

/// Scrolls the column alone; `scrollIntoView` would drag the page, or its host, along.
fn keep_current_in_view(list: &NodeRef) -> Option<()> {
    let list = list.cast::<web_sys::Element>()?;
    // In a narrow layout the columns are stacked, and scroll as one.
    let scrolls =
        |element: &web_sys::Element| element.scroll_height() > element.client_height() + 1;
    let scroller = Some(list.clone())
        .filter(scrolls)
        .or_else(|| list.closest(".columns").ok()?.filter(scrolls))?;
    let row = list.query_selector(".current").ok()??.get_bounding_client_rect();
    let window = scroller.get_bounding_client_rect();
    if row.top() < window.top() || row.bottom() > window.bottom() {
        scroller.set_scroll_top(
            scroller.scroll_top() + (row.top() - window.top() - window.height() / 3.0) as i32,
        );
    }
    Some(())
}
