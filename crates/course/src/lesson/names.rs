//! Plain names for the results that a lesson's goals measure.

use upset_lab::lesson_script::{Measure, Source};
use upset_lab::scenario::keys;
use upset_models::detection::Quantity;

/// Names a result for a student, such as "Upsets that end as wrong" for `scan.outcomes.wrong`.
pub fn plain_name(measure: &Measure) -> String {
    let path: Vec<&str> = measure.path().collect();
    let whole = path.join(".");
    let quantity = Quantity::ALL.into_iter().find(|quantity| quantity.key() == whole);
    let input = keys::ALL.iter().find(|parameter| parameter.id == whole);
    match (measure.source, &path[..]) {
        (Source::Detect, _) if let Some(quantity) = quantity => quantity.name().into(),
        (Source::Input, _) if let Some(input) = input => {
            format!("{} {}", input.name, input.symbol).trim_end().into()
        }
        (_, [.., "mttc_days"]) => "Mean time to catastrophe, in days".into(),
        (_, [.., "mean_days_to_harm"]) => "Mean time to harm, in days".into(),
        (_, ["caught_by", mechanism]) => format!("Share caught at the {mechanism} level"),
        (_, ["outcomes", outcome]) => format!("Upsets that end as {outcome}"),
        (_, ["ram_bytes_used"]) => "Bytes of memory in use".into(),
        (_, [site @ ("memory" | "registers"), outcome]) => {
            format!("Flips in {site} that end as {outcome}")
        }
        (_, ["risk_terms", term]) => format!("Risk from {term}"),
        (_, ["failures_by_variable", name]) => format!("Failures from flips in `{name}`"),
        (_, ["failures_by_site", site]) => format!("Failures from flips in {site}"),
        (_, [kind @ ("jumps" | "bit_flips"), outcome]) => {
            format!("Number of {} that end as {outcome}", kind.replace('_', " "))
        }
        _ => {
            let mut words = path.join(", ").replace('_', " ");
            words.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
            words
        }
    }
}
