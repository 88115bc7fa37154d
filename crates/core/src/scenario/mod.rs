//! The inputs of every model, as one value that files, links and controls all share.

mod encoding;
mod file_kind;
mod fragment;
mod json;
mod keys;
mod link;
mod listed;
mod models;
mod navigation;
mod packing;
mod parameter;
mod presentation;
pub mod table;
mod unchecked;

use std::collections::BTreeMap;

use crate::simulator::scan::NoCleanRun;

pub use encoding::decode_text;
pub use file_kind::FileKind;
pub use listed::{ListedUpset, Target};
pub use parameter::{Group, Kind, Parameter, Range, Value};
pub use presentation::{NameList, PARTS, TABS};
pub use unchecked::Unchecked;

/// The newest scenario format that this release reads, and the one that it writes.
pub const VERSION: u32 = 1;
/// The size of the largest scenario file or link, in bytes.
pub const MAX_BYTES: usize = 1 << 20;
/// The most entries in `times` or `upsets`.
pub const MAX_LIST: usize = 10_000;

/// Bad input, in words that name the key, the value and what is allowed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct InputError(pub String);

impl From<NoCleanRun> for InputError {
    fn from(error: NoCleanRun) -> Self {
        Self(error.to_string())
    }
}

/// Everything that describes the page. It is always valid: a change that is not is refused.
///
/// ```
/// use upset_core::Scenario;
///
/// let scenario = Scenario::from_json(r#"{"detection": {"λ": "10^-7", "t_n": 20}}"#).unwrap();
/// assert_eq!(scenario.to_link(), "lambda=1e-7&t_n=20");
/// assert_eq!(Scenario::from_link("#lambda=1e-7&t_n=20"), Ok(scenario));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scenario {
    /// Only what differs from the defaults, by [`Parameter::id`].
    values: BTreeMap<&'static str, Value>,
    random: bool,
    times: Vec<f64>,
    upsets: Vec<ListedUpset>,
    source: Option<String>,
    own_lesson: Option<String>,
    lists: [Vec<&'static str>; NameList::ALL.len()],
}

impl Scenario {
    /// The value of a parameter. `t_p` and `xi` each follow from the other.
    pub fn get(&self, parameter: &Parameter) -> Value {
        match self.values.get(parameter.id) {
            Some(value) => *value,
            None if parameter.id == table::XI.id => Value::Number(self.detection().xi()),
            None if parameter.id == table::T_P.id && self.is_set(&table::XI) => {
                Value::Number(self.detection().t_p)
            }
            None => self.default_of(parameter),
        }
    }

    /// The value that a parameter has unless it is set.
    pub fn default_of(&self, parameter: &Parameter) -> Value {
        match parameter.kind {
            Kind::Number { defaults: [same, other], .. } if same == other => Value::Number(same),
            Kind::Number { defaults, .. } => Value::Number(defaults[self.index(&table::PRESET)]),
            Kind::Choice(options) => Value::Choice(options[0].0),
            Kind::Flag => Value::Flag(false),
        }
    }

    /// Whether a parameter has been given a value other than its default.
    pub fn is_set(&self, parameter: &Parameter) -> bool {
        self.values.contains_key(parameter.id)
    }

    /// The value of a number; 0 for any other kind.
    pub fn number(&self, parameter: &Parameter) -> f64 {
        if let Value::Number(value) = self.get(parameter) { value } else { 0.0 }
    }

