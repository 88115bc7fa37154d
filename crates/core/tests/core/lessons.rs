//! The built-in lessons, and how a lesson's questions are read and checked.

use pulldown_cmark::{Event, Parser, Tag};
use serde_json::Value;
use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::number::count;
use upset_course::lesson::{BUILT_IN_LESSONS, Feedback, Lesson, Question, Scans, Task};
use upset_lab::{Scenario, report};
use upset_simulator::scan::Scan;

use crate::support::{Cache, link, processor_scan, record};

fn scan(scenario: &Scenario) -> Result<Option<Value>, InputError> {
    static REPORTS: Cache<[String; 2], Result<Value, InputError>> = Cache::new();
    let (spacecraft, weights) = (scenario.spacecraft(), scenario.weights());
    let report =
        || Ok(report::weighted_scan(&Scan::whole(scenario.program()?)?, &spacecraft, weights));
    // The key holds all that the report depends on, so steps and lessons share their scans.
    let program = scenario.only_program(MachineKind::Simulator).to_link();
    REPORTS.get([program, format!("{spacecraft:?} {weights:?}")], report).clone().map(Some)
}

fn processor_report(scenario: &Scenario) -> Result<Option<Value>, InputError> {
    Ok(Some(report::processor_scan(processor_scan(scenario), &scenario.spacecraft())))
}

fn text_of(lesson: &str) -> &'static str {
    BUILT_IN_LESSONS.iter().find(|(key, _)| *key == lesson).unwrap().1
}

fn check(question: &Question, answer: &str, present: &Scenario) -> Feedback {
    let scans = Scans { block: &scan, processor: &processor_report };
    question.check_with(answer, present, scans).unwrap().unwrap()
}

/// A lesson stores no answers, but its explanations assume the ones that are listed here.
#[test]
fn every_lesson_plays_and_its_explanations_hold() {
    let expected: [&[&str]; 18] = [
        &["9.91", "falls", "rises", "4"],
        &["0.25", "hardly changes", "falls", "goal", "rises"],
        &["1.99", "hardly changes", "goal", "falls", "rises"],
        &["wrong", "recovered", "24", "wrong"],
        &["recovered", "recovered", "wrong", "131000", "hardly changes", "recovered"],
        &["recovered", "wrong", "wrong", "recovered", "wrong"],
        &["9.31", "hardly changes", "100", "goal"],
        &["goal"; 5],
        &["recovered", "restart", "recovered", "restart"],
        &["falls", "0.27", "goal", "5.74"],
        &["wrong", "0", "0.00907", "restart"],
        &["recovered", "0", "falls", "0", "goal"],
        &["trap", "goal", "goal", "goal"],
        &["2.59", "122", "rises", "557", "2.9"],
        &["wrong", "hardly changes", "3", "24"],
        &["masked", "wrong", "restart", "0", "falls", "rises"],
        &["hardly changes", "falls", "0.685", "8.48×10⁻⁴"],
        &["wrong", "goal", "goal", "goal"],
    ];
    let play = |(key, text): &(&str, &str)| -> Vec<String> {
        let steps = Lesson::parse(text).unwrap().steps;
        let mut present = link(&format!("lesson={key}"));
        let mut answer = |(step, number): (&upset_course::lesson::Step, usize)| {
            present = present.at_lesson_step(number).unwrap();
            let question = step.question.as_ref().unwrap();
            let first_try = check(question, "-1", &present);
            assert!(!first_try.correct, "{key}: {}", step.title);
            let tried = question.tried.as_ref().unwrap();
            let second_try = check(question, &first_try.truth, tried);
            assert!(second_try.correct, "{key}: {}: {}", step.title, second_try.finding);
            // The next step starts from this step's solution, which must not be enough to pass it.
            present = present.carrying_lesson_into(tried).unwrap();
            if question.task == Task::Reach { "goal".into() } else { first_try.truth }
        };
        steps.iter().zip(1..).map(&mut answer).collect()
    };
    assert_eq!(BUILT_IN_LESSONS.iter().map(play).collect::<Vec<_>>(), expected);
}

#[test]
fn the_table_in_the_lesson_on_codes_has_the_counts_of_its_programs() {
    let steps = Lesson::parse(text_of("codes")).unwrap().steps;
    let solutions =
        steps[1..].iter().map(|step| step.question.as_ref().unwrap().tried.clone().unwrap());
    let names = ["No defence", "Three copies", "Checksum", "AN code"];
    for (scenario, name) in steps[1].scenario.clone().into_iter().chain(solutions).zip(names) {
        let report = processor_report(&scenario).unwrap().unwrap();
        let cells =
            ["/ram_bytes_used", "/steps", "/memory/wrong", "/memory/restart", "/registers/wrong"]
                .map(|path| count(report.pointer(path).unwrap().as_u64().unwrap()));
        let row = format!("| {name} | {} |", cells.join(" | "));
        assert!(text_of("codes").contains(&row), "{row}");
    }
}

