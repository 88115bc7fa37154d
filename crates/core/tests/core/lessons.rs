use serde_json::Value;
use upset_core::lesson::{BUILT_IN_LESSONS, Feedback, Lesson, Question, Task};
use upset_core::simulator::scan::Scan;
use upset_core::{InputError, Scenario, report};

use crate::support::{link, record};

fn scan(scenario: &Scenario) -> Result<Option<Value>, InputError> {
    Ok(Some(report::scan(&Scan::whole(scenario.program()?)?, &scenario.spacecraft())))
}

fn check(question: &Question, answer: &str, present: &Scenario) -> Feedback {
    question.check(answer, present, &scan).unwrap().unwrap()
}

/// The lessons store no answers, but their explanations take these for granted.
#[test]
fn every_lesson_plays_and_its_explanations_hold() {
    let expected: [&[&str]; 8] = [
        &["9.91", "falls", "rises", "62"],
        &["0.25", "hardly changes", "falls", "goal"],
        &["1.99", "hardly changes", "goal", "falls"],
        &["wrong", "recovered", "24", "wrong"],
        &["recovered", "recovered", "wrong", "131000"],
        &["recovered", "wrong", "wrong", "recovered"],
        &["9.31", "hardly changes", "100", "goal"],
        &["rises", "goal", "goal"],
    ];
    let play = |(key, text): &(&str, &str)| -> Vec<String> {
        let steps = Lesson::parse(text).unwrap().steps;
        let mut present = link(&format!("lesson={key}"));
        let mut answer = |(step, number): (&upset_core::lesson::Step, usize)| {
            present = present.at_lesson_step(number).unwrap();
            let question = step.question.as_ref().unwrap();
            let first_try = check(question, "-1", &present);
            assert!(!first_try.correct, "{key}: {}", step.title);
            assert!(
                check(question, &first_try.truth, question.tried.as_ref().unwrap()).correct,
                "{key}: {}",
                step.title
            );
            if question.task == Task::Reach { "goal".into() } else { first_try.truth }
        };
        steps.iter().zip(1..).map(&mut answer).collect()
    };
    assert_eq!(BUILT_IN_LESSONS.iter().map(play).collect::<Vec<_>>(), expected);
}

#[test]
fn the_challenge_refuses_a_program_that_shirks_the_job() {
    let lesson = Lesson::parse(BUILT_IN_LESSONS[7].1).unwrap();
    let constants = "blocks 10 critical stored[b, 1..4] := 100 * b var i
        i := 0 while i < 4 do i := i + 1 stored[b, i] := 101 * b end";
    for source in ["critical x skip", constants] {
        let entry = link("").with_source(Some(source.into())).unwrap();
        let refusal =
            lesson.steps[1].question.as_ref().unwrap().check("", &entry, &scan).unwrap_err();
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
    let links: Vec<&str> =
        rules.split("](#").skip(1).map(|rest| rest.split(')').next().unwrap()).collect();
    assert_eq!(links.len(), 11);
    for target in links {
        match target.split_once(' ') {
            Some((fragment, claim)) => assert_eq!(
                record(&link(fragment)).verdict.outcome.key(),
                claim.trim_matches('"'),
                "{fragment}"
            ),
            None => assert!(link(target).to_link().starts_with("view=exhibits")),
        }
    }
}
