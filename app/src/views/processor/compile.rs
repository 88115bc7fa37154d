//! How to build a program of one's own, and the files to start from.

use upset_core::processor::EXAMPLES;
use upset_core::scenario::keys::STACK_BYTES;
use yew::prelude::*;

use crate::browser::{download, download_bytes};
use crate::store::use_store;
use crate::widgets::{OpenButton, Slider, markdown};

const MANUAL: &str = include_str!("../../../../docs/processor.md");
const HEADER: &str = include_str!("../../../../crates/core/riscv/lab.h");

/// The manual's section under a heading.
fn section(title: &str) -> Html {
    let text = MANUAL.split("\n## ").find_map(|section| section.strip_prefix(title));
    html! { <><h3>{ title }</h3>{ markdown(text.unwrap_or_default()) }</> }
}

#[component]
pub fn Compile() -> Html {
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
            <section class="card stack">{ section("Your own program") }</section>
            <div class="stack">
                <section class="card stack">
                    <h3>{ "Files to start from" }</h3>
                    <div class="buttons" translate="no">
                        for (name, text) in files { <button onclick={move |_| download(name, "text/plain", text)}>{ name }</button> }
                    </div>
                    <div class="buttons"><OpenButton label="Open your ELF file" /><button onclick={save_elf}>{ "Save this program as an ELF file" }</button></div>
                    <Slider parameter={&*STACK_BYTES} />
                </section>
                <section class="card stack">{ section("What the counts can claim") }</section>
            </div>
        </div>
    }
}
