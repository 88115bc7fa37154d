//! The workbench, where a program is edited, debugged and scanned on either machine.
//!
//! A link names a place there by a `view` and by the word of that view's own key, as in
//! `view=scan&scan_panel=kinds`. Such a pair is a *panel*. The view says which machine runs, and a
//! *tab* gathers the panels that answer one question, on both machines.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;

use super::keys::{EXECUTABLE, PROCESSOR_PANEL, PROGRAM, SCAN_PANEL, TOOL, VIEW, View};
use super::{Choice, Language, NameList, Parameter, ProcessorProgram, Scenario};

/// A tab of the workbench.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    /// The program's text, beside its score.
    Editor,
    /// One run, step by step.
    Debugger,
    /// Every upset's outcome, by time and place.
    Map,
    /// The failures, by what was struck.
    Ranking,
    /// Runs with more than one upset.
    Several,
    /// A block program beside other programs, or on both machines.
    Compare,
    /// The scan's counts, carried into the other models.
    Lifetime,
}

impl Tab {
    /// Every tab, in the order in which the page shows them.
    pub const ALL: [Self; 7] = [
        Self::Editor,
        Self::Debugger,
        Self::Map,
        Self::Ranking,
        Self::Several,
        Self::Compare,
        Self::Lifetime,
    ];
}

/// A part of a tab, as a link names it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Panel {
    /// The tab that shows the panel.
    pub tab: Tab,
    view: View,
    /// The panel's word in its view's key, and in `panels`.
    pub word: &'static str,
}

const PANELS: [Panel; 19] = {
    const fn panel(tab: Tab, view: View, word: &'static str) -> Panel {
        Panel { tab, view, word }
    }
    [
        panel(Tab::Editor, View::Simulator, "editor"),
        panel(Tab::Editor, View::Processor, "compile"),
        panel(Tab::Debugger, View::Simulator, "program"),
        panel(Tab::Debugger, View::Simulator, "events"),
        panel(Tab::Debugger, View::Simulator, "random"),
        panel(Tab::Debugger, View::Simulator, "versus"),
        panel(Tab::Debugger, View::Processor, "debugger"),
        panel(Tab::Map, View::Scan, "map"),
        panel(Tab::Map, View::Processor, "faults"),
        panel(Tab::Ranking, View::Scan, "source"),
        panel(Tab::Ranking, View::Scan, "kinds"),
        panel(Tab::Ranking, View::Processor, "ranking"),
        panel(Tab::Several, View::Scan, "pairs"),
        panel(Tab::Several, View::Scan, "campaign"),
        panel(Tab::Several, View::Processor, "twice"),
        panel(Tab::Compare, View::Scan, "compare"),
        panel(Tab::Compare, View::Processor, "machines"),
        panel(Tab::Lifetime, View::Scan, "bridge"),
        panel(Tab::Lifetime, View::Processor, "critical"),
    ]
};

impl View {
    /// The machine that runs in this view, if the view is part of the workbench.
    pub fn machine(self) -> Option<MachineKind> {
        match self {
            Self::Simulator | Self::Scan => Some(MachineKind::Simulator),
            Self::Processor => Some(MachineKind::Processor),
            _ => None,
        }
    }

    /// The view under which this one's settings are listed. The simulator's run and its scan share theirs.
    pub fn home(self) -> Self {
        if self == Self::Scan { Self::Simulator } else { self }
    }
}

impl Panel {
    /// Every panel of a tab on one machine.
    pub fn all_of(tab: Tab, machine: MachineKind) -> impl Iterator<Item = Self> {
        PANELS
            .into_iter()
            .filter(move |panel| panel.tab == tab && panel.view.machine() == Some(machine))
    }

    fn key(self) -> &'static Parameter {
        self.view.tabs().expect("each view of the workbench has a key for its panels")
    }

    /// A copy of a scenario that shows this panel.
    pub fn shown_in(self, scenario: &Scenario) -> Result<Scenario, InputError> {
        scenario.with_value(&VIEW, self.view)?.with(self.key(), self.word)
    }
}

