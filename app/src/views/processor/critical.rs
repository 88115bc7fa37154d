//! The register method's guess at which bits are critical, beside a measurement.

use upset_core::bridge::critical_bits::{CriticalBits, Estimate};
use upset_core::number::{exact, pretty};
use upset_core::scenario::keys::{
    CRITICAL_FLIP_FLOPS, CRITICAL_REGISTERS, INTERNAL_BITS, PRESET, VIEW, View, WORD_BITS,
};
use yew::prelude::*;

use super::Props;
use crate::chart::Table;
use crate::store::use_store;
use crate::widgets::{Select, explained, headline};

/// The 31 registers, the program counter and the fetched word.
const PROCESSOR_BITS: f64 = 33.0 * 32.0;

#[component]
pub fn Critical(Props { work, .. }: &Props) -> Html {
    let store = use_store();
    let scan = work.0.results.borrow();
    if !scan.is_complete() {
        return html! { <p class="card">{ "These follow from the whole scan, once it is done." }</p> };
    }
    let bits = CriticalBits::of(&scan);
    let spacecraft = store.spacecraft();
    let estimate = |estimate: Estimate| {
        let risk = estimate.risk(&spacecraft, &bits);
        html! {
            <tr>
                <th scope="row">{ estimate.name() }</th>
                <td translate="no" data-value={exact(risk.probability)}>{ pretty(risk.probability, 3) }</td>
                <td><output translate="no" name={format!("{}.mttc_days", estimate.key())} data-value={risk.mttc_days.map(exact)}>
                    <b>{ risk.mttc_days.map_or("never".into(), |days| pretty(days, 3)) }</b>
                </output></td>
            </tr>
        }
    };
    let registers = (bits.registers / 32.0).round();
    let flip_flops = bits.control.round();
    let adopt = store.on(move |scenario| {
        scenario
            .with_value(&VIEW, View::Catastrophe)?
            .with_value(&WORD_BITS, 32.0)?
            .with_value(&CRITICAL_REGISTERS, registers)?
            .with_value(&CRITICAL_FLIP_FLOPS, flip_flops)?
            .with_value(&INTERNAL_BITS, PROCESSOR_BITS - 32.0 * registers - flip_flops)
    });
    html! {
        <div class="panels">
            <section class="card stack">
                <h3>{ "Critical bits of each register’s 32, on average" }</h3>
                <Table title="Critical bits by register" class="by-statement" headings={vec!["Register", "All or nothing", "Measured"]}>
                    <tbody>
                        for (name, measured) in &bits.by_register {
                            <tr>
                                <th scope="row"><code translate="no">{ name }</code></th><td>{ "32" }</td>
                                <td class="share-cell wide" translate="no" style={format!("--share:{}%", 100.0 * measured / 32.0)} data-value={exact(*measured)}>{ pretty(*measured, 3) }</td>
                            </tr>
                        }
                    </tbody>
                </Table>
                <p class="hint">{ explained("The register method counts a register whole or not at all. Here a bit counts for the share of steps at which its flip makes the run fail. Other registers have none.") }</p>
            </section>
            <section class="card stack">
                <header><h3>{ "Into the catastrophe analysis" }</h3><Select parameter={&*PRESET} bare=true /></header>
                <div class="headlines">
                    { headline("critical_bits.bound", "Critical bits, all or nothing", "", Ok(bits.bound()), "of 1,056") }
                    { headline("critical_bits.measured", "Measured", "", Ok(bits.measured()), "") }
                </div>
                <Table title="Catastrophe, with measured bits" headings={vec!["Critical bits from", "Chance per upset", "Mean days"]}>
                    <tbody>{ for Estimate::ALL.map(estimate) }</tbody>
                </Table>
                <button class="primary" onclick={adopt}>{ "Open Catastrophe with this processor" }</button>
                <h4>{ "Assumptions" }</h4>
                <div class="markdown hint"><ul>
                    <li>{ "Every failure of the scan is a catastrophe, giving up included, and upsets are of single bits." }</li>
                    <li>{ "The spacecraft’s registers and internal bits fail in the share that x1 to x31 do here. Its flip-flops fail as the program counter and the fetched word do." }</li>
                    <li>{ "The program’s RAM takes its own size in main memory, and no code corrects it." }</li>
                    <li>{ format!("The button rounds to {registers} critical registers of 32 bits, and {flip_flops} flip-flops.") }</li>
                </ul></div>
            </section>
        </div>
    }
}
