//! A spacecraft whose beam must stay on the Earth.

use upset_base::number::pretty;
use upset_models::exhibits::pointing::LIMIT;
use yew::prelude::*;

use crate::palette::Ink;

/// The angle, in degrees, at which the drawing shows the pointing limit.
const DRAWN_LIMIT: f64 = 9.0;

/// The antenna with a pointing error in degrees, which is drawn 3,000 times too large.
pub fn antenna(error: f64) -> Html {
    let turn = |degrees: f64| format!("rotate({degrees} 50 75)");
    let ink = if error.abs() > LIMIT { Ink::RED } else { Ink::BLUE };
    html! {
        <svg class="antenna" viewBox="0 0 380 150" role="img" aria-label={format!("The antenna is {}° off target", pretty(error, 2))} style={ink.style()}>
            <circle class="earth" cx="330" cy="75" r="42" /><text x="330" y="79">{ "Earth" }</text>
            for edge in [-DRAWN_LIMIT, DRAWN_LIMIT] { <path class="limit" d="M50 75H350" transform={turn(edge)} /> }
            <rect class="body" x="8" y="55" width="36" height="40" rx="4" />
            <g transform={turn((-error / LIMIT * DRAWN_LIMIT).clamp(-40.0, 40.0))}>
                <path class="beam" d="M58 75 288 66v18z" /><path class="dish" d="M64 51Q36 75 64 99" />
            </g>
        </svg>
    }
}
