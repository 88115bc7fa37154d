//! Following a `#` link from within the page, as in a lesson's text.

use upset_base::InputError;

use super::error::ScenarioError;
use super::fragment::pairs;
use super::inputs::lesson::KEPT_IN_LESSONS;
use super::keys::{self, EMBED, LESSON, LESSON_STEP, VIEW, View};
use super::link::{EDIT_KEY, RANDOM_KEY};
use super::text_key::TextKey;
use super::{NameList, Scenario, Unchecked, key_names};

impl Scenario {
    /// Where a link in the page's own text leads from here.
    ///
    /// A link that names a `view` or a `lesson` sets the whole page, and any other changes only its
    /// own keys. Either way the open lesson, the embed's options and whatever is locked all stay.
    ///
    /// ```
    /// let here = upset_lab::Scenario::from_link("embed=1&t_n=5&locked=t_n").unwrap();
    /// assert_eq!(here.following("#c=0.9&t_n=1").unwrap().to_link(), "embed=1&c=0.9&t_n=5&locked=t_n");
    /// ```
    pub fn following(&self, link: &str) -> Result<Self, InputError> {
        let keys: Vec<String> = pairs(link).into_iter().map(|(key, _)| key).collect();
        let names = |id: &str| keys.iter().any(|key| key == id);
        let mut start = self.clone();
        if names(VIEW.id) || names(LESSON.id) {
            start = Self {
                own_lesson: start.own_lesson,
                lesson_check: start.lesson_check,
                lists: start.lists,
                values: start.values,
                ..Self::default()
            };
            start.values.retain(|id, _| KEPT_IN_LESSONS.iter().any(|kept| kept.id == *id));
            if names(LESSON.id) {
                start.values.remove(LESSON_STEP.id);
            }
        } else {
            let views: Vec<View> = keys.iter().filter_map(|key| view_of(key)).collect();
            if let Some(view) = views.first().filter(|_| !views.contains(&self.value(&VIEW))) {
                start = start.with_value(&VIEW, *view)?;
            }
            if names(keys::EXECUTABLE.id) {
                start = Self { function: None, ..start }.with_elf(None)?;
            }
            if names(keys::PROGRAM.id) {
                start = start.with_built_in(self.built_in().key)?;
            }
        }
        let mut target = Unchecked::from(start).overlaid(link)?.check()?;
        if names(LESSON_STEP.id) && !names(VIEW.id) || names(LESSON.id) && keys.len() == 1 {
            target = target.lesson_text().map_or(Ok(target.clone()), |_| {
                target.at_lesson_step(target.value(&LESSON_STEP))
            })?;
        }
        // Locks add up. Any other list of names stays as it was, unless the link gives its own.
        for list in NameList::ALL
            .into_iter()
            .filter(|list| *list == NameList::Locked || target.names(*list).is_empty())
            .collect::<Vec<_>>()
        {
            let names = [self.names(list), target.names(list)].concat().join(";");
            target.read_names(list, &names)?;
        }
        if self.is_locked(keys::PROGRAM.id) && target.source() != self.source() {
            return Err(ScenarioError::ProgramLocked.into());
        }
        if self.value(&EMBED) {
            target = target.with_value(&EMBED, true)?;
        }
        target.respecting_locks_of(self)
    }
}

/// The view in which a key of a link shows its effect.
fn view_of(key: &str) -> Option<View> {
    match key {
        RANDOM_KEY | EDIT_KEY => Some(View::Simulator),
        _ if key == LESSON_STEP.id => None,
        _ => match TextKey::named(key) {
            Some(row) => row.view,
            None => View::of(key_names::parameter_named(key)?),
        },
    }
}
