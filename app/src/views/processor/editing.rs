//! The editor for assembly beside its score, and how to build a program in C.

use upset_core::assembly::{ASSEMBLY_EXAMPLES, AssemblyExample};
use upset_core::number::count;
use upset_core::processor::{EXAMPLES, Program};
use upset_core::scenario::keys::STACK_BYTES;
use upset_core::scenario::{Language, MachineKind};
use yew::prelude::*;

use crate::browser::{download, download_bytes};
use crate::store::{Store, use_store};
use crate::views::workbench::{Editor, LiveScan};
use crate::widgets::{OpenButton, Slider, deferred, markdown};

const MANUAL: &str = include_str!("../../../../docs/processor.md");
const HEADER: &str = include_str!("../../../../crates/core/riscv/lab.h");

/// The manual's section under a heading.
fn section(title: &str) -> Html {
    let text = MANUAL.split("\n## ").find_map(|section| section.strip_prefix(title));
    html! { <><h3>{ title }</h3>{ markdown(text.unwrap_or_default()) }</> }
}

#[component]
pub fn Editing() -> Html {
    let store = use_store();
    let is_set_work = store.assignment_text().is_some();
    let program = store.assembly().and_then(|_| store.processor_program().ok());
    let start = |example: &'static AssemblyExample| {
        let onclick =
            store.on(|scenario| Ok(scenario.edited_in(Language::Assembly, example.source)?));
        html! { <button {onclick}>{ example.name }</button> }
    };
    html! {
        <>
            <div class="editing">
                <div class="side">{ deferred(html! { <Editor language={Language::Assembly} /> }) }</div>
                <div class="side">
                    if let Some(program) = &program {
                        { stack_offer(&store, program) }
                        { printed(program) }
                        { deferred(html! { <LiveScan machine={MachineKind::Processor} /> }) }
                    } else if !store.locks(Language::Assembly) && !is_set_work {
                        <section class="card stack"><h3>{ "Or start from an example" }</h3><div class="buttons">{ for ASSEMBLY_EXAMPLES.iter().map(start) }</div></section>
                    }
                </div>
            </div>
            <details class="card" open={store.own_elf().is_some()}><summary>{ "Your own C" }</summary>{ deferred(html! { <OwnC /> }) }</details>
        </>
    }
}

fn printed(program: &Program) -> Html {
    const LONGEST: usize = 2000;
    let bytes =
        || program.output().iter().take(LONGEST / 3).map(|byte| format!("{byte:02x} ")).collect();
    let text: String =
        program.output_text().map_or_else(bytes, |text| text.chars().take(LONGEST).collect());
    html! {
        <section class="card stack printed">
            <h3>{ "Output, with no upset" }if program.output_text().is_none() { <small>{ " in hexadecimal" }</small> }</h3>
            <pre class="scrolls" translate="no" tabindex="0"><output name="output" aria-live="off">{ text }</output>if program.output().len() > LONGEST { { "…" } }</pre>
        </section>
    }
}

/// A button that gives a program the stack that it needs, if it has too little.
pub fn stack_offer(store: &Store, program: &Program) -> Html {
    let needed = program
        .stack_needed()
        .filter(|_| !store.is_locked(STACK_BYTES.id) && store.assignment_text().is_none());
    let offer = |bytes: u32| {
        let onclick = store.on(move |scenario| scenario.with_value(&STACK_BYTES, bytes));
        html! { <p><button class="primary" {onclick}>{ format!("Give it {} bytes of stack", count(bytes.into())) }</button></p> }
    };
    needed.map(offer).unwrap_or_default()
}

#[component]
fn OwnC() -> Html {
    let store = use_store();
    let mut files = vec![("lab.h", HEADER)];
    files.extend(EXAMPLES.iter().map(|example| (example.file, example.source)));
    files.dedup();
    let save_elf = {
        let store = store.clone();
        move |_| match store.elf().map_or_else(|| store.built_elf(), |elf| Ok(elf.into())) {
            Ok(elf) => download_bytes("program.elf", "application/octet-stream", &elf),
            Err(error) => store.load(Err(error)),
        }
    };
    html! {
        <div class="panels own-program">
            <section class="stack">{ section("Your own C") }</section>
            <div class="stack">
                <section class="stack">
                    <h3>{ "Files to start from" }</h3>
                    <div class="buttons" translate="no">
                        for (name, text) in files { <button onclick={move |_| download(name, "text/plain", text)}>{ name }</button> }
                    </div>
                    <div class="buttons"><OpenButton label="Open your ELF file" /><button onclick={save_elf}>{ "Save this program as an ELF file" }</button></div>
                    <Slider parameter={&*STACK_BYTES} />
                </section>
                <section class="stack">{ section("What the counts can claim") }</section>
            </div>
        </div>
    }
}
