//! Tells a student which kinds of upset still defeat their program on the processor, with hints
//! that stop short of the answer.

use upset_base::fault_space::Outcome;
use upset_processor::scan::Scan;
use upset_processor::{Site, Target, Upset};

use super::coach::{Weakness, ranked};

/// The kinds of failure. Each row has a name, the sites and the outcome of the upsets that it
/// counts, what goes wrong, and a question that leads to the cure.
const KINDS: [(&str, &[Site], Outcome, &str, &str); 6] = [
    (
        "Crash",
        &Site::ALL,
        Outcome::Trap,
        "A spoilt address or instruction traps, and the run ends there",
        "The machine has already noticed. Where could it send control, in place of stopping?",
    ),
    (
        "Value hit in memory",
        &[Site::Memory],
        Outcome::Wrong,
        "A flipped value is believed",
        "What could it be compared with, and how many copies does it take to outvote a bad one?",
    ),
    (
        "Slip in the processor",
        &[Site::Registers, Site::Instruction],
        Outcome::Wrong,
        "A register or an instruction is hit during the work, so sound inputs give a wrong value",
        "What would show it if the work were done again, or its result read back?",
    ),
    (
        "Stray control",
        &[Site::Pc],
        Outcome::Wrong,
        "A flip of the program counter skips or repeats some work",
        "At the very end, what would be true only if every earlier part had run?",
    ),
    (
        "Endless run",
        &Site::ALL,
        Outcome::Hang,
        "The program never ends",
        "Which values do its loops and its recovery trust, and could an upset have changed them?",
    ),
    (
        "Gave up",
        &Site::ALL,
        Outcome::Restart,
        "The program gives up, or an upset spoils the status with which it ends",
        "Is everything that a fresh start needs still there?",
    ),
];

/// The kinds of failure in a flight, in which any crash or hang ends with the watchdog.
const KINDS_IN_FLIGHT: [(&str, &[Site], Outcome, &str, &str); 6] = [
    (
        "Lost after a reset",
        &Site::ALL,
        Outcome::Restart,
        "The watchdog resets the processor, and the loop starts from nothing",
        "The motor still holds its torque, and `sense(1)` reads it. What could a fresh start take from that?",
    ),
    (
        "Value hit in memory",
        &[Site::Memory],
        Outcome::Wrong,
        "A flipped value is believed, frame after frame",
        "Which variables must outlast a sleep, and how many copies does it take to outvote a bad one?",
    ),
    (
        "Value hit in the processor",
        &[Site::Registers, Site::Instruction],
        Outcome::Wrong,
        "A register or an instruction is hit, and the loop keeps the wrong value",
        "What waits in a register through the sleep, and is there a limit to how much a sound value can change in one frame?",
    ),
    (
        "Stray control",
        &[Site::Pc],
        Outcome::Wrong,
        "A flip of the program counter lands in the middle of the work, with stale registers",
        "Most strike during the sleep. What would be true only if the frame's work had been entered at its top?",
    ),
    (
        "Crash",
        &Site::ALL,
        Outcome::Trap,
        "A trap halts the processor, and nothing steers",
        "Where could `on_trap` send control, in place of stopping?",
    ),
    (
        "Never waits again",
        &Site::ALL,
        Outcome::Hang,
        "The program is caught in a loop, and nothing steers",
        "Which values do its loops and its recovery trust, and could an upset have changed them?",
    ),
];

/// The kinds of failure in a finished scan, largest first. `idle` is the risk to the program's
/// results while they wait in memory after the run.
pub fn processor_weaknesses(scan: &Scan, idle: f64) -> Vec<Weakness> {
    let table = if scan.program.flight().is_some() { &KINDS_IN_FLIGHT } else { &KINDS };
    let kinds = table.iter().map(|&(name, sites, outcome, harm, question)| {
        let count = |site: &Site| scan.counts(*site).of(outcome);
        let example = sites
            .iter()
            .max_by_key(|site| count(site))
            .and_then(|site| scan.example(*site, outcome));
        let place =
            example.map(|upset| format!(", as {}", place_of(scan, upset))).unwrap_or_default();
        Weakness {
            name,
            risk: sites.iter().map(count).sum::<u64>() as f64,
            hint: format!("{harm}{place}. {question}"),
            example: None,
            processor_example: example,
        }
    });
    ranked(kinds.chain([Weakness::of_waiting(idle)]))
}

/// Says where an upset strikes: in which variable, or else at which line or in which function.
fn place_of(scan: &Scan, upset: Upset) -> String {
    let program = &scan.program;
    if let Target::Byte(address) = upset.target {
        return format!("after a flip in `{}`", program.variable_at(address));
    }
    let pc = program.clean_pc(upset.step).unwrap_or_default();
    let any_line = || program.executable.line_at(pc).map(|line| format!("line {}", line.line));
    let own_line = program.line_in_words(pc).filter(|_| program.own_source().names_files());
    match own_line.or_else(any_line) {
        Some(line) => format!("after an upset at {line}"),
        None => format!("after an upset in `{}`", program.name_at(pc, "unnamed code")),
    }
}
