//! Keys whose value is a text, a file or a list.
//!
//! Each is a [`TextKey`], a row of the table in `text_keys.rs`. The row names the field of [`Scenario`]
//! that stores the value, and the [`Format`] in which links and files write it.

pub(super) mod formats;

use upset_base::fault_space::MachineKind;

use super::error::ScenarioError;
use super::json_document::Json;
use super::layout::View;
use super::{Group, Parameter, Scenario};

/// The row of a key that holds a text, a file or a list.
pub(super) struct TextKey {
    /// The object of a scenario file that holds the key.
    pub group: Group,
    /// The key's name, in links and files alike.
    pub id: &'static str,
    /// Reads and writes the key's value in a scenario.
    pub field: &'static dyn Field,
    /// A value as a link writes it, for the reference page. `PACKED` stands for packed text.
    #[cfg(test)]
    pub example: &'static str,
    /// What the key does, for the reference page.
    #[cfg(test)]
    pub meaning: &'static str,
    /// The view that opens when a link in the page's own text sets the key.
    pub view: Option<View>,
    /// The heading under which [`Scenario::inputs_in_words`] lists the value, if it does.
    pub label: Option<&'static str>,
    /// Locking any of these parameters locks this key too.
    pub locked_with: &'static [&'static Parameter],
    /// The machines whose scan depends on the key, for which [`Scenario::only_program`] keeps it.
    pub decides: &'static [MachineKind],
}

/// How one type of value is written in links and in files.
///
/// Writing gives `None` for a value that is unset or empty, so that the key is left out. By default
/// a value is written as the list of its [`items`](Self::items).
pub(super) trait Format: Sync {
    /// The type of the field that stores the value.
    type Value: Clone + PartialEq;

    /// Whether any character may be meant in a link, so that no part of the value may be taken for
    /// damage done on the way, such as a second encoding or a full stop after the link.
    const IS_FREE_TEXT: bool = false;

    /// Reads the decoded text that follows `key=` in a link.
    fn read_link(&self, key: &'static str, text: &str) -> Result<Self::Value, ScenarioError>;

    /// Reads the value of `key` in a file.
    fn read_json(&self, key: &'static str, json: &Json) -> Result<Self::Value, ScenarioError>;

    /// The value's entries as a reader should see them. A long text or a file has none.
    fn items(&self, _value: &Self::Value) -> Vec<String> {
        Vec::new()
    }

    /// The text that follows `key=` in a link, already escaped.
    fn to_link(&self, value: &Self::Value) -> Option<String> {
        Some(self.items(value)).filter(|items| !items.is_empty()).map(|items| items.join(";"))
    }

    /// The value as a file has it.
    fn to_json(&self, value: &Self::Value) -> Option<serde_json::Value> {
        Some(self.items(value)).filter(|items| !items.is_empty()).map(Into::into)
    }

    /// The number of entries that count toward the limit on a list's length.
    fn length(&self, _value: &Self::Value) -> usize {
        0
    }

    /// Whether going from one value to the other is a change that a lock on the key forbids.
    fn differs(&self, one: &Self::Value, other: &Self::Value) -> bool {
        one != other
    }
}

/// A [`Format`] applied to one field of a scenario. The field's type is hidden, so that all rows fit
/// in one table. Each method but `copy` does what the format's method of that name does.
pub(super) trait Field: Sync {
    fn is_free_text(&self) -> bool;
    fn read_link(
        &self,
        into: &mut Scenario,
        key: &'static str,
        text: &str,
    ) -> Result<(), ScenarioError>;
    fn read_json(
        &self,
        into: &mut Scenario,
        key: &'static str,
        json: &Json,
    ) -> Result<(), ScenarioError>;
    fn items(&self, scenario: &Scenario) -> Vec<String>;
    fn to_link(&self, scenario: &Scenario) -> Option<String>;
    fn to_json(&self, scenario: &Scenario) -> Option<serde_json::Value>;
    fn length(&self, scenario: &Scenario) -> usize;
    fn differs(&self, one: &Scenario, other: &Scenario) -> bool;
    /// Gives one scenario the value that another has.
    fn copy(&self, into: &mut Scenario, from: &Scenario);
}

/// The only kind of [`Field`]: a format, and the way to the value in a scenario.
pub(super) struct Stored<F: Format> {
    pub format: F,
    pub get: fn(&Scenario) -> &F::Value,
    pub get_mut: fn(&mut Scenario) -> &mut F::Value,
}

impl<F: Format> Field for Stored<F> {
    fn is_free_text(&self) -> bool {
        F::IS_FREE_TEXT
    }

    fn read_link(
        &self,
        into: &mut Scenario,
        key: &'static str,
        text: &str,
    ) -> Result<(), ScenarioError> {
        self.format.read_link(key, text).map(|value| *(self.get_mut)(into) = value)
    }

    fn read_json(
        &self,
        into: &mut Scenario,
        key: &'static str,
        json: &Json,
    ) -> Result<(), ScenarioError> {
        self.format.read_json(key, json).map(|value| *(self.get_mut)(into) = value)
    }

    fn items(&self, scenario: &Scenario) -> Vec<String> {
        self.format.items((self.get)(scenario))
    }

    fn to_link(&self, scenario: &Scenario) -> Option<String> {
        self.format.to_link((self.get)(scenario))
    }

    fn to_json(&self, scenario: &Scenario) -> Option<serde_json::Value> {
        self.format.to_json((self.get)(scenario))
    }

    fn length(&self, scenario: &Scenario) -> usize {
        self.format.length((self.get)(scenario))
    }

    fn differs(&self, one: &Scenario, other: &Scenario) -> bool {
        self.format.differs((self.get)(one), (self.get)(other))
    }

    fn copy(&self, into: &mut Scenario, from: &Scenario) {
        (self.get_mut)(into).clone_from((self.get)(from));
    }
}
