//! The SCORM 1.2 runtime of the course that has launched this page.

use js_sys::{Array, Function, Reflect};
use upset_course::scorm::Record;
use wasm_bindgen::{JsCast, JsValue};

use super::{document, window};

/// The `API` object through which a course system talks to a SCORM package.
#[derive(Clone)]
pub struct Course(JsValue);

/// Whether this page came in a SCORM package. Only then may it connect to a course: a plain embed
/// must leave its host's SCORM session alone.
pub fn is_package() -> bool {
    document().query_selector("#built-in-scenario[data-scorm]").ok().flatten().is_some()
}

/// The course that launched this page, if any. The first call starts the SCORM session.
pub fn course() -> Option<Course> {
    thread_local!(static COURSE: Option<Course> = is_package().then(connect).flatten());
    COURSE.with(Clone::clone)
}

/// The student's id in the course, or an empty text outside one. Storage keys include it, to tell
/// apart students who share a browser.
pub fn student_id() -> String {
    course().map(|course| course.get("cmi.core.student_id")).unwrap_or_default()
}

/// Finds the course's API and starts a session. As SCORM prescribes, the search goes through this
/// window's parents, and then through those of its opener.
fn connect() -> Option<Course> {
    // Reading a property of another origin's window throws.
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
        // Moodle hands a score back as a number.
        let text = |value: JsValue| value.as_string().or(value.as_f64().map(|x| x.to_string()));
        self.call("LMSGetValue", &[element]).and_then(text).unwrap_or_default()
    }

    /// The score and saved work that the course holds for this student.
    pub fn record(&self) -> Record {
        Record::read(|element| self.get(element))
    }

    /// Sets values, and says whether the course took them all.
    pub fn set(&self, values: &[(&str, String)]) -> bool {
        let set =
            |(element, value): &(&str, String)| self.succeeds("LMSSetValue", &[element, value]);
        values.iter().filter(|pair| !set(pair)).count() == 0
    }

    pub fn commit(&self) -> bool {
        self.succeeds("LMSCommit", &[""])
    }

    pub fn finish(&self) {
        self.call("LMSFinish", &[""]);
    }
}
