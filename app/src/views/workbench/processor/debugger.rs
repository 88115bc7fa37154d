//! One run, which plays, steps either way, takes a flip of any bit, and explains itself.

use std::cell::RefCell;
use std::rc::Rc;

use upset_base::fault_space::MachineKind;
use upset_base::number::count;
use upset_lab::scenario::keys::PROCESSOR_STEP;
use upset_processor::{
    Activity, Fault, FlightLog, Link, LinkKind, OutputFormat, Program, Replay, Run, Story, Target,
    Upset, surprise_in_scope, trail_of,
};
use yew::prelude::*;

use super::bits::bit_strip;
use super::listing::Listing;
use super::source::Source;
use super::state::State;
use crate::same::Same;
use crate::store::use_store;
use crate::views::workbench::flight::{Beam, Curves};
use crate::views::workbench::loaded::Loaded;
use crate::views::workbench::player::{
    self, ChainLink, Command, Console, EventKind, Frame, Timeline, comparison, outcome_badge,
    use_controls,
};
use crate::views::workbench::program_menu::open_program_name;
use crate::views::workbench::spread::{SpreadCard, TracedRun};
use crate::widgets::{Announcer, deferred, prose};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
}

fn kind_of(link: &Link) -> EventKind {
    match link.kind {
        LinkKind::Upset => EventKind::Upset,
        LinkKind::Detection => EventKind::Detection,
        LinkKind::Reset => EventKind::Reset,
        _ => EventKind::Other,
    }
}

/// The frames of a flight, as the timeline shows them.
fn frames_of(program: &Program, log: &FlightLog) -> Vec<Frame> {
    let Some(flight) = program.flight() else { return Vec::new() };
    let frame = |tick: &upset_processor::Tick| Frame {
        steps: tick.steps.clone(),
        slots: flight.frame_steps,
        is_asleep: tick.activity == Activity::Asleep,
        is_struck: flight.struck.contains(&tick.frame),
    };
    log.ticks.iter().map(frame).collect()
}

fn timeline_of(replay: Replay, steps: u32, chain: &[Link], frames: Vec<Frame>) -> Timeline {
    let replay = RefCell::new(replay);
    Timeline {
        steps,
        frames,
        events: chain.iter().map(|link| (link.step, kind_of(link))).collect(),
        lines_entered: Box::new(move |moment| {
            replay.borrow_mut().seek(moment);
            replay.borrow().lines_entered()
        }),
    }
}

/// The most steps of a run that the debugger follows. Only a flight with long frames can have more.
const MOST_STEPS: u32 = 20_000_000;

/// Follows the run under the chosen upsets, unless that would hold up the page.
#[component]
pub fn Debugger(Props { program }: &Props) -> Html {
    let store = use_store();
    let upsets = store.processor_faults().to_vec();
    let is_too_long = use_memo((program.clone(), upsets), |(Loaded(program), upsets)| {
        program.step_limit() > MOST_STEPS
            && Run::under(program.clone(), upsets).outlasts(MOST_STEPS)
    });
    if !*is_too_long {
        return html! { <FollowedRun program={program.clone()} /> };
    }
    let onclick = store.on(|scenario| scenario.with_processor_faults(Vec::new()));
    let words = format!(
        "After this upset the processor stays awake for over {} steps, which are too many to follow. Lower `frame_steps`, or set a `watchdog`.",
        count(MOST_STEPS.into())
    );
    html! { <p class="card row spaced"><span>{ prose(&words) }</span><button {onclick}>{ "Clear" }</button></p> }
}

