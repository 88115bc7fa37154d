//! The paper's claims, sweeps and the best schedule.

use proptest::prelude::*;
use upset_base::Scale;
use upset_lab::scenario::keys::parameter_of;
use upset_models::detection::{
    Advice, HeatMap, Input, PaperFigure, Parameters, Quantity, ScheduleSearch, Setting,
};

use crate::detection::any_parameters;
use crate::support::{assert_close, link, paired, seeded};

fn at(figure: PaperFigure) -> Setting {
    link("beta=9&t_v=1").with_figure(figure).unwrap().setting()
}

fn risk(setting: Setting) -> f64 {
    setting.result(Quantity::MaxPe).unwrap()
}

#[test]
fn the_figures_have_the_cases_of_their_captions() {
    let names = |figure: PaperFigure| -> Vec<String> {
        figure.plots(at(figure))[0].curves.iter().map(|curve| curve.name.clone()).collect()
    };
    assert_eq!(names(PaperFigure::Four), ["t_n = 5", "t_n = 10", "t_n = 20"]);
    assert_eq!(
        names(PaperFigure::Five),
        ["no diagnostic", "c = 0.6", "c = 0.8", "β and γ doubled"]
    );
    // From the reference case that has Figure 6's parameters.
    assert_close(
        at(PaperFigure::Six).result(Quantity::LatencyLoss).unwrap(),
        1.259_095_757_206_686_3,
        1e-12,
    );
    assert!(Input::ALL.iter().all(|input| parameter_of(*input).id == input.key()));
}

#[test]
fn risk_is_proportional_to_what_the_signal_level_misses() {
    let plot = PaperFigure::Five.plots(at(PaperFigure::Five)).remove(0);
    for (lower, higher) in paired(&plot.curves[1].points, &plot.curves[2].points) {
        assert_close(lower.1 / higher.1, 0.4 / 0.2, 1e-12);
    }
}

#[test]
fn risk_barely_depends_on_task_length_well_below_the_time_to_a_fault() {
    let after = |time| risk(at(PaperFigure::Four).with(Input::TASK_TIME, time));
    assert_close(after(1e4), after(100.0), 0.01);
    assert_close(after(1e6), after(100.0) * (-1.0_f64).exp(), 0.001);
    assert!(after(5.0) < 0.7 * after(100.0));
}

#[test]
fn diagnostics_dominate_the_loss_only_while_faults_are_rare() {
    let late_share = |lambda| {
        let summary = at(PaperFigure::Six).with(Input::LAMBDA, lambda).summary().unwrap();
        summary.late_loss().unwrap() / summary.get(Quantity::LossFraction).unwrap()
    };
    assert!(late_share(1e-6) < 0.001 && late_share(1e-2) > 0.5);
}

#[test]
fn risk_falls_as_one_over_the_checking_rate_not_exponentially() {
    let faster = |factor: f64| {
        risk(at(PaperFigure::Five).with(Input::BETA, 0.5 * factor).with(Input::GAMMA, 0.1 * factor))
    };
    assert_close(faster(64.0) / faster(128.0), 2.0, 0.01);
}

#[test]
fn risk_falls_from_the_first_bit_of_coverage() {
    let with = |xi| risk(at(PaperFigure::Four).with(Input::XI, xi));
    assert!(with(0.0) - with(0.5) > with(0.5) - with(0.999));
}

#[test]
fn briefly_active_faults_cause_the_most_delay_and_slow_tests_hardly_shorten_their_latency() {
    let plot = PaperFigure::Seven.plots(at(PaperFigure::Seven)).remove(0);
    for point in 0..plot.curves[0].points.len() {
        assert!(plot.curves.iter().map(|curve| curve.points[point].1).is_sorted());
    }
    // The period is twenty times the fault's active time.
    let brief = at(PaperFigure::Seven).with(Input::MU, 2.0);
    let [tested, untested] =
        [brief, brief.with(Input::T_P, 0.0)].map(|s| s.result(Quantity::LatencyLoss).unwrap());
    assert!(tested < untested / 3.0);
    // The paper's claim is about the latency of errors, which testing shortens by only 3.6%.
    let [tested, untested] = [brief, brief.with(Input::T_P, 0.0)]
        .map(|s| s.result(Quantity::MeanLatencyFromCycleStart).unwrap());
    assert_eq!((1000.0 * (1.0 - tested / untested)).round(), 36.0);
}

