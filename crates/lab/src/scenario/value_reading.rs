//! Reads a parameter's value as a user typed it.

use upset_base::text::plain_word;
use upset_base::{InputError, number};

use super::error::ScenarioError;
use super::parameter::{Kind, Parameter, Range, Value};

impl Range {
    /// Reads a number and checks that it is in the range. An error calls the value `key`.
    pub(super) fn read(&self, key: &'static str, text: &str) -> Result<f64, ScenarioError> {
        let range = *self;
        match number::parse(text) {
            Ok(value) if self.contains(value) => Ok(value),
            Ok(_) => Err(ScenarioError::OutOfRange { key, text: text.trim().into(), range }),
            Err(cause) => Err(ScenarioError::NotANumber {
                key,
                text: text.trim().into(),
                cause: cause.into(),
                range,
            }),
        }
    }
}

impl Parameter {
    /// Reads a value as someone typed it.
    pub fn read(&self, text: &str) -> Result<Value, InputError> {
        let word = plain_word(text);
        let word = word.trim_end_matches('.');
        let found = match self.kind {
            Kind::Number { range, .. } => Some(Value::Number(range.read(self.id, text)?)),
            Kind::Choice(options) => options
                .iter()
                .find(|(key, _)| key.eq_ignore_ascii_case(word))
                .map(|(key, _)| Value::Choice(key)),
            Kind::Flag => match word {
                "1" | "true" | "on" | "yes" => Some(Value::Flag(true)),
                "0" | "false" | "off" | "no" => Some(Value::Flag(false)),
                _ => None,
            },
        };
        found.ok_or_else(|| {
            ScenarioError::NotAnOption { key: self.id, text: text.into(), allowed: self.allowed() }
                .into()
        })
    }
}
