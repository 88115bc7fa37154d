//! Scenarios as files and as links: what is accepted, and how bad input is named.

use std::collections::BTreeSet;

use proptest::prelude::*;
use upset_lab::Scenario;
use upset_lab::scenario::{Kind, MAX_BYTES, keys};

use crate::support::{assert_close, link, seeded};

const EXAMPLE: &str = r#"{
  "version": 1,
  "view": "simulator",
  "detection": { "lambda": 1e-7, "t_n": 20, "times": [5, 1000] },
  "simulator": { "program": "listing", "seed": 7, "upsets": [{ "step": 275, "jump": [10, 52] }] },
  "catastrophe": { "preset": "future", "wait_loop": 0.6 }
}"#;

#[test]
fn a_file_and_a_link_say_the_same() {
    let fragment = "view=simulator&lambda=1e-7&t_n=20&seed=7&preset=future&wait_loop=0.6\
                    &times=5;1000&upsets=275:jump[10,52]";
    assert_eq!(Scenario::from_json(EXAMPLE).unwrap().to_link(), fragment);
    assert_eq!(Scenario::from_json(EXAMPLE), Ok(link(fragment)));
    assert_eq!(link("lambda=0.000001&view=detection").to_link(), "");
}

#[test]
fn files_open_in_every_encoding_and_spelling() {
    let text = "{\r\n\"Detection\": {\"µ\": \"0,3\", \"T_N\": \"2×10^1\"}\r\n}";
    let marked = format!("\u{feff}{text}");
    let encodings = [
        text.as_bytes().to_vec(),
        marked.as_bytes().to_vec(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.chars().map(|c| c as u8).collect(),
    ];
    for bytes in encodings {
        assert_eq!(Scenario::from_file(&bytes), Ok(link("mu=0.3&t_n=20")));
    }
}

#[test]
fn xi_and_t_p_each_give_the_other() {
    let by_coverage = link("xi=90%");
    assert_close(by_coverage.value(&keys::T_P), 10_f64.ln() / 50.0, 1e-15);
    assert_close(link("").value(&keys::XI), 1.0 - (-1.0_f64).exp(), 1e-15);
    assert_eq!(by_coverage.with(&keys::T_P, "1").unwrap().to_link(), "t_p=1");
    assert_eq!(link("xi=0&omega=0").detection().t_p, 0.0);
}

#[test]
fn bad_input_is_named() {
    let upset = |entry: &str| format!(r#"{{"simulator": {{"upsets": [{entry}]}}}}"#);
    let cases: &[(&str, &[&str])] = &[
        (r#"{"detection": {"beta": -1}}"#, &["`beta`", "-1", "from 0 to 1e9"]),
        (r#"{"detection": {"c": 1.5}}"#, &["`c`", "1.5", "from 0 to 1"]),
        (r#"{"detection": {"t_n": 0}}"#, &["`t_n`", "above 0"]),
        (r#"{"detection": {"t_n": "1,000"}}"#, &["`t_n`", "ambiguous"]),
        (r#"{"detection": {"t_n": null}}"#, &["`t_n`", "null"]),
        (r#"{"detection": {"lamda": 1}}"#, &["`lamda`", "Did you mean `lambda`?"]),
        (r#"{"detection": {"xi": 0.5, "t_p": 0.02}}"#, &["`t_p` or `xi`"]),
        (r#"{"detection": {"xi": 0.5, "omega": 0}}"#, &["`xi`", "`omega` is 0"]),
        (r#"{"detection": {"c": 0.1, "c": 0.2}}"#, &["`c`", "twice"]),
        (r#"{"detection": {"times": [-3]}}"#, &["`times`", "-3"]),
        (r#"{"detection": []}"#, &["`detection`", "object"]),
        (r#"{"lambda": 1}"#, &["`lambda` belongs in `detection`"]),
        (r#"{"novel": 1, "version": 2}"#, &["`version` is 2", "newer"]),
        (r#"{"view": "movie"}"#, &["`view`", "movie", "`simulator`"]),
        (r#"{"catastrophe": {"blocks": 2.5}}"#, &["`blocks`", "whole"]),
        (r#"{"simulator": {"random": {"bits": 9, "word_bits": 8}}}"#, &["`random.bits` is 9"]),
        (r#"{"simulator": {"source": "critical x\nx := 1 +"}}"#, &["`source`", "line 2, column 9"]),
        ("{\n\"view\": }", &["JSON", "line 2"]),
        ("", &["empty"]),
        (&upset(r#"{"step": 1, "cell": "tmp[0]", "xor": 1}"#), &["`tmp[0]`", "`temp`"]),
        (&upset(r#"{"step": 1, "cell": "temp[2]", "xor": 1}"#), &["`temp[0]` to `temp[1]`"]),
        (&upset(r#"{"step": 1, "cell": "scc", "xor": 65536}"#), &["`xor`", "65536"]),
        (&upset(r#"{"step": 1, "jump": [11, 1]}"#), &["[11, 1]", "blocks 1 to 10"]),
        (&upset(r#"{"step": 1, "jump": [1, 55]}"#), &["[1, 55]", "statements 1 to 54"]),
        (&upset(r#"{"step": 20000, "jump": [1, 1]}"#), &["below 20000"]),
        (&upset(r#"{"jump": [1, 1]}"#), &["needs `step`"]),
        (&" ".repeat(MAX_BYTES + 1), &["1 MiB"]),
        (&"[".repeat(100_000), &["recursion limit"]),
    ];
    for (text, words) in cases {
        let message = Scenario::from_json(text).unwrap_err().to_string();
        assert!(words.iter().all(|word| message.contains(word)), "{message}");
    }
    for (fragment, word) in
        [("c=2", "`c` is 2"), ("t_m=1", "Did you mean"), ("upsets=7", "look like")]
    {
        assert!(Scenario::from_link(fragment).unwrap_err().to_string().contains(word));
    }
}

#[test]
fn the_table_is_consistent() {
    let ids: BTreeSet<_> = keys::ALL.iter().map(|parameter| parameter.id).collect();
    assert_eq!(ids.len(), keys::ALL.len());
    for parameter in keys::ALL {
        if let Kind::Number { defaults: [first, second], range, scale } = parameter.kind {
            let fits = [first, second, scale.low, scale.high].map(|value| range.contains(value));
            assert_eq!(fits, [true; 4], "{}", parameter.id);
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_scenario_survives_both_formats(edits in prop::collection::vec((0..keys::ALL.len(), 0.0..1.0), 0..12)) {
        let mut scenario = link("upsets=3:temp[1]^8^1;4:scc=-5;9:jump[2,3]&times=0.1;1e15");
        for (index, share) in edits {
            let parameter = keys::ALL[index];
            let text = match parameter.kind {
                Kind::Number { range, scale, .. } if range.whole => scale.value_at(share).round().to_string(),
                Kind::Number { scale, .. } => scale.value_at(share).to_string(),
                Kind::Choice(options) => options[(share * options.len() as f64) as usize].0.into(),
                Kind::Flag => "true".into(),
            };
            scenario = scenario.with(parameter, &text).unwrap_or(scenario);
        }
        prop_assert_eq!(&Scenario::from_link(&scenario.to_link()).unwrap(), &scenario);
        prop_assert_eq!(Scenario::from_json(&scenario.to_json().to_string()).unwrap(), scenario);
    }

    #[test]
    fn a_damaged_file_is_refused_or_read_whole(at in 0..EXAMPLE.len(), byte in any::<u8>()) {
        let mut bytes = EXAMPLE.as_bytes().to_vec();
        bytes[at] = byte;
        match Scenario::from_file(&bytes) {
            Ok(scenario) => prop_assert_eq!(scenario.upsets().len(), 1),
            Err(error) => prop_assert!(error.to_string().ends_with(['.', '?'])),
        }
    }
}
