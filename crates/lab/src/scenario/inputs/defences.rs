//! The comparison of defences: one job in C with no defence, under each of the compiler's
//! hardenings, in the blocks of McKay's thesis, and as the user wrote it.
//!
//! A *plain* text is one that has no defence.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_processor::{EXAMPLES, Example, Program};
use upset_riscv::compiler_flags::{Flags, Hardening};
use upset_riscv::file::Executable;

use crate::Scenario;
use crate::assignment_script::EntryKind;
use crate::scenario::ProcessorProgram;
use crate::scenario::keys::EXECUTABLE;

/// The keys of the plain examples, each with the example that does the same job in McKay's blocks,
/// if there is one.
const PLAIN: [(&str, Option<&str>); 3] =
    [("sort", None), ("drive", Some("drive_blocks")), ("pointing", Some("pointing_blocks"))];

/// One row of the comparison of defences: a C text, and the flags to compile it with.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Defence {
    /// The defence's name, as the comparison shows it.
    pub name: &'static str,
    /// The C text.
    pub text: Rc<str>,
    /// The flags to compile the text with.
    pub flags: Flags,
}

fn example(key: &str) -> Option<&'static Example> {
    EXAMPLES.iter().find(|example| example.key == key)
}

impl Scenario {
    /// The C text that does the open program's job with no defence, if the lab has one. That is the
    /// assignment's reference, or else the plain example that gives the same output and commands.
    pub fn plain_text(&self) -> Option<Rc<str>> {
        if let Some(file) =
            self.assignment().filter(|file| EntryKind::taken_by(file) == EntryKind::C)
        {
            return Some(file.brief.reference.as_str().into());
        }
        let program = self.processor_program().ok()?;
        let does_the_job = |plain: &&Example| {
            let loaded = Executable::from_elf(plain.elf)
                .and_then(|file| Program::load_under(file, &program.conditions()));
            loaded.is_ok_and(|plain| plain.does_the_job_of(&program))
        };
        PLAIN
            .iter()
            .filter_map(|(key, _)| example(key))
            .find(does_the_job)
            .map(|plain| plain.source.into())
    }

    /// The defences to compare: a plain text under each hardening, then the example that does its
    /// job in McKay's blocks, and last the open program if it is none of those.
    pub fn defences(&self, plain: &Rc<str>) -> Vec<Defence> {
        let flags = self.flags();
        let names = ["No defence", "Duplicate", "Triplicate"];
        let automatic = Hardening::ALL.map(|way| (names[way as usize], Some(&**plain), way));
        let known = PLAIN
            .iter()
            .find(|(key, _)| example(key).is_some_and(|known| known.source == &**plain));
        let blocks = known.and_then(|(_, key)| example((*key)?)).map(|blocks| blocks.source);
        let by_hand =
            [("McKay’s blocks", blocks, Hardening::None), ("Yours", self.c_text(), flags.harden)];
        let mut all: Vec<Defence> = Vec::new();
        for (name, text, way) in automatic.into_iter().chain(by_hand) {
            let is_new = |text: &&str| {
                !all.iter().any(|one| one.text.trim() == text.trim() && one.flags.harden == way)
            };
            let defence = text.filter(is_new).map(|text| Defence {
                name,
                text: text.into(),
                flags: flags.hardened(way),
            });
            all.extend(defence);
        }
        all
    }

    /// A scenario with only what is needed to scan a defence, under this scenario's fault model and
    /// sites but not narrowed to a function.
    ///
    /// `elf` is the defence's compiled code. Without it the result is `None`, unless an example or
    /// the open program is that code already.
    pub fn running_defence(
        &self,
        defence: &Defence,
        elf: Option<&[u8]>,
    ) -> Option<Result<Self, InputError>> {
        let bare = self.over_the_whole_run().only_program(MachineKind::Processor);
        let is_its_code = |elf: &[u8]| {
            Executable::from_elf(elf).is_ok_and(|file| {
                file.flags == Some(defence.flags)
                    && file.c_text().is_some_and(|text| **text == *defence.text)
            })
        };
        match EXAMPLES
            .iter()
            .find(|example| *example.source == *defence.text && is_its_code(example.elf))
        {
            Some(example) => {
                Some(bare.with_elf(None).and_then(|bare| {
                    bare.with_value(&EXECUTABLE, ProcessorProgram::Example(example))
                }))
            }
            None => {
                let own = self.open_program().own_elf().filter(|elf| is_its_code(elf));
                Some(bare.with_compiled(elf.or(own)?))
            }
        }
    }
}
