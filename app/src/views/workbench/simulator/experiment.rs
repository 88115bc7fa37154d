//! The thesis's experiment: random upsets, control loop after control loop.

use std::cell::RefCell;
use std::rc::Rc;

use upset_base::number::{count, percent, pretty};
use upset_lab::Scenario;
use upset_lab::scenario::keys::*;
use upset_lab::scenario::{Group, Subject};
use upset_simulator::{Conditions, Loops, Section, Surrender, Tally, Technique};
use yew::prelude::*;

use super::session::{at_loop, loops_later, use_program};
use crate::browser::use_job;
use crate::chart::{about, bar_list, outcome_bars};
use crate::palette::Ink;
use crate::same::Same;
use crate::store::use_store;
use crate::widgets::{Select, Slider, Toggle, checkbox, explained, headline, sliders};

#[component]
pub fn Experiment() -> Html {
    let store = use_store();
    let program = use_program(&store);
    let is_on = store.has_random_upsets();
    let turn_on = {
        let store = store.clone();
        Callback::from(move |on| {
            // Switching off forgets the settings, which must not lose the lecturer's for good.
            let baseline = store.baseline();
            store.edit(move |s| {
                let s = s.reset_to(&baseline, &|parameter| parameter.group == Group::Random)?;
                s.with_random_upsets(on)?.with_value(&STEP, 0)?.with_value(&LOOP, 0)
            });
        })
    };
    let rates = store.random_upsets().section_rates(&program);
    let rates = Section::MAIN.iter().zip(rates).filter(|(_, rate)| *rate > 0.0);
    let rates: Vec<String> = rates
        .map(|(section, rate)| format!("{} in {}", pretty(1.0 / rate, 3), section.name()))
        .collect();
    html! {
        <>
            <section class="card stack" aria-label="Random upsets">
                <div class="row spaced">
                    { checkbox("random", "Random upsets", is_on, turn_on) }
                    <Toggle parameter={&CODING} />
                    <RecoveryToggle />
                    if is_on { <Select parameter={&*STYLE} /> }
                </div>
                <div class="settings">
                    if is_on { { sliders(&[&PERIOD, &BITS, &BURST]) } }
                    if store.value(&CODING) { <Slider parameter={&*SCRUB_PERIOD} /> }
                </div>
                if is_on {
                    <details>
                        <summary>{ "Where they strike" }</summary>
                        <div class="settings">{ sliders(&[
                            &MAIN_WEIGHT, &PROCESSOR_WEIGHT, &SEQUENCE_WEIGHT, &INITIALISE_SIZE, &COMPUTE_SIZE, &ACT_SIZE,
                            &CRITICAL_SHARE, &IDLE_SHARE, &UPSET_WORD_BITS, &BURST_SPAN, &SEED,
                        ]) }</div>
                        <div class="row">
                            <button onclick={store.on(Scenario::with_thesis_split)}>{ "Use the thesis’s split" }</button>
                            <span class="hint">{ "The default of 0.6, 0.2 and 0.2 is ours. Its Intelsat VI has 0.96, 0.035 and 0.005." }</span>
                        </div>
                        <p class="hint">{ format!("Mean steps between upsets, by section: {}.", rates.join(", ")) }</p>
                    </details>
                } else {
                    <p class="hint">{ explained("Switch random upsets on to run control loop after control loop, as McKay did.") }</p>
                }
            </section>
            if is_on { { about(Subject::Loops, html! { <Totals /> }) } }
        </>
    }
}

#[component]
pub fn RecoveryToggle() -> Html {
    let store = use_store();
    let is_on = store.value(&RECOVERY_UPSETS);
    let change =
        Callback::from(move |on| store.edit(move |scenario| scenario.with_recovery_upsets(on)));
    checkbox(RECOVERY_UPSETS.id, RECOVERY_UPSETS.name, is_on, change)
}

#[component]
fn Totals() -> Html {
    let store = use_store();
    let program = use_program(&store);
    let conditions = Conditions {
        upsets: Vec::new(),
        control_loop: 0,
        ..store.conditions(&program).unwrap_or_default()
    };
    let series = use_memo((Same(program.clone()), conditions.clone()), |(program, conditions)| {
        RefCell::new(Loops::new(program.0.clone(), conditions))
    });
    // The totals are those of the loops before the one on show, so a link brings them back.
    let wanted = store.value(&LOOP);
    let start = |(Same(series), _): &(Same<RefCell<Loops>>, u64)| {
        if series.borrow().tally.loops > wanted {
            series.replace(Loops::new(program.clone(), &conditions));
        }
        Rc::clone(series)
    };
    use_job((Same(series.clone()), wanted), start, move |series| {
        let is_behind = series.borrow().tally.loops < wanted;
        is_behind.then(|| series.borrow_mut().run_next()).is_some()
    });
    let tally = series.borrow().tally;
    let none = || "no loop has ended right yet".to_owned();
    let coverage =
        tally.coverage().map(|estimate| estimate.value).ok_or("no loop has ended yet".into());
    let profile = Technique::ALL
        .map(|technique| (technique.name().to_owned(), tally.profile.count(technique), Ink::BLUE));
    html! {
        <section class="card stack" aria-label="Totals" aria-busy={(tally.loops < wanted).to_string()}>
            <div class="headlines">
                { headline("loops", "Loops ended", "", Ok(tally.loops as f64), "") }
                { headline("upsets", "Upsets", "", Ok(tally.upsets as f64), "") }
                { headline("coverage", "Coverage: share of loops that end right", "", coverage, "") }
                { headline("time_overhead", "Time overhead", "", tally.time_overhead(&program).ok_or_else(none), "") }
            </div>
            <div class="settings">
                <div><h3>{ "Outcomes" }</h3>{ outcome_bars("Outcomes", "Loops", &tally.outcomes) }</div>
                <div><h3>{ "Recovery profile" }</h3>{ bar_list("Recovery profile", ["Technique", "Recoveries"], profile) }</div>
            </div>
            <div class="row">
                <button class="primary" onclick={store.on(|scenario| loops_later(scenario, 1000))}>{ "Run 1,000 loops" }</button>
                <button onclick={store.on(|scenario| loops_later(scenario, 1))}>{ "Next loop" }</button>
                <button onclick={store.on(|scenario| at_loop(scenario, 0))}>{ "Start over" }</button>
                <span class="hint">{ remarks(&tally) }</span>
            </div>
        </section>
    }
}

fn remarks(tally: &Tally) -> String {
    let interval = tally.coverage().map(|c| {
        format!("Coverage is {} to {}, at 95% confidence.", percent(c.low), percent(c.high))
    });
    let ways = Surrender::ALL.into_iter().filter(|how| tally.gave_up(*how) > 0);
    let ways: String = ways
        .map(|how| format!(" Gave up by {}: {}.", how.key(), count(tally.gave_up(how))))
        .collect();
    interval.unwrap_or_default() + &ways
}
