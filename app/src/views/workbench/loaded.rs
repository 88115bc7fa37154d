//! The processor's program, as a property of a component.

use std::sync::Arc;

use upset_processor::Program;

/// A loaded program, which compares by identity.
#[derive(Clone)]
pub struct Loaded(pub Arc<Program>);

impl Loaded {
    /// The program's text, to which its breakpoints belong.
    pub fn text(&self) -> &str {
        &self.0.own_source().text
    }
}

impl PartialEq for Loaded {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
