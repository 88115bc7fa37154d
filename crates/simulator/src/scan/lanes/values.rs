//! Values that may differ between lanes.
//!
//! A *vector* has one 16-bit value for each lane. Vectors are interned: equal ones get the same
//! number, and the result of an operation on two numbers is cached. So a run of many lanes costs
//! little more than a run of one, and its state is small enough to hash.

use crate::machine::code::Operator;

/// A set of lanes, a bit each.
pub type Lanes = u128;
pub const MAX_LANES: usize = Lanes::BITS as usize;

/// Each cache has 2 to this power entries. A new entry replaces an old one in the same slot, which
/// costs time but never changes a result.
const TABLE_BITS: u32 = 12;
/// The number of the first vector. Lower numbers are 16-bit values that all lanes share.
const FIRST_VECTOR: u32 = 1 << 16;

/// A value for each lane. Below [`FIRST_VECTOR`] it is the value that all lanes share, and
/// otherwise it is the number of a vector in [`Values`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Value(pub u32);

impl Value {
    /// The value that is `value` in every lane.
    #[inline]
    pub fn same(value: i16) -> Self {
        Self((value as u16).into())
    }

    /// The value that all lanes share, or `None` if they differ.
    #[inline]
    pub fn uniform(self) -> Option<i16> {
        (self.0 < FIRST_VECTOR).then_some(self.0 as i16)
    }
}

/// A comparison of two values.
#[derive(Clone, Copy, PartialEq)]
enum Test {
    Less,
    /// The two differ by no more than this margin.
    Within(u16),
}

/// The store of vectors, with the caches of operations on them.
pub struct Values {
    /// How many lanes are in use.
    pub lanes: usize,
    /// The vectors end to end, in order of their numbers.
    vectors: Vec<i16>,
    /// A cache that finds a vector's number from a hash of its contents.
    by_content: Vec<Value>,
    /// A cache of arithmetic: the operator, its operands and the result.
    results: Vec<Option<(Operator, [Value; 2], Value)>>,
    /// A cache of comparisons: the test, its operands and the lanes in which it holds.
    tests: Vec<Option<(Test, [Value; 2], Lanes)>>,
}

#[inline]
pub fn first_lane(lanes: Lanes) -> usize {
    lanes.trailing_zeros() as usize
}

/// The slot of a cache for a hash.
#[inline]
fn slot(bits: u32) -> usize {
    (bits.wrapping_mul(0x9e37_79b1) >> (32 - TABLE_BITS)) as usize
}

/// The slot of a cache for an operation and its operands.
#[inline]
fn slot_of(kind: u32, [left, right]: [Value; 2]) -> usize {
    slot(left.0.wrapping_mul(0x85eb_ca6b) ^ right.0 ^ kind << 20)
}

/// A vector's lanes as 64-bit words, for hashing and comparing. Comparing slices would call
/// `memcmp`, which in wasm goes byte by byte.
#[inline]
fn words(each: &[i16; MAX_LANES], lanes: usize) -> impl Iterator<Item = u64> {
    each.as_chunks::<4>().0[..lanes.div_ceil(4)].iter().map(|four| bytemuck::cast(*four))
}

impl Values {
    pub fn new(lanes: usize) -> Self {
        Self {
            lanes,
            vectors: Vec::new(),
            by_content: vec![Value::default(); 1 << TABLE_BITS],
            results: vec![None; 1 << TABLE_BITS],
            tests: vec![None; 1 << TABLE_BITS],
        }
    }

