//! What can be done to the cell or the line that is selected.

use upset_base::number;
use upset_lab::scenario::keys::CODING;
use upset_simulator::hamming::{CHECK_POSITIONS, Codeword, Diagnosis};
use upset_simulator::{CellState, Position, Strike};
use yew::prelude::*;

use super::session::Session;
use crate::views::workbench::player::{bit_button, pause_options};
use crate::widgets::{Field, checkbox, explained};

#[derive(Clone, Copy, PartialEq)]
pub enum Selection {
    Cell(usize),
    Line(u16),
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
    pub selection: Option<Selection>,
    pub on_select: Callback<Selection>,
}

#[component]
pub fn Inspector(Props { session, selection, on_select }: &Props) -> Html {
    let target_block = use_state(|| None);
    let playhead = &session.playhead;
    let program = &playhead.recording().program;
    html! {
        <section class="card inspector part-inspector" aria-label="Inspector">
            { match *selection {
                Some(Selection::Cell(cell)) if cell < playhead.cells().len() => cell_tools(session, cell, on_select),
                Some(Selection::Line(line)) if usize::from(line) <= program.statements.len() => {
                    line_tools(session, line, &target_block, on_select)
                }
                _ => html! {
                    <div class="row">
                        <button onclick={on_select.reform(|_| Selection::Line(1))}>{ "Pick a line" }</button>
                        <span class="hint">{ "to set a breakpoint or send control there." }</span>
                    </div>
                },
            } }
            <div class="row">
                if matches!(selection, Some(Selection::Cell(_))) {
                    <button onclick={on_select.reform(|_| Selection::Line(1))}>{ "Pick a line" }</button>
                }
                { pause_options(&session.store) }
            </div>
        </section>
    }
}

fn whole_number(text: &str, what: &str, least: i32, most: i32) -> Result<i32, String> {
    let fits = |value: &f64| value.fract() == 0.0 && (least.into()..=most.into()).contains(value);
    let value = number::parse(text).ok().filter(fits);
    value
        .map(|value| value as i32)
        .ok_or(format!("{what} must be a whole number from {least} to {most}."))
}

fn cell_tools(session: &Session, cell: usize, on_select: &Callback<Selection>) -> Html {
    let program = session.playhead.recording().program.clone();
    let CellState { value, mark, damaged_word } = session.playhead.cells()[cell];
    let name = program.layout.name_of(cell);
    let on_select = on_select.clone();
    let find = move |name: String| {
        program.layout.find(&name).map(|cell| on_select.emit(Selection::Cell(cell)))
    };
    let set = {
        let session = session.clone();
        move |text: String| {
            let value = whole_number(&text, "The value", i16::MIN.into(), i16::MAX.into())? as i16;
            session.strike(Strike::Set { cell, value });
            Ok(())
        }
    };
    let word = damaged_word.unwrap_or(Codeword::encode(value));
    let right = Codeword::encode(mark.map_or(value, |mark| mark.expected));
    let bit = |label: String, xor: u16, check_xor: u8| {
        let mask = Codeword(0).flip(xor, check_xor).0;
        let session = session.clone();
        let flip = Callback::from(move |_| session.strike(Strike::Flip { cell, xor, check_xor }));
        bit_button(label, word.0 & mask != 0, (word.0 ^ right.0) & mask != 0, Some(flip))
    };
    html! {
        <>
            <div class="row">
                <Field name="cell" label="Cell" value={name} commit={find} />
                { "=" }
                <Field key={cell} name="value" label="Value" value={value.to_string()} commit={set} />
                if let Some(mark) = mark {
                    <small>{ format!("clean run: {}; from upset {}", mark.expected, mark.upset + 1) }</small>
                }
            </div>
            <div translate="no" class="bits" role="group" aria-label="Data bits">{ for (0..16).rev().map(|n| bit(format!("Flip bit {n}"), 1 << n, 0)) }</div>
            if session.store.value(&CODING) {
                <div class="row">
                    { "Check bits" }
                    <div translate="no" class="bits">
                        for (index, position) in CHECK_POSITIONS.iter().enumerate().rev() {
                            { bit(format!("Flip the check bit at position {position}"), 0, 1 << index) }
                        }
                    </div>
                </div>
                <p class="hint">{ syndrome(word) }</p>
            }
        </>
    }
}

fn syndrome(word: Codeword) -> Html {
    let (value, diagnosis) = word.decode();
    let reading = match diagnosis {
        Diagnosis::Intact => "the word looks intact".into(),
        Diagnosis::Corrected(position) => format!("the decoder flips position {position} back"),
        Diagnosis::Uncorrectable => "several bits are wrong, and it cannot tell which".into(),
    };
    let parity = if word.has_odd_parity() { "odd" } else { "even" };
    html! {
        <>
            { "Syndrome " }
            <output translate="no" name="syndrome" data-value={word.syndrome().to_string()}>{ format!("{:05b}", word.syndrome()) }</output>
            { format!(", parity {parity}: {reading}. A read gives {value}.") }
        </>
    }
}

fn line_tools(
    session: &Session,
    line: u16,
    target_block: &UseStateHandle<Option<u16>>,
    on_select: &Callback<Selection>,
) -> Html {
    let playhead = &session.playhead;
    let program = &playhead.recording().program;
    let blocks = program.layout.blocks;
    let block = target_block.filter(|block| *block <= blocks).unwrap_or(playhead.position().block);
    let target_block = target_block.setter();
    let choose = move |text: String| {
        whole_number(&text, "The block", 1, blocks.into())
            .map(|block| target_block.set(Some(block as u16)))
    };
    let source_line = program.statement(line).source_line;
    let store = session.store.clone();
    let has_break = store.0.breakpoints.lines_of(store.source()).contains(&source_line);
    let toggle = Callback::from(move |_| {
        let source = store.source().to_owned();
        store.set_breakpoints(move |all| all.toggle(&source, source_line));
    });
    let (on_select, listed) = (on_select.clone(), program.clone());
    let select = move |text: String| {
        let lines = || listed.statements.iter().map(|statement| statement.source_line as i32);
        let wanted = whole_number(&text, "The line", 1, lines().max().unwrap_or(1))?;
        // A line with no statement stands for the next that has one.
        on_select
            .emit(Selection::Line(lines().position(|line| line >= wanted).unwrap_or(0) as u16 + 1));
        Ok(())
    };
    let can_land = line <= program.exposed_lines();
    let session = session.clone();
    html! {
        <>
            <div class="row">
                <b>{ "Line" }</b>
                <Field name="line" label="Line" value={source_line.to_string()} commit={select} />
                if can_land { { checkbox("breakpoint", "Breakpoint", has_break, toggle) } }
            </div>
            if can_land {
                <div class="row">
                    <button onclick={move |_| session.strike(Strike::Jump(Position { block, line }))}>{ "Send control here" }</button>
                    { "in block" }
                    <Field name="block" label="Block to jump to" value={block.to_string()} commit={choose} />
                </div>
            } else {
                <p class="hint">{ explained("Recovery takes no steps until “Upsets during recovery” is on.") }</p>
            }
        </>
    }
}
