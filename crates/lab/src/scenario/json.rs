//! Reads and writes a scenario as a JSON file, with an object for each [`Group`] of keys.

use serde_json::{Map, json};
use upset_base::InputError;

use super::error::{Place, ScenarioError};
use super::json_document::Json;
use super::key_names::{self, VERSION_KEY};
use super::text_key::TextKey;
use super::text_keys;
use super::{Group, Scenario, Unchecked, VERSION, Value, keys};

/// The order in which saved files have these text and list keys. It differs from the table's order,
/// which is that of links. A row that is not named here is written after them.
static FILE_ORDER: [&TextKey; 11] = [
    &text_keys::TIMES,
    &text_keys::UPSETS,
    &text_keys::SOURCE,
    &text_keys::START,
    &text_keys::SITES,
    &text_keys::FUNCTION,
    &text_keys::ASSEMBLY,
    &text_keys::ELF,
    &text_keys::PROCESSOR_UPSETS,
    &text_keys::OWN_LESSON,
    &text_keys::OWN_ASSIGNMENT,
];

impl Unchecked {
    /// Reads the text of a scenario file.
    pub(super) fn from_json(text: &str) -> Result<Self, ScenarioError> {
        key_names::check_size("scenario", text.len())?;
        if text.trim().is_empty() {
            return Err(ScenarioError::Empty);
        }
        let document = Json::parse(text)?;
        // The version is checked first, since a newer format may have keys that this one lacks.
        let entries = document.entries("scenario")?;
        if let Some((key, version)) = entries.iter().find(|(key, _)| key == VERSION_KEY) {
            key_names::check_version(version.text(key, "a number")?)?;
        }
        let mut read = Self::default();
        read.read_group(Group::Page, &document)?;
        Ok(read)
    }

    /// Reads the object that holds one group's keys, and the objects within it.
    fn read_group(&mut self, group: Group, object: &Json) -> Result<(), ScenarioError> {
        self.scenario.random |= group == Group::Random;
        let entries = object.entries(group.path().last().unwrap_or(&"scenario"))?;
        self.note_own_programs(|id| entries.iter().any(|(key, _)| key == id));
        entries.iter().try_for_each(|(key, value)| self.read_entry(group, key, value))
    }

    fn read_entry(&mut self, group: Group, key: &str, value: &Json) -> Result<(), ScenarioError> {
        let version_key = (group == Group::Page).then_some(VERSION_KEY);
        if version_key == Some(key) {
            return Ok(());
        }
        let rows = text_keys::TEXTS.iter().filter(|row| row.group == group);
        if let Some(row) = rows.clone().find(|row| row.id == key) {
            return row.field.read_json(&mut self.scenario, row.id, value);
        }
        if let Some(parameter) = key_names::parameters_in(group).find(|p| p.key() == key) {
            let text = value.text(parameter.id, &parameter.allowed())?;
            return self.scenario.store_once(parameter, text);
        }
        let children = Group::ALL.iter().filter_map(|child| {
            let (name, parent) = child.path().split_last()?;
            (parent == group.path()).then_some((*name, *child))
        });
        if let Some((_, child)) = children.clone().find(|(name, _)| *name == key) {
            return self.read_group(child, value);
        }
        if let Some(parameter) = keys::ALL.iter().find(|parameter| parameter.key() == key) {
            let (key, right) = (parameter.key(), parameter.group);
            return Err(ScenarioError::MisplacedKey { key, right, wrong: group });
        }
        let known = (key_names::parameters_in(group).map(|parameter| parameter.key()))
            .chain(children.map(|(name, _)| name))
            .chain(version_key)
            .chain(rows.map(|row| row.id));
        Err(key_names::unknown(key, Place::Group(group), known))
    }
}

impl Scenario {
    /// Reads a scenario from JSON text.
    pub fn from_json(text: &str) -> Result<Self, InputError> {
        Unchecked::from_json(text)?.check()
    }

    /// The scenario as a file, with only what differs from the defaults.
    pub fn to_json(&self) -> serde_json::Value {
        let mut document = json!({ VERSION_KEY: VERSION });
        let mut put = |group: Group, key: &str, value: serde_json::Value| {
            group.path().iter().fold(&mut document, |object, key| &mut object[key])[key] = value;
        };
        if self.random {
            put(Group::Simulator, "random", Map::new().into());
        }
        for parameter in keys::ALL.iter().filter(|parameter| self.is_set(parameter)) {
            let value = match self.get(parameter) {
                Value::Number(number) if number.fract() == 0.0 => json!(number as i64),
                Value::Number(number) => json!(number),
                Value::Choice(key) => json!(key),
                Value::Flag(on) => json!(on),
            };
            put(parameter.group, parameter.key(), value);
        }
        let others =
            text_keys::TEXTS.iter().filter(|row| FILE_ORDER.iter().all(|r| r.id != row.id));
        for row in FILE_ORDER.iter().chain(others) {
            if let Some(value) = row.field.to_json(self) {
                put(row.group, row.id, value);
            }
        }
        document
    }
}
