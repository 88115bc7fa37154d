//! The registers of all lanes. A uniform register is kept and computed only once.

use upset_riscv::instruction::{DISCARD, Operation};

use super::row::{Lanes, Operand, Row, Vectors};

/// The number of registers, with the spare one that takes writes to `x0`.
const COUNT: usize = DISCARD as usize + 1;

/// The second operand of an operation. Unlike an [`Operand`], it does not borrow the registers.
#[derive(Clone, Copy)]
pub enum Source {
    /// A value that is the same in every lane.
    Uniform(u32),
    /// The number of a register that differs between lanes.
    Varying(u8),
}

pub struct Registers {
    vectors: Vectors,
    /// The value of each uniform register.
    uniform: [u32; COUNT],
    rows: [Box<Row>; COUNT],
    /// The set of varying registers, with a bit for each.
    varying: u64,
    /// The set of uniform registers whose rows do not hold their values.
    stale: u64,
    /// The row in which a result is made, before [`Self::set_to_result`] writes it to a register.
    pub result: Box<Row>,
}

impl Registers {
    pub fn new(vectors: Vectors) -> Self {
        Self {
            vectors,
            uniform: [0; COUNT],
            rows: std::array::from_fn(|_| Box::new(Row::ZERO)),
            varying: 0,
            stale: 0,
            result: Box::new(Row::ZERO),
        }
    }

    /// Makes every register uniform, with these values.
    pub fn reset(&mut self, vectors: Vectors, values: &[u32; 32]) {
        self.vectors = vectors;
        self.uniform[..32].copy_from_slice(values);
        (self.varying, self.stale) = (0, u64::MAX);
    }

    #[inline]
    pub fn get(&self, number: u8) -> Operand<'_> {
        match self.varying >> number & 1 {
            0 => Operand::Uniform(self.uniform[usize::from(number)]),
            _ => Operand::Varying(&self.rows[usize::from(number)]),
        }
    }

    /// A register's value, if it is uniform.
    #[inline]
    pub fn uniform(&self, number: u8) -> Option<u32> {
        (self.varying >> number & 1 == 0).then_some(self.uniform[usize::from(number)])
    }

    /// A register as the second operand of [`Self::compute`].
    #[inline]
    pub fn source(&self, number: u8) -> Source {
        match self.uniform(number) {
            Some(value) => Source::Uniform(value),
            None => Source::Varying(number),
        }
    }

    /// A register's row. If the register is uniform, the row is first filled with its value.
    #[inline(always)]
    pub fn broadcast(&mut self, number: u8) -> &mut Row {
        let row = &mut self.rows[usize::from(number)];
        if self.stale >> number & 1 == 1 {
            row.assign(self.vectors, Operand::Uniform(self.uniform[usize::from(number)]));
            self.stale ^= 1 << number;
        }
        row
    }

    /// Makes a register varying, and gives its row to be changed.
    #[inline(always)]
    pub fn vary(&mut self, number: u8) -> &mut Row {
        self.varying |= 1 << number;
        self.broadcast(number)
    }

    /// Writes one value to a register, in the lanes of `only`, or in all lanes if that is `None`.
    #[inline(always)]
    pub fn set(&mut self, number: u8, value: u32, only: Option<Lanes>) {
        match only {
            None => {
                self.uniform[usize::from(number)] = value;
                self.varying &= !(1 << number);
                self.stale |= 1 << number;
            }
            Some(lanes) => self.set_some(number, value, lanes),
        }
    }

    fn set_some(&mut self, number: u8, value: u32, lanes: Lanes) {
        if number != DISCARD && self.uniform(number) != Some(value) {
            let vectors = self.vectors;
            self.vary(number).blend(vectors, Operand::Uniform(value), lanes, u32::MAX);
        }
    }

    /// Writes [`Self::result`] to a register, in the lanes of `only`, or in all lanes if that is
    /// `None`.
    #[inline(always)]
    pub fn set_to_result(&mut self, number: u8, only: Option<Lanes>) {
        match only {
            None => {
                std::mem::swap(&mut self.rows[usize::from(number)], &mut self.result);
                self.varying |= 1 << number;
                self.stale &= !(1 << number);
            }
            Some(lanes) => {
                self.vary(number);
                let result = Operand::Varying(&self.result);
                self.rows[usize::from(number)].blend(self.vectors, result, lanes, u32::MAX);
            }
        }
    }

    /// Sets [`Self::result`], at least in `lanes`, to an operation's result on the register `first`
    /// and on `second`.
    #[inline]
    pub fn compute(&mut self, operation: Operation, first: u8, second: Source, lanes: Lanes) {
        self.broadcast(first);
        let second = match second {
            Source::Uniform(value) => Operand::Uniform(value),
            Source::Varying(number) => Operand::Varying(&self.rows[usize::from(number)]),
        };
        self.result.compute(self.vectors, operation, &self.rows[usize::from(first)], second, lanes);
    }

    /// The lanes in which a branch on two registers is taken.
    pub fn taken(&mut self, branch: Operation, first: u8, second: u8) -> Lanes {
        self.broadcast(first);
        self.rows[usize::from(first)].taken(self.vectors, branch, self.get(second))
    }

    /// A register's value in the first of `lanes`, and those of `lanes` in which it has that value.
    #[inline]
    pub fn first_value(&self, number: u8, lanes: Lanes) -> (u32, Lanes) {
        match self.get(number) {
            Operand::Uniform(value) => (value, lanes),
            Operand::Varying(row) => row.first_value(self.vectors, lanes),
        }
    }

    /// Makes uniform each register that has one value in all of `lanes`, which must be all the
    /// lanes that have not left.
    pub fn unify(&mut self, lanes: Lanes) {
        for number in 1..DISCARD {
            if let Operand::Varying(row) = self.get(number)
                && let (value, agreeing) = row.first_value(self.vectors, lanes)
                && agreeing == lanes
            {
                self.set(number, value, None);
            }
        }
    }

    /// Copies one lane's registers to `values`.
    pub fn export(&self, lane: usize, values: &mut [u32]) {
        values[..32].copy_from_slice(&self.uniform[..32]);
        let mut varying = self.varying as u32;
        while varying != 0 {
            let number = varying.trailing_zeros() as usize;
            values[number] = self.rows[number].0[lane];
            varying &= varying - 1;
        }
    }
}
