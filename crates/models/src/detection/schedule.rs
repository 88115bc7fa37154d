//! The best diagnostic schedule, which the paper describes but does not compute.
//!
//! For each work period an inner search finds the best diagnostic length, and an outer search
//! picks among the periods. Having no diagnostic at all competes with the winner.

use strum::VariantNames;
use upset_base::Scale;
use upset_base::number::{pretty, round};

use super::line_search::LineSearch;
use super::model::Parameters;
use super::summary::{Quantity, Summary};

/// The range of ω·t_p that the search covers, which is ξ from 0.001% to 99.9999%.
const EFFORT: Scale = Scale::log(1e-5, 13.8);
const BISECTIONS: usize = 26;

/// What a schedule should achieve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    /// The least ρ plus this weight times `latency_loss`.
    Weighted(f64),
    /// The least ρ with `max_pe` at most this.
    RiskBelow(f64),
}

/// A system, a goal, and the work periods to consider.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Problem {
    /// The system; its own `t_n` and `t_p` are ignored.
    pub parameters: Parameters,
    /// What to achieve.
    pub goal: Goal,
    /// The range of `t_n`.
    pub t_n: Scale,
}

/// One way to run the system, and how it scores.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Schedule {
    /// The system with this schedule.
    pub parameters: Parameters,
    /// The model's results under this schedule.
    pub summary: Summary,
    /// What the goal minimises; infinite if the schedule misses the limit or never detects an error.
    pub cost: f64,
}

/// What a search concludes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Advice {
    /// The best schedule lies inside the range.
    Optimum,
    /// The best schedule lies at an end of the range of `t_n`.
    AtLimit,
    /// The best schedule never stops for a diagnostic.
    NoDiagnostic,
    /// No schedule meets the goal.
    Unreachable,
}

impl Advice {
    /// The conclusion's key in results.
    pub fn key(self) -> &'static str {
        Self::VARIANTS[self as usize]
    }
}

impl Problem {
    /// Scores any schedule.
    pub fn score(&self, parameters: Parameters) -> Schedule {
        let summary = Summary::of(&parameters);
        let get = |quantity| summary.get(quantity).unwrap_or(f64::INFINITY);
        let cost = match self.goal {
            Goal::RiskBelow(limit) if get(Quantity::MaxPe) > limit => f64::INFINITY,
            Goal::Weighted(weight) if weight > 0.0 => {
                get(Quantity::LossFraction) + weight * get(Quantity::LatencyLoss)
            }
            _ => get(Quantity::LossFraction),
        };
        Schedule { parameters, summary, cost }
    }

    /// Finds a schedule with no diagnostic that meets the goal, if there is one. Its `t_n` only
    /// moves the moment of output, but that can decide whether a limit is met. So `t_n` is tried
    /// over the same range as for other schedules, from the middle outward.
    fn best_untested(&self) -> Schedule {
        let at = |share: f64| {
            let t_n = round(self.t_n.value_at(share), 3);
            self.score(Parameters { t_n, ..self.parameters.without_diagnostic() })
        };
        let middle = at(0.5);
        if middle.cost.is_finite() {
            return middle;
        }
        let outward =
            (1..=16).flat_map(|step| [1.0, -1.0].map(|side| 0.5 + side * f64::from(step) / 32.0));
        outward.map(at).find(|schedule| schedule.cost.is_finite()).unwrap_or(middle)
    }

    /// Finds the best diagnostic for one work period. Risk falls as the diagnostic grows, so a
    /// bisection finds the shortest that meets the limit, and a line search goes on from there.
    fn best_at(&self, t_n: f64) -> Schedule {
        let at = |effort: f64| {
            let t_p = (effort / self.parameters.omega).min(1e15);
            self.score(Parameters { t_n, t_p, ..self.parameters })
        };
        let mut best = at(EFFORT.high);
        let mut missed = 0.0;
        let mut met = 1.0;
        if best.cost.is_infinite() {
            return best;
        }
        if at(EFFORT.low).cost.is_finite() {
            met = 0.0;
        }
        for _ in 0..if met > 0.0 { BISECTIONS } else { 0 } {
            let middle = (missed + met) / 2.0;
            *(if at(EFFORT.value_at(middle)).cost.is_finite() { &mut met } else { &mut missed }) =
                middle;
        }
        let mut search = LineSearch::new(Scale::log(EFFORT.value_at(met), EFFORT.high), 8, 18);
        while search.step(|effort| {
            let schedule = at(effort);
            if schedule.cost < best.cost {
                best = schedule;
            }
            schedule.cost
        }) {}
        best
    }
}

