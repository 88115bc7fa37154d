//! Whether animations may run. They stop while nobody can see them, and the page that embeds this
//! one (the host) can play or pause them.

use std::rc::Rc;

use gloo_events::EventListener;

use wasm_bindgen::prelude::*;
use web_sys::{IntersectionObserver, IntersectionObserverEntry};
use yew::prelude::*;

use super::{document, window};

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Motion {
    out_of_view: bool,
    /// Whether the host has said that the slide with this page is not showing.
    is_slide_hidden: bool,
    /// Whether the host has shown itself to be a slide deck.
    pub in_deck: bool,
    /// The host's latest request: a serial number, so that a repeat counts as a change, and whether
    /// it is to play (true) or to pause.
    pub cue: Option<(u32, bool)>,
}

/// Something that changes the [`Motion`].
pub enum Signal {
    /// The page has scrolled into view (true) or out of it.
    InView(bool),
    /// The slide that holds the page has been shown (true) or left.
    SlideShown(bool),
    /// Someone has pressed a key or a pointer on the page.
    Used,
    /// The host asks to play (true) or to pause.
    Play(bool),
}

impl Motion {
    pub fn is_seen(&self) -> bool {
        !self.out_of_view && !self.is_slide_hidden
    }
}

impl Reducible for Motion {
    type Action = Signal;

    fn reduce(self: Rc<Self>, signal: Signal) -> Rc<Self> {
        Rc::new(match signal {
            Signal::InView(seen) => Self { out_of_view: !seen, ..*self },
            Signal::SlideShown(seen) => Self { is_slide_hidden: !seen, in_deck: true, ..*self },
            Signal::Used => Self { is_slide_hidden: false, ..*self },
            Signal::Play(play) => {
                let number = self.cue.map_or(0, |(number, _)| number.wrapping_add(1));
                Self {
                    cue: Some((number, play)),
                    is_slide_hidden: self.is_slide_hidden && !play,
                    ..*self
                }
            }
        })
    }
}

/// Keeps the page's [`Motion`] up to date. It watches visibility itself, because a browser stops
/// the animation frames of a hidden tab, but not always of an iframe that is scrolled away.
#[hook]
pub fn use_motion() -> UseReducerHandle<Motion> {
    let motion = use_reducer_eq(Motion::default);
    let seeing = motion.dispatcher();
    let touching = motion.dispatcher();
    use_effect_with((), move |()| {
        let callback = Closure::<dyn Fn(js_sys::Array)>::new(move |entries: js_sys::Array| {
            seeing.dispatch(Signal::InView(
                entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting(),
            ));
        });
        let observer = IntersectionObserver::new(callback.as_ref().unchecked_ref()).ok();
        observer.iter().zip(document().body()).for_each(|(observer, body)| observer.observe(&body));
        // Someone who uses the page can see it, whatever a host said last.
        let used = ["pointerdown", "keydown"].map(|name| {
            let motion = touching.clone();
            EventListener::new(&window(), name, move |_| motion.dispatch(Signal::Used))
        });
        move || {
            observer.iter().for_each(IntersectionObserver::disconnect);
            drop((callback, used));
        }
    });
    motion
}
