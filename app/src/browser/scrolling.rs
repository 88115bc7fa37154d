//! Keeping an item of a list or a row in view.

use web_sys::Element;
use yew::prelude::*;

/// A reference to attach to a list, which then scrolls to its `.current` row whenever `place`
/// changes.
#[hook]
pub fn use_following(place: Option<usize>) -> NodeRef {
    let list = use_node_ref();
    use_effect_with(place, {
        let list = list.clone();
        move |place| _ = place.and_then(|_| keep_in_view(&list, ".current"))
    });
    list
}

/// Scrolls the list, or the box that it shares with others, to a row. `scrollIntoView` would drag the page, or its host, along.
fn keep_in_view(list: &NodeRef, row: &str) -> Option<()> {
    let list = list.cast::<Element>()?;
    let scrolls = |element: &Element| element.scroll_height() > element.client_height() + 1;
    let scroller = Some(list.clone())
        .filter(scrolls)
        .or_else(|| list.closest(".columns").ok()?.filter(scrolls))?;
    let row = list.query_selector(row).ok()??.get_bounding_client_rect();
    let frame = scroller.get_bounding_client_rect();
    // The end of the box may lie below the window.
    let bottom = frame
        .bottom()
        .min(super::window().inner_height().ok()?.as_f64()?)
        .max(frame.top() + 3.0 * row.height());
    if row.top() < frame.top() || row.bottom() > bottom {
        scroller.set_scroll_top(
            scroller.scroll_top() + (row.top() - frame.top() - (bottom - frame.top()) / 3.0) as i32,
        );
    }
    Some(())
}

/// Scrolls a row sideways, if it can, to have one of its items in the middle.
pub fn centre_across(row: &NodeRef, item: &str) -> Option<()> {
    let row = row.cast::<Element>()?;
    let middle = |element: &Element| {
        let bounds = element.get_bounding_client_rect();
        bounds.x() + bounds.width() / 2.0
    };
    let offset = middle(&row.query_selector(item).ok()??) - middle(&row);
    row.set_scroll_left(row.scroll_left() + offset as i32);
    Some(())
}
