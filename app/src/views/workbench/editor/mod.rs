//! The editor for every language, beside the program's score.

mod code_editor;
mod compiled;
mod compiling;
mod draft_list;
mod file_tabs;
mod languages;
mod live_scan;
mod streams;
mod text;

use std::cell::Cell;
use std::rc::Rc;

use pulldown_cmark::HeadingLevel;
use upset_base::fault_space::MachineKind;
use upset_base::number::count;
use upset_lab::scenario::Language;
use upset_lab::scenario::keys::STACK_BYTES;
use yew::prelude::*;

use self::code_editor::Link;
use self::compiled::Compiled;
pub use self::compiling::{
    UnrunText, compiling_notice, hardening_options, level_options, use_compiled_c,
};
use self::languages::room_of;
use self::live_scan::LiveScan;
use self::streams::{Input, printed};
use self::text::Editor;
use super::coach::Coach;
use super::flight::WorldCard;
use super::loaded::Loaded;
use super::margin::{by_line, use_margins};
use super::planner::Planning;
use super::report::ReportButton;
use super::simulator;
use crate::browser::download_bytes;
use crate::store::files::FileAction;
use crate::store::{Action, use_store};
use crate::widgets::outline::sections;
use crate::widgets::{Slider, deferred, markdown};
use crate::work::Stage;

const CLAIMS: &str = include_str!("../../../../../docs/claims.md");

#[component]
pub fn Editing() -> Html {
    let store = use_store();
    let (language, machine) = (store.editor_language(), store.workbench().machine());
    let is_processor = machine == MachineKind::Processor;
    let is_running = !store.has_nothing_to_run();
    let program =
        use_memo((store.only_program(machine), is_processor && is_running), |(_, is_due)| {
            is_due.then(|| store.processor_program().ok().map(Loaded)).flatten()
        });
    let compilation = use_compiled_c(&store);
    let is_behind = compilation.is_some() || store.is_editor_ahead();
    let is_compiling = compilation.is_some_and(|stage| {
        stage.is_busy() || matches!(stage, Stage::Done(result) if result.elf.is_some())
    });
    let margins = use_margins(by_line);
    // The line that is pointed at, and whether that is in the editor.
    let pointed = use_state_eq(|| None::<(usize, bool)>);
    let pointers = use_memo((), |()| {
        let last = Rc::new(Cell::new(0));
        [true, false].map(|is_in_editor| {
            let (pointed, last) = (pointed.setter(), last.clone());
            // A click on an instruction takes the caret to its line, which must not scroll the
            // instructions away from under the pointer.
            Callback::from(move |line| {
                if last.replace(line) != line {
                    pointed.set(Some((line, is_in_editor)));
                }
            })
        })
    });
    let on_choose = use_callback(store.0.dispatcher(), |line, lab| {
        lab.dispatch(Action::File(FileAction::GoTo(line, 1)));
    });
    let is_c = language == Language::C;
    let linked = pointed.filter(|_| is_c && !store.is_editor_ahead());
    let line = linked.map(|(line, _)| line);
    let followed = linked.filter(|(_, is_in_editor)| *is_in_editor).map(|(line, _)| line);
    // The simulator's count would contradict the score of an assignment for the processor.
    let is_scored = is_processor || store.assignment().is_none_or(|file| file.machine == machine);
    let link = Link {
        margins: (is_scored && !is_behind).then_some(margins),
        line,
        on_line: if is_c { pointers[0].clone() } else { Callback::noop() },
    };
    html! {
        <>
            <div class="editing">
                <div class="side">
                    { deferred(html! { <Editor {language} {link} /> }) }
                    if !is_processor { { deferred(html! { <simulator::Debugger /> }) } }
                </div>
                <div class="side">
                    if language != Language::Block {
                        if let Some(program) = Option::clone(&program).filter(|it| it.0.flight().is_some() || it.0.makes_flight_calls()) {
                            <div>{ deferred(html! { <WorldCard {program} {is_behind} /> }) }</div>
                        }
                        <Input is_read={program.iter().any(|program| program.0.reads_input())} />
                        if let Some(program) = &*program { { printed(&program.0) } }
                    }
                    if is_running && is_scored { { deferred(html! {
                        <LiveScan {is_behind} {is_compiling}>
                            if is_processor { <Coach {is_behind} /> }
                            if let Some(program) = Option::clone(&program).filter(|_| is_c) {
                                <Compiled {program} linked={line} {followed} on_point={pointers[1].clone()} {on_choose} />
                            }
                        </LiveScan>
                    }) } }
                </div>
            </div>
            if is_c { { deferred(html! { <Planning /> }) } }
            if is_processor {
                <details class="card"><summary>{ "The stack, the file, a report, and what the counts can claim" }</summary>{ deferred(html! { <Further /> }) }</details>
            }
        </>
    }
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
        <div class="panels">
            <section class="stack">
                if let Ok(program) = store.processor_program() {
                    <p>{ format!("The program has {} bytes of RAM, with {}.", count(program.ram_bytes() as u64), room_of(&program)) }</p>
                }
                <Slider parameter={&*STACK_BYTES} />
                <div class="buttons"><button onclick={save_elf}>{ "Save this program as an ELF file" }</button><ReportButton /></div>
            </section>
            <section class="stack">{ for sections(CLAIMS, HeadingLevel::H1).iter().map(|section| markdown(section.body)) }</section>
        </div>
    }
}
