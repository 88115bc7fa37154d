//! Jumps as flipped bits of the program counter.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::number::{count, exact, pretty};
use upset_lab::scenario::keys::{BAD_ADDRESSES, COUNTER_FLIPS};
use upset_lab::scenario::{Language, Subject};
use upset_models::exhibits::counter::{ADDRESSES, BITS, bad_within, landing_probability, origins};
use upset_simulator::scan::{COUNTER_BITS, CounterFlips};
use yew::prelude::*;

use crate::browser::use_job;
use crate::chart::{Table, about, outcome_bars};
use crate::same::Same;
use crate::store::use_store;
use crate::views::workbench::ProgramMenu;
use crate::widgets::{deferred, explained, headline, prose, sliders};

#[component]
pub fn Counter() -> Html {
    let store = use_store();
    let flips = store.value(&COUNTER_FLIPS);
    let bad = store.value(&BAD_ADDRESSES);
    let address = |address: u32| {
        let (class, sign) = match [0, flips].map(|within| bad_within(address, within, bad) > 0) {
            [true, _] => ("bad", "✗"),
            [_, true] => ("near", "•"),
            _ => ("", ""),
        };
        html! { <span {class} title={format!("{address:08b}")}>{ sign }</span> }
    };
    let reach = origins(flips, bad);
    html! {
        <div class="with-controls">
            <section class="controls card part-controls">
                <h2>{ "Flip the program counter" }</h2>
                <p class="lead">{ explained("A stray jump is an upset in the program counter. With few bits flipped, it can reach only a few addresses. Does that change the odds of a bad landing?") }</p>
                { sliders(&[&COUNTER_FLIPS, &BAD_ADDRESSES]) }
            </section>
            <div class="stage">
                <div class="headlines part-headlines">
                    { headline("counter.origins", "Addresses within reach of a bad one", "", Ok(reach.into()), &format!("of {ADDRESSES}")) }
                    { headline("counter.probability", "Chance that a jump lands on one", "", Ok(landing_probability(flips, bad)), "") }
                </div>
                <div class="panels">
                    <section class="card stack">
                        <h3>{ "Every address" }</h3>
                        <div class="addresses" translate="no" role="img" aria-label={format!("{reach} of {ADDRESSES} addresses are within reach of a bad one")}>{ for (0..ADDRESSES).map(address) }</div>
                        <p class="hint">{ "✗ is a bad address, and • is within N flips of one." }</p>
                    </section>
                    <section class="card stack foretells">
                        <h3>{ "The thesis’s f(N, M), by counting" }</h3>
                        <Table title="Addresses within reach" subject={Subject::Reach} headings={vec!["N", "Within reach", "Chance of a bad landing"]}><tbody>
                            for n in 0..=BITS {
                                <tr aria-current={(n == flips).to_string()}><th scope="row">{ n }</th><td>{ origins(n, bad) }</td><td translate="no" data-value={exact(landing_probability(n, bad))}>{ pretty(landing_probability(n, bad), 3) }</td></tr>
                            }
                        </tbody></Table>
                        <p class="hint">{ "More flips bring more addresses within reach, and give each more places to land." }</p>
                    </section>
                    { deferred(about(Subject::Scan(MachineKind::Simulator), html! { <InProgram /> })) }
                </div>
            </div>
        </div>
    }
}

#[component]
fn InProgram() -> Html {
    let store = use_store();
    let program = use_memo(store.only_program(MachineKind::Simulator), |_| store.program_to_scan());
    let running = use_job(
        Same(program),
        |program| CounterFlips::new((*program.0).clone()?).map_err(InputError::from),
        |flips| flips.as_mut().is_ok_and(CounterFlips::advance),
    );
    let content = running.done.get().then(|| match &*running.job.borrow() {
        Err(error) => html! { <p class="caveat">{ prose(&error.0) }</p> },
        Ok(flips) => {
            let lead = format!(
                "Each of the counter’s {COUNTER_BITS} bits is flipped before each step. {} flips land on an empty address, where the hardware decides what happens. The other {} land on a statement, and end like this:",
                count(flips.outside), count(flips.inside.total())
            );
            html! { <><p>{ lead }</p>{ outcome_bars("Outcomes of counter flips", "Flips", &flips.inside) }</> }
        }
    });
    html! {
        <section class="card wide stack" aria-busy={content.is_none().to_string()}>
            <header><h3>{ "In a whole program" }</h3><ProgramMenu only={Language::Block} /></header>
            { content.unwrap_or_else(|| html! { <p>{ "Running…" }</p> }) }
        </section>
    }
}
