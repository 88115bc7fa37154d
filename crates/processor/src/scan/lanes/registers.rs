//! The registers of all lanes. One that is the same in all is kept and computed only once.

use upset_riscv::instruction::{DISCARD, Operation};

use super::row::{Lanes, Operand, Row, Vectors};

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
    uniform: [u32; COUNT],
    rows: [Box<Row>; COUNT],
    /// Those that are not uniform, a bit each.
    varying: u64,
    /// The uniform ones whose rows do not hold their values.
    stale: u64,
    /// Where a result is made, before it is swapped in.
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

    pub fn reset(&mut self, vectors: Vectors, values: &[u32; 32]) {
        self.vectors = vectors;
        self.uniform[..32].copy_from_slice(values);
        (self.varying, self.stale) = (0, u64::MAX);
    }

    #[inline(always)]
    pub fn get(&self, number: u8) -> Operand<'_> {
        match self.varying >> number & 1 {
            0 => Operand::Uniform(self.uniform[usize::from(number)]),
            _ => Operand::Varying(&self.rows[usize::from(number)]),
        }
    }

    #[inline(always)]
    pub fn uniform(&self, number: u8) -> Option<u32> {
        (self.varying >> number & 1 == 0).then_some(self.uniform[usize::from(number)])
    }

    /// A register as the second operand of [`Self::compute`].
    #[inline(always)]
    pub fn source(&self, number: u8) -> Source {
        match self.uniform(number) {
            Some(value) => Source::Uniform(value),
            None => Source::Varying(number),
        }
    }

    /// Its row, with its value in every lane even if that is uniform.
    #[inline(always)]
    pub fn broadcast(&mut self, number: u8) -> &mut Row {
        let row = &mut self.rows[usize::from(number)];
        if self.stale >> number & 1 == 1 {
            row.assign(self.vectors, Operand::Uniform(self.uniform[usize::from(number)]));
            self.stale ^= 1 << number;
        }
        row
    }

    /// Its row, to be changed in some lanes.
    #[inline(always)]
    pub fn vary(&mut self, number: u8) -> &mut Row {
        self.varying |= 1 << number;
        self.broadcast(number)
    }

    /// Writes to some lanes, or to all.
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

    /// Writes [`Self::result`] likewise.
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

    /// Makes [`Self::result`] from a register and a constant, or another register.
    #[inline(always)]
    pub fn compute(&mut self, operation: Operation, first: u8, second: Source, lanes: Lanes) {
        self.broadcast(first);
        let second = match second {
            Source::Uniform(value) => Operand::Uniform(value),
            Source::Varying(number) => Operand::Varying(&self.rows[usize::from(number)]),
        };
        self.result.compute(self.vectors, operation, &self.rows[usize::from(first)], second, lanes);
    }

    pub fn taken(&mut self, branch: Operation, first: u8, second: u8) -> Lanes {
        self.broadcast(first);
        self.rows[usize::from(first)].taken(self.vectors, branch, self.get(second))
    }

    /// A register's value in the first of some lanes, and those of them that agree.
    #[inline(always)]
    pub fn first_value(&self, number: u8, lanes: Lanes) -> (u32, Lanes) {
        match self.get(number) {
            Operand::Uniform(value) => (value, lanes),
            Operand::Varying(row) => row.first_value(self.vectors, lanes),
        }
    }

    /// Finds those that have come to be the same in all the lanes that are left.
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
