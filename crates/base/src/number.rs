//! Numbers as people type and read them.

use crate::text::{is_blank, narrow};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Why some text is not a number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NumberError {
    /// The text has no known form.
    #[error("is not a number; write it like 0.6, 1e-6 or 60%")]
    Malformed,
    /// A comma before three digits may mark thousands or decimals.
    #[error("is ambiguous: write {whole} or {fraction}")]
    Ambiguous {
        /// The reading with a thousands mark.
        whole: String,
        /// The reading with a decimal comma.
        fraction: String,
    },
    /// The number overflows, or would silently become 0.
    #[error("is too large or too small for a computer's numbers")]
    Unrepresentable,
}

/// Reads a number in any of the usual spellings.
///
/// ```
/// use upset_base::number::parse;
///
/// assert_eq!(parse("1×10⁻⁶"), Ok(1e-6));
/// assert_eq!(parse(" 0,6 "), parse("60%"));
/// assert!(parse("1,000").is_err());
/// ```
pub fn parse(text: &str) -> Result<f64, NumberError> {
    let plain = to_ascii(text);
    let (plain, percent) = plain.strip_suffix('%').map_or((&*plain, 0), |rest| (rest, 2));
    let (mantissa, exponent) = match plain.split_once("10^") {
        Some((sign @ ("" | "-" | "+"), exponent)) => (format!("{sign}1"), exponent),
        Some((factor, exponent)) => {
            (factor.strip_suffix('*').ok_or(NumberError::Malformed)?.to_owned(), exponent)
        }
        None => plain.split_once('e').map_or((plain.into(), "0"), |(m, e)| (m.into(), e)),
    };
    let exponent: i32 =
        exponent.trim_matches(['(', ')', '{', '}']).parse().map_err(|_| NumberError::Malformed)?;
    if !mantissa.chars().all(|c| c.is_ascii_digit() || "+-.,".contains(c)) {
        return Err(NumberError::Malformed);
    }
    let mantissa = with_decimal_point(&mantissa)?;
    // One conversion from decimal, so that 4.7% is exactly the number 0.047.
    let value: f64 = format!("{mantissa}e{}", exponent.saturating_sub(percent))
        .parse()
        .map_err(|_| NumberError::Malformed)?;
    let vanished = value == 0.0 && mantissa.contains(|c| ('1'..='9').contains(&c));
    if !value.is_finite() || vanished {
        return Err(NumberError::Unrepresentable);
    }
    Ok(value + 0.0)
}

fn to_ascii(text: &str) -> String {
    let mut plain = String::new();
    let mut raised = false;
    for c in text.chars().filter(|c| !is_blank(*c)).map(narrow) {
        let digit = SUPERSCRIPTS.iter().position(|s| *s == c);
        let is_raised = digit.is_some() || c == '⁻' || c == '⁺';
        if is_raised && !raised {
            plain.push('^');
        }
        raised = is_raised;
        plain.push(match (digit, c) {
            (Some(digit), _) => char::from(b'0' + digit as u8),
            (_, '−' | '–' | '⁻') => '-',
            (_, '⁺') => '+',
            (_, '×' | 'x' | 'X' | '·' | '⋅') => '*',
            _ => c.to_ascii_lowercase(),
        });
    }
    plain
}

/// Removes the marks between thousands, and writes a decimal comma as a point.
fn with_decimal_point(mantissa: &str) -> Result<String, NumberError> {
    let marks: Vec<char> = mantissa.chars().filter(|c| matches!(c, '.' | ',')).collect();
    let groups: Vec<&str> = mantissa.trim_start_matches(['+', '-']).split(['.', ',']).collect();
    let thousands = |groups: &[&str]| {
        (1..=3).contains(&groups[0].len())
            && !groups[0].starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3)
    };
    match marks[..] {
        [','] if thousands(&groups) => Err(NumberError::Ambiguous {
            whole: mantissa.replace(',', ""),
            fraction: mantissa.replace(',', "."),
        }),
        [] | [_] => Ok(mantissa.replace(',', ".")),
        [first, .., last] => {
            let grouping = marks.len() - usize::from(last != first);
            let regular = marks[..grouping].iter().all(|mark| *mark == first);
            if !regular || !thousands(&groups[..=grouping]) {
                return Err(NumberError::Malformed);
            }
            Ok(mantissa.replace(first, "").replace(',', "."))
        }
    }
}

/// The shortest text that reads back as exactly this number: `0.6`, `1e-6`.
pub fn exact(value: f64) -> String {
    if value == 0.0 || (1e-3..1e7).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

/// Rounds to a number of significant digits.
pub fn round(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits.saturating_sub(1)).parse().unwrap_or(value)
}

