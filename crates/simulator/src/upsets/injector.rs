//! Random upsets, after Figure 3 of the thesis.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use upset_base::random::Random;

use super::hamming::CHECK_POSITIONS;
use super::upset::Strike;
use crate::machine::code::Position;
use crate::machine::program::{Program, Section};

/// The largest offset that the thesis adds to a value.
const LARGEST_OFFSET: usize = 10_000;

/// What a random upset does to a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// The upset flips bits.
    Flip,
    /// As in the thesis, the upset adds a random offset, or gives a subscript a value within its
    /// range.
    Offset,
}

/// Where, when and how hard random upsets strike.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RandomUpsets {
    /// The relative frequencies of upsets to main memory, to processor memory and to the sequence
    /// of control. They must not all be 0.
    pub split: [f64; 3],
    /// The share of main-memory upsets that hit a critical variable or a block's own array.
    pub critical_share: f64,
    /// The lengths of the three sections in the flight program that this one stands for.
    pub section_sizes: [f64; 3],
    /// The share of time in the wait loop, which absorbs single flips.
    pub wait_loop: f64,
    /// The mean number of steps between upsets, or between bursts.
    pub period: f64,
    /// How many of a cell's lowest bits can flip.
    pub word_bits: u32,
    /// How many bits one upset flips.
    pub bits: u32,
    /// What an upset does to a cell.
    pub style: Style,
    /// The upsets in one burst.
    pub burst: u32,
    /// A burst's later upsets fall within this many steps of its first.
    pub burst_span: u32,
}

impl RandomUpsets {
    /// The chance of an upset before each step of each main section.
    ///
    /// Each section's share of the upsets is in proportion to its entry in `section_sizes`, however
    /// many steps this program spends there. The mean over a clean run is one upset per `period`.
    pub fn section_rates(&self, program: &Program) -> [f64; 3] {
        let mut steps = [0.0; 3];
        for address in &program.clean.path {
            let section = program.statement(program.code.position(*address).line).section;
            if let Some(count) = steps.get_mut(section as usize) {
                *count += 1.0;
            }
        }
        let sizes = [0, 1, 2].map(|i| if steps[i] > 0.0 { self.section_sizes[i] } else { 0.0 });
        let per_size = steps.iter().sum::<f64>() / sizes.iter().sum::<f64>() / self.period;
        [0, 1, 2]
            .map(|i| if steps[i] > 0.0 { (sizes[i] * per_size / steps[i]).min(1.0) } else { 0.0 })
    }
}

/// Draws the upsets of one control loop.
pub struct Injector {
    settings: RandomUpsets,
    /// Whether main memory has a code, whose check bits can flip too.
    coded: bool,
    /// The chance of an upset before a step of each section, with recovery last.
    rates: [f64; 4],
    highest_rate: f64,
    /// The cells that count as critical, and the others.
    main_memory: [Vec<usize>; 2],
    random: Random,
    /// The step of the next candidate for an upset. Candidates are drawn at the highest rate, and
    /// each is kept with the chance that brings that down to its section's rate.
    next_candidate: u32,
    /// The steps of upsets that are already certain, such as the rest of a burst; earliest first.
    scheduled: BinaryHeap<Reverse<u32>>,
}

impl Injector {
    pub fn new(settings: RandomUpsets, program: &Program, coded: bool) -> Self {
        let [initialise, compute, act] = settings.section_rates(program);
        let rates = [initialise, compute, act, 1.0 / settings.period];
        let layout = &program.layout;
        let (critical, other) = (0..layout.start.len()).partition(|cell| {
            let variable = layout.variable_of(*cell);
            variable.critical.is_some() || variable.is_per_block()
        });
        Self {
            settings,
            coded,
            rates,
            highest_rate: rates.into_iter().fold(0.0, f64::max),
            main_memory: [critical, other],
            random: Random::new(0, 0),
            next_candidate: u32::MAX,
            scheduled: BinaryHeap::new(),
        }
    }

    pub fn start(&mut self, random: Random) {
        self.random = random;
        self.scheduled.clear();
        self.next_candidate = self.gap();
    }

