//! The command of the catastrophe analysis.

use upset_lab::{Scenario, report};
use upset_models::catastrophe::{FIRST_ORDER_CAUSES, Methodology, UpsetKind};

use super::Output;
use crate::table::{figure, notes, table};

pub fn tables(scenario: &Scenario) -> Output {
    let spacecraft = scenario.spacecraft();
    let risks = Methodology::ALL.map(|methodology| {
        let [seu, mbu] = UpsetKind::ALL.map(|kind| spacecraft.risk(methodology, kind));
        let [seu_days, mbu_days] =
            [seu, mbu].map(|risk| risk.mttc_days.map_or("never".into(), figure));
        [
            methodology.name().into(),
            figure(seu.probability),
            figure(mbu.probability),
            seu_days,
            mbu_days,
        ]
    });
    let terms = FIRST_ORDER_CAUSES.into_iter().zip(spacecraft.first_order_terms());
    let second = ("A second upset in the same loop", spacecraft.second_upset_probability());
    let terms = terms.chain([second]).map(|(cause, term)| [cause.into(), figure(term)]);
    let json = report::tables(scenario);
    let text = table(["Methodology", "P(SEU)", "P(MBU)", "SEU days", "MBU days"], risks)
        + &table(["Given an upset", "Probability"], terms)
        + &notes(&json);
    Output::new(json, text)
}
