//! What a view tells the page about itself.

use upset_lab::scenario::Choice;
use yew::Html;

pub struct ViewDefinition {
    pub label: &'static str,
    pub render: fn() -> Html,
    /// The view's style sheet.
    pub style: &'static str,
    /// The word and label of each of the view's tabs that the key `panels` can name.
    pub tabs: fn() -> Vec<(&'static str, &'static str)>,
}

pub fn labelled<T: Choice>(label: fn(T) -> &'static str) -> Vec<(&'static str, &'static str)> {
    T::OPTIONS.iter().map(|tab| (tab.word(), label(*tab))).collect()
}