    /// The key of a choice; empty for any other kind.
    pub fn choice(&self, parameter: &Parameter) -> &'static str {
        if let Value::Choice(key) = self.get(parameter) { key } else { "" }
    }

    /// The place of a choice among its options.
    pub fn index(&self, parameter: &Parameter) -> usize {
        let Kind::Choice(options) = parameter.kind else { return 0 };
        options.iter().position(|(key, _)| *key == self.choice(parameter)).unwrap_or(0)
    }

    /// Whether a flag is on.
    pub fn flag(&self, parameter: &Parameter) -> bool {
        self.get(parameter) == Value::Flag(true)
    }

    /// The times at which `detect` reports the state probabilities.
    pub fn times(&self) -> &[f64] {
        &self.times
    }

    /// The listed upsets.
    pub fn upsets(&self) -> &[ListedUpset] {
        &self.upsets
    }

    /// Someone's own program, if one replaces the built-in.
    pub fn own_source(&self) -> Option<&str> {
        self.source.as_deref()
    }

    /// The Markdown of someone's own lesson.
    pub fn own_lesson(&self) -> Option<&str> {
        self.own_lesson.as_deref()
    }

    pub(crate) fn with_own_lesson(&self, own_lesson: Option<String>) -> Result<Self, InputError> {
        Self { own_lesson, ..self.clone() }.checked()
    }

    /// Reads JSON, a whole link or a fragment, whichever the text is.
    pub fn from_json_or_link(text: &str) -> Result<Self, InputError> {
        Unchecked::from_json_or_link(text)?.check()
    }

    /// Whether random upsets strike.
    pub fn has_random_upsets(&self) -> bool {
        self.random
    }

    /// A copy with one parameter set from text. Setting `t_p` drops `xi`, and the reverse.
    pub fn with(&self, parameter: &'static Parameter, text: &str) -> Result<Self, InputError> {
        let mut changed = self.clone();
        if [table::T_P.id, table::XI.id].contains(&parameter.id) {
            changed.values.remove(table::T_P.id);
            changed.values.remove(table::XI.id);
        }
        changed.store(parameter, parameter.read(text)?);
        changed.drop_defaults();
        // Checking a program or a lesson compiles it, which is too slow to do on every drag.
        let recompiles = [table::PROGRAM.id, table::RECOVERY_UPSETS.id].contains(&parameter.id);
        if recompiles
            || !matches!(parameter.group, Group::Simulator | Group::Lessons)
            || parameter.id == table::LESSON.id
        {
            changed.check(parameter.group)?;
        }
        Ok(changed)
    }

    /// A copy with every parameter that `unwanted` picks back at its default.
    pub fn without(&self, unwanted: impl Fn(&Parameter) -> bool) -> Result<Self, InputError> {
        let mut changed = self.clone();
        for parameter in table::ALL.iter().filter(|parameter| unwanted(parameter)) {
            changed.values.remove(parameter.id);
        }
        changed.checked()
    }

    /// A copy with these listed upsets.
    pub fn with_upsets(&self, upsets: Vec<ListedUpset>) -> Result<Self, InputError> {
        Self { upsets, ..self.clone() }.checked()
    }

    /// A copy that runs this source text, or the built-in program again.
    pub fn with_source(&self, source: Option<String>) -> Result<Self, InputError> {
        Self { source, ..self.clone() }.checked()
    }

    /// A copy with random upsets on, or off and their settings forgotten.
    pub fn with_random_upsets(&self, random: bool) -> Result<Self, InputError> {
        Self { random, ..self.clone() }
            .without(|parameter| !random && parameter.group == Group::Random)
    }

    fn store(&mut self, parameter: &'static Parameter, value: Value) {
        self.values.insert(parameter.id, value);
        self.random |= parameter.group == Group::Random;
    }

    /// Stores a value from a file or a link, where nothing may be said twice.
    fn store_once(&mut self, parameter: &'static Parameter, text: &str) -> Result<(), InputError> {
        if self.is_set(parameter) {
            return Err(keys::repeated(parameter.id));
        }
        self.store(parameter, parameter.read(text)?);
        if self.is_set(&table::T_P) && self.is_set(&table::XI) {
            return Err(InputError("Give `t_p` or `xi`, not both: each fixes the other.".into()));
        }
        Ok(())
    }

    fn drop_defaults(&mut self) {
        for parameter in table::ALL.iter().filter(|parameter| parameter.id != table::XI.id) {
            if self.values.get(parameter.id) == Some(&self.default_of(parameter)) {
                self.values.remove(parameter.id);
            }
        }
    }

    fn checked(mut self) -> Result<Self, InputError> {
        self.drop_defaults();
        for (key, length) in [("times", self.times.len()), ("upsets", self.upsets.len())] {
            if length > MAX_LIST {
                return Err(InputError(format!(
                    "`{key}` has {length} entries; the limit is {MAX_LIST}."
                )));
            }
        }
        Group::ALL.iter().try_for_each(|group| self.check(*group)).map(|()| self)
    }
}
