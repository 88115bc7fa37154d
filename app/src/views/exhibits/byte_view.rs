//! The byte machine's code, with a run stepping through it.

use upset_models::exhibits::byte_machine::{Excursion, Purpose, Rom};
use yew::prelude::*;

use crate::palette::Ink;
use crate::widgets::{Announcer, Arrow, Arrows, explained, use_playback};

const SECONDS_PER_INSTRUCTION: f64 = 0.8;

fn class_of(purpose: Purpose) -> &'static str {
    match purpose {
        Purpose::Work => "work",
        Purpose::Focus => "focus",
        Purpose::Guard => "guard",
        Purpose::Recovery => "recovery",
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub rom: Rom,
    pub excursion: Excursion,
    /// The legend's names for the bytes that the exhibit is about, and for those that guard them.
    pub names: [&'static str; 2],
    /// What to say at the end of a safe run, and of an unsafe one.
    pub endings: [&'static str; 2],
}

#[component]
pub fn ByteView(Props { rom, excursion, names, endings }: &Props) -> Html {
    let length = excursion.trace.len();
    let playback =
        use_playback((rom.clone(), excursion.clone()), length as f64 * SECONDS_PER_INSTRUCTION);
    let (time, button) = (playback.seconds, playback.button());
    let done = (time / SECONDS_PER_INSTRUCTION + 1e-9) as usize;
    let seen = &excursion.trace[..length.min(done + 1)];
    let Some(now) = seen.last() else { return html! {} };
    let fetched = now.at..now.at + now.instruction.encode().len();
    let bytes = rom.listing.iter().flat_map(|&(start, instruction, purpose)| {
        let fetched = fetched.clone();
        (start..start + instruction.encode().len()).map(move |address| {
            let kind = class_of(purpose);
            let state = fetched.contains(&address).then_some(if now.misread { "fetched misread" } else { "fetched" });
            let name = (address == start).then(|| instruction.mnemonic());
            html! {
                <li class={classes!(kind, (address == start).then_some("first"), state)} data-byte={address.to_string()} title={format!("{instruction}: {}", instruction.name())}>
                    <small>{ format!("{address:02X}") }</small><b>{ format!("{:02X}", rom.bytes[address]) }</b><span>{ name }</span>
                </li>
            }
        })
    });
    let jump = seen
        .iter()
        .nth_back(1)
        .filter(|before| before.at + before.instruction.encode().len() != now.at)
        .map(|before| {
            let [from, to] = [before.at, now.at].map(|address| format!("[data-byte='{address}']"));
            Arrow {
                from,
                to,
                ink: if before.misread { Ink::RED } else { Ink::GREEN },
                moment: seen.len() as u32,
            }
        });
    let story = match now.misread {
        _ if done >= length => endings[usize::from(!excursion.safe)].to_owned(),
        true => format!(
            "At address {:02X} the processor reads “{}” ({}), which nobody wrote.",
            now.at,
            now.instruction.name(),
            now.instruction
        ),
        false => format!(
            "At address {:02X} it runs “{}” ({}), as written.",
            now.at,
            now.instruction.name(),
            now.instruction
        ),
    };
    let has_recovery = rom.listing.iter().any(|line| line.2 == Purpose::Recovery);
    html! {
        <section class="card stack bytes" role="group" aria-label="The machine">
            <div class="row">{ button }<p class="story" data-safe={(done >= length).then(|| excursion.safe.to_string())}>{ explained(&story) }</p></div>
            <Announcer text={story} />
            <div class="code"><ol translate="no" aria-label="Code">{ for bytes }</ol><Arrows arrows={Vec::from_iter(jump)} /></div>
            <ul class="legend">
                <li><span class="swatch focus" />{ names[0] }</li>
                <li><span class="swatch guard" />{ names[1] }</li>
                if has_recovery { <li><span class="swatch recovery" />{ "recovery" }</li> }
                <li>{ "Each box is a byte in hexadecimal, under its address; a heavy edge starts an instruction." }</li>
            </ul>
            <ol class="trace" aria-label="Instructions run">
                for step in seen {
                    <li class={classes!(step.misread.then_some("misread"))}>
                        <code translate="no">{ format!("{:02X}  {}", step.at, step.instruction) }</code>
                        <span>{ step.instruction.name() }{ if step.misread { " ✗ never written" } else { "" } }</span>
                    </li>
                }
            </ol>
        </section>
    }
}
