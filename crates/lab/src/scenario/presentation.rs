//! What a lecturer shows, hides and locks.

use upset_base::InputError;

use super::error::ScenarioError;
use super::keys::{self, View};
use super::text_keys;
use super::{Choice, Key, NameList, Parameter, Scenario, Value, key_names};
use crate::hint::Hint;

impl NameList {
    /// Every list.
    pub const ALL: [Self; 4] = [Self::Panels, Self::Hide, Self::Sliders, Self::Locked];

    /// The list's key in files and links.
    pub fn key(self) -> &'static str {
        match self {
            Self::Panels => text_keys::PANELS.id,
            Self::Hide => text_keys::HIDE.id,
            Self::Sliders => text_keys::SLIDERS.id,
            Self::Locked => text_keys::LOCKED.id,
        }
    }

    /// Reads names that are separated by commas or semicolons, and drops any that repeat.
    pub(super) fn read(self, text: &str) -> Result<Vec<&'static str>, ScenarioError> {
        let allowed = self.allowed();
        let mut names = Vec::new();
        for word in text.split([',', ';']).filter(|word| !word.trim().is_empty()) {
            let Some(name) = allowed.iter().find(|name| **name == key_names::canonical(word))
            else {
                let hint = Hint::new(word, allowed);
                return Err(ScenarioError::UnknownName {
                    key: self.key(),
                    name: word.into(),
                    hint,
                });
            };
            names.extend(Some(*name).filter(|name| !names.contains(name)));
        }
        Ok(names)
    }

    /// The names that the list may hold.
    pub fn allowed(self) -> Vec<&'static str> {
        match self {
            Self::Panels => {
                tab_parameters().flat_map(Parameter::options).map(|option| option.0).collect()
            }
            Self::Hide => {
                View::OPTIONS.iter().flat_map(|view| view.parts()).map(|part| part.word()).collect()
            }
            Self::Sliders => {
                keys::ALL.iter().filter(|p| p.numeric().is_some()).map(|p| p.id).collect()
            }
            Self::Locked => keys::ALL
                .iter()
                .map(|parameter| parameter.id)
                .chain([text_keys::STDIN.id])
                .collect(),
        }
    }
}

fn tab_parameters() -> impl Iterator<Item = &'static Parameter> {
    View::OPTIONS.iter().filter_map(|view| view.tabs())
}

impl Scenario {
    /// The names in one list.
    pub fn names(&self, list: NameList) -> &[&'static str] {
        &self.lists[list as usize]
    }

    /// A copy with one list set from names separated by commas or semicolons.
    pub fn with_names(&self, list: NameList, text: &str) -> Result<Self, InputError> {
        let mut changed = self.clone();
        changed.read_names(list, text)?;
        changed.checked()
    }

    pub(super) fn read_names(&mut self, list: NameList, text: &str) -> Result<(), ScenarioError> {
        self.lists[list as usize] = list.read(text)?;
        Ok(())
    }

    /// Whether the page offers an option of a choice. Only `panels` takes any away.
    pub fn offers(&self, parameter: &Parameter, word: &str) -> bool {
        let listed = self.names(NameList::Panels);
        let is_limited = tab_parameters().any(|tabs| tabs == parameter)
            && parameter.options().iter().any(|(option, _)| listed.contains(option));
        !is_limited || listed.contains(&word)
    }

    /// The chosen tab if it is offered, and otherwise the first that is.
    pub fn shown_tab<T: Choice>(&self, key: &Key<T>) -> T {
        let word = self.shown_word(key);
        T::OPTIONS.iter().copied().find(|tab| tab.word() == word).unwrap_or_else(|| self.value(key))
    }

    /// The word of [`Self::shown_tab`], for any parameter that is a choice.
    #[doc(hidden)]
    pub fn shown_word(&self, parameter: &Parameter) -> &'static str {
        let Value::Choice(chosen) = self.get(parameter) else { return "" };
        let mut candidates =
            [chosen].into_iter().chain(parameter.options().iter().map(|option| option.0));
        candidates.find(|word| self.offers(parameter, word)).unwrap_or(chosen)
    }

    /// Whether the page may not change the parameter with this id.
    pub fn is_locked(&self, id: &str) -> bool {
        self.names(NameList::Locked).contains(&id)
    }

    /// This scenario, with whatever is locked in `earlier` put back as it was there.
    pub fn respecting_locks_of(mut self, earlier: &Self) -> Result<Self, InputError> {
        if self.restore_locked_texts(earlier) {
            self = self.checked()?;
        }
        let mut locked = keys::ALL.iter().filter(|parameter| earlier.is_locked(parameter.id));
        locked.try_fold(self, |scenario, parameter| match earlier.get(parameter) {
            value if value == scenario.get(parameter) => Ok(scenario),
            value => scenario.with(parameter, &value.to_string()),
        })
    }

    /// Puts back each text or list that is locked in `earlier`, and says whether any had changed.
    fn restore_locked_texts(&mut self, earlier: &Self) -> bool {
        let program_before = self.own_program.clone();
        let mut is_changed = false;
        for row in text_keys::TEXTS {
            let locks = row.locked_with.iter().filter(|lock| earlier.is_locked(lock.id));
            let is_locked = earlier.is_locked(row.id) || locks.clone().next().is_some();
            if is_locked && row.field.differs(self, earlier) {
                row.field.copy(self, earlier);
                // The lock's own parameter goes back too, since the two may be valid only together.
                locks.for_each(|lock| self.store(lock, earlier.get(lock)));
                is_changed = true;
            }
        }
        if self.own_program != program_before {
            self.restart_processor();
            self.forget_flags();
        }
        is_changed
    }
}
