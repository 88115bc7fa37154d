//! A spacecraft whose beam must stay on the Earth.

use upset_base::number::pretty;
use upset_models::exhibits::pointing::LIMIT;
use yew::prelude::*;

/// The angle, in degrees, at which the drawing shows the pointing limit. There the beam has just left the Earth.
const DRAWN_LIMIT: f64 = 9.0;
const STARS: &str = "M-110 30h0M-70 110h0M-30 60h0M18 14h0M70 128h0M104 24h0M150 136h0M176 12h0M214 118h0M248 26h0M284 134h0M372 18h0M392 124h0M430 52h0M474 100h0M500 22h0";
const LAND: &str = "M310 53q9-9 20-7l3 7-8 5 2 7-9 3-9-5zM324 76l11-2 8 8-5 9-3 11-7-9zM344 52q10 5 14 15l-9 3-7-8z";

/// The antenna with a pointing error in degrees, which is drawn 3,000 times too large.
pub fn antenna(error: f64) -> Html {
    let turn = (-error / LIMIT * DRAWN_LIMIT).clamp(-40.0, 40.0);
    html! {
        <svg class={classes!("antenna", (error.abs() > LIMIT).then_some("lost"))} viewBox="0 0 380 150" role="img" aria-label={format!("The antenna is {}° off the Earth’s middle", pretty(error, 2))}>
            <path class="stars" d={STARS} />
            <circle class="earth" cx="330" cy="75" r="31" /><path class="land" d={LAND} />
            <path class="solar" d="M16 16h20v38H16zM16 96h20v38H16zM26 16v118M16 29h20M16 42h20M16 108h20M16 121h20" />
            <rect class="body" x="10" y="60" width="34" height="30" rx="4" />
            <g style={format!("transform:rotate({turn:.2}deg)")}>
                <path class="beam" d="M56 75 340 65v20z" /><path class="dish" d="M58 55Q34 75 58 95zM54 75h12" />
            </g>
        </svg>
    }
}
