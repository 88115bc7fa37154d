//! The values that a variable starts from, in place of those that its program declares.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use super::error::ScenarioError;
use upset_base::InputError;

/// The values that one variable starts from. A link writes them as `heat:700,1400`, or for an
/// executable as `level/4:3,1`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StartingValues {
    /// The name of the variable, or of a symbol of an executable.
    pub name: String,
    /// The size in bytes of each value, for a symbol of an executable. A block program's variable
    /// has none.
    pub bytes: Option<usize>,
    /// The values, in order. Where a block program keeps several copies of the variable, every copy
    /// gets them.
    pub values: Vec<i32>,
}

impl StartingValues {
    /// Values for the variable or symbol of this name. `bytes` is the size of each, for a symbol of an executable.
    #[doc(hidden)]
    pub fn new(name: String, bytes: Option<usize>, values: Vec<i32>) -> Self {
        Self { name, bytes, values }
    }
}

impl FromStr for StartingValues {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let read = || {
            let (target, values) = text.rsplit_once(':')?;
            let (name, bytes) = match target.split_once('/') {
                Some((name, bytes)) => {
                    (name, Some(bytes.parse().ok().filter(|bytes| [1, 2, 4].contains(bytes))?))
                }
                None => (target, None),
            };
            let fits = |value: &i32| bytes.is_some() || i16::try_from(*value).is_ok();
            let values = values.split(',').map(|value| value.trim().parse().ok().filter(fits));
            let is_name = name.trim().chars().all(|c| c.is_alphanumeric() || "_.$".contains(c));
            is_name.then_some(Self {
                name: name.trim().into(),
                bytes,
                values: values.collect::<Option<_>>()?,
            })
        };
        read().ok_or_else(|| ScenarioError::MalformedStart(text.into()).into())
    }
}

impl Display for StartingValues {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        let bytes = self.bytes.map(|bytes| format!("/{bytes}")).unwrap_or_default();
        let values: Vec<String> = self.values.iter().map(i32::to_string).collect();
        write!(formatter, "{}{bytes}:{}", self.name, values.join(","))
    }
}
