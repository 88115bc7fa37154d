//! Describes a scenario's inputs in words, for a result that is printed or exported without its
//! link.

use upset_base::number::count;

use super::keys::{self, View};
use super::text_keys;
use super::{Group, OpenProgram, Parameter, Scenario, Value};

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
        let mut all = Vec::new();
        let runs_block = match self.value(&keys::VIEW) {
            View::Simulator | View::Scan => true,
            View::Processor => self.open_program().is_blocks(),
            _ => false,
        };
        if self.source.is_some() {
            all.push("Program: one’s own".into());
        } else if runs_block || self.is_set(&keys::PROGRAM) {
            all.push(self.in_words(&keys::PROGRAM));
        }
        all.extend(self.own_program_in_words());
        let changed =
            keys::ALL.iter().filter(|parameter| self.is_set(parameter) && is_input(parameter));
        all.extend(changed.map(|parameter| self.in_words(parameter)));
        all.extend(self.random.then(|| "Random upsets: on".into()));
        for row in text_keys::TEXTS {
            let items = row.field.items(self);
            if let Some(label) = row.label.filter(|_| !items.is_empty()) {
                all.push(format!("{label}: {}", items.join(", ")));
            }
        }
        all
    }

    /// Describes the user's own program for the processor, if there is one.
    fn own_program_in_words(&self) -> Option<String> {
        Some(match self.open_program() {
            OpenProgram::Blocks(_) | OpenProgram::Example(_) => return None,
            OpenProgram::Assembly { example, .. } => {
                format!("Assembly: {}", example.map_or("one’s own", |example| example.key))
            }
            OpenProgram::C { elf, .. } | OpenProgram::Executable { elf, .. } => {
                match self.lab_flags() {
                    Some(flags) => format!(
                        "C: one’s own, compiled at -{}; hardening: {}",
                        flags.optimise.key(),
                        flags.harden.key()
                    ),
                    None => format!("Executable: one’s own, of {} bytes", count(elf.len() as u64)),
                }
            }
        })
    }

    /// One parameter's name, key and value, as in "Swap time (t_v): 0.5".
    fn in_words(&self, parameter: &Parameter) -> String {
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
        match parameter.name.eq_ignore_ascii_case(parameter.id) {
            true => format!("{}: {value}", parameter.name),
            false => format!("{} ({}): {value}", parameter.name, parameter.id),
        }
    }
}

/// Whether a parameter belongs in the list of changed inputs. Tabs, playback and the page's looks
/// change no result, and the program has a line of its own.
fn is_input(parameter: &Parameter) -> bool {
    let others = [&*keys::PROGRAM, &keys::STEP, &keys::PROCESSOR_STEP, &keys::SPEED];
    !matches!(parameter.group, Group::Page | Group::Lessons)
        && !others.contains(&parameter)
        && View::of(parameter).and_then(View::tabs) != Some(parameter)
}
