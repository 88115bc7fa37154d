//! The register method's guess at which bits are critical, beside a measurement.

use upset_base::fault_space::MachineKind;
use upset_base::number::{digits_short_of, exact, pretty};
use upset_lab::bridge::critical_bits::{CriticalBits, Estimate, PROCESSOR_BITS};
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::{CRITICAL_REGISTERS, INTERNAL_BITS, PRESET, VIEW, View};
use upset_models::catastrophe::UpsetKind;
use upset_processor::scan::Scan;
use yew::prelude::*;

use super::seven_states::assumptions;
use crate::chart::Table;
use crate::store::Store;
use crate::widgets::{Select, explained, headline};

pub fn critical(store: &Store, scan: &Scan) -> Html {
    let bits = CriticalBits::of(scan);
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
    // The processor keeps its size, or its flip-flops would change their share.
    let word = spacecraft.word_bits;
    let others = spacecraft.internal_bits + word * spacecraft.critical_registers;
    let registers =
        (bits.measured() / PROCESSOR_BITS * others / word).round().min((others / word).floor());
    let adopt = store.on(move |scenario| {
        scenario
            .with_value(&VIEW, View::Catastrophe)?
            .with_value(&CRITICAL_REGISTERS, registers)?
            .with_value(&INTERNAL_BITS, others - word * registers)
    });
    let ceiling = spacecraft.risk_at(spacecraft.first_order_terms()[1], UpsetKind::Seu).mttc_days;
    let ceiling = ceiling
        .map(|days| format!(" They alone allow {} days.", pretty(days, 3)))
        .unwrap_or_default();
    html! {
        <div class="panels">
            <section class="card stack">
                <h3>{ "Critical bits of each register’s 32, on average" }</h3>
                <Table title="Critical bits by register" subject={Subject::Scan(MachineKind::Processor)} class="by-statement" headings={vec!["Register", "All or nothing", "Measured"]}>
                    <tbody>
                        for (name, measured) in &bits.by_register {
                            <tr>
                                <th scope="row"><code translate="no">{ name }</code></th><td>{ "32" }</td>
                                <td class="share-cell wide" translate="no" style={format!("--share:{}%", 100.0 * measured / 32.0)} data-value={exact(*measured)}>{ pretty(*measured, digits_short_of(32.0, *measured, 3)) }</td>
                            </tr>
                        }
                    </tbody>
                </Table>
                <p class="hint">{ explained("Our bound counts a register whole if it ever matters; the thesis lets off a bit that is safe 80% of the time. Measured, a bit counts for the share of steps at which its flip makes the run fail. Other registers have none.") }</p>
            </section>
            <section class="card stack">
                <header><h3>{ "Into the catastrophe analysis" }</h3><Select parameter={&*PRESET} bare=true /></header>
                <div class="headlines">
                    { headline("critical_bits.bound", "Critical bits, all or nothing", "", Ok(bits.bound()), "of 1,056") }
                    { headline("critical_bits.measured", "Measured", "", Ok(bits.measured()), "") }
                </div>
                <Table title="Catastrophe, with measured bits" headings={vec!["Critical bits from", "Chance per upset", "MTTF, days"]}>
                    <tbody>{ for Estimate::ALL.map(estimate) }</tbody>
                </Table>
                <button class="primary" onclick={adopt}>{ "Open Catastrophe with this share" }</button>
                { assumptions(&[
                    "Every failure of the scan is a catastrophe, giving up included, and upsets are of single bits.",
                    "The spacecraft’s registers and internal bits fail in the share that these 1,056 bits do.",
                    &format!("Its critical flip-flops count in full: no software covers them, and this processor has none to measure.{ceiling}"),
                    if scan.program.scope.sites.is_empty() { "The program’s RAM takes its own size in main memory, and no code corrects it." } else { "The sites that the scan leaves out never fail." },
                    &format!("The button rounds that share to {registers} critical registers of {word} bits."),
                ]) }
            </section>
        </div>
    }
}
