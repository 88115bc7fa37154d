//! The single upsets of a scenario's program, on either machine.

use std::rc::Rc;
use std::sync::Arc;

use crate::fault_space::{GroupKind, MachineKind, Outcome, Point, SamplePlan, UpsetSpace};
use crate::processor::{self, Target};
use crate::scenario::keys::{
    CODING, EXECUTABLE, PAIR_RUNS, PROCESSOR_PANEL, PROCESSOR_STEP, ProcessorTab, RECOVERY_UPSETS,
    SEED, STACK_BYTES, VIEW, View,
};
use crate::scenario::{ListedUpset, Parameter};
use crate::simulator::scan::Space;
use crate::simulator::{Conditions, Program, Run, Strike, Upset};
use crate::{InputError, Scenario};

/// Its places are the bits of each cell, and then the targets of jumps.
struct BlockUpsets {
    program: Rc<Program>,
    space: Space,
    run: Run,
}

impl BlockUpsets {
    fn upset(&self, (step, place): Point) -> Upset {
        let strike = match (place as usize).checked_sub(16 * self.space.cells) {
            Some(target) => Strike::Jump(self.space.target(target)),
            None => Strike::flip(place as usize / 16, 1 << (place % 16)),
        };
        Upset { step, strike }
    }
}

impl UpsetSpace for BlockUpsets {
    fn extent(&self) -> (u32, u32) {
        (self.space.steps, (16 * self.space.cells + self.space.targets()) as u32)
    }

    fn outcome(&mut self, points: &[Point]) -> Outcome {
        let upsets = [points[0], points[points.len() - 1]].map(|point| self.upset(point));
        self.run.start(0, &upsets[..points.len()]);
        self.run.finish().outcome
    }

    fn group(&self, place: u32) -> &str {
        self.upset((0, place))
            .strike
            .cell()
            .map_or("a jump", |cell| &self.program.layout.variable_of(cell).name)
    }

    fn group_kind(&self, place: u32) -> GroupKind {
        self.upset((0, place)).strike.cell().map_or(GroupKind::Phrase, |_| GroupKind::Identifier)
    }

    fn text(&self, point: Point) -> String {
        ListedUpset::naming(self.upset(point), &self.program.layout)
            .map(|upset| upset.to_string())
            .unwrap_or_default()
    }
}

/// Its places are the bits of the program counter, the registers and the fetched word, and then of RAM.
struct ProcessorUpsets(Arc<processor::Program>);

const PROCESSOR_BITS: u32 = 33 * 32;

impl ProcessorUpsets {
    fn upset(&self, (step, place): Point) -> processor::Upset {
        let (target, bit) = match place.checked_sub(PROCESSOR_BITS) {
            Some(bit) => (Target::Byte(self.0.image.address_of(bit as usize / 8)), bit % 8),
            None => (processor::scan::Scan::row_target(place as usize / 32), place % 32),
        };
        processor::Upset { step, target, xor: 1 << bit }
    }
}

impl UpsetSpace for ProcessorUpsets {
    fn extent(&self) -> (u32, u32) {
        (self.0.steps(), PROCESSOR_BITS + 8 * self.0.ram_bytes() as u32)
    }

    fn outcome(&mut self, points: &[Point]) -> Outcome {
        let upsets: Vec<_> = points.iter().map(|point| self.upset(*point)).collect();
        processor::Run::new(self.0.clone(), &upsets).finish().outcome
    }

    fn group(&self, place: u32) -> &str {
        match self.upset((0, place)).target {
            Target::Register(number) => processor::REGISTER_NAMES[usize::from(number)],
            Target::Pc => "pc",
            Target::Instruction => "instruction",
            Target::Byte(address) => self.0.variable_at(address),
        }
    }

    fn group_kind(&self, place: u32) -> GroupKind {
        match self.upset((0, place)).target {
            Target::Byte(address) if self.0.executable.symbol_at(address).is_none() => {
                GroupKind::Phrase
            }
            _ => GroupKind::Identifier,
        }
    }

    fn text(&self, point: Point) -> String {
        self.upset(point).to_string()
    }
}

impl Scenario {
    /// A copy with nothing but what decides a machine's program.
    pub fn only_program(&self, machine: MachineKind) -> Self {
        let mut bare = Self {
            compilation: self.compilation.clone(),
            loaded: self.loaded.clone(),
            start: self.start.clone(),
            ..Self::default()
        };
        let is_processor = machine == MachineKind::Processor;
        let kept: &[&Parameter] =
            if is_processor { &[&EXECUTABLE, &STACK_BYTES] } else { &[&RECOVERY_UPSETS] };
        kept.iter()
            .filter(|kept| self.is_set(kept))
            .for_each(|kept| _ = bare.values.insert(kept.id, self.get(kept)));
        bare.elf = self.elf.clone().filter(|_| is_processor);
        bare.assembly = self.assembly.clone().filter(|_| is_processor);
        bare.source = bare.runs_blocks().then(|| self.source().into());
        bare
    }

    /// The single upsets that a machine's scan tries.
    ///
    /// # Errors
    ///
    /// If its program fails even with no upset.
    pub fn upset_space(&self, machine: MachineKind) -> Result<Box<dyn UpsetSpace>, InputError> {
        Ok(match machine {
            MachineKind::Simulator => {
                let program = self.program_to_scan()?;
                Box::new(BlockUpsets {
                    space: Space::of(&program)?,
                    run: Run::new(program.clone(), &Conditions::default()),
                    program,
                })
            }
            MachineKind::Processor => {
                let program = self.processor_program()?;
                program.check_clean_run()?;
                Box::new(ProcessorUpsets(program))
            }
        })
    }

    /// The plan for pairs of those upsets.
    pub fn pair_plan(&self, space: &dyn UpsetSpace) -> SamplePlan {
        SamplePlan::of_pairs(space, self.value(&PAIR_RUNS), self.value(&SEED))
    }

    /// A copy with a machine's debugger open on exactly these upsets, as links write them.
    pub fn replaying(&self, machine: MachineKind, upsets: &[String]) -> Result<Self, InputError> {
        match machine {
            MachineKind::Simulator => {
                let listed = upsets.iter().map(|text| text.parse()).collect::<Result<_, _>>()?;
                self.with_value(&CODING, false)?.debugging(listed)
            }
            MachineKind::Processor => {
                let listed: Vec<processor::Upset> =
                    upsets.iter().map(|text| text.parse()).collect::<Result<_, _>>()?;
                let first = listed.iter().map(|upset| upset.step).min().unwrap_or(0);
                self.with_processor_upsets(listed)?
                    .with_value(&PROCESSOR_STEP, first)?
                    .with_value(&PROCESSOR_PANEL, ProcessorTab::Debugger)?
                    .with_value(&VIEW, View::Processor)
            }
        }
    }
}
