//! Lessons as Markdown editors write them.

use upset_course::lesson::Lesson;

use crate::support::{case, link};

const QUESTION: &str = "ask: Why?\npredict: direction\nmeasure: detect.p_d\ntry: c=0.9";

#[test]
fn ordinary_markdown_is_one_step_with_its_question() {
    let lesson = Lesson::parse(&case("lessons/ordinary-markdown.md")).unwrap();
    let [step] = &lesson.steps[..] else { panic!("{} steps", lesson.steps.len()) };
    assert_eq!([&*lesson.title, &*step.title], ["Coverage", "Raise it"]);
    assert_eq!(lesson.summary.trim(), "How much does self-checking hardware buy?");
    assert!(step.text.contains("   ```text\n   c = 0.6\n   ```\n\n2. Read"));
    assert!(step.text.ends_with("[notes]: https://example.org/notes"));
    assert!(step.explanation.contains("The risk falls.") && !step.explanation.contains("must not"));
    // The risk is proportional to 1 − c.
    let feedback = step.question.as_ref().unwrap().check("0.25", &link(""), &|_| Ok(None));
    assert_eq!(feedback.unwrap().unwrap().truth, "0.25");
}

#[test]
fn every_way_to_write_the_structure_gives_the_same_lesson() {
    let block = format!("```question\n{QUESTION}\n```\n");
    let indented: String = block.lines().map(|line| format!("     {line}\n")).collect();
    let texts = [
        format!("T\n===\n\nS\n---\n\n{block}"),
        format!("---\ntitle: \"T\"\n---\n## S ##\n{block}"),
        format!("+++\n# note\ndraft = true\n+++\n# *T*\n## `S`\n{block}"),
        format!("# T\n<img src=x>\n## S\nwords\n---\n<br>\n{block}"),
        format!("# T\n## S\n\n{indented}"),
        format!("# T\n## S\n1. Answer:\n\n{indented}"),
        format!("# T\n## S\n````text\n## no\n```question\nx\n```\n````\n> ## no\n\n{block}"),
        format!("# T\n<!-- never closed\n## S\n{block}"),
        format!("````markdown\n# T\n## S\n{block}````"),
        format!(
            "\u{feff}# T\n## S\n``` {{.Question}}\n{}\n```",
            QUESTION.replace("ask: Why?", "Ask:\n  Why?")
        )
        .replace('\n', "\r\n"),
    ];
    for text in texts {
        let lesson = Lesson::parse(&text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        let steps: Vec<_> = lesson
            .steps
            .iter()
            .map(|step| (&*step.title, step.question.as_ref().map(|question| question.ask.trim())))
            .collect();
        assert_eq!((&*lesson.title, &steps[..]), ("T", &[("S", Some("Why?"))][..]), "{text}");
    }
}

#[test]
fn a_prediction_goes_on_from_the_last_scenario() {
    let text = format!("# T\n## A\n```scenario\nt_n=5\n```\n## B\n```question\n{QUESTION}\n```");
    let question = Lesson::parse(&text).unwrap().steps[1].question.clone().unwrap();
    assert_eq!(question.tried, Some(link("t_n=5&c=0.9")));
}
