//! The log of a run, with the thesis's nine display options as its topics.

use super::event::{Event, Happening};
use super::recording::Playhead;

/// The most cells that one dump of data lists.
const MAX_CELLS: usize = 40;

/// What a log can be asked to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum LogTopic {
    Statements,
    Data,
    Injections,
    Detections,
    Sections,
    DataAtInjection,
    DataAtDetection,
    DataAtBlockStart,
    DataAtBlockEnd,
    Propagation,
}

/// One entry of a log.
pub enum LogEntry {
    /// Something that happened.
    Event(Event),
    /// Some words, and the code or values that follow them.
    Note(String, String),
}

impl Playhead {
    /// What the log says of this moment, in order.
    pub fn log(&self, topics: &[LogTopic]) -> Vec<LogEntry> {
        use LogTopic::*;
        let (recording, moment, next) = (self.recording(), self.moment(), self.position());
        let program = &recording.program;
        let last = moment.checked_sub(1).map(|earlier| recording.position(earlier));
        let value = |cell: usize| {
            format!("{} = {}", program.layout.name_of(cell), self.cells()[cell].value)
        };
        let data = |when: &str, block: u16| {
            let cells =
                program.layout.variables.iter().flat_map(|variable| variable.cells_in(block));
            let values: Vec<String> = cells.take(MAX_CELLS).map(value).collect();
            LogEntry::Note(format!("Data {when}: "), values.join(", "))
        };
        let mut entries = Vec::new();
        let mut add = |topic, entry: &dyn Fn() -> LogEntry| {
            entries.extend(topics.contains(&topic).then(entry));
        };
        if let Some(last) = last {
            add(Statements, &|| {
                LogEntry::Note(
                    format!("{}: ", program.place(last)),
                    program.statement(last.line).text.clone(),
                )
            });
        }
        for cell in recording.changed_at(moment) {
            add(Data, &|| LogEntry::Note(String::new(), value(cell)));
        }
        for event in self.events_since(moment) {
            let (topic, dump) = match event.what {
                Happening::Injection { .. } => {
                    (Injections, Some((DataAtInjection, "after the upset")))
                }
                Happening::Detection { .. } => {
                    (Detections, Some((DataAtDetection, "at the detection")))
                }
                Happening::Spread { .. } | Happening::Repair { .. } => (Propagation, None),
                Happening::Recovery { .. } | Happening::End { .. } => (Detections, None),
            };
            add(topic, &|| LogEntry::Event(event.clone()));
            dump.into_iter().for_each(|(topic, when)| add(topic, &|| data(when, event.at.block)));
        }
        let left = last.filter(|last| last.block != next.block || self.at_end());
        if let Some(last) = left {
            add(DataAtBlockEnd, &|| data(&format!("on leaving block {}", last.block), last.block));
        }
        if self.at_end() {
            return entries;
        }
        if last.is_none() || left.is_some() {
            add(DataAtBlockStart, &|| {
                data(&format!("on entering block {}", next.block), next.block)
            });
        }
        let section = program.statement(next.line).section;
        if left.is_some() || last.is_none_or(|last| program.statement(last.line).section != section)
        {
            add(Sections, &|| {
                LogEntry::Note(
                    format!("Block {}, section {}.", next.block, section.name()),
                    String::new(),
                )
            });
        }
        entries
    }
}