/// How many significant digits to show of `value`. That is `digits`, or more if fewer would round a
/// value that is short of `whole` up to it.
///
/// ```
/// assert_eq!(upset_base::number::digits_short_of(1.0, 0.9998, 3), 4);
/// ```
pub fn digits_short_of(whole: f64, value: f64, digits: usize) -> usize {
    // A smaller gap than this is only the rounding error of the arithmetic.
    let is_short = value < whole * (1.0 - 1e-12);
    (digits..14).find(|digits| !is_short || round(value, *digits) != whole).unwrap_or(digits)
}

/// Typesets a number for reading, with at most `digits` significant digits, unless that would round it up to 1.
///
/// ```
/// use upset_base::number::pretty;
///
/// assert_eq!(pretty(8.0729e-7, 3), "8.07×10⁻⁷");
/// assert_eq!(pretty(1e-30, 3), "10⁻³⁰");
/// assert_eq!(pretty(18518.5, 3), "18500");
/// ```
pub fn pretty(value: f64, digits: usize) -> String {
    let rounded = round(value, digits_short_of(1.0, value, digits));
    if rounded == 0.0 || (1e-3..1e6).contains(&rounded.abs()) {
        rounded.to_string().replace('-', "−")
    } else {
        scientific(rounded)
    }
}

/// Typesets exactly `digits` significant digits, so that a changing number keeps its width. Like
/// [`pretty`], it takes more rather than round up to 1.
pub fn steady(value: f64, digits: usize) -> String {
    let digits = digits_short_of(1.0, value, digits);
    let size = round(value, digits).abs();
    if !(1e-3..1e6).contains(&size) {
        return raise_exponent(&format!("{value:.*e}", if size == 0.0 { 0 } else { digits - 1 }));
    }
    let decimals = (digits as f64 - 1.0 - size.log10().floor()).max(0.0) as usize;
    format!("{:.decimals$}", round(value, digits)).replace('-', "−")
}

/// Typesets a number with a power of ten, whatever its size.
pub fn scientific(value: f64) -> String {
    raise_exponent(&format!("{value:e}"))
}

fn raise_exponent(text: &str) -> String {
    let Some((mantissa, exponent)) = text.split_once('e') else { return "∞".into() };
    let raise = |c: char| c.to_digit(10).map_or('⁻', |digit| SUPERSCRIPTS[digit as usize]);
    let exponent: String = exponent.chars().map(raise).collect();
    match mantissa {
        "0" => "0".into(),
        _ if exponent == "⁰" => mantissa.replace('-', "−"),
        "1" => format!("10{exponent}"),
        _ => format!("{}×10{exponent}", mantissa.replace('-', "−")),
    }
}

/// Writes a count with a comma between thousands.
pub fn count(value: u64) -> String {
    match value {
        0..1000 => value.to_string(),
        _ => format!("{},{:03}", count(value / 1000), value % 1000),
    }
}

/// Writes a count that has been weighted as a whole number, unless that would make it 0.
pub fn weighted_count(value: f64) -> String {
    if value < 1.0 { pretty(value, 2) } else { count(value.round() as u64) }
}

/// Writes a share as a percentage with three significant digits, or more rather than round up to 100%.
pub fn percent(share: f64) -> String {
    format!("{}%", pretty(100.0 * share, digits_short_of(1.0, share, 3)))
}

/// Writes a share as a percentage with exactly `digits` significant digits, as [`steady`] does.
pub fn steady_percent(share: f64, digits: usize) -> String {
    format!("{}%", steady(100.0 * share, digits_short_of(1.0, share, digits)))
}

/// Writes a count with its noun: `1 step`, `1,400 steps`.
pub fn plural(number: u32, noun: &str) -> String {
    format!("{} {noun}{}", count(number.into()), if number == 1 { "" } else { "s" })
}

/// Writes a time roughly, in the unit that suits it.
///
/// ```
/// use upset_base::number::duration;
/// assert_eq!([0.2, 47.0, 200.0, 9e4, 1e7].map(duration), ["1 second", "47 seconds", "3 minutes", "25 hours", "120 days"]);
/// ```
pub fn duration(seconds: f64) -> String {
    let units = [("day", 86_400.0), ("hour", 3600.0), ("minute", 60.0)];
    let (unit, length) =
        units.into_iter().find(|(_, length)| seconds >= 2.0 * length).unwrap_or(("second", 1.0));
    plural((round(seconds / length, 2).round() as u32).max(1), unit)
}
