//! Whether two spellings are of one name. Courses drop punctuation and change the order of its parts.

use std::collections::BTreeSet;

/// Stands for a letter with an accent.
const ACCENTED: char = '\u{aa}';

/// In lower case, with only their letters and digits.
fn words(name: &str) -> Vec<String> {
    let lower = name.to_lowercase();
    let kept = |word: &str| word.chars().filter(|c| c.is_alphanumeric()).collect::<String>();
    lower
        .split([' ', ',', '_', '\u{a0}', '\u{3000}'])
        .map(kept)
        .filter(|word| !word.is_empty())
        .collect()
}

/// Its letters with the given name first, or last, or as it is written.
fn orders(name: &str) -> Vec<String> {
    let words = words(name);
    (0..words.len()).map(|at| words[at..].concat() + &words[..at].concat()).collect()
}

/// Whether they have the same letters in the same order, as a group's two spellings do.
pub fn is_spelt_alike(first: &str, second: &str) -> bool {
    let letters = words(first).concat();
    !letters.is_empty() && letters == words(second).concat()
}

/// Sure enough to match on alone.
pub fn is_same(in_file: &str, in_sheet: &str) -> bool {
    orders(in_sheet).contains(&words(in_file).concat())
}

/// Close enough to bear out a number: accents may be lost or spelt out, and a user name or group added.
pub fn is_like(in_file: &str, in_sheet: &str) -> bool {
    let letters = words(&with_accents_marked(in_file)).concat();
    let in_sheet = with_accents_marked(in_sheet);
    let is_near = |order: &String| may_be_spelt(order, &letters) || may_be_spelt(&letters, order);
    let has_more = words(&in_sheet).len() > 1 && letters.ends_with(&words(&in_sheet).concat());
    has_more || !letters.is_empty() && orders(&in_sheet).iter().any(is_near)
}

/// An accent may be part of its letter, or follow it, as macOS writes names.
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

/// Whether the two are alike, if each accented letter of the first may be left out or be up to two letters.
fn may_be_spelt(name: &str, other: &str) -> bool {
    let other: Vec<char> = other.chars().collect();
    let step = |ends: BTreeSet<usize>, c: char| match c {
        ACCENTED => ends.iter().flat_map(|end| *end..=other.len().min(end + 2)).collect(),
        _ => ends.iter().filter(|end| other.get(**end) == Some(&c)).map(|end| end + 1).collect(),
    };
    name.chars().fold(BTreeSet::from([0]), step).contains(&other.len())
}
