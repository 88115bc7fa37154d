//! Finds keys however people spell them, and makes the checks that links and files share.

use upset_base::InputError;
use upset_base::text::plain_word;

use super::error::{Place, ScenarioError};
use super::parameter::{Group, Parameter};
use super::{VERSION, keys};
use crate::hint::Hint;

/// The key by which a link or a file may state its format.
pub const VERSION_KEY: &str = "version";

/// The canonical spelling of a key: in lower case, with a Greek symbol replaced by its name.
pub fn canonical(key: &str) -> String {
    // Keyboards offer the micro sign rather than the letter mu.
    let key = plain_word(key).replace('\u{b5}', "μ");
    let alias = keys::ALL.iter().find(|parameter| !key.is_ascii() && parameter.symbol == key);
    alias.map_or(key, |parameter| parameter.key().into())
}

/// The parameter with this name in links, in any letter case or as its Greek symbol.
///
/// # Errors
///
/// If there is none; the message offers a name that is close.
pub fn look_up(name: &str) -> Result<&'static Parameter, InputError> {
    let known = keys::ALL.iter().map(|parameter| parameter.id);
    parameter_named(name).ok_or_else(|| unknown(name, Place::Parameters, known).into())
}

/// The parameter that [`look_up`] finds, for callers that need no message.
pub fn parameter_named(name: &str) -> Option<&'static Parameter> {
    let id = canonical(name);
    keys::ALL.iter().copied().find(|parameter| parameter.id == id)
}

/// The parameters that one object of a scenario file holds.
pub fn parameters_in(group: Group) -> impl Iterator<Item = &'static Parameter> {
    keys::ALL.iter().copied().filter(move |parameter| parameter.group == group)
}

/// The error for a key that does not exist, with the closest of the `known` keys as a hint.
pub fn unknown<'a>(
    key: &str,
    place: Place,
    known: impl IntoIterator<Item = &'a str>,
) -> ScenarioError {
    ScenarioError::UnknownKey { key: key.into(), place, hint: Hint::new(key, known) }
}

/// Refuses any value of `version` but the one that this release reads.
pub fn check_version(text: &str) -> Result<(), ScenarioError> {
    match upset_base::number::parse(text) {
        Ok(version) if version == f64::from(VERSION) => Ok(()),
        Ok(version) if version > f64::from(VERSION) => {
            Err(ScenarioError::NewerVersion(text.into()))
        }
        _ => Err(ScenarioError::UnknownVersion(text.into())),
    }
}

/// Refuses input above the limit on size. `what` is its noun in the message, such as "link".
pub fn check_size(what: &'static str, bytes: usize) -> Result<(), ScenarioError> {
    if bytes > super::MAX_BYTES {
        return Err(ScenarioError::TooLarge(what));
    }
    Ok(())
}
