//! C on its way through the compiler, which has a worker of its own.

use std::rc::Rc;

use serde::Deserialize;
use upset_course::Compilation;
use upset_riscv::compiler_flags::Flags;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use crate::browser::compiler;

#[derive(Clone, PartialEq)]
pub struct Request {
    pub text: Rc<str>,
    pub flags: Flags,
}

#[derive(Clone, Default, PartialEq)]
pub enum Stage {
    #[default]
    Waiting,
    /// The share of Clang that has arrived.
    Loading(f64),
    Compiling,
    /// Why the compiler has stopped with no result. It can be tried again.
    Stopped(String),
    Done(Rc<Compilation>),
}

/// The state of a job, as `static/compiler/client.js` writes it.
#[derive(Deserialize)]
#[serde(tag = "stage", rename_all = "lowercase")]
enum JobState {
    Waiting,
    Loading { share: f64 },
    Compiling,
    Stopped { why: String },
    Done(Compilation),
}

impl Request {
    /// How far the compiler has come with this request. It remembers its last few results.
    pub fn stage(&self) -> Stage {
        let json = compiler::state_of(&self.text, &self.flags.to_json());
        match serde_json::from_str(&json) {
            Ok(JobState::Waiting) => Stage::Waiting,
            Ok(JobState::Loading { share }) => Stage::Loading(share),
            Ok(JobState::Compiling) => Stage::Compiling,
            Ok(JobState::Stopped { why }) => Stage::Stopped(why),
            Ok(JobState::Done(result)) => Stage::Done(result.into()),
            Err(cause) => {
                Stage::Stopped(format!("The compiler’s answer could not be read: {cause}."))
            }
        }
    }
}

impl Stage {
    pub fn result(&self) -> Option<&Rc<Compilation>> {
        if let Self::Done(result) = self { Some(result) } else { None }
    }

    pub fn is_busy(&self) -> bool {
        !matches!(self, Self::Done(_) | Self::Stopped(_))
    }

    /// What is going on, with the button that stops or repeats it.
    pub fn view(&self) -> Html {
        let cancel = html! { <button onclick={|_| compiler::cancel()}>{ "Cancel" }</button> };
        match self {
            Self::Done(_) => html! {},
            Self::Stopped(why) => html! {
                <p class="caveat row" role="alert">
                    <span>{ why }{ " The text is safe." }</span>
                    if compiler::is_available() { <button onclick={|_| compiler::retry()}>{ "Try again" }</button> }
                </p>
            },
            Self::Loading(share) => html! {
                <div class="progress compiling" aria-busy="true">
                    <span>{ "Loading Clang, 15 MB, once" }</span><progress value={share.to_string()} aria-label="Loading Clang" />{ cancel }
                </div>
            },
            Self::Waiting | Self::Compiling => {
                html! { <div class="progress compiling" aria-busy="true"><span>{ "Compiling…" }</span>{ cancel }</div> }
            }
        }
    }
}

/// Has a text compiled, and redraws the component as that goes on.
#[hook]
pub fn use_compilation(request: Option<Request>) -> Stage {
    let redraw = use_force_update();
    let changes = use_mut_ref(|| 0_u32);
    use_effect_with(request.clone(), {
        let changes = changes.clone();
        move |request| {
            let watching = request.as_ref().map(|request| {
                let changed = move || {
                    *changes.borrow_mut() += 1;
                    redraw.force_update();
                };
                let notify = Closure::new(changed.clone());
                let unwatch = compiler::watch(&request.text, &request.flags.to_json(), &notify);
                // The job may have moved on since the component was drawn.
                changed();
                (unwatch, notify)
            });
            move || watching.iter().for_each(|(unwatch, _)| _ = unwatch.call0(&JsValue::NULL))
        }
    });
    let changes = *changes.borrow();
    Stage::clone(&use_memo((request, changes), |(request, _)| {
        request.as_ref().map(Request::stage).unwrap_or_default()
    }))
}
