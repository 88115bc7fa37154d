//! Chooses what to harden within a budget: the technique, and the functions and variables to protect.
//!
//! - A *part* is a function or a variable that can be protected or opted out. See `parts`.
//! - A *design* is a technique with a set of parts to protect.
//! - A *point* is a design that has been compiled and scanned. The *frontier* is the points that no cheaper one beats.
//!
//! There are too many designs to try them all. So `forecast` guesses each one's cost and failures, from the plain
//! program's scan and from the points so far, and the most promising are tried. A guess only ever chooses
//! what to try: all that the planner reports has been measured.
//!
//! The search goes by estimates where those are quicker, and then counts the design that it has chosen.
//! The planner cannot compile. Its caller makes the trials of each [`Planner::next_round`], until a round is empty.

mod design;
mod forecast;
mod goal;
mod measurement;
mod parts;
mod regression;

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::sorting::StableSort;
use upset_base::statistics::Estimate;
use upset_processor::Program;
use upset_processor::scan::Findings;
use upset_riscv::compiler_flags::{Flags, Hardening};

use crate::Scenario;
use crate::c_text::without_marks;
pub use design::Design;
use forecast::Forecast;
pub use goal::{Budget, Goal, Point};
pub use measurement::{ESTIMATE_RUNS, ESTIMATE_SEED, Measurement, Trial};
use parts::Parts;

/// How many designs are tried at once, so that one can be scanned while the next is compiled.
const ROUND: usize = 2;
/// The most designs that are tried for one goal.
const MAX_TRIALS: usize = 24;
/// How many other budgets get a design of their own, to fill in the frontier.
const OTHER_BUDGETS: usize = 4;
/// The search stops when no design is expected to gain this much, in the logarithm of the failures.
const LEAST_GAIN: f64 = 0.01;

/// How many times its lower end the upper end of an estimate on the frontier may be.
const LOOSEST_INTERVAL: f64 = 1.5;

/// The search for one program's best designs.
pub struct Planner {
    /// The conditions under which every design is scanned.
    conditions: Scenario,
    /// The program's text, with no marks.
    text: String,
    flags: Flags,
    /// The program's parts, which are known once the plain program has been measured.
    parts: Option<Parts>,
    /// The points, of which the first is the plain program.
    points: Vec<Point>,
    /// The designs that cannot be compiled or run, each with the reason.
    refused: Vec<(Design, InputError)>,
    search: Option<Search>,
    /// The design whose estimate is about to be replaced by a count.
    recounted: Option<Design>,
}

/// How far the search for one goal has come.
#[derive(Clone, Copy)]
struct Search {
    goal: Goal,
    /// How many designs have been tried.
    trials: usize,
    /// How many of the trials were for other budgets, to fill in the frontier.
    others: usize,
}

impl Planner {
    /// A planner for a scenario's program, if that has a C text.
    pub fn new(scenario: &Scenario) -> Option<Self> {
        Some(Self {
            text: without_marks(scenario.c_text()?),
            flags: scenario.flags().hardened(Hardening::None),
            conditions: scenario.over_the_whole_run().only_program(MachineKind::Processor),
            parts: None,
            points: Vec::new(),
            refused: Vec::new(),
            search: None,
            recounted: None,
        })
    }

    /// Whether another planner is for the same text, whatever its marks, under the same conditions.
    pub fn is_like(&self, other: &Self) -> bool {
        (&self.text, self.flags) == (&other.text, other.flags)
            && self.conditions.conditions_in_a_link() == other.conditions.conditions_in_a_link()
    }

    /// The text of a design, with its marks written in, and the flags to compile it with.
    pub fn source_of(&self, design: Design) -> (String, Flags) {
        let marked = self.parts.as_ref().map(|parts| parts.marked(&self.text, design));
        (marked.unwrap_or_else(|| self.text.clone()), self.flags.hardened(design.hardening))
    }

    /// The names of the functions and variables that a design protects, and of those that it opts out.
    pub fn names_in(&self, design: Design) -> [Vec<&str>; 2] {
        let parts = self.parts.as_ref().filter(|_| design != Design::PLAIN);
        parts.map(|parts| parts.names_in(design)).unwrap_or_default()
    }

    /// The scenario that scans a design's code.
    ///
    /// # Errors
    ///
    /// If the code cannot be loaded, or fails even with no upset.
    pub fn running(&self, elf: &[u8]) -> Result<Scenario, InputError> {
        let scenario =
            self.conditions.with_compiled(elf)?.with_start(self.conditions.start().into())?;
        scenario.processor_program()?.check_clean_run()?;
        Ok(scenario)
    }

    /// Takes the result of a design's scan or estimate.
    pub fn record(
        &mut self,
        design: Design,
        program: &Program,
        findings: &Findings,
        measured: Measurement,
    ) {
        if design == Design::PLAIN {
            self.parts = Some(Parts::of(&self.text, program, findings, &measured));
        }
        if self.recounted.take_if(|recounted| *recounted == design).is_some() {
            self.points.retain(|point| point.design != design);
        }
        self.points.push(Point { design, measured });
    }

