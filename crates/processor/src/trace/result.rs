//! A run's result beside the clean run's, as numbers of the right type or as text.

use std::ops::Range;
use std::sync::Arc;

use upset_base::fault_space::Compared;
use upset_riscv::calls::{A1, A7, WRITE};
use upset_riscv::file::types::Encoding;

use super::replay::Effects;
use crate::machine::fault::Fault;
use crate::machine::frames::Frames;
use crate::machine::program::Program;
use crate::machine::run::Run;

/// A range of the output that holds one number, or one line of text.
struct Field {
    name: String,
    bytes: Range<usize>,
    /// How the number is encoded, or `None` for a line of text.
    encoding: Option<Encoding>,
}

/// What a program's output is made of, which its clean run shows.
pub struct OutputFormat {
    program: Arc<Program>,
    fields: Vec<Field>,
}

fn is_text(bytes: &[u8]) -> bool {
    upset_base::text::text_of(bytes).is_some()
}

impl OutputFormat {
    /// Works out the format of a program's output, by running it once with no fault.
    pub fn of(program: &Arc<Program>) -> Self {
        let mut format = Self { program: program.clone(), fields: Vec::new() };
        let mut run = Run::new(program.clone(), &[]);
        let mut frames = Frames::new(program);
        let mut effects = Effects::default();
        while effects.output.len() < program.output().len() && !run.has_ended() {
            let [number, address] =
                [A7, A1].map(|register| run.machine.registers[usize::from(register)]);
            // The calls of RARS and Ripes print text, which comes from no variable.
            let (start, address) =
                (effects.output.len(), if number == WRITE { address } else { 0 });
            let word = program.word_at(run.machine.pc).unwrap_or(0);
            effects.registers_read.clear();
            run.advance(run.machine.steps + 1, &mut effects);
            format.add(&frames, address, start..effects.output.len().min(program.output().len()));
            frames.follow(word, &run.machine);
        }
        format
    }

    /// Adds the fields of one system call. It sent the bytes at `address`, which became the range
    /// `call` of the output.
    fn add(&mut self, frames: &Frames, address: u32, call: Range<usize>) {
        let output = self.program.output();
        let mut at = call.start;
        let reads_as_text = !call.is_empty()
            && (is_text(output) || call.len() > 1 && is_text(&output[call.clone()]));
        while at < call.end {
            let here = address.wrapping_add((at - call.start) as u32);
            let place = frames.place_of(&self.program, here);
            let element = place.as_ref().and_then(|place| place.element.as_ref());
            let fitting = element.filter(|(element, first)| {
                *first == here && at + element.size as usize <= call.end
            });
            let (name, size, encoding) = match (fitting, &place) {
                (Some((element, _)), Some(place)) if element.size > 1 || !reads_as_text => {
                    (place.full_name(), element.size as usize, Some(element.encoding))
                }
                _ if reads_as_text => ("text".into(), 1, None),
                _ => (
                    format!("byte {at}"),
                    if (call.end - at).is_multiple_of(4) { 4 } else { 1 },
                    Some(Encoding::Hexadecimal),
                ),
            };
            match self.fields.last_mut() {
                Some(line) if encoding.or(line.encoding).is_none() && output[at - 1] != b'\n' => {
                    line.bytes.end += 1;
                }
                _ => self.fields.push(Field { name, bytes: at..at + size, encoding }),
            }
            at += size;
        }
    }

    /// Each value that the clean run outputs or is judged by, beside that of a run under upsets.
    pub fn compare(&self, faults: &[Fault]) -> Vec<Compared> {
        let program = &self.program;
        let mut run = Run::under(program.clone(), faults);
        let mut sent = Sent(Vec::new());
        run.advance(u32::MAX, &mut sent);
        let text = |bytes: &[u8]| {
            String::from_utf8_lossy(bytes).trim_end_matches('\n').escape_debug().to_string()
        };
        let read = |field: &Field, output: &[u8]| match field.encoding {
            Some(encoding) => Some(encoding.write(output.get(field.bytes.clone())?)),
            None => output
                .get(field.bytes.start..field.bytes.end.min(output.len()))
                .filter(|bytes| !bytes.is_empty())
                .map(text),
        };
        let compare = |field: &Field| {
            let (clean, bytes) = (program.output(), field.bytes.clone());
            let mut compared =
                Compared::new(field.name.clone(), read(field, clean), read(field, &sent.0));
            compared.is_wrong = clean.get(bytes.clone()) != sent.0.get(bytes);
            compared
        };
        let mut all: Vec<_> = self.fields.iter().map(compare).collect();
        if let Some(more) = sent.0.get(program.output().len()..).filter(|more| !more.is_empty()) {
            let more = &more[..more.len().min(16)];
            let shown = if is_text(more) {
                text(more)
            } else {
                more.iter().map(|byte| format!("{byte:#04x} ")).collect()
            };
            all.push(Compared::new("more output".into(), None, Some(shown)));
        }
        let frames = Frames::new(program);
        for (result, bytes) in program.executable.results.iter().zip(program.judged_bytes()) {
            let copies: Vec<i16> = run.machine.ram[bytes]
                .as_chunks()
                .0
                .iter()
                .map(|pair| i16::from_le_bytes(*pair))
                .collect();
            let name = frames.place_of(program, result.address).map(|place| place.full_name());
            all.push(Compared::of_copies(
                name.unwrap_or_default(),
                result.value,
                result.margin,
                &copies,
            ));
        }
        all
    }
}

/// Collects a run's output, up to 128 KiB.
struct Sent(Vec<u8>);

impl crate::machine::interpreter::Observer for Sent {
    fn sent(&mut self, bytes: &[u8]) {
        self.0.extend(bytes.iter().take((1_usize << 17).saturating_sub(self.0.len())));
    }
}
