//! The words by which links name the page's views, tabs and parts. Their labels are the page's.
//!
//! These enums are not released, and may gain variants. The library's users get the frozen copies in
//! `released_layout.rs`. Links that are already out must keep working, so no word may be removed: to
//! merge two views, keep both variants and let the page draw them alike.

use super::typed::choices;

choices! {
    /// The main screens of the lab.
    View { Detection "detection", Simulator "simulator", Scan "scan", Processor "processor", Catastrophe "catastrophe", Exhibits "exhibits", Lessons "lessons", Assignments "assignments" }
    /// The colours that a link asks for.
    Theme { Auto "auto", Light "light", Dark "dark" }
    /// The tabs of the detection view.
    DetectionTab { Overview "overview", Watch "watch", Sample "sample", Latency "latency", Schedule "schedule", Explore "explore", Figures "figures", Model "model", Remedies "remedies" }
    /// The panels of the workbench under `view=simulator`.
    SimulatorTab { Program "program", Events "events", Random "random", Versus "versus", Editor "editor" }
    /// The panels of the workbench under `view=scan`.
    ScanTab { Map "map", Source "source", Kinds "kinds", Compare "compare", Pairs "pairs", Campaign "campaign", Bridge "bridge" }
    /// The panels of the workbench under `view=processor`. `Compile` is the editor, for every language.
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
        Transport "transport", Timeline "timeline", Blocks "blocks", Memory "memory", Inspector "inspector", Spread "spread",
        Lifetimes "lifetimes", Terms "terms", Tables "tables", Coverage "coverage",
    }
}

impl View {
    /// The parts of this view that `hide` can leave out.
    pub fn parts(self) -> &'static [Part] {
        use Part::*;
        match self {
            Self::Detection => &[Controls, Headlines, States, Diagram, Risk, Loss],
            Self::Simulator => &[Transport, Timeline, Blocks, Memory, Inspector, Spread],
            Self::Scan => &[Headlines],
            Self::Processor => &[Headlines, Spread],
            Self::Catastrophe => &[Controls, Headlines, Lifetimes, Terms, Tables, Coverage],
            Self::Exhibits | Self::Lessons | Self::Assignments => &[],
        }
    }
}
