//! RAM byte by byte, which also shows memory that belongs to no named variable.

use std::cell::RefCell;
use std::ops::RangeInclusive;

use upset_base::number::count;
use upset_processor::{Replay, Target};
use yew::prelude::*;

use super::cells::Cells;
use crate::same::Same;
use crate::views::workbench::loaded::Loaded;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
    pub replay: Same<RefCell<Replay>>,
    /// The replay's step. The replay compares by identity, so this is what triggers a redraw.
    pub step: u32,
    pub range: RangeInclusive<u32>,
    pub is_stack: bool,
    pub cells: Cells,
}

/// A page of one region of RAM. It turns to wherever the program reads or writes, or an upset strikes.
#[component]
pub fn Bytes(Props { program, replay, range, is_stack, cells, .. }: &Props) -> Html {
    let replay = replay.0.borrow();
    let rows = use_memo((program.clone(), range.clone()), |(program, range)| {
        program.0.rows_of(range.clone())
    });
    let page_rows = if *is_stack { 4 } else { 6 };
    // The stack is paged from its top, so that the part in use is a whole page.
    let spare = if *is_stack { rows.len().next_multiple_of(page_rows) - rows.len() } else { 0 };
    let page_of =
        |address: u32| (rows.partition_point(|row| *row.end() < address) + spare) / page_rows;
    let last_page = page_of(*range.end());
    let chosen = if let Target::Byte(address) = cells.selected[0] { Some(address) } else { None };
    let page = use_mut_ref(|| if *is_stack { usize::MAX } else { 0 });
    let turn_to = |address: &Option<u32>| {
        address.filter(|at| range.contains(at)).map(|at| page.replace(page_of(at)))
    };
    use_memo(replay.last_access(), turn_to);
    use_memo(chosen, turn_to);
    let shown = last_page.min(*page.borrow());
    let redraw = use_force_update();
    let turn = |sign: &'static str, label: &'static str, to: usize| {
        let (page, redraw) = (page.clone(), redraw.clone());
        let onclick = move |_| {
            page.replace(to);
            redraw.force_update();
        };
        html! { <button aria-label={label} title={label} disabled={to > last_page} {onclick}>{ sign }</button> }
    };
    let name_of = |address: u32| match *is_stack {
        true => format!("sp{:+}", address.wrapping_sub(replay.value(Target::Register(2))) as i32),
        false => program.0.executable.plain_name_of(address),
    };
    let byte = |address: u32| {
        let target = Target::Byte(address);
        let value = replay.value(target);
        let text = if cells.is_decimal { value.to_string() } else { format!("{value:02x}") };
        cells.button(&replay, vec![target], name_of(address), html! { text })
    };
    let parts =
        [range.start(), range.end()].map(|address| program.0.variable_at(*address) == "heap");
    let title = match parts {
        _ if *is_stack => "Stack",
        [true, _] => "Heap",
        [false, true] => "Data and heap",
        [false, false] => "Data",
    };
    let size = count(u64::from(range.end() - range.start()) + 1);
    html! {
        <section class="card">
            <header>
                <h3>{ title }<small>{ format!(" {size} bytes, in {}", if cells.is_decimal { "decimal" } else { "hexadecimal" }) }</small></h3>
                if last_page > 0 { <div class="buttons zoom">{ turn("↑", "Lower addresses", shown.wrapping_sub(1)) }{ turn("↓", "Higher addresses", shown + 1) }</div> }
            </header>
            <div class="ram" translate="no">
                for row in rows.iter().take((shown + 1) * page_rows - spare).skip((shown * page_rows).saturating_sub(spare)) {
                    <span>{ name_of(*row.start()) }</span>{ for row.clone().map(byte) }
                }
            </div>
        </section>
    }
}
