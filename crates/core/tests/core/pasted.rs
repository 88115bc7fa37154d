//! Links and files as mail, chats and word processors pass them on.

use upset_lab::Scenario;
use upset_lab::scenario::{FileKind, Unchecked, decode_text};
use upset_simulator::BUILT_INS;

use crate::support::{case, link};

#[test]
fn links_open_whatever_was_added_on_the_way() {
    let more = [
        "<https://example.org/lab/#beta=0.75&amp;amp;c=0.3>,",
        "(see lab.html#beta=0.75&#38;c=0.3).",
        "#beta%3D0.75%26c%3D0.3",
        "#beta=0.75&c=0.3%22",
        "#beta=0.75&&c=0.3?usp=sharing&authuser=0",
        "#beta=0.75&c=0.3:~:text=Risk",
        "[#beta=0.75&utm_medium=mail&c=30%]",
    ];
    for text in case("scenarios/links.txt").lines().chain(more) {
        assert_eq!(Scenario::from_json_or_link(text), Ok(link("beta=0.75&c=0.3")), "{text}");
    }
    for (pasted, meant) in [
        ("t_n=2.500,", "t_n=2.5"),
        ("upsets=275:jump%255B10,52%255D]!", "upsets=275:jump[10,52]"),
        ("source=critical+x+x:=(1)).", "source=critical+x+x%3A%3D%281%29"),
        ("source=critical+x+skip//why?&fbclid=1", "source=critical+x+skip%2F%2Fwhy%3F"),
    ] {
        assert_eq!(link(pasted).to_json(), link(meant).to_json(), "{pasted}");
    }
    let edited = link("").with_edit(&BUILT_INS[0].source.replace("t - 5", "t - 6")).unwrap();
    let packed = edited.to_link();
    assert_eq!(link(&format!("{}%0A{}.", &packed[..20], &packed[20..])), edited);
}

#[test]
fn json_is_read_as_people_write_it() {
    let files = ["curly-quotes.json", "commented.json", "fenced.txt"]
        .map(|name| case(&format!("scenarios/{name}")));
    let more = [
        "/* week\n3 */ {'detection': {'beta': .75}}",
        "# week 3\n{detection: {beta: 75%}, view: \"Ｄｅｔｅｃｔｉｏｎ.\"}",
        "~~~\n{„detection“:\u{a0}{\"beta\": \"0,75\", \"times\": [],},}\n~~~",
        "\u{1b}[1;32m{\"detection\"\u{1b}[0m: {\"beta\": 0.75}}\0\0\u{1a}",
        "https://example.org/#beta=0.75\n",
    ];
    for text in files.iter().map(String::as_str).chain(more) {
        assert_eq!(Scenario::from_file(text.as_bytes()), Ok(link("beta=0.75")), "{text}");
    }
    let quoting =
        Scenario::from_json("{\"simulator\": {\"source\": \"critical x skip // it’s “#1”, }\",}}");
    assert_eq!(quoting.unwrap().source(), "critical x skip // it’s “#1”, }");
}

#[test]
fn what_has_no_single_reading_is_named() {
    let cases = [
        ("{\"detection\": {\"beta\": NaN}}", "`beta` is “NaN”, which is not a number"),
        ("{\"detection\": {\"beta\": 0,75}}", "decimal comma needs quotes"),
        (
            "// c\n{\"view\": \"scan\"\n\"embed\": 1}",
            "line 3, “\"embed\": 1}”. A comma may be missing",
        ),
        ("{\"detection\": {", "A closing `}`"),
        ("{\\rtf1 hello}", "Save it as plain text"),
        ("\u{7f}ELF\u{1}\0\0", "not text"),
    ];
    for (text, words) in cases {
        let message = Scenario::from_file(text.as_bytes()).unwrap_err().0;
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn only_a_near_key_is_offered() {
    for (key, offer) in
        [("lamda", Some("lambda")), ("scrub", Some("scrub_period")), ("remarks", None), ("z", None)]
    {
        let message = Scenario::from_link(&format!("{key}=1")).unwrap_err().0;
        assert_eq!(
            message.split_once("Did you mean `").map(|(_, rest)| rest.trim_end_matches("`?")),
            offer
        );
    }
}

#[test]
fn a_files_kind_is_told_by_its_content() {
    let mut cases = vec![
        (case("scenarios/fenced.txt"), FileKind::Json),
        (case("scenarios/commented.json"), FileKind::Json),
        (case("programs/habits.block"), FileKind::Program),
        (case("lessons/ordinary-markdown.md"), FileKind::Lesson),
        ("{\"a\" comment} critical x skip".into(), FileKind::Program),
        ("x := 1".into(), FileKind::Program),
        ("program=ace&c=0.3".into(), FileKind::Link),
        ("{}".into(), FileKind::Json),
    ];
    cases.extend(BUILT_INS.iter().map(|built_in| (built_in.source.into(), FileKind::Program)));
    cases.extend(
        upset_course::lesson::BUILT_IN_LESSONS
            .iter()
            .map(|(_, text)| ((*text).into(), FileKind::Lesson)),
    );
    for (text, kind) in cases {
        for name in ["a.txt", "a.md", "a.json", "a.block"] {
            assert_eq!(
                FileKind::of_file(name, &decode_text(text.as_bytes()).unwrap()),
                kind,
                "{text}"
            );
        }
    }
}

#[test]
fn parts_are_checked_together() {
    let parts = Unchecked::from_json_or_link("xi=0.5&upsets=0:n^1")
        .unwrap()
        .with("shortest_t_n", "2000")
        .unwrap();
    assert!(parts.clone().check().is_err());
    let whole = parts
        .with("longest_t_n", "5000")
        .unwrap()
        .with("t_p", "1")
        .unwrap()
        .with_source("critical n skip".into());
    assert_eq!(
        whole.check(),
        Ok(link("t_p=1&shortest_t_n=2000&longest_t_n=5000&upsets=0:n^1&source=critical n skip"))
    );
}

#[test]
fn a_link_within_the_page_keeps_the_lesson_the_embed_and_its_locks() {
    let here =
        link("embed=1&lesson=latency&lesson_step=2&panel=latency&t_n=5&mu=3&locked=t_n&hide=loss");
    let kept = "embed=1&lesson=latency&lesson_step=2&t_n=5&locked=t_n&hide=loss";
    let cases = [
        ("#c=0.9&t_n=1&embed=0&locked=", format!("{kept}&panel=latency&mu=3&c=0.9")),
        ("#view=simulator&program=ace", format!("{kept}&view=simulator&program=ace")),
        ("#upsets=3:scc^1", format!("{kept}&panel=latency&mu=3&view=simulator&upsets=3:scc^1")),
        ("#lesson_step=3", format!("{}&panel=latency&mu=0", kept.replace("step=2", "step=3"))),
    ];
    for (target, expected) in cases {
        assert_eq!(
            here.following(target).unwrap().to_link(),
            link(&expected).to_link(),
            "{target}"
        );
    }
}
