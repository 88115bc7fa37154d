//! The "Did you mean" that ends a message about an unknown name.

use std::fmt::{self, Display, Formatter};

use upset_base::spelling::nearest;

/// The known name that someone probably meant, if one is close to what they wrote.
///
/// It prints as a question to append to a sentence, or as nothing.
#[derive(Clone, Debug)]
pub(crate) struct Hint(Option<String>);

impl Hint {
    /// Looks among the `known` names for one that is close to `word`.
    pub fn new<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        Self(nearest(word, known).map(String::from))
    }

    /// The question, or `fallback` if no name was close.
    pub fn or(&self, fallback: String) -> String {
        if self.0.is_some() { self.to_string() } else { fallback }
    }
}

impl Display for Hint {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|name| write!(formatter, " Did you mean `{name}`?"))
    }
}
