//! Makes an assignment from a block program, assembly, C or an ELF file.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::number::{exact, round};
use upset_course::{Assignment, AssignmentFile, Score, Threshold, draft_from, thresholds_below};
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::Language;
use upset_riscv::compiler_flags::{Flags, Level};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::trial_scores::use_trial_scores;
use crate::browser::{download, random_name, use_settled};
use crate::same::Same;
use crate::store::{Store, use_store};
use crate::views::processor::ExecutablePicker;
use crate::views::simulator::{EditButton, ProgramPicker};
use crate::views::workbench::{Compiling, hardening_options, level_options};
use crate::widgets::{Field, Menu, OpenButton, prose};
use crate::work::{Request, Stage, use_compilation};

#[component]
pub fn Author() -> Html {
    let store = use_store();
    let start = {
        let store = store.clone();
        move |_| match draft_from(&store) {
            Ok(mut file) => {
                file.id = Some(random_name());
                file.brief.terms.thresholds = unset_thresholds();
                file.brief.terms.marking_seed = Some((js_sys::Math::random() * 1e9) as u64);
                store.edit_lecturer_work(move |lecturer| lecturer.set_assignment(file));
            }
            Err(error) => store.load(Err(error)),
        }
    };
    let file = store.0.lecturer.assignment.clone();
    let is_new_build =
        |elf: &&[u8]| file.iter().flat_map(|file| &file.brief.elf).any(|given| given != elf);
    let is_usable = store.c_text().is_some()
        || file.iter().all(|file| EntryKind::taken_by(file) != EntryKind::C);
    let replace = store
        .open_program()
        .own_elf()
        .filter(is_new_build)
        .filter(|_| is_usable)
        .map(<[u8]>::to_vec)
        .map(|elf| {
            let store = store.clone();
            move |_| {
                let (elf, text) = (elf.clone(), store.c_text().map(String::from));
                change(&store, move |file| {
                    file.brief.reference = text.unwrap_or(file.brief.reference.clone());
                    file.brief.elf = Some(elf);
                    file.input_bytes.clear();
                    file.read_input_bytes();
                });
            }
        });
    html! {
        <>
            <div class="card row spaced">
                <ExecutablePicker />
                if store.open_program().is_blocks() { <ProgramPicker stories=false /><EditButton /> }
                <button class={classes!(file.is_none().then_some("primary"))} onclick={start}>
                    { if file.is_none() { "Make an assignment from it" } else { "Start again from it" } }
                </button>
                if let Some(onclick) = replace { <button {onclick}>{ "Make it this one’s reference" }</button> }
                <OpenButton />
            </div>
            <Compiling />
            if let Some(file) = file { <Form {file} /> } else {
                <p>{ "Choose a program, or open a block program, assembly, C or an ELF file. It defines the job, and is where students start. Its inputs, limits and marks are suggested for you to change. To change an assignment that you have set, open your copy of it." }</p>
            }
        </>
    }
}

/// Placeholder thresholds, which a new assignment has until its reference has been scanned.
fn unset_thresholds() -> Vec<Threshold> {
    vec![Threshold { marks: 0.01, most: 0.0 }]
}

fn change(store: &Store, edit: impl FnOnce(&mut AssignmentFile) + 'static) {
    store.edit_lecturer_work(|lecturer| {
        if let Some(mut file) = lecturer.assignment.as_deref().cloned() {
            edit(&mut file);
            lecturer.set_assignment(file);
        }
    });
}

