//! The views, tabs and parts as they were released, and the keys that have those types.
//!
//! The library's users may match on these enums exhaustively, so they never change. `upset-core` hands
//! them on as part of `scenario::keys`, and nothing else uses them: the lab uses those of `layout.rs`.
//!
//! A scenario stores a choice as its word, so both sets read and write the same value. Through a key
//! of this file, a word that was added later reads as the key's default.

use super::keys;
use super::parameter::Parameter;
use super::typed::{Choice, Key, choices};

choices! {
    /// The main screens of the lab.
    View { Detection "detection", Simulator "simulator", Scan "scan", Processor "processor", Catastrophe "catastrophe", Exhibits "exhibits", Lessons "lessons", Assignments "assignments" }
    /// The colours that a link asks for.
    Theme { Auto "auto", Light "light", Dark "dark" }
    /// The tabs of the detection view.
    DetectionTab { Overview "overview", Watch "watch", Sample "sample", Latency "latency", Schedule "schedule", Explore "explore", Figures "figures", Model "model", Remedies "remedies" }
    /// The tabs of the simulator view.
    SimulatorTab { Program "program", Events "events", Random "random", Versus "versus", Editor "editor" }
    /// The tabs of the scan view.
    ScanTab { Map "map", Source "source", Kinds "kinds", Compare "compare", Pairs "pairs", Campaign "campaign", Bridge "bridge" }
    /// The tabs of the processor view.
    ProcessorTab { Debugger "debugger", Faults "faults", Ranking "ranking", Twice "twice", Machines "machines", Critical "critical", Compile "compile" }
    /// The tabs of the exhibits view, one for each exhibit.
    ExhibitTab { Idle "idle", Nop "nop", Pointing "pointing", Counter "counter" }
    /// The tabs of the lessons view.
    ReadingTab { Lessons "lessons", Glossary "glossary", Rules "rules", Guide "guide" }
    /// The tabs of the assignments view.
    MarkingTab { Take "take", Set "set", Grade "grade" }
    /// The parts of a view that `hide` can leave out.
    Part {
        Controls "controls", Headlines "headlines", States "states", Diagram "diagram", Risk "risk", Loss "loss",
        Transport "transport", Timeline "timeline", Blocks "blocks", Memory "memory", Inspector "inspector",
        Lifetimes "lifetimes", Terms "terms", Tables "tables", Coverage "coverage",
    }
}

/// Declares each key as the table's row of the same name, with the released type and options.
macro_rules! released_keys {
    ($($constant:ident<$type:ident>: $about:literal;)*) => {
        $(
            #[doc = $about]
            pub static $constant: Key<$type> =
                Key::new(Parameter { kind: $type::KIND, ..keys::$constant.parameter });
        )*

        #[test]
        fn every_released_word_is_still_an_option_and_the_default_is_the_same() {
            for (released, row) in [$((&*$constant, &*keys::$constant)),*] {
                assert_eq!(released.options()[0].0, row.options()[0].0);
                for (word, _) in released.options() {
                    assert_eq!(row.read(word), Ok(super::Value::Choice(word)));
                }
            }
        }
    };
}

released_keys! {
    VIEW<View>: "The part of the lab that shows.";
    THEME<Theme>: "The colours; `auto` follows the system.";
    PANEL<DetectionTab>: "The part of the detection view that shows.";
    TOOL<SimulatorTab>: "The part of the simulator view that shows.";
    PROCESSOR_PANEL<ProcessorTab>: "The part of the processor view that shows.";
    SCAN_PANEL<ScanTab>: "The part of the scan view that shows.";
    EXHIBIT<ExhibitTab>: "The exhibit that shows.";
    READING<ReadingTab>: "The part of the lessons view that shows.";
    MARKING<MarkingTab>: "The part of the assignments view that shows.";
}

impl View {
    /// The parameter that chooses among this view's tabs, if `panels` can limit them.
    pub fn tabs(self) -> Option<&'static Parameter> {
        match self {
            Self::Detection => Some(&PANEL),
            Self::Simulator => Some(&TOOL),
            Self::Scan => Some(&SCAN_PANEL),
            Self::Processor => Some(&PROCESSOR_PANEL),
            Self::Exhibits => Some(&EXHIBIT),
            Self::Catastrophe | Self::Lessons | Self::Assignments => None,
        }
    }

    /// The parts of this view that `hide` can leave out.
    pub fn parts(self) -> &'static [Part] {
        use Part::*;
        match self {
            Self::Detection => &[Controls, Headlines, States, Diagram, Risk, Loss],
            Self::Simulator => &[Transport, Timeline, Blocks, Memory, Inspector],
            Self::Scan | Self::Processor => &[Headlines],
            Self::Catastrophe => &[Controls, Headlines, Lifetimes, Terms, Tables, Coverage],
            Self::Exhibits | Self::Lessons | Self::Assignments => &[],
        }
    }

    /// The view that shows a parameter's effect, which is mostly the one with its group's name.
    pub fn of(parameter: &Parameter) -> Option<Self> {
        let named = |word: &str| Self::OPTIONS.iter().copied().find(|view| view.word() == word);
        let shown_in = keys::View::of(parameter).and_then(|view| named(view.word()));
        shown_in.or_else(|| named(parameter.group.path().first()?))
    }
}

#[test]
fn every_released_part_can_still_be_hidden() {
    let allowed = super::NameList::Hide.allowed();
    assert!(Part::OPTIONS.iter().all(|part| allowed.contains(&part.word())));
}
