//! The block program: choosing it, editing it, and compiling it once.

use std::rc::Rc;
use std::sync::Arc;

use upset_base::{InputError, SourceError};
use upset_simulator::{BuiltIn, Program, Recovery, compile};

use crate::Scenario;
use crate::scenario::Value;
use crate::scenario::keys::{PROCESSOR_STEP, PROGRAM, RECOVERY_UPSETS, STEP, VERSUS};

impl Scenario {
    /// The built-in program that `program` names.
    pub fn built_in(&self) -> BuiltIn {
        self.value(&PROGRAM)
    }

    /// The built-in program that `versus` names.
    pub fn rival(&self) -> BuiltIn {
        self.value(&VERSUS)
    }

    /// A copy that runs a built-in program from its start, with no listed upsets.
    pub fn with_built_in(&self, key: &str) -> Result<Self, InputError> {
        let cleared = self.with_upsets(Vec::new())?.with_processor_upsets(Vec::new())?;
        cleared
            .with_start(Vec::new())?
            .with_source(None)?
            .with(&PROGRAM, key)?
            .with_value(&STEP, 0)?
            .with_value(&PROCESSOR_STEP, 0)
    }

    /// A copy that runs edited text from its start, less the listed upsets that no longer fit it.
    pub fn with_edit(&self, text: &str) -> Result<Self, InputError> {
        Ok(self.edited(text)?)
    }

    /// Does what [`Self::with_edit`] does, but gives a mistake with its line and column, for an
    /// editor.
    pub fn edited(&self, text: &str) -> Result<Self, SourceError> {
        let source = (text != self.built_in().source).then(|| text.to_owned());
        let mut changed = Self { source, ..self.clone() };
        changed.values.remove(STEP.id);
        changed.without_unfit_upsets()
    }

    /// A copy in which upsets can or cannot strike recovery. Listed upsets that then do not fit,
    /// such as jumps into recovery, are dropped.
    pub fn with_recovery_upsets(&self, exposed: bool) -> Result<Self, InputError> {
        let mut changed = self.clone();
        changed.store(&RECOVERY_UPSETS, Value::Flag(exposed));
        changed.drop_defaults();
        Ok(changed.without_unfit_upsets()?)
    }

    /// Compiles the block program, and drops the listed upsets that it has no step, cell or statement for.
    fn without_unfit_upsets(mut self) -> Result<Self, SourceError> {
        let program = self.compiled()?;
        self.upsets.retain(|upset| upset.resolve(&program).is_ok());
        Ok(self)
    }

    /// The source text of the block program, whether built in or the user's own.
    pub fn source(&self) -> &str {
        self.block_program().text()
    }

    /// Whether upsets can strike recovery.
    pub fn recovery(&self) -> Recovery {
        if self.value(&RECOVERY_UPSETS) { Recovery::Exposed } else { Recovery::Protected }
    }

    /// The compiled block program. A scenario and its copies compile the same text only once.
    pub fn program(&self) -> Result<Rc<Program>, InputError> {
        Ok(Rc::new(Program::clone(&*self.compiled()?)))
    }

    pub(super) fn compiled(&self) -> Result<Arc<Program>, SourceError> {
        let inputs = (self.source().to_owned(), self.recovery(), self.start.clone());
        self.compilation.get_or_make(inputs, |(source, recovery, start)| {
            let program = compile(source, *recovery)?;
            let cells = start.iter().filter(|given| given.bytes.is_none());
            let given = cells.map(|given| (given.name.as_str(), &given.values[..]));
            Ok(if start.is_empty() { program } else { program.started_with(given) })
        })
    }
}

#[test]
fn a_text_is_compiled_once_however_often_its_scenario_is_checked() {
    use crate::scenario::keys::SEED;
    let typed = Scenario::from_link("upsets=0:scc^1").unwrap().edited("critical scc skip").unwrap();
    let kept = typed
        .compilation
        .clone()
        .get_or_make((typed.source().into(), Recovery::Protected, Vec::new()), |_| Err(()))
        .unwrap();
    let later =
        typed.with_value(&SEED, 2).and_then(|scenario| scenario.with_upsets(Vec::new())).unwrap();
    for scenario in [&typed, &later] {
        assert!(Arc::ptr_eq(&scenario.program().unwrap().code, &kept.code));
    }
    assert!(!Arc::ptr_eq(
        &later.with_recovery_upsets(true).unwrap().program().unwrap().code,
        &kept.code
    ));
}