#[test]
fn sensitivities_follow_the_closed_form() {
    // Here max p_e is λ(1 − c)/β.
    let ranked = link("mu=0&t_p=0&lambda=1e-15&c=0.75").setting().sensitivities(Quantity::MaxPe);
    let expected = [(Input::C, -3.0), (Input::LAMBDA, 1.0), (Input::BETA, -1.0 / 1.01)];
    for (found, wanted) in paired(&ranked[..3], expected) {
        assert_eq!(found.0, wanted.0);
        assert_close(found.1, wanted.1, 1e-9);
    }
    assert!(ranked[3].1.abs() < 1e-9);
}

#[test]
fn the_heat_map_refines_to_the_value_at_each_centre() {
    let axes = [(Input::C, Scale::linear(0.0, 1.0)), (Input::BETA, Scale::linear(0.0, 64.0))];
    let mut map = HeatMap::new(link("mu=0&t_p=0").setting(), axes, Quantity::LatencyLoss);
    assert_eq!(map.values.len(), 64);
    while map.refine() {}
    assert_close(map.values[3 * 64 + 7].unwrap(), 2.0 * (1.0 - 7.5 / 64.0) / 3.5, 1e-12);
}

#[test]
fn no_point_of_a_dense_grid_beats_the_search() {
    let cases = [
        ("t_v=0.05", [Advice::Optimum, Advice::Optimum]),
        ("", [Advice::AtLimit, Advice::AtLimit]),
        (
            "t_v=0.5&mu=0.2&alpha=0.05&beta=0.2&omega=2&delay_cost=0.5",
            [Advice::Optimum, Advice::Optimum],
        ),
        (
            "lambda=0.01&t_v=0.01&delay_cost=0&max_pe_target=0.001&task_time=30&longest_t_n=100",
            [Advice::Optimum, Advice::Optimum],
        ),
        ("t_v=0.05&delay_cost=0&max_pe_target=1e-5", [Advice::NoDiagnostic, Advice::NoDiagnostic]),
        ("omega=0&max_pe_target=1e-9", [Advice::NoDiagnostic, Advice::Unreachable]),
        ("t_v=0.05&max_pe_target=1e-12", [Advice::Optimum, Advice::Unreachable]),
    ];
    for (fragment, expected) in cases {
        for (problem, expected) in paired(link(fragment).schedule_problems(), expected) {
            let search = ScheduleSearch::solve(problem);
            let (advice, best) = search.advice();
            assert_eq!(advice, expected, "{fragment} {:?}", problem.goal);
            let found = best.map_or(f64::INFINITY, |best| problem.score(best.parameters).cost);
            let grid = problem.t_n.points(120).flat_map(|t_n| {
                let length = move |effort: f64| effort / problem.parameters.omega.max(1.0);
                Scale::log(1e-4, 13.0).points(120).map(move |effort| (t_n, length(effort)))
            });
            for (t_n, t_p) in grid {
                let rival = problem.score(Parameters { t_n, t_p, ..problem.parameters }).cost;
                assert!(
                    found <= rival * (1.0 + 1e-6),
                    "{fragment}: {rival} at {t_n}, {t_p} beats {found}"
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn any_system_gets_advice(parameters in any_parameters()) {
        for problem in link("").schedule_problems() {
            let search = ScheduleSearch::solve(upset_models::detection::Problem { parameters, ..problem });
            prop_assert!(search.advice().1.is_none_or(|best| best.cost.is_finite()));
            prop_assert!(search.explain().ends_with('.'));
        }
    }
}

#[test]
fn the_best_schedule_does_not_depend_on_the_present_one() {
    let best =
        |present: &str| upset_lab::report::optimize(&link(&format!("lambda=0.01&t_v=3&{present}")));
    assert_eq!(best("")["target"]["advice"], "no_diagnostic");
    for present in ["t_n=1&t_p=0", "t_n=997", "xi=0.99"] {
        assert!(best(present) == best(""), "{present}");
    }
    // A test of next to no coverage must not win merely by moving the moment of output.
    assert_eq!(best("max_pe_target=1e-9")["target"]["advice"], "no_diagnostic");
}

#[test]
fn diagnostics_lower_the_risk_at_the_same_moment_of_output() {
    use upset_models::detection::{period_sweep, untested_risk};
    for (parameters, summary) in period_sweep(&link("alpha=0.001").detection(), 70) {
        let ratio = summary.get(Quantity::MaxPe).unwrap() / untested_risk(&parameters);
        assert!(ratio < 1.0 + 1e-9, "{ratio} at t_n = {}", parameters.t_n);
    }
}
