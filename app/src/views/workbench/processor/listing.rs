//! The disassembly around the program counter, with symbols and source lines.

use upset_processor::ListedInstruction;
use upset_riscv::disassembly::disassemble;
use upset_riscv::file::Addition;
use yew::prelude::*;

use crate::browser::{use_following, use_on_paper};
use crate::views::workbench::loaded::Loaded;

/// The listing covers the stretch of this many bytes that holds the program counter, and some more on each side.
const STRETCH: u32 = 256;
const MORE_ON_SCREEN: u32 = STRETCH / 2;
const MORE_ON_PAPER: u32 = 16 * 1024;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
    pub pc: u32,
    /// The instruction word as it is fetched, which an upset may have changed. It is `None` if the
    /// instruction is skipped.
    pub word: Option<u32>,
}

/// A label that says what an instruction is for, if hardening has added it.
pub fn addition(instruction: &ListedInstruction) -> Html {
    let mark =
        |addition: Addition| html! { <em title={addition.meaning()}>{ addition.key() }</em> };
    instruction.addition.map(mark).unwrap_or_default()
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
        program.0.instructions(addresses.clone())
    });
    let list = use_following(Some(pc as usize));
    let row = |row: &ListedInstruction| {
        let is_current = row.address == pc;
        html! {
            <li>
                if let Some(name) = &row.symbol { <b>{ name }{ ":" }</b> }
                if let Some(line) = &row.line { <i>{ line }</i> }
                <p class={classes!(is_current.then_some("current"), row.addition.map(|_| "added"))}>
                    <span>{ format!("{:#x}", row.address) }</span>
                    if is_current && word != Some(row.word) {
                        <s>{ &row.text }</s><strong>{ "→ " }{ word.map_or("skipped".into(), |word| disassemble(word, pc, &program.0.executable)) }</strong>
                    } else { { &row.text } }
                    { addition(row) }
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
