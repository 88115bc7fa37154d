//! The lists of names by which a lecturer shapes a page. `presentation.rs` reads and applies them.

/// A top-level key whose value is a list of names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameList {
    /// The tabs to offer. A view with none of its tabs listed offers them all.
    Panels,
    /// Parts of the page to leave out.
    Hide,
    /// The only sliders to show, if any are listed.
    Sliders,
    /// Parameters that the page will not change.
    Locked,
}
