//! Suggestions for misspelt names.

/// The candidate closest to `word`, ignoring letter case.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = excerpt(word).to_lowercase();
    candidates.into_iter().min_by_key(|known| strsim::osa_distance(&word, &known.to_lowercase()))
}

/// A question that offers the nearest candidate, to append to a sentence.
pub fn suggestion<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    nearest(word, candidates).map(|known| format!(" Did you mean `{known}`?")).unwrap_or_default()
}

/// As much of someone's input as a message can quote.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut short: String =
        text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(LONGEST).is_some() {
        short.push('…');
    }
    short
}
