//! What a lecturer shows, hides and locks.

use super::table::{self, EXHIBIT, PANEL, PROGRAM, SCAN_PANEL, TOOL};
use super::{InputError, Kind, Parameter, Scenario, keys};
use crate::spelling::{excerpt, suggestion};

/// The parts of the page that `hide` can name, by view.
pub const PARTS: [(&str, &[&str]); 4] = [
    ("detection", &["controls", "headlines", "states", "diagram", "risk", "loss"]),
    ("simulator", &["transport", "timeline", "blocks", "memory", "inspector"]),
    ("scan", &["headlines"]),
    ("catastrophe", &["controls", "headlines", "lifetimes", "terms", "tables", "coverage"]),
];

/// The choices whose options are the tabs within a view, by view.
pub static TABS: [(&str, &Parameter); 4] =
    [("detection", &PANEL), ("simulator", &TOOL), ("scan", &SCAN_PANEL), ("exhibits", &EXHIBIT)];

/// A top-level key whose value is a list of names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameList {
    /// If any tabs of a view are listed, only they are offered.
    Panels,
    /// Parts of the page to leave out.
    Hide,
    /// If any are listed, only these sliders show.
    Sliders,
    /// Parameters that the page will not change.
    Locked,
}

impl NameList {
    /// Every list.
    pub const ALL: [Self; 4] = [Self::Panels, Self::Hide, Self::Sliders, Self::Locked];

    /// Its key in files and links.
    pub fn key(self) -> &'static str {
        ["panels", "hide", "sliders", "locked"][self as usize]
    }

    pub(super) fn with_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|list| list.key() == key)
    }

    /// The names that it may hold.
    pub fn allowed(self) -> Vec<&'static str> {
        match self {
            Self::Panels => {
                TABS.iter().flat_map(|(_, tabs)| tabs.options()).map(|option| option.0).collect()
            }
            Self::Hide => PARTS.iter().flat_map(|(_, parts)| parts.iter().copied()).collect(),
            Self::Sliders => {
                table::ALL.iter().filter(|p| p.numeric().is_some()).map(|p| p.id).collect()
            }
            Self::Locked => table::ALL.iter().map(|parameter| parameter.id).collect(),
        }
    }
}

impl Parameter {
    /// The pairs of key and label of a choice; none for any other kind.
    pub fn options(&self) -> &'static [(&'static str, &'static str)] {
        if let Kind::Choice(options) = self.kind { options } else { &[] }
    }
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

    pub(super) fn read_names(&mut self, list: NameList, text: &str) -> Result<(), InputError> {
        let (allowed, mut names) = (list.allowed(), Vec::new());
        for word in text.split([',', ';']).filter(|word| !word.trim().is_empty()) {
            let Some(name) = allowed.iter().find(|name| **name == keys::canonical(word)) else {
                let hint = suggestion(word, allowed.iter().copied());
                return Err(InputError(format!(
                    "`{}` has no use for `{}`.{hint}",
                    list.key(),
                    excerpt(word)
                )));
            };
            names.extend(Some(*name).filter(|name| !names.contains(name)));
        }
        self.lists[list as usize] = names;
        Ok(())
    }

    /// The options of a choice that the page offers.
    pub fn offered(&self, parameter: &Parameter) -> Vec<(&'static str, &'static str)> {
        let is_tabs = TABS.iter().any(|(_, tabs)| tabs.id == parameter.id);
        let all = parameter.options().iter().copied();
        let listed: Vec<_> = all
            .clone()
            .filter(|(key, _)| is_tabs && self.names(NameList::Panels).contains(key))
            .collect();
        if listed.is_empty() { all.collect() } else { listed }
    }

    /// The chosen option if it is offered, and otherwise the first that is.
    pub fn shown(&self, parameter: &Parameter) -> &'static str {
        let offered = self.offered(parameter);
        let chosen = offered.iter().find(|(key, _)| *key == self.choice(parameter));
        chosen.or(offered.first()).map_or("", |(key, _)| key)
    }

    /// Whether the page may not change the parameter with this id.
    pub fn is_locked(&self, id: &str) -> bool {
        self.names(NameList::Locked).contains(&id)
    }

    /// This scenario, with whatever is locked in `earlier` put back as it was there.
    pub fn respecting_locks_of(mut self, earlier: &Self) -> Result<Self, InputError> {
        if earlier.is_locked(PROGRAM.id) && self.source != earlier.source {
            self = self.with_source(earlier.source.clone())?;
        }
        let mut locked = table::ALL.iter().filter(|parameter| earlier.is_locked(parameter.id));
        locked.try_fold(self, |scenario, parameter| match earlier.get(parameter) {
            value if value == scenario.get(parameter) => Ok(scenario),
            value => scenario.with(parameter, &value.to_string()),
        })
    }
}
