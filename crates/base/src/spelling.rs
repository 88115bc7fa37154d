//! Suggestions for misspelt names.

/// The candidate closest to `word`, ignoring letter case, if it is close enough to be a slip: about
/// one letter in three is wrong, or one name is part of the other.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = excerpt(word.trim()).to_lowercase();
    let score = |candidate: &'a str| {
        let known = excerpt(candidate).to_lowercase();
        let lengths = [&word, &known].map(|text| text.chars().count());
        let shorter = lengths[0].min(lengths[1]);
        let longer = lengths[0].max(lengths[1]);
        let distance = strsim::osa_distance(&word, &known);
        let is_slip = distance < longer && distance <= (longer / 3).max(1);
        let is_part = shorter >= 4 && (known.contains(&word) || word.contains(&known));
        (is_slip || is_part).then_some((distance, candidate))
    };
    let scored = candidates.into_iter().filter_map(score);
    scored.min_by_key(|(distance, _)| *distance).map(|(_, candidate)| candidate)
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
