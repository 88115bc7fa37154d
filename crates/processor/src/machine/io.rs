//! The part of a run's state that lies outside the machine, and that only system calls change.

/// The most bytes of input that a program may be given.
pub const MAX_INPUT_BYTES: usize = 1 << 16;

/// How far a run has got with its output, its input, its heap and its random numbers. No upset
/// strikes these.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Io {
    /// How many bytes the program has output.
    pub sent: u32,
    /// How many bytes of its input the program has read.
    pub received: u32,
    /// How many bytes of heap the program has been given.
    pub heap_bytes: u32,
    /// The generator behind the course calls for random numbers.
    pub random: JavaRandom,
}

impl Io {
    /// Reads at most `most` bytes of the input.
    pub fn read<'a>(&mut self, input: &'a [u8], most: usize) -> &'a [u8] {
        let rest = &input[self.received as usize..];
        let bytes = &rest[..most.min(rest.len())];
        self.received += bytes.len() as u32;
        bytes
    }

    /// Reads the rest of the present line, and gives it without its ending. It gives `None` at the
    /// end of the input.
    pub fn read_line<'a>(&mut self, input: &'a [u8]) -> Option<&'a [u8]> {
        let line = input[self.received as usize..].split_inclusive(|byte| *byte == b'\n').next()?;
        self.received += line.len() as u32;
        let line = line.strip_suffix(b"\n").unwrap_or(line);
        Some(line.strip_suffix(b"\r").unwrap_or(line))
    }

    /// Reads one character. RARS takes a key for this call in its window, but a whole line on its
    /// command line. So a character that is alone on its line takes the line's ending with it.
    pub fn read_character(&mut self, input: &[u8]) -> Option<u8> {
        let starts_line = input[..self.received as usize].last().is_none_or(|byte| *byte == b'\n');
        let mut after_line = *self;
        match after_line.read_line(input)? {
            [alone] if starts_line => {
                *self = after_line;
                Some(*alone)
            }
            _ => self.read(input, 1).first().copied(),
        }
    }
}

/// The generator that the specification of `java.util.Random` defines, which RARS uses. It starts
/// from the seed 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct JavaRandom {
    /// The seed that would put a new generator in the present state.
    pub seed: u64,
}

impl JavaRandom {
    const MULTIPLIER: u64 = 0x5_deec_e66d;

    /// The next random word.
    pub fn word(&mut self) -> u32 {
        let state = (self.seed ^ Self::MULTIPLIER).wrapping_mul(Self::MULTIPLIER).wrapping_add(11);
        self.seed = (state % (1 << 48)) ^ Self::MULTIPLIER;
        (state >> 16) as u32
    }

    /// The next random number below a bound, which must be from 1 to `i32::MAX`.
    pub fn below(&mut self, bound: u32) -> u32 {
        loop {
            let bits = self.word() >> 1;
            if bound.is_power_of_two() {
                return bits >> (31 - bound.ilog2());
            }
            // A draw from the last, incomplete round of the bound would favour small numbers.
            if bits - bits % bound + (bound - 1) <= i32::MAX as u32 {
                return bits % bound;
            }
        }
    }
}
