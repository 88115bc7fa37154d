//! Tells whether two spellings are of one name. In the names of files, courses drop punctuation and
//! reorder a name's parts.

use std::collections::BTreeSet;

/// The character that stands for any accented letter while two names are compared.
const ACCENTED: char = '\u{aa}';

/// Splits a name into words, in lower case and with only their letters and digits.
fn words(name: &str) -> Vec<String> {
    let lower = name.to_lowercase();
    let kept = |word: &str| word.chars().filter(|c| c.is_alphanumeric()).collect::<String>();
    lower
        .split([' ', ',', '_', '\u{a0}', '\u{3000}'])
        .map(kept)
        .filter(|word| !word.is_empty())
        .collect()
}

/// Lists a name's letters once for each rotation of its words, which covers both "given name first"
/// and "family name first".
fn orders(name: &str) -> Vec<String> {
    let words = words(name);
    (0..words.len()).map(|at| words[at..].concat() + &words[..at].concat()).collect()
}

/// A form of a name that is the same however it is punctuated, and whichever part comes first.
pub fn normal_form(name: &str) -> String {
    orders(name).into_iter().min().unwrap_or_else(|| name.into())
}

/// Whether two names have the same letters and digits in the same order, as `Team A` and `team_a`
/// do.
pub fn is_spelt_alike(first: &str, second: &str) -> bool {
    let letters = words(first).concat();
    !letters.is_empty() && letters == words(second).concat()
}

/// Whether two names differ only in punctuation, letter case and which part comes first. That is
/// enough for a match with no number.
pub fn is_same(in_file: &str, in_sheet: &str) -> bool {
    orders(in_sheet).contains(&words(in_file).concat())
}

/// Whether two names are close enough to confirm a match by number. Accents may be dropped or spelt
/// out, and the file may have a user name or a group before the name.
pub fn is_like(in_file: &str, in_sheet: &str) -> bool {
    let letters = words(&with_accents_marked(in_file)).concat();
    let in_sheet = with_accents_marked(in_sheet);
    let is_near = |order: &String| may_be_spelt(order, &letters) || may_be_spelt(&letters, order);
    let has_more = words(&in_sheet).len() > 1 && letters.ends_with(&words(&in_sheet).concat());
    has_more || !letters.is_empty() && orders(&in_sheet).iter().any(is_near)
}

/// Replaces each accented letter by [`ACCENTED`]. The accent may be part of the letter, or a
/// combining mark after it, which is how macOS writes names.
fn with_accents_marked(name: &str) -> String {
    let mut marked = String::new();
    for c in name.chars() {
        let is_apart = matches!(c, '\u{300}'..='\u{36f}');
        if is_apart {
            marked.pop();
        }
        let is_accented =
            matches!(c, '\u{c0}'..='\u{24f}' | '\u{1e00}'..='\u{1eff}' | '\u{fffd}' | 'ё' | 'й');
        marked.push(if is_apart || is_accented { ACCENTED } else { c });
    }
    marked
}

/// Whether `other` spells `name`, where each accented letter of `name` may become up to two letters
/// or be left out.
fn may_be_spelt(name: &str, other: &str) -> bool {
    let other: Vec<char> = other.chars().collect();
    let step = |ends: BTreeSet<usize>, c: char| match c {
        ACCENTED => ends.iter().flat_map(|end| *end..=other.len().min(end + 2)).collect(),
        _ => ends.iter().filter(|end| other.get(**end) == Some(&c)).map(|end| end + 1).collect(),
    };
    name.chars().fold(BTreeSet::from([0]), step).contains(&other.len())
}
