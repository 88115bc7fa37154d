//! Tables 3 to 6: which storage each methodology covers.

use upset_base::number::count;
use upset_lab::scenario::Subject;
use upset_models::catastrophe::{Activity, Methodology, Spacecraft, Storage, UpsetKind};
use yew::prelude::*;

use crate::chart::Table;
use crate::widgets::explained;
const ACTIVITIES: [(Activity, &str); 2] =
    [(Activity::Computing, "busy"), (Activity::Waiting, "idle")];

pub fn grids(spacecraft: &Spacecraft) -> Html {
    let methodologies = Methodology::ALL.into_iter().filter(|m| *m != Methodology::Detailed);
    html! {
        <section class="card part-coverage">
            <header><h3>{ "What each method covers: Tables 3 to 6" }</h3></header>
            <div class="grids">{ for methodologies.map(|methodology| grid(spacecraft, methodology)) }</div>
            <p class="hint">
                { explained("✓ covered, ✗ not covered. The probability of catastrophe is the share of all bits left uncovered.") }
            </p>
        </section>
    }
}

fn grid(spacecraft: &Spacecraft, methodology: Methodology) -> Html {
    let cases =
        || UpsetKind::ALL.into_iter().flat_map(|kind| ACTIVITIES.map(|activity| (kind, activity)));
    let cell = |covered| {
        let (class, sign) = if covered { ("covered", "✓") } else { ("not covered", "✗") };
        html! { <td {class} data-value={class}><span role="img" aria-label={class}>{ sign }</span></td> }
    };
    html! {
        <Table title={format!("Coverage: {}", methodology.name())} class="coverage" subject={Subject::Storage}>
            <caption>{ methodology.name() }</caption>
            <thead>
                <tr>
                    <th scope="col">{ "Storage (bits)" }</th>
                    for (kind, (_, activity)) in cases() {
                        <th scope="col">{ kind.key().to_uppercase() }<small>{ activity }</small></th>
                    }
                </tr>
            </thead>
            <tbody>
                for storage in Storage::ALL {
                    <tr>
                        <th scope="row">{ format!("{} ({})", storage.name(), count(spacecraft.bits(storage) as u64)) }</th>
                        { for cases().map(|(kind, (activity, _))| cell(methodology.covers(storage, kind, activity))) }
                    </tr>
                }
            </tbody>
        </Table>
    }
}