#[component]
fn FollowedRun(Props { program }: &Props) -> Html {
    let store = use_store();
    let upsets = store.processor_faults().to_vec();
    let format = use_memo(program.clone(), |program| OutputFormat::of(&program.0));
    let run = use_memo((program.clone(), upsets.clone()), |(Loaded(program), upsets)| {
        let (story, chain) = Story::with_chain(program, upsets);
        let start = || Replay::under(program.clone(), upsets);
        let log = FlightLog::of(program, upsets).map(Rc::new);
        let frames = log.as_ref().map(|log| frames_of(program, log)).unwrap_or_default();
        let timeline = Rc::new(timeline_of(start(), story.verdict.steps, &chain, frames));
        let replay = Rc::new(RefCell::new(start()));
        let is_judged = log.is_none() && program.lack_of_output().is_none();
        let result = is_judged.then(|| comparison(&format.compare(upsets)));
        let traced = Same(Rc::new(TracedRun {
            name: open_program_name(&store),
            trail: trail_of(program, upsets).into(),
            on_processor: Some((Loaded(program.clone()), upsets.clone())),
        }));
        (story.verdict, chain, timeline, replay, result, log, traced)
    });
    let (verdict, chain, timeline, replay, result, log, traced) = &*run;
    let controls = use_controls(timeline.clone(), &PROCESSOR_STEP, program.text(), None);
    let step = controls.player.moment;
    replay.borrow_mut().seek(step);

    // What the user has selected: the bytes of one value, or one register.
    let chosen = use_state_eq(|| None::<Vec<Target>>);
    let selected = (*chosen)
        .clone()
        .unwrap_or(vec![upsets.last().map_or(Target::Instruction, |upset| upset.target)]);
    let on_select = {
        let (chosen, controls) = (chosen.setter(), controls.clone());
        Callback::from(move |targets| {
            chosen.set(Some(targets));
            controls.send(Command::Pause);
        })
    };
    let on_list = {
        let (store, controls) = (store.clone(), controls.clone());
        Callback::from(move |upsets| {
            controls.send(Command::Pause);
            store.edit(move |scenario| {
                scenario.with_processor_faults(upsets)?.with_value(&PROCESSOR_STEP, step)
            });
        })
    };
    // A second click on a bit takes its upset back.
    let on_flip = {
        let (upsets, chosen, selected) = (upsets.clone(), chosen.setter(), selected.clone());
        on_list.reform(move |(target, xor)| {
            let upset = Fault::from(Upset { step, target, xor });
            chosen.set(Some(selected.clone()));
            let others = upsets.iter().copied().filter(|other| *other != upset);
            others.chain((!upsets.contains(&upset)).then_some(upset)).collect()
        })
    };
    let on_strike = {
        let (store, program, chosen) = (store.clone(), program.0.clone(), chosen.setter());
        move |_| {
            chosen.set(None);
            let upset = surprise_in_scope(&program, step, (js_sys::Math::random() * 1e15) as u64);
            store.edit(move |scenario| {
                scenario.replaying(MachineKind::Processor, &[upset.to_string()])
            });
        }
    };
    let on_clear = (!upsets.is_empty()).then(|| on_list.reform(|_| Vec::new()));
    let latest = chain.iter().rfind(|link| link.step <= step).map(|link| link.text.as_str());
    let quiet = if upsets.is_empty() {
        "No upset has struck. Click any value, and then one of its bits."
    } else {
        "All is well so far."
    };
    let links = chain.iter().map(|link| {
        let is_effect = !matches!(link.kind, LinkKind::Upset | LinkKind::End);
        let step = link.step.saturating_sub(is_effect.into());
        ChainLink { step, moment: link.step, ink: kind_of(link).look().2, text: link.text.clone() }
    });
    let now = replay.borrow();
    let pc = now.value(Target::Pc);
    let breaks = store.0.breakpoints.lines_of(program.text());
    let line = now.lines_entered().into_iter().find(|line| breaks.contains(line)).or(now.line());
    let flown = log.clone().map(|log| (log.before(step).len(), Same(log)));
    html! {
        <>
            <Console controls={controls.clone()} {on_strike} {on_clear}>
                <Announcer text={latest.unwrap_or_default().replace('`', "")} />
                <div class="narration">
                    <p class="story">{ prose(latest.unwrap_or(quiet)) }</p>
                    if !upsets.is_empty() || step == verdict.steps { { outcome_badge(verdict.outcome, log.is_some()) } }
                </div>
            </Console>
            { deferred(html! {
                <SpreadCard run={traced.clone()} controls={controls.clone()}>
                    if !upsets.is_empty() { { player::chain(&controls, links.collect()) } }
                </SpreadCard>
            }) }
            <div class={classes!("core", log.is_some().then_some("flying"))}>
                { deferred(html! { <Source program={program.clone()} current={line} /> }) }
                { deferred(html! { <Listing program={program.clone()} {pc} word={now.skipped().is_none().then(|| now.value(Target::Instruction))} /> }) }
                if let Some((passed, log)) = flown.clone() { <Curves program={program.clone()} {log} {passed} /> }
                <div class="stack explanation">
                    if let Some((passed, log)) = flown { <Beam program={program.clone()} {log} {passed} /> }
                    { result.clone() }
                </div>
                <div class="state">
                    { deferred(bit_strip(&program.0, &now, &selected, (step < verdict.steps).then_some(&on_flip))) }
                    { deferred(html! { <State program={program.clone()} replay={Same(replay.clone())} {step} selected={selected.clone()} {on_select} /> }) }
                </div>
            </div>
        </>
    }
}
