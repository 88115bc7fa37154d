//! Values that may differ between lanes.
//!
//! Equal vectors get the same number, and an operation on two numbers is remembered. So a run of many
//! lanes costs little more than a run of one, and its state is small enough to hash.

use crate::machine::code::Operator;

/// A set of lanes, a bit each.
pub type Lanes = u128;
pub const MAX_LANES: usize = Lanes::BITS as usize;

/// Each table forgets what collides, which costs time and never a count.
const TABLE_BITS: u32 = 12;
const FIRST_VECTOR: u32 = 1 << 16;

/// The value of every lane, or from `FIRST_VECTOR` on, the number of a vector.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Value(pub u32);

impl Value {
    #[inline(always)]
    pub fn same(value: i16) -> Self {
        Self((value as u16).into())
    }

    /// What it is in every lane, if they agree.
    #[inline(always)]
    pub fn uniform(self) -> Option<i16> {
        (self.0 < FIRST_VECTOR).then_some(self.0 as i16)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Test {
    Less,
    Within(u16),
}

pub struct Values {
    pub lanes: usize,
    vectors: Vec<i16>,
    by_content: Vec<Value>,
    results: Vec<Option<(Operator, [Value; 2], Value)>>,
    tests: Vec<Option<(Test, [Value; 2], Lanes)>>,
}

#[inline(always)]
pub fn first_lane(lanes: Lanes) -> usize {
    lanes.trailing_zeros() as usize
}

#[inline(always)]
fn slot(bits: u32) -> usize {
    (bits.wrapping_mul(0x9e37_79b1) >> (32 - TABLE_BITS)) as usize
}

#[inline(always)]
fn slot_of(kind: u32, [left, right]: [Value; 2]) -> usize {
    slot(left.0.wrapping_mul(0x85eb_ca6b) ^ right.0 ^ kind << 20)
}

/// Wasm's `memcmp` goes byte by byte.
#[inline(always)]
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

    pub fn all(&self) -> Lanes {
        Lanes::MAX >> (MAX_LANES - self.lanes)
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.vectors[..])
    }

    #[inline(always)]
    pub fn at(&self, value: Value, lane: usize) -> i16 {
        let in_vector = || self.vectors[(value.0 - FIRST_VECTOR) as usize * self.lanes + lane];
        value.uniform().unwrap_or_else(in_vector)
    }

    /// Each lane's value, and zeros after the last.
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

    pub fn gather(&mut self, of_lane: &dyn Fn(usize) -> i16) -> Value {
        let mut each = [0; MAX_LANES];
        for (lane, value) in each[..self.lanes].iter_mut().enumerate() {
            *value = of_lane(lane);
        }
        self.number(&each)
    }

    /// The reverse of [`Self::spread`].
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

    /// A division by zero gives 0.
    #[inline(always)]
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

    /// The lanes in which two values are equal. This and the other tests may add bits that are no lane's.
    #[inline(always)]
    pub fn equal(&mut self, left: Value, right: Value) -> Lanes {
        if left == right { Lanes::MAX } else { self.test(Test::Within(0), left, right) }
    }

    #[inline(always)]
    pub fn less(&mut self, left: Value, right: Value) -> Lanes {
        self.test(Test::Less, left, right)
    }

    pub fn within(&mut self, margin: u16, left: Value, right: Value) -> Lanes {
        self.test(Test::Within(margin), left, right)
    }

    #[inline(always)]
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
    #[inline(always)]
    fn holds(self, left: i16, right: i16) -> bool {
        match self {
            Self::Less => left < right,
            Self::Within(margin) => left.abs_diff(right) <= margin,
        }
    }
}
