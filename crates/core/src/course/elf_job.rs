//! The job that an executable defines, and the check that another does it.

use super::block_job::require;
use super::inputs;
use crate::InputError;
use crate::assignment_script::Terms;
use crate::number::count;
use crate::processor::{DEFAULT_STACK_BYTES, Executable, Program};

/// One run that every entry must match.
struct Trial {
    setting: String,
    /// The values of each input.
    start: Vec<Vec<i32>>,
    output: Vec<u8>,
}

pub struct ElfJob {
    terms: Terms,
    /// The reference's own starting values, and then the seeded sets.
    trials: Vec<Trial>,
}

/// The bytes of an input's symbol.
pub fn input_bytes<'a>(
    executable: &'a mut Executable,
    name: &str,
) -> Result<&'a mut [u8], InputError> {
    let Some(symbol) = executable.symbol(name).filter(|symbol| symbol.size > 0).cloned() else {
        return Err(InputError(format!(
            "The file has no variable `{name}`, to which the inputs are written. Declare it globally, not `static`, and do not strip the file."
        )));
    };
    let segment = executable
        .segments
        .iter_mut()
        .find(|segment| segment.is_writable && segment.contains(symbol.address));
    let bytes = segment.and_then(|segment| {
        segment.bytes[(symbol.address - segment.address) as usize..].get_mut(..symbol.size as usize)
    });
    bytes.ok_or_else(|| {
        InputError(format!(
            "`{name}` must be in RAM, where upsets can strike it. Take `const` off it."
        ))
    })
}

impl ElfJob {
    pub fn new(reference: &Executable, terms: &Terms) -> Result<Self, InputError> {
        let width = terms.input_bytes;
        let mut starting = Vec::new();
        let mut copy = reference.clone();
        for input in &terms.inputs {
            let name = &input.name;
            let bytes = input_bytes(&mut copy, name)?;
            require!(
                bytes.len() % width == 0,
                "`{name}` has {} bytes, which `input_bytes: {width}` does not divide.",
                bytes.len()
            );
            let values = 1_i64 << (8 * width);
            require!(
                -values / 2 <= input.low.into() && i64::from(input.high) < values,
                "The range of `{name}` does not fit `input_bytes: {width}`."
            );
            let signed = |bytes: &[u8]| {
                let value = bytes.iter().rev().fold(0, |value, byte| value << 8 | i32::from(*byte));
                value << (32 - 8 * width) >> (32 - 8 * width)
            };
            starting.push(bytes.chunks(width).map(signed).collect());
        }
        let mut job = Self { terms: terms.clone(), trials: Vec::new() };
        for (setting, start) in inputs::every_set(terms, &starting) {
            let run = job.started(reference, &start)?;
            if let Some(why) = run.clean_failure() {
                return Err(InputError(format!("{setting}, the reference fails. {why}")));
            }
            job.trials.push(Trial { setting, start, output: run.output().into() });
        }
        inputs::require_variety(job.trials.iter().map(|trial| &trial.output))?;
        Ok(job)
    }

    /// The entry as it is scanned: from the assignment's own values, and from one seeded set.
    pub fn admit(&self, entry: &Executable) -> Result<[Program; 2], InputError> {
        let runs = self.trials.iter().map(|trial| self.tried(entry, trial));
        inputs::subjects(runs, |run| &run.clean.path)
    }

    fn tried(
        &self,
        entry: &Executable,
        Trial { setting, start, output }: &Trial,
    ) -> Result<Program, InputError> {
        let run = self.started(entry, start)?;
        let limits = self.terms.limits;
        require!(
            run.ram_bytes() <= limits.ram_bytes as usize,
            "The program has {} bytes of RAM, with its stack, and the limit is {}.",
            run.ram_bytes(),
            limits.ram_bytes
        );
        if let Some(why) = run.clean_failure() {
            return Err(InputError(format!("{setting}: {why}")));
        }
        require!(
            run.clean.first_trap.is_none(),
            "{setting}, `on_trap` runs with no upset. No handler may run then."
        );
        require!(
            run.steps() <= limits.steps,
            "{setting}, the program does not finish within the limit of {} steps.",
            count(limits.steps.into())
        );
        let start_of = |bytes: &[u8]| bytes[..bytes.len().min(16)].to_vec();
        require!(
            run.output() == output,
            "The program must still do the job. {setting}, it should output {} bytes that start {:02x?}, but it outputs {} that start {:02x?}.",
            output.len(),
            start_of(output),
            run.output().len(),
            start_of(run.output())
        );
        Ok(run)
    }

    /// The program with its inputs written. A symbol that is several times as large holds adjacent copies of each value.
    fn started(&self, executable: &Executable, values: &[Vec<i32>]) -> Result<Program, InputError> {
        let width = self.terms.input_bytes;
        let mut executable = Executable { lines: Vec::new(), ..executable.clone() };
        for (input, values) in self.terms.inputs.iter().zip(values) {
            let bytes = input_bytes(&mut executable, &input.name)?;
            require!(
                bytes.len() % (width * values.len()) == 0,
                "`{}` must hold {} values of {width} bytes. To keep copies of each, add a last subscript, as in `[{1}][3]`.",
                input.name,
                values.len()
            );
            let group = bytes.len() / values.len();
            for (copies, value) in bytes.chunks_mut(group).zip(values) {
                copies
                    .chunks_mut(width)
                    .for_each(|copy| copy.copy_from_slice(&value.to_le_bytes()[..width]));
            }
        }
        Program::load(executable, DEFAULT_STACK_BYTES)
    }
}
