//! The package that a course imports.

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::lesson_script::Script;

use crate::archive;

/// The title of the assignment or lesson that a scenario has open.
pub fn title_of(scenario: &Scenario) -> Option<String> {
    let lesson = || Script::parse(scenario.lesson_text()?).ok().map(|script| script.title);
    scenario.assignment().map(|file| file.brief.title.clone()).or_else(lesson)
}

/// Writes a SCORM package: a zip archive with a manifest and `page`, which is the lab as a single
/// HTML file.
///
/// # Errors
///
/// If the archive cannot be written.
pub fn package(title: &str, page: &str) -> Result<Vec<u8>, InputError> {
    package_with(title, page, &[])
}

/// Writes a SCORM package that has other files beside the page. Their paths go into the manifest as
/// they are, so they must need no escaping.
///
/// # Errors
///
/// If the archive cannot be written.
pub fn package_with(
    title: &str,
    page: &str,
    others: &[(&str, &[u8])],
) -> Result<Vec<u8>, InputError> {
    let listed: String =
        others.iter().map(|(path, _)| format!("\n      <file href=\"{path}\"/>")).collect();
    let id = upset_base::text::digest(title);
    // SCORM allows a title 200 characters, and XML allows no control codes.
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
      <file href="index.html"/>{listed}
    </resource>
  </resources>
</manifest>
"#
    );
    archive::pack(
        &[&[("imsmanifest.xml", manifest.as_bytes()), ("index.html", page.as_bytes())], others]
            .concat(),
    )
    .map_err(|error| InputError(format!("The package could not be written: {error}.")))
}
