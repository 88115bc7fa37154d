//! The text in the editor, which outlives views and programs and need not compile.

use std::rc::Rc;

use upset_core::Scenario;

#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub text: Rc<str>,
    /// The last version that compiled, which is the one that runs.
    pub running: Rc<str>,
    /// The built-in program that it started from.
    pub origin: &'static str,
}

impl Draft {
    pub fn new(text: &str, scenario: &Scenario) -> Self {
        Self {
            text: text.into(),
            running: scenario.source().into(),
            origin: scenario.built_in().key,
        }
    }

    /// Whether the scenario still runs this draft, rather than some other program.
    pub fn is_open(&self, scenario: &Scenario) -> bool {
        *self.running == *scenario.source()
    }

    /// Whether the link holds all of it, so that a reload loses nothing.
    pub fn is_in_link(&self, scenario: &Scenario) -> bool {
        *self.text == *scenario.source()
    }
}
