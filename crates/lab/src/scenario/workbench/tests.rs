use MachineKind::{Processor, Simulator};

use super::*;

fn at(link: &str) -> Scenario {
    Scenario::from_link(link).unwrap()
}

#[test]
fn every_word_of_a_link_opens_its_own_panel_on_its_own_machine() {
    let mut count = 0;
    for (view, machine) in
        [(View::Simulator, Simulator), (View::Scan, Simulator), (View::Processor, Processor)]
    {
        let key = view.tabs().unwrap();
        for (word, _) in key.options() {
            let scenario = at(&format!("view={}&{}={word}&executable=sort", view.word(), key.id));
            let workbench = Workbench(&scenario);
            assert_eq!((workbench.panel().word, workbench.machine()), (*word, machine));
            assert_eq!(workbench.panel().shown_in(&scenario), Ok(scenario.clone()));
            count += 1;
        }
    }
    assert_eq!(count, PANELS.len());
}

#[test]
fn a_language_picks_the_machine_and_the_tab_stays() {
    for (from, language, to) in [
        (
            "view=scan&executable=sort",
            Language::C,
            "view=processor&executable=sort&processor_panel=faults",
        ),
        ("view=processor&executable=sort", Language::Block, "view=simulator"),
        (
            "view=processor&assembly=total&panels=debugger",
            Language::Block,
            "view=processor&panels=debugger",
        ),
        (
            "view=processor&processor_panel=twice",
            Language::Block,
            "view=processor&processor_panel=twice",
        ),
        ("view=scan&scan_panel=kinds", Language::Block, "view=scan&scan_panel=kinds"),
    ] {
        assert_eq!(Workbench(&at(from)).suiting(language), Ok(at(to)), "{from}");
    }
}

#[test]
fn locks_and_lists_of_panels_limit_the_tabs() {
    use Tab::*;
    for (link, tabs, shortcut) in [
        ("view=simulator", &Tab::ALL[..], None),
        (
            "view=processor&executable=sort",
            &[Editor, Debugger, Map, Ranking, Several, Lifetime],
            None,
        ),
        ("view=simulator&locked=view", &[Editor, Debugger], None),
        ("view=simulator&panels=editor", &[Editor], Some("map")),
        ("view=simulator&panels=editor&locked=view", &[Editor], None),
        ("view=simulator&panels=events;random;kinds", &[Debugger, Ranking], None),
        ("view=scan&panels=map", &[Map], Some("editor")),
        ("view=scan&panels=map&locked=program", &[Map], None),
        ("view=scan&scan_panel=pairs&locked=scan_panel", &[Editor, Debugger, Several], None),
        ("view=processor&executable=sort&panels=faults", &[Map], None),
    ] {
        let scenario = at(link);
        let workbench = Workbench(&scenario);
        assert_eq!(workbench.tabs(workbench.machine()), tabs, "{link}");
        assert_eq!(workbench.shortcut().map(|panel| panel.word), shortcut, "{link}");
    }
}

#[test]
fn an_embed_that_is_kept_to_the_simulator_opens_no_other_language() {
    for limit in
        ["locked=view", "locked=program", "locked=executable", "locked=tool", "panels=program"]
    {
        let scenario = at(&format!("view=simulator&{limit}"));
        assert!(!Workbench(&scenario).may_open(Language::C), "{limit}");
        assert_eq!(Workbench(&scenario).tabs(Processor), [], "{limit}");
    }
    assert!(Workbench(&at("view=simulator")).may_open(Language::C));
}
