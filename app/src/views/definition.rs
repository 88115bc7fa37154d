//! What a view tells the page about itself.

use upset_lab::scenario::Choice;
use upset_lab::scenario::keys::View;
use yew::Html;

/// A tab's label, and the words that offer it in the key `panels`.
pub type TabWords = (&'static str, Vec<&'static str>);

pub struct ViewDefinition {
    pub render: fn() -> Html,
    /// The view's style sheet.
    pub style: &'static str,
    pub tabs: fn(View) -> Vec<TabWords>,
}

pub fn labelled<T: Choice>(label: fn(T) -> &'static str) -> Vec<TabWords> {
    let mut tabs: Vec<(_, Vec<_>)> = Vec::new();
    for option in T::OPTIONS {
        match tabs.iter_mut().find(|tab| tab.0 == label(*option)) {
            Some(tab) => tab.1.push(option.word()),
            None => tabs.push((label(*option), vec![option.word()])),
        }
    }
    tabs
}
