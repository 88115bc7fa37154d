//! Whether two spellings are of one name. Courses drop punctuation and change the order of its parts.

/// In lower case, and without accents that stand apart from their letters.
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
    let is_accented =
        |c: &char| matches!(c, '\u{c0}'..='\u{36f}' | '\u{1e00}'..='\u{1eff}' | '\u{fffd}');
    let slack = 2 * in_file.chars().chain(in_sheet.chars()).filter(is_accented).count();
    let letters = words(in_file).concat();
    let is_near = |order: &String| strsim::levenshtein(order, &letters) <= slack;
    let has_more = words(in_sheet).len() > 1 && letters.ends_with(&words(in_sheet).concat());
    has_more || orders(in_sheet).iter().any(is_near)
}
