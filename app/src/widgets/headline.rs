//! A headline result.

use upset_base::number::{exact, steady, weighted_count};
use yew::prelude::*;

use super::{explained, prose};

/// A tile with a number, or with the reason why there is none. An infinite time reads “for ever”.
pub fn headline(
    key: &str,
    name: &str,
    symbol: &str,
    value: Result<f64, String>,
    unit: &str,
) -> Html {
    let is_count = |value: f64| symbol.is_empty() && value.fract() == 0.0;
    tile(key, name, symbol, value, unit, is_count)
}

/// A tile for a weighted count, which is shown as a whole number.
pub fn rounded_headline(key: &str, name: &str, value: f64) -> Html {
    tile(key, name, "", Ok(value), "", |_| true)
}

fn tile(
    key: &str,
    name: &str,
    symbol: &str,
    value: Result<f64, String>,
    unit: &str,
    is_count: impl Fn(f64) -> bool,
) -> Html {
    let (shown, precise) = match value {
        Ok(f64::INFINITY) => ("for ever".into(), "null".into()),
        Ok(value) if is_count(value) && (0.0..1e12).contains(&value) => {
            (weighted_count(value), exact(value))
        }
        Ok(value) => (steady(value, 3), exact(value)),
        Err(_) => ("none".into(), "null".into()),
    };
    html! {
        <div class="headline">
            <span class="name">{ explained(name) }</span>
            <span class="figure">
                if !symbol.is_empty() { <span translate="no" class="symbol">{ prose(symbol) }{ " = " }</span> }
                // Not announced: during a drag it would drown the slider's own value.
                <output translate="no" name={key.to_owned()} data-value={precise} aria-live="off">{ shown }</output>
                if value.is_ok() { <span class="symbol">{ " " }{ unit }</span> }
            </span>
            if let Err(why) = value { <small>{ why }</small> }
        </div>
    }
}
