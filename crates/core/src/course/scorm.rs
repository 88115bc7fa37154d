//! SCORM 1.2: the package that a course imports, and what the lab reports to it.

use super::archive;
use super::progress::Progress;
use crate::lesson_script::Script;
use crate::scenario::packing::{pack, unpack};
use crate::{InputError, Scenario};

/// The length of `cmi.suspend_data` that every course must keep.
const SUSPEND_DATA_LENGTH: usize = 4096;

/// What a course is told.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    /// From 0 to 100: the share of a lesson's steps that are finished, or of an assignment's marks.
    pub score: f64,
    /// Whether every step is finished, or an entry has earned marks.
    pub is_complete: bool,
    /// What is needed to resume.
    pub suspend_data: String,
    /// Whether that holds all of the work.
    pub is_whole: bool,
}

/// The title of the assignment or lesson that a scenario has open.
pub fn title_of(scenario: &Scenario) -> Option<String> {
    let lesson = || Script::parse(scenario.lesson_text()?).ok().map(|script| script.title);
    scenario.brief().map(|brief| brief.title.clone()).or_else(lesson)
}

/// The report on the assignment or lesson that a package opens with.
pub fn report(opening: &Scenario, progress: &Progress) -> Option<Report> {
    let mut kept = Progress::default();
    let (share, is_complete) = if let Some(brief) = opening.brief() {
        kept.assignments.extend(progress.work_on(&brief).cloned());
        let best = kept.assignments.first().and_then(|work| work.best.as_ref());
        let marks = best.map_or(0.0, |best| brief.terms.marks_for(best.mark.score));
        (marks / brief.terms.most_marks(), marks > 0.0)
    } else {
        let lesson = opening.lesson_id()?;
        let steps = opening.checked_lesson(opening.lesson_text()?).ok()?.scenarios.len();
        kept.steps.extend(progress.steps.iter().filter(|step| step.lesson == lesson).cloned());
        let finished = (1..=steps).filter(|step| progress.has_finished(&lesson, *step)).count();
        (finished as f64 / steps as f64, finished == steps)
    };
    // What matters least goes first. Marks and finished steps always fit.
    let cuts: [fn(&mut Progress); 2] = [
        |kept| kept.assignments.iter_mut().for_each(|work| work.latest = None),
        |kept| {
            kept.steps.iter_mut().for_each(|step| step.prediction = None);
            for work in &mut kept.assignments {
                work.title.clear();
                work.best.iter_mut().for_each(|best| best.entry = None);
            }
        },
    ];
    let mut suspend_data = pack(kept.to_hand_in(), "");
    let is_whole = suspend_data.len() <= SUSPEND_DATA_LENGTH;
    for cut in cuts {
        if suspend_data.len() > SUSPEND_DATA_LENGTH {
            cut(&mut kept);
            suspend_data = pack(kept.to_hand_in(), "");
        }
    }
    Some(Report { score: (share * 1e4).round() / 100.0, is_complete, suspend_data, is_whole })
}

/// The work that a course has kept.
///
/// # Errors
///
/// If the text is damaged.
pub fn resume(suspend_data: &str) -> Result<Progress, InputError> {
    Progress::from_hand_in(&unpack(suspend_data, "")?)
}

/// A package around the lab's single file.
///
/// # Errors
///
/// If the archive cannot be written.
pub fn package(title: &str, page: &str) -> Result<Vec<u8>, InputError> {
    let id = crate::text::digest(title);
    // The standard allows 200 characters, and XML no control codes.
    let is_allowed = |c: &char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let title: String = title.chars().filter(is_allowed).take(200).collect();
    let title = title.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    let manifest = format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="upset-lab-{id}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="item" identifierref="lab"><title>{title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="lab" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
"#
    );
    archive::pack(&[("imsmanifest.xml", manifest.as_bytes()), ("index.html", page.as_bytes())])
        .map_err(|error| InputError(format!("The package could not be written: {error}.")))
}
