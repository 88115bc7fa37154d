//! The inputs of every model, as one value that files, links and controls all share.
//!
//! - A *key* is a name that a link or a file can set. Each has a row in the table in [`keys`].
//! - A *parameter* is a key that holds one number, choice or flag. The others hold a text or a list.
//! - *Own* marks what the user wrote or opened, as against what is built in.
//! - *Listed* upsets are those that the scenario names one by one, as against random ones.
//!
//! `link` and `json` read and write the two formats, through [`Unchecked`]. The files in `inputs` turn
//! the keys into each model's inputs, and `open_program` says which program runs.

mod changes;
mod deprecated;
pub mod encoding;
mod error;
mod file_kind;
mod fragment;
mod inputs;
mod json;
mod json_document;
mod json_syntax;
mod json_upset;
mod key_names;
pub mod keys;
mod layout;
mod link;
mod listed;
mod memo;
mod model_choices;
mod name_list;
mod navigation;
mod open_program;
pub mod packing;
mod parameter;
mod presentation;
mod provenance;
pub mod readings;
#[cfg(test)]
mod reference_page;
mod released_accessors;
pub mod released_layout;
mod starting_values;
mod subject;
mod text_key;
mod text_keys;
mod typed;
mod unchecked;
mod value_reading;
mod view_keys;
pub mod workbench;

use std::collections::BTreeMap;
use std::sync::Arc;

#[allow(deprecated)]
pub use deprecated::{PARTS, TABS, table};
pub use encoding::decode_text;
use error::ScenarioError;
pub use file_kind::FileKind;
pub use inputs::defences::Defence;
pub use inputs::lesson::CheckedLesson;
pub use inputs::scan_source::{ScanKind, ScenarioScan};
pub use key_names::look_up;
pub use listed::{ListedUpset, Target};
use memo::Memo;
pub use model_choices::{OpenAssignment, OpenLesson, ProcessorProgram};
pub use name_list::NameList;
use open_program::OwnProgram;
pub use open_program::{BlockProgram, OpenProgram};
pub use parameter::{Group, Kind, Parameter, Range, Value};
pub use provenance::Provenance;
pub use starting_values::StartingValues;
pub use subject::Subject;
pub use typed::{Choice, Key, ParameterValue};
pub use unchecked::Unchecked;

use upset_base::InputError;
use upset_processor as processor;
use upset_simulator::{Program, Recovery};

use crate::assignment_script::AssignmentFile;
pub use crate::source_language::Language;

/// The newest scenario format that this release reads, and the one that it writes.
pub const VERSION: u32 = 1;
/// The size of the largest scenario file or link, in bytes.
pub const MAX_BYTES: usize = upset_base::text::MAX_BYTES;
/// The most entries that a list such as `times` or `upsets` may have.
pub const MAX_LIST: usize = 10_000;

/// Everything that describes the page. It is always valid: a change that is not is refused.
///
/// ```
/// use upset_lab::Scenario;
///
/// let scenario = Scenario::from_json(r#"{"detection": {"λ": "10^-7", "t_n": 20}}"#).unwrap();
/// assert_eq!(scenario.to_link(), "lambda=1e-7&t_n=20");
/// assert_eq!(Scenario::from_link("#lambda=1e-7&t_n=20"), Ok(scenario));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scenario {
    /// The numbers, choices and flags that differ from their defaults, by [`Parameter::id`].
    values: BTreeMap<&'static str, Value>,
    /// Whether random upsets strike.
    random: bool,

    // The values of the text and list keys. Each key's row in `text_keys.rs` says what it means.
    times: Vec<f64>,
    pin: Option<String>,
    upsets: Vec<ListedUpset>,
    source: Option<String>,
    /// The value of `elf` or of `assembly`, which exclude each other.
    own_program: Option<OwnProgram>,
    processor_faults: Vec<processor::Fault>,
    sites: Vec<processor::Site>,
    function: Option<String>,
    start: Vec<StartingValues>,
    stdin: Option<String>,
    readings: Option<Arc<[processor::world::Channels]>>,
    own_lesson: Option<String>,
    own_assignment: Option<String>,
    lists: [Vec<&'static str>; NameList::ALL.len()],

    // What follows from the keys, and is kept so as not to be worked out again.
    /// The flips among `processor_faults`, which a released method lends as a slice.
    processor_upsets: Vec<processor::Upset>,
    compilation: Memo<(String, Recovery, Vec<StartingValues>), Program>,
    lesson_check: Memo<String, CheckedLesson>,
    assignment_file: Memo<String, AssignmentFile>,
    loaded: Memo<inputs::processor::LoadInputs, processor::Program>,
}

