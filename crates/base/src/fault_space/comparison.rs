//! A result beside the clean run's, on any machine.

/// One value of a result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Compared {
    /// The value's name, such as `values[3]`.
    pub name: String,
    /// The value in the clean run, if the clean run has one.
    pub expected: Option<String>,
    /// The value in the upset run, if that run got far enough to have one.
    pub actual: Option<String>,
    /// Whether the difference makes the run wrong.
    pub is_wrong: bool,
}

impl Compared {
    /// Compares a value that is right only if it equals the clean run's.
    #[doc(hidden)]
    pub fn new(name: String, expected: Option<String>, actual: Option<String>) -> Self {
        Self { is_wrong: expected != actual, name, expected, actual }
    }

    /// Compares a critical variable, which is right if more than half of its copies are within the
    /// margin.
    #[doc(hidden)]
    pub fn of_copies(name: String, expected: i16, margin: u16, copies: &[i16]) -> Self {
        let close = copies.iter().filter(|copy| copy.abs_diff(expected) <= margin).count();
        let shown =
            if copies.iter().all(|copy| *copy == copies[0]) { &copies[..1] } else { copies };
        let actual = shown.iter().map(i16::to_string).collect::<Vec<_>>().join(" / ");
        Self {
            name,
            expected: Some(expected.to_string()),
            actual: Some(actual),
            is_wrong: 2 * close <= copies.len(),
        }
    }
}
