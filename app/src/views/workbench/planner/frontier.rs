//! The frontier of cost against failures, as a chart and a table.

use std::rc::Rc;

use upset_base::Scale;
use upset_base::number::{count, percent, pretty, round};
use upset_base::statistics::Estimate;
use upset_lab::planner::{Budget, Design, Goal, Measurement, Planner, Point};
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::Aim;
use upset_riscv::compiler_flags::Hardening;
use yew::prelude::*;

use super::landmarks::{Landmark, YOURS};
use crate::chart::{Axis, Chart, Figure, Series, Shape, Table};
use crate::palette::Ink;
use crate::widgets::prose;

/// The most names that are listed of what a design protects.
const MAX_NAMES: usize = 8;

pub struct Frontier<'a> {
    pub planner: &'a Planner,
    pub goal: Goal,
    pub landmarks: &'a [Landmark],
    /// The program with no hardening, of whose steps a cost is a multiple.
    pub plain: &'a Measurement,
    /// Writes a design into the text, if that is allowed now.
    pub on_use: Option<Callback<Design>>,
}

/// A count, or an estimate.
fn failures_in_words(failures: Estimate, is_exact: bool) -> String {
    match is_exact {
        true => count(failures.value as u64),
        false => format!("about {}", count(round(failures.value, 2) as u64)),
    }
}

/// A line through some points that goes across and then down, since no design lies between two of them.
fn staircase(points: impl Iterator<Item = (f64, f64)>) -> Vec<(f64, f64)> {
    let mut corners: Vec<(f64, f64)> = Vec::new();
    for (x, y) in points {
        corners.extend(corners.last().map(|last| (x, last.1)).into_iter().chain([(x, y)]));
    }
    corners
}

