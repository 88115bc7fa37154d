//! A run's result beside the clean run's, as numbers of the right type or as text.

use std::ops::Range;
use std::sync::Arc;

use upset_base::fault_space::Compared;
use upset_base::number::count;
use upset_riscv::calls::{A1, A7, WRITE};
use upset_riscv::file::source::abridged;
use upset_riscv::file::types::Encoding;

use super::replay::Effects;
use crate::machine::fault::Fault;
use crate::machine::frames::Frames;
use crate::machine::program::Program;
use crate::machine::run::Run;

/// The most characters that are shown of output that the clean run lacks. It suits whole bytes in
/// hexadecimal, which take three each.
const MAX_SURPLUS: usize = 72;

/// A range of the output that holds one number, or one line of text.
struct Field {
    name: String,
    bytes: Range<usize>,
    /// How the number is encoded, or `None` for a line of text.
    encoding: Option<Encoding>,
}

impl Field {
    /// The field's bytes in the clean run, beside those that another run has in their place.
    fn compare(&self, expected: &[u8], actual: &[u8]) -> Compared {
        let [right, shown] = match self.encoding {
            Some(encoding) => [expected, actual]
                .map(|bytes| (bytes.len() == expected.len()).then(|| encoding.write(bytes))),
            None => {
                // A line's end is shown only if nothing else differs.
                let shows_end = expected.strip_suffix(b"\n") == Some(actual);
                [expected, actual].map(|bytes| {
                    let line = bytes.strip_suffix(b"\n").filter(|_| !shows_end).unwrap_or(bytes);
                    let longest = expected.len() + MAX_SURPLUS;
                    let shown = abridged(&String::from_utf8_lossy(line), longest);
                    (!bytes.is_empty()).then(|| escaped(shown.as_bytes()))
                })
            }
        };
        let mut compared = Compared::new(self.name.clone(), right, shown);
        compared.is_wrong = expected != actual;
        compared
    }
}

/// What a program's output is made of, which its clean run shows.
pub struct OutputFormat {
    program: Arc<Program>,
    fields: Vec<Field>,
}

fn is_text(bytes: &[u8]) -> bool {
    upset_base::text::text_of(bytes).is_some()
}

/// Bytes as text on one line, with escapes such as `\n`.
fn escaped(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).escape_debug().to_string()
}

fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" ")
}

impl Program {
    /// The clean run's output, as text if it is that and otherwise in hexadecimal. If that is very
    /// long, it is cut, and a last line says so.
    #[doc(hidden)]
    pub fn shown_output(&self) -> String {
        // A byte in hexadecimal takes three characters, so this limit cuts none in two.
        const LONGEST: usize = 2100;
        let whole = self.output_text().map_or_else(|| hexadecimal(self.output()), String::from);
        match abridged(&whole, LONGEST) {
            shown if shown == whole => shown,
            shown => format!("{shown}\n({} bytes in all)", count(self.output().len() as u64)),
        }
    }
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
        // A wrong line may be longer or shorter than the right one, which moves all that follows.
        let mut rest = &sent.0[..];
        let mut all = Vec::new();
        for field in &self.fields {
            let expected = &program.output()[field.bytes.clone()];
            let is_last = field.bytes.end == program.output().len();
            let line_end = rest.iter().position(|byte| *byte == b'\n');
            let length = match field.encoding {
                None if expected.ends_with(b"\n") => line_end.map_or(rest.len(), |end| end + 1),
                None if is_last => line_end.unwrap_or(rest.len()),
                _ => expected.len().min(rest.len()),
            };
            let actual;
            (actual, rest) = rest.split_at(length);
            all.push(field.compare(expected, actual));
        }
        if !rest.is_empty() {
            let more = if is_text(rest) {
                escaped(rest.strip_suffix(b"\n").filter(|line| !line.is_empty()).unwrap_or(rest))
            } else {
                hexadecimal(rest)
            };
            all.push(Compared::new("more output".into(), None, Some(abridged(&more, MAX_SURPLUS))));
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

impl crate::machine::observer::Observer for Sent {
    fn sent(&mut self, bytes: &[u8]) {
        self.0.extend(bytes.iter().take((1_usize << 17).saturating_sub(self.0.len())));
    }
}
