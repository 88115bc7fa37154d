//! The instructions of a C program beside its editor, grouped by the line that they are for.

use std::rc::Rc;

use upset_processor::ListedInstruction;
use yew::prelude::*;

use crate::browser::use_following;
use crate::same::Same;
use crate::views::workbench::loaded::Loaded;
use crate::views::workbench::margin::{Margins, by_place, use_margins};
use crate::views::workbench::processor::addition;

const MAX_INSTRUCTIONS: usize = 3000;

/// Consecutive instructions that come from one source line.
struct Stretch {
    line: Option<usize>,
    /// The line's number within its file.
    number: Option<usize>,
    /// The line's file, where a program of several comes to another.
    file: Option<String>,
    instructions: Vec<ListedInstruction>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
    /// The line whose instructions are marked.
    pub linked: Option<usize>,
    /// The line whose instructions are brought into view.
    pub followed: Option<usize>,
    pub on_point: Callback<usize>,
    pub on_choose: Callback<usize>,
}

#[component]
pub fn Compiled(Props { program, linked, followed, on_point, on_choose }: &Props) -> Html {
    let stretches = use_memo(program.clone(), |program| {
        let mut all: Vec<Stretch> = Vec::new();
        let (source, mut last_file) = (program.0.own_source(), None);
        for one in program.0.own_instructions().into_iter().take(MAX_INSTRUCTIONS) {
            let line = program.0.own_line_at(one.address);
            match all.last_mut().filter(|last| last.line == line && one.symbol.is_none()) {
                Some(last) => last.instructions.push(one),
                None => {
                    let (file, number) = line.map(|line| source.locate(line)).unzip();
                    let file = file.filter(|file| {
                        source.names_files() && last_file.replace(*file) != Some(file)
                    });
                    all.push(Stretch {
                        line,
                        number,
                        file: file.map(String::from),
                        instructions: vec![one],
                    });
                }
            }
        }
        all.into_iter().map(|stretch| Same(Rc::new(stretch))).collect::<Vec<_>>()
    });
    let margins = use_margins(by_place);
    let list = use_following(*followed);
    let count: usize = stretches.iter().map(|stretch| stretch.0.instructions.len()).sum();
    html! {
        <section class="card stack compiled" aria-label="Assembly">
            <header><h3>{ "Assembly" }</h3><small class="margin-note">{ "Failures met at each instruction" }</small></header>
            <ol ref={list} class="disassembly scrolls" translate="no" tabindex="0" aria-label="Instructions, by line">
                for stretch in stretches.iter() {
                    <Row stretch={stretch.clone()} is_linked={linked.is_some() && stretch.0.line == *linked} margins={Same(margins.clone())} on_point={on_point.clone()} on_choose={on_choose.clone()} />
                }
            </ol>
            if count == MAX_INSTRUCTIONS { <p class="hint">{ "These are only the first. The debugger shows any." }</p> }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    stretch: Same<Stretch>,
    is_linked: bool,
    margins: Same<Margins>,
    on_point: Callback<usize>,
    on_choose: Callback<usize>,
}

#[component]
fn Row(RowProps { stretch, is_linked, margins, on_point, on_choose }: &RowProps) -> Html {
    let Stretch { line, number, file, instructions } = &*stretch.0;
    // The rows are too dense to be buttons. By keyboard, the editor's caret links a line to its
    // instructions.
    let onclick = line.map(|line| on_choose.reform(move |_| line));
    let onpointerenter = line.map(|line| on_point.reform(move |_| line));
    html! {
        <>
            if instructions[0].symbol.is_some() || file.is_some() {
                <li class="label">if let Some(name) = &instructions[0].symbol { <b>{ name }{ ":" }</b> }if let Some(file) = file { <i>{ file }</i> }</li>
            }
            <li class={classes!("stretch", is_linked.then_some("current"))} data-line={line.map(|line| line.to_string())} {onclick} {onpointerenter}>
                <i>{ *number }</i>
                for one in instructions { <p class={classes!(one.addition.map(|_| "added"))}><code>{ &one.text }</code>{ addition(one) }{ margins.0.beside(one.address as usize) }</p> }
            </li>
        </>
    }
}