    /// Makes upsets strike before exactly these steps, in place of steps drawn at random.
    pub fn schedule(&mut self, steps: &[u32]) {
        self.next_candidate = u32::MAX;
        self.scheduled = steps.iter().copied().map(Reverse).collect();
    }

    /// Draws the number of steps before the next candidate. It is geometric, as if a die were
    /// thrown before each step.
    fn gap(&mut self) -> u32 {
        (self.random.exponential() / -libm::log1p(-self.highest_rate)) as u32
    }

    /// The next step before which an upset may strike.
    pub fn next_step(&self) -> u32 {
        self.scheduled.peek().map_or(u32::MAX, |next| next.0).min(self.next_candidate)
    }

    /// Draws the next upset that strikes just before `step`, if there is one.
    pub fn due(
        &mut self,
        step: u32,
        at: Position,
        cells: &[i16],
        program: &Program,
    ) -> Option<Strike> {
        if self.scheduled.peek() == Some(&Reverse(step)) {
            self.scheduled.pop();
        } else if step == self.next_candidate {
            self.next_candidate = (step + 1).saturating_add(self.gap());
            let section: Section = program.statement(at.line).section;
            if self.random.unit() * self.highest_rate >= self.rates[section as usize] {
                return None;
            }
            for _ in 1..self.settings.burst {
                let delay = self.random.below(self.settings.burst_span as usize + 1);
                self.scheduled.push(Reverse(step + delay as u32));
            }
        } else {
            return None;
        }
        Some(self.strike(at.block, cells, program))
    }

    fn strike(&mut self, block: u16, cells: &[i16], program: &Program) -> Strike {
        let RandomUpsets { split: [main, processor, sequence], bits, word_bits, .. } =
            self.settings;
        if bits == 1 && self.random.unit() < self.settings.wait_loop {
            return Strike::InWaitLoop;
        }
        let place = self.random.unit() * (main + processor + sequence);
        if place >= main + processor {
            return Strike::Jump(random_position(&mut self.random, program));
        }
        let in_main = place < main;
        let cell = if in_main { self.main_cell() } else { self.working_cell(block, program) };
        let (xor, check_xor) = match self.settings.style {
            Style::Offset => ((cells[cell] ^ self.offset_value(cell, cells, program)) as u16, 0),
            Style::Flip => {
                let checks = if in_main && self.coded { CHECK_POSITIONS.len() as u32 } else { 0 };
                let mask = self.random.mask(bits, word_bits + checks);
                ((mask & ((1 << word_bits) - 1)) as u16, (mask >> word_bits) as u8)
            }
        };
        if in_main {
            Strike::Flip { cell, xor, check_xor }
        } else {
            Strike::Set { cell, value: cells[cell] ^ xor as i16 }
        }
    }

    fn main_cell(&mut self) -> usize {
        let [critical, other] = &self.main_memory;
        let hits_critical = other.is_empty() || self.random.unit() < self.settings.critical_share;
        self.random.pick(if hits_critical { critical } else { other })
    }

    /// Picks the cell that an upset of processor memory hits. The processor holds one value at a
    /// time, so a block's own array is as likely to be picked as one scalar.
    fn working_cell(&mut self, block: u16, program: &Program) -> usize {
        let mut choices = Vec::new();
        for variable in &program.layout.variables {
            let cells: Vec<usize> = variable.cells_in(block).collect();
            if variable.is_per_block() {
                choices.push(self.random.pick(&cells));
            } else {
                choices.extend(cells);
            }
        }
        self.random.pick(&choices)
    }

    fn offset_value(&mut self, cell: usize, cells: &[i16], program: &Program) -> i16 {
        match program.layout.variable_of(cell).subscript_range {
            Some(range) => range.low + self.random.below(range.length.into()) as i16,
            None => {
                let offset =
                    self.random.below(2 * LARGEST_OFFSET + 1) as i16 - LARGEST_OFFSET as i16;
                cells[cell].wrapping_add(offset)
            }
        }
    }
}

/// Picks at random one of the statements that a jump can land on.
pub fn random_position(random: &mut Random, program: &Program) -> Position {
    let block = random.below(program.layout.blocks.into()) as u16 + 1;
    Position { block, line: random.below(program.exposed_lines().into()) as u16 + 1 }
}
