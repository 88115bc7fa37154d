//! The term `stdin`: a line of the text that entries read, in which some numbers are drawn from the
//! assignment's seed.
//!
//! A *draw* stands in braces. `{1 to 9}` is one number, `{5 from 1 to 9}` is five with spaces between
//! them, and `{5 lines from 1 to 9}` is five on lines of their own. Each has as many decimals as its
//! bounds are written with.

use std::fmt::{self, Display, Formatter};

use super::error::TermError;
use super::terms::InputRange;

/// The most numbers in one draw.
const MAX_COUNT: usize = 1000;
const MAX_DECIMALS: usize = 6;

/// Some numbers that are drawn from one range.
#[derive(Clone, Debug, PartialEq)]
struct Draw {
    count: usize,
    separator: &'static str,
    decimals: usize,
    /// The bounds, in units of the last decimal.
    bounds: [i32; 2],
}

impl Draw {
    /// Reads what stands between the braces.
    fn read(text: &str) -> Option<Self> {
        let words: Vec<&str> = text.split_whitespace().collect();
        let (count, separator, low, high) = match words[..] {
            [low, "to", high] => ("1", " ", low, high),
            [count, "from", low, "to", high] => (count, " ", low, high),
            [count, "lines", "from", low, "to", high] => (count, "\n", low, high),
            _ => return None,
        };
        let decimals = decimals_of(low).max(decimals_of(high));
        let units = |bound: &str| {
            let zeros = "0".repeat(decimals - decimals_of(bound));
            (bound.replacen('.', "", 1) + &zeros).parse().ok()
        };
        let (count, bounds) = (count.parse().ok()?, [units(low)?, units(high)?]);
        ((1..=MAX_COUNT).contains(&count) && decimals <= MAX_DECIMALS && bounds[0] < bounds[1])
            .then_some(Self { count, separator, decimals, bounds })
    }

    /// Writes values, which are in units of the last decimal.
    fn write(&self, values: &[i32]) -> String {
        let unit = f64::from(10_u32.pow(self.decimals as u32));
        let written = |value: &i32| format!("{:.*}", self.decimals, f64::from(*value) / unit);
        values.iter().map(written).collect::<Vec<_>>().join(self.separator)
    }
}

/// How many digits a number is written with after its point.
pub fn decimals_of(number: &str) -> usize {
    number.split_once('.').map_or(0, |(_, fraction)| fraction.len())
}

/// One `stdin` term.
#[derive(Clone, Debug, PartialEq)]
pub struct StdinLine {
    /// The line as its author wrote it.
    written: String,
    /// Each draw, with the plain text before it.
    draws: Vec<(String, Draw)>,
    /// The plain text after the last draw.
    end: String,
}

impl StdinLine {
    /// Reads a term's value. Braces with no ` to ` between them are plain text.
    pub(super) fn read(written: &str) -> Result<Self, TermError> {
        let (mut draws, mut plain) = (Vec::new(), String::new());
        for part in written.split_inclusive('}') {
            let braced = part.strip_suffix('}').and_then(|part| part.rsplit_once('{'));
            match braced.filter(|(_, inside)| inside.contains(" to ")) {
                Some((before, inside)) => {
                    let draw = Draw::read(inside).ok_or(TermError::MalformedDraw)?;
                    draws.push((std::mem::take(&mut plain) + before, draw));
                }
                None => plain += part,
            }
        }
        Ok(Self { written: written.into(), draws, end: plain })
    }

    /// The range of each draw, and how many values it takes.
    pub fn ranges(&self) -> impl Iterator<Item = (InputRange, usize)> {
        self.draws.iter().map(|(_, Draw { count, bounds: [low, high], .. })| {
            (InputRange { name: "stdin".into(), low: *low, high: *high }, *count)
        })
    }

    /// The text of some lines, given the values of each of their draws in turn.
    pub fn text_of(lines: &[Self], values: &[Vec<i32>]) -> String {
        let (mut text, mut values) = (String::new(), values.iter());
        for line in lines {
            for ((before, draw), values) in line.draws.iter().zip(&mut values) {
                text += &format!("{before}{}", draw.write(values));
            }
            text += &format!("{}\n", line.end);
        }
        text
    }
}

impl Display for StdinLine {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        formatter.write_str(&self.written)
    }
}
