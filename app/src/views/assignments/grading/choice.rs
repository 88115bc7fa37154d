//! Which assignment a class is graded by. The lecturer's choice counts first, and then what the
//! hand-in files say. With neither, and no assignment of the lecturer's own, the page asks.

use pulldown_cmark::HeadingLevel;
use upset_course::{ALL_ASSIGNMENTS, BUILT_IN_ASSIGNMENTS, Claims, LISTED_ASSIGNMENTS};
use yew::prelude::*;

use crate::store::Store;
use crate::store::lecturer::{GradedBy, LecturerWork};
use crate::widgets::Menu;
use crate::widgets::outline::sections;

/// The menu's word for the lecturer's own assignment.
const OWN: &str = "own";

#[derive(Clone, PartialEq)]
pub enum Choice {
    Chosen(GradedBy),
    /// The hand-in files are for this assignment.
    Claimed(GradedBy),
    /// The hand-in files are for an assignment with this title, which is not on the desk.
    Missing(String),
    Open,
}

impl Choice {
    pub fn of(lecturer: &LecturerWork, claims: &Claims) -> Self {
        match (lecturer.graded_by, &lecturer.assignment) {
            (Some(chosen), _) => Self::Chosen(chosen),
            (None, Some(own)) if claims.agree_on(own) => Self::Claimed(GradedBy::Own),
            (None, Some(_)) if claims.are_few() => Self::Chosen(GradedBy::Own),
            // A hand-in file holds all of a student's work, so this may be last week's or this week's.
            (None, Some(own)) if claims.mention(own) => Self::Open,
            _ if let Some(key) = claims.built_in() => Self::Claimed(GradedBy::BuiltIn(key)),
            _ if let Some(title) = claims.agreed_title() => Self::Missing(title.into()),
            (None, Some(_)) => Self::Chosen(GradedBy::Own),
            (None, None) => Self::Open,
        }
    }

    pub fn graded_by(&self) -> Option<GradedBy> {
        match self {
            Self::Chosen(by) | Self::Claimed(by) => Some(*by),
            Self::Missing(_) | Self::Open => None,
        }
    }

    pub fn menu(&self, store: &Store) -> Html {
        let option = |(key, text): &(&str, &str), machine: &str| {
            let title =
                sections(text, HeadingLevel::H1).into_iter().next().map(|first| first.heading);
            ((*key).to_owned(), title.unwrap_or_default() + machine)
        };
        let own = store
            .0
            .lecturer
            .assignment
            .iter()
            .map(|file| (OWN.into(), format!("Your own: {}", file.brief.title)));
        let unchosen = self.graded_by().is_none().then(|| (String::new(), "Choose…".into()));
        let options: Vec<_> = (unchosen.into_iter().chain(own))
            .chain(LISTED_ASSIGNMENTS.iter().map(|listed| option(listed, "")))
            .chain(
                BUILT_IN_ASSIGNMENTS.iter().map(|released| option(released, ", on the simulator")),
            )
            .collect();
        let chosen = match self.graded_by() {
            Some(GradedBy::Own) => OWN,
            Some(GradedBy::BuiltIn(key)) => key,
            None => "",
        };
        let store = store.clone();
        let on_choose = move |word: String| {
            let built_in = ALL_ASSIGNMENTS
                .iter()
                .find(|(key, _)| *key == word)
                .map(|(key, _)| GradedBy::BuiltIn(key));
            let chosen = built_in.or((word == OWN).then_some(GradedBy::Own));
            store.edit_lecturer_work(move |lecturer| lecturer.graded_by = chosen);
        };
        html! { <Menu<String> name="graded" label="Assignment" {options} chosen={chosen.to_owned()} {on_choose} /> }
    }

    /// The question to put to a lecturer who has given files, if no assignment is settled.
    pub fn question(&self) -> Option<String> {
        match self {
            Self::Missing(title) => Some(format!(
                "The hand-in files are for “{title}”. Drop your copy of that assignment here, or choose another above."
            )),
            Self::Open => Some(
                "Which assignment are these for? Choose it above, or drop your copy of it here."
                    .into(),
            ),
            Self::Chosen(_) | Self::Claimed(_) => None,
        }
    }
}
