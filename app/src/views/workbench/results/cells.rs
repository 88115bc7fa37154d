//! A table's cell for a share.

use upset_base::number::count;
use yew::prelude::*;

/// A table cell with a bar behind its number.
pub fn share_cell(part: u64, whole: u64, largest: u64) -> Html {
    let style = format!("--share:{}%", 100.0 * part as f64 / largest.max(1) as f64);
    let share = part as f64 / whole.max(1) as f64;
    let text = match share {
        0.0 => "·".into(),
        ..0.001 => "<0.1%".into(),
        0.999..1.0 => ">99.9%".into(),
        _ => format!("{:.1}%", 100.0 * share),
    };
    html! { <td class="share-cell" translate="no" {style} data-value={share.to_string()} title={count(part)}>{ text }</td> }
}