    /// The set of all lanes in use.
    pub fn all(&self) -> Lanes {
        Lanes::MAX >> (MAX_LANES - self.lanes)
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.vectors[..])
    }

    /// What `value` holds in one lane.
    #[inline]
    pub fn at(&self, value: Value, lane: usize) -> i16 {
        let in_vector = || self.vectors[(value.0 - FIRST_VECTOR) as usize * self.lanes + lane];
        value.uniform().unwrap_or_else(in_vector)
    }

    /// Expands a value into an array with each lane's value, and zeros after the last lane.
    pub fn spread(&self, value: Value) -> [i16; MAX_LANES] {
        let mut each = [0; MAX_LANES];
        match value.uniform() {
            Some(value) => each[..self.lanes].fill(value),
            None => {
                let start = (value.0 - FIRST_VECTOR) as usize * self.lanes;
                each[..self.lanes].copy_from_slice(&self.vectors[start..start + self.lanes]);
            }
        }
        each
    }

    /// Builds a value by asking `of_lane` for each lane's part of it.
    pub fn gather(&mut self, of_lane: &dyn Fn(usize) -> i16) -> Value {
        let mut each = [0; MAX_LANES];
        for (lane, value) in each[..self.lanes].iter_mut().enumerate() {
            *value = of_lane(lane);
        }
        self.number(&each)
    }

    /// Interns an array with each lane's value. This is the reverse of [`Self::spread`].
    pub fn number(&mut self, each: &[i16; MAX_LANES]) -> Value {
        let own = &each[..self.lanes];
        if own.iter().all(|value| *value == each[0]) {
            return Value::same(each[0]);
        }
        let hash = words(each, self.lanes).fold(0, |hash: u64, word| {
            (hash ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29)
        });
        let slot = slot(hash as u32);
        if !words(&self.spread(self.by_content[slot]), self.lanes).eq(words(each, self.lanes)) {
            self.by_content[slot] = Value(FIRST_VECTOR + (self.vectors.len() / self.lanes) as u32);
            self.vectors.extend_from_slice(own);
        }
        self.by_content[slot]
    }

    /// Applies an operator in each lane. A division by zero gives 0.
    #[inline]
    pub fn apply(&mut self, operator: Operator, left: Value, right: Value) -> Value {
        match (left.uniform(), right.uniform()) {
            (Some(left), Some(right)) => Value::same(operator.apply(left, right).unwrap_or(0)),
            _ => self.apply_to_each(operator, [left, right]),
        }
    }

    #[inline(never)]
    fn apply_to_each(&mut self, operator: Operator, operands: [Value; 2]) -> Value {
        let slot = slot_of(operator as u32, operands);
        match self.results[slot] {
            Some((known, on, result)) if known == operator && on == operands => result,
            _ => {
                let (left, right) = (self.spread(operands[0]), self.spread(operands[1]));
                let result =
                    self.gather(&|lane| operator.apply(left[lane], right[lane]).unwrap_or(0));
                self.results[slot] = Some((operator, operands, result));
                result
            }
        }
    }

    /// The lanes in which two values are equal. Like the results of the other tests, the set may
    /// have bits beyond the last lane, so callers mask it.
    #[inline]
    pub fn equal(&mut self, left: Value, right: Value) -> Lanes {
        if left == right { Lanes::MAX } else { self.test(Test::Within(0), left, right) }
    }

    #[inline]
    pub fn less(&mut self, left: Value, right: Value) -> Lanes {
        self.test(Test::Less, left, right)
    }

    pub fn within(&mut self, margin: u16, left: Value, right: Value) -> Lanes {
        self.test(Test::Within(margin), left, right)
    }

    #[inline]
    fn test(&mut self, test: Test, left: Value, right: Value) -> Lanes {
        match (left.uniform(), right.uniform()) {
            (Some(left), Some(right)) if test.holds(left, right) => Lanes::MAX,
            (Some(_), Some(_)) => 0,
            _ => self.test_each(test, [left, right]),
        }
    }

    #[inline(never)]
    fn test_each(&mut self, test: Test, operands: [Value; 2]) -> Lanes {
        let slot = slot_of((test == Test::Less).into(), operands);
        match self.tests[slot] {
            Some((known, on, lanes)) if known == test && on == operands => lanes,
            _ => {
                let (left, right) = (self.spread(operands[0]), self.spread(operands[1]));
                let mut halves = [0_u64; 2];
                for (lane, (left, right)) in left[..self.lanes].iter().zip(&right).enumerate() {
                    halves[lane / 64] |= u64::from(test.holds(*left, *right)) << (lane % 64);
                }
                let lanes = Lanes::from(halves[1]) << 64 | Lanes::from(halves[0]);
                self.tests[slot] = Some((test, operands, lanes));
                lanes
            }
        }
    }
}

impl Test {
    #[inline]
    fn holds(self, left: i16, right: i16) -> bool {
        match self {
            Self::Less => left < right,
            Self::Within(margin) => left.abs_diff(right) <= margin,
        }
    }
}
