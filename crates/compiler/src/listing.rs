//! The assembly that is being written, and what each of its lines is for.

use std::rc::Rc;

use upset_riscv::file::{Addition, Executable};

use crate::files::Files;
use crate::ir::{Node, Origin};

/// Where a variable of the C text lies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Location {
    /// In a register, by its number.
    Register(u16),
    /// In memory, at an offset from the stack pointer as it was when the function was called.
    FromFrameTop(i32),
}

/// What a line of the assembly is for.
#[derive(Clone, Default)]
pub struct Purpose {
    pub origin: Origin,
    /// Why hardening added the line, if it did.
    pub addition: Option<Addition>,
    /// Where the variables that move between registers and slots are, as the line starts.
    pub variables: Rc<[(Node, Location)]>,
}

#[derive(Default)]
pub struct Listing {
    pub text: String,
    pub files: Files,
    /// The variables of the C text that stay at one place in their frame.
    pub framed: Vec<(Node, Location)>,
    /// The purpose of each line of `text`.
    purposes: Vec<Purpose>,
    /// The purpose that new lines are given.
    next: Purpose,
}

impl Listing {
    /// Starts a listing, with a directive that numbers each of the program's files.
    pub fn new(files: Files) -> Self {
        let mut listing = Self::default();
        for (path, number) in files.paths().zip(1..) {
            listing.add(&format!("\t.file {number} \"{path}\""));
        }
        Self { files, ..listing }
    }

    /// Says what the lines from here on are for.
    pub fn describe(&mut self, origin: Origin, variables: Vec<(Node, Location)>) {
        self.next = Purpose { origin, addition: None, variables: variables.into() };
    }

    /// Keeps the origin for the lines from here on, but not the variables or the mark.
    pub fn forget_variables(&mut self) {
        self.describe(self.next.origin, Vec::new());
    }

    /// Says why hardening added the lines from here to the next description. Each gets a comment that says so.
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

    /// Each address of the code that this listing has been assembled to, and what the instruction there is for.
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

    /// What a line of the assembly is for. Lines count from 1.
    pub fn purpose_of(&self, line: usize) -> Option<&Purpose> {
        self.purposes.get(line.checked_sub(1)?)
    }
}