/// Compiles a reference in C whenever its text or its flags change, and tells how far that has come.
#[hook]
fn use_reference_code(store: &Store, file: &Rc<AssignmentFile>) -> Option<Stage> {
    let due = use_memo(file.clone(), |file| {
        Some(Request {
            text: file.brief.reference.as_str().into(),
            flags: file.flags.filter(|_| file.lacks_code())?,
        })
    });
    let settled = use_settled(Option::clone(&due)).flatten();
    let stage = use_compilation(settled.clone());
    let store = store.clone();
    use_effect_with(
        settled.zip(stage.result().and_then(|result| result.elf.clone())),
        move |compiled| {
            if let Some((_, elf)) = compiled.clone() {
                change(&store, move |file| {
                    file.brief.elf = Some(elf);
                    file.read_input_bytes();
                });
            }
        },
    );
    due.is_some().then_some(stage)
}

#[derive(PartialEq, Properties)]
struct Props {
    file: Rc<AssignmentFile>,
}

#[component]
fn Form(Props { file }: &Props) -> Html {
    let store = use_store();
    let terms = &file.brief.terms;
    let compiling = use_reference_code(&store, file);
    // The prose, the id and the marks have no bearing on a score, so changing them starts no scan.
    let mut scoring = AssignmentFile::clone(file);
    scoring.id = None;
    scoring.brief.title = "Draft".into();
    scoring.brief.task.clear();
    scoring.brief.terms.thresholds = unset_thresholds();
    let settled = use_settled(scoring.to_string()).filter(|_| compiling.is_none());
    let checked = use_memo(settled, |text| {
        Some(Assignment::parse(text.as_ref()?).map(|assignment| Same(assignment.into())))
    });
    let trial_scores =
        use_trial_scores((*checked).as_ref().and_then(|checked| checked.as_ref().ok()));
    let text = file.to_string();
    let unsized_input = terms.inputs.iter().find(|input| file.bytes_of(&input.name).is_none());
    let mistake = match unsized_input {
        _ if let Some(stage) = &compiling => {
            stage.result().and_then(|result| result.entry().err()).map(|error| error.0)
        }
        Some(input) => Some(format!(
            "The file does not say how large each value of `{}` is. Choose its size above, or build the file with `-g`.",
            input.name
        )),
        None => AssignmentFile::parse(&text)
            .err()
            .or((*checked).clone().and_then(Result::err))
            .map(|error| error.0),
    };
    let mark_below = {
        let store = store.clone();
        Callback::from(move |score| {
            change(&store, move |file| file.brief.terms.thresholds = thresholds_below(score));
        })
    };
    let bare = trial_scores.bare_score();
    let is_unset = terms.thresholds == unset_thresholds();
    use_effect_with(bare.filter(|_| is_unset), {
        let mark_below = mark_below.clone();
        move |score| score.iter().for_each(|score| mark_below.emit(*score))
    });
    let is_ready = mistake.is_none() && trial_scores.is_sound() && !is_unset;
    let is_busy = mistake.is_none()
        && !matches!(compiling, Some(Stage::Stopped(_)))
        && (trial_scores.is_busy() || is_unset && bare.is_some());
    let open = {
        let store = store.clone();
        let text = text.clone();
        move |_| store.load(store.with_assignment(text.clone()))
    };
    let fields = Fields { store: &store, file };
    html! {
        <div class="panels author" aria-busy={is_busy.to_string()}>
            { fields.task() }
            { fields.limits_and_marks() }
            <div class="card wide stack">
                <div class="stack" role="status">
                    if let Some(why) = mistake { <p class="caveat">{ prose(&why) }</p> } else if let Some(stage) = &compiling { { stage.view() } } else { { trial_scores.view(terms, &mark_below) } }
                </div>
                <div class="buttons">
                    <button disabled={bare.is_none()} onclick={move |_| bare.iter().for_each(|score| mark_below.emit(*score))}>{ "Suggest marks" }</button>
                    <button disabled={!is_ready} onclick={move |_| download("assignment.md", "text/markdown", &text)}>{ "Save your copy" }</button>
                    <button disabled={!is_ready} class="primary" onclick={open}>{ "Open it as a student" }</button>
                </div>
                <p class="hint">{ "Your copy holds the marking seed and the id, so keep it, and make later changes to it. Open it as a student to try for full marks, and then hand it out from Share." }</p>
            </div>
        </div>
    }
}

