//! What a student may give as the answer to a question.

use upset_base::fault_space::Outcome;
use upset_base::spelling::excerpt;
use upset_base::{InputError, number};

use super::Answer;

const DIRECTIONS: [&str; 3] = ["rises", "hardly changes", "falls"];

impl Answer {
    /// The options to offer the student. There are none where the answer is a number.
    pub fn choices(self) -> Vec<&'static str> {
        match self {
            Self::Direction => DIRECTIONS.into(),
            Self::Outcome => Outcome::ALL.map(Outcome::key).into(),
            Self::Number | Self::Factor => Vec::new(),
        }
    }

    /// The numbers that a typed answer may mean. People say “a factor of 4” for a fall as well as for
    /// a rise, so it means either, unless it goes on with `times smaller` or `times larger`.
    pub fn readings(self, text: &str) -> Result<Vec<f64>, InputError> {
        let lower = text.to_lowercase();
        let before = |words: &[&str]| {
            words.iter().find_map(|word| lower.trim_end_matches([' ', '.']).strip_suffix(word))
        };
        let fall = before(&["smaller", "less", "lower", "fewer"]);
        let rise = before(&["larger", "more", "higher", "bigger", "greater"]);
        let digits = match self {
            Self::Factor => fall
                .or(rise)
                .unwrap_or(&lower)
                .trim()
                .trim_end_matches("times")
                .trim_matches(['x', '×', ' ']),
            _ => text,
        };
        let value = number::parse(digits)
            .map_err(|why| InputError(format!("“{}” {why}.", excerpt(text))))?;
        Ok(match self {
            Self::Factor if fall.is_some() => vec![1.0 / value],
            Self::Factor if rise.is_none() && value > 1.0 => vec![value, 1.0 / value],
            _ => vec![value],
        })
    }
}
