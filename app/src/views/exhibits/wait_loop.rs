//! Jump return to wait loop.

use upset_lab::scenario::keys::{FLIPS, PLANTED};
use upset_models::exhibits::wait_loop::{BITS, START, excursion, rom, tally};
use yew::prelude::*;

use super::byte_view::ByteView;
use crate::chart::{Table, datum};
use crate::store::use_store;
use crate::widgets::{Toggle, deferred, explained};

#[component]
pub fn WaitLoop() -> Html {
    let store = use_store();
    let code = rom(store.value(&PLANTED));
    let flips = store.value(&FLIPS);
    let tallies = use_memo((), |()| [false, true].map(|planted| tally(&rom(planted))));
    let bit = |bit: u32| {
        let byte = code.bytes[START + (BITS - 1 - bit) as usize / 8];
        let is_flipped = flips >> bit & 1 == 1;
        let onclick = store.on(move |scenario| scenario.with_value(&FLIPS, flips ^ 1 << bit));
        let shown = byte >> (bit % 8) & 1 ^ u8::from(is_flipped);
        html! {
            <button class={classes!(is_flipped.then_some("struck"))} aria-label={format!("Bit {bit}, now {shown}")} aria-pressed={is_flipped.to_string()} {onclick}>
                { shown }
            </button>
        }
    };
    let endings = [
        "Control is back in the wait loop, and nothing was harmed.",
        "Flight code ran out of turn, and changed something that it should not have.",
    ];
    html! {
        <div class="with-controls">
            <section class="controls card part-controls">
                <h2>{ "Return to the wait loop" }</h2>
                <p class="lead">{ explained("A spacecraft mostly idles in a wait loop of three bytes. Flip any of its bits, and see where control goes.") }</p>
                for (byte, name) in [(0, "EI"), (1, "JMP"), (2, "address")] {
                    <div class="row byte"><code translate="no">{ name }</code><div translate="no" class="bits">{ for (0..8).map(|place| bit(BITS - 1 - 8 * byte - place)) }</div></div>
                }
                <Toggle parameter={&PLANTED} />
                <button onclick={store.on(|scenario| scenario.with_value(&FLIPS, 0))}>{ "Clear the flips" }</button>
            </section>
            <div class="stage">
                { deferred(html! { <ByteView excursion={excursion(&code, flips)} rom={code.clone()} names={["wait loop", "planted jump"]} {endings} /> }) }
                <section class="card foretells">
                    <h3>{ "Every flip, tried" }</h3>
                    <Table title="Safe returns to the wait loop" headings={vec!["Safe returns", "One bit", "Two bits"]}><tbody>
                        for (name, counts) in ["Without planted jumps", "With them"].into_iter().zip(*tallies) {
                            <tr><th scope="row">{ name }</th>for (safe, all) in counts { <td data-value={safe.to_string()}>{ format!("{safe} of {all}") }{ datum("out of", all as f64) }</td> }</tr>
                        }
                    </tbody></Table>
                    <p class="hint">{ "One flip can lead to only a few places, so all of them can be guarded. Two flips lead to too many." }</p>
                </section>
            </div>
        </div>
    }
}
