//! The SCORM 1.2 runtime of the course that has launched this page.

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::{JsCast, JsValue};

use super::{document, window};

#[derive(Clone)]
pub struct Course(JsValue);

/// Whether this page came in a package. A plain embed must leave its host's session alone.
pub fn is_package() -> bool {
    document().query_selector("#built-in-scenario[data-scorm]").ok().flatten().is_some()
}

/// The course, whose session starts when this is first asked.
pub fn course() -> Option<Course> {
    thread_local!(static COURSE: Option<Course> = is_package().then(connect).flatten());
    COURSE.with(Clone::clone)
}

/// Tells apart the students who share a browser, in the keys of its storage.
pub fn student_id() -> String {
    course().map(|course| course.get("cmi.core.student_id")).unwrap_or_default()
}

/// The standard has a page look through its parents, and then through those of its opener.
fn connect() -> Option<Course> {
    // Another origin's window throws when it is asked.
    let ask = |frame: &JsValue, name: &str| {
        Reflect::get(frame, &name.into()).ok().filter(JsValue::is_object)
    };
    let search = |first: JsValue| {
        let frames = std::iter::successors(Some(first), |frame| ask(frame, "parent"));
        frames.take(20).find_map(|frame| ask(&frame, "API"))
    };
    let opener = || ask(&ask(&window(), "top")?, "opener");
    let course = Course(search(window().into()).or_else(|| search(opener()?))?);
    course.succeeds("LMSInitialize", &[""]).then_some(course)
}

impl Course {
    fn call(&self, name: &str, arguments: &[&str]) -> Option<JsValue> {
        let function: Function = Reflect::get(&self.0, &name.into()).ok()?.unchecked_into();
        let arguments: Array = arguments.iter().map(|text| JsValue::from(*text)).collect();
        Reflect::apply(&function, &self.0, &arguments).ok()
    }

    fn succeeds(&self, name: &str, arguments: &[&str]) -> bool {
        self.call(name, arguments).is_some_and(|answer| answer == "true" || answer == true)
    }

    pub fn get(&self, element: &str) -> String {
        self.call("LMSGetValue", &[element]).and_then(|value| value.as_string()).unwrap_or_default()
    }

    /// Sets values and commits them, and says whether the course took them all.
    pub fn store(&self, values: &[(&str, &str)]) -> bool {
        let set = |(element, value): &(&str, &str)| self.succeeds("LMSSetValue", &[element, value]);
        let refused = values.iter().filter(|pair| !set(pair)).count();
        self.succeeds("LMSCommit", &[""]) && refused == 0
    }

    pub fn finish(&self) {
        self.call("LMSFinish", &[""]);
    }
}
