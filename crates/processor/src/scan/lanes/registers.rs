//! The registers of all lanes. A register that is uniform in a group is kept and computed only once.

use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use upset_riscv::instruction::{DISCARD, Instruction};

use super::arithmetic::{Second, compute, is_commutative};
use super::row::{Operand, Row};
use super::set::Lanes;
use crate::scan::bits::each_bit;
use crate::scan::checkpoints::differences::differing_places;

/// What a group knows of its registers without looking at their rows.
#[derive(Clone, Copy)]
pub struct Uniforms {
    /// The value of each uniform register. The entry of a varying register means nothing, and the last takes writes to `x0`.
    pub values: [u32; 33],
    /// The set of varying registers, with a bit for each.
    pub varying: u32,
}

impl Uniforms {
    /// A register's value, if it is uniform.
    #[inline(always)]
    pub fn get(&self, number: u8) -> Option<u32> {
        (self.varying >> (number % 32) & 1 == 0).then_some(self.values[usize::from(number % 32)])
    }

    /// Makes a register uniform.
    #[inline(always)]
    pub fn set(&mut self, number: u8, value: u32) {
        self.values[usize::from(number.min(DISCARD))] = value;
        // Bit 0 stands for `x0`, which never varies.
        self.varying &= !(1 << (number % 32));
    }
}

/// A row for each register. A lane's value counts only while the register varies in the lane's group.
pub struct Registers {
    rows: Box<[Row; 32]>,
}

impl Registers {
    pub fn new() -> Self {
        let rows = vec![Row::ZERO; 32].try_into();
        Self { rows: rows.unwrap_or_else(|_| unreachable!("there are 32 rows")) }
    }

    #[inline(always)]
    pub fn row(&self, number: u8) -> &Row {
        &self.rows[usize::from(number % 32)]
    }

    #[inline(always)]
    pub fn row_mut(&mut self, number: u8) -> &mut Row {
        &mut self.rows[usize::from(number % 32)]
    }

    /// A register's values in the lanes of a group.
    #[inline(always)]
    pub fn get(&self, number: u8, uniforms: &Uniforms) -> Operand<'_> {
        uniforms.get(number).map_or(Operand::Varying(self.row(number)), Operand::Uniform)
    }

    /// Makes a set of registers varying in a group, by writing the uniform ones to their rows.
    #[inline]
    #[simd]
    pub fn vary<S: Simd>(&mut self, simd: S, set: u32, uniforms: &mut Uniforms, lanes: &Lanes) {
        for number in each_bit(set & !uniforms.varying) {
            self.rows[number].assign(simd, Operand::Uniform(uniforms.values[number]), lanes);
        }
        uniforms.varying |= set;
    }

    /// Makes a register uniform in a group if its lanes agree, and gives its value if it is then uniform.
    #[inline]
    #[simd]
    pub fn unify<S: Simd>(
        &self,
        simd: S,
        number: u8,
        uniforms: &mut Uniforms,
        lanes: &Lanes,
    ) -> Option<u32> {
        uniforms.get(number).or_else(|| {
            let value = self.row(number).common_value(simd, lanes)?;
            uniforms.set(number, value);
            Some(value)
        })
    }

    /// The set of registers that must vary if two groups become one.
    #[inline]
    #[simd]
    pub fn varying_between<S: Simd>(&self, simd: S, own: &Uniforms, other: &Uniforms) -> u32 {
        own.varying
            | other.varying
            | differing_places(simd, &own.values, other.values.first_chunk().expect("32 registers"))
    }

    /// Runs arithmetic in a group's lanes, when an operand varies. `constant` is the second operand, if that is uniform.
    #[inline(never)]
    #[simd]
    pub fn compute<S: Simd>(
        &mut self,
        simd: S,
        instruction: &Instruction,
        constant: Option<u32>,
        uniforms: &mut Uniforms,
        lanes: &Lanes,
    ) {
        let Instruction { operation, rd, mut rs1, rs2, .. } = *instruction;
        if rd == DISCARD {
            return;
        }
        let mut second = constant.map_or(Second::Register(rs2), Second::Uniform);
        match uniforms.get(rs1) {
            Some(value) if is_commutative(operation) => {
                (rs1, second) = (rs2, Second::Uniform(value));
            }
            _ => self.fill(simd, rs1, uniforms, lanes),
        }
        uniforms.varying |= 1 << rd;
        let rows = &mut *self.rows;
        compute(simd, rows, operation, [rd, rs1], second, lanes);
    }

    /// The lanes of a group that take a branch, when an operand varies.
    #[inline(always)]
    pub fn taken<S: Simd>(
        &mut self,
        simd: S,
        branch: Instruction,
        uniforms: &Uniforms,
        lanes: &Lanes,
    ) -> Lanes {
        self.fill(simd, branch.rs1, uniforms, lanes);
        self.row(branch.rs1).taken(simd, branch.operation, self.get(branch.rs2, uniforms), lanes)
    }

    /// Makes a register's row hold its values in a group's lanes, even if it is uniform. The row of `x0` always does.
    #[inline(always)]
    fn fill<S: Simd>(&mut self, simd: S, number: u8, uniforms: &Uniforms, lanes: &Lanes) {
        if let Some(value) = uniforms.get(number).filter(|_| number != 0) {
            self.rows[usize::from(number % 32)].assign(simd, Operand::Uniform(value), lanes);
        }
    }
}
