//! The first screen's two programs, which ship compiled, and their flights.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use upset_base::spread::Trail;
use upset_lab::Scenario;
use upset_processor::{
    Fault, FlightLog, Link, Program, Replay, Story, Target, Upset, counterpart, trail_of,
};

/// The built-in programs, without protection and with it. They have the same text.
pub const EXAMPLES: [&str; 2] = ["pointing", "pointing_triplicate"];
/// The variable whose bits the visitor strikes.
pub const VARIABLE: &str = "total";

pub fn scenario(is_protected: bool) -> Scenario {
    let link = format!("view=processor&executable={}", EXAMPLES[usize::from(is_protected)]);
    Scenario::from_link(&link).expect("the example is built in")
}

fn program(is_protected: bool) -> Arc<Program> {
    scenario(is_protected).processor_program().expect("an example loads")
}

fn address_in(program: &Program) -> u32 {
    program.executable.symbol(VARIABLE).expect("the example has the variable").address
}

/// A flip of one bit of the variable, while the processor sleeps before the first frame that a scan strikes.
fn flip(program: &Program, bit: u32) -> Fault {
    let target = Target::Byte(address_in(program) + bit / 8);
    Upset { step: program.struck_steps().start, target, xor: 1 << (bit % 8) }.into()
}

/// One flight of one of the programs.
pub struct Flight {
    pub program: Arc<Program>,
    pub trail: Rc<Trail>,
    pub chain: Vec<Link>,
    struck_bit: Option<u32>,
    log: FlightLog,
    replay: RefCell<Replay>,
}

/// A flight, just before one of its steps.
pub struct Snapshot {
    pub line: Option<usize>,
    /// The variable's value.
    pub value: u32,
    /// The bit of the variable that the upset has flipped, for as long as the error is in its byte.
    pub flipped: Option<u32>,
    /// The antenna's pointing error, in millionths of a degree.
    pub error: i32,
}

impl Flight {
    /// Flies a program, with a flip of a bit if one is given.
    pub fn of(is_protected: bool, bit: Option<u32>) -> Self {
        let plain = program(false);
        let program = if is_protected { program(true) } else { plain.clone() };
        let faults =
            Vec::from_iter(bit.and_then(|bit| counterpart(flip(&plain, bit), &plain, &program)));
        Self {
            trail: if faults.is_empty() {
                Rc::default()
            } else {
                trail_of(&program, &faults).into()
            },
            chain: if faults.is_empty() {
                Vec::new()
            } else {
                Story::with_chain(&program, &faults).1
            },
            struck_bit: bit,
            log: FlightLog::of(&program, &faults).expect("the example flies"),
            replay: RefCell::new(Replay::under(program.clone(), &faults)),
            program,
        }
    }

    pub fn at(&self, step: u32) -> Snapshot {
        let mut replay = self.replay.borrow_mut();
        replay.seek(step);
        let address = address_in(&self.program);
        let byte = |index: u32| Target::Byte(address + index);
        Snapshot {
            line: replay.line(),
            value: (0..4).map(|index| replay.value(byte(index)) << (8 * index)).sum(),
            flipped: self.struck_bit.filter(|bit| replay.is_spoilt(byte(bit / 8))),
            error: self.log.before(step).last().map_or(0, |tick| tick.world.pointing_error()),
        }
    }
}
