//! A result that stays in view while its successor is worked out.

use yew::prelude::*;

/// The newest result. [`Self::draw`] is the only way to it, so an old one cannot pass as fresh.
pub struct Latest<T> {
    result: Option<T>,
    is_old: bool,
}

/// Gives `fresh` if there is one. Otherwise it gives the last result that there was, for as long as
/// `keeps_old` is true.
#[hook]
pub fn use_latest<T>(fresh: Option<T>, keeps_old: bool) -> Latest<T>
where
    T: Clone + 'static,
{
    let kept = use_mut_ref(|| None);
    let is_old = fresh.is_none();
    if !is_old || !keeps_old {
        kept.replace(fresh);
    }
    Latest { result: kept.borrow().clone(), is_old }
}

impl<T> Latest<T> {
    /// This result, taken as old if its inputs have been overtaken in some other way.
    pub fn old_if(self, is_overtaken: bool) -> Self {
        Self { is_old: self.is_old || is_overtaken, ..self }
    }

    /// Draws the result, if there is one. An old one is marked as old, and takes no click.
    pub fn draw(&self, content: impl FnOnce(&T) -> Html) -> Option<Html> {
        let content = content(self.result.as_ref()?);
        Some(html! {
            <div class={classes!("latest", "stack", self.is_old.then_some("old"))} inert={self.is_old}>
                if self.is_old { <b class="old-mark">{ "Old: from before the last change" }</b> }
                { content }
            </div>
        })
    }
}
