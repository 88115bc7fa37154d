//! The variables by name and type, the registers, and RAM.

use std::cell::RefCell;

use upset_processor::{Replay, ShownVariable, Target};
use yew::prelude::*;

use super::bytes::Bytes;
use super::cells::Cells;
use crate::same::Same;
use crate::views::workbench::loaded::Loaded;
use crate::widgets::checkbox;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
    pub replay: Same<RefCell<Replay>>,
    /// The replay's step. The replay compares by identity, so this is what triggers a redraw.
    pub step: u32,
    pub selected: Vec<Target>,
    pub on_select: Callback<Vec<Target>>,
}

#[component]
pub fn State(Props { program, replay, step, selected, on_select }: &Props) -> Html {
    let is_decimal = use_state_eq(|| false);
    let cells =
        Cells { selected: selected.clone(), on_select: on_select.clone(), is_decimal: *is_decimal };
    let on_decimal = use_callback(is_decimal.setter(), |on, is_decimal| is_decimal.set(on));
    let now = replay.0.borrow();
    let variables = now.own_variables();
    let register = |target: Target| {
        let name = if target == Target::Instruction { "fetch".into() } else { target.to_string() };
        let text = match now.value(target) {
            _ if target == Target::Instruction && now.skipped().is_some() => "skipped".into(),
            _ if let Some(float) = now.float_at(target) => float.text(0),
            value if *is_decimal || value < 10 => (value as i32).to_string(),
            value => format!("{value:#x}"),
        };
        cells.button(
            &now,
            vec![target],
            target.to_string(),
            html! { <><b>{ name }</b>{ " " }{ text }</> },
        )
    };
    let registers =
        [Target::Instruction, Target::Pc].into_iter().chain((1..32).map(Target::Register));
    let mut regions: Vec<_> = program.0.ram_ranges().enumerate().collect();
    regions.rotate_left(1);
    html! {
        <>
            if !variables.is_empty() {
                <section class="card stack variables-card">
                    <h3>{ "Variables" }</h3>
                    <div class="named" translate="no">{ for variables.iter().map(|variable| named(&now, &cells, variable)) }</div>
                </section>
            }
            <div class="raw">
            <section class="card stack">
                <header><h3>{ "Registers" }</h3>{ checkbox("decimal", "Decimal", cells.is_decimal, on_decimal) }</header>
                <div class="registers" translate="no">{ for registers.map(register) }</div>
            </section>
            for (index, range) in regions {
                <Bytes program={program.clone()} replay={replay.clone()} {step} {range} is_stack={index == 0} cells={cells.clone()} />
            }
            </div>
        </>
    }
}

fn named(replay: &Replay, cells: &Cells, variable: &ShownVariable) -> Html {
    let place = variable.function.as_ref().map(|function| format!(" in {function}"));
    html! {
        <>
            <p><code>{ &variable.name }</code><small>{ " " }{ &variable.type_name }{ place }</small></p>
            <p class="values">
                for value in &variable.values {
                    { cells.button(replay, value.targets.clone(), format!("{}{}", variable.name, value.path), html! { &value.text }) }
                }
                if variable.values.is_empty() { <small>{ "optimised out here" }</small> }
                if variable.is_abridged { <small>{ format!("only some, starting at {}", variable.values.first().map_or("", |value| &value.path)) }</small> }
            </p>
        </>
    }
}
