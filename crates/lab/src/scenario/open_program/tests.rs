use upset_base::fault_space::MachineKind;
use upset_processor::{EXAMPLES, Example};
use upset_riscv::compiler_flags::{Flags, Hardening};

use super::{BlockProgram, OpenProgram};
use crate::scenario::packing::pack;
use crate::scenario::{Scenario, Unchecked};

fn link(fragment: &str) -> Scenario {
    Scenario::from_link(fragment).unwrap()
}

fn example(key: &str) -> &'static Example {
    EXAMPLES.iter().find(|example| example.key == key).unwrap()
}

/// The pair of a link that gives an example's ELF file as the user's own.
fn elf_pair(key: &str) -> String {
    format!("elf={}", pack(example(key).elf, ""))
}

#[test]
fn an_own_program_overrides_an_example_which_overrides_the_block_program() {
    let blocks = BlockProgram::Own("critical n skip");
    assert_eq!(link("source=critical+n+skip").open_program(), OpenProgram::Blocks(blocks));
    let with_example = link("executable=sort&source=critical+n+skip");
    assert_eq!(with_example.open_program(), OpenProgram::Example(example("sort")));

    let edit = pack(blocks.text(), with_example.built_in().source);
    let all_three = format!("executable=sort&edit={edit}&assembly=total");
    let scenario = link(&all_three);
    assert!(matches!(
        scenario.open_program(),
        OpenProgram::Assembly { example: Some(example), .. } if example.key == "total"
    ));
    assert_eq!(scenario.block_program(), blocks);
    assert_eq!(scenario.to_link(), all_three);
    assert_eq!(scenario.with_elf(None), Ok(with_example));
}

#[test]
fn an_elf_file_is_c_only_if_the_lab_compiled_it() {
    let (from_gcc, from_lab) = (example("sort"), example("drive_duplicate"));
    assert_eq!(
        link(&elf_pair("sort")).open_program(),
        OpenProgram::Executable { elf: from_gcc.elf, c_text: None }
    );
    let flags = Flags::default().hardened(Hardening::Duplicate);
    let expected = OpenProgram::C { text: from_lab.source, flags, elf: from_lab.elf };
    let scenario = link(&elf_pair("drive_duplicate"));
    assert_eq!(scenario.open_program(), expected);
    assert_eq!(scenario.only_program(MachineKind::Processor).open_program(), expected);
}

#[test]
fn elf_with_assembly_is_refused_unless_a_later_program_replaces_both() {
    let both = Unchecked::from_json_or_link(&format!("{}&assembly=total", elf_pair("sort")));
    let both = both.unwrap();
    assert!(both.clone().check().unwrap_err().0.contains("`elf` or `assembly`, not both"));
    assert!(both.clone().with("seed", "2").unwrap().check().is_err());
    let replaced = both.clone().with("assembly", "factorial").unwrap().check();
    assert_eq!(replaced, Ok(link("assembly=factorial")));
    assert_eq!(both.with_elf(example("voted").elf).check(), Ok(link(&elf_pair("voted"))));
}

#[test]
fn a_lock_puts_back_the_keys_that_it_covers_and_no_others() {
    let [sort, voted] = ["sort", "voted"].map(elf_pair);
    for (earlier, changed, expected) in [
        (
            "locked=executable&assembly=total",
            &*format!("{sort}&processor_step=3"),
            "assembly=total",
        ),
        (&format!("locked=executable&{sort}"), &voted, &*sort),
        (&format!("locked=program&{sort}"), &voted, &voted),
        (&format!("locked=program&{sort}"), "assembly=total", &sort),
        ("locked=program", "source=critical+n+skip&seed=2", "seed=2"),
        ("locked=fault_model&function=main", "fault_model=stuck&sites=memory", "function=main"),
    ] {
        assert_eq!(link(changed).respecting_locks_of(&link(earlier)), Ok(link(expected)));
    }
}
