//! Programs ranked by risk, with flips and jumps apart and their weights under sliders.

use std::rc::Rc;

use upset_base::number::{exact, weighted_count};
use upset_base::{InputError, Scale};
use upset_lab::scenario::keys::{FRAME_STEPS, JUMP_BITS};
use upset_simulator::scan::{Scan, Weights};
use yew::prelude::*;

use crate::chart::{Axis, Chart, Dash, Figure, Series, Table};
use crate::palette::Ink;
use crate::widgets::{explained, sliders};
use crate::work::Work;

/// A program's name, and its scan or why it has none.
pub type NamedScan = (String, Result<Rc<Work<Scan>>, InputError>);

/// The index of the unprotected program among the built-in ones.
pub const UNPROTECTED: usize = 1;

const LOOKS: [(Ink, Dash); 7] = [
    (Ink::BLUE, Dash::Solid),
    (Ink::RED, Dash::Long),
    (Ink::GREEN, Dash::Dotted),
    (Ink::PURPLE, Dash::Mixed),
    (Ink::GREY, Dash::Long),
    (Ink::GREEN, Dash::Solid),
    (Ink::ORANGE, Dash::Solid),
];

fn finished((_, work): &NamedScan) -> Option<&Rc<Work<Scan>>> {
    work.as_ref().ok().filter(|work| work.is_complete())
}

pub fn by_risk(programs: &[NamedScan], weights: Weights) -> Html {
    let risk_of = |entry: &NamedScan| Some(finished(entry)?.results.borrow().risk(weights));
    let row = |entry: &NamedScan| {
        let cells = risk_of(entry).map(|risk| {
            let better = programs.iter().filter_map(risk_of).filter(|other| other.total() < risk.total()).count();
            let shown = weighted_count;
            html! {
                <>
                    for term in [risk.flips, risk.jumps, risk.idle] { <td translate="no" data-value={exact(term)}>{ shown(term) }</td> }
                    <td translate="no" data-value={exact(risk.total())}><b>{ shown(risk.total()) }</b></td>
                    <td translate="no">{ better + 1 }</td>
                </>
            }
        });
        html! { <tr><th scope="row">{ &entry.0 }</th>{ cells.unwrap_or_else(|| html! { <td colspan="5">{ "not scanned yet" }</td> }) }</tr> }
    };
    html! {
        <div class="panels ranking">
            <section class="card stack">
                <h3>{ "Rank by risk" }</h3>
                <div class="settings">{ sliders(&[&JUMP_BITS, &FRAME_STEPS]) }</div>
                <Table title="Risk of each program" headings={vec!["Program", "Flips", "Jumps", "Waiting", "Risk", "Rank"]}>
                    <tbody>{ for programs.iter().map(row) }</tbody>
                </Table>
                <p class="hint">{ explained("Risk adds the flips that fail, the jumps that fail at their weight, and flips of the result while it waits for the next control loop. The Intelsat and DC-9-80 programs are our sketches, and say nothing of the real systems.") }</p>
            </section>
            <Chart title="Where the ranking turns over" figure={Rc::new(figure(programs, weights))} hint="Above 1, a program is worse than no protection. A risk of 0 is not drawn." />
        </div>
    }
}

fn figure(programs: &[NamedScan], weights: Weights) -> Figure {
    let scale = Scale::log(1.0, 1e5);
    let curve = |(entry, (ink, dash)): (&NamedScan, (Ink, Dash))| {
        let scan = finished(entry)?.results.borrow();
        let bare = finished(programs.get(UNPROTECTED)?)?.results.borrow();
        let point = |jump_bits| {
            let weights = Weights { jump_bits, ..weights };
            (jump_bits, scan.risk(weights).total() / bare.risk(weights).total())
        };
        (point(1.0).1 > 0.0)
            .then(|| Series::line(entry.0.clone(), ink, scale.points(41).map(point)).dashed(dash))
    };
    let series: Vec<Series> = programs.iter().zip(LOOKS).filter_map(curve).collect();
    let y = Axis::log("Risk, against no protection", Series::ys(&series).chain([1.0]));
    Figure::new(Axis::new("Weight of a jump, in bits", scale), y, series)
        .ruled(weights.jump_bits, "now")
}