/// A scenario, as the workbench sees it.
#[derive(Clone, Copy)]
pub struct Workbench<'a>(pub &'a Scenario);

impl Workbench<'_> {
    /// The machine that runs. Away from the workbench, it is the one that suits the open program.
    pub fn machine(self) -> MachineKind {
        self.0.value(&VIEW).machine().unwrap_or(match self.0.open_program().is_blocks() {
            true => MachineKind::Simulator,
            false => MachineKind::Processor,
        })
    }

    /// Whether the machine runs the block program.
    pub fn runs_blocks(self) -> bool {
        self.machine() == MachineKind::Simulator || self.0.open_program().is_blocks()
    }

    /// The panel that shows. Away from the workbench, it is the one that the workbench would open on.
    pub fn panel(self) -> Panel {
        self.chosen_in(match self.machine() {
            MachineKind::Processor => View::Processor,
            MachineKind::Simulator if self.0.value(&VIEW) == View::Scan => View::Scan,
            MachineKind::Simulator => View::Simulator,
        })
    }

    /// Whether the editor is on show.
    pub fn is_editing(self) -> bool {
        self.0.value(&VIEW).machine().is_some() && self.panel().tab == Tab::Editor
    }

    fn chosen_in(self, view: View) -> Panel {
        let word = match view {
            View::Scan => self.0.shown_tab(&SCAN_PANEL).word(),
            View::Processor => self.0.shown_tab(&PROCESSOR_PANEL).word(),
            _ => self.0.shown_tab(&TOOL).word(),
        };
        PANELS.into_iter().find(|panel| panel.word == word).expect("every word has a panel")
    }

    /// Whether neither a lock nor the panel's own view's entries in `panels` forbid a panel.
    fn allows(self, panel: Panel) -> bool {
        self.0.offers(panel.key(), panel.word)
            && (panel.view == self.panel().view || !self.0.is_locked(VIEW.id))
            && (!self.0.is_locked(panel.key().id) || self.chosen_in(panel.view) == panel)
    }

    /// The panels of a tab that the page offers. Once `panels` names any panel of the workbench, the
    /// views that it does not name add none. A lock on the program or on a tab keeps the page on its
    /// machine, since the other would offer a way round it.
    pub fn offered(self, tab: Tab, machine: MachineKind) -> Vec<Panel> {
        let locks = [PROGRAM.id, EXECUTABLE.id, TOOL.id, SCAN_PANEL.id, PROCESSOR_PANEL.id];
        if machine != self.machine() && locks.iter().any(|id| self.0.is_locked(id)) {
            return Vec::new();
        }
        let is_listed = |panel: &Panel| self.0.names(NameList::Panels).contains(&panel.word);
        let is_limited = PANELS.iter().any(is_listed);
        let is_wanted =
            |panel: &Panel| !is_limited || is_listed(panel) || panel.view == self.panel().view;
        Panel::all_of(tab, machine)
            .filter(|panel| self.allows(*panel) && is_wanted(panel))
            .collect()
    }

    /// Whether the tab on show has a panel, given by its word.
    pub fn has(self, panel: impl Choice) -> bool {
        let offered = self.offered(self.panel().tab, self.machine());
        offered.iter().any(|offered| offered.word == panel.word())
    }

    /// The tabs that the page offers on a machine.
    pub fn tabs(self, machine: MachineKind) -> Vec<Tab> {
        let has_content = |tab: &Tab| match tab {
            Tab::Compare => self.runs_blocks(),
            Tab::Several => machine == MachineKind::Simulator || self.0.flight().is_none(),
            _ => true,
        };
        let is_offered = |tab: &Tab| !self.offered(*tab, machine).is_empty();
        Tab::ALL.into_iter().filter(has_content).filter(is_offered).collect()
    }

    /// The panel to which a button leads from a block program, where `panels` leaves no tab for it:
    /// the fault map from the simulator's run, and otherwise the editor.
    pub fn shortcut(self) -> Option<Panel> {
        let tab = if self.panel().view == View::Simulator { Tab::Map } else { Tab::Editor };
        let is_possible = self.runs_blocks() && (tab == Tab::Map || !self.0.is_locked(PROGRAM.id));
        let is_needed = !self.tabs(self.machine()).contains(&tab);
        Panel::all_of(tab, MachineKind::Simulator)
            .find(|panel| is_possible && is_needed && self.allows(*panel))
    }

    /// A copy at a tab of a machine, on the panel that the tab last showed. If that machine does not
    /// offer the tab, the copy is at the nearest one before it that it does.
    pub fn at(self, tab: Tab, machine: MachineKind) -> Result<Scenario, InputError> {
        let tabs = self.tabs(machine);
        // Several upsets starts work of its own, so it never stands in for another tab.
        let is_before = |other: Tab| (other as u8) < tab as u8 && other != Tab::Several;
        let nearest =
            tabs.iter().rfind(|other| **other == tab || is_before(**other)).or(tabs.first());
        let offered = nearest.map(|tab| self.offered(*tab, machine)).unwrap_or_default();
        let last_shown = offered.iter().find(|panel| self.chosen_in(panel.view) == **panel);
        let panel = last_shown.or(offered.first()).copied();
        panel.or(Panel::all_of(tab, machine).next()).unwrap_or(self.panel()).shown_in(self.0)
    }

    /// A copy in which the block program is the open one.
    fn with_blocks(self) -> Result<Scenario, InputError> {
        match self.0.open_program().is_blocks() {
            true => Ok(self.0.clone()),
            false => self.0.with_elf(None)?.with_value(&EXECUTABLE, ProcessorProgram::Block),
        }
    }

    /// A copy that runs the block program on a machine, at the same tab. Any other program is closed.
    pub fn with_blocks_on(self, machine: MachineKind) -> Result<Scenario, InputError> {
        Workbench(&self.with_blocks()?).at(self.panel().tab, machine)
    }

    /// A copy at a tab, on the machine for a language. A block program stays on the processor only
    /// if one runs there already, or if the simulator is not offered.
    fn for_language(self, language: Language, tab: Tab) -> Result<Scenario, InputError> {
        let machine = match language {
            Language::Assembly | Language::C => return self.at(tab, MachineKind::Processor),
            Language::Block if self.runs_blocks() => self.machine(),
            Language::Block if self.tabs(MachineKind::Simulator).is_empty() => {
                MachineKind::Processor
            }
            Language::Block => MachineKind::Simulator,
        };
        Workbench(&self.with_blocks()?).at(tab, machine)
    }

    /// A copy that is ready for a program in a language. On the workbench it is at the same tab, and
    /// elsewhere it stays where it is.
    pub fn suiting(self, language: Language) -> Result<Scenario, InputError> {
        match self.0.value(&VIEW).machine() {
            Some(_) => self.for_language(language, self.panel().tab),
            // An assignment is made from the open program, so the block program must become that.
            None if language == Language::Block && self.0.value(&VIEW) == View::Assignments => {
                self.with_blocks()
            }
            None => Ok(self.0.clone()),
        }
    }

    /// A copy with a language's editor on show.
    pub fn editing(self, language: Language) -> Result<Scenario, InputError> {
        self.for_language(language, Tab::Editor)
    }

    /// Whether the page may open a program in a language in place of the one that runs.
    pub fn may_open(self, language: Language) -> bool {
        let has_machine = match language {
            Language::Block => self.runs_blocks() || !self.0.is_locked(EXECUTABLE.id),
            Language::Assembly | Language::C => !self.tabs(MachineKind::Processor).is_empty(),
        };
        has_machine && !self.0.locks(language)
    }
}

#[cfg(test)]
mod tests;
