//! The assembly that is being written, and what each of its lines is for.

use std::rc::Rc;

use crate::ir::{Node, Origin};

/// Where a variable of the C text lies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Location {
    Register(u16),
    /// From the stack pointer as it was when the function was called.
    FromFrameTop(i32),
}

#[derive(Clone, Default)]
pub struct Purpose {
    pub origin: Origin,
    pub variables: Rc<[(Node, Location)]>,
}

#[derive(Default)]
pub struct Listing {
    pub text: String,
    /// The variables that stay in one place.
    pub framed: Vec<(Node, Location)>,
    purposes: Vec<Purpose>,
    next: Purpose,
}

impl Listing {
    /// Says what the lines from here on are for.
    pub fn describe(&mut self, origin: Origin, variables: Vec<(Node, Location)>) {
        self.next = Purpose { origin, variables: variables.into() };
    }

    pub fn forget_variables(&mut self) {
        self.describe(self.next.origin, Vec::new());
    }

    pub fn add(&mut self, text: &str) {
        for line in text.lines() {
            self.text.extend([line, "\n"]);
            self.purposes.push(self.next.clone());
        }
    }

    /// Lines count from 1.
    pub fn purpose_of(&self, line: usize) -> Option<&Purpose> {
        self.purposes.get(line.checked_sub(1)?)
    }
}
