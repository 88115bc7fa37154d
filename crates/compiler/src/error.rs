//! Why a program cannot be compiled.

/// A result whose error names what the processor or the generator lacks. Whoever knows the line makes a [`Refusal`] of it.
pub type Lacking<T> = Result<T, String>;

/// Something that is lacking, and where it is used.
pub struct Refusal {
    /// The line of the C text, or 0 if it is not known.
    pub line: u32,
    pub what: String,
}
