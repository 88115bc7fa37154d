//! NOP buffering.

use upset_lab::scenario::keys::{LANDING, NOPS};
use upset_models::exhibits::nop_buffer::{ENOUGH, LANDINGS, excursion, rom, tally};
use yew::prelude::*;

use super::byte_view::ByteView;
use crate::chart::{Table, datum};
use crate::store::use_store;
use crate::widgets::{explained, sliders};

#[component]
pub fn NopBuffering() -> Html {
    let store = use_store();
    let code = rom(store.value(&NOPS));
    let chosen = store.value(&LANDING);
    let landing = |address: usize| {
        let is_safe = excursion(&code, address).safe;
        let label = format!("{address:02X} {}", if is_safe { "✓" } else { "✗" });
        let onclick = store.on(move |scenario| scenario.with_value(&LANDING, address));
        html! { <button class={classes!((!is_safe).then_some("fails"))} aria-pressed={(address == chosen).to_string()} {onclick}>{ label }</button> }
    };
    let endings = [
        "The sequence check ran, and sent control to recovery.",
        "The sequence check was swallowed as data, and the output went ahead.",
    ];
    html! {
        <div class="with-controls">
            <section class="controls card part-controls">
                <h2>{ "NOP buffering" }</h2>
                <p class="lead">{ explained("A stray jump may land inside an instruction and misread all that follows, even the sequence check. Add a NOP or two before it.") }</p>
                { sliders(&[&NOPS]) }
                <div translate="no" class="choices" role="group" aria-label="Landing address">{ for (0..LANDINGS).map(landing) }</div>
                <p class="hint">{ "Pick where the jump lands. ✓ is caught by the check, and ✗ is missed." }</p>
            </section>
            <div class="stage">
                <ByteView excursion={excursion(&code, chosen)} rom={code.clone()} names={["sequence check", "padding"]} {endings} />
                <section class="card foretells">
                    <h3>{ "Every landing, tried" }</h3>
                    <Table title="Landings caught" headings={vec!["NOPs", "Landings caught"]}><tbody>
                        for nops in 0..=ENOUGH { <tr><th scope="row">{ nops }</th><td data-value={tally(&rom(nops)).to_string()}>{ format!("{} of {LANDINGS}", tally(&rom(nops))) }{ datum("out of", LANDINGS as f64) }</td></tr> }
                    </tbody></Table>
                    <p class="hint">{ "The longest instruction has three bytes, so a misread one can swallow two at most." }</p>
                </section>
            </div>
        </div>
    }
}
