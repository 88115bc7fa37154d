//! Control programs under hardening: they fly as they did, and they keep their loop through an upset.

mod support;

use std::sync::Arc;

use support::{ROOT, compiled, sources_in};
use upset_base::fault_space::Outcome;
use upset_processor::scan::Scan;
use upset_processor::{Conditions, Flight, Program, Run, Target, World};
use upset_riscv::compiler_flags::{Flags, Hardening, Level};
use upset_riscv::file::Executable;

fn reference(name: &str) -> String {
    std::fs::read_to_string(format!("{ROOT}/tests/reference/flight/{name}")).unwrap()
}

fn flying(text: &str, flags: Flags, headers: &[(&str, &str)], flight: Flight) -> Arc<Program> {
    let elf = compiled(text, flags, headers).unwrap_or_else(|error| panic!("{error:?}")).elf;
    let given = Conditions { flight: Some(flight), ..Conditions::default() };
    let program = Program::load_under(Executable::from_elf(&elf).unwrap(), &given).unwrap();
    assert_eq!(program.clean_failure(), None, "{flags:?} {text}");
    program.into()
}

fn at_o2(text: &str, hardening: Hardening, flight: Flight) -> Arc<Program> {
    flying(text, Flags::from(Level::O2).hardened(hardening), &[], flight)
}

fn harms(program: Arc<Program>) -> u64 {
    Scan::whole(program).unwrap().all_counts().failures()
}

#[test]
fn every_build_of_a_control_program_gives_the_same_commands() {
    let mut programs = sources_in("tests/cases/flights");
    programs.extend(
        ["plain.c", "checked.c", "voted.c", "warm.c"].map(|name| (name.into(), reference(name))),
    );
    for (name, text) in programs {
        let plain = at_o2(&text, Hardening::None, Flight::DEFAULT);
        for level in [Level::O0, Level::O2] {
            for hardening in Hardening::ALL {
                let short =
                    Flight { frames: 24, struck: 0..1, frame_steps: 40_000, ..Flight::DEFAULT };
                let built = flying(&text, Flags::from(level).hardened(hardening), &[], short);
                assert_eq!(
                    built.image.commands,
                    plain.image.commands[..24],
                    "{name} {level:?} {hardening:?}"
                );
            }
        }
    }
}

/// The reference's own header, which makes the calls in another way, is hardened as well as the library's.
#[test]
fn the_plain_controller_commands_as_gccs_build_does_and_comes_to_harm_200_times_less_often() {
    let gcc = Executable::from_elf(
        &std::fs::read(format!("{ROOT}/tests/reference/flight/plain.elf")).unwrap(),
    );
    let given = Conditions { flight: Some(Flight::DEFAULT), ..Conditions::default() };
    let gcc = Program::load_under(gcc.unwrap(), &given).unwrap();
    let own_header = reference("flight.h");
    for headers in [&[("flight.h", &*own_header)][..], &[]] {
        let [plain, duplicated, triplicated] = Hardening::ALL.map(|hardening| {
            let program = flying(
                &reference("plain.c"),
                Flags::from(Level::O2).hardened(hardening),
                headers,
                Flight::DEFAULT,
            );
            assert!(program.does_the_job_of(&gcc));
            harms(program)
        });
        println!("{plain} {duplicated} {triplicated}");
        assert!(200 * duplicated.max(triplicated) < plain, "{plain} {duplicated} {triplicated}");
    }
}

/// With no tolerance, the commands must come out exactly as if nothing had happened.
#[test]
fn hardening_keeps_other_loops_too_even_where_one_wrong_command_is_harm() {
    let readings = (0..16).map(|frame| [frame * frame % 97 - 40, 0, 0, 0, 0, 0, 0, 0]).collect();
    let world = World::Recorded { readings, tolerance: 0, grace: 0 };
    let flight = Flight { world, frames: 16, struck: 8..10, ..Flight::DEFAULT };
    for (name, text) in
        sources_in("tests/cases/flights").into_iter().filter(|(name, _)| name != "exempt.c")
    {
        let [plain, triplicated] = [Hardening::None, Hardening::Triplicate]
            .map(|way| harms(at_o2(&text, way, flight.clone())));
        println!("{name} {plain} {triplicated}");
        // A checkpoint does not hold the heap, so going back to one can repeat a change of it.
        let gain = if text.contains("calloc") { 10 } else { 20 };
        assert!(gain * triplicated < plain, "{name}: {triplicated} against {plain}");
    }
}

/// Two flips of the same bit, some frames apart, defeat a vote unless the first has been mended by then.
#[test]
fn errors_do_not_gather_from_frame_to_frame() {
    let locals = &sources_in("tests/cases/flights")
        .into_iter()
        .find(|(name, _)| name == "locals.c")
        .unwrap()
        .1;
    for text in [&reference("plain.c"), locals] {
        let program = at_o2(text, Hardening::Triplicate, Flight { frames: 110, ..Flight::DEFAULT });
        let starts = [96, 100].map(|frame| program.clean.ticks[frame].steps.start);
        let tops = program.ram_ranges().flat_map(|range| range.rev().take(900).step_by(4));
        let is_used = |address: &u32| program.variable_at(*address) != "__checkpoints";
        let targets: Vec<(Target, u32)> =
            (tops.filter(is_used).map(|top| (Target::Byte(top), 0x10)))
                .chain((1..32).map(|number| (Target::Register(number), 1 << 28)))
                .collect();
        let mut clean = Run::new(program.clone(), &[]);
        (0..starts[0]).for_each(|_| clean.step());
        for &(first, xor) in &targets {
            let mut once = clean.clone();
            once.branch_from(&clean, first, xor);
            (starts[0]..starts[1]).for_each(|_| once.step());
            let mut twice = once.clone();
            let is_harmful = |&&(second, xor): &&(Target, u32)| {
                twice.branch_from(&once, second, xor);
                twice.finish().outcome > Outcome::Recovered
            };
            // Once the first flip has cost steps, the second strikes at another moment, where a few
            // flips of registers do harm alone. So the second is of memory.
            let in_memory = targets.iter().filter(|(target, _)| matches!(target, Target::Byte(_)));
            let harmful = Vec::from_iter(in_memory.filter(is_harmful));
            assert!(harmful.is_empty(), "after a flip of {first}: {harmful:?}");
        }
    }
}
