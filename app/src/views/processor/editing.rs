//! The editor for C and assembly, beside its score.

use pulldown_cmark::HeadingLevel;
use upset_base::fault_space::MachineKind;
use upset_base::number::count;
use upset_lab::scenario::Language;
use upset_lab::scenario::keys::STACK_BYTES;
use upset_processor::scan::Scan;
use upset_processor::{EXAMPLES, Program};
use upset_riscv::assembly::ASSEMBLY_EXAMPLES;
use yew::prelude::*;

use super::compiled::Compiled;
use super::defences::Defences;
use super::{Loaded, choose_program};
use crate::browser::download_bytes;
use crate::store::{Store, use_store};
use crate::views::workbench::{Editor, Link, LiveScan, use_compiled_c, use_margins};
use crate::widgets::outline::sections;
use crate::widgets::{Slider, deferred, markdown};
use crate::work::Stage;

const CLAIMS: &str = include_str!("../../../../docs/claims.md");

#[component]
pub fn Editing() -> Html {
    let store = use_store();
    let language = store.processor_language();
    let is_running = !store.text_in(language).is_empty();
    let program = is_running.then(|| store.processor_program().ok()).flatten();
    let is_free = !store.locks(language) && store.assignment_text().is_none();
    html! {
        <>
            <Workbench {language} program={program.map(Loaded)} {is_free} />
            if language == Language::C { { deferred(html! { <Defences /> }) } }
            <details class="card"><summary>{ "The stack, the file, and what the counts can claim" }</summary>{ deferred(html! { <Further /> }) }</details>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    language: Language,
    /// The program that runs: the editor's text, or its last version that compiled.
    program: Option<Loaded>,
    /// Whether another program may be chosen.
    is_free: bool,
}

#[component]
fn Workbench(&Props { language, ref program, is_free }: &Props) -> Html {
    let store = use_store();
    let is_behind = use_compiled_c(&store).is_some_and(|stage| {
        stage.is_busy() || matches!(stage, Stage::Done(result) if result.elf.is_some())
    });
    let is_current = store.typed_text(language) == store.text_in(language);
    let margins = use_margins(program.is_some(), Scan::by_calling_line);
    // The line that is pointed at, and whether that is in the editor.
    let pointed = use_state_eq(|| None::<(usize, bool)>);
    let wanted = use_state(|| None::<(usize, u32)>);
    let pointers = use_memo((), |()| {
        [true, false].map(|is_in_editor| {
            let pointed = pointed.setter();
            Callback::from(move |line| pointed.set(Some((line, is_in_editor))))
        })
    });
    let on_choose = use_callback(wanted.clone(), |line, wanted| {
        wanted.set(Some((line, wanted.map_or(0, |(_, asked)| asked + 1))));
    });
    let is_c = language == Language::C;
    let linked = pointed.filter(|_| is_c && is_current && program.is_some());
    let line = linked.map(|(line, _)| line);
    let link = Link {
        margins: is_current.then_some(margins),
        line,
        wanted: *wanted,
        on_line: if is_c { pointers[0].clone() } else { Callback::noop() },
    };
    let start = |(key, name): (&'static str, &'static str)| {
        let store = store.clone();
        html! { <button onclick={move |_| choose_program(&store, key)}>{ name }</button> }
    };
    let examples = EXAMPLES
        .iter()
        .map(|example| (example.key, example.name))
        .chain(ASSEMBLY_EXAMPLES.iter().map(|example| (example.key, example.name)));
    html! {
        <div class="editing">
            <div class="side">{ deferred(html! { <Editor {language} {link} /> }) }</div>
            <div class="side">
                if let Some(program) = program {
                    { stack_offer(&store, &program.0) }
                    { printed(&program.0) }
                    { deferred(html! {
                        <LiveScan machine={MachineKind::Processor} {is_behind}>
                            if is_c { <Compiled program={program.clone()} linked={line} followed={line.filter(|_| linked.is_some_and(|(_, is_in_editor)| is_in_editor))} on_point={pointers[1].clone()} {on_choose} /> }
                        </LiveScan>
                    }) }
                } else if is_free {
                    <section class="card stack"><h3>{ "Or start from an example" }</h3><div class="buttons">{ for examples.map(start) }</div></section>
                }
            </div>
        </div>
    }
}

fn printed(program: &Program) -> Html {
    html! {
        <section class="card stack printed">
            <h3>{ "Output, with no upset" }if program.output_text().is_none() { <small>{ " in hexadecimal" }</small> }</h3>
            <pre class="scrolls" translate="no" tabindex="0"><output name="output" aria-live="off">{ program.shown_output() }</output></pre>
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
fn Further() -> Html {
    let store = use_store();
    let save_elf = {
        let store = store.clone();
        move |_| match store
            .open_program()
            .elf()
            .map_or_else(|| store.built_elf(), |elf| Ok(elf.into()))
        {
            Ok(elf) => download_bytes("program.elf", "application/octet-stream", &elf),
            Err(error) => store.load(Err(error)),
        }
    };
    html! {
        <div class="panels own-program">
            <section class="stack">
                <Slider parameter={&*STACK_BYTES} />
                <div class="buttons"><button onclick={save_elf}>{ "Save this program as an ELF file" }</button></div>
            </section>
            <section class="stack">{ for sections(CLAIMS, HeadingLevel::H1).iter().map(|section| markdown(section.body)) }</section>
        </div>
    }
}
