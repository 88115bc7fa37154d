//! Compiles and scans one of the planner's designs.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use upset_base::InputError;
use upset_base::number::percent;
use upset_course::Compilation;
use upset_lab::planner::{Design, Measurement, Planner, Trial};
use upset_processor::Program;
use upset_processor::scan::{Sample, Scan};
use yew::prelude::*;

use crate::experiments::{new_estimate, new_scan};
use crate::same::Same;
use crate::work::{AnyWork, Request, Stage, Work, use_compilation, use_workers};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub planner: Same<RefCell<Planner>>,
    pub trial: Trial,
    /// Called once the planner has the design's result.
    pub on_done: Callback<()>,
}

enum Measuring {
    Exactly(Rc<Work<Scan>>),
    BySample(Arc<Program>, Rc<Work<Sample>>),
}

impl Measuring {
    fn begin(
        planner: &Planner,
        trial: Trial,
        text: &str,
        compiled: &Compilation,
    ) -> Result<Self, InputError> {
        compiled.entry_of(text)?;
        let scenario = planner.running(compiled.elf.as_deref().unwrap_or_default())?;
        let program = scenario.processor_program()?;
        match trial.is_by_sample(&program) {
            true => Ok(Self::BySample(program, new_estimate(&scenario))),
            false => new_scan(&scenario).map(Self::Exactly),
        }
    }

    fn work(&self) -> AnyWork {
        match self {
            Self::Exactly(work) => work.erased(),
            Self::BySample(_, work) => work.erased(),
        }
    }

    fn report_to(&self, planner: &mut Planner, design: Design) {
        match self {
            _ if let Some(why) = self.work().failure() => planner.refuse(design, why),
            Self::Exactly(work) => {
                let scan = work.results.borrow();
                planner.record(design, &scan.program, &scan.findings, Measurement::of_scan(&scan));
            }
            Self::BySample(program, work) => {
                let sample = work.results.borrow();
                planner.record(
                    design,
                    program,
                    sample.findings(),
                    Measurement::of_sample(program, &sample),
                );
            }
        }
    }
}

#[component]
pub fn Trying(Props { planner, trial, on_done }: &Props) -> Html {
    let design = &trial.design;
    let request = use_memo(*design, |design| {
        let (text, flags) = planner.0.borrow().source_of(*design);
        Request { text: text.into(), flags }
    });
    let stage = use_compilation(Some(Request::clone(&request)));
    let measuring = use_memo(stage.result().is_some(), |_| {
        Some(Measuring::begin(&planner.0.borrow(), *trial, &request.text, stage.result()?))
    });
    use_workers(Option::as_ref(&measuring).and_then(|it| Some(it.as_ref().ok()?.work())));

    // The result is recorded during drawing, since Yew skips an effect if an event comes first.
    let is_over = |it: &&Result<Measuring, _>| it.iter().all(|it| !it.work().is_unfinished());
    if let Some(result) = Option::as_ref(&measuring).filter(is_over)
        && !planner.0.borrow().has_tried(*design)
    {
        match result {
            Ok(measuring) => measuring.report_to(&mut planner.0.borrow_mut(), *design),
            Err(why) => planner.0.borrow_mut().refuse(*design, why.clone()),
        }
        on_done.emit(());
    }
    match &stage {
        Stage::Loading(share) => {
            html! { <p class="hint">{ format!("Loading Clang, 15 MB, once: {}", percent(share.min(1.0))) }</p> }
        }
        Stage::Stopped(_) => stage.view(),
        _ => html! {},
    }
}
