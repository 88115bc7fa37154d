//! Icons, drawn here so that no font is needed.

use yew::html::IntoPropValue;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Bolt,
    Play,
    Pause,
    Forward,
    Back,
    Start,
    Skip,
    Save,
    Folder,
}

impl From<Icon> for Html {
    fn from(icon: Icon) -> Html {
        let path = match icon {
            Icon::Bolt => "M14 1 4 14h6l-1 9 11-13h-7z",
            Icon::Play => "M6 3v18l15-9z",
            Icon::Pause => "M5 4h5v16H5zm9 0h5v16h-5z",
            Icon::Forward => "m9 4-2.5 2.5L12 12l-5.5 5.5L9 20l8-8z",
            Icon::Back => "m15 4 2.5 2.5L12 12l5.5 5.5L15 20l-8-8z",
            Icon::Start => "M4 4h3v16H4zm16 0v16L8 12z",
            Icon::Save => "M10.5 3h3v8H18l-6 6-6-6h4.5zM4 19h16v2.5H4z",
            Icon::Folder => "M2 4h8l2 2.5h10V20H2zm2 4.5V18h16V8.5z",
            Icon::Skip => "M2 5v14l10-7zm10 0v14l10-7z",
        };
        html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg> }
    }
}

impl IntoPropValue<Html> for Icon {
    fn into_prop_value(self) -> Html {
        self.into()
    }
}

/// A button whose only content is an icon.
pub fn icon_button(icon: Icon, label: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button class="icon-only" aria-label={label} title={label} {onclick}>{ icon }</button> }
}
