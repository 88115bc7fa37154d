//! The assembly that is being written, and what each of its lines is for.

use std::rc::Rc;

use upset_riscv::file::{Addition, Executable};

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
    pub addition: Option<Addition>,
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
        self.next = Purpose { origin, addition: None, variables: variables.into() };
    }

    pub fn forget_variables(&mut self) {
        self.describe(self.next.origin, Vec::new());
    }

    /// Marks the lines from here to the next description.
    pub fn mark(&mut self, addition: Option<Addition>) {
        self.next.addition = addition;
    }

    pub fn add(&mut self, text: &str) {
        for line in text.lines() {
            let remark = self.next.addition.map(|addition| ["\t# ", addition.key()]);
            self.text.extend([line].into_iter().chain(remark.into_iter().flatten()).chain(["\n"]));
            self.purposes.push(self.next.clone());
        }
    }

    /// Each address of the code that this has been assembled to, and what the instruction there is for.
    pub fn by_address<'a>(
        &'a self,
        assembled: &'a Executable,
    ) -> impl Iterator<Item = (u32, Option<&'a Purpose>)> {
        let code = assembled
            .lines
            .first()
            .zip(assembled.lines.last())
            .map_or(0..0, |(first, last)| first.address..last.address);
        code.step_by(4).map(|address| {
            (
                address,
                assembled.main_line_at(address).and_then(|line| self.purpose_of(line as usize)),
            )
        })
    }

    /// Lines count from 1.
    pub fn purpose_of(&self, line: usize) -> Option<&Purpose> {
        self.purposes.get(line.checked_sub(1)?)
    }
}
