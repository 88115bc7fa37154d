//! The single upsets of a scenario's program, on either machine, numbered for sampling.
//!
//! An upset is a *point*: a step and a *place*. A place is a number for what is struck and how.

use std::rc::Rc;
use std::sync::Arc;

use upset_base::InputError;
use upset_base::fault_space::{GroupKind, MachineKind, Outcome, Point, SamplePlan, UpsetSpace};
use upset_processor::scan::Window;
use upset_processor::{self as processor, Fault, Site, Target};
use upset_simulator::scan::Space;
use upset_simulator::{Conditions, Program, Run, Strike, Upset};

use crate::Scenario;
use crate::scenario::error::ScenarioError;
use crate::scenario::keys::{
    CODING, EXECUTABLE, FAULT_MODEL, MEMORY_RULES, PAIR_RUNS, PROCESSOR_PANEL, PROCESSOR_STEP,
    ProcessorTab, RECOVERY_UPSETS, SEED, STACK_BYTES, VIEW, View, WorldKind,
};
use crate::scenario::text_keys;
use crate::scenario::{ListedUpset, Parameter};

/// The simulator's single upsets. The places are the 16 bits of each cell, and then the targets of
/// jumps.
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

/// The processor's single faults. The places are the faults of the program counter, the registers
/// and the fetched word, and then those of RAM.
struct ProcessorUpsets {
    program: Arc<processor::Program>,
    window: Window,
    /// The places outside RAM, each as a target and the number of one of that target's faults.
    inside: Vec<(Target, u8)>,
}

impl ProcessorUpsets {
    fn new(program: Arc<processor::Program>) -> Result<Self, InputError> {
        if program.flight().is_some() {
            return Err(ScenarioError::PairsInFlight.into());
        }
        let scope = &program.scope;
        scope.emptiness().map_or(Ok(()), |why| Err(InputError(why)))?;
        let mut inside = Vec::new();
        for target in (0..33).map(processor::scan::Scan::row_target) {
            inside.extend((0..scope.faults_in(target.site())).map(|number| (target, number)));
        }
        Ok(Self { window: Window::of(&program)?, inside, program })
    }

    fn upset(&self, (step, place): Point) -> Fault {
        let model = self.program.scope.model;
        let (target, number) = self.inside.get(place as usize).copied().unwrap_or_else(|| {
            let (place, each) =
                (place as usize - self.inside.len(), usize::from(model.faults_in(Site::Memory)));
            (Target::Byte(self.program.image.address_of(place / each)), (place % each) as u8)
        });
        model.fault(self.window.step(step), target, number)
    }
}

impl UpsetSpace for ProcessorUpsets {
    fn extent(&self) -> (u32, u32) {
        let scope = &self.program.scope;
        let steps = if scope.model.is_permanent() {
            1
        } else {
            self.window.count(0..self.steps_of_a_run())
        };
        let in_ram = usize::from(scope.faults_in(Site::Memory)) * self.program.ram_bytes();
        (steps, (self.inside.len() + in_ram) as u32)
    }

    fn steps_of_a_run(&self) -> u32 {
        self.program.steps()
    }

    fn outcome(&mut self, points: &[Point]) -> Outcome {
        let faults: Vec<_> = points.iter().map(|point| self.upset(*point)).collect();
        processor::Run::under(self.program.clone(), &faults).finish().outcome
    }

    fn group(&self, place: u32) -> &str {
        match self.upset((0, place)).target {
            Target::Register(number) => {
                upset_riscv::disassembly::REGISTER_NAMES[usize::from(number)]
            }
            Target::Pc => "pc",
            Target::Instruction => "instruction",
            Target::Byte(address) => self.program.variable_at(address),
        }
    }

    fn group_kind(&self, place: u32) -> GroupKind {
        match self.upset((0, place)).target {
            Target::Byte(address) if self.program.executable.symbol_at(address).is_none() => {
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
    /// A copy with nothing but what decides a machine's program, and the faults that its scan tries.
    pub fn only_program(&self, machine: MachineKind) -> Self {
        let mut bare = Self {
            compilation: self.compilation.clone(),
            loaded: self.loaded.clone(),
            ..Self::default()
        };
        let is_processor = machine == MachineKind::Processor;
        let kept: Vec<&Parameter> = if is_processor {
            [
                vec![&*EXECUTABLE, &STACK_BYTES, &MEMORY_RULES, &FAULT_MODEL],
                self.flight_parameters(),
            ]
            .concat()
        } else {
            vec![&RECOVERY_UPSETS]
        };
        if is_processor && self.world() == WorldKind::Recorded {
            bare.readings = self.readings.clone();
        }
        kept.iter()
            .filter(|kept| self.is_set(kept))
            .for_each(|kept| _ = bare.values.insert(kept.id, self.get(kept)));
        for row in text_keys::TEXTS.iter().filter(|row| row.decides.contains(&machine)) {
            row.field.copy(&mut bare, self);
        }
        // The block program goes by its text, so that a built-in and an unedited copy of it are equal.
        bare.source = bare.open_program().is_blocks().then(|| self.source().into());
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
            MachineKind::Processor => Box::new(ProcessorUpsets::new(self.processor_program()?)?),
        })
    }

    /// The plan for trying pairs of the upsets in a space, from `pair_runs` and `seed`.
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
                let listed: Vec<Fault> =
                    upsets.iter().map(|text| text.parse()).collect::<Result<_, _>>()?;
                let first = listed.iter().map(|upset| upset.step).min().unwrap_or(0);
                self.with_processor_faults(listed)?
                    .with_value(&PROCESSOR_STEP, first)?
                    .with_value(&PROCESSOR_PANEL, ProcessorTab::Debugger)?
                    .with_value(&VIEW, View::Processor)
            }
        }
    }
}