    /// Takes note that a design cannot be compiled or run.
    pub fn refuse(&mut self, design: Design, why: InputError) {
        self.recounted.take_if(|recounted| *recounted == design);
        self.refused.push((design, why));
    }

    /// Every design that has been measured.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// Why some designs could not be measured: the first reason, and how many there were.
    pub fn refusal(&self) -> Option<(&InputError, usize)> {
        self.refused.first().map(|(_, why)| (why, self.refused.len()))
    }

    /// Whether a design has been measured or refused, and awaits no count.
    pub fn has_tried(&self, design: Design) -> bool {
        self.recounted != Some(design) && self.points.iter().any(|point| point.design == design)
            || self.refused.iter().any(|(refused, _)| *refused == design)
    }

    /// The points that have fewer failures than every cheaper one, the cheapest first.
    pub fn frontier(&self, goal: &Goal) -> Vec<&Point> {
        // Costs and counts are not negative, so their bits sort as they do.
        let rank = |point: &Point| {
            [goal.cost(&point.measured, &self.points[0].measured), point.measured.score(goal.aim)]
                .map(f64::to_bits)
        };
        let mut frontier = Vec::from_iter(&self.points);
        frontier.stable_sort_by_key(|point| rank(point));
        frontier.dedup_by(|dearer, kept| rank(dearer)[1] >= rank(kept)[1]);
        frontier
    }

    /// The point with the fewest failures within the budget, if any is within it.
    pub fn best(&self, goal: &Goal) -> Option<&Point> {
        let fits =
            |point: &&Point| goal.cost(&point.measured, &self.points[0].measured) <= goal.limit();
        self.frontier(goal).into_iter().rfind(fits)
    }

    /// Roughly how much of the search for the present goal is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        let all =
            self.parts.as_ref().map_or(MAX_TRIALS, |parts| parts.designs().count().min(MAX_TRIALS));
        self.search
            .map_or(0.0, |search| search.trials.saturating_sub(ROUND) as f64 / all.max(1) as f64)
    }

    /// The trials to make next. Each must be recorded or refused before the next round. The plan is made when a round is empty.
    pub fn next_round(&mut self, goal: &Goal) -> Vec<Trial> {
        let designs = self.next_designs(goal);
        if designs.is_empty() {
            return Vec::from_iter(
                self.pick_rough_point(goal).map(|design| Trial { design, wants_count: true }),
            );
        }
        // The failures of a wholly protected program are too rare to estimate.
        let wants_count = |design| self.parts.as_ref().is_none_or(|parts| parts.is_whole(design));
        designs
            .into_iter()
            .map(|design| Trial { design, wants_count: wants_count(design) })
            .collect()
    }

    /// Picks an estimate that should be a count: that of the best point, or a loose one on the frontier.
    fn pick_rough_point(&mut self, goal: &Goal) -> Option<Design> {
        let is_loose = |point: &&Point| {
            let Estimate { low, high, .. } = point.measured.aimed(goal.aim);
            high > LOOSEST_INTERVAL * low
        };
        let mut rough =
            self.best(goal).into_iter().chain(self.frontier(goal).into_iter().filter(is_loose));
        let design = rough.find(|point| point.measured.may_be_counted)?.design;
        let point = self.points.iter_mut().find(|point| point.design == design)?;
        point.measured.may_be_counted = false;
        self.recounted = Some(design);
        Some(design)
    }

    fn next_designs(&mut self, goal: &Goal) -> Vec<Design> {
        let Some(parts) = &self.parts else {
            return Vec::from_iter((!self.has_tried(Design::PLAIN)).then_some(Design::PLAIN));
        };
        let begun = self.search.filter(|search| search.goal == *goal);
        let Search { trials, mut others, .. } =
            begun.unwrap_or(Search { goal: *goal, trials: 0, others: 0 });
        let mut untried = Vec::from_iter(parts.designs().filter(|design| !self.has_tried(*design)));
        let mut round = Vec::from_iter(untried.extract_if(.., |design| parts.is_whole(*design)));
        let mut forecast = Forecast::new(parts, &self.points, goal);
        while round.len() < ROUND && trials + round.len() < MAX_TRIALS {
            let has_room = trials + round.len() + OTHER_BUDGETS - others < MAX_TRIALS;
            let for_goal = forecast.most_promising(&untried, goal.limit());
            let next = match for_goal.filter(|(_, gain)| has_room && *gain >= LEAST_GAIN) {
                Some((design, _)) => design,
                None if others < OTHER_BUDGETS => {
                    others += 1;
                    let limit = forecast.cost_at(others as f64 / (OTHER_BUDGETS + 1) as f64);
                    let found = forecast.most_promising(&untried, limit);
                    let Some((design, _)) = found.filter(|(_, gain)| *gain >= LEAST_GAIN) else {
                        continue;
                    };
                    design
                }
                None => break,
            };
            untried.retain(|design| *design != next);
            forecast.assume(next);
            round.push(next);
        }
        self.search = Some(Search { goal: *goal, trials: trials + round.len(), others });
        round
    }
}