/// A search that advances one work period at a time.
#[derive(Clone, Debug, PartialEq)]
pub struct ScheduleSearch {
    /// What is being solved.
    pub problem: Problem,
    /// The best schedule at each work period tried, in order of `t_n`.
    pub profile: Vec<Schedule>,
    /// The system with no diagnostic and no swap.
    pub untested: Schedule,
    search: LineSearch,
}

impl ScheduleSearch {
    /// Starts a search.
    pub fn new(problem: Problem) -> Self {
        Self {
            problem,
            profile: Vec::new(),
            untested: problem.best_untested(),
            search: LineSearch::new(problem.t_n, 33, 20),
        }
    }

    /// Runs a search to its end.
    pub fn solve(problem: Problem) -> Self {
        let mut search = Self::new(problem);
        while search.step() {}
        search
    }

    /// Tries one more work period, and says whether the search goes on.
    pub fn step(&mut self) -> bool {
        self.problem.parameters.omega > 0.0
            && self.search.step(|t_n| {
                let schedule = self.problem.best_at(t_n);
                let place = self.profile.partition_point(|other| other.parameters.t_n < t_n);
                self.profile.insert(place, schedule);
                schedule.cost
            })
    }

    /// The conclusion, and the schedule that it recommends.
    pub fn advice(&self) -> (Advice, Option<&Schedule>) {
        let tested = self.profile.iter().min_by(|a, b| a.cost.total_cmp(&b.cost));
        match tested.filter(|best| best.cost < self.untested.cost) {
            None if self.untested.cost.is_infinite() => (Advice::Unreachable, None),
            None => (Advice::NoDiagnostic, Some(&self.untested)),
            Some(best)
                if (1e-5..1.0 - 1e-5).contains(&self.problem.t_n.share_of(best.parameters.t_n)) =>
            {
                (Advice::Optimum, Some(best))
            }
            best => (Advice::AtLimit, best),
        }
    }

    /// The conclusion in plain words.
    pub fn explain(&self) -> String {
        let plan = |best: &Schedule| {
            let t_n = pretty(best.parameters.t_n, 3);
            let xi = pretty(best.parameters.xi(), 3);
            format!("Work for t_n = {t_n}, then test with coverage ξ = {xi}.")
        };
        match (self.advice(), self.problem.goal) {
            ((Advice::Optimum, Some(best)), _) => plan(best),
            ((Advice::AtLimit, Some(best)), _) if best.parameters.t_v == 0.0 => {
                plan(best)
                    + " That is the end of the range searched: while swaps are free, short and frequent tests win."
            }
            ((Advice::AtLimit, Some(best)), _) => {
                plan(best) + " That is the end of the range searched."
            }
            ((Advice::NoDiagnostic, _), _) => {
                "No diagnostic is best: any test costs more than it saves.".into()
            }
            (_, Goal::RiskBelow(limit)) => {
                let schedules = self.profile.iter().chain([&self.untested]);
                let risks =
                    schedules.filter_map(|schedule| schedule.summary.get(Quantity::MaxPe).ok());
                match risks.fold(1.0, f64::min) {
                    lowest if lowest > limit => format!(
                        "The target cannot be met: the lowest risk in the range searched is {}.",
                        pretty(lowest, 3)
                    ),
                    _ => ENDLESS.into(),
                }
            }
            _ => ENDLESS.into(),
        }
    }
}

const ENDLESS: &str =
    "No schedule will do: an error can stay undetected for ever, so the loss has no bound.";