impl Frontier<'_> {
    fn cost_in_words(&self, measured: &Measurement) -> String {
        let cost = self.goal.cost(measured, self.plain);
        match self.goal.budget {
            Budget::Steps(_) => format!("{}×", pretty(cost, 3)),
            Budget::FrameShare(_) => percent(cost),
        }
    }

    /// What a design protects, with backticks around the names.
    fn protected_in_words(&self, design: Design) -> String {
        match self.planner.names_in(design) {
            [_, opted_out] if opted_out.is_empty() => "everything".into(),
            [protected, _] => {
                let mut names = Vec::from_iter(
                    protected.iter().take(MAX_NAMES).map(|name| format!("`{name}`")),
                );
                names.extend(
                    (protected.len() > MAX_NAMES)
                        .then(|| format!("and {} more", protected.len() - MAX_NAMES)),
                );
                names.join(", ")
            }
        }
    }

    /// The best design within the budget, in a sentence, with the button that writes it into the text.
    pub fn verdict(&self, is_running: bool) -> Html {
        let Some(Point { design, measured }) = self.planner.best(&self.goal) else {
            return html! { <p class="caveat">{ format!("Even with no hardening, the work takes {} of a frame, which is over the budget.", self.cost_in_words(self.plain)) }</p> };
        };
        let kind = if self.goal.aim == Aim::Silent { "silent failures" } else { "failures" };
        let [before, after] = [self.plain, measured]
            .map(|it| failures_in_words(it.aimed(self.goal.aim), it.is_exact));
        let unit =
            if matches!(self.goal.budget, Budget::Steps(_)) { "the steps" } else { "of a frame" };
        let sentence = match design.hardening {
            Hardening::None => format!(
                "No design that was tried within this budget has fewer {kind} than no hardening, which has {before}."
            ),
            way => format!(
                "Best within the budget: `{}` for {}. It takes {} {unit}, and leaves {after} {kind} of {before}.",
                way.key(),
                self.protected_in_words(*design),
                self.cost_in_words(measured)
            ),
        };
        let design = *design;
        let onclick = self.on_use.as_ref().map(|on_use| on_use.reform(move |_| design));
        html! {
            <p class="row spaced choice">
                <span>if is_running { <b>{ "So far: " }</b> }{ prose(&sentence) }</span>
                if design != Design::PLAIN { <button class="primary" disabled={onclick.is_none()} {onclick}>{ "Use this plan" }</button> }
            </p>
        }
    }

    fn figure(&self) -> Figure {
        let Self { planner, goal, .. } = self;
        // The axis is logarithmic, so a count of 0 is drawn at 1.
        let at = |measured: &Measurement| {
            (goal.cost(measured, self.plain), measured.aimed(goal.aim).value.max(1.0))
        };
        let interval = |point: &Point| {
            let Estimate { low, high, .. } = point.measured.aimed(goal.aim);
            (low.max(1.0), high.max(1.0))
        };
        let series = match planner.points() {
            [] => vec![
                Series::line("Examples", Ink::GREY, self.landmarks.iter().map(|(_, it)| at(it)))
                    .shaped(Shape::Dots),
            ],
            points => vec![
                Series::line(
                    "Frontier",
                    Ink::BLUE,
                    staircase(planner.frontier(goal).iter().map(|it| at(&it.measured))),
                ),
                Series {
                    intervals: points.iter().map(interval).collect(),
                    ..Series::line(
                        "Designs tried",
                        Ink::GREY,
                        points.iter().map(|it| at(&it.measured)),
                    )
                    .shaped(Shape::Dots)
                },
            ],
        };
        let marked = || self.landmarks.iter().map(|(_, it)| at(it));
        let costs = Vec::from_iter(Series::xs(&series).chain(marked().map(|it| it.0))).into_iter();
        let x = match goal.budget {
            Budget::Steps(_) => Axis::linear(
                "Steps, as a multiple of those with no hardening",
                costs.chain([goal.limit()]).map(|it| 1.05 * it),
            ),
            Budget::FrameShare(_) => Axis::new(
                "Share of a frame",
                Scale::log(0.001, 1.0).including(goal.cost(self.plain, self.plain)),
            ),
        };
        let highs = series.iter().flat_map(|it| &it.intervals).map(|(_, high)| *high);
        let y_title = if goal.aim == Aim::Silent { "Silent failures" } else { "Failures" };
        let y = Axis::log(y_title, Series::ys(&series).chain(highs).chain(marked().map(|it| it.1)));
        let mut figure = Figure::new(x, y, series).ruled(goal.limit(), "Budget");
        if let Some(best) =
            planner.best(goal).filter(|best| marked().all(|it| it != at(&best.measured)))
        {
            figure = figure.marked(at(&best.measured), Ink::GREEN, "Plan");
        }
        for (name, measured) in self.landmarks {
            figure = figure.marked(
                at(measured),
                if *name == YOURS { Ink::ORANGE } else { Ink::PURPLE },
                name,
            );
        }
        figure
    }

    fn row(&self, name: Html, measured: &Measurement, design: Option<Design>) -> Html {
        let cell = |failures: Estimate| {
            let [low, high] = [failures.low, failures.high].map(|end| count(round(end, 2) as u64));
            html! { <td translate="no">{ failures_in_words(failures, measured.is_exact) }if !measured.is_exact { <small>{ format!("{low} to {high}") }</small> }</td> }
        };
        let is_chosen =
            design.is_some() && design == self.planner.best(&self.goal).map(|best| best.design);
        let button = design.map(|design| {
            let onclick = self.on_use.as_ref().map(|on_use| on_use.reform(move |_| design));
            html! { <button disabled={onclick.is_none()} {onclick} aria-label={format!("Use the design that costs {}", self.cost_in_words(measured))}>{ "Use" }</button> }
        });
        html! {
            <tr class={classes!(is_chosen.then_some("chosen"))}>
                <th scope="row">{ name }</th>
                <td translate="no">{ self.cost_in_words(measured) }</td>
                <td translate="no">{ count(measured.steps.into()) }</td>
                { cell(measured.silent) }{ cell(measured.failures) }
                if !self.planner.points().is_empty() { <td>{ button }</td> }
            </tr>
        }
    }

    pub fn chart_and_table(&self, is_busy: bool) -> Html {
        let of_point = |Point { design, measured }: &Point| {
            let name = match design.hardening {
                Hardening::None => html! { "No hardening" },
                way => {
                    html! { <>{ way.key() }{ " " }<small>{ prose(&self.protected_in_words(*design)) }</small></> }
                }
            };
            self.row(name, measured, Some(*design))
        };
        let mut headings = vec!["Defence", "Cost", "Steps", "Silent (SDC)", "All failures"];
        headings.extend((!self.planner.points().is_empty()).then_some("Write it in"));
        let hint = "Lower and further left is better. Each dot is a real scan, or an estimate with its 95% interval. A longer run is exposed for longer, so protecting only a part can do worse than nothing.";
        html! {
            <div class="panels">
                <Chart subject={Subject::Plan} title="Cost against failures" figure={Rc::new(self.figure())} {is_busy} {hint} />
                <div class="card">
                    <Table title="The frontier" subject={Subject::Plan} {headings}>
                        <tbody>
                            { for self.planner.frontier(&self.goal).into_iter().map(of_point) }
                            { for self.landmarks.iter().map(|(name, measured)| self.row(html! { *name }, measured, None)) }
                        </tbody>
                    </Table>
                </div>
            </div>
        }
    }
}
