//! Describes a scenario's inputs in words, for a result that is printed or exported without its
//! link.

use upset_base::number::count;

use super::keys::{self, View};
use super::subject::RANDOM;
use super::text_keys;
use super::{Group, OpenProgram, Parameter, Scenario, Value};

/// The value that stands for a text of the user's, which is too long to state.
const OWN: &str = "own";

/// One input, as a printed or saved result states it.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct StatedInput {
    /// The input's key in links.
    pub key: &'static str,
    /// The value alone, for a cell of a CSV.
    pub value: String,
    /// The input's name and value, for a reader.
    pub words: String,
}

impl StatedInput {
    fn new(key: &'static str, value: &str, words: &str) -> Self {
        Self { key, value: value.into(), words: words.into() }
    }
}

impl Scenario {
    /// A line for every input that differs from its default, and for the program if the view runs
    /// one.
    ///
    /// ```
    /// let scenario = upset_lab::Scenario::from_link("t_v=0.5&panel=latency&theme=dark")?;
    /// assert_eq!(scenario.inputs_in_words(), ["Swap time (t_v): 0.5"]);
    /// # Ok::<(), upset_base::InputError>(())
    /// ```
    pub fn inputs_in_words(&self) -> Vec<String> {
        let runs_block = match self.value(&keys::VIEW) {
            View::Simulator | View::Scan => true,
            View::Processor => self.open_program().is_blocks(),
            _ => false,
        };
        let always: &[&Parameter] = if runs_block { &[&keys::PROGRAM] } else { &[] };
        self.stated_inputs(always).into_iter().map(|input| input.words).collect()
    }

    /// The inputs that differ from their defaults, and those of `always` even if they do not.
    pub(super) fn stated_inputs(&self, always: &[&Parameter]) -> Vec<StatedInput> {
        let is_stated =
            |parameter: &Parameter| self.is_set(parameter) || always.contains(&parameter);
        let mut all = Vec::new();
        if self.source.is_some() {
            all.push(StatedInput::new(text_keys::SOURCE.id, OWN, "Program: one’s own"));
        } else if is_stated(&keys::PROGRAM) {
            all.push(self.stated(&keys::PROGRAM));
        }
        all.extend(self.stated_own_program());
        let stated =
            keys::ALL.iter().filter(|parameter| is_stated(parameter) && is_input(parameter));
        all.extend(stated.map(|parameter| self.stated(parameter)));
        all.extend(self.random.then(|| StatedInput::new(RANDOM, "true", "Random upsets: on")));
        for row in text_keys::TEXTS {
            let items = row.field.items(self);
            if let Some(label) = row.label.filter(|_| !items.is_empty()) {
                let words = format!("{label}: {}", items.join(", "));
                all.push(StatedInput::new(row.id, &items.join(";"), &words));
            }
        }
        all
    }

    /// Describes the user's own program for the processor, if there is one.
    fn stated_own_program(&self) -> Option<StatedInput> {
        Some(match self.open_program() {
            OpenProgram::Blocks(_) | OpenProgram::Example(_) => return None,
            OpenProgram::Assembly { example, .. } => {
                let key = example.map(|example| example.key);
                let words = format!("Assembly: {}", key.unwrap_or("one’s own"));
                StatedInput::new(text_keys::ASSEMBLY.id, key.unwrap_or(OWN), &words)
            }
            OpenProgram::C { elf, .. } | OpenProgram::Executable { elf, .. } => {
                let words = match self.lab_flags() {
                    Some(flags) => format!(
                        "C: one’s own, compiled at -{}; hardening: {}",
                        flags.optimise.key(),
                        flags.harden.key()
                    ),
                    None => format!("Executable: one’s own, of {} bytes", count(elf.len() as u64)),
                };
                StatedInput::new(text_keys::ELF.id, &words, &words)
            }
        })
    }

    /// One parameter's name, key and value, as in "Swap time (t_v): 0.5".
    fn stated(&self, parameter: &Parameter) -> StatedInput {
        let value = match self.get(parameter) {
            Value::Flag(on) => if on { "on" } else { "off" }.into(),
            Value::Choice(key) => parameter
                .options()
                .iter()
                .find(|option| option.0 == key)
                .map_or(key, |option| option.1)
                .into(),
            number => number.to_string(),
        };
        let words = match parameter.name.eq_ignore_ascii_case(parameter.id) {
            true => format!("{}: {value}", parameter.name),
            false => format!("{} ({}): {value}", parameter.name, parameter.id),
        };
        StatedInput::new(parameter.id, &self.get(parameter).to_string(), &words)
    }
}

/// Whether a parameter belongs in the list of changed inputs. Tabs, playback and the page's looks
/// change no result, and the program has a line of its own.
fn is_input(parameter: &Parameter) -> bool {
    let others =
        [&*keys::PROGRAM, &keys::STEP, &keys::PROCESSOR_STEP, &keys::SPEED, &keys::FRAME_SPEED];
    !matches!(parameter.group, Group::Page | Group::Lessons)
        && !others.contains(&parameter)
        && View::of(parameter).and_then(View::tabs) != Some(parameter)
}
