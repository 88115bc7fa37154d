//! Tells whether one program is a copy of another, on any machine.

/// The fewest parts that a program must have for a near copy of it to count, since a few statements
/// can agree by chance.
const FEWEST_PARTS: usize = 15;
/// The share of a program's parts that another must hold to count as a near copy.
const NEAR: f64 = 0.85;

/// A program reduced to hashes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shape {
    /// A hash of the whole program.
    whole: u64,
    /// A hash of each statement or instruction, sorted.
    parts: Vec<u64>,
}

/// A hash of two numbers in order.
pub fn mix(first: u64, second: u64) -> u64 {
    xxhash_rust::xxh3::xxh3_64_with_seed(&second.to_le_bytes(), first)
}

impl Shape {
    /// Makes a shape from a hash of each part of a program, in order, and from numbers in `flow`
    /// that say how control and data join the parts.
    pub fn new(mut parts: Vec<u64>, flow: Vec<u64>) -> Self {
        let whole = parts.iter().chain(&flow).copied().fold(0, mix);
        parts.sort_unstable();
        Self { whole, parts }
    }

    /// This shape without the parts of `given`, a program that everyone was given to start from.
    pub fn beyond(&self, given: &Self) -> Self {
        Self { whole: self.whole, parts: self.parts_not_in(given).collect() }
    }

    /// Whether this program is the same as `original`, or holds nearly all of its parts.
    pub fn copies(&self, original: &Self) -> bool {
        let length = original.parts.len();
        self.whole == original.whole
            || length >= FEWEST_PARTS
                && original.parts_not_in(self).count() as f64 <= (1.0 - NEAR) * length as f64
    }

    fn parts_not_in<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = u64> + 'a {
        let mut others = other.parts.iter().peekable();
        self.parts.iter().copied().filter(move |part| {
            while others.next_if(|other| *other < part).is_some() {}
            others.next_if_eq(&part).is_none()
        })
    }
}
