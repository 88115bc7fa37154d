//! What is asked of a worker, and the function that does it there or here.

use std::cell::RefCell;
use std::ops::Range;

use serde::{Deserialize, Serialize};
use upset_core::Scenario;
use upset_core::simulator::campaign::Sampler;
use upset_core::simulator::scan::Scanner;
use upset_core::simulator::{Recovery, compile};
use wasm_bindgen::prelude::wasm_bindgen;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Order {
    Scan { source: String, exposed: bool },
    Campaign { link: String },
}

type Tool = Box<dyn FnMut(Range<u64>) -> Option<Vec<u8>>>;

impl Order {
    pub fn scan(source: &str, recovery: Recovery) -> Self {
        Self::Scan { source: source.into(), exposed: recovery == Recovery::Exposed }
    }

    pub fn request(&self, stretch: &Range<u64>) -> Vec<u8> {
        postcard::to_allocvec(&(self, stretch)).unwrap_or_default()
    }

    fn tool(&self) -> Option<Tool> {
        Some(match self {
            Self::Scan { source, exposed } => {
                let recovery = if *exposed { Recovery::Exposed } else { Recovery::Protected };
                let mut scanner = Scanner::new(compile(source, recovery).ok()?.into()).ok()?;
                Box::new(move |stretch| {
                    postcard::to_allocvec(&(stretch.clone(), scanner.scan(stretch))).ok()
                })
            }
            Self::Campaign { link } => {
                let scenario = Scenario::from_link(link).ok()?;
                let mut sampler =
                    Sampler::new(scenario.program().ok()?, scenario.campaign()).ok()?;
                Box::new(move |numbers| {
                    postcard::to_allocvec(&(numbers.clone(), sampler.sample(numbers))).ok()
                })
            }
        })
    }
}

/// Does one stretch of a scan or campaign. The reply repeats the stretch before its results, and
/// is empty if the request makes no sense.
#[wasm_bindgen]
pub fn perform(request: &[u8]) -> Vec<u8> {
    // A scanner learns as it goes, so it is kept while the order stays the same.
    thread_local!(static CURRENT: RefCell<Option<(Order, Tool)>> = RefCell::default());
    let reply = CURRENT.with_borrow_mut(|current| {
        let (order, stretch): (Order, Range<u64>) = postcard::from_bytes(request).ok()?;
        if current.as_ref().is_none_or(|(known, _)| *known != order) {
            *current = order.tool().map(|tool| (order, tool));
        }
        current.as_mut()?.1(stretch)
    });
    reply.unwrap_or_default()
}
