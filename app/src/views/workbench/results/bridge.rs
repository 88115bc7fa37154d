//! A scan's measurements, carried into the other two models.

use upset_base::number::{exact, percent, pretty};
use upset_lab::bridge::{Assumption, detection_inputs};
use upset_lab::scenario::keys::PRESET;
use upset_simulator::scan::Scan;
use yew::prelude::*;

use super::seven_states::{assumptions, bridge};
use crate::chart::Table;
use crate::store::Store;
use crate::widgets::Select;

pub fn bridges(store: &Store, scan: &Scan) -> Html {
    html! { <div class="panels">{ to_catastrophe(store, scan) }{ to_detection(store, scan) }</div> }
}

fn to_catastrophe(store: &Store, scan: &Scan) -> Html {
    let spacecraft = store.spacecraft();
    let row = |assumption: Assumption| {
        let days = assumption.risk(&spacecraft, scan).mttc_days;
        html! {
            <tr>
                <th scope="row">{ assumption.name() }</th>
                for term in assumption.software_terms(&spacecraft, scan) { <td translate="no" data-value={exact(term)}>{ pretty(term, 3) }</td> }
                <td><output translate="no" name={format!("{}.mttc_days", assumption.key())} data-value={days.map(exact)}>
                    <b>{ days.map_or("never".into(), |days| pretty(days, 3)) }</b>
                </output></td>
            </tr>
        }
    };
    html! {
        <section class="card stack">
            <header><h3>{ "Into the catastrophe analysis" }</h3><Select parameter={&*PRESET} bare=true /></header>
            <Table title="Catastrophe, with measured failures" headings={vec!["Source of the figures", "Chance that a flip defeats it", "Chance that a jump does", "MTTF, days"]}>
                <tbody>{ for Assumption::ALL.map(row) }</tbody>
            </Table>
            <p>{ format!(
                "{} of the jumps that land in this program defeat it. The thesis’s tables stay small because they spread \
                 jumps over {} addresses, of which it fills {}, and because unprotected hardware outweighs the rest.",
                percent(scan.jumps.failure_share()), pretty(spacecraft.address_bits.exp2(), 5), scan.space.targets()
            ) }</p>
            { assumptions(&[
                "Every failure of the scan is a catastrophe, giving up included.",
                "The program’s cells take their own size in main memory, and no code corrects them.",
                "An upset in the processor’s other bits acts like a flip in one of those cells.",
                "A statement takes one address, and a jump outside the program is always caught.",
                "Critical registers, flip-flops and the wait loop count as in the thesis, for single-bit upsets.",
            ]) }
        </section>
    }
}

fn to_detection(store: &Store, scan: &Scan) -> Html {
    let Some(inputs) = detection_inputs(scan) else {
        return html! { <p class="card">{ "This program detects nothing, so there is nothing to carry into the seven-state model." }</p> };
    };
    let latencies = scan.latencies;
    let unseen = 1.0 - (latencies.immediate + latencies.late) as f64 / latencies.errors as f64;
    bridge(
        store,
        inputs,
        &[
            "One step is the unit of time. An upset is a fault; it becomes an error when its cell is read, or at once for a jump.",
            "An error caught by the statement that meets it, or by the next, counts as caught at once.",
            "Only the means are matched: the model’s delays are exponential, and the program’s are not.",
            "A flipped bit stays flipped (μ = 0), there is no diagnostic, and λ stays as you set it.",
            &format!(
                "The model detects every error in the end, so the {} that this program never detects are left out.",
                percent(unseen)
            ),
        ],
    )
}
