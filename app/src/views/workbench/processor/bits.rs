//! The bits of the selected value, any of which flips on a click.

use std::ops::Range;

use upset_processor::{Program, Replay, Target};
use upset_riscv::disassembly::disassemble;
use yew::prelude::*;

use crate::views::workbench::player::bit_button;
use crate::widgets::prose;

/// The bits of the selected targets, as buttons. `on_flip` is `None` once the run has ended, when
/// no step is left for an upset to come before.
pub fn bit_strip(
    program: &Program,
    replay: &Replay,
    targets: &[Target],
    on_flip: Option<&Callback<(Target, u32)>>,
) -> Html {
    let executable = &program.executable;
    let target = targets[0];
    let skipped = replay.skipped().filter(|_| target == Target::Instruction);
    let value_of = |target: Target| skipped.unwrap_or(replay.value(target));
    let value = value_of(target);
    let heading = match target {
        Target::Instruction => {
            let verb = if skipped.is_some() { "Skipped" } else { "Fetched" };
            format!("{verb}: `{}`", disassemble(value, replay.value(Target::Pc), executable))
        }
        Target::Pc => format!("`pc` is at `{}`", executable.name_of(value)),
        Target::Register(_) => format!("`{target}` is {}, or {value:#x}", value as i32),
        Target::Byte(address) if targets.len() == 1 => {
            format!("The byte at `{}` is {value}", replay.name_of(address))
        }
        Target::Byte(address) => format!("The bits of `{}`", replay.name_of(address)),
    };
    let float = replay.float_at(target);
    let targets = float.as_ref().map_or(targets, |float| &float.targets);
    let width = u32::from(target.bits());
    let bit = |place: u32, label: String| {
        let (target, xor) = (targets[(place / width) as usize], 1 << (place % width));
        let onclick = on_flip.map(|flip| flip.reform(move |_| (target, xor)));
        bit_button(label, value_of(target) & xor != 0, replay.flipped(target) & xor != 0, onclick)
    };
    let (heading, bits) = match &float {
        Some(float) => {
            let flipped = targets
                .iter()
                .rev()
                .fold(0, |mask, part| mask << 8 | u64::from(replay.flipped(*part)));
            let before = (flipped != 0).then(|| format!(", and was {}", float.text(flipped)));
            let heading =
                format!("`{}` is {}{}", float.name, float.text(0), before.unwrap_or_default());
            let field = |(name, places): (&'static str, Range<u32>)| {
                let label = |place: u32| {
                    format!("Flip bit {place} ({name}), which gives {}", float.text(1 << place))
                };
                html! {
                    <div role="group" aria-label={name}>
                        <small aria-hidden="true">{ name }</small>
                        <div class="bits word" translate="no">{ for places.rev().map(|place| bit(place, label(place))) }</div>
                    </div>
                }
            };
            (
                heading,
                html! { <div class="fields">{ for float.fields().into_iter().map(field) }</div> },
            )
        }
        None => {
            let places = (0..targets.len() as u32 * width).rev();
            (
                heading,
                html! { <div class="bits word" translate="no">{ for places.map(|place| bit(place, format!("Flip bit {place}"))) }</div> },
            )
        }
    };
    html! {
        <section class="card stack inspector">
            <header><h3>{ prose(&heading) }</h3><small>{ if on_flip.is_some() { "Click a bit to flip it" } else { "Step back to flip a bit" } }</small></header>
            { bits }
        </section>
    }
}
