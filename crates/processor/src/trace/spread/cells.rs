//! Numbers everything in the processor and its world that can be wrong, and names it.

use std::collections::BTreeMap;
use std::ops::Range;

use upset_base::spread::{Place, PlaceId, Role, Trail};
use upset_riscv::disassembly::REGISTER_NAMES;
use upset_riscv::file::executable::copy_of;

use crate::machine::program::Program;
use crate::machine::world::{CHANNELS, World};
use crate::trace::replay::Replay;

/// The routines through which hardened code makes its system calls. They are in nobody's text, so they get no track.
const RUNTIME_CALLS: [&str; 2] = ["__call", "__flight"];

// The cells below 32 are the registers.
pub const CONTROL: usize = 32;
pub const FETCHED_WORD: usize = 33;
pub const CHECKS: usize = 34;
/// The result, or the world of a flight.
pub const RESULT: usize = 35;
pub const COMMANDS: Range<usize> = 36..36 + CHANNELS;
const FIRST_BYTE: usize = COMMANDS.end;

/// The cells of some bytes, by their indices in RAM.
pub fn of_bytes(bytes: Range<usize>) -> Range<usize> {
    FIRST_BYTE + bytes.start..FIRST_BYTE + bytes.end
}

/// A cell's index in RAM, if it is a byte.
pub fn byte_of(cell: usize) -> Option<usize> {
    cell.checked_sub(FIRST_BYTE)
}

/// The places that cells have had, by the cell, the next instruction and the own instruction that led there.
#[derive(Default)]
pub struct Names(BTreeMap<(usize, u32, Option<u32>), PlaceId>);

impl Names {
    /// The place that a cell is, as a run now stands.
    pub fn place_of(&mut self, cell: usize, replay: &Replay, trail: &mut Trail) -> PlaceId {
        let key = (cell, replay.run.machine.pc, replay.caller());
        *self.0.entry(key).or_insert_with(|| trail.id_of(place_of(cell, replay)))
    }
}

fn place_of(cell: usize, replay: &Replay) -> Place {
    let program = &replay.run.program;
    let world = program.flight().map(|flight| &flight.world);
    let is_antenna = matches!(world, Some(World::Antenna { .. }));
    match cell {
        CONTROL => Place::control(),
        FETCHED_WORD => Place { name: "instruction".into(), ..Place::control() },
        CHECKS => Place::checks(),
        RESULT if is_antenna => Place::apart(Role::World, "antenna"),
        RESULT if world.is_some() => Place::apart(Role::World, "world"),
        RESULT => Place::result(),
        _ if let Some(index) = byte_of(cell) => in_memory(program.image.address_of(index), replay),
        _ if cell == COMMANDS.start && is_antenna => Place::apart(Role::Command, "motor command"),
        _ if COMMANDS.contains(&cell) => Place::apart(Role::Command, "commands"),
        _ => match replay.variable_name_in(cell as u8) {
            Some(name) if replay.caller().is_none() => Place::data(name, name),
            _ => Place { call: library_call(replay), ..Place::register(REGISTER_NAMES[cell]) },
        },
    }
}

/// The library routine that the program's own code has called, if one is running.
fn library_call(replay: &Replay) -> Option<String> {
    let (program, frames) = (&replay.run.program, &replay.frames.0);
    replay.caller()?;
    let own = frames.iter().rposition(|frame| program.is_own_code(frame.pc));
    let called = own.and_then(|own| frames.get(own + 1)).or(frames.last())?;
    let name = called.function(program);
    (!RUNTIME_CALLS.contains(&name)).then(|| format!("{name}()"))
}

fn in_memory(address: u32, replay: &Replay) -> Place {
    let program = &replay.run.program;
    let (original, copy) = original_of(program, address);
    let suffix = copy.map(|copy| format!(" (copy {copy})")).unwrap_or_default();
    let frame = replay.frames.holding(original);
    let is_library = frame.is_some_and(|frame| !program.is_own_code(frame.pc));
    match replay.frames.place_of(program, original) {
        Some(place) if place.element.is_some() && !is_library => {
            let (name, path) = (&place.name, &place.full_name()[place.name.len()..]);
            let family = if path.starts_with('[') { format!("{name}[…]") } else { name.clone() };
            Place::data(format!("{name}{path}{suffix}"), family)
        }
        Some(place) => Place {
            call: library_call(replay).filter(|_| is_library),
            ..Place::data(place.name, "stack")
        },
        None => {
            let name = program.variable_at(address);
            Place::data(format!("{name}{suffix}"), name)
        }
    }
}

/// If an address lies in a further copy that hardening has made of a variable, the matching address in
/// the first copy, and the copy's number. Any other address is its own original, and copy 1 if it has copies.
fn original_of(program: &Program, address: u32) -> (u32, Option<u32>) {
    let executable = &program.executable;
    let found = executable.symbol_at(address).and_then(|symbol| {
        let has_copies = || executable.symbol(&format!("{}.copy1", symbol.name)).is_some();
        let (name, copy) =
            copy_of(&symbol.name).or_else(|| has_copies().then(|| (symbol.name.clone(), 1)))?;
        Some((executable.symbol(&name)?.address + (address - symbol.address), Some(copy)))
    });
    found.unwrap_or((address, None))
}