impl Scenario {
    /// The value of a parameter, in its own type.
    pub fn value<T: ParameterValue>(&self, key: &Key<T>) -> T {
        T::from_value(self.get(key))
    }

    /// A copy with one parameter changed.
    ///
    /// # Errors
    ///
    /// If the value is out of range, or does not fit the other parameters.
    pub fn with_value<T: ParameterValue>(
        &self,
        key: &'static Key<T>,
        value: T,
    ) -> Result<Self, InputError> {
        self.with(key, &value.to_text())
    }

    /// The value of a parameter, without its type. Of `t_p` and `xi`, the one that is not set is
    /// worked out from the other.
    pub fn get(&self, parameter: &Parameter) -> Value {
        match self.values.get(parameter.id) {
            Some(value) => *value,
            None if parameter.id == keys::XI.id => Value::Number(self.detection().xi()),
            None if parameter.id == keys::T_P.id && self.is_set(&keys::XI) => {
                Value::Number(self.detection().t_p)
            }
            None => self.default_of(parameter),
        }
    }

    /// The value that a parameter has unless it is set.
    pub fn default_of(&self, parameter: &Parameter) -> Value {
        match parameter.kind {
            _ if let Some(own) = self.default_in_flight(parameter) => Value::Number(own.into()),
            Kind::Number { defaults: [same, other], .. } if same == other => Value::Number(same),
            Kind::Number { defaults, .. } => Value::Number(defaults[self.preset() as usize]),
            Kind::Choice(options) => Value::Choice(options[0].0),
            Kind::Flag => Value::Flag(false),
        }
    }

    /// Whether a parameter has been given a value other than its default.
    pub fn is_set(&self, parameter: &Parameter) -> bool {
        self.values.contains_key(parameter.id)
    }

    /// The times at which `detect` reports the state probabilities.
    pub fn times(&self) -> &[f64] {
        &self.times
    }

    /// The upsets that are listed for the simulator's run.
    pub fn upsets(&self) -> &[ListedUpset] {
        &self.upsets
    }

    /// The values that variables start from, in place of those that the program declares.
    pub fn start(&self) -> &[StartingValues] {
        &self.start
    }

    /// A copy whose variables start from these values.
    pub fn with_start(&self, start: Vec<StartingValues>) -> Result<Self, InputError> {
        Self { start, ..self.clone() }.checked()
    }

    /// The user's own block program, if one replaces the built-in.
    pub fn own_source(&self) -> Option<&str> {
        self.source.as_deref()
    }

    /// Whether either machine has a program that is not one of the lab's block programs or compiled
    /// examples.
    #[doc(hidden)]
    pub fn has_own_program(&self) -> bool {
        matches!(self.block_program(), BlockProgram::Own(_))
            || !matches!(self.open_program(), OpenProgram::Blocks(_) | OpenProgram::Example(_))
    }

    /// The Markdown of the user's own lesson, whether or not it is open.
    pub fn own_lesson(&self) -> Option<&str> {
        self.own_lesson.as_deref()
    }

    /// Reads a file of JSON, or one that holds a link, in any of the encodings of [`decode_text`].
    pub fn from_file(bytes: &[u8]) -> Result<Self, InputError> {
        let text = decode_text(bytes)?;
        match FileKind::of(&text) {
            Some(FileKind::Link) => Self::from_json_or_link(&text),
            _ => Self::from_json(&text),
        }
    }

    /// Reads a fragment such as `#view=detection&lambda=1e-7`.
    pub fn from_link(fragment: &str) -> Result<Self, InputError> {
        Unchecked::from_link(fragment)?.check()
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
        if [keys::T_P.id, keys::XI.id].contains(&parameter.id) {
            changed.values.remove(keys::T_P.id);
            changed.values.remove(keys::XI.id);
        }
        changed.store(parameter, parameter.read(text)?);
        changed.checked()
    }

