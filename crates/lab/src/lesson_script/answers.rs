//! What a student may give as the answer to a question.

use upset_base::fault_space::Outcome;
use upset_base::number::NumberError;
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
        let values =
            values_in(digits).map_err(|why| InputError(format!("“{}” {why}.", excerpt(text))))?;
        let meanings = |value: f64| match self {
            Self::Factor if fall.is_some() => vec![1.0 / value],
            Self::Factor if rise.is_none() && value > 1.0 => vec![value, 1.0 / value],
            _ => vec![value],
        };
        Ok(values.into_iter().flat_map(meanings).collect())
    }
}

/// Reads a number or a fraction. The comma of `130,000` may separate thousands or be a decimal
/// sign, and a prediction gets the benefit of both.
fn values_in(text: &str) -> Result<Vec<f64>, NumberError> {
    if let Some((above, below)) = text.split_once('/') {
        let value = number::parse(above)? / number::parse(below)?;
        return if value.is_finite() { Ok(vec![value]) } else { Err(NumberError::Unrepresentable) };
    }
    number::parse(text).map(|value| vec![value]).or_else(|why| {
        let is_grouped = text.trim().split(',').skip(1).all(|group| group.len() == 3);
        let forms = ["", "."].map(|sign| number::parse(&text.replace(',', sign)));
        Some(Vec::from_iter(forms.into_iter().flatten()))
            .filter(|all| is_grouped && !all.is_empty())
            .ok_or(why)
    })
}
