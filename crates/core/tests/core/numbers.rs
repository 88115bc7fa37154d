//! Reading numbers as people type them, and writing them for labels.

use proptest::prelude::*;
use upset_base::number::{NumberError, count, exact, parse, pretty};

use crate::support::seeded;

#[test]
fn reads_numbers_as_people_type_them() {
    let spellings: &[(&[&str], f64)] = &[
        (
            &[
                "1e-6",
                "1E-6",
                "10^-6",
                "10^(-6)",
                "1×10⁻⁶",
                "1 x 10^-6",
                "1e−6",
                " 0.000001 ",
                "10⁻⁶",
            ],
            1e-6,
        ),
        (&["0,6", ".6", "60%", "60 %", "+0.6", "0,600", "6*10^-1"], 0.6),
        (&["4.7", "4,7", "4,70", "470%"], 4.7),
        (
            &[
                "1,000,000",
                "1.000.000",
                "1 000 000",
                "1\u{a0}000\u{a0}000",
                "1,000,000.0",
                "1.000.000,0",
            ],
            1e6,
        ),
        (&["−2", "-2", "–2,0"], -2.0),
    ];
    for (texts, value) in spellings {
        for text in *texts {
            assert_eq!(parse(text), Ok(*value), "{text}");
        }
    }
}

#[test]
fn refuses_what_it_would_have_to_guess() {
    let message = parse("1,000").unwrap_err().to_string();
    assert_eq!(message, "is ambiguous: write 1000 or 1.000");
    for text in ["", "1e-", "e", "NaN", "inf", "1.2.3", "1,2,3", "0x10", "2^3", "110^2", "--1", "%"]
    {
        assert_eq!(parse(text), Err(NumberError::Malformed), "{text}");
    }
    for text in ["1e999", "1e-999"] {
        assert_eq!(parse(text), Err(NumberError::Unrepresentable));
    }
}

#[test]
fn writes_clean_labels() {
    assert_eq!(pretty(0.1 * 0.001, 6), "10⁻⁴");
    assert_eq!(pretty(0.1 + 0.2, 6), "0.3");
    assert_eq!(pretty(-2.5e-30, 3), "−2.5×10⁻³⁰");
    assert_eq!(pretty(999_999.9, 3), "10⁶");
    assert_eq!(count(5_032_008), "5,032,008");
}

#[test]
fn what_is_not_all_or_none_never_reads_so() {
    use upset_base::number::{percent, steady, steady_percent, weighted_count};
    assert_eq!(
        [steady(4999.0 / 5000.0, 3), steady(1.0, 3), steady(1.0 - 1e-15, 3)],
        ["0.9998", "1.00", "1.00"]
    );
    assert_eq!(
        [percent(0.999_999_2), percent(1.0), steady_percent(0.999_96, 4)],
        ["99.9999%", "100%", "99.996%"]
    );
    assert_eq!([0.0, 0.128, 1234.5].map(weighted_count), ["0", "0.13", "1,235"]);
    for gap in (1..=11).flat_map(|power| [1.0, 4.9, 5.1].map(|times| times / 10_f64.powi(power))) {
        for text in [pretty(1.0 - gap, 2), steady(1.0 - gap, 3), percent(1.0 - gap), percent(gap)] {
            let read = parse(&text).unwrap();
            assert!(0.0 < read && read < 1.0, "{gap} gives {text}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn reads_back_what_it_writes(value in proptest::num::f64::NORMAL) {
        prop_assert_eq!(parse(&exact(value)), Ok(value));
        prop_assert_eq!(parse(&pretty(value, 17)), Ok(value));
    }

    #[test]
    fn whatever_it_accepts_is_finite(text in "[-+0-9.,e^x%⁻⁶ ×]{0,12}") {
        prop_assert!(parse(&text).ok().is_none_or(f64::is_finite));
    }
}
