//! What the user has chosen in Share. It outlasts the panel, and is in no link of the page's own.

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{EMBED, VIEW, View};
use upset_lab::scenario::{NameList, Parameter};

/// One option of an embed.
#[derive(Clone, Debug, PartialEq)]
pub enum Tick {
    Flag(&'static Parameter),
    /// Names in one of the lists. They hold only for the view in which they were ticked.
    Names(View, NameList, Vec<&'static str>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sharing {
    pub is_open: bool,
    pub ticks: Vec<Tick>,
}

impl Sharing {
    pub fn set(&mut self, tick: Tick, is_on: bool) {
        self.ticks.retain(|other| *other != tick);
        self.ticks.extend(is_on.then_some(tick));
    }

    /// A scenario as an embed, with the options that are ticked for its view.
    pub fn embedded(&self, scenario: &Scenario) -> Result<Scenario, InputError> {
        let apply = |scenario: Scenario, tick: &Tick| match tick {
            Tick::Flag(flag) => scenario.with(flag, "1"),
            Tick::Names(view, list, names) if *view == scenario.value(&VIEW).home() => {
                scenario.with_names(*list, &[scenario.names(*list), names].concat().join(";"))
            }
            Tick::Names(..) => Ok(scenario),
        };
        self.ticks.iter().try_fold(scenario.with_value(&EMBED, true)?, apply)
    }
}
