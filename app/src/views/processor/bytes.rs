//! RAM byte by byte, for what has no name.

use std::cell::RefCell;
use std::ops::RangeInclusive;

use upset_core::processor::{Replay, Target};
use yew::prelude::*;

use super::Loaded;
use super::cells::Cells;
use crate::same::Same;

const ROW_BYTES: u32 = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
    pub replay: Same<RefCell<Replay>>,
    /// Tells when to draw again.
    pub step: u32,
    pub range: RangeInclusive<u32>,
    pub is_stack: bool,
    pub cells: Cells,
}

/// A page of one region of RAM. It turns to wherever the program reads or writes, or an upset strikes.
#[component]
pub fn Bytes(Props { program, replay, range, is_stack, cells, .. }: &Props) -> Html {
    let replay = replay.0.borrow();
    let page_bytes = ROW_BYTES * if *is_stack { 4 } else { 6 };
    let first = *range.start();
    let last_page = (range.end() - first) / page_bytes;
    // The stack's pages are counted from its top, so that the first is a whole one.
    let page_of =
        |address: u32| if *is_stack { range.end() - address } else { address - first } / page_bytes;
    let chosen = if let Target::Byte(address) = cells.selected[0] { Some(address) } else { None };
    let focus = [replay.last_access(), chosen]
        .map(|address| address.filter(|address| range.contains(address)));
    let page = use_mut_ref(|| 0);
    let seen = use_mut_ref(|| [None; 2]);
    let earlier = seen.replace(focus);
    if let Some(address) =
        [1, 0].into_iter().find_map(|kind| focus[kind].filter(|_| focus[kind] != earlier[kind]))
    {
        page.replace(page_of(address));
    }
    let shown = last_page.min(*page.borrow());
    let redraw = use_force_update();
    let turn = |sign: &'static str, label: &'static str, is_up: bool| {
        let to = if is_up == *is_stack {
            shown.checked_sub(1)
        } else {
            Some(shown + 1).filter(|to| *to <= last_page)
        };
        let page = page.clone();
        let redraw = redraw.clone();
        let onclick = move |_| {
            page.replace(to.unwrap_or(shown));
            redraw.force_update();
        };
        html! { <button aria-label={label} title={label} disabled={to.is_none()} {onclick}>{ sign }</button> }
    };
    let (start, end) = match *is_stack {
        true => (
            (range.end() - shown * page_bytes).saturating_sub(page_bytes - 1).max(first),
            range.end() - shown * page_bytes,
        ),
        false => (
            first + shown * page_bytes,
            (first + shown * page_bytes).saturating_add(page_bytes - 1).min(*range.end()),
        ),
    };
    let name_of = |address: u32| match *is_stack {
        true => format!("sp{:+}", address.wrapping_sub(replay.value(Target::Register(2))) as i32),
        false => program.0.executable.name_of(address),
    };
    let byte = |address: u32| {
        let target = Target::Byte(address);
        let value = replay.value(target);
        let text = if cells.is_decimal { value.to_string() } else { format!("{value:02x}") };
        cells.button(&replay, vec![target], name_of(address), html! { text })
    };
    html! {
        <section class="card">
            <header>
                <h3>{ if *is_stack { "Stack" } else { "Data" } }<small>{ if cells.is_decimal { " bytes, in decimal" } else { " bytes, in hexadecimal" } }</small></h3>
                if last_page > 0 { <div class="buttons zoom">{ turn("↑", "Lower addresses", false) }{ turn("↓", "Higher addresses", true) }</div> }
            </header>
            <div class="ram" translate="no">
                for row in (start..=end).step_by(ROW_BYTES as usize) {
                    <span>{ name_of(row) }</span>{ for (row..=end.min(row.saturating_add(ROW_BYTES - 1))).map(byte) }
                }
            </div>
        </section>
    }
}
