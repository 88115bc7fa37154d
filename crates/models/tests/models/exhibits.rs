//! The exhibits: the wait loop, the buffer of NOPs, the antenna's pointing and the program counter.

use upset_models::exhibits::byte_machine::{Excursion, Instruction, SIZE};
use upset_models::exhibits::pointing::{self, LIMIT, Mishap, Safeguards};
use upset_models::exhibits::{nop_buffer, wait_loop};

/// Lists each executed instruction with its address. A `?` marks one that was misread.
fn story(excursion: &Excursion) -> Vec<String> {
    let line = |step: &upset_models::exhibits::byte_machine::Executed| {
        format!("{:02X} {}{}", step.at, step.instruction, if step.misread { "?" } else { "" })
    };
    excursion.trace.iter().map(line).collect()
}

#[test]
fn every_byte_decodes_to_something_that_encodes_back() {
    for code in 0..=255 {
        let instruction = Instruction::decode([code, 0x12, 0x34]);
        let mut bytes = instruction.encode();
        bytes.extend(&[code, 0x12, 0x34][bytes.len()..]);
        assert_eq!(Instruction::decode(bytes.try_into().unwrap()), instruction);
    }
}

#[test]
fn planted_jumps_catch_every_single_flip_but_not_every_double() {
    let bare = wait_loop::rom(false);
    let planted = wait_loop::rom(true);
    assert_eq!([bare.bytes.len(), planted.bytes.len()], [SIZE; 2]);
    // Bit 4 of the jump's operand turns 08 into 18.
    assert_eq!(story(&wait_loop::excursion(&planted, 0x10)), ["08 EI", "09 JMP 18?", "18 JMP 08"]);
    assert!(!wait_loop::excursion(&bare, 0x10).safe);
    let [singles, doubles] = wait_loop::tally(&planted);
    let [bare_singles, bare_doubles] = wait_loop::tally(&bare);
    assert_eq!((singles, doubles.1), ((24, 24), 24 * 23 / 2));
    assert!(bare_singles.0 < 24 && bare_doubles.0 < doubles.0 && doubles.0 < doubles.1);
}

#[test]
fn two_nops_bring_every_landing_back_in_step() {
    let bare = nop_buffer::rom(0);
    let padded = nop_buffer::rom(nop_buffer::ENOUGH);
    assert_eq!(
        bare.listing.iter().find(|line| line.1 == Instruction::Ld(0x6c68)).unwrap().0,
        nop_buffer::LANDINGS
    );
    // By hand: the last instruction is 80 84 63, so landing on 63 takes the next two bytes as an address.
    assert_eq!(
        story(&nop_buffer::excursion(&padded, 21)),
        ["15 LD 0000?", "18 LD scc", "1B CMP 05", "1D JNE 21"]
    );
    assert_eq!(story(&nop_buffer::excursion(&bare, 21))[0], "15 LD 606C?");
    let caught = [0, 1, 2, 3].map(|nops| nop_buffer::tally(&nop_buffer::rom(nops)));
    assert!(caught[0] < caught[1] && caught[1] < 22 && caught[2..] == [22, 22], "{caught:?}");
    assert!(!nop_buffer::excursion(&bare, 14).safe);
}

/// Turns on the safeguards whose bits are set: 1 for oversampling, 2 for vital work first, and 4
/// for error correction.
fn safeguards(bits: u8) -> Safeguards {
    Safeguards {
        oversampling: bits & 1 != 0,
        vital_first: bits & 2 != 0,
        error_correction: bits & 4 != 0,
    }
}

#[test]
fn with_no_upset_the_antenna_holds_and_no_hold_starts() {
    for bits in 0..8 {
        let run = pointing::fly(safeguards(bits), None);
        assert!(pointing::peak(&run) < LIMIT / 20.0 && run.iter().all(|sample| !sample.holding));
    }
}

#[test]
fn a_lost_frame_pushes_the_antenna_as_the_plant_says() {
    // With no torque for 0.2 s, the closed form is (0.1/2)·(t − (1 − e^(−2t))/2); Euler's steps run 10% ahead.
    let run = pointing::fly(safeguards(0), Some(Mishap::Abort(0.5)));
    let drift = 0.05 * (0.2 - (1.0 - (-0.4_f64).exp()) / 2.0);
    crate::support::assert_close(-run[110].error, drift, 0.12);
}

#[test]
fn each_safeguard_helps_against_its_own_kind_of_upset() {
    let failures = |bits: u8, upsets: std::ops::Range<usize>| {
        pointing::failures(safeguards(bits))[upsets].iter().filter(|fails| **fails).count()
    };
    let integral = 32..48;
    let output = 48..64;
    let aborts = 64..80;
    assert_eq!([0, 2, 1].map(|bits| failures(bits, aborts.clone())), [16, 4, 0]);
    assert!(failures(1, output.clone()) < failures(0, output));
    assert!(failures(1, integral.clone()) > 0 && failures(5, integral) == 0);
    let held = pointing::fly(safeguards(5), Some(Mishap::numbered(43)))
        .iter()
        .filter(|sample| sample.holding)
        .count();
    assert_eq!(held, 500, "ten seconds at 50 Hz");
}

#[test]
fn flips_of_a_programs_own_addresses_mostly_land_in_it() {
    use upset_simulator::scan::{COUNTER_BITS, Space};
    let size = Space::of(&crate::support::link("").program().unwrap()).unwrap().targets();
    let landings = (0..size).flat_map(|from| (0..COUNTER_BITS).map(move |bit| from ^ 1 << bit));
    let inside = landings.filter(|to| *to < size).count() as f64 / (16 * size) as f64;
    assert_eq!((size, (100.0 * inside).round()), (540, 55.0));
}
