//! The controls for each part of an assignment's file.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::number::{exact, round};
use upset_course::{AssignmentFile, Score, Threshold};
use upset_lab::assignment_script::{EntryKind, FlightTerms};
use upset_lab::scenario::Language;
use upset_riscv::compiler_flags::{Flags, Level};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::store::Store;
use crate::views::workbench::{hardening_options, level_options};
use crate::widgets::{Field, Menu, prose};

/// Changes a part of the lecturer's assignment.
pub fn change(store: &Store, edit: impl FnOnce(&mut AssignmentFile) + 'static) {
    store.edit_lecturer_work(|lecturer| lecturer.edit_assignment(edit));
}

/// The form's controls.
pub struct Fields<'a> {
    pub store: &'a Store,
    pub file: &'a Rc<AssignmentFile>,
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
            change(&store, move |present| *present = file);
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
                Ok(()) => change(&store, move |present| *present = file),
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

    /// A field for each line that entries read, and one for a further line.
    fn stdin(&self) -> Html {
        let field = |index: usize| {
            let store = self.store.clone();
            let commit = move |text: String| {
                let mut file = store.0.lecturer.assignment.as_deref().cloned().ok_or("")?;
                // The edited line keeps its place among the others.
                let later = file.stdin.split_off(index.min(file.stdin.len()));
                if !text.trim().is_empty() {
                    file.set("stdin", text.trim())?;
                }
                file.stdin.extend(later.into_iter().skip(1));
                change(&store, move |present| *present = file);
                Ok(())
            };
            let line = self.file.stdin.get(index).map(ToString::to_string);
            let label = if line.is_some() { "Line of stdin" } else { "Another line of stdin" };
            html! { <label class="term-field"><span>{ label }</span><Field name="stdin_line" {label} value={line.unwrap_or_default()} {commit} /></label> }
        };
        html! {
            <>
                { for (0..=self.file.stdin.len()).map(field) }
                <p class="hint">{ prose("Entries read those lines. Numbers in braces are drawn from the seed, as in `{1 to 9}` or `{5 from -0.5 to 2.0}`.") }</p>
            </>
        }
    }

    /// The fields for how entries are flown.
    fn flight(&self, flight: &FlightTerms) -> Html {
        let range = |[low, high]: [i32; 2]| format!("{low} to {high}");
        html! {
            <>
                { self.single("friction", "Friction", range(flight.friction)) }
                { self.single("strike_from", "First struck frame", range(flight.strike_from)) }
                <div class="settings">
                    { self.single("frames", "Frames", flight.frames) }
                    { self.single("struck_frames", "Struck frames", flight.struck_frames) }
                    { self.single("watchdog", "Watchdog", flight.watchdog) }
                    { self.single("frame_steps", "Steps in a frame", self.file.shown_flight().map_or(0, |it| it.frame_steps)) }
                </div>
                <p class="hint">{ "Entries fly in the antenna’s world. The friction and the first struck frame are drawn from the seed." }</p>
            </>
        }
    }

    pub fn task(&self) -> Html {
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
                if self.file.takes_executables() { { self.stdin() } }
                if let Some(flight) = &self.file.flight { { self.flight(flight) } }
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

    pub fn limits_and_marks(&self) -> Html {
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
        let complete_at = self.file.complete_at.map(exact).unwrap_or_default();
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
                    if is_c { <Menu name="entry_level" label="Compiled at" options={levels} chosen={self.file.flags.map_or("", |flags| flags.optimise.key())} on_choose={choose_level} /> }
                    if let Some(flags) = self.file.flags { <Menu name="entry_hardening" label="With hardening" options={hardening_options()} chosen={flags.harden.key()} on_choose={self.chooser("harden", String::new())} /> }
                    <Menu name="machine" label="Scored on" options={machines} chosen={self.file.machine.key()} on_choose={self.chooser("machine", String::new())} />
                    <Menu name="score" label="Score" options={vec![("failures", "Failures"), ("risk", "Risk")]} chosen={terms.score.key()} on_choose={self.chooser("score", String::new())} />
                    { self.single("steps", if self.file.flight.is_some() { "Steps of work in a frame" } else { "Steps" }, limits.steps) }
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
                { self.line("complete_at", "Complete at marks", complete_at, Rc::new(|file| file.complete_at = None)) }
                <p class="hint">{ "A package tells its course that the work is complete at full marks, unless you give fewer here." }</p>
            </section>
        }
    }
}
