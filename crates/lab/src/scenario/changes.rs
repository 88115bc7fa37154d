//! The inputs behind a result, in words, for wherever it goes without its link.

use upset_base::number::{count, exact};

use super::keys::{self, View};
use super::{Group, Parameter, Scenario, Value};

impl Scenario {
    /// Every input that differs from its default, and the program wherever one runs.
    ///
    /// ```
    /// let scenario = crate::Scenario::from_link("t_v=0.5&panel=latency&theme=dark")?;
    /// assert_eq!(scenario.inputs_in_words(), ["Swap time (t_v): 0.5"]);
    /// # Ok::<(), upset_base::InputError>(())
    /// ```
    pub fn inputs_in_words(&self) -> Vec<String> {
        let mut all = Vec::new();
        let view = self.value(&keys::VIEW);
        let runs_file = view == View::Processor && !self.runs_blocks();
        let runs_block =
            !runs_file && matches!(view, View::Simulator | View::Scan | View::Processor);
        if self.source.is_some() {
            all.push("Program: one’s own".into());
        } else if runs_block || self.is_set(&keys::PROGRAM) {
            all.push(self.in_words(&keys::PROGRAM));
        }
        if let Some(flags) = self.own_flags() {
            all.push(format!(
                "C: one’s own, compiled at -{}; hardening: {}",
                flags.optimise.key(),
                flags.harden.key()
            ));
        } else if let Some(elf) = &self.elf {
            all.push(format!("Executable: one’s own, of {} bytes", count(elf.len() as u64)));
        }
        if self.assembly.is_some() {
            all.push(format!("Assembly: {}", self.assembly_example().unwrap_or("one’s own")));
        }
        let changed =
            keys::ALL.iter().filter(|parameter| self.is_set(parameter) && is_input(parameter));
        all.extend(changed.map(|parameter| self.in_words(parameter)));
        all.extend(self.random.then(|| "Random upsets: on".into()));
        let lists: [(&str, Vec<String>); 6] = [
            ("Sites", self.site_keys()),
            ("Function", self.function.iter().cloned().collect()),
            ("Times", self.times.iter().copied().map(exact).collect()),
            ("Starting values (start)", self.start.iter().map(ToString::to_string).collect()),
            ("Upsets", self.upsets.iter().map(ToString::to_string).collect()),
            (
                "Upsets of the processor",
                self.processor_faults.iter().map(ToString::to_string).collect(),
            ),
        ];
        for (name, items) in lists {
            all.extend((!items.is_empty()).then(|| format!("{name}: {}", items.join(", "))));
        }
        all
    }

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

/// Tabs, playback and the page's looks change no result. The program is named apart.
fn is_input(parameter: &Parameter) -> bool {
    let others = [&*keys::PROGRAM, &keys::STEP, &keys::PROCESSOR_STEP, &keys::SPEED];
    !matches!(parameter.group, Group::Page | Group::Lessons)
        && !others.contains(&parameter)
        && View::of(parameter).and_then(View::tabs) != Some(parameter)
}