/// The form's controls.
struct Fields<'a> {
    store: &'a Store,
    file: &'a Rc<AssignmentFile>,
}

impl Fields<'_> {
    /// A field for one line of the assignment's file. `forget` removes the line's old value before
    /// the new one is set.
    fn line(
        &self,
        name: &'static str,
        label: &'static str,
        value: String,
        forget: Rc<dyn Fn(&mut AssignmentFile)>,
    ) -> Html {
        let store = self.store.clone();
        let commit = move |text: String| {
            let mut file = store.0.lecturer.assignment.as_deref().cloned().ok_or("")?;
            forget(&mut file);
            if !text.trim().is_empty() {
                file.set(name, text.trim())?;
            }
            if name == "input" && !file.input_bytes.is_empty() {
                file.read_input_bytes();
            }
            store.edit_lecturer_work(move |lecturer| lecturer.set_assignment(file));
            Ok(())
        };
        html! { <label class="term-field"><span>{ label }</span><Field {name} {label} {value} {commit} /></label> }
    }

    fn single(&self, name: &'static str, label: &'static str, value: impl ToString) -> Html {
        self.line(name, label, value.to_string(), Rc::new(|_| ()))
    }

    /// A menu's handler, which sets the line `name` to the chosen word followed by `suffix`.
    fn chooser(&self, name: &'static str, suffix: String) -> Callback<String> {
        let store = self.store.clone();
        Callback::from(move |word: String| {
            let Some(mut file) = store.0.lecturer.assignment.as_deref().cloned() else { return };
            match file.set(name, &(word + &suffix)) {
                Ok(()) => store.edit_lecturer_work(move |lecturer| lecturer.set_assignment(file)),
                Err(why) => store.load(Err(InputError(why))),
            }
        })
    }

    /// A text area's handler, which stores its text in the assignment with `put`.
    fn on_typed(&self, put: fn(&mut AssignmentFile, String)) -> Callback<InputEvent> {
        let store = self.store.clone();
        Callback::from(move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
            change(&store, move |file| put(file, text));
        })
    }

    fn task(&self) -> Html {
        let brief = &self.file.brief;
        let store = self.store.clone();
        let retitle = move |title: String| match title.trim() {
            "" => Err("It needs a title.".into()),
            _ => {
                change(&store, move |file| file.brief.title = title);
                Ok(())
            }
        };
        let inputs = brief.terms.inputs.iter().enumerate().map(|(index, input)| {
            let value = format!("{} from {} to {}", input.name, input.low, input.high);
            let sizes = [("", "Choose…"), ("1", "1 byte"), ("2", "2 bytes"), ("4", "4 bytes")];
            let bytes = self.file.bytes_of(&input.name);
            let chosen = sizes.iter().find(|(word, _)| word.parse().ok() == bytes).map_or("", |size| size.0);
            html! {
                <>
                    { self.line("input", "Input", value, Rc::new(move |file| _ = file.brief.terms.inputs.remove(index))) }
                    if self.file.takes_executables() {
                        <Menu name="input_bytes" label="Size of each value" options={sizes[usize::from(bytes.is_some())..].to_vec()} {chosen} on_choose={self.chooser("input_bytes", format!(" for {}", input.name))} />
                    }
                </>
            }
        });
        let marking_seed =
            brief.terms.marking_seed.map(|seed| seed.to_string()).unwrap_or_default();
        html! {
            <section class="card stack">
                <h3>{ "The task" }</h3>
                <label class="term-field"><span>{ "Title" }</span><Field name="title" label="Title" value={brief.title.clone()} commit={retitle} /></label>
                <textarea class="copyable" name="task" rows="5" aria-label="The task, in Markdown" value={brief.task.clone()} oninput={self.on_typed(|file, text| file.brief.task = text)} />
                { for inputs }{ self.single("input", "Another input", "") }
                { self.single("seed", "Seed for students", brief.terms.seed) }
                { self.line("marking_seed", "Seed for marking", marking_seed, Rc::new(|file| file.brief.terms.marking_seed = None)) }
                { self.single("id", "Id for saved work", self.file.lasting_id()) }
                <details>
                    <summary>{ if matches!(EntryKind::taken_by(self.file), EntryKind::C | EntryKind::Executable) { "The C text that students get" } else { "The reference program" } }</summary>
                    <textarea class="copyable reference" name="reference" rows="12" wrap="off" translate="no" spellcheck="false" aria-label="The reference program" value={brief.reference.clone()} oninput={self.on_typed(|file, text| file.brief.reference = text)} />
                </details>
            </section>
        }
    }

    fn limits_and_marks(&self) -> Html {
        let terms = &self.file.brief.terms;
        let limits = terms.limits;
        let is_riscv = self.file.takes_executables();
        let is_simulated = self.file.machine == MachineKind::Simulator && !is_riscv;
        let marks =
            terms.thresholds.iter().enumerate().map(|(index, Threshold { marks, most })| {
                let value = format!("{} for at most {}", exact(*marks), exact(*most));
                self.line(
                    "mark",
                    "Marks",
                    value,
                    Rc::new(move |file| _ = file.brief.terms.thresholds.remove(index)),
                )
            });
        let machines = match is_riscv {
            true => {
                vec![("processor", "Several seeded sets"), ("simulator", "The starting values")]
            }
            false => vec![("processor", "The processor"), ("simulator", "The simulator")],
        };
        let is_c = EntryKind::taken_by(self.file) == EntryKind::C
            || Language::of(&self.file.brief.reference) == Language::C;
        let levels: Vec<_> = level_options().into_iter().chain([("", "By the student")]).collect();
        let store = self.store.clone();
        let choose_level = move |word: String| {
            change(&store, move |file| {
                let harden = file.flags.unwrap_or_default().harden;
                file.flags = Level::named(&word).map(|level| Flags::from(level).hardened(harden));
            });
        };
        html! {
            <section class="card stack">
                <h3>{ "Limits and marks" }</h3>
                <div class="settings">
                    if is_c { <Menu name="entry_level" label="Entries are compiled" options={levels} chosen={self.file.flags.map_or("", |flags| flags.optimise.key())} on_choose={choose_level} /> }
                    if let Some(flags) = self.file.flags { <Menu name="entry_hardening" label="With hardening" options={hardening_options()} chosen={flags.harden.key()} on_choose={self.chooser("harden", String::new())} /> }
                    <Menu name="machine" label="Scored on" options={machines} chosen={self.file.machine.key()} on_choose={self.chooser("machine", String::new())} />
                    <Menu name="score" label="Score" options={vec![("failures", "Failures"), ("risk", "Risk")]} chosen={terms.score.key()} on_choose={self.chooser("score", String::new())} />
                    { self.single("steps", "Steps", limits.steps) }
                    if is_riscv { { self.single("ram_bytes", "Bytes of RAM", limits.ram_bytes) } } else {
                        { self.single("cells", "Cells", limits.cells) }
                        { self.single("statements", "Statements × blocks", limits.statements) }
                    }
                    if is_simulated { { self.single("reads", "Cells read at once", limits.reads) } }
                    if terms.score == Score::Risk && !is_riscv {
                        if is_simulated { { self.single("jump_bits", "Weight of a jump", exact(round(terms.weights.jump_bits, 6))) } }
                        { self.single("frame_steps", if is_simulated { "Period in steps" } else { "Period in instructions" }, terms.weights.frame_steps) }
                    }
                </div>
                if is_simulated { <p class="hint">{ "In the simulator nothing strikes inside a statement, so a few long statements can score well with no defence." }</p> }
                { for marks }{ self.single("mark", "Another mark", "") }
            </section>
        }
    }
}
