//! Keys as people write them.

use upset_base::InputError;
use upset_base::spelling::{excerpt, suggestion};
use upset_base::text::plain_word;

use super::parameter::{Group, Parameter};
use super::{VERSION, keys};

/// A key in lower case, with a Greek symbol replaced by its name.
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
    let id = canonical(name);
    let found = keys::ALL.iter().copied().find(|parameter| parameter.id == id);
    found.ok_or_else(|| unknown(name, "among the parameters", keys::ALL.iter().map(|p| p.id)))
}

pub fn parameters_in(group: Group) -> impl Iterator<Item = &'static Parameter> {
    keys::ALL.iter().copied().filter(move |parameter| parameter.group == group)
}

pub fn unknown<'a>(key: &str, place: &str, known: impl IntoIterator<Item = &'a str>) -> InputError {
    InputError(format!("There is no key `{}` {place}.{}", excerpt(key), suggestion(key, known)))
}

pub fn repeated(key: &str) -> InputError {
    InputError(format!("`{}` is given twice; keep one.", excerpt(key)))
}

pub fn check_version(text: &str) -> Result<(), InputError> {
    match upset_base::number::parse(text) {
        Ok(version) if version == f64::from(VERSION) => Ok(()),
        Ok(version) if version > f64::from(VERSION) => Err(InputError(format!(
            "`version` is {}, but this release of Upset Lab reads only version {VERSION}. \
             Open it with a newer release.",
            excerpt(text)
        ))),
        _ => Err(InputError(format!("`version` is “{}”, but must be {VERSION}.", excerpt(text)))),
    }
}

pub fn check_size(what: &str, bytes: usize) -> Result<(), InputError> {
    if bytes > super::MAX_BYTES {
        return Err(InputError(format!("The {what} is larger than the limit of 1 MiB.")));
    }
    Ok(())
}
