//! An antenna under upsets.

use std::rc::Rc;

use upset_base::Scale;
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::{ERROR_CORRECTION, OVERSAMPLING, POINTING_UPSET, VITAL_FIRST};
use upset_models::exhibits::pointing::{
    DURATION, LIMIT, Mishap, REGISTERS, Sample, UPSET_TIME, UPSETS, failures, fly, peak,
};
use yew::prelude::*;

use crate::chart::{Axis, Chart, Dash, Figure, Series};
use crate::palette::Ink;
use crate::store::use_store;
use crate::widgets::{Announcer, Toggle, antenna, deferred, explained, headline, use_playback};

const SPEED: f64 = 2.0;

#[component]
pub fn Pointing() -> Html {
    let store = use_store();
    let safeguards = store.safeguards();
    let chosen = store.value(&POINTING_UPSET);
    let mishap = Mishap::numbered(chosen);
    let run =
        use_memo((safeguards, mishap), |(safeguards, mishap)| fly(*safeguards, Some(*mishap)));
    let failing = use_memo(safeguards, |safeguards| failures(*safeguards));
    let playback = use_playback((safeguards, mishap), DURATION / SPEED);
    let (played, button) = (playback.seconds, playback.button());
    let seen = &run[..run.partition_point(|sample| sample.time <= played * SPEED).max(1)];
    let now = seen[seen.len() - 1];
    let worst = peak(seen);
    let story = match () {
        () if now.time < UPSET_TIME => "The antenna is on target.".to_owned(),
        () if worst > LIMIT => format!("After {mishap}, the antenna strays past the limit."),
        () if now.holding => format!("After {mishap}, the output is held at its recent average."),
        () => format!("After {mishap}, the antenna stays within the limit."),
    };
    let figure = Rc::new(Figure { note: story.clone(), ..figure(seen, peak(&run)) });
    let choice = |number: usize| {
        let label = format!(
            "{}: {}",
            Mishap::numbered(number),
            if failing[number] { "fails" } else { "holds" }
        );
        let onclick = store.on(move |scenario| scenario.with_value(&POINTING_UPSET, number));
        html! {
            <button class={classes!(failing[number].then_some("fails"))} aria-label={label.clone()} title={label} aria-pressed={(number == chosen).to_string()} {onclick}>
                { if failing[number] { "✗" } else { "·" } }
            </button>
        }
    };
    let rows = REGISTERS
        .iter()
        .map(|name| format!("{name}, bits 0 to 15"))
        .chain(["control lost, early to late".into()]);
    html! {
        <div class="with-controls">
            <section class="controls card part-controls">
                <h2>{ "Keep pointing" }</h2>
                <p class="lead">{ explained("A control loop must hold an antenna within 0.003° of its target. Pick an upset below, then try the safeguards.") }</p>
                for switch in [&OVERSAMPLING, &VITAL_FIRST, &ERROR_CORRECTION] { <div><Toggle parameter={switch} /><p class="hint">{ switch.meaning }</p></div> }
                <p class="hint">
                    { "This plant is ours. On Intelsat VI’s real flight code, McKay reports that 1.3% of flips broke the limit \
                       without the error-correction mode, and 0.41% with it. Our shares are not comparable with those." }
                </p>
            </section>
            <div class="stage">
                <div class="panels">
                    <section class="card stack" aria-label="Antenna">
                        <div class="row">{ button }<p class="story" data-safe={(played * SPEED >= DURATION).then(|| (worst <= LIMIT).to_string())}>{ story.clone() }</p></div>
                        <Announcer text={story} />
                        { deferred(antenna(now.error)) }
                        <p class="hint">{ "The angle is drawn 3,000 times too large." }</p>
                    </section>
                    { deferred(html! { <Chart title="Pointing error" {figure} subject={Subject::Pointing} hint="The run fails if the curve leaves the band." /> }) }
                </div>
                <section class="card stack">
                    <div class="headlines">
                        { headline("pointing.failures", "Upsets that break the limit", "", Ok(failing.iter().filter(|fails| **fails).count() as f64), &format!("of {UPSETS}")) }
                        { headline("pointing.peak", "Largest error in this run", "", Ok(peak(&run)), "degrees") }
                    </div>
                    for (name, row) in rows.zip(0..) {
                        <div class="row upsets" role="group" aria-label={name.clone()}><span>{ name }</span><div translate="no" class="choices">{ for (16 * row..16 * (row + 1)).map(choice) }</div></div>
                    }
                </section>
            </div>
        </div>
    }
}

fn figure(seen: &[Sample], peak: f64) -> Figure {
    let reach = peak.max(1.3 * LIMIT);
    let points = |wanted: fn(&Sample) -> bool| {
        seen.iter().step_by(2).map(move |s| (s.time, if wanted(s) { s.error } else { f64::NAN }))
    };
    let band =
        [(0.0, LIMIT), (DURATION, LIMIT), (DURATION, f64::NAN), (0.0, -LIMIT), (DURATION, -LIMIT)];
    let series = vec![
        Series::line("error", Ink::BLUE, points(|_| true)),
        Series::line("output held", Ink::ORANGE, points(|sample| sample.holding))
            .dashed(Dash::Long),
        Series::line("limit", Ink::RED, band).dashed(Dash::Dotted),
    ];
    Figure::new(
        Axis::new("Seconds", Scale::linear(0.0, DURATION)),
        Axis::linear("Degrees", [-reach, reach]),
        series,
    )
    .ruled(UPSET_TIME, "upset")
}
