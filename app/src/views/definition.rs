//! What a view tells the page about itself.

use upset_lab::scenario::Choice;
use upset_lab::scenario::keys::View;
use yew::Html;

pub struct ViewDefinition {
    pub label: &'static str,
    pub render: fn() -> Html,
    /// The view's style sheet.
    pub style: &'static str,
    /// The label of each of the view's tabs, with the words that offer it in the key `panels`.
    pub tabs: fn(View) -> Vec<(&'static str, Vec<&'static str>)>,
}

pub fn labelled<T: Choice>(label: fn(T) -> &'static str) -> Vec<(&'static str, Vec<&'static str>)> {
    let mut tabs: Vec<(_, Vec<_>)> = Vec::new();
    for option in T::OPTIONS {
        match tabs.iter_mut().find(|tab| tab.0 == label(*option)) {
            Some(tab) => tab.1.push(option.word()),
            None => tabs.push((label(*option), vec![option.word()])),
        }
    }
    tabs
}
