//! A program written against the release that added assembly, C and the fault models, commit 9b62e9f.
//! It compiles and passes there too.
//!
//! Nothing here may change to make a later release pass.

#![allow(deprecated)]

mod saved;
#[rustfmt::skip]
mod signatures;

use upset_core::Scenario;
use upset_core::assembly::{ASSEMBLY_EXAMPLES, assemble};
use upset_core::course::{ALL_ASSIGNMENTS, Assignment, AssignmentFile, Entry};
use upset_core::processor::{EXAMPLES, Executable};
use upset_core::scenario::{Flags, Hardening, Language, Level};

use crate::saved::{checksum, code_of, expect};

#[test]
fn the_examples_keep_their_code() {
    let compiled =
        EXAMPLES[..9].iter().map(|one| (one.key, Executable::from_elf(one.elf).unwrap()));
    let typed = ASSEMBLY_EXAMPLES[..5].iter().map(|one| (one.key, assemble(one.source).unwrap()));
    let sums = compiled.chain(typed).map(|(key, file)| (key, checksum(&code_of(file))));
    expect("examples", sums.collect());
}

#[test]
fn the_built_in_assignments_keep_their_terms_and_the_ids_that_work_is_saved_under() {
    let describe = |(key, text): &(&'static str, &str)| {
        let file = AssignmentFile::parse(text).unwrap();
        (*key, format!("{} {}", file.lasting_id(), checksum(&file.brief.terms.to_string())))
    };
    expect("assignments", ALL_ASSIGNMENTS[..9].iter().map(describe).collect());
}

#[test]
fn flags_and_languages_keep_their_words() {
    let flags = Flags::from(Level::named("-os").unwrap()).hardened(Hardening::Triplicate);
    assert_eq!(flags.to_json(), r#"{"optimise":"Os","harden":"triplicate"}"#);
    assert_eq!(Hardening::ALL.map(Hardening::copies), [1, 2, 3]);
    let texts = ["critical x skip", "li a0, 1\nret", "int main(void) {}"];
    assert_eq!(
        texts.map(|text| Language::of(text).file_name()),
        ["program.block", "program.s", "program.c"]
    );
    let example = Scenario::from_link("executable=drive_duplicate").unwrap();
    assert_eq!(example.lab_flags(), Some(Flags::default().hardened(Hardening::Duplicate)));
}

/// Each of the four kinds of assignment is offered each of the four kinds of entry, and an ELF
/// file that is damaged.
#[test]
fn an_entry_of_any_kind_gets_the_released_answer() {
    let built_in = |key: &str| ALL_ASSIGNMENTS.iter().find(|known| known.0 == key).unwrap().1;
    let mut for_executables = AssignmentFile::parse(built_in("trimmed")).unwrap();
    for_executables.flags = None;
    let assignments = [
        ("block", built_in("peak2").into()),
        ("assembly", built_in("spread").into()),
        ("c", built_in("trimmed").into()),
        ("executable", for_executables.to_string()),
    ];
    let entries = [
        Entry::Source("critical x skip".into()),
        Entry::Source("li a7, 10\necall".into()),
        Entry::Source("int main(void) { return 0; }".into()),
        Entry::Elf(EXAMPLES[0].elf.into()),
        Entry::Elf(EXAMPLES[0].elf[..60].into()),
    ];
    let answers = assignments.map(|(kind, text)| {
        let assignment = Assignment::parse(&text).unwrap();
        let refusals = entries.iter().map(|entry| assignment.admit_copy(entry).err().unwrap().0);
        (kind, Vec::from_iter(refusals))
    });
    expect("refusals", answers.into_iter().collect());
}