    /// A copy with every parameter that `unwanted` picks back at its default.
    pub fn without(&self, unwanted: impl Fn(&Parameter) -> bool) -> Result<Self, InputError> {
        self.reset_to(&Self::default(), &unwanted)
    }

    /// A copy in which every parameter that `picked` accepts has the value that it has in `other`.
    ///
    /// ```
    /// # use upset_lab::{Scenario, scenario::Group};
    /// let linked = Scenario::from_link("mu=0&xi=0.5")?;
    /// let moved = Scenario::from_link("theme=dark&c=1&t_p=3")?;
    /// let reset = moved.reset_to(&linked, &|parameter| parameter.group == Group::Detection)?;
    /// assert_eq!(reset.to_link(), "theme=dark&mu=0&xi=0.5");
    /// # Ok::<(), upset_base::InputError>(())
    /// ```
    pub fn reset_to(
        &self,
        other: &Self,
        picked: &dyn Fn(&Parameter) -> bool,
    ) -> Result<Self, InputError> {
        let mut changed = self.clone();
        for parameter in keys::ALL.iter().filter(|parameter| picked(parameter)) {
            match other.values.get(parameter.id) {
                Some(value) => changed.store(parameter, *value),
                None => _ = changed.values.remove(parameter.id),
            }
        }
        changed.checked()
    }

    /// A copy with these listed upsets.
    pub fn with_upsets(&self, upsets: Vec<ListedUpset>) -> Result<Self, InputError> {
        Self { upsets, ..self.clone() }.checked()
    }

    /// A copy that runs this block program or, given `None`, the built-in one again. A text in
    /// assembly becomes the processor's program instead.
    pub fn with_source(&self, source: Option<String>) -> Result<Self, InputError> {
        Self { source, ..self.clone() }.checked()
    }

    /// A copy with random upsets on, or off and their settings forgotten.
    pub fn with_random_upsets(&self, random: bool) -> Result<Self, InputError> {
        Self { random, ..self.clone() }
            .without(|parameter| !random && parameter.group == Group::Random)
    }

    /// Stores a value with no check. Setting any `random.` parameter turns random upsets on.
    fn store(&mut self, parameter: &'static Parameter, value: Value) {
        self.values.insert(parameter.id, value);
        self.random |= parameter.group == Group::Random;
    }

    /// Reads and stores a value from a file or a link, and refuses a parameter that is given twice.
    fn store_once(
        &mut self,
        parameter: &'static Parameter,
        text: &str,
    ) -> Result<(), ScenarioError> {
        if self.is_set(parameter) {
            return Err(ScenarioError::RepeatedKey(parameter.id.into()));
        }
        self.store(parameter, parameter.read(text)?);
        if self.is_set(&keys::T_P) && self.is_set(&keys::XI) {
            return Err(ScenarioError::BothLengthAndCoverage);
        }
        Ok(())
    }

    /// Removes the values that equal their defaults. `xi` always stays, since it has no default of
    /// its own and setting it decides `t_p`.
    fn drop_defaults(&mut self) {
        for parameter in keys::ALL.iter().filter(|parameter| parameter.id != keys::XI.id) {
            if self.values.get(parameter.id) == Some(&self.default_of(parameter)) {
                self.values.remove(parameter.id);
            }
        }
    }

    /// Brings the scenario into its one normal form, and refuses it if its keys do not fit together.
    /// Every way of making or changing a scenario must leave it as this would.
    fn checked(mut self) -> Result<Self, InputError> {
        self.drop_defaults();
        for row in text_keys::TEXTS {
            let length = row.field.length(&self);
            if length > MAX_LIST {
                return Err(ScenarioError::ListTooLong { key: row.id, length }.into());
            }
        }
        self.move_assembly_from_source();
        self.check_detection()?;
        self.check_simulator()?;
        self.check_scope()?;
        self.check_flight()?;
        self.check_processor()?;
        self.check_lesson()?;
        self.check_assignment()?;
        Ok(self)
    }
}
