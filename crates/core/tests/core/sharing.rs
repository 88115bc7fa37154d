//! Packed links and locks.

use upset_lab::Scenario;
use upset_lab::scenario::keys::{self, C, PANEL};
use upset_lab::scenario::{Group, MAX_BYTES};
use upset_simulator::BUILT_INS;

use crate::support::link;

#[test]
fn an_edited_built_in_makes_a_short_link() {
    for built_in in BUILT_INS {
        let edited =
            built_in.source.replace(":= 0", ":= 1 - 1 // écrit à la main").replace("item", "index")
                + "\n// the end";
        let scenario = link(&format!("program={}", built_in.key)).with_edit(&edited).unwrap();
        assert!(scenario.to_link().len() < 600, "{}", built_in.key);
        assert_eq!(link(&scenario.to_link()).source(), edited);
    }
}

/// A link to an edited program is compressed with the built-in's text as its dictionary. To change
/// a built-in, keep its old text for the old links.
#[test]
fn the_built_in_programs_are_frozen() {
    let checksum = |text: &str| {
        text.bytes().fold(0_u32, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte.into()))
    };
    let released = &BUILT_INS[..9];
    let found: Vec<u32> = released.iter().map(|built_in| checksum(built_in.source)).collect();
    assert_eq!(
        found,
        [
            1517800985, 288748908, 2787156932, 3354962400, 2639364141, 2715390156, 3566981129,
            3308527603, 1223355693
        ]
    );
}

#[test]
fn packed_text_is_limited_and_checked() {
    let full = link("")
        .with_edit(&format!("critical x skip{}", " ".repeat(MAX_BYTES - 15)))
        .unwrap()
        .to_link();
    assert_eq!(link(&full).source().len(), MAX_BYTES);
    assert!(Scenario::from_link(&full[..full.len() / 2]).unwrap_err().0.contains("cut short"));
    let bomb = include_str!("../../../../tests/reference/bomb.txt").trim();
    assert!(Scenario::from_link(&format!("edit={bomb}")).unwrap_err().0.contains("limit of 1 MiB"));
}

#[test]
fn locks_and_tabs_are_respected() {
    let embed = link("c=0.9&t_n=3&locked=c,λ&panels=latency;watch");
    assert_eq!(embed.shown_tab(&PANEL), keys::DetectionTab::Watch);
    let reset = embed
        .without(|p| p.group == Group::Detection)
        .unwrap()
        .respecting_locks_of(&embed)
        .unwrap();
    assert_eq!((reset.value(&C), reset.value(&keys::T_N)), (0.9, 10.0));
    assert_eq!(Scenario::from_json(&embed.to_json().to_string()), Ok(embed));
    assert!(
        Scenario::from_link("hide=diagramm").unwrap_err().0.contains("Did you mean `diagram`?")
    );
}
