//! The table of keys that hold a text, a file or a list. `keys.rs` has the table of all other keys.

use upset_base::fault_space::MachineKind;

use super::keys::*;
use super::name_list::NameList;
use super::parameter::Group;
use super::text_key::{Stored, TextKey, formats};

/// Declares the keys that hold a text, a file or a list.
///
/// A row reads `CONSTANT: Group "key" in field as format, "example", "Meaning.";`. The field is one of
/// `Scenario`'s, and the format one of `text_key/formats.rs`. Before the semicolon a row may set more
/// fields of [`TextKey`], as in `, view: Some(View::Processor)`.
macro_rules! text_table {
    ($($constant:ident: $group:ident $id:literal in $field:ident $([$index:expr])? as $format:expr, $example:literal, $meaning:literal $(, $more:ident: $value:expr)*;)*) => {
        $(
            #[doc = $meaning]
            pub(super) static $constant: TextKey = TextKey {
                $($more: $value,)*
                ..TextKey {
                    group: Group::$group,
                    id: $id,
                    field: &Stored {
                        format: $format,
                        get: |scenario| &scenario.$field$([$index])?,
                        get_mut: |scenario| &mut scenario.$field$([$index])?,
                    },
                    #[cfg(test)]
                    example: $example,
                    #[cfg(test)]
                    meaning: $meaning,
                    view: None,
                    label: None,
                    locked_with: &[],
                    decides: &[],
                }
            };
        )*
        /// Every key that holds a text, a file or a list, in the order that links list them.
        pub(super) static TEXTS: &[&TextKey] = &[$(&$constant),*];
    };
}

text_table! {
    PANELS: Page "panels" in lists[NameList::Panels as usize] as NameList::Panels, "watch;latency",
        "The tabs to offer. A view with none of its tabs listed offers them all, except that one list holds for the whole workbench.";
    HIDE: Page "hide" in lists[NameList::Hide as usize] as NameList::Hide, "controls;diagram",
        "The parts of the page to leave out.";
    SLIDERS: Page "sliders" in lists[NameList::Sliders as usize] as NameList::Sliders, "c;t_n",
        "The only sliders to show, if any are listed.";
    LOCKED: Page "locked" in lists[NameList::Locked as usize] as NameList::Locked, "c;lambda",
        "The parameters that the page will not change. `stdin` may be among them.";
    SITES: Simulator "sites" in sites as formats::Sites, "pc;memory",
        "Narrows the processor's scan to faults in some of `registers`, `pc`, `instruction` and `memory`.",
        view: Some(View::Processor), label: Some("Sites"),
        locked_with: &[&FAULT_MODEL.parameter], decides: &[MachineKind::Processor];
    FUNCTION: Simulator "function" in function as formats::Name, "main",
        "Narrows the processor's scan to the steps that run in one function.",
        view: Some(View::Processor), label: Some("Function"),
        locked_with: &[&FAULT_MODEL.parameter], decides: &[MachineKind::Processor];
    TIMES: Detection "times" in times as formats::Numbers(TIME), "5;1000",
        "The times at which `detect` reports the state probabilities.",
        label: Some("Times");
    PIN: Detection "pin" in pin as formats::Name, "c%3D0.9%26t_n%3D5",
        "The setting whose curves are drawn pale behind the present ones: a link's keys for the model's inputs, or `defaults`.";
    START: Simulator "start" in start as formats::List::like("heat:700,1400"), "heat:700,1400;n:3",
        "The values that variables start from, in place of those declared. For an executable, add the bytes of one value, as in `level/4:3,1`.",
        label: Some("Starting values (start)"), decides: &[MachineKind::Simulator, MachineKind::Processor];
    STDIN: Simulator "stdin" in stdin as formats::Input, "50%0A8",
        "The text that the processor's program reads, of at most 64 KiB.",
        view: Some(View::Processor), label: Some("Input (stdin)"), decides: &[MachineKind::Processor];
    READINGS: Simulator "readings" in readings as formats::Readings, "5%2C0%0A96%2C-1",
        "The table of a recorded world, as CSV: a row for each frame, and a column of whole numbers for each channel.",
        view: Some(View::Processor), label: Some("Readings"), locked_with: &[&WORLD.parameter];
    UPSETS: Simulator "upsets" in upsets as formats::Upsets, "50:temp[1]^8;275:jump[10,52]",
        "The upsets that strike the simulator's run, each just before its step.",
        view: Some(View::Simulator), label: Some("Upsets");
    PROCESSOR_UPSETS: Simulator "processor_upsets" in processor_faults as formats::List::like("40:a5^8"), "40:a5^8;7:pc^4",
        "The faults that strike the processor's run.",
        view: Some(View::Processor), label: Some("Upsets of the processor");
    SOURCE: Simulator "source" in source as formats::FreeText, "critical+n+skip",
        "A block program that runs in place of `program`. A link may give it as `edit=PACKED`. Assembly given here goes to `assembly`.",
        view: Some(View::Simulator), locked_with: &[&PROGRAM.parameter];
    OWN_LESSON: Lessons "own_lesson" in own_lesson as formats::PackedText, "PACKED",
        "The Markdown of the lesson that `lesson=own` opens.";
    OWN_ASSIGNMENT: Lessons "own_assignment" in own_assignment as formats::PackedText, "PACKED",
        "The Markdown of the assignment that `assignment=own` opens. Its marking seed is dropped.";
    ELF: Simulator "elf" in own_program as formats::Elf, "PACKED",
        "An ELF file that the processor runs in place of `executable`; Base64 in a file. Typed C is saved as one, with its text inside.",
        view: Some(View::Processor),
        locked_with: &[&EXECUTABLE.parameter], decides: &[MachineKind::Processor];
    ASSEMBLY: Simulator "assembly" in own_program as formats::Assembly, "total",
        "Assembly that the processor runs in place of `executable`: an example's key, or the text, which is `PACKED` in a link. It excludes `elf`.",
        view: Some(View::Processor),
        locked_with: &[&EXECUTABLE.parameter, &PROGRAM.parameter], decides: &[MachineKind::Processor];
}

impl TextKey {
    /// The row with this name, which must be in its canonical spelling.
    pub fn named(id: &str) -> Option<&'static Self> {
        TEXTS.iter().copied().find(|key| key.id == id)
    }
}