/// Makes a question whose goal is the given text.
fn goal(limits: &str) -> Question {
    Lesson::parse(&format!("# T\n## S\n```question\nask: ?\ngoal: {limits}\n```"))
        .unwrap()
        .steps
        .remove(0)
        .question
        .unwrap()
}

fn question_of(key: &str, step: usize) -> Question {
    Lesson::open_in(&link(&format!("lesson={key}")))
        .unwrap()
        .steps
        .remove(step - 1)
        .question
        .unwrap()
}

#[test]
fn a_fall_may_be_given_as_people_say_it() {
    let question = question_of("mechanisms", 1);
    let is_right = |answer| check(&question, answer, &link("")).correct;
    assert_eq!(["0.25", "4", "4 times smaller", "4× less", "x4"].map(is_right), [true; 5]);
    assert_eq!(["4 times larger", "2", "0.5", "0 times smaller", "soon"].map(is_right), [false; 5]);
    assert!(!check(&question_of("latency", 1), "10 times smaller", &link("")).correct);
}

#[test]
fn feedback_marks_each_goal_in_plain_words() {
    let finding = check(
        &goal("detect.max_pe < 1 and tables.best.seu.mttc_days < 1 and input.c <= 0.6"),
        "",
        &link(""),
    )
    .finding;
    let starts: Vec<&str> = finding.lines().map(|line| line.split(':').next().unwrap()).collect();
    assert_eq!(
        starts[..2],
        ["✓ Risk of an unreliable result", "✗ Mean time to catastrophe, in days"]
    );
    assert!(
        finding.ends_with(" c: 0.6. The goal is at most 0.6.") && starts[2].starts_with('✓'),
        "{finding}"
    );
}

#[test]
fn no_mechanism_alone_passes_the_step_about_combining_them() {
    let question = question_of("mechanisms", 4);
    let start = link("lesson=mechanisms").at_lesson_step(4).unwrap();
    let periods = [0.01, 0.1, 0.5, 1.0, 2.0, 3.0, 5.0, 8.0, 20.0].map(|t_n| format!("t_n={t_n}"));
    let others = ["c=0.99", "c=0.9", "beta=1&gamma=0.2", "beta=50&gamma=50"];
    for change in periods.iter().map(String::as_str).chain(others) {
        assert!(!check(&question, "", &start.following(change).unwrap()).correct, "{change}");
    }
}

#[test]
fn the_challenge_refuses_a_program_that_shirks_the_job() {
    let question = goal("challenge.failures < 200000");
    let constants = "blocks 10 critical stored[b, 1..4] := 100 * b var i
        i := 0 while i < 4 do i := i + 1 stored[b, i] := 101 * b end";
    for source in ["critical x skip", constants] {
        let entry = link("").with_source(Some(source.into())).unwrap();
        let refusal = question.check("", &entry, &scan).unwrap_err();
        assert!(refusal.0.contains("must still do the job"));
    }
}

