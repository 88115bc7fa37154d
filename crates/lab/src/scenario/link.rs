//! Reads and writes a scenario as the fragment of a link, such as `view=scan&seed=7`.
//!
//! Every row of the table is a key of links. Three more words are no rows, since they store nothing
//! of their own: [`VERSION_KEY`], [`RANDOM_KEY`] and [`EDIT_KEY`].

use super::error::{Place, ScenarioError};
use super::key_names::{self, VERSION_KEY};
use super::packing::{pack, unpack};
use super::text_key::TextKey;
use super::text_keys;
use super::{Group, Range, Scenario, Unchecked, keys};

/// `random=1` turns random upsets on, as any `random.` key also does.
pub(super) const RANDOM_KEY: &str = "random";
/// A shorter way to write `source`: packed, with the built-in program as the dictionary.
pub(super) const EDIT_KEY: &str = "edit";

impl Unchecked {
    /// Reads the decoded pairs of a link. Each replaces what was there for its key.
    pub(super) fn read_pairs(&mut self, pairs: &[(String, String)]) -> Result<(), ScenarioError> {
        let given = |id: &str| pairs.iter().find(|(key, _)| key == id).map(|(_, text)| text);
        if let Some(version) = given(VERSION_KEY) {
            key_names::check_version(version)?;
        }
        self.note_own_programs(|id| given(id).is_some());
        let scenario = &mut self.scenario;
        for (key, _) in pairs {
            scenario.forget(key);
        }
        for (index, (key, text)) in pairs.iter().enumerate() {
            if pairs[..index].iter().any(|(earlier, _)| earlier == key) {
                return Err(ScenarioError::RepeatedKey(key.clone()));
            }
            scenario.read_pair(key, text)?;
        }
        // `edit` is read last, because its dictionary depends on `program`, which may follow it.
        if let Some(packed) = given(EDIT_KEY) {
            scenario.source = Some(unpack(packed, scenario.built_in().source)?);
            if given(text_keys::SOURCE.id).is_some() {
                return Err(ScenarioError::RepeatedKey(text_keys::SOURCE.id.into()));
            }
        }
        Ok(())
    }
}

impl Scenario {
    /// Clears the parameter that a key is about to set, so that setting it is no repetition.
    fn forget(&mut self, key: &str) {
        let length_and_coverage = [keys::T_P.id, keys::XI.id];
        if length_and_coverage.contains(&key) {
            self.values.retain(|id, _| !length_and_coverage.contains(id));
        } else if key == RANDOM_KEY {
            self.random = self.has_random_parameter();
        } else {
            self.values.remove(key);
        }
    }

    /// Whether any `random.` key is set, which alone turns random upsets on.
    fn has_random_parameter(&self) -> bool {
        key_names::parameters_in(Group::Random).any(|parameter| self.is_set(parameter))
    }

    fn read_pair(&mut self, key: &str, text: &str) -> Result<(), ScenarioError> {
        if let Some(row) = TextKey::named(key) {
            return row.field.read_link(self, row.id, text);
        }
        if let Some(parameter) = key_names::parameter_named(key) {
            return self.store_once(parameter, text);
        }
        match key {
            VERSION_KEY | EDIT_KEY => {}
            RANDOM_KEY => self.random |= Range::whole(0.0, 1.0).read(RANDOM_KEY, text)? == 1.0,
            _ => {
                let known = (keys::ALL.iter().map(|parameter| parameter.id))
                    .chain([VERSION_KEY, RANDOM_KEY, EDIT_KEY])
                    .chain(text_keys::TEXTS.iter().map(|row| row.id));
                return Err(key_names::unknown(key, Place::Link, known));
            }
        }
        Ok(())
    }

    /// The fragment of a link, without `#`, that lists what differs from the defaults.
    pub fn to_link(&self) -> String {
        let set = keys::ALL.iter().filter(|parameter| self.is_set(parameter));
        let mut pairs: Vec<String> = set.map(|p| format!("{}={}", p.id, self.get(p))).collect();
        if self.random && !self.has_random_parameter() {
            pairs.push(format!("{RANDOM_KEY}=1"));
        }
        pairs.extend(text_keys::TEXTS.iter().filter_map(|row| self.pair_of(row)));
        pairs.join("&")
    }

    /// The `key=value` of a row, if it is set. `source` is written as `edit` where that is shorter.
    fn pair_of(&self, row: &TextKey) -> Option<String> {
        let pair = format!("{}={}", row.id, row.field.to_link(self)?);
        let edit = (row.id == text_keys::SOURCE.id)
            .then(|| format!("{EDIT_KEY}={}", pack(self.source(), self.built_in().source)));
        Some(edit.filter(|edit| edit.len() < pair.len()).unwrap_or(pair))
    }
}
