//! The released questions about which program is open.
//!
//! They are kept for the library's users, to whom [`OpenProgram`] is not released. The lab's own
//! code matches on [`Scenario::open_program`], so that the compiler names each place that must
//! handle a new kind of program.

use upset_base::fault_space::MachineKind;
use upset_riscv::compiler_flags::Flags;

use super::keys::{VIEW, View};
use super::workbench::Workbench;
use super::{Language, OpenProgram, Scenario};

impl Scenario {
    /// The user's own ELF file, which the processor runs in place of what `executable` names.
    pub fn own_elf(&self) -> Option<&[u8]> {
        self.open_program().own_elf()
    }

    /// The ELF file that the processor runs, unless it runs assembly or the block program.
    pub fn elf(&self) -> Option<&[u8]> {
        self.open_program().elf()
    }

    /// Whether the processor runs the simulator's program, compiled.
    pub fn runs_blocks(&self) -> bool {
        self.open_program().is_blocks()
    }

    /// The assembly that the processor runs in place of what `executable` names.
    pub fn assembly(&self) -> Option<&str> {
        self.open_program().assembly()
    }

    /// The key of the example in assembly that the processor runs, if it runs one unedited.
    pub fn assembly_example(&self) -> Option<&'static str> {
        match self.open_program() {
            OpenProgram::Assembly { example, .. } => example.map(|example| example.key),
            _ => None,
        }
    }

    /// The language of the program that the open view runs.
    pub fn language(&self) -> Language {
        if matches!(self.value(&VIEW), View::Simulator | View::Scan) {
            return Language::Block;
        }
        match self.open_program() {
            OpenProgram::Assembly { .. } => Language::Assembly,
            OpenProgram::Example(_)
            | OpenProgram::C { .. }
            | OpenProgram::Executable { c_text: Some(_), .. } => Language::C,
            OpenProgram::Blocks(_) | OpenProgram::Executable { c_text: None, .. } => {
                Language::Block
            }
        }
    }

    /// The language whose editor is on show, if any is.
    pub fn open_editor(&self) -> Option<Language> {
        let language = match Workbench(self).machine() {
            MachineKind::Simulator => Language::Block,
            MachineKind::Processor => self.processor_editor(),
        };
        Workbench(self).is_editing().then_some(language)
    }

    /// The flags of the user's own ELF file, if the lab's compiler made it.
    pub fn own_flags(&self) -> Option<Flags> {
        self.own_elf().and_then(|_| self.lab_flags())
    }
}
