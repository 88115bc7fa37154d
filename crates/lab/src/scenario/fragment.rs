//! Splits a link's fragment into keys and values, and undoes what mail programs and course pages do
//! to a link on its way.

use upset_base::text::is_blank;

use super::key_names;
use super::text_key::TextKey;

/// Keys that trackers append to links. [`is_tracking`] also knows two prefixes.
const TRACKING_KEYS: [&str; 16] = [
    "fbclid", "gclid", "gbraid", "wbraid", "dclid", "msclkid", "yclid", "twclid", "igshid",
    "mc_cid", "mc_eid", "mkt_tok", "_hsenc", "_hsmi", "_gl", "_",
];

/// Whether a key's value is free text, in which any character may be meant.
fn holds_free_text(key: &str) -> bool {
    TextKey::named(key).is_some_and(|row| row.field.is_free_text())
}

fn is_tracking(key: &str) -> bool {
    key.starts_with("utm_") || key.starts_with("_ga") || TRACKING_KEYS.contains(&key)
}

/// Splits a fragment into decoded keys and values. The keys are in their canonical spelling.
pub fn pairs(fragment: &str) -> Vec<(String, String)> {
    let fragment = fragment.trim_start_matches(['#', '!', '?', '/']);
    // Browsers append this to a link to highlighted text.
    let mut fragment = fragment.split(":~:").next().unwrap_or_default().to_owned();
    if !fragment.contains('=') {
        fragment = decoded(&fragment);
    }
    let mut pairs = Vec::new();
    // Whether a `?` has started a query that someone appended. After that only parameters are kept.
    let mut in_query = false;
    for pair in fragment.split('&').map(without_entity) {
        let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
        let key = key_names::canonical(&decoded(key));
        if key.is_empty() && value.is_empty()
            || is_tracking(&key)
            || in_query && key_names::parameter_named(&key).is_none()
        {
            continue;
        }
        let is_free_text = holds_free_text(&key);
        let is_query = |rest: &str| {
            rest.split_once('=').is_some_and(|(key, _)| !is_free_text || is_tracking(key))
        };
        let query = value.rsplit_once('?').filter(|(_, rest)| is_query(rest));
        in_query |= query.is_some();
        let value = query.map_or(value, |(own, _)| own);
        // A link that has been passed on inside another may be encoded twice.
        let value = decoded(value);
        pairs.push((key, if is_free_text { value } else { decoded(&value) }));
    }
    if let Some((_, value)) = pairs.last_mut().filter(|(key, _)| !holds_free_text(key)) {
        value.truncate(without_punctuation(value).len());
    }
    pairs
}

/// Undoes one round of percent-encoding.
fn decoded(text: &str) -> String {
    // The library splits as it decodes, so the separators are hidden from it.
    let escaped = text.replace('&', "%26").replace('=', "%3D");
    form_urlencoded::parse(escaped.as_bytes()).map(|(text, _)| text).collect()
}

/// Strips from the start of a pair what is left of an `&` that was escaped for HTML, once or more.
fn without_entity(mut pair: &str) -> &str {
    let entities = ["amp;", "amp%3B", "amp%3b", "#38;", "#038;", "#x26;"];
    while let Some(rest) = entities.iter().find_map(|entity| pair.strip_prefix(entity)) {
        pair = rest;
    }
    pair
}

/// Strips from the end of a link the punctuation of the sentence around it. A `]` that closes a `[`
/// stays.
pub fn without_punctuation(text: &str) -> &str {
    let mut unopened = text.matches(']').count().saturating_sub(text.matches('[').count());
    text.trim_end_matches(|c: char| {
        let is_stray_bracket = c == ']' && unopened > 0;
        unopened -= usize::from(is_stray_bracket);
        is_stray_bracket || is_blank(c) || ".,;:!?)>*/'\"”’»。".contains(c)
    })
}
