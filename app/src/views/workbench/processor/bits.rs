//! The bits of the selected value, any of which flips on a click.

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
    let bit = |place: usize| {
        let (target, bit) =
            (targets[place / usize::from(target.bits())], place % usize::from(target.bits()));
        let xor = 1 << bit;
        let onclick = on_flip.map(|flip| flip.reform(move |_| (target, xor)));
        bit_button(
            format!("Flip bit {place}"),
            value_of(target) & xor != 0,
            replay.flipped(target) & xor != 0,
            onclick,
        )
    };
    html! {
        <section class="card stack inspector">
            <header><h3>{ prose(&heading) }</h3><small>{ if on_flip.is_some() { "Click a bit to flip it" } else { "Step back to flip a bit" } }</small></header>
            <div class="bits word" translate="no">{ for (0..targets.len() * usize::from(target.bits())).rev().map(bit) }</div>
        </section>
    }
}
