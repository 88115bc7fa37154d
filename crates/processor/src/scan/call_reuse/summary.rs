//! What one call of the clean run did, in terms that hold for another caller too.
//!
//! A register that the callee only saves and restores, or adds a constant to, may hold anything. So
//! may `sp`, since the frame is written relative to it. Only a call that writes to no memory but
//! its own frames gets a summary.

use upset_base::sorting::StableSort;
use upset_riscv::instruction::{Access, DISCARD, Format, Operation, RA, SP};

use crate::machine::memory::Image;

/// The longest call that is summarised.
const MAX_STEPS: usize = 8192;
/// The most words of stack that a summarised call may use.
const MAX_FRAME_WORDS: usize = 256;

/// One step of the clean run.
#[derive(Clone, Copy)]
pub struct Traced {
    /// The code index of the step's instruction.
    pub index: u32,
    /// What `rs1` and `rs2` held, and what `rd` got.
    pub values: [u32; 3],
}

/// A value, written as what `register` held at the call plus a constant. With `x0` it is just the
/// constant.
#[derive(Clone, Copy, PartialEq)]
pub struct Term {
    pub register: u8,
    pub plus: u32,
}

/// What a call depends on and what it changes, from the function's first instruction up to its
/// return. The return itself is left for the caller to run.
pub struct Summary {
    /// The steps that the call takes.
    pub steps: u32,
    /// The code index of the instruction that returns.
    pub exit: u32,
    /// The registers that the call depends on, each with the value that it must have.
    pub registers: Vec<(u8, u32)>,
    /// The bytes that the call depends on, each by its index in RAM and with the value that it must
    /// have.
    pub bytes: Vec<(u32, u8)>,
    /// What the call leaves in each word below `sp`, from the top down. `None` is a word that it
    /// does not write.
    pub frame: Vec<Option<Term>>,
    /// The registers that the call changes, each with its new value.
    pub results: Vec<(u8, Term)>,
}

impl Summary {
    /// Summarises a call, if that can be done. `trace` starts at the function's first instruction,
    /// and `sp` is the stack pointer there. Each step that is looked at takes 1 from `budget`.
    #[inline(never)]
    pub fn of(image: &Image, trace: &[Traced], sp: u32, budget: &mut usize) -> Option<Self> {
        let mut terms: [Term; 33] =
            std::array::from_fn(|register| Term { register: register as u8, plus: 0 });
        let mut summary = Self {
            steps: 0,
            exit: 0,
            registers: Vec::new(),
            bytes: Vec::new(),
            frame: Vec::new(),
            results: Vec::new(),
        };
        for (steps, &Traced { index, values }) in (0..).zip(trace).take(MAX_STEPS) {
            *budget = budget.checked_sub(1)?;
            let instruction = *image.code.get(index as usize)?;
            let (operation, constant) = (instruction.operation, instruction.immediate as u32);
            let [first, second] =
                [instruction.rs1, instruction.rs2].map(|number| terms[usize::from(number)]);

            let mut result = Term { register: 0, plus: values[2] };
            match (operation, operation.format()) {
                (Operation::Jalr, _) if first.register == RA => {
                    (summary.steps, summary.exit) = (steps, index);
                    return summary.finished(image, &terms, sp);
                }
                (Operation::Addi, _) => {
                    result = Term { plus: first.plus.wrapping_add(constant), ..first }
                }
                (Operation::Lw, _) if first.register == SP => {
                    result = (*summary.slot(first, constant)?)?;
                }
                (Operation::Sw, _) if first.register == SP => {
                    *summary.slot(first, constant)? = Some(second);
                }
                (_, Format::Store | Format::Bare) => return None,
                _ => {
                    if operation.reads_rs1() {
                        summary.require(first, values[0])?;
                    }
                    if operation.reads_rs2() {
                        summary.require(second, values[1])?;
                    }
                }
            }
            if let Some(Access { bytes: length, is_store: false, .. }) = operation.access()
                && first.register != SP
                && let address = values[0].wrapping_add(constant)
                && image.in_rom(address, length).is_none()
            {
                // Under lenient rules a load may lie only partly in RAM.
                let start = image.in_ram(address, length)?;
                summary
                    .bytes
                    .extend((start as u32..start as u32 + length).zip(values[2].to_le_bytes()));
            }
            if operation.writes_rd() {
                terms[usize::from(instruction.rd)] = result;
            }
        }
        None
    }

    /// Notes that the call depends on a term having this value. It gives `None` if the term is
    /// based on `sp`, since the summary must hold for any `sp`.
    fn require(&mut self, Term { register, plus }: Term, value: u32) -> Option<()> {
        if register != 0 && self.registers.iter().all(|(known, _)| *known != register) {
            self.registers.push((register, value.wrapping_sub(plus)));
        }
        (register != SP).then_some(())
    }

    /// The word of the frame at an offset from a term that is based on `sp`, if it is a word that
    /// the call may use.
    fn slot(&mut self, base: Term, offset: u32) -> Option<&mut Option<Term>> {
        let depth = base.plus.wrapping_add(offset).wrapping_neg() as usize;
        if !(4..=4 * MAX_FRAME_WORDS).contains(&depth) || !depth.is_multiple_of(4) {
            return None;
        }
        self.frame.resize(self.frame.len().max(depth / 4), None);
        self.frame.get_mut(depth / 4 - 1)
    }

    /// Completes the summary at the return. It gives `None` if the call has read its own frame
    /// other than through `sp`.
    fn finished(mut self, image: &Image, terms: &[Term], sp: u32) -> Option<Self> {
        let changed = (1..DISCARD)
            .zip(&terms[1..])
            .filter(|(register, term)| **term != Term { register: *register, plus: 0 });
        self.results = changed.map(|(register, term)| (register, *term)).collect();
        self.bytes.stable_sort_by_key(|(index, _)| *index);
        self.bytes.dedup();
        let length = 4 * self.frame.len() as u32;
        let start = image.in_ram(sp.wrapping_sub(length), length)? as u32;
        self.bytes.iter().all(|(index, _)| !(start..start + length).contains(index)).then_some(self)
    }
}
