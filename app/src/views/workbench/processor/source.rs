//! A source file, with the line that is running, each line's failures, and breakpoints.

use upset_processor::Run;
use upset_riscv::file::ListedLine;
use upset_riscv::sources::SourceFile;
use yew::prelude::*;

use crate::browser::use_following;
use crate::store::use_store;
use crate::views::workbench::loaded::Loaded;
use crate::views::workbench::margin::{REMOVED, by_line, use_margins};
use crate::views::workbench::player::{line_classes, pause_options};
use crate::widgets::{Field, Menu, prose};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
    pub current: Option<usize>,
}

#[component]
pub fn Source(Props { program, current }: &Props) -> Html {
    let store = use_store();
    let files = use_memo(program.clone(), |program| {
        let place = |file: &SourceFile| (file.name.to_owned(), file.lines_before);
        Vec::from_iter(program.0.own_source().files().iter().map(place))
    });
    // The pane turns to the running line's file whenever the run moves, and otherwise to the user's choice.
    let (shown, redraw) = (use_mut_ref(String::new), use_force_update());
    use_memo((program.clone(), *current), |(program, current)| {
        current.map(|line| shown.replace(program.0.own_source().locate(line).0.into()))
    });
    let (file, lines_before) =
        files.iter().find(|file| file.0 == *shown.borrow()).unwrap_or(&files[0]).clone();
    let on_choose = move |file| {
        shown.replace(file);
        redraw.force_update();
    };
    let lines = use_memo((program.clone(), file.clone()), |(program, file)| {
        program.0.executable.listing(file)
    });
    let margins = use_margins(by_line);
    let list = use_following(
        current.filter(|line| (lines_before..=lines_before + lines.len()).contains(line)),
    );
    let breaks = store.0.breakpoints.lines_of(program.text());
    let run = (program.clone(), store.processor_faults().to_vec());
    let reached = use_memo((!breaks.is_empty()).then_some(run), |run| {
        run.as_ref().map(|(program, faults)| Run::under(program.0.clone(), faults).lines_reached())
    });
    let missed = Option::as_ref(&reached).map(|reached| &breaks - reached).unwrap_or_default();
    let toggle = {
        let (store, program) = (store.clone(), program.clone());
        Callback::from(move |line: usize| {
            let program = program.clone();
            store.set_breakpoints(move |all| all.toggle(program.text(), line));
        })
    };
    let row = |(line, number): (&ListedLine, usize)| {
        let (shown_number, number) = (number, lines_before + number);
        let is_removed = line.is_removed || margins.is_removed(number);
        let class = line_classes(&[
            ("current", *current == Some(number)),
            ("breakpoint", breaks.contains(&number)),
            ("missed", missed.contains(&number)),
            ("removed", line.is_removed),
        ]);
        html! {
            <li>
                // The lines are too dense to be buttons. The field below sets a breakpoint by
                // keyboard.
                <div {class} onclick={toggle.reform(move |_| number)}>
                    <span translate="no" class="number">{ shown_number }</span>
                    <code translate="no">{ &line.text }</code>
                    if is_removed { <span class="margin">{ REMOVED }</span> } else { { margins.beside(number) } }
                </div>
                if missed.contains(&number) { <p class="caveat" role="status">{ prose(program.0.executable.why_missed(line)) }</p> }
            </li>
        }
    };
    let commit = {
        let (count, toggle) = (lines.len(), toggle.clone());
        move |text: String| {
            let number = text.trim().parse().ok().filter(|number| (1..=count).contains(number));
            number
                .map(|number| toggle.emit(lines_before + number))
                .ok_or(format!("Give a line from 1 to {count}."))
        }
    };
    html! {
        <section class="card stack listing source" aria-label="Source" aria-busy={margins.is_busy.to_string()}>
            if program.text().is_empty() {
                <h3>{ "Source" }</h3>
                <p class="hint">{ prose("This file does not hold its source text. `upset-lab processor build` puts it in, as does Clang’s `-g -gembed-source`.") }</p>
            } else {
                <header>
                    <h3 translate="no" class={classes!((files.len() > 1).then_some("unseen"))}>{ &file }</h3>
                    if files.len() > 1 {
                        <Menu<String> name="file" label="File" bare=true is_locked=false options={Vec::from_iter(files.iter().map(|file| (file.0.clone(), file.0.clone())))} chosen={file.clone()} {on_choose} />
                    }
                    <small class="margin-note">{ "Failures met at each line" }</small>
                </header>
                <ol ref={list} class="scrolls" tabindex="0" aria-label="Lines">{ for lines.iter().zip(1..).map(row) }</ol>
                <div class="row hint inspector">{ "Click a line to stop there, or type it:" }<Field key={breaks.len()} name="line" label="Line to stop at, or no longer" value="" {commit} /></div>
            }
            <div class="row hint inspector">{ pause_options(&store) }</div>
        </section>
    }
}