#[test]
fn a_lecturers_mistakes_are_placed_and_explained() {
    let step = |blocks: &str| format!("# T\n## S\n{blocks}");
    let asking = |fields: &str| {
        step(&format!("```scenario\nc=0.5\n```\n```question\nask: ?\n{fields}\n```"))
    };
    let cases = [
        ("no headings".to_owned(), "needs a title"),
        (step("```scenario\nc=2\n```"), "line 3: `c` is 2"),
        (step("```scenario\nlesson=latency\n```"), "cannot open another"),
        (
            asking("predict: number\nmeasure: detect.max_p"),
            "line 6: There is no result `max_p`. Did you mean `max_pe`?",
        ),
        (step("```solution-program\nskip\n```"), "after a question that has a `goal`"),
        (asking("predict: guess"), "`predict` must be"),
        (asking("mesure: x"), "Did you mean `measure`?"),
        (asking("goal: detect.p_d = 1"), "must look like"),
        (asking("predict: outcome\ntry: upsets=1:jump[0,0]"), "`jump block` is 0"),
        (format!("# T\n{}", "## S\n".repeat(41)), "at most 40"),
    ];
    for (text, words) in cases {
        let message = link("").with_lesson(text).unwrap_err().0;
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn the_guides_example_is_a_lesson_that_travels_in_a_link() {
    let guide = include_str!("../../../../docs/teaching.md").lines();
    let example: Vec<&str> = guide.filter_map(|line| line.strip_prefix("    ")).collect();
    let opened = link("theme=dark").with_lesson(example.join("\n")).unwrap();
    assert!(opened.to_link().starts_with("theme=dark&panel=watch&lesson=own&own_lesson="));
    assert_eq!(link(&opened.to_link()), opened);
    assert_eq!(Scenario::from_json(&opened.to_json().to_string()), Ok(opened));
}

#[test]
fn each_rules_link_shows_what_it_claims() {
    let rules = include_str!("../../../../static/reading/rules.md");
    // A link's title is the outcome that its run must have.
    let link_in = |event| match event {
        Event::Start(Tag::Link { dest_url, title, .. }) => {
            Some((dest_url.strip_prefix('#')?.to_owned(), title))
        }
        _ => None,
    };
    let links: Vec<_> = Parser::new(rules).filter_map(link_in).collect();
    assert_eq!(links.len(), 12);
    for (fragment, claim) in links {
        match &*claim {
            "" => assert!(link(&fragment).to_link().starts_with("view=exhibits")),
            claim => {
                assert_eq!(record(&link(&fragment)).verdict.outcome.key(), claim, "{fragment}");
            }
        }
    }
}

#[test]
fn the_lesson_in_assembly_says_what_its_scans_show() {
    let failures = |scenario: &Scenario| {
        let counts = processor_scan(scenario).all_counts();
        (counts.failures() as f64, counts.of(upset_base::fault_space::Outcome::Trap) as f64)
    };
    let (given, crashes) = failures(&link("assembly=total"));
    let [restarted, twice, voted] =
        [2, 3, 4].map(|step| failures(&question_of("assembly", step).tried.unwrap()).0);
    assert!(
        given == 5420.0
            && (0.45..0.55).contains(&(crashes / given))
            && (0.5..0.55).contains(&(restarted / given))
    );
    let [given, restarted, twice, voted] =
        [given, restarted, twice, voted].map(|failures| count(failures as u64));
    for words in [
        format!("took {given} failures to {restarted}."),
        format!("back up to {twice},"),
        format!("which leaves {voted}."),
    ] {
        assert!(text_of("assembly").contains(&words), "{words}");
    }
    let constant = link("source=.data;readings:.space+16;.text;li+a0,1651;li+a7,1;ecall");
    assert!(
        question_of("assembly", 4)
            .check("", &constant, &scan)
            .unwrap_err()
            .0
            .contains("must still do the job")
    );
}

#[test]
fn a_prediction_may_have_thousands_or_be_a_fraction() {
    use upset_lab::lesson_script::Answer::{Factor, Number};
    for (kind, text, values) in [
        (Number, "130,000", &[130_000.0, 130.0][..]),
        (Number, "1,300,000", &[1_300_000.0]),
        (Number, "0,27", &[0.27]),
        (Factor, "1/4", &[0.25]),
        (Factor, "1,000 times smaller", &[0.001, 1.0]),
    ] {
        assert_eq!(kind.readings(text).unwrap(), values, "{text}");
    }
    assert!(["1/0", "1,2,3", "/"].iter().all(|text| Number.readings(text).is_err()));
}

#[test]
fn the_counts_that_the_lesson_on_stuck_bits_quotes_are_those_of_its_scans() {
    let wrong = |fragment: &str| {
        let report = processor_report(&link(fragment)).unwrap().unwrap();
        ["registers", "outcomes"].map(|key| report[key]["wrong"].as_u64().unwrap())
    };
    let ([before, all_before], [after, all_after]) =
        (wrong("assembly=total"), wrong("assembly=repeated"));
    let [in_registers, in_all] = wrong("assembly=self_test&fault_model=stuck");
    let text = text_of("stuck");
    let [all_before, all_after] = [all_before, all_after].map(count);
    for words in [
        format!("from {before} to {after}"),
        format!("from {all_before} to {all_after}"),
        format!("{} more stuck bits", in_all - in_registers),
    ] {
        assert!(text.contains(&words), "{words}");
    }
}

#[test]
fn the_counts_that_the_manual_quotes_for_stuck_bits_under_hardening_are_those_of_its_scans() {
    let [(wrong, failures), (hardened_wrong, hardened_failures)] = ["drive", "drive_triplicate"]
        .map(|key| {
            let scenario = link(&format!("executable={key}&fault_model=stuck"));
            let counts = processor_scan(&scenario).all_counts();
            (counts.of(upset_base::fault_space::Outcome::Wrong), count(counts.failures()))
        });
    for words in [
        format!("{hardened_wrong} stuck bits still give `drive` a wrong result, against {wrong} "),
        format!("from {failures} to {hardened_failures}."),
    ] {
        assert!(include_str!("../../../../docs/hardening.md").contains(&words), "{words}");
    }
}
