//! The disassembly around the program counter, with symbols and source lines.

use std::ops::Range;

use upset_core::processor::{Program, disassemble};
use yew::prelude::*;

use super::Loaded;
use crate::browser::{keep_in_view, use_on_paper};

/// The listing covers the stretch of this many bytes that holds the program counter, and some more on each side.
const STRETCH: u32 = 256;
const MORE_ON_SCREEN: u32 = STRETCH / 2;
const MORE_ON_PAPER: u32 = 16 * 1024;

struct Row {
    address: u32,
    word: u32,
    text: AttrValue,
    /// The symbol and the source line that start here.
    heading: Html,
}

fn rows(program: &Program, addresses: Range<u32>) -> Vec<Row> {
    let executable = &program.executable;
    // A file's own header lies in its code, before the first symbol.
    let is_code = |address: &u32| {
        executable.symbols.is_empty()
            || executable.symbol_at(*address).is_some()
            || executable.symbol_at(executable.entry).is_none()
    };
    let mut last_line = None;
    let row = |address: u32| {
        let word = program.word_at(address)?;
        let symbol = executable.symbol_at(address).filter(|symbol| symbol.address == address);
        let line = executable.line_at(address).map(|line| (line, (&line.file, line.line)));
        let is_new = line.map(|(_, place)| place) != last_line;
        last_line = line.map(|(_, place)| place);
        let heading = html! {
            <>
                if let Some(symbol) = symbol { <b>{ &symbol.name }{ ":" }</b> }
                if let Some((line, _)) = line.filter(|_| is_new) {
                    <i>{ if executable.main_file() == Some(&line.file) { format!("line {}", line.line) } else { format!("{}:{}", line.file, line.line) } }</i>
                }
            </>
        };
        Some(Row { address, word, text: disassemble(word, address, executable).into(), heading })
    };
    addresses.step_by(4).filter(is_code).filter_map(row).collect()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
    pub pc: u32,
    /// The word as it is fetched.
    pub word: u32,
}

#[component]
pub fn Listing(&Props { ref program, pc, word }: &Props) -> Html {
    // Where control has left the code, the listing stays where it was.
    let anchor = use_mut_ref(|| pc);
    let is_in_code = program.0.word_at(pc).is_some();
    if is_in_code {
        anchor.replace(pc);
    } else if program.0.word_at(*anchor.borrow()).is_none() {
        anchor.replace(program.0.executable.entry);
    }
    let more = if use_on_paper() { MORE_ON_PAPER } else { MORE_ON_SCREEN };
    let start = *anchor.borrow() / STRETCH * STRETCH;
    let addresses = start.saturating_sub(more)..start.saturating_add(STRETCH + more);
    let is_cut = [addresses.start.wrapping_sub(4), addresses.end]
        .iter()
        .any(|beyond| program.0.word_at(*beyond).is_some());
    let rows = use_memo((program.clone(), addresses), |(program, addresses)| {
        rows(&program.0, addresses.clone())
    });
    let list = use_node_ref();
    use_effect_with((pc, program.clone()), {
        let list = list.clone();
        move |_| _ = keep_in_view(&list, ".current")
    });
    let row = |row: &Row| {
        let is_current = row.address == pc;
        html! {
            <li>
                { row.heading.clone() }
                <p class={classes!(is_current.then_some("current"))}>
                    <span>{ format!("{:#x}", row.address) }</span>
                    if is_current && word != row.word {
                        <s>{ &row.text }</s><strong>{ "→ " }{ disassemble(word, pc, &program.0.executable) }</strong>
                    } else { { &row.text } }
                </p>
            </li>
        }
    };
    html! {
        <section class="card stack instructions">
            <h3>{ "Instructions" }</h3>
            if !is_in_code { <p class="caveat">{ format!("Control is at {pc:#x}, where no instruction starts.") }</p> }
            <ol ref={list} class="disassembly scrolls" translate="no" tabindex="0" aria-label="Disassembly">{ for rows.iter().map(row) }</ol>
            if is_cut { <p class="hint on-paper">{ "These are only the instructions near the program counter." }</p> }
        </section>
    }
}
